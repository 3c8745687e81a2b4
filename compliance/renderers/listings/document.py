"""What a report says, and in which order. Every format but JSON only lays this out.

To add a table to all formats, add a `Section` to `_CheckReport` or `_AuditReport`. By default every
format shows it. A greater `Detail` keeps a long table of figures out of the shorter formats.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache, cached_property, partial
from typing import NamedTuple

import polars as pl

from compliance.audit.archive import GROUPINGS, Audit
from compliance.common.errors import Remark
from compliance.renderers import phrases
from compliance.renderers.listings import (
    audit,
    cover,
    findings,
    ledger,
    limits,
    parts,
    quality,
    record,
    samples,
    scans,
)
from compliance.renderers.listings.differences import differences
from compliance.renderers.listings.listing import Listing
from compliance.renderers.listings.replicates import replicates
from compliance.renderers.listings.statistics import statistics
from compliance.renderers.listings.words import Words
from compliance.report.assessment import Assessment
from compliance.report.notes import engine_notes
from compliance.report.qc_figures import qc_rows
from compliance.report.usability import STATES

_WITH_ADVICE = ("questions", "more_questions", "requests", "rules", "notes", "unreadable")
_NOTES, _PASSING_BATCHES, _COMMONEST, _EXCEEDANCES_TO_SIGN = 40, 20, 10, 200
_BATCHES_TO_SIGN = 20  # One project has fewer. An archive's longer list goes into an annex.


class Detail(IntEnum):
    """How much a format shows. Each level includes those before it."""

    STATEMENTS = 0  # GitHub and JUnit
    TERMINAL = 1
    VERBOSE = 2  # The terminal with --verbose, and text files
    DOCUMENT = 3  # Word, HTML and the workbook


@dataclass(frozen=True)
class Room:
    """How much a format holds."""

    rows: int | None
    """The rows of one table. With None, every row is shown."""
    detail: Detail = Detail.DOCUMENT
    findings: int = 0
    findings_to_sign: int = 0
    """Any further findings go into an annex."""
    results: int = 0
    """The cells of one grid of results."""

    def at_most(self, rows: int) -> int | None:
        return self.rows and min(self.rows, rows)

    def at_least(self, rows: int) -> int | None:
        return self.rows and max(self.rows, rows)


CI_ROOM = Room(15, Detail.STATEMENTS)


class Section(NamedTuple):
    key: str
    make: Callable[[], Iterable[Listing]]
    """It is called only for the formats that show the section, since some tables take long."""
    detail: Detail = Detail.STATEMENTS
    is_annex: bool = False

    def listings(self) -> list[Listing]:
        """Its tables, without the empty ones."""
        return [replace(one, is_annex=one.is_annex or self.is_annex) for one in self.make() if one]


_annex = partial(Section, is_annex=True)


class Statement(NamedTuple):
    """A caveat or a table as lines of text, for a format that has no tables."""

    key: str
    title: str
    lines: Sequence[str]


class Document(ABC):
    title: str
    apart: tuple[str, ...]
    """The headings under which some findings are listed apart from the rest."""

    def __init__(self, assessment: Assessment, room: Room, with_plots: Sequence[Listing]) -> None:
        self.t = Words(assessment)
        self.verdict = assessment.verdict
        self.conclusion = cover.conclusion(self.t)
        self.caveats = [text for _, text in cover.caveats(self.t)]
        self.form = cover.form_line(self.t)
        self._room, self._with_plots = room, with_plots
        self._is_document = room.detail == Detail.DOCUMENT
        self._qc_rows = cache(lambda one: qc_rows(one.judged))

    @abstractmethod
    def scope(self) -> str:
        """One line that says what was checked."""

    @property
    @abstractmethod
    def facts(self) -> Listing:
        """The table that heads a document."""

    @abstractmethod
    def _sections(self) -> Iterator[Section]: ...

    @property
    def sections(self) -> list[Section]:
        """Those that this format shows, in order."""
        return [section for section in self._sections() if section.detail <= self._room.detail]

    @cached_property
    def _listings(self) -> list[Listing]:
        return [_without_options(one) for section in self.sections for one in section.listings()]

    @cached_property
    def to_sign(self) -> list[Listing]:
        """The tables before the annexes. The last is that of the signatures."""
        return [*(one for one in self._listings if not one.is_annex), cover.signatures(self.t)]

    @cached_property
    def annexes(self) -> list[Listing]:
        return [
            replace(annex, title=self.t("annex", number=number, title=annex.title))
            for number, annex in enumerate((one for one in self._listings if one.is_annex), 1)
        ]

    def statements(self) -> Iterator[Statement]:
        """The report as lines of text, for CI.

        It leaves out the findings, what was not read and what rules are waiting for, since GitHub
        and JUnit have annotations and test cases for those.
        """
        t, standard = self.t, self.t.assessment.standard
        # CI gets the notice whole, and the differences under the keys that a rule set has for them.
        for text in phrases.standard_caveats(standard, t.lang):
            yield Statement("standard", standard.id, [text])
        for key, text in cover.caveats(t):
            if key not in ("notice", "unread"):
                yield Statement(key, standard.id, [text])
        if text := limits.statement(t):
            yield Statement("limits", limits.titles(t), [text])
        for section in self.sections:
            if section.key not in ("differences", "questions", "requests", "findings", *self.apart):
                for listing in section.listings():
                    yield Statement(section.key, listing.title, _lines(t, listing))

    def findings_under(self, heading: str, assessment: Assessment) -> pl.DataFrame:
        """The findings of one rule set that are listed under `findings` or one of `apart`."""
        return findings.divided(assessment, *self.apart)[heading]

    def _each(self, make: Callable[[Words], Listing]) -> Callable[[], list[Listing]]:
        return partial(parts.for_each, self.t, make)

    def _input_sections(self) -> Iterator[Section]:
        """What the verdict does not cover, and how the rules differ from the standard."""
        t, rows = self.t, self._room.rows
        if self._is_document:
            yield Section("questions", lambda: ledger.questions_to_sign(t, rows or 0))
        else:
            yield Section("questions", lambda: [ledger.questions(t, rows)])
        yield Section("not_used", lambda: [ledger.not_used(t, rows)])
        yield Section("typed_values", lambda: [scans.typed_values(t)])
        yield Section("differences", lambda: [differences(t)])

    def _limit_sections(self, rows: int | None) -> Iterator[Section]:
        """CI needs no table of exceedances, since the line beside the verdict names them."""
        yield Section("exceedances", lambda: [limits.exceeding(self.t, rows)], Detail.TERMINAL)
        yield Section("uncompared", lambda: [limits.uncompared(self.t, rows)])
        yield Section("other_limits", lambda: [limits.differing(self.t, rows)])

    def _statistics_section(self) -> Section:
        make = self._each(lambda own: statistics(own, self._qc_rows(own.assessment)))
        return Section("statistics", make, Detail.VERBOSE)

    def _record_sections(self, notes: Callable[[Assessment], Iterable[Remark]]) -> list[Section]:
        """The last annexes, which record how the check was made."""
        t, room = self.t, self._room

        def listed_notes() -> list[Listing]:
            remarks = cover.other_notes(t, (n for one in t.assessment.all for n in notes(one)))
            is_brief = room.detail < Detail.VERBOSE
            return [record.notes(t, remarks, room.at_least(_NOTES), fold=is_brief)]

        return [
            _annex("rules", self._each(record.rules), Detail.VERBOSE),
            _annex("note", listed_notes),
            _annex("unprovable", self._each(record.unprovable), Detail.DOCUMENT),
            _annex("scans", lambda: [scans.pages(t, room.rows)], Detail.TERMINAL),
            _annex("reading", lambda: [ledger.totals(t)], Detail.DOCUMENT),
            _annex("record", lambda: [record.hashes(t, room.rows)], Detail.DOCUMENT),
        ]


class _CheckReport(Document):
    apart = ("disagreements",)

    def __init__(self, assessment: Assessment, room: Room, with_plots: Sequence[Listing]) -> None:
        super().__init__(assessment, room, with_plots)
        self.title = self.t("title")
        self._inputs = self.t.names([file.name for file in assessment.inputs], room.at_most(3))

    def scope(self) -> str:
        return self.t.bracketed(self._inputs, samples.counted(self.t))

    @cached_property
    def facts(self) -> Listing:
        own = {
            "input": self._inputs,
            "samples": samples.counted(self.t),
            "usability": samples.usability(self.t),
        }
        return cover.facts(self.t, own.items())

    def _sections(self) -> Iterator[Section]:
        t, room, rows = self.t, self._room, self._room.rows
        yield Section("part", lambda: [parts.listed(t)])
        yield from self._input_sections()
        yield Section("batches", self._each(partial(record.batches, most=rows)), Detail.TERMINAL)
        for heading in ("findings", *self.apart):
            yield Section(heading, partial(self._findings, heading))
        yield Section("requests", self._each(findings.requests))
        yield from self._limit_sections(rows)
        yield Section("reruns", self._each(self._samples_to_act_on), Detail.TERMINAL)
        yield self._statistics_section()
        yield _annex("usability", lambda: samples.grids(t, room.results), Detail.DOCUMENT)
        yield _annex("quality", self._qc_tables, Detail.DOCUMENT)
        # An input with no samples is a method's verification, so its replicates are what is signed.
        has_samples = not t.assessment.no_samples
        most = rows if has_samples or self._is_document else None
        yield Section("replicates", lambda: replicates(t, most), Detail.TERMINAL, has_samples)
        yield from self._record_sections(lambda one: one.notes)
        yield _annex("plots", lambda: self._with_plots, Detail.DOCUMENT)

    def _findings(self, heading: str) -> Iterator[Listing]:
        """The gravest findings for the part to sign, and then an annex with the rest."""
        sizes = self._room.findings_to_sign, self._room.findings
        pairs = [
            findings.to_sign(own, heading, self.findings_under(heading, own.assessment), *sizes)
            for own in parts.each(self.t)
        ]
        return map(parts.merged, zip(*pairs, strict=True))

    def _samples_to_act_on(self, t: Words) -> Listing:
        """A document's grid of results shows the cautions. The terminal lists them here."""
        if self._is_document:
            return samples.to_act_on(t, "reruns", samples.RERUNS, self._room.rows)
        return samples.to_act_on(t, "in_doubt", STATES[:-1], self._room.rows)

    def _qc_tables(self) -> Iterator[Listing]:
        for own in parts.each(self.t):
            for table in quality.details(own, self._qc_rows(own.assessment), self._room.rows or 0):
                yield parts.titled(own, table)


class _AuditReport(Document):
    apart = ("disagreements", "consistency")

    def __init__(self, result: Audit, room: Room, with_plots: Sequence[Listing]) -> None:
        super().__init__(result.assessment, room, with_plots)
        self.title, self._audit = self.t("audit_title"), result

    def scope(self) -> str:
        return audit.scope(self.t, self._audit)

    @cached_property
    def facts(self) -> Listing:
        return cover.facts(self.t, [("scope", self.scope())])

    def _sections(self) -> Iterator[Section]:
        t, room = self.t, self._room
        problems = room.at_most(5 if self._is_document else 3)
        yield Section("part", lambda: [parts.listed(t)])
        yield Section("unreadable", lambda: [audit.unreadable(t, problems)])
        yield from self._input_sections()
        yield Section("submissions", self._submissions)
        yield Section("commonest", self._commonest)
        yield Section("plots", lambda: self._with_plots, Detail.DOCUMENT)
        # The terminal only counts an archive's findings, except those that span its submissions.
        for heading in ("findings", "disagreements"):
            yield _annex(heading, partial(self._findings, heading), Detail.DOCUMENT)
        yield _annex("consistency", partial(self._findings, "consistency"))
        yield Section("requests", self._each(findings.requests))
        yield from self._limit_sections(room.at_most(_EXCEEDANCES_TO_SIGN))
        yield self._statistics_section()
        # The notes on how each submission was read are many, so only the JSON has them.
        yield from self._record_sections(lambda one: engine_notes(one.judged))

    def _submissions(self) -> list[Listing]:
        listing = audit.submissions(self.t, self._audit, self._room.at_least(_PASSING_BATCHES))
        return [replace(listing, is_annex=len(listing.rows) > _BATCHES_TO_SIGN)]

    def _commonest(self) -> list[Listing]:
        most = self._room.at_most(_COMMONEST)
        return [audit.commonest(self.t, self._audit, grouping, most) for grouping in GROUPINGS]

    def _findings(self, heading: str) -> list[Listing]:
        listings = []
        for own in parts.each(self.t):
            found = self.findings_under(heading, own.assessment)
            shown = findings.gravest(own.assessment, self._room.findings, found)
            listings.append(findings.listed(own, heading, shown, found.height))
        return [parts.merged(listings)]


def describe(
    result: Assessment | Audit, room: Room, with_plots: Sequence[Listing] = ()
) -> Document:
    """`with_plots` are tables that refer to a format's plots, such as control charts' signals."""
    if isinstance(result, Audit):
        return _AuditReport(result, room, with_plots)
    return _CheckReport(result, room, with_plots)


def _without_options(listing: Listing) -> Listing:
    """Whoever reads a document has no command line, so advice about options is left out."""
    if listing.key not in _WITH_ADVICE:
        return listing
    plain = phrases.without_options
    rows = [
        [replace(cell, value=plain(cell.text), detail=plain(cell.detail)) for cell in row]
        for row in listing.rows
    ]
    return replace(listing, rows=rows)


def _lines(t: Words, listing: Listing) -> list[str]:
    lines = [t.joined(t.bracketed(cell.text, cell.detail) for cell in row) for row in listing.rows]
    return [*lines, t("left_out", count=listing.left_out)] if listing.left_out else lines
