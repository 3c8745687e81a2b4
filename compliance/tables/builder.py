"""Builds the tables from a reading, and collects every problem on the way."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from types import MappingProxyType
from typing import Any

import polars as pl

from compliance.chemistry.registry import resolve
from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers.block import VOC, Reading, TableName
from compliance.readers.ledger import Account, Question
from compliance.tables.bad_cells import Doubts, with_questions, without
from compliance.tables.column_types import typed
from compliance.tables.column_units import UnitCheck
from compliance.tables.complaints import worded
from compliance.tables.compounds import build_compounds, number_unknowns
from compliance.tables.definitions import TABLE_NAMES
from compliance.tables.model import Tables, finished
from compliance.tables.results import build_curves, build_results, build_spectra, placed
from compliance.tables.run_ids import RunIds
from compliance.tables.runs import build_runs
from compliance.tables.source import Source

# Taking out a bad cell can make another bad: once a run is dropped, its duplicate has no parent.
_MOST_ROUNDS = 8
_PEAKS: tuple[TableName, ...] = ("results", "tune", "ions", "curves")
_OWNERS = {"src": pl.UInt32, "run_id": pl.Int32, "compound_id": pl.Int32, "area": pl.Float64}


def build(
    reading: Reading,
    aliases: Mapping[str, str] = MappingProxyType({}),
    unit_check: UnitCheck | None = None,
    unused: Collection[str] = (),
) -> Tables:
    """The tables, or an `InputError` that lists everything wrong with the input.

    `aliases` maps normalised names to CAS numbers, and outranks the registry.
    `unit_check(column, unit, cas)` may refuse a concentration's unit by returning the reason.
    A bad cell in one of the `unused` columns is only noted.
    """
    doubts = Doubts()
    for _ in range(_MOST_ROUNDS):
        source = Source(reading)
        tables = _tables(source, aliases, unit_check, unused)
        if source.problems or not source.doubted:
            break
        # Ask about the bad cells, and build again without them.
        for complaint in source.doubted:
            doubts.ask(source, complaint, is_fault=True)
        reading = replace(reading, blocks=without(source, source.doubted))
    else:
        source.problems += worded(source.doubted, source.cells, source.quote)
    if source.problems:
        first = len(reading.problems)
        own = _in_reading_order(source, source.problems[first:])
        raise InputError(dict.fromkeys([*source.problems[:first], *own]))
    for complaint in source.unread:
        doubts.ask(source, complaint, is_fault=False)
    account = with_questions(_placed_account(source, reading.account), doubts.questions)
    account = account.without(reading.not_used)
    if missing := _nothing_to_check(reading, tables):
        raise InputError(dict.fromkeys([*missing, *account.leads()]))
    frames: dict[str, Any] = {table: finished(table, tables[table]) for table in TABLE_NAMES}
    return Tables(
        **frames,
        addresses=source.cells,
        inputs=reading.inputs,
        notes=list(dict.fromkeys(source.notes)),
        methods=list(dict.fromkeys(reading.methods)),
        detects_only=reading.detects_only,
        is_compiled=reading.is_compiled,
        account=account,
        part=reading.part,
        left_out=[*reading.left_out, *source.passed_over],
    )


def unread_part(reading: Reading, error: InputError) -> Tables:
    """Empty tables for a part that could not be built, with a question for each problem."""
    frames: dict[str, Any] = {table: finished(table, pl.DataFrame()) for table in TABLE_NAMES}
    return Tables(
        **frames,
        addresses=Source(reading).cells,
        inputs=reading.inputs,
        notes=[],
        methods=reading.methods,
        account=Account(questions=tuple(Question(p, is_fault=True) for p in error.problems)),
        part=reading.part,
    )


def _tables(
    source: Source,
    aliases: Mapping[str, str],
    unit_check: UnitCheck | None,
    unused: Collection[str],
) -> dict[str, pl.DataFrame]:
    frames = {table: typed(source, table, unit_check) for table in TABLE_NAMES}
    frames["results"] = number_unknowns(frames["results"])
    ids = RunIds(frames)
    runs, pasted = build_runs(source, frames, ids)
    compounds, compound_ids = build_compounds(source, frames, aliases)
    tables = {"runs": runs, "compounds": compounds}
    owners = []
    for table in _PEAKS:
        frame = frames.pop(table)
        if frame.is_empty():
            tables[table] = frame
            source.cells.origins[table] = {"": frame["src"]}
            continue
        frame = frame.with_columns_seq(
            ids.run_ids(table, runs["run"]),
            *([compound_ids[table]] if table in compound_ids else []),
        )
        owners.append(frame.select_seq("src", "^(run_id|compound_id|area)$"))
        named = ids.named(table)
        if table == "tune":
            frame, named = _with_pasted(frame, named, pasted)
        frame = placed(source, table, frame, named)
        if table == "results":
            tables[table] = build_results(source, frame)
        elif table == "curves":
            tables[table] = build_curves(source, frame, runs)
        else:
            tables[table] = build_spectra(source, table, frame)
    source.conclude(partial(_unjudged_rows, source, runs, compounds, owners, aliases), unused)
    return tables


def _placed_account(source: Source, account: Account) -> Account:
    """Give the questions about a PDF or Word file their page or table, not the grid's address."""
    questions, not_used = (
        tuple(replace(each, remark=source.placed(each.remark)) for each in listed)
        for listed in (account.questions, account.not_used)
    )
    return replace(account, questions=questions, not_used=not_used)


def _nothing_to_check(reading: Reading, tables: dict[str, pl.DataFrame]) -> list[Remark]:
    """The reasons why there is nothing to check, if any.

    A tune alone can be checked, unless other runs are listed and their results sheet is empty.
    """
    if tables["results"].height or tables["curves"].height:
        return []
    runs = tables["runs"]
    if tables["tune"].is_empty():
        key = "tables.no_results" if runs.height else "tables.no_rows"
        return [Remark(Message(key), ", ".join(i.name for i in reading.inputs[:3]) or None)]
    if (runs["type"] == "tune").all():
        return []
    empty = (block for block in reading.blocks if block.table == "results")
    return [Remark(Message("tables.empty_results"), block.file, block.sheet) for block in empty]


def _with_pasted(
    tune: pl.DataFrame, named: pl.Series, pasted: dict[int, int]
) -> tuple[pl.DataFrame, pl.Series]:
    """Give each pasted spectrum the run found for it, and drop those that were already refused."""
    if named.all():
        return tune, named
    run_id = pl.col("block").replace_strict(
        pasted or {0: None}, default=None, return_dtype=pl.Int32
    )
    tune = tune.with_columns(
        pl.col("run_id").fill_null(run_id), named=named | tune["block"].is_in(pasted)
    )
    tune = tune.filter(pl.col("named").any().over("block"))
    return tune, tune["named"]


def _in_reading_order(source: Source, problems: list[Remark]) -> list[Remark]:
    sheets = list(dict.fromkeys((block.file, block.sheet) for block in source.blocks))
    ranks = {sheet: rank for rank, sheet in enumerate(sheets)}

    def key(problem: Remark) -> tuple[int, bool, int, int, str]:
        cell = re.fullmatch(r"(\D*)(\d+)", problem.cell or "")
        letters, row = (cell[1], int(cell[2])) if cell else ("", 0)
        rank = ranks.get((problem.file or "", problem.sheet), len(ranks))
        return rank, cell is None, row, len(letters), letters

    return sorted(problems, key=key)


def _unjudged_rows(
    source: Source,
    runs: pl.DataFrame,
    compounds: pl.DataFrame,
    peaks: list[pl.DataFrame],
    aliases: Mapping[str, str],
) -> pl.Series:
    """The `src` of the rows of runs of type other, and of analytes that are not this method's.

    Such an analyte is marked so, or has no role, no peak area and a name that is unknown.
    Among VOCs, so is a known analyte of another group, such as a metal.
    """
    rows = pl.concat([pl.DataFrame(schema=_OWNERS), *peaks], how="diagonal_relaxed")
    integrated = rows.drop_nulls("area")["compound_id"].unique().implode()
    role = pl.coalesce(pl.col("^role$"), pl.lit(None, pl.String))
    numbers = compounds["cas"].drop_nulls().to_list() if source.group == VOC else []
    not_vocs = [cas for cas in numbers if not (resolve(cas) or cas in aliases.values())]
    is_unlisted = pl.col("cas").is_null() | pl.col("cas").is_in(
        pl.Series(not_vocs, dtype=pl.String).implode()
    )
    stranger = (pl.col("kind") == "compound") & is_unlisted & role.is_null()
    idle_compounds = compounds.filter(
        (role == "other") | (stranger & ~pl.col("compound_id").is_in(integrated))
    )["compound_id"]
    idle_runs = runs.filter(type="other")["run_id"]
    is_idle = pl.col("run_id").is_in(idle_runs.implode())
    is_idle |= pl.col("compound_id").is_in(idle_compounds.implode())
    origins = source.cells.origins
    found = [
        rows.filter(is_idle)["src"],
        *(src.gather(idle_runs) for src in origins["runs"].values()),
        *(src.gather(idle_compounds) for src in origins["compounds"].values()),
    ]
    return pl.concat(src.cast(pl.Int64) for src in found)
