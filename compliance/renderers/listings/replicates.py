"""The statistics of replicates, as the table of a method's verification that a laboratory files."""

from dataclasses import replace

import polars as pl

from compliance.chemistry.rounding import to_decimals, to_figures
from compliance.renderers.listings import parts
from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.words import NOTHING, Words
from compliance.renderers.phrases import Row

KEY = "replicates"
_FIGURES = (
    "added",
    "background",
    "n",
    "mean",
    "s",
    "rsd",
    "recovery",
    "t",
    "mdl",
    "loq",
    "standard_mdl",
)
_ALWAYS = ("n", "mean", "s", "rsd", "mdl", "loq")
_WIDTHS = {"compound": 2.6, "background": 1.3, "n": 0.6}
_DECIMALS = {"n": 0, "rsd": 1, "recovery": 1, "t": 3}


def replicates(t: Words, most: int | None) -> list[Listing]:
    """A table for each study in each part, of `most` rows in all. The notes follow the last."""
    listings: list[Listing] = []
    for own in parts.each(t):
        evidence = own.assessment.evidence
        sets = evidence.replicates.with_columns(
            compound=evidence.compound("name"),
            study=pl.coalesce("study", evidence.run("run")),
            standard_mdl=pl.when(pl.col("mdl").is_not_null()).then("standard_mdl"),
        )
        if sets.height:
            shown = sets.slice(0, most)
            *first, last = (_study(own, study) for study in shown.partition_by("study"))
            total = len(last.rows) + sets.height - shown.height
            listings += [*first, replace(last, total=total, notes=_notes(own, shown))]
    return listings


def _study(t: Words, sets: pl.DataFrame) -> Listing:
    unit = t.assessment.standard.reporting_unit
    # A rule set for any analyte has no unit of its own, and each compound keeps the input's.
    names = ["compound"] if unit else ["compound", "unit"]
    figures = [name for name in _FIGURES if name in _ALWAYS or sets[name].count()]
    rows = cells(
        [*map(row.get, names), *(_figure(row, name) for name in figures)]
        for row in sets.iter_rows(named=True)
    )
    heads = [t(f"replicates_{name}") for name in (*names, *figures)]
    title = t.bracketed(t("replicates", study=sets["study"][0]), unit)
    widths = [_WIDTHS.get(name, 1) for name in (*names, *figures)]
    return Listing(KEY, title, heads, rows, widths=widths)


def _notes(t: Words, sets: pl.DataFrame) -> list[str]:
    settings = t.assessment.standard.settings
    confidence, factor = f"{settings['mdl_confidence'] / 100:g}", f"{settings['loq_factor']:g}"
    return [
        t("replicates_key", confidence=confidence, factor=factor),
        *[t("replicates_no_mdl")] * sets["mdl"].has_nulls(),
        *[t("replicates_above")] * (sets["mdl"] > sets["standard_mdl"]).any(),
    ]


def _figure(row: Row, name: str) -> Cell:
    if (value := row[name]) is None:
        return Cell(NOTHING)
    if name in _DECIMALS:
        return Cell(to_decimals(value, _DECIMALS[name]))
    if name in ("added", "standard_mdl"):
        return Cell(f"{value:.4g}" if value < 1000 else f"{value:.0f}")
    is_above = name == "mdl" and value > (row["standard_mdl"] or value)
    return Cell(to_figures(value, 3), "warning" * is_above, mark="↑" * is_above)
