"""The report as a document: the part to sign, and its annexes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.renderers import phrases
from compliance.renderers.listings import (
    findings,
    ledger,
    limits,
    parts,
    quality,
    record,
    samples,
    scans,
)
from compliance.renderers.listings.differences import basis, differences
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.replicates import replicates
from compliance.renderers.listings.statistics import statistics
from compliance.renderers.listings.words import Words
from compliance.renderers.phrases import without_options
from compliance.report.header import SIGNERS
from compliance.report.qc_figures import qc_rows
from compliance.standards.load import programme_notices

_WITH_ADVICE = ("questions", "more_questions", "requests", "rules", "notes", "unreadable")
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


@dataclass(frozen=True)
class Room:
    """How much a format holds."""

    findings: int
    findings_to_sign: int
    """Any more go into an annex."""
    rows: int
    results: int


@dataclass(frozen=True)
class Document:
    title: str
    facts: Listing
    verdict: str
    caveats: Sequence[str]
    """What must be read with the verdict."""
    to_sign: Sequence[Listing]
    annexes: Sequence[Listing]
    form: str = ""


def check_document(t: Words, room: Room) -> Document:
    assessment, each = t.assessment, parts.each(t)
    rows = {own: qc_rows(own.assessment.judged) for own in each}
    first, rest = [], []
    for key in ("findings", "disagreements"):
        shown, more = zip(*(_findings(own, key, room) for own in each), strict=True)
        first.append(parts.merged(shown))
        rest.append(parts.merged(more))
    questions, more_questions = ledger.questions_to_sign(t, room.rows)
    # With no samples, the replicates are what the report is about.
    verification = replicates(t, room.rows)
    to_sign = [
        parts.listed(t),
        questions,
        ledger.not_used(t, room.rows),
        scans.typed_values(t),
        differences(t),
        *parts.for_each(t, lambda own: record.batches(own, room.rows)),
        *first,
        *parts.for_each(t, findings.requests),
        *limits.listings(t, room.rows),
        *parts.for_each(t, lambda own: samples.to_act_on(own, "reruns", samples.RERUNS, room.rows)),
        *(parts.titled(own, statistics(own, rows[own])) for own in each),
        *(verification if assessment.no_samples else []),
    ]
    annexes = [
        more_questions,
        *rest,
        parts.titled(t, samples.grid(t, room.results)),
        *(
            parts.titled(own, table)
            for own in each
            for table in quality.details(own, rows[own], room.rows)
        ),
        *([] if assessment.no_samples else verification),
        *parts.for_each(t, record.rules),
        record.notes(t, plain_notes(t), room.rows),
        *parts.for_each(t, record.unprovable),
        scans.pages(t, room.rows),
        ledger.totals(t),
        record.hashes(t, room.rows),
    ]
    counted = [
        ("samples", samples.by_type(t, assessment.samples)),
        ("usability", samples.usability(t)),
    ]
    inputs = ("input", t.names([file.name for file in assessment.inputs], 3))
    return assemble(t, t("title"), [inputs, *counted], to_sign, annexes)


def _findings(t: Words, key: str, room: Room) -> tuple[Listing, Listing]:
    """Those on the part to sign, and those in an annex."""
    assessment = t.assessment
    found = findings.divided(assessment, "disagreements")[key]
    shown = findings.gravest(assessment, room.findings_to_sign, found)
    others = found.join(shown, "finding", "anti", maintain_order="left")
    more = findings.gravest(assessment, room.findings - room.findings_to_sign, others)
    listing = findings.listed(t, key, shown, 0 if more.height else found.height)
    later = findings.listed(t, key, more, others.height)
    notes = [t("continued", count=others.height)] * len(more[:1])
    return replace(listing, notes=notes), replace(later, title=t("more_of", title=later.title))


def statistics_of(t: Words) -> Listing:
    return statistics(t, qc_rows(t.assessment.judged))


def assemble(
    t: Words,
    title: str,
    facts: Iterable[tuple[str, str]],
    to_sign: Iterable[Listing],
    annexes: Iterable[Listing],
) -> Document:
    """Empty tables are left out, and the annexes are numbered."""
    numbered = [
        replace(_for_people(annex), title=t("annex", number=number, title=annex.title))
        for number, annex in enumerate(filter(None, annexes), 1)
    ]
    signed = [*map(_for_people, filter(None, to_sign)), _signing(t)]
    verdict = t.assessment.verdict
    return Document(title, _facts(t, facts), verdict, caveats(t), signed, numbered, form_line(t))


def _for_people(listing: Listing) -> Listing:
    """Whoever reads a document has no command line, so advice about options is left out."""
    if listing.key not in _WITH_ADVICE:
        return listing
    rows = [
        [replace(c, value=without_options(c.text), detail=without_options(c.detail)) for c in row]
        for row in listing.rows
    ]
    return replace(listing, rows=rows)


def caveats(t: Words) -> list[str]:
    assessment = t.assessment
    # The line 依据标准 names any programme, and the annex explains it.
    notice = assessment.standard.notice[t.lang] if assessment.standard.notice else ""
    notice = notice.removesuffix(" ".join(programme_notices(assessment.standard, t.lang))).strip()
    said = (note.message for one in assessment.all for note in one.notes)
    return [
        *[t("strict")] * assessment.review.strict,
        *filter(None, [phrases.unread_text(assessment.account, t.lang), scans.caveat(t)]),
        *(message.render(t.lang) for message in said if message.key == _UNDECIDED),
        *[t(_NO_SAMPLES)] * all(one.no_samples for one in assessment.all),
        *filter(None, [without_options(notice)]),
    ]


def plain_notes(t: Words) -> list[Remark]:
    """Those that are not beside the verdict."""
    notices = programme_notices(t.assessment.standard, t.lang)
    notes = (note for one in t.assessment.all for note in one.notes)
    programmes = filter(None, [t("report.gap").join(notices)])
    return [
        *(Remark(Message("common.plain", text=text)) for text in programmes),
        *dict.fromkeys(note for note in notes if note.message.key not in _BESIDE_THE_VERDICT),
    ]


def form_line(t: Words) -> str:
    """The number and revision of the laboratory's controlled form, as far as they are given."""
    names = ("form_number", "form_revision")
    given = ((name, getattr(t.assessment.review.header, name)) for name in names)
    parts = (t("because", fate=t(f"report.header_{name}"), reasons=x) for name, x in given if x)
    return "    ".join(parts)


def verdict_lines(t: Words) -> tuple[str, str, str]:
    """The verdict, the count of findings, and what the verdict means."""
    grounds = t.assessment.grounds
    meaning: str = grounds.verdict
    if grounds.verdict == "incomplete" and grounds.account.questions:
        meaning = "incomplete_and_unread" if grounds.lacks_data else "unread"
    elif grounds.account.questions:
        meaning = "fail_and_unread"
    tally = phrases.tally(t.assessment.counts, t.lang)
    return t(f"renderers.verdict_{grounds.verdict}"), tally, t(f"renderers.means_{meaning}")


def _facts(t: Words, own: Iterable[tuple[str, str]]) -> Listing:
    """The laboratory's own lines are there even when empty, to be filled in by hand."""
    assessment = t.assessment
    header, runs = assessment.review.header, assessment.evidence.runs
    # A curve may be weeks older than the batch, so the dates are those of the samples.
    is_dated = runs["is_sample"] | assessment.no_samples
    collected = assessment.judged.inputs.stacked("runs", "collected_at")["collected_at"]
    sampled = record.period(collected.filter(is_dated).dt.truncate("1d"))
    analysed = record.period(runs["analyzed_at"].filter(is_dated))

    def named(column: pl.Series) -> str:
        return t.names(column.drop_nulls().unique(maintain_order=True).to_list(), 6)

    def line(*facts: tuple[str, str | None]) -> list[Value]:
        known = [(name, text) for name, text in facts if text]
        return [cell for name, text in known for cell in (Cell(t(f"head_{name}"), "head"), text)]

    def given(name: str) -> list[Value]:
        return [Cell(t(f"report.header_{name}"), "head"), getattr(header, name)]

    rows = [
        [*given("laboratory"), *given("record_number")],
        given("project"),
        line(("standard", basis(t))),
        line(
            ("batch", named(assessment.batches["batch"])), ("instrument", named(runs["instrument"]))
        ),
        line(("sampled", sampled or t("not_stated")), ("analysed", analysed or t("not_stated"))),
        line(("limits", limits.titles(t))),
        line(("exceedances", limits.statement(t))),
        *map(line, own),
    ]
    return Listing("facts", "", [], cells(filter(None, rows)), widths=(1, 2.7, 1, 3.1))


def _signing(t: Words) -> Listing:
    """One table that repeats the verdict, so that the signed page says what is being signed."""
    header, (verdict, tally, meaning) = t.assessment.review.header, verdict_lines(t)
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
