import json
import shutil
from xml.etree import ElementTree

import polars as pl
import pytest
from rich.cells import cell_len

import compliance
from simulation import write_folder

HOSTILE = "=cmd()[/bold]<script>'; DROP TABLE runs;--\x1b[2J\n::error::x"


@pytest.fixture
def folder(tmp_path):
    return lambda tables: write_folder(tables, tmp_path / "batch")


def test_exit_codes(vocqc, simulated, folder, tmp_path):
    def code(tables, *options):
        return vocqc("check", folder(tables), "-s", "hj642", *options).exit_code

    warned = simulated().edit("results", "manual", "yes", run="CCV1", compound="苯")
    incomplete = simulated().edit("runs", "collected_at", None)
    assert code(warned) == 0
    assert code(warned, "--strict") == 1
    assert code(incomplete) == 3
    assert code(incomplete, "--allow-incomplete") == 0
    assert code(incomplete.scale("CCV1", "苯", 2), "--allow-incomplete") == 1


def test_bad_input_lists_every_problem_on_standard_error(vocqc, simulated, folder):
    tables = simulated().edit("runs", "mass", -2, run="S1").edit("runs", "moisture", 100, run="S2")
    tables.edit("results", "unit", "mg/m³", run="CAL1", compound="苯")
    result = vocqc("check", folder(tables), "-s", "hj642", "-f", "json")
    assert (result.exit_code, result.stdout) == (2, "")
    heading, *problems = result.stderr.splitlines()
    assert heading == "vocqc: cannot check: 3 problems."
    assert sorted(problem.split()[0] for problem in problems) == [
        "results.csv",
        "runs.csv",
        "runs.csv",
    ]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["-f", "pdf"], "pdf"),
        (["-f", "docx"], "--output report.docx"),
        (["-f", "json", "-f", "junit"], "place of its own"),
        (["-o", "report.doc"], "extension"),
        (["--as-of", "soon"], "not a time"),
        (["--encoding", "rot13"], "rot13"),
        (["--limits", "gb36600"], "gb36600-"),
        (["--waivers", "absent.yaml"], "absent.yaml"),
    ],
)
def test_bad_options(vocqc, demo, options, said):
    result = vocqc("check", demo / "hj642.xlsx", "-s", "hj642", *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr
    assert "fault of its own" not in result.stderr


def test_one_run_writes_several_formats(vocqc, demo, tmp_path):
    path = demo / "hj642-faults.xlsx"
    outputs = [part for name in ("a.json", "a.xml", "a.txt") for part in ("-o", tmp_path / name)]
    result = vocqc("check", path, "-s", "hj642", "-f", "github", *outputs)
    assert result.exit_code == 1
    assert sum(line.startswith("::error file=") for line in result.stdout.splitlines()) == 5
    assert (
        json.loads((tmp_path / "a.json").read_bytes()) == compliance.check(path, "hj642").to_dict()
    )
    suites = ElementTree.parse(tmp_path / "a.xml").getroot()
    assert (suites.get("failures"), suites.get("skipped")) == ("5", None)
    whole = (tmp_path / "a.txt").read_text("utf-8")
    assert whole.startswith("FAIL  5 errors") and "BFB ion abundances" in whole


def test_no_output_replaces_an_input(vocqc, demo, tmp_path):
    path = shutil.copy(demo / "hj642.xlsx", tmp_path / "batch.xlsx")
    result = vocqc(
        "check", path, "-s", "hj642", "-o", tmp_path / "a.json", "-o", tmp_path / "." / "batch.xlsx"
    )
    assert result.exit_code == 2
    assert path.read_bytes() == (demo / "hj642.xlsx").read_bytes()
    assert list(tmp_path.iterdir()) == [path]


def test_a_failed_write_leaves_the_old_file(vocqc, demo, tmp_path, monkeypatch):
    def half(assessment):
        yield b"{"
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("compliance.renderers.json_report.render_json", half)
    (target := tmp_path / "a.json").write_text("old")
    assert vocqc("check", demo / "hj642.xlsx", "-s", "hj642", "-o", target).exit_code == 2
    assert (list(tmp_path.iterdir()), target.read_text()) == ([target], "old")


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_terminal_report_fits_80_columns(vocqc, demo, lang):
    lines = vocqc(
        "check", demo / "hj642-faults.xlsx", "-s", "hj642", "--lang", lang
    ).stdout.splitlines()
    assert lines.count(lines[0]) == 1 and "--verbose" in lines[-1] + lines[-2]
    assert not any("BFB" in line for line in lines)
    assert lines[0].startswith({"en": "FAIL", "zh": "不合格"}[lang])
    assert max(map(cell_len, lines)) <= 80


def test_one_bad_internal_standard_is_one_paragraph(vocqc, simulated, folder):
    tables = simulated("sl393", compounds=None).scale("S2", "氟代苯", 0.4)
    report = compliance.check(tables, "sl393").to_dict()
    assert sum(finding["severity"] == "error" for finding in report["findings"]) > 40
    shown = vocqc("check", folder(tables), "-s", "sl393").stdout
    assert [line for line in shown.splitlines() if line.startswith("ERROR")] == [
        "ERROR Internal standard Fluorobenzene in S2  istd.area, clause 10.4"
    ]


def test_github_gets_ten_annotations_of_a_level_and_the_rest_as_plain_lines(
    vocqc, simulated, folder
):
    tables = simulated(samples=12).edit("runs", "storage_temperature", 9, type="sample")
    path = folder(
        tables.scale("S3", "甲苯-d8", 0.5).edit("results", "result", "999", run="S9", compound="苯")
    )
    lines = vocqc("check", path, "-s", "hj642", "-f", "github").stdout.splitlines()
    shown = [line for line in lines if line.startswith("::error")]
    plain = [line for line in lines if line.startswith("error: storage.temperature")]
    assert (len(shown), len(plain)) == (10, 4) and "4 more" in lines[-1]
    assert any("result.value" in line for line in shown)


def test_a_hostile_name_stays_text(vocqc, simulated, folder):
    tables = simulated().scale("S2", "甲苯-d8", 0.5)
    for table in ("runs", "results", "ions"):
        tables.edit(table, "run", HOSTILE, run="S2")
    path = folder(tables)
    shown = {
        name: vocqc("check", path, "-s", "hj642", "-f", name).stdout
        for name in ("text", "json", "junit", "github")
    }
    (finding,) = json.loads(shown["json"])["findings"]
    assert finding["run"].startswith("=cmd()[/bold]<script>'; DROP TABLE runs;--")
    assert "=cmd()[/bold]<script>" in shown["text"]
    assert "<script>" in ElementTree.fromstring(shown["junit"]).find(".//failure").get("message")
    assert [line.split()[0] for line in shown["github"].splitlines()] == ["::error", "::notice"]
    assert not any("\x1b" in text for text in shown.values())


def test_junit_has_a_case_per_rule_and_batch(vocqc, simulated, folder):
    first = simulated().scale("CCV1", "苯", 2)
    second = simulated(batch="B2", instrument="GCMS-2", prefix="b").edit(
        "runs", "collected_at", None
    )
    tables = {
        name: pl.concat([first[name], second[name]], how="vertical_relaxed") for name in first
    }
    suites = ElementTree.fromstring(
        vocqc("check", folder(tables), "-s", "hj642", "-f", "junit").stdout
    )
    outcomes = {
        (case.get("classname"), case.get("name")): [c.tag for c in case]
        for case in suites.iter("testcase")
    }
    assert len(outcomes) == 2 * len(compliance.check(first, "hj642").to_dict()["rules"])
    assert [outcomes[f"hj642.{b}", "ccv.recovery"] for b in ("B1", "B2")] == [["failure"], []]
    assert [outcomes[f"hj642.{b}", "holding.time"] for b in ("B1", "B2")] == [[], ["skipped"]]


@pytest.mark.parametrize("name", ["text", "json", "junit", "github", "html"])
def test_every_report_says_that_the_draft_is_one(vocqc, demo, name):
    shown = vocqc("check", demo / "hj759-draft.xlsx", "-s", "hj759-draft", "-f", name).stdout
    assert "limits of an undated draft" in shown


@pytest.mark.parametrize("target", ["tables", "tables.xlsx"])
def test_converting_keeps_the_findings(vocqc, demo, tmp_path, target):
    def findings(path):
        return [f | {"source": None} for f in compliance.check(path, "hj642").to_dict()["findings"]]

    assert vocqc("convert", demo / "hj642-faults.xlsx", "-o", tmp_path / target).exit_code == 0
    assert findings(tmp_path / target) == findings(demo / "hj642-faults.xlsx")
