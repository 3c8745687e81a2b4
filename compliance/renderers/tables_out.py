"""The tables written back in the form that they are read in, for `vocqc convert`."""

from contextlib import ExitStack
from decimal import Decimal
from pathlib import Path
from typing import Any

import polars as pl

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message
from compliance.renderers.sheet_writing import EXCEL_ROWS, is_text, new_workbook, write_text
from compliance.renderers.writing import refuse_inputs, replacing
from compliance.tables import Tables
from compliance.tables.definitions import TABLE_NAMES, Column, columns_of, is_rare
from compliance.tables.text import FORMULA_START

_FILE_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsm", ".ods", ".json", ".html", ".parquet")
_PLAIN_NUMBER = r"^[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?$"


def as_input(tables: Tables) -> dict[str, pl.DataFrame]:
    """The tables under the input's column names. Reading them gives the same tables again."""
    ids, compounds = tables.runs["run"], tables.compounds
    names, numbers = compounds["name"], compounds["cas"].fill_null(compounds["given_cas"])
    run = {"run": pl.lit(ids).gather("run_id")}
    compound = {
        "compound": pl.lit(names).gather("compound_id"),
        "cas": pl.lit(numbers).gather("compound_id"),
    }
    istd = pl.when("external").then(pl.lit("none")).otherwise(pl.lit(names).gather("istd"))
    runs = tables.runs.with_columns(parent=pl.lit(ids).gather("parent"), dry_matter=None)
    results = _with_unit(tables.results, "nominal", "measured")
    frames = {
        "runs": _with_own_unit(runs, "level", pl.lit(True)),
        "results": results.with_columns(
            **run, **compound, measured=_measured(results), result=_reported(results)
        ),
        "tune": tables.tune.with_columns(**run),
        "ions": tables.ions.with_columns(**run, **compound),
        "compounds": _with_unit(compounds, "mdl", "limit").with_columns(**compound, istd=istd),
        "curves": _with_unit(tables.curves, "lowest", "highest").with_columns(**compound),
    }
    written: dict[str, pl.DataFrame] = {}
    for table in TABLE_NAMES:
        frame = frames[table].select(*columns_of(table))
        flags = [name for name, dtype in frame.schema.items() if dtype == pl.Boolean]
        frame = frame.with_columns(pl.when(name).then(pl.lit("yes")).alias(name) for name in flags)
        unused = [n for n, c in columns_of(table).items() if c.rare and frame[n].is_null().all()]
        written[table] = frame.drop(unused).cast({pl.Categorical: pl.String})
    return written


def _text(number: pl.Expr) -> pl.Expr:
    return number.cast(pl.String).str.strip_suffix(".0")


def _with_own_unit(frame: pl.DataFrame, name: str, where: pl.Expr) -> pl.DataFrame:
    """`5 µg/L` in the cell itself, where no unit column can say so."""
    unit = pl.when(where & pl.col(name).is_not_null()).then(pl.col(f"{name}_unit").cast(pl.String))
    if frame.select(unit.is_null().all()).item():
        return frame
    return frame.with_columns(_text(pl.col(name)) + (" " + unit).fill_null(""))


def _with_unit(frame: pl.DataFrame, first: str, second: str) -> pl.DataFrame:
    """One `unit` column serves both, except in a row where their units differ."""
    unit = pl.col(f"{first}_unit")
    differ = unit.ne_missing(pl.col(f"{second}_unit")) & pl.col(second).is_not_null()
    frame = frame.with_columns(differ=differ, unit=pl.when(~differ).then(unit))
    return _with_own_unit(_with_own_unit(frame, first, pl.col("differ")), second, pl.col("differ"))


def _measured(results: pl.DataFrame) -> pl.Expr:
    if not results["measured_nd"].any():
        return pl.col("measured")
    return pl.when("measured_nd").then(pl.lit("ND")).otherwise(_text(pl.col("measured")))


def _reported(results: pl.DataFrame) -> pl.Expr:
    """The text as it was, unless only its own file's separators made it readable."""
    text, value = pl.col("result_text"), pl.col("result")
    misleading = text.str.contains(r"[,，]|\d[\s'’]\d") | (
        text.str.contains(r"^-?\d+(?:\.\d{3})+(?:\s|$)") & (pl.col("result_place") == 0)
    )
    parts = ["result", "result_place", "result_figures", "result_least_figures"]
    odd = results.filter(misleading & value.is_not_null()).select(parts).unique()
    plain = pl.Series("plain", [_plain(*row) for row in odd.iter_rows()], pl.String)
    respelled = pl.lit(None, pl.String)
    if odd.height:
        joined = results.select(parts).join(
            odd.with_columns(plain), on=parts, how="left", maintain_order="left"
        )
        respelled = pl.when(misleading).then(joined["plain"])
    return pl.coalesce(respelled, text.str.replace_all(r"(\d)[,，](\d)", "${1}.${2}"))


def _plain(value: float, place: int, figures: int, least: int) -> str:
    number = Decimal(repr(value))
    exact_zeros = place == 0 and least == figures and number % 10 == 0 and number != 0
    return f"{number:.{figures - 1}E}" if place > 0 or exact_zeros else f"{number:.{-place}f}"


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
                frame.with_columns(*guarded, _text(pl.col(pl.Float64))).write_csv(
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
    for row in cells.is_not_null().arg_true():
        if column.type == "time":
            sheet.write_datetime(row + 1, col, cells[row])
        elif numbers is not None and numbers[row] is not None:
            sheet.write_number(row + 1, col, numbers[row])
        else:
            write_text(sheet, row + 1, col, cells[row])
