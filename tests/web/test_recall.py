"""What is kept from one batch must help with the next, and never hide what has changed."""

import json

import pytest


def table(*rows, title=None, header="样品编号,样品类型,化合物,丙栏,保存温度"):
    """Each row is a run and its type, and gets two results."""
    lines = [f"{row},{name},ND,4" for row in rows for name in ("苯", "甲苯")]
    return "\n".join([*filter(None, [title]), header, *lines]).encode()


def checked(visitor, report):
    return json.loads(visitor.post(report + "download", data={"format": "json"}).data)


def samples(visitor, report):
    return {result["run"] for result in checked(visitor, report)["final_results"]}


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["SK01,样品", "SK0623,空白"], {"SK01"}),
        (["T2,", "SK0623,"], {"T2"}),
        (["T2,样品", "SK0623,样品"], {"T2", "SK0623"}),
    ],
)
def test_a_pattern_for_ids_yields_to_a_stated_type_and_is_shown(visitor, rows, expected):
    report = visitor.drop({"a.csv": table("T1,样品", "SK0616,空白")}, standard="hj642")
    visitor.teach(report, 丙栏="result")
    visitor.teach(report, SK0616="field_blank")
    report = visitor.drop({"b.csv": table(*rows)})
    assert samples(visitor, report) == expected
    assert ("alone: SK0623 (field blank)." in visitor.read(report)) == ("SK0623" not in expected)


def test_own_words_for_types_are_explained_once(visitor):
    header = "样品编号,乙栏,化合物,丙栏,保存温度"
    report = visitor.drop({"a.csv": table("1,YP", "2,QKB", header=header)}, standard="hj642")
    visitor.teach(report, 乙栏="type", 丙栏="result")
    assert visitor.verdict(report) is None
    visitor.teach(report, YP="sample", QKB="field_blank")
    report = visitor.drop({"b.csv": table("7,QKB", "8,YP", "9,YP", header=header)})
    assert samples(visitor, report) == {"8", "9"}


def test_own_names_for_compounds_are_explained_once(visitor):
    def abbreviated(run):
        return table(f"{run},样品").replace("甲苯".encode(), "四氯".encode())

    report = visitor.drop({"a.csv": abbreviated("T1")}, standard="hj642")
    visitor.teach(report, 丙栏="result")
    assert '<option value="四氯化碳">Carbon tetrachloride' in visitor.get(report + "reading").text
    visitor.teach(report, 四氯="四氯化碳")
    results = checked(visitor, visitor.drop({"b.csv": abbreviated("T2")}))["final_results"]
    assert {result["cas"] for result in results} == {"71-43-2", "56-23-5"}


@pytest.mark.parametrize(
    ("first", "then", "standard"),
    [
        (None, "定量记录 HJ 605-2011", "hj605"),
        (None, "定量记录 HJ 1019-2019", "hj642"),
        ("定量记录 HJ 605-2011", "定量记录 HJ 605-2011", "hj642"),
    ],
)
def test_a_kept_standard_gives_way_to_a_newly_named_one(visitor, first, then, standard):
    report = visitor.drop({"a.csv": table("T1,样品", title=first)})
    visitor.post(report + "options", data={"standard": "hj642"})
    visitor.teach(report, 丙栏="result")
    report = visitor.drop({"b.csv": table("T2,样品", title=then)})
    assert checked(visitor, report)["standard"]["id"] == standard


def test_a_renamed_label_is_pointed_out_beside_the_verdict(visitor):
    header = "样品编号,样品类型,化合物,丙栏,冰箱温度,批次,仪器,备注"
    report = visitor.drop({"a.csv": table("T1,样品", header=header)}, standard="hj642")
    visitor.teach(report, 丙栏="result", 冰箱温度="storage_temperature")
    same = visitor.drop({"b.csv": table("T2,样品", header=header)})
    assert 'id="cautions"' not in visitor.get(same).text
    renamed = visitor.drop({"c.csv": table("T2,样品", header=header.replace("冰箱", "冰柜"))})
    words = visitor.read(renamed)
    assert "the figures under “冰柜温度” were not read" in words
    assert "gone: 冰箱温度." in words


def test_choosing_the_standard_first_leaves_no_second_layout(visitor):
    matrix = "化合物,河东,河西\n苯,ND,ND\n甲苯,5.1,ND\n乙苯,ND,ND\n".encode()
    report = visitor.drop({"台账.csv": matrix})
    visitor.post(report + "options", data={"standard": "hj642"})
    visitor.teach(report, **{"*": "result"})
    assert len(visitor.reports.layouts.every()) == 1
    assert samples(visitor, visitor.drop({"台账.csv": matrix})) == {"河东", "河西"}
