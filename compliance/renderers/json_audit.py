"""The JSON of `vocqc audit`. schemas/audit.schema.json describes it."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from compliance.audit.archive import GROUPINGS, Audit
from compliance.renderers.json_report import (
    BATCH_KEYS,
    encode,
    findings_frame,
    heading,
    input_entry,
    limits_entries,
    needless_keys,
    of_all,
    part_entry,
    reading_entry,
    remark,
    rule_entries,
    scan_entries,
    submission_name,
)
from compliance.report.assessment import Assessment, account_of
from compliance.report.notes import engine_notes
from compliance.report.parts import part_outcomes


def render_json(audit: Audit) -> Iterator[bytes]:
    assessment = audit.assessment
    of_submission = pl.lit(audit.names).gather("submission_id")
    return encode(
        heading(assessment)
        | {
            "reading": _reading(assessment),
            "submissions": sorted(_submissions(audit), key=lambda entry: entry["name"]),
            "commonest": {by: audit.commonest(by).to_dicts() for by in GROUPINGS},
            "rules": rule_entries(assessment),
            "findings": of_all(assessment, lambda one: findings_frame(one, submission_name(one))),
            **limits_entries(assessment, of_submission),
            "notes": [
                remark(note, assessment.lang)
                for one in assessment.all
                for note in engine_notes(one.judged)
            ],
        }
    )


def _reading(assessment: Assessment) -> dict[str, Any]:
    """Two submissions may have files of the same name, so each entry names its submission."""
    lang = assessment.lang
    own = [(each.name, reading_entry(account_of(each), lang)) for each in assessment.outcomes]
    return reading_entry(assessment.account, lang) | {
        key: [{"submission": name} | entry for name, reading in own for entry in reading[key]]
        for key in ("questions", "not_used")
    }


def _submissions(audit: Audit) -> Iterator[dict[str, Any]]:
    assessment = audit.assessment
    batches = audit.of_all(lambda one: one.batches).select("submission_id", *BATCH_KEYS, "part")
    by_id = batches.drop(needless_keys(assessment)).rows_by_key("submission_id", named=True)
    parts: dict[str, list[dict[str, Any]]] = {}
    for part in part_outcomes(assessment):
        parts.setdefault(part.submission, []).append(part_entry(part))
    counts = ("samples", "errors", "warnings", "waived")
    for row, submission in zip(audit.submissions.to_dicts(), assessment.wholes, strict=True):
        yield {
            "name": submission.name,
            "verdict": row["verdict"],
            **{key: row[key] for key in counts},
            "scans": scan_entries(submission.tables),
            "parts": parts[submission.name],
            "batches": by_id[row["submission_id"]],
            "inputs": [input_entry(file) for file in submission.tables.inputs],
            "reading": reading_entry(account_of(submission), assessment.lang),
            "notes": [
                remark(note, assessment.lang)
                for part in (submission, *submission.later)
                for note in part.tables.notes
            ],
            "problems": [],
        }
    for unreadable in assessment.unreadable:
        yield {
            "name": unreadable.name,
            "verdict": "unreadable",
            **dict.fromkeys(counts),
            **{key: [] for key in ("parts", "batches", "inputs", "notes")},
            "reading": reading_entry(account_of(unreadable), assessment.lang),
            "problems": [remark(problem, assessment.lang) for problem in unreadable.problems],
        }
