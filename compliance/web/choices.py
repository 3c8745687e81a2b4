"""What the user chooses for a check, and the standards, limits and project QC to choose from."""

import hashlib
import shutil
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Self

from pydantic import BaseModel, ConfigDict

from compliance.common.errors import Remark, RuleSetError
from compliance.common.i18n import Lang, Message, say
from compliance.common.resources import shipped_yaml
from compliance.renderers.writing import replacing
from compliance.standards.limit_tables.load import shipped_limits
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_programmes, shipped_standards
from compliance.web.settings import setting

SHELVES = ("standard", "limits", "programme")
"""The choices for which the user may give a file. Each has a folder of that name for them."""
LASTING = (*SHELVES, "strict")
"""The choices that hold for every later batch, until they are changed."""
OF_A_LAYOUT = ("standard", "date_order", "decimal", "encoding", "detects_only")
"""The choices that are kept with a layout."""


class Choices(BaseModel):
    """The user's choices, under the names of the forms' fields.

    An empty one leaves it to vocqc. `limits` and `programme` may each hold several ids, with
    spaces between them.
    """

    model_config = ConfigDict(frozen=True)

    standard: str = ""
    programme: str = ""
    limits: str = ""
    date_order: str = ""
    decimal: str = ""
    encoding: str = ""
    as_of: str = ""
    strict: str = ""
    detects_only: str = ""

    def changed(self, changes: Mapping[str, str]) -> Self:
        return self.model_copy(update=changes)

    def given(self, *names: str) -> dict[str, str]:
        """Those of `names` that were chosen."""
        return {name: value for name in names if (value := getattr(self, name))}

    def ids(self, shelf: str) -> list[str]:
        return str(getattr(self, shelf)).split()


@dataclass(frozen=True)
class Item:
    title: str
    source: str | Path
    """What the command line would be given."""

    @property
    def own(self) -> bool:
        return isinstance(self.source, Path)


def own_files(folder: Path, shelf: str) -> dict[str, Path]:
    """The user's own files by their ids. `folder` is the data folder, or that of one report."""
    return {file.parent.name: file for file in sorted((folder / shelf).glob("*/[!.]*"))}


def items(shelf: str, lang: Lang, *folders: Path) -> dict[str, Item]:
    """What a drop-down list offers, the user's own files first.

    Files that share a name show the time when each was saved.
    """
    files = {entry: file for each in folders for entry, file in own_files(each, shelf).items()}
    uses = Counter(file.name for file in files.values())

    def title(file: Path) -> str:
        saved = f"{datetime.fromtimestamp(file.stat().st_mtime):%Y-%m-%d %H:%M:%S}"
        key = "web.own" if uses[file.name] == 1 else "web.own_version"
        return say(key, lang, name=file.name, time=saved)

    own = {entry: Item(title(file), file) for entry, file in files.items()}
    return own | {name: Item(text[lang], name) for name, text in _shipped(shelf).items()}


def sources(choices: Choices, shelf: str, folder: Path) -> list[str | Path]:
    """The chosen ids or files.

    Only listed ones are allowed, so a form cannot name any other file.
    """
    listed = items(shelf, "en", folder)
    if not listed.keys() >= {*choices.ids(shelf)}:
        raise RuleSetError(Remark(Message("web.choice_gone", what=Message(f"web.label_{shelf}"))))
    return [listed[entry].source for entry in choices.ids(shelf)]


def _shipped(shelf: str) -> dict[str, dict[str, str]]:
    if shelf == "limits":
        return shipped_limits()
    files = shipped_standards() if shelf == "standard" else shipped_programmes()
    return {name: shipped_yaml(path)["title"] for name, path in files.items()}


def check_file(shelf: str, file: Path, standard: str | Path | None) -> None:
    """Raises unless the file can be used, so that a wrong one is never kept."""
    base = standard or setting("demos")["demo"]["choices"]["standard"]
    if shelf == "standard":
        load_standard(file)
    elif shelf == "limits":
        load_standard(base, file)
    else:
        load_standard(base, with_=[file])


def keep_file(folder: Path, shelf: str, file: Path) -> str:
    """Copies a file and gives its id. The id follows from the content, so no copy is replaced."""
    name, content = file.name.lstrip("."), file.read_bytes()
    for entry, kept in own_files(folder, shelf).items():
        if kept.name == name and kept.read_bytes() == content:
            return entry
    entry = "own-" + hashlib.sha256(name.encode() + b"\0" + content).hexdigest()[:10]
    with replacing(folder / shelf / entry / name) as draft:
        draft.write_bytes(content)
    return entry


def copy_chosen(choices: Choices, source: Path, target: Path) -> None:
    """Copies the chosen files from the data folder into a report's own."""
    for shelf in SHELVES:
        for entry in own_files(source, shelf).keys() & set(choices.ids(shelf)):
            if not (target / shelf / entry).exists():
                shutil.copytree(source / shelf / entry, target / shelf / entry)
