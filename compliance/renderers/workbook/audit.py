"""An audit as a workbook: the part to sign, and a sheet for each table that one might filter."""

from collections.abc import Iterable
from dataclasses import replace

import polars as pl

from compliance.audit.archive import Audit
from compliance.renderers.listings import limits, parts
from compliance.renderers.listings.audit import audit_document
from compliance.renderers.listings.document import Room
from compliance.renderers.listings.findings import gravest
from compliance.renderers.listings.listing import Cell, Listing
from compliance.renderers.listings.words import Words
from compliance.renderers.workbook.book import Book
from compliance.renderers.workbook.details import findings_sheet
from compliance.renderers.workbook.origins import empty_workbook
from compliance.renderers.workbook.report import summary
from compliance.renderers.workbook.sheet import Sheet

_ROOM = Room(findings=40, findings_to_sign=40, rows=2_000, results=0)
_MOST_ROWS = 50_000


def render_xlsx(audit: Audit) -> Iterable[bytes]:
    t = Words(audit.assessment)
    first = t("workbook.sheet_summary")
    book = Book(empty_workbook(first), [first])
    names = [first, t("workbook.sheet_findings"), t("exceedances"), t("workbook.sheet_record")]
    sheets = [Sheet(name, t, book.styles, {}) for name in names]
    signed, found, exceeding, record = sheets
    document = audit_document(t, audit, _ROOM)
    summary(t, signed, document, [])
    found.table(parts.merged([_findings(own, audit) for own in parts.each(t)]))
    if above := limits.exceeding(t, _MOST_ROWS):
        exceeding.table(replace(above, title="", said_once=()))
    for annex in document.annexes:
        record.section(annex)
    return [book.finish([sheet for sheet in sheets if not sheet.is_empty])]


def _findings(t: Words, audit: Audit) -> Listing:
    """No input is copied into this workbook, so the column of links names the submission."""
    shown = gravest(t.assessment, _MOST_ROWS, t.assessment.findings)
    listing = findings_sheet(t, shown, with_source=True)
    at = listing.heads.index(t("head_cell"))
    names = shown.select(
        pl.lit(audit.names.gather(t.assessment.whole_ids)).gather("submission_id")
    ).to_series()
    return replace(
        listing,
        heads=[*listing.heads[:at], t("head_submission"), *listing.heads[at + 1 :]],
        rows=[
            [*row[:at], Cell(name), *row[at + 1 :]]
            for row, name in zip(listing.rows, names, strict=True)
        ],
    )
