"""Headers of more than one row: which rows belong, and what a column's cells mean together."""

import re

from compliance.chemistry.units import is_unit
from compliance.readers.grid import Grid, Row, is_figure
from compliance.readers.layout.labels import BRACKETED_END, is_compound, without_unit
from compliance.readers.layout.words import Header, field_of, parse_header, quantities, unbracket

_JUST_THE_VALUE = ("数值", "值", "value")


def spanning(grid: Grid, row: Row, rows: list[Row]) -> dict[int, str]:
    """A CSV file has lost its merges, so a group's name is carried over the columns below it."""
    cells = grid.spread(row)
    if row is not rows[-1] and not grid.merges:
        for column, text in rows[-1].cells.items():
            part_of_group = column - 1 in rows[-1].cells and not is_unit(unbracket(text))
            if column not in cells and column - 1 in cells and part_of_group:
                cells[column] = cells[column - 1]
    return cells


def continues(below: Row, anchor: dict[int, str], keys: list[int]) -> bool:
    """Whether the next row holds units, translations or sub-headers.

    A first row of data that lacks its run must stay data, and be refused.
    """
    cells = below.cells
    if any(map(is_figure, cells.values())):
        return False
    grouped = {column for column in cells if _is_under_group(column, cells, anchor)}
    keys = [column for column in keys if column not in grouped] or keys
    if named := [column for column in keys if column in cells]:
        if all(cells[column] == anchor[column] for column in named):  # merged over both rows
            return True
        fitting = sum(_fits(anchor.get(column, ""), text) for column, text in cells.items())
        again = all(field_of(cells[c]) in (field_of(anchor[c]), "unit") for c in named)
        return again and 2 * fitting >= len(cells) - len(named)
    alone = [(anchor.get(c, ""), text) for c, text in cells.items() if c not in grouped]
    if any(field_of(above) and not _fits(above, text) for above, text in alone):
        return False
    telling = any(field_of(text) or is_unit(unbracket(text)) for text in cells.values())
    return telling or bool(keys and grouped) or any(_fits(*pair) for pair in alone)


def _is_under_group(column: int, cells: dict[int, str], anchor: dict[int, str]) -> bool:
    """Whether the header above this cell also spans its neighbour, merged or by an empty cell."""
    own = anchor.get(column)
    left = column - 1 in cells and own in (None, anchor.get(column - 1))
    return left or (column + 1 in cells and anchor.get(column + 1, own) == own)


def _fits(above: str, text: str) -> bool:
    """Whether `text` adds to the header above it, and is not a value of that column."""
    field = field_of(above)
    if field is None:
        return False
    if (
        field_of(text) == field
        or text.lower() in _JUST_THE_VALUE
        or re.fullmatch(BRACKETED_END, text)
    ):
        return True
    if is_unit(text):
        return field in quantities() or field == "concentration"
    return (field_of(above + text) or field_of(text + above)) is not None and not is_compound(text)


def names_groups(above: Row, anchor: dict[int, str], keys: list[int]) -> bool:
    """Whether the row above the header names groups of its columns, and is not a title."""
    if any(is_figure(text) or re.match(r"[^(（]*[:：]", text) for text in above.cells.values()):
        return False
    if len(above.cells) == 1 and min(above.cells) <= min(keys):
        return False
    if any(column not in anchor and field_of(text) for column, text in above.cells.items()):
        return True
    return all(above.cells.get(column, anchor[column]) == anchor[column] for column in keys)


def meaning(stack: list[tuple[int, str]], anchor: int) -> Header | None:
    if len(stack) == 1:
        return parse_header(stack[0][1])
    unit, parts = None, []
    for row, text in stack:
        bracketed = (
            row > anchor and re.fullmatch(BRACKETED_END, text) and not field_of(unbracket(text))
        )
        if is_unit(unbracket(text)) or bracketed:
            unit = unbracket(text)
        elif text.lower() not in _JUST_THE_VALUE:
            name, own = without_unit(text)
            parts.append((row, name))
            unit = own or unit
    names = [name for _, name in parts]
    if not names or any(map(is_compound, names)):
        return None
    if len(names) > 1 and field_of(names[-2]) in ("run", "compound") and not field_of(names[-1]):
        return None  # 样品编号 over S1, S2
    lowest = [name for row, name in reversed(parts) if row >= anchor] or names
    for text in ("".join(names), "".join(reversed(names)), *lowest):
        if header := parse_header(text):
            return parse_header(f"{text} ({unit})") if unit and not header.unit else header
    return None
