"""The standards, programmes and limits to choose from: those shipped, and the user's own."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.common.i18n import Lang
from compliance.common.resources import RULES, shipped_yaml
from compliance.renderers.writing import replacing
from compliance.standards.locate import shipped_programmes, shipped_standards
from compliance.web.keeping import Keeper
from compliance.web.settings import setting

SHELVES = ("standard", "programme", "limits")
"""Each is a field of `Choices`, and a folder of the data folder."""


@dataclass(frozen=True)
class Item:
    title: str
    source: str | Path
    """What the command line would be given."""

    @property
    def own(self) -> bool:
        return isinstance(self.source, Path)


class Library:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    def items(self, shelf: str, lang: Lang) -> dict[str, Item]:
        own = {
            entry: Item(file.name, file)
            for entry, folder in self._keeper.entries(shelf).items()
            for file in folder.glob("[!.]*")
        }
        return own | {name: Item(title, name) for name, title in _shipped(shelf, lang).items()}

    def source(self, shelf: str, chosen: str, lang: Lang) -> str | Path | None:
        """Only what is listed, so that a form cannot name a file on this machine."""
        if not chosen:
            return None
        if chosen not in (items := self.items(shelf, lang)):
            shipped = [name for name, item in items.items() if not item.own]
            raise UsageError(Remark(unknown_name(chosen, shipped)))
        return items[chosen].source

    def add(self, shelf: str, file: Path) -> str:
        """Keep a copy of `file`, in place of any earlier one of its name, and give its id."""
        entry = "own-" + hashlib.sha256(file.name.encode()).hexdigest()[:10]
        with replacing(self._keeper.folder / shelf / entry / file.name.lstrip(".")) as draft:
            draft.write_bytes(file.read_bytes())
        return entry


def _shipped(shelf: str, lang: Lang) -> dict[str, str]:
    if shelf == "limits":
        names = sorted(path.stem for path in (RULES / "limits").glob("*.csv"))
        return {name: setting("limits").get(name, {}).get(lang, name) for name in names}
    files = shipped_standards() if shelf == "standard" else shipped_programmes()
    return {name: shipped_yaml(path)["title"][lang] for name, path in files.items()}
