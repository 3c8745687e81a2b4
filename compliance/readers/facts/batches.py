"""Tying QC to its own samples: by a batch number, a list of the samples served, or the day."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import polars as pl

from compliance.readers.facts.mentions import NAMING, REPEATS, Mention, grouped, run_key, sole
from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import Look, is_other_group, look
from compliance.readers.vocabulary import CURVE_FIGURES, FIGURES, SETTINGS

_SAMPLES = (None, "sample", "rerun")
_SHARED = ("tune", "calibration", "icv", "summary", "other")
"""These kinds of run apply to whatever was run after them, in any batch."""
_GENERAL = ("analyzed_at", "collected_at", "storage_temperature")
_SCOPES = ("batch", "served", "parent")
"""These fields say which runs a general fact is about."""
_TO = r"\s*(?:[~～至到]|--|—|\s-\s|\bto\b)\s*"
_Served = tuple[Mention | None, str | None, list[str]]
"""A QC run that lists the samples it serves, its batch, and those samples' keys."""


def is_general(records: Records) -> bool:
    """Whether these are facts with no run of their own, as on an information page."""
    has_figures = records.has("mz", *FIGURES, *CURVE_FIGURES, *SETTINGS)
    return records.has(*_GENERAL, "batch") and not (records.has(*NAMING) or has_figures)


def tie(mentions: list[Mention], general: list[Records]) -> None:
    """Gives each mention its batch, and renames QC that has one name in several batches."""
    of_samples = [m for m in mentions if m.run and m.kind in _SAMPLES]
    samples = {m.key: str(m.run) for m in of_samples}
    batch_of = {m.key: m.batch for m in reversed(of_samples) if m.batch}
    day_of = {m.key: m.day for m in reversed(of_samples) if m.day}
    _by_lists(_lists_served(mentions, general, samples), samples, batch_of)
    for mention in mentions:
        if mention.kind in REPEATS and mention.parent and mention.batch:
            batch_of.setdefault(run_key(mention.parent), mention.batch)
    if not any(mention.batch for mention in mentions) and _is_daily(mentions, day_of):
        batch_of = day_of
    on_day: dict[str | None, set[str]] = defaultdict(set)
    for run in day_of.keys() & batch_of.keys():
        on_day[day_of[run]].add(batch_of[run])
    for mention in (m for m in mentions if m.run and not (m.batch or m.is_fixed)):
        own = run_key(mention.parent) if mention.kind in REPEATS and mention.parent else mention.key
        mention.batch = batch_of.get(own)
        if not (mention.batch or mention.kind in _SHARED or own in samples):
            mention.batch = sole(on_day[mention.day])
    _by_neighbours(mentions)
    _name_apart(mentions)
    for mention in (m for m in mentions if m.kind in _SHARED and not m.is_declared):
        if mention.batch not in batch_of.values():
            mention.batch = None


def _lists_served(
    mentions: list[Mention], general: list[Records], samples: dict[str, str]
) -> list[_Served]:
    lists: list[_Served] = []
    for mention in mentions:
        can_have_parent = mention.kind in (*_SAMPLES, *REPEATS, "surrogate")
        if text := mention.get("served") or (None if can_have_parent else mention.parent):
            lists.append((mention, mention.batch, _listed_in(text, samples)))
        elif mention.parent and len(named := _listed_in(mention.parent, samples)) > 1:
            lists.append((mention, mention.batch, named))
            mention.parent = None
    for records in (each for each in general if each.has("batch") and each.has("served", "parent")):
        rows = records.frame.select("batch", pl.coalesce("^(served|parent)$")).drop_nulls().rows()
        lists += [(None, batch, _listed_in(text, samples)) for batch, text in rows]
    return lists


def _by_lists(lists: list[_Served], samples: dict[str, str], batch_of: dict[str, str]) -> None:
    """Adds the listed samples to `batch_of`, and gives the owner of each list their batch."""
    for _, batch, named in lists:
        batch_of.update({run: batch for run in named if batch and run not in batch_of})
    # Lists that share a sample are one batch, which is named after its first and last.
    groups: list[set[str]] = []
    for _, _, named in lists:
        if named and batch_of.keys().isdisjoint(named):
            joined = set(named).union(*(group for group in groups if not group.isdisjoint(named)))
            groups = [*(group for group in groups if group.isdisjoint(named)), joined]
    for group in groups if len(groups) > 1 else ():
        ends = [samples[run] for run in samples if run in group]
        batch_of.update(dict.fromkeys(group, "~".join(dict.fromkeys([ends[0], ends[-1]]))))
    for owner, _, named in lists:
        if owner:  # QC serves the samples that it lists, even if it was run in another batch.
            owner.batch = sole({batch_of.get(run) for run in named}) or owner.batch


def _listed_in(text: str, samples: dict[str, str]) -> list[str]:
    """The keys of the samples in a list such as `S1、S2` or `T01~T05`."""
    found = []
    without_remarks = re.sub(r"[(（][^()（）]*[)）]", "", text)
    for item in re.split(r"[、,，;；/\s]+", re.sub(_TO, "~", without_remarks)):
        first, _, last = map(run_key, item.partition("~"))
        if last not in samples:  # T01~05 gives only the end of its last id.
            last = first[: -len(last)] + last if last else first
        if first == last and first in samples:
            found.append(first)
        elif first in samples and last in samples:
            ordered = sorted(samples, key=_by_number)
            found += ordered[ordered.index(first) : ordered.index(last) + 1]
    return found


@lru_cache(maxsize=65536)
def _by_number(run: str) -> list[int | str]:
    return [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", run)]


def _is_daily(mentions: list[Mention], day_of: dict[str, str]) -> bool:
    """Whether each day has all the kinds of QC that any day has, and so is a batch of its own."""
    kinds: dict[str | None, set[str | None]] = {day: set() for day in day_of.values()}
    if any(mention.is_fixed for mention in mentions):
        return False
    dated = {mention.run for mention in mentions if mention.run and mention.day}
    for mention in (m for m in mentions if m.kind not in (*_SAMPLES, *_SHARED)):
        day = day_of.get(run_key(mention.parent or "")) if mention.kind in REPEATS else mention.day
        if day or mention.run not in dated:
            kinds.setdefault(day, set()).add(mention.kind)
    first, *others = kinds.values() or [set()]
    return bool(first and others) and all(each == first for each in others)


def _by_neighbours(mentions: list[Mention]) -> None:
    """Gives QC with no batch the batch of its other rows, or else its table's only batch."""
    by_run: dict[str | None, set[str]] = defaultdict(set)
    by_table: dict[int, set[str]] = defaultdict(set)
    for mention in mentions:
        if mention.batch:
            by_run[mention.run].add(mention.batch)
            by_table[id(mention.plan)].add(mention.batch)
    for mention in mentions:
        if not (mention.batch or mention.is_fixed or mention.kind in (*_SAMPLES, *_SHARED)):
            of_run = None if mention.is_made_up else sole(by_run[mention.run])
            mention.batch = of_run or sole(by_table[id(mention.plan)])


def _name_apart(mentions: list[Mention]) -> None:
    """Adds the batch or day to a QC name that recurs, as in `实验室空白 (B2)`."""
    qc = (m for m in mentions if m.run and m.kind not in (*_SAMPLES, "summary") and not m.is_fixed)
    may_recur = (m for m in qc if m.kind not in REPEATS or m.is_made_up)
    for name, own in grouped(may_recur, lambda each: str(each.run)).items():
        batches, days = {m.batch for m in own if m.batch}, {m.day for m in own if m.day}
        for mention in own:
            mention.run = name
            if mention.batch and len(batches) > 1:
                mention.run += f" ({mention.batch})"
            if mention.day and len(days) > max(len(batches), 1):
                mention.run += f" ({mention.day})"


def said_of_all(general: list[Records], mentions: list[Mention]) -> Iterator[Records]:
    """Gives an information page's dates and temperature to the runs, as assumed values."""
    runs = {mention.run: mention for mention in reversed(mentions) if mention.run}
    samples = {run_key(run): run for run, mention in runs.items() if mention.kind in _SAMPLES}
    unscoped = [each for each in general if not each.has(*_SCOPES)]
    for records in map(_without_other_groups, general):
        file = records.grid.file
        for name in filter(records.has, _GENERAL):
            own = records.only(name, *_SCOPES).with_figures(name)
            rows = own.frame.with_row_index().unique(own.fields, keep="first", maintain_order=True)
            reached = list(runs.values())
            if not records.has(*_SCOPES):
                in_file = [each for each in unscoped if each.grid.file == file]
                if rows.height > 1 or len(_first_values(in_file, name)) > 1:
                    continue  # Several values that are tied to no batch stay unread.
                if len(_first_values(unscoped, name)) != 1:
                    reached = [m for m in reached if m.records.grid.file == file]
            own.mark("value", name)
            reached = [m for m in reached if _can_take(m, name, file)]
            for row in rows.to_dicts():
                served = _listed_in(row.get("served") or row.get("parent") or "", samples)
                names = [m.run for m in reached if _is_meant(m, row.get("batch"), served, records)]
                if names:
                    said = replace(own, frame=own.frame[[row["index"]] * len(names)]).only(name)
                    yield said.setting("run", pl.lit(pl.Series(names)), like=name).assuming(name)


def _first_values(pages: list[Records], name: str) -> set[str]:
    return {text for page in pages if page.has(name) for text in page.distinct(name)[:1]}


def _without_other_groups(records: Records) -> Records:
    """Drops the rows of an information page that are about metals or SVOCs."""
    records.mark("label", *_SCOPES, "category", "compound", "method")
    for name in filter(records.has, ("category", "compound", "method")):
        is_other = pl.col(name).is_in(list(filter(is_other_group, records.distinct(name))))
        records.where(is_other).mark("label")
        records = records.where(~is_other.fill_null(False))
    return records


def _can_take(mention: Mention, name: str, file: str) -> bool:
    """Whether a general fact of this field, stated in this file, can be about such a run."""
    if mention.is_dropped or (mention.is_fixed and mention.records.grid.file != file):
        return False
    if name == "analyzed_at":
        return mention.kind not in ("calibration", "summary")
    return mention.kind in _SAMPLES


def _is_meant(mention: Mention, batch: str | None, served: list[str], page: Records) -> bool:
    if batch and look(batch) != Look.DASH and mention.batch:
        return mention.batch == batch
    if served:
        return mention.key in served
    return not batch or page.frame.height == 1
