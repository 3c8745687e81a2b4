"""The simulator and the checker share no arithmetic, so each is a test of the other."""

from pathlib import Path

import polars as pl
import pytest
from python_calamine import CalamineWorkbook

import compliance
from simulation import archive, simulate, write_folder, write_workbook
from simulation.demo import DEMOS, demos
from simulation.site_report import write_site_report
from tests.sampling import shipped, standards

DEMO = Path(__file__).parents[2] / "fixtures" / "demo"


def check(source, standard="hj642"):
    return compliance.check(source, standard=standard).to_dict()


def sheets(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_the_demo_files_are_up_to_date(tmp_path):
    for name, tables in demos().items():
        fresh = write_workbook(tables, tmp_path / f"{name}.xlsx")
        assert sheets(DEMO / fresh.name) == sheets(fresh), "run python -m simulation"
    fresh = write_site_report(tmp_path / "site-report.xlsx")
    assert sheets(DEMO / fresh.name) == sheets(fresh), "run python -m simulation"


def test_the_site_report_has_what_was_planted_in_it():
    limits = ["gb36600-1", "gbt14848-3"]
    report = compliance.check(DEMO / "site-report.xlsx", limits=limits).to_dict()
    assert sorted((row["run"], row["value"], row["limit"]) for row in report["exceedances"]) == [
        ("GW25-03", 27.4, 10),
        ("GW25-03", 362 + 188, 500),
        ("TR25-004", 46.2, 20),
        ("TR25-023", 6.1, 0.55),
        ("TR25-023", 1850, 1000),
    ]
    doubted = [row for row in report["exceedances"] if row["status"] == "reanalyse"]
    assert [(row["run"], row["compound"]) for row in doubted] == [("TR25-023", "苯")]
    assert all(row["qc_judged"] for row in report["exceedances"])
    assert (report["comparison"]["samples"], report["comparison"]["items"]) == (60, 45 + 13)
    assert [row["compound"] for row in report["uncompared"]] == ["pH值"]
    errors = [row["run"] for row in report["findings"] if row["severity"] == "error"]
    assert (sorted(errors), report["reading"]["unread"]) == (["TR25-023", "TR25-038-DUP"], 0)


@pytest.mark.parametrize("standard", shipped(name for name in DEMOS if name != "hj605"))
@pytest.mark.sampled
def test_a_demo_has_no_finding_and_evaluates_every_rule(standard):
    report = check(DEMO / f"{standard}.xlsx", standard)
    assert (report["verdict"], report["findings"]) == ("pass", [])
    assert [rule["id"] for rule in report["rules"] if rule["status"] == "not_evaluated"] == []


def test_the_faulty_demo_has_its_five_faults():
    findings = check(DEMO / "hj642-faults.xlsx")["findings"]
    assert sorted((f["run"], f["rule"], f["severity"], f["cas"]) for f in findings) == [
        ("CCV1", "ccv.recovery", "error", "75-01-4"),
        ("LB1", "blank.level", "error", "75-09-2"),
        ("S2", "surrogate.recovery", "error", "460-00-4"),
        ("S4", "result.value", "error", "108-88-3"),
        ("S5", "holding.time", "error", None),
    ]


@pytest.mark.parametrize("standard", standards("hj642"))
def test_a_long_batch_complies(standard):
    report = check(simulate(standard, samples=45, noise=standard != "hj642", seed=7), standard)
    assert (report["verdict"], report["findings"]) == ("pass", [])


def test_the_seed_decides_the_noise():
    first, again, other = (simulate(seed=seed)["results"] for seed in (1, 1, 2))
    assert first.equals(again)
    assert not first.equals(other)


def test_an_archive_fails_where_it_was_told_to(tmp_path):
    tables = archive(12_000, failing=0.1)
    report = compliance.check(write_folder(tables, tmp_path), standard="hj642").to_dict()
    assert tables["runs"].select(pl.col("batch", "instrument").n_unique()).row(0) == (10, 4)
    assert {finding["rule"] for finding in report["findings"]} == {"result.value"}
    assert len(report["findings"]) == pytest.approx(1200, rel=0.1)
