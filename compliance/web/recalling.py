"""Between a job and the kept layouts: recalling one at the drop, and keeping one afterwards."""

import shutil

from compliance.common.errors import VocqcError
from compliance.common.i18n import Message
from compliance.readers import ReadOptions
from compliance.readers.inspection import describe
from compliance.web.choices import Choices
from compliance.web.corrections import MapData, map_data
from compliance.web.described import fixed_labels
from compliance.web.desk import Desk
from compliance.web.job import Job
from compliance.web.layouts import RECALLED, Layout


def _labels(job: Job, encoding: str) -> frozenset[str]:
    """As they are found with no map, which is all that there is when the next file is dropped."""
    return fixed_labels(describe(job.sources, ReadOptions(encoding=encoding or None)).sheets)


def recall_layout(desk: Desk, job: Job) -> None:
    """What the user chose for this drop outranks what was kept."""
    encodings = sorted({layout.choices.encoding for layout in desk.layouts.every().values()})
    fitting = (desk.layouts.like(_labels(job, encoding)) for encoding in encodings)
    if not (found := next(filter(None, fitting), None)):
        return
    entry, layout = found
    kept = layout.choices.given(*RECALLED)
    if kept.get("standard") not in desk.library.items("standard", "en"):
        kept.pop("standard", None)
    used = {name: value for name, value in kept.items() if not job.choices.given(name)}
    job.choices = job.choices.changed(used)
    job.recalled, job.recalled_from = tuple(used), layout.name
    if not job.map and (path := desk.layouts.map_of(entry)).is_file():
        job.map = job.folder / path.name
        shutil.copy(path, job.map)
        job.recalled += ("map",)


def decline_layout(job: Job) -> None:
    job.choices = job.choices.changed(dict.fromkeys(job.recalled, ""))
    job.map = None if "map" in job.recalled else job.map
    job.recalled, job.outcome = (), None


def keep_layout(desk: Desk, job: Job, data: MapData | None = None) -> None:
    if not job.sources[0].is_relative_to(desk.scratch):
        return  # What is tried on the demo must not be applied to real batches.
    if data is None and "map" in job.recalled:
        data = map_data(job.map)
    layout = Layout(
        name=job.sources[0].name,
        labels=sorted(_labels(job, job.choices.encoding)),
        choices=Choices(**job.choices.given(*RECALLED)),
    )
    try:
        desk.layouts.keep(layout, data)
    except VocqcError as error:
        job.notices.append(Message("web.not_kept", problem=error.problems[0].message))
