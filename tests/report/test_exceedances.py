"""Results beside their limits. Expected figures are the standards' own, or plain arithmetic."""

import csv
import io
import json
import re
import zipfile

import openpyxl
import pytest

import compliance
from compliance.chemistry.analytes import analyte_id
from compliance.standards.limit_tables.load import load_limits

# GB 36600 class 1: arsenic 20 (120), benzene 1, m+p-xylene 163, DDT 2.0, benzo[a]pyrene 0.55 mg/kg.
# GB/T 14848 class III: xylenes 500, 1,2-dichloroethene 50, benzo[a]pyrene 0.01 µg/L; arsenic 0.01.
REPORT = """样品编号,样品类型,检测项目,检测结果,单位,检出限,标准限值
T1,土壤,苯,1200,μg/kg,1.6,4000
T1,土壤,间二甲苯,100000,μg/kg,1.2,
T1,土壤,对二甲苯,70000,μg/kg,1.2,
T1,土壤,砷,130.0,mg/kg,0.01,
T1,土壤,铅,400,mg/kg,10,
T1,土壤,锌,90,mg/kg,1,
T1,土壤,苯并[a]芘,ND,mg/kg,0.1,
T1,土壤,"p,p'-DDT",1.5,mg/kg,0.09,
T1,土壤,"o,p'-DDT",1.0,mg/kg,0.08,
T1,土壤,镉,ND,mg/kg,,
W1,地下水,"间,对-二甲苯",300,μg/L,2.2,
W1,地下水,邻二甲苯,250,μg/L,1.4,
W1,地下水,"顺-1,2-二氯乙烯",49.5,μg/L,1.2,
W1,地下水,"反-1,2-二氯乙烯",ND,μg/L,1.1,
W1,地下水,"1,2,4-三氯苯",3,μg/L,1.1,
W1,地下水,砷,12,μg/L,0.3,
W1,地下水,苯并[a]芘,<0.1,μg/L,,
W1,地下水,pH,7.2,无量纲,,
R1,地表水,砷,80,μg/L,0.3,
"""
CHOSEN = ["gb36600-1", "gbt14848-3"]


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    path = tmp_path_factory.mktemp("limits") / "report.csv"
    path.write_text(REPORT, "utf-8")
    return path


@pytest.fixture(scope="module")
def checked(source):
    return compliance.check(source, "hj642", limits=CHOSEN, lang="zh")


def test_each_table_applies_to_its_medium_and_isomers_are_summed(checked):
    rows = checked.to_dict()["exceedances"]
    assert {(r["run"], r["compound"]): (r["value"], r["limit"], r["unit"]) for r in rows} == {
        ("T1", "苯"): (1200, 1000, "µg/kg"),
        ("T1", "间,对-二甲苯"): (170000, 163000, "µg/kg"),
        ("T1", "砷"): (130, 20, "mg/kg"),
        ("T1", "滴滴涕"): (2.5, 2, "mg/kg"),
        ("W1", "二甲苯（总量）"): (550, 500, "μg/L"),
        ("W1", "砷"): (12, 10, "μg/L"),
    }
    flagged = [r for r in rows if r["above_intervention"] or r["may_be_background"]]
    assert [(r["run"], r["cas"], r["times"]) for r in flagged] == [("T1", "7440-38-2", 5.5)]
    assert next(r["cas"] for r in rows if r["compound"] == "滴滴涕") == "50-29-3"


def test_what_was_not_compared_is_listed_with_its_cause(checked):
    rows = checked.to_dict()["uncompared"]
    assert {(*r["runs"], r["compound"]): r["cause"] for r in rows} == {
        ("T1", "锌"): "no_limit",
        ("T1", "镉"): "no_mdl",
        ("W1", "1,2-二氯乙烯（总量）"): "mdl_too_high",
        ("W1", "三氯苯（总量）"): "isomer_missing",
        ("W1", "苯并[a]芘"): "mdl_too_high",
        ("W1", "pH"): "in_words",
        ("R1", "砷"): "other_medium",
    }
    assert all(row["reason"] for row in rows)


def test_the_statement_says_what_it_covers(checked):
    comparison = checked.to_dict()["comparison"]
    assert (comparison["samples"], comparison["items"], comparison["is_complete"]) == (2, 8, False)
    assert "已比较 2 个样品、8 个项目，2 个样品的 6 项结果超标" in comparison["statement"]
    assert "7 个项目未能比较" in comparison["statement"]


def test_the_chosen_limit_outranks_the_inputs_and_both_are_given(checked):
    report = checked.to_dict()
    (warning,) = (row for row in report["findings"] if row["rule"] == "limit.differs")
    assert warning["severity"] == "warning" and re.search("4000.*1000", warning["message"])
    (other,) = report["comparison"]["other_limits"]
    assert (other["compound"], other["stated_limit"], other["limit"]) == ("苯", 4000, 1000)


def test_every_format_has_the_statement(vocqc, source, tmp_path):
    """Only lead is compared, and it is on its limit: a report must not say that none exceeds."""
    (tmp_path / "own.csv").write_text("项目,限值,单位\n铅,400,mg/kg\n", "utf-8")
    names = ("r.txt", "r.json", "r.html", "r.xml", "r.docx", "r.xlsx")
    outputs = [part for name in names for part in ("-o", tmp_path / name)]
    options = ["-s", "hj642", "--limits", tmp_path / "own.csv", "--lang", "zh"]
    texts = [vocqc("check", source, *options, *outputs, "-f", "github").stdout]
    for path in (tmp_path / name for name in names):
        data = path.read_bytes()
        if data.startswith(b"PK"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            data = b"".join(map(archive.read, archive.namelist()))
        texts.append("".join(data.decode(errors="ignore").split()))
    for text in texts:
        assert "不能据此认定全部达标" in text and "无超标" not in text


def test_an_audit_is_filed_as_word_and_as_a_workbook(vocqc, demo, source, tmp_path):
    import docx

    outputs = ["-o", tmp_path / "a.docx", "-o", tmp_path / "a.xlsx", "-o", tmp_path / "a.json"]
    limits = [part for name in CHOSEN for part in ("--limits", name)]
    paths = [demo / "hj642-faults.xlsx", source]
    result = vocqc("audit", *paths, "-s", "hj642", *limits, "--lang", "zh", *outputs)
    assert result.exit_code == 1
    tables = docx.Document(tmp_path / "a.docx").tables
    assert any(c.text.startswith("130.0") for t in tables for row in t.rows for c in row.cells)
    headings = [paragraph.text for paragraph in docx.Document(tmp_path / "a.docx").paragraphs]
    assert {"质控统计表", "超标情况", "未与限值比较的结果"} <= set(headings)
    report = json.loads((tmp_path / "a.json").read_bytes())
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    _, found, above, _ = ([*sheet.iter_rows(min_row=2, values_only=True)] for sheet in book)
    assert [row[2] for row in found if row[2]] == [f["submission"] for f in report["findings"]]
    assert sum(row[1] is not None for row in above) == len(report["exceedances"]) >= 6


def test_an_exceedance_of_another_method_has_the_standing_of_its_own_qc(tmp_path):
    path = tmp_path / "report.csv"
    path.write_text(
        "检测项目,单位,T1,T2\n铅,mg/kg,500,30\n镍,mg/kg,200,30\n\n平行样\n"
        "样品编号,检测项目,单位,原样结果,平行样结果,控制范围(%)\n"
        "T1,铅,mg/kg,500,200,≤20\nT1,镍,mg/kg,200,140,≤20\n",
        "utf-8",
    )
    rows = compliance.check(path, "stated", limits="gb36600-1").to_dict()["exceedances"]
    assert {row["compound"]: row["reliable"] for row in rows} == {"铅": False, "镍": True}


def test_results_in_words_and_in_other_units_are_not_passed_over(tmp_path):
    path = tmp_path / "report.csv"
    rows = [
        "检测项目,W1,W2",
        "苯(μg/L),1.4L,2.0",
        "浑浊度(NTU),5,1",
        "嗅和味,无,有",
        "铁(mg/L),0.1,0.2",
    ]
    path.write_text("\n".join(rows), "utf-8")
    report = compliance.check(path, "sl393", limits="gbt14848-3").to_dict()
    assert [(r["compound"], r["value"], r["limit"]) for r in report["exceedances"]] == [
        ("浑浊度", 5, 3)
    ]
    assert [row["compound"] for row in report["uncompared"]] == ["嗅和味"]


def own_table(tmp_path, **sheets):
    book = openpyxl.Workbook()
    for name, lines in sheets.items():
        sheet = book.create_sheet(name)
        for line in lines.split(" ; "):
            sheet.append(line.split("|"))
    book.save(tmp_path / "限值.xlsx")
    return tmp_path / "限值.xlsx"


def test_a_laboratorys_workbook_has_chinese_headers(tmp_path):
    path = own_table(
        tmp_path,
        土壤="单位：mg/kg ; 序号|污染物项目|第二类用地筛选值|管制值 ; 金属 ; 1|砷|60①|140",
        地下水="检测项目|标准限值（μg/L） ; 二甲苯|≤500 ; 砷|0.01 mg/L ; pH|6.5~8.5",
    )
    items = load_limits(path).items
    assert [(i.name["zh"], i.limit, *i.units, *i.media, len(i.members)) for i in items[:3]] == [
        ("砷", 60, "mg/kg", "soil", 0),
        ("二甲苯", 500, "μg/L", "groundwater", 3),
        ("砷", 0.01, "mg/L", "groundwater", 0),
    ]
    assert (items[0].intervention, items[3].limit) == (140, None)


def test_a_name_outranks_the_number_of_a_relative(tmp_path):
    lines = "项目|CAS号|限值|单位 ; 六价铬|7440-47-3|3|mg/kg ; 间,对-二甲苯|108-38-3|163|mg/kg"
    items = load_limits(own_table(tmp_path, 限值=lines)).items
    assert [item.cas for item in items] == ["18540-29-9", "108-38-3/106-42-3"]


@pytest.mark.parametrize(
    ("lines", "cell", "said"),
    [
        ("项目|限值|单位 ; 砷|六十|mg/kg", "B2", "cannot be read as a limit"),
        ("项目|限值 ; 砷|60", "B2", "has no unit"),
        ("项目|限值|单位 ; 砷|60|mg/kg ; 总砷|20|mg/kg", "B3", "another limit"),
        ("项目|第一类用地|第二类用地 ; 砷|20|60", "C1", "several columns"),
        ("项目|限值|单位|介质 ; 砷|60|mg/kg|月壤", "D2", "not one medium"),
        ("项目|结果 ; 砷|60", None, "No limits were found"),
    ],
)
def test_a_bad_table_is_refused_by_its_cell(tmp_path, lines, cell, said):
    with pytest.raises(compliance.RuleSetError, match=said) as refusal:
        load_limits(own_table(tmp_path, 限值=lines))
    assert [problem.cell for problem in refusal.value.problems] == [cell]


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_template_is_read_once_it_is_filled(vocqc, tmp_path, lang):
    path = tmp_path / "limits.xlsx"
    assert vocqc("template", "--limits", "-o", path, "--lang", lang).exit_code == 0
    book = openpyxl.load_workbook(path)
    book.worksheets[0].append(["苯系物", None, "2", "mg/L", "地下水", "5", "苯|甲苯"])
    book.save(path)
    (item,) = load_limits(path).items
    assert (item.limit, item.intervention, item.media) == (2, 5, ("groundwater",))
    assert item.members == ("71-43-2", "108-88-3")


@pytest.mark.parametrize(
    ("name", "source", "column"),
    [
        *((f"gb36600-{n}", "gb36600", f"screen_{n}") for n in "12"),
        *((f"gbt14848-{n}", "gbt14848", f"class_{n}") for n in "1234"),
        *((name, name, "limit") for name in ("gb3838", "gb5085.3")),
    ],
)
def test_every_shipped_figure_is_the_standards(shared, name, source, column):
    text = (shared / "standards" / f"{source}-limits.tsv").read_text("utf-8")
    rows, items = list(csv.DictReader(io.StringIO(text), delimiter="\t")), load_limits(name).items
    assert len(items) == len(rows)
    for row in rows:
        (item,) = (item for item in items if analyte_id(row["name"]) in item.ids)
        is_figure = row[column].replace(".", "").isdigit()
        assert item.limit == (float(row[column]) if is_figure else None), row["name"]
        higher = row.get(column.replace("screen", "intervene")) if source == "gb36600" else None
        assert item.intervention == (higher and float(higher))
        for unit in filter(None, row.get("unit", "mg/kg").split(" 或 ")):
            assert item.factor(unit) == 1
        numbers = set(filter(None, row["cas"].split(",")))
        assert not numbers or numbers == set(item.cas.split("/"))
        assert len(numbers) < 2 or numbers == set(item.members)


def test_another_basis_is_not_compared_and_sediment_is_only_for_reference(tmp_path, checked):
    source = tmp_path / "report.csv"
    # Class III allows 20.0 mg/L of nitrate as N, and 44 as NO3 is 9.9 as N.
    lines = [
        "样品编号,样品类型,检测项目,检测结果,单位",
        "W1,地下水,硝酸盐（以NO3计）,44,mg/L",
        "W2,地下水,硝酸盐（以N计）,21,mg/L",
        "W3,地下水,Nitrite as NO2,3,mg/L",
        "D1,沉积物,砷（以As计）,25,mg/kg",
    ]
    source.write_text("\n".join(lines), "utf-8")
    report = compliance.check(source, "stated", limits=CHOSEN, lang="zh").to_dict()
    assert {row["run"] for row in report["exceedances"]} == {"W2", "D1"}
    assert [row["cause"] for row in report["uncompared"]] == ["other_basis"] * 2
    assert "沉积物的比较结果仅供参考" in report["comparison"]["statement"]
    assert "仅供参考" not in checked.to_dict()["comparison"]["statement"]
