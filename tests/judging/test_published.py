"""Figures that come from outside this project: the standards' own tables, and example batches."""

import csv
import math
import re
from pathlib import Path

import pytest

import compliance
from simulation.edits import edited
from simulation.methods import known

SHARED = Path(__file__).parents[3] / "shared"
EXAMPLES = SHARED / "examples"
FORMS = sorted((EXAMPLES / "forms").glob("*"))
WORKBOOKS = sorted(EXAMPLES.glob("*.xlsx"))

pytestmark = pytest.mark.skipif(not SHARED.is_dir(), reason="the texts and examples are not here")


def text_of(standard):
    return (SHARED / "standards" / f"{standard}.txt").read_text(encoding="utf-8")


def values(report, rule):
    return dict(report.measures(rule).select("cas", "value").iter_rows())


def test_db50t679_table_c1():
    cells = [re.split(r" *\| *", line.strip("| \r")) for line in text_of("db50t679").split("\n")]
    rows = {
        known(row[0]).cas: [float(cell) for cell in row[1:]]
        for row in cells
        if len(row) == 9 and re.fullmatch(r"\d\.\d\d", row[1])
    }
    assert len(rows) == 19
    peaks = [{"run": "P*", "compound": cas, "amount": row[:5]} for cas, row in rows.items()]
    tables = edited("db50t679", {"batch": {"validation": True}, "peaks": peaks})

    report = compliance.check(tables, standard="db50t679")

    recoveries, rsds = values(report, "validation.recovery"), values(report, "validation.rsd")
    misprints = {known("o-xylene").cas: 4.6}
    for cas, (*_, mean, _, rsd) in rows.items():
        assert recoveries[cas] / 100 * 5 == pytest.approx(mean, abs=0.005), cas
        # The table divides by n, where a sample's deviation divides by n - 1. Three of its
        # figures (isobutanol, toluene, ethylbenzene) are rounded to the wrong neighbour.
        assert rsds[cas] / math.sqrt(5 / 4) == pytest.approx(misprints.get(cas, rsd), abs=0.065), (
            cas
        )


def test_sl393_table_4_puts_seven_compounds_outside_its_own_clause():
    errata = {"2-二氯甲苯": "2-氯甲苯", "四氯苯": "4-氯甲苯"}
    rows = re.findall(r"^(.+)\t4\.8\t(\S+)\t\S+\t(\S+)\s*$", text_of("sl393"), re.MULTILINE)
    assert len(rows) == 45
    peaks = [
        {
            "run": "P*",
            "compound": errata.get(name, name),
            # These seven steps have a mean of 0 and a standard deviation of 1.
            "amount": [float(mean) * (1 + step * float(rsd) / 100) for step in [-1, 1] * 3 + [0]],
        }
        for name, mean, rsd in rows
    ]
    case = {
        "batch": {"validation": True, "compounds": [peak["compound"] for peak in peaks]},
        "add": [{"run": f"P{n}", "like": "P1", "after": f"P{n - 1}"} for n in (6, 7)],
        "runs": [{"run": "P*", "level": 4.8}],
        "peaks": peaks,
    }

    findings = compliance.check(edited("sl393", case), standard="sl393").to_dict()["findings"]

    recovery = ["1,1-二氯乙烯", "反-1,2-二氯乙烯", "溴氯甲烷", "1,1-二氯丙烯", "苯", "DBCP"]
    assert {(f["rule"], f["cas"]) for f in findings if f["severity"] == "error"} == {
        *(("validation.recovery", known(name).cas) for name in recovery),
        ("validation.rsd", known("1,2,4-三氯苯").cas),
    }


def assert_as_expected(path, name):
    with (EXAMPLES / "expected.tsv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["file"] == name]
    report = compliance.check(path, standard=name.rpartition("-")[0]).to_dict()
    errors = [finding for finding in report["findings"] if finding["severity"] == "error"]
    expected = [{k: row[k] for k in ("rule", "run", "cas", "mz") if row[k]} for row in rows]
    expected = [row for row in expected if row]

    def fits(finding, row):
        return all(str(finding[key]) == value for key, value in row.items())

    assert report["verdict"] == rows[0]["verdict"]
    assert [row for row in expected if not any(fits(f, row) for f in errors)] == []
    assert [f for f in errors if not any(fits(f, row) for row in expected)] == []
    assert [f for f in report["findings"] if f["rule"].startswith("integrity.")] == []


@pytest.mark.parametrize("path", WORKBOOKS, ids=lambda path: path.name)
@pytest.mark.sampled
def test_example(path):
    assert_as_expected(path, path.name)


@pytest.mark.parametrize("path", FORMS, ids=lambda path: path.name)
@pytest.mark.sampled
def test_another_form_of_the_faulty_example(path):
    assert_as_expected(path, "hj642-faults.xlsx")
