"""What a report records of the check itself: its standard, rules, notes and hashes."""

from collections.abc import Sequence

import polars as pl

from compliance.common.errors import Remark
from compliance.common.version import __version__
from compliance.renderers import phrases
from compliance.renderers.listings import parts
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import NOTHING, Words
from compliance.report.summary import RuleSummary
from compliance.standards.explanations import limit_lines


def period(times: pl.Series) -> str:
    known = times.drop_nulls().sort()
    ends = pl.concat([known.head(1), known.tail(1)]).dt.strftime("%Y-%m-%d %H:%M")
    return " – ".join(dict.fromkeys(end.removesuffix(" 00:00") for end in ends))


def sized_batches(t: Words) -> pl.DataFrame:
    """The batches, with `samples` counted without duplicates, spikes and reruns."""
    runs = t.assessment.evidence.runs
    sizes = runs.group_by("batch_id").agg(samples=(pl.col("type") == "sample").sum())
    return t.assessment.batches.drop("samples").join(sizes, "batch_id", maintain_order="left")


def batches(t: Words, most: int | None) -> Listing:
    if t.assessment.batches.height == len(t.assessment.submissions):
        return Listing("batches", "", [], [])

    def name(submission_id: int) -> str:
        return parts.within(t, submission_id) if len(t.assessment.submissions) > 1 else ""

    found = sized_batches(t)
    worst_first = found.sort(pl.col("verdict") == "pass", maintain_order=True)
    rows = cells(
        [
            t.toned(row["verdict"], "verdict_"),
            Cell(row["batch"] or t("renderers.unnamed"), detail=name(row["submission_id"])),
            phrases.counted("samples", row["samples"], t.lang),
            phrases.tally(row, t.lang),
        ]
        for row in worst_first.slice(0, most).iter_rows(named=True)
    )
    heads = t.heads("verdict", "batch", "samples", "findings")
    return Listing("batches", t("batches"), heads, rows, found.height)


def rules(t: Words) -> Listing:
    """The table of rules.

    It names missing data only for optional rules, since `findings.requests` lists what the core
    rules lack.
    """
    defined = t.assessment.standard.rules

    def line(rule: RuleSummary) -> list[Value]:
        limits = limit_lines(defined[rule.id], t.lang) if rule.id in defined else []
        gaps = t.joined((gap.text for gap in rule.gaps), "semicolon")
        passed = max(rule.checked - rule.errors - rule.warnings - rule.waived, 0)
        others = t.counts(unevaluated=rule.unevaluated, accepted=rule.waived)
        return [
            t.toned(rule.status, "status_"),
            Cell(rule.title, detail=t.reference(rule.id, rule.clause)),
            Cell(t.joined(limits, "semicolon"), detail="" if rule.core else gaps),
            Cell(f"{passed}/{rule.checked}" if rule.checked else NOTHING, detail=others),
        ]

    applied = [rule for rule in t.assessment.rules if rule.status != "not_applicable"]
    idle = [rule.title for rule in t.assessment.rules if rule.status == "not_applicable"]
    notes = [t("not_applicable", rules=t.names(idle))] * bool(idle)
    heads = t.heads("status", "rule", "limit", "passed_of")
    return Listing("rules", t("rules"), heads, cells(map(line, applied)), notes=notes)


def notes(t: Words, remarks: Sequence[Remark], most: int | None, *, fold: bool = False) -> Listing:
    """The table of notes.

    With `fold`, notes of one kind about places in the input become the first of them and a
    count.
    """
    alike: dict[object, list[Remark]] = {}
    for number, remark in enumerate(remarks):
        alike.setdefault(remark.message.key if fold and remark.file else number, []).append(remark)
    rows = cells(
        [Cell(first.render(t.lang), detail=t("notes_alike", count=len(more)) * bool(more))]
        for first, *more in list(alike.values())[:most]
    )
    return Listing("notes", t("notes"), [], rows, len(alike))


def unprovable(t: Words) -> Listing:
    rows = cells([entry["clause"], entry[t.lang]] for entry in t.assessment.standard.unprovable)
    heads = t.heads("clause", "requirement")
    return Listing("unprovable", t("unprovable"), heads, rows, notes=[t("scope")])


def hashes(t: Words, most: int | None) -> Listing:
    review = t.assessment.review
    used = (one.standard for one in t.assessment.all)
    files = [*{("rule_set", s.own_file or s.title[t.lang], s.sha256): None for s in used}]
    if review.waivers:
        files.append(("waivers", review.waivers.path.name, review.waivers.sha256))
    several = len(t.assessment.wholes) > 1
    for submission in t.assessment.wholes:
        for file in submission.tables.inputs:
            within = several and not submission.name.endswith(file.name)
            name = submission.name if several else file.name
            files.append(("input", f"{name} › {file.name}" if within else name, file.sha256))
    rows = cells([t(f"head_{role}"), name, sha] for role, name, sha in files[:most])
    notes = [t("made_by", version=__version__)]
    return Listing("record", t("record"), t.heads("role", "name", "hash"), rows, len(files), notes)
