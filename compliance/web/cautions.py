"""Cautions about what could hide a fault from the verdict, such as cells that were not read.

The page shows them above the report, and again where the user signs.
"""

from collections.abc import Iterable, Iterator

from compliance.common.errors import Remark
from compliance.common.i18n import Lang, Message, Worded, say
from compliance.renderers.phrases import (
    place,
    question_line,
    source_of,
    unread_text,
    without_options,
)
from compliance.report.qc_tables import type_name
from compliance.web.layouts import texts_in
from compliance.web.reports import OpenReports, Report

_MOST_NAMED, _MOST_LINES = 12, 3
_EMPTIED_CELL = "tables.left_empty"


def cautions(reports: OpenReports, report: Report, lang: Lang) -> Iterator[str]:
    outcome = reports.outcome(report, lang)
    if not (assessment := outcome.assessment):
        return
    account, bracketed = assessment.account, "common.bracketed"
    if account.questions:
        yield unread_text(account, lang)
        for question in account.questions[:_MOST_LINES]:
            yield without_options(question_line(question, lang))
    marked = [(e.remark.message, place(source_of(e.remark), lang)) for e in account.not_used]
    named = (
        say(bracketed, lang, text=what, detail=where) if where else what.render(lang)
        for what, where in marked
    )
    yield from _listed("left_out", named, lang)
    typed = outcome.typed_as_before.items()
    runs = (say(bracketed, lang, text=run, detail=Worded(type_name(kind))) for run, kind in typed)
    yield from _listed("typed_by_id", runs, lang)
    if report.layout and "map" in report.recalled:
        with reports.engine(lang):
            present = texts_in(reports.description(report, lang).sheets)
        yield from _listed("gone_labels", (e for e in report.layout.read if e not in present), lang)
    emptied = [note for one in assessment.all for note in one.notes if _is_of_an_emptied_cell(note)]
    yield from (reports.worded(note, lang) for note in emptied[:_MOST_LINES])


def _is_of_an_emptied_cell(note: Remark) -> bool:
    """Whether a note says that a cell was left empty, or sums up several notes that do."""
    first = note.message.values.get("first")
    return (first if isinstance(first, Message) else note.message).key == _EMPTIED_CELL


def _listed(key: str, texts: Iterable[str], lang: Lang) -> Iterator[str]:
    if names := list(dict.fromkeys(texts)):
        listed, more = say("common.comma", lang).join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
        listed += f" {say('web.and_more', lang, count=more)}" if more > 0 else ""
        yield say(f"web.{key}", lang, what=listed)
