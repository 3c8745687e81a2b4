"""Outside a declared layout a bad cell is a question, and the rest is kept."""

from compliance.common.i18n import Message


def asked(tables):
    return [
        (each.remark.message.key.removeprefix("tables."), each.remark.cell, each.cells)
        for each in tables.account.questions
    ]


def test_a_bad_cell_and_a_row_with_no_owner_in_one_block(kit):
    text = "run|compound|area|rt\nS1||5|1\nS1|苯|1..2|2\nS1|甲苯|7|3"
    tables = kit.build(kit.block("results", text, is_declared=False))
    assert tables.results.select("area", "rt").rows() == [(None, 2), (7, 3)]
    assert sorted(asked(tables)) == [("ask_cell", "C3", 1), ("ask_owner", "B2", 2)]


def test_a_declared_layout_is_still_refused(kit):
    doubted = kit.block("results", "run|compound|area\nS1|苯|1..2", "a.csv", is_declared=False)
    declared = kit.block("results", "run|compound|area\nS2|苯|3..4", "b.csv")
    assert [file for file, _, _ in kit.problems(doubted, declared)] == ["b.csv"]


def test_an_unknown_type_takes_the_run_s_results_on_other_sheets(kit):
    runs = kit.block("runs", "run|type\nS1|sample\nS2|丙类", is_declared=False)
    text = "run|compound|area\nS1|苯|1\nS2|苯|2\nS2|甲苯|3"
    tables = kit.build(runs, kit.block("results", text, is_declared=False))
    assert (tables.runs["run"].to_list(), tables.results["area"].to_list()) == (["S1"], [1])
    assert asked(tables) == [("ask_type", "B3", 3)]


def test_a_wrong_unit_in_a_header_is_one_question_for_the_whole_column(kit):
    def check(column, unit, cas):
        return Message("common.plain", text="no") if unit == "mg/m3" else None

    wrong = kit.results("result", ["1.5"] * 40, units={"result": "mg/m3"}, is_declared=False)
    right = kit.block("results", "run|compound|area\nA|苯|1", "b.csv")
    tables = kit.build(wrong, right, unit_check=check)
    assert tables.runs["run"].to_list() == ["A"]
    assert asked(tables) == [("ask_unit", "C2", 40)]
