"""Runs the SQL. No text from a rule set or an input ever becomes part of a statement."""

from collections.abc import Callable
from pathlib import Path

import polars as pl

from compliance.common.database import connect, store
from compliance.measures.inputs import Inputs, frames
from compliance.standards.model import Standard

SQL = Path(__file__).parent
_BEFORE_FITS = ("macros", "sequence", "compounds", "curves", "runs", "frequencies", "reaches")
_AFTER_FITS = ("fits", "peaks", "expectations", "comparisons")


def _text(*parts: str) -> str:
    return SQL.joinpath(*parts).with_suffix(".sql").read_text(encoding="utf-8")


class Measurer:
    """One pass over all submissions, from which each measure is a query.

    `accepts` says which candidate fits the standard allows: the fit that a laboratory left
    unstated depends on the limits, and every concentration depends on the fit.
    """

    def __init__(
        self, inputs: Inputs, standard: Standard, accepts: Callable[[pl.DataFrame], pl.Series]
    ) -> None:
        self._connection = connect(preserve_insertion_order=False)
        for name, frame in frames(inputs, standard).items():
            store(self._connection, name, frame)
        self._prepare(*_BEFORE_FITS, "fit_candidates")
        candidates = self.query("FROM fit_candidates")
        judged = candidates.with_columns(accepted=accepts(candidates))
        store(self._connection, "judged_candidates", judged)
        self._prepare(*_AFTER_FITS)

    def _prepare(self, *steps: str) -> None:
        for step in steps:
            self._connection.execute(_text("prepare", step))

    def query(self, sql: str) -> pl.DataFrame:
        return pl.DataFrame(self._connection.sql(sql))

    def measure(self, name: str) -> pl.DataFrame:
        return self.query(_text("sql", name))

    def excused(self, excuse: str, **outcomes: pl.DataFrame) -> pl.DataFrame:
        """The runs, or runs and compounds, whose failures `excuse` turns into warnings."""
        for name, frame in outcomes.items():
            store(self._connection, name, frame)
        return self.query(_text("excuses", excuse))

    def slips(self, wrong_results: pl.DataFrame) -> pl.DataFrame:
        store(self._connection, "wrong_results", wrong_results)
        return self.query(_text("slips"))

    def close(self) -> None:
        self._connection.close()
