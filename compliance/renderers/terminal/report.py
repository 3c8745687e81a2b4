"""The report of `vocqc check` or `vocqc audit`, laid out for a terminal."""

from collections.abc import Iterable
from dataclasses import replace

from compliance.audit.archive import Audit, assessment_of
from compliance.renderers import phrases
from compliance.renderers.listings import cover, limits, parts, replicates
from compliance.renderers.listings.document import Detail, Room, describe
from compliance.renderers.listings.listing import Cell, Listing
from compliance.renderers.listings.words import Words
from compliance.renderers.terminal.findings import show_findings
from compliance.renderers.terminal.screen import Screen, as_file
from compliance.report.assessment import Assessment
from compliance.standards.model import Standard

_BRIEF, _VERBOSE = Room(15, Detail.TERMINAL), Room(None, Detail.VERBOSE)
# The cells of these tables are bare figures, so the columns' heads follow the title.
_WITH_HEADS = ("other_limits", "statistics", "rules")


def render_text(result: Assessment | Audit) -> Iterable[bytes]:
    return as_file(lambda screen: show_report(screen, result), assessment_of(result).lang)


def show_report(screen: Screen, result: Assessment | Audit) -> None:
    document = describe(result, _VERBOSE if screen.verbose else _BRIEF)
    t, standard = document.t, document.t.assessment.standard
    show_verdict(screen, t.assessment)
    used = {one.standard.id: one.standard for one in t.assessment.all}
    for each in used.values():
        screen.line((each.id, "bold"), f"  {each.title[screen.lang]}", hang=2)
    if titles := limits.titles(t):
        screen.line(screen.say("renderers.limits_used", name=titles))
    for line in filter(None, [limits.statement(t), document.scope()]):
        screen.line(line, hang=2)
    for section in document.sections:
        if section.key == "differences":
            show_differences(screen, standard)
        elif section.key in ("findings", *document.apart):
            for own in parts.each(t):
                found = document.findings_under(section.key, own.assessment)
                show_findings(screen, own, section.key, found)
        else:
            for listing in section.listings():
                _show_listing(screen, t, listing)
    if not screen.verbose:
        _count_passed_rules(screen, t.assessment)


def _show_listing(screen: Screen, t: Words, listing: Listing) -> None:
    if listing.key == replicates.KEY:
        screen.columns(listing)
    elif listing.key == "exceedances":
        screen.table(_as_sentences(screen, t, listing))
    else:
        screen.table(listing, t.joined(listing.heads) if listing.key in _WITH_HEADS else "")


def _as_sentences(screen: Screen, t: Words, exceeding: Listing) -> Listing:
    """The terminal has no room for seven columns, so each exceedance becomes a sentence."""
    rows = []
    for sample, item, value, limit, unit, times, relied in exceeding.rows:
        figures = {"value": value.text, "limit": limit.text, "unit": unit.text, "times": times.text}
        said = screen.say("exceeds", compound=t.bracketed(item.text, item.detail), **figures)
        rows.append([sample, Cell(said, detail=t.joined([value.detail, limit.detail])), relied])
    return replace(exceeding, rows=rows, notes=())


def show_verdict(screen: Screen, assessment: Assessment) -> None:
    t = Words(assessment)
    name, tally, meaning = cover.conclusion(t)
    screen.line((name, assessment.verdict), f"  {tally}  {meaning}", hang=2)
    for _, caveat in cover.caveats(t):
        screen.line((caveat, "warning"))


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


def _count_passed_rules(screen: Screen, assessment: Assessment) -> None:
    rules = [rule for one in assessment.all for rule in one.rules]
    passed = sum(rule.status == "pass" for rule in rules)
    skipped = sum(rule.status == "not_evaluated" and not rule.core for rule in rules)
    screen.line()
    key = "passed_and_skipped" if skipped else "passed"
    screen.line(screen.say(key, count=passed, skipped=skipped), hang=2)
