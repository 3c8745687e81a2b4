"""Draws a rule set's workbook. Every cell is text, so 0.990 and clause 11.10 keep their zeros."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from compliance.common.i18n import Lang, say
from compliance.renderers.sheet_writing import new_workbook, write_text
from compliance.standards.model import UNKNOWN
from compliance.standards.rulebook.contents import Contents, Sheet
from compliance.standards.rulebook.glossary import FORMAT, SHEET

_WIDTHS = {
    "item": 30, "entry": 24, "help": 80, "rule": 24, "case": 16, "state": 18, "value": 20,
    "low_sign": 6, "high_sign": 6, "low": 15, "high": 18, "unit": 8, "clause": 11, "where": 30,
    "id": 22, "name": 30, "cas": 18, "istd": 22, "on_offer": 40, "measure": 22, "excuses": 26,
    "effect": 26, "requirement": 80, "kind": 24,
}  # fmt: skip
_FOR_READING = ("item", "help", "id", "on_offer")
_CENTRED = ("low_sign", "low", "high_sign", "high", "unit")
_SPARE_ROWS = {"limits": 30, "more": 30, "compounds": 200, "clauses": 30}
_LINE_HEIGHT = 15


def write_rulebook(contents: Contents, target: Path, lang: Lang, inputs: Iterable[Path]) -> None:
    with new_workbook(target, inputs) as book:
        drawing = _Drawing(book.workbook, contents, lang)
        for name, sheet in contents.sheets.items():
            drawing.draw(name, sheet)
        drawing.hide_glossary()


def _height(text: str, width: int) -> int:
    """A row's height, since not every program fits it to the text. Chinese is twice as wide."""
    return 4 + _LINE_HEIGHT * (1 + len(text.encode("gb18030", "replace")) // (width + 1))


class _Drawing:
    def __init__(self, workbook: Any, contents: Contents, lang: Lang) -> None:
        self._workbook, self._glossary, self._lang = workbook, contents.glossary, lang
        self._formats: dict[str, Any] = {}
        self._lists, row = {}, 2
        for scope, words in self._glossary.scopes.items():
            self._lists[scope] = f"={SHEET}!$C${row}:$C${row + len(words) - 1}"
            row += len(words)

    def _format(self, **looks: object) -> Any:
        if (key := repr(looks)) not in self._formats:
            usual = {"num_format": "@", "text_wrap": True, "valign": "vcenter"}
            self._formats[key] = self._workbook.add_format(usual | looks)
        return self._formats[key]

    def _cell_format(self, column: str, *, faint: bool = False) -> Any:
        looks: dict[str, object] = {"border": 1, "border_color": "#D0D5DA"}
        looks |= {"bg_color": "#F3F4F6"} if column in _FOR_READING else {}
        looks |= {"font_size": 9} if column in _FOR_READING[1:] else {}
        looks |= {"align": "center"} if column in _CENTRED else {}
        return self._format(**looks | ({"font_color": "#8A8F98"} if faint else {}))

    def draw(self, name: str, sheet: Sheet) -> None:
        page = self._workbook.add_worksheet(self._glossary.word("sheet", name))
        columns = list(sheet.columns)
        wide = {"entry": 48, "help": 56} if name == "standard" else {}
        widths = [(_WIDTHS | wide).get(column, 12) for column in columns]
        header = self._introduce(page, name, widths[:11])
        last = header + len(sheet.rows) + _SPARE_ROWS.get(name, 0)
        page.set_row(header, 2 * _LINE_HEIGHT + 4)
        heading = self._format(bold=True, bg_color="#DDE7F0", bottom=1)
        for index, (column, scope) in enumerate(sheet.columns.items()):
            page.set_column(index, index, widths[index], self._format())
            page.write_string(header, index, self._glossary.word("column", column), heading)
            if scope:
                self._offer(page, scope, header + 1, index, last)
        for number, row in enumerate(sheet.rows, start=header + 1):
            texts = (row.cells.get(column) or "" for column in columns)
            page.set_row(number, max(map(_height, texts, widths)))
            for index, column in enumerate(columns):
                looks = self._cell_format(column, faint=row.faint)
                if text := row.cells.get(column):
                    write_text(page, number, index, text, looks)
                else:
                    page.write_blank(number, index, None, looks)
                if column in row.lists:
                    self._offer(page, row.lists[column], number, index, number)
        self._colour(page, columns, header + 1, last)
        if name != "standard":
            page.freeze_panes(header + 1, 1)
        page.ignore_errors({"number_stored_as_text": "A1:Z9999"})
        page.set_landscape()
        page.set_paper(9)
        page.fit_to_pages(1, 0)
        page.repeat_rows(header)

    def _introduce(self, page: Any, name: str, widths: list[int]) -> int:
        """Writes what stands above the table, and gives the row of its header."""
        if name == "standard":
            heading = say("rulebook.heading", self._lang, format=FORMAT)
            lines = [heading, *say("rulebook.guide", self._lang).splitlines(), ""]
        else:
            lines = [say(f"rulebook.above_{name}", self._lang)]
        for row, line in enumerate(lines):
            looks = (
                self._format(bold=True, font_size=14) if len(lines) > 1 > row else self._format()
            )
            page.merge_range(row, 0, row, len(widths) - 1, line, looks)
            page.set_row(row, _height(line, sum(widths)) + 4)
        return len(lines)

    def _offer(self, page: Any, scope: str, first: int, column: int, last: int) -> None:
        rule = {"validate": "list", "source": self._lists[scope]}
        page.data_validation(first, column, last, column, rule)

    def _colour(self, page: Any, columns: list[str], first: int, last: int) -> None:
        """Adds conditional formats: yellow for a figure that is missing, grey for a rule that
        is off."""

        def cell(column: str) -> str:
            return f"${chr(ord('A') + columns.index(column))}{first + 1}"

        def holds(column: str, scope: str, key: str) -> str:
            return f'{cell(column)}="{self._glossary.word(scope, key)}"'

        def colour(start: str, end: str, when: str, **looks: str) -> None:
            rule = {"type": "formula", "criteria": when, "format": self._workbook.add_format(looks)}
            page.conditional_format(first, columns.index(start), last, columns.index(end), rule)

        if "entry" in columns:
            colour("entry", "entry", holds("entry", UNKNOWN, UNKNOWN), bg_color="#FFEB84")
        if "state" in columns:
            empty = f'{cell("low")}&{cell("high")}=""'
            unknown, unset, off = (
                holds("state", "state", key) for key in (UNKNOWN, "unset", "off")
            )
            colour("low_sign", "high", f"AND({unknown},{empty})", bg_color="#FFEB84")
            colour("clause", "clause", f'{cell("clause")}="?"', bg_color="#FFEB84")
            colour(columns[0], columns[-1], f"OR({off},AND({unset},{empty}))", font_color="#8A8F98")

    def hide_glossary(self) -> None:
        page = self._workbook.add_worksheet(SHEET)
        rows = [("format", str(FORMAT), "")] + [
            (scope, key, word)
            for scope, words in self._glossary.scopes.items()
            for key, word in words.items()
        ]
        for number, row in enumerate(rows):
            for index, text in enumerate(row):
                write_text(page, number, index, text)
        page.hide()
