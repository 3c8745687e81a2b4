"""The JSON report. schemas/report.schema.json describes it.

Long lists are encoded by polars, an item to a line, so that a million findings stay quick.
"""

import io
import json
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Lang
from compliance.common.version import __version__
from compliance.readers.block import InputFile
from compliance.readers.ledger import Account, Question
from compliance.readers.scans.typed_values import TypedValue
from compliance.renderers.listings import limits
from compliance.renderers.listings.words import Words
from compliance.renderers.phrases import source_of
from compliance.report.assessment import Assessment
from compliance.report.disposition import STATUSES
from compliance.report.exceedances import comparison_of
from compliance.report.parts import PartOutcome, part_outcomes
from compliance.report.scans import scanned_pages
from compliance.report.summary import RuleSummary
from compliance.standards.model import Standard
from compliance.tables import Tables

FORMAT = 1
BATCH_KEYS = ("batch", "verdict", "samples", "errors", "warnings", "waived")
READING_KEYS = ("cells", "values", "labels", "ignored", "unread")
_ROWS_AT_ONCE = 50_000
_TIME = "%Y-%m-%dT%H:%M:%S"
_FINDING_KEYS = (
    "rule", "severity", "clause", "batch", "run", "compound", "cas", "mz",
    "value", "unit", "limit", "message", "action", "document",
)  # fmt: skip


def render_json(assessment: Assessment) -> Iterator[bytes]:
    lang = assessment.lang
    return encode(
        heading(assessment)
        | {
            "inputs": [input_entry(file) for file in assessment.inputs],
            "reading": reading_entry(assessment.account, lang),
            "scans": [entry for whole in assessment.wholes for entry in scan_entries(whole.tables)],
            "parts": [part_entry(part) for part in part_outcomes(assessment)],
            "batches": of_all(assessment, batches_frame),
            "rules": rule_entries(assessment),
            "findings": of_all(assessment, findings_frame),
            "dispositions": of_all(assessment, _dispositions),
            "final_results": (
                final_results_frame(one, part=part).drop(needless_keys(assessment))
                for one in assessment.all
                for part in one.final_results.iter_slices(_ROWS_AT_ONCE)
            ),
            "reruns": of_all(assessment, _reruns),
            **limits_entries(assessment),
            "observations": of_all(assessment, _observations),
            "replicates": of_all(assessment, _replicates),
            "notes": [remark(note, lang) for one in assessment.all for note in one.notes],
        }
    )


def of_all(
    assessment: Assessment, rows: Callable[[Assessment], pl.DataFrame]
) -> Iterator[pl.DataFrame]:
    """The `rows` of each rule set in turn, as one list for `encode`."""
    frames = (rows(one).drop(needless_keys(assessment), strict=False) for one in assessment.all)
    return (piece for frame in frames for piece in frame.iter_slices(_ROWS_AT_ONCE))


def needless_keys(assessment: Assessment) -> list[str]:
    """The keys to leave out. Items have `part` only where several parts were judged."""
    return [] if assessment.others else ["part"]


def encode(document: Mapping[str, Any]) -> Iterator[bytes]:
    """Encodes one JSON object. A frame, or an iterator of frames, becomes a list of objects."""
    for place, (key, value) in enumerate(document.items()):
        yield f'{"," if place else "{"}\n  "{key}": '.encode()
        if isinstance(value, pl.DataFrame):
            yield from _items(value.iter_slices(_ROWS_AT_ONCE))
        elif isinstance(value, Iterator):
            yield from _items(value)
        else:
            text = json.dumps(value, ensure_ascii=False, indent=2, allow_nan=False)
            yield text.replace("\n", "\n  ").encode(errors="replace")
    yield b"\n}\n"


def _items(parts: Iterator[pl.DataFrame]) -> Iterator[bytes]:
    is_first = True
    for part in parts:
        lines = io.BytesIO()
        part.write_ndjson(lines)
        yield b"[\n    " if is_first else b",\n    "
        yield lines.getvalue()[:-1].replace(b"\n", b",\n    ")
        is_first = False
    yield b"[]" if is_first else b"\n  ]"


def heading(assessment: Assessment) -> dict[str, Any]:
    waivers = assessment.review.waivers
    return {
        "format": FORMAT,
        "verdict": assessment.verdict,
        "version": __version__,
        "lang": assessment.lang,
        "strict": assessment.review.strict,
        "standard": standard_entry(assessment.standard, assessment.lang),
        "waivers": waivers and {"file": waivers.path.name, "sha256": waivers.sha256},
    }


def standard_entry(standard: Standard, lang: Lang) -> dict[str, Any]:
    return {
        "id": standard.id,
        "title": standard.title[lang],
        "sha256": standard.sha256,
        "notice": standard.notice and standard.notice[lang],
        "extends": standard.base and standard.base.id,
        "differences": [vars(difference) for difference in standard.differences],
        "limits": standard.limits,
        "with": [{"id": one.id, "title": one.title[lang]} for one in standard.programmes],
    }


def input_entry(file: InputFile) -> dict[str, str]:
    return {"file": file.name, "sha256": file.sha256}


def remark(note: Remark, lang: Lang) -> dict[str, Any]:
    return {"message": note.message.render(lang), "source": source_of(note) if note.file else None}


def reading_entry(account: Account, lang: Lang) -> dict[str, Any]:
    questions = [question_entry(question, lang) for question in account.questions]
    not_used = [not_used_entry(each, lang) for each in account.not_used]
    counts = {key: getattr(account, key) for key in READING_KEYS}
    return counts | {"questions": questions, "not_used": not_used}


def not_used_entry(marked: Question, lang: Lang) -> dict[str, Any]:
    message = marked.remark.message.render(lang)
    return {"source": source_of(marked.remark), "message": message, "cells": marked.cells}


def scan_entries(tables: Tables) -> list[dict[str, Any]]:
    def typed_entry(typed: TypedValue) -> dict[str, Any]:
        source = {"file": typed.file, "sheet": typed.sheet, "cell": typed.cell}
        return {"source": source, "read": typed.read, "value": typed.value, "name": typed.name}

    return [
        vars(page) | {"typed": list(map(typed_entry, page.typed))} for page in scanned_pages(tables)
    ]


def question_entry(question: Question, lang: Lang) -> dict[str, Any]:
    return {
        "source": source_of(question.remark),
        "message": question.remark.message.render(lang),
        "choices": [choice.render(lang) for choice in question.choices],
    }


def part_entry(part: PartOutcome) -> dict[str, Any]:
    return {
        "part": part.number,
        "media": part.media,
        "group": part.tables.part.group,
        "methods": part.methods,
        "standard": part.standard and part.standard.id,
        "with": [one.id for one in part.standard.programmes] if part.standard else [],
        **{key: getattr(part, key) for key in ("batches", "samples", "verdict")},
        **part.counts,
    }


def submission_name(assessment: Assessment, of_id: pl.Expr | str = "submission_id") -> pl.Expr:
    names = pl.Series("submission", [each.name for each in assessment.submissions], pl.String)
    return pl.lit(names).gather(of_id)


def batches_frame(assessment: Assessment, *more: pl.Expr) -> pl.DataFrame:
    return assessment.batches.select(*more, *BATCH_KEYS, assessment.part(pl.col("submission_id")))


def rule_entries(assessment: Assessment) -> list[dict[str, Any]]:
    return [
        _rule_entry(rule) | {"standard": one.standard.id}
        for one in assessment.all
        for rule in one.rules
    ]


def _part_of_run(assessment: Assessment) -> pl.Expr:
    return assessment.part(assessment.evidence.run("submission_id"))


def _rule_entry(rule: RuleSummary) -> dict[str, Any]:
    keys = ("id", "title", "clause", "core", "status", "checked", "unevaluated")
    reason = "; ".join(gap.text for gap in rule.gaps) or None
    return {key: getattr(rule, key) for key in keys} | {"reason": reason}


def findings_frame(assessment: Assessment, *more: pl.Expr) -> pl.DataFrame:
    entries = assessment.review.waivers.entries if assessment.review.waivers else []
    signed = pl.Series(
        [{"reason": entry.reason, "name": entry.name, "date": entry.date} for entry in entries],
        dtype=pl.Struct(dict.fromkeys(("reason", "name", "date"), pl.String)),
    )
    waived = pl.col("waiver").is_not_null()
    return assessment.affected.select(
        *more,
        *_FINDING_KEYS,
        pl.struct("file", "sheet", "cell").alias("source"),
        "affects",
        "slip",
        pl.col("stated").fill_null(False),
        waived=waived,
        waiver=pl.lit(signed).gather("waiver") if entries else pl.lit(None, signed.dtype),
        part=assessment.part(pl.col("submission_id")),
    )


def _reasons(assessment: Assessment) -> pl.Expr:
    reasons = assessment.dispositions.reasons
    run = assessment.evidence.run("run", of="source")
    described = reasons.select(pl.struct("rule", "kind", run)).to_series()

    def spelt_out(numbers: pl.Series) -> pl.Series:
        # Looked up inside each list, the whole table of reasons would be copied for every row.
        lengths = numbers.list.len()
        flat = described.gather(numbers.filter(lengths > 0).explode())
        rows = pl.int_range(len(numbers), eager=True).repeat_by(lengths).explode().drop_nulls()
        lists = pl.DataFrame({"row": rows, "reasons": flat}).group_by("row").agg("reasons")
        every = pl.DataFrame({"row": pl.int_range(len(numbers), eager=True)})
        return every.join(lists, "row", "left", maintain_order="left")["reasons"].fill_null([])

    return pl.col("reasons").fill_null([]).map_batches(spelt_out, pl.List(described.dtype))


def status_name() -> pl.Expr:
    return pl.lit(pl.Series(STATUSES)).gather("status").alias("status")


def _dispositions(assessment: Assessment) -> pl.DataFrame:
    group = pl.struct(
        status_name(), "detected", "bias", "correct", _reasons(assessment), "compounds"
    )
    groups = assessment.result_groups.select("run_id", results=group)
    return assessment.samples.join(
        groups.group_by("run_id", maintain_order=True).agg("results"),
        "run_id",
        maintain_order="left",
    ).select(
        "batch", "run", status_name(), "correct", "replaced_by", "results", _part_of_run(assessment)
    )


def final_results_frame(
    assessment: Assessment, *more: pl.Expr, part: pl.DataFrame | None = None
) -> pl.DataFrame:
    evidence = assessment.evidence
    return (assessment.final_results if part is None else part).select(
        *more,
        *(evidence.run(key) for key in ("batch", "run")),
        *(evidence.compound(key) for key in ("compound", "cas")),
        evidence.run("run", of="source").alias("from_run"),
        "detected",
        "value",
        evidence.compound("unit"),
        "over_range",
        "mdl",
        reported="text",
        part=_part_of_run(assessment),
    )


def _reruns(assessment: Assessment) -> pl.DataFrame:
    return assessment.reruns.select(
        "batch",
        "run",
        "compounds",
        _reasons(assessment),
        pl.col("deadline", "as_of").dt.strftime(_TIME),
        "hours_left",
        _part_of_run(assessment),
    )


def limits_entries(assessment: Assessment, *more: pl.Expr) -> dict[str, Any]:
    """`comparison`, `exceedances` and `uncompared`. `more` are columns made of `submission_id`."""
    t, comparison = Words(assessment), comparison_of(assessment)
    if comparison is None:
        return {"comparison": None, "exceedances": pl.DataFrame(), "uncompared": pl.DataFrame()}
    ids = pl.Series([table.id for table in comparison.tables], dtype=pl.String)
    table = pl.lit(ids).gather("table").alias("limits")
    left = comparison.uncompared
    reasons = [limits.cause_text(t, row) for row in left.iter_rows(named=True)]
    stated = ("compound", "cas", "medium", "stated_limit", "limit", "unit")
    is_judged = pl.col("state").is_not_null()
    return {
        "comparison": {
            "statement": limits.statement(t),
            "limits": [{"id": one.id, "title": one.title[t.lang]} for one in comparison.tables],
            "samples": comparison.samples,
            "items": comparison.items,
            "is_complete": comparison.is_complete,
            "other_limits": comparison.differing.select(*more, *stated, table).to_dicts(),
            "questions": [question_entry(each, t.lang) for each in comparison.questions],
        },
        "exceedances": _with_reasons(assessment, comparison.exceedances).select(
            *more,
            *("batch", "run", "compound", "cas", "value", "limit", "unit", "times", "over_range"),
            "from_run",
            (pl.col("state") == "usable").fill_null(False).alias("reliable"),
            pl.when(is_judged).then(status_name()).otherwise(pl.lit("caution")).alias("status"),
            *("bias", "reasons"),
            is_judged.alias("qc_judged"),
            *("medium", table, "intervention", "above_intervention"),
            may_be_background="background",
        ),
        "uncompared": left.select(
            *more,
            *("compound", "cas", "medium", table, "cause"),
            pl.Series("reason", reasons, pl.String),
            "runs",
        ),
    }


def _replicates(assessment: Assessment) -> pl.DataFrame:
    evidence, unit = assessment.evidence, assessment.standard.reporting_unit
    figures = ("added", "background", "mean", "s", "rsd", "recovery", "t", "mdl", "loq")
    return evidence.replicates.select(
        "study",
        evidence.run("run"),
        "type",
        evidence.compound("compound"),
        evidence.compound("cas"),
        "n",
        pl.col(*figures, "standard_mdl").round_sig_figs(10),
        unit=pl.lit(unit) if unit else "unit",
    )


def _with_reasons(assessment: Assessment, above: pl.DataFrame) -> pl.DataFrame:
    """Spells out each exceedance's reasons, from the assessment that judged its part."""
    above, by = above.with_row_index("order"), pl.col("judged_by").fill_null(0)
    each = (above.filter(by == at).with_columns(_reasons(a)) for at, a in enumerate(assessment.all))
    return pl.concat(each, how="vertical_relaxed").sort("order")


def _observations(assessment: Assessment) -> pl.DataFrame:
    evidence = assessment.evidence
    frames = [
        rows.select(
            pl.lit(name).alias("measure"),
            *(evidence.run(key) for key in ("batch", "run")),
            *(evidence.compound(key) for key in ("compound", "cas")),
            pl.col("value").round_sig_figs(10),
            unit=pl.lit("%"),
        )
        for name, rows in assessment.judged.observations.items()
    ]
    return pl.concat(frames) if frames else pl.DataFrame()
