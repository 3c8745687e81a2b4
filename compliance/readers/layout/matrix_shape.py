"""Whether a grid is a matrix, which way it runs, and what each of its columns holds."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from compliance.chemistry.units import is_unit
from compliance.readers.block import TableName
from compliance.readers.grid import Grid, is_figure
from compliance.readers.layout.heading import Heading, heading_at
from compliance.readers.layout.labels import is_compound, without_unit
from compliance.readers.layout.words import (
    MATRIX_QUANTITIES,
    field_of,
    is_listed,
    parse_header,
    quantity_in,
    table_named,
    unbracket,
    unit_in,
)
from compliance.readers.limits import Unreadable


class Member(NamedTuple):
    """A column of values, and the run or compound that heads it."""

    column: int
    row: int
    name: str
    quantity: str
    unit: str | None


@dataclass
class Matrix:
    heading: Heading
    runs_down: bool
    labels: int
    """The column that names each row."""
    members: list[Member]


def find_matrix(grid: Grid, heading: Heading | None, named: TableName | None) -> Matrix | None:
    if heading and heading.columns.has("mz") and heading.columns.has("abundance"):
        return None
    if heading and heading.columns.has("run") and heading.columns.names_compounds:
        return None
    if named in ("tune", "ions", "compounds"):
        return None
    heading = heading or _unlabelled_heading(grid)
    if heading is None:
        return None
    fields = heading.columns.fields
    across = [c for c, stack in heading.stacks.items() if any(is_compound(t) for _, t in stack)]
    labels = next((fields[n] for n in ("run", "compound", "cas") if n in fields), None)
    labels = labels or _label_column(grid, heading, across)
    down = sum(is_compound(r.cells.get(labels, "0")) for r in grid.head if r.number > heading.last)
    # The corner cell may name either direction, so the compounds themselves decide.
    runs_down = len(across) > down if across or down > 1 else "run" in fields
    if not across and (named == "runs" or (runs_down and "type" in fields and not _named(grid))):
        return None
    members = _members(grid, heading, labels, across if runs_down else [])
    if runs_down and not across and heading.columns.has(*MATRIX_QUANTITIES):
        return None
    if any(not member.quantity for member in members):
        if len(across) > 1 or (
            down > 1 and len(members) > 1 and not heading.columns.has("mdl", "role", "istd")
        ):
            raise Unreadable("matrix_quantity")
        return None
    return Matrix(heading, runs_down, labels, members) if members else None


def _named(grid: Grid) -> bool:
    return any(quantity_in(name) for name in grid.names[:1])


def _unlabelled_heading(grid: Grid) -> Heading | None:
    """With an empty corner: the row of compounds, or the row above a column of them."""
    head = grid.head
    for index, row in enumerate(head):
        count = sum(map(is_compound, row.cells.values()))
        if count > 1 and not any(map(is_figure, list(row.cells.values())[2:])):
            return heading_at(grid, index, None)
        if count and any(map(is_figure, row.cells.values())):
            wide = [i for i in range(index) if len(head[i].cells) >= len(row.cells) - 2]
            tops = [i for i in wide if not all(map(is_figure, list(head[i].cells.values())[1:]))]
            return heading_at(grid, (tops or wide)[-1], None) if wide else None
    return None


def _label_column(grid: Grid, heading: Heading, across: list[int]) -> int:
    below = [row.cells for row in grid.head if row.number > heading.last]
    named = Counter(c for cells in below for c, text in cells.items() if is_compound(text))
    if named and not across:
        return named.most_common(1)[0][0]
    return next(
        (c for c in grid.columns if not is_listed("labels", heading.text(c))), grid.columns[0]
    )


def _members(grid: Grid, heading: Heading, labels: int, compounds: list[int]) -> list[Member]:
    default = _sheet_quantity(grid, heading, labels)
    below = [row.cells for row in grid.head if row.number > heading.last]
    members = []
    for column, stack in heading.stacks.items():
        member = _member(column, stack, default) if column > labels or column in compounds else None
        if member is None or column == labels:
            continue
        texts = [cells[column] for cells in below if column in cells]
        numeric = 2 * sum(is_figure(t) or t[0].isdigit() or t[0] in "#-/—" for t in texts) >= len(
            texts
        )
        inside = bool(compounds) and compounds[0] <= column <= compounds[-1]
        if numeric or inside or any(map(is_figure, texts)):
            members.append(member)
    return members


def _member(
    column: int, stack: list[tuple[int, str]], default: tuple[str, str | None]
) -> Member | None:
    quantity, unit = default
    names = []
    for row, text in stack:
        header, field = parse_header(text), field_of(text)
        if is_compound(text):
            name, own = without_unit(text)
            names.append((row, name))
            unit = own or unit
        elif header and field in MATRIX_QUANTITIES:
            quantity, unit = field, header.unit or (default[1] if field == default[0] else None)
        elif len(stack) > 1 and is_unit(unbracket(text)):
            unit = unbracket(text)
        elif field or is_listed("labels", text) or is_listed("summaries", text):
            if row == stack[-1][0] and (not names or field not in ("run", "compound")):
                return None
        else:
            name, own = without_unit(text)
            names.append((row, name))
            unit = own or unit
    if not names:
        return None
    row, name = next((entry for entry in names if is_compound(entry[1])), names[-1])
    return Member(column, row, name, quantity, unit)


def _sheet_quantity(grid: Grid, heading: Heading, labels: int) -> tuple[str, str | None]:
    """From the sheet's name, the corner or a title. A name such as 结果 says the least."""
    titles = [" ".join(row.cells.values()) for row in grid.head if row.number < heading.first]
    titles += dict.fromkeys(
        t for stack in heading.stacks.values() for _, t in stack[:-1] if not is_compound(t)
    )
    vague = [name for name in grid.names if table_named(name)]
    names = [name for name in grid.names if name not in vague]
    corner = [text for column in grid.columns if column <= labels if (text := heading.text(column))]
    places = [*names[:1], *corner, *reversed(titles), *names[1:], *vague]
    quantity, unit = next(filter(None, map(quantity_in, places)), ("", None))
    if unit is None and quantity not in ("area", "recovery"):
        unit = next(filter(None, map(unit_in, [*corner, *reversed(titles)])), None)
    return quantity, unit
