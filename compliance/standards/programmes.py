"""A project's or a programme's limits, laid over a standard by `--with`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from compliance.common.i18n import LANGUAGES
from compliance.standards import catalog
from compliance.standards.build import build
from compliance.standards.layers import Layer
from compliance.standards.merge import Spec
from compliance.standards.model import Case, Programme, Rule, Standard

_LAID_OVER = ("medium", "units", "settings", "rules", "analytes", "compounds", "unprovable")


def lay_over(
    standard: Standard, chain: Sequence[Layer], layer: Layer, limits: Path | None
) -> tuple[Standard, Layer]:
    """`standard`, which `chain` builds, under the layer's limits; and the layer as it was used."""
    name = layer.spec.get("id") or layer.path.stem
    programme = Programme(
        id=name,
        title=layer.spec.get("title") or dict.fromkeys(LANGUAGES, name),
        notice=layer.spec.get("notice"),
        cited_as=next(iter(layer.spec.get("aliases", ())), name),
    )
    spec = {key: layer.spec[key] for key in _LAID_OVER if key in layer.spec}
    if layer.spec.get("yields"):
        taken = set(standard.rules) - set(catalog.good_practice())
        spec["rules"] = {key: rule for key, rule in spec["rules"].items() if key not in taken}
    spec["unprovable"] = [
        entry | {"clause": f"{programme.cited_as} {entry['clause']}"}
        for entry in spec.get("unprovable", ())
    ]
    layer = replace(layer, spec=spec, lists_all=False)
    built = build([*chain, layer], limits)
    rules = {
        key: _credited(rule, standard.rules.get(key), spec.get("rules", {}).get(key, {}), programme)
        for key, rule in built.rules.items()
    }
    programmes = (*standard.programmes, programme)
    return replace(built, id=standard.id, rules=rules, programmes=programmes), layer


def _credited(rule: Rule, before: Rule | None, own: Spec, programme: Programme) -> Rule:
    """Each limit that the programme set or changed cites it, and the rest cite what they did."""
    old = {case.name: case for case in before.cases} if before else {}

    def cited(clause: str | None) -> str:
        return " ".join(filter(None, (programme.cited_as, clause)))

    def credited(case: Case) -> Case:
        was = old.get(case.name)
        same_rows = before and before.where == rule.where
        if was and same_rows and replace(case, clause=was.clause, document=was.document) == was:
            return was
        clause = (own.get("cases", {}).get(case.name) or {}).get("clause") or own.get("clause")
        return replace(case, clause=cited(clause), document=programme.id)

    cases = tuple(map(credited, rule.cases))
    partly = before and any(case.document != programme.id for case in cases)
    return replace(
        rule, cases=cases, clause=before.clause if before and partly else cited(own.get("clause"))
    )
