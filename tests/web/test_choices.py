"""A report keeps what it was made with, and a choice lasts until it is changed."""

import json

import pytest

from compliance.standards.limit_tables.load import holds_only_limits

SOIL = "样品编号,化合物,报告结果(µg/kg),保存温度\nT1,苯,1500,9\n".encode()
WATER = "样品编号,化合物,报告结果(µg/L),保存温度\nW1,苯,2,3\n".encode()
LIMITS = "项目,限值,单位\n苯,{},mg/kg\n"


def rule_set(degrees):
    rules = f"rules:\n  storage.temperature:\n    limit:\n      le: {degrees} °C"
    return f"id: ours\nextends: hj642\n{rules}".encode()


def too_warm(visitor, report):
    return "storage.temperature" in [each["rule"] for each in visitor.checked(report)["findings"]]


def test_a_report_keeps_its_rule_set_and_limits_and_the_next_drop_has_them_too(start):
    visitor = start()
    files = {"a.csv": SOIL, "内控.yaml": rule_set(6), "限值.csv": LIMITS.format(1).encode()}
    first, old_home = visitor.drop(files), visitor.hidden("/key/")
    assert too_warm(visitor, first) and len(visitor.checked(first)["exceedances"]) == 1

    second = visitor.drop({"b.csv": SOIL, "内控.yaml": rule_set(10)})
    assert "earlier reports keep theirs" in visitor.read(second)
    assert not too_warm(visitor, second) and len(visitor.checked(second)["exceedances"]) == 1
    strict, _ = sorted(
        visitor.reports.data.entries("standard"), key=lambda entry: entry not in old_home["shown"]
    )
    visitor.post(f"/key/forget/standard/{strict}")
    visitor.reports.find(first.split("/")[-2]).outcome = None
    assert too_warm(visitor, first)

    later = start()
    words = later.read(later.drop({"c.csv": SOIL}) + "sign")
    assert "Standard: Own: 内控.yaml" in words and "Limits for results: Own: 限值.csv" in words


@pytest.mark.thorough
def test_an_old_tab_undoes_no_choice_and_several_tables_may_be_chosen(visitor):
    old_home = visitor.hidden("/key/") | {"standard": "", "limits": ""}
    report = visitor.drop({"a.csv": SOIL}, standard="hj642")
    old_options = visitor.hidden(report + "options") | {"standard": "hj642", "limits": ""}
    visitor.post(report + "options", data={"limits": ["gb36600-1", "gbt14848-3", ""]})
    visitor.post(report + "options", data=old_options)
    for page in (report, visitor.drop({"b.csv": SOIL}, **old_home)):
        assert "class 1 land; GB/T 14848-2017 class III" in visitor.read(page)
        assert len(visitor.checked(page)["exceedances"]) == 1


@pytest.mark.parametrize("field", ["standard", "limits", "programme"])
def test_a_wrong_file_is_refused_when_it_is_chosen(visitor, field):
    for name, content in (
        ("a.csv", b"run,compound\nS1,x\n"),
        ("a.yaml", b"waivers: []"),
        ("a.pdf", b"%PDF"),
    ):
        refusal = visitor.send("/key/check", {name: content}, field)
        assert refusal.status_code == 400 and name in refusal.text
    assert "Kept on this computer" not in visitor.read("/key/")
    assert list(visitor.reports.scratch.iterdir()) == []


def test_a_wrong_file_that_0_2_0_kept_is_asked_about_once(start, tmp_path):
    (kept := tmp_path / "data" / "limits" / "own-1474896345").mkdir(parents=True)
    (kept / "结果.csv").write_bytes(SOIL)
    stored = {"format": 1, "choices": {"standard": "hj642", "limits": kept.name}, "reviewer": "甲"}
    (tmp_path / "data" / "preferences.json").write_text(json.dumps(stored))
    visitor = start()
    report = visitor.drop({"a.csv": SOIL})
    assert visitor.verdict(report) is None and 'name="limits"' in visitor.get(report).text
    visitor.post(report + "options", data={"standard": "hj642", "limits": ""})
    assert visitor.verdict(visitor.drop({"b.csv": SOIL})) == "fail"


def test_a_remembered_standard_for_another_medium_is_asked_about(visitor):
    visitor.post(visitor.drop({"a.csv": SOIL}) + "options", data={"standard": "hj642"})
    report = visitor.drop({"b.csv": WATER})
    words = visitor.read(report)
    assert "Which standard does this batch follow?" in words and words.count("µg/L") == 1
    visitor.post(report + "options", data={"standard": "sl393"})
    assert visitor.checked(report)["standard"]["id"] == "sl393"


@pytest.mark.thorough
def test_tabs_keep_their_own_headers_and_files_come_and_go(visitor):
    one, two = (
        visitor.drop({name: SOIL.replace(b"T1", name[0].encode())}, standard="hj642")
        for name in ("a.csv", "b.csv")
    )
    visitor.post(one + "sign", data={"project": "Site A", "opinion": "First\r\nSecond"})
    assert "Site A" not in visitor.get(two + "sign").text + visitor.get(two + "page").text
    assert "First\nSecond</textarea>" in visitor.get(one + "sign").text

    for _ in range(2):
        visitor.send(two + "options", {"c.csv": SOIL})
    actions = visitor.actions(two + "options", "remove")
    assert len(actions) == 2
    for action in (actions[1], actions[1], actions[0]):  # The last file stays.
        visitor.post(action)
    assert [each["file"] for each in visitor.checked(two)["inputs"]] == ["b.csv"]

    empty = visitor.post(f"/key/check?open={two.split('/')[-2]}").location
    assert visitor.verdict(empty) is None and "nothing was checked" in visitor.read(empty)


def test_a_report_with_a_column_of_limits_is_no_table_of_limits(tmp_path):
    (table := tmp_path / "a.csv").write_text("序号,项目,限值,单位\n1,苯,1,mg/kg\n", "utf-8")
    assert holds_only_limits(table)
    for header, cell in (("河东", "ND"), ("河东", "0.2"), ("检出限", "0.1")):
        table.write_text(f"项目,限值,单位,{header}\n苯,1,mg/kg,{cell}\n", "utf-8")
        assert not holds_only_limits(table)
