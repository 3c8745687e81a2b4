"""What a map does to values: its filters, its renamings and its non-detect flag."""

from collections.abc import Mapping

import polars as pl

from compliance.readers.block import Reading
from compliance.readers.facts.records import Records
from compliance.readers.grid import excerpt
from compliance.readers.maps.binding import FILTER, Entry
from compliance.readers.maps.model import Map, NonDetect, Table
from compliance.readers.maps.patterns import folded, is_pattern, matches, substituted

_WORDED_LIKE = {"istd": "compound", "qc_type": "type"}
_AMOUNTS = ("result", "measured")


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def _first_fit(texts: list[str], patterns: list[str]) -> dict[str, str]:
    """The pattern that each text fits, its own spelling first. `0` is also `0.00`."""
    spelled = {folded(pattern): pattern for pattern in reversed(patterns)}
    numbers = {_number(pattern): pattern for pattern in patterns if _number(pattern) is not None}
    # A lone * is a flag that laboratories use.
    wild = [p for p in patterns if is_pattern(p) and p != "*"]
    found = {}
    for text in texts:
        fit = spelled.get(folded(text)) or numbers.get(_number(text))
        if fit := fit or next((pattern for pattern in wild if matches(pattern, text)), None):
            found[text] = fit
    return found


def _among(records: Records, name: str, values: list[str]) -> pl.Expr:
    """Whether each row has one of `values`, where "" is an empty cell."""
    found = pl.Series(list(_first_fit(records.distinct(name), values)), dtype=pl.String)
    return pl.col(name).is_in(found.implode()).fill_null("" in values)


def with_rules(records: Records, own: Map | None, entry: Entry | None, out: Reading) -> Records:
    """Applies the filters, renamings and units of the map's table, and the user's renamings."""
    if rules := records.plan.rules:
        records = _translated(_filtered(records, rules, entry, out), rules.values)
    if own:
        alike = {name: own.values.get(like, {}) for name, like in _WORDED_LIKE.items()}
        records = _translated(records, alike | own.values)
    if rules:
        records = _with_non_detects(records, rules.non_detect) if rules.non_detect else records
        for name, unit in rules.units.items():
            records = records.in_unit(name, unit)
    if flags := [name for name in records.fields if name.startswith("flag:")]:
        records = records.setting(
            "flag", pl.coalesce(*map(_if_not_detected, ("flag", *flags)), "flag", *flags)
        )
    if spent := flags + [name for name in records.fields if name.startswith(FILTER)]:
        records.mark("label", *spent)
    return records.without(*spent)


def _if_not_detected(flag: str) -> pl.Expr:
    return pl.when(pl.col(flag).is_in(["ND", "U", "<"])).then(flag)


def _filtered(records: Records, rules: Table, entry: Entry | None, out: Reading) -> Records:
    """Applies `keep` and `drop`, whose keys are headers or else fields."""
    total, grid = records.frame.height, records.grid
    for section, filters in (("keep", rules.keep), ("drop", rules.drop)):
        for label, wanted in filters.items():
            by_header, key = records.has(FILTER + label), f"{section}.{label}"
            name = FILTER + label if by_header else label
            if not records.has(name):
                continue
            found = _among(records, name, wanted)
            is_kept = found if section == "keep" else ~found
            records.where(~is_kept).mark("map" if entry else "spare")
            kept = records.where(is_kept)
            count = records.frame.height - kept.frame.height
            if entry and by_header and count and not kept.frame.height:
                seen = excerpt(", ".join(records.distinct(name)[:20]), 200)
                out.problems.append(
                    entry.remark("map_keeps_nothing", key, file=grid.file, seen=seen)
                )
            if entry and (count or by_header):
                said = {"count": count, "total": total, "key": entry.key + key, "map": entry.map}
                out.notes.append(grid.remark("rows_filtered", **said))
            records = kept
    return records


def _looked_up(
    records: Records, name: str, values: Mapping[str, str | None]
) -> dict[str, str | None]:
    """Our value for each of a field's texts that the map renames."""
    # Here a lone * that has a replacement is a wildcard, and not a laboratory's flag.
    values = {"**" if theirs == "*" and ours else theirs: ours for theirs, ours in values.items()}
    fits = _first_fit(records.distinct(name), list(values))
    return {text: substituted(fit, text, values[fit] or "") or None for text, fit in fits.items()}


def _translated(records: Records, values: Mapping[str, Mapping[str, str | None]]) -> Records:
    for column in records.fields:
        # Each qualifier's field has its number after a colon.
        name = column.partition(":")[0] if column.startswith("qualifier") else column
        if values.get(name) and (found := _looked_up(records, column, values[name])):
            records = records.setting(column, pl.col(column).replace(found))
    return records


def _with_non_detects(records: Records, rule: NonDetect) -> Records:
    flagged = _among(records, FILTER + rule.column, rule.values)
    for name in _AMOUNTS:
        if records.has(name):
            records = records.setting(name, pl.when(flagged).then(pl.lit("ND")).otherwise(name))
        if records.has(f"{name}#"):
            records = records.setting(f"{name}#", pl.when(~flagged).then(f"{name}#"))
    return records


def with_run_types(records: Records, types: Mapping[str, str]) -> Records:
    """Sets the type of each run that the map names exactly. Patterns are applied later."""
    types = {run: kind for run, kind in types.items() if not is_pattern(run)}
    if not types or not records.has("run") or not (found := _looked_up(records, "run", types)):
        return records
    said = pl.col("run").replace_strict(found, default=None, return_dtype=pl.String)
    return records.setting("type", pl.coalesce(said, pl.col("^type$")), like="run")
