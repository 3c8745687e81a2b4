"""The notes that say what was assumed or left out in judging, such as an internal standard."""

from collections.abc import Iterator

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message, Worded
from compliance.judging.engine import Judged

_MOST_NAMES = 8


def first_few(names: list[str], most: int = _MOST_NAMES) -> str:
    """For example `S1, S2, … (+5)`."""
    return ", ".join(names[:most]) + (f", … (+{len(names) - most})" if len(names) > most else "")


def engine_notes(judged: Judged) -> Iterator[Remark]:
    evidence = judged.evidence
    runs, compounds = evidence.runs, evidence.compounds.filter("present")

    def note(key: str, names: pl.Series, **values: object) -> Iterator[Remark]:
        if len(names):
            shown = first_few(names.unique(maintain_order=True).to_list())
            yield Remark(Message(f"report.note_{key}", names=shown, **values))

    for programme in judged.standard.unapplied:
        items = first_few(
            compounds.filter(role="target")["name"].unique(maintain_order=True).to_list(), 3
        )
        yield Remark(Message("standards.not_applied", name=programme.cited_as, items=items))
    by_rt = compounds.filter("istd_by_rt").with_columns(
        standard=evidence.compound("name", of="istd")
    )
    for (istd,), users in by_rt.group_by("standard", maintain_order=True):
        yield from note("istd_by_rt", users["name"], istd=istd)
    for flag in sorted({rule.measure.note or "" for rule in judged.standard.rules.values()} - {""}):
        yield from note(flag, runs.filter(flag)["run"])
    assumed = compounds.drop_nulls("assumed_level").group_by("assumed_level", maintain_order=True)
    for (level,), users in assumed:
        shown = f"{level:g} {judged.standard.working_unit}"
        yield from note("assumed_level", users["name"], level=shown)
    if volume := judged.standard.settings["other_molar_volume"]:
        restated = runs.filter("at_other_volume", "is_sample")["run"]
        yield from note("other_volume", restated, volume=f"{volume:g}")
    yield from note("laboratory_mdl", compounds.filter("mdl_is_own")["name"])
    models = evidence.models.with_columns(
        evidence.compound("name"), evidence.run("run", of="curve")
    )
    yield from note("pooled", models.filter("pooled")["run"])
    alike = models.filter("inferred").group_by("fit", "weight", "origin", maintain_order=True)
    for (fit, weight, origin), users in alike:
        yield from note(
            "model",
            users["name"],
            fit=Message(f"report.fit_{fit}"),
            weight=Message(
                "report.unweighted" if weight == "none" else "report.weighted",
                by=str(weight).replace("2", "²"),
            ),
            origin=Message("report.through_origin" if origin else "report.with_intercept"),
        )
    for judgement in judged.judgements.values():
        undecided = judgement.gaps.filter(reason="span_across_limit").sort("run_id")
        if undecided.height and not judgement.rule.core:
            names = undecided.select(evidence.run("run")).to_series()
            yield from note("undecided", names, rule=Worded(judgement.rule.title))
    yield from note("other_runs", runs.filter(type="other")["run"])
    dates_only = (
        pl.col("analyzed_at").is_not_null() & pl.col("clock").is_null() & ~pl.col("in_report")
    )
    yield from note("dates_only", runs.filter(dates_only)["run"])
    if not runs["is_sample"].any():
        yield Remark(Message("report.note_no_samples"))
