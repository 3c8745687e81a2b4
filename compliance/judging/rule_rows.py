"""Selects the rows of a measure that a rule judges, and gives each its case, value and bounds."""

from collections.abc import Callable

import polars as pl
from polars.datatypes import DataTypeClass

from compliance.judging.expressions import (
    bound_value,
    by_case,
    first_true,
    selects,
    shown,
    undecided,
    unknown_reference,
    within,
)
from compliance.sequence.inputs import Inputs
from compliance.standards.model import Case, Rule

# The columns that a measure may leave out.
_OPTIONAL = {"compound_id": pl.Int32, "mz": pl.Int32, "reason": pl.String}
_BOUND = pl.Schema(dict.fromkeys(("value", "low", "high"), pl.Float64) | {"reason": pl.String})


def bound_rows(rule: Rule, measured: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """Add `case`, and `value`, `low` and `high` in the unit of that case's limit.

    A row that lacks data, or whose data cannot decide the rule, is kept with a null value.
    """
    rows = measured.hstack(
        [_nulls(n, t, measured) for n, t in _OPTIONAL.items() if n not in measured]
    )
    names = pl.Enum([case.name for case in rule.cases])
    explained = pl.col("reason").is_not_null()
    if rule.where and rows.height:
        rows = rows.filter(selects(rule.where, inputs).fill_null(explained))
    if not rows.height:
        return rows.with_columns_seq([pl.Series("case", [], names), *_BOUND.to_frame()])
    conditions = [selects(case.where, inputs) for case in rule.cases]
    rows = rows.with_columns_seq(
        case=_case_taking(rule, conditions).cast(names), reason=pl.col("reason").cast(pl.String)
    )
    if rule.cases[-1].where:
        unplaced = pl.any_horizontal(condition.is_null() for condition in conditions)
        rows = rows.filter(pl.col("case").is_not_null() | (unplaced & explained))
    value = by_case(rule, lambda case: shown(_value(rule, case), case.limit))
    rows = rows.with_columns_seq(
        value=pl.when(pl.col("case").is_not_null()).then(value),
        low=by_case(rule, lambda case: shown(_floor(rule, case), case.limit)),
        high=by_case(rule, lambda case: shown(bound_value(case.limit.high), case.limit)),
        in_doubt=by_case(rule, lambda case: undecided(case, measured.columns)),
    )
    if any(f"{case.value}_affected" in measured for case in rule.cases):
        rows = rows.with_columns(affected=by_case(rule, lambda case: _affected(case, measured)))
    in_doubt = rows.drop_in_place("in_doubt") & rows["value"].is_not_null()
    if not in_doubt.any():
        return rows
    doubt = pl.col("doubt" if "doubt" in measured else "reason").cast(pl.String)
    return rows.with_columns(
        value=pl.when(~in_doubt).then("value"),
        reason=pl.when(in_doubt).then(doubt).otherwise("reason"),
    )


def _affected(case: Case, measured: pl.DataFrame) -> pl.Expr:
    """A measure with several quantities may list the samples in doubt for each of them."""
    name = f"{case.value}_affected"
    return pl.col(name) if name in measured else pl.lit(None, pl.List(pl.Int32))


def _nulls(name: str, kind: pl.DataType | DataTypeClass, like: pl.DataFrame) -> pl.Series:
    return pl.Series(name, [None], kind).new_from_index(0, like.height)


def _case_taking(rule: Rule, conditions: list[pl.Expr]) -> pl.Expr:
    """The first case that fits the row, or an alternative if only that would pass it."""

    def first(of: Callable[[Case], pl.Expr], *, alternative: bool) -> pl.Expr:
        fitting = [
            fits & _meets(rule, case) if alternative else fits
            for case, fits in zip(rule.cases, conditions, strict=True)
            if case.alternative == alternative
        ]
        values = [of(case) for case in rule.cases if case.alternative == alternative]
        return first_true(fitting, values) if values else pl.lit(None)

    usual = first(lambda case: pl.lit(case.name), alternative=False)
    if not any(case.alternative for case in rule.cases):
        return usual
    passes = first(lambda case: _meets(rule, case), alternative=False).cast(pl.Boolean)
    other = first(lambda case: pl.lit(case.name), alternative=True)
    return pl.when(passes).then(usual).otherwise(pl.coalesce(other, usual))


def _meets(rule: Rule, case: Case) -> pl.Expr:
    """Whether the row is within a case's limit. This only picks the case; pandera judges it."""
    low, high = bound_value(case.limit.low), bound_value(case.limit.high)
    return within(_value(rule, case), case.limit, low, high).fill_null(False)


def _floor(rule: Rule, case: Case) -> pl.Expr:
    """The lower bound, which is null if one of its terms is missing.

    A bound is its largest term. Leaving one out makes an upper bound stricter, which is safe, but
    would make a lower bound too lenient.
    """
    low = bound_value(case.limit.low)
    if case.limit.low and any(term.reference for term in case.limit.low.terms):
        return pl.when(unknown_reference(rule).is_null()).then(low)
    return low


def _value(rule: Rule, case: Case) -> pl.Expr:
    if not rule.judges(case):
        return pl.lit(None, pl.Float64)
    value = pl.col(case.value).cast(pl.Float64).fill_nan(None)
    if (least := rule.measure.least.get(case.value)) and case.limit.high:
        return value.clip(upper_bound=pl.max_horizontal(least, bound_value(case.limit.high)))
    return value
