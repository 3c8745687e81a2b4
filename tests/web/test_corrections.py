import json

import pytest
import yaml

from compliance.web.corrections import corrected, field_name
from compliance.web.layouts import Layout, Layouts, for_any_batch
from compliance.web.preferences import DataFolder

FORM = """甲栏,TR-7,乙栏,2.5

化合物,报告结果(µg/kg)
苯,ND
甲苯,5.1
乙苯,ND
""".encode()


def test_only_a_changed_list_is_a_correction_and_an_empty_one_undoes_it():
    before = {"run_types": {"A": "ccv", "B": "ccv"}}
    form = {
        field_name("run_types", "A", shown="ccv"): "",
        field_name("run_types", "C", shown="sample"): "sample",
        field_name("sheets", "*", "words", "终报数", shown=None): "result",
        "keep": "on",
    }
    assert corrected(before, form) == {
        "format": 2,
        "run_types": {"B": "ccv"},
        "sheets": {"*": {"words": {"终报数": "result"}}},
    }


@pytest.mark.parametrize(
    ("run", "others", "kept"),
    [
        ("KB0311-1", {"S1": "sample"}, "KB*"),
        ("KB1", {"KB2": "sample"}, None),
        ("S3", {}, None),
        ("25031107", {}, None),
        ("水", {}, "水"),
    ],
)
def test_a_runs_type_is_kept_only_where_its_id_is_evidence(run, others, kept):
    data = for_any_batch({"run_types": {run: "lab_blank"}}, others | {run: "lab_blank"}, {})
    assert data == ({"run_types": {kept: "lab_blank"}} if kept else {})


def test_the_next_batch_loses_no_sample_and_may_have_other_dates():
    said = {"words": {"S3": "ignore", "内部号": "ignore"}}
    sheets = {"明细0616": said, "Sheet1": said, "S4": {"holds": "ignore"}}
    labels = {name: set() for name in sheets}
    kept = for_any_batch({"sheets": sheets}, {"S4": "sample"}, labels)["sheets"]
    assert kept == dict.fromkeys(("明细*", "Sheet1"), {"words": {"内部号": "ignore"}})  # noqa: RUF024


def test_a_meaning_that_all_sheets_share_outlasts_their_names():
    sheets = {"甲": {"words": {"号": "run", "值": "area"}}, "乙": {"words": {"号": "run"}}}
    kept = for_any_batch({"sheets": sheets}, {}, {name: {"号", "值"} for name in sheets})["sheets"]
    assert kept == {"甲": {"words": {"值": "area"}}, "*": {"words": {"号": "run"}}}


def test_a_layout_fits_a_file_with_nearly_its_labels(tmp_path):
    layouts = Layouts(DataFolder(tmp_path))
    layouts.save("a", Layout(name="a.xlsx", labels=list("abcd")), {})
    found = [layouts.like(set(labels), set()) for labels in ("abcde", "abcx", "")]
    assert found == ["a", None, None]


def test_a_kept_label_counts_wherever_it_stands_but_an_exact_fit_wins(tmp_path):
    layouts = Layouts(DataFolder(tmp_path))
    layouts.save("older", Layout(name="older.xlsx", labels=list("abcd")), {})
    assert layouts.like(set("ab"), set("abcdx")) == "older"
    layouts.save("newer", Layout(name="newer.xlsx", labels=list("ab")), {})
    assert layouts.like(set("ab"), set("abcdx")) == "newer"


def test_a_matrix_of_bare_figures_leads_to_the_sheets_list(visitor):
    matrix = "化合物,T1,T2\n苯,11,12\n甲苯,13,14\n乙苯,15,16\n".encode()
    report = visitor.drop({"a.csv": matrix}, standard="hj642")
    assert "choose what this sheet holds" in visitor.read(report)
    visitor.teach(report, **{"*": "area"})
    assert sorted(visitor.tables(report).results["area"]) == [*range(11, 17)]


def test_a_forms_unknown_labels_can_be_explained(visitor):
    report = visitor.drop({"form.csv": FORM}, standard="hj642")
    names = visitor.lists(report)
    visitor.post(report + "reading", data={names["甲栏"]: "run", names["乙栏"]: "mass"})
    words = yaml.safe_load(visitor.get(report + "map").data)["sheets"]["*"]["words"]
    assert words == {"甲栏": "run", "乙栏": "mass"}
    checked = json.loads(visitor.post(report + "download", data={"format": "json"}).data)
    assert {result["run"] for result in checked["final_results"]} == {"TR-7"}
    assert visitor.reports.layouts.every() == {}


def test_a_bare_matrix_is_recalled_only_under_its_own_name(visitor):
    matrix = "化合物,河东,河西\n丙栏,2.0,2.1\n苯,ND,ND\n甲苯,5.1,ND\n乙苯,ND,ND\n".encode()
    report = visitor.drop({"台账0611.csv": matrix}, standard="hj642")
    names = visitor.lists(report)
    visitor.post(report + "reading", data={names["*"]: "result", names["丙栏"]: "mass", "keep": 1})
    report = visitor.drop({"台账0712.csv": matrix.replace("河".encode(), "湖".encode())})
    assert visitor.tables(report).runs["mass"].to_list() == [2.0, 2.1]
    assert 'id="recalled"' not in visitor.get(visitor.drop({"别的.csv": matrix})).text
