"""A rule-set file, and those it extends, as a `Standard`."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from compliance.chemistry.units import UnitError, conversion
from compliance.common.errors import Remark, RuleSetError
from compliance.common.i18n import LANGUAGES, Message
from compliance.common.resources import RULES
from compliance.standards import catalog
from compliance.standards.analytes import AnalyteTable
from compliance.standards.differences import differences
from compliance.standards.locate import beside, find_limits, find_standard, is_file_name
from compliance.standards.merge import Spec, merge_sets
from compliance.standards.model import KeyProblem, Rule, Standard, StandIn
from compliance.standards.rules import Context, build_rule
from compliance.standards.settings import build_settings, check_units
from compliance.standards.spec import FORMAT, RuleSetSpec
from compliance.userfiles.reading import read_yaml, require_format, validated


@dataclass(frozen=True)
class _File:
    path: Path
    spec: Spec


def load_standard(name: str | Path, limits: str | Path | None = None) -> Standard:
    """`name` is a shipped standard or a file; `limits` a shipped table of limits or a file."""
    path = find_standard(name)
    limits_file = None if limits is None else find_limits(limits)
    shipped = all(file.is_relative_to(RULES) for file in (path, limits_file) if file)
    return (_load_once if shipped else _load)(path, limits_file)


def _load(path: Path, limits_file: Path | None) -> Standard:
    chain = _read_chain(path, ())
    standard = _build(chain, limits_file)
    if len(chain) == 1:
        return standard
    base = _build(chain[:1], limits_file)
    return replace(standard, base=base, differences=differences(base, standard))


# A laboratory's file may change between two calls; ours do not.
_load_once = cache(_load)


def _read_chain(path: Path, above: tuple[Path, ...]) -> list[_File]:
    """The file's ancestors, the oldest first, and then the file."""
    data = read_yaml(path, RuleSetError)
    require_format(data, FORMAT, path, RuleSetError)
    spec = validated(RuleSetSpec, data, path, RuleSetError).model_dump(exclude_unset=True)
    if not (parent := spec.get("extends")):
        return [_File(path, spec)]
    try:
        base = beside(path, parent, "extends") if is_file_name(parent) else find_standard(parent)
    except RuleSetError as error:
        raise RuleSetError(
            replace(p, file=str(path), cell="extends") for p in error.problems
        ) from None
    seen = (*above, path.resolve())
    if base.resolve() in seen:
        raise RuleSetError(Remark(Message("standards.extends_itself"), str(path), cell="extends"))
    return [*_read_chain(base, seen), _File(path, spec)]


def _build(chain: list[_File], limits: Path | None) -> Standard:
    own = chain[-1]
    spec: Spec = {"rules": {rule_id: {} for rule_id in catalog.good_practice()}}
    for file in chain:
        spec = merge_sets(spec, file.spec)
    try:
        _check_frame(chain, spec)
        settings = build_settings(spec["settings"], spec["medium"])
        table, tables = _analytes(chain, AnalyteTable(spec["units"]["reporting"], settings), limits)
        stand_ins = tuple(_stand_ins(spec["settings"].get("stand_ins", ()), table))
    except KeyProblem as problem:
        raise RuleSetError(Remark(problem.message, str(own.path), cell=problem.key)) from None
    files = (*(file.path for file in chain), *tables)
    standard_id = own.spec.get("id") or own.path.stem
    return Standard(
        id=standard_id,
        title=spec.get("title") or dict.fromkeys(LANGUAGES, standard_id),
        notice=_notice(chain),
        medium=spec["medium"],
        working_unit=spec["units"]["working"],
        reporting_unit=spec["units"]["reporting"],
        settings=settings,
        stand_ins=stand_ins,
        analytes=table.analytes,
        rules=_rules(spec, Context(spec["units"], table.cas_of, spec["terms"]), own.path),
        errata=tuple(spec["errata"]),
        unprovable=tuple(spec["unprovable"]),
        sha256=_digest((*catalog.files(), RULES / "compounds.csv", *files)),
        files=files,
        limits=limits.stem if limits else None,
    )


def _check_frame(chain: list[_File], spec: Spec) -> None:
    """What a rule set cannot do without, and what one that extends another cannot change."""
    first = chain[0].spec
    for key in ("medium", "units", "rules"):
        if not first.get(key):
            raise KeyProblem(key, Message("standards.standalone_needs"))
    if not (first.get("analytes") or first.get("compounds")):
        raise KeyProblem("analytes", Message("standards.standalone_needs"))
    check_units(spec["units"], spec["medium"])
    if spec["medium"] != first["medium"]:
        raise KeyProblem("medium", Message("standards.fixed_by_base"))
    for name in ("working", "reporting"):
        if spec["units"][name] != first["units"].get(name):
            raise KeyProblem(f"units.{name}", Message("standards.fixed_by_base"))


def _notice(chain: list[_File]) -> dict[str, str] | None:
    """A laboratory can add to its base's notice, never remove it."""
    notices = [file.spec["notice"] for file in chain if file.spec.get("notice")]
    return {lang: " ".join(n[lang] for n in notices) for lang in LANGUAGES} if notices else None


def _analytes(
    chain: list[_File], table: AnalyteTable, limits: Path | None
) -> tuple[AnalyteTable, list[Path]]:
    reporting = chain[0].spec["units"]["reporting"]
    paths = []
    for file in chain:
        unit = (file.spec.get("units") or {}).get("mdl") or reporting
        try:
            conversion(unit, reporting, 1, 1)
        except UnitError as error:
            raise KeyProblem("units.mdl", error.message) from None
        if name := file.spec.get("analytes"):
            paths.append(beside(file.path, name, "analytes"))
            table.add_file(paths[-1], unit)
        for name, entry in file.spec.get("compounds", {}).items():
            table.add(name, entry, unit, f"compounds.{name}", listed=True)
    if limits:
        try:
            table.add_file(limits, reporting, listed=False)
        except RuleSetError as error:
            # A table for another medium is wrong in every row, and once is enough to say so.
            distinct = {problem.message: problem for problem in reversed(error.problems)}
            raise RuleSetError(reversed(distinct.values())) from None
        paths.append(limits)
    table.finished()
    return table, paths


def _stand_ins(entries: Iterable[Spec], table: AnalyteTable) -> Iterable[StandIn]:
    for number, entry in enumerate(entries, start=1):
        key = f"settings.stand_ins.{number}"
        boundary = entry.get("before") or entry.get("up_to")
        yield StandIn(
            cas=table.cas_of(entry["compound"], key),
            boundary=table.cas_of(boundary, key) if boundary else None,
            inclusive=not entry.get("before"),
        )


def _rules(spec: Spec, context: Context, path: Path) -> dict[str, Rule]:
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
            problems.append(Remark(problem.message, str(path), cell=problem.key))
    if problems:
        raise RuleSetError(problems)
    return rules


def _digest(files: Iterable[Path]) -> str:
    """Line ends are left out, so that a checkout on Windows gives the same hash."""
    digest = hashlib.sha256()
    for path in files:
        digest.update(path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()
