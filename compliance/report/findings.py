"""Failures as findings: one frame for all rules, worded, addressed and linked to samples."""

import polars as pl

from compliance.common.i18n import Lang
from compliance.judging.engine import Judged
from compliance.report.cells import wanted_cell, with_addresses, with_rows
from compliance.report.numbers import limit_text, steadied
from compliance.report.reach import samples_reached
from compliance.report.sentences import KIND, sentences
from compliance.standards import catalog
from compliance.standards.model import Rule

_TEXTS = ("rule", "severity", "clause", "batch", "run", "compound", "cas", "unit", "limit")
_WORDS = ("document", "message", "action", "side", "excuse", "slip", "about")
_SCHEMA = pl.Schema(
    dict.fromkeys(("submission_id", "run_id", "compound_id", "mz"), pl.Int32)
    | dict.fromkeys(_TEXTS + _WORDS, pl.String)
    | {
        "value": pl.Float64,
        "stated": pl.Boolean,
        "reach": pl.String,
        "affected": pl.List(pl.Int32),
        "order": pl.Int32,
    }
)
_PLACE = dict.fromkeys(("table", "field", "file", "sheet", "cell"), pl.String)
_ABSENT = pl.Schema(
    dict.fromkeys(("variant", "slip"), pl.String)
    | {"affected": pl.List(pl.Int32), "stated": pl.Boolean}
)


def collect_findings(judged: Judged, lang: Lang) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The findings, numbered by `finding`; and each `finding` with each `sample` it affects."""
    frames = [
        _of_rule(judgement.rule, judgement.failures, order, judged, lang)
        for order, judgement in enumerate(judged.judgements.values())
        if judgement.failures.height
    ]
    if frames:
        findings = with_addresses(with_rows(pl.concat(frames), judged), judged.inputs)
        position = judged.evidence.run("ordinal")
        findings = findings.sort("submission_id", "order", position, "compound_id", "mz", "message")
    else:
        findings = pl.DataFrame(schema=_SCHEMA | _PLACE)
    findings = findings.with_row_index("finding")
    # A compound's listing casts no doubt on a result, nor does a failure with one of these excuses.
    harmless = [n for n, excuse in catalog.section("excuses").items() if excuse.get("reaches_none")]
    reaching = findings.filter(
        pl.col("about") != "compound", ~pl.col("excuse").is_in(harmless).fill_null(False)
    )
    links = samples_reached(
        reaching.select("finding", "run_id", "compound_id", "about", "reach", "affected"),
        judged.evidence,
    )
    links = links.select("finding", "sample").unique().sort("finding", "sample")
    return findings.drop("reach", "affected", "order"), links


def _of_rule(
    rule: Rule, failures: pl.DataFrame, order: int, judged: Judged, lang: Lang
) -> pl.DataFrame:
    evidence = judged.evidence
    absent = [
        pl.lit(None, kind).alias(name) for name, kind in _ABSENT.items() if name not in failures
    ]
    rows = failures.with_columns(absent).with_columns(pl.col("stated").fill_null(False))
    if rule.measure.merge:
        rows = _merged(rows)
    rows = rows.with_columns(
        *(evidence.run(name) for name in ("submission_id", "batch")),
        *(evidence.compound(name) for name in ("compound", "cas")),
        steadied(),
        *wanted_cell(rule, rows),
        run=pl.when(about="run").then(evidence.run("run")),
        finite=pl.col("value").is_finite(),
    )
    rows = _with_details(rows, rule, judged)
    # An amount that is judged in the unit that it was written in names that unit itself.
    own_unit = pl.col("amount_unit") if "amount_unit" in rows else pl.lit(None)
    parts = []
    for key, part in rows.partition_by(KIND, as_dict=True).items():
        kind = dict(zip(KIND, key, strict=True))
        case = next(case for case in rule.cases if case.name == kind["case"])
        message, action = sentences(rule, case, kind, judged, lang)
        parts.append(
            part.lazy()
            .with_columns(limit_text=limit_text(case.limit, pl.col("low"), pl.col("high")))
            .with_columns(
                rule=pl.lit(rule.id),
                severity=pl.lit("warning" if kind["excuse"] else case.severity),
                clause=pl.lit(case.clause),
                document=pl.lit(case.document),
                value=pl.when("finite").then("value"),
                unit=pl.lit(case.limit.unit) if case.limit.unit else own_unit,
                limit="limit_text",
                message=message,
                action=action,
                reach=pl.lit(rule.measure.affects),
                order=order,
            )
            .select(
                *(pl.col(n).cast(t) for n, t in _SCHEMA.items()), "cell_run_id", "table", "field"
            )
        )
    return pl.concat(parts).collect()


def _merged(rows: pl.DataFrame) -> pl.DataFrame:
    """One finding per run and compound: that of the tightest limit, for all the samples."""
    keys = ["run_id", "compound_id"]
    ranked = rows.sort("high", "case", "value", nulls_last=True)
    affected = pl.col("affected")
    merged = ranked.group_by(keys).agg(
        pl.exclude(*keys, "affected").first(), affected.explode().drop_nulls()
    )
    return merged.with_columns(pl.when(affected.list.len() > 0).then(affected))


def _with_details(rows: pl.DataFrame, rule: Rule, judged: Judged) -> pl.DataFrame:
    """What some messages name and SQL does not have."""
    evidence = judged.evidence
    if "other" in rows:
        names = pl.Series([submission.name for submission in judged.inputs.submissions])
        other_submission_id = evidence.run("submission_id", of="other")
        elsewhere = pl.format(" ({})", pl.lit(names).gather(other_submission_id))
        where = (
            pl.when(other_submission_id != pl.col("submission_id"))
            .then(elsewhere)
            .otherwise(pl.lit(""))
        )
        rows = rows.with_columns(other_run=evidence.run("run", of="other") + where)
    if any("{shown}" in text["en"] for text in rule.messages.values()):
        written = judged.inputs.stacked(
            "results", "run_id", "compound_id", "result_text", "result_unit"
        )
        unit = pl.col("result_unit").cast(pl.String).fill_null(judged.standard.reporting_unit)
        rows = rows.join(written, ["run_id", "compound_id"], "left").with_columns(
            shown=pl.col("result_text").cast(pl.String) + " " + unit
        )
    return rows
