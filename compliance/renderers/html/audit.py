"""The page of `vocqc audit`."""

from collections.abc import Iterable

import polars as pl

from compliance.audit.archive import GROUPINGS, Audit
from compliance.audit.control import control_charts
from compliance.renderers.html import page
from compliance.renderers.html.series import control_gallery
from compliance.renderers.listings import audit as tables
from compliance.renderers.listings import findings, ledger, limits, record
from compliance.renderers.listings.differences import differences
from compliance.renderers.listings.document import assemble
from compliance.renderers.listings.words import Words
from compliance.report.notes import engine_notes

_BATCHES, _FINDINGS, _ROWS, _CHARTS, _COMMONEST, _PROBLEMS = 2_000, 1_000, 200, 450, 10, 5


def render_html(audit: Audit) -> Iterable[bytes]:
    assessment = audit.assessment
    t, control = Words(assessment), control_charts(assessment.judged)
    charts = control.charts.filter(pl.col("points") > 1)
    found = [
        findings.listed(t, key, findings.gravest(assessment, _FINDINGS, own), own.height)
        for key, own in findings.divided(assessment, "disagreements", "consistency").items()
    ]
    questions, more_questions = ledger.questions_to_sign(t, _FINDINGS)
    to_sign = [
        tables.unreadable(t, _PROBLEMS),
        questions,
        differences(t),
        *(tables.commonest(t, audit, grouping, _COMMONEST) for grouping in GROUPINGS),
        *limits.listings(t, _ROWS),
        page.signals(t, charts),
        findings.requests(t),
    ]
    annexes = [
        tables.submissions(t, audit, _BATCHES),
        more_questions,
        *found,
        record.rules(t),
        record.notes(t, list(engine_notes(assessment.judged)), _ROWS),
        record.unprovable(t),
        ledger.totals(t),
        record.hashes(t, _BATCHES),
    ]
    facts = [("scope", tables.scope(t, audit))]
    document = assemble(t, t("audit_title"), facts, to_sign, annexes)
    return page.render(t, document, [control_gallery(control, charts, _CHARTS, t)])
