"""`--export`: the tables, measures and findings as a DuckDB file, for an auditor's own SQL."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import polars as pl

from compliance.audit.archive import Audit
from compliance.common.version import __version__
from compliance.libraries.database import connect, store
from compliance.measures.evidence import Evidence
from compliance.renderers.formats import files_read
from compliance.renderers.input_tables import as_input
from compliance.renderers.json_report import (
    READING_KEYS,
    batches_frame,
    final_results_frame,
    findings_frame,
    limits_entries,
    not_used_entry,
    part_entry,
    question_entry,
    rule_entries,
    status_name,
    submission_name,
)
from compliance.renderers.writing import replacing
from compliance.report.assessment import Assessment, account_of
from compliance.report.parts import part_outcomes
from compliance.report.qc_figures import measured_rows
from compliance.tables.definitions import TABLE_NAMES

FORMAT = 1
_QUESTIONS = pl.Schema(
    {
        "submission": pl.String(),
        "source": pl.Struct(dict.fromkeys(("file", "sheet", "cell"), pl.String)),
        "message": pl.String(),
        "choices": pl.List(pl.String),
        "cells": pl.Int64(),
        "is_fault": pl.Boolean(),
    }
)
_NOT_USED = {name: _QUESTIONS[name] for name in ("submission", "source", "message", "cells")}
_PARTS = {
    "standard": pl.String(),
    **dict.fromkeys(("media", "methods", "with"), pl.List(pl.String)),
}
_OF_LIMITS = ("exceedances", "uncompared")


def export(result: Assessment | Audit, target: Path) -> None:
    audit = result if isinstance(result, Audit) else Audit(result)
    with replacing(target, files_read(result)) as draft, closing(connect(str(draft))) as database:
        for name, frame in _tables(audit):
            store(database, name, frame)


def _tables(audit: Audit) -> Iterator[tuple[str, pl.DataFrame]]:
    assessment = audit.assessment
    standard = assessment.standard
    about = {
        "format": FORMAT,
        "version": __version__,
        "standard": standard.id,
        "sha256": standard.sha256,
    }
    outcome = {"verdict": assessment.verdict, "unread": assessment.account.unread}
    yield "vocqc", pl.DataFrame([about | outcome])
    yield from _inputs(assessment)
    yield from _ledger(assessment)
    unreadable = [
        {"submission": entry.name, "verdict": "unreadable"} for entry in assessment.unreadable
    ]
    submissions = audit.submissions.select("submission", pl.exclude("submission_id", "submission"))
    yield "submissions", pl.concat([submissions, pl.DataFrame(unreadable, submissions.schema)])
    yield "rules", pl.DataFrame(rule_entries(assessment), infer_schema_length=None)
    parts = [
        {"submission": part.submission} | part_entry(part) for part in part_outcomes(assessment)
    ]
    yield "parts", pl.DataFrame(parts, schema_overrides=_PARTS)
    compared = limits_entries(assessment, pl.lit(audit.names).gather("submission_id"))
    yield from ((name, compared[name]) for name in _OF_LIMITS if compared["comparison"])
    for alike in zip(*map(_judged, assessment.all), strict=True):
        yield alike[0][0], pl.concat((frame for _, frame in alike), how="vertical_relaxed")


def _judged(assessment: Assessment) -> Iterator[tuple[str, pl.DataFrame]]:
    """The tables of one rule set's parts."""
    evidence, of_submission_id = assessment.evidence, submission_name(assessment)
    of_run_id = submission_name(assessment, evidence.run("submission_id"))
    part = assessment.part(evidence.run("submission_id"))
    yield "batches", batches_frame(assessment, of_submission_id)
    yield "findings", findings_frame(assessment, of_submission_id).unnest("source")
    measures = [
        measured_rows(assessment.judged, rule_id).select(
            of_run_id, pl.lit(rule_id).alias("rule"), pl.exclude("run_id", "compound_id"), part
        )
        for rule_id in assessment.judged.judgements
    ]
    yield "measures", pl.concat(measures, how="vertical_relaxed")
    yield "final_results", final_results_frame(assessment, of_run_id)
    yield from _sequence(evidence, of_run_id)
    names = (evidence.run("run"), evidence.compound("compound"), evidence.compound("cas"))
    results = assessment.dispositions.results.sort("run_id", "compound_id")
    yield (
        "dispositions",
        results.select(of_run_id, *names, "detected", status_name(), "bias", "correct", part),
    )


def _ledger(assessment: Assessment) -> Iterator[tuple[str, pl.DataFrame]]:
    accounts = [(outcome.name, account_of(outcome)) for outcome in assessment.outcomes]
    totals = [
        {"submission": name} | {key: getattr(account, key) for key in READING_KEYS}
        for name, account in accounts
    ]
    yield "reading", pl.DataFrame(totals)
    questions = [
        question_entry(question, assessment.lang)
        | {"submission": name, "cells": question.cells, "is_fault": question.is_fault}
        for name, account in accounts
        for question in account.questions
    ]
    yield "questions", pl.DataFrame(questions, _QUESTIONS).unnest("source")
    not_used = [
        not_used_entry(marked, assessment.lang) | {"submission": name}
        for name, account in accounts
        for marked in account.not_used
    ]
    yield "not_used", pl.DataFrame(not_used, _NOT_USED).unnest("source")


def _sequence(evidence: Evidence, submission: pl.Expr) -> Iterator[tuple[str, pl.DataFrame]]:
    """The sittings, the QC runs that serve each sample, the results that reruns replaced, and
    the compounds that each sample must report."""
    run, compound = evidence.run("run"), (evidence.compound("compound"), evidence.compound("cas"))
    serves = evidence.serves.filter(pl.col("run_id") != pl.col("sample")).sort("sample", "run_id")
    sample = evidence.run("run", of="sample").alias("sample")
    in_order = evidence.runs.sort("ordinal")
    sitting = pl.col("sitting").rank("dense").over("submission_id").cast(pl.Int32)
    yield "sittings", in_order.select(submission, "run", "type", sitting, "part")
    yield "serves", serves.select(submission, sample, run, evidence.run("type"))
    replaced = evidence.supersedes.filter(pl.col("run_id") != pl.col("final")).sort(
        "run_id", "compound_id"
    )
    final = evidence.run("run", of="final").alias("final_run")
    yield "supersedes", replaced.select(submission, run, *compound, final)
    samples = evidence.runs.filter(
        "is_sample", pl.col("type") != "matrix_spike", run_id=pl.col("family")
    )
    expected = samples.join(evidence.panels.filter("of_all"), ["batch_id", "panel"])
    yield "expected", expected.sort("run_id", "compound_id").select(submission, run, *compound)


def _inputs(assessment: Assessment) -> Iterator[tuple[str, pl.DataFrame]]:
    """The input tables of each part that was judged.

    Empty columns are kept, so that a query written for one archive also runs on the next.
    """
    read = [
        (part, as_input(part.tables, for_queries=True))
        for whole in assessment.wholes
        for part in (whole, *whole.later)
    ]
    for table in TABLE_NAMES:
        frames = [
            tables[table].select(pl.lit(part.name).alias("submission"), pl.all(), part=part.part)
            for part, tables in read
        ]
        yield table, pl.concat(frames, how="vertical_relaxed")
