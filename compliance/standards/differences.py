"""How a laboratory's rule set differs from the one it extends, and where that loosens it.

A change counts as loosening unless it provably cannot turn a failure into a pass.
"""

from collections.abc import Iterator

from compliance.standards.model import (
    UNKNOWN,
    Analyte,
    Bound,
    Case,
    Difference,
    Limit,
    Rule,
    Selection,
    Standard,
)
from compliance.standards.settings import UNITS

_ONLY_SCALE_RESULTS = ("molar_volume", "reference_volume")


def differences(base: Standard, own: Standard) -> tuple[Difference, ...]:
    found = [*_settings(base, own)]
    for rule_id in {**base.rules, **own.rules}:
        found += _rule(f"rules.{rule_id}", base.rules.get(rule_id), own.rules.get(rule_id))
    for cas in {**base.analytes, **own.analytes}:
        found += _analyte(base.analytes.get(cas), own.analytes.get(cas), own.reporting_unit)
    return tuple(difference for difference in found if difference.base != difference.value)


def _quantity(value: object, unit: str = "") -> str | None:
    if isinstance(value, float):
        return f"{value:g} {unit}".rstrip()
    if isinstance(value, tuple):
        value = "|".join(map(str, value))
    return str(value) if value else None


def _settings(base: Standard, own: Standard) -> Iterator[Difference]:
    for name, before in base.settings.items():
        after, unit = own.settings[name], UNITS.get(name, "")
        if name in base.unknown_settings:
            before, loosens = UNKNOWN, False
        elif name == "duplicate_formula":
            loosens = before == "rpd"
        elif name in ("loq_factor", "mdl_volume"):
            loosens = (after or 0) > (before or 0)
        else:
            loosens = name not in _ONLY_SCALE_RESULTS
        after = UNKNOWN if name in own.unknown_settings else after
        yield Difference(
            f"settings.{name}", _quantity(before, unit), _quantity(after, unit), loosens
        )
    before, after = (
        ", ".join(f"{i.cas} → {i.boundary or '…'}" for i in s.stand_ins) or None
        for s in (base, own)
    )
    yield Difference("settings.stand_ins", before, after, True)


def _rule(key: str, base: Rule | None, own: Rule | None) -> Iterator[Difference]:
    if base is None or own is None:
        before, after = ("; ".join(map(_case, r.cases)) if r else None for r in (base, own))
        yield Difference(key, before, after, own is None)
        return
    yield Difference(f"{key}.measure", base.measure.name, own.measure.name, True)
    yield Difference(f"{key}.clause", base.clause, own.clause, False)
    yield Difference(f"{key}.severity", base.severity, own.severity, own.severity == "warning")
    # A rule with an unknown limit is always core, which is not a difference.
    if not (base.has_unknown_limit or own.has_unknown_limit):
        yield Difference(f"{key}.core", str(base.core).lower(), str(own.core).lower(), base.core)
    before, after = (str(rule.warn_if_absent).lower() for rule in (base, own))
    yield Difference(f"{key}.warn_if_absent", before, after, base.warn_if_absent)
    yield Difference(f"{key}.effect", base.effect, own.effect, own.effect != "reanalyse")
    narrower = not _covers(own.where, base.where)
    yield Difference(f"{key}.where", where_text(base.where), where_text(own.where), narrower)
    before, after = (", ".join(rule.excuses) or None for rule in (base, own))
    yield Difference(f"{key}.excuses", before, after, not set(own.excuses) <= set(base.excuses))
    base_cases, own_cases = ({case.name: case for case in rule.cases} for rule in (base, own))
    for name in base_cases | own_cases:
        at = f"{key}.cases.{name}" if name else key
        yield from _cases(at, base_cases.get(name), own_cases.get(name), base, own)


def _cases(
    key: str, old: Case | None, new: Case | None, base: Rule, own: Rule
) -> Iterator[Difference]:
    if old is None or new is None:
        shadowed = [c for c in base.cases if new and new.name and _may_overlap(new.where, c.where)]
        loosens = new is None or not all(_as_strict(new, case) for case in shadowed)
        yield Difference(key, _case(old) if old else None, _case(new) if new else None, loosens)
        return
    counts_fewer = own.measure.part_of.get(new.value) == old.value and not new.limit.high
    yield Difference(f"{key}.value", old.value, new.value, not (old.limit.unknown or counts_fewer))
    if old.limit.criteria() != new.limit.criteria():
        yield Difference(
            f"{key}.limit", str(old.limit), str(new.limit), not _within(new.limit, old.limit)
        )
    shares = (_quantity(case.may_fail or None, "%") for case in (old, new))
    yield Difference(f"{key}.may_fail", next(shares), next(shares), new.may_fail > old.may_fail)
    if new.name:
        yield Difference(f"{key}.where", where_text(old.where), where_text(new.where), True)
        before, after = (str(case.alternative).lower() for case in (old, new))
        yield Difference(f"{key}.alternative", before, after, True)
        if (old.severity, new.severity) != (base.severity, own.severity):
            yield Difference(
                f"{key}.severity", old.severity, new.severity, new.severity == "warning"
            )
        if (old.clause, new.clause) != (base.clause, own.clause):
            yield Difference(f"{key}.clause", old.clause, new.clause, False)


def _case(case: Case) -> str:
    where = where_text(case.where)
    return f"{where + ': ' if where else ''}{case.value} {case.limit} ({case.severity})"


def where_text(where: Selection) -> str | None:
    parts = [
        f"{name} {wanted}" if isinstance(wanted, Limit) else f"{name} = {' | '.join(wanted)}"
        for name, wanted in where.items()
    ]
    return ", ".join(parts) or None


def _covers(wide: Selection, narrow: Selection) -> bool:
    def holds(outer: tuple[str, ...] | Limit, inner: tuple[str, ...] | Limit | None) -> bool:
        if isinstance(outer, Limit):
            return isinstance(inner, Limit) and _within(inner, outer)
        return isinstance(inner, tuple) and set(inner) <= set(outer)

    return all(holds(wanted, narrow.get(name)) for name, wanted in wide.items())


def _may_overlap(first: Selection, second: Selection) -> bool:
    return not any(
        isinstance(a, tuple) and isinstance(b := second.get(name), tuple) and not set(a) & set(b)
        for name, a in first.items()
    )


def _as_strict(new: Case, old: Case) -> bool:
    demoted = (old.severity, new.severity) == ("error", "warning")
    lenient = demoted or new.may_fail > old.may_fail
    return new.value == old.value and _within(new.limit, old.limit) and not lenient


def _within(inner: Limit, outer: Limit) -> bool:
    if outer.unknown:
        # Filling in an unknown limit does not loosen it, but setting it to `any` does.
        return bool(inner.low or inner.high or inner.never or inner.unknown)
    if inner.never or outer.never:
        return inner.never
    low = outer.low is None or (inner.low is not None and _at_most(outer.low, inner.low, inner.low))
    high = outer.high is None or (
        inner.high is not None and _at_most(inner.high, outer.high, inner.high)
    )
    return low and high


def _at_most(small: Bound, large: Bound, inner: Bound) -> bool:
    """Whether each term of `small` has a like term in `large` that is no smaller."""
    outer = large if inner is small else small
    may_tie = outer.inclusive or not inner.inclusive
    return all(
        any(
            a.reference == b.reference
            and (size_a := a.factor / (a.per or 1)) <= (size_b := b.factor / (b.per or 1))
            and (may_tie or size_a < size_b)
            for b in large.terms
        )
        for a in small.terms
    )


def _analyte(base: Analyte | None, own: Analyte | None, unit: str) -> Iterator[Difference]:
    known = base or own
    assert known is not None
    key = f"compounds.{known.name}"
    if own is None:
        yield Difference(key, known.role, None, True)
        return
    old = base or Analyte(own.cas, own.name, molar_mass=own.molar_mass)
    if base is None and own.listed:
        yield Difference(key, None, own.role, False)
    raised = {f: (getattr(own, f) or 0) > (getattr(old, f) or 0) for f in ("mdl", "loq", "limit")}
    loosens = {
        "role": own.role != "target",
        # Adding an MDL where the standard has none only lets more rows be judged.
        **{
            field: grew and (field == "limit" or bool(getattr(old, field)))
            for field, grew in raised.items()
        },
        "min_rrf": (own.min_rrf or 0) < (old.min_rrf or 0),
        "qualifiers": not set(old.qualifiers) <= set(own.qualifiers),
        **dict.fromkeys(("quantifier", "istd", "fit", "weight", "molar_mass"), False),
    }
    for field, loose in loosens.items():
        shown = unit if field in raised else ""
        before, after = (_quantity(getattr(analyte, field), shown) for analyte in (old, own))
        yield Difference(f"{key}.{field}", before, after, loose)
