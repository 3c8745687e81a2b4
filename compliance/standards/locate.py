"""Which file a `--standard` or `--with` names."""

import re
from pathlib import Path

from compliance.common.errors import Remark, RuleSetError, unknown_name
from compliance.common.i18n import Message, Worded
from compliance.common.resources import RULES, shipped_yaml

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".et", ".ods")
"""Only the first two can be read. For the others, the user is told how to save the file."""


def shipped_standards() -> dict[str, Path]:
    return {path.stem: path for path in sorted(RULES.glob("*.yaml"), key=lambda path: path.stem)}


def shipped_programmes() -> dict[str, Path]:
    return {path.stem: path for path in sorted((RULES / "programmes").glob("*.yaml"))}


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def is_file_name(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml", *WORKBOOKS))


def _named(name: str, shipped: dict[str, Path]) -> Path | None:
    """By its id, else by an alias, for which every file has to be read."""
    wanted = _plain(name)
    by_id = (path for shipped_id, path in shipped.items() if wanted == _plain(shipped_id))
    by_alias = (
        path
        for path in shipped.values()
        if wanted in map(_plain, shipped_yaml(path).get("aliases", ()))
    )
    return next(by_id, None) or next(by_alias, None)


def find_standard(name: str | Path) -> Path:
    if isinstance(name, Path) or is_file_name(name):
        return Path(name)
    shipped = shipped_standards()
    if path := _named(name, shipped):
        return path
    for path in shipped.values():
        refuses = shipped_yaml(path).get("refuses")
        if refuses and _plain(name) in map(_plain, refuses["names"]):
            raise RuleSetError(Remark(Worded(refuses["because"])))
    if path := _named(name, shipped_programmes()):
        raise RuleSetError(Remark(Message("standards.is_programme", name=path.stem)))
    problem = Message("standards.unknown_standard", name=name, choices=", ".join(shipped))
    raise RuleSetError(Remark(problem))


def find_programme(name: str | Path) -> Path:
    if isinstance(name, Path) or is_file_name(name):
        return Path(name)
    if path := _named(name, shipped_programmes()):
        return path
    raise RuleSetError(Remark(unknown_name(name, shipped_programmes()), "--with"))


def beside(rule_file: Path, name: str, key: str) -> Path:
    """A file that a rule set names, which must be inside the rule set's own folder."""
    folder = rule_file.resolve().parent
    if "\0" in name or not (folder / name).resolve().is_relative_to(folder):
        raise RuleSetError(Remark(Message("standards.outside_folder"), str(rule_file), cell=key))
    return rule_file.parent / name
