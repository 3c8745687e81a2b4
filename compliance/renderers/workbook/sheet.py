"""One of vocqc's own worksheets, written row by row. Its text is never a formula."""

import re
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from xml.sax.saxutils import quoteattr

from rich.cells import cell_len

from compliance.readers.grid import letters
from compliance.renderers.listings.listing import Cell, Listing
from compliance.renderers.listings.words import Words
from compliance.renderers.workbook.package import MAIN, xml_text
from compliance.renderers.workbook.styles import Styles

Place = tuple[str, str]
"""A sheet and a cell."""

_TEXT_SIZE, _TALLEST_ROW, _LINES_TO_WRITE_IN = 10, 409, 3
# Tables of different shapes share a sheet by merging its narrow columns, as paper forms do.
_FORM = [3.0] * 40
_FIGURE = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.([0-9]{1,6}))?")


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


class Sheet:
    def __init__(self, name: str, t: Words, styles: Styles, places: Mapping[int, Place]) -> None:
        """`places` has the cell of each finding."""
        self.name, self._t, self._styles, self._places = name, t, styles, places
        self._widths: Sequence[float] = _FORM
        self._rows: list[str] = []
        self._merges: list[str] = []
        self._links: list[str] = []
        self._breaks: list[int] = []
        self.filtered: tuple[str, int] | None = None
        """The last column and row of the table under its filters."""

    @property
    def is_empty(self) -> bool:
        return not self._rows

    def line(self, text: str, tone: str = "", size: int = _TEXT_SIZE) -> None:
        self._row([Cell(text, tone)], [0], size, boxed=False)

    def new_page(self) -> None:
        self._breaks.append(len(self._rows))

    def section(self, listing: Listing) -> None:
        """One of several tables on a sheet."""
        if listing.title:
            self.line(listing.title, size=12)
        for part in listing.parts():
            edges = accumulate(part.shares()[:-1], initial=0.0)
            self._body(part, [round(edge * len(_FORM)) for edge in edges])
            self._ending(part)

    def table(self, listing: Listing) -> None:
        """The sheet's only table, with its head frozen, filtered and repeated in print."""
        self._widths = listing.widths or [26, *[14] * (listing.size - 1)]
        self._body(listing, range(listing.size))
        self.filtered = letters(listing.size), len(self._rows)
        self.line("")
        self._ending(listing)

    def _body(self, listing: Listing, starts: Sequence[int]) -> None:
        if listing.heads:
            self._row([Cell(head, "head") for head in listing.heads], starts)
        for cells in listing.rows:
            self._row(cells, starts)

    def _ending(self, listing: Listing) -> None:
        if listing.left_out:
            self.line(self._t("left_out", count=listing.left_out), "bold")
        for note in (*listing.notes, ""):
            self.line(note)

    def _row(
        self,
        cells: Sequence[Cell],
        starts: Sequence[int],
        size: int = _TEXT_SIZE,
        boxed: bool = True,
    ) -> None:
        """Each cell reaches from its start to the next one's, and the last to the sheet's edge."""
        number, lines, written = len(self._rows) + 1, 1, []
        spans = pairwise([*starts[: len(cells)], len(self._widths)])
        for cell, (start, end) in zip(cells, spans, strict=True):
            first, *covered = (f"{letters(column + 1)}{number}" for column in range(start, end))
            text, style, content = self._cell(cell, first, size, boxed)
            written.append(f'<c r="{first}" s="{style}"{content}')
            written += [f'<c r="{at}" s="{style}"/>' for at in covered if boxed]
            self._merges += [f"{first}:{last}" for last in covered[-1:]]
            # Viewers do not all fit a row to its text, and none does so for merged cells.
            room = sum(self._widths[start:end]) * _TEXT_SIZE / size
            needed = sum(int(cell_len(piece) // room) + 1 for piece in text.split("\n"))
            lines = max(lines, needed, _LINES_TO_WRITE_IN * (cell.tone == "space"))
        height = min(lines * size * 1.4 + 4, _TALLEST_ROW)
        self._rows.append(
            f'<row r="{number}" ht="{height:g}" customHeight="1">{"".join(written)}</row>'
        )

    def _cell(self, cell: Cell, at: str, size: int, boxed: bool) -> tuple[str, int, str]:
        """Its text, its style, and the rest of its element."""
        text = f"{cell.text} ({cell.mark})" if cell.mark else cell.text
        if link := cell.finding is not None and self._places.get(cell.finding):
            text, target = "!".join(link), quoteattr(f"{quoted(link[0])}!{link[1]}")
            self._links.append(f'<hyperlink ref="{at}" location={target}/>')
        text = "\n".join(filter(None, [text, cell.detail]))
        # A figure becomes a number whose format shows the same digits.
        figure = _FIGURE.fullmatch(text)
        decimals = len(figure[1] or "") if figure else None
        guard = not figure and text[:1] in ("=", "+", "-", "@")
        style = self._styles.own(cell.tone, size, decimals, boxed, bool(link), guard)
        if figure or not text:
            return text, style, f"><v>{text}</v></c>" if text else "/>"
        inline = f'<is><t xml:space="preserve">{xml_text(text)}</t></is>'
        return text, style, f' t="inlineStr">{inline}</c>'

    def xml(self, *, selected: bool) -> str:
        frozen = 'xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"'
        corner = f"{letters(len(self._widths))}{max(len(self._rows), 1)}"
        columns = "".join(
            f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>'
            for n, width in enumerate(self._widths, 1)
        )
        merges = "".join(f'<mergeCell ref="{merge}"/>' for merge in self._merges)
        breaks = "".join(f'<brk id="{row}" max="16383" man="1"/>' for row in self._breaks)
        count = len(self._breaks)
        pieces = [
            f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{MAIN}">'
            '<sheetPr><tabColor rgb="FF0B57A4"/><pageSetUpPr fitToPage="1"/></sheetPr>'
            f'<dimension ref="A1:{corner}"/><sheetViews>'
            f'<sheetView showGridLines="0" tabSelected="{selected:d}" workbookViewId="0">',
            f"<pane {frozen}/>" if self.filtered else "",
            f"</sheetView></sheetViews><cols>{columns}</cols><sheetData>",
            *self._rows,
            "</sheetData>",
            '<autoFilter ref="A1:{}{}"/>'.format(*self.filtered) if self.filtered else "",
            f"<mergeCells>{merges}</mergeCells>" if merges else "",
            f"<hyperlinks>{''.join(self._links)}</hyperlinks>" if self._links else "",
            '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>'
            f'<pageSetup paperSize="9" orientation="{"landscape" if self.filtered else "portrait"}"'
            ' fitToHeight="0"/><headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N'
            "</oddFooter></headerFooter>",
            f'<rowBreaks count="{count}" manualBreakCount="{count}">{breaks}</rowBreaks>'
            * bool(count),
            "</worksheet>",
        ]
        return "".join(pieces)
