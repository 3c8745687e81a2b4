"""Limits as rule sets write them: `{ge: 80 %, le: 120 %}`, `{lt: [3 x mdl, 5 % of sample]}`."""

import re
from collections.abc import Mapping
from typing import Any

from compliance.chemistry.units import Conversion, UnitError, conversion, split_quantity
from compliance.common.errors import unknown_name
from compliance.common.i18n import Message
from compliance.standards.model import UNKNOWN, Bound, KeyProblem, Limit, Term

LOW, HIGH = ("ge", "gt", "eq"), ("le", "lt", "eq")
_NUMBER = r"(\d+(?:\.\d+)?)"
MULTIPLE = re.compile(rf"(?:{_NUMBER}\s*([x×*]|%\s*of)\s+)?([a-z][a-z_0-9]*)")
PER = re.compile(rf"{_NUMBER}\s+per\s+{_NUMBER}\s+([a-z_]+)")


def convert(text: str, unit: str, key: str, *gas: float | None) -> float:
    """The quantity `text` in `unit`."""
    if (quantity := split_quantity(text)) is None:
        raise KeyProblem(key, Message("standards.not_a_quantity", text=text, unit=unit))
    number, written = quantity
    if unit and not written:
        raise KeyProblem(key, Message("standards.needs_unit", text=text, unit=unit))
    if written and not unit:
        raise KeyProblem(key, Message("standards.no_unit", text=text))
    try:
        return float(f"{conversion(written, unit, *gas)(number):.12g}")
    except UnitError as error:
        raise KeyProblem(key, error.message) from None


def parse_limit(spec: Any, quantity: str, units: Mapping[str, str], key: str) -> Limit:
    """`units` gives the unit of `quantity` and of every other quantity that the limit may name."""
    unit = units[quantity]
    if spec in ("any", "never", UNKNOWN):
        return Limit(never=spec == "never", unit=unit, unknown=spec == UNKNOWN)
    if not isinstance(spec, dict):
        raise KeyProblem(key, Message("standards.limit_shape"))
    if unknown := sorted(set(spec) - {*LOW, *HIGH}):
        raise KeyProblem(f"{key}.{unknown[0]}", unknown_name(unknown[0], {*LOW, *HIGH}))
    written = {
        side: [str(term) for term in (terms if isinstance(terms, list) else [terms])]
        for side, terms in spec.items()
        if terms is not None
    }
    if not written or not all(written.values()):
        raise KeyProblem(key, Message("standards.limit_shape"))
    low, high = (_bound(written, sides, unit, units, key) for sides in (LOW, HIGH))
    if low and high and _excludes_everything(low, high):
        raise KeyProblem(key, Message("standards.empty_range", low=low.written, high=high.written))
    return Limit(low, high, False, *_shown_unit(written, unit))


def _bound(
    written: dict[str, list[str]],
    sides: tuple[str, ...],
    unit: str,
    units: Mapping[str, str],
    key: str,
) -> Bound | None:
    given = [side for side in sides if side in written]
    if len(given) > 1:
        raise KeyProblem(key, Message("standards.two_bounds", first=given[0], second=given[1]))
    if not given:
        return None
    texts = written[given[0]]
    terms = tuple(_term(text, unit, units, f"{key}.{given[0]}") for text in texts)
    shown = texts[0] if len(texts) == 1 else f"max({', '.join(texts)})"
    return Bound(terms, inclusive=given[0] not in ("gt", "lt"), written=shown)


def _term(text: str, unit: str, units: Mapping[str, str], key: str) -> Term:
    if match := PER.fullmatch(text):
        term = Term(float(match[1]), match[3], float(match[2]))
    elif match := MULTIPLE.fullmatch(text):
        share = 100 if (match[2] or "").startswith("%") else 1
        term = Term(float(match[1] or 1) / share, match[3])
    else:
        return Term(convert(text, unit, key))
    reference = str(term.reference)
    if reference not in units:
        raise KeyProblem(key, unknown_name(reference, units))
    if units[reference] != unit:
        raise KeyProblem(
            key, Message("chemistry.wrong_dimension", unit=reference, target=unit or "1")
        )
    if term.per == 0:
        raise KeyProblem(key, Message("common.bad_value", value=text))
    return term


def _excludes_everything(low: Bound, high: Bound) -> bool:
    if any(term.reference for term in low.terms + high.terms):
        return False
    least, most = (max(term.factor for term in bound.terms) for bound in (low, high))
    return least > most or (least == most and not (low.inclusive and high.inclusive))


def _shown_unit(written: dict[str, list[str]], unit: str) -> tuple[str, Conversion]:
    for text in (text for texts in written.values() for text in texts):
        quantity = split_quantity(text)
        if quantity and not (PER.fullmatch(text) or MULTIPLE.fullmatch(text)):
            bare_parts = re.fullmatch("pp[mbt]", quantity[1].lower())
            return (
                (unit, Conversion(1.0))
                if bare_parts
                else (quantity[1], conversion(unit, quantity[1]))
            )
    return unit, Conversion(1.0)
