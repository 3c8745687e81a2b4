"""`--format docx`: the document on A4, ready to sign and attach. Users' text is only ever text."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.document import Document as WordFile
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, Twips

from compliance.audit.archive import Audit
from compliance.renderers.listings.document import Document, Room, describe
from compliance.renderers.listings.listing import Cell, Listing
from compliance.renderers.listings.words import Words
from compliance.renderers.workbook.package import Parts, plain_lines
from compliance.renderers.workbook.styles import FILLS
from compliance.report.assessment import Assessment

ROOM = Room(findings=1_000, findings_to_sign=12, rows=300, results=6_000)
_A4, _MARGIN = (Mm(210), Mm(297)), Mm(16)
_WIDTH = Mm(178).twips
# Each style has its Chinese font, its size, its line's height, and the space before and after it.
# Lines have a fixed height so that pages break alike whichever fonts a machine has.
_STYLES = {
    "Normal": ("宋体", 9, 12.5, 0, 0),
    "Title": ("黑体", 16, 22, 0, 8),
    "Heading 1": ("黑体", 11, 15, 9, 3),
    "Verdict": ("黑体", 14, 22, 6, 0),
    "Note": ("宋体", 8, 11, 2, 0),
}
_ROWS_BESIDE_SIGNATURES = 3
_LONGEST_UNSPLIT = 25  # In lines. Word would cut off a row that is taller than a page.
_BOLD = ("head", "bold", "error", "fail")


def render_docx(result: Assessment | Audit) -> Iterable[bytes]:
    document = describe(result, ROOM)
    t = document.t
    file = _blank(t)
    _add_margins(t, file, document)
    file.core_properties.title = document.title
    file.add_paragraph(document.title, "Title").alignment = WD_ALIGN_PARAGRAPH.CENTER
    _add(t, file, document.facts)
    name, tally, meaning = document.conclusion
    file.add_paragraph(t("conclusion", verdict=name), "Verdict")
    file.add_paragraph(t("summed_up", tally=tally, meaning=meaning))
    for caveat in document.caveats:
        file.add_paragraph().add_run(plain_lines(caveat)).bold = True
    *tables, signatures = document.to_sign
    for listing in tables:
        _add(t, file, listing, kept=_ROWS_BESIDE_SIGNATURES * (listing is tables[-1]))
    _add(t, file, signatures, kept=len(signatures.rows))
    for number, annex in enumerate(document.annexes):
        _add(t, file, annex, new_page=number == 0)
    saved = io.BytesIO()
    file.save(saved)
    return [Parts(saved.getvalue()).packed()]  # Repacking drops the time of writing.


def _blank(t: Words) -> WordFile:
    file = docx.Document()
    properties, section = file.core_properties, file.sections[0]
    # The readers skip a file of this category, so a report saved beside an input is not read.
    properties.author, properties.category, properties.comments = "vocqc", "vocqc", ""
    properties.created = properties.modified = datetime(2000, 1, 1)
    section.page_width, section.page_height = _A4
    section.left_margin = section.right_margin = _MARGIN
    section.top_margin, section.header_distance = Mm(18), Mm(9)
    section.bottom_margin, section.footer_distance = Mm(18), Mm(9)
    for name, (chinese, size, line, before, after) in _STYLES.items():
        if name in file.styles:
            file.styles[name].delete()
        style: Any = file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=True)
        style.font.name, style.font.size = "Times New Roman", Pt(size)
        style.font.bold = style.paragraph_format.keep_with_next = size > 10
        style.element.rPr.rFonts.set(f"{{{style.element.nsmap['w']}}}eastAsia", chinese)
        spacing = style.paragraph_format
        spacing.line_spacing, spacing.space_before, spacing.space_after = map(
            Pt, (line, before, after)
        )
    normal = file.styles["Normal"].element
    normal.default = True
    normal.rPr.append(parse_xml(f'<w:lang {nsdecls("w")} w:eastAsia="zh-CN"/>'))
    return file


def _add_margins(t: Words, file: WordFile, document: Document) -> None:
    """Puts the form's number, the record's number and “page x of y” on every page."""
    section, number = file.sections[0], t.assessment.review.header.record_number
    top, bottom = section.header.paragraphs[0], section.footer.paragraphs[0]
    top.style = bottom.style = "Note"
    top.paragraph_format.tab_stops.add_tab_stop(Twips(_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    record = number and t("because", fate=t("report.header_record_number"), reasons=number)
    top.add_run(f"{plain_lines(document.form)}\t{plain_lines(record)}")
    bottom.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for piece in re.split("(NUMPAGES|PAGE)", t("page_of", page="PAGE", pages="NUMPAGES")):
        if piece.endswith(("PAGE", "PAGES")):
            field = f'<w:fldSimple {nsdecls("w")} w:instr="{piece}">{_run("1")}</w:fldSimple>'
            bottom._p.append(parse_xml(field))
        else:
            bottom.add_run(piece)


def _add(
    t: Words, file: WordFile, listing: Listing, *, new_page: bool = False, kept: int = 0
) -> None:
    """The last `kept` rows, and the notes under them, stay on one page with what follows."""
    for part in listing.parts():
        # Word joins tables that have no paragraph between them.
        heading = file.add_paragraph(plain_lines(part.title), "Heading 1" if part.title else "Note")
        heading.paragraph_format.page_break_before = new_page and bool(part.title)
        heading.paragraph_format.keep_with_next = True
        heading._p.addnext(parse_xml(_table(part, kept)))
    for note in [t("left_out", count=listing.left_out)] * bool(listing.left_out) + [*listing.notes]:
        file.add_paragraph(plain_lines(note), "Note").paragraph_format.keep_with_next = kept > 0


def _table(listing: Listing, kept: int) -> str:
    """A table's XML. python-docx is slow cell by cell, and cannot shade cells or repeat heads."""
    widths = [round(share * _WIDTH) for share in listing.shares()]
    heads = [Cell(head, "head") for head in listing.heads]
    rows = [_row(heads, widths, {}, keep=True, head=True)] if heads else []
    for number, row in enumerate(listing.rows):
        joined = {column: listing.repeats(number, column) for column in listing.said_once}
        # A page break follows the signatures, so their last row cannot be kept with the next.
        is_end = listing.key == "signatures" and number == len(listing.rows) - 1
        keep = number >= len(listing.rows) - kept and not is_end
        rows.append(_row(row, widths, joined, keep=keep))
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl {nsdecls("w")}><w:tblPr><w:tblStyle w:val="TableGrid"/>'
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:jc w:val="center"/>'
        '<w:tblLayout w:type="fixed"/><w:tblCellMar><w:top w:w="15" w:type="dxa"/>'
        '<w:left w:w="70" w:type="dxa"/><w:bottom w:w="15" w:type="dxa"/>'
        '<w:right w:w="70" w:type="dxa"/></w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def _row(
    cells: Sequence[Cell],
    widths: Sequence[int],
    joined: Mapping[int, bool],
    *,
    keep: bool,
    head: bool = False,
) -> str:
    """One row's XML. `joined` says which of the `said_once` columns merge with the cell above."""
    space = any(cell.tone == "space" for cell in cells)
    lines = sum(1 + len(line) // 50 for line in cells[0].text.split("\n"))
    with_next = "<w:keepNext/>" * keep
    written = []
    for column, cell in enumerate(cells):
        covered = widths[column:] if column == len(cells) - 1 else widths[column : column + 1]
        looks = f'<w:tcW w:w="{sum(covered)}" w:type="dxa"/><w:gridSpan w:val="{len(covered)}"/>'
        if column in joined:
            looks += f'<w:vMerge w:val="{"continue" if joined[column] else "restart"}"/>'
        if cell.tone in FILLS:
            looks += f'<w:shd w:val="clear" w:color="auto" w:fill="{FILLS[cell.tone][2:]}"/>'
        runs = "" if joined.get(column) else _runs(cell)
        written.append(
            f"<w:tc><w:tcPr>{looks}</w:tcPr><w:p><w:pPr>{with_next}</w:pPr>{runs}</w:p></w:tc>"
        )
    looks = "<w:cantSplit/>" * (lines <= _LONGEST_UNSPLIT)
    if space:  # The opinion has a row to itself, with room for several lines by hand.
        looks += f'<w:trHeight w:val="{1200 if len(cells) == 1 else 760}"/>'
    looks += "<w:tblHeader/>" * head
    return f"<w:tr><w:trPr>{looks}</w:trPr>{''.join(written)}</w:tr>"


def _runs(cell: Cell) -> str:
    return (
        _run(cell.text, "<w:b/>" * (cell.tone in _BOLD))
        + _run(cell.mark and f" {cell.mark}", '<w:vertAlign w:val="superscript"/>')
        + _run(cell.detail and f"\n{cell.detail}", '<w:color w:val="555555"/><w:sz w:val="16"/>')
    )


def _run(text: str, looks: str = "") -> str:
    lines = (
        f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in plain_lines(text).split("\n")
    )
    return f"<w:r><w:rPr>{looks}</w:rPr>{'<w:br/>'.join(lines)}</w:r>" if text else ""
