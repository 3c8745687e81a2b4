"""The ledger as tables: what was not read, and what became of every cell."""

from collections.abc import Sequence
from dataclasses import replace

from compliance.readers.ledger import Question
from compliance.renderers import phrases
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import NOTHING, Words

_TO_SIGN = 10


def questions(t: Words, most: int | None) -> Listing:
    """The table of what was not read, faults first. Unreadable submissions are listed elsewhere."""
    several = len(t.assessment.outcomes) > 1
    asked = [
        (submission.name if several else "", question)
        for submission in t.assessment.wholes
        for question in submission.tables.account.questions
    ]
    asked.sort(key=lambda pair: not pair[1].is_fault)

    def line(submission: str, question: Question) -> list[Value]:
        remark = question.remark
        place = phrases.place(phrases.source_of(remark), t.lang)
        return [
            Cell(place, "place", "" if submission == remark.file else submission),
            Cell(remark.message.render(t.lang), detail=phrases.likely_answers(question, t.lang)),
            phrases.counted("cells", question.cells, t.lang),
        ]

    rows = cells(line(*pair) for pair in asked[:most])
    heads, notes = t.heads("cell", "problem", "cells"), [t("only_what_was_read")]
    return Listing("questions", t("questions"), heads, rows, len(asked), notes, widths=(28, 66, 14))


def questions_to_sign(t: Words, most: int) -> tuple[Listing, Listing]:
    """The first few for the part to sign, and the rest for an annex."""
    whole = questions(t, _TO_SIGN + most)
    later = max(whole.total - _TO_SIGN, 0)
    notes = [*[t("continued", count=later)] * bool(later), *whole.notes]
    title, rest = t("more_of", title=whole.title), whole.rows[_TO_SIGN:]
    annex = replace(whole, key="more_questions", title=title, rows=rest, total=later, notes=())
    signed = replace(whole, rows=whole.rows[:_TO_SIGN], total=0, notes=notes)
    return signed, replace(annex, is_annex=True)


def not_used(t: Words, most: int | None) -> Listing:
    """What was marked as not used. The verdict does not cover it, so whoever signs must see it."""
    marked = t.assessment.account.not_used
    rows = cells(
        [
            Cell(phrases.place(phrases.source_of(each.remark), t.lang) or NOTHING, "place"),
            each.remark.message.render(t.lang),
            phrases.counted("cells", each.cells, t.lang) if each.cells else NOTHING,
        ]
        for each in marked[:most]
    )
    heads = t.heads("cell", "content", "cells")
    return Listing("not_used", t("set_aside"), heads, rows, len(marked), widths=(28, 66, 14))


def totals(t: Words) -> Listing:
    account = t.assessment.account
    ignored = sorted(account.ignored_for.items(), key=lambda pair: (-pair[1], pair[0]))
    rows: list[Sequence[Value]] = [
        (t("reading_values"), account.values),
        (t("reading_labels"), account.labels),
        *((t("reading_ignored", reason=t(f"readers.ignored_{why}")), n) for why, n in ignored),
        (Cell(t("reading_unread"), "warning" if account.questions else ""), account.unread),
        (Cell(t("reading_cells"), "bold"), account.cells),
    ]
    heads = t.heads("state", "cells")
    return Listing("reading", t("reading"), heads, cells(rows), notes=[t("reading_key")])
