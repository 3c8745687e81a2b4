"""Writes the simulated inputs. It is a process of its own, since a child's peak memory would
otherwise start at that of the parent which had held ten million rows.

python -m benchmark.inputs NAME FOLDER
"""

import sys
from datetime import datetime, timedelta
from pathlib import Path

import polars as pl

from simulation import archive, simulate, write_folder, write_workbook

SUBMISSIONS = 300


def _year(folder: Path) -> None:
    for number in range(SUBMISSIONS):
        start = datetime(2025, 1, 1, 8) + timedelta(days=number)
        tables = simulate(
            "hj642",
            samples=20,
            seed=number,
            start=start,
            instrument=f"GCMS-{number % 3}",
            ions=False,
        )
        write_workbook(tables, folder / f"{start:%m}" / f"{start:%d}.xlsx")


def _unbatched(folder: Path) -> None:
    """The worst case for blanks: no batch column, and every target in every blank."""
    tables = archive(1_000_000)
    blanks = tables["runs"].filter(pl.col("type").str.ends_with("_blank"))["run"].implode()
    dirty = pl.col("run").is_in(blanks) & (pl.col("result") == "ND")
    tables["results"] = tables["results"].with_columns(
        result=pl.when(dirty).then(pl.lit("15.0")).otherwise("result"),
        measured=pl.when(dirty).then(3.0).otherwise("measured"),
    )
    write_folder(tables | {"runs": tables["runs"].drop("batch")}, folder)


WRITERS = {
    "million-unbatched": _unbatched,
    "batch.xlsx": lambda path: write_workbook(simulate("hj642", samples=20, ions=False), path),
    "large.xlsx": lambda path: write_workbook(archive(100_000), path),
    "million": lambda path: write_folder(archive(1_000_000), path),
    "million-failing": lambda path: write_folder(archive(1_000_000, failing=0.1), path),
    "ten-million": lambda path: write_folder(archive(10_000_000), path),
    "year": _year,
}

if __name__ == "__main__":
    WRITERS[sys.argv[1]](Path(sys.argv[2]) / sys.argv[1])
