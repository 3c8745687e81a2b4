"""Whether each sample and each final result can be used, and the reasons if it cannot."""

import polars as pl

from compliance.report.assessment import Assessment
from compliance.report.disposition import RERUN_EFFECTS, STATUSES

STATES = ("resample", "reanalyse", "correct", "caution", "usable")
"""The gravest comes first. `resample` replaces `reanalyse` once the holding time is over."""


def with_usability(assessment: Assessment, results: pl.DataFrame) -> pl.DataFrame:
    """Adds to rows of `Assessment.final_results` the status, reasons and `state` of each."""
    found = assessment.dispositions.results.select(
        "compound_id", "status", "bias", "correct", "reasons", source="run_id"
    )
    results = results.join(found, ["source", "compound_id"], "left", maintain_order="left")
    return _with_state(results.with_columns(pl.col("status").fill_null(0)), "source", assessment)


def sample_usability(assessment: Assessment) -> pl.DataFrame:
    """A row for each sample, with the gravest `state` of its final results after any reruns.

    `compounds` and `reasons` are those that have that state. `whole` says that all its results
    have it.
    """
    evidence = assessment.evidence
    final = assessment.dispositions.results.filter("is_final").with_columns(evidence.run("family"))
    doubted = final.with_columns(size=pl.len().over("family")).filter(pl.col("status") > 0)
    gravest = pl.col("state") == pl.col("state").min()
    worst = (
        _with_state(doubted.sort("compound_id"), "run_id", assessment)
        .with_columns(evidence.compound("name"))
        .group_by(run_id="family")
        .agg(
            pl.col("state").min(),
            pl.col("reasons").filter(gravest).explode().drop_nulls().unique().sort(),
            compounds=pl.col("name").filter(gravest).drop_nulls(),
            whole=gravest.sum() == pl.col("size").first(),
        )
    )
    samples = assessment.samples.filter(pl.col("run_id") == evidence.run("family"))
    return samples.join(worst, "run_id", "left", maintain_order="left").with_columns(
        pl.col("state").fill_null("usable")
    )


def _with_state(results: pl.DataFrame, run: str, assessment: Assessment) -> pl.DataFrame:
    expired = assessment.samples.filter(pl.col("hours_left") < 0)["run_id"].implode()
    status = pl.lit(pl.Series(STATUSES)).gather("status")
    state = (
        pl.when(status == "reanalyse", pl.col(run).is_in(expired))
        .then(pl.lit("resample"))
        .when(status == "caution", "correct")
        .then(pl.lit("correct"))
        .otherwise(status)
    )
    errors = assessment.dispositions.reasons.filter(kind="error")
    forcing = errors.filter(pl.col("effect").is_in(RERUN_EFFECTS))["reason"]
    reasons = pl.col("reasons").fill_null([])

    def among(numbers: pl.Series) -> pl.Expr:
        return reasons.list.filter(pl.element().is_in(numbers.implode()))

    explaining = (
        pl.when(status == "reanalyse")
        .then(among(forcing))
        .when(state == "correct")
        .then(among(errors.filter(effect="correct")["reason"]))
        .when(status == "caution")
        .then(reasons)
        .otherwise(reasons.list.head(0))
    )
    return results.with_columns(state=state.cast(pl.Enum(STATES)), reasons=explaining)
