"""Where in the input something stands, in the reader's language.

A place is stored in English, which programs can rely on: a sheet and `C12`; `line 12` in a text
report; `page 3` or `table 2` with `row 5` in a PDF or a Word file.
"""

import re

from compliance.common.i18n import Lang, Message, say

_COUNTED = re.compile(r"(page|table|row|line|paragraph) (\d+)")
_ALL_COUNTED = re.compile(rf"{_COUNTED.pattern}(?:, {_COUNTED.pattern})*")


def place_parts(sheet: str | None, cell: str | None, lang: Lang) -> list[str]:
    """The sheet and the cell, or the page or table and the row, leaving out what is not known."""
    parts = [part for part in (sheet, cell) if part]
    if not all(_ALL_COUNTED.fullmatch(part) for part in parts):
        return parts
    return [
        say("common.comma", lang).join(
            say(f"common.place_{word}", lang, number=number)
            for word, number in _COUNTED.findall(part)
        )
        for part in parts
    ]


class Place(Message):
    """`report.pdf › page 3 › row 5`, as a value in another message."""

    def __init__(self, file: str | None, sheet: str | None, cell: str | None) -> None:
        super().__init__("", file=file, sheet=sheet, cell=cell)
        self.file, self.sheet, self.cell = file, sheet, cell

    def render(self, lang: Lang) -> str:
        return " › ".join(filter(None, [self.file, *place_parts(self.sheet, self.cell, lang)]))
