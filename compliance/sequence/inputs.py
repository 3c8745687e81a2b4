"""The tables of one or many submissions as one set of frames, under one standard.

Run and compound ids are made unique across submissions, so that one pass measures them all.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate

import polars as pl

from compliance.chemistry.student import student_t
from compliance.common.places import is_scan
from compliance.readers.block import TableName
from compliance.sequence.compounds import compound_table
from compliance.sequence.concentrations import Converter, in_working_unit
from compliance.sequence.figures import curve_figures, result_figures, statements, with_istd_rows
from compliance.sequence.relations import with_relations
from compliance.standards.model import Standard
from compliance.standards.settings import UNITS
from compliance.submissions import Submission
from compliance.tables.definitions import columns_of


@dataclass(frozen=True)
class Inputs:
    submissions: Sequence[Submission]
    first_run_ids: list[int]
    first_compound_ids: list[int]
    compounds: pl.DataFrame
    _tables: dict[TableName, pl.DataFrame] = field(default_factory=dict)

    @cached_property
    def runs(self) -> pl.DataFrame:
        return with_relations(self.stacked("runs").with_columns(self._owners("runs")))

    def stacked(self, table: TableName, *columns: str) -> pl.DataFrame:
        """One table of all submissions. `row` is each row's position in its own."""
        if table not in self._tables:
            self._tables[table] = self._stack(table)
        frame = self._tables[table]
        if "row" in columns:
            heights = self._heights(table)
            starts = (heights.cum_sum() - heights).gather(self._owners(table))
            frame = frame.with_columns(
                row=pl.int_range(pl.len(), dtype=pl.get_index_type()) - starts
            )
        return frame.select(columns) if columns else frame

    def result_text(self) -> pl.Expr:
        """What the laboratory wrote for the result in `result_row`."""
        return pl.lit(self.stacked("results")["result_text"]).gather("result_row").cast(pl.String)

    def _heights(self, table: TableName) -> pl.Series:
        heights = [getattr(submission.tables, table).height for submission in self.submissions]
        return pl.Series(heights, dtype=pl.get_index_type())

    def _owners(self, table: TableName) -> pl.Series:
        numbers = pl.int_range(len(self.submissions), dtype=pl.Int32, eager=True)
        owners = numbers.repeat_by(self._heights(table)).explode().drop_nulls()
        return owners.alias("submission_id")

    def _stack(self, table: TableName) -> pl.DataFrame:
        frames: list[pl.DataFrame] = [getattr(each.tables, table) for each in self.submissions]
        if len(frames) == 1:
            return frames[0]
        frame, owners = pl.concat(frames, rechunk=True), self._owners(table)
        run_ids, compound_ids = self.first_run_ids, self.first_compound_ids
        firsts = {"run_id": run_ids, "parent": run_ids, "compound_id": compound_ids}
        return frame.with_columns(
            pl.col(name) + pl.Series(ids, dtype=pl.Int32).gather(owners)
            for name, ids in firsts.items()
            if name in frame
        )


def gather(submissions: Sequence[Submission], standard: Standard) -> Inputs:
    # A laboratory's batches mostly name the same compounds, so each list is worked out once.
    known: dict[tuple[object, ...], pl.DataFrame] = {}
    parts = []
    for tables in (submission.tables for submission in submissions):
        measured = frozenset(tables.results["compound_id"].unique())
        media = frozenset(tables.part.media.values())
        if (key := (*tables.compounds.iter_rows(), measured, media)) not in known:
            known[key] = compound_table(tables.compounds, measured, standard, media)
        parts.append(known[key])
    first_run_ids = [0, *accumulate(each.tables.runs.height for each in submissions)][:-1]
    first_compound_ids = [0, *accumulate(part.height for part in parts)][:-1]
    first = pl.lit(pl.Series(first_compound_ids, dtype=pl.Int32)).gather("submission_id")
    compounds = (
        pl.concat(parts, rechunk=True)
        .with_columns(submission_id=(pl.col("compound_id") == 0).cum_sum().cast(pl.Int32) - 1)
        .with_columns(
            pl.col("compound_id", "istd", "covers", "relatives") + first,
            identity=pl.col("key").rank("dense").cast(pl.Int32),
        )
    )
    return Inputs(submissions, first_run_ids, first_compound_ids, compounds.drop("key"))


def _as_spans(runs: pl.DataFrame) -> pl.DataFrame:
    """Give each temperature and pH both ends, so that a repeat inherits both or neither."""
    names = [name for name, column in columns_of("runs").items() if column.vague]
    return runs.with_columns_seq(
        pl.coalesce(
            f"{name}_{end}", name, pl.when(pl.col(f"{name}_{other}").is_not_null()).then(far)
        )
        for name in names
        for end, other, far in (("from", "to", -math.inf), ("to", "from", math.inf))
    ).drop(names)


def frames(inputs: Inputs, standard: Standard) -> dict[str, pl.DataFrame]:
    """What the SQL starts from, by table name."""
    every_target = any(rule.measure.needs_every_target for rule in standard.rules.values())
    settings = {"medium": standard.medium, **standard.settings}
    types = {name: pl.Float64 if name in UNITS else pl.String for name in settings}
    per_batch = {
        rule.measure.subject
        for rule in standard.rules.values()
        if rule.where.get("per") == ("batch",)
    }
    own_settings = pl.DataFrame([settings], types).with_columns(
        **_fixed_levels(standard),
        every_target=every_target,
        checks_per_batch="checks" in per_batch,
        blanks_per_batch="blanks" in per_batch,
    )
    convert, results = Converter(inputs.runs, inputs.compounds, standard), inputs.stacked("results")
    figures = result_figures(with_istd_rows(results, inputs.compounds), convert)
    compiled = [n for n, each in enumerate(inputs.submissions) if each.tables.is_compiled]
    runs = inputs.runs.drop("^.*level(_unit)?$").rename({"curve": "curve_name"})
    runs = runs.with_columns(has_unclear_cells=pl.col("submission_id").is_in(_unclear(inputs)))
    return {
        "input_runs": _as_spans(runs).with_columns(apart=pl.col("submission_id").is_in(compiled)),
        "input_results": _with_unlisted_non_detects(figures, inputs),
        "input_statements": statements(results, convert),
        "input_curves": curve_figures(inputs.stacked("curves"), convert),
        "input_tune": inputs.stacked("tune"),
        "input_ions": inputs.stacked("ions"),
        "input_compounds": inputs.compounds,
        "input_settings": own_settings,
        "input_stand_ins": _stand_ins(inputs.compounds, standard),
        "input_student_t": _student_t(inputs.runs, standard.settings["mdl_confidence"] / 100),
    }


def _fixed_levels(standard: Standard) -> dict[str, pl.Expr]:
    """The levels that the standard fixes for what is added to every run, in the working unit."""
    istd = "istd_fraction" if standard.medium == "gas" else "istd_level"
    levels = {"fixed_istd": istd, "fixed_surrogate": "surrogate_level"}
    return {
        name: pl.lit(in_working_unit(standard.settings[key], UNITS[key], standard), pl.Float64)
        for name, key in levels.items()
    }


def _unclear(inputs: Inputs) -> list[int]:
    """The submissions in which a scanned cell is still a question."""
    return [
        number
        for number, each in enumerate(inputs.submissions)
        if any(is_scan(question.remark.sheet) for question in each.tables.account.questions)
    ]


def _with_unlisted_non_detects(results: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """Add a non-detect for each target left out of a sample or blank in a list of detects only."""
    listing = [
        n for n, submission in enumerate(inputs.submissions) if submission.tables.detects_only
    ]
    if not listing:
        return results
    keys, kind = ["run_id", "compound_id"], pl.col("type")
    # A diluted rerun may be for one compound only, so it gets no such non-detects.
    prepared = pl.struct(pl.col("dilution").fill_null(1), "aliquot")
    repeats_whole = (kind == "rerun") & (prepared == prepared.gather("family"))
    runs = inputs.runs.filter(
        pl.col("submission_id").is_in(listing),
        kind.is_in(["sample", "duplicate"]) | repeats_whole | kind.str.ends_with("_blank"),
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
    """Student's t for every number of replicates that one set could have."""
    most = min(int(runs["type"].is_in(["mdl", "precision"]).sum()), 200)
    rows = [(freedom, student_t(confidence, freedom)) for freedom in range(1, most)]
    return pl.DataFrame(rows, schema={"freedom": pl.Int32, "t": pl.Float64}, orient="row")
