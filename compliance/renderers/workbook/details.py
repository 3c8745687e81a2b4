"""The workbook's two long tables: a row per finding, and a row per sample and compound."""

import polars as pl

from compliance.renderers import phrases
from compliance.renderers.listings.listing import Cell, Listing, Value, Words, capitalised
from compliance.renderers.workbook.origins import Origin
from compliance.report.assessment import Assessment

MOST_ROWS = 50_000  # a sheet holds 65,530 links
FINDING_WIDTHS = {
    "number": 6, "severity": 10, "cell": 14, "check": 18, "clause": 9, "problem": 36, "action": 36,
    "affects": 18, "batch": 8, "run": 10, "compound": 14, "value": 8, "unit": 7, "limit": 9,
    "rule": 19, "source": 20,
}  # fmt: skip
DISPOSITION_WIDTHS = {
    "batch": 9, "sample": 14, "compound": 24, "result": 11, "detected": 13, "disposition": 28,
    "reasons": 52, "time_left": 32, "cell": 15,
}  # fmt: skip
_NAMES = 40


def finding_heads(origin: Origin) -> list[str]:
    """In a copy, a finding's cell is its source."""
    return [name for name in FINDING_WIDTHS if name != "source" or origin.kind != "copy"]


def findings(assessment: Assessment, shown: pl.DataFrame, origin: Origin) -> Listing:
    t, heads = Words(assessment.lang), finding_heads(origin)
    kinds = {kind: t.toned(kind) for kind in shown["kind"].unique()}

    def line(row: phrases.Row) -> list[Value]:
        waiver = row["waiver"]
        cells = [
            row["finding"] + 1,
            kinds[row["kind"]],
            Cell(None, finding=row["finding"]),
            *(row[name] for name in ("title", "clause", "message")),
            row["action"] if waiver is None else phrases.waiver_text(waiver, assessment),
            t.names(row["affects"], _NAMES),
            *(row[name] for name in ("batch", "run")),
            row["compound"] or (row["mz"] and f"m/z {row['mz']}"),
            *(row[name] for name in ("value", "unit", "limit", "rule")),
            phrases.place(row),
        ]
        return cells[: len(heads)]

    rows = map(line, shown.with_columns(pl.col("value").round_sig_figs(5)).iter_rows(named=True))
    return Listing("", t.heads(*heads), rows, assessment.findings.height)


def dispositions(assessment: Assessment, origin: Origin) -> Listing:
    t, reasons = Words(assessment.lang), phrases.reason_texts(assessment)
    results = assessment.dispositions.results
    samples = assessment.samples.select("run_id", "run", "batch", "replaced_by")
    written = origin.tables.results.select("run_id", "compound_id", "result_text").with_row_index(
        "row"
    )
    shown = (
        results.sort(-pl.col("status"), "run_id", "compound_id")
        .head(MOST_ROWS)
        .join(samples, "run_id")
        .join(written, ["run_id", "compound_id"], "left")
        .with_columns(assessment.evidence.compound("compound"))
    )
    listed = shown.drop_nulls("row").head(0 if origin.kind == "none" else MOST_ROWS)
    cells = listed.select("row").hstack(origin.locate("results", listed["row"], "result"))
    shown = shown.join(cells, "row", "left").sort("run_id", "compound_id")
    reruns = assessment.reruns.join(shown, "run_id", "semi").iter_rows(named=True)
    left = {row["run_id"]: phrases.time_left(row, assessment) for row in reruns}

    def line(row: phrases.Row) -> list[Value]:
        key, link = phrases.disposition_key(row), (row["sheet"], row["cell"])
        if row["replaced_by"]:
            then = t("renderers.replaced_by", run=row["replaced_by"])
        else:
            then = left.get(row["run_id"], "") if key == "reanalyse" else ""
        found = {True: "renderers.detects", False: "renderers.non_detects"}.get(row["detected"])
        return [
            *(row[name] for name in ("batch", "run", "compound", "result_text")),
            found and t(found),
            Cell(capitalised(phrases.disposition_text(row, t.lang)), key),
            phrases.reasons_text(row["reasons"], reasons, t.lang),
            then,
            Cell("!".join(link), link=link) if all(link) else None,
        ]

    rows = map(line, shown.iter_rows(named=True))
    return Listing("", t.heads(*DISPOSITION_WIDTHS), rows, results.height)
