"""A simulated report of soil and groundwater, in which each part is judged by its own method."""

import json
from xml.etree import ElementTree

import docx
import duckdb
import jsonschema
import openpyxl
import pytest

import compliance
from compliance.api.checking import assess, audit_paths
from compliance.api.request import Request
from compliance.renderers.export import export
from compliance.renderers.formats import render, write_report
from compliance.renderers.listings.document import Room, describe
from tests.readers.samples import book

SHEETS = {
    "方法": "检测依据 ; 样品类别,检测项目,检测方法 ; 土壤,铅,GB/T 17141-1997"
    " ; 土壤,挥发性有机物,HJ 642-2013 ; 地下水,挥发性有机物,HJ 639-2012",
    "土壤": "土壤检测结果 ; 检测项目,单位,S1,S2 ; 铅,mg/kg,30,28 ; 苯,μg/kg,ND,5.5",
    "地下水": "地下水检测结果 ; 检测项目,单位,W1,W2,W3 ; 苯,μg/L,ND,2.5,ND",
    # 45/105 is 42.9 %, and 19/20 is 95 %.
    "平行": "土壤平行样 ; 样品编号,检测项目,单位,原样结果,平行样结果,控制范围(%),结果评价"
    " ; S1,铅,mg/kg,30,75,≤20,合格",
    "加标": "地下水空白加标 ; 检测项目,单位,加标量,测定值,控制范围(%) ; 苯,μg/L,20.0,19.0,80~120",
}
KEYS = ("media", "group", "standard", "samples", "verdict")


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return book(tmp_path_factory.mktemp("report"), **SHEETS)


@pytest.fixture(scope="module")
def assessment(source):
    return assess([source], None, None, Request())


def as_json(result):
    return json.loads(b"".join(render(result, "json")))


def test_each_part_has_its_own_rule_set_and_verdict(assessment, root):
    report = as_json(assessment)
    jsonschema.validate(report, json.loads((root / "schemas/report.schema.json").read_text()))
    assert [[part[key] for key in KEYS] for part in report["parts"]] == [
        [["soil"], "voc", "hj642", 2, "incomplete"],
        [["groundwater"], "voc", "stated", 3, "pass"],
        [["soil"], "metal", "stated", 2, "fail"],
    ]
    (error,) = (each for each in report["findings"] if each["severity"] == "error")
    assert (report["verdict"], error["part"], error["source"]["sheet"]) == ("fail", 2, "平行")
    assert error["value"] == pytest.approx(100 * 45 / 105)
    assert "does not have “HJ 639-2012" in report["standard"]["notice"]
    assert "no check against the method" in report["standard"]["notice"]
    units = {(each["run"], each["unit"]) for each in report["final_results"] if each["value"]}
    assert units >= {("S2", "µg/kg"), ("S2", "mg/kg"), ("W2", "μg/L")}


@pytest.mark.parametrize("name", ["text", "html", "junit", "github", "xlsx", "docx"])
def test_every_format_has_the_parts_and_a_later_parts_error(assessment, tmp_path, name):
    path = tmp_path / f"report.{name}"
    write_report(assessment, name, path)
    if name == "xlsx":
        text = str([*openpyxl.load_workbook(path).worksheets[0].values])
    elif name == "docx":
        text = "".join(node.text or "" for node in docx.Document(path).element.iter("{*}t"))
    else:
        text = " ".join(path.read_text("utf-8").split())
    assert all(each in text for each in ("Groundwater", "GB/T 17141-1997", "3 samples", "42.9"))
    if name == "junit":
        assert ElementTree.parse(path).getroot().get("failures") == "1"


def test_the_export_has_every_part(assessment, tmp_path):
    export(assessment, tmp_path / "all.duckdb")
    with duckdb.connect(tmp_path / "all.duckdb", read_only=True) as database:
        query = "SELECT p.standard, f.rule FROM findings f JOIN parts p USING (submission, part)"
        assert ("stated", "control.deviation") in database.sql(query).fetchall()
        query = "SELECT part, result FROM results WHERE run IN ('S2', 'W2') ORDER BY part"
        assert database.sql(query).fetchall() == [(0, "5.5"), (1, "2.5"), (2, "28")]


def test_the_facts_and_the_grids_cover_every_part(assessment):
    document = describe(assessment, Room(rows=100, results=1_000))
    assert document.facts.rows[-2][1].text == "5 samples; 1 duplicate"
    grids = [annex for annex in document.annexes if annex.key == "usability"]
    assert [[cell.text for cell in grid.rows[0][2:]] for grid in grids] == [
        ["ND", "5.5"],
        ["ND", "2.5", "ND"],
        ["30", "28", "75"],
    ]


def test_a_waiver_for_one_part_is_not_unused_in_the_others(assessment, tmp_path):
    path = tmp_path / "waivers.yaml"
    path.write_text("- {rule: control.deviation, compound: 铅, reason: r, name: n}", "utf-8")
    waived = assessment.reviewed(Request(waivers=path).review())
    findings = as_json(waived)["findings"]
    assert [each["rule"] for each in findings if each["waived"]] == ["control.deviation"]
    assert "waiver.unused" not in {each["rule"] for each in findings}
    assert waived.verdict == "incomplete"


def test_a_chosen_method_says_what_it_did_not_judge(source):
    report = compliance.check(source, "hj642").to_dict()
    assert [part["verdict"] for part in report["parts"]] == ["incomplete", *["not_judged"] * 2]
    assert report["verdict"] == "incomplete"
    assert "was not judged" in report["standard"]["notice"]


def test_each_programme_applies_to_its_own_parts(source):
    report = compliance.check(source, with_=["hj164", "hj166", "hj1019"]).to_dict()
    applied = [part["with"] for part in report["parts"]]
    assert applied == [["hj166", "hj1019"], ["hj164", "hj1019"], ["hj166"]]
    # Lead may fall under a table that we lack, so its pair is judged by its stated range alone.
    assert "duplicate.precision" not in {each["rule"] for each in report["findings"]}
    assert "Metals are not judged by it" in report["standard"]["notice"]


def test_an_audit_has_every_parts_errors_and_exceedances(tmp_path):
    water = "地下水检测结果 ; 分析方法：SL 393-2007 ; 检测项目,单位,W9 ; 苯,μg/L,25"
    for name, sheets in (("a", SHEETS), ("b", {"结果": water})):
        (tmp_path / name).mkdir()
        book(tmp_path / name, **sheets)
    report = as_json(audit_paths([tmp_path], None, "gbt14848-3", Request()))
    summed = [
        (each["verdict"], each["errors"], len(each["parts"])) for each in report["submissions"]
    ]
    assert summed == [("fail", 1, 3), ("incomplete", 0, 1)]
    assert [(each["submission"][0], each["run"]) for each in report["exceedances"]] == [("b", "W9")]


def test_what_is_not_read_of_a_metal_bars_a_pass_only_where_metals_are_judged(tmp_path):
    source = book(tmp_path, 土壤=SHEETS["土壤"], 其他="铅,3.5,7.5")
    as_stated, by_method = (compliance.check(source, s).to_dict() for s in ("stated", "hj642"))
    assert [each["source"]["sheet"] for each in as_stated["reading"]["questions"]] == ["其他"]
    assert by_method["reading"]["questions"] == []


def test_failed_qc_reaches_every_sample_that_is_not_of_another_batch(tmp_path):
    head = "分析批次,检测项目,单位"
    source = book(
        tmp_path,
        土壤="土壤检测结果 ; 样品编号,分析批次,检测项目,单位,检测结果 ; S1,B1,铅,mg/kg,30"
        " ; S2,B1,铅,mg/kg,900 ; S3,B2,铅,mg/kg,950 ; S4,,镍,mg/kg,400"
        " ; S5,B2,汞,mg/kg,9.1",
        平行=SHEETS["平行"],
        空白=f"土壤实验室空白 ; {head},空白测定值,控制要求 ; B9,镍,mg/kg,5,<3 ; B2,铅,mg/kg,ND,<1",
    )
    document = describe(assess([source], "stated", "gb36600-1", Request()), Room(None))
    (above,) = (each for each in document.to_sign if each.key == "exceedances")
    assert {row[0].text: row[-1].text for row in above.rows} == {
        "S2": "Not until it is reanalysed",
        "S3": "Some QC of this item failed, though none that is tied to this sample",
        "S4": "Not until it is reanalysed",
        "S5": "No QC figure is for this item itself",
    }


def test_the_head_is_short_and_the_counts_and_requests_tell_the_parts_apart(tmp_path):
    source = book(
        tmp_path,
        方法="检测依据 ; 样品类别,检测项目,检测方法 ; 土壤,挥发性有机物,HJ 605-2011",
        土壤="土壤检测结果 ; 检测项目,单位,S1,S2 ; 铅,mg/kg,30,500 ; 苯,μg/kg,ND,5.5"
        " ; 苯并[a]芘,mg/kg,0.1,0.2",
        平行=SHEETS["平行"],
    )
    text = b"".join(render(assess([source], None, "gb36600-1", Request()), "text")).decode()
    head, text = " ".join(text.partition("\nParts")[0].split()), " ".join(text.split())
    assert "hj605 HJ 605" in head and " stated " in head
    assert "1 result in 1 sample (" in head
    assert "Holding time" not in head and "Holding time" in text.partition("does not know")[2]
    assert "(?)" not in text and "clause ?" not in text
    assert "beside each figure [soil SVOCs]" in text
    assert "Samples: 2," in text and "Samples: 4," not in text


def test_soil_methods_and_qc_stay_out_of_groundwater_when_no_soil_has_results(tmp_path):
    source = book(
        tmp_path,
        方法="检测方法 ; 类别,项目,方法,检出限,单位 ; 土壤,氯仿,HJ 605-2011,0.0011,mg/kg"
        " ; 地下水,苯,HJ 639-2012,1.4,μg/L",
        地下水=SHEETS["地下水"] + " ; 铅,μg/L,1.5,2.0,ND",
        加标="土壤加标回收率 ; 项目,单位,加标前浓度,加标量,加标后浓度,允许范围%"
        " ; 铜,mg/kg,32,20,57,80-120",
    )
    report = compliance.check(source).to_dict()
    assert [(part["media"], part["group"], part["methods"]) for part in report["parts"]] == [
        (["groundwater"], "voc", ["HJ 639-2012"]),
        (["groundwater"], "metal", []),
        (["soil"], "metal", []),
    ]
    assert report["reading"]["questions"] == []
