"""The files that make up a rule set, each as the keys that it lays over the one before."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from compliance.common.errors import Remark, RuleSetError
from compliance.common.i18n import Message
from compliance.common.resources import RULES
from compliance.standards import catalog
from compliance.standards.locate import beside, find_standard, is_file_name
from compliance.standards.merge import Spec, merge_sets
from compliance.standards.model import KeyProblem
from compliance.standards.settings import applies
from compliance.standards.spec import FORMAT, RuleSetSpec
from compliance.userfiles.reading import read_yaml, require_format, validated

_NEVER_SHARED = ("id", "title", "aliases", "refuses")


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
    """What looks wrong in it and may yet be meant. Every report shows these."""

    def remark(self, problem: KeyProblem) -> Remark:
        known = [key for key in self.cells if f"{problem.key}.".startswith(f"{key}.")]
        sheet, cell = self.cells[max(known, key=len)] if known else (None, problem.key)
        return Remark(problem.message, str(self.path), sheet, cell)


def merged(chain: Iterable[Layer]) -> Spec:
    spec: Spec = {"rules": {rule_id: {} for rule_id in catalog.good_practice()}}
    for layer in chain:
        spec = merge_sets(spec, layer.spec)
    return spec


def read_layer(path: Path) -> Layer:
    """From a YAML file."""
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
    """A standard in its own right, which takes from a sister whatever it does not give."""
    shared = {key: value for key, value in base.spec.items() if key not in _NEVER_SHARED}
    medium = own.spec.get("medium") or shared.get("medium", "")
    shared["settings"] = {
        name: value
        for name, value in (shared.get("settings") or {}).items()
        if applies(name, medium)
    }
    spec = merge_sets(shared, own.spec)
    spec |= {key: own.spec[key] for key in ("errata", "unprovable", "unentered") if key in own.spec}
    if not own.table:
        spec["compounds"] = shared.get("compounds", {}) | own.spec.get("compounds", {})
    elif "compounds" not in own.spec:
        spec["compounds"] = {}
    files = (*base.shared, base.path)
    return replace(own, spec=spec, table=own.table or base.table, shared=files)
