"""What was not read bars a pass, and every output says so. All batches are simulated."""

import json
from dataclasses import replace
from datetime import datetime
from xml.etree import ElementTree

import docx
import duckdb
import jsonschema
import openpyxl
import polars as pl
import pytest
from referencing import Registry, Resource

import compliance
from compliance import submissions
from compliance.api.checking import assess
from compliance.api.request import Request
from compliance.common.errors import Remark
from compliance.common.i18n import Message, Worded
from compliance.readers.ledger import Account, Question
from compliance.renderers.formats import render
from compliance.renderers.listings.document import Room, describe
from simulation import write_workbook

STRAY = pl.DataFrame({"苯": ["甲苯"], "5": [7]})
CHOICES = (Worded({"en": "a result", "zh": "检测结果"}), Worded({"en": "an MDL", "zh": "检出限"}))
HOSTILE = "=cmd()[/bold]<script>'; DROP TABLE runs;--\x1b[2J\n::error::x"


def question(text="What is 5?", cell="B1", **more):
    remark = Remark(Message("common.plain", text=text), "a.xlsx", "extra", cell)
    return Question(remark, CHOICES, **{"cells": 4} | more)


def account(*questions):
    return Account(900, 70, {"text": 6, "unused": 20}, questions)


def words(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def clean(simulated, tmp_path_factory):
    return write_workbook(simulated(), tmp_path_factory.mktemp("clean") / "a.xlsx")


@pytest.fixture(scope="module")
def stray(simulated, tmp_path_factory):
    tables = simulated() | {"extra": STRAY}
    return write_workbook(tables, tmp_path_factory.mktemp("stray") / "a.xlsx")


@pytest.fixture(scope="module")
def archive(simulated, tmp_path_factory):
    tree = tmp_path_factory.mktemp("archive")
    for day, (name, more) in enumerate({"good": {}, "stray": {"extra": STRAY}}.items(), 1):
        tables = simulated(noise=True, seed=day, start=datetime(2025, 3, day, 8))
        write_workbook(tables | more, tree / f"{name}.xlsx")
    return tree


@pytest.fixture
def ledger(monkeypatch):
    """Gives whatever is read next the account of these questions."""
    build = submissions.build

    def give(*questions):
        def built(*arguments):
            return replace(build(*arguments), account=account(*questions))

        monkeypatch.setattr(submissions, "build", built)

    return give


@pytest.fixture
def assessed(ledger, clean):
    def make(*questions, lang="en", source=clean, limits=None):
        ledger(*questions)
        return assess([source], "hj642", limits, Request(lang=lang))

    return make


def shown(assessment, name):
    return b"".join(render(assessment, name)).decode()


def validate(root, report, name):
    def schema(name):
        return json.loads((root / "schemas" / name).read_text("utf-8"))

    shared = Resource.from_contents(schema("report.schema.json"))
    registry = Registry().with_resource("report.schema.json", shared)
    jsonschema.validate(report, schema(name), registry=registry)


def test_stray_numbers_bar_a_pass(vocqc, clean, stray):
    passed, barred = (vocqc("check", path, "-s", "hj642") for path in (clean, stray))
    assert (passed.exit_code, barred.exit_code) == (0, 3)
    assert "not read" not in passed.stdout.lower()
    said = words(barred.stdout)
    assert said.startswith("INCOMPLETE 0 errors, 0 warnings Part of the input was not read. This")
    assert "What was not read - a.xlsx extra" in said
    assert "core rule" not in said


def test_allow_incomplete_excuses_all_but_a_fault(vocqc, ledger, clean):
    def allowed(*questions):
        ledger(*questions)
        result = vocqc("check", clean, "-s", "hj642", "--allow-incomplete", "-f", "json")
        assert json.loads(result.stdout)["verdict"] == "incomplete"
        return result.exit_code, "does not excuse" in result.stderr

    assert allowed(question()) == (0, False)
    assert allowed(question(), question(is_fault=True)) == (3, True)


def test_a_fail_stays_and_a_waiver_leaves_incomplete(vocqc, simulated, tmp_path):
    tables = simulated().scale("CCV1", "苯", 2) | {"extra": STRAY}
    path = write_workbook(tables, tmp_path / "a.xlsx")
    failed = vocqc("check", path, "-s", "hj642", "--allow-incomplete")
    assert failed.exit_code == 1
    assert "Not read, and so not checked" in failed.stdout
    waivers = tmp_path / "waivers.yaml"
    waivers.write_text("format: 1\nwaivers: [{rule: ccv.recovery, reason: Seen, name: QM}]")
    assert compliance.check(path, "hj642", waivers=waivers).verdict == "incomplete"


def test_both_causes_are_named(assessed, simulated):
    lacking = simulated().edit("runs", "collected_at", None)
    said = words(shown(assessed(question(), source=lacking), "text"))
    assert "was not read, and data that a core rule needs is missing" in said


def test_every_batch_is_at_best_incomplete(assessed, simulated):
    first = simulated().scale("CCV1", "苯", 2)
    second = simulated(batch="B2", instrument="GCMS-2", prefix="b")
    both = {name: pl.concat([first[name], second[name]], how="vertical_relaxed") for name in first}
    assessment = assessed(question(), source=both)
    assert assessment.batches["batch", "verdict"].rows() == [("B1", "fail"), ("B2", "incomplete")]
    suites = ElementTree.fromstring(shown(assessment, "junit"))
    cases = suites.findall("testsuite/testcase[@name='reading']")
    assert [case.get("classname") for case in cases] == ["hj642.B1", "hj642.B2"]
    for case in cases:
        assert "4 cells in 1 place" in case.find("skipped").get("message")
        assert case.findtext("system-out") == (
            "What is 5? (It may be: a result; an MDL) [a.xlsx extra!B1]"
        )


def test_the_json_gives_the_ledger(root, assessed):
    report = json.loads(shown(assessed(question(), lang="zh"), "json"))
    source = {"file": "a.xlsx", "sheet": "extra", "cell": "B1"}
    assert report["reading"] == {
        **{"cells": 1000, "values": 900, "labels": 70, "ignored": 26, "unread": 4},
        "questions": [
            {"source": source, "message": "What is 5?", "choices": ["检测结果", "检出限"]}
        ],
        "not_used": [],
    }
    validate(root, report, "report.schema.json")


def test_github_annotates_the_file(assessed):
    first, last = shown(assessed(question()), "github").splitlines()
    assert first.startswith("::warning file=")
    assert "a.xlsx,title=vocqc (not read)::What is 5? (It may be: a result; an MDL)" in first
    assert last.startswith("::warning title=vocqc::vocqc hj642: INCOMPLETE")
    assert "4 cells in 1 place" in last


def test_the_export_holds_the_ledger(vocqc, ledger, clean, tmp_path):
    ledger(question(HOSTILE))
    outputs = ["-o", tmp_path / "a.json", "--export", tmp_path / "a.duckdb"]
    result = vocqc("check", clean, "-s", "hj642", *outputs)
    assert "4 cells in 1 place" in result.stderr
    with duckdb.connect(tmp_path / "a.duckdb", read_only=True) as database:
        assert database.sql("SELECT verdict, unread FROM vocqc").fetchall() == [("incomplete", 4)]
        totals = database.sql("SELECT cells, values, labels, ignored, unread FROM reading")
        assert totals.fetchall() == [(1000, 900, 70, 26, 4)]
        assert database.sql("FROM questions").fetchall() == [
            ("a.xlsx", "a.xlsx", "extra", "B1", HOSTILE, ["a result", "an MDL"], 4, False)
        ]


def test_each_document_asks_before_the_signatures(assessed, tmp_path):
    report = compliance.Report(assessed(question(), lang="zh"))
    for suffix in ("html", "docx", "xlsx"):
        report.write(tmp_path / f"report.{suffix}")
    book = openpyxl.load_workbook(tmp_path / "report.xlsx")
    sheets = [sheet for sheet in book if sheet.title.startswith("vocqc")]
    texts = [
        (tmp_path / "report.html").read_text("utf-8"),
        "".join(docx.Document(tmp_path / "report.docx").element.xpath("//w:t/text()")),
        "".join(str(value) for sheet in sheets for row in sheet.values for value in row),
    ]
    for text in texts:
        signed, annexes = text.split("批准人")
        for part in ("共 4 个单元格", "a.xlsx extra!B1", "What is 5?", "可能是：检测结果；检出限"):
            assert part in signed
        assert "已忽略：标题、说明、签名等不含数据的文字" in annexes
        assert "均已判定" not in text


def test_a_long_list_goes_on_in_an_annex(assessed):
    questions = [question(f"Q{n}", f"B{n}", is_fault=n == 14) for n in range(1, 15)]
    room = Room(findings=100, findings_to_sign=2, rows=3, results=1_000)
    document = describe(assessed(*questions), room)
    signed, rest = document.to_sign[0], document.annexes[0]
    listed = [row[1].text for row in (*signed.rows, *rest.rows)]
    assert listed == [f"Q{n}" for n in (14, *range(1, 13))]
    assert (signed.notes[0], rest.left_out) == ("4 more are in the annexes.", 1)
    (totals,) = (annex for annex in document.annexes if annex.key == "reading")
    assert [row[1].value for row in totals.rows] == [900, 70, 20, 6, 56, 1052]


def test_no_exceedance_is_said_only_of_what_was_read(assessed):
    bare = "no result is above its limit"
    whole, partial = assessed(limits="gb36600-2"), assessed(question(), limits="gb36600-2")
    for name in ("text", "html"):
        assert bare in words(shown(whole, name))
        said = words(shown(partial, name))
        assert bare not in said
        assert "Not covered: part of the input was not read" in said


def test_no_result_is_vouched_for_outright(assessed, simulated):
    assessment = assessed(question(), source=simulated(compounds=None), limits="gb36600-1")
    page = shown(assessment, "html")
    assert page.count("Can be relied on") == page.count("Can be relied on, as far as the") > 0
    assert "1 duplicate), as far as the input was read" in page


def test_a_users_text_stays_text(assessed):
    assessment = assessed(question(HOSTILE))
    texts = {name: shown(assessment, name) for name in ("text", "html", "junit", "github")}
    assert not any("\x1b" in text for text in texts.values())
    assert "=cmd()[/bold]<script>" in texts["text"]
    assert "[/bold]&lt;script&gt;" in texts["html"]
    assert "<script>" in ElementTree.fromstring(texts["junit"]).findtext(".//system-out")
    assert [line.split()[0] for line in texts["github"].splitlines()] == ["::warning"] * 2


def test_an_audit_bars_only_the_submission_with_questions(root, vocqc, archive, tmp_path):
    outputs = ["-o", tmp_path / "a.json", "-o", tmp_path / "a.html", "-f", "text"]
    result = vocqc("audit", archive, "-s", "hj642", *outputs, "--allow-incomplete")
    assert result.exit_code == 0
    report = json.loads((tmp_path / "a.json").read_bytes())
    validate(root, report, "audit.schema.json")
    assert report["verdict"] == "incomplete"
    assert [
        (one["verdict"], one["batches"][0]["verdict"], bool(one["reading"]["questions"]))
        for one in report["submissions"]
    ] == [("pass", "pass", False), ("incomplete", "incomplete", True)]
    assert {one["submission"] for one in report["reading"]["questions"]} == {"stray.xlsx"}
    for text in (words(result.stdout), (tmp_path / "a.html").read_text("utf-8")):
        assert "Not read, and so not checked" in text
        assert "stray.xlsx extra" in text


def test_an_unreadable_submission_is_in_the_ledger(root, vocqc, clean, tmp_path):
    (broken := tmp_path / "broken.xlsx").write_bytes(b"PK\x03\x04 not a workbook")
    outputs = ["-o", tmp_path / "a.json", "-o", "-"]
    result = vocqc("audit", clean, broken, "-s", "hj642", "--limits", "gb36600-2", *outputs)
    said = words(result.stdout)
    assert said.startswith("INCOMPLETE")
    assert "core rule" not in said
    assert "no result is above" not in said
    report = json.loads((tmp_path / "a.json").read_bytes())
    validate(root, report, "audit.schema.json")
    assert [one["reading"]["unread"] for one in report["submissions"]] == [0, 1]
    assert report["reading"]["unread"] == 1


def test_convert_says_what_the_tables_lack(vocqc, clean, stray, tmp_path):
    assert "Not read" not in vocqc("convert", clean, "-o", tmp_path / "clean").stderr
    result = vocqc("convert", stray, "-o", tmp_path / "stray")
    assert result.exit_code == 0
    after = words(result.stderr).partition("Wrote")[2]
    assert "Not read, and so not checked" in after
    assert "[a.xlsx extra" in after
