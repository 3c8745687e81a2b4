"""What a report says about limits: what was compared, what exceeds, and what was not compared."""

import polars as pl

from compliance.readers.facts.media import media
from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.samples import as_far_as_read, if_unread, reasons_text
from compliance.renderers.listings.words import NOTHING, Words
from compliance.renderers.phrases import Row, counted
from compliance.report.exceedances import Comparison, comparison_of
from compliance.report.numbers import number, number_beside

_NAMES, _RUNS = 30, 6


def medium_name(t: Words, medium: str | None) -> str:
    return str(media()[medium][t.lang]) if medium else ""


def _table_title(t: Words, comparison: Comparison, table: int | None) -> str:
    return t("own_limits") if table is None else comparison.tables[table].title[t.lang]


def titles(t: Words) -> str:
    """The titles of the limits that the results were compared with."""
    if (comparison := comparison_of(t.assessment)) is None:
        return ""
    chosen = (table.title[t.lang] for table in comparison.tables)
    return t.joined(chosen, "semicolon") or t("own_limits")


def statement(t: Words) -> str:
    """The sentence on exceedances, with what it covers.

    It says that no result is above its limit only if every result was read and compared.
    """
    if (comparison := comparison_of(t.assessment)) is None:
        return ""
    above, uncompared = comparison.exceedances, comparison.uncompared
    left = t.names(uncompared["name"].unique(maintain_order=True).to_list(), _RUNS)
    gaps = (
        [t("gap_uncompared", items=counted("items", _items(uncompared), t.lang), names=left)]
        if left
        else []
    )
    gaps += [t("gap_unread")] * comparison.has_unread
    gaps += [t("gap_cells_left", count=comparison.cells_left)] * bool(comparison.cells_left)
    scope = t(
        "compared_scope",
        samples=counted("samples", comparison.samples, t.lang),
        items=counted("items", comparison.items, t.lang),
    )
    if above.height:
        names = t.names(above["name"].unique(maintain_order=True).to_list(), _RUNS)
        samples = above.select("submission_id", "medium", "run").n_unique()
        found = t(
            "some_above",
            scope=scope,
            results=counted("results", above.height, t.lang),
            samples=counted("samples", samples, t.lang),
            names=names,
        )
        if higher := above["above_intervention"].sum():
            found += t("some_above_intervention", count=higher)
    elif comparison.compared.is_empty():
        found = t("none_compared")
    else:
        found = t("none_above_so_far" if gaps else "none_above", scope=scope)
    key = "statement_with_gaps" if gaps else "statement"
    return t(key, found=found, gaps=t.joined(gaps, "semicolon")) + "".join(
        t("for_reference", table=table.title[t.lang], medium=medium_name(t, medium))
        for table, medium in comparison.for_reference
    )


def _items(rows: pl.DataFrame) -> int:
    return rows.select("medium", "analyte").n_unique()


def _within(t: Words, row: Row) -> str:
    submissions = t.assessment.wholes
    return submissions[row["submission_id"]].name if len(submissions) > 1 else ""


def exceeding(t: Words, most: int | None) -> Listing:
    comparison = comparison_of(t.assessment)
    if comparison is None or comparison.exceedances.is_empty():
        return Listing("exceedances", "", [], [])
    found, value, limit = comparison.exceedances, pl.col("value"), pl.col("limit")
    times = pl.col("times")
    over = pl.when("over_range").then(pl.lit(">")).otherwise(pl.lit(""))
    worded = number_beside(value, limit, limit, "amount")
    # 83.0 keeps its zero, unless it was reported in another unit or is part of a sum.
    is_as_reported = (pl.col("text").cast(pl.Float64, strict=False) / value - 1).abs() < 1e-9
    shown = found.slice(0, most).with_columns(
        value=over + pl.when(is_as_reported).then("text").otherwise(worded),
        limit=number(limit),
        intervention=number(pl.col("intervention")),
        times=over
        + number(pl.when(times < 0.01).then(times.round_sig_figs(1)).otherwise(times.round(2))),
    )
    has_several = len(comparison.tables) + found["table"].has_nulls() > 1

    def line(row: Row) -> list[Cell | str]:
        remarks = [t("above_intervention", value=row["intervention"])] * row["above_intervention"]
        remarks += [t("may_be_background")] * row["background"]
        source = _table_title(t, comparison, row["table"]) if has_several else ""
        return [
            Cell(row["run"], "bold", t.joined([_within(t, row), row["site"]])),
            Cell(row["name"], detail=t("sum_of_isomers") * row["is_sum"]),
            Cell(row["value"], detail=t.joined(remarks, "semicolon")),
            Cell(row["limit"], detail=source),
            row["unit"] or NOTHING,
            row["times"],
            _relied(t, row),
        ]

    heads = t.heads("sample", "item", "result", "site_limit", "unit", "times", "relied")
    notes = [t("exceedances_key"), *[t("background_key")] * found["background"].any()]
    rows = cells(map(line, shown.iter_rows(named=True)))
    return Listing(
        "exceedances", t("exceedances"), heads, rows, found.height, notes + if_unread(t), [0]
    )


def _relied(t: Words, row: Row) -> Cell:
    if (state := row["state"]) is None:
        return Cell(t("relied_unjudged"), "caution")
    judge = t.assessment.all[row["judged_by"]]
    is_by_ranges = state == "usable" and not judge.standard.reporting_unit
    if is_by_ranges and row["has_failed_qc"]:
        return Cell(t("relied_other_qc_failed"), "caution")
    if is_by_ranges and not row["has_passed_qc"]:
        return Cell(t("relied_no_own_qc"), "caution")
    text = t("relied_by_own_ranges" if is_by_ranges else f"relied_{state}")
    text = as_far_as_read(t, text) if state == "usable" else text
    return Cell(text, state, reasons_text(Words(judge), row["reasons"]))


def cause_text(t: Words, row: Row) -> str:
    medium = medium_name(t, row["medium"])
    return t(f"uncompared_{row['cause']}", medium=medium, unit=row["unit"])


def uncompared(t: Words, most: int | None) -> Listing:
    """The items that were not compared. Those with the same cause and medium share a row."""
    if (comparison := comparison_of(t.assessment)) is None:
        return Listing("uncompared", "", [], [])
    stories: dict[tuple[str, str], tuple[dict[str, None], dict[str, dict[str, None]]]] = {}
    for row in comparison.uncompared.iter_rows(named=True):
        names, runs = stories.setdefault(
            (medium_name(t, row["medium"]), cause_text(t, row)), ({}, {})
        )
        names[row["name"]] = None
        runs.setdefault(_within(t, row), {}).update(dict.fromkeys(row["runs"]))

    def samples(by_submission: dict[str, dict[str, None]]) -> str:
        each = [
            t.bracketed(t.names([*runs], _RUNS), name)
            for name, runs in by_submission.items()
            if runs
        ]
        return t.names(each, _RUNS)

    rows = [
        [medium or NOTHING, t.names([*names], most and _NAMES), samples(runs) or NOTHING, why]
        for (medium, why), (names, runs) in stories.items()
    ]
    rows += [[t("uncompared_unread", why=q.remark.render(t.lang))] for q in comparison.questions]
    heads = t.heads("medium", "items", "samples", "reasons")
    return Listing(
        "uncompared", t("uncompared"), heads, cells(rows[:most]), len(rows), widths=(2, 6, 5, 5)
    )


def differing(t: Words, most: int | None) -> Listing:
    if (comparison := comparison_of(t.assessment)) is None:
        return Listing("other_limits", "", [], [])
    # For a judged part, a differing limit of an analyte with a CAS number is a finding already.
    found = comparison.differing.filter(pl.col("judged_by").is_null() | pl.col("cas").is_null())
    shown = found.slice(0, most).with_columns(
        stated_limit=number(pl.col("stated_limit")), limit=number(pl.col("limit"))
    )
    rows = cells(
        [
            Cell(row["name"], detail=t.joined([_within(t, row), medium_name(t, row["medium"])])),
            Cell(row["stated_limit"], "warning"),
            Cell(row["limit"], detail=_table_title(t, comparison, row["table"])),
            row["unit"],
        ]
        for row in shown.iter_rows(named=True)
    )
    heads = t.heads("item", "stated_limit", "limit_used", "unit")
    return Listing("other_limits", t("other_limits"), heads, rows, found.height)
