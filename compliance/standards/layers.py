"""Reads the files that make up a rule set, and merges each one's keys over those before it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from compliance.common.errors import Remark, RuleSetError
from compliance.common.i18n import Message
from compliance.common.resources import RULES
from compliance.standards import catalog
from compliance.standards.limits import HIGH, LOW
from compliance.standards.locate import beside, find_standard, is_file_name
from compliance.standards.model import KeyProblem
from compliance.standards.settings import applies
from compliance.standards.spec import FORMAT, RuleSetSpec
from compliance.userfiles.yaml_files import read_yaml, require_format, validated

_NEVER_SHARED = ("id", "title", "aliases", "refuses")

Spec = dict[str, Any]


@dataclass(frozen=True)
class Layer:
    path: Path
    spec: Spec
    table: Path | None = None
    """Its file of compounds."""
    shared: tuple[Path, ...] = ()
    """The files that it is based on."""
    lists_all: bool = False
    """Whether its compounds replace those before it."""
    cells: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    """In a workbook, the sheet and cell of each key."""
    warnings: tuple[Message, ...] = ()
    """Things that look wrong but may be intended. Every report shows these."""

    def remark(self, problem: KeyProblem) -> Remark:
        known = [key for key in self.cells if f"{problem.key}.".startswith(f"{key}.")]
        sheet, cell = self.cells[max(known, key=len)] if known else (None, problem.key)
        return Remark(problem.message, str(self.path), sheet, cell)


def merged(chain: Iterable[Layer]) -> Spec:
    spec: Spec = {"rules": {rule_id: {} for rule_id in catalog.good_practice()}}
    for layer in chain:
        spec = _merge_sets(spec, layer.spec)
    return spec


def read_layer(path: Path) -> Layer:
    """Read a YAML file's layer. Shipped files are read only once."""
    return (_read_once if path.is_relative_to(RULES) else _read_yaml)(path)


def _read_yaml(path: Path) -> Layer:
    data = read_yaml(path, RuleSetError)
    require_format(data, FORMAT, path, RuleSetError)
    spec = validated(RuleSetSpec, data, path, RuleSetError).model_dump(exclude_unset=True)
    table = beside(path, spec["analytes"], "analytes") if spec.get("analytes") else None
    return Layer(path, spec, table)


_read_once = cache(_read_yaml)


def read_chain(
    layer: Layer, read: Callable[[Path], Layer] = read_layer, above: tuple[Path, ...] = ()
) -> list[Layer]:
    """What the layer extends, the oldest first, and then the layer."""
    keys = [key for key in ("extends", "based_on") if layer.spec.get(key)]
    if not keys:
        return [layer]
    if len(keys) > 1:
        raise RuleSetError(layer.remark(KeyProblem(keys[1], Message("standards.one_base"))))
    key, name = keys[0], layer.spec[keys[0]]
    try:
        path = beside(layer.path, name, key) if is_file_name(name) else find_standard(name)
    except RuleSetError as error:
        raise RuleSetError(
            layer.remark(KeyProblem(key, problem.message)) for problem in error.problems
        ) from None
    seen = (*above, layer.path.resolve())
    if path.resolve() in seen:
        raise RuleSetError(layer.remark(KeyProblem(key, Message("standards.extends_itself"))))
    chain = read_chain(read(path), read, seen)
    if key == "extends":
        return [*chain, layer]
    if len(chain) > 1:
        raise RuleSetError(layer.remark(KeyProblem(key, Message("standards.based_on_extension"))))
    return [_based_on(chain[0], layer)]


def _based_on(base: Layer, own: Layer) -> Layer:
    """Merge `own` and the standard it is `based_on` into one layer, which lists no differences."""
    shared = {key: value for key, value in base.spec.items() if key not in _NEVER_SHARED}
    medium = own.spec.get("medium") or shared.get("medium", "")
    shared["settings"] = {
        name: value
        for name, value in (shared.get("settings") or {}).items()
        if applies(name, medium)
    }
    spec = _merge_sets(shared, own.spec)
    spec |= {key: own.spec[key] for key in ("errata", "unprovable", "unentered") if key in own.spec}
    if not own.table:
        spec["compounds"] = shared.get("compounds", {}) | own.spec.get("compounds", {})
    elif "compounds" not in own.spec:
        spec["compounds"] = {}
    files = (*base.shared, base.path)
    return replace(own, spec=spec, table=own.table or base.table, shared=files)


def _merge_sets(base: Spec, own: Spec) -> Spec:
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
    """Merge a rule's keys over those of its base. Cases have the same keys, and merge alike."""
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
    """Keep a side that `own` leaves out, so that changing the upper limit keeps the lower."""
    if not (isinstance(base, dict) and isinstance(own, dict)):
        return base if own is None else own
    replaced = {side for sides in (LOW, HIGH) if set(sides) & set(own) for side in sides}
    return {side: bound for side, bound in base.items() if side not in replaced} | own
