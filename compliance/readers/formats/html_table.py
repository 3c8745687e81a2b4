"""The HTML tables that a LIMS saves under the name .xls, or puts into a Word file."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

import polars as pl

from compliance.common.i18n import Message
from compliance.readers import limits
from compliance.readers.formats.pictures import Picture, add_pictures, written_size
from compliance.readers.formats.text_styles import PLAIN, Look, Piece, seen
from compliance.readers.formats.values import FORMATS, sparse
from compliance.readers.formats.worksheet import Worksheet
from compliance.readers.grid import Doubt, Grid, Merge, excerpt, is_figure
from compliance.readers.limits import Unreadable

_WIDEST_SPAN = 1000
_EMPTY_TAGS = ("br", "img", "input", "meta", "link", "col", "hr", "base", "embed", "wbr")
_UNSEEN_TAGS = ("script", "style", "title", "xml", "comment")
_LINE_TAGS = ("br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6")
_TAG_STYLES = dict.fromkeys(("s", "strike", "del"), "text-decoration:line-through")
_TAG_STYLES |= {"sup": "vertical-align:super", "sub": "vertical-align:sub"}


@dataclass
class _Cell:
    row: int
    column: int
    pieces: list[Piece] = field(default_factory=list)
    inner: list["_Table"] = field(default_factory=list)


@dataclass
class _Table:
    cells: list[_Cell] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    row: int = 0
    column: int = 0
    busy_until: dict[int, int] = field(default_factory=dict)
    cell: _Cell | None = None
    """The cell that is open."""

    def start_cell(self, attributes: dict[str, str]) -> None:
        spans = (attributes.get(name, "") for name in ("rowspan", "colspan"))
        height, width = (min(int(n) or 1, _WIDEST_SPAN) if n.isdecimal() else 1 for n in spans)
        left = self.column + 1
        while self.busy_until.get(left, -1) >= self.row:
            left += 1
        self.column, self.cell = left + width - 1, _Cell(self.row, left)
        limits.check_shape(1, self.column)
        self.cells.append(self.cell)
        if height * width > 1:
            self.merges.append(Merge(self.row, left, self.row + height - 1, self.column))
            self.busy_until |= dict.fromkeys(range(left, left + width), self.merges[-1].bottom)


class _Page(HTMLParser):
    """Parses HTML. As in Excel, row numbers run on across tables and lines of text."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.pictures: list[Picture] = []
        self.lines: list[_Cell] = []
        """The text outside tables since the last one began."""
        self._open: list[_Table] = []
        self._row = 0
        self._is_new_line = True
        self._rules: dict[str, str] = {}
        self._looks: list[tuple[str, Look | None]] = []
        """Each open tag with its look, which is None for what is not displayed."""

    @property
    def _look(self) -> Look | None:
        return self._looks[-1][1] if self._looks else PLAIN

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "workbook":  # This is XML Spreadsheet 2003, and not HTML.
            raise Unreadable("other_format")
        attributes = {name: value or "" for name, value in attrs}
        if tag in ("td", "th", "tr"):  # HTML lets these end without a closing tag.
            self._close(("tr",) if tag == "tr" else ("td", "th"))
        look = self._styled(tag, attributes)
        if tag not in _EMPTY_TAGS:
            self._looks.append((tag, look))
        if tag == "table":
            self._start_table()
        elif tag == "tr" and self._open:
            table = self._open[-1]
            self._row += 1
            table.row, table.column, table.cell = self._row, 0, None
        elif tag in ("td", "th") and self._open:
            self._open[-1].start_cell(attributes)
        elif tag in _LINE_TAGS:
            self._break_line()
        elif tag == "input" and look and attributes.get("type", "text") == "text":
            self.handle_data(attributes.get("value", ""))
        elif tag in ("img", "embed", "object", "iframe") and look:
            stated = dict(re.findall(r"([\w-]+):\s*([^;]*)", attributes.get("style", "")))
            sides = (stated.get(s) or f"{attributes.get(s)}px" for s in ("width", "height"))
            self.pictures.append(Picture(written_size(*sides)))

    def _styled(self, tag: str, attributes: dict[str, str]) -> Look | None:
        look = self._look
        if look is None or tag in _UNSEEN_TAGS:
            return None
        classes = (self._rules.get(name, "") for name in attributes.get("class", "").split())
        face = f"font-family:{attributes['face']}" if "face" in attributes else ""
        style = ";".join([_TAG_STYLES.get(tag, ""), face, *classes, attributes.get("style", "")])
        for name, value in re.findall(r"([\w-]+)\s*:\s*([^;]*)", style.lower()):
            value = value.strip()
            # Hidden rows and columns are read, as they are in a workbook.
            if (name, value) == ("display", "none") and tag not in ("tr", "td", "th", "table"):
                return None
            if name.startswith("text-decoration") and "line-through" in value:
                look = look._replace(is_struck=True)
            elif name == "font-family":
                look = look._replace(font=value.partition(",")[0].strip("\"' "))
            elif name == "vertical-align" and value in ("super", "sub"):
                look = look._replace(shift=1 if value == "super" else -1)
        return look

    def _start_table(self) -> None:
        table = _Table(row=self._row)
        if self._open and self._open[-1].cell:
            self._open[-1].cell.inner.append(table)
        else:
            table.cells, self.lines = self.lines, []
            self.tables.append(table)
        self._open.append(table)

    def _close(self, tags: tuple[str, ...]) -> None:
        for index in reversed(range(len(self._looks))):
            if self._looks[index][0] in tags:
                del self._looks[index:]
                return
            if self._looks[index][0] == "table":
                return

    def _break_line(self) -> None:
        self._is_new_line = True
        if self._open and (cell := self._open[-1].cell):
            cell.pieces.append(("\n", PLAIN))

    def handle_endtag(self, tag: str) -> None:
        self._close((tag,))
        if tag in ("td", "th") and self._open:
            self._open[-1].cell = None
        elif tag == "table" and self._open:
            ended, self._is_new_line = self._open.pop(), True
            if self._open and len(ended.cells) == 1:  # A table of one cell takes no row.
                self._row = self._open[-1].row
        elif tag in _LINE_TAGS and tag != "br":
            self._break_line()

    def handle_data(self, data: str) -> None:
        if (look := self._look) is None:
            if self._looks[-1][0] == "style":
                for selectors, style in re.findall(r"([^{}]*)\{([^{}]*)\}", data[:1_000_000]):
                    for name in re.findall(r"\.([\w-]+)\s*(?:,|$)", selectors):
                        self._rules[name] = f"{self._rules.get(name, '')};{style}"
        elif self._open and (cell := self._open[-1].cell):
            cell.pieces.append((data, look))
        elif data.strip() or not self._is_new_line:
            lines = self._open[-1].cells if self._open else self.lines
            if self._is_new_line or not lines:
                self._row, self._is_new_line = self._row + 1, False
                lines.append(_Cell(self._row, 1))
            lines[-1].pieces.append((data, look))


def html_grids(data: bytes, needs_table: bool = True) -> list[Grid]:
    """A grid for each table, with the lines of text over it."""
    limits.check_bytes(len(data), limits.WORKBOOK_BYTES)
    page = _Page()
    page.feed(data.decode())
    page.close()
    if (needs_table and not page.tables) or data.lstrip().startswith(b"MIME"):
        raise Unreadable("other_format")
    tables = page.tables or [_Table()]
    tables[-1].cells += page.lines
    grids = [_grid(table) for table in tables]
    add_pictures(grids[0], page.pictures)
    return grids


def _grid(table: _Table) -> Grid:
    sheet = Worksheet()
    values = _values(table, sheet)
    return sheet.grid(sparse(values), pl.DataFrame(schema=FORMATS))


def _values(table: _Table, sheet: Worksheet) -> list[tuple[int, int, object]]:
    """The table's cells. An inner table becomes its cell's text, or rows of its own."""
    values: list[tuple[int, int, object]] = []
    sheet.merges += table.merges
    for cell in table.cells:
        for inner in cell.inner:
            if len(inner.cells) == 1 and not inner.cells[0].inner:
                cell.pieces += [("\n", PLAIN), *inner.cells[0].pieces]
                continue
            beside = (seen(each.pieces).text for each in table.cells if each.row == cell.row)
            if any(is_figure(text.strip()) for text in beside):
                text = excerpt(" | ".join(seen(each.pieces).text for each in inner.cells))
                sheet.doubts[cell.row, cell.column] = Doubt(
                    Message("formats.inner_table", text=text)
                )
            else:  # Tables side by side have rows of different numbers, so they never overlap.
                values += _values(inner, sheet)
        values.append((cell.row, cell.column, sheet.text_of(cell.row, cell.column, cell.pieces)))
    return values
