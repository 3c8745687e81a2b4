"""The workbook's sheet of findings, with a column for whatever one might filter by."""

from dataclasses import replace

import polars as pl

from compliance.audit.archive import Audit
from compliance.renderers import phrases
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import Words

_WIDTHS = {
    "number": 6, "severity": 10, "cell": 14, "rule": 18, "clause": 9, "problem": 36, "action": 36,
    "affects": 18, "batch": 8, "run": 10, "compound": 14, "value": 8, "unit": 7, "limit": 9,
    "rule_id": 19, "source": 20,
}  # fmt: skip
_NAMES = 40


def findings_sheet(t: Words, shown: pl.DataFrame, *, with_source: bool) -> Listing:
    """The table of findings.

    `with_source` adds each one's place in the original input, for a workbook that is not a copy
    of it.
    """
    names = list(_WIDTHS)[: None if with_source else -1]
    kinds = {kind: t.toned(kind) for kind in shown["kind"].unique()}

    def line(row: phrases.Row) -> list[Value]:
        values = [
            row["finding"] + 1,
            kinds[row["kind"]],
            Cell(None, finding=row["finding"]),
            *(row[name] for name in ("title", "clause", "message")),
            phrases.next_step(row, t.assessment),
            t.names(row["affects"], _NAMES),
            *(row[name] for name in ("batch", "run")),
            t.compound(row["compound"]) or (row["mz"] and f"m/z {row['mz']}"),
            *(row[name] for name in ("value", "unit", "limit", "rule")),
            phrases.place(row, t.lang),
        ]
        return values[: len(names)]

    rows = map(line, shown.with_columns(pl.col("value").round_sig_figs(5)).iter_rows(named=True))
    widths, total = [_WIDTHS[name] for name in names], t.assessment.findings.height
    tags = shown.select("kind").to_dicts()
    return Listing("findings", "", t.heads(*names), cells(rows), total, tags=tags, widths=widths)


def audit_findings_sheet(t: Words, shown: pl.DataFrame, audit: Audit) -> Listing:
    """No input is copied into this workbook, so the column of links names the submission."""
    listing = findings_sheet(t, shown, with_source=True)
    at = listing.heads.index(t("head_cell"))
    names = shown.select(
        pl.lit(audit.names.gather(t.assessment.whole_ids)).gather("submission_id")
    ).to_series()
    return replace(
        listing,
        heads=[*listing.heads[:at], t("head_submission"), *listing.heads[at + 1 :]],
        rows=[
            [*row[:at], Cell(name), *row[at + 1 :]]
            for row, name in zip(listing.rows, names, strict=True)
        ],
    )
