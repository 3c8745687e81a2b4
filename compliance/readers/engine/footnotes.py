"""Surrogate recoveries that a form gives as a line of text, over or under its table."""

import re

import polars as pl

from compliance.readers.analytes import analyte_in, is_compound
from compliance.readers.block import Reading
from compliance.readers.engine.fit import Fit
from compliance.readers.engine.records import Records
from compliance.readers.grid import Grid, Row, address
from compliance.readers.titles import quantity_in

_SKIPPED = ("readers.row_skipped", "readers.title_skipped")
_STATED = re.compile(r"([^\s:：;；、=]+)[\s:：=为]+(\d+\.?\d*)(?![\d.]*[-~～,])\s*[%％]?")


def stated_recoveries(fit: Fit, parts: list[Records], out: Reading) -> list[Records]:
    """`替代物回收率：甲苯-d8 98%；4-溴氟苯 102%`, for a table that is one run's."""
    if "run" not in fit.binding.cells.keys() | fit.table.taken_from.keys() or not parts:
        return []
    place, labels = fit.place, fit.binding.cells.get("run", [])
    # What stands over the run's own label is the foot of the form before.
    above = [row for row in place.before if labels and row.number >= labels[0][0].row]
    found = [each for row in (*above, *place.after) for each in _in_line(row)]
    if not found or not parts[0].frame.height:
        return []
    _unlist({number for number, _, _ in found}, place.sheet.grid, out)
    schema = {"row": pl.UInt32, "compound": pl.String, "recovery": pl.String}
    stated = pl.DataFrame(found, schema, orient="row")
    run = parts[0].only("run")
    frame = stated.join(run.frame.drop("row").head(1), how="cross")
    return [Records(frame, run.columns | dict.fromkeys(("compound", "recovery"), place.left))]


def _unlist(numbers: set[int], grid: Grid, out: Reading) -> None:
    """These rows were listed as skipped before they were read here."""
    cells = {address(number, column) for number in numbers for column in grid.columns}
    own = {(grid.file, grid.sheet, cell) for cell in cells}
    out.notes[:] = [
        note
        for note in out.notes
        if (note.file, note.sheet, note.cell) not in own or note.message.key not in _SKIPPED
    ]


def _in_line(row: Row) -> list[tuple[int, str, str]]:
    line = " ".join(row.cells.values())[:400]
    if quantity_in(line) != "recovery" or is_compound(next(iter(row.cells.values()))):
        return []
    pairs = ((name.lstrip("，,"), figure) for name, figure in _STATED.findall(line))
    return [(row.number, analyte_in(n).name, figure) for n, figure in pairs if is_compound(n)]
