"""Run ids, so that `S1`, `s1.d` and `D:\\data\\S1.D` in different files are one run."""

from collections.abc import Mapping

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.text import Distinct

_DATA_FILE = r"(?i)^(?:.*[\\/])?([^\\/]+?)\s*(?:\.(?:d|qgd))+(?:[\\/](?:[^\\/]+\.\w{2,3})?)?$"
_WINDOWS_PATH = r"^(?:[A-Za-z]:|\\)\\(?:.*\\)?([^\\]+)$"


def run_id(text: pl.Expr) -> pl.Expr:
    return text.str.replace(_DATA_FILE, "${1}").str.replace(_WINDOWS_PATH, "${1}")


def folded(text: pl.Expr) -> pl.Expr:
    return text.str.normalize("NFKC").str.to_lowercase()


def positions(names: pl.Series, runs: pl.Series) -> pl.Series:
    """Where each of `names` stands in `runs`: exactly, else the only one in another case."""
    listed = runs.to_frame("run").with_row_index("run_id").cast({"run_id": pl.Int32})
    found = names.to_frame("run").join(listed, on="run", how="left", maintain_order="left")
    if found["run_id"].null_count() == names.null_count():
        return found["run_id"]
    loosely = listed.select(run=folded(pl.col("run")), loose="run_id").unique("run", keep="none")
    found = found.with_columns(folded(pl.col("run")))
    found = found.join(loosely, on="run", how="left", maintain_order="left")
    return found["run_id"].fill_null(found["loose"])


class RunIds:
    """The `run` column of every table, under one spelling for each run."""

    def __init__(self, frames: Mapping[TableName, pl.DataFrame]) -> None:
        self.columns = {t: Distinct(frame["run"]) for t, frame in frames.items() if "run" in frame}
        self.ids = {
            table: pl.select(run_id(pl.lit(column.values))).to_series().alias("run")
            for table, column in self.columns.items()
        }
        if self.ids:
            every = pl.concat(self.ids.values()).drop_nulls().unique().to_frame()
            if every.select(folded(pl.col("run")).n_unique()).item() < every.height:
                self._join_cases(frames)

    def _join_cases(self, frames: Mapping[TableName, pl.DataFrame]) -> None:
        """Ids that differ only in case are one run, unless some table uses both."""
        used = pl.concat(
            frames[table].select("block", self.of(table)).drop_nulls().unique(maintain_order=True)
            for table in self.ids
        ).with_columns(key=folded(pl.col("run")))
        spelling = (
            used.with_columns(twice=pl.len().over("block", "key") > 1)
            .filter(~pl.col("twice").any().over("key"))
            .select("run", first=pl.col("run").first().over("key"))
            .unique("run")
        )
        self.ids = {
            t: ids.replace(spelling["run"], spelling["first"]) for t, ids in self.ids.items()
        }

    def add(self, table: TableName, runs: pl.Series) -> None:
        """The run of each row of a table that has no such column."""
        self.columns[table] = Distinct(runs)
        self.ids[table] = self.columns[table].written

    def of(self, table: TableName) -> pl.Series:
        return self.columns[table].spread(self.ids[table])

    def named(self, table: TableName) -> pl.Series:
        """Whether each row names a run."""
        return self.columns[table].spread(self.ids[table].is_not_null()).fill_null(False)

    def run_ids(self, table: TableName, runs: pl.Series) -> pl.Series:
        listed = runs.to_frame("run").with_row_index("run_id").cast({"run_id": pl.Int32})
        found = self.ids[table].to_frame().join(listed, on="run", how="left", maintain_order="left")
        return self.columns[table].spread(found["run_id"]).alias("run_id")
