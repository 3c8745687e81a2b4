"""Where in the input something stands, in the reader's language.

A place is stored in English, which programs can rely on: a sheet and `C12`; `line 12` in a text
report; `page 3` or `table 2` with `row 5` in a Word file. A cell of a PDF also has its row's
label and its column's header: `page 3, table 2` with `row 5 “苯”, column 3 “TR-02”`.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from compliance.common.i18n import Lang, Message, say

SCAN = "scan"
"""Follows the page or picture of a cell that was read from a scan, as in `page 3, scan`."""
_PARTS = "page|picture|table|row|column|line|paragraph|header|footer"
_COUNTED = re.compile(rf"({_PARTS}|{SCAN})(?:(?<={SCAN})| (\d+))(?: “([^“”]*)”)?")
_ALL_COUNTED = re.compile(rf"{_COUNTED.pattern}(?:, {_COUNTED.pattern})*")


def place_parts(sheet: str | None, cell: str | None, lang: Lang) -> list[str]:
    """The sheet and the cell, or the page or table and the row, leaving out what is not known."""
    parts = [part for part in (sheet, cell) if part]
    if sheet == SCAN or not all(_ALL_COUNTED.fullmatch(part) for part in parts):
        return parts
    space = " " * (lang == "en")
    return [
        say("common.comma", lang).join(
            say(f"common.place_{word}", lang, number=number) + (f"{space}“{label}”" * bool(label))
            for word, number, label in _COUNTED.findall(part)
        )
        for part in parts
    ]


def is_scan(sheet: str | None) -> bool:
    return bool(sheet and sheet.endswith(f", {SCAN}") and _ALL_COUNTED.fullmatch(sheet))


class PageRegion(NamedTuple):
    """The piece of a page that holds a cell. Its sides are shares of the upright page's size."""

    page: int
    left: float
    top: float
    right: float
    bottom: float
    turn: float = 0
    """Degrees by which the page, as a viewer shows it, must be turned clockwise to be upright."""
    is_scanned: bool = False

    def with_others(self, others: Iterable["PageRegion"]) -> "PageRegion":
        """Enlarged to hold those of `others` that are on its page."""
        sides = (each[1:5] for each in (self, *others) if each.page == self.page)
        lefts, tops, rights, bottoms = zip(*sides, strict=True)
        return self._replace(left=min(lefts), top=min(tops), right=max(rights), bottom=max(bottoms))


class Place(Message):
    """`report.pdf › page 3 › row 5`, as a value in another message."""

    def __init__(self, file: str | None, sheet: str | None, cell: str | None) -> None:
        super().__init__("", file=file, sheet=sheet, cell=cell)
        self.file, self.sheet, self.cell = file, sheet, cell

    def render(self, lang: Lang) -> str:
        return " › ".join(filter(None, [self.file, *place_parts(self.sheet, self.cell, lang)]))
