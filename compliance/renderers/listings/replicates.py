"""The statistics of replicates, as the table of a method's verification that a laboratory files."""

import polars as pl

from compliance.chemistry.rounding import to_decimals, to_figures
from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.words import NOTHING, Words
from compliance.renderers.phrases import Row

KEY = "replicates"
_FIGURES = ("added", "background", "n", "mean", "s", "rsd", "recovery", "t", "mdl", "loq")
_ALWAYS = ("n", "mean", "s", "rsd", "mdl", "loq")
_DECIMALS = {"n": 0, "rsd": 1, "recovery": 1, "t": 3}


def replicates(t: Words, most: int | None) -> Listing:
    """One row for each compound and level. With several studies, the first column names each."""
    standard, evidence = t.assessment.standard, t.assessment.evidence
    sets = evidence.replicates.with_columns(
        compound=evidence.compound("name"),
        study=pl.coalesce("study", evidence.run("run")),
        standard_mdl=pl.when(pl.col("mdl").is_not_null()).then("standard_mdl"),
    )
    figures = [
        name for name in (*_FIGURES, "standard_mdl") if name in _ALWAYS or sets[name].count()
    ]
    names = ["study", "compound"] if sets["study"].n_unique() > 1 else ["compound"]
    # A rule set for any analyte has no unit of its own, and each compound keeps the input's.
    names += ["unit"] * (not standard.reporting_unit)
    rows = cells(
        [*map(row.get, names), *(_figure(row, name) for name in figures)]
        for row in sets.slice(0, most).iter_rows(named=True)
    )
    settings = {
        "confidence": f"{standard.settings['mdl_confidence'] / 100:g}",
        "factor": f"{standard.settings['loq_factor']:g}",
    }
    notes = [t("replicates_key", **settings)]
    notes += [t("replicates_no_mdl")] * sets["mdl"].has_nulls()
    notes += [t("replicates_above")] * any(cell.mark for row in rows for cell in row)
    heads = [t(f"replicates_{name}") for name in (*names, *figures)]
    once = [0] if "study" in names else []
    title = t.bracketed(t("replicates"), standard.reporting_unit)
    return Listing(KEY, title, heads, rows, sets.height, notes, said_once=once)


def _figure(row: Row, name: str) -> Cell:
    if (value := row[name]) is None:
        return Cell(NOTHING)
    if name in _DECIMALS:
        return Cell(to_decimals(value, _DECIMALS[name]))
    if name in ("added", "standard_mdl"):
        return Cell(f"{value:.4g}" if value < 1000 else f"{value:.0f}")
    is_above = name == "mdl" and value > (row["standard_mdl"] or value)
    return Cell(to_figures(value, 3), "warning" * is_above, mark="↑" * is_above)
