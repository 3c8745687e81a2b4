"""Public files of real laboratories, against the figures that their own sheets hold."""

import json
import re

import duckdb
import openpyxl
import pytest
import xlrd

import compliance
from compliance.chemistry.registry import resolve

DAYS = ("231205", "240201", "241010")
PFAS = {
    "PFBA": "375-22-4", "PFPeA": "2706-90-3", "PFBS": "375-73-5", "PFHxA": "307-24-4",
    "PFHpA": "375-85-9", "PFHxS": "355-46-4", "PFOA": "335-67-1", "PFDA": "335-76-2",
    "PFNA": "375-95-1", "PFOS": "1763-23-1",
}  # fmt: skip


@pytest.fixture(scope="module")
def audited(shared, root, vocqc, tmp_path_factory):
    """The audit's JSON, and its measures by workbook."""
    export = tmp_path_factory.mktemp("audit") / "audit.duckdb"
    result = vocqc(
        "audit", *(shared / f"exports/chromeleon-{day}.xlsx" for day in DAYS), "--jobs", 1,
        "--standard", "epa8260d", "--map", root / "fixtures/maps/chromeleon-8260.yaml",
        "--format", "json", "--export", export,
    )  # fmt: skip
    with duckdb.connect(str(export), read_only=True) as database:
        rows = database.sql("SELECT submission, rule, run, cas, mz, value FROM measures").fetchall()
    measures = {day: [row[1:] for row in rows if day in row[0]] for day in DAYS}
    return json.loads(result.stdout), measures


def sheets_of(path):
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    return {sheet.title: list(sheet.iter_rows(max_row=100, values_only=True)) for sheet in book}


def under(rows, *headings):
    """Row by row, the cells in the last column that has each heading."""
    places = {str(cell).strip(): n for row in rows[:5] for n, cell in enumerate(row)}
    return [[row[places[heading]] for heading in headings] for row in rows]


def is_number(cell):
    return isinstance(cell, int | float)


def cas_of(name):
    return resolve(re.sub(r"\s*\[SS\d\]", "", name)).cas


@pytest.mark.parametrize("day", DAYS)
def test_checks_and_tunes_equal_the_analysts_formulas(shared, audited, day):
    sheets, measures = sheets_of(shared / f"exports/chromeleon-{day}.xlsx"), audited[1][day]

    (check,) = (name for name in sheets if name.startswith("CCV"))
    stated = {
        cas_of(name): percent
        for name, percent in under(sheets[check], "Peak Name", "% of TV")
        if is_number(percent) and "[IS" not in name
    }
    rules = ("ccv.recovery", "ccv.surrogates")
    found = {cas: value for rule, _, cas, _, value in measures if rule in rules}
    assert len(stated) == 81
    assert found == pytest.approx(stated, rel=1e-9)

    # The sheet's lookup gives #N/A where the spectrum has no m/z 173.
    stated = {
        int(ratio.split("/")[0]): percent if is_number(percent) else 0
        for ratio, percent in under(sheets["BFB"], "Check", "Actual (%)")
        if re.fullmatch(r"\d+/\d+", str(ratio))
    }
    found = {mz: value for rule, _, _, mz, value in measures if rule == "tune.abundance"}
    assert len(stated) == 7
    assert found == pytest.approx(stated, rel=1e-9)


def test_each_workbook_has_a_verdict_and_only_errors_that_its_sheets_bear_out(audited):
    report = audited[0]
    verdicts = {entry["name"][-11:-5]: entry["verdict"] for entry in report["submissions"]}
    assert verdicts == {"231205": "fail", "240201": "incomplete", "241010": "fail"}
    errors = [
        (finding["submission"][-11:-5], finding["rule"], finding["compound"], finding["value"])
        for finding in report["findings"]
        if finding["severity"] == "error"
    ]
    assert sorted(errors, key=str) == [
        # One blank for 28 samples, and quadratics whose own count of points is short.
        ("231205", "blank.frequency", None, 1),
        ("231205", "calibration.levels", "Bromomethane", 5),
        *(
            ("241010", "blank.level", "Acetone", pytest.approx(x, abs=1e-4))
            for x in (3.6436, 4.1417, 4.3602)
        ),
        ("241010", "calibration.levels", "2-Butanone", 5),
        ("241010", "calibration.levels", "2-Nitropropane", 4),
        ("241010", "calibration.levels", "Methacrylonitrile", 5),
        ("241010", "calibration.levels", "Nitrobenzene", 4),
    ]


def test_pooled_standards_give_xcaliburs_r2_and_amounts(shared, tmp_path):
    path, rule_set = shared / "exports/xcalibur-long.xls", tmp_path / "pfas.yaml"
    compounds = {name: {"cas": cas} for name, cas in PFAS.items()}
    rule_set.write_text(json.dumps({"extends": "epa8260d", "compounds": compounds}))
    report = compliance.check(path, rule_set)

    book = xlrd.open_workbook(path)
    sheets = {name: book.sheet_by_name(name) for name in PFAS}
    stated = {
        name: float(sheet.cell_value(2, sheet.row_values(1).index("Equation")).split("=")[-1])
        for name, sheet in sheets.items()
    }
    fits = report.measures("calibration.fit").drop_nulls("value")
    assert {name: round(r2, 4) for name, r2 in fits["compound", "value"].rows()} == stated

    # Each amount is recomputed from the areas, and differs from Xcalibur's by this many per cent.
    compared = report.measures("result.value").filter(type="sample").drop_nulls(["value", "cas"])
    differences = {
        (run, name): value for run, name, value in compared["run", "compound", "value"].rows()
    }
    above_lowest = {
        (row[0], name)
        for name, sheet in sheets.items()
        for row in map(sheet.row_values, range(5, sheet.nrows))
        if row[1] == "Unknown Sample" and row[0] not in ("MB_01", "TB_01")
        if is_number(row[5]) and row[5] / row[sheet.row_values(4).index("Dilution Factor")] >= 5
    }
    assert set(differences) == above_lowest
    assert max(differences.values()) < 1e-6
    findings = report.to_dict()["findings"]
    assert {f["compound"] for f in findings if f["rule"].startswith("calibration.")}.isdisjoint(
        PFAS
    )


@pytest.mark.parametrize("name", ["lims-water.csv", "lims-water-diluted.csv"])
def test_a_lims_deliverable_fails_only_on_its_blank_before_the_check(shared, root, name):
    path, own_map = shared / "exports" / name, root / "fixtures/maps/water-lims.yaml"
    report = compliance.check(path, "epa8260d", map=own_map).to_dict()
    assert [f["rule"] for f in report["findings"] if f["severity"] == "error"] == [
        "blank.frequency"
    ] * 2
    statuses = {rule["id"]: rule["status"] for rule in report["rules"]}
    assert (
        statuses["stated.figure"] == statuses["blank.level"] == statuses["ccv.recovery"] == "pass"
    )
