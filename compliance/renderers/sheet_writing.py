"""Writes the workbooks that are made with XlsxWriter: converted tables and templates."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from compliance.renderers.writing import replacing
from compliance.tables.definitions import Column, definition

EXCEL_ROWS = 1_048_576
_WIDTHS = {"compound": 28, "istd": 22, "name": 20, "note": 24, "run": 18, "type": 16}


@contextmanager
def new_workbook(target: Path, inputs: Iterable[Path] = ()) -> Iterator["Book"]:
    """A workbook that becomes `target` only once it is whole."""
    import xlsxwriter

    with replacing(target, inputs) as draft:
        data = io.BytesIO()
        workbook = xlsxwriter.Workbook(data, {"in_memory": True})
        workbook.set_custom_property("vocqc_format", definition()["format"])
        yield Book(workbook)
        workbook.close()
        draft.write_bytes(data.getvalue())


class Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.header = workbook.add_format({"bold": True, "bg_color": "#DDE7F0", "bottom": 1})
        self._required = workbook.add_format({"bold": True, "bg_color": "#FCE4B8", "bottom": 1})
        self._text = workbook.add_format({"num_format": "@"})
        self._time = workbook.add_format({"num_format": "yyyy-mm-dd hh:mm"})

    def add_table(self, name: str, headers: dict[str, Column]) -> Any:
        """A sheet with frozen headers, whose formats stop Excel from changing what is typed."""
        sheet = self.workbook.add_worksheet(name)
        sheet.freeze_panes(1, 1)
        for index, (header, column) in enumerate(headers.items()):
            style = self._time if column.type == "time" else self._text if is_text(column) else None
            least = 18 if column.type == "time" else _WIDTHS.get(column.name, 11)
            shown = len(header.encode("gb18030"))  # a Chinese character is two columns wide
            sheet.set_column(index, index, max(least, shown + 3), style)
            sheet.write_string(0, index, header, self._required if column.required else self.header)
        return sheet


def is_text(column: Column) -> bool:
    """Whether a column is formatted as text. `result` is, since its trailing zeros are judged."""
    return column.name == "result" or not (column.numeric or column.type == "time")


def write_text(sheet: Any, row: int, col: int, text: str, *looks: Any) -> None:
    """Writes text so that it is never taken for a formula, a link or markup."""
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter takes this for XML.
        sheet.write_rich_string(row, col, text[0], text[1], text[2:], *looks)
    else:
        sheet.write_string(row, col, text, *looks)
