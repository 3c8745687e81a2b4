"""What the two pages share: the template, and the control charts' signals."""

import base64
import hashlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import polars as pl
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from compliance.audit.control_charts import BASELINE, RUN, TREND
from compliance.renderers.html import svg
from compliance.renderers.html.series import signal_text
from compliance.renderers.listings.document import Document, verdict_lines
from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.words import Words
from compliance.renderers.terminal.screen import printable

TEMPLATES = Path(__file__).parent / "templates"
_MOST_SIGNALS = 20


def _as_text(value: object) -> object:
    """Control characters in a user's text could reorder or hide what stands beside them."""
    if isinstance(value, str) and not isinstance(value, Markup):
        return "\n".join(map(printable, value.split("\n")))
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


def render(t: Words, document: Document, galleries: Sequence[svg.Gallery]) -> list[bytes]:
    """The page may run its own script and style, and nothing else."""
    own = {name: (TEMPLATES / f"page.{name}").read_text("utf-8") for name in ("css", "js")}
    css, js = (base64.b64encode(hashlib.sha256(text.encode()).digest()) for text in own.values())
    policy = (
        f"default-src 'none'; style-src 'sha256-{css.decode()}'; "
        f"script-src 'sha256-{js.decode()}'; base-uri 'none'; form-action 'none'"
    )
    template = _environment().get_template("page.html")
    page = template.render(
        **{name: Markup(text) for name, text in own.items()},
        policy=Markup(policy),
        t=t,
        document=document,
        verdict=verdict_lines(t),
        galleries=[gallery for gallery in galleries if gallery.figures],
        sample=svg.sample,
        method={"baseline": BASELINE, "run": RUN, "trend": TREND},
    )
    return [page.encode()]


def signals(t: Words, charts: pl.DataFrame) -> Listing:
    current = charts.drop_nulls("current")
    rows = cells(
        [
            Cell(t.compound(row["compound"]), link=f"chart-{row['chart']}"),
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
