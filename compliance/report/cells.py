"""The cell that each failure points at."""

import polars as pl

from compliance.judging.engine import Judged
from compliance.judging.expressions import by_case
from compliance.readers.block import TableName
from compliance.sequence.inputs import Inputs
from compliance.standards.model import Rule

_KEYS: dict[TableName, list[str]] = {
    "results": ["run_id", "compound_id"],
    "curves": ["run_id", "compound_id"],
    "compounds": ["compound_id"],
    "tune": ["run_id", "mz"],
    "ions": ["run_id", "compound_id", "mz"],
}


def wanted_cell(rule: Rule, failures: pl.DataFrame) -> list[pl.Expr]:
    """`cell_run_id`, `table` and `field`: the measure's choice for the row, else its usual one."""
    usual = rule.measure.cell
    cell = by_case(
        rule, lambda case: pl.lit(usual if isinstance(usual, str) else usual[case.value])
    )
    cell = pl.coalesce(pl.col("cell").cast(pl.String), cell) if "cell" in failures else cell
    parts = pl.when(about="batch").then(pl.lit("runs.batch")).otherwise(cell).str.split(".").list
    run_id = pl.coalesce("cell_run_id", "run_id") if "cell_run_id" in failures else pl.col("run_id")
    return [
        run_id.cast(pl.Int32).alias("cell_run_id"),
        parts[0].alias("table"),
        parts[1].alias("field"),
    ]


def with_rows(findings: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Adds `row`, the position in `table`. A row that is missing gives way to its run's."""
    inputs = judged.inputs
    parts = []
    for (table,), part in findings.partition_by("table", as_dict=True).items():
        if table in _KEYS:
            keys = _KEYS[table]
            own = ["cell_run_id" if key == "run_id" else key for key in keys]
            rows = inputs.stacked(table, "row", *keys)
            rows = rows.unique(keys, keep="first") if table == "tune" else rows
            part = part.join(rows, left_on=own, right_on=keys, how="left")
        else:
            part = part.with_columns(row=pl.lit(None, pl.get_index_type()))
        parts.append(part)
    findings = pl.concat(parts)
    if (findings["field"] == "basis").any():
        basis = judged.evidence.peaks.select(
            "run_id", "compound_id", pl.col("basis").cast(pl.String)
        )
        findings = findings.join(basis, ["run_id", "compound_id"], "left").with_columns(
            field=pl.when(field="basis").then(pl.col("basis").fill_null("area")).otherwise("field")
        )
    missing = pl.col("row").is_null()
    run_row = pl.col("cell_run_id") - pl.lit(pl.Series(inputs.first_run_ids)).gather(
        "submission_id"
    )
    return findings.with_columns(
        field=pl.when(missing & (pl.col("table") != "runs")).then(pl.lit("run")).otherwise("field"),
        table=pl.when(missing).then(pl.lit("runs")).otherwise("table"),
        row=pl.coalesce("row", run_row.cast(pl.get_index_type())),
    ).drop("basis", "cell_run_id", strict=False)


def with_addresses(findings: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """Replaces `row` by `file`, `sheet` and `cell`."""
    parts = []
    for (submission_id, table, field), part in findings.partition_by(
        "submission_id", "table", "field", as_dict=True
    ).items():
        addresses = inputs.submissions[submission_id].tables.addresses.locate(
            table, part["row"], field
        )
        parts.append(part.hstack(addresses.select("file", "sheet", "cell").cast(pl.String)))
    return pl.concat(parts).drop("row")
