"""`--format xlsx`: the data with its offending cells marked, behind sheets that link to them."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from xml.parsers.expat import ExpatError

import polars as pl

from compliance.common.i18n import LANGUAGES, say
from compliance.renderers import phrases
from compliance.renderers.listings import actions, record
from compliance.renderers.listings.listing import Cell, Words, capitalised
from compliance.renderers.listings.quality import quality_tables
from compliance.renderers.workbook import details
from compliance.renderers.workbook.book import Book, Mark
from compliance.renderers.workbook.marks import Position, position_of
from compliance.renderers.workbook.origins import MOST_ROWS, Origin, own_workbook, tables_read
from compliance.renderers.workbook.parts import Unusual
from compliance.renderers.workbook.sheet import Place, Sheet
from compliance.report.assessment import Assessment

SHEETS = ("summary", "findings", "disposition", "reruns", "qc")
_MOST_COMMENTS = 5_000  # Excel is slow to open more
_SUMMARY_ROWS, _RECORD_ROWS = 40, 1_000


def render_xlsx(assessment: Assessment) -> Iterable[bytes]:
    t, tables = Words(assessment.lang), assessment.submissions[0].tables
    if own := own_workbook(tables):
        # A workbook that the readers could make sense of may still lack parts that a copy needs.
        with suppress(Unusual, ExpatError, KeyError, IndexError, ValueError):
            return [_annotated(assessment, own, t("workbook.origin_copy"))]
    origin = tables_read(tables, t("workbook.sheet_summary"))
    about = t(f"workbook.origin_{origin.kind}", rows=f"{MOST_ROWS:,}")
    about = t("workbook.origin_unusual") + t("report.gap") + about if own else about
    return [_annotated(assessment, origin, about)]


def _annotated(assessment: Assessment, origin: Origin, about: str) -> bytes:
    t = Words(assessment.lang)
    ours = [say(f"workbook.sheet_{name}", lang) for name in SHEETS for lang in LANGUAGES]
    book = Book(origin.data, ours)
    shown = actions.gravest(assessment, details.MOST_ROWS, assessment.findings)
    places = {
        finding: (sheet, cell)
        for finding, sheet, cell in origin.places(shown).iter_rows()
        if book.has(sheet) and position_of(cell)
    }
    _mark(book, assessment, shown, places)
    quality = quality_tables(assessment)
    widths = {
        "summary": [21, 36, 38, 32],
        "findings": [details.FINDING_WIDTHS[name] for name in details.finding_heads(origin)],
        "disposition": list(details.DISPOSITION_WIDTHS.values()),
        "reruns": [18, 44, 60, 38],
        "qc": [44, *[17] * max((len(table.heads) - 1 for table in quality), default=1)],
    }
    sheets = {
        name: Sheet(t(f"workbook.sheet_{name}"), widths[name], book.styles, places)
        for name in SHEETS
    }
    if len(places) > _MOST_COMMENTS:
        about += t("report.gap") + t("workbook.comments_cut", count=_MOST_COMMENTS)
    _verdict(sheets["summary"], assessment)
    _guide(sheets["summary"], t, about, marked=bool(places))
    _summary(sheets["summary"], assessment)
    sheets["findings"].table(details.findings(assessment, shown, origin), t)
    sheets["disposition"].table(details.dispositions(assessment, origin), t)
    sheets["reruns"].table(actions.reruns(assessment, details.MOST_ROWS), t)
    for table in quality:
        sheets["qc"].section(table, t)
    if not quality:
        sheets["qc"].line(t("workbook.no_qc"))
    return book.finish(list(sheets.values()))


def _mark(
    book: Book, assessment: Assessment, shown: pl.DataFrame, places: Mapping[int, Place]
) -> None:
    t = Words(assessment.lang)
    marks: dict[str, list[tuple[Position, Mark]]] = {}
    placed = shown.filter(pl.col("finding").is_in(list(places)))
    for count, row in enumerate(placed.iter_rows(named=True)):
        note = None
        if count < _MOST_COMMENTS:
            facts = [
                t(f"renderers.{row['kind']}"),
                row["rule"],
                phrases.clause_text(row["clause"], t.lang),
            ]
            note = f"#{row['finding'] + 1} {t('common.comma').join(facts)}\n"
            note += phrases.finding_text(row, assessment)
        sheet, cell = places[row["finding"]]
        if position := position_of(cell):
            marks.setdefault(sheet, []).append((position, Mark(row["kind"], note)))
    for sheet, own in marks.items():
        book.mark(sheet, own)


def _verdict(sheet: Sheet, assessment: Assessment) -> None:
    t, standard, verdict = Words(assessment.lang), assessment.standard, assessment.verdict
    sheet.line(t("workbook.title"), size=14)
    tally = phrases.tally(assessment.counts, t.lang)
    sheet.line(f"{t(f'renderers.verdict_{verdict}')}   {tally}", verdict, size=16)
    sheet.line(t(f"renderers.means_{verdict}"), verdict)
    samples = [
        f"{capitalised(t(f'renderers.{state}'))} {count}"
        for state, count in record.sample_counts(assessment).items()
    ]
    facts = [
        (t("workbook.head_standard"), standard.title[t.lang]),
        *record.facts(assessment),
        (t("workbook.head_samples"), t("common.semicolon").join(samples) or "0"),
    ]
    for label, text in facts:
        sheet.row([Cell(label, "head"), Cell(text)])
    if standard.notice:
        sheet.line(standard.notice[t.lang], "warning")
    if standard.limits:
        sheet.line(t("renderers.limits_used", name=standard.limits))
    sheet.section(record.differences(assessment), t)
    for listing in actions.to_do(assessment, _SUMMARY_ROWS):
        sheet.section(listing, t)


def _guide(sheet: Sheet, t: Words, about: str, *, marked: bool) -> None:
    sheet.heading(t("workbook.guide"))
    sheet.line(about)
    for name in SHEETS[1:]:
        title = t(f"workbook.sheet_{name}")
        sheet.row([Cell(title, link=(title, "A1")), Cell(t(f"workbook.guide_{name}"))])
    for kind in ("error", "warning", "waived") if marked else ():
        sheet.row([t.toned(kind), Cell(t(f"workbook.guide_{kind}"))])


def _summary(sheet: Sheet, assessment: Assessment) -> None:
    t = Words(assessment.lang)
    for listing in (
        record.batches(assessment, _RECORD_ROWS),
        record.gaps(assessment),
        record.rules(assessment),
        record.notes(assessment.notes, t, _RECORD_ROWS),
        record.unprovable(assessment),
        record.hashes(assessment, _RECORD_ROWS),
    ):
        sheet.section(listing, t)
    sheet.line("")
    for role in ("analyst", "reviewer", "date"):
        sheet.row([Cell(t(f"workbook.head_{role}"), "head"), Cell("\n")])
