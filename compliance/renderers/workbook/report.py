"""`--format xlsx`: the data with its offending cells marked, behind the report's own sheets."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from xml.parsers.expat import ExpatError

import polars as pl

from compliance.audit.archive import Audit
from compliance.common.i18n import LANGUAGES, say
from compliance.renderers import phrases
from compliance.renderers.listings import limits, parts, replicates
from compliance.renderers.listings.document import Document, Room, describe
from compliance.renderers.listings.findings import gravest
from compliance.renderers.listings.words import Words
from compliance.renderers.workbook.book import Book, Mark
from compliance.renderers.workbook.findings_sheet import audit_findings_sheet, findings_sheet
from compliance.renderers.workbook.marks import Position, position_of
from compliance.renderers.workbook.origins import (
    MOST_ROWS,
    Origin,
    empty_workbook,
    own_workbook,
    tables_read,
)
from compliance.renderers.workbook.package import Unusual
from compliance.renderers.workbook.sheet import Place, Sheet
from compliance.report.assessment import Assessment
from compliance.report.qc_tables import qc_tables

SHEETS = ("summary", "findings", "disposition", "qc", "record")
_FORMER_SHEETS = ("former_disposition", "former_reruns")
# All findings have a sheet of their own, so none goes into an annex.
_ROOM = Room(findings=40, findings_to_sign=40, rows=2_000, results=50_000)
_AUDIT_ROOM = Room(findings=40, rows=2_000)
_MOST_FINDINGS = 50_000  # A sheet holds 65,530 links.
_MOST_COMMENTS = 5_000  # Excel is slow to open more.


def render_xlsx(assessment: Assessment) -> Iterable[bytes]:
    document, first = describe(assessment, _ROOM), assessment.submissions[0]
    t, tables = document.t, first.tables
    if own := own_workbook(tables):
        # A workbook that the readers could make sense of may still lack parts that a copy needs.
        with suppress(Unusual, ExpatError, KeyError, IndexError, ValueError):
            return [_annotated(t, document, own, [t("workbook.origin_copy")])]
    origin = tables_read(tables, t("workbook.sheet_summary"))
    about = [t("workbook.origin_unusual")] * bool(own)
    about.append(t(f"workbook.origin_{origin.kind}", rows=f"{MOST_ROWS:,}"))
    if origin.kind == "tables" and tables.others:
        about.append(t("workbook.origin_first_part", part=parts.name_of(t, first)))
    return [_annotated(t, document, origin, about)]


def render_audit_xlsx(audit: Audit) -> Iterable[bytes]:
    """An audit's workbook holds no copy of the inputs, only vocqc's own sheets."""
    document = describe(audit, _AUDIT_ROOM)
    t = document.t
    first = t("workbook.sheet_summary")
    book = Book(empty_workbook(first), [first])
    names = [first, t("workbook.sheet_findings"), t("exceedances"), t("workbook.sheet_record")]
    sheets = [Sheet(name, t, book.styles, {}) for name in names]
    signed, found, exceeding, record = sheets
    _summary(t, signed, document, [])
    lists = [audit_findings_sheet(own, shown, audit) for own, shown in _gravest(t).items()]
    found.table(parts.merged(lists))
    if above := limits.exceeding(t, _MOST_FINDINGS):
        exceeding.table(replace(above, title="", said_once=()))
    for annex in document.annexes:
        record.section(annex)
    return [book.finish([sheet for sheet in sheets if not sheet.is_empty])]


def _gravest(t: Words) -> dict[Words, pl.DataFrame]:
    """For each rule set, as many of its findings as a sheet can hold."""
    return {
        own: gravest(own.assessment, _MOST_FINDINGS, own.assessment.findings)
        for own in parts.each(t)
    }


def _annotated(t: Words, document: Document, origin: Origin, about: list[str]) -> bytes:
    ours = [*SHEETS, *_FORMER_SHEETS]
    book = Book(origin.data, [say(f"workbook.sheet_{n}", lang) for n in ours for lang in LANGUAGES])
    each = _gravest(t)
    shown = pl.concat(each.values(), how="diagonal_relaxed")
    places = {
        finding: (sheet, cell)
        for finding, sheet, cell in origin.places(
            shown if origin.kind == "copy" else each[t]
        ).iter_rows()
        if book.has(sheet) and position_of(cell)
    }
    _mark(t, book, shown, places)
    about += [t("workbook.colours")] * bool(places)
    about += [t("workbook.comments_cut", count=_MOST_COMMENTS)] * (len(places) > _MOST_COMMENTS)
    sheets = {name: Sheet(t(f"workbook.sheet_{name}"), t, book.styles, places) for name in SHEETS}
    _summary(t, sheets["summary"], document, about)
    lists = [findings_sheet(*own, with_source=origin.kind != "copy") for own in each.items()]
    sheets["findings"].table(parts.merged(lists))
    quality = [replicates.KEY, *(table.name for table in qc_tables())]
    grids = sum(annex.key == "usability" for annex in document.annexes)
    for annex in document.annexes:
        if annex.key == "usability" and grids == 1:
            sheets["disposition"].table(annex)
        elif annex.key == "usability":
            sheets["disposition"].section(annex)
        else:
            sheets["qc" if annex.key in quality else "record"].section(annex)
    return book.finish([sheet for sheet in sheets.values() if not sheet.is_empty])


def _mark(t: Words, book: Book, shown: pl.DataFrame, places: Mapping[int, Place]) -> None:
    marks: dict[str, list[tuple[Position, Mark]]] = {}
    placed = shown.filter(pl.col("finding").is_in(list(places)))
    for count, row in enumerate(placed.iter_rows(named=True)):
        note = None
        if count < _MOST_COMMENTS:
            facts = [t(f"renderers.{row['kind']}"), t.reference(row["rule"], row["clause"])]
            note = f"#{row['finding'] + 1} {t.joined(facts)}\n"
            note += phrases.finding_text(row, t.assessment)
        sheet, cell = places[row["finding"]]
        if position := position_of(cell):
            marks.setdefault(sheet, []).append((position, Mark(row["kind"], note)))
    for sheet, own in marks.items():
        book.mark(sheet, own)


def _summary(t: Words, sheet: Sheet, document: Document, about: list[str]) -> None:
    name, tally, meaning = document.conclusion
    sheet.line(document.title, size=14)
    if document.form:
        sheet.line(document.form)
    sheet.line(f"{name}   {tally}", document.verdict, size=16)
    sheet.line(meaning, document.verdict)
    for caveat in document.caveats:
        sheet.line(caveat, "warning")
    for listing in (document.facts, *document.to_sign):
        # A new page here keeps the signatures on one page with the statistics above them.
        if listing.key == "statistics" and listing is not document.to_sign[0]:
            sheet.new_page()
        sheet.section(listing)
    sheet.line(t("report.gap").join(about))
