"""The QC summary tables."""

import polars as pl

from compliance.renderers.listings.listing import Cell, Listing, Value, Words
from compliance.renderers.phrases import Row, clause_text, observed_title
from compliance.report.assessment import Assessment
from compliance.report.qc_summary import FAMILIES, qc_by_compound, qc_rows, qc_summary
from compliance.standards import catalog

_COLUMN = ["family", "measure", "quantity", "unit"]
_COMPOUNDS = 300


def quality_tables(assessment: Assessment) -> list[Listing]:
    """One for each kind of QC that the input has, and last the figures of each compound."""
    t, rows = Words(assessment.lang), qc_rows(assessment.judged)
    lines = qc_summary(rows)
    heads = t.heads("check", "runs", "values", "range", "limit", "passed", "rate")
    tables = [
        Listing(
            t(f"workbook.qc_{family}"),
            heads,
            (_line(row, assessment) for row in lines.filter(family=family).iter_rows(named=True)),
        )
        for family in FAMILIES
    ]
    return [table for table in (*tables, _by_compound(qc_by_compound(rows), t)) if table]


def _line(row: Row, assessment: Assessment) -> list[Value]:
    t = Words(assessment.lang)
    rule = assessment.standard.rules.get(row["rule"])
    title = rule.title[t.lang] if rule else observed_title(row["measure"], t.lang)
    if which := row["compound"] or (row["type"] and t(f"workbook.type_{row['type']}")):
        title = t("common.bracketed", text=title, detail=which)
    details = [t("terminal.observed")]
    if rule:
        details = [rule.measure.names[row["quantity"]][t.lang], clause_text(rule.clause, t.lang)]
    unit = f" {row['unit']}" if row["unit"] else ""
    missing = f"{t('renderers.not_evaluated')} {row['unevaluated']}" if row["unevaluated"] else ""
    tone = "fail" if row["passed"] < row["judged"] else "not_evaluated" if missing else "pass"
    return [
        Cell(title, detail=t("common.comma").join(details)),
        # A curve or a set of replicates is filed under its first run.
        row["runs"],
        Cell(row["values"], detail=missing),
        row["range"] + unit if row["range"] else "–",
        row["limit"] + unit if row["limit"] else "–",
        row["passed"] if row["judged"] else "–",
        Cell(f"{row['rate']:g} %", tone) if row["judged"] else "–",
    ]


def _by_compound(figures: pl.DataFrame, t: Words) -> Listing:
    columns = figures.select(_COLUMN).unique(maintain_order=True).rows()
    found = {(row["compound"], *map(row.get, _COLUMN)): row for row in figures.to_dicts()}
    names = figures.sort("compound_id")["compound"].unique(maintain_order=True)

    def head(family: str, measure: str, quantity: str | None, unit: str | None) -> str:
        text = t(f"workbook.column_{family if measure == 'qc_recovery' else measure}")
        if family == "calibration" and quantity:
            text += f" {catalog.measures()[measure].names[quantity][t.lang]}"
        return t("common.bracketed", text=text, detail=unit) if unit else text

    def cell(row: Row | None) -> Cell:
        if row is None:
            return Cell("–")
        text = row["range"] or "–"
        return Cell(f"{text} ×", "fail") if row["passed"] < row["judged"] else Cell(text)

    rows = [
        [Cell(name), *(cell(found.get((name, *column))) for column in columns)]
        for name in names.head(_COMPOUNDS)
    ]
    heads = [*t.heads("compound"), *(head(*column) for column in columns)]
    return Listing(t("workbook.qc_compounds"), heads, rows, len(names), t("workbook.qc_key"))
