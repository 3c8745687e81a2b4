"""Many damaged copies of one simulated batch, judged in one pass."""

import random
from dataclasses import dataclass, replace

import polars as pl

from compliance.api import engine_context
from compliance.audit.archive import audit
from compliance.readers import ReadOptions
from compliance.report.assessment import Review
from compliance.standards.load import load_standard
from compliance.submissions import Submission, read_tables
from simulation.methods import analytes

CELLS = {
    "results": ("area", "rt", "nominal", "measured", "result"),
    "tune": ("abundance",),
    "ions": ("abundance",),
    "compounds": ("istd", "mdl"),
}
NOT_CELLS = ("run_id", "run", "type")


@dataclass(frozen=True)
class Loss:
    """What was taken away: a `cell`, a `row` or a `run`, and where."""

    table: str
    column: str
    run: str | None
    type: str | None
    role: str | None
    row: int

    @property
    def kind(self):
        return self.table, self.column, self.type, self.role


def read(frames, standard):
    return read_tables([frames], ReadOptions(), load_standard(standard))


def judge(batches, standard):
    submissions = [Submission(str(number), tables) for number, tables in enumerate(batches)]
    with engine_context("en"):
        result = audit(submissions, load_standard(standard), Review())
        return result.submissions["verdict"].to_list(), result.assessment


def losses(tables, standard):
    """Every filled cell, every row and every run."""
    listed = load_standard(standard).analytes
    roles = [listed[cas].role if cas in listed else "total" for cas in tables.compounds["cas"]]
    targets = analytes(standard).filter(
        pl.col("cas").is_in(tables.compounds["cas"].implode()), role="target"
    )
    idle = ~tables.compounds["cas"].is_in(targets["istd"].implode())
    roles = [
        "idle istd" if role == "istd" and unused else role
        for role, unused in zip(roles, idle, strict=True)
    ]
    runs = tables.runs.to_dicts()
    for run in runs:
        filled = [name for name, value in run.items() if value is not None]
        for column in ("run", *(name for name in filled if name not in NOT_CELLS)):
            yield Loss("runs", column, run["run"], run["type"], None, run["run_id"])
    for table, columns in CELLS.items():
        for number, row in enumerate(getattr(tables, table).iter_rows(named=True)):
            run = runs[row["run_id"]] if "run_id" in row else {"run": None, "type": None}
            role = roles[row["compound_id"]] if "compound_id" in row else f"m/z {row['mz']}"
            filled = [name for name in columns if row[name] is not None or row.get(f"{name}_nd")]
            for column in filled if table == "compounds" else ("row", *filled):
                yield Loss(table, column, run["run"], run["type"], role, number)


def one_of_each_kind(every, seed):
    shuffled = random.Random(seed).sample(every := list(every), len(every))
    return list({loss.kind: loss for loss in shuffled}.values())


def without(tables, loss):
    if loss.column == "run":
        return _without_run(tables, loss.row)
    frame, here = getattr(tables, loss.table), pl.int_range(pl.len()) == loss.row
    if loss.column == "row":
        return replace(tables, **{loss.table: frame.filter(~here)})
    parts = [name for name in frame.columns if name.partition("_")[0] == loss.column]
    emptied = [
        pl.when(~here).then(name).otherwise(False if frame.schema[name] == pl.Boolean else None)
        for name in parts or [loss.column]
    ]
    return replace(tables, **{loss.table: frame.with_columns(emptied)})


def _without_run(tables, gone):
    def renumbered(frame):
        ids = pl.col("^(run_id|parent)$")
        kept = frame.filter(pl.col("run_id") != gone)
        return kept.with_columns(
            pl.when(ids != gone).then(ids - (ids > gone).cast(pl.Int32)).name.keep()
        )

    names = ("runs", "results", "tune", "ions")
    return replace(tables, **{name: renumbered(getattr(tables, name)) for name in names})
