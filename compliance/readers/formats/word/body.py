"""The paragraphs and tables of a Word file in their order, under their page headers and footers."""

import email
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any
from zipfile import ZipFile

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.formats.document import Cell, Rows, Section, section_grids
from compliance.readers.formats.encoding import to_utf8
from compliance.readers.formats.file_types import guarded, is_markup, kind_of
from compliance.readers.formats.html_table import html_grids
from compliance.readers.formats.margins import gives_unit, without_page_numbers
from compliance.readers.formats.number_format import shown
from compliance.readers.formats.pictures import Picture, add_pictures
from compliance.readers.formats.text_styles import PLAIN, ask_about_struck_labels, is_amount, seen
from compliance.readers.formats.word import drawings
from compliance.readers.formats.word.parts import (
    WordFile,
    bare_text,
    child,
    is_on,
    setting,
    tag,
    within,
)
from compliance.readers.formats.word.tables import TableReader
from compliance.readers.formats.word.text import Content, TextReader
from compliance.readers.grid import Doubt, Grid, excerpt
from compliance.readers.limits import Unreadable

_BLOCKS = "w:p", "w:tbl", "w:altChunk"
PictureReader = Callable[[Picture], list[Section] | None]
"""Gives what a picture shows, or None if it stays unread."""
_Margins = dict[tuple[str, str], str | None]
"""The link to each header and footer, by its kind and the pages that it is for."""


def word_pictures(archive: ZipFile) -> list[Picture]:
    """The pictures of the body, in the order of their numbers."""
    reader = _Reader(WordFile(archive), None)
    reader.read_document()
    return [picture for picture in reader.pictures if picture.number]


def word_grids(archive: ZipFile, read_picture: PictureReader | None = None) -> list[Grid]:
    reader = _Reader(WordFile(archive), read_picture)
    reader.read_document()
    has_tables = reader.tables.count or reader.has_read_a_picture
    if not has_tables and any(picture.may_hold_table for picture in reader.pictures):
        raise Unreadable("formats.pictures_only")
    grids = section_grids(reader.sections)
    for grid in grids:
        ask_about_struck_labels(grid)
    if not grids and reader.unread:
        raise Unreadable("formats.imported")
    if grids:
        add_pictures(grids[0], reader.pictures)
        grids[0].unread += reader.unread
    return grids


class _Reader:
    """Reads the body into sections. A heading or page break after a table starts a new one."""

    def __init__(self, file: WordFile, read_picture: PictureReader | None) -> None:
        self._file, self._read_picture = file, read_picture
        self._pictures_met = 0
        self.has_read_a_picture = False
        self._text = TextReader(file)
        self.tables = TableReader(self._text)
        self.sections = [Section()]
        self.pictures: list[Picture] = []
        self.unread: list[Remark] = []
        self._paragraphs = 0
        self._has_table = False
        self._margins: dict[str | None, Rows] = {}
        self._units: Rows = []
        """The lines of the page's header and footer that give a unit, which hold for each table."""

    def read_document(self) -> None:
        body = child(self._file.tree(self._file.main), "w:body")
        if body is None:
            raise ValueError("it has no body")
        # Word keeps the page setup of each of its sections at that section's end.
        blocks = list(within(body, *_BLOCKS))
        ends = [child(block, "w:pPr", "w:sectPr") for block in blocks]
        setups = iter([*(end for end in ends if end is not None), child(body, "w:sectPr")])
        margins: _Margins = {}
        self._add_margins(next(setups), margins)
        for block, end in zip(blocks, ends, strict=True):
            self._block(block)
            if end is not None:
                self._start_section()
                self._add_margins(next(setups), margins)

    def _read(self, container: Any) -> None:
        for block in within(container, *_BLOCKS):
            self._block(block)

    def _block(self, block: Any) -> None:
        if block.tag == tag("w:tbl"):
            self._table(block)
        elif block.tag == tag("w:p"):
            self._paragraph(block)
        else:
            self._imported(self._file.target(block.get(tag("r:id"))))

    def _start_section(self) -> None:
        if self._has_table:
            self.sections.append(Section())
            self._has_table = False

    @property
    def _last_paragraph(self) -> str:
        """The place of the last paragraph with text. Empty paragraphs are not numbered."""
        return f"paragraph {max(self._paragraphs, 1)}"

    def _paragraph(self, paragraph: Any) -> None:
        properties, content = child(paragraph, "w:pPr"), self._text.read(paragraph)
        text, old = seen(content.pieces)
        is_heading = setting(properties, "w:pStyle") in self._text.styles.headings and text.strip()
        breaks = any(br.get(tag("w:type")) == "page" for br in paragraph.iter(tag("w:br")))
        breaks_first = breaks and text.startswith("\n")
        if is_heading or breaks_first or is_on(properties, "w:pageBreakBefore"):
            self._start_section()
        if is_heading:
            self.sections[-1].heading = text.strip()
        self._paragraphs += bool(text.strip())
        self.sections[-1].rows += _lines(text, old, self._last_paragraph)
        self._boxes(content)
        self._pictures_and_notes(content, self._last_paragraph)
        if breaks and not breaks_first:
            self._start_section()

    def _boxes(self, content: Content) -> None:
        for box in content.boxes:
            words = bare_text(box)
            if is_amount(words) and drawings.floats(box):
                # The box may lie over any cell, and only a word processor can tell which.
                doubt = Doubt(Message("formats.loose_box", text=excerpt(words)))
                place = None, self._last_paragraph
                self.sections[-1].rows.append([Cell(1, "", place, doubt=doubt)])
            elif not drawings.is_slanted(box) or box.tag == tag("w:tc"):
                self._read(box)

    def _pictures_and_notes(self, content: Content, place: str) -> None:
        for image in content.images:
            if sheet := drawings.pasted_sheet(self._file, image):
                self._add_grid(sheet)
                continue
            self._pictures_met += not drawings.is_equation(image)
            picture = drawings.picture(self._file, image, place, self._pictures_met)
            reader = self._read_picture if picture.may_hold_table else None
            if sections := reader and reader(picture):
                self._add_units()
                self.sections[-1].add_table([row for each in sections for row in each.rows])
                self._has_table = self.has_read_a_picture = True
            else:
                self.pictures.append(picture)
        for note in content.notes:
            for paragraph in note.iter(tag("w:p")):
                self.sections[-1].rows += _lines(*seen(self._text.read(paragraph).pieces), place)

    def _table(self, element: Any) -> None:
        self.tables.count += 1
        name = f"table {self.tables.count}"
        table = self.tables.read(element, name)
        self._boxes(table.beside)  # A box that gives the unit is often tied to the first cell.
        *parts, last = table.parts
        self._add_units()
        for part in parts:
            if isinstance(part, list):
                self.sections[-1].rows += part
            else:
                self._read(part)
        self.sections[-1].add_table(last)
        self._has_table = True
        self._pictures_and_notes(table.beside, name)

    def _add_units(self) -> None:
        """Repeats the page's unit over a later table, unless the lines over it give their own."""
        rows = self.sections[-1].rows
        start = max((index for index, row in enumerate(rows) if not row), default=-1) + 1
        if self._units and not any(gives_unit(cell.text) for row in rows[start:] for cell in row):
            rows[start:start] = self._units

    def _add_grid(self, grid: Grid) -> None:
        """Adds a sheet or an HTML table as a table of the document."""
        self.tables.count += 1
        self._add_units()
        self.sections[-1].add_table(list(_grid_rows(grid, f"table {self.tables.count}")))
        self._has_table = True

    def _imported(self, data: bytes) -> None:
        """Reads HTML or a whole document that a LIMS embedded for Word to convert on opening."""
        grids: list[Grid] = []
        with suppress(Unreadable), guarded():
            grids = _imported_grids(data)
        for grid in grids:
            self._add_grid(grid)
        if not grids or any(grid.unread for grid in grids):
            self.unread.append(Remark(Message("formats.imported"), sheet=self._last_paragraph))

    def _add_margins(self, setup: Any, margins: _Margins) -> None:
        """Adds a section's page headers and footers, or those that it keeps from the one before."""
        for each in () if setup is None else setup:
            if each.tag in (tag("w:headerReference"), tag("w:footerReference")):
                margins[each.tag, each.get(tag("w:type"), "default")] = each.get(tag("r:id"))
        in_use = {
            "default": True,
            "first": is_on(setup, "w:titlePg"),
            "even": is_on(self._file.linked("settings"), "w:evenAndOddHeaders"),
        }
        lines: dict[tuple[str, ...], list[Cell]] = {}
        self._units = []
        for (_, pages), link in margins.items():
            if in_use.get(pages) and link in self._file.links:
                is_new = link not in self._margins
                if is_new:
                    kind, part = self._file.links[link]
                    earlier = sum(self._file.links[each][0] == kind for each in self._margins)
                    place = f"{kind} {earlier + 1}"
                    self._margins[link] = self._margin(self._file.tree(part), place)
                for row in self._margins[link]:
                    if is_new:
                        lines.setdefault(tuple(cell.text for cell in row), row)
                    if pages != "first":
                        self._units += [row] * any(gives_unit(cell.text) for cell in row)
        self.sections[-1].rows += lines.values()

    def _margin(self, root: Any, place: str) -> Rows:
        """A header's or footer's lines. Its pictures are letterheads and watermarks."""
        rows: Rows = []
        for block in within(root, "w:p", "w:tr"):
            line = Content()
            for cell in [[block]] if block.tag == tag("w:p") else within(block, "w:tc"):
                for paragraph in within(cell, "w:p"):
                    content = self._text.read(paragraph)
                    line.pieces += [*content.pieces, (" ", PLAIN)]
                    self.pictures += [Picture(None, is_decoration=True) for _ in content.images]
                    for box in content.boxes:
                        rows += [] if drawings.is_slanted(box) else self._margin(box, place)
                line.pieces.append(("\t", PLAIN))
            text, old = seen(line.pieces)
            rows += _lines(without_page_numbers(text), old, place)
        return rows


def _lines(text: str, old: str, place: str) -> Rows:
    """A paragraph's lines, each divided at its tabs."""
    rows = [
        [Cell(at, part.strip(), (None, place)) for at, part in enumerate(re.split(r"\t+", line), 1)]
        for line in filter(None, map(str.strip, text.split("\n")))
    ]
    if old:
        rows = rows or [[Cell(1, "", (None, place))]]
        rows[0][0].old = old
    return rows


def _grid_rows(grid: Grid, name: str) -> Iterator[list[Cell]]:
    """Each cell as it is shown. An empty row of the sheet stays one."""
    merges = {(each.top, each.left): each for each in grid.merges}
    repeats = {(row, m.left) for m in grid.merges for row in range(m.top + 1, m.bottom + 1)}
    rows: dict[int, dict[int, Cell]] = {}

    def cell_at(row: int, column: int) -> Cell:
        return rows.setdefault(row, {}).setdefault(column, Cell(column, "", (name, f"row {row}")))

    for record in grid.cells.iter_rows(named=True):
        for column in grid.columns:
            text, code = record[str(column)], record.get(f"{column}#")
            if text and (record["row"], column) not in repeats:
                cell = cell_at(record["row"], column)
                cell.text = shown(text, code) if code else text
                if merge := merges.get((record["row"], column)):
                    cell.width, cell.height = merge.right - column + 1, merge.bottom - merge.top + 1
    for at, (old, _) in grid.corrections.items():
        cell_at(*at).old = old
    for at, doubt in grid.doubts.items():
        cell_at(*at).doubt = doubt
    for row in range(min(rows, default=1), max(rows, default=0) + 1):
        yield [cell for _, cell in sorted(rows.get(row, {}).items())]


def _imported_grids(data: bytes) -> list[Grid]:
    if kind_of(data) == "zip":
        with ZipFile(io.BytesIO(data)) as archive:
            # A document that imports yet another is left unread, so that this always ends.
            file = WordFile(archive)
            return [] if b"altChunk" in file.part(file.main) else word_grids(archive)
    if data.lstrip().startswith(b"MIME"):
        parts = email.message_from_bytes(data).walk()
        pages = [
            each.get_payload(decode=True) for each in parts if "html" in each.get_content_type()
        ]
        data = b"".join(page for page in pages if isinstance(page, bytes))
    text, _ = to_utf8(data, None)
    return html_grids(text, needs_table=False) if is_markup(text) else []
