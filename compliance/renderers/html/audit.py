"""The page of `vocqc audit`."""

from collections.abc import Iterable

import polars as pl

from compliance.audit.archive import Audit
from compliance.audit.control_charts import control_charts
from compliance.renderers.html import page
from compliance.renderers.html.series import control_gallery
from compliance.renderers.listings.audit import audit_document
from compliance.renderers.listings.document import Room
from compliance.renderers.listings.words import Words

_ROOM = Room(findings=1_000, findings_to_sign=0, rows=2_000, results=0)
_CHARTS = 450


def render_html(audit: Audit) -> Iterable[bytes]:
    t, control = Words(audit.assessment), control_charts(audit.assessment.judged)
    charts = control.charts.filter(pl.col("points") > 1)
    document = audit_document(t, audit, _ROOM, page.signals(t, charts))
    return page.render(t, document, [control_gallery(control, charts, _CHARTS, t)])
