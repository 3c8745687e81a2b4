"""Which file a `--standard` or `--limits` names."""

import re
from pathlib import Path

from compliance.common.errors import Remark, RuleSetError, unknown_name
from compliance.common.i18n import Message, Worded
from compliance.common.resources import RULES, shipped_yaml


def shipped_standards() -> dict[str, Path]:
    return {path.stem: path for path in sorted(RULES.glob("*.yaml"))}


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def is_file_name(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def find_standard(name: str | Path) -> Path:
    if isinstance(name, Path) or is_file_name(name):
        return Path(name)
    shipped, wanted = shipped_standards(), _plain(name)
    for standard_id, path in shipped.items():
        if wanted == _plain(standard_id):
            return path
    for path in shipped.values():
        spec = shipped_yaml(path)
        if wanted in map(_plain, spec.get("aliases", ())):
            return path
        if (refuses := spec.get("refuses")) and wanted in map(_plain, refuses["names"]):
            raise RuleSetError(Remark(Worded(refuses["because"])))
    problem = Message("standards.unknown_standard", name=name, choices=", ".join(shipped))
    raise RuleSetError(Remark(problem))


def find_limits(name: str | Path) -> Path:
    if str(name).lower().endswith(".csv"):
        return Path(name)
    shipped = {path.stem: path for path in sorted((RULES / "limits").glob("*.csv"))}
    for limits_id, path in shipped.items():
        if _plain(str(name)) == _plain(limits_id):
            return path
    raise RuleSetError(Remark(unknown_name(str(name), shipped), "--limits"))


def beside(rule_file: Path, name: str, key: str) -> Path:
    """A file that a rule set names. It may reach no further than its own folder."""
    folder = rule_file.resolve().parent
    if "\0" in name or not (folder / name).resolve().is_relative_to(folder):
        raise RuleSetError(Remark(Message("standards.outside_folder"), str(rule_file), cell=key))
    return rule_file.parent / name
