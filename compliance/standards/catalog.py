"""What all standards share: the files of rules/common."""

from functools import cache
from typing import Any

from compliance.common.resources import RULES, shipped_yaml
from compliance.standards.model import Measure, Text

COMMON = RULES / "common"
DECIDING_FILES = tuple(COMMON / f"{name}.yaml" for name in ("measures", "rules", "settings"))


def common(name: str) -> Any:
    return shipped_yaml(COMMON / f"{name}.yaml")


@cache
def measures() -> dict[str, Measure]:
    return {
        name: Measure(
            name=name,
            quantities=entry["quantities"],
            keys=entry.get("keys", {}),
            optional=tuple(entry.get("optional", ())),
            least=entry.get("least", {}),
            about=entry.get("about", "run"),
            cell=entry["cell"],
            affects=entry.get("affects", "dependent"),
            merge=entry.get("merge", False),
        )
        for name, entry in common("measures").items()
    }


def rule_defaults(rule_id: str) -> dict[str, Any]:
    entry = dict(common("rules").get(rule_id, {}))
    if entry.pop("always", False):
        entry |= {"severity": "warning", "core": False}
    return entry


def good_practice() -> list[str]:
    """The rules that every set has."""
    return [rule_id for rule_id, entry in common("rules").items() if entry.get("always")]


def variants(wording: Any) -> dict[str, Text]:
    """One text, or several by name, as several by name."""
    return {"default": wording} if "en" in wording else dict(wording)
