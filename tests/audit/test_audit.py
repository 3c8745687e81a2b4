import json
from datetime import datetime, timedelta

import duckdb
import jsonschema
import polars as pl
import pytest
from referencing import Registry, Resource

import compliance
from compliance.audit import parallel_reading
from simulation import write_folder, write_workbook


@pytest.fixture(scope="module")
def day(simulated):
    def make(number, **options):
        start = datetime(2025, 3, 1, 8) + timedelta(days=number)
        return simulated(**{"noise": True, "seed": number, "start": start} | options)

    return make


@pytest.fixture(scope="module")
def archive(day, tmp_path_factory):
    tree = tmp_path_factory.mktemp("档案")
    write_workbook(day(1), tree / "三月" / "good.xlsx")
    write_workbook(
        day(2).scale("CCV1", "苯", 2).scale("CCV1", "甲苯", 2), tree / "三月" / "bad.xlsx"
    )
    write_folder(day(3, instrument="GCMS-2").scale("CCV1", "苯", 2), tree / "folder")
    write_workbook(day(4).edit("runs", "collected_at", None), tree / "gaps.xlsx")
    (tree / "broken.xlsx").write_bytes(b"PK\x03\x04 not a workbook")
    return tree


def audit(vocqc, *arguments):
    result = vocqc("audit", *arguments, "-s", "hj642", "-f", "json")
    return result.exit_code, json.loads(result.stdout)


def test_each_submission_gets_its_own_verdict(root, vocqc, archive):
    code, report = audit(vocqc, archive)
    assert (code, report["verdict"]) == (1, "fail")
    assert {
        s["name"]: (s["verdict"], [b["verdict"] for b in s["batches"]])
        for s in report["submissions"]
    } == {
        "broken.xlsx": ("unreadable", []),
        "folder": ("fail", ["fail"]),
        "gaps.xlsx": ("incomplete", ["incomplete"]),
        "三月/bad.xlsx": ("fail", ["fail"]),
        "三月/good.xlsx": ("pass", ["pass"]),
    }
    assert {
        by: [tuple(row.values()) for row in rows] for by, rows in report["commonest"].items()
    } == {
        "rule": [("ccv.recovery", 3, 2)],
        "compound": [("苯", 2, 2), ("甲苯", 1, 1)],
        "instrument": [("GCMS-1", 2, 1), ("GCMS-2", 1, 1)],
    }
    schemas = {
        name: json.loads((root / "schemas" / name).read_text("utf-8"))
        for name in ("report.schema.json", "audit.schema.json")
    }
    registry = Registry().with_resources(
        (name, Resource.from_contents(s)) for name, s in schemas.items()
    )
    jsonschema.validate(report, schemas["audit.schema.json"], registry=registry)


def test_an_audit_finds_what_a_check_finds(vocqc, archive):
    audited = [
        f for f in audit(vocqc, archive)[1]["findings"] if f.pop("submission") == "三月/bad.xlsx"
    ]
    assert audited == compliance.check(archive / "三月" / "bad.xlsx", "hj642").to_dict()["findings"]


def test_processes_read_what_threads_read(vocqc, archive, monkeypatch):
    in_threads = audit(vocqc, archive)
    monkeypatch.setattr(parallel_reading, "_WORTH_PROCESSES", 2)
    assert audit(vocqc, archive, "--jobs", 2) == in_threads


def test_an_unreadable_file_never_passes(vocqc, archive):
    paths = (archive / "三月" / "good.xlsx", archive / "broken.xlsx")
    result = vocqc("audit", *paths, "-s", "hj642", "--allow-incomplete")
    assert result.exit_code == 3
    assert "UNREADABLE  broken.xlsx" in result.stdout
    assert vocqc("audit", paths[1], "-s", "hj642").exit_code == 2


def test_areas_that_repeat_across_submissions(vocqc, day, tmp_path):
    first, second = day(1), day(2)
    copied = first["results"].filter(run="S1").with_columns(run=pl.lit("S2"))
    second["results"] = pl.concat([second["results"].filter(pl.col("run") != "S2"), copied])
    write_workbook(first, tmp_path / "a.xlsx")
    write_workbook(second, tmp_path / "b.xlsx")
    (finding,) = (
        f for f in audit(vocqc, tmp_path)[1]["findings"] if f["rule"].startswith("integrity")
    )
    assert (finding["submission"], finding["run"], finding["severity"]) == (
        "b.xlsx",
        "S2",
        "warning",
    )
    assert finding["message"].endswith("exactly those of S1 (a.xlsx).")


def test_one_curve_filed_with_two_batches_is_ordinary(vocqc, day, tmp_path):
    first, second = day(1), day(2)
    for name in ("runs", "results", "ions"):
        curve = pl.col("run").str.starts_with("CAL")
        second[name] = pl.concat([first[name].filter(curve), second[name].filter(~curve)])
    write_workbook(first, tmp_path / "a.xlsx")
    write_workbook(second, tmp_path / "b.xlsx")
    assert [
        f for f in audit(vocqc, tmp_path)[1]["findings"] if f["rule"].startswith("integrity")
    ] == []


def test_one_instrument_cannot_run_two_submissions_at_once(vocqc, day, tmp_path):
    write_workbook(day(1), tmp_path / "a.xlsx")
    write_workbook(day(1, seed=9), tmp_path / "b.xlsx")
    write_workbook(day(1, seed=8, instrument="GCMS-2"), tmp_path / "c.xlsx")
    findings = audit(vocqc, tmp_path)[1]["findings"]
    assert {(f["submission"], f["rule"]) for f in findings} == {("b.xlsx", "integrity.overlap")}


def test_the_export_answers_sql(vocqc, archive, tmp_path):
    audit(vocqc, archive, "--export", tmp_path / "audit.duckdb")
    with duckdb.connect(tmp_path / "audit.duckdb", read_only=True) as database:
        failed = database.sql("""
            SELECT DISTINCT m.submission, f.cell IS NOT NULL, r.area > 0
            FROM measures m
            JOIN findings f USING (submission, rule, run, compound)
            JOIN results r USING (submission, run, compound)
            WHERE m.rule = 'ccv.recovery' AND m.value > 150 ORDER BY 1""").fetchall()
        assert failed == [("folder", True, True), ("三月/bad.xlsx", True, True)]
        assert database.sql("SELECT count(*) FROM submissions").fetchall() == [(5,)]


def test_an_exported_check_can_be_checked_again(vocqc, demo, tmp_path):
    vocqc("check", demo / "hj642-faults.xlsx", "-s", "hj642", "--export", tmp_path / "a.duckdb")
    again = compliance.check(tmp_path / "a.duckdb", "hj642").to_dict()["findings"]
    first = compliance.check(demo / "hj642-faults.xlsx", "hj642").to_dict()["findings"]
    assert [f["message"] for f in again] == [f["message"] for f in first]
