"""Failures that the standard forgives: each stays a finding, as a warning."""

from collections.abc import Mapping

import polars as pl

from compliance.measures.measurer import Measurer
from compliance.rules.expressions import by_case
from compliance.rules.judge import Judgement

_SPIKE_RULE = "spike.recovery"


def with_excuses(
    judgement: Judgement, others: Mapping[str, Judgement], measurer: Measurer
) -> pl.DataFrame:
    """The failures, with `side` (low or high) and the name of any `excuse` that applies."""
    failures = judgement.failures
    too_low = (pl.col("value") <= pl.col("low") * (1 + 1e-9)) | pl.col("high").is_null()
    side = pl.when(too_low).then(pl.lit("low")).otherwise(pl.lit("high"))
    own = [pl.col(name).cast(pl.String) for name in ("caution", "excuse") if name in failures]
    if "excuse_if_low" in failures:
        own.append(pl.when(too_low).then("excuse_if_low"))
    failures = failures.with_columns(side=side, excuse=pl.coalesce(*own, pl.lit(None, pl.String)))
    for excuse in judgement.rule.excuses:
        outcomes = (
            {} if excuse in ("redone", "extract_rerun") else {"outcomes": _outcomes(judgement)}
        )
        if excuse == "matrix_effect":
            spikes = others.get(_SPIKE_RULE)
            outcomes["spike_outcomes"] = (
                _outcomes(spikes) if spikes else outcomes["outcomes"].clear()
            )
        excused = measurer.excused(excuse, **outcomes)
        failures = (
            failures.join(excused.with_columns(found=pl.lit(excuse)), excused.columns, "left")
            .with_columns(excuse=pl.coalesce("excuse", "found"))
            .drop("found")
        )
    return failures


def _outcomes(judgement: Judgement) -> pl.DataFrame:
    return judgement.all_rows.select(
        "rid",
        "cid",
        passed=pl.col("outcome") == "pass",
        failed=pl.col("outcome") == "fail",
        own_limit=by_case(judgement.rule, lambda case: pl.lit(not case.name)),
    )
