"""Run ids, so that `S1`, `s1.d` and `D:\\data\\S1.D` in different files are one run."""

import re
import unicodedata
from collections.abc import Mapping

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.text import Distinct

_DATA_FILE = re.compile(
    r"(?i)(?:^|[\\/])([^\\/]+?)(?:\.(?:d|qgd))+(?:[\\/](?:[^\\/]+\.\w{2,3})?)?$"
)
_WINDOWS_PATH = re.compile(r"(?:[A-Za-z]:|\\)\\")
_LONGEST_PATH = 500


def run_id(text: str) -> str:
    """A data file's name without its folder and its ending. Any other id stays as it is."""
    if "." in text and (data := _DATA_FILE.search(text[-_LONGEST_PATH:])):
        return data[1].rstrip()
    return text.rpartition("\\")[2] or text if _WINDOWS_PATH.match(text) else text


def folded(text: pl.Expr) -> pl.Expr:
    return text.str.normalize("NFKC").str.to_lowercase()


def positions(names: pl.Series, runs: pl.Series) -> pl.Series:
    """The position of each name in `runs`. Case is ignored where that leaves just one match."""
    places = {run: place for place, run in enumerate(runs.to_list()) if run is not None}
    exact = pl.Series("run_id", list(map(places.get, names.to_list())), pl.Int32)
    if exact.null_count() == names.null_count():
        return exact
    listed = runs.to_frame("run").with_row_index("run_id").cast({"run_id": pl.Int32})
    loosely = listed.select(run=folded(pl.col("run")), loose="run_id").unique("run", keep="none")
    found = names.to_frame("run").select(folded(pl.col("run")))
    return exact.fill_null(found.join(loosely, "run", "left", maintain_order="left")["loose"])


class RunIds:
    """The `run` column of every table, under one spelling for each run."""

    def __init__(self, frames: Mapping[TableName, pl.DataFrame]) -> None:
        self.columns = {t: Distinct(frame["run"]) for t, frame in frames.items() if "run" in frame}
        ids = {
            table: [text and run_id(text) for text in column.texts]
            for table, column in self.columns.items()
        }
        self.ids = {table: pl.Series("run", own, pl.String) for table, own in ids.items()}
        every = {run for own in ids.values() for run in own if run}
        if len({unicodedata.normalize("NFKC", run).lower() for run in every}) < len(every):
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
        """Record the run of each row, for a table that has no `run` column."""
        self.columns[table] = Distinct(runs)
        self.ids[table] = self.columns[table].written

    def of(self, table: TableName) -> pl.Series:
        return self.columns[table].spread(self.ids[table])

    def named(self, table: TableName) -> pl.Series:
        """Whether each row names a run."""
        return self.of(table).is_not_null()

    def run_ids(self, table: TableName, runs: pl.Series) -> pl.Series:
        listed = {run: position for position, run in enumerate(runs.to_list())}
        found = pl.Series(list(map(listed.get, self.ids[table].to_list())), dtype=pl.Int32)
        return self.columns[table].spread(found).alias("run_id")
