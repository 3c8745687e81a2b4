"""Where two blocks say something of one run or compound, which of them counts."""

import re
from collections.abc import Iterable

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.facts.mentions import compound_key, is_same, run_key
from compliance.readers.layout.cells import number_in
from compliance.readers.vocabulary import type_of

_KEYS = {"runs": ["run"], "results": ["run", "compound"], "compounds": ["compound"]}
_VAGUE = (None, "sampled_medium", "blank", "qc")


def settle(out: Reading) -> None:
    _settle_detection_limits(out)
    _settle_bounds(out, "loq")
    _settle_bounds(out, "limit")
    _settle_fits(out)
    for table, keys in _KEYS.items():
        assumed = {name for block in out.blocks if block.table == table for name in block.assumed}
        for name in sorted(assumed - {*keys}):
            _give_way(out, table, name)
    _list_runs(out)
    _share_instrument(out)


def runs_of(blocks: Iterable[Block]) -> set[str]:
    columns = (block.frame["run"] for block in blocks if "run" in block.frame.columns)
    return {run_key(run) for ids in columns for run in ids.drop_nulls().unique()}


def is_sequence(block: Block) -> bool:
    """Whether it claims to list every run."""
    return block.table == "runs" and not (block.repeats_runs or block.instrument_export)


def _empty(block: Block, name: str, rows: list[int]) -> None:
    if rows:
        block.frame = block.frame.with_columns(block.frame[name].clone().scatter(rows, None))


def _naming(block: Block) -> str:
    return "compound" if "compound" in block.frame else "cas"


def _settle_detection_limits(out: Reading) -> None:
    """A detection limit is the compound's where it is the same throughout, and else each row's."""
    blocks = [block for block in out.blocks if "mdl" in block.assumed]
    varying = _with_varying_limits(out) if blocks else set()
    for block in blocks:
        block.assumed -= {"mdl"}
        if block.table == "compounds" and varying:
            names = block.frame[_naming(block)]
            _empty(
                block, "mdl", [i for i, n in enumerate(names) if n and compound_key(n) in varying]
            )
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
            # Beside a table of compounds that has the limit, a row's is that row's own.
            is_beside_results = "mdl" in block.assumed
            limits = [
                (n, is_beside_results and (number_in(t) or t)) for n, t in given.unique().rows()
            ]
        elif "result" in frame and frame["mdl"].has_nulls():  # and so is one that others lack
            lacking = frame.filter(pl.col("mdl").is_null() & pl.col("result").is_not_null())
            limits = [(compound, None) for compound in lacking[name].drop_nulls().unique()]
        for compound, figure in limits:
            seen.setdefault(compound_key(compound), set()).add(figure)
    return {compound for compound, figures in seen.items() if len(figures) > 1}


def _settle_bounds(out: Reading, name: str) -> None:
    """Of LOQs that rise with dilution the lowest is kept, and of limits that differ none."""
    blocks = [block for block in out.blocks if name in block.assumed and block.table == "compounds"]
    seen: dict[str, dict[str, float]] = {}
    for block in blocks:
        for compound, text in block.frame.select(_naming(block), name).drop_nulls().rows():
            if re.fullmatch(r"\d+\.?\d*", text):
                seen.setdefault(compound_key(compound), {})[text] = float(text)
    kept = {
        compound: min(texts, key=texts.__getitem__) if name == "loq" else None
        for compound, texts in seen.items()
        if len(texts) > 1 and (name == "loq" or not all(is_same(t, min(texts)) for t in texts))
    }
    for block in blocks:
        block.assumed -= {name} - {"loq"}  # A LOQ still gives way to a table of compounds.
        rows = block.frame.select(pl.col(_naming(block)).fill_null(""), name).rows() if kept else []
        lost = [
            i for i, (each, text) in enumerate(rows) if kept.get(compound_key(each), text) != text
        ]
        _empty(block, name, lost)
        if lost and name == "limit":
            out.notes.append(Remark(Message("readers.limits_differ"), block.file, block.sheet))


def _settle_fits(out: Reading) -> None:
    """A fit that was assumed from an RSD does not hold where a correlation is stated too."""
    curves = [b.frame for b in out.blocks if b.table == "curves" and "compound" in b.frame]
    stated = (frame.drop_nulls(name) for frame in curves for name in ("r", "r2") if name in frame)
    regressed = {compound_key(name) for frame in stated for name in frame["compound"].drop_nulls()}
    for block in out.blocks if regressed else ():
        if "fit" in block.assumed and "compound" in block.frame:
            names = block.frame["compound"]
            _empty(
                block, "fit", [i for i, n in enumerate(names) if n and compound_key(n) in regressed]
            )


def _give_way(out: Reading, table: str, name: str) -> None:
    """An assumed value, such as a type from a title, counts only where nothing else gives one."""
    keys = _KEYS[table]
    folds = [run_key if each == "run" else compound_key for each in keys]
    blocks = [b for b in out.blocks if b.table == table and {name, *keys} <= {*b.frame.columns}]
    if name == "type":  # An instrument's own types give way to the laboratory's titles.
        blocks = [block for block in blocks if not block.instrument_export]
    assumed = [block for block in blocks if name in block.assumed]
    doubted = {folds[0](text) for block in assumed for text in block.frame[keys[0]] if text}
    known: dict[tuple[str, ...], str] = {}
    lost: set[tuple[str, ...]] = set()
    for block in sorted(blocks, key=lambda each: (name in each.assumed, _is_vague(each, name))):
        outranked = []
        cells = zip(*(block.frame[column].to_list() for column in (name, *keys)), strict=True)
        for index, (text, *names) in enumerate(cells):
            if not (
                text and re.search(r"\w", text) and all(names) and folds[0](names[0]) in doubted
            ):
                continue
            at = tuple(fold(each) for fold, each in zip(folds, names, strict=True))
            if name in block.assumed and known.get(at, text) != text:
                outranked.append(index)
                lost |= {at} if not is_same(known[at], text) else set()
            elif name != "type" or type_of(text) != "sampled_medium":
                known.setdefault(at, text)
        _empty(block, name, outranked)
    if table == "results" and lost:
        _unpair(out, name, lost)


def _is_vague(block: Block, name: str) -> bool:
    words = block.frame[name].drop_nulls().unique() if name == "type" else None
    return words is not None and all(type_of(word) in _VAGUE for word in words)


def _unpair(out: Reading, name: str, lost: set[tuple[str, ...]]) -> None:
    """A report often gives the mean of a pair, which must not be taken for its first half."""
    parents = {
        run: run_key(parent)
        for block in out.blocks
        if block.table == "runs" and {"parent", "type"} <= {*block.frame.columns}
        for run, parent, kind in block.frame["run", "parent", "type"].drop_nulls().rows()
        if kind == "duplicate"
    }
    results = [
        b for b in out.blocks if b.table == "results" and {name, "compound"} <= {*b.frame.columns}
    ]
    stated = {
        (run, compound_key(compound))
        for block in (block for block in results if "deviation" in block.frame)
        for run, compound, deviation in block.frame["run", "compound", "deviation"]
        .drop_nulls()
        .rows()
        if (parents.get(run), compound_key(compound)) in lost and deviation[-1] in "0123456789%"
    }
    for block in results if stated else ():
        rows = block.frame.select("run", pl.col("compound").fill_null("")).rows()
        own = [
            i for i, (run, compound) in enumerate(rows) if (run, compound_key(compound)) in stated
        ]
        _empty(block, name, own)
        if own:
            out.notes.append(Remark(Message("readers.pair_as_stated"), block.file, block.sheet))


def _list_runs(out: Reading) -> None:
    """Only one of our own sequences claims to list every run, and only for our own tables."""
    listings = [block for block in out.blocks if block.table == "runs"]
    if all(block.instrument_export for block in listings) and all(
        b.is_declared for b in out.blocks if listings
    ):
        return
    has_sequence, listed = any(map(is_sequence, listings)), runs_of(listings)
    blocks = []
    for before, block in zip([None, *out.blocks], out.blocks, strict=False):
        # A table that describes its runs has given their block just before its results.
        is_listed = (
            before
            and before.repeats_runs
            and before.sheet == block.sheet
            and runs_of([before]) >= runs_of([block])
            if block.table == "results" and not block.is_declared
            else before
            and before.repeats_runs
            and (before.file, before.sheet) == (block.file, block.sheet)
        )
        is_bound = block.instrument_export or (has_sequence and block.is_declared)
        if block.table == "results" and not (is_bound or is_listed) and runs_of([block]) - listed:
            blocks.append(_listing(block))
        blocks.append(block)
    out.blocks = blocks


def _listing(results: Block) -> Block:
    frame = results.frame.select("row", "^run(@row|@col)?$").drop_nulls("run")
    frame = frame.filter(pl.col("run").is_first_distinct())
    columns = {"run": results.columns.get("run", 1)}
    block = Block("runs", results.file, results.sheet, frame, columns, repeats_runs=True)
    block.is_declared = results.is_declared
    return block


def _share_instrument(out: Reading) -> None:
    """The one instrument that some headings name is no other than that of the other tables."""
    named = [block for block in out.blocks if block.table == "runs" and "instrument" in block.frame]
    if not named or not all("instrument" in block.assumed for block in named):
        return
    instruments = {text for block in named for text in block.frame["instrument"].drop_nulls()}
    has_loose_tune = any(b.table == "tune" and "run" not in b.frame for b in out.blocks)
    # Headings spell one instrument in many ways, and QC that names none would serve no sample.
    is_one = len(instruments) == 1 or not any(block.is_declared for block in named)
    if is_one and (has_loose_tune or runs_of(out.blocks) - runs_of(named)):
        for block in named:
            block.frame = block.frame.with_columns(instrument=pl.lit(None, pl.String))
