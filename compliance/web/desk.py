"""The state of one running server, and the checks that it runs."""

import os
import re
import secrets
import shutil
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from compliance.api.boundary import boundary
from compliance.api.checking import assess
from compliance.api.request import Request
from compliance.common.errors import Remark, VocqcError
from compliance.common.i18n import Lang
from compliance.common.resources import DEMO
from compliance.readers.inspection import Description, describe
from compliance.renderers.formats import render
from compliance.report.assessment import Assessment
from compliance.submissions import with_names_of
from compliance.web.choices import Choices
from compliance.web.job import Job, Outcome
from compliance.web.keeping import Keeper
from compliance.web.layouts import Layouts
from compliance.web.library import SHELVES, Library
from compliance.web.settings import setting

_MOST_JOBS, _MOST_OUTCOMES = 30, 4
_SECONDS_TO_FINISH = 3


class Desk:
    def __init__(
        self, scratch: Path, keeper: Keeper, lang: Lang | None, stop: Callable[[], object]
    ) -> None:
        self.scratch, self.keeper, self.stop = scratch, keeper, stop
        self.library, self.layouts = Library(keeper), Layouts(keeper)
        self.lang = lang or keeper.preferences.lang
        self._jobs: dict[str, Job] = {}
        self._jobs_lock, self._engine_lock = threading.Lock(), threading.RLock()

    @contextmanager
    def engine(self, lang: Lang) -> Iterator[None]:
        """Tabs take turns, since polars' and pandera's settings belong to the whole process."""
        with self._engine_lock, boundary(lang):
            yield

    def new_job(self, choices: Choices) -> Job:
        job_id = secrets.token_hex(4)
        job = Job(job_id, self.scratch / job_id, choices)
        job.folder.mkdir()
        with self._jobs_lock:
            self._jobs[job_id] = job
            while len(self._jobs) > _MOST_JOBS:
                shutil.rmtree(self._jobs.pop(next(iter(self._jobs))).folder, ignore_errors=True)
        return job

    def job(self, job_id: str) -> Job | None:
        """Only the jobs last looked at hold their outcomes in memory. The others check again."""
        with self._jobs_lock:
            if job := self._jobs.pop(job_id, None):
                self._jobs[job_id] = job
                for older in list(self._jobs.values())[:-_MOST_OUTCOMES]:
                    older.outcome = None
            return job

    def outcome(self, job: Job, lang: Lang) -> Outcome:
        if known := job.current_outcome(lang):
            return known
        with self._engine_lock:
            if known := job.current_outcome(lang):  # Another request may have just made it.
                return known
            try:
                with self.engine(lang):
                    assessment = self._assess(job, lang)
                    outcome = Outcome(lang, assessment, page=b"".join(render(assessment, "html")))
            except VocqcError as error:
                outcome = Outcome(lang, problems=error.problems)
            job.outcome = outcome
            return outcome

    def _assess(self, job: Job, lang: Lang) -> Assessment:
        request = self.request(job, lang)
        if (earlier := job.outcome) and earlier.assessment:
            return Assessment(earlier.assessment.judged, request.review())
        standard = self.library.source("standard", job.choices.standard, lang)
        limits = self.library.source("limits", job.choices.limits, lang)
        return assess(job.sources, standard, limits, request)

    def description(self, job: Job, lang: Lang) -> Description:
        outcome = self.outcome(job, lang)
        if outcome.description is None:
            standard = outcome.assessment.standard if outcome.assessment else None
            options = with_names_of(standard, self.request(job, lang).reading())
            outcome.description = describe(job.sources, options)
        return outcome.description

    def request(self, job: Job, lang: Lang) -> Request:
        choices = job.choices
        programme = self.library.source("programme", choices.programme, lang)
        return Request(
            lang=lang,
            strict=bool(choices.strict),
            waivers=job.waivers_file(),
            as_of=choices.as_of or None,
            map=job.map,
            date_order=choices.date_order or None,
            decimal=choices.decimal or None,
            encoding=choices.encoding or None,
            with_=[programme] if programme else [],
            detects_only=bool(choices.detects_only),
            header=job.header,
        )

    def demo(self) -> Job:
        demo = setting("demo")
        job = self.new_job(Choices(standard=demo["standard"]))
        job.sources = [DEMO / demo["file"]]
        return job

    def warm_up(self) -> None:
        """The libraries load while the user is still looking for a file."""
        self.outcome(self.demo(), "en")

    def wait_for_engine(self) -> None:
        """Before the folder goes, since Windows cannot remove a file that is being read."""
        self._engine_lock.acquire(timeout=_SECONDS_TO_FINISH)

    def worded(self, remark: Remark, lang: Lang) -> str:
        """With each file named as the user knows it, not by where its copy lies."""
        roots = [self.scratch, *(self.keeper.folder / shelf for shelf in SHELVES)]
        slash = re.escape(os.sep)
        copies = "|".join(re.escape(str(root)) for root in roots)
        return re.sub(rf"({copies}){slash}[\w-]+{slash}(\d+{slash})?", "", remark.render(lang))
