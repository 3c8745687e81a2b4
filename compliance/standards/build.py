"""The layers of a rule set, checked and turned into a `Standard`."""

import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path

from compliance.chemistry.units import UnitError, conversion
from compliance.common.errors import RuleSetError
from compliance.common.i18n import LANGUAGES, Message
from compliance.common.resources import RULES
from compliance.standards import catalog
from compliance.standards.analytes import AnalyteTable
from compliance.standards.layers import Layer, Spec, merged
from compliance.standards.model import ANY, KeyProblem, Rule, Standard, StandIn
from compliance.standards.rules import Context, build_rule
from compliance.standards.settings import build_settings, check_units, unknown_settings


def build(chain: Sequence[Layer]) -> Standard:
    """Merge the layers into a `Standard`. Problems are reported against the last layer."""
    own, spec = chain[-1], merged(chain)
    spec["rules"] = spec["rules"] | _unentered_rules(spec["unentered"])
    if spec.get("medium") == ANY:
        spec["units"] = {"working": "", "reporting": ""}
    try:
        _check_frame(chain[0].spec, spec)
        settings = build_settings(spec["settings"], spec["medium"])
        table = _analytes(chain, spec["units"]["reporting"], settings)
        stand_ins = tuple(_stand_ins(spec["settings"].get("stand_ins", ()), table))
    except KeyProblem as problem:
        raise RuleSetError(own.remark(problem)) from None
    sets = [path for layer in chain for path in (*layer.shared, layer.path)]
    files = (*sets, *filter(None, (layer.table for layer in chain)))
    standard_id = own.spec.get("id") or own.path.stem
    unknown = tuple(unknown_settings(spec["settings"]))
    context = Context(spec["units"], table.cas_of, spec["terms"], bool(unknown))
    return Standard(
        id=standard_id,
        title=spec.get("title") or dict.fromkeys(LANGUAGES, standard_id),
        notice=_notice(chain, spec["unentered"]),
        medium=spec["medium"],
        working_unit=spec["units"]["working"],
        reporting_unit=spec["units"]["reporting"],
        settings=settings,
        stand_ins=stand_ins,
        analytes=table.analytes,
        rules=_rules(spec, context, own),
        errata=tuple(spec["errata"]),
        unprovable=tuple(spec["unprovable"]),
        sha256=digest((*catalog.files(), RULES / "compounds.csv", *files)),
        files=files,
        terms=spec["terms"],
        unknown_settings=unknown,
    )


def _check_frame(first: Spec, spec: Spec) -> None:
    """Require the medium, units, rules and analytes. An extension may not change the first two."""
    if first.get("medium") == spec.get("medium") == ANY:
        return
    for key in ("medium", "units", "rules"):
        if not first.get(key):
            raise KeyProblem(key, Message("standards.standalone_needs"))
    if not (first.get("analytes") or first.get("compounds")):
        raise KeyProblem("analytes", Message("standards.standalone_needs"))
    check_units(spec["units"], spec["medium"], spec["settings"])
    if spec["medium"] != first["medium"]:
        raise KeyProblem("medium", Message("standards.fixed_by_base"))
    for name in ("working", "reporting"):
        if spec["units"][name] != first["units"].get(name):
            raise KeyProblem(f"units.{name}", Message("standards.fixed_by_base"))


def _notice(chain: Sequence[Layer], unentered: Sequence[Spec]) -> dict[str, str] | None:
    """A laboratory can add to its base's notice, never remove it."""
    said = [warning for layer in chain for warning in layer.warnings]
    if unentered:
        clauses = ", ".join(dict.fromkeys(entry["clause"] for entry in unentered))
        said.append(Message("standards.unentered_notice", clauses=clauses))
    notices = [layer.spec["notice"] for layer in chain if layer.spec.get("notice")]
    notices += [{lang: message.render(lang) for lang in LANGUAGES} for message in said]
    return {lang: " ".join(n[lang] for n in notices) for lang in LANGUAGES} if notices else None


def _unentered_rules(entries: Iterable[Spec]) -> Spec:
    """Make each clause that is not entered a core rule that is never evaluated, barring a pass."""
    return {
        f"unentered.{number}": catalog.section("unentered")
        | {"clause": entry["clause"], "title": {lang: entry[lang] for lang in LANGUAGES}}
        for number, entry in enumerate(entries, 1)
    }


def _analytes(chain: Sequence[Layer], reporting: str, settings: Spec) -> AnalyteTable:
    table = AnalyteTable(reporting, settings)
    for layer in chain:
        if layer.lists_all:
            table = AnalyteTable(reporting, settings)
        unit = (layer.spec.get("units") or {}).get("mdl") or reporting
        try:
            conversion(unit, reporting, 1, 1)
        except UnitError as error:
            raise KeyProblem("units.mdl", error.message) from None
        if layer.table:
            table.add_file(layer.table, unit)
        problems = []
        for name, entry in layer.spec.get("compounds", {}).items():
            try:
                table.add(name, entry, unit, f"compounds.{name}", listed=True)
            except KeyProblem as problem:
                problems.append(layer.remark(problem))
        if problems:
            raise RuleSetError(problems)
    table.finished()
    return table


def _stand_ins(entries: Iterable[Spec], table: AnalyteTable) -> Iterable[StandIn]:
    for number, entry in enumerate(entries, start=1):
        key = f"settings.stand_ins.{number}"
        boundary = entry.get("before") or entry.get("up_to")
        yield StandIn(
            cas=table.cas_of(entry["compound"], key),
            boundary=table.cas_of(boundary, key) if boundary else None,
            inclusive=not entry.get("before"),
        )


def _rules(spec: Spec, context: Context, own: Layer) -> dict[str, Rule]:
    rules, problems = {}, []
    order = {rule_id: place for place, rule_id in enumerate(catalog.section("rules"))}
    for rule_id in sorted(spec["rules"], key=lambda name: order.get(name, len(order))):
        entry = spec["rules"][rule_id]
        if entry.get("enabled") is False and rule_id in order:
            continue
        try:
            rule = build_rule(rule_id, entry, context)
            if entry.get("enabled", True):
                rules[rule_id] = rule
        except KeyProblem as problem:
            problems.append(own.remark(problem))
    if problems:
        raise RuleSetError(problems)
    return rules


def digest(files: Iterable[Path]) -> str:
    """The files' SHA-256. CRLF counts as LF, so a checkout on Windows gives the same hash."""
    whole = hashlib.sha256()
    for path in files:
        whole.update(path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return whole.hexdigest()
