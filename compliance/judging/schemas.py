"""A rule as a pandera schema: a named check for each bound of each case."""

from collections.abc import Iterator
from typing import Any

import pandera.polars as pa
import polars as pl

from compliance.judging.expressions import bound_value, in_case, is_above, is_below, shown
from compliance.libraries.validation import check_of
from compliance.standards.model import Bound, Case, Rule

_VALUE = pl.col("value")


class RuleSchema(pa.DataFrameSchema):
    """A schema whose printed form lists its criteria, which pandera's own leaves out."""

    def __repr__(self) -> str:
        criteria = (str(check.name) for column in self.columns.values() for check in column.checks)
        return "\n  ".join([f"{self.name}: {self.title}", *criteria])

    __str__ = __repr__

    @classmethod
    def get_backend(cls, *arguments: Any, **options: Any) -> Any:
        # pandera files its backends under the exact class.
        return pa.DataFrameSchema.get_backend(*arguments, **options)


def schema_of(rule: Rule) -> RuleSchema:
    """The rule's schema, with one named check for each bound.

    It needs the column `value`, in the limit's unit. It also needs `case` if the rule has several,
    and `low` or `high` if that bound depends on the row.
    """
    value = pa.Column(checks=[check_of(*demand) for demand in _demands(rule)], nullable=True)
    return RuleSchema({"value": value}, name=rule.id, title=rule.title["en"])


def joined_schema_of(rule: Rule) -> pa.DataFrameSchema:
    """Rejects the same rows as `schema_of`, with all of its checks joined into one.

    pandera runs this three times as fast, but cannot say which bound a row broke.
    """
    every_demand = pl.all_horizontal(holds for _, holds in _demands(rule))
    return pa.DataFrameSchema(checks=check_of(rule.id, every_demand))


def _demands(rule: Rule) -> Iterator[tuple[str, pl.Expr]]:
    """Each check's name, and what must be true of a row."""
    several, finite = len(rule.cases) > 1, _VALUE.is_finite().eq_missing(True)
    in_cases = [in_case(rule, case) for case in rule.cases]
    yield "the value is known", finite & pl.any_horizontal(in_cases)
    for case, applies in zip(rule.cases, in_cases, strict=True):
        scope = f"{case.name}: " if case.name else "otherwise: " if several else ""
        clause = f" (clause {case.clause})" if case.clause else ""
        exempt = (finite & applies).ne_missing(True)
        for criterion, holds in _criteria(case):
            yield f"{scope}{criterion}{clause}", exempt | holds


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
