"""What fails, where the laboratory's own verdicts disagree, and what is still needed."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import polars as pl

from compliance.renderers import phrases
from compliance.renderers.listings import parts
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import Words, capitalised
from compliance.report.assessment import Assessment
from compliance.report.qc_tables import listed_under
from compliance.report.summary import OPEN
from compliance.standards import catalog

KIND = pl.when(OPEN).then("severity").otherwise(pl.lit("waived")).alias("kind")
"""A finding's severity, unless it is waived."""
GRAVITY = pl.col("kind").replace_strict({"error": 0, "warning": 1, "waived": 2})
_NOBODY = pl.lit([], pl.List(pl.String))
_WIDTHS = (11, 16, 39, 16, 26)
_NAMES, _FIRST_FEW = 12, 10


def gravest(assessment: Assessment, most: int, findings: pl.DataFrame) -> pl.DataFrame:
    """At most `most` findings, errors first, with `kind`, `title` and the samples in `affects`.

    Each rule's first few come before all others, so that one rule's thousands cannot hide them.
    """
    if not (most and findings.height):
        return findings.clear().with_columns_seq(KIND, affects=_NOBODY, title="rule")
    titles = {rule.id: rule.title for rule in assessment.rules}
    turn = pl.col("finding").cum_count().over("rule", "kind")
    order = turn.clip(upper_bound=_FIRST_FEW), GRAVITY, turn, "finding"
    shown = findings.with_columns(KIND).sort(order).head(most)
    names = assessment.links.join(shown, "finding", "semi", maintain_order="left").select(
        "finding", affects=assessment.evidence.run("run", of="sample")
    )
    return (
        shown.join(names.group_by("finding").agg("affects"), "finding", "left")
        .with_columns(pl.col("affects").fill_null([]), title=pl.col("rule").replace(titles))
        .sort(GRAVITY, "finding")
    )


def divided(assessment: Assessment, *headings: str) -> dict[str, pl.DataFrame]:
    """The findings by the heading that they come under, `findings` being the usual one."""
    apart = {name: listed_under(name) for name in headings}
    usual = assessment.findings.filter(~pl.any_horizontal(False, *apart.values()))
    return {"findings": usual} | {
        key: assessment.findings.filter(is_) for key, is_ in apart.items()
    }


def listed(t: Words, key: str, shown: pl.DataFrame, total: int = 0) -> Listing:
    """The table of findings. `shown` comes from `gravest`."""
    assessment = t.assessment
    with_batch = assessment.batches.height > 1

    def line(row: phrases.Row) -> list[Value]:
        submission = parts.within(t, row["submission_id"])
        batch = row["batch"] and with_batch and t("report.named_batch", batch=row["batch"])
        with_file = len(assessment.inputs) > 1 and not submission.endswith(row["file"] or "")
        place = phrases.place(row, t.lang, with_file=with_file)
        return [
            t.toned(row["kind"]),
            Cell(row["title"], "bold", t.reference(row["rule"], row["clause"])),
            Cell(
                row["message"],
                detail=in_doubt(t, row["rule"], row["affects"], [row["run"]], _NAMES),
            ),
            Cell(place, "place", t.joined([submission, batch or None]), finding=row["finding"]),
            phrases.next_step(row, assessment),
        ]

    rows = cells(map(line, shown.iter_rows(named=True)))
    heads = t.heads("severity", "rule", "problem", "cell", "action")
    tags = shown.select("finding", "kind", "rule").to_dicts()
    return Listing(key, t(key), heads, rows, total, said_once=(0, 1, 4), tags=tags, widths=_WIDTHS)


def to_sign(
    t: Words, key: str, found: pl.DataFrame, first: int, most: int
) -> tuple[Listing, Listing]:
    """The `first` gravest findings for the part to sign, and an annex up to `most` in all."""
    shown = gravest(t.assessment, first, found)
    others = found.join(shown, "finding", "anti", maintain_order="left")
    more = gravest(t.assessment, most - first, others)
    signed = listed(t, key, shown, 0 if more.height else found.height)
    annex = listed(t, key, more, others.height)
    notes = [t("continued", count=others.height)] if more.height else []
    title = t("more_of", title=annex.title)
    return replace(signed, notes=notes), replace(annex, title=title, is_annex=True)


def in_doubt(
    t: Words, rule: str, samples: Sequence[str], named: Collection[str], most: int | None
) -> str:
    """Names the samples that findings put in doubt. It is empty if all are in `named` already."""
    defined = t.assessment.standard.rules.get(rule)
    if set(samples) <= set(named) or (defined and defined.effect == "none"):
        return ""
    everything = len(samples) == t.assessment.samples.height > 2
    return t("affects", names=t("all_samples") if everything else t.names(samples, most))


def _parts_lacking(t: Words, rule_id: str, reason: str) -> list[str]:
    """The parts that have this gap. There are none to name if the rule set judged only one."""
    if len(t.assessment.submissions) == 1:
        return []
    gaps = t.assessment.judged.judgements[rule_id].gaps.filter(reason=reason)
    ids = gaps.select(t.assessment.evidence.run("submission_id")).to_series().drop_nulls()
    return [parts.within(t, at) for at in ids.unique().sort()]


def requests(t: Words) -> Listing:
    """The data that core rules lack.

    If the input is a laboratory's report, each row is worded as a request to that laboratory.
    """
    asking, asks = t.assessment.is_report, catalog.section("asks")
    waiting: dict[str, tuple[list[str], list[str], list[str]]] = {}
    for rule in t.assessment.rules:
        for gap in rule.gaps if rule.core else ():
            names = (gap.reason, rule.id, rule.id.partition(".")[0])
            ask = next((asks[name] for name in names if asking and name in asks), None)
            rules, examples, where = waiting.setdefault(
                t.of(ask) if ask else gap.text, ([], [], [])
            )
            is_known = rule.clause != phrases.UNKNOWN_CLAUSE
            rules.append(t.bracketed(rule.title, rule.clause if is_known else None))
            where += _parts_lacking(t, rule.id, gap.reason)
            examples += [] if ask or examples else gap.examples

    def detail(examples: list[str], where: list[str]) -> str:
        such_as = t("such_as", names=t.names(examples)) * bool(examples)
        return t.joined([t.names([*dict.fromkeys(where)], _NAMES), such_as], "semicolon")

    rows = cells(
        [
            number,
            Cell(capitalised(text), detail=detail(examples, where)),
            t.names(list(dict.fromkeys(rules))),
        ]
        for number, (text, (rules, examples, where)) in enumerate(waiting.items(), 1)
    )
    title = t("requests" if asking else "additions")
    return Listing("requests", title, t.heads("number", "missing", "rules"), rows)
