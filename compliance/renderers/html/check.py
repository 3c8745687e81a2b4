"""The page of `vocqc check`."""

from collections.abc import Iterable, Sequence

import polars as pl

from compliance.audit.control import control_charts
from compliance.renderers import phrases
from compliance.renderers.html import page
from compliance.renderers.html.curves import curves
from compliance.renderers.html.series import across_sequence
from compliance.renderers.html.timeline import timelines
from compliance.renderers.html.tunes import tunes
from compliance.renderers.listings import actions, record
from compliance.renderers.listings.listing import Cell, Listing, Value, Words, capitalised
from compliance.renderers.listings.quality import quality_tables
from compliance.report.assessment import Assessment

_ROWS, _SAMPLES, _CHARTS, _NAMES = 200, 300, 48, 12


def render_html(assessment: Assessment) -> Iterable[bytes]:
    t, control = Words(assessment.lang), control_charts(assessment.judged)
    plots = [draw(assessment) for draw in (timelines, tunes, curves, across_sequence)]
    return page.render(
        "check.html",
        assessment,
        assessment.verdict,
        title=t("workbook.title"),
        facts=record.facts(assessment),
        counts=record.sample_counts(assessment),
        batches=record.batches(assessment, _ROWS),
        to_do=actions.to_do(assessment, _ROWS),
        findings=page.findings_table(assessment),
        dispositions=_dispositions(assessment),
        quality=quality_tables(assessment),
        plots=[gallery for gallery in plots if gallery.figures],
        control=page.control_section(control, control.charts.drop_nulls("s"), _CHARTS, t),
        notes=record.notes(assessment.notes, t, _ROWS),
        hashes=record.hashes(assessment, _ROWS),
    )


def _dispositions(assessment: Assessment) -> Listing:
    """The samples in doubt, a row for each fate of their results; then all the clear ones."""
    t, samples = Words(assessment.lang), assessment.samples
    doubted = samples.filter(pl.col("status") > 0).sort(-pl.col("status"), "run_id")
    shown, clear = doubted.head(_SAMPLES), samples.filter(status=0)["run"]
    rows: list[Sequence[Value]] = []
    if shown.height:
        reasons = phrases.reason_texts(assessment)
        groups = assessment.result_groups.join(shown, "run_id", "semi", maintain_order="left")
        by_sample = groups.rows_by_key("run_id", named=True)
        for sample in shown.iter_rows(named=True):
            name = actions.sample_cell(sample, assessment)
            if sample["replaced_by"]:
                name = Cell(
                    name.value, "bold", t("renderers.replaced_by", run=sample["replaced_by"])
                )
            for number, fate in enumerate(_fates(by_sample[sample["run_id"]], reasons, t)):
                rows.append([Cell(name.value, "ditto") if number else name, *fate])
    if len(clear):
        size = Cell(phrases.counted("samples", len(clear), t.lang), "bold")
        names = Cell(t("renderers.all_compounds"), detail=t.names(clear.to_list(), _SAMPLES))
        rows.append([size, t.toned("usable"), names, None])
    heads = t.heads("sample", "disposition", "compounds", "reasons")
    total = len(rows) + doubted.height - shown.height
    return Listing(t("terminal.dispositions"), heads, rows, total, t("html.dispositions_key"))


def _fates(groups: Sequence[phrases.Row], reasons: list[str], t: Words) -> list[list[Value]]:
    """The longest list of compounds comes last, as "the others"."""
    names: dict[tuple[str, str, str], list[str]] = {}
    for group in groups:
        why = phrases.reasons_text(group["reasons"], reasons, t.lang)
        fate = phrases.disposition_key(group), phrases.disposition_text(group, t.lang), why
        names.setdefault(fate, []).extend(group["compounds"])
    longest = max(names, key=lambda fate: len(names[fate]))
    which = {fate: t.names(own, len(own)) for fate, own in names.items()}
    if len(names) == 1:
        which[longest] = t("renderers.all_compounds")
    elif len(names[longest]) > _NAMES:
        del which[longest]
        which[longest] = t("html.other_compounds", count=len(names[longest]))
    return [[Cell(capitalised(text), key), own, why] for (key, text, why), own in which.items()]
