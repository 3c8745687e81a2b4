"""What may hide a fault from the verdict, and would otherwise lie deep in the report's notes."""

from collections.abc import Iterator, Sequence

from compliance.common.errors import Remark, VocqcError
from compliance.common.i18n import Lang, Message, say
from compliance.readers.inspection import SheetView, TableView
from compliance.readers.ledger import Account
from compliance.renderers.phrases import question_line, unread_text
from compliance.web.described import sheet_name, texts_in
from compliance.web.desk import Desk
from compliance.web.job import Job

_MOST_NAMED, _MOST_LINES = 12, 3
_EMPTIED_CELL = "tables.left_empty"


def cautions(desk: Desk, job: Job, lang: Lang) -> list[str]:
    assessment = desk.outcome(job, lang).assessment
    notes = assessment.submissions[0].tables.notes if assessment else []
    unread = _unread(assessment.account, lang) if assessment else []
    recalled = _of_recalled_map(desk, job, notes, lang) if "map" in job.recalled else []
    emptied = [desk.worded(note, lang) for note in filter(_is_of_a_cell, notes)]
    return [*unread, *recalled, *emptied[:_MOST_LINES]]


def _unread(account: Account, lang: Lang) -> list[str]:
    """The total and the first few questions. The report lists them all."""
    questions = (question_line(each, lang) for each in account.questions[:_MOST_LINES])
    return [unread_text(account, lang), *questions] if account.questions else []


def _of_recalled_map(desk: Desk, job: Job, notes: Sequence[Remark], lang: Lang) -> list[str]:
    """The ledger trusts a map, but this one was made for an earlier batch."""
    try:
        with desk.engine(lang):
            sheets = desk.description(job, lang).sheets
    except VocqcError:
        return []  # The check was refused for the same reason, and the page gives it.
    present = texts_in(sheets)
    typed = (n.message.values for n in notes if n.message.key == "tables.type_by_pattern")
    found = {
        "gone_labels": [label for label in job.kept_labels if label not in present],
        "left_out": [name for name, table in _named_tables(sheets) if table.hides_compounds],
        "typed_by_id": [Message("web.runs_as", **values).render(lang) for values in typed],
    }
    return [say(f"web.{k}", lang, what=_listed(each, lang)) for k, each in found.items() if each]


def _is_of_a_cell(note: Remark) -> bool:
    """Several of one kind are said as the first and a count."""
    first = note.message.values.get("first")
    return (first if isinstance(first, Message) else note.message).key == _EMPTIED_CELL


def _named_tables(sheets: Sequence[SheetView]) -> Iterator[tuple[str, TableView]]:
    for sheet in sheets:
        for table in sheet.tables:
            title = table.title if len(sheet.tables) > 1 else None
            yield " › ".join(filter(None, (sheet_name(sheet.grid), title))), table


def _listed(names: list[str], lang: Lang) -> str:
    names = list(dict.fromkeys(names))
    listed, more = say("common.comma", lang).join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return f"{listed} {say('web.and_more', lang, count=more)}" if more > 0 else listed
