"""Findings grouped by cause, so that one bad internal standard is one paragraph."""

from collections.abc import Iterator

import polars as pl

from compliance.common.places import place_parts
from compliance.renderers.listings import parts
from compliance.renderers.listings.findings import GRAVITY, KIND, in_doubt
from compliance.renderers.listings.words import Words
from compliance.renderers.phrases import Row, next_step, place
from compliance.renderers.terminal.screen import Part, Screen
from compliance.report.assessment import Assessment

_GROUPS, _LINES, _NAMES = 25, 3, 8


def show_findings(screen: Screen, t: Words, key: str, findings: pl.DataFrame) -> None:
    """Shows findings in groups. The usual ones have no heading, but those listed apart do."""
    if not findings.height:
        return
    if key != "findings":
        screen.heading(t(key))
    findings = _with_causes(findings, t.assessment)
    causes = findings["cause"].unique(maintain_order=True)
    shown = causes.slice(0, screen.most(_GROUPS))
    for group in findings.filter(pl.col("cause").is_in(shown.implode())).partition_by("cause"):
        _show_group(screen, t, group)
    screen.more(len(causes), len(shown))


def _with_causes(findings: pl.DataFrame, assessment: Assessment) -> pl.DataFrame:
    """Adds `cause`, `kind` and `istd`, and puts errors first.

    Findings with one `cause` are shown together. Where a run's internal standard fails, that is
    also the cause of the findings of the compounds that it quantifies.
    """
    evidence = assessment.evidence
    harmful = [rule.id for rule in assessment.standard.rules.values() if rule.effect != "none"]
    is_istd = (evidence.compound("role") == "istd") & pl.col("rule").is_in(harmful)
    findings = findings.with_columns(
        KIND,
        evidence.compound("name"),
        leads=is_istd.fill_null(False),
        istd=pl.when(is_istd).then("compound_id").otherwise(evidence.compound("istd")),
    )
    in_run, alike = ("run_id", "istd", "kind"), ("rule", "kind", "action", "waiver")
    first = pl.col("finding").min()
    led = pl.col("leads").any().over(in_run) & (~pl.col("leads")).any().over(in_run)
    findings = findings.with_columns(led=led)
    cause = pl.when("led").then(first.over(in_run)).otherwise(first.over(*alike, "led"))
    return findings.with_columns(cause=cause).sort(GRAVITY, "cause", ~pl.col("leads"), "finding")


def _show_group(screen: Screen, t: Words, group: pl.DataFrame) -> None:
    assessment, first = t.assessment, group.row(0, named=True)
    titles = {rule.id: rule.title for rule in assessment.rules}
    title = titles[first["rule"]]
    if first["led"]:
        title = screen.say("istd_cause", compound=first["name"], run=first["run"])
    screen.line()
    screen.line(
        (t(f"renderers.{first['kind']}").upper(), first["kind"]),
        (f" {title}", "bold"),
        (f"  {t.reference(first['rule'], first['clause'])}", "dim"),
        hang=2,
    )
    own = group.filter("leads") if first["led"] and not screen.verbose else group
    lines = [*_lines(screen, t, own)]
    for (rule,), others in group.join(own, "finding", "anti").group_by("rule", maintain_order=True):
        names = t.names(others["name"].to_list(), screen.most(_NAMES))
        lines.append([screen.say("follows", title=titles[rule], names=names)])
    if not first["led"]:
        lines += [[text] for text in _shared_istd(screen, group, assessment)]
    samples = assessment.links.join(group, "finding", "semi")["sample"].unique().sort()
    runs = assessment.evidence.runs["run"].gather(samples).to_list()
    if doubted := in_doubt(t, first["rule"], runs, group["run"].to_list(), screen.most(12)):
        lines.append([doubted])
    step = next_step(first, assessment)
    lines.append(
        [screen.say("action", action=step) if first["waiver"] is None else (step, "waived")]
    )
    for line in lines:
        screen.line(*line, indent=2, hang=2)


def _lines(screen: Screen, t: Words, findings: pl.DataFrame) -> Iterator[list[Part]]:
    shown = findings.height if screen.verbose or findings.height <= _LINES + 1 else _LINES
    with_file = len(t.assessment.inputs) > 1
    for row in findings.head(shown).iter_rows(named=True):
        within = parts.within(t, row["submission_id"])
        yield [
            f"- {within}{': ' * bool(within)}{row['message']}",
            (f" [{place(row, t.lang, with_file=with_file)}]", "cyan"),
        ]
    if rest := findings.height - shown:
        names = [_short(t, row) for row in findings.slice(shown, _NAMES).iter_rows(named=True)]
        listed = t.names(names + ["…"] * (rest > _NAMES))
        yield ["- ", screen.say("more_like", count=rest, names=listed)]


def _short(t: Words, row: Row) -> str:
    names = (row["run"], row["name"], row["mz"] and f"m/z {row['mz']}")
    cell = " ".join(place_parts(None, row["cell"], t.lang))
    return f"{' '.join(filter(None, names)) or row['batch'] or ''} [{cell}]"


def _shared_istd(screen: Screen, group: pl.DataFrame, assessment: Assessment) -> Iterator[str]:
    """Names the internal standard as a suspect where many findings in one run all use it."""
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
        name = assessment.evidence.compounds["name"][istd]
        yield screen.say("shared_istd", run=run, compound=name, share=f"{share:.0f}")
