"""Runs the SQL. No text from a rule set or an input ever becomes part of a statement."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from threading import local
from typing import cast

import polars as pl
from duckdb import DuckDBPyConnection

from compliance.libraries.database import connect, store
from compliance.libraries.validation import load_pandera
from compliance.sequence.inputs import Inputs, frames
from compliance.standards.model import Measure, Standard

_PACKAGE = Path(__file__).parent.parent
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
# Compressed, the tables of a large batch take half the memory.
_WORKSPACE = "ATTACH ':memory:' AS workspace (COMPRESS); USE workspace"
_SESSION = "USE workspace; SET VARIABLE settings = (SELECT input_settings FROM input_settings)"

# Below this many rows, planning a query takes as long as running it. Queries then get one thread
# each and run side by side, without the optimisers that only pay on large tables.
_SMALL = 200_000
_BRIEF = """
    SET threads = 1;
    SET disabled_optimizers =
        'statistics_propagation,compressed_materialization,common_subplan,join_filter_pushdown'"""


def sql_of(*parts: str) -> str:
    return _PACKAGE.joinpath(*parts).with_suffix(".sql").read_text(encoding="utf-8")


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
        self._thread = local()
        self._ahead = 1

    def load(self, inputs: Inputs, standard: Standard) -> None:
        database = self._database.result()
        # Large queries use every core and much memory, so few are under way at a time.
        if sum(s.tables.results.height for s in inputs.submissions) < _SMALL:
            database.execute(_BRIEF)
            self._ahead = 8
        for name, frame in frames(inputs, standard).items():
            store(database, name, frame)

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
        self._run("measures/shared", "peaks", after=serving)
        beside = self._pool.submit(self._run, "measures/shared", "quality")
        self._run("measures/shared", "comparisons")
        beside.result()

    def _run(self, folder: str, *steps: str, after: Future[None] | None = None) -> None:
        if after:
            after.result()
        for step in steps:
            self._connection.execute(sql_of(folder, step))

    def store(self, **tables: pl.DataFrame) -> None:
        for name, frame in tables.items():
            store(self._connection, name, frame)

    def query(self, sql: str) -> pl.DataFrame:
        return pl.DataFrame(self._connection.sql(sql))

    def queries(self, statements: Iterable[str]) -> Iterator[pl.DataFrame]:
        """In order. DuckDB lets go of the interpreter, so it runs ahead of the caller's work."""
        waiting: deque[Future[pl.DataFrame]] = deque()
        for sql in statements:
            waiting.append(self._pool.submit(self.query, sql))
            if len(waiting) > self._ahead:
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
