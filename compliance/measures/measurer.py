"""Runs the SQL. No text from a rule set or an input ever becomes part of a statement."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from threading import local
from typing import Any

import polars as pl

from compliance.common.database import connect, store
from compliance.measures.inputs import Inputs, frames
from compliance.standards.model import Standard

SQL = Path(__file__).parent
_SETTINGS = "SET VARIABLE settings = (SELECT input_settings FROM input_settings)"

# Below this many rows, planning a query takes as long as running it. Queries then get one thread
# each and run side by side, without the optimisers that only pay on large tables.
_SMALL = 200_000
_BRIEF: dict[str, Any] = {
    "threads": 1,
    "disabled_optimizers": "statistics_propagation,compressed_materialization,common_subplan,"
    "join_filter_pushdown",
}


def sql_of(*parts: str) -> str:
    return SQL.joinpath(*parts).with_suffix(".sql").read_text(encoding="utf-8")


class Measurer:
    """One pass over all submissions, from which each measure is a query."""

    def __init__(self, inputs: Inputs, standard: Standard) -> None:
        small = sum(s.tables.results.height for s in inputs.submissions) < _SMALL
        self._database = connect(preserve_insertion_order=False, **(_BRIEF if small else {}))
        self._thread = local()
        self._ahead = 8 if small else 1  # a large measure must not wait in memory
        self._pool = ThreadPoolExecutor(2 if small else 1, initializer=self._join)
        for name, frame in frames(inputs, standard).items():
            store(self._database, name, frame)
        self._join()

    def _join(self) -> None:
        """Each thread needs a connection of its own, and the settings are a connection's."""
        self._thread.connection = self._database.cursor()
        self._thread.connection.execute(_SETTINGS)

    def prepare(self, accepts: Callable[[pl.DataFrame], pl.Series]) -> None:
        """Build the tables that measures share.

        `accepts` says which candidate fits the standard allows: the fit that a laboratory left
        unstated depends on the limits, and every concentration depends on the fit.
        """
        self._run("macros", "sequence", "compounds", "curves", "runs")
        beside = self._pool.submit(self._run, "frequencies", "reaches")
        self._run("fit_candidates")
        candidates = self.query("FROM fit_candidates")
        self._store(judged_candidates=candidates.with_columns(accepted=accepts(candidates)))
        self._run("fits", "peaks")
        beside.result()
        beside = self._pool.submit(self._run, "expectations")
        self._run("comparisons")
        beside.result()

    def _run(self, *steps: str) -> None:
        for step in steps:
            self._thread.connection.execute(sql_of("prepare", step))

    def _store(self, **tables: pl.DataFrame) -> None:
        for name, frame in tables.items():
            store(self._thread.connection, name, frame)

    def query(self, sql: str) -> pl.DataFrame:
        return pl.DataFrame(self._thread.connection.sql(sql))

    def queries(self, statements: Iterable[str]) -> Iterator[pl.DataFrame]:
        """In order. DuckDB lets go of the interpreter, so it runs ahead of the caller's work."""
        waiting: deque[Future[pl.DataFrame]] = deque()
        for sql in statements:
            waiting.append(self._pool.submit(self.query, sql))
            if len(waiting) > self._ahead:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()

    def measures(self, names: Iterable[str]) -> Iterator[pl.DataFrame]:
        return self.queries(sql_of("sql", name) for name in names)

    def excused(self, excuse: str, **outcomes: pl.DataFrame) -> pl.DataFrame:
        """The runs, or runs and compounds, whose failures `excuse` turns into warnings."""
        self._store(**outcomes)
        return self.query(sql_of("excuses", excuse))

    def slips(self, wrong_results: pl.DataFrame) -> pl.DataFrame:
        self._store(wrong_results=wrong_results)
        return self.query(sql_of("slips"))

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)
        self._database.close()
