"""Writes the tables under the input's own column names, so that they can be read again.

`vocqc convert`, the DuckDB export and the workbook report all use this.
"""

from contextlib import ExitStack
from decimal import Decimal
from pathlib import Path
from typing import Any

import polars as pl

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message
from compliance.renderers.sheet_writing import EXCEL_ROWS, is_text, new_workbook, write_text
from compliance.renderers.writing import refuse_inputs, replacing
from compliance.report.numbers import number_text
from compliance.tables import Tables
from compliance.tables.definitions import TABLE_NAMES, Column, columns_of, is_rare
from compliance.tables.ranges import OPEN_GAP
from compliance.tables.text import FORMULA_START

_FILE_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsm", ".ods", ".json", ".html", ".parquet")
_PLAIN_NUMBER = r"^[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?$"


def as_input(tables: Tables, *, for_queries: bool = False) -> dict[str, pl.DataFrame]:
    """The tables under the input's column names.

    With `for_queries`, unused columns are kept, and numbers stay numbers even where that drops
    a trailing zero.
    """
    ids, compounds = tables.runs["run"], tables.compounds
    names, numbers = compounds["name"], compounds["cas"].fill_null(compounds["given_cas"])
    run = {"run": pl.lit(ids).gather("run_id")}
    compound = {
        "compound": pl.lit(names).gather("compound_id"),
        "cas": pl.lit(numbers).gather("compound_id"),
    }
    istd = pl.when("external").then(pl.lit("none")).otherwise(pl.lit(names).gather("istd"))
    parent, dry_matter = pl.lit(ids).gather("parent"), pl.lit(None, pl.Float64)
    frames = {
        "runs": tables.runs.with_columns(parent=parent, dry_matter=dry_matter),
        "results": tables.results.with_columns(**run, **compound, result=_reported(tables.results)),
        "tune": tables.tune.with_columns(**run),
        "ions": tables.ions.with_columns(**run, **compound),
        "compounds": compounds.with_columns(**compound, istd=istd),
        "curves": tables.curves.with_columns(**compound),
    }
    written: dict[str, pl.DataFrame] = {}
    for table in TABLE_NAMES:
        columns = columns_of(table)
        frame = _with_unit(frames[table], [n for n, c in columns.items() if c.unit_from == "unit"])
        frame = frame.select(_cell(frame, column, for_queries) for column in columns.values())
        unused = [n for n, c in columns.items() if c.rare and frame[n].is_null().all()]
        written[table] = frame.drop([] if for_queries else unused)
    return written


def _with_unit(frame: pl.DataFrame, sharing: list[str]) -> pl.DataFrame:
    """Gives the columns in `sharing` one `unit`. In a row where they differ, each keeps its own."""
    if not sharing:
        return frame
    units = {name: pl.col(f"{name}_unit").cast(pl.String) for name in sharing}
    first = units[sharing[0]]
    differ = pl.any_horizontal(
        first.ne_missing(unit) & _has_number(frame, name) for name, unit in units.items()
    )
    own = {f"{name}_unit": pl.when(differ).then(unit) for name, unit in units.items()}
    return frame.with_columns(unit=pl.when(~differ).then(first), **own)


def _has_number(frame: pl.DataFrame, name: str) -> pl.Expr:
    return pl.coalesce(name, *{f"{name}_limit"} & set(frame.columns)).is_not_null()


def _cell(frame: pl.DataFrame, column: Column, for_queries: bool) -> pl.Expr:
    """One column as it is written. It stays numeric unless some cell needs text, such as `<2`."""
    name, value = column.name, pl.col(column.name)
    if column.type == "flag":
        no = pl.lit("no" if column.nullable else None, pl.String)
        return pl.when(value).then(pl.lit("yes")).when(~value).then(no).alias(name)
    if not column.numeric or name == "result":
        return value.cast(pl.String) if frame.schema[name] == pl.Categorical else value
    if column.vague and frame.select(_span(name).is_not_null().any()).item():
        return pl.coalesce(number_text(value), _span(name))
    if frame[name].null_count() == frame.height and column.non_detect != "keep":
        return value
    number = pl.coalesce(value, pl.col(f"^{name}_limit$"))
    text = number_text(number)
    if column.digits and not for_queries:
        text = _to_place(text, number, pl.col(f"{name}_place"))
    if column.type == "concentration":
        text += (" " + pl.col(f"{name}_unit").cast(pl.String)).fill_null("")
    if column.non_detect == "keep":
        below = pl.when(f"{name}_nd").then(("<" + text).fill_null("ND"))
        text = pl.coalesce(below, pl.when(f"{name}_over").then(">" + text), text)
    is_plain = frame.select(text.eq_missing(number_text(value)).all()).item()
    return value if is_plain else text.alias(name)


def _span(name: str) -> pl.Expr:
    def bound(end: pl.Expr, reached: str, not_reached: str) -> pl.Expr:
        edge = end.round(4)
        is_open = (end - edge).abs() > OPEN_GAP / 2
        sign = pl.when(is_open).then(pl.lit(not_reached)).otherwise(pl.lit(reached))
        return sign + number_text(edge)

    low, high = pl.col(f"{name}_from"), pl.col(f"{name}_to")
    both = number_text(low) + "~" + number_text(high)
    return pl.coalesce(both, bound(low, "≥", ">"), bound(high, "≤", "<"))


def _to_place(text: pl.Expr, number: pl.Expr, place: pl.Expr) -> pl.Expr:
    """Restores trailing zeros: 2.5 whose last place is the hundredths becomes `2.50`."""
    whole = text.str.extract(r"^([^.]*)")
    decimals = text.str.extract(r"\.(.*)").fill_null("").str.pad_end((-place).clip(0), "0")
    scaled = number_text((number / 10.0**place).round()) + "e" + place.cast(pl.String)
    return (
        pl.when(place.is_null() | (place == 0))
        .then(text)
        .when((place > 0) | text.str.contains("e"))
        .then(scaled)
        .otherwise(whole + "." + decimals)
    )


def _reported(results: pl.DataFrame) -> pl.Expr:
    """Each result's text as reported.

    One with its own separators, such as `1.234,5`, is respelt.
    """
    text, value = pl.col("result_text"), pl.col("result")
    misleading = text.str.contains(r"[,，]|\d[\s'’]\d") | (
        text.str.contains(r"^-?\d+(?:\.\d{3})+(?:\s|$)") & (pl.col("result_place") == 0)
    )
    parts = ["result", "result_place", "result_figures", "result_least_figures"]
    odd = (
        results.filter(misleading & pl.col("result_place").is_not_null() & value.is_not_null())
        .select(parts)
        .unique()
    )
    plain = pl.Series("plain", [_plain(*row) for row in odd.iter_rows()], pl.String)
    respelled = pl.lit(None, pl.String)
    if odd.height:
        joined = results.select(parts).join(
            odd.with_columns(plain), on=parts, how="left", maintain_order="left"
        )
        respelled = pl.when(misleading).then(joined["plain"])
    pointed = text.str.replace_all(r"(\d)[,，](\d)", "${1}.${2}")
    return pl.coalesce(respelled, pointed, pl.when("result_nd").then(pl.lit("ND")))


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
    """Writes a CSV file for each table. An empty one replaces the file of an earlier conversion."""
    with ExitStack() as drafts:
        for name, frame in frames.items():
            path = folder / f"{name}.csv"
            if frame.is_empty() and is_rare(name) and not path.exists():
                continue
            draft = drafts.enter_context(replacing(path, inputs))
            if path.exists():
                # If Excel holds the file, this fails before any other is replaced.
                path.open("ab").close()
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
