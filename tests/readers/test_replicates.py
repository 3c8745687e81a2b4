"""Records of method verification, with invented figures. The statistics are worked out here."""

import json
import statistics
import zipfile

import jsonschema
import openpyxl
import pytest

import compliance
from compliance.readers import ReadOptions, read

T6 = 3.142668  # Student's t, one-sided at 99 %, for six degrees of freedom.
BENZENE = [4.8, 5.1, 5.3, 4.6, 5.0, 5.4, 4.7]
TOLUENE = [3.9, 6.4, 5.2, 3.1, 6.8, 4.4, 5.9]
HIGH = [48.0, 51.5, 49.2, 52.3, 47.1, 50.4, 53.0]
COUNT = [f"第{n}次" for n in range(1, 8)]


def workbook(path, **sheets):
    """A cell that holds `<` or `^` is merged with the one to its left or above it."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet, corners, ranges = book.create_sheet(name), {}, {}
        for r, row in enumerate(rows, 1):
            for c, value in enumerate(row, 1):
                corner = {"<": corners.get((r, c - 1)), "^": corners.get((r - 1, c))}.get(value)
                corners[r, c] = corner or (r, c)
                if corner:
                    ranges[corner] = r, c
                else:
                    sheet.cell(r, c, value)
        for (top, left), (bottom, right) in ranges.items():
            sheet.merge_cells(None, top, left, bottom, right)
    book.save(path)
    return path


def down(*columns, lead=()):
    return [[*lead, n, *values] for n, values in enumerate(zip(*columns, strict=True), 1)]


LAYOUTS = {
    "across": [
        ["方法检出限测定记录", *"<" * 8],
        ["单位：μg/kg"],
        ["序号", "化合物", "加标浓度", *COUNT, "平均值", "标准偏差", "t值", "检出限", "测定下限"],
        [1, "苯", 5, *BENZENE, 4.99, 0.3, 3.143, 1.0, 4.0],
        [2, "甲苯", 5, *TOLUENE, 5.1, 1.36, 3.143, 4.3, 17.2],
        ["分析人：", None, None, "分析日期：2025-03-01"],
    ],
    "across, under two header rows": [
        ["表1 检出限试验（加标量 5.0 μg/kg，取样量 2 g）"],
        ["目标物", "测定值（μg/kg）", *"<" * 6, "RSD(%)"],
        ["^", *range(1, 8), "^"],
        ["苯", *BENZENE, 6.1],
        ["甲苯", *TOLUENE, 26.7],
    ],
    "bare": [
        ["项目", "加标量(μg/kg)", *(f"第{n}次" for n in "一二三四五六七")],
        ["苯", 5, *BENZENE],
        ["甲苯", 5, *TOLUENE],
    ],
    "down": [
        ["方法检出限、测定下限测试数据表"],
        ["平行样品编号", "<", "苯", "甲苯", "备注"],
        ["测定结果（μg/kg）", 1, BENZENE[0], TOLUENE[0]],
        *down(BENZENE, TOLUENE, lead=["^"])[1:],
        ["加标浓度（μg/kg）", "<", 5, 5],
        ["平均值（μg/kg）", "<", 4.99, 5.1],
        ["标准偏差 S", "<", 0.3, 1.36],
        ["t值", "<", 3.143, 3.143],
        ["检出限（μg/kg）", "<", 1.0, 4.3],
    ],
    "down, a table for each compound": [
        row
        for name, values in (("苯", BENZENE), ("甲苯", TOLUENE))
        for row in (
            [f"{name}的方法检出限"],
            ["加标浓度：5 μg/kg"],
            ["测定次数", "测定值(μg/kg)"],
            *zip(COUNT, values, strict=True),
            ["平均值", 5],
            ["标准偏差", 0.5],
            [],
        )
    ],
    "down, one compound under another": [
        ["化合物", "加标量(μg/kg)", "测定次数", "测定值(μg/kg)", "标准偏差"],
        *(
            [name, 5, count, value, 0.3] if count == COUNT[0] else ["^", "^", count, value, "^"]
            for name, values in (("苯", BENZENE), ("甲苯", TOLUENE))
            for count, value in zip(COUNT, values, strict=True)
        ),
    ],
    "in English": [
        ["MDL study"],
        ["Analyte", "Units", "Spike level", *(f"Rep {n}" for n in range(1, 8)), "Mean", "SD"],
        ["苯", "μg/kg", 5, *BENZENE, 4.99, 0.3],
        ["甲苯", "μg/kg", 5, *TOLUENE, 5.1, 1.36],
    ],
}


def series_in(path):
    """Each compound's figures as read, with their run's type, unit and nominal."""
    reading = read([path], ReadOptions(medium="soil"))
    runs = [row for b in reading.blocks if b.table == "runs" for row in b.frame.to_dicts()]
    types = {row["run"]: row.get("type") for row in runs}
    found = {}
    for block in (block for block in reading.blocks if block.table == "results"):
        for row in block.frame.to_dicts():
            key = row["compound"], types.get(row["run"]), block.units.get("result")
            amount = (row.get("nominal") or "0").split()[0]
            found.setdefault((*key, float(amount)), []).append(float(row["result"]))
    return found, reading.account.questions


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_series(tmp_path, layout):
    assert series_in(workbook(tmp_path / "v.xlsx", Sheet1=LAYOUTS[layout])) == (
        {("苯", "mdl", "μg/kg", 5): BENZENE, ("甲苯", "mdl", "μg/kg", 5): TOLUENE},
        (),
    )


@pytest.mark.parametrize(
    "rows",
    [
        [
            ["检出限及精密度"],
            ["化合物", "加标浓度(μg/kg)", *COUNT, "RSD"],
            ["苯", 5, *BENZENE, 6.1],
            ["^", 50, *HIGH, 4.4],
        ],
        [
            ["苯 检出限和精密度"],
            ["平行号", "浓度1（5 μg/kg）", "浓度2（50 μg/kg）"],
            *down(BENZENE, HIGH),
            ["相对标准偏差(%)", 6.1, 4.4],
            ["单位：μg/kg"],
        ],
        [
            ["化合物", "低浓度 5 μg/kg", *"<" * 7, "高浓度 50 μg/kg", *"<" * 7],
            ["^", *COUNT, "SD", *COUNT, "SD"],
            ["苯", *BENZENE, 6.1, *HIGH, 4.4],
        ],
    ],
)
def test_only_the_lowest_level_is_for_the_mdl(tmp_path, rows):
    assert series_in(workbook(tmp_path / "v.xlsx", Sheet1=rows)) == (
        {("苯", "mdl", "μg/kg", 5): BENZENE, ("苯", "precision", "μg/kg", 50): HIGH},
        (),
    )


@pytest.mark.parametrize(
    "rows",
    [
        [["点位", "项目", *COUNT[:4], "平均值", "检出限"], ["G1", "苯", *BENZENE[:4], 5, 0.3]],
        [["化合物", 1, 2, 3, 4, 5, "平均RRF", "RSD"], ["苯", *BENZENE[:5], 5, 6.1]],
        [["精密度"], ["序号", "样品编号", "苯"], *down(["S1", "S2", "S3"], BENZENE[:3])],
        [
            ["方法验证"],
            ["序号", "化合物", "检出限", "RSD"],
            *down(["苯", "甲苯", "乙苯"], *[HIGH[:3]] * 2),
        ],
    ],
)
def test_other_things_are_counted_too(tmp_path, rows):
    reading = read([workbook(tmp_path / "v.xlsx", Sheet1=rows)], ReadOptions())
    assert [note for note in reading.notes if "replicates" in note.message.key] == []


def test_a_file_of_nothing_else_gives_the_table_in_every_format(tmp_path, vocqc, root):
    precision = [
        ["精密度和正确度（μg/kg）"],
        ["平行号", "<", "苯", "<", "乙苯"],
        ["^", "^", "样品", "加标样品", "加标样品"],
        *down(BENZENE[:6], HIGH[:6], [*HIGH[:5], "ND"], lead=["测定结果"]),
        ["加标量", "<", None, 50, 50],
    ]
    path = workbook(tmp_path / "v.xlsx", 检出限=LAYOUTS["across"], 精密度=precision)
    report = compliance.check(path, "hj642").to_dict()
    schema = (root / "schemas" / "report.schema.json").read_text("utf-8")
    jsonschema.validate(report, json.loads(schema))
    benzene, toluene, spiked, lost = report["replicates"]
    for row, values in ((benzene, BENZENE), (toluene, TOLUENE)):
        mean, s = statistics.mean(values), statistics.stdev(values)
        expected = {"n": 7, "mean": mean, "s": s, "rsd": 100 * s / mean, "recovery": 20 * mean}
        expected |= {"mdl": T6 * s, "loq": 4 * T6 * s}
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-6)
    gain = statistics.mean(HIGH[:6]) - statistics.mean(BENZENE[:6])
    assert (spiked["n"], spiked["mdl"], spiked["recovery"]) == (6, None, pytest.approx(2 * gain))
    assert (lost["compound"], lost["mean"], lost["s"]) == ("乙苯", None, None)
    # HJ 642 has MDLs of 1.6 for benzene and 2.0 for toluene.
    (finding,) = report["findings"]
    assert (finding["severity"], finding["compound"]) == ("warning", "甲苯")
    assert finding["value"] == pytest.approx(T6 * statistics.stdev(TOLUENE), rel=1e-6)
    assert report["reading"]["unread"] == 0

    outputs = [tmp_path / f"report.{kind}" for kind in ("html", "docx", "xlsx")]
    vocqc("check", path, "-s", "hj642", *(a for o in outputs for a in ("-o", o)))
    shown = vocqc("check", path, "-s", "hj642").stdout
    book = openpyxl.load_workbook(outputs[2])
    texts = [shown, outputs[0].read_text("utf-8")]
    texts.append(zipfile.ZipFile(outputs[1]).read("word/document.xml").decode())
    texts.append(" ".join(str(c.value) for row in book.worksheets[0].rows for c in row))
    assert [all(figure in text for figure in ("0.95", "17.1")) for text in texts] == [True] * 4


def test_replicates_beside_a_batch_leave_it_as_it_was(tmp_path, demo):
    path = workbook(tmp_path / "v.xlsx", Sheet1=LAYOUTS["across"][:4])
    report = compliance.check([demo / "hj642.xlsx", path], "hj642").to_dict()
    assert (report["verdict"], report["findings"]) == ("pass", [])
    assert [row["compound"] for row in report["replicates"]] == ["苯"]


@pytest.mark.parametrize("standard", ["hj642", "stated"])
def test_stated_statistics_are_compared_with_the_recomputed_ones(tmp_path, standard):
    # In µg/kg, BENZENE has a mean of 4.986, s 0.302, RSD 6.06 % and MDL 0.950, or 1 rounded up.
    values = [f"{value / 1000:.4f}" for value in BENZENE]
    rows = [
        ["方法检出限（mg/kg）"],
        ["化合物", *COUNT, "平均值", "标准偏差", "RSD(%)", "检出限", "标准检出限"],
        ["苯", *values, "0.0050", "0.00030", "6.1", "0.001", "0.0016"],
        ["甲苯", *values, "0.0053", "0.00020", "9.1", "0.0005", "0.0020"],
    ]
    report = compliance.check(workbook(tmp_path / "v.xlsx", Sheet1=rows), standard).to_dict()
    found = [each for each in report["findings"] if each["rule"] == "validation.stated"]
    assert sorted(each["source"]["cell"] for each in found) == ["I4", "J4", "K4", "L4"]
    assert report["reading"]["unread"] == 0
