"""Rows that stand for more than one run: a pair of duplicates, a spike, a range of recoveries."""

import re

import polars as pl

from compliance.readers.engine.records import Records
from compliance.readers.titles import kind_in
from compliance.readers.vocabulary import listed, type_of

_OF_THE_SAMPLE = ("compound", "cas", "unit", "result_unit", "mdl", "site", "depth", "collected_at")
_ENDS = {"lowest_recovery": "min", "highest_recovery": "max"}


def separated(records: Records, has_ids: bool) -> list[Records]:
    """`has_ids` is false where the run is named after a title."""
    if records.has(*_ENDS):
        return [_summary(records, name) for name in _ENDS if records.has(name)]
    is_worded = records.has("qc_type")
    if not records.has("run") or not (
        is_worded or records.has("original") or "type" in records.assumed
    ):
        return [records]
    records = _with_one_type(records)
    ids = {kind: set(part.distinct("run")) for kind, part in _by_kind(records)}
    parts = []
    for kind, part in _by_kind(records):
        typed = part.setting("type", kind) if kind in listed("repeats") else part
        if kind in ("duplicate", "matrix_spike"):
            others = {run for other, runs in ids.items() if other != kind for run in runs}
            parts += _with_originals(typed, kind, has_ids, others if is_worded else None)
        else:
            parts.append(typed.without("original"))
    return parts


def _summary(records: Records, name: str) -> Records:
    part = records.renaming(name, "recovery").without(*_ENDS)
    part = part.setting("run", pl.col("run") + f" ({_ENDS[name]})")
    return part.setting("type", "summary", like="run")


def _with_one_type(records: Records) -> Records:
    """质控类型 outranks a 样品类型 that says 土壤."""
    if records.has("qc_type"):
        words = {w: w if type_of(w) else kind_in(w) for w in records.distinct("qc_type")}
        own = pl.col("qc_type").replace({w: k for w, k in words.items() if k})
        said = pl.when(pl.col("qc_type").str.contains(r"\w")).then(own)
        records = records.setting("qc_type", pl.coalesce(said, pl.col("^type$")))
        has_id = pl.col("run").str.contains(r"\w").fill_null(False)
        named = pl.when(has_id).then("run").otherwise(pl.coalesce("qc_type", "run"))
        return records.setting("run", named).renaming("qc_type", "type")
    return records if records.has("type") else records.setting("type", None, like="run")


def _by_kind(records: Records) -> list[tuple[str | None, Records]]:
    kinds: dict[str, object] = {}
    for word in records.distinct("type"):
        kind = kind_in(word) if type_of(word) in (None, "qc") else type_of(word)
        kinds[word] = None if kind in ("sample", "sampled_medium") else kind
    parts: list[tuple[str | None, Records]] = []
    for found, part in records.split("type", kinds):
        kind = str(found) if found else None
        if kind is None and part.has("original") and part.frame["original"].count():
            kind = "spike" if part.has("nominal", "recovery") else "duplicate"
        if kind == "spike":
            own = listed("repeats")["blank_spike"]["own"]
            spikes: dict[str, object] = {
                run: "blank_spike" if re.search(own, run, re.I) else "matrix_spike"
                for run in part.distinct("run")
            }
            parts += [
                (str(each or "matrix_spike"), rows) for each, rows in part.split("run", spikes)
            ]
        else:
            parts.append((kind, part))
    return parts


def _with_originals(
    records: Records, kind: str, has_ids: bool, others: set[str] | None
) -> list[Records]:
    """A row's id is the repeat's own, or its sample's. `others` are the ids typed otherwise."""
    words, runs = listed("repeats")[kind], records.distinct("run")
    stems = {run: re.sub(words["marks"], "", run, flags=re.I) for run in runs}
    marked = {run: stem for run, stem in stems.items() if has_ids and stem and stem != run}
    own = {
        run for run in runs if not has_ids or run in marked or re.search(words["own"], run, re.I)
    }
    parts, run = [], pl.col("run")
    if not records.has("original", "parent"):
        is_sample = run.is_in(list(marked.values()))
        if kind == "duplicate" and records.has("compound"):  # a pair in two rows under one id
            pair = pl.struct("run", "compound")
            is_sample |= pair.is_duplicated() & pair.is_first_distinct()
        samples = records.where(is_sample).setting("type", None)
        parts, records = [samples.without("deviation")], records.where(~is_sample)
        borrowed = set(samples.distinct("run")) | (others or set())
        if others is not None or (kind == "duplicate" and not records.has("deviation")):
            own |= set(runs) - borrowed
    renamed = {each: each + words["ending"] for each in runs if each not in own}
    if records.has("parent"):
        is_same = run.is_null() | (run == pl.col("parent"))
        records = records.setting(
            "run", pl.when(is_same).then(pl.col("parent") + words["ending"]).otherwise(run)
        )
    else:
        parents = {each: marked.get(each) or f"{each} (A)" for each in own}
        if records.has("original"):
            records = records.setting("parent", run.replace(parents), like="run")
        records = records.setting("run", run.replace(renamed))
    if records.has("original"):
        parts.insert(0, _original(records))
    return [part for part in (*parts, records.without("original")) if part.frame.height]


def _original(records: Records) -> Records:
    """The sample's own row. What its report says of it outranks this."""
    name = "result" if records.has("result") or not records.has("measured") else "measured"
    unit = records.units.get("original") or records.units.get(name)
    sample = records.only("parent", "original", *_OF_THE_SAMPLE).renaming("parent", "run")
    sample = sample.renaming("original", name).in_unit(name, unit)
    return sample.setting("type", None, like="run").assuming(name)
