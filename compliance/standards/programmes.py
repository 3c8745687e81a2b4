"""A project's or a programme's limits, laid over a standard by `--with`."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from compliance.common.i18n import LANGUAGES
from compliance.readers.block import VOC, Part
from compliance.readers.facts.media import phase_of
from compliance.standards import catalog
from compliance.standards.build import build
from compliance.standards.differences import differences
from compliance.standards.layers import Layer, Spec, merge_rules, merged, read_chain
from compliance.standards.model import ANY, Case, Programme, Rule, Standard

_LAID_OVER = ("medium", "units", "settings", "rules", "analytes", "compounds")


@dataclass(frozen=True)
class Scope:
    """What decides whether a programme applies to a part of the input."""

    phase: str | None = None
    group: str = VOC
    media: frozenset[str] = frozenset()
    """The entries of schemas/media.yaml that the input names for its samples."""

    @classmethod
    def of(cls, part: Part) -> "Scope":
        # Plain water does not say whether it is groundwater or a leachate.
        return cls(part.phase, part.group, frozenset(part.media.values()) - {"water"})


def lay_over(
    standard: Standard, chain: Sequence[Layer], layer: Layer, scope: Scope
) -> tuple[Standard, Layer]:
    """Apply a programme's layer to `standard`, which was built from `chain`.

    Returns the new standard and the layer as it was used. A programme for another medium or other
    analytes changes nothing, and is listed as not applied.
    """
    name = layer.spec.get("id") or layer.path.stem
    programme = Programme(
        id=name,
        title=layer.spec.get("title") or dict.fromkeys(LANGUAGES, name),
        notice=layer.spec.get("notice"),
        cited_as=next(iter(layer.spec.get("aliases", ())), name),
    )
    phase, group = (scope.phase, scope.group) if standard.medium == ANY else (standard.medium, VOC)
    media = _of_phase(scope.media, phase) or _of_phase(merged(chain).get("media", ()), phase)
    groups = layer.spec.get("groups") or {group: {}}
    if not _is_for(layer.spec, media, phase) or group not in groups:
        unapplied = (*standard.unapplied, programme)
        return replace(standard, unapplied=unapplied), replace(layer, spec={})
    spec = {key: layer.spec[key] for key in _LAID_OVER if key in layer.spec}
    if layer.lists_all and layer.spec.get("extends"):
        spec = _changes(layer)
    for key, change in groups[group].items():
        usual = spec.get("rules", {})
        spec["rules"] = usual | {key: merge_rules(usual.get(key, {}), change)}
    taken = set(standard.rules) - set(catalog.good_practice())
    spec["rules"] = {
        key: rule
        for key, rule in spec.get("rules", {}).items()
        if _is_for(rule, media, phase)
        and (rule.get("enabled", True) or key in standard.rules)
        and taken.isdisjoint(rule.get("unless", ()))
        and not (layer.spec.get("yields") and key in taken)
    }
    for kind in ("unprovable", "unentered"):
        spec[kind] = [
            entry | {"clause": f"{programme.cited_as} {entry['clause']}"}
            for entry in layer.spec.get(kind, ())
        ]
    layer = replace(layer, spec=spec, lists_all=False)
    built = build([*chain, layer])
    rules = {
        key: _cited(rule, standard.rules.get(key), spec.get("rules", {}).get(key, {}), programme)
        for key, rule in built.rules.items()
    }
    programmes = (*standard.programmes, programme)
    built = replace(built, id=standard.id, unapplied=standard.unapplied)
    return replace(built, rules=rules, programmes=programmes), layer


def _of_phase(media: Collection[str], phase: str | None) -> set[str]:
    return {medium for medium in media if phase_of(medium) == phase}


def _is_for(spec: Spec, media: set[str], phase: str | None) -> bool:
    """Whether a programme or one of its rules applies to `media`.

    If the input names no medium, the phase decides, so plain water takes a groundwater programme.
    One for `water` applies to every kind of water.
    """
    if not (wanted := spec.get("media")):
        return True
    own = _of_phase(wanted, phase)
    return bool(own & {*media, "water"} if media else own)


def _changes(layer: Layer) -> Spec:
    """The keys that were changed in a workbook, which otherwise repeats its whole standard."""
    chain = read_chain(layer)
    found = differences(build(chain[:1]), build(chain))
    spec = {"units": {"mdl": layer.spec["units"]["mdl"]}}
    for part in ("rules", "settings", "compounds"):
        spec[part] = {
            name: entry
            for name, entry in layer.spec[part].items()
            if any(f"{one.key}.".startswith(f"{part}.{name}.") for one in found)
        }
    return spec


def credited(rule: Rule, before: Rule | None, document: str) -> Rule:
    """Credit `document` with each limit that is new or changed since `before`."""
    old = (
        {case.name: case for case in before.cases} if before and before.where == rule.where else {}
    )

    def owner(case: Case) -> str | None:
        was = old.get(case.name)
        return was.document if was and was.demands() == case.demands() else document

    return replace(rule, cases=tuple(replace(case, document=owner(case)) for case in rule.cases))


def _cited(rule: Rule, before: Rule | None, own: Spec, programme: Programme) -> Rule:
    """Prefix a programme's clauses with its name, to tell them from the standard's."""
    rule = credited(rule, before, programme.id)
    old = {case.name: case.clause for case in before.cases} if before else {}

    def citation(clause: str | None) -> str:
        return " ".join(filter(None, (programme.cited_as, clause or own.get("clause"))))

    cases = tuple(
        replace(case, clause=citation((own.get("cases", {}).get(case.name) or {}).get("clause")))
        if case.document == programme.id
        else replace(case, clause=old[case.name])
        for case in rule.cases
    )
    partly = any(case.document != programme.id for case in cases)
    return replace(rule, cases=cases, clause=before.clause if before and partly else citation(None))
