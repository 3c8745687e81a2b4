"""Warnings for figures that stayed as they were when a unit on the first sheet was changed.

The hidden sheet keeps the units and the MDLs that the workbook was written with.
"""

from collections.abc import Iterator, Mapping, Sequence

from compliance.chemistry.units import UnitError, conversion
from compliance.common.i18n import Message
from compliance.standards.layers import Spec
from compliance.standards.rulebook import phrases
from compliance.standards.rulebook.cells import Line
from compliance.standards.rulebook.compounds import name_in
from compliance.standards.rulebook.glossary import WRITTEN_MDLS, WRITTEN_UNITS, Glossary

Places = Mapping[str, tuple[str, str]]


def unit_warnings(
    data: Spec, compounds: Sequence[Line], places: Places, glossary: Glossary
) -> Iterator[Message]:
    old, new = glossary.scopes.get(WRITTEN_UNITS, {}), data["units"]
    changed = {name for name in old if not _is_same(old[name], new[name])}
    for name in sorted(changed - {"mdl"}):
        if left := [places[key] for key in _keys_in(old[name], data["rules"]) if key in places]:
            yield _warning("thresholds_left", left, old[name], new[name])
    if "mdl" in changed:
        written = glossary.scopes.get(WRITTEN_MDLS, {})
        same = [each for each in compounds if each["mdl"] == written.get(name_in(each))]
        # A few may be alike by chance in a table that was pasted anew.
        if 2 * len(same) > sum(bool(line["mdl"]) for line in compounds):
            yield _warning("mdls_left", [e.place("mdl") for e in same], old["mdl"], new["mdl"])
    elif "reporting" in changed and _is_same(old["mdl"], old["reporting"]):
        yield _warning("mdl_unit_left", [places["units.mdl"]], old["mdl"], new["reporting"])


def _is_same(first: str, second: str) -> bool:
    """µg/kg and ng/g are one unit."""
    try:
        return abs(conversion(first, second)(1.0) - 1) < 1e-9
    except UnitError:
        return first == second


def _keys_in(unit: str, rules: Spec) -> Iterator[str]:
    """The key of each limit and each condition that has a figure in `unit`."""
    for rule_id, rule in rules.items():
        cases = {f".cases.{name}": case for name, case in rule.get("cases", {}).items() if case}
        for suffix, case in ({"": rule} | cases).items():
            for part, limits in (
                ("limit", [case.get("limit")]),
                ("where", case.get("where", {}).values()),
            ):
                bounds = (
                    b for each in limits if isinstance(each, dict) for b in each.values() if b
                )
                units = (phrases.unit_in([term]) for bound in bounds for term in bound)
                if any(own and _is_same(own, unit) for own in units):
                    yield f"rules.{rule_id}{suffix}.{part}"


def _warning(key: str, places: Sequence[tuple[str, str]], old: str, new: str) -> Message:
    cells = [f"{sheet} › {cell}" for sheet, cell in places]
    shown = ", ".join(cells[:4]) + (" …" if len(cells) > 4 else "")
    return Message(f"rulebook.{key}", cells=shown, old=old, new=new)
