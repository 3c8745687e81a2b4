"""A Word table as rows of cells, with its merged cells, text boxes and tables inside cells."""

from dataclasses import dataclass, field, replace
from typing import Any

from compliance.common.i18n import Message
from compliance.readers import limits
from compliance.readers.formats.document import Cell, Rows
from compliance.readers.formats.text_styles import covered_figure, is_amount, seen
from compliance.readers.formats.word import drawings
from compliance.readers.formats.word.parts import (
    bare_text,
    child,
    is_on,
    setting,
    tag,
    whole_number,
    within,
)
from compliance.readers.formats.word.text import Content, TextReader
from compliance.readers.grid import BLANKS, Doubt, excerpt, is_figure

_CONTINUED = ("", "continue")


@dataclass
class Table:
    parts: list[Rows | Any] = field(default_factory=list)
    """Stretches of rows, and between them each `w:tc` that only lays out the page."""
    beside: Content = field(default_factory=Content)
    """The pictures, footnotes and text boxes that are no part of a cell's text."""


@dataclass
class TableReader:
    text: TextReader
    count: int = 0
    """The tables so far. They are numbered in the order in which they begin, inner ones too."""

    def read(self, element: Any, name: str) -> Table:
        table = Table()
        rows: Rows = []
        above: dict[int, Cell] = {}
        pictured: list[tuple[Rows, int, Cell]] = []
        for number, row in enumerate(within(element, "w:tr"), 1):
            if is_on(row, "w:trPr", "w:hidden"):
                continue
            if _lays_out_the_page(row):
                table.parts += [rows, *within(row, "w:tc")]
                rows, above = [], {}
                continue
            place = name, f"row {number}"
            cells, above = self._row(row, place, above, table.beside)
            pictured += [
                (rows, len(rows), cell) for cell, content, _ in cells if _pictured(content)
            ]
            rows += _with_inner_rows([(cell, inner) for cell, _, inner in cells], above)
        for stretch, index, cell in pictured:
            _ask_about_picture(cell, stretch[max(index - 1, 0) : index + 2])
        table.parts.append(rows)
        return table

    def _row(
        self, row: Any, place: tuple[str, str], above: dict[int, Cell], beside: Content
    ) -> tuple[list[tuple[Cell, Content, Rows]], dict[int, Cell]]:
        """The cells that start in this row, and by column those that the next row may continue."""
        cells: list[tuple[Cell, Content, Rows]] = []
        reaching: dict[int, Cell] = {}
        column = 1 + whole_number(setting(row, "w:trPr", "w:gridBefore"))
        is_deleted = child(row, "w:trPr", "w:del") is not None
        for element in within(row, "w:tc"):
            properties, width = child(element, "w:tcPr"), _width(element)
            limits.check_shape(1, column + width)
            if setting(properties, "w:vMerge") in _CONTINUED and column in above:
                reaching[column] = above[column]
                above[column].height += 1
            elif setting(properties, "w:hMerge") in _CONTINUED and cells:
                cells[-1][0].width += width
            else:
                cell = reaching[column] = Cell(column, "", place, width)
                content, inner = self._content(element, beside)
                self._fill(cell, content, beside)
                if is_deleted or child(properties, "w:cellDel") is not None:
                    cell.text, cell.old, inner = "", cell.old or cell.text, []
                cells.append((cell, content, inner))
            column += width
        return cells, reaching

    def _content(self, element: Any, beside: Content) -> tuple[Content, Rows]:
        """What a cell or a box holds, and the rows of any tables in it."""
        content, inner = Content(), []
        for block in within(element, "w:p", "w:tbl"):
            if block.tag == tag("w:p"):
                content.extend(self.text.read(block, in_table=True))
                continue
            self.count += 1
            table = self.read(block, "")
            beside.extend(table.beside)
            for part in table.parts:
                if isinstance(part, list):
                    inner += [row for row in part if any(map(_is_filled, row))]
                else:
                    beside.boxes.append(part)
        return content, inner

    def _fill(self, cell: Cell, content: Content, beside: Content) -> None:
        for box in content.boxes:
            own = seen(content.pieces).text.strip(BLANKS)
            words = bare_text(box)
            covers = bool(own) and drawings.floats(box)
            if drawings.is_slanted(box) and not is_amount(words):
                continue
            if _has_table(box) or (covers and not is_amount(words)):
                beside.boxes.append(box)
            elif covers:
                cell.doubt = covered_figure(own, words)
            else:
                content.extend(self._content(box, beside)[0])  # The box's own boxes join this loop.
        beside.images += content.images
        beside.notes += content.notes
        text, cell.old = seen(content.pieces)
        cell.text = text.strip(BLANKS)
        if content.unclear and (not cell.text or cell.text[0].isdigit()):
            cell.doubt = Doubt(Message("formats.unclear_field", text=excerpt(content.unclear)))
        if cell.doubt and (is_amount(cell.text) or content.unclear):
            cell.text = ""


def _width(cell: Any) -> int:
    return max(whole_number(setting(cell, "w:tcPr", "w:gridSpan")), 1)


def _is_filled(cell: Cell) -> bool:
    return bool(cell.text or cell.old or cell.doubt)


def _has_table(element: Any) -> bool:
    return next(within(element, "w:tbl"), None) is not None


def _lays_out_the_page(row: Any) -> bool:
    """Whether a row is only a frame for whole tables, and is not itself a row of results."""
    if next(row.iter(tag("w:tbl"), tag("w:altChunk")), None) is None:
        return False
    cells = list(within(row, "w:tc"))
    if any(next(within(cell, "w:altChunk"), None) is not None for cell in cells):
        return True
    framed = [cell for cell in cells if _has_table(cell)]
    others = [text for cell in cells if cell not in framed and (text := bare_text(cell))]
    if not framed or any(map(is_figure, others)):
        return False
    for cell in framed:
        rows = [list(within(each, "w:tc")) for each in within(cell, "w:tr")]
        filled = sum(bool(bare_text(each)) for own in rows for each in own)
        is_wider = max(map(len, rows), default=0) > _width(cell)
        if filled > 1 and (len(cells) == 1 or (is_wider and (len(rows) > 1 or not others))):
            return True
    return False


def _with_inner_rows(cells: list[tuple[Cell, Rows]], above: dict[int, Cell]) -> Rows:
    """One row, or several where a table inside a cell divides it. The other cells span them."""
    rows: Rows = [[]]
    spanning = dict(above)
    for cell, inner in cells:
        filled = [each for row in inner for each in row if _is_filled(each)]
        if len(filled) == 1:
            (only,) = filled
            cell.text = "\n".join(filter(None, (cell.text, only.text)))
            cell.old, cell.doubt = cell.old or only.old, cell.doubt or only.doubt
        elif filled and (cell.text or max(each.column for each in filled) > cell.width):
            text = " | ".join(filter(None, (each.text for each in (cell, *filled))))
            cell.text, cell.doubt = "", Doubt(Message("formats.inner_table", text=excerpt(text)))
        elif filled:
            del spanning[cell.column]
            rows += [[] for _ in inner[len(rows) :]]
            for row, own in zip(rows, inner, strict=False):
                for each in own:
                    row.append(replace(each, column=cell.column + each.column - 1))
                    row[-1].place = cell.place
            continue
        rows[0].append(cell)
    for cell in spanning.values():
        cell.height += len(rows) - 1
    return rows


def _pictured(content: Content) -> bool:
    """Whether a cell has a picture in its line. A seal floats over the page, and does not count."""
    return any(not drawings.floats(image) for image in content.images)


def _ask_about_picture(cell: Cell, near: Rows) -> None:
    """Asks about a picture with figures on two sides, which may be a figure itself."""
    figures = [each for row in near for each in row if is_amount(each.text)]
    in_column = sum(each.column == cell.column for each in figures)
    beside = (cell.column - 1, cell.column + cell.width)
    in_row = any(each.place == cell.place and each.column in beside for each in figures)
    if (not cell.text or is_figure(cell.text)) and in_column + in_row >= 2:
        cell.text, cell.doubt = "", Doubt(Message("formats.picture_in_cell"))
