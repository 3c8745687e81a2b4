"""What all standards share: the rules, measures and wording of rules/common, by subject."""

from functools import cache
from pathlib import Path
from typing import Any

from compliance.common.resources import RULES, shipped_yaml
from compliance.standards.model import Measure, Text

_COMMON = RULES / "common"


def general(key: str) -> Any:
    return shipped_yaml(_COMMON / "general.yaml")[key]


def files() -> list[Path]:
    return [
        _COMMON / f"{name}.yaml"
        for name in ("general", "settings", "excuses", *general("subjects"))
    ]


@cache
def section(name: str) -> dict[str, Any]:
    """The `rules`, `gaps`, `excuses`, `slips` or `settings` of all files, in their order."""
    return {
        key: entry for path in files() for key, entry in shipped_yaml(path).get(name, {}).items()
    }


@cache
def measures() -> dict[str, Measure]:
    return {
        name: _measure(name, path.stem, entry)
        for path in files()
        for name, entry in shipped_yaml(path).get("measures", {}).items()
    }


def _measure(name: str, subject: str, entry: dict[str, Any]) -> Measure:
    quantities = entry["quantities"].items()
    parts: dict[str, Any] = {
        "quantities": {key: quantity.get("unit", "") for key, quantity in quantities},
        "names": {key: quantity["name"] for key, quantity in quantities},
        "phrases": {key: quantity.get("phrase", quantity["name"]) for key, quantity in quantities},
    }
    return Measure(name=name, subject=subject, **entry | parts)


def rule_defaults(rule_id: str) -> dict[str, Any]:
    entry = dict(section("rules").get(rule_id, {}))
    if entry.pop("always", False):
        entry = {"severity": "warning", "core": False} | entry
    return entry


def good_practice() -> list[str]:
    """The rules that every set has."""
    return [rule_id for rule_id, entry in section("rules").items() if entry.get("always")]


def variants(wording: Any) -> dict[str, Text]:
    """Wording by the name of its variant. A single text is named `default`."""
    return {"default": wording} if "en" in wording else dict(wording)
