"""Finding a table's header, which may stand under titles and take up to three rows."""

import re
from dataclasses import dataclass
from functools import lru_cache

from compliance.chemistry import registry
from compliance.chemistry.units import is_unit
from compliance.readers.block import TableName
from compliance.readers.grid import NUMBER, Grid, Row
from compliance.readers.layout.columns import Columns, assign
from compliance.readers.layout.words import Header, field_of, parse_header, unbracket, unit_in

KEYS = ("run", "compound", "cas", "mz")
_OF_A_PEAK = ("area", "rt", "measured", "result", "recovery", "mz")
_JUST_THE_VALUE = ("数值", "值", "value")
_BRACKETED_END = r"\s*[(（\[][^()（）]*[)）\]]$"


@dataclass
class Heading:
    first: int
    last: int
    stacks: dict[int, list[tuple[int, str]]]
    """The row and text of each header cell of a column, from the top."""
    columns: Columns

    def text(self, column: int) -> str:
        return " ".join(text for _, text in self.stacks.get(column, []))


def without_unit(text: str) -> tuple[str, str | None]:
    """`苯 (μg/kg)` as its name and its unit."""
    name = re.sub(_BRACKETED_END, "", text)
    if unit := unit_in(text[len(name) :]):
        return name, unit
    name, _, unit = re.sub(r"\s*[\n/]\s*", "/", text, count=1).partition("/")
    return (name, unbracket(unit)) if "/" in unit and is_unit(unbracket(unit)) else (text, None)


@lru_cache(maxsize=8192)
def is_compound(text: str) -> bool:
    if len(text) > 120 or NUMBER.fullmatch(text):
        return False
    name = without_unit(text)[0]
    other = re.fullmatch(r"tvoc|(unknown|未知物)\s*\d*", name, re.I)
    return bool(other) or registry.resolve(name) is not None


def row_columns(cells: dict[int, str], table: TableName | None) -> Columns:
    headers = {c: h for c, t in cells.items() if not t[0].isdigit() and (h := parse_header(t))}
    return assign(headers, table) if headers else Columns()


def is_header(row: Row, columns: Columns) -> bool:
    """Beyond doubt: a line such as `样品编号 | S1 | 批次 | B1` is half values."""
    count = len(columns.fields)
    return columns.has(*KEYS) and count >= 2 and count > 0.6 * len(row.cells)


def find_heading(grid: Grid, table: TableName | None) -> Heading | None:
    """Around the row that names a run, a compound or an m/z, and the most columns besides."""
    best, most = None, (0, 0)
    for index, row in enumerate(grid.head):
        columns = row_columns(row.cells, table)
        if not columns.has(*KEYS) or (len(row.cells) == 1 < len(grid.columns) and best is not None):
            continue
        if is_header(row, columns):
            return heading_at(grid, index, table)
        labels = sum(text.endswith((":", "：")) for text in row.cells.values())
        across = sum(map(is_compound, row.cells.values())) if columns.has("run") else 0
        full = len(row.cells) > 0.7 * len(grid.columns)
        if not labels and (score := (full, len(columns.fields) + across)) > most:
            best, most = index, score
    return None if best is None else heading_at(grid, best, table)


def heading_at(grid: Grid, index: int, table: TableName | None) -> Heading:
    head = grid.head
    anchor = grid.spread(head[index])
    keys = [c for name, c in row_columns(anchor, table).fields.items() if name in KEYS]
    rows = [head[index]]
    for below in head[index + 1 : index + 3]:
        if below.number != rows[-1].number + 1 or not _continues(below, anchor, keys):
            break
        rows.append(below)
    adjacent = index and head[index - 1].number == rows[0].number - 1
    if adjacent and _groups(head[index - 1], anchor, keys or list(anchor)[:1]):
        rows.insert(0, head[index - 1])
    stacks: dict[int, list[tuple[int, str]]] = {}
    for row in rows:
        for column, text in _spanning(grid, row, rows).items():
            if text not in (known for _, known in stacks.setdefault(column, [])):
                stacks[column].append((row.number, text))
    stacks = dict(sorted(stacks.items()))
    headers = {
        column: header
        for column, stack in stacks.items()
        if (header := _meaning(stack, head[index].number))
    }
    columns = assign(headers, table)
    if table != "results":
        _forget_test_names(columns, head[index + 1 :])
    return Heading(rows[0].number, rows[-1].number, stacks, columns)


def _forget_test_names(columns: Columns, below: list[Row]) -> None:
    """A sample sheet's 检测项目 says `VOCs`: it has no compounds, and is no table of results."""
    of_a_peak = columns.has(*(name for name in _OF_A_PEAK if name != columns.guessed))
    if columns.has("run") and columns.has("compound") and not of_a_peak:
        names = {row.cells.get(columns.fields["compound"]) for row in below} - {None}
        if names and not any(
            name and name.lower() != "tvoc" and is_compound(name) for name in names
        ):
            del columns.fields["compound"]


def _spanning(grid: Grid, row: Row, rows: list[Row]) -> dict[int, str]:
    """A CSV file has lost its merges, so a group's name is carried over the columns below it."""
    cells = grid.spread(row)
    if row is not rows[-1] and not grid.merges:
        for column, text in rows[-1].cells.items():
            part_of_group = column - 1 in rows[-1].cells and not is_unit(unbracket(text))
            if column not in cells and column - 1 in cells and part_of_group:
                cells[column] = cells[column - 1]
    return cells


def _continues(below: Row, anchor: dict[int, str], keys: list[int]) -> bool:
    """Whether the next row holds units, translations or sub-headers, and no data."""
    texts = below.cells.values()
    if any(NUMBER.fullmatch(text) for text in texts):
        return False
    for column in keys:
        text = below.cells.get(column)
        if (
            text
            and text != anchor[column]
            and field_of(text) not in (field_of(anchor[column]), "unit")
        ):
            return False
    if not any(column in below.cells for column in keys):
        # A first data row that lacks its run must stay data, and be refused.
        under_known = [t for c, t in below.cells.items() if field_of(anchor.get(c, "")) in KEYS]
        if under_known or not keys:
            return not keys and all(field_of(text) or is_unit(unbracket(text)) for text in texts)
        return len(texts) > 1 or any(field_of(t) or is_unit(unbracket(t)) for t in texts)
    repeated = all(below.cells.get(column, anchor[column]) == anchor[column] for column in keys)
    return repeated or 2 * sum(bool(field_of(t) or is_unit(unbracket(t))) for t in texts) > len(
        texts
    )


def _groups(above: Row, anchor: dict[int, str], keys: list[int]) -> bool:
    """Whether the row above the header names groups of its columns, and is not a title."""
    if any(text.endswith((":", "：")) for text in above.cells.values()):
        return False
    if any(column not in anchor and field_of(text) for column, text in above.cells.items()):
        return True
    return all(above.cells.get(column, anchor[column]) == anchor[column] for column in keys)


def _meaning(stack: list[tuple[int, str]], anchor: int) -> Header | None:
    if len(stack) == 1:
        return parse_header(stack[0][1])
    unit, parts = None, []
    for row, text in stack:
        bracketed = (
            row > anchor and re.fullmatch(_BRACKETED_END, text) and not field_of(unbracket(text))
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
    lowest = [name for row, name in reversed(parts) if row >= anchor] or names
    for text in ("".join(names), "".join(reversed(names)), *lowest):
        if header := parse_header(text):
            return parse_header(f"{text} ({unit})") if unit and not header.unit else header
    return None
