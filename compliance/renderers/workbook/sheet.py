"""One of vocqc's own worksheets, written row by row. Its text is never a formula."""

from collections.abc import Mapping, Sequence
from xml.sax.saxutils import quoteattr

from rich.cells import cell_len

from compliance.renderers.listings.listing import Cell, Listing, Words
from compliance.renderers.workbook.marks import letters
from compliance.renderers.workbook.parts import MAIN, xml_text
from compliance.renderers.workbook.styles import Styles

Place = tuple[str, str]
"""A sheet and a cell."""

_TEXT_SIZE, _TALLEST_ROW = 10, 409


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


class Sheet:
    def __init__(
        self, name: str, widths: Sequence[int], styles: Styles, places: Mapping[int, Place]
    ) -> None:
        """`places` has the cell of each finding."""
        self.name, self._widths, self._styles, self._places = name, widths, styles, places
        self._letters = [letters(n + 1) for n in range(len(widths))]
        self._rows: list[str] = []
        self._merges: list[str] = []
        self._links: list[str] = []
        self.filtered: tuple[str, int] | None = None
        """The last column and row of the table under its filters."""

    def row(self, cells: Sequence[Cell], size: int = _TEXT_SIZE, *, boxed: bool = True) -> None:
        """The last cell of a short row stretches to the sheet's edge."""
        number, lines, written = len(self._rows) + 1, 1, []
        for column, cell in enumerate(cells):
            width = self._widths[column]
            if column == len(cells) - 1 < len(self._widths) - 1:
                width = sum(self._widths[column:])
                self._merges.append(f"{self._letters[column]}{number}:{self._letters[-1]}{number}")
            xml, text = self._cell(cell, f"{self._letters[column]}{number}", size, boxed)
            written.append(xml)
            # Viewers do not all fit a row to its text, and none does so for merged cells.
            room = width * _TEXT_SIZE / size
            lines = max(lines, sum(int(cell_len(p) // room) + 1 for p in text.split("\n")))
        for letter in self._letters[len(cells) :] if boxed else ():
            written.append(self._cell(Cell(None), f"{letter}{number}", size, boxed)[0])
        height = min(lines * size * 1.4 + 4, _TALLEST_ROW)
        self._rows.append(
            f'<row r="{number}" ht="{height:g}" customHeight="1">{"".join(written)}</row>'
        )

    def _cell(self, cell: Cell, at: str, size: int, boxed: bool) -> tuple[str, str]:
        value, link = cell.value, cell.link
        if cell.finding is not None and (link := self._places.get(cell.finding)):
            value = "!".join(link)
        if link:
            target = quoteattr(f"{quoted(link[0])}!{link[1]}")
            self._links.append(f'<hyperlink ref="{at}" location={target}/>')
        text = "\n".join(str(part) for part in (value, cell.detail or None) if part is not None)
        is_text = isinstance(value, str) or bool(cell.detail)
        guard = is_text and text[:1] in ("=", "+", "-", "@")
        style = self._styles.own(cell.tone, size, boxed=boxed, link=bool(link), quoted=guard)
        start = f'<c r="{at}" s="{style}"'
        if not text:
            return f"{start}/>", text
        if not is_text:
            return f"{start}><v>{text}</v></c>", text
        return (
            f'{start} t="inlineStr"><is><t xml:space="preserve">{xml_text(text)}</t></is></c>',
            text,
        )

    def line(self, text: str, tone: str = "", size: int = _TEXT_SIZE) -> None:
        self.row([Cell(text, tone)], size, boxed=False)

    def heading(self, text: str) -> None:
        if self._rows:
            self.line("")
        self.line(text, size=12)

    def section(self, listing: Listing, t: Words) -> None:
        """One of several tables on a sheet."""
        if listing:
            self.heading(listing.title)
            if listing.aside:
                self.line(listing.aside)
            self._body(listing)
            self._ending(listing, t)

    def table(self, listing: Listing, t: Words) -> None:
        """The sheet's only table, with its head frozen, filtered and repeated in print."""
        self._body(listing)
        self.filtered = self._letters[-1], len(self._rows)
        self.line("")
        if not listing:
            self.line(t("renderers.nothing"))
        self._ending(listing, t)
        if listing.aside:
            self.line(listing.aside)

    def _body(self, listing: Listing) -> None:
        if listing.heads:
            self.row([Cell(head, "head") for head in listing.heads])
        for cells in listing.rows:
            self.row(cells)

    def _ending(self, listing: Listing, t: Words) -> None:
        if listing.left_out:
            self.line(t("workbook.left_out", count=listing.left_out), "bold")

    def xml(self, *, selected: bool) -> str:
        pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        columns = "".join(
            f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>'
            for n, width in enumerate(self._widths, 1)
        )
        merges = "".join(f'<mergeCell ref="{merge}"/>' for merge in self._merges)
        pieces = [
            f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{MAIN}">'
            '<sheetPr><tabColor rgb="FF0B57A4"/><pageSetUpPr fitToPage="1"/></sheetPr>'
            f'<dimension ref="A1:{self._letters[-1]}{max(len(self._rows), 1)}"/><sheetViews>'
            f'<sheetView showGridLines="0" tabSelected="{selected:d}" workbookViewId="0">',
            pane if self.filtered else "",
            f"</sheetView></sheetViews><cols>{columns}</cols><sheetData>",
            *self._rows,
            "</sheetData>",
            '<autoFilter ref="A1:{}{}"/>'.format(*self.filtered) if self.filtered else "",
            f"<mergeCells>{merges}</mergeCells>" if merges else "",
            f"<hyperlinks>{''.join(self._links)}</hyperlinks>" if self._links else "",
            '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>'
            f'<pageSetup paperSize="9" orientation="{"landscape" if self.filtered else "portrait"}"'
            ' fitToHeight="0"/><headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N'
            "</oddFooter></headerFooter></worksheet>",
        ]
        return "".join(pieces)
