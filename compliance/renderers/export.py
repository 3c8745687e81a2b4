"""`--export`: the tables, measures and findings as a DuckDB file, for an auditor's own SQL."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import polars as pl

from compliance.audit.archive import Audit
from compliance.common.database import connect, store
from compliance.common.output import replacing
from compliance.common.version import __version__
from compliance.renderers.formats import files_read
from compliance.renderers.json_report import BATCH_KEYS, findings_frame, rule_entry, status_name
from compliance.renderers.tables_out import as_input
from compliance.report.assessment import Assessment
from compliance.report.measured import measured_rows
from compliance.tables.definitions import TABLE_NAMES, columns_of

FORMAT = 1


def export(result: Assessment | Audit, target: Path) -> None:
    audit = result if isinstance(result, Audit) else Audit(result, [])
    with replacing(target, files_read(result)) as draft, closing(connect(str(draft))) as database:
        for name, frame in _tables(audit):
            store(database, name, frame)


def _tables(audit: Audit) -> Iterator[tuple[str, pl.DataFrame]]:
    assessment = audit.assessment
    evidence, standard = assessment.evidence, assessment.standard
    of_sid = pl.lit(audit.names).gather("sid")
    of_rid = pl.lit(audit.names).gather(evidence.run("sid"))
    about = {
        "format": FORMAT,
        "version": __version__,
        "standard": standard.id,
        "sha256": standard.sha256,
    }
    yield "vocqc", pl.DataFrame([about | {"verdict": audit.verdict}])
    yield from _inputs(audit)
    unreadable = [{"submission": entry.name, "verdict": "unreadable"} for entry in audit.unreadable]
    submissions = audit.submissions.select("submission", pl.exclude("sid", "submission"))
    yield "submissions", pl.concat([submissions, pl.DataFrame(unreadable, submissions.schema)])
    yield "batches", assessment.batches.select(of_sid, *BATCH_KEYS)
    yield (
        "rules",
        pl.DataFrame([rule_entry(rule) for rule in assessment.rules], infer_schema_length=None),
    )
    yield "findings", findings_frame(assessment, of_sid).unnest("source")
    measures = [
        measured_rows(assessment.judged, rule_id).select(
            of_rid, pl.lit(rule_id).alias("rule"), pl.exclude("rid", "cid")
        )
        for rule_id in assessment.judged.judgements
    ]
    yield "measures", pl.concat(measures, how="vertical_relaxed")
    names = (evidence.run("run"), evidence.compound("compound"), evidence.compound("cas"))
    results = assessment.dispositions.results.sort("rid", "cid")
    yield (
        "dispositions",
        results.select(of_rid, *names, "detected", status_name(), "bias", "correct"),
    )


def _inputs(audit: Audit) -> Iterator[tuple[str, pl.DataFrame]]:
    read = {
        submission.name: as_input(submission.tables) for submission in audit.assessment.submissions
    }
    for table in TABLE_NAMES:
        frames = [
            tables[table]
            .select(pl.lit(name).alias("submission"), pl.all())
            .cast({pl.Categorical: pl.String})
            for name, tables in read.items()
        ]
        stacked = pl.concat(frames, how="diagonal_relaxed")
        # A query written for one archive should run on the next, whichever columns it filled.
        lacking = [name for name in columns_of(table) if name not in stacked]
        yield table, stacked.with_columns(pl.lit(None, pl.String).alias(name) for name in lacking)
