"""The report of `vocqc check`: the verdict, what is wrong, and in one line what passed."""

from collections.abc import Iterable
from dataclasses import replace

from compliance.renderers import phrases
from compliance.renderers.listings import (
    document,
    findings,
    ledger,
    limits,
    parts,
    record,
    samples,
    scans,
)
from compliance.renderers.listings.listing import Cell
from compliance.renderers.listings.replicates import replicates
from compliance.renderers.listings.words import Words
from compliance.renderers.terminal.findings import show_findings
from compliance.renderers.terminal.screen import Screen, as_file
from compliance.report.assessment import Assessment
from compliance.report.usability import STATES
from compliance.standards.model import Standard

_ROWS, _NOTES = 15, 40


def render_text(assessment: Assessment) -> Iterable[bytes]:
    return as_file(lambda screen: show_check(screen, assessment), assessment.lang)


def show_check(screen: Screen, assessment: Assessment) -> None:
    t, most = Words(assessment), screen.most(_ROWS)
    inputs = t.names([file.name for file in assessment.inputs], screen.most(3))
    counted = samples.by_type(t, assessment.samples)
    show_head(screen, assessment, t.bracketed(inputs, counted))
    screen.table(ledger.questions(t, most))
    screen.table(scans.typed_values(t))
    for listing in parts.for_each(t, lambda own: record.batches(own, most)):
        screen.table(listing)
    divided = [(own, findings.divided(own.assessment, "disagreements")) for own in parts.each(t)]
    for key in ("findings", "disagreements"):
        for own, found in divided:
            show_findings(screen, own, key, found[key])
    for listing in replicates(t, None if assessment.no_samples else most):
        screen.columns(listing)
    for listing in parts.for_each(t, findings.requests):
        screen.table(listing)
    show_limits(screen, t)
    for own in parts.each(t):
        screen.table(parts.titled(own, samples.to_act_on(own, "in_doubt", STATES[:-1], most)))
    screen.table(scans.pages(t, most))
    screen.table(
        record.notes(t, document.plain_notes(t), screen.most(_NOTES), fold=not screen.verbose)
    )
    show_the_rest(screen, t)


def show_limits(screen: Screen, t: Words) -> None:
    """The terminal has no room for seven columns, so an exceedance is a sentence."""
    exceeding, *others = limits.listings(t, screen.most(_ROWS))
    rows = []
    for sample, item, value, limit, unit, times, relied in exceeding.rows:
        figures = {"value": value.text, "limit": limit.text, "unit": unit.text, "times": times.text}
        said = screen.say("exceeds", compound=t.bracketed(item.text, item.detail), **figures)
        rows.append([sample, Cell(said, detail=t.joined([value.detail, limit.detail])), relied])
    screen.table(replace(exceeding, rows=rows, notes=()))
    for listing in others:
        screen.table(listing, t.joined(listing.heads) if listing.key == "other_limits" else "")


def show_verdict(screen: Screen, assessment: Assessment) -> None:
    t = Words(assessment)
    name, tally, meaning = document.verdict_lines(t)
    screen.line((name, assessment.verdict), f"  {tally}  {meaning}", hang=2)
    for caveat in document.caveats(t):
        screen.line((caveat, "warning"))


def show_head(screen: Screen, assessment: Assessment, scope: str) -> None:
    show_verdict(screen, assessment)
    t = Words(assessment)
    show_standard(screen, replace(assessment.standard, notice=None, limits=limits.titles(t)))
    if said := limits.statement(t):
        screen.line(said, hang=2)
    screen.line(scope, hang=2)
    screen.table(parts.listed(t))
    show_differences(screen, assessment.standard)


def show_standard(screen: Screen, standard: Standard) -> None:
    screen.line((standard.id, "bold"), f"  {standard.title[screen.lang]}", hang=2)
    if standard.notice:
        screen.line((standard.notice[screen.lang], "warning"))
    if standard.limits:
        screen.line(screen.say("renderers.limits_used", name=standard.limits))


def show_differences(screen: Screen, standard: Standard) -> None:
    if standard.base and standard.differences:
        screen.heading(screen.say("renderers.differences", base=standard.base.id))
        for difference in standard.differences:
            text = phrases.difference_text(difference, screen.lang)
            screen.line((text, "error" if difference.loosens else "none"), indent=2, hang=2)


def show_the_rest(screen: Screen, t: Words) -> None:
    """What passed, and what was not evaluated and is not needed for a pass."""
    if screen.verbose:
        for listing in parts.for_each(t, document.statistics_of, record.rules):
            screen.table(listing, t.joined(listing.heads))
        return
    rules = [rule for one in t.assessment.all for rule in one.rules]
    passed = sum(rule.status == "pass" for rule in rules)
    skipped = sum(rule.status == "not_evaluated" and not rule.core for rule in rules)
    screen.line()
    key = "passed_and_skipped" if skipped else "passed"
    screen.line(screen.say(key, count=passed, skipped=skipped), hang=2)
