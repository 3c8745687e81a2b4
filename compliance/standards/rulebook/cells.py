"""A workbook's sheets as lines of text under their headers, and the mistakes found in them."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any

from compliance.common.errors import Refusal, Remark, RuleSetError
from compliance.common.i18n import Message
from compliance.standards.rulebook.glossary import FORMAT, SHEET, Glossary
from compliance.userfiles.yaml_files import MAX_BYTES

_MOST_UNPACKED = 20 * MAX_BYTES
_MOST_ROWS, _MOST_COLUMNS = 5000, 60
_SPOKEN_ONLY = ("help", "id", "on_offer")
"""Columns that are for the chemist to read, and may be deleted."""


@dataclass(frozen=True)
class Line:
    sheet: str
    number: int
    texts: dict[str, str]
    letters: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.texts.get(column, "")

    def place(self, column: str) -> tuple[str, str]:
        return self.sheet, f"{self.letters.get(column, 'A')}{self.number}"


class Cells:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.problems: list[Remark] = []
        self._sheets = self._load(data_only=False)
        self._results: dict[str, list[Any]] | None = None
        hidden = [[str(c.value or "") for c in row[:3]] for row in self._sheets.get(SHEET, ())]
        if not hidden:
            raise self.refusal(Message("rulebook.not_ours"))
        if (found := hidden[0][1]) not in map(str, range(1, FORMAT + 1)):
            message = Message("userfiles.newer_format", found=found, known=FORMAT)
            raise self.refusal(message, SHEET, "B1")
        self.format = int(found)
        self.glossary = Glossary((scope, key, word) for scope, key, word in hidden[1:] if scope)

    def refusal(self, message: Message, *place: str) -> RuleSetError:
        return RuleSetError(Remark(message, str(self.path), *place))

    def _load(self, *, data_only: bool) -> dict[str, list[Any]]:
        import openpyxl  # It is slow to import.

        try:
            with self.path.open("rb") as file, warnings.catch_warnings(action="ignore"):
                if sum(part.file_size for part in zipfile.ZipFile(file).filelist) > _MOST_UNPACKED:
                    raise self.refusal(Message("rulebook.too_large"))
                book = openpyxl.load_workbook(file, read_only=True, data_only=data_only)
                return {sheet.title: self._rows(sheet) for sheet in book.worksheets}
        except OSError as cause:
            raise self.refusal(Message("common.unreadable", cause=cause.strerror)) from cause
        except RuleSetError:
            raise
        except Exception as cause:  # A damaged file can break openpyxl in any way.
            raise self.refusal(Message("rulebook.damaged")) from cause

    def _rows(self, sheet: Any) -> list[Any]:
        sheet.reset_dimensions()
        rows = list(sheet.iter_rows(max_row=_MOST_ROWS + 1, max_col=_MOST_COLUMNS))
        if len(rows) > _MOST_ROWS and any(cell.value for cell in rows[-1]):
            raise self.refusal(Message("rulebook.too_large"), sheet.title)
        return rows

    @contextmanager
    def at(self, line: Line, column: str) -> Iterator[str]:
        """Give the cell's text. A `Refusal` in the block is collected, to report all at once."""
        try:
            yield line[column]
        except Refusal as refusal:
            self.problems.append(Remark(refusal.message, str(self.path), *line.place(column)))

    def lines(self, sheet: str, *needed: str) -> list[Line]:
        """The filled rows under the header, whose columns may be in any order."""
        titles = [title for title in self._sheets if self.glossary.find("sheet", title) == sheet]
        if not titles and sheet not in self.glossary.scopes.get("sheet", ()):
            return []  # The workbook is of a format that had no such sheet.
        if not titles:
            raise self.refusal(
                Message("rulebook.no_sheet", name=self.glossary.word("sheet", sheet))
            )
        title, columns, lines = titles[0], dict[str, int](), []
        for number, row in enumerate(self._sheets[title], start=1):
            if not columns:
                columns = self._header(title, row, needed)
                letters = {name: row[index].column_letter for name, index in columns.items()}
                continue
            texts = {name: self._text(title, row[index]) for name, index in columns.items()}
            if any(texts.values()):
                lines.append(Line(title, number, texts, letters))
        if missing := [name for name in needed if name not in columns]:
            name = self.glossary.word("column", missing[0])
            raise self.refusal(Message("rulebook.no_column", name=name), title)
        return lines

    def _header(self, title: str, row: Any, needed: tuple[str, ...]) -> dict[str, int]:
        names = [cell.value and self.glossary.find("column", str(cell.value)) for cell in row]
        if needed[0] not in names:
            return {}
        for index, (name, cell) in enumerate(zip(names, row, strict=True)):
            if cell.value and (not name or name in names[:index]):
                message = Message("rulebook.bad_column", name=cell.value)
                raise self.refusal(message, title, cell.coordinate)
        return {name: i for i, name in enumerate(names) if name and name not in _SPOKEN_ONLY}

    def _text(self, title: str, cell: Any) -> str:
        value, kind = cell.value, cell.data_type
        if kind == "f":
            self._results = self._results or self._load(data_only=True)
            result = self._results[title][cell.row - 1][cell.column - 1]
            value, kind = result.value, "e" if result.value is None else result.data_type
        if kind == "e" or isinstance(value, date | time | timedelta):
            problem = Message("rulebook.no_value" if kind == "e" else "rulebook.is_date")
            raise self.refusal(problem, title, cell.coordinate)
        if isinstance(value, int | float) and not isinstance(value, bool):
            # Typing 80% into a cell that is not text stores 0.8.
            return f"{value * 100:.12g} %" if "%" in cell.number_format else f"{value:.12g}"
        return "" if value is None else str(value).strip()
