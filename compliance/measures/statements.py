"""The package's SQL files, each parsed once in a process."""

from functools import cache
from pathlib import Path
from threading import Lock

from duckdb import DuckDBPyConnection, Statement

from compliance.libraries.database import connect

_PACKAGE = Path(__file__).parent.parent
_ONE_AT_A_TIME = Lock()


@cache
def _parser() -> DuckDBPyConnection:
    return connect(threads=1)


@cache
def parsed(sql: str) -> list[Statement]:
    with _ONE_AT_A_TIME:
        return _parser().extract_statements(sql)


def sql_of(*parts: str) -> str:
    return _PACKAGE.joinpath(*parts).with_suffix(".sql").read_text(encoding="utf-8")


def parse_all() -> None:
    """For a core that would sit idle while the input is read."""
    for path in _PACKAGE.glob("*/**/*.sql"):
        parsed(path.read_text(encoding="utf-8"))
