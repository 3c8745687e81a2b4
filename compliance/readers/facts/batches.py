"""Tying QC to its own samples: by a batch number, a list of the samples served, or the day."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from compliance.readers.facts.mentions import REPEATS, Mention, run_key
from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import Look, is_other_group, look
from compliance.readers.vocabulary import CURVE_FIGURES, FIGURES, SETTINGS

_SAMPLES = (None, "sample", "rerun")
_SHARED = ("tune", "calibration", "icv", "summary", "other")
"""These kinds serve whatever was run after them, in any batch."""
_GENERAL = ("analyzed_at", "collected_at", "storage_temperature", "batch")
_TO = r"\s*(?:[~～至到]|--|—|\s-\s|\bto\b)\s*"


def is_general(records: Records) -> bool:
    """Whether these are facts with no run of their own, as on an information page."""
    has_owner = records.has("run", "title", "qc_type", "data_file", "mz")
    return records.has(*_GENERAL) and not (
        has_owner or records.has(*FIGURES, *CURVE_FIGURES, *SETTINGS)
    )


def tie(mentions: list[Mention], general: list[Records]) -> None:
    """Gives mentions their batches, and QC of one name in several batches a name for each."""
    samples = {run_key(m.run): m.run for m in mentions if m.run and m.kind in _SAMPLES}
    batch_of = {
        run_key(m.run): m.batch
        for m in reversed(mentions)
        if m.run and m.batch and m.kind in _SAMPLES
    }
    _by_lists(mentions, general, samples, batch_of)
    for mention in mentions:
        if mention.kind in REPEATS and mention.parent and mention.batch:
            batch_of.setdefault(run_key(mention.parent), mention.batch)
    day_of = {
        run_key(m.run): m.day for m in reversed(mentions) if m.run and m.day and m.kind in _SAMPLES
    }
    if not any(mention.batch for mention in mentions) and _is_daily(mentions, day_of):
        batch_of = dict(day_of)
    on_day: dict[str, set[str]] = defaultdict(set)
    for run, day in day_of.items():
        on_day[day].update([batch_of[run]] if run in batch_of else [])
    for mention in (m for m in mentions if m.run and not (m.batch or m.part.is_fixed)):
        own = run_key((mention.kind in REPEATS and mention.parent) or mention.run or "")
        that_day = on_day.get(mention.day or "", set()) if mention.kind not in _SHARED else set()
        mention.batch = batch_of.get(own) or (
            min(that_day) if len(that_day) == 1 and own not in samples else None
        )
    _by_neighbours(mentions)
    _name_apart(mentions)
    for mention in mentions:
        if (
            mention.kind in _SHARED
            and not mention.part.records.plan.is_declared
            and mention.batch not in batch_of.values()
        ):
            mention.batch = None


def _by_lists(
    mentions: list[Mention],
    general: list[Records],
    samples: dict[str, str],
    batch_of: dict[str, str],
) -> None:
    lists: list[tuple[Mention | None, str | None, list[str]]] = []
    for mention in mentions:
        is_served = mention.kind not in (*_SAMPLES, *REPEATS, "surrogate")
        if text := mention.get("served") or (is_served and mention.parent):
            lists.append((mention, mention.batch, listed_in(text, samples)))
        elif mention.parent and len(named := listed_in(mention.parent, samples)) > 1:
            lists.append((mention, mention.batch, named))
            mention.parent = None
    for records in (each for each in general if each.has("batch") and each.has("served", "parent")):
        for batch, text in (
            records.frame.select("batch", pl.coalesce("^(served|parent)$")).drop_nulls().rows()
        ):
            lists.append((None, batch, listed_in(text, samples)))
    for _, batch, named in lists:
        batch_of.update({run: batch for run in named if batch and run not in batch_of})
    # Lists that share a sample are one batch, which is named after its first and last.
    groups: list[set[str]] = []
    for named in (
        set(named) for _, _, named in lists if named and batch_of.keys().isdisjoint(named)
    ):
        joined = named.union(*(group for group in groups if group & named))
        groups = [*(group for group in groups if not group & named), joined]
    for group in groups if len(groups) > 1 else ():
        ends = [samples[run] for run in samples if run in group]
        batch_of.update(dict.fromkeys(group, "~".join(dict.fromkeys([ends[0], ends[-1]]))))
    for owner, _, named in lists:
        if owner and not owner.batch and len(own := {batch_of.get(run) for run in named}) == 1:
            owner.batch = own.pop()


def listed_in(text: str, samples: dict[str, str]) -> list[str]:
    """The keys of the samples in a list such as `S1、S2` or `T01~T05`."""
    ordered = sorted(
        samples, key=lambda run: [int(p) if p.isdigit() else p for p in re.split(r"([0-9]+)", run)]
    )
    found = []
    for item in re.split(
        r"[、,，;；/\s]+", re.sub(_TO, "~", re.sub(r"[(（][^()（）]*[)）]", "", text))
    ):
        first, _, last = map(run_key, item.partition("~"))
        last = last if last in samples else first[: -len(last)] + last if last else first
        if first in samples and last in samples:
            found += ordered[ordered.index(first) : ordered.index(last) + 1]
    return found


def _is_daily(mentions: list[Mention], day_of: dict[str, str]) -> bool:
    """Whether each day has all the kinds of QC that any day has, and so is a batch of its own."""
    kinds: dict[str | None, set[str | None]] = {day: set() for day in day_of.values()}
    for mention in mentions:
        if mention.part.records.plan.is_declared and mention.part.is_fixed:
            return False
        if mention.kind not in (*_SAMPLES, *_SHARED):
            day = (
                day_of.get(run_key(mention.parent or ""))
                if mention.kind in REPEATS
                else mention.day
            )
            if day or not mention.run or all(not m.day for m in mentions if m.run == mention.run):
                kinds.setdefault(day, set()).add(mention.kind)
    first, *others = kinds.values() or [set()]
    return bool(first and others) and all(each == first for each in others)


def _by_neighbours(mentions: list[Mention]) -> None:
    """QC with no batch is that of its own other rows, or of the one batch that its table has."""
    by_run: dict[str | None, set[str]] = defaultdict(set)
    by_table: dict[int, set[str]] = defaultdict(set)
    for mention in mentions:
        if mention.batch:
            by_run[mention.run].add(mention.batch)
            by_table[id(mention.part.records.plan)].add(mention.batch)
    for mention in mentions:
        if not (mention.batch or mention.part.is_fixed or mention.kind in (*_SAMPLES, *_SHARED)):
            own = (
                by_run[mention.run]
                if len(by_run[mention.run]) == 1 and not mention.is_made_up
                else by_table[id(mention.part.records.plan)]
            )
            mention.batch = min(own) if len(own) == 1 else None


def _name_apart(mentions: list[Mention]) -> None:
    by_name: dict[str, list[Mention]] = defaultdict(list)
    for mention in mentions:
        is_qc = mention.kind not in (*_SAMPLES, "summary") and not mention.part.is_fixed
        if mention.run and is_qc and (mention.kind not in REPEATS or mention.is_made_up):
            by_name[mention.run].append(mention)
    for name, own in by_name.items():
        batches, days = (
            {*filter(None, values)} for values in zip(*((m.batch, m.day) for m in own), strict=True)
        )
        for mention in own:
            which = [mention.batch] * (len(batches) > 1)
            which += [mention.day] * (len(days) > max(len(batches), 1))
            mention.run = name + "".join(f" ({each})" for each in which if each)


def said_of_all(general: list[Records], mentions: list[Mention]) -> Iterator[Records]:
    """What an information page says holds for each run that has nothing of its own to say."""
    runs = {mention.run: mention for mention in reversed(mentions) if mention.run}
    samples = {run_key(run): run for run, mention in runs.items() if mention.kind in _SAMPLES}
    told: dict[tuple[str, str], set[str]] = defaultdict(set)
    for records in (each for each in general if not each.has("batch", "served", "parent")):
        for name in filter(records.has, _GENERAL[:3]):
            for file in ("", records.grid.file):
                told[name, file].update(records.distinct(name)[:1])
    for records in general:
        records.mark("label", "batch", "served", "parent", "category", "compound", "method")
        for name in filter(records.has, ("category", "compound", "method")):
            others = [text for text in records.distinct(name) if is_other_group(text)]
            records.where(pl.col(name).is_in(others)).mark("other_analytes")
            records = records.where(~pl.col(name).is_in(others).fill_null(False))
        keys = [name for name in ("batch", "served", "parent") if records.has(name)]
        for name in filter(records.has, _GENERAL[:3]):
            own = records.only(name, *keys).with_figures(name)
            rows = own.frame.with_row_index().unique(
                [*keys, name], keep="first", maintain_order=True
            )
            if not keys and (rows.height > 1 or len(told[name, records.grid.file]) > 1):
                continue  # Several values and no way to tell whose they are: they stay unread.
            own.mark("value", name)
            for row in rows.to_dicts():
                served = listed_in(row.get("served") or row.get("parent") or "", samples)
                names = [
                    run
                    for run, mention in runs.items()
                    if _holds_for(mention, name, row.get("batch"), served, records)
                    and (
                        keys
                        or len(told[name, ""]) == 1
                        or mention.part.records.grid.file == records.grid.file
                    )
                ]
                one = replace(
                    own.only(name), frame=own.only(name).frame[[row["index"]] * len(names)]
                )
                if names:
                    yield one.setting("run", pl.lit(pl.Series(names)), like=name).assuming(name)


def _holds_for(
    mention: Mention, name: str, batch: str | None, served: list[str], records: Records
) -> bool:
    if (
        mention.is_dropped
        or mention.part.is_fixed
        and mention.part.records.grid.file != records.grid.file
    ):
        return False
    if name == "analyzed_at" and mention.kind in ("calibration", "summary"):
        return False
    if name != "analyzed_at" and mention.kind not in _SAMPLES:
        return False
    if batch and look(batch) != Look.DASH and mention.batch:
        return mention.batch == batch
    return (
        run_key(mention.run or "") in served if served else not batch or records.frame.height == 1
    )
