"""Finding a sheet's headers: by a label that names the rows, or by a stretch of compounds."""

from itertools import pairwise

from compliance.readers.analytes import is_analyte
from compliance.readers.block import TableName
from compliance.readers.engine.heading import Heading
from compliance.readers.engine.lines import is_data, is_text
from compliance.readers.grid import Row
from compliance.readers.recognition.bands import heading_at
from compliance.readers.recognition.meanings import KEYS, Columns, row_columns
from compliance.readers.sheet import Cell, Sheet, is_value
from compliance.readers.titles import ID, split_labels
from compliance.readers.vocabulary import table_named, type_of

_LOOK_AHEAD = 30


def named_table(sheet: Sheet) -> TableName | None:
    return next(filter(None, map(table_named, sheet.grid.names)), None)


def find_headings(sheet: Sheet) -> list[Heading]:
    found: list[Heading] = []
    named, is_sure, has_data, has_rows = named_table(sheet), False, False, False
    for index, row in enumerate(sheet.rows):
        if found and row.number <= found[-1].last:
            continue
        previous = sheet.rows[index - 1]
        is_fresh = not has_data or previous.number + 1 < row.number or is_text(previous, sheet)
        if not is_fresh and not sheet.is_label(next(iter(row.cells.values()))):
            continue
        columns, is_certain = _anchors(sheet, index, named, is_fresh, is_first=not found)
        if not columns:
            has_data |= bool(found) and is_data(row, sheet)
            has_rows |= not is_text(row, sheet)
            continue
        anchors = [Cell(row.cells.get(column, ""), row.number, column) for column in columns]
        if found and not has_data and not is_certain and _goes_on(found[-1], anchors[0], is_sure):
            if sheet.field(anchors[0].text) == "run" and columns[0] == found[-1].column:
                found[-1].rows = sheet.between(found[-1].first, row.number)
            continue
        first = heading_at(sheet, anchors[0])
        # What looked like a header and has no rows was a form's labels, or this header's top.
        is_kept = has_data or (is_sure and has_rows) or (found and _is_apart(found[-1], row))
        latest = found[-1].last if found else 0
        while found and (
            found[-1].last >= first.first or (found[-1].last == latest and not is_kept)
        ):
            found.pop()
        found += [first, *(Heading(sheet, anchor, first.rows) for anchor in anchors[1:])]
        is_sure, has_data, has_rows = is_certain, False, False
    return found


def _goes_on(heading: Heading, anchor: Cell, is_sure: bool) -> bool:
    """Whether a doubtful row right under a header is that table's own."""
    sheet = heading.sheet
    if anchor.row > heading.last + len(sheet.between(heading.last + 1, anchor.row)):
        return False
    if sheet.field(anchor.text) not in KEYS or (is_sure and anchor.column != heading.column):
        return is_sure or heading.last + 1 == anchor.row or _has_names_across(heading)
    is_of_runs = sheet.field(anchor.text) == "run" and anchor.column == heading.column
    has_compounds = sheet.field(heading.anchor.text) == "compound"
    return is_of_runs and has_compounds and not _is_across(sheet, sheet.index(anchor.row))


def _has_names_across(heading: Heading) -> bool:
    """As a row of runs has, and a form's row of labels and values has not."""
    sheet = heading.sheet
    cells = sheet.rows[sheet.index(heading.anchor.row)].cells
    later = [text for column, text in cells.items() if column > heading.column]
    return any(sheet.is_name(one) and sheet.is_name(other) for one, other in pairwise(later))


def _is_apart(heading: Heading, row: Row) -> bool:
    """A sample sheet on its side has labels where other tables have data."""
    rows = heading.sheet.between(heading.last, row.number)
    return _has_names_across(heading) and 2 < len(rows) <= row.number - heading.last


def _anchors(
    sheet: Sheet, index: int, named: TableName | None, is_fresh: bool, is_first: bool
) -> tuple[list[int], bool]:
    """The column that names the rows of each table headed here, and whether that is certain."""
    cells = sheet.rows[index].cells
    first, *others = cells.values()
    if others and sheet.field(first) in ("type", "qc_type") and all(map(type_of, others)):
        return [], False  # a row of types, though 样品 is also a label
    columns = row_columns(sheet, cells, named)
    if not columns.has(*KEYS):
        scope: TableName | None = "tune" if columns.has("abundance") else None
        columns = row_columns(sheet, cells, scope) if scope or named else columns
    keys = [columns.fields[name] for name in KEYS if name in columns.fields]
    if analytes := [column for column, text in cells.items() if is_analyte(text)]:
        if not _is_across(sheet, index):
            return [], False
        return _corners(sheet, index, columns, analytes[0]), True
    labels = len(columns.fields) + len(columns.repeats)
    known = sum(sheet.is_label(text) for text in cells.values())
    is_certain = labels >= 2 and known > 0.6 * len(cells)
    if keys and (is_certain or (is_fresh and _may_head(sheet, cells, keys[0], is_first))):
        column = _over_compounds(sheet, index) if not columns.names_compounds else None
        if column and not is_certain and not sheet.is_label(cells.get(column, "")):
            column = None
        return _panels(sheet, cells, columns, column if column in keys else keys[0]), is_certain
    if is_fresh and (column := _over_compounds(sheet, index, is_first)):
        return [column], is_certain
    has_levels = columns.has("level", "nominal") or bool(columns.guessed)
    is_curve = (
        has_levels
        and columns.has("area", "rrf", "measured")
        and columns.fields.keys() != {"measured"}
    )
    return ([min(columns.fields.values())], True) if is_certain and is_curve else ([], False)


def _corners(sheet: Sheet, index: int, columns: Columns, first: int) -> list[int]:
    """Of a table with compounds across, after any other that has them down on its left."""
    corner = columns.fields.get("run") or columns.fields.get("compound", 0)
    corner = corner if 0 < corner < first else _stub(sheet, index, first)
    down = columns.fields.get("compound", corner)
    below = (row.cells.get(down, "") for row in sheet.rows[index + 1 : index + 4])
    return [down, corner] if down < corner and any(map(is_analyte, below)) else [corner]


def _may_head(sheet: Sheet, cells: dict[int, str], key: int, is_first: bool) -> bool:
    first = next(iter(cells.values()))
    if (not sheet.is_label(first) and (ID.fullmatch(first) or not is_first)) or split_labels(
        cells[key]
    )[1]:
        return False
    return len(cells) > 1 or len(sheet.grid.columns) == 1 or sheet.field(first) == "compound"


def _is_across(sheet: Sheet, index: int) -> bool:
    """Whether the row's compounds have their numbers under them."""
    cells, below = sheet.rows[index].cells, sheet.rows[index + 1 : index + 8]
    analytes = [column for column, text in cells.items() if is_analyte(text)]
    if not analytes or not below or any(is_value(cells.get(c + 1, "")) for c in analytes):
        return False
    fields = [sheet.field(text) for text in cells.values()]
    if len(analytes) == 1 and "run" not in fields:
        return False
    for row in below:
        texts = [row.cells[column] for column in analytes if column in row.cells]
        if any(map(is_value, texts)):
            return True
        is_header = any(sheet.field(text) in KEYS for text in list(row.cells.values())[:3])
        if any(map(is_analyte, texts)) or (is_header and any(map(sheet.is_label, texts))):
            return False
    return False


def _stub(sheet: Sheet, index: int, before: int) -> int:
    """The column that names the rows, where the corner does not say."""
    row = sheet.rows[index]
    free = (
        c for c in sheet.grid.columns if c < before and not sheet.is_label(row.cells.get(c, ""))
    )
    return next(free, max(before - 1, 1))


def _over_compounds(sheet: Sheet, index: int, is_first: bool = False) -> int | None:
    """The column of the compounds whose numbers this row heads."""
    cells = sheet.rows[index].cells
    figures = sum(map(is_value, cells.values()))
    if figures and not (is_first and figures == len(cells) > 1):
        return None
    if any(split_labels(text)[1] for text in cells.values()):
        return None
    for row in sheet.rows[index + 1 : index + _LOOK_AHEAD]:
        values = [column for column, text in row.cells.items() if is_value(text)]
        named = next((c for c, text in list(row.cells.items())[:4] if is_analyte(text)), None)
        if named and (values := [column for column in values if column > named]):
            return named if 2 * len(cells.keys() & values) >= len(values) else None
        if not values:
            return None
    return None


def _panels(sheet: Sheet, cells: dict[int, str], columns: Columns, key: int) -> list[int]:
    """Tables stand side by side where the key's label comes again, or after an empty column."""
    anchors = [key]
    for column, text in cells.items():
        if column < anchors[-1] + 2 or key not in cells:
            continue
        is_apart = any(between not in cells for between in range(anchors[-1], column))
        field = sheet.field(text)
        is_again = field in KEYS and (columns.fields.get(field, column) < column or field == "mz")
        if text == cells[key] or (is_apart and is_again and not _is_merged(sheet, cells, column)):
            anchors.append(column)
    return anchors


def _is_merged(sheet: Sheet, cells: dict[int, str], column: int) -> bool:
    """Whether the empty header cells to the left are only the width of a group's name."""
    start = max(each for each in range(column + 1) if each not in cells)
    return start in sheet.grid.columns
