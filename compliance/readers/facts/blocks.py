"""Turning records into blocks. One table may give runs, results, compounds and curves."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, takewhile

import polars as pl

from compliance.readers.block import Block, TableName
from compliance.readers.facts.records import Records
from compliance.readers.formats.number_format import as_shown
from compliance.readers.vocabulary import (
    CURVE_FIGURES,
    FIGURES,
    SETTINGS,
    definitions,
    fields_of,
    key,
    vocabulary,
)

_FEW_ROWS = 200
_LIMITS = ("mdl", "loq", "limit")
_ASIDES = ("run", "unit", "result_unit", "result_general", "note", "exclude", "manual")
_ION_PAIR = {"ion_mz": "mz", "ion_abundance": "abundance"}


def blocks_of(records: Records) -> list[Block]:
    """The blocks for these records. The cells that they take are marked in the ledger."""
    grid, plan, is_matrix = records.grid, records.plan, bool(records.plan.groups)

    def block(table: TableName, part: Records) -> Block:
        part = _as_shown(part.only(*fields_of(table)), table)
        assumed = frozenset(name for name in part.assumed if part.has(name))
        block = Block(table, grid.file, grid.sheet, part.frame, part.columns, part.units)
        return replace(block, assumed=assumed, is_declared=plan.is_declared)

    records = _tidied(records)
    records.mark("value", *_taken(records))
    if not records.has("compound", "cas", "mz"):
        runs, is_register = block("runs", records), bool(plan.columns or plan.groups)
        return [replace(runs, repeats_runs=not plan.is_declared, is_register=is_register)]
    blocks = []
    if records.has("run") and records.has(*set(fields_of("runs")) - {"run"}):
        blocks.append(block("runs", _distinct(records.only(*fields_of("runs")))))
        blocks[0].repeats_runs = True
    if records.has("mz"):
        is_ions = records.has("compound", "cas") and records.has("run")
        return [*blocks, block("ions" if is_ions else "tune", records)]
    has_curves = records.has(*CURVE_FIGURES) or (records.has("curve") and not records.has("run"))
    if records.has("run"):
        results = records.without("control", "verdict") if has_curves else records
        blocks += [block("results", part) for part in _results(results, is_matrix, bool(blocks))]
        blocks += [block("ions", part) for part in _ions_in(records)]
    if has_curves:
        curves = records.without("rrf") if records.has("run") else records
        curves = curves.renaming("mean_rrf", "rrf").only(*fields_of("curves"))
        blocks.append(block("curves", _distinct(curves)))
    if not records.has("run") and not has_curves:
        blocks.append(block("compounds", records.renaming("result_unit", "unit")))
    else:
        is_fit_apart = has_curves and not records.has("run", "origin", "weight")
        settings = _settings(records.without("fit") if is_fit_apart else records)
        blocks += [block("compounds", part) for part in settings]
    return blocks


def _tidied(records: Records) -> Records:
    """Joins each level to its unit, and empties dates written NA and limits for a sum."""
    if records.has("level_unit") and records.has("level"):
        bare = pl.col("level").str.contains(r"\d$") & pl.col("level_unit").is_not_null()
        with_unit = pl.concat_str("level", "level_unit", separator=" ")
        records = records.setting("level", pl.when(bare).then(with_unit).otherwise("level"))
    if records.plan.is_declared:
        return records
    for name in filter(records.has, ("analyzed_at", "collected_at", "extracted_at")):
        records = records.setting(name, pl.col(name).replace("NA", None))
    if records.has("limit"):  # 4（二甲苯总量） limits a sum, and not this compound.
        is_shared = pl.col("limit").str.contains(r"^[\d.]+\s*(?:[(（]\p{Han}|\*$)")
        records = records.setting("limit", pl.when(~is_shared).then("limit"))
    return records


def _taken(records: Records) -> list[str]:
    """The fields that some block has a column for."""
    names = [*fields_of("runs"), "level_unit"] if records.has("run") else []
    if records.has("mz"):
        names += [*fields_of("tune"), *fields_of("ions")]
    elif records.has("compound", "cas"):
        names += [*fields_of("compounds"), "result_unit"]
        names += [*fields_of("curves"), "mean_rrf"] if records.has(*CURVE_FIGURES) else []
        names += fields_of("results") if records.has("run") else []
        names += [name for name in records.fields if name.startswith("ion_")]
    return list(dict.fromkeys(names))


def _ions_in(records: Records) -> Iterator[Records]:
    """The ions that stand in a peak's own row, as pairs of an m/z and an abundance."""
    pairs = ({f"{name}:{n}": ours for name, ours in _ION_PAIR.items()} for n in count())
    for pair in takewhile(lambda pair: records.has(*pair), pairs):
        ions = records.only("run", "compound", "cas", *pair).with_figures(*pair)
        for name, ours in pair.items():
            ions = ions.renaming(name, ours)
        yield ions


def _results(records: Records, is_matrix: bool, has_runs: bool) -> list[Records]:
    records = records.only(*fields_of("results"))
    told = [name for name in fields_of("results") if records.has(name) and name not in _ASIDES]
    # Empty cells are dropped, but an empty area means no peak.
    if is_matrix and not records.has("area"):
        told = [name for name in told if name in FIGURES and f"{name}@col" in records.frame] or told
    if (is_matrix or has_runs) and all(records.frame[name].has_nulls() for name in told):
        records = records.where(pl.any_horizontal(pl.col(told).is_not_null()))
    if records.has("mdl"):
        records = records.assuming("mdl")
    if "nominal" in records.units and records.has("unit") and records.has("measured", "result"):
        # The column of units applies to the amount found, while 加标量 has a unit of its own.
        keys = ("run", "compound", "cas")
        return [records.without("nominal"), records.only(*keys, "nominal")]
    return [records]


def _settings(records: Records) -> list[Records]:
    """The method settings in a table. A limit with no unit takes that of the result."""
    given = [name for name in SETTINGS if records.has(name) and records.frame[name].count()]
    is_shared = not records.has("result_unit", "result", "nominal", "area")
    part = records.only("compound", "cas", "unit" if is_shared else "result_unit", *given)
    part = part.renaming("result_unit", "unit").assuming(*_LIMITS)
    if not part.has("unit"):
        for name in _LIMITS:
            part = part.in_unit(name, part.units.get(name) or records.units.get("result"))
    limits = [name for name in given if name in _LIMITS]
    own = [name for name in limits if name in part.units or not part.has("unit")]
    by_row = [name for name in limits if name not in own]
    if not by_row:
        return [_given(part.without("unit"), given)] if given else []
    bounded = pl.any_horizontal(pl.col(by_row).is_not_null()) & (pl.col("unit") != "%")
    rest = [name for name in given if name not in own]
    limited = _given(part.without(*own).setting("unit", pl.when(bounded).then("unit")), rest)
    # A standard's row has no result and so no unit, which the samples' rows then supply.
    alike = [name for name in ("compound", "cas", *rest) if part.has(name)]
    is_telling = pl.col("unit").is_not_null() | pl.col("unit").is_null().all().over(alike)
    apart = [_given(part.only("compound", "cas", *own), own)] if own else []
    return [limited.where(is_telling), *apart]


def _given(records: Records, names: list[str]) -> Records:
    if all(records.frame[name].has_nulls() for name in names):
        records = records.where(pl.any_horizontal(pl.col(names).is_not_null()))
    return _distinct(records)


def _distinct(records: Records) -> Records:
    """Drops repeated rows. In a long table neighbours are compared first, which is cheaper."""
    names = records.fields
    if records.frame.height <= _FEW_ROWS:
        rows = list(zip(*(records.frame[name].to_list() for name in names), strict=True))
        firsts = {row: index for index, row in reversed(list(enumerate(rows)))}
        return replace(records, frame=records.frame[sorted(firsts.values())])
    changed = pl.any_horizontal(pl.col(name).ne_missing(pl.col(name).shift()) for name in names)
    records = records.where(changed | (pl.int_range(pl.len()) == 0))
    return records.where(pl.struct(names).is_first_distinct())


def _figure(text: pl.Expr) -> pl.Expr:
    return text.str.strip_suffix("%").cast(pl.Float64, strict=False)


def _as_shown(records: Records, table: TableName) -> Records:
    """Replaces each figure whose digits are judged by the text that its cell shows."""
    frame = records.frame
    said = frame.get_column("result_general", default=None)
    frame = frame if said is None else frame.drop("result_general")
    columns = definitions()["tables"][table]["columns"]
    shown = [
        n for n, c in columns.items() if "digits" in c and n != "measured" and f"{n}#" in frame
    ]
    for name in sorted(shown, key=lambda name: name == "result"):
        if frame[f"{name}#"].count():
            stored, frame = frame[name], as_shown(frame, name, f"{name}#")
            if name != "result":  # A format may add zeros to other figures, but not round them.
                figures = [_figure(pl.lit(texts)) for texts in (stored, frame[name])]
                kept = pl.when(figures[0] == figures[1]).then(name).otherwise(pl.lit(stored))
                frame = frame.with_columns(kept.alias(name)).drop("result_general")
    if said is not None:  # `vocqc convert` writes this column.
        yes = [
            text for text in said.drop_nulls().unique() if key(text) in vocabulary("flag")["yes"]
        ]
        flags = pl.lit(said.is_in(yes).fill_null(False))
        frame = frame.with_columns(
            result_general=pl.any_horizontal(pl.col("^result_general$"), flags)
        )
    frame = frame.drop(name for name in frame.columns if name.endswith("#"))
    return replace(records, frame=frame)
