"""The reports that are open in the browser, and the checks that give their verdicts.

A report holds its own copy of everything that its verdict depends on. Nothing that is done in
another tab, or to the files that the page keeps, can change it.
"""

import hashlib
import os
import re
import secrets
import shutil
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from compliance.api import engine_context
from compliance.api.checking import assess
from compliance.api.request import Request
from compliance.common.errors import Remark, RuleSetError, VocqcError
from compliance.common.i18n import Lang, Message, say
from compliance.common.resources import DEMO
from compliance.readers.inspection import Description, describe, save_map
from compliance.readers.scans.progress import watching_scans
from compliance.readers.scans.typed_values import TypedValue
from compliance.renderers.formats import render
from compliance.renderers.phrases import without_options
from compliance.report.assessment import Assessment
from compliance.report.waivers import Waiver, waivers_text
from compliance.submissions import with_names_of
from compliance.web.acceptances import Fingerprint, fingerprint
from compliance.web.choices import SHELVES, Choices, copy_chosen, sources
from compliance.web.corrections import RUN_TYPES, MapData, map_data, types_by_pattern
from compliance.web.layouts import Layout, Layouts
from compliance.web.preferences import DataFolder
from compliance.web.settings import setting

_MOST_REPORTS, _MOST_OUTCOMES = 30, 4
_SECONDS_TO_FINISH = 3
_OF_A_BATCH = ("project", "record_number")


@dataclass
class Outcome:
    """The result of checking a report. It is made again whenever the report's state changes."""

    basis: str
    """The `Report.basis` that was judged."""
    map: Path | None = None
    """The report's map, with the runs that its kept patterns have typed."""
    typed_as_before: dict[str, str] = field(default_factory=dict)
    assessment: Assessment | None = None
    problems: list[Remark] = field(default_factory=list)
    blames_choices: bool = False
    """The problems are with the rule set, the limits or the project's QC."""
    review: object = None
    """The language, acceptances and header that `assessment` and `page` have."""
    page: bytes = b""
    """The HTML report."""
    description: Description | None = None
    """The input's cells and what was made of them, once they have been asked for."""


@dataclass
class Report:
    id: str
    folder: Path
    choices: Choices
    header: dict[str, str]
    files: list[Path] = field(default_factory=list)
    map: Path | None = None
    """The map that was dropped with the files, recalled, or made from the user's corrections."""
    kept_types: dict[str, str] = field(default_factory=dict)
    """The recalled layout's patterns for run ids. A type that a file states overrides them."""
    doubt: Message | None = None
    """Why a remembered standard may be wrong here. There is no verdict until the user chooses."""
    waivers: dict[str, Waiver] = field(default_factory=dict)
    """The accepted findings, by `acceptances.key_of`."""
    typed: dict[tuple[str | None, ...], TypedValue] = field(default_factory=dict)
    """What the reviewer typed for scanned cells, by file, sheet and cell."""
    reviewed_at: float = field(default_factory=time.monotonic)
    """When it was made, or else when a finding was last accepted or an acceptance withdrawn."""
    layout: Layout | None = None
    """The kept layout that the files were taken for."""
    recalled: tuple[str, ...] = ()
    """Which choices, and whether the `map`, still come from that layout."""
    has_new_answers: bool = False
    """Whether the map has corrections that have not been kept with the layout."""
    replacement: tuple[Layout, MapData] | None = None
    """What would replace a kept layout, until the user says whether it should."""
    notices: list[Message] = field(default_factory=list)
    batch: Fingerprint | None = None
    outcome: Outcome | None = None

    @property
    def basis(self) -> str:
        """A digest of all that is read and judged."""
        own_map = self.map and self.map.read_bytes()
        return _digest(self.files, self.choices, own_map, self.kept_types, self.doubt, self.typed)

    @property
    def revision(self) -> str:
        """A digest of all that the verdict depends on. A tab that has another is out of date."""
        return _digest(self.basis, self.waivers)

    @property
    def is_demo(self) -> bool:
        return self.files[0].is_relative_to(DEMO)

    def set_map(self, data: MapData, lang: Lang) -> None:
        self.map = self.written_map(data, lang) if data.keys() - {"format"} else None

    def copy_map(self, file: Path) -> None:
        """A dropped map takes the place of any that was recalled."""
        target = self.folder / "map" / _digest(file.read_bytes())
        target.mkdir(parents=True, exist_ok=True)
        self.map, self.kept_types = Path(shutil.copy(file, target)), {}
        self.recalled = tuple(part for part in self.recalled if part != "map")

    def written_map(self, data: MapData, lang: Lang) -> Path:
        """Each version has a folder of its own, so that writing one changes no other."""
        path = self.folder / "map" / _digest(data) / (say("web.map_name", lang) + ".yaml")
        path.parent.mkdir(parents=True, exist_ok=True)
        save_map(data, path)
        return path

    def waivers_file(self, lang: Lang) -> Path | None:
        if not self.waivers:
            return None
        path = self.folder / (say("web.waivers_name", lang) + ".yaml")
        path.write_text(waivers_text(list(self.waivers.values())), "utf-8")
        return path

    def source(self, shelf: str) -> list[str | Path]:
        return sources(self.choices, shelf, self.folder)

    def request(self, lang: Lang, own_map: Path | None) -> Request:
        choices = self.choices
        return Request(
            lang=lang,
            strict=bool(choices.strict),
            as_of=choices.as_of or None,
            map=own_map,
            date_order=choices.date_order or None,
            decimal=choices.decimal or None,
            encoding=choices.encoding or None,
            detects_only=bool(choices.detects_only),
            waivers=self.waivers_file(lang),
            header=self.header,
            typed=list(self.typed.values()),
        )

    def described(self, own_map: Path | None) -> Description:
        """The files as they are read under no standard."""
        return describe(self.files, self.request("en", own_map).reading())


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="replace")).hexdigest()[:16]


class OpenReports:
    """The state of one running server."""

    def __init__(
        self, scratch: Path, data: DataFolder, lang: Lang | None, stop: Callable[[], object]
    ) -> None:
        self.scratch, self.data, self.stop = scratch, data, stop
        self.layouts = Layouts(data)
        self.lang = lang or data.preferences.lang
        self.reading_scans: tuple[str, int, int] | None = None
        """The file whose scanned pages are being read, how many are done, and how many it has."""
        self._reports: dict[str, Report] = {}
        self._list_lock, self._engine_lock = threading.Lock(), threading.RLock()

    @contextmanager
    def engine(self, lang: Lang) -> Iterator[None]:
        """Lets one request at a time run a check, since polars' and pandera's settings are
        global."""
        with self._engine_lock, engine_context(lang), watching_scans(self._note_progress):
            try:
                yield
            finally:
                self.reading_scans = None

    def _note_progress(self, file: str, done: int, total: int) -> None:
        self.reading_scans = (file, done, total) if done < total else None

    def new_folder(self) -> Path:
        return self.scratch / secrets.token_hex(4)

    def add(self, folder: Path, files: list[Path], choices: Choices) -> Report:
        folder.mkdir(exist_ok=True)
        report = Report(folder.name, folder, choices, dict(self.data.preferences.header), files)
        copy_chosen(choices, self.data.folder, folder)
        with self._list_lock:
            self._reports[report.id] = report
            while len(self._reports) > _MOST_REPORTS:
                oldest = self._reports.pop(next(iter(self._reports)))
                shutil.rmtree(oldest.folder, ignore_errors=True)
        return report

    def find(self, report_id: str) -> Report | None:
        """Finds an open report.

        To save memory, all but the latest few drop their outcomes, and are checked again when
        they are next shown.
        """
        with self._list_lock:
            if report := self._reports.pop(report_id, None):
                self._reports[report_id] = report
                for older in list(self._reports.values())[:-_MOST_OUTCOMES]:
                    older.outcome = None
            return report

    def choose(self, report: Report, changes: dict[str, str]) -> None:
        report.choices = report.choices.changed(changes)
        copy_chosen(report.choices, self.data.folder, report.folder)

    def outcome(self, report: Report, lang: Lang) -> Outcome:
        with self._engine_lock:
            outcome = report.outcome
            if not outcome or outcome.basis != report.basis:
                outcome = report.outcome = Outcome(report.basis, report.map)
            if outcome.review == _review_of(report, lang):
                return outcome
            try:
                with self.engine(lang):
                    self._check(report, outcome, lang)
            except VocqcError as error:
                outcome.assessment, outcome.page, outcome.problems = None, b"", error.problems
                outcome.blames_choices = isinstance(error, RuleSetError)
            outcome.review = _review_of(report, lang)
            return outcome

    def _check(self, report: Report, outcome: Outcome, lang: Lang) -> None:
        outcome.problems = []
        if report.doubt:
            raise RuleSetError(Remark(report.doubt))
        if not outcome.assessment:
            outcome.assessment = _assess(report, outcome, lang)
        if report.batch is None:
            report.batch = fingerprint(outcome.assessment)
            self._take_over(report, report.batch)
        review = report.request(lang, outcome.map).review()
        if outcome.assessment.review != review:  # Nothing needs judging again.
            outcome.assessment = outcome.assessment.reviewed(review)
        outcome.page = b"".join(render(outcome.assessment, "html"))

    def _take_over(self, report: Report, batch: Fingerprint) -> None:
        """When a batch is mended and dropped again, its acceptances go on in the new report."""
        with self._list_lock:
            others = [e for e in self._reports.values() if e is not report and not e.is_demo]
        alike = [each for each in others if each.batch and batch.is_like(each.batch)]
        if report.is_demo or not alike:
            return
        earlier = max(alike, key=lambda each: each.reviewed_at)
        report.header |= {
            name: earlier.header[name] for name in _OF_A_BATCH if name in earlier.header
        }
        if count := len(earlier.waivers.keys() - report.waivers.keys()):
            report.waivers = earlier.waivers | report.waivers
            report.notices.append(Message("web.taken_over", count=count))

    def description(self, report: Report, lang: Lang) -> Description:
        outcome = self.outcome(report, lang)
        if outcome.description is None:
            standard = outcome.assessment.standard if outcome.assessment else None
            options = with_names_of(standard, report.request(lang, outcome.map).reading())
            outcome.description = describe(report.files, options)
        return outcome.description

    def demo(self, name: str = "demo") -> Report:
        demo = setting("demos")[name]
        return self.add(self.new_folder(), [DEMO / demo["file"]], Choices(**demo["choices"]))

    def warm_up(self) -> None:
        """Checks the demo, so that the libraries load while the user is still looking for a
        file."""
        self.outcome(self.demo(), "en")

    def wait_for_engine(self) -> None:
        """Waits for a running check, since Windows cannot remove an upload that is being read."""
        self._engine_lock.acquire(timeout=_SECONDS_TO_FINISH)

    def worded(self, remark: Remark, lang: Lang) -> str:
        """A remark's text, with each file named as the user knows it and not by the path of its
        copy."""
        slash = re.escape(os.sep)
        inner = rf"(?:(?:{'|'.join(SHELVES)}|map){slash}[\w-]+|\d+){slash}"
        copy = rf"{re.escape(str(self.scratch))}{slash}\w+{slash}(?:{inner})?"
        return without_options(re.sub(copy, "", remark.render(lang)))


def _review_of(report: Report, lang: Lang) -> object:
    return lang, dict(report.waivers), dict(report.header)


def _assess(report: Report, outcome: Outcome, lang: Lang) -> Assessment:
    if report.kept_types:
        data, reading = map_data(report.map) or {"format": 2}, report.described(report.map).reading
        chosen = data.get(RUN_TYPES, {})
        typed = types_by_pattern(reading, report.kept_types)
        outcome.typed_as_before = {run: kind for run, kind in typed.items() if run not in chosen}
        outcome.map = report.written_map(data | {RUN_TYPES: typed | chosen}, lang)
    standard, limits, programmes = map(report.source, SHELVES)
    request = replace(report.request(lang, outcome.map), with_=programmes)
    return assess(report.files, next(iter(standard), None), limits, request)
