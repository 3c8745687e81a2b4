"""Findings grouped by cause, so that one bad internal standard is one paragraph."""

import polars as pl

from compliance.renderers.phrases import Row, clause_text, place, waiver_text
from compliance.renderers.terminal.screen import Screen
from compliance.report.assessment import Assessment

_GROUPS, _LINES, _NAMES = 25, 3, 8


def show_findings(screen: Screen, assessment: Assessment) -> None:
    if not assessment.findings.height:
        return
    screen.heading(screen.say("findings"))
    findings = _with_causes(assessment)
    count = findings["cause"].n_unique()
    causes = findings["cause"].unique(maintain_order=True).head(screen.most(_GROUPS) or count)
    for group in findings.filter(pl.col("cause").is_in(causes.implode())).partition_by("cause"):
        _show_group(screen, group, assessment)
    screen.more(count, len(causes))


def _with_causes(assessment: Assessment) -> pl.DataFrame:
    """Adds `cause`, `kind` and `istd`, and puts errors first.

    A finding in a run whose internal standard has a finding of its own goes with that one.
    """
    evidence = assessment.evidence
    is_istd = (evidence.compound("role") == "istd") & pl.col("rule").str.contains("istd")
    kind = pl.when(pl.col("waiver").is_null()).then("severity").otherwise(pl.lit("waived"))
    findings = assessment.findings.with_columns(
        kind=kind,
        leads=is_istd.fill_null(False),
        istd=pl.when(is_istd).then("compound_id").otherwise(evidence.compound("istd")),
    )
    in_run, alike = ("run_id", "istd", "kind"), ("rule", "kind", "action", "waiver")
    first = pl.col("finding").min()
    led = pl.col("leads").any().over(in_run) & (~pl.col("leads")).any().over(in_run)
    findings = findings.with_columns(led=led)
    cause = pl.when("led").then(first.over(in_run)).otherwise(first.over(*alike, "led"))
    rank = pl.col("kind").replace_strict({"error": 0, "warning": 1, "waived": 2})
    return findings.with_columns(cause=cause).sort(rank, "cause", ~pl.col("leads"), "finding")


def _show_group(screen: Screen, group: pl.DataFrame, assessment: Assessment) -> None:
    first = group.row(0, named=True)
    titles = {rule.id: rule.title for rule in assessment.rules}
    title = titles[first["rule"]]
    if first["led"]:
        title = screen.say("istd_cause", compound=first["compound"], run=first["run"])
    screen.line()
    screen.line(
        (screen.say(f"renderers.{first['kind']}").upper(), first["kind"]),
        (f" {title}", "bold"),
        (f"  {first['rule']}, {clause_text(first['clause'], screen.lang)}", "dim"),
        hang=2,
    )
    own = group.filter("leads") if first["led"] and not screen.verbose else group
    _show_lines(screen, own, len(assessment.inputs) > 1)
    for (rule,), others in group.join(own, "finding", "anti").group_by("rule", maintain_order=True):
        names = screen.names(others["compound"].to_list(), _NAMES)
        screen.line(
            screen.say("follows", title=f"{titles[rule]} [{rule}]", names=names), indent=2, hang=2
        )
    if not first["led"]:
        _show_shared_istd(screen, group, assessment)
    samples = assessment.links.join(group, "finding", "semi")["sample"].unique().sort()
    if len(samples):
        names = screen.names(assessment.evidence.runs["run"].gather(samples).to_list(), 12)
        screen.line(screen.say("affects", names=names), indent=2, hang=2)
    if first["waiver"] is None:
        screen.line(screen.say("action", action=first["action"]), indent=2, hang=2)
    else:
        screen.line((waiver_text(first["waiver"], assessment), "waived"), indent=2, hang=2)


def _show_lines(screen: Screen, findings: pl.DataFrame, with_file: bool) -> None:
    shown = findings.height if screen.verbose or findings.height <= _LINES + 1 else _LINES
    for row in findings.head(shown).iter_rows(named=True):
        where = place(row, with_file=with_file)
        screen.line("- ", row["message"], (f" [{where}]", "cyan"), indent=2, hang=2)
    if rest := findings.height - shown:
        names = [_short(row) for row in findings.slice(shown, _NAMES).iter_rows(named=True)]
        listed = ", ".join(names + ["…"] * (rest > _NAMES))
        screen.line("- ", screen.say("more_like", count=rest, names=listed), indent=2, hang=2)


def _short(row: Row) -> str:
    names = (row["run"], row["compound"], row["mz"] and f"m/z {row['mz']}")
    return f"{' '.join(filter(None, names)) or row['batch'] or ''} [{row['cell']}]"


def _show_shared_istd(screen: Screen, group: pl.DataFrame, assessment: Assessment) -> None:
    """Many findings in one run that all rest on one internal standard point at that standard."""
    runs = (
        group.filter(about="run")
        .group_by("run_id", maintain_order=True)
        .agg(pl.col("run", "istd").first(), count=pl.len(), standards=pl.col("istd").n_unique())
    )
    suspects = runs.filter(pl.col("count") > _LINES, standards=1).head(_LINES)
    areas = assessment.evidence.istd_areas
    suspects = suspects.join(
        areas, left_on=["run_id", "istd"], right_on=["run_id", "compound_id"], maintain_order="left"
    )
    for run, istd, share in suspects.select("run", "istd", "of_curve").iter_rows():
        name = assessment.evidence.compounds["compound"][istd]
        screen.line(
            screen.say("shared_istd", run=run, compound=name, share=f"{share:.0f}"),
            indent=2,
            hang=2,
        )
