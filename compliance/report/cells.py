"""The cell that each failure points at."""

import polars as pl

from compliance.measures.inputs import Inputs
from compliance.readers.block import TableName
from compliance.rules.engine import Judged
from compliance.rules.expressions import by_case
from compliance.standards.model import Rule

_KEYS: dict[TableName, list[str]] = {
    "results": ["rid", "cid"],
    "tune": ["rid", "mz"],
    "ions": ["rid", "cid", "mz"],
}


def wanted_cell(rule: Rule, failures: pl.DataFrame) -> list[pl.Expr]:
    """`cell_rid`, `table` and `field`: the measure's choice for the row, else its usual one."""
    cell = rule.measure.cell

    def part(index: int) -> pl.Expr:
        def of(quantity: str) -> str:
            return (cell if isinstance(cell, str) else cell[quantity]).split(".")[index]

        return by_case(rule, lambda case: pl.lit(of(case.value)))

    field = pl.coalesce("field", part(1)) if "field" in failures else part(1)
    field = pl.when(pl.col("about") == "batch").then(pl.lit("batch")).otherwise(field)
    rid = pl.coalesce("cell_rid", "rid") if "cell_rid" in failures else pl.col("rid")
    return [rid.cast(pl.Int32).alias("cell_rid"), part(0).alias("table"), field.alias("field")]


def with_rows(findings: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Adds `row`, the position in `table`. A row that is missing gives way to its run's."""
    inputs = judged.inputs
    parts = []
    for (table,), part in findings.partition_by("table", as_dict=True).items():
        if table in _KEYS:
            keys = _KEYS[table]
            own = ["cell_rid", *keys[1:]]
            rows = inputs.stacked(table, "row", *keys)
            part = part.join(rows, left_on=own, right_on=keys, how="left")
        else:
            part = part.with_columns(row=pl.lit(None, pl.UInt32))
        parts.append(part)
    findings = pl.concat(parts)
    if (findings["field"] == "basis").any():
        basis = judged.evidence.peaks.select("rid", "cid", pl.col("basis").cast(pl.String))
        findings = findings.join(basis, ["rid", "cid"], "left").with_columns(
            field=pl.when(field="basis").then(pl.col("basis").fill_null("area")).otherwise("field")
        )
    missing = pl.col("row").is_null()
    run_row = pl.col("cell_rid") - pl.lit(pl.Series(inputs.first_rids)).gather("sid")
    return findings.with_columns(
        field=pl.when(missing & (pl.col("table") != "runs")).then(pl.lit("run")).otherwise("field"),
        table=pl.when(missing).then(pl.lit("runs")).otherwise("table"),
        row=pl.coalesce("row", run_row.cast(pl.UInt32)),
    ).drop("basis", "cell_rid", strict=False)


def with_addresses(findings: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """Replaces `row` by `file`, `sheet` and `cell`."""
    parts = []
    for (sid, table, field), part in findings.partition_by(
        "sid", "table", "field", as_dict=True
    ).items():
        addresses = inputs.submissions[sid].tables.addresses.locate(table, part["row"], field)
        parts.append(part.hstack(addresses.select("file", "sheet", "cell").cast(pl.String)))
    return pl.concat(parts).drop("row")
