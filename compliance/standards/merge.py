"""Laying one rule set's keys over another's."""

from typing import Any

from compliance.standards.limits import HIGH, LOW

Spec = dict[str, Any]


def merge_sets(base: Spec, own: Spec) -> Spec:
    merged = base | own
    for part in ("units", "settings", "terms"):
        merged[part] = (base.get(part) or {}) | (own.get(part) or {})
    rules = merged["rules"] = dict(base.get("rules", {}))
    for rule_id, rule in own.get("rules", {}).items():
        rules[rule_id] = merge_rules(rules.get(rule_id, {}), rule)
    for part in ("errata", "unprovable", "unentered"):
        merged[part] = base.get(part, []) + own.get(part, [])
    return merged


def merge_rules(base: Spec, own: Spec) -> Spec:
    """Also merges two cases, which are rules in small."""
    merged = base | own
    merged["where"] = base.get("where", {}) | own.get("where", {})
    if own.get("value", base.get("value")) == base.get("value") or "value" not in base:
        merged["limit"] = _merge_limits(base.get("limit"), own.get("limit"))
    else:
        merged["limit"] = own.get("limit", base.get("limit"))
    base_cases, own_cases = base.get("cases", {}), own.get("cases", {})
    # The first case that fits a row takes it, so new ones go first.
    merged["cases"] = {name: case for name, case in own_cases.items() if name not in base_cases}
    for name, case in base_cases.items():
        change = own_cases.get(name, None if case is None else {})
        merged["cases"][name] = None if change is None else merge_rules(case or {}, change)
    return merged


def _merge_limits(base: Any, own: Any) -> Any:
    """A side that `own` leaves out stays: tightening the top must not drop the bottom."""
    if not (isinstance(base, dict) and isinstance(own, dict)):
        return base if own is None else own
    replaced = {side for sides in (LOW, HIGH) if set(sides) & set(own) for side in sides}
    return {side: bound for side, bound in base.items() if side not in replaced} | own
