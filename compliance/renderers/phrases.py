"""Wording that the terminal, the page and the workbook share."""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance.common.i18n import Lang, say
from compliance.report.assessment import Assessment
from compliance.report.disposition import STATUSES
from compliance.standards import catalog
from compliance.standards.model import Difference, Standard

Row = Mapping[str, Any]
_HOURS_SHOWN = 48


def counted(key: str, count: int, lang: Lang) -> str:
    """`1 error`, `2 errors`."""
    return say(f"renderers.{key}" if count == 1 else f"renderers.{key}_many", lang, count=count)


def tally(counts: Row, lang: Lang) -> str:
    parts = [counted(name, counts[name], lang) for name in ("errors", "warnings")]
    if counts["waived"]:
        parts.append(counted("waivers", counts["waived"], lang))
    return say("common.comma", lang).join(parts)


def clause_text(clause: str | None, lang: Lang) -> str:
    return say("common.clause", lang, clause=clause) if clause else say("renderers.no_clause", lang)


def place(row: Row, *, with_file: bool = True) -> str:
    """`batch.xlsx results!C211`, or `results.csv C211`."""
    cell = "!".join(part for part in (row["sheet"], row["cell"]) if part)
    return " ".join(
        part for part in (row["file"] if with_file or not row["sheet"] else "", cell) if part
    )


def disposition_key(row: Row) -> str:
    """A place in STATUSES as its name; `correct` where only the report needs mending."""
    status = STATUSES[row["status"]]
    return "correct" if row["correct"] and status == "caution" else status


def disposition_text(group: Row, lang: Lang) -> str:
    """Of a row of `Assessment.result_groups` or `dispositions.results`, with its bias."""
    text = say(f"renderers.{disposition_key(group)}", lang)
    if not group["bias"]:
        return text
    missed = group["bias"] == "low" and not group["detected"]
    return say(
        "renderers.with_bias",
        lang,
        text=text,
        bias=say(f"renderers.bias_{'missed' if missed else group['bias']}", lang),
    )


def reason_texts(assessment: Assessment) -> list[str]:
    """One for each row of `dispositions.reasons`."""
    lang, runs = assessment.lang, assessment.evidence.runs["run"]
    texts = []
    for reason in assessment.dispositions.reasons.iter_rows(named=True):
        title = assessment.standard.rules[reason["rule"]].title[lang]
        details = [] if reason["source"] is None else [runs[reason["source"]]]
        if reason["kind"] != "error":
            details.append(say(f"renderers.{reason['kind']}", lang))
        inside = say("common.comma", lang).join(details)
        texts.append(say("common.bracketed", lang, text=title, detail=inside) if details else title)
    return texts


def reasons_text(numbers: Iterable[int] | None, texts: list[str], lang: Lang) -> str:
    return say("common.semicolon", lang).join(
        dict.fromkeys(texts[number] for number in numbers or ())
    )


def time_left(row: Row, assessment: Assessment) -> str:
    """Of a row of `Assessment.reruns`."""
    lang, hours = assessment.lang, row["hours_left"]
    if hours is None:
        limited = any(rule.measure.deadline for rule in assessment.standard.rules.values())
        return say("renderers.left_unknown" if limited else "renderers.left_unlimited", lang)
    in_days = abs(hours) >= _HOURS_SHOWN
    amount = f"{abs(hours) / 24:.1f} d" if in_days else f"{abs(hours):.1f} h"
    key = "renderers.left" if hours >= 0 else "renderers.expired"
    return say(key, lang, amount=amount, deadline=f"{row['deadline']:%Y-%m-%d %H:%M}")


def counted_from(assessment: Assessment) -> str:
    if as_of := assessment.review.as_of:
        return say("renderers.counted_from", assessment.lang, time=f"{as_of:%Y-%m-%d %H:%M}")
    return say("renderers.counted_from_batch", assessment.lang)


def waiver_text(number: int, assessment: Assessment) -> str:
    """Of a finding's `waiver`."""
    assert assessment.review.waivers is not None
    waiver = assessment.review.waivers.entries[number]
    name = f"{waiver.name}, {waiver.date}" if waiver.date else waiver.name
    return say("renderers.waived_by", assessment.lang, name=name, reason=waiver.reason)


def difference_text(difference: Difference, lang: Lang) -> str:
    nothing = say("renderers.nothing", lang)
    text = f"{difference.key}: {difference.base or nothing} → {difference.value or nothing}"
    return f"{text}  {say('renderers.loosens', lang)}" if difference.loosens else text


def finding_text(row: Row, assessment: Assessment) -> str:
    """The message, and then what to do or who waived it."""
    then = row["action"] if row["waiver"] is None else waiver_text(row["waiver"], assessment)
    return f"{row['message']} {then}"


def standard_caveats(standard: Standard, lang: Lang) -> list[str]:
    """What no report may leave out: that a standard is a draft, and how a laboratory changed it."""
    notice = [standard.notice[lang]] if standard.notice else []
    return notice + [difference_text(difference, lang) for difference in standard.differences]


def observed_title(measure: str, lang: Lang) -> str:
    """Of figures that the standard does not judge."""
    return str((catalog.measures()[measure].observed or {})["title"][lang])
