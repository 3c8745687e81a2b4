"""Each sample's final results, its overall status, and the holding time left to rerun it."""

from dataclasses import replace
from datetime import datetime

import polars as pl

from compliance.judging.engine import Judged
from compliance.judging.expressions import by_case
from compliance.measures.evidence import Evidence
from compliance.report.disposition import RERUN_EFFECTS, STATUSES, Dispositions

_REANALYSE = STATUSES.index("reanalyse")


def final_results(judged: Judged) -> pl.DataFrame:
    """`run_id` is the sample's first run and `source` the run that the result came from.

    `value`, `mdl` and `limit` are in the reporting unit, and `text` is the result as reported.
    A non-detect has no value, and its `mdl` is the limit that it claims.
    """
    evidence = judged.evidence
    return (
        evidence.peaks.lazy()
        .filter("reportable", "is_final", pl.col("detected").is_not_null())
        .with_columns(source="run_id", run_id=evidence.run("family"))
        .sort("run_id", "compound_id")
        .select(
            "run_id",
            "compound_id",
            "source",
            pl.col("value").round_sig_figs(10),
            "detected",
            "over_range",
            pl.col("mdl").round_sig_figs(10),
            evidence.compound("limit"),
            text=judged.inputs.result_text(),
        )
        .collect()
    )


def sample_dispositions(
    judged: Judged, found: Dispositions, as_of: datetime | None
) -> pl.DataFrame:
    """A row per sample, with its worst `status` and whether it is on the `rerun` list."""
    runs = judged.evidence.runs
    status = pl.col("status")
    worst = found.results.group_by("run_id").agg(
        status.max(),
        pl.col("correct").any(),
        due=((status == _REANALYSE) & pl.col("is_final")).any(),
    )
    reference = (
        pl.lit(as_of, pl.Datetime("us")) if as_of else pl.col("analyzed_at").max().over("batch_id")
    )
    samples = runs.with_columns(as_of=reference).filter("is_sample").join(worst, "run_id")
    samples = samples.join(_replacements(judged.evidence), "run_id", "left").with_columns(
        pl.when(status > 0).then("replaced_by")
    )
    left = (pl.col("deadline") - pl.col("as_of")).dt.total_seconds() / 3600
    return (
        samples.join(_deadlines(judged), "run_id", "left")
        .select(
            "run_id",
            "submission_id",
            "run",
            "batch",
            "type",
            "status",
            "correct",
            "replaced_by",
            "deadline",
            "as_of",
            rerun=pl.col("due") & pl.col("replaced_by").is_null(),
            hours_left=left.round(2),
        )
        .sort("run_id")
    )


def _replacements(evidence: Evidence) -> pl.DataFrame:
    """Each run whose results were all replaced, with the rerun that replaced most of them."""
    superseded = evidence.supersedes.filter(
        (pl.col("run_id") != pl.col("final")).all().over("run_id")
    )
    main = superseded.group_by("run_id").agg(pl.col("final").mode().max())
    return main.select("run_id", replaced_by=evidence.run("run", of="final"))


def _deadlines(judged: Judged) -> pl.DataFrame:
    """When each sample's holding time ends.

    Where storage has several stages, that is the end of the last, unless an earlier one was
    already overrun.
    """
    for judgement in judged.judgements.values():
        if judgement.rule.measure.deadline:
            days = by_case(judgement.rule, lambda case: pl.col("high") / case.limit.shown.factor)
            end = pl.col("start") + pl.duration(seconds=(days * 86400).round())
            ranked = judgement.rows.drop_nulls("start").sort(pl.col("outcome") == "fail", "start")
            return ranked.unique("run_id", keep="last").select("run_id", deadline=end)
    return pl.DataFrame(schema={"run_id": pl.Int32, "deadline": pl.Datetime("us")})


def result_groups(found: Dispositions, judged: Judged) -> pl.DataFrame:
    """Groups each sample's results that have the same status and reasons, as `compounds`."""
    keys = ["run_id", "status", "bias", "correct", "detected", "reasons"]
    results = found.results.sort("run_id", "compound_id").with_columns(
        judged.evidence.compound("compound")
    )
    groups = results.group_by(keys, maintain_order=True).agg(
        compounds=pl.col("compound").drop_nulls()
    )
    return groups.sort(
        "run_id", -pl.col("status"), ~pl.col("correct"), ~pl.col("detected"), maintain_order=True
    )


def rerun_list(samples: pl.DataFrame, found: Dispositions, judged: Judged) -> pl.DataFrame:
    causes = found.reasons.filter(pl.col("effect").is_in(RERUN_EFFECTS), kind="error")["reason"]
    reasons = pl.col("reasons").explode()
    due = found.results.filter("is_final", status=_REANALYSE)
    needs = (
        result_groups(replace(found, results=due), judged)
        .group_by("run_id")
        .agg(
            pl.col("compounds").explode().drop_nulls(),
            reasons.filter(reasons.is_in(causes.implode())).unique().sort(),
        )
    )
    return (
        samples.filter("rerun").join(needs, "run_id").sort("hours_left", "run_id", nulls_last=True)
    )
