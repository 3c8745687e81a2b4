"""Phrases that every format shares."""

import re
from collections.abc import Mapping
from typing import Any

from compliance.common.errors import Remark
from compliance.common.i18n import Lang, say
from compliance.common.places import place_parts
from compliance.readers.ledger import Account, Question
from compliance.report.assessment import Assessment
from compliance.standards.model import Difference, Standard

Row = Mapping[str, Any]
UNKNOWN_CLAUSE = "?"
_OPTIONS = "standard|limits|with|map|encoding|decimal|date-order|detects-only|as-of|export|format"
_COMMAND = rf"(?:--(?:{_OPTIONS})|vocqc (?:rules|explain|template))(?![a-z])"
_NAMES_ONE = re.compile(_COMMAND)
_IN_BRACKETS = re.compile(rf"\s*[(（][^()（）]*{_COMMAND}[^()（）]*[)）]")
_SENTENCE = re.compile(r"(?<=[。？])|(?<=[.?] )(?=[A-Z])")
_CLAUSE = re.compile(r"(?=，或|；|：|,? or |; |: )")


def counted(key: str, count: int, lang: Lang) -> str:
    """`1 error`, `2 errors`."""
    return say(f"renderers.{key}" if count == 1 else f"renderers.{key}_many", lang, count=count)


def tally(counts: Row, lang: Lang) -> str:
    parts = [counted(name, counts[name], lang) for name in ("errors", "warnings")]
    if counts["waived"]:
        parts.append(counted("waivers", counts["waived"], lang))
    return say("common.comma", lang).join(parts)


def clause_text(clause: str | None, lang: Lang) -> str:
    if clause == UNKNOWN_CLAUSE:
        return say("renderers.unknown_clause", lang)
    return say("common.clause", lang, clause=clause) if clause else say("renderers.no_clause", lang)


def place(row: Row, lang: Lang, *, with_file: bool = True) -> str:
    """`batch.xlsx results!C211`, `results.csv C211` or `report.pdf page 3 row 5`."""
    if entry := re.fullmatch(r"waivers\.(\d+)", row["cell"] or ""):
        return say("renderers.waiver_place", lang, file=row["file"], number=entry[1])
    in_workbook = re.fullmatch(r"[A-Z]+\d+", row["cell"] or "")
    cell = ("!" if in_workbook else " ").join(place_parts(row["sheet"], row["cell"], lang))
    return " ".join(filter(None, [row["file"] if with_file or not row["sheet"] else "", cell]))


def next_step(finding: Row, assessment: Assessment) -> str:
    """What to do about a finding, or who waived it and why."""
    number = finding["waiver"]
    return str(finding["action"]) if number is None else waived_text(number, assessment)


def waived_text(number: int, assessment: Assessment) -> str:
    assert assessment.review.waivers
    waiver = assessment.review.waivers.entries[number]
    name = f"{waiver.name}, {waiver.date}" if waiver.date else waiver.name
    return say("renderers.waived_by", assessment.lang, name=name, reason=waiver.reason)


def finding_text(finding: Row, assessment: Assessment) -> str:
    return f"{finding['message']} {next_step(finding, assessment)}"


def unread_text(account: Account, lang: Lang) -> str:
    """Says how many cells were not read. It is empty if all were read."""
    if not account.questions:
        return ""
    cells = counted("cells", account.unread, lang)
    places = counted("places", len(account.questions), lang)
    return say("renderers.unread", lang, cells=cells, places=places)


def likely_answers(question: Question, lang: Lang) -> str:
    choices = say("common.semicolon", lang).join(one.render(lang) for one in question.choices)
    return choices and say("renderers.may_be", lang, choices=choices)


def question_line(question: Question, lang: Lang) -> str:
    """The message, its likely answers and its place, for a format that has no tables."""
    text = question.remark.message.render(lang)
    if answers := likely_answers(question, lang):
        text = say("common.bracketed", lang, text=text, detail=answers)
    where = place(source_of(question.remark), lang)
    return f"{text} [{where}]" if where else text


def source_of(remark: Remark) -> dict[str, str | None]:
    """A remark's file, sheet and cell, with the same keys as a finding has."""
    return {"file": remark.file, "sheet": remark.sheet, "cell": remark.cell}


def difference_text(difference: Difference, lang: Lang) -> str:
    nothing = say("renderers.nothing", lang)
    text = f"{difference.key}: {difference.base or nothing} → {difference.value or nothing}"
    return f"{text}  {say('renderers.loosens', lang)}" if difference.loosens else text


def standard_caveats(standard: Standard, lang: Lang) -> list[str]:
    """The standard's notice, such as that it is a draft, and each change that a laboratory made."""
    notice = [standard.notice[lang]] if standard.notice else []
    return notice + [difference_text(difference, lang) for difference in standard.differences]


def without_options(text: str) -> str:
    """Drops the bracket that names an option, or else the sentence from the clause that does.

    “No limit: fill in the column, or give --limits” becomes “No limit: fill in the column”.
    """
    if not _NAMES_ONE.search(text):
        return text
    sentences = _SENTENCE.split(_IN_BRACKETS.sub("", text))
    return "".join(map(_up_to_an_option, sentences)).strip() or text


def _up_to_an_option(sentence: str) -> str:
    if not (option := _NAMES_ONE.search(sentence)):
        return sentence
    *kept, _ = _CLAUSE.split(sentence[: option.start()])
    start = "".join(kept).rstrip(",")
    return start and start + sentence[len(sentence.rstrip("。.? ")) :]
