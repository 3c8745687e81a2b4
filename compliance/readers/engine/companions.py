"""Rows that stand for more than one run: a pair of duplicates, a spike, a range of recoveries."""

import re

import polars as pl

from compliance.readers.engine.amounts import is_reporting_unit
from compliance.readers.engine.records import Records
from compliance.readers.titles import id_in, kind_in
from compliance.readers.vocabulary import listed, type_of

_OF_THE_SAMPLE = ("compound", "cas", "unit", "result_unit", "mdl", "site", "depth", "collected_at")
_SECONDS = ("second_amount", "second_recovery")
_ENDS = {"lowest_recovery": "min", "highest_recovery": "max"}


def separated(records: Records, has_ids: bool) -> list[Records]:
    """`has_ids` is false where a run may be named after a title."""
    if records.has(*_ENDS) and records.has("run"):
        return [_summary(records, name) for name in _ENDS if records.has(name)]
    if records.has("blank") and records.has("run"):
        return [_blank(records), *separated(records.without("blank"), has_ids)]
    is_worded = records.has("qc_type")
    is_plain = not (is_worded or records.has("original") or "type" in records.assumed)
    if is_plain or not records.has("run"):
        return [_with_percent(records, None)]
    kinds = _by_kind(_with_one_type(records))
    parts = []
    for kind, rows in kinds:
        part = _with_percent(
            rows.setting("type", kind) if kind in listed("repeats") else rows, kind
        )
        if kind in ("duplicate", "matrix_spike"):
            others = {run for other, each in kinds if other != kind for run in each.distinct("run")}
            parts += _with_originals(part, kind, has_ids, others if is_worded else None)
        elif kind == "surrogate":  # these rows are some sample's, or with no id those of all
            is_of_all = pl.col("run").is_in(
                [run for run in part.distinct("run") if kind_in(run) == kind]
            )
            parts.append(part.setting("type", pl.when(is_of_all).then(pl.lit("summary"))))
        else:
            parts.append(part.without("original"))
    return [each for part in parts for each in _with_second(part)]


def _with_second(records: Records) -> list[Records]:
    """A spike, and its duplicate whose figures stand in the same rows."""
    seconds = [name for name in _SECONDS if records.has(name)]
    kinds = records.distinct("type") if seconds else []
    if len(kinds) != 1 or (kind := type_of(kinds[0])) not in ("matrix_spike", "blank_spike"):
        return [records]
    found = "result" if records.has("result") else "measured"
    second = records.where(pl.any_horizontal(pl.col(seconds).str.contains(r"\w")))
    second = second.without("result", "measured", "recovery", "area", "rt", "deviation")
    second = second.renaming("second_amount", found).renaming("second_recovery", "recovery")
    second = second.in_unit(found, second.units.get(found) or records.units.get(found))
    run = pl.col("run").str.replace(r"(MS|LCS)$", "${1}D")
    run = (
        pl.when(run == pl.col("run"))
        .then(run + listed("repeats")["duplicate"]["ending"])
        .otherwise(run)
    )
    return [records, second.setting("run", run).setting("type", f"{kind}_duplicate")]


def _with_percent(records: Records, kind: str | None) -> Records:
    """One column may hold a spike's recovery, and a check's or a pair's deviation."""
    if not records.has("percent"):
        return records
    size = pl.col("percent").str.strip_suffix("%").cast(pl.Float64, strict=False).abs()
    is_deviation = pl.lit(kind == "duplicate") | (pl.lit(kind in ("ccv", "icv")) & (size < 50))
    for name, rows in (("deviation", is_deviation), ("recovery", ~is_deviation)):
        if not records.has(name):
            records = records.setting(name, pl.when(rows).then("percent"), like="percent")
    return records.without("percent")


def _blank(records: Records) -> Records:
    blank = _beside(records, "blank", "run").setting("type", "lab_blank", like="run")
    return blank.setting("run", pl.col("run") + " (blank)")


def _summary(records: Records, name: str) -> Records:
    part = records.renaming(name, "recovery").without(*_ENDS)
    part = _named_by_kind(part) if part.has("qc_type") else part
    part = part.setting("run", pl.col("run") + f" ({_ENDS[name]})")
    return part.setting("type", "summary", like="run")


def _with_one_type(records: Records) -> Records:
    """质控类型 outranks a 样品类型 that says 土壤."""
    if records.has("qc_type"):
        words = {w: w if type_of(w) else kind_in(w) for w in records.distinct("qc_type")}
        own = pl.col("qc_type").replace({w: k for w, k in words.items() if k})
        said = pl.when(pl.col("qc_type").str.contains(r"\w")).then(own)
        records = _named_by_kind(records).setting("qc_type", pl.coalesce(said, pl.col("^type$")))
        return records.renaming("qc_type", "type")
    return records if records.has("type") else records.setting("type", None, like="run")


def _named_by_kind(records: Records) -> Records:
    """A row with no id goes by its kind of QC."""
    run, kind = (pl.when(pl.col(n).str.contains(r"\w")).then(n) for n in ("run", "qc_type"))
    return records.setting("run", pl.coalesce(run, kind, pl.col("^type$"), "run"))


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
    words, run = listed("repeats")[kind], pl.col("run")
    if kind == "duplicate" and not records.has("original", "parent"):
        records = _with_halves_marked(records, words)
    ids = {each for each in records.distinct("run") if has_ids or id_in(each) == each}
    stems = {each: re.sub(words["marks"], "", each, flags=re.I) for each in ids}
    marked = {each: stem for each, stem in stems.items() if stem and stem != each}
    # These rows bear their sample's id, so the repeat needs one of its own.
    borrowed = {each for each in ids - marked.keys() if not re.search(words["own"], each, re.I)}
    parts = []
    if not records.has("original", "parent"):
        is_sample = run.is_in(list(marked.values()))
        if kind == "duplicate" and records.has("compound"):  # a pair in two rows under one id
            pair = pl.struct("run", "compound")
            is_sample |= pair.is_duplicated() & pair.is_first_distinct()
        samples = records.where(is_sample).setting("type", None)
        parts, records = [samples.without("deviation")], records.where(~is_sample)
        # A row with a percentage alone is no run's own result, so its id is its sample's.
        if (has_ids and others is not None and records.has("result", "measured", "area")) or (
            kind == "duplicate" and not records.has("deviation")
        ):
            borrowed &= {*samples.distinct("run"), *(others or ())}
    if records.has("parent"):
        is_same = run.is_null() | (run == pl.col("parent"))
        named = pl.when(is_same).then(pl.col("parent") + words["ending"]).otherwise(run)
    else:
        named = run.replace({each: each + words["ending"] for each in borrowed})
        if records.has("original"):
            own = set(records.distinct("run")) - borrowed
            parents = {each: marked.get(each) or each + listed("unnamed_original") for each in own}
            records = records.setting("parent", run.replace(parents), like="run")
    records = records.setting("run", named)
    if records.has("original"):
        # What the sample's own report says of it outranks this.
        # One that is named after its repeat must not be taken for another repeat.
        own_type = pl.when(run.str.ends_with(listed("unnamed_original"))).then(pl.lit("sample"))
        sample = _beside(records, "original", "parent").setting("type", own_type, like="run")
        parts.insert(0, sample.assuming("result", "measured"))
    return [part for part in (*parts, records.without("original")) if part.frame.height]


def _with_halves_marked(records: Records, words: dict[str, str]) -> Records:
    """`S1-A` and `S1-B` as `S1` and its duplicate."""
    found = {run: re.search(words["halves"], run, re.I) for run in records.distinct("run")}
    halves = {run: (run[: each.start()], each[1].upper()) for run, each in found.items() if each}
    names = {
        run: stem + words["ending"] * (half == "B")
        for run, (stem, half) in halves.items()
        if {(stem, "A"), (stem, "B")} <= {*halves.values()}
    }
    return records.setting("run", pl.col("run").replace(names)) if names else records


def _beside(records: Records, field: str, run: str) -> Records:
    """The rows of another run, whose amounts stand in `field` and are of the same quantity."""
    name = "result" if records.has("result") or not records.has("measured") else "measured"
    unit = records.units.get(field) or records.units.get(name)
    name = "result" if unit and is_reporting_unit(unit, only_solids=True) else name
    other = records.only(run, field, *_OF_THE_SAMPLE).renaming(run, "run")
    return other.renaming(field, name).in_unit(name, unit)
