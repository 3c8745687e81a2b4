"""A table's rows as fields with their addresses, before they are turned into blocks."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import polars as pl

from compliance.readers.grid import Grid
from compliance.readers.layout.cells import Cell
from compliance.readers.layout.plan import Plan
from compliance.readers.vocabulary import listed

_COMPANIONS = ("", "@row", "@col", "#")
_FEW_ROWS = 2000
"""Up to here, Python finds a column's distinct texts sooner than polars wakes its threads."""


@dataclass(frozen=True)
class Records:
    """`frame` is as in `Block`, with `<field>#` for number formats, and any field of a plan."""

    plan: Plan
    frame: pl.DataFrame
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    assumed: frozenset[str] = frozenset()

    @property
    def grid(self) -> Grid:
        return self.plan.table.sheet.grid

    @property
    def fields(self) -> list[str]:
        return [name for name in self.frame.columns if name != "row" and not {"@", "#"} & {*name}]

    def mark(self, state: str, *names: str) -> None:
        """Enters the cells of these fields, or of all, in the ledger."""
        frame, ledger = self.frame, self.plan.table.sheet.ledger
        for name in filter(self.has, names or self.fields):
            rows = frame.get_column(f"{name}@row", default=frame["row"])
            columns = frame.get_column(f"{name}@col", default=None)
            ledger.mark_cells(
                state, rows, self.columns.get(name, 0) if columns is None else columns
            )

    def has(self, *names: str) -> bool:
        return not self._names.isdisjoint(names)

    @cached_property
    def _names(self) -> frozenset[str]:
        return frozenset(self.frame.columns)

    def distinct(self, name: str) -> list[str]:
        texts = self.frame[name]
        if len(texts) > _FEW_ROWS:
            texts = texts.unique(maintain_order=True)
        return [text for text in dict.fromkeys(texts.to_list()) if text is not None]

    def first_of(self, *names: str) -> str | None:
        return next(filter(self.has, names), None)

    def added_compounds(self) -> list[str]:
        """The names of the surrogates and internal standards in these rows."""
        names = self.distinct("compound") if self.has("compound") else []
        return [name for name in names if re.search(listed("added_compounds"), name)]

    def where(self, condition: pl.Expr | pl.Series) -> "Records":
        if isinstance(condition, pl.Series) and condition.all(ignore_nulls=False):
            return self
        if isinstance(condition, pl.Series) and not condition.any():
            return replace(self, frame=self.frame.clear())
        return replace(self, frame=self.frame.filter(condition))

    def setting(self, name: str, value: pl.Expr | str | None, like: str | None = None) -> "Records":
        """A copy with a field changed or added. A new field takes the address of `like`."""
        values = value if isinstance(value, pl.Expr) else pl.lit(value, pl.String)
        frame, columns = self.frame.with_columns(values.alias(name)), self.columns
        if like and name not in self.frame:
            ends = [end for end in ("@row", "@col") if like + end in frame]
            frame = frame.with_columns(**{name + end: like + end for end in ends})
            columns = columns | ({name: columns[like]} if like in columns else {})
        return replace(self, frame=frame, columns=columns)

    def with_cell(self, name: str, cell: Cell) -> "Records":
        frame = self.without(name).frame.with_columns(
            pl.lit(cell.text).alias(name), pl.lit(cell.row, pl.UInt32).alias(f"{name}@row")
        )
        return replace(self, frame=frame, columns=self.columns | {name: cell.column or 1})

    def copying(self, old: str, new: str) -> "Records":
        records = self.without(new)
        copies = {new + end: old + end for end in _COMPANIONS if old + end in self.frame}
        return replace(
            records,
            frame=records.frame.with_columns(**copies),
            columns=records.columns | ({new: self.columns[old]} if old in self.columns else {}),
            units=records.units | ({new: self.units[old]} if old in self.units else {}),
        )

    def renaming(self, old: str, new: str) -> "Records":
        return self if old == new or old not in self.frame else self.copying(old, new).without(old)

    def without(self, *names: str) -> "Records":
        if not self.has(*names):
            return self
        gone = {name + end for name in names for end in _COMPANIONS}
        return replace(
            self,
            # On a small table this is quicker than `drop`, which wakes polars' threads.
            frame=pl.DataFrame([each for each in self.frame if each.name not in gone]),
            columns={name: column for name, column in self.columns.items() if name not in names},
            units={name: unit for name, unit in self.units.items() if name not in names},
        )

    def only(self, *names: str) -> "Records":
        return self.without(*(name for name in self.fields if name not in names))

    def with_figures(self, *names: str) -> "Records":
        """The rows in which any of these fields has more than a dash."""
        own = [pl.col(name).str.contains(r"\w") for name in names if self.has(name)]
        return self.where(pl.any_horizontal(pl.lit(False), *own).fill_null(False))

    def in_unit(self, name: str, unit: str | None) -> "Records":
        return replace(self, units=self.units | {name: unit}) if unit and self.has(name) else self

    def assuming(self, *names: str) -> "Records":
        return replace(self, assumed=self.assumed | {*names})

    def split(self, name: str, kinds: Mapping[str, object]) -> list[tuple[object, "Records"]]:
        """Splits the rows by `kinds[value]` of a field, in order. Unlisted values go under None."""
        present = {text: kinds.get(text) for text in self.distinct(name)}
        order = list(dict.fromkeys(present.values()))
        if self.frame[name].has_nulls() and None not in order:
            order.append(None)
        if len(order) <= 1:
            return [(next(iter(order), None), self)]
        places = {text: order.index(kind) for text, kind in present.items()}
        empty = order.index(None) if None in order else None
        place = self.frame[name].replace_strict(places, default=empty, return_dtype=pl.Int32)
        return [(kind, self.where(place == index)) for index, kind in enumerate(order)]


def one_record(plan: Plan, cells: dict[str, Cell]) -> Records:
    row = list(cells.values())[-1].row
    records = Records(plan, pl.DataFrame({"row": [row]}, {"row": pl.UInt32}))
    for name, cell in cells.items():
        records = records.with_cell(name, cell)
    return records
