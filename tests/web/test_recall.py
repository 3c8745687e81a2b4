"""What is kept from one batch must help with the next, and never hide what has changed."""

import pytest

from compliance.readers import read
from compliance.web.corrections import types_by_pattern


def table(*rows, title=None, header="样品编号,样品类型,化合物,丙栏,保存温度"):
    """Each row is a run and its type, and gets two results."""
    lines = [f"{row},{name},ND,4" for row in rows for name in ("苯", "甲苯")]
    return "\n".join([*filter(None, [title]), header, *lines]).encode()


def samples(visitor, report):
    return {result["run"] for result in visitor.checked(report)["final_results"]}


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["SK01,样品", "SK0623,空白"], {"SK01"}),
        (["T2,", "SK0623,"], {"T2"}),
        (["T2,样品", "SK0623,样品"], {"T2", "SK0623"}),
    ],
)
@pytest.mark.sampled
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
    results = visitor.checked(visitor.drop({"b.csv": abbreviated("T2")}))["final_results"]
    assert {result["cas"] for result in results} == {"71-43-2", "56-23-5"}


@pytest.mark.parametrize(
    ("first", "then", "standard"),
    [
        (None, "定量记录 HJ 605-2011", "hj605"),
        (None, "定量记录 HJ 1019-2019", "hj642"),
        ("定量记录 HJ 605-2011", "定量记录 HJ 605-2011", "hj642"),
    ],
)
@pytest.mark.sampled
def test_a_kept_standard_gives_way_to_a_newly_named_one(visitor, first, then, standard):
    report = visitor.drop({"a.csv": table("T1,样品", title=first)})
    visitor.post(report + "options", data={"standard": "hj642"})
    visitor.teach(report, 丙栏="result")
    report = visitor.drop({"b.csv": table("T2,样品", title=then)})
    assert visitor.checked(report)["standard"]["id"] == standard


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


@pytest.mark.parametrize(
    ("stated", "kept", "expected"),
    [
        ("实验室空白", "other", {}),
        ("样品", "trip_blank", {}),
        ("常规样", "trip_blank", {}),
        ("空白", "sample", {}),
        ("空白", "trip_blank", {"试剂水": "trip_blank"}),
        ("土壤", "trip_blank", {"试剂水": "trip_blank"}),
        ("", "other", {"试剂水": "other"}),
    ],
)
def test_a_kept_type_outranks_no_stated_one(tmp_path, stated, kept, expected):
    (path := tmp_path / "a.csv").write_bytes(
        table("T1,样品", f"试剂水,{stated}").replace("丙栏".encode(), "结果".encode())
    )
    assert types_by_pattern(read([path]), {"试剂水": kept}) == expected


@pytest.mark.parametrize(
    "layout",
    [
        "化合物,检出限,单位,{},{},{}\n苯,1,µg/kg,ND,ND,2\n甲苯,1,µg/kg,5.1,ND,ND\n乙苯,1,µg/kg,ND,ND,ND",
        "甲栏,{},{},{}\n化合物,丙栏,丙栏,丙栏\n苯,ND,ND,2\n甲苯,5.1,ND,ND\n乙苯,ND,ND,ND",
    ],
)
def test_a_layout_is_recalled_whatever_its_samples_are_called(visitor, layout):
    report = visitor.drop({"a.csv": layout.format("河东", "河西", "厂界上风向").encode()})
    visitor.post(report + "options", data={"date_order": "dmy"})
    names = ("原水", "背景点", "全程序空白")
    assert "laid out like a.csv" in visitor.read(
        visitor.drop({"a.csv": layout.format(*names).encode()})
    )


def test_nothing_kept_is_lost_without_asking(visitor):
    def kept():
        (entry,) = visitor.reports.layouts.every()
        return visitor.reports.layouts.map_of(entry)["sheets"]["*"]["words"]

    visitor.teach(visitor.drop({"a.csv": table("T1,样品")}, standard="hj642"), 丙栏="result")
    report = visitor.drop({"b.csv": table("T2,样品")})
    visitor.post(report + "decline")
    visitor.teach(report)
    visitor.post(report + "options", data={"decimal": "point"})
    assert kept() == {"丙栏": "result"} and 'id="replace"' not in visitor.get(report).text

    for answer, meaning in (({}, "result"), ({"replace": "yes"}, "area")):
        visitor.teach(report, 丙栏="area" if answer else "measured")
        assert kept() == {"丙栏": "result"} and 'id="replace"' in visitor.get(report).text
        visitor.post(report + "replace", data=answer)
        assert kept() == {"丙栏": meaning}


@pytest.mark.thorough
def test_a_sheet_kept_as_a_blank_gives_way_to_the_type_that_it_states(visitor):
    def files(run, kind):
        form = f"样品编号,{run}{kind}\n\n化合物,报告结果(µg/kg)\n苯,ND\n甲苯,5.1\n乙苯,ND\n"
        return {"甲.csv": form.encode(), "乙.csv": table("T1,样品", header=header)}

    header = "样品编号,样品类型,化合物,报告结果(µg/kg),保存温度"
    visitor.teach(visitor.drop(files("X1", ""), standard="hj642"), 甲="trip_blank")
    for stated, expected in (("", "trip_blank"), (",样品类型,样品", "sample")):
        report = visitor.drop(files("X2", stated))
        assert 'id="recalled"' in visitor.get(report).text
        assert dict(visitor.tables(report).runs["run", "type"].rows())["X2"] == expected
