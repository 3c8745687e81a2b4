"""Rows that stand for more than one run: a pair, a spike with its sample, a range of recoveries."""

import polars as pl

from compliance.readers.facts.mentions import REPEATS
from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import is_reporting_unit
from compliance.readers.vocabulary import FIGURES, listed

_OF_THE_SAMPLE = (
    *("compound", "cas", "unit", "result_unit", "mdl"),
    *("site", "depth", "collected_at", "batch"),
)
_SECONDS = ("second_amount", "second_recovery")
_ENDS = {"lowest_recovery": "min", "highest_recovery": "max", "highest_deviation": "max deviation"}


def separated(records: Records) -> list[Records]:
    """Splits combined rows so that each row is one run's. `kind` must be settled already."""
    if not records.has("run"):
        return [records]
    if records.has(*_ENDS):
        return [_summary(records, name) for name in _ENDS if records.has(name)]
    if records.has("pair_deviation", "pair_control"):
        return [
            *separated(records.without("pair_deviation", "pair_control")),
            *_pair_of_spikes(records),
        ]
    if records.has("blank"):
        blank = _beside(records, "blank", "run").setting("type", "lab_blank", like="run")
        blank = blank.setting("run", pl.col("run") + " (blank)")
        return [blank, *separated(records.without("blank"))]
    if not records.has("kind") or not records.has("original", "percent", "deviation", *_SECONDS):
        return [_with_percent(records, None)]
    parts = []
    for kind, part in records.split("kind", {kind: kind for kind in records.distinct("kind")}):
        part = _with_percent(part, kind)
        if kind in REPEATS and part.has("original") and part.has("parent"):
            parts.append(_original(part))
            # The report may give the sample another result, such as the mean of the pair.
            part = part.renaming("original", "parent_result").with_figures(*FIGURES)
        elif kind is not None:
            part.mark("unused", "original")
        elif part.has("compound"):  # A surrogate has nothing before it is added.
            part.where(pl.col("compound").is_in(part.added_compounds())).mark("unused", "original")
        parts += _with_second(part.without("original"), kind)
    return [part for part in parts if part.frame.height]


def _original(records: Records) -> Records:
    """The sample's rows from a repeat's `original`. The sample's own report overrides them."""
    sample = _beside(records.with_figures("original"), "original", "parent")
    # A sample that is named after its repeat must not be typed as a repeat by that name.
    is_unnamed = pl.col("run").str.ends_with(listed("unnamed_original"))
    sample = sample.setting("type", pl.when(is_unnamed).then(pl.lit("sample")), like="run")
    return sample.assuming("result", "measured", "batch", "site", "depth", "collected_at")


def _beside(records: Records, field: str, run: str) -> Records:
    """The rows of another run, whose amounts stand in `field` and are of the same quantity."""
    name = "result" if records.has("result") or not records.has("measured") else "measured"
    unit = records.units.get(field) or records.units.get(name)
    name = "result" if unit and is_reporting_unit(unit, only_solids=True) else name
    other = records.only(run, field, *_OF_THE_SAMPLE).renaming(run, "run")
    return other.renaming(field, name).in_unit(name, unit)


def _with_second(records: Records, kind: object) -> list[Records]:
    """Splits rows with two measurements, of a spike or a reference material, into two runs."""
    seconds = [name for name in _SECONDS if records.has(name)]
    found = "result" if records.has("result") and not records.has("measured") else "measured"
    if str(kind).endswith("spike_duplicate"):  # Here the duplicate has its own rows.
        for theirs, ours in zip(_SECONDS, (found, "recovery"), strict=True):
            if records.has(theirs):
                either = pl.coalesce(theirs, pl.col(f"^{ours}$"))
                records = records.setting(theirs, either).renaming(theirs, ours)
    if not seconds or kind not in ("matrix_spike", "blank_spike", "external_qc"):
        return [records]
    second = records.with_figures(*seconds)
    second = second.without("result", "measured", "recovery", "area", "rt", "deviation")
    second = second.renaming("second_amount", found).renaming("second_recovery", "recovery")
    second = second.in_unit(found, second.units.get(found) or records.units.get(found))
    if kind == "external_qc":
        return [records, second.setting("run", pl.col("run") + " (2)")]
    run = pl.col("run").str.replace(r"(MS|LCS)$", "${1}D")
    run = pl.when(run == pl.col("run")).then(run + listed("endings")["duplicate"]).otherwise(run)
    return [records, second.setting("run", run).setting("type", f"{kind}_duplicate")]


def _with_percent(records: Records, kind: object) -> Records:
    """Reads `percent` as a deviation for a duplicate, or a check under 50, else as a recovery."""
    if not records.has("percent"):
        return records
    size = pl.col("percent").str.strip_suffix("%").cast(pl.Float64, strict=False).abs()
    is_deviation = pl.lit(kind == "duplicate") | (pl.lit(kind in ("ccv", "icv")) & (size < 50))
    for name, rows in (("deviation", is_deviation), ("recovery", ~is_deviation)):
        if not records.has(name):
            records = records.setting(name, pl.when(rows).then("percent"), like="percent")
    return records.without("percent")


def _pair_of_spikes(records: Records) -> list[Records]:
    """A summary run for the deviation between two spikes, if a control limit stands beside it."""
    records.mark("unused", "pair_deviation", "pair_control")
    if not (records.has("pair_deviation") and records.has("pair_control")):
        return []
    pair = records.only("run", "compound", "cas", "batch", "pair_deviation", "pair_control")
    pair = pair.with_figures("pair_deviation").renaming("pair_deviation", "deviation")
    pair = pair.renaming("pair_control", "control").setting("run", pl.col("run") + " (pair)")
    return [pair.setting("type", "summary", like="run")]


def _summary(records: Records, name: str) -> Records:
    part = records.renaming(name, name.partition("_")[2]).without(
        *_ENDS, "lowest_deviation", "parent"
    )
    part = part.setting("run", pl.col("run") + f" ({_ENDS[name]})")
    return part.setting("type", "summary", like="run")
