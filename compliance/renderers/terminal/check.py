"""The report of `vocqc check`, the verdict first and last."""

from collections import defaultdict
from collections.abc import Iterable

import polars as pl
from rich.cells import cell_len

from compliance.renderers import phrases
from compliance.renderers.terminal.findings import show_findings
from compliance.renderers.terminal.samples import show_samples
from compliance.renderers.terminal.screen import Screen, as_file, padded
from compliance.report.assessment import Assessment
from compliance.report.summary import Gap, RuleSummary
from compliance.standards.model import Standard

_BATCHES, _NOTES = 15, 40


def render_text(assessment: Assessment) -> Iterable[bytes]:
    return as_file(lambda screen: show_check(screen, assessment), assessment.lang)


def show_check(screen: Screen, assessment: Assessment) -> None:
    verdict_line(screen, assessment.verdict, assessment)
    show_standard(screen, assessment.standard)
    sizes = (("batches", assessment.batches.height), ("samples", assessment.samples.height))
    screen.line(
        screen.names([file.name for file in assessment.inputs], 3) + ": ",
        screen.say("common.comma").join(phrases.counted(*size, screen.lang) for size in sizes),
    )
    show_differences(screen, assessment.standard)
    if assessment.batches.height > 1:
        screen.heading(screen.say("batches"))
        show_batches(screen, assessment.batches, indent=2)
    _show_rules(screen, assessment.rules)
    show_findings(screen, assessment)
    show_gaps(screen, assessment.rules)
    _show_observations(screen, assessment)
    _show_notes(screen, assessment)
    show_samples(screen, assessment)
    screen.line()
    verdict_line(screen, assessment.verdict, assessment)


def verdict_line(screen: Screen, verdict: str, assessment: Assessment) -> None:
    screen.line(
        (screen.say(f"renderers.verdict_{verdict}"), verdict),
        f"  {phrases.tally(assessment.counts, screen.lang)}  ",
        screen.say(f"renderers.means_{verdict}"),
        hang=2,
    )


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


def show_batches(screen: Screen, batches: pl.DataFrame, indent: int) -> None:
    worst_first = batches.sort(pl.col("verdict") == "pass", maintain_order=True)
    shown = worst_first.head(screen.most(_BATCHES) or batches.height)
    for batch in shown.iter_rows(named=True):
        screen.line(
            (padded(screen.say(f"renderers.verdict_{batch['verdict']}"), 11), batch["verdict"]),
            f"{batch['batch'] or screen.say('renderers.unnamed')}  ",
            phrases.counted("samples", batch["samples"], screen.lang) + screen.say("common.comma"),
            phrases.tally(batch, screen.lang),
            indent=indent,
            hang=11,
        )
    screen.more(batches.height, shown.height, indent)


def _show_rules(screen: Screen, rules: list[RuleSummary]) -> None:
    screen.heading(screen.say("rules"), screen.say("rules_columns"))
    applied = [rule for rule in rules if rule.status != "not_applicable"]
    rows = [
        (
            screen.say(f"renderers.status_{rule.status}"),
            rule.id,
            rule.title,
            (rule.clause or "").split(",")[0],
        )
        for rule in applied
    ]
    widths = [max(map(cell_len, column)) + 1 for column in zip(*rows, strict=True)]
    for rule, row in zip(applied, rows, strict=True):
        status, rule_id, title, clause = map(padded, row, widths)
        passed = max(rule.checked - rule.errors - rule.warnings - rule.waived, 0)
        count = f"{passed}/{rule.checked}" if rule.checked else "-"
        screen.line(
            (status, rule.status), (rule_id, "dim"), title, clause, count, indent=1, hang=widths[0]
        )
    if idle := [rule.id for rule in rules if rule.status == "not_applicable"]:
        screen.line((screen.say("not_applicable", rules=", ".join(idle)), "dim"), indent=1, hang=2)


def show_gaps(screen: Screen, rules: list[RuleSummary]) -> None:
    """One entry per thing to add, with the rules that are waiting for it."""
    waiting: dict[str, list[tuple[RuleSummary, Gap]]] = defaultdict(list)
    for rule in sorted(rules, key=lambda rule: not rule.core):
        for gap in rule.gaps:
            waiting[gap.text].append((rule, gap))
    if waiting:
        screen.heading(screen.say("not_evaluated"))
    for text, entries in waiting.items():
        rule, first = entries[0]
        weight = screen.say("gap_core" if rule.core else "gap_optional")
        screen.line(
            "- ",
            text[0].upper() + text[1:],
            (f" [{weight}]", "incomplete" if rule.core else "dim"),
            indent=2,
            hang=2,
        )
        names = [
            f"{rule.id} ({phrases.counted('rows', gap.rows, screen.lang)})" for rule, gap in entries
        ]
        if first.examples and rule.core:
            names.append(screen.say("such_as", names="; ".join(first.examples)))
        screen.line((", ".join(names), "dim"), indent=4)


def _show_observations(screen: Screen, assessment: Assessment) -> None:
    observed = {
        name: rows["value"] for name, rows in assessment.judged.observations.items() if rows.height
    }
    if observed:
        screen.heading(screen.say("observed"))
    for name, values in observed.items():
        span = f"{values.min():.1f}–{values.max():.1f} %"  # type: ignore[str-bytes-safe]
        rows = phrases.counted("rows", len(values), screen.lang)
        screen.line(
            f"{phrases.observed_title(name, screen.lang)}: {span}, {rows}", indent=2, hang=2
        )


def _show_notes(screen: Screen, assessment: Assessment) -> None:
    if notes := assessment.notes:
        screen.heading(screen.say("notes"))
        shown = notes[: screen.most(_NOTES)]
        for note in shown:
            screen.line("- ", note.render(screen.lang), indent=2, hang=2)
        screen.more(len(notes), len(shown))
