"""A matrix of runs and compounds, unfolded to a row for each pair."""

from dataclasses import replace
from itertools import groupby

import polars as pl

from compliance.readers.block import Block, Reading, TableName
from compliance.readers.grid import Grid
from compliance.readers.layout.columns import Columns
from compliance.readers.layout.flat import SETTINGS
from compliance.readers.layout.heading import row_columns
from compliance.readers.layout.labels import is_compound, without_unit
from compliance.readers.layout.matrix_shape import Matrix, Member
from compliance.readers.layout.remarks import body_of, note_rows, note_unused
from compliance.readers.layout.words import field_of, fields_of, is_listed
from compliance.readers.number_format import as_shown

_UNIT_OF = {"result": "result_unit", "measured": "unit", "nominal": "unit"}
_UNITS = ("unit", "result_unit")


def read_matrix(grid: Grid, matrix: Matrix, tentative: bool, out: Reading) -> None:
    down, across = ("run", "compound") if matrix.runs_down else ("compound", "run")
    known = {"run": [*fields_of("runs")[1:], *_UNITS], "compound": ["cas", *SETTINGS, *_UNITS]}
    values = [member.column for member in matrix.members]
    heading = matrix.heading
    side = Columns(units=heading.columns.units)
    side.fields = {
        name: column
        for name, column in heading.columns.fields.items()
        if name in known[down] and column not in (*values, matrix.labels)
    }
    used = [matrix.labels, *side.fields.values(), *values]
    body = body_of(grid, heading, [matrix.labels], values, used, out)
    note_unused(grid, heading, body, used, out)

    # Some rows describe the columns: 取样量 under each run, 检出限 under each compound.
    labels = dict(body[["row", str(matrix.labels)]].drop_nulls().iter_rows())
    odd = {
        row: text
        for row, text in labels.items()
        if (field_of(text) not in (None, down) or is_listed("summaries", text))
        and not is_compound(text)
    }
    top = row_columns(odd, None)
    top.fields = {name: row for name, row in top.fields.items() if name in known[across]}
    left_out = body.filter(pl.col("row").is_in(list(odd.keys() - top.fields.values())))
    note_rows(grid, list(grid.rows(left_out)), out)
    data = body.filter(~pl.col("row").is_in(list(odd)))
    described = {name: body.filter(pl.col("row") == row) for name, row in top.fields.items()}

    def order(member: Member) -> tuple[str, str]:
        return member.quantity, member.unit or ""

    blocks = [_down_block(grid, matrix, data, side), _across_block(grid, matrix, described, top)]
    for _, members in groupby(sorted(matrix.members, key=order), order):
        blocks.append(_results(grid, matrix, data, list(members), side, described))
    out.blocks += [replace(block, tentative=tentative) for block in blocks if block]


def _place(name: str, text: pl.Expr, row: int | None, column: int) -> list[pl.Expr]:
    at_row = pl.col("row") if row is None else pl.lit(row, pl.UInt32)
    return [
        text.alias(name),
        at_row.alias(f"{name}@row"),
        pl.lit(column, pl.UInt32).alias(f"{name}@col"),
    ]


def _results(
    grid: Grid,
    matrix: Matrix,
    data: pl.DataFrame,
    members: list[Member],
    side: Columns,
    described: dict[str, pl.DataFrame],
) -> Block:
    down, across = ("run", "compound") if matrix.runs_down else ("compound", "run")
    quantity, unit = members[0].quantity, members[0].unit
    beside = {name: _UNIT_OF.get(quantity) for name in _UNITS} | {"cas": "cas"}
    if quantity != "result":
        del beside["result_unit"]
    parts = []
    for member in members:
        column = str(member.column)
        formats = pl.col(f"{column}#") if f"{column}#" in data.columns else pl.lit(None, pl.String)
        cells = {
            down: _place(down, pl.col(str(matrix.labels)), None, matrix.labels),
            across: _place(across, pl.lit(member.name), member.row, member.column),
            quantity: _place(quantity, pl.col(column), None, member.column),
        }
        for name, field in beside.items():
            if field and name in side.fields:
                cells[field] = _place(
                    field, pl.col(str(side.fields[name])), None, side.fields[name]
                )
            elif field and name in described:
                text = pl.lit(described[name][column][0], pl.String)
                cells[field] = _place(field, text, described[name]["row"][0], member.column)
        parts.append(
            data.select("row", *(e for each in cells.values() for e in each), formats.alias("#"))
        )
    frame = pl.concat(parts)
    if matrix.runs_down:
        frame = frame.sort("row", maintain_order=True)
    else:
        frame = _units_from_labels(frame, quantity, unit)
    if quantity != "area":  # only an empty area says something: that there was no peak
        frame = frame.filter(pl.col(quantity).is_not_null())
    frame = as_shown(frame, quantity, "#") if quantity == "result" else frame.drop("#")
    columns = {down: matrix.labels, across: members[0].column, quantity: members[0].column}
    per_row = _UNIT_OF.get(quantity) in frame.columns
    if unit and per_row:
        frame = frame.with_columns(pl.col(_UNIT_OF[quantity]).fill_null(unit))
    units = {quantity: unit} if unit and not per_row else {}
    return Block("results", grid.file, grid.sheet, frame, columns, units)


def _units_from_labels(frame: pl.DataFrame, quantity: str, default: str | None) -> pl.DataFrame:
    """A row named `苯 (μg/kg)`."""
    split = {text: without_unit(text) for text in frame["compound"].drop_nulls().unique()}
    units = {text: unit for text, (_, unit) in split.items() if unit}
    if not units:
        return frame
    label, field = pl.col("compound"), _UNIT_OF.get(quantity)
    if field and field not in frame.columns:
        own = label.replace_strict(units, default=pl.lit(default, pl.String))
        frame = frame.with_columns(own.alias(field), pl.col("compound@col").alias(f"{field}@col"))
    return frame.with_columns(label.replace({text: split[text][0] for text in units}))


def _describing(table: TableName, names: list[str]) -> dict[str, str]:
    """The fields that make a block of `table`, by the name that the matrix has for each."""
    own = fields_of("runs") if table == "runs" else SETTINGS
    fields = {name: name for name in names if name in own}
    if table == "compounds" and fields:
        fields |= {"cas": "cas"} if "cas" in names else {}
        if {"mdl", "limit"} & set(fields) and (units := [n for n in _UNITS if n in names]):
            fields["unit"] = units[-1]
    return fields


def _block(
    grid: Grid, matrix: Matrix, table: TableName, frame: pl.DataFrame, given: Columns
) -> Block:
    units = {name: unit for name, unit in given.units.items() if name in frame.columns}
    shared = {member.unit for member in matrix.members if member.quantity == "result"}
    if len(shared) == 1 and (unit := shared.pop()) and "unit" not in frame.columns:
        units = {name: unit for name in ("mdl", "limit") if name in frame.columns} | units
    return Block(
        table, grid.file, grid.sheet, frame, given.fields, units, repeats_runs=table == "runs"
    )


def _down_block(grid: Grid, matrix: Matrix, data: pl.DataFrame, side: Columns) -> Block | None:
    table: TableName = "runs" if matrix.runs_down else "compounds"
    columns = {
        field: side.fields[name] for field, name in _describing(table, list(side.fields)).items()
    }
    if not columns:
        return None
    columns = {fields_of(table)[0]: matrix.labels} | columns
    frame = data.select("row", *(pl.col(str(c)).alias(name) for name, c in columns.items()))
    return _block(grid, matrix, table, frame, Columns(columns, side.units))


def _across_block(
    grid: Grid, matrix: Matrix, described: dict[str, pl.DataFrame], top: Columns
) -> Block | None:
    table: TableName = "compounds" if matrix.runs_down else "runs"
    fields, name = _describing(table, list(described)), fields_of(table)[0]
    if not fields:
        return None
    parts = []
    for member in matrix.members:
        cells = _place(name, pl.lit(member.name), member.row, member.column)
        for field, source in fields.items():
            text = pl.lit(described[source][str(member.column)][0], pl.String)
            cells += _place(field, text, top.fields[source], member.column)
        if "unit" not in fields and {"mdl", "limit"} & fields.keys() - top.units.keys():
            unit = member.unit if member.quantity == "result" else None
            cells += _place("unit", pl.lit(unit, pl.String), member.row, member.column)
        parts.append(pl.select(pl.lit(member.row, pl.UInt32).alias("row"), *cells))
    columns = dict.fromkeys([name, *fields], matrix.members[0].column)
    return _block(grid, matrix, table, pl.concat(parts), Columns(columns, top.units))
