"""A rule's selections and limits as polars expressions."""

from collections.abc import Callable, Sequence

import polars as pl

from compliance.measures.inputs import Inputs
from compliance.standards.model import Bound, Case, Limit, Rule, Selection, Term

# A value that is on a limit in decimal arithmetic is a few parts in 1e16 off it in binary.
TOLERANCE = 1e-10


def _term(term: Term) -> pl.Expr:
    if term.reference is None:
        return pl.lit(term.factor, pl.Float64)
    quantity = pl.col(term.reference).cast(pl.Float64)
    return term.factor * ((quantity / term.per).ceil() if term.per else quantity)


def bound_value(bound: Bound | None) -> pl.Expr:
    if bound is None:
        return pl.lit(None, pl.Float64)
    terms = [_term(term) for term in bound.terms]
    return terms[0] if len(terms) == 1 else pl.max_horizontal(terms)


def shown(value: pl.Expr, limit: Limit) -> pl.Expr:
    """From the measure's unit to the one that the limit is written in."""
    factor, offset = limit.shown
    return value if (factor, offset) == (1, 0) else value * factor + offset


def is_above(value: pl.Expr, low: pl.Expr, *, inclusive: bool) -> pl.Expr:
    slack = low.abs() * TOLERANCE
    return value >= low - slack if inclusive else value > low + slack


def is_below(value: pl.Expr, high: pl.Expr, *, inclusive: bool) -> pl.Expr:
    slack = high.abs() * TOLERANCE
    return value <= high + slack if inclusive else value < high - slack


def within(value: pl.Expr, limit: Limit, low: pl.Expr, high: pl.Expr) -> pl.Expr:
    """Null where the value or a bound is; never true of NaN or infinity."""
    inside = value.is_finite() & (not limit.never)
    if limit.low:
        inside &= is_above(value, low, inclusive=limit.low.inclusive)
    if limit.high:
        inside &= is_below(value, high, inclusive=limit.high.inclusive)
    return inside


def selects(where: Selection, inputs: Inputs) -> pl.Expr:
    """Null where the row lacks a key that would decide."""
    conditions = []
    for name, wanted in where.items():
        if isinstance(wanted, Limit):
            low, high = bound_value(wanted.low), bound_value(wanted.high)
            conditions.append(within(pl.col(name).cast(pl.Float64), wanted, low, high))
        elif name == "type":
            conditions.append(
                pl.lit(inputs.runs["type"].cast(pl.String).is_in(wanted)).gather("run_id")
            )
        elif name in ("role", "compound"):
            column = inputs.compounds["role" if name == "role" else "cas"]
            conditions.append(pl.lit(column.is_in(wanted).fill_null(False)).gather("compound_id"))
        else:
            conditions.append(pl.col(name).cast(pl.String).is_in(wanted))
    return pl.all_horizontal(conditions) if conditions else pl.lit(True)


def first_true(conditions: Sequence[pl.Expr], values: Sequence[pl.Expr]) -> pl.Expr:
    choice = pl.when(conditions[0]).then(values[0])
    for condition, value in zip(conditions[1:], values[1:], strict=True):
        choice = choice.when(condition).then(value)  # type: ignore[assignment]
    return choice.otherwise(None)


def in_case(rule: Rule, case: Case) -> pl.Expr:
    return pl.col("case") == case.name if len(rule.cases) > 1 else pl.lit(True)


def by_case(rule: Rule, of: Callable[[Case], pl.Expr]) -> pl.Expr:
    """`of` each row's own case, which the column `case` names."""
    values = [of(case) for case in rule.cases]
    if len(values) == 1:
        return values[0]
    return first_true([in_case(rule, case) for case in rule.cases], values)


def would_pass(rule: Rule, column: str) -> pl.Expr:
    """Whether another figure, in the measure's unit, would meet the row's limit."""
    return by_case(
        rule,
        lambda c: within(shown(pl.col(column), c.limit), c.limit, pl.col("low"), pl.col("high")),
    )


def unknown_reference(rule: Rule) -> pl.Expr:
    """The name of a quantity that the row's limit needs and the row lacks."""

    def of(case: Case) -> pl.Expr:
        bounds = filter(None, (case.limit.low, case.limit.high))
        needed = [name for bound in bounds for name in _needed(bound, rule.measure.optional)]
        if not needed:
            return pl.lit(None, pl.String)
        return first_true([pl.col(name).is_null() for name in needed], [pl.lit(n) for n in needed])

    return by_case(rule, of)


def _needed(bound: Bound, optional: Sequence[str]) -> list[str]:
    """An optional quantity drops out of a bound, unless that would leave nothing."""
    firm = [term for term in bound.terms if term.reference not in optional]
    return [term.reference for term in firm or bound.terms if term.reference]
