"""What reports need to know of the runs and peaks, once the database is closed."""

from collections.abc import Iterator
from dataclasses import dataclass, fields

import polars as pl

from compliance.measures.measurer import Measurer, sql_of

_WHOLE_TABLES = ("serves", "supersedes", "panels")


@dataclass(frozen=True)
class Evidence:
    """Each frame is the table of that name in `sequence/`, or the query in `for_reports/`."""

    runs: pl.DataFrame
    compounds: pl.DataFrame
    serves: pl.DataFrame
    supersedes: pl.DataFrame
    panels: pl.DataFrame
    peaks: pl.DataFrame
    amounts: pl.DataFrame
    points: pl.DataFrame
    models: pl.DataFrame
    istd_areas: pl.DataFrame
    replicates: pl.DataFrame

    def run(self, column: str, of: str = "run_id") -> pl.Expr:
        return pl.lit(self.runs[column]).gather(of).alias(column)

    def compound(self, column: str, of: str = "compound_id") -> pl.Expr:
        return pl.lit(self.compounds[column]).gather(of).alias(column)


def evidence_frames(measurer: Measurer) -> Iterator[pl.DataFrame]:
    """In the order of `Evidence`'s fields."""
    return measurer.queries(
        f"FROM {name}" if name in _WHOLE_TABLES else sql_of("measures/for_reports", name)
        for name in (field.name for field in fields(Evidence))
    )
