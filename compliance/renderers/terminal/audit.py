"""The report of `vocqc audit`."""

from collections.abc import Iterable

import polars as pl

from compliance.audit.archive import GROUPINGS, Audit
from compliance.renderers import phrases
from compliance.renderers.terminal import check
from compliance.renderers.terminal.screen import Screen, as_file, padded

_PASSING, _COMMONEST, _PROBLEMS, _WARNINGS = 20, 10, 3, 15


def render_text(audit: Audit) -> Iterable[bytes]:
    return as_file(lambda screen: show_audit(screen, audit), audit.assessment.lang)


def show_audit(screen: Screen, audit: Audit) -> None:
    assessment = audit.assessment
    check.verdict_line(screen, audit.verdict, assessment)
    check.show_standard(screen, assessment.standard)
    _show_totals(screen, audit)
    check.show_differences(screen, assessment.standard)
    _show_submissions(screen, audit)
    for grouping in GROUPINGS:
        _show_commonest(screen, audit, grouping)
    _show_integrity(screen, audit)
    check.show_gaps(screen, assessment.rules)
    screen.line()
    check.verdict_line(screen, audit.verdict, assessment)


def _show_totals(screen: Screen, audit: Audit) -> None:
    verdicts = audit.submissions["verdict"].to_list() + ["unreadable"] * len(audit.unreadable)
    counts = [
        f"{screen.say(f'renderers.verdict_{verdict}')} {verdicts.count(verdict)}"
        for verdict in ("pass", "fail", "incomplete", "unreadable")
        if verdict in verdicts
    ]
    total = phrases.counted("submissions", len(verdicts), screen.lang)
    screen.line(f"{total}: {screen.say('common.comma').join(counts)}")


def _show_submissions(screen: Screen, audit: Audit) -> None:
    screen.heading(screen.say("submissions"))
    for unreadable in audit.unreadable:
        label = padded(screen.say("renderers.verdict_unreadable"), 11)
        screen.line((label, "unreadable"), unreadable.name, indent=2, hang=11)
        shown = unreadable.problems[: screen.most(_PROBLEMS)]
        for problem in shown:
            screen.line(problem.render(screen.lang), indent=4, hang=2)
        screen.more(len(unreadable.problems), len(shown), indent=4)
    batches = audit.assessment.batches.partition_by("submission_id", as_dict=True)
    passing = audit.submissions.filter(verdict="pass")
    listed = passing.head(screen.most(_PASSING) or passing.height)
    for row in pl.concat([audit.submissions.filter(pl.col("verdict") != "pass"), listed]).iter_rows(
        named=True
    ):
        own = batches[row["submission_id"],]
        only = own["batch"][0] if own.height == 1 else None
        screen.line(
            (padded(screen.say(f"renderers.verdict_{row['verdict']}"), 11), row["verdict"]),
            f"{row['submission']}  " + (f"{only}  " if only else ""),
            (phrases.tally(row, screen.lang), "dim"),
            indent=2,
            hang=11,
        )
        if own.height > 1:
            check.show_batches(screen, own, indent=4)
    if hidden := passing.height - listed.height:
        screen.line((screen.say("passed_hidden", count=hidden), "dim"), indent=2)


def _show_commonest(screen: Screen, audit: Audit, grouping: str) -> None:
    counted = audit.commonest(grouping)
    if not counted.height:
        return
    screen.heading(screen.say(f"commonest_{grouping}"))
    shown = counted.head(screen.most(_COMMONEST) or counted.height)
    for name, errors, submissions in shown.iter_rows():
        counts = {"errors": errors, "submissions": submissions}
        words = {key: phrases.counted(key, count, screen.lang) for key, count in counts.items()}
        label = padded(f"{name or screen.say('renderers.unnamed')} ", 28)
        screen.line(label, screen.say("in_submissions", **words), indent=2, hang=2)
    screen.more(counted.height, shown.height)


def _show_integrity(screen: Screen, audit: Audit) -> None:
    found = audit.assessment.findings.filter(pl.col("rule").str.starts_with("integrity."))
    if not found.height:
        return
    screen.heading(screen.say("integrity"))
    shown = found.head(screen.most(_WARNINGS) or found.height)
    for row in shown.iter_rows(named=True):
        where = f" [{row['rule']}, {phrases.place(row)}]"
        screen.line(
            f"- {audit.names[row['submission_id']]}: {row['message']}",
            (where, "dim"),
            indent=2,
            hang=2,
        )
        if row["waiver"] is not None:
            screen.line((phrases.waiver_text(row["waiver"], audit.assessment), "waived"), indent=4)
    screen.more(found.height, shown.height)
