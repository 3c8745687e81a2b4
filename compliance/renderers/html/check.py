"""The page of `vocqc check`: the document, and then the plots."""

from collections.abc import Iterable
from dataclasses import replace

from compliance.audit.control_charts import control_charts
from compliance.renderers.html import page
from compliance.renderers.html.curves import curves
from compliance.renderers.html.series import across_sequence, control_gallery
from compliance.renderers.html.timeline import timelines
from compliance.renderers.html.tunes import tunes
from compliance.renderers.listings.document import Room, check_document
from compliance.renderers.listings.words import Words
from compliance.report.assessment import Assessment

ROOM = Room(findings=1_000, findings_to_sign=1_000, rows=300, results=12_000)
_CHARTS = 48


def render_html(assessment: Assessment) -> Iterable[bytes]:
    t, control = Words(assessment), control_charts(assessment.judged)
    document, charts = check_document(t, ROOM), control.charts.drop_nulls("s")
    annexes = [*document.annexes, *filter(None, [page.signals(t, charts)])]
    galleries = [draw(t) for draw in (timelines, tunes, curves, across_sequence)]
    galleries.append(control_gallery(control, charts, _CHARTS, t))
    return page.render(t, replace(document, annexes=annexes), galleries)
