"""The report of `vocqc audit`."""

from collections.abc import Iterable

from compliance.audit.archive import GROUPINGS, Audit
from compliance.renderers.listings import audit as tables
from compliance.renderers.listings import findings, ledger, parts
from compliance.renderers.listings.words import Words
from compliance.renderers.terminal.check import show_head, show_limits, show_the_rest
from compliance.renderers.terminal.findings import show_findings
from compliance.renderers.terminal.screen import Screen, as_file

_PASSING, _COMMONEST, _PROBLEMS, _QUESTIONS = 20, 10, 3, 15


def render_text(audit: Audit) -> Iterable[bytes]:
    return as_file(lambda screen: show_audit(screen, audit), audit.assessment.lang)


def show_audit(screen: Screen, audit: Audit) -> None:
    t = Words(audit.assessment)
    show_head(screen, audit.assessment, tables.scope(t, audit))
    screen.table(tables.unreadable(t, screen.most(_PROBLEMS)))
    screen.table(ledger.questions(t, screen.most(_QUESTIONS)))
    screen.table(tables.submissions(t, audit, screen.most(_PASSING)))
    for grouping in GROUPINGS:
        screen.table(tables.commonest(t, audit, grouping, screen.most(_COMMONEST)))
    for own in parts.each(t):
        inconsistent = findings.divided(own.assessment, "consistency")["consistency"]
        show_findings(screen, own, "consistency", inconsistent)
    for listing in parts.for_each(t, findings.requests):
        screen.table(listing)
    show_limits(screen, t)
    show_the_rest(screen, t)
