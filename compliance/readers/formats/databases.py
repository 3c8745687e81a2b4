"""Parquet and DuckDB files."""

from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.frames import frame_grid
from compliance.readers.grid import Grid

_SEALED: dict[str, Any] = {
    "enable_external_access": False,
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "allow_community_extensions": False,
    "python_enable_replacements": False,
    "lock_configuration": True,
}
# Views are left out: a view is someone else's SQL.
_TABLES = """
    select schema_name, table_name from system.main.duckdb_tables()
    where not temporary order by schema_name <> 'main', schema_name, table_name
"""


def parquet_grid(data: bytes) -> Grid:
    table = pl.scan_parquet(data)
    limits.check_shape(table.select(pl.len()).collect().item(), len(table.collect_schema()))
    return frame_grid(table)


def _connect(path: Path) -> Any:
    import duckdb

    return duckdb.connect(str(path.resolve()), read_only=True, config=_SEALED)


def table_names(path: Path) -> list[str]:
    with closing(_connect(path)) as database:
        return [name for _, name in database.execute(_TABLES).fetchall()]


def duckdb_grids(path: Path, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    with closing(_connect(path)) as database:
        for schema, name in database.execute(_TABLES).fetchall():
            label = name if schema == "main" else f"{schema}.{name}"
            if wanted(label):
                quoted = ".".join('"' + part.replace('"', '""') + '"' for part in (schema, name))
                table = database.sql(f"from {quoted}")
                limits.check_shape(*table.shape)
                grid = frame_grid(pl.DataFrame(table))
                grid.sheet, grid.names = label, (name,)
                yield grid
