"""The samples: which to run again, and every result with its usability."""

from collections.abc import Collection, Sequence
from itertools import count, product
from string import ascii_lowercase

import polars as pl

from compliance.renderers.listings import parts
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import NOTHING, Words, capitalised
from compliance.renderers.phrases import Row
from compliance.report.numbers import amount, result_text
from compliance.report.qc_figures import name_with_unit
from compliance.report.qc_tables import is_spiked
from compliance.report.site_results import SITE
from compliance.report.usability import sample_usability, with_usability

RERUNS = ("resample", "reanalyse")
_SAMPLE = ("run", "type")
_MOST_COLUMNS = 1_000
_RAISED = 1.9
_SAMPLES, _COMPOUNDS, _HOURS_SHOWN = 40, 6, 48


def counted(t: Words) -> str:
    """The samples of all parts by type. A sample that several methods analysed counts once."""
    every = pl.concat(one.samples.select(_SAMPLE) for one in t.assessment.all)
    return _by_type(t, every.unique())


def _by_type(t: Words, samples: pl.DataFrame) -> str:
    """`6 samples; 1 duplicate`."""
    counts = samples.group_by("type").len().sort(pl.col("type") != "sample", "type")
    return t.names(
        [
            t("counted" if size == 1 else "counted_many", count=size, what=t.run_type(kind))
            for kind, size in counts.iter_rows()
        ]
    )


def usability(t: Words) -> str:
    """The samples of all parts, each counted under its gravest state in any part."""
    every = pl.concat(sample_usability(one).select(*_SAMPLE, "state") for one in t.assessment.all)
    gravest = every.group_by(_SAMPLE).agg(pl.col("state").min()).sort("state")
    states = gravest.group_by("state", maintain_order=True)
    texts = (t.bracketed(t.toned(state).text, _by_type(t, own)) for (state,), own in states)
    return as_far_as_read(t, t.joined(texts, "semicolon"))


def as_far_as_read(t: Words, text: str) -> str:
    """Adds “as far as the input was read” if any was not, since that may hold a failing blank."""
    return t("as_far_as_read", text=text) if text and t.assessment.account.questions else text


def if_unread(t: Words) -> list[str]:
    """The note that some input was not read. Tables of results repeat it, as they may be copied."""
    return [t("only_what_was_read")] * bool(t.assessment.account.questions)


def reasons_text(t: Words, numbers: Sequence[int]) -> str:
    """The reasons for a result's state. Missing data is only mentioned, as it has its own table."""
    assessment, texts = t.assessment, []
    for reason in assessment.dispositions.reasons[list(numbers)].iter_rows(named=True):
        source = (
            None if reason["source"] is None else assessment.evidence.runs["run"][reason["source"]]
        )
        kind = None if reason["kind"] == "error" else t(f"renderers.{reason['kind']}")
        text = t.bracketed(
            assessment.standard.rules[reason["rule"]].title[t.lang], t.joined([source, kind])
        )
        texts.append(t("qc_unproven") if reason["kind"] == "not_evaluated" else text)
    return t.joined(texts, "semicolon")


def _fate(t: Words, row: Row) -> str:
    """A result's state, with the way in which it may be wrong."""
    missed = row["bias"] == "low" and not row["detected"]
    bias = row["bias"] and t(f"renderers.bias_{'missed' if missed else row['bias']}")
    return t.joined([t.toned(row["state"]).text, bias])


def _time_left(t: Words, row: Row) -> str:
    if row["state"] not in RERUNS:
        return ""
    if (hours := row["hours_left"]) is None:
        standard = t.assessment.standard
        # A rule set for any method does not know the method's holding time.
        limited = any(r.measure.deadline for r in standard.rules.values()) or not standard.analytes
        return t("left_unknown" if limited else "left_unlimited")
    span = f"{abs(hours) / 24:.1f} d" if abs(hours) >= _HOURS_SHOWN else f"{abs(hours):.1f} h"
    return t(
        "left" if hours >= 0 else "expired",
        amount=span,
        deadline=f"{row['deadline']:%Y-%m-%d %H:%M}".removesuffix(" 00:00"),
    )


def to_act_on(t: Words, key: str, states: Collection[str], most: int | None) -> Listing:
    """The samples in one of `states`, the most urgent first.

    Those with the same state, reasons, compounds and deadline share a row.
    """
    if not t.assessment.samples["status"].max():
        return Listing(key, "", [], [])
    samples = sample_usability(t.assessment).filter(pl.col("state").is_in(list(states)))
    urgent = pl.when(pl.col("state").is_in(RERUNS))
    stories = (
        samples.with_columns(urgent.then("hours_left"), urgent.then("deadline"))
        .with_columns(pl.when("whole").then([]).otherwise("compounds").alias("compounds"))
        .sort("state", "hours_left", "run_id", nulls_last=True)
        .group_by("state", "hours_left", "deadline", "reasons", "compounds", maintain_order=True)
        .agg("run")
    )

    def line(row: Row) -> list[Value]:
        return [
            t.toned(row["state"]),
            Cell(t.names(row["run"], most and _SAMPLES), "bold"),
            t.names(row["compounds"], most and _COMPOUNDS) or t("all_compounds"),
            reasons_text(t, row["reasons"]),
            _time_left(t, row),
        ]

    rows = cells(map(line, stories.slice(0, most).iter_rows(named=True)))
    as_of, notes = t.assessment.review.as_of, []
    if stories["hours_left"].count():
        notes = [
            t("counted_from", time=f"{as_of:%Y-%m-%d %H:%M}") if as_of else t("counted_from_batch")
        ]
    heads = t.heads("usability", "sample", "compounds", "reasons", "time_left")
    return Listing(
        key, t(key), heads, rows, stories.height, notes, [0], widths=(13, 30, 19, 26, 20)
    )


def _sites(t: Words) -> pl.Expr:
    where = t.assessment.evidence.runs.select(SITE)
    return pl.lit(where.to_series()).gather("run_id").alias("site")


def grids(t: Words, most_cells: int) -> list[Listing]:
    """The final results, in one grid for each rule set and medium."""
    return [_grid(own, ids, most_cells) for own in parts.each(t) for ids in parts.by_medium(own)]


def _grid(t: Words, submission_ids: list[int], most_cells: int) -> Listing:
    """A column for each sample and a row for each compound. A letter refers to a note under it."""
    assessment, evidence = t.assessment, t.assessment.evidence
    final = assessment.final_results.with_columns(*map(evidence.run, ("submission_id", "run")))
    final = final.filter(
        pl.col("submission_id").is_in(submission_ids), ~is_spiked(evidence.run("type"))
    )
    # A sample has one column, though it has a run in each part that analysed it.
    samples = (
        final.select("run_id", "run")
        .unique()
        .join(assessment.samples.select("run_id", "status"), "run_id", "left")
        .group_by("run")
        .agg(pl.col("run_id").min(), pl.col("status").max())
    )
    room = max(most_cells // max(final["compound_id"].n_unique(), 1), 1)
    shown = samples.sort(-pl.col("status"), "run_id").head(min(room, _MOST_COLUMNS)).sort("run_id")
    shown = shown.select("run", _sites(t))
    # A diluted sample's detection limit is above the column of MDLs, so its ND shows its own.
    mdl = pl.coalesce(evidence.compound("mdl"), pl.col("mdl").min().over("compound_id"))
    is_raised = ~pl.col("detected") & (pl.col("mdl") >= _RAISED * mdl)
    results = with_usability(assessment, final.join(shown, "run", "semi")).with_columns(
        name_with_unit(assessment.judged),
        usual=amount(mdl),
        raised=pl.when(is_raised).then("<" + amount(pl.col("mdl"))),
        text=result_text(),
        rerun=pl.when(pl.col("source") != pl.col("run_id")).then(evidence.run("run", of="source")),
    )
    letters = ("".join(word) for size in count(1) for word in product(ascii_lowercase, repeat=size))
    marks: dict[str, str] = {}
    fates: dict[tuple[object, ...], str] = {}
    table: dict[tuple[int, str, str], dict[str, Cell]] = {}
    for row in results.sort("compound_id", "run_id").head(most_cells).iter_rows(named=True):
        story = row["state"], row["bias"], row["detected"], row["rerun"], *row["reasons"]
        if story not in fates:
            fates[story] = _note(t, row)
        if (note := fates[story]) and note not in marks:
            marks[note] = next(letters)
        tone = row["state"] if row["state"] != "usable" else ""
        cell = Cell(row["text"] or NOTHING, tone, row["raised"] or "", marks.get(note, ""))
        line = row["submission_id"], row["name"], row["usual"] or NOTHING
        table.setdefault(line, {})[row["run"]] = cell
    rows: list[list[Value]] = [
        [*start, *(own.get(run, NOTHING) for run in shown["run"])]
        for (_, *start), own in table.items()
    ]
    if rows and any(shown["site"]):
        rows.insert(0, [t("head_site"), NOTHING, *shown["site"]])
    notes = [t("grid_key", unit=assessment.standard.reporting_unit or t("own_units"))]
    notes += [f"{letter}  {note}" for note, letter in marks.items()]
    if hidden := samples.height - shown.height:
        notes.append(t("samples_left_out", count=hidden))
    notes += if_unread(t)
    heads = [*t.heads("compound", "mdl"), *shown["run"]]
    title = parts.title_for(t, t("usability"), submission_ids)
    return Listing("usability", title, heads, cells(rows), notes=notes, leading=2)


def _note(t: Words, row: Row) -> str:
    source = row["rerun"] and capitalised(t("taken_from", run=row["rerun"]))
    if row["state"] == "usable":
        return source or ""
    fate = t("because", fate=_fate(t, row), reasons=reasons_text(t, row["reasons"]))
    return t.joined([source, fate], "semicolon")
