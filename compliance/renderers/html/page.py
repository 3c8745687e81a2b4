"""`--format html`: the document, followed by its plots."""

import base64
import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import polars as pl
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from compliance.audit.archive import Audit, assessment_of
from compliance.audit.control_charts import BASELINE, RUN, TREND, control_charts
from compliance.renderers.html import svg
from compliance.renderers.html.curves import curves
from compliance.renderers.html.series import (
    across_sequence,
    chart_anchor,
    control_gallery,
    signal_text,
)
from compliance.renderers.html.timeline import timelines
from compliance.renderers.html.tunes import tunes
from compliance.renderers.listings import parts
from compliance.renderers.listings.document import Document, Room, describe
from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.words import Words
from compliance.renderers.terminal.screen import template_text
from compliance.report.assessment import Assessment

TEMPLATES = Path(__file__).parent / "templates"
ROOM = Room(rows=300, findings=1_000, findings_to_sign=1_000, results=12_000)
_AUDIT_ROOM = Room(rows=2_000, findings=1_000)
_MOST_SIGNALS, _CHARTS, _AUDIT_CHARTS = 20, 48, 450


def render_html(result: Assessment | Audit) -> Iterable[bytes]:
    is_audit = isinstance(result, Audit)
    signals: list[Listing] = []
    galleries: list[svg.Gallery] = []
    for t in parts.each(Words(assessment_of(result))):
        control = control_charts(t.assessment.judged)
        if is_audit:
            charts = control.charts.filter(pl.col("points") > 1)
            own = [control_gallery(control, charts, _AUDIT_CHARTS, t)]
        else:
            charts = control.charts.drop_nulls("s")
            own = [draw(t) for draw in (timelines, tunes, curves, across_sequence)]
            own.append(control_gallery(control, charts, _CHARTS, t))
        signals.append(parts.titled(t, _signals(t, charts)))
        unit = t.assessment.standard.working_unit
        galleries += [
            replace(one, title=parts.title_for(t, one.title), unit=unit)
            for one in own
            if one.figures
        ]
    return _page(describe(result, _AUDIT_ROOM if is_audit else ROOM, signals), galleries)


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=template_text,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _page(document: Document, galleries: Sequence[svg.Gallery]) -> list[bytes]:
    """Fills the template. The content policy allows only the page's own script and style."""
    own = {name: (TEMPLATES / f"page.{name}").read_text("utf-8") for name in ("css", "js")}
    css, js = (base64.b64encode(hashlib.sha256(text.encode()).digest()) for text in own.values())
    policy = (
        f"default-src 'none'; style-src 'sha256-{css.decode()}'; "
        f"script-src 'sha256-{js.decode()}'; base-uri 'none'; form-action 'none'"
    )
    seen = Counter[str]()

    def anchored(items: Iterable[Listing | svg.Gallery]) -> Iterator[tuple[str, object]]:
        """Each rule set has a table of rules, say, so the second gets the id `rules-2`."""
        for item in items:
            seen[item.key] += 1
            yield (f"{item.key}-{seen[item.key]}" if seen[item.key] > 1 else item.key), item

    template = _environment().get_template("page.html")
    page = template.render(
        **{name: Markup(text) for name, text in own.items()},
        policy=Markup(policy),
        t=document.t,
        document=document,
        verdict=document.conclusion,
        to_sign=list(anchored(document.to_sign)),
        annexes=list(anchored(document.annexes)),
        galleries=list(anchored(galleries)),
        sample=svg.sample,
        method={"baseline": BASELINE, "run": RUN, "trend": TREND},
    )
    return [page.encode()]


def _signals(t: Words, charts: pl.DataFrame) -> Listing:
    current = charts.drop_nulls("current")
    rows = cells(
        [
            Cell(t.compound(row["compound"]), link=chart_anchor(t, row)),
            t(f"html.kind_{row['kind']}"),
            row["instrument"] or t("renderers.unnamed"),
            signal_text(row["current"], t),
            f"{row['latest']:.1f} %",
        ]
        for row in current.head(_MOST_SIGNALS).iter_rows(named=True)
    )
    heads = t.heads("compound", "check", "instrument", "signal", "latest")
    more = current.height - len(rows)
    notes = [t("html.signals_more", count=more)] * bool(more)
    return Listing("signals", t("html.signals"), heads, rows, notes=notes)
