"""Deciding which value counts where two blocks describe the same run or compound."""

import re
from collections import defaultdict
from collections.abc import Iterable
from math import isclose

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.facts.mentions import compound_key, is_same, run_key
from compliance.readers.layout.cells import number_in
from compliance.readers.vocabulary import type_of

_KEYS = {"runs": ["run"], "results": ["run", "compound"], "compounds": ["compound"]}
_ROUNDING = 0.01
_VAGUE = (None, "sampled_medium", "blank", "qc")


def settle(out: Reading) -> None:
    _settle_detection_limits(out)
    _settle_bounds(out, "loq")
    _settle_bounds(out, "limit")
    _drop_copied_factors(out)
    _settle_fits(out)
    for table, keys in _KEYS.items():
        assumed = {name for block in out.blocks if block.table == table for name in block.assumed}
        for name in sorted(assumed - {*keys}):
            _give_way(out, table, name)
    _list_runs(out)
    _share_instrument(out)
    _drop_usual_volume(out)


def runs_of(blocks: Iterable[Block]) -> set[str]:
    columns = (block.frame["run"] for block in blocks if "run" in block.frame.columns)
    return {run_key(run) for ids in columns for run in ids.drop_nulls().unique()}


def is_sequence(block: Block) -> bool:
    """Whether the block is a sequence, which is meant to list every run."""
    return block.table == "runs" and not (block.repeats_runs or block.instrument_export)


def _empty(block: Block, name: str, rows: list[int]) -> None:
    if rows:
        block.frame = block.frame.with_columns(block.frame[name].clone().scatter(rows, None))


def _empty_for(block: Block, name: str, compounds: set[str]) -> None:
    names = enumerate(block.frame[_naming(block)])
    _empty(block, name, [row for row, each in names if each and compound_key(each) in compounds])


def _blocks_with(out: Reading, table: str, *names: str) -> list[Block]:
    return [b for b in out.blocks if b.table == table and {*names} <= {*b.frame.columns}]


def _naming(block: Block) -> str:
    return "compound" if "compound" in block.frame else "cas"


def _settle_detection_limits(out: Reading) -> None:
    """Keeps an MDL on its row when it differs between samples, and else with its compound."""
    blocks = [block for block in out.blocks if "mdl" in block.assumed]
    varying = _with_varying_limits(out) if blocks else set()
    for block in blocks:
        block.assumed -= {"mdl"}
        if block.table == "compounds" and varying:
            _empty_for(block, "mdl", varying)
        elif block.table == "results" and not varying:
            block.frame = block.frame.drop("mdl", "mdl@row", "mdl@col", strict=False)
            block.columns.pop("mdl", None)
            block.units.pop("mdl", None)


def _with_varying_limits(out: Reading) -> set[str]:
    seen: dict[str, set[object]] = {}
    for block in (block for block in out.blocks if "mdl" in block.frame):
        name, frame = _naming(block), block.frame
        limits: list[tuple[str, object]] = []
        if block.table == "compounds":
            given = frame.filter(pl.col("mdl").str.contains(r"\d")).select(name, "mdl").drop_nulls()
            # A table of compounds counts as a different MDL, so that a row's own MDL is kept.
            is_beside_results = "mdl" in block.assumed
            limits = [
                (n, is_beside_results and (number_in(t) or t)) for n, t in given.unique().rows()
            ]
        elif "result" in frame and frame["mdl"].has_nulls():  # A missing MDL counts as different.
            lacking = frame.filter(pl.col("mdl").is_null() & pl.col("result").is_not_null())
            limits = [(compound, None) for compound in lacking[name].drop_nulls().unique()]
        for compound, figure in limits:
            seen.setdefault(compound_key(compound), set()).add(figure)
    return {compound for compound, figures in seen.items() if len(figures) > 1}


def _settle_bounds(out: Reading, name: str) -> None:
    """Where a compound has several LOQs, keeps the lowest. Limits that differ are all dropped."""
    blocks = [block for block in out.blocks if name in block.assumed and block.table == "compounds"]
    seen: dict[str, dict[str, float]] = {}
    for block in blocks:
        for compound, text in block.frame.select(_naming(block), name).drop_nulls().rows():
            if re.fullmatch(r"\d+\.?\d*", text):
                seen.setdefault(compound_key(compound), {})[text] = float(text)
    differing = {compound: texts for compound, texts in seen.items() if len(texts) > 1}
    kept: dict[str, str | None] = {}
    for compound, texts in differing.items():
        if name == "loq":
            kept[compound] = min(texts, key=texts.__getitem__)
        elif not all(is_same(text, min(texts)) for text in texts):
            kept[compound] = None
    for block in blocks:
        if name == "limit":  # A LOQ stays assumed, so that a table of compounds overrides it.
            block.assumed -= {name}
        rows = block.frame.select(pl.col(_naming(block)).fill_null(""), name).rows() if kept else []
        lost = [
            i for i, (each, text) in enumerate(rows) if kept.get(compound_key(each), text) != text
        ]
        _empty(block, name, lost)
        if lost and name == "limit":
            out.notes.append(Remark(Message("readers.limits_differ"), block.file, block.sheet))


def _drop_copied_factors(out: Reading) -> None:
    """Drops the mean factors that a calculation sheet copies from the curve, noting any misfit."""
    curves = _blocks_with(out, "curves")
    copies = {
        id(b): b for b in curves if not b.is_declared and {*b.columns} <= {"compound", "cas", "rrf"}
    }
    if len(copies) == len(curves):
        return
    out.blocks = [block for block in out.blocks if id(block) not in copies]
    stated = defaultdict(list)
    for block in _blocks_with(out, "curves", "compound", "rrf"):
        for compound, factor in _factors(block):
            stated[compound_key(compound)].append(factor)
    for block in (each for each in copies.values() if {"compound", "rrf"} <= {*each.columns}):
        for compound, factor in _factors(block):
            theirs = stated[compound_key(compound)]
            if theirs and not any(isclose(factor, each, rel_tol=_ROUNDING) for each in theirs):
                said = Message("readers.other_factor", name=compound, own=factor, curve=theirs[0])
                out.notes.append(Remark(said, block.file, block.sheet))


def _factors(block: Block) -> list[tuple[str, float]]:
    rows = block.frame["compound", "rrf"].drop_nulls().rows()
    return [(compound, factor) for compound, text in rows if (factor := number_in(text))]


def _settle_fits(out: Reading) -> None:
    """Drops the average fit that an RSD implied, for compounds that also state r or r²."""
    curves = [block.frame for block in _blocks_with(out, "curves", "compound")]
    stated = (frame.drop_nulls(name) for frame in curves for name in ("r", "r2") if name in frame)
    regressed = {compound_key(name) for frame in stated for name in frame["compound"].drop_nulls()}
    for block in out.blocks if regressed else ():
        if "fit" in block.assumed and "compound" in block.frame:
            _empty_for(block, "fit", regressed)


def _give_way(out: Reading, table: str, name: str) -> None:
    """Empties an assumed value, such as a type from a title, where another block gives one."""
    keys = _KEYS[table]
    folds = [run_key if each == "run" else compound_key for each in keys]
    blocks = _blocks_with(out, table, name, *keys)
    if name == "type":  # A title's type overrides an instrument's.
        blocks = [block for block in blocks if not block.instrument_export]
    assumed = [block for block in blocks if name in block.assumed]
    doubted = {folds[0](text) for block in assumed for text in block.frame[keys[0]] if text}
    known: dict[tuple[str, ...], str] = {}
    for block in sorted(blocks, key=lambda each: (name in each.assumed, _is_vague(each, name))):
        outranked = []
        cells = zip(*(block.frame[column].to_list() for column in (name, *keys)), strict=True)
        for index, (text, *names) in enumerate(cells):
            is_given = text and re.search(r"\w", text) and all(names)
            if not is_given or folds[0](names[0]) not in doubted:
                continue
            at = tuple(fold(each) for fold, each in zip(folds, names, strict=True))
            if name in block.assumed and known.get(at, text) != text:
                outranked.append(index)
            elif name != "type" or type_of(text) != "sampled_medium":
                known.setdefault(at, text)
        _empty(block, name, outranked)


def _is_vague(block: Block, name: str) -> bool:
    return name == "type" and all(
        type_of(word) in _VAGUE for word in block.frame[name].drop_nulls().unique()
    )


def _list_runs(out: Reading) -> None:
    """Lists the runs that only results name, unless a declared sequence should have them."""
    listings = _blocks_with(out, "runs")
    are_all_declared = not listings or all(block.is_declared for block in out.blocks)
    if are_all_declared and all(block.instrument_export for block in listings):
        return
    has_sequence, listed = any(map(is_sequence, listings)), runs_of(listings)
    blocks = []
    for before, block in zip([None, *out.blocks], out.blocks, strict=False):
        is_bound = block.instrument_export or (has_sequence and block.is_declared)
        is_loose = block.table == "results" and not (is_bound or _is_listed_by(before, block))
        if is_loose and runs_of([block]) - listed:
            blocks.append(_listing(block))
        blocks.append(block)
    out.blocks = blocks


def _is_listed_by(before: Block | None, results: Block) -> bool:
    """Whether `before` lists the runs of `results`, as when one table gave both blocks."""
    if before is None or not before.repeats_runs or before.sheet != results.sheet:
        return False
    if results.is_declared:
        return before.file == results.file
    return runs_of([before]) >= runs_of([results])


def _listing(results: Block) -> Block:
    frame = results.frame.select("row", "^run(@row|@col)?$").drop_nulls("run")
    frame = frame.filter(pl.col("run").is_first_distinct())
    columns = {"run": results.columns.get("run", 1)}
    block = Block("runs", results.file, results.sheet, frame, columns, repeats_runs=True)
    block.is_declared = results.is_declared
    return block


def _drop_usual_volume(out: Reading) -> None:
    """Drops a volume that all forms share, taking it for the one used for the curve too."""
    stating = _blocks_with(out, "runs", "volume")
    volumes = {text for block in stating for text in block.frame["volume"].drop_nulls()}
    if len(volumes) == 1 and all("volume" in b.assumed and not b.is_declared for b in stating):
        for block in stating:
            block.frame = block.frame.with_columns(volume=pl.lit(None, pl.String))
        out.notes.append(Remark(Message("readers.usual_volume", volume=volumes.pop())))


def _share_instrument(out: Reading) -> None:
    """Drops the instrument if only some headings name it, or if they spell it differently."""
    named = _blocks_with(out, "runs", "instrument")
    if not named or not all("instrument" in block.assumed for block in named):
        return
    instruments = {text for block in named for text in block.frame["instrument"].drop_nulls()}
    has_loose_tune = any(b.table == "tune" and "run" not in b.frame for b in out.blocks)
    # Otherwise QC with no instrument, or another spelling of it, would serve no sample.
    is_one = len(instruments) == 1 or not any(block.is_declared for block in named)
    is_abridged = any(one != other and one in other for one in instruments for other in instruments)
    if is_one and (has_loose_tune or is_abridged or runs_of(out.blocks) - runs_of(named)):
        for block in named:
            block.frame = block.frame.with_columns(instrument=pl.lit(None, pl.String))
