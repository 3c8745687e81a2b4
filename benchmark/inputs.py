"""Writes the simulated inputs. It is a process of its own, since a child's peak memory would
otherwise start at that of the parent which had held ten million rows.

python -m benchmark.inputs NAME FOLDER
"""

import io
import sys
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl
from PIL import Image
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.platypus import Flowable, PageBreak, SimpleDocTemplate, Table

from benchmark.scans import scanned_page
from simulation import archive, simulate, write_folder, write_workbook
from simulation.records import simulate_records, write_records
from simulation.site_report import write_site_report

SUBMISSIONS = 200
_STACKED_MATRICES = 2  # the seed of that layout
_FONT = "STSong-Light"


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


def _records(samples: int, path: Path) -> None:
    write_records(simulate_records(0, samples, compounds=12), _STACKED_MATRICES, path)


def _report(pages: int, path: Path) -> None:
    """A test report with a ruled table of three samples' results on each page."""
    pdfmetrics.registerFont(UnicodeCIDFont(_FONT))
    look: list[Any] = [
        ("FONT", (0, 0), (-1, -1), _FONT, 9),
        ("GRID", (0, 0), (-1, -1), 0.5, "black"),
    ]
    runs = simulate_records(0, 3 * pages, compounds=12)[0].runs
    story: list[Flowable] = []
    for first in range(0, len(runs), 3):
        rows = [
            [run.id, compound, values["result"]]
            for run in runs[first : first + 3]
            for compound, values in run.values.items()
        ]
        story += [
            Table([["样品编号", "检测项目", "检测结果(ug/kg)"], *rows], style=look),
            PageBreak(),
        ]
    SimpleDocTemplate(str(path)).build(story)


def _scans(pages: int, path: Path) -> None:
    first, *rest = (Image.open(io.BytesIO(scanned_page(1000 + page))) for page in range(pages))
    first.save(path, save_all=True, append_images=rest, resolution=200, quality=90)


WRITERS: dict[str, Callable[[Path], object]] = {
    "million-unbatched": _unbatched,
    "batch.xlsx": lambda path: write_workbook(simulate("hj642", samples=20, ions=False), path),
    "site-report.xlsx": write_site_report,
    "large.xlsx": lambda path: write_workbook(archive(100_000), path),
    "million": lambda path: write_folder(archive(1_000_000), path),
    "million-failing": lambda path: write_folder(archive(1_000_000, failing=0.1), path),
    "ten-million": lambda path: write_folder(archive(10_000_000), path),
    "year": _year,
    "records-200.xlsx": partial(_records, 200),
    "records-2000.xlsx": partial(_records, 2000),
    "scans-1.pdf": partial(_scans, 1),
    "scans-10.pdf": partial(_scans, 10),
    "report-20.pdf": partial(_report, 20),
    "report-100.pdf": partial(_report, 100),
    "report-200.pdf": partial(_report, 200),
}

if __name__ == "__main__":
    WRITERS[sys.argv[1]](Path(sys.argv[2]) / sys.argv[1])
