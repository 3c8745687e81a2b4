"""What the two pages share: the template engine, the findings table and the control charts."""

import base64
import hashlib
from functools import cache
from pathlib import Path
from typing import Any

import polars as pl
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from compliance.audit.control import BASELINE, RUN, TREND, Control
from compliance.renderers import phrases
from compliance.renderers.html import svg
from compliance.renderers.html.series import control_gallery, signal_text
from compliance.renderers.listings import record
from compliance.renderers.listings.actions import gravest
from compliance.renderers.listings.listing import Cell, Listing, Words
from compliance.renderers.terminal.screen import printable
from compliance.report.assessment import Assessment

TEMPLATES = Path(__file__).parent / "templates"
_MOST_FINDINGS, _MOST_SIGNALS, _NAMES = 1_000, 20, 24


def _as_text(value: object) -> object:
    """Control characters in a user's text could reorder or hide what stands beside them."""
    if isinstance(value, str) and not isinstance(value, Markup):
        return printable(value)
    return "" if value is None else value


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_as_text,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render(template: str, assessment: Assessment, verdict: str, **content: Any) -> list[bytes]:
    """The page may run its own script and style, and nothing else."""
    t = Words(assessment.lang)
    own = {name: (TEMPLATES / f"page.{name}").read_text("utf-8") for name in ("css", "js")}
    css, js = (base64.b64encode(hashlib.sha256(text.encode()).digest()) for text in own.values())
    policy = (
        f"default-src 'none'; style-src 'sha256-{css.decode()}'; "
        f"script-src 'sha256-{js.decode()}'; base-uri 'none'; form-action 'none'"
    )
    shared = {
        "t": t,
        "sample": svg.sample,
        "method": {"baseline": BASELINE, "run": RUN, "trend": TREND},
    }
    page = (
        _environment()
        .get_template(template)
        .render(
            **{name: Markup(text) for name, text in own.items()},
            **shared,
            policy=Markup(policy),
            verdict=verdict,
            tally=phrases.tally(assessment.counts, t.lang),
            standard=assessment.standard,
            differences=record.differences(assessment),
            gaps=record.gaps(assessment),
            rules=record.rules(assessment),
            unprovable=record.unprovable(assessment),
            **content,
        )
    )
    return [page.encode()]


def findings_table(assessment: Assessment, submissions: pl.Series | None = None) -> dict[str, Any]:
    t = Words(assessment.lang)
    shown = gravest(assessment, _MOST_FINDINGS, assessment.findings)
    several_files, several_batches = len(assessment.inputs) > 1, assessment.batches.height > 1
    rows = shown.with_columns(
        pl.col("affects").list.head(_NAMES), reach=pl.col("affects").list.len()
    )

    def entry(row: phrases.Row) -> dict[str, Any]:
        submission = (
            None
            if submissions is None or row["submission_id"] is None
            else submissions[row["submission_id"]]
        )
        same_file = bool(submission and row["file"] and submission.endswith(row["file"]))
        named = row["batch"] and several_batches
        batch = t("report.named_batch", batch=row["batch"]) if named else None
        hidden = row["reach"] - len(row["affects"])
        return {
            **row,
            "clause": phrases.clause_text(row["clause"], t.lang),
            "within": t("common.comma").join(filter(None, [submission, batch])),
            "place": phrases.place(row, with_file=several_files and not same_file),
            "affects": t.names(row["affects"], _NAMES) + (f", … (+{hidden})" if hidden else ""),
            "waiver": row["waiver"] is not None and phrases.waiver_text(row["waiver"], assessment),
        }

    return {
        "rows": [entry(row) for row in rows.iter_rows(named=True)],
        "kinds": shown["kind"].unique(maintain_order=True).to_list(),
        "rules": shown.select("rule", "title").unique(maintain_order=True).rows(),
        "left_out": assessment.findings.height - shown.height,
    }


def control_section(control: Control, charts: pl.DataFrame, most: int, t: Words) -> dict[str, Any]:
    current = charts.drop_nulls("current")
    rows = [
        [
            Cell(row["compound"], link=("", f"chart-{row['chart']}")),
            t(f"html.kind_{row['kind']}"),
            row["instrument"] or t("renderers.unnamed"),
            signal_text(row["current"], t),
            Cell(f"{row['latest']:.1f} %", "figure"),
        ]
        for row in current.head(min(most, _MOST_SIGNALS)).iter_rows(named=True)
    ]
    heads = t.heads("compound", "check", "instrument", "signal", "latest")
    more = current.height - len(rows)
    aside = t("html.signals_more", count=more) if more else ""
    return {
        "signals": Listing(t("html.signals"), heads, rows, aside=aside),
        "gallery": control_gallery(control, charts, most, t),
    }
