"""A rule whose limit is unknown is not evaluated, whatever the data."""

from dataclasses import replace

import polars as pl

from compliance.judging.judge import Judgement


def with_unknown_limit(judgement: Judgement, runs: pl.DataFrame) -> Judgement:
    """Each sample gets one gap, even where the rule has no rows. More data would not close it."""
    rule = judgement.rule
    unknown = [case.name for case in rule.cases if not rule.judges(case)]
    if not unknown:
        return judgement
    gaps = judgement.gaps.clear()
    if len(unknown) < len(rule.cases):
        judgeable = judgement.all_rows.filter(~pl.col("case").cast(pl.String).is_in(unknown))
        unjudged = judgeable.filter(outcome="not_evaluated")
        gaps = judgement.gaps.join(unjudged, ["run_id", "compound_id"], "semi", nulls_equal=True)
    is_sample = pl.col("is_sample")
    waiting = runs.filter(is_sample | ~is_sample.any().over("submission_id")).select(
        "run_id", reason=pl.lit("unknown_limit"), about=pl.lit("batch")
    )
    return replace(judgement, gaps=pl.concat([gaps, waiting], how="diagonal_relaxed"))
