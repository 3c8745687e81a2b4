"""Finds the unit of each number: in the header, in the row's unit cell, or in the cell itself."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import cache

import polars as pl

from compliance.chemistry import units
from compliance.common.i18n import Message
from compliance.readers.block import Block, TableName
from compliance.tables.complaints import Row
from compliance.tables.definitions import Column, column_name
from compliance.tables.model import UNIT
from compliance.tables.number_cells import UNREADABLE
from compliance.tables.source import Source

UnitCheck = Callable[[str, str, str | None], Message | None]


@cache
def ratio(unit: str, target: str) -> float | None:
    """How many of `target` make one `unit`, if that can be said without a molar mass."""
    if unit.casefold() == target.casefold():
        return 1.0
    with suppress(units.UnitError):
        return units.conversion(unit, target).factor
    with suppress(units.UnitError):  # A bare ppb takes its medium from the other unit.
        return 1 / units.conversion(target, unit).factor
    return None


def in_fixed_unit(source: Source, table: TableName, frame: pl.DataFrame, column: Column) -> pl.Expr:
    """`column` in the unit that the tables keep it in."""
    name, value = column.name, pl.col(column.name)
    bare = pl.col(f"{name}_own").is_null() if f"{name}_own" in frame else pl.lit(True)
    header = source.each(table, lambda block: block.units.get(name), pl.String)
    for unit in dict.fromkeys(block.units.get(name) for block in source.of(table).values()):
        if not unit or not column.unit or unit == column.unit:
            continue
        under = (header == unit) & bare & pl.col(name).is_not_null()
        try:
            factor, offset = units.conversion(unit, column.unit)
        except units.UnitError as error:
            _refuse_header(source, frame.filter(under), name, error.message)
            continue
        if (factor, offset) != (1, 0):
            converted = (pl.col(name) * factor + offset).round_sig_figs(13)
            value = pl.when(under & pl.col(name).is_finite()).then(converted).otherwise(value)
    return value.alias(name)


def _refuse_header(source: Source, rows: pl.DataFrame, column: str, why: Message) -> None:
    source.refuse(
        source.once_if_declared(rows),
        column,
        lambda row: Message("tables.header_unit", column=row["column"], why=why),
    )


class Concentration:
    """Settles `<column>_unit` for each row of one concentration column."""

    def __init__(self, source: Source, table: TableName, column: Column) -> None:
        self.source, self.table, self.name = source, table, column.name
        self.may_be_recovery = table == "results"
        self.unit_from = column.unit_from

    def _header(self, block: Block) -> str | None:
        return block.units.get(self.name, "").strip().replace("％", "%") or None

    def settle(self, frame: pl.DataFrame, check: UnitCheck | None) -> pl.DataFrame:
        given = {}
        if f"{self.name}_own" in frame:
            given["own"] = pl.col(f"{self.name}_own").cast(UNIT)
        if self.unit_from and self.unit_from in frame:
            given["cell"] = pl.col(self.unit_from)
        if any(self._header(block) for block in self.source.of(self.table).values()):
            given["header"] = self.source.each(self.table, self._header, pl.String).cast(UNIT)
        if not given:
            return frame
        frame = frame.with_columns(pl.coalesce(*given.values()).alias(f"{self.name}_unit"))
        if self.name not in frame or (check is None and len(given) == 1 and "own" not in given):
            return frame
        rows = frame.select_seq("src", "block", self.name, **given)
        verdicts: dict[str, Message | None] = {}
        filled = rows[self.name].is_not_null()
        for said in _distinct([rows[key].filter(filled) for key in given]):
            alike = pl.all_horizontal(pl.col(key).eq_missing(unit) for key, unit in said.items())
            alike &= pl.col(self.name).is_not_null()
            said = {key: unit for key, unit in said.items() if unit}
            if said.get("own") == "%" and [*said.values()].count("%") == 1:
                # A stray percentage is no recovery; the schema refuses it as not a number.
                stray = pl.col("src").is_in(rows.filter(alike)["src"].implode())
                frame = frame.with_columns(
                    pl.when(stray).then(UNREADABLE).otherwise(self.name).alias(self.name)
                )
            elif said:
                self._judge(rows, alike, said, check, verdicts)
        return frame

    def _judge(
        self,
        rows: pl.DataFrame,
        alike: pl.Expr,
        said: dict[str, str],
        check: UnitCheck | None,
        verdicts: dict[str, Message | None],
    ) -> None:
        (where, unit), *others = said.items()
        if unit == "%" and self.may_be_recovery:
            return
        column = str(self.unit_from) if where == "cell" else self.name
        for _, other in others:
            if not math.isclose(ratio(unit, other) or 0, 1):
                clash = Message(
                    "tables.two_units", column=column_name(self.name), unit=unit, other=other
                )
                self.source.refuse(rows.filter(alike), column, _always(clash))
                return
        if check and unit not in verdicts:
            verdicts[unit] = check(self.name, unit, None)
        if not (why := verdicts.get(unit)):
            return
        if where == "header":
            _refuse_header(self.source, rows.filter(alike), self.name, why)
        else:
            self.source.refuse(rows.filter(alike), column, _always(why))


def _distinct(units: list[pl.Series]) -> list[dict[str, str]]:
    """The distinct combinations of these columns' units. Most sheets have only one."""
    frame = pl.DataFrame(units)
    is_even = all(column.n_unique() == 1 for column in units)
    return (frame.head(1) if is_even else frame.unique(maintain_order=True)).rows(named=True)


def _always(message: Message) -> Callable[[Row], Message]:
    return lambda _: message
