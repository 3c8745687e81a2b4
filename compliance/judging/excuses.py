"""Failures that the standard forgives: each stays a finding, as a warning."""

from collections.abc import Mapping

import polars as pl

from compliance.judging.expressions import by_case
from compliance.judging.judge import Judgement
from compliance.measures.measurer import Measurer
from compliance.standards import catalog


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
        wanted = catalog.section("excuses")[excuse].get("outcomes", {})
        sources = {**others, "own": judgement}
        outcomes = {
            table: _outcomes(sources[rule]) if rule in sources else _outcomes(judgement).clear()
            for table, rule in wanted.items()
        }
        excused = measurer.excused(excuse, **outcomes)
        failures = (
            failures.join(excused.with_columns(found=pl.lit(excuse)), excused.columns, "left")
            .with_columns(excuse=pl.coalesce("excuse", "found"))
            .drop("found")
        )
    return failures


def _outcomes(judgement: Judgement) -> pl.DataFrame:
    return judgement.all_rows.select(
        "run_id",
        "compound_id",
        passed=pl.col("outcome") == "pass",
        failed=pl.col("outcome") == "fail",
        own_limit=by_case(judgement.rule, lambda case: pl.lit(not case.name)),
    )
