"""A rule's selections and limits as polars expressions."""

from collections.abc import Callable, Collection, Sequence

import polars as pl

from compliance.sequence.inputs import Inputs
from compliance.standards.model import Bound, Case, Limit, Rule, Selection, Term

# A value that is on a limit in decimal arithmetic is a few parts in 1e16 off it in binary.
TOLERANCE = 1e-10


Reader = Callable[[str], pl.Expr]


def _term(term: Term, read: Reader) -> pl.Expr:
    if term.reference is None:
        return pl.lit(term.factor, pl.Float64)
    quantity = read(term.reference).cast(pl.Float64)
    return term.factor * ((quantity / term.per).ceil() if term.per else quantity)


def bound_value(bound: Bound | None, read: Reader = pl.col) -> pl.Expr:
    """`read` gives each quantity that the bound names."""
    if bound is None:
        return pl.lit(None, pl.Float64)
    terms = [_term(term, read) for term in bound.terms]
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
    """Whether a row meets the conditions. Null where it lacks a value that they need."""
    conditions = []
    for name, wanted in where.items():
        if isinstance(wanted, Limit):
            low, high = bound_value(wanted.low), bound_value(wanted.high)
            conditions.append(within(pl.col(name).cast(pl.Float64), wanted, low, high))
        elif name == "type":
            either = inputs.runs["type"].is_in(wanted) | inputs.runs["given_type"].is_in(wanted)
            conditions.append(pl.lit(either).gather("run_id"))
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
    """For each row, `of(case)` for the case that its column `case` names."""
    values = [of(case) for case in rule.cases]
    if len(values) == 1:
        return values[0]
    return first_true([in_case(rule, case) for case in rule.cases], values)


def undecided(case: Case, columns: Collection[str]) -> pl.Expr:
    """Whether the row passes or fails depending on where in their spans its quantities lie.

    A quantity that is known only roughly has its ends in `<quantity>_from` and `<quantity>_to`.
    """

    def end(side: str) -> Reader:
        return lambda name: pl.coalesce(n for n in (f"{name}_{side}", name) if n in columns)

    limit, least, most = case.limit, end("from"), end("to")
    terms = [term for bound in (limit.low, limit.high) if bound for term in bound.terms]
    names = [case.value, *(term.reference for term in terms)]
    if limit.never or not any(f"{n}_{side}" in columns for n in names for side in ("from", "to")):
        return pl.lit(False)
    tightest = bound_value(limit.low, most), bound_value(limit.high, least)
    passes = within(least(case.value), limit, *tightest) & within(
        most(case.value), limit, *tightest
    )
    may_pass = pl.lit(True)
    if low := limit.low:
        may_pass &= is_above(most(case.value), bound_value(low, least), inclusive=low.inclusive)
    if high := limit.high:
        may_pass &= is_below(least(case.value), bound_value(high, most), inclusive=high.inclusive)
    return (may_pass & ~passes).fill_null(False)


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
