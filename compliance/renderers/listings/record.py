"""What a report records of the check itself: its standard, rules, gaps, notes and hashes."""

from collections.abc import Sequence

import polars as pl

from compliance.common.errors import Remark
from compliance.common.version import __version__
from compliance.renderers import phrases
from compliance.renderers.listings.listing import Cell, Listing, Value, Words, capitalised
from compliance.report.assessment import Assessment
from compliance.report.summary import RuleSummary
from compliance.standards.explanations import limit_lines

_TIME = "%Y-%m-%d %H:%M"
_SAMPLE_STATES = ("usable", "caution", "correct", "reanalyse")


def period(times: pl.Series) -> str:
    known = times.drop_nulls().sort()
    ends = pl.concat([known.head(1), known.tail(1)]).dt.strftime(_TIME)
    return " – ".join(dict.fromkeys(ends))


def facts(assessment: Assessment, *only: str) -> list[tuple[str, str]]:
    """What was checked, as labels and values."""
    t, runs = Words(assessment.lang), assessment.evidence.runs

    def named(column: pl.Series) -> str:
        return t.names(column.drop_nulls().unique(maintain_order=True).to_list(), 6)

    found = {
        "input": t.names([file.name for file in assessment.inputs], 3),
        "batch": named(assessment.batches["batch"]),
        "instrument": named(runs["instrument"]),
        "analysed": period(runs["analyzed_at"]),
    }
    return [(t(f"workbook.head_{name}"), found[name]) for name in only or found if found[name]]


def sample_counts(assessment: Assessment) -> dict[str, int]:
    """Samples by their worst result. One that was run again counts once, as its latest run."""
    standing = assessment.samples.filter(pl.col("replaced_by").is_null())
    counts = dict.fromkeys(_SAMPLE_STATES, 0)
    for row in standing.group_by("status", "correct").len().iter_rows(named=True):
        counts[phrases.disposition_key(row)] += row["len"]
    return {state: count for state, count in counts.items() if count}


def differences(assessment: Assessment) -> Listing:
    t, standard = Words(assessment.lang), assessment.standard
    nothing = t("renderers.nothing")
    rows: list[list[Value]] = [
        [
            Cell(change.key, "code"),
            change.base or nothing,
            change.value or nothing,
            Cell(t("renderers.loosens"), "error") if change.loosens else None,
        ]
        for change in standard.differences
    ]
    title = t("renderers.differences", base=standard.base.id if standard.base else "")
    return Listing(title, t.heads("setting", "base", "own", "effect"), rows)


def batches(assessment: Assessment, most: int) -> Listing:
    t, found = Words(assessment.lang), assessment.batches
    worst_first = found.sort(pl.col("verdict") == "pass", maintain_order=True)
    rows = [
        [
            t.toned(row["verdict"], "verdict_"),
            row["batch"] or t("renderers.unnamed"),
            phrases.tally(row, t.lang),
            row["samples"],
        ]
        for row in worst_first.head(most if found.height > 1 else 0).iter_rows(named=True)
    ]
    heads = t.heads("verdict", "batch", "findings", "samples")
    return Listing(t("terminal.batches"), heads, rows, found.height)


def gaps(assessment: Assessment) -> Listing:
    t = Words(assessment.lang)
    rows = [
        [
            Cell(t("terminal.gap_core"), "incomplete") if rule.core else t("terminal.gap_optional"),
            Cell(rule.title, detail=f"{rule.id}, {phrases.clause_text(rule.clause, t.lang)}"),
            Cell(
                capitalised(gap.text),
                detail=t("terminal.such_as", names=t.names(gap.examples, 3)) * bool(gap.examples),
            ),
            gap.rows,
        ]
        for rule in sorted(assessment.rules, key=lambda rule: not rule.core)
        for gap in rule.gaps
    ]
    return Listing(t("terminal.not_evaluated"), t.heads("weight", "rule", "missing", "rows"), rows)


def rules(assessment: Assessment) -> Listing:
    t, defined = Words(assessment.lang), assessment.standard.rules

    def line(rule: RuleSummary) -> list[Value]:
        limits = limit_lines(defined[rule.id], t.lang) if rule.id in defined else []
        passed = max(rule.checked - rule.errors - rule.warnings - rule.waived, 0)
        missing = f"{t('renderers.not_evaluated')} {rule.unevaluated}" if rule.unevaluated else ""
        return [
            Cell(t(f"workbook.status_{rule.status}"), rule.status),
            Cell(rule.title, detail=f"{rule.id}, {phrases.clause_text(rule.clause, t.lang)}"),
            t("common.semicolon").join(limits),
            Cell(f"{passed} / {rule.checked}" if rule.checked else "–", "figure", missing),
        ]

    heads = t.heads("status", "rule", "limit", "passed_of")
    return Listing(t("terminal.rules"), heads, map(line, assessment.rules))


def notes(remarks: Sequence[Remark], t: Words, most: int) -> Listing:
    rows = [[remark.render(t.lang)] for remark in remarks[:most]]
    return Listing(t("terminal.notes"), [], rows, len(remarks))


def unprovable(assessment: Assessment) -> Listing:
    t = Words(assessment.lang)
    rows = [[entry["clause"], entry[t.lang]] for entry in assessment.standard.unprovable]
    heads = t.heads("clause", "requirement")
    return Listing(t("terminal.rule_unprovable"), heads, rows, aside=t("workbook.scope"))


def hashes(assessment: Assessment, most: int) -> Listing:
    t, standard, review = Words(assessment.lang), assessment.standard, assessment.review
    files = [("rule_set", standard.id, standard.sha256)]
    if review.waivers:
        files.append(("waivers", review.waivers.path.name, review.waivers.sha256))
    several = len(assessment.submissions) > 1
    for submission in assessment.submissions:
        for file in submission.tables.inputs:
            within = several and not submission.name.endswith(file.name)
            name = submission.name if several else file.name
            files.append(("input", f"{name} › {file.name}" if within else name, file.sha256))
    rows: list[list[Value]] = [
        [t(f"workbook.head_{role}"), name, Cell(sha, "code")] for role, name, sha in files[:most]
    ]
    aside = t("workbook.made_by", version=__version__)
    aside += t("report.gap") + t("workbook.strict") if review.strict else ""
    return Listing(t("workbook.record"), t.heads("role", "name", "hash"), rows, len(files), aside)
