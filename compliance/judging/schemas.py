"""A rule as a pandera schema: a named check for each bound of each case."""

from collections.abc import Iterator
from typing import Any

import pandera.polars as pa
import polars as pl

from compliance.judging.expressions import bound_value, in_case, is_above, is_below, shown
from compliance.standards.model import Bound, Case, Rule

_VALUE = pl.col("value")


class RuleSchema(pa.DataFrameSchema):
    """Prints as its criteria, which pandera's own text leaves out."""

    def __repr__(self) -> str:
        criteria = (str(check.name) for column in self.columns.values() for check in column.checks)
        return "\n  ".join([f"{self.name}: {self.title}", *criteria])

    __str__ = __repr__

    @classmethod
    def get_backend(cls, *arguments: Any, **options: Any) -> Any:
        # pandera files its backends under the exact class.
        return pa.DataFrameSchema.get_backend(*arguments, **options)


def schema_of(rule: Rule) -> RuleSchema:
    """Over `value`, in its limit's unit; `case`, if the rule has several; and `low` or `high`,
    where that bound depends on the row."""

    def check(name: str, holds: pl.Expr) -> pa.Check:
        return pa.Check(lambda data: data.lazyframe.select(holds), name=name, ignore_na=False)

    known = _VALUE.is_finite()
    if len(rule.cases) > 1:
        known &= pl.col("case").cast(pl.String).is_in([case.name for case in rule.cases])
    checks = [check("the value is known", known.fill_null(False))]
    for case in rule.cases:
        scope = f"{case.name}: " if case.name else "otherwise: " if len(rule.cases) > 1 else ""
        clause = f" (clause {case.clause})" if case.clause else ""
        exempt = ~known.fill_null(False) | ~in_case(rule, case)
        checks += [
            check(f"{scope}{criterion}{clause}", exempt | holds.fill_null(False))
            for criterion, holds in _criteria(case)
        ]
    value = pa.Column(checks=checks, nullable=True)
    return RuleSchema({"value": value}, name=rule.id, title=rule.title["en"])


def _criteria(case: Case) -> Iterator[tuple[str, pl.Expr]]:
    limit = case.limit

    def edge(bound: Bound, column: str) -> pl.Expr:
        fixed = not any(term.reference for term in bound.terms)
        return shown(bound_value(bound), limit) if fixed else pl.col(column)

    if limit.never:
        yield "not allowed", pl.lit(False)
    if low := limit.low:
        holds = is_above(_VALUE, edge(low, "low"), inclusive=low.inclusive)
        yield f"{case.value} {'>≥'[low.inclusive]} {low.written}", holds
    if high := limit.high:
        holds = is_below(_VALUE, edge(high, "high"), inclusive=high.inclusive)
        yield f"{case.value} {'<≤'[high.inclusive]} {high.written}", holds
