"""A measure's rows under a rule: which are its business, and the value and bounds of each."""

import polars as pl

from compliance.measures.inputs import Inputs
from compliance.rules.expressions import (
    bound_value,
    by_case,
    first_true,
    passes,
    selects,
    unknown_reference,
)
from compliance.standards.model import Case, Rule

# What a measure may leave out.
_OPTIONAL = {"cid": pl.Int32, "mz": pl.Int32, "reason": pl.String}


def bound_rows(rule: Rule, measured: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """Adds `case`, `value`, `low` and `high`. A row that lacks data stays, with a null value."""
    absent = [pl.lit(None, kind).alias(n) for n, kind in _OPTIONAL.items() if n not in measured]
    rows = measured.lazy().with_columns(absent)
    explained = pl.col("reason").is_not_null()
    if rule.where:
        rows = rows.filter(selects(rule.where, inputs).fill_null(explained))
    conditions = [selects(case.where, inputs) for case in rule.cases]
    numbers = [pl.lit(number, pl.Int8) for number in range(len(conditions))]
    rows = rows.with_columns(case=first_true(conditions, numbers))
    if rule.cases[-1].where:
        undecided = pl.any_horizontal(condition.is_null() for condition in conditions)
        rows = rows.filter(pl.col("case").is_not_null() | (undecided & explained))
    return rows.with_columns(
        value=pl.when(pl.col("case").is_not_null()).then(by_case(rule, lambda c: _value(rule, c))),
        low=by_case(rule, lambda case: _floor(rule, case)),
        high=by_case(rule, lambda case: bound_value(case.limit.high)),
    ).collect()


def _floor(rule: Rule, case: Case) -> pl.Expr:
    """A missing term could only raise a ceiling, which is safe; a floor it leaves unknown."""
    low = bound_value(case.limit.low)
    if case.limit.low and any(term.reference for term in case.limit.low.terms):
        return pl.when(unknown_reference(rule).is_null()).then(low)
    return low


def _value(rule: Rule, case: Case) -> pl.Expr:
    value = pl.col(case.value).cast(pl.Float64).fill_nan(None)
    if (least := rule.measure.least.get(case.value)) and case.limit.high:
        return value.clip(upper_bound=pl.max_horizontal(least, bound_value(case.limit.high)))
    return value


def accepted_fits(rule: Rule | None, candidates: pl.DataFrame, inputs: Inputs) -> pl.Series:
    """Which candidate fits `rule` would pass. The one chosen is then judged like any row."""
    if rule is None:
        return pl.Series([True] * candidates.height, dtype=pl.Boolean)
    rows = bound_rows(rule, candidates.with_row_index("candidate"), inputs)
    refused = rows.filter(~passes(rule).fill_null(False))["candidate"]
    return ~pl.int_range(candidates.height, dtype=pl.UInt32, eager=True).is_in(refused.implode())
