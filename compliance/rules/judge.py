"""pandera's decision on each row of a rule."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import polars as pl

from compliance.common.validation import failure_cases
from compliance.rules.expressions import passes, unknown_reference
from compliance.standards.model import Rule

if TYPE_CHECKING:
    from pandera.polars import DataFrameSchema

OUTCOME = pl.Enum(["fail", "not_evaluated", "pass"])
_KEPT = ("rid", "cid", "mz", "case", "value", "low", "high", "outcome")


@dataclass(frozen=True)
class Judgement:
    rule: Rule
    all_rows: pl.DataFrame
    """Every row: rid, cid, mz, case, value, low, high and outcome, in the measure's units."""
    failures: pl.DataFrame
    """The rows that make findings, with all the measure's columns."""
    gaps: pl.DataFrame
    """The rows that could not be judged: rid, cid, about and reason."""

    @cached_property
    def rows(self) -> pl.DataFrame:
        """One row per thing judged: where a measure gives several, the worst."""
        if not self.rule.measure.merge:
            return self.all_rows
        ranked = self.all_rows.sort("outcome", "high", "case", nulls_last=True)
        return ranked.unique(["rid", "cid"], keep="first")


def schema_of(rule: Rule) -> "DataFrameSchema":
    import pandera.polars as pa  # slow to import, and not needed before now

    inside = passes(rule)
    check = pa.Check(lambda data: data.lazyframe.select(inside), name=rule.id, ignore_na=False)
    return pa.DataFrameSchema({"value": pa.Column(pl.Float64, check, nullable=True)}, name=rule.id)


def judge(rule: Rule, rows: pl.DataFrame) -> Judgement:
    """`rows` are from `bound_rows`. Only a row that pandera has seen and accepted passes."""
    outcome = pl.repeat("not_evaluated", rows.height, dtype=OUTCOME, eager=True)
    if rows["value"].null_count() < rows.height:
        rejected = failure_cases(schema_of(rule), rows.select("case", "value", "low", "high"))
        outcome = pl.repeat("pass", rows.height, dtype=OUTCOME, eager=True)
        outcome.scatter(rejected["index"], "fail")
    rows = rows.with_columns(outcome=outcome)
    if not (outcome == "pass").all():
        rows = _set_aside_unknowns(rule, rows)
    raises_finding = pl.col("outcome") == "fail"
    if "caution" in rows:
        raises_finding |= pl.col("caution").is_not_null() & (pl.col("outcome") == "pass")
    failures = rows.filter(raises_finding)
    about = pl.col("about") if "about" in rows else pl.lit(None, pl.String)
    gaps = rows.filter(outcome="not_evaluated").select(
        "rid",
        "cid",
        about.fill_null(rule.measure.about).alias("about"),
        pl.col("reason").cast(pl.String),
    )
    if rule.measure.merge:
        gaps = gaps.unique(["rid", "cid"], maintain_order=True)
    kept = [*_KEPT, "start"] if "start" in rows else _KEPT
    return Judgement(rule, rows.select(kept), failures, gaps)


def _set_aside_unknowns(rule: Rule, rows: pl.DataFrame) -> pl.DataFrame:
    """A row with no value, or one that missing data might yet have saved, did not fail."""
    unknown = unknown_reference(rule)
    doubt = pl.coalesce(unknown, "doubt") if "doubt" in rows else unknown
    if "least_possible" in rows:
        might_pass = passes(rule, "least_possible")
        doubt = pl.coalesce(doubt, pl.when(might_pass).then(pl.lit("time_of_day")))
    no_value = pl.col("value").is_null()
    unjudged = (pl.col("outcome") != "pass") & (no_value | doubt.is_not_null())
    reason = pl.col("reason").cast(pl.String)
    return rows.with_columns(
        outcome=pl.when(unjudged).then(pl.lit("not_evaluated", OUTCOME)).otherwise("outcome"),
        reason=pl.when(no_value).then(reason).otherwise(doubt).fill_null("missing"),
    )
