"""Runs the SQL. No text from a rule set or an input ever becomes part of a statement."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from threading import local
from typing import cast

import polars as pl
from duckdb import DuckDBPyConnection

from compliance.libraries.database import connect, store
from compliance.libraries.validation import load_pandera
from compliance.measures.statements import parse_all, parsed, sql_of
from compliance.sequence.inputs import Inputs, frames
from compliance.standards.model import Measure, Standard

_UP_TO_THE_RUNS = (
    "injections",
    "compounds",
    "standards",
    "points",
    "readings",
    "models",
    "curves",
    "runs",
)
_WHO_SERVES_WHOM = ("batches", "serves", "counts", "results")
_WORKSPACE = """
    ATTACH ':memory:' AS workspace (COMPRESS); USE workspace; SET checkpoint_threshold = '1 TB'"""
_SESSION = "USE workspace; SET VARIABLE settings = (SELECT input_settings FROM input_settings)"

# Below this many rows, planning a query takes as long as running it. Queries then get one thread
# each and run side by side, without the optimisers that only pay on large tables.
_SMALL = 200_000
# From this many, the time that it takes to compress the tables is worth the memory.
_HUGE = 2_000_000
_BRIEF = """
    SET threads = 1;
    SET disabled_optimizers = 'statistics_propagation, compressed_materialization, common_subplan,
        join_filter_pushdown, common_subexpressions, projection_pullup, duplicate_groups,
        self_join_aggregate, outer_join_simplification, aggregate_reuse, join_elimination'"""


def _start() -> DuckDBPyConnection:
    database = connect(setup=_WORKSPACE, preserve_insertion_order=False)
    database.execute(sql_of("sequence", "macros"))
    return database


class Measurer:
    """One pass over all submissions, from which each measure is a query.

    DuckDB starts in the background, so a measurer made before the files are read costs no time.
    """

    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(2)
        self._database = self._pool.submit(_start)
        self._pool.submit(parse_all)
        self._thread = local()
        self._rows = 0

    def load(self, inputs: Inputs, standard: Standard) -> None:
        database = self._database.result()
        self._rows = sum(s.tables.results.height for s in inputs.submissions)
        if self._rows < _SMALL:
            database.execute(_BRIEF)
        elif self._rows >= _HUGE:
            database.execute("SET allocator_bulk_deallocation_flush_threshold = '32 MB'")
        for name, frame in frames(inputs, standard).items():
            store(database, name, frame)
        self._compress()

    def _compress(self) -> None:
        """No query may be under way."""
        if self._rows >= _HUGE:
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
        curves = self._pool.submit(self._run, "sequence", *_UP_TO_THE_RUNS)
        serving = self._pool.submit(self._run, "sequence", *_WHO_SERVES_WHOM, after=curves)
        fitting = self._pool.submit(self._run, "measures/shared", "candidates", after=curves)
        load_pandera()
        fitting.result()
        candidates = self.query(sql_of("measures/shared", "candidates_to_judge"))
        self.store(refused_candidates=refuses(candidates))
        self._run("measures/shared", "fits")
        serving.result()
        self._compress()
        self._run("measures/shared", "peaks")
        beside = self._pool.submit(self._run, "measures/shared", "quality")
        self._run("measures/shared", "comparisons")
        beside.result()
        self._compress()

    def _run(self, folder: str, *steps: str, after: Future[None] | None = None) -> None:
        if after:
            after.result()
        for step in steps:
            for statement in parsed(sql_of(folder, step)):
                self._connection.execute(statement)

    def store(self, **tables: pl.DataFrame) -> None:
        for name, frame in tables.items():
            store(self._connection, name, frame)

    def query(self, sql: str) -> pl.DataFrame:
        (statement,) = parsed(sql)
        return pl.DataFrame(self._connection.sql(statement))

    def queries(self, statements: Iterable[str]) -> Iterator[pl.DataFrame]:
        """In order. DuckDB lets go of the interpreter, so it runs ahead of the caller's work."""
        waiting: deque[Future[pl.DataFrame]] = deque()
        # Large queries use every core and much memory, so few are under way at a time.
        ahead = 8 if self._rows < _SMALL else 1 if self._rows < _HUGE else 0
        for sql in statements:
            waiting.append(self._pool.submit(self.query, sql))
            if len(waiting) > ahead:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()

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
            self._database.result().close()
