"""Corrections of the shipped rules, applied to a workbook that was written before them."""

from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.standards.merge import Spec


def drop_corrected(rules: Spec, standard: str, written_in: int) -> None:
    """Removes each key that still has its old value, so that the standard's present one applies.

    `written_in` is the workbook's format. A value that the laboratory changed stays.
    """
    for entry in shipped_yaml(SCHEMAS / "corrected_rules.yaml")["corrections"]:
        if written_in > entry["format"] or standard not in entry.get("standards", [standard]):
            continue
        rule = rules.get(entry["rule"], {})
        cases = rule.get("cases", {})
        for name in entry.get("new_cases", ()):
            if cases.get(name) is None:
                cases.pop(name, None)
        for keys in filter(None, (rule, *cases.values())):
            for key, old in entry.get("was", {}).items():
                if keys.get(key) == old:
                    keys.pop(key, None)
