"""Which of a submission's figures were read from a scan."""

from collections import Counter
from dataclasses import dataclass

import polars as pl

from compliance.common.places import is_scan
from compliance.readers.scans.typed_values import TypedValue
from compliance.tables import Tables


@dataclass(frozen=True)
class ScannedPage:
    file: str
    sheet: str
    """`page 3`, or `picture 2` in a Word file."""
    cells: int
    runs: list[str]
    """The runs that have results on this page."""
    typed: list[TypedValue]


def scanned_pages(tables: Tables) -> list[ScannedPage]:
    cells = Counter(
        (file.name, _page(sheet))
        for file in tables.inputs
        for (sheet, _), region in file.regions.items()
        if region.is_scanned
    )
    runs: dict[tuple[str, str], dict[str, None]] = {page: {} for page in cells}
    for part in tables.parts if cells else ():
        if not (count := part.results.height):
            continue
        places = part.addresses.locate("results", pl.int_range(count, eager=True), "result")
        names = part.runs["run"].gather(part.results["run_id"])
        for file, sheet, run in zip(places["file"], places["sheet"], names, strict=True):
            if is_scan(sheet):
                runs.get((file, _page(sheet)), {})[run] = None
    typed = [each for file in tables.inputs for each in file.typed]
    return [
        ScannedPage(
            *page, count, list(runs[page]), [t for t in typed if (t.file, _page(t.sheet)) == page]
        )
        for page, count in cells.items()
    ]


def _page(sheet: str | None) -> str:
    """`page 3` of `page 3, table 2, scan`."""
    return str(sheet).partition(",")[0]
