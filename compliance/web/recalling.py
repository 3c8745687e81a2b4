"""Between a job and the kept layouts: recalling one at the drop, and keeping one afterwards."""

import re
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from compliance.common.errors import VocqcError
from compliance.common.i18n import Message
from compliance.readers import ReadOptions
from compliance.readers.inspection import SheetView, describe
from compliance.web.choices import Choices
from compliance.web.corrections import MapData, map_data
from compliance.web.described import fixed_labels, sheet_name
from compliance.web.desk import Desk
from compliance.web.job import Job
from compliance.web.layouts import RECALLED, Layout

_TELLING_LABELS = 3


def _sheets(job: Job, encoding: str, own_map: Path | None = None) -> list[SheetView]:
    return describe(job.sources, ReadOptions(map=own_map, encoding=encoding or None)).sheets


def _signature(plain: list[SheetView], mapped: Sequence[SheetView] = ()) -> frozenset[str]:
    """The labels that are found with no map, less those that a map shows to be samples' names."""
    tables = (table for sheet in mapped for table in sheet.tables)
    names = {label.text for table in tables for label in table.labels if label.name_of}
    labels = fixed_labels(plain) - names
    if len(labels) >= _TELLING_LABELS:
        return labels
    # A bare matrix looks like any other, so its sheet must have the same name too.
    return labels | _sheet_names(plain)


def _sheet_names(sheets: list[SheetView]) -> set[str]:
    return {"[" + re.sub(r"\d", "", sheet_name(each.grid)) + "]" for each in sheets}


def _signatures(desk: Desk, job: Job) -> Iterator[frozenset[str]]:
    """Each costs a reading of the files, so a kept map is tried only if its labels are there."""
    kept = desk.layouts.every()
    for encoding in sorted({layout.choices.encoding for layout in kept.values()}):
        yield _signature(plain := _sheets(job, encoding))
        present = fixed_labels(plain) | _sheet_names(plain)
        for entry, layout in kept.items():
            if present.issuperset(layout.labels) and (path := desk.layouts.map_of(entry)).is_file():
                yield _signature(plain, _sheets(job, encoding, path))


def recall_layout(desk: Desk, job: Job) -> None:
    """What the user chose for this drop outranks what was kept."""
    if not (found := next(filter(None, map(desk.layouts.like, _signatures(desk, job))), None)):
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
    mapped = _sheets(job, job.choices.encoding, job.map) if job.map else []
    layout = Layout(
        name=job.sources[0].name,
        labels=sorted(_signature(_sheets(job, job.choices.encoding), mapped)),
        choices=Choices(**job.choices.given(*RECALLED)),
    )
    try:
        desk.layouts.keep(layout, data)
    except VocqcError as error:
        job.notices.append(Message("web.not_kept", problem=error.problems[0].message))
