"""Finding a table's header, which may stand under titles and take up to three rows."""

from dataclasses import dataclass

from compliance.readers.block import TableName
from compliance.readers.grid import Grid, Row
from compliance.readers.layout.columns import Columns, assign
from compliance.readers.layout.labels import is_compound
from compliance.readers.layout.stacked import continues, meaning, names_groups, spanning
from compliance.readers.layout.words import parse_header

KEYS = ("run", "compound", "cas", "mz")
_OF_A_PEAK = ("area", "rt", "measured", "result", "recovery", "mz")


@dataclass
class Heading:
    first: int
    last: int
    stacks: dict[int, list[tuple[int, str]]]
    """The row and text of each header cell of a column, from the top."""
    columns: Columns

    def text(self, column: int) -> str:
        return " ".join(text for _, text in self.stacks.get(column, []))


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
        if below.number != rows[-1].number + 1 or not continues(below, anchor, keys):
            break
        rows.append(below)
    adjacent = index and head[index - 1].number == rows[0].number - 1
    if adjacent and names_groups(head[index - 1], anchor, keys or list(anchor)[:1]):
        rows.insert(0, head[index - 1])
    stacks: dict[int, list[tuple[int, str]]] = {}
    for row in rows:
        for column, text in spanning(grid, row, rows).items():
            if text not in (known for _, known in stacks.setdefault(column, [])):
                stacks[column].append((row.number, text))
    stacks = dict(sorted(stacks.items()))
    headers = {
        column: header
        for column, stack in stacks.items()
        if (header := meaning(stack, head[index].number))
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
