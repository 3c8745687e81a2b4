"""Complaints about bad cells.

They are worded only once the tables are built, when it is known which rows will not be judged and
which complaints repeat each other.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Lang, Message
from compliance.common.places import Place
from compliance.tables.addresses import Cells
from compliance.tables.definitions import column_name

Row = dict[str, Any]
Why = str | Callable[[Row], Message]
"""A message's key, or a function of the row with its `text`, `field` and (to be shown) `column`."""
_MOST_APART = 3
_MOST_LISTED = 30
_MOST_WORDED = 300


@dataclass(frozen=True)
class Complaint:
    rows: pl.DataFrame
    column: str
    why: Why

    def where(self, test: pl.Expr) -> "Complaint":
        return replace(self, rows=self.rows.filter(test))

    def message(self, row: Row, cell: Row) -> Message:
        """What is wrong in one of the rows. `cell` has its `column` and its `text`."""
        if isinstance(self.why, str):
            return Message(self.why, **cell)
        return self.why(row | cell | {"field": self.column})


@dataclass
class _Alike:
    remarks: list[Remark] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    count: int = 0


class _CellList(Message):
    """A list such as `C5 “x”, C6 “y”`, which names a file or a sheet only where it changes."""

    def __init__(self, remarks: list[Remark], texts: list[str]) -> None:
        super().__init__("", places=[(r.file, r.sheet, r.cell) for r in remarks], texts=texts)
        self.remarks, self.texts = remarks, texts

    def render(self, lang: Lang) -> str:
        listed = []
        for before, here, text in zip(self.remarks, self.remarks[1:], self.texts[1:], strict=False):
            file = here.file if here.file != before.file else None
            sheet = here.sheet if file or here.sheet != before.sheet else None
            place = Place(file, sheet, here.cell).render(lang)
            listed.append(f"{place} “{text}”" if text and text != self.texts[0] else place)
        return Message("common.comma").render(lang).join(listed)


def worded(
    complaints: list[Complaint], cells: Cells, quote: Callable[[int, str], str]
) -> Iterator[Remark]:
    """One remark for each cell, or one for all where a column has many of one kind."""
    groups: dict[tuple[str, str], _Alike] = {}
    for complaint in (complaint for complaint in complaints if complaint.rows.height):
        column, rows = complaint.column, complaint.rows.head(_MOST_WORDED)
        places = cells.at(rows["src"], column).rows()
        for row, place in zip(rows.rows(named=True), places, strict=True):
            cell = {"column": column_name(column), "text": quote(row["src"], column)}
            message = complaint.message(row, cell)
            group = groups.setdefault((column, message.key), _Alike())
            if (remark := Remark(message, *place)) not in group.remarks[-_MOST_LISTED:]:
                group.remarks.append(remark)
                group.texts.append(str(cell["text"]))
                group.count += 1
        group.count += complaint.rows.height - rows.height
    for (column, _), group in groups.items():
        if group.count <= _MOST_APART:
            yield from group.remarks
            continue
        first, shown = group.remarks[0], slice(_MOST_LISTED)
        others = _CellList(group.remarks[shown], group.texts[shown])
        values = {"count": group.count - 1, "column": column_name(column), "cells": others}
        more = "…" if group.count > len(others.remarks) else ""
        yield replace(
            first, message=Message("tables.alike", first=first.message, more=more, **values)
        )
