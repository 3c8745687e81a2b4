"""The tables of one or many submissions as one set of frames, under one standard.

Run and compound ids are made unique across submissions, so that one pass measures them all.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from compliance.chemistry.student import student_t
from compliance.readers.block import TableName
from compliance.sequence import compounds
from compliance.sequence.concentrations import Converter
from compliance.sequence.figures import curve_figures, result_figures, statements
from compliance.sequence.relations import with_relations
from compliance.standards.model import Standard
from compliance.standards.settings import UNITS
from compliance.submissions import Submission


@dataclass(frozen=True)
class Inputs:
    submissions: Sequence[Submission]
    first_run_ids: list[int]
    first_compound_ids: list[int]
    runs: pl.DataFrame
    compounds: pl.DataFrame

    def stacked(self, table: TableName, *columns: str) -> pl.DataFrame:
        """One table of all submissions. `row` is each row's position in its own."""
        return _stack(self.submissions, table, self.first_run_ids, self.first_compound_ids, columns)


def _stack(
    submissions: Sequence[Submission],
    table: TableName,
    first_run_ids: list[int],
    first_compound_ids: list[int],
    columns: Sequence[str] = (),
) -> pl.DataFrame:
    frames = []
    for submission_id, submission in enumerate(submissions):
        frame: pl.DataFrame = getattr(submission.tables, table)
        if "row" in columns:
            frame = frame.with_row_index("row")
        frame = frame.select(columns) if columns else frame
        offsets = {
            "run_id": first_run_ids[submission_id],
            "parent": first_run_ids[submission_id],
            "compound_id": first_compound_ids[submission_id],
        }
        shifts = [pl.col(name) + by for name, by in offsets.items() if by and name in frame.columns]
        own = [pl.lit(submission_id, pl.Int32).alias("submission_id")] if table == "runs" else []
        frames.append(frame.with_columns(*shifts, *own) if shifts or own else frame)
    return pl.concat(frames, rechunk=len(frames) > 1)


def gather(submissions: Sequence[Submission], standard: Standard) -> Inputs:
    first_run_ids, first_compound_ids, run_count = [], [], 0
    rows: list[compounds.Row] = []
    for submission_id, submission in enumerate(submissions):
        first_run_ids.append(run_count)
        first_compound_ids.append(len(rows))
        run_count += submission.tables.runs.height
        rows += compounds.compound_rows(submission.tables, standard, submission_id, len(rows))
    named = pl.DataFrame(rows, schema=compounds.SCHEMA)
    named = named.with_columns(identity=pl.col("key").rank("dense").cast(pl.Int32)).drop("key")
    runs = with_relations(_stack(submissions, "runs", first_run_ids, first_compound_ids))
    return Inputs(submissions, first_run_ids, first_compound_ids, runs, named)


def frames(inputs: Inputs, standard: Standard) -> dict[str, pl.DataFrame]:
    """What the SQL starts from, by table name."""
    every_target = any(rule.measure.needs_every_target for rule in standard.rules.values())
    settings = {"medium": standard.medium, **standard.settings}
    types = {name: pl.Float64 if name in UNITS else pl.String for name in settings}
    convert, results = Converter(inputs.runs, inputs.compounds, standard), inputs.stacked("results")
    return {
        "input_runs": inputs.runs.drop("level", "level_unit").rename({"curve": "curve_name"}),
        "input_results": _with_unlisted_non_detects(result_figures(results, convert), inputs),
        "input_statements": statements(results, convert),
        "input_curves": curve_figures(inputs.stacked("curves"), convert),
        "input_tune": inputs.stacked("tune"),
        "input_ions": inputs.stacked("ions"),
        "input_compounds": inputs.compounds,
        "input_settings": pl.DataFrame([settings], types).with_columns(every_target=every_target),
        "input_stand_ins": _stand_ins(inputs.compounds, standard),
        "input_student_t": _student_t(inputs.runs, standard.settings["mdl_confidence"] / 100),
    }


def _with_unlisted_non_detects(results: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """In a file that lists only detects, a sample or blank is clean of every other target."""
    listing = [
        n for n, submission in enumerate(inputs.submissions) if submission.tables.detects_only
    ]
    if not listing:
        return results
    keys, kind = ["run_id", "compound_id"], pl.col("type")
    # A rerun may be a dilution for one compound, so what it leaves out stays with its original.
    runs = inputs.runs.filter(
        pl.col("submission_id").is_in(listing),
        kind.is_in(["sample", "duplicate"]) | kind.str.ends_with("_blank"),
    )
    targets = inputs.compounds.filter(role="target").join(results, "compound_id", "semi")
    reports = pl.col("reported").is_not_null() | pl.col("reported_nd")
    reporting = inputs.runs.join(results.filter(reports), "run_id", "semi")["submission_id"]
    filled = results.filter(
        reports | (pl.col("area") > 0) | pl.col("measured").is_not_null() | pl.col("over_range")
    )
    clean = (
        runs.select("run_id", "submission_id")
        .join(targets.select("compound_id", "submission_id"), "submission_id")
        .join(filled, keys, "anti")
        .select(
            *keys, reported_nd=pl.col("submission_id").is_in(reporting.implode()), measured_nd=True
        )
    )
    merged = pl.concat([results.join(clean, keys, "anti"), clean], how="diagonal")
    return merged.with_columns(pl.col(pl.Boolean).fill_null(False))


def _stand_ins(named: pl.DataFrame, standard: Standard) -> pl.DataFrame:
    compound_ids = {
        (submission_id, cas): compound_id
        for submission_id, cas, compound_id in named.select(
            "submission_id", "cas", "compound_id"
        ).iter_rows()
    }
    rows = [
        (
            submission_id,
            place,
            compound_ids[submission_id, s.cas],
            compound_ids[submission_id, s.boundary] if s.boundary else None,
            s.inclusive,
        )
        for submission_id in named["submission_id"].unique()
        for place, s in enumerate(standard.stand_ins)
    ]
    numbers = dict.fromkeys(("submission_id", "place", "compound_id", "boundary"), pl.Int32)
    return pl.DataFrame(rows, schema={**numbers, "inclusive": pl.Boolean}, orient="row")


def _student_t(runs: pl.DataFrame, confidence: float) -> pl.DataFrame:
    """For every number of MDL runs that one set could have."""
    most = min(int((runs["type"] == "mdl").sum()), 200)
    rows = [(freedom, student_t(confidence, freedom)) for freedom in range(1, most)]
    return pl.DataFrame(rows, schema={"freedom": pl.Int32, "t": pl.Float64}, orient="row")
