"""Between a job and the kept layouts: recalling one at the drop, and keeping one afterwards."""

import re
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from compliance.common.errors import VocqcError
from compliance.common.i18n import Message
from compliance.readers import ReadOptions
from compliance.readers.inspection import Description, SheetView, describe
from compliance.standards.load import load_standard
from compliance.standards.methods import disagreement
from compliance.submissions import methods_of
from compliance.web.choices import Choices
from compliance.web.corrections import MapData, map_data
from compliance.web.described import fixed_labels, sheet_name, texts_in
from compliance.web.desk import Desk
from compliance.web.job import Job
from compliance.web.layouts import RECALLED, Layout

_TELLING_LABELS = 3


def _described(job: Job, encoding: str, own_map: Path | None = None) -> Description:
    return describe(job.sources, ReadOptions(map=own_map, encoding=encoding or None))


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


def _signatures(desk: Desk, job: Job) -> Iterator[tuple[frozenset[str], set[str], list[str]]]:
    """Each with the files' texts, and the methods that they name.

    Each costs a reading of the files, so a kept map is tried only if its labels are there.
    """
    kept = desk.layouts.every()
    for encoding in sorted({layout.choices.encoding for layout in kept.values()}):
        described = _described(job, encoding)
        plain, methods = described.sheets, methods_of(described.reading)
        present = texts_in(plain) | _sheet_names(plain)
        yield _signature(plain), present, methods
        for entry, layout in kept.items():
            if present.issuperset(layout.labels) and (path := desk.layouts.map_of(entry)).is_file():
                yield _signature(plain, _described(job, encoding, path).sheets), present, methods


def recall_layout(desk: Desk, job: Job) -> None:
    for labels, texts, methods in _signatures(desk, job):
        if found := desk.layouts.like(labels, texts):
            _recall(desk, job, *found, methods)
            return


def _standard_holds(desk: Desk, layout: Layout, methods: list[str]) -> bool:
    """A laboratory uses one form for several methods, so another that the files name prevails."""
    if not (item := desk.library.items("standard", "en").get(layout.choices.standard)):
        return False
    try:
        is_as_before = set(methods) <= set(layout.methods)
        return is_as_before or not disagreement(methods, load_standard(item.source))
    except VocqcError:
        return True  # The check will say what is wrong with it.


def _recall(desk: Desk, job: Job, entry: str, layout: Layout, methods: list[str]) -> None:
    """What the user chose for this drop outranks what was kept."""
    kept = layout.choices.given(*RECALLED)
    if not _standard_holds(desk, layout, methods):
        kept.pop("standard", None)
    used = {name: value for name, value in kept.items() if not job.choices.given(name)}
    job.choices = job.choices.changed(used)
    job.recalled, job.recalled_from = tuple(used), layout.name
    if not job.map and (path := desk.layouts.map_of(entry)).is_file():
        job.map = job.folder / path.name
        shutil.copy(path, job.map)
        job.recalled, job.kept_labels = (*job.recalled, "map"), layout.read


def decline_layout(job: Job) -> None:
    job.choices = job.choices.changed(dict.fromkeys(job.recalled, ""))
    job.map = None if "map" in job.recalled else job.map
    job.recalled, job.outcome = (), None


def keep_layout(desk: Desk, job: Job, data: MapData | None = None) -> None:
    if not job.sources[0].is_relative_to(desk.scratch):
        return  # What is tried on the demo must not be applied to real batches.
    if data is None and "map" in job.recalled:
        data = map_data(job.map)
    plain = _described(job, job.choices.encoding)
    mapped = _described(job, job.choices.encoding, job.map).sheets if job.map else []
    layout = Layout(
        name=job.sources[0].name,
        labels=sorted(_signature(plain.sheets, mapped)),
        read=tuple(sorted(fixed_labels(mapped, only_read=True))),
        choices=Choices(**job.choices.given(*RECALLED)),
        methods=tuple(methods_of(plain.reading)),
    )
    try:
        desk.layouts.keep(layout, data, _signature(plain.sheets))
    except VocqcError as error:
        job.notices.append(Message("web.not_kept", problem=error.problems[0].message))
