import pickle

import polars as pl
import pytest
from pandera.config import ValidationDepth, config_context

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.tables import build


def test_rows_merge_and_keep_their_cells(kit):
    areas = kit.block("results", "run|compound|area\nA|苯|5\nB|苯|", "book.xlsx", "area")
    report = kit.block("results", "run|compound|rt|manual\nB|benzene|2|\nA|benzene|3|yes", "a.txt")
    report.columns = {}
    matrix = kit.block("results", "run|compound|result\nA|苯|1.0", "book.xlsx", "result")
    matrix.columns = {"run": 1}
    matrix.frame = matrix.frame.with_columns(pl.lit(28, pl.UInt32).alias("result@col"))
    tables = pickle.loads(pickle.dumps(kit.build(report, areas, matrix)))
    assert tables.results.select("area", "rt", "result_text", "manual").rows() == [
        (None, 2, None, False),
        (5, 3, "1.0", True),
    ]

    def cells(table, rows, column):
        return tables.addresses.locate(table, pl.Series(rows, dtype=pl.Int32), column).rows()

    assert cells("results", [1, 0], "area") == [
        ("book.xlsx", "area", "C2"),
        ("book.xlsx", "area", "C3"),
    ]
    assert cells("results", [1], "rt") == [("a.txt", None, "line 3")]
    assert cells("results", [1], "result") == [("book.xlsx", "result", "AB2")]
    assert cells("runs", [1], "mass") == [("a.txt", None, "line 3")]
    assert cells("compounds", [0], "mdl") == [("a.txt", None, "line 2")]
    assert cells("ions", [], "mz") == []


def test_two_values_name_both_cells(kit):
    first = kit.block("results", "run|compound|area|result\nA|苯|5|ND", "a.csv")
    second = kit.block("results", "run|compound|result|area\nA|苯|0.1|6", "b.csv")
    assert [line.partition(". ")[0] for line in str(kit.error(first, second)).splitlines()] == [
        f"b.csv › {cells}, and both were taken to be that of A, 苯"
        for cells in (
            "C2: result is “0.1” here but “ND” at a.csv › D2",
            "D2: area is “6” here but “5” at a.csv › C2",
        )
    ]


@pytest.mark.parametrize(
    ("column", "texts", "kept"),
    [
        ("measured", ["12.3", "12.345"], 12.345),
        ("measured", ["12.3", "12.36"], "refused"),
        ("measured", ["12.3", "12.4"], "refused"),
        ("measured", ["12.30", "12.34"], "refused"),
        ("result", ["12.345", "12.3"], 12.3),
        ("result", ["1234.5", "1230"], 1230),
        ("result", ["104", "100"], "refused"),
        ("result", ["12.34 ug/kg", "0.0123 mg/kg"], 0.0123),
        ("result", ["0", "ND"], None),
        ("result", ["0.8", "<1.6"], None),
        ("result", ["1.7", "<1.6"], "refused"),
        ("area", ["1.23E+05", "123456"], 123456),
        ("rt", ["8.81", "8.806"], 8.806),
        ("rt", ["8.80", "8.84"], "refused"),
        ("nominal", ["1", "1.4"], "refused"),
        ("nominal", ["250 ng", "125 ug/kg"], 250),
    ],
)
def test_values_that_agree_within_their_rounding(kit, column, texts, kept):
    for order in (texts, texts[::-1])[: 1 if column == "nominal" else 2]:
        blocks = [kit.results(column, [text], file=f"{n}.csv") for n, text in enumerate(order)]
        if kept == "refused":
            assert [key for _, _, key in kit.problems(*blocks)] == ["two_values"]
        else:
            assert kit.build(*blocks).results[column].item() == kept


def test_the_reported_result_outranks_a_qc_table_and_keeps_its_limit(kit):
    pairs = kit.block("results", "run|compound|result|deviation\nA|苯|12|3\nA|甲苯|<2.0|", "qc.csv")
    report = kit.block("results", "run|compound|result\nA|苯|12.3\nA|甲苯|<1.6")
    results = kit.build(pairs, report).results
    assert results.select("result_text", "result_limit", "deviation").rows() == [
        ("12.3", None, 3),
        ("<1.6", 1.6, None),
    ]


def test_a_spectrum_may_repeat_a_mass_but_not_itself(kit):
    peaks = "run|mz|abundance\nT|95|3\nT|95|100\nT|96|7\nT|174|80"
    assert kit.build(kit.block("tune", peaks)).tune["abundance"].to_list() == [100, 7, 80]
    twice = kit.block("tune", "run|mz|abundance\nT|95|100\nT|96|7\nT|95|90\nT|96|9")
    assert {key for _, _, key in kit.problems(twice)} == {"two_values"}


def test_values_are_compared_in_one_unit(kit):
    def given(value, unit, file):
        return kit.block("results", f"run|compound|nominal|unit\nA|苯|{value}|{unit}", file)

    first = given("50", "µg/L", "a.csv")
    tables = kit.build(first, given("0.050", "mg/L", "b.csv"), given("5e1", "ppb", "c.csv"))
    assert tables.results.select("nominal", "nominal_unit").rows() == [(50, "µg/L")]
    assert kit.problems(first, given("50", "mg/L", "b.csv")) == [("b.csv", "C2", "two_values")]


def test_a_repeated_row_is_noted(kit):
    tables = kit.build(kit.block("results", "run|compound|area\nA|苯|5.0\nA|苯|5"))
    assert tables.results.height == 1
    assert [note.cell for note in tables.notes if note.message.key == "tables.given_twice"] == [
        "C3"
    ]


def test_where_units_come_from(kit):
    block = kit.block(
        "results",
        "run|compound|nominal|measured|unit|result\nA|苯||2|ug/L|3\nB|苯|5 mg/L|||4 ug/kg",
        units={"result": "µg/kg"},
    )
    assert kit.build(block).results.select(
        "nominal_unit", "measured_unit", "result_unit"
    ).rows() == [
        ("ug/L", "ug/L", "µg/kg"),
        ("mg/L", None, "ug/kg"),
    ]
    block.units["measured"] = "mg/L"
    assert kit.problems(block) == [("results.csv", "E2", "two_units")]


def test_the_unit_of_a_table_of_results_alone(kit):
    tables = kit.build(kit.block("results", "run|compound|result|unit\nA|苯|3|mg/kg"))
    assert tables.results.select("nominal_unit", "result_unit").row(0) == (None, "mg/kg")


def test_a_percentage_is_a_recovery(kit):
    block = kit.block(
        "results",
        "run|compound|nominal|measured|unit|result|result_unit\nA|苯|100|95|%||\nB|苯||||97%|％",
    )
    results = kit.build(block, unit_check=lambda *_: Message("chemistry.gas")).results
    assert results["recovery"].to_list() == [95, 97]
    emptied = results.select("nominal", "measured", "result", "result_text", "^.*_unit$")
    assert emptied.rows() == [(None,) * emptied.width] * 2


def test_the_unit_check_is_asked_once_for_each_unit_in_use(kit):
    asked = []

    def check(column, unit, cas):
        asked.append((column, unit))
        return Message("chemistry.unknown_unit", unit=unit) if unit == "ppbv" else None

    block = kit.block(
        "results",
        "run|compound|nominal|unit|area\nA|苯|1|ug/L|x\nB|苯|1|ppbv|\nC|苯||mg/L|\nD|苯|2|ppbv|",
    )
    assert kit.problems(block, unit_check=check) == [
        ("results.csv", "E2", "not_a_number"),
        ("results.csv", "D3", "chemistry.unknown_unit"),
        ("results.csv", "D5", "chemistry.unknown_unit"),
    ]
    assert asked == [("nominal", "ug/L"), ("nominal", "ppbv")]


def test_the_readers_problems_come_first(kit):
    earlier = Remark(Message("chemistry.gas"), "z.csv")
    with pytest.raises(InputError) as caught:
        build(Reading([kit.results("area", ["x"])], problems=[earlier]))
    assert [problem.file for problem in caught.value.problems] == ["z.csv", "results.csv"]


@pytest.mark.parametrize(
    "setting", [{"validation_enabled": False}, {"validation_depth": ValidationDepth.SCHEMA_ONLY}]
)
def test_validation_cannot_be_switched_off(kit, setting):
    with config_context(**setting):
        assert kit.problems(*kit.runs("mass", ["-1"])) == [("runs.csv", "B2", "out_of_bounds")]


def test_a_long_table_reads_like_a_short_one(kit):
    rows = [
        (f"S{n // 20}", f"X{n % 20}", "" if n < 50 else "ug/L", "ND" if n % 7 else f"{n},5")
        for n in range(20_000)
    ]
    results = kit.build(kit.cells("results", ["run", "compound", "unit", "measured"], rows)).results
    assert results.select("run_id", "compound_id", "measured_unit", "measured").rows() == [
        (n // 20, n % 20, None if n < 50 else "ug/L", None if n % 7 else n + 0.5)
        for n in range(20_000)
    ]
