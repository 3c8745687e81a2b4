"""The workbook that a report is added to: the user's own, or one made of the tables read."""

import hashlib
import io
import re
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl

from compliance.readers.block import TableName
from compliance.readers.grid import letters
from compliance.renderers.input_tables import as_input, write_tables
from compliance.renderers.workbook.package import Parts
from compliance.tables import Tables
from compliance.tables.definitions import TABLE_NAMES

MOST_ROWS = 250_000
_ADDRESS = ["file", "sheet", "cell"]
_KEYS = {"runs": [], "results": ["compound_id"], "tune": ["mz"], "ions": ["compound_id", "mz"]}
_KEYS |= {"curves": ["compound_id"]}


@dataclass(frozen=True)
class Origin:
    kind: str
    """`copy`, `tables`, or `none` where the tables are too large to hold."""
    data: bytes
    tables: Tables

    def locate(self, table: TableName, rows: pl.Series, field: str) -> pl.DataFrame:
        """The `sheet` and `cell` here of a field of some rows of a table."""
        if self.kind == "copy":
            return self.tables.addresses.locate(table, rows, field).select("sheet", "cell")
        columns = as_input(self.tables)[table].columns
        column = letters(columns.index(field) + 1 if field in columns else 1)
        cells = pl.format(column + "{}", pl.col("row") + 2)
        return rows.to_frame("row").select(sheet=pl.lit(table), cell=cells)

    def places(self, findings: pl.DataFrame) -> pl.DataFrame:
        """Each `finding` that has one, with its `sheet` and `cell` here."""
        found = findings.drop_nulls("table").select("finding", "sheet", "cell")
        if self.kind == "copy":
            return found
        parts = [found.clear()]
        groups = findings.drop_nulls("table").partition_by("table", "field", as_dict=True)
        for (table, field), part in groups.items() if self.kind == "tables" else ():
            rows = self._rows(table, field, part)
            parts.append(rows.select("finding").hstack(self.locate(table, rows["row"], field)))
        return pl.concat(parts)

    def _rows(self, table: TableName, field: str, findings: pl.DataFrame) -> pl.DataFrame:
        """Finds each finding's row by its address, since a curve's finding points at another
        run."""
        keys = [*_ADDRESS, *_KEYS[table]]
        rows = getattr(self.tables, table).select("run_id", *_KEYS[table]).with_row_index("row")
        rows = rows.hstack(self.tables.addresses.locate(table, rows["row"], field))
        firsts = rows.unique(keys, keep="first").select(*keys, first="row")
        return (
            findings.join(rows, [*keys, "run_id"], "left", nulls_equal=True)
            .join(firsts, keys, "left", nulls_equal=True)
            .select("finding", row=pl.coalesce("row", "first"))
            .drop_nulls()
        )


def own_workbook(tables: Tables) -> Origin | None:
    """The user's workbook, if it is the whole input and has not changed since it was judged."""
    if len(tables.inputs) != 1 or (path := tables.inputs[0].path) is None:
        return None
    try:
        with path.open("rb") as file:
            data = file.read() if file.peek(2).startswith(b"PK") else b""
    except OSError:
        return None
    if tables.inputs[0].places:  # A Word file is such a package too.
        return None
    unchanged = hashlib.sha256(data).hexdigest() == tables.inputs[0].sha256
    return Origin("copy", data, tables) if unchanged and b"[Content_Types].xml" in data else None


def tables_read(tables: Tables, placeholder: str) -> Origin:
    """A new workbook of the tables as read. If they are too large, it has only `placeholder`."""
    if sum(getattr(tables, name).height for name in TABLE_NAMES) > MOST_ROWS:
        return Origin("none", empty_workbook(placeholder), tables)
    with TemporaryDirectory() as folder:
        path = Path(folder, "tables.xlsx")
        write_tables(tables, path)
        return Origin("tables", _undated(path.read_bytes()), tables)


def empty_workbook(placeholder: str) -> bytes:
    """A workbook with one empty sheet, named `placeholder`."""
    import xlsxwriter

    empty = io.BytesIO()
    with xlsxwriter.Workbook(empty, {"in_memory": True}) as book:
        book.add_worksheet(placeholder)
    return _undated(empty.getvalue())


def _undated(data: bytes) -> bytes:
    """Removes the time of writing, so that the same input gives the same bytes."""
    parts, name = Parts(data), "docProps/core.xml"
    parts.data[name] = re.sub(rb"<dcterms:.*</dcterms:\w+>", b"", parts.data[name])
    return parts.packed()
