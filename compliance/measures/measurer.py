"""Runs the SQL. No text from a rule set or an input ever becomes part of a statement."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from itertools import islice
from pathlib import Path
from threading import Thread, local
from typing import cast

import polars as pl
from duckdb import DuckDBPyConnection, Statement

from compliance.libraries.database import connect, fetch, fetch_few, store
from compliance.measures.input_size import InputSize
from compliance.sequence.as_written import written_tables
from compliance.sequence.inputs import Inputs, frames
from compliance.standards.model import ANY, Measure, Standard

_PACKAGE = Path(__file__).parent.parent
_PARSED: dict[str, list[Statement]] = {}


@cache
def sql_of(*parts: str) -> str:
    return _PACKAGE.joinpath(*parts).with_suffix(".sql").read_text(encoding="utf-8")


def _parsed(sql: str, connection: DuckDBPyConnection) -> list[Statement]:
    """The statements in `sql`, parsed once. Any connection can run them, even a later one."""
    if sql not in _PARSED:
        _PARSED[sql] = connection.extract_statements(sql)
    return _PARSED[sql]


def _files(folder: str, names: str) -> list[str]:
    return [sql_of(folder, name) for name in names.split()]


_CURVES = _files(
    "sequence", "injections sittings compounds standards points readings models curves"
)
_RUNS = _files("sequence", "runs results")
_WHO_SERVES_WHOM = _files("sequence", "batches serves counts redone")
_SHARED = _files("measures/shared", "candidates fits peaks comparisons quality carried_over")
_WORKSPACE = """
    ATTACH ':memory:' AS workspace (COMPRESS); USE workspace; SET checkpoint_threshold = '1 TB'"""
_SESSION = "USE workspace; SET VARIABLE settings = (SELECT input_settings FROM input_settings)"


def _start() -> DuckDBPyConnection:
    database = connect(setup=_WORKSPACE, preserve_insertion_order=False)
    for statement in _parsed(sql_of("sequence", "macros"), database):
        database.execute(statement)
    for sql in (*_CURVES, *_RUNS, *_WHO_SERVES_WHOM, *_SHARED):
        _parsed(sql, database)
    return database


class Measurer:
    """One pass over all submissions, from which each measure is a query.

    DuckDB starts in the background, so a measurer made before the files are read costs no time.
    """

    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(2)
        self._database = self._pool.submit(_start)
        self._thread = local()
        self._size = InputSize()
        self._own_ranges: list[str] = []

    def load(self, inputs: Inputs, standard: Standard, *, own_ranges: bool) -> None:
        """With `own_ranges`, `prepare` also builds the table of that name."""
        database, given = self._database.result(), frames(inputs, standard)
        if own_ranges:
            given |= written_tables(inputs, every_figure=standard.medium == ANY)
            self._own_ranges = [sql_of("measures/shared", "own_ranges")]
        self._size = InputSize(sum(frame.height for frame in given.values()))
        self._size.set_up(database)
        store(database, "input_settings", given.pop("input_settings"))
        for stored in [self._pool.submit(self.store, **{name: given[name]}) for name in given]:
            stored.result()
        self._compress()

    def _compress(self) -> None:
        """Compress the tables of a huge input. No query may be running meanwhile."""
        if self._size.is_huge:
            self._connection.execute("CHECKPOINT workspace")

    @property
    def _connection(self) -> DuckDBPyConnection:
        """Each thread needs a connection of its own, and the settings are a connection's."""
        if not hasattr(self._thread, "connection"):
            self._thread.connection = self._database.result().cursor()
            self._thread.connection.execute(_SESSION)
        return cast(DuckDBPyConnection, self._thread.connection)

    def prepare(self, refuses: Callable[[pl.DataFrame], pl.DataFrame]) -> None:
        """Build the sequence's model, and the tables that measures share.

        `refuses` names the candidate fits that the standard does not allow: the fit that a
        laboratory left unstated depends on the limits, and every concentration depends on the fit.
        """
        candidates, fits, peaks, comparisons, quality, carried_over = _SHARED
        curves = self._begin(*_CURVES)
        runs, fitting = self._begin(*_RUNS, after=curves), self._begin(candidates, after=curves)
        serving = self._begin(*_WHO_SERVES_WHOM, after=runs)
        ranging = self._begin(*self._own_ranges, after=runs)
        fitting.result()
        offered = self.query(sql_of("measures/shared", "candidates_to_judge"))
        self.store(refused_candidates=refuses(offered))
        self._run(fits, after=serving if self._size.is_huge else None)
        ranging.result()
        self._compress()
        self._run(peaks, after=runs)
        beside = self._begin(quality, after=serving)
        self._run(comparisons)
        self._run(carried_over, after=serving)
        beside.result()
        self._compress()

    def second_failures(self, failed_checks: pl.DataFrame) -> pl.DataFrame:
        """The checks that failed twice in a row. This changes `serves` and `redone` for them."""
        self.store(failed_checks=failed_checks)
        self._run(sql_of("sequence", "second_failures"))
        return self.query("SELECT run_id FROM second_failures")

    def _begin(self, *files: str, after: Future[None] | None = None) -> Future[None]:
        return self._pool.submit(self._run, *files, after=after)

    def _run(self, *files: str, after: Future[None] | None = None) -> None:
        if after:
            after.result()
        for sql in files:
            for statement in _parsed(sql, self._connection):
                self._connection.execute(statement)

    def store(self, **tables: pl.DataFrame) -> None:
        for name, frame in tables.items():
            store(self._connection, name, frame)

    def query(self, sql: str) -> pl.DataFrame:
        (statement,) = _parsed(sql, self._connection)
        return (fetch_few if self._size.is_small else fetch)(self._connection, statement)

    def queries(self, statements: Iterable[str]) -> Iterator[pl.DataFrame]:
        """The queries' results, in order. DuckDB runs the next ones while the caller works."""
        rest, begin = iter(statements), self._pool.submit
        waiting = deque(begin(self.query, sql) for sql in islice(rest, self._size.ahead))

        def in_order() -> Iterator[pl.DataFrame]:
            for sql in rest:
                waiting.append(begin(self.query, sql))
                yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()

        return in_order()

    def measures(self, measures: Iterable[Measure]) -> Iterator[pl.DataFrame]:
        return self.queries(
            sql_of("measures", measure.subject, measure.name) for measure in measures
        )

    def excused(self, excuse: str) -> pl.DataFrame:
        return self.query(sql_of("measures/excuses", excuse))

    def slips(self, wrong_results: pl.DataFrame) -> pl.DataFrame:
        self.store(wrong_results=wrong_results)
        return self.query(sql_of("measures/results", "slips"))

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)
        if not self._database.cancelled() and not self._database.exception():
            # This is no daemon thread, since stopping one inside DuckDB aborts the process.
            closing = Thread(target=lambda: self._database.result().close(), daemon=False)
            closing.start()
            if not self._size.is_small:  # The report needs the memory.
                closing.join()
