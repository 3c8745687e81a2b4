"""What can be released, and what must be run again."""

from collections import defaultdict
from collections.abc import Sequence

import polars as pl

from compliance.renderers import phrases
from compliance.renderers.terminal.screen import Screen
from compliance.report.assessment import Assessment

_SAMPLES, _NAMES, _RERUNS = 12, 4, 20
_Line = tuple[str, str, str, str]


def show_samples(screen: Screen, assessment: Assessment) -> None:
    samples = assessment.samples
    if not samples.height:
        return
    screen.heading(screen.say("dispositions"))
    clear = samples.filter(status=0)["run"]
    if len(clear):
        screen.line(
            (screen.say("renderers.usable"), "usable"),
            "  ",
            screen.names(clear.to_list(), 20),
            indent=2,
            hang=2,
        )
    doubted = samples.filter(pl.col("status") > 0).sort(-pl.col("status"), "run_id")
    if not doubted.height:
        return
    reasons = phrases.reason_texts(assessment)
    considered = doubted.head(screen.most(20 * _SAMPLES) or doubted.height)
    alike = _alike(screen, considered, assessment, reasons)
    shown = list(alike.items())[: screen.most(_SAMPLES)]
    for lines, runs in shown:
        screen.line((screen.names(runs, 12), "bold"), indent=2)
        for key, disposition, which, why in lines:
            screen.line((disposition, key), f": {which}", (f"  [{why}]", "dim"), indent=4, hang=2)
    screen.more(doubted.height, sum(len(runs) for _, runs in shown))
    _show_reruns(screen, assessment, reasons)


def _alike(
    screen: Screen, samples: pl.DataFrame, assessment: Assessment, reasons: list[str]
) -> dict[tuple[_Line, ...], list[str]]:
    """Samples with the same story are told once."""
    groups = assessment.result_groups.join(samples, "run_id", "semi", maintain_order="left")
    by_sample = groups.rows_by_key("run_id", named=True)
    alike = defaultdict(list)
    for run_id, run, replaced_by in samples.select("run_id", "run", "replaced_by").iter_rows():
        if replaced_by:
            run = screen.say(
                "common.bracketed",
                text=run,
                detail=screen.say("renderers.replaced_by", run=replaced_by),
            )
        alike[_story(screen, by_sample[run_id], reasons)].append(run)
    return alike


def _story(screen: Screen, groups: Sequence[phrases.Row], reasons: list[str]) -> tuple[_Line, ...]:
    """One line per disposition. Compounds not named in any line are usable."""
    merged: dict[tuple[str, str], list[phrases.Row]] = defaultdict(list)
    for group in groups:
        if group["status"]:
            key = phrases.disposition_key(group)
            merged[key, phrases.disposition_text(group, screen.lang)].append(group)
    lines = []
    for (key, text), parts in merged.items():
        names = [name for part in parts for name in part["compounds"]]
        detected = {part["detected"] for part in parts}
        if len(parts) == len(groups):
            which = screen.say("renderers.all_compounds")
        elif len(names) > _NAMES and len(detected) == 1 and not screen.verbose:
            kind = screen.say("renderers.detects" if detected.pop() else "renderers.non_detects")
            which = f"{phrases.counted('compounds', len(names), screen.lang)} {kind}"
        else:
            which = screen.names(names, _NAMES)
        why = phrases.reasons_text(
            sorted(n for part in parts for n in part["reasons"]), reasons, screen.lang
        )
        lines.append((key, text, which, why))
    return tuple(lines)


def _show_reruns(screen: Screen, assessment: Assessment, reasons: list[str]) -> None:
    reruns = assessment.reruns
    if not reruns.height:
        return
    screen.heading(screen.say("reruns"), phrases.counted_from(assessment))
    alike = reruns.group_by("deadline", "hours_left", "reasons", maintain_order=True).agg("run")
    shown = alike.head(screen.most(_RERUNS) or alike.height)
    for row in shown.iter_rows(named=True):
        expired = (row["hours_left"] or 0) < 0
        screen.line(
            (screen.names(row["run"], 40), "bold"),
            (f"  {phrases.time_left(row, assessment)}", "error" if expired else "none"),
            indent=2,
            hang=2,
        )
        screen.line((phrases.reasons_text(row["reasons"], reasons, screen.lang), "dim"), indent=4)
    screen.more(reruns.height, int(shown["run"].list.len().sum()))
