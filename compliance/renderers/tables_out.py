"""The tables written back in the form that they are read in, for `vocqc convert`."""

from contextlib import ExitStack
from pathlib import Path
from typing import Any

import polars as pl

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message
from compliance.renderers.input_form import as_input, number_text
from compliance.renderers.sheet_writing import EXCEL_ROWS, is_text, new_workbook, write_text
from compliance.renderers.writing import refuse_inputs, replacing
from compliance.tables import Tables
from compliance.tables.definitions import TABLE_NAMES, Column, columns_of, is_rare
from compliance.tables.text import FORMULA_START

_FILE_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsm", ".ods", ".json", ".html", ".parquet")
_PLAIN_NUMBER = r"^[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?$"


def write_tables(tables: Tables, target: Path) -> None:
    """Write a workbook if `target` ends in .xlsx, else a folder of CSV files."""
    inputs = [file.path for file in tables.inputs if file.path]
    refuse_inputs(target, inputs)
    if target.suffix.lower() == ".xlsx":
        _write_workbook(as_input(tables), target, inputs)
    elif target.is_dir() or not (target.exists() or target.suffix.lower() in _FILE_SUFFIXES):
        _write_folder(as_input(tables), target, inputs)
    else:
        raise UsageError(Remark(Message("tables.output_kind"), str(target)))


def _write_folder(frames: dict[str, pl.DataFrame], folder: Path, inputs: list[Path]) -> None:
    """An empty table is written too, which replaces the file of an earlier conversion."""
    with ExitStack() as drafts:
        for name, frame in frames.items():
            path = folder / f"{name}.csv"
            if frame.is_empty() and is_rare(name) and not path.exists():
                continue
            draft = drafts.enter_context(replacing(path, inputs))
            if path.exists():
                path.open("ab").close()  # fails now, before any is replaced, if Excel holds it
            guarded = [_guarded(pl.col(n)) for n, kind in frame.schema.items() if kind == pl.String]
            with draft.open("wb") as file:
                frame.with_columns(*guarded, number_text(pl.col(pl.Float64))).write_csv(
                    file, include_bom=True, datetime_format="%Y-%m-%d %H:%M:%S"
                )


def _guarded(text: pl.Expr) -> pl.Expr:
    runs_as_formula = text.str.contains(f"^'*{FORMULA_START}") & ~text.str.contains(_PLAIN_NUMBER)
    return pl.when(runs_as_formula).then("'" + text).otherwise(text).name.keep()


def _write_workbook(frames: dict[str, pl.DataFrame], target: Path, inputs: list[Path]) -> None:
    for name, frame in frames.items():
        if frame.height >= EXCEL_ROWS:
            why = Message("tables.too_many_rows", table=name, rows=frame.height)
            raise UsageError(Remark(why, str(target)))
    with new_workbook(target, inputs) as book:
        for table in TABLE_NAMES:
            frame, columns = frames[table], columns_of(table)
            if frame.is_empty() and is_rare(table):
                continue
            sheet = book.add_table(table, {name: columns[name] for name in frame.columns})
            for col, cells in enumerate(frame):
                _write_column(sheet, col, cells, columns[cells.name])


def _write_column(sheet: Any, col: int, cells: pl.Series, column: Column) -> None:
    numbers = (
        cells.cast(pl.Float64, strict=False) if column.numeric and not is_text(column) else None
    )
    if numbers is not None and cells.dtype == pl.String:  # As a number, 2.50 would lose its zero.
        numbers = numbers.set(pl.select(number_text(pl.lit(numbers)) != cells).to_series(), None)
    for row in cells.is_not_null().arg_true():
        if column.type == "time":
            sheet.write_datetime(row + 1, col, cells[row])
        elif numbers is not None and numbers[row] is not None:
            sheet.write_number(row + 1, col, numbers[row])
        else:
            write_text(sheet, row + 1, col, cells[row])
