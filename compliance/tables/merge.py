"""Merges the rows that several sheets or files give for one thing, and checks that they agree."""

from functools import partial

import polars as pl

from compliance.common.i18n import Message
from compliance.readers.block import Block, TableName
from compliance.tables.column_units import ratio
from compliance.tables.complaints import Row
from compliance.tables.definitions import Column, columns_of
from compliance.tables.model import derived
from compliance.tables.number_cells import NON_DETECT
from compliance.tables.source import Source

_FIRST_WINS = ("name", "note", "manual", "flag", "site", "depth", "control", "verdict")
_NOT_FIELDS = ("run", "compound", "cas", "mz", "relative_to", "result_general", "result_unit")

_SLACK = 1e-9
_USUAL_FIGURES = 3
_COARSEST = 0.05
"""Rounding explains a difference of 5 % at most: 2 may be 2.04 rounded, but 1 is not 1.4."""
_QC_COLUMNS = {"recovery", "deviation", "control", "verdict"}
_IN_OTHER_TERMS = ("nominal", "level", "istd_level", "surrogate_level")
_VALUE, _KEPT = pl.col("value"), pl.col("kept_value")


def merge(source: Source, table: TableName, frame: pl.DataFrame, key: pl.Expr) -> pl.DataFrame:
    """One row for each value of `key`, in order of first appearance. Records their origins."""
    keys = frame.select(key.alias("key")).to_series()
    if keys.n_unique() == frame.height:
        source.cells.origins[table] = {"": frame["src"]}
        return frame
    first = keys.is_first_distinct()
    frame = frame.with_row_index("position")
    group = pl.lit(first.cum_sum() - 1).gather(pl.col("position").first().over(pl.lit(keys)))
    frame = frame.with_columns(group=group)
    merged, is_shared = frame.filter(first), keys.is_duplicated()
    origins = source.cells.origins[table] = {"": merged["src"]}
    shared = frame.filter(is_shared)
    units = [name for name in frame.columns if name.endswith("_unit")]
    chosen = {
        name: frame[name].gather(_winners(merged, shared, pl.col(name).is_null())) for name in units
    }
    for name, column in columns_of(table).items():
        if name not in frame or name in _NOT_FIELDS:
            continue
        if column.numeric:
            step = _last_digit(source, table, column, shared)
            shared = shared.with_columns(step.alias(f"{name}_step"))
        # If no row has a value, prefer one whose sheet has the column, so a finding can cite it.
        absent = source.lacks(table, name)
        ranks = pl.col(name).is_null(), absent, *_preference(source, table, column, shared)
        rows = _winners(merged, shared, *ranks)
        origins[name] = frame["src"].gather(rows)
        for each in (name, *derived(column), f"{name}_exported"):
            if each in frame:
                values = frame[each].gather(rows)
                chosen[each] = values.fill_null(chosen[each]) if each in units else values
        if name not in _FIRST_WINS:
            _compare(source, table, column, shared, rows.gather(shared["group"]))
    return merged.with_columns(**chosen).drop("position", "group")


def _winners(merged: pl.DataFrame, shared: pl.DataFrame, *ranks: pl.Expr) -> pl.Series:
    """For each group, the position of the row that `ranks` put first."""
    ranked = shared.select("group", "position", *(r.alias(str(n)) for n, r in enumerate(ranks)))
    order = [*ranked.columns[2:], "position"]
    best = ranked.sort(order, nulls_last=True).unique("group", keep="first")
    return merged["position"].clone().scatter(best["group"], best["position"])


def _compare(
    source: Source, table: TableName, column: Column, shared: pl.DataFrame, winner: pl.Series
) -> None:
    """Refuse, or note as overruled, each value that does not agree with the one kept."""
    name = column.name
    # An upper bound alone, such as `≤4℃`, is usually a form's printed requirement, so it is not
    # compared.
    stated = shared.select(pl.any_horizontal(pl.col(f"^{name}(_from)?$").is_not_null())).to_series()
    losers = ((winner != shared["position"]) & stated).arg_true()
    if losers.is_empty():
        return
    values = shared.select(
        "src",
        "block",
        value=name,
        exported=source.exported(table),
        unit=pl.coalesce(pl.col(f"^{name}_unit$").cast(pl.String), pl.lit("")),
        step=pl.coalesce(pl.col(f"^{name}_step$"), pl.lit(0.0)),
        **{
            part: pl.coalesce(pl.col(f"^{name}_{part}$"), pl.lit(None, pl.Float64))
            for part in ("limit", "from", "to")
        },
    )
    kept = values[shared["position"].search_sorted(winner.gather(losers))]
    pairs = values[losers].hstack(kept.select(pl.all().name.prefix("kept_")))
    pairs = pairs.with_columns(same=_agree(column, pairs))
    overruled = pl.col("exported") & ~pl.col("kept_exported") & column.yields
    differing = pairs.filter(~pl.col("same"))
    if column.aside:
        source.note(differing, name, partial(_both, source, "tables.first_kept"))
        return
    source.refuse(differing.filter(~overruled), name, partial(_both, source, "tables.two_values"))
    if name == "type":  # An export's vague type does not contradict the laboratory's precise one.
        differing = differing.filter(~pl.col("value").is_in(["sample", "blank", "qc"]))
    source.note(differing.filter(overruled), name, partial(_both, source, "tables.overruled"))
    if table == "results" and name in ("area", "measured", "result"):
        twice = pairs.filter("same", pl.col("block") == pl.col("kept_block"))
        source.note(twice, name, partial(_both, source, "tables.given_twice"))


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}".strip() if text[-1:].isdigit() else text


def _both(source: Source, key: str, row: Row) -> Message:
    text, other = row["text"], source.quote(row["kept_src"], row["field"])
    if row["unit"] != row["kept_unit"]:
        text, other = _with_unit(text, row["unit"]), _with_unit(other, row["kept_unit"])
    place = source.place(row["kept_src"], row["field"])
    subject = source.subject(row["src"])
    return Message(key, column=row["column"], text=text, other=other, place=place, subject=subject)


def _last_digit(source: Source, table: TableName, column: Column, frame: pl.DataFrame) -> pl.Expr:
    """What one unit in the last digit of each row's number is worth."""
    name, size = column.name, pl.col(column.name).abs()
    if f"{name}_place" in frame:
        place = pl.col(f"{name}_place").cast(pl.Float64)
        if f"{name}_figures" in frame:  # The zeros of 1230 may only fill it out.
            certain = pl.col(f"{name}_least_figures").clip(_USUAL_FIGURES)
            place = place + (pl.col(f"{name}_figures") - certain).clip(0)
        return (10.0**place).fill_null(0)
    # Figures, unlike places, are the same in the unit that the number was converted to.
    written = pl.lit(source.written(table, name, frame["src"]))
    digits = written.str.extract(r"([1-9][\d.,]*)").str.count_matches(r"\d")
    step = 10.0 ** (size.log10().floor() + 1 - digits)
    return pl.min_horizontal(step, 2 * _COARSEST * size).fill_nan(0).fill_null(0)


def _preference(
    source: Source, table: TableName, column: Column, frame: pl.DataFrame
) -> list[pl.Expr]:
    """Sort keys that put the row to keep first, where several rows give one value."""
    name, value = column.name, pl.col(column.name)
    keys: list[pl.Expr] = [source.exported(table)] if column.yields else []
    if column.type == "time":
        keys.append(_is_day(value))
    elif name == "manual":
        keys.append(~value)
    elif name == "verdict":
        keys.append(pl.col("stated_pass").is_null())
    if column.non_detect == "keep":
        keys.append(value != NON_DETECT)
    if column.digits == "figures":
        # A result's digits are judged, so the reported result is kept, not a QC table's copy.
        keys.append(source.each(table, _is_qc_table, pl.Boolean))
        keys += [pl.col("result_general").fill_null(False)] if "result_general" in frame else []
    if f"{name}_limit" in frame:
        keys.append(pl.col(f"{name}_limit").is_null())
    if column.vague and f"{name}_from" in frame:
        keys.append(pl.coalesce(f"{name}_from", f"{name}_to").is_null())
    if column.numeric:
        share = pl.col(f"{name}_step") / value.abs()
        share = pl.when(share.is_finite()).then(share.round_sig_figs(2)).otherwise(1e9)
        keys.append(-share if column.digits == "figures" else share)
    return keys


def _is_qc_table(block: Block) -> bool:
    return bool(_QC_COLUMNS & set(block.frame.columns))


def _is_day(time: pl.Expr) -> pl.Expr:
    return time == time.dt.truncate("1d")


def _agree(column: Column, pairs: pl.DataFrame) -> pl.Expr:
    """Whether each value agrees with the one kept, allowing for units and rounding.

    `pairs` has value, unit, step, limit, from and to, and each again as `kept_…`.
    """
    if column.type == "time":
        same_day = _is_day(_VALUE) & (_KEPT.dt.truncate("1d") == _VALUE)
        return same_day | ((_VALUE - _KEPT).abs() < pl.duration(minutes=1))
    if not column.numeric:
        return _VALUE == _KEPT
    factor = pl.lit(1.0)
    for unit, kept_unit in pairs.select("unit", "kept_unit").unique().rows():
        if unit and kept_unit and unit != kept_unit:
            these = (pl.col("unit") == unit) & (pl.col("kept_unit") == kept_unit)
            known = pl.lit(ratio(unit, kept_unit), pl.Float64)
            factor = pl.when(these).then(known).otherwise(factor)
    value = _VALUE * factor
    rounding = pl.max_horizontal(pl.col("step") * factor, "kept_step") / 2
    close = (value - _KEPT).abs() <= rounding + _KEPT.abs() * _SLACK
    if column.vague:
        above = pl.col("from") > pl.coalesce(_KEPT, "kept_to")
        apart = above | (pl.col("to") < pl.coalesce(_KEPT, "kept_from"))
        return close.fill_null(~apart.fill_null(False))
    # A QC table enters a non-detect as 0, or as the reading that fell below its limit.
    below = (_VALUE <= 0) | (value < pl.col("kept_limit")).fill_null(False)
    # A spike in ng and in µg/kg cannot be compared without the sample's mass.
    in_other_terms = column.name in _IN_OTHER_TERMS
    return pl.when(_KEPT == NON_DETECT).then(below).otherwise(close.fill_null(in_other_terms))
