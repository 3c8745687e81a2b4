"""One rule's keys, checked against its measure and turned into a `Rule`."""

import re
import string
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from compliance.common.errors import unknown_name
from compliance.common.i18n import Message
from compliance.standards import catalog
from compliance.standards.layers import Spec, merge_rules
from compliance.standards.limits import convert, parse_limit
from compliance.standards.model import (
    UNKNOWN,
    Case,
    KeyProblem,
    Limit,
    Measure,
    Rule,
    Selection,
    Text,
)
from compliance.tables.definitions import choices

_PLACEHOLDERS = {"subject", "run", "compound", "batch", "value", "limit"}


@dataclass(frozen=True)
class Context:
    """What a rule needs to know of its standard."""

    units: Mapping[str, str]
    """`working` and `reporting`."""
    cas_of: Callable[[str, str], str]
    """The CAS number of a name at a key."""
    terms: Mapping[str, str]
    """The standard's own words for those of the shared wording."""
    formula_unknown: bool
    """Whether a setting that results are computed from is unknown."""


def build_rule(rule_id: str, own: Spec, context: Context) -> Rule:
    key = f"rules.{rule_id}"
    defaults = catalog.rule_defaults(rule_id)
    if not defaults and not own.get("measure"):
        problem = unknown_name(rule_id, catalog.section("rules"))
        raise KeyProblem(key, Message("standards.unknown_rule", problem=problem))
    spec = merge_rules(defaults, own)
    if (measure := catalog.measures().get(spec["measure"])) is None:
        raise KeyProblem(f"{key}.measure", unknown_name(spec["measure"], catalog.measures()))
    units = {name: context.units.get(unit, unit) for name, unit in measure.quantities.items()}

    def selection(where: Spec, at: str) -> Selection:
        given = {name: wanted for name, wanted in where.items() if wanted is not None}
        return {
            name: _condition(name, wanted, measure, units, context, f"{at}.where.{name}")
            for name, wanted in given.items()
        }

    def case(name: str, entry: Spec, at: str) -> Case:
        value = entry.get("value") or spec.get("value") or next(iter(units))
        if value not in units:
            raise KeyProblem(f"{at}.value", unknown_name(value, units))
        if (limit := entry.get("limit") or spec.get("limit")) is None:
            raise KeyProblem(f"{at}.limit", Message("userfiles.missing_key"))
        if name and not entry.get("where"):
            raise KeyProblem(f"{at}.where", Message("standards.case_needs_where"))
        return Case(
            name=name,
            where=selection(entry["where"], at) if name else {},
            value=value,
            limit=parse_limit(limit, value, units, f"{at}.limit"),
            clause=entry.get("clause") or spec.get("clause"),
            severity=entry.get("severity") or spec.get("severity", "error"),
            may_fail=_share(entry.get("may_fail") or spec.get("may_fail"), f"{at}.may_fail"),
            alternative=bool(name and entry.get("alternative")),
        )

    named = {name: entry for name, entry in spec["cases"].items() if entry is not None}
    cases = [case(name, entry, f"{key}.cases.{name}") for name, entry in named.items()]
    if spec["limit"] is not None and _cases_take_every_row(cases):
        raise KeyProblem(f"{key}.limit", Message("standards.only_cases", names=", ".join(named)))
    if spec["limit"] is not None or not cases:
        cases.append(case("", spec, key))
    formula_unknown = measure.sample_formula and context.formula_unknown
    return Rule(
        id=rule_id,
        measure=measure,
        where=selection(spec["where"], key),
        cases=tuple(cases),
        clause=spec.get("clause"),
        severity=spec.get("severity", "error"),
        core=spec.get("core", True) or formula_unknown or any(c.limit.unknown for c in cases),
        formula_unknown=formula_unknown,
        warn_if_absent=spec.get("warn_if_absent", False),
        effect=spec.get("effect", "reanalyse"),
        excuses=tuple(
            spec.get("excuses", () if defaults else catalog.general("default")["excuses"])
        ),
        reading=spec.get("reading"),
        case_names=defaults.get("case_names", {}),
        yields_to=defaults.get("yields_to", ()),
        chooses_fit=defaults.get("chooses_fit", False) and measure.name == defaults["measure"],
        **_wording(rule_id, own, defaults, measure, context.terms),
    )


def _share(text: str | None, key: str) -> float:
    share = convert(text, "%", key) if text else 0
    if not 0 <= share <= 100:
        raise KeyProblem(key, Message("common.bad_value", value=text))
    return share


def _cases_take_every_row(cases: list[Case]) -> bool:
    """Whether each ion has its own case, so that a limit on the rule itself would do nothing."""
    return len(cases) > 3 and all("mz" in case.where for case in cases)


def _condition(
    name: str, wanted: Any, measure: Measure, units: Mapping[str, str], context: Context, key: str
) -> tuple[str, ...] | Limit:
    if name in units and wanted != UNKNOWN:
        return parse_limit(wanted, name, units, key)
    keys = {"type": choices("type"), "role": choices("role")}
    keys |= measure.keys
    if name != "compound" and name not in keys:
        raise KeyProblem(key, unknown_name(name, [*keys, *units, "compound"]))
    values = tuple(str(value) for value in (wanted if isinstance(wanted, list) else [wanted]))
    if not values:
        raise KeyProblem(key, Message("userfiles.missing_key"))
    if name == "compound":
        return tuple(context.cas_of(value, key) for value in values)
    for value in values:
        if value not in keys[name]:
            raise KeyProblem(key, unknown_name(value, keys[name]))
    return values


def _wording(
    rule_id: str, own: Spec, defaults: Spec, measure: Measure, terms: Mapping[str, str]
) -> dict[str, Any]:
    shared = defaults or catalog.general("default")
    messages = catalog.variants(catalog.general("default")["message"])
    # The shared messages name columns of the rule's usual measure, which another may lack.
    if measure.name in (defaults.get("measure"), *defaults.get("also_fits", ())):
        messages |= catalog.variants(shared["message"])
    if own.get("message"):
        _check_placeholders(own["message"], measure, f"rules.{rule_id}.message")
        messages = {"default": own["message"]}
    actions = catalog.variants(own.get("action") or shared["action"])
    return {
        "title": in_terms(own.get("title") or shared["title"], terms),
        "messages": {
            name: in_terms(text, terms, in_template=True) for name, text in messages.items()
        },
        "actions": {name: in_terms(text, terms) for name, text in actions.items()},
    }


def in_terms(text: Text, terms: Mapping[str, str], *, in_template: bool = False) -> Text:
    def own(match: re.Match[str]) -> str:
        if match[0].startswith("{"):  # a placeholder
            return match[0]
        word = terms[match[0]]
        return word.replace("{", "{{").replace("}", "}}") if in_template else word

    words = "|".join([r"\{.*?\}", *map(re.escape, filter(None, terms))])
    return {lang: re.sub(words, own, wording) for lang, wording in text.items()}


def _check_placeholders(message: Text, measure: Measure, key: str) -> None:
    known = _PLACEHOLDERS | set(measure.quantities)
    for text in message.values():
        try:
            names = [name for _, name, _, _ in string.Formatter().parse(text) if name is not None]
        except ValueError:
            raise KeyProblem(key, Message("common.bad_value", value=text)) from None
        if unknown := [name for name in names if name not in known]:
            raise KeyProblem(key, unknown_name(unknown[0], known))
