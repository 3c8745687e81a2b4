"""Parquet and DuckDB files."""

from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.frames import frame_grid
from compliance.readers.grid import Grid

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

# Views are left out, since reading one would run SQL from the input.
_TABLES = """
    select schema_name, table_name from system.main.duckdb_tables()
    where not temporary order by schema_name <> 'main', schema_name, table_name
"""
# A TIMESTAMPTZ is an instant with no zone of its own, which DuckDB shows in the machine's.
_IN_UTC = pl.selectors.datetime(time_zone="*").dt.convert_time_zone("UTC")


def parquet_grid(data: bytes) -> Grid:
    table = pl.scan_parquet(data)
    limits.check_shape(table.select(pl.len()).collect().item(), len(table.collect_schema()))
    return frame_grid(table)


def _opened(path: Path) -> "closing[DuckDBPyConnection]":
    from compliance.libraries.database import open_input  # DuckDB is loaded only if needed.

    return closing(open_input(path))


def table_names(path: Path) -> list[str]:
    with _opened(path) as database:
        return [name for _, name in database.execute(_TABLES).fetchall()]


def duckdb_grids(path: Path, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    with _opened(path) as database:
        for schema, name in database.execute(_TABLES).fetchall():
            label = name if schema == "main" else f"{schema}.{name}"
            if wanted(label):
                quoted = ".".join('"' + part.replace('"', '""') + '"' for part in (schema, name))
                table = database.sql(f"from {quoted}")
                limits.check_shape(*table.shape)
                grid = frame_grid(pl.DataFrame(table).with_columns(_IN_UTC))
                grid.sheet, grid.names = label, (name,)
                yield grid
