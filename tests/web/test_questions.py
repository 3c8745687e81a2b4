"""“What was read”: the ledger's colours, its questions, and what the answers do to the report."""

import io
import re

import docx
import pytest

RESULTS = "样品编号,化合物,报告结果(µg/kg),丙栏\nT1,苯,ND,7\nKB1,苯,5.1,8\n"


def drop(visitor, text, **others):
    files = {"a.csv": text, **others}
    return visitor.drop({name: each.encode() for name, each in files.items()}, standard="hj642")


def to_sign(visitor, report):
    content = visitor.post(report + "download", data={"format": "docx"}).data
    words = " ".join(docx.Document(io.BytesIO(content)).element.xpath("//w:t/text()"))
    return words.partition("Annex 1")[0]


def colours(visitor, report):
    found = re.findall(
        r'<td class="([\w-]+)[^>]*>(?:<div>)?([^<]+)', visitor.get(report + "reading").text
    )
    return {text: colour for colour, text in found}


def test_a_question_is_asked_once_and_what_is_not_used_is_signed_for(visitor):
    text = RESULTS + "\n全程序空白检出苯 5.0 μg/kg\n"
    report = visitor.drop({"f/a.csv": text.encode(), "f/附件.doc": b"x"}, standard="hj642")
    page, shown = visitor.get(report + "reading").text, colours(visitor, report)
    assert [shown[each] for each in ("化合物", "5.1", "7")] == ["label", "value", "unread"]
    assert page.count("under “丙栏”") == 1 and page.count('class="question"') == 3
    assert (
        re.search(r'aria-label="丙栏".*?<optgroup label="Likely"><option value="(\w+)"', page)[1]
        == "result"
    )
    assert "say that it is incomplete" in visitor.read(report + "sign")
    assert all(
        each in to_sign(visitor, report) for each in ("is incomplete", "丙栏", "附件.doc", "5.0")
    )

    visitor.teach(report, **dict.fromkeys(("丙栏", "a.csv A5", "附件.doc"), "ignore"))
    assert visitor.checked(report)["reading"]["questions"] == []
    shown = colours(visitor, report)
    assert shown["7"] == shown["全程序空白检出苯 5.0 μg/kg"] == "not-used"
    marked = to_sign(visitor, report).partition("Marked “not used”")[2]
    assert all(each in marked for each in ("丙栏", "附件.doc", "全程序空白检出苯"))

    # The column is a part of the layout. The remark was this batch's alone.
    later = drop(visitor, text.replace("T1", "T2"))
    assert len(visitor.checked(later)["reading"]["questions"]) == 1
    assert "丙栏" in to_sign(visitor, later).partition("Marked “not used”")[2]


@pytest.mark.thorough
def test_a_table_whose_figures_are_not_used_is_signed_for(visitor):
    report = drop(visitor, RESULTS, **{"b.csv": "样品编号,化合物,测定浓度(µg/L)\nT1,苯,500\n"})
    visitor.teach(report, **{"测定浓度(µg/L)": "ignore", "KB1": "other"})
    marked = to_sign(visitor, report).partition("Marked “not used”")[2]
    assert "b.csv" in marked and "The run KB1" in marked


@pytest.mark.thorough
def test_a_row_a_field_and_a_column_with_no_header_can_be_answered(visitor):
    matrix = "化合物,T1,T2\n苯,ND,ND\n甲苯,5.1,ND\n乙苯,ND,ND\n丙栏,2.0,2.1\n"
    runs = "样品编号,样品类型,,批次\nT1,样品,9,B1\nT2,样品,3,B1\n"
    report = drop(visitor, "检测结果(µg/kg)\n" + matrix, **{"b.csv": runs})
    visitor.teach(report, **{"丙栏": "mass", "@C": "storage_temperature"})
    for page in (report, drop(visitor, "检测结果(µg/kg)\n" + matrix, **{"b.csv": runs})):
        tables = visitor.tables(page)
        assert tables.runs["mass", "storage_temperature"].rows() == [(2.0, 9), (2.1, 3)]


@pytest.mark.thorough
def test_guessed_types_look_different_and_an_answer_survives_paging(visitor):
    rows = "".join(f"T{n},样品,苯,ND\n" for n in range(1, 202))
    report = drop(visitor, "样品编号,样品类型,化合物,报告结果(µg/kg)\nLB1,,苯,ND\n" + rows)
    origins = re.findall(r'<label class="(\w+)">(\w+) ', visitor.get(report + "reading").text)
    assert origins[:2] == [("guessed", "LB1"), ("stated", "T1")]
    answer = {visitor.lists(report)["T1"]: "trip_blank", "go": "2 "}
    assert "T201" in visitor.read(visitor.post(report + "reading", data=answer).location)
    assert '<label class="chosen">T1 ' in visitor.get(report + "reading").text
    assert "T200" in visitor.read(report + "reading?sheet=0&page=2").partition("Type of")[0]
