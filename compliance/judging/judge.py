"""Has pandera judge a rule's rows, and sorts them into passes, failures and gaps."""

from dataclasses import dataclass, replace
from functools import cached_property

import polars as pl

from compliance.judging.expressions import unknown_reference
from compliance.libraries.validation import failure_cases
from compliance.standards.model import Rule

OUTCOME = pl.Enum(["fail", "not_evaluated", "pass"])
_NO_GAPS = pl.DataFrame(
    schema={"run_id": pl.Int32, "compound_id": pl.Int32, "reason": pl.String, "about": pl.String}
)
_KEPT = ("run_id", "compound_id", "mz", "case", "value", "low", "high", "outcome")
_KEPT_IF_GIVEN = ("start", "stated", "coarseness")


@dataclass(frozen=True)
class Judgement:
    rule: Rule
    all_rows: pl.DataFrame
    """run_id, compound_id, mz, case, value, low, high and outcome, in the limit's unit."""
    failures: pl.DataFrame
    """The rows that make findings, with all the measure's columns."""
    gaps: pl.DataFrame
    """The rows that could not be judged: run_id, compound_id, about and reason."""

    @property
    def checked(self) -> int:
        """How many things were judged, passed or not."""
        judged = self.all_rows["outcome"] != "not_evaluated"
        if self.rule.measure.merge:
            return (
                self.all_rows["run_id", "compound_id"].filter(judged).n_unique()
                if judged.any()
                else 0
            )
        return int(judged.sum())

    @cached_property
    def rows(self) -> pl.DataFrame:
        """One row per thing judged: where a measure gives several, the worst."""
        if not self.rule.measure.merge:
            return self.all_rows
        ranked = self.all_rows.sort("outcome", "high", "case", "value", nulls_last=True)
        return ranked.unique(["run_id", "compound_id"], keep="first")


def rejected_rows(rule: Rule, rows: pl.DataFrame) -> pl.Series:
    from compliance.judging.schemas import joined_schema_of  # pandera is slow to import.

    return failure_cases(joined_schema_of(rule), rows["case", "value", "low", "high"])["index"]


def judge(rule: Rule, rows: pl.DataFrame) -> Judgement:
    """`rows` are from `bound_rows`. Only a row that pandera has seen and accepted passes."""
    seen = rows["value"].null_count() < rows.height
    usual = pl.Series("outcome", ["pass" if seen else "not_evaluated"], OUTCOME)
    outcome = usual.new_from_index(0, rows.height)
    all_pass = not rows.height
    if seen:
        rejected = rejected_rows(rule, rows)
        all_pass = rejected.is_empty()
        outcome.scatter(rejected, "fail")
    rows = rows.hstack([outcome])
    if not all_pass:
        rows = _set_aside_unknowns(rule, rows)
    # This is a copy, since any one column from DuckDB keeps all the others in memory.
    kept = rows[[name for name in (*_KEPT, *_KEPT_IF_GIVEN) if name in rows]].rechunk()
    if all_pass and ("caution" not in rows or rows["caution"].null_count() == rows.height):
        return Judgement(rule, kept, rows.clear(), _NO_GAPS)
    about = pl.lit(rule.measure.about)
    rows = rows.with_columns(about=pl.coalesce("about", about) if "about" in rows else about)
    raises_finding = pl.col("outcome") == "fail"
    if "caution" in rows:
        rows = rows.with_columns(pl.when(outcome="pass").then("caution"))
        raises_finding |= pl.col("caution").is_not_null()
    words = [name for name in ("caution", "variant", "cell") if name in rows]
    failures = rows.filter(raises_finding).cast(dict.fromkeys(words, pl.String))
    return Judgement(rule, kept, failures, _gaps(rule, rows))


def _gaps(rule: Rule, rows: pl.DataFrame) -> pl.DataFrame:
    gaps = rows.lazy().filter(outcome="not_evaluated")
    gaps = gaps.select("run_id", "compound_id", pl.col("reason").cast(pl.String), "about")
    if rule.measure.merge:
        gaps = gaps.sort("reason").unique(["run_id", "compound_id"], keep="first")
    return gaps.collect()


def _set_aside_unknowns(rule: Rule, rows: pl.DataFrame) -> pl.DataFrame:
    """Mark a rejected row as not evaluated if it lacks its value or a term of its limit."""
    doubt = unknown_reference(rule)
    no_value = pl.col("value").is_null()
    unjudged = (pl.col("outcome") != "pass") & (no_value | doubt.is_not_null())
    reason = pl.col("reason").cast(pl.String)
    return rows.with_columns(
        outcome=pl.when(unjudged).then(pl.lit("not_evaluated", OUTCOME)).otherwise("outcome"),
        reason=pl.when(no_value).then(reason).otherwise(doubt).fill_null("missing"),
    )


def with_unknown_limit(judgement: Judgement, runs: pl.DataFrame) -> Judgement:
    """Give each sample a gap if the rule's limit is unknown, even where the rule has no rows."""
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
