"""Rows that describe the same thing, from several sheets or files, as one row."""

from collections.abc import Mapping, Sequence
from functools import partial

import polars as pl

from compliance.common.i18n import Message
from compliance.readers.block import TableName
from compliance.tables.definitions import Column, columns_of
from compliance.tables.layout import derived
from compliance.tables.quantities import ratio
from compliance.tables.source import Row, Source

_FIRST_WINS = ("name", "note", "manual", "flag", "site", "depth", "control", "verdict")
_NOT_FIELDS = ("run", "compound", "cas", "mz", "relative_to", "result_general", "result_unit")
_GROUP, _POSITION = pl.col("group"), pl.col("position")
_TOLERANCE = 1e-9


def merge(source: Source, table: TableName, frame: pl.DataFrame, key: pl.Expr) -> pl.DataFrame:
    """One row for each value of `key`, in order of first appearance. Records their origins."""
    keys = frame.select(key.alias("key")).to_series()
    if keys.n_unique() == frame.height:
        source.cells.origins[table] = {"": frame["src"]}
        return frame
    frame = frame.with_columns(keys).with_row_index("position")
    first = keys.is_first_distinct()
    frame = frame.with_columns(
        group=pl.lit(first.cum_sum() - 1).gather(_POSITION.first().over("key"))
    )
    fields = [
        c for name, c in columns_of(table).items() if name in frame and name not in _NOT_FIELDS
    ]
    units = [name for name in frame.columns if name.endswith("_unit")]
    winners = (
        frame.select(
            "group",
            *(_best(_rank(source, table, c, frame), frame.height).alias(c.name) for c in fields),
            *(_best(pl.col(name).is_null(), frame.height).alias(name) for name in units),
        )
        .group_by("group", maintain_order=True)
        .min()
        .select(pl.exclude("group") % frame.height)
    )
    merged = frame.filter(first)
    origins = source.cells.origins[table] = {"": merged["src"]}
    chosen = {name: frame[name].gather(winners[name]) for name in units}
    for column in fields:
        name, rows = column.name, winners[column.name]
        origins[name] = frame["src"].gather(rows)
        for each in (name, *derived(column), f"{name}_exported"):
            if each in frame and each not in units:
                chosen[each] = frame[each].gather(rows)
        if (unit := f"{name}_unit") in units:
            chosen[unit] = frame[unit].gather(rows).fill_null(chosen[unit])
        if name not in _FIRST_WINS:
            _compare(source, table, column, frame, rows.gather(frame["group"]))
    return merged.with_columns(**chosen).drop("key", "position", "group")


def _best(rank: pl.Expr, height: int) -> pl.Expr:
    """Orders a group's rows by `rank` and then by position, which is the remainder by `height`."""
    return rank.cast(pl.Int64) * height + _POSITION


def _rank(source: Source, table: TableName, column: Column, frame: pl.DataFrame) -> pl.Expr:
    """Which row's value is kept. With no value anywhere, a row whose sheet has the column."""
    value = pl.col(column.name)
    second_best = pl.lit(False)
    if column.yields:
        second_best = source.exported(table)
    elif column.type == "time":
        second_best = _is_day(value)
    elif column.name == "manual":
        second_best = ~value
    elif column.name == "verdict":
        second_best = pl.col("stated_pass").is_null()
    elif column.name == "result" and "result_general" in frame:
        second_best = pl.col("result_general").fill_null(False)
    absent = source.each(table, lambda block: column.name not in block.frame, pl.Int8)
    return pl.when(value.is_null()).then(absent + 2).otherwise(second_best.cast(pl.Int8))


def _is_day(time: pl.Expr) -> pl.Expr:
    return time == time.dt.truncate("1d")


def _compare(
    source: Source, table: TableName, column: Column, frame: pl.DataFrame, winner: pl.Series
) -> None:
    """Refuse, or note as overruled, each value that is not the one kept."""
    name = column.name
    losers = ((winner != frame["position"]) & frame[name].is_not_null()).arg_true()
    if losers.is_empty():
        return
    parts: Mapping[str, pl.Expr] = {
        "src": pl.col("src"),
        "block": pl.col("block"),
        "value": pl.col(name),
        "exported": source.exported(table),
        "unit": pl.coalesce(pl.col(f"^{name}_unit$").cast(pl.String), pl.lit("")),
    }
    values = frame.select(**parts)
    kept = values[winner.gather(losers)].select(pl.all().name.prefix("kept_"))
    pairs = values[losers].hstack(kept)
    pairs = pairs.with_columns(same=_same(column, pairs))
    overruled = pl.col("exported") & ~pl.col("kept_exported") & column.yields
    differing = pairs.filter(~pl.col("same"))
    source.refuse(differing.filter(~overruled), name, partial(_both, source, "tables.two_values"))
    if name == "type":  # an export's vague word says nothing against the laboratory's precise one
        differing = differing.filter(~pl.col("value").is_in(["sample", "blank", "qc"]))
    source.note(differing.filter(overruled), name, partial(_both, source, "tables.overruled"))
    if table == "results" and name in ("area", "measured", "result"):
        twice = pairs.filter("same", pl.col("block") == pl.col("kept_block"))
        source.note(twice, name, partial(_both, source, "tables.given_twice"))


def _same(column: Column, pairs: pl.DataFrame) -> pl.Expr:
    value, kept = pl.col("value"), pl.col("kept_value")
    if column.type == "time":
        same_day = _is_day(value) & (value == kept.dt.truncate("1d"))
        return same_day | ((value - kept).abs() < pl.duration(minutes=1))
    if not column.numeric:
        return value == kept
    factor = pl.lit(1.0)
    both: Sequence[tuple[str, str]] = pairs.select("unit", "kept_unit").unique().rows()
    for unit, kept_unit in both:
        if unit and kept_unit and unit != kept_unit:
            these = (pl.col("unit") == unit) & (pl.col("kept_unit") == kept_unit)
            factor = (
                pl.when(these).then(pl.lit(ratio(unit, kept_unit), pl.Float64)).otherwise(factor)
            )
    close = ((value * factor - kept).abs() <= kept.abs() * _TOLERANCE).fill_null(False)
    return pl.when(value.is_finite() & kept.is_finite()).then(close).otherwise(value == kept)


def _both(source: Source, key: str, row: Row) -> Message:
    column, text, other = row["column"], row["text"], source.quote(row["kept_src"], row["column"])
    if row["unit"] != row["kept_unit"]:
        text, other = f"{text} {row['unit']}".strip(), f"{other} {row['kept_unit']}".strip()
    place = source.place(row["kept_src"], column)
    return Message(key, column=column, text=text, other=other, place=place)
