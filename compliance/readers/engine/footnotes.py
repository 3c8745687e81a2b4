"""Surrogate recoveries that a form gives as a line of text, over or under its table."""

import re

import polars as pl

from compliance.readers.analytes import analyte_in, is_compound
from compliance.readers.engine.fit import Fit
from compliance.readers.engine.records import Records
from compliance.readers.grid import Row
from compliance.readers.titles import quantity_in

_STATED = re.compile(r"([^\s:：;；、=]+)[\s:：=为]+(\d+\.?\d*)(?![\d.]*[-~～,])\s*[%％]?")


def stated_recoveries(fit: Fit, parts: list[Records]) -> list[Records]:
    """`替代物回收率：甲苯-d8 98%；4-溴氟苯 102%`, for a table that is one run's."""
    if "run" not in fit.binding.cells.keys() | fit.table.taken_from.keys() or not parts:
        return []
    place, labels = fit.place, fit.binding.cells.get("run", [])
    # What stands over the run's own label is the foot of the form before.
    above = [row for row in place.before if labels and row.number >= labels[0][0].row]
    found = [each for row in (*above, *place.after) for each in _in_line(row)]
    if not found or not parts[0].frame.height:
        return []
    schema = {"row": pl.UInt32, "compound": pl.String, "recovery": pl.String}
    stated = pl.DataFrame(found, schema, orient="row")
    run = parts[0].only("run")
    frame = stated.join(run.frame.drop("row").head(1), how="cross")
    return [Records(frame, run.columns | dict.fromkeys(("compound", "recovery"), place.left))]


def _in_line(row: Row) -> list[tuple[int, str, str]]:
    line = " ".join(row.cells.values())[:400]
    if quantity_in(line) != "recovery" or is_compound(next(iter(row.cells.values()))):
        return []
    pairs = ((name.lstrip("，,"), figure) for name, figure in _STATED.findall(line))
    return [(row.number, analyte_in(n).name, figure) for n, figure in pairs if is_compound(n)]
