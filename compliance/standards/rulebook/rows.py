"""A rule set's limits, and those it could have, as one row each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from compliance.standards import catalog
from compliance.standards.layers import Layer, Spec, merge_rules, merged, read_chain, read_layer
from compliance.standards.locate import shipped_programmes, shipped_standards
from compliance.standards.model import ANY, UNKNOWN, Measure
from compliance.standards.rulebook.fields import case_fields


@dataclass(frozen=True)
class LimitRow:
    case: str
    """Empty for the rule's own limit."""
    state: str
    keys: Spec
    """All the keys of a case, with those that it takes from its rule."""

    @property
    def is_on(self) -> bool:
        return self.state not in ("off", "unset")


@dataclass(frozen=True)
class RuleRows:
    id: str
    keys: Spec
    rows: list[LimitRow]

    @property
    def measure(self) -> Measure:
        return catalog.measures()[self.keys["measure"]]

    @property
    def is_on(self) -> bool:
        return any(row.is_on for row in self.rows)

    def sheet_of(self, row: LimitRow) -> str:
        """The sheet for a row: `limits` if the standard asks for it, else `practice` or `more`."""
        if not row.is_on:
            return "more"
        is_ours = self.id in catalog.good_practice() and not self.keys.get("clause")
        return "practice" if is_ours else "limits"


def with_defaults(rule_id: str, own: Spec) -> Spec:
    defaults = catalog.rule_defaults(rule_id) or {"excuses": catalog.general("default")["excuses"]}
    return merge_rules(defaults, own)


def _limits(rule: Spec) -> dict[str, Spec]:
    cases = {name: case for name, case in rule["cases"].items() if case is not None}
    own: dict[str, Spec] = {"": {}} if rule["limit"] is not None or not cases else {}
    first = catalog.measures()[rule["measure"]].first_quantity
    names = ("value", "limit", *(field.name for field in case_fields()))

    def complete(case: Spec) -> Spec:
        keys = {name: rule.get(name) if case.get(name) is None else case[name] for name in names}
        return keys | {"value": keys["value"] or first, "where": case.get("where", {})}

    return {name: complete(case) for name, case in (own | cases).items()}


def rule_rows(chain: Sequence[Layer]) -> list[RuleRows]:
    """The standard's own rules come first, then those that it lacks, then good practice."""
    spec = merged(chain)
    paths = [*shipped_standards().values(), *shipped_programmes().values()]
    sisters = [merged(read_chain(read_layer(path))) for path in paths]
    sisters.sort(key=lambda sister: sister.get("medium") != spec["medium"])
    rules = []
    for rule_id in dict.fromkeys([*catalog.section("rules"), *spec["rules"]]):
        seen = [
            with_defaults(rule_id, s["rules"][rule_id]) for s in sisters if rule_id in s["rules"]
        ]
        own = spec["rules"].get(rule_id)
        media = {sister.get("medium") for sister in sisters if rule_id in sister["rules"]}
        if own is None and media == {ANY}:
            continue  # It judges by a report's own ranges, which no method standard does.
        shape = {key: seen[0][key] for key in ("measure", "where")} if seen else {}
        keys = with_defaults(rule_id, shape if own is None else own)
        limits = _limits(keys) if own is not None else {}
        rows = [
            LimitRow(name, _state(case["limit"]) if keys.get("enabled", True) else "off", case)
            for name, case in limits.items()
        ]
        alike = [rule for rule in seen if rule["measure"] == keys["measure"]] or [keys]
        offered = [row for row in _offered(rule_id, alike) if row.case not in limits]
        # The first case that fits takes a row, so one that is switched on must come early.
        rules.append(RuleRows(rule_id, keys, sorted([*offered, *rows], key=lambda r: bool(r.case))))
    always = catalog.good_practice()
    return sorted(rules, key=lambda rule: (rule.id in always, not rule.is_on))


def _state(limit: object) -> str:
    return limit if isinstance(limit, str) and limit in ("any", "never", UNKNOWN) else "on"


def _offered(rule_id: str, rules: list[Spec]) -> Iterator[LimitRow]:
    """The shapes that other standards give the rule, without their figures or clauses."""
    good_practice = _limits(with_defaults(rule_id, {})) if catalog.rule_defaults(rule_id) else {}
    names = set()
    for name, case in (entry for rule in rules for entry in _limits(rule).items()):
        # An exception for some compounds is of no use to a standard with others.
        if name not in names and "compound" not in case["where"]:
            names.add(name)
            ours = good_practice.get(name, {}).get("limit")
            keys = {key: case[key] for key in ("value", "where", "severity", "alternative")}
            if not name:  # Another standard's severity is not copied.
                keys["severity"] = good_practice.get(name, {}).get("severity")
            yield LimitRow(name, "off" if ours else "unset", keys | {"limit": ours, "like": case})
