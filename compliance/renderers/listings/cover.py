"""What surrounds a report's tables: the verdict, its caveats, the facts and the signatures."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.renderers import phrases
from compliance.renderers.listings import limits, record, scans
from compliance.renderers.listings.differences import basis
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import Words
from compliance.report.assessment import Assessment
from compliance.report.header import SIGNERS
from compliance.standards.explanations import unknown_parts
from compliance.standards.load import programme_notices

_MOST_UNKNOWNS = 2
_NO_SAMPLES = "report.note_no_samples"
_UNDECIDED = "report.note_undecided"
_BESIDE_THE_VERDICT = (
    _NO_SAMPLES,
    _UNDECIDED,
    *(
        f"api.{key}"
        for key in ("no_method", "method_lacking", "partly_as_stated", "others_unjudged")
    ),
)


class Conclusion(NamedTuple):
    verdict: str
    """In the report's language, such as 不合格."""
    tally: str
    """For example `2 errors, 0 warnings`."""
    meaning: str


def conclusion(t: Words) -> Conclusion:
    grounds = t.assessment.grounds
    meaning: str = grounds.verdict
    if grounds.verdict == "incomplete" and grounds.account.questions:
        meaning = "incomplete_and_unread" if grounds.lacks_data else "unread"
    elif grounds.account.questions:
        meaning = "fail_and_unread"
    tally = phrases.tally(t.assessment.counts, t.lang)
    verdict = t(f"renderers.verdict_{grounds.verdict}")
    return Conclusion(verdict, tally, t(f"renderers.means_{meaning}"))


def caveats(t: Words) -> Iterator[tuple[str, str]]:
    """The sentences that must be read with the verdict, each after the name of its kind."""
    assessment = t.assessment
    if assessment.review.strict:
        yield "strict", t("strict")
    if unread := phrases.unread_text(assessment.account, t.lang):
        yield "unread", unread
    if scanned := scans.caveat(t):
        yield "scanned", scanned
    for note in (note for one in assessment.all for note in one.notes):
        if note.message.key == _UNDECIDED:
            yield "undecided", note.message.render(t.lang)
    if all(one.no_samples for one in assessment.all):
        yield "no_samples", t(_NO_SAMPLES)
    # What a programme says about itself is long, so `other_notes` has it instead.
    notice = assessment.standard.notice[t.lang] if assessment.standard.notice else ""
    notice = notice.removesuffix(" ".join(programme_notices(assessment.standard, t.lang))).strip()
    for unknown in _long_lists_of_unknowns(t):
        notice = notice.replace(_listed(t, unknown), t.names(unknown, _MOST_UNKNOWNS))
    if notice:
        yield "notice", phrases.without_options(notice)


def _long_lists_of_unknowns(t: Words) -> list[list[str]]:
    """What each rule set lacks, where that is too much to name beside the verdict."""
    every = (unknown_parts(one.standard, t.lang) for one in t.assessment.all)
    return [unknown for unknown in every if len(unknown) > _MOST_UNKNOWNS]


def _listed(t: Words, names: list[str]) -> str:
    return t("common.semicolon").join(names)


def other_notes(t: Words, notes: Iterable[Remark]) -> list[Remark]:
    """What is too long for the caveats, and then those of `notes` that are not among them."""
    notices = programme_notices(t.assessment.standard, t.lang)
    unknowns = (t("unknown_in_full", parts=_listed(t, each)) for each in _long_lists_of_unknowns(t))
    texts = dict.fromkeys(filter(None, [t("report.gap").join(notices), *unknowns]))
    return [
        *(Remark(Message("common.plain", text=text)) for text in texts),
        *dict.fromkeys(note for note in notes if note.message.key not in _BESIDE_THE_VERDICT),
    ]


def form_line(t: Words) -> str:
    """The number and revision of the laboratory's controlled form, as far as they are given."""
    names = ("form_number", "form_revision")
    given = ((name, getattr(t.assessment.review.header, name)) for name in names)
    parts = (t("because", fate=t(f"report.header_{name}"), reasons=x) for name, x in given if x)
    return "    ".join(parts)


def facts(t: Words, more: Iterable[tuple[str, str]]) -> Listing:
    """The table that heads a document. It ends with `more`, which are pairs of a head and a text.

    The laboratory, project and record number have rows even when empty, to be filled in by hand.
    """
    header = t.assessment.review.header
    runs = pl.concat(map(_runs, t.assessment.all), how="vertical_relaxed")
    batches = pl.concat([one.batches["batch"].cast(pl.String) for one in t.assessment.all])
    # A curve may be weeks older than the batch, so the dates are those of the samples.
    dated = runs.filter(pl.col("is_sample") | ~pl.col("is_sample").any())
    sampled = record.period(dated["collected_at"].dt.truncate("1d"))
    analysed = record.period(dated["analyzed_at"])

    def named(column: pl.Series) -> str:
        return t.names(column.drop_nulls().unique(maintain_order=True).to_list(), 6)

    def line(*pairs: tuple[str, str | None]) -> list[Value]:
        known = [(name, text) for name, text in pairs if text]
        return [cell for name, text in known for cell in (Cell(t(f"head_{name}"), "head"), text)]

    def given(name: str) -> list[Value]:
        return [Cell(t(f"report.header_{name}"), "head"), getattr(header, name)]

    rows = [
        [*given("laboratory"), *given("record_number")],
        given("project"),
        line(("standard", basis(t))),
        line(("batch", named(batches)), ("instrument", named(runs["instrument"]))),
        line(("sampled", sampled or t("not_stated")), ("analysed", analysed or t("not_stated"))),
        line(("limits", limits.titles(t))),
        line(("exceedances", limits.statement(t))),
        *map(line, more),
    ]
    return Listing("facts", "", [], cells(filter(None, rows)), widths=(1, 2.7, 1, 3.1))


def _runs(assessment: Assessment) -> pl.DataFrame:
    collected = assessment.judged.inputs.stacked("runs", "collected_at")["collected_at"]
    return assessment.evidence.runs.select("is_sample", "instrument", "analyzed_at", collected)


def signatures(t: Words) -> Listing:
    """The table to sign. It repeats the verdict, since it may be printed on a later page."""
    header, (verdict, tally, meaning) = t.assessment.review.header, conclusion(t)
    detail = t("summed_up", tally=tally, meaning=meaning)
    detail += t("report.gap") + phrases.unread_text(t.assessment.account, t.lang)
    rows = [
        [Cell(t("signed_conclusion", verdict=verdict), "bold", detail.strip())],
        [Cell(header.opinion, "space")],
        [Cell(t(f"report.header_{signer}"), "head") for signer in SIGNERS],
        [Cell(getattr(header, signer), "space") for signer in SIGNERS],
        [Cell(t("dated", date=getattr(header, f"{signer}_date"))) for signer in SIGNERS],
    ]
    return Listing("signatures", t("report.header_opinion"), [], rows, widths=[1] * len(SIGNERS))
