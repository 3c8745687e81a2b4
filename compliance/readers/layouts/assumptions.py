"""Values that were only assumed, held against what the other tables say."""

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.layouts.identities import compound_key, empty_cells, is_same, run_key
from compliance.readers.vocabulary import type_of

_KEYS = {"runs": ["run"], "results": ["run", "compound"], "compounds": ["compound"]}


_VAGUE = (None, "sampled_medium", "blank", "qc")


def settle_assumptions(out: Reading) -> None:
    _settle_fits(out)
    for table in _KEYS:
        assumed = {name for block in out.blocks if block.table == table for name in block.assumed}
        for name in sorted(assumed - {*_KEYS[table]}):
            _give_way(out, table, name)


def _settle_fits(out: Reading) -> None:
    """A fit that was assumed from an RSD does not hold where a correlation is stated too."""
    curves = [b.frame for b in out.blocks if b.table == "curves" and "compound" in b.frame]
    stated = (frame.drop_nulls(name) for frame in curves for name in ("r", "r2") if name in frame)
    regressed = {compound_key(name) for frame in stated for name in frame["compound"].drop_nulls()}
    for block in (
        block
        for block in out.blocks
        if regressed and "fit" in block.assumed and "compound" in block.frame
    ):
        names = [
            name for name in block.frame["compound"].drop_nulls() if compound_key(name) in regressed
        ]
        block.frame = block.frame.with_columns(
            fit=pl.when(~pl.col("compound").is_in(names)).then("fit")
        )


def _give_way(out: Reading, table: str, name: str) -> None:
    """An assumed value, such as a type from a title, counts only where nothing else gives one."""
    keys = _KEYS[table]
    folds = [run_key if each == "run" else compound_key for each in keys]
    blocks = [b for b in out.blocks if b.table == table and {name, *keys} <= {*b.frame.columns}]
    if name == "type":  # an instrument's own types give way to the laboratory's titles
        blocks = [block for block in blocks if not block.instrument_export]
    assumed = [block for block in blocks if name in block.assumed]
    doubted = {folds[0](text) for block in assumed for text in block.frame[keys[0]] if text}
    known: dict[tuple[str, ...], str] = {}
    lost: set[tuple[str, ...]] = set()
    for block in sorted(blocks, key=lambda each: (name in each.assumed, _is_vague(each, name))):
        outranked = []
        cells = zip(*(block.frame[column].to_list() for column in (name, *keys)), strict=True)
        for index, (text, *names) in enumerate(cells):
            if not (text and all(names) and folds[0](names[0]) in doubted):
                continue
            at = tuple(fold(each) for fold, each in zip(folds, names, strict=True))
            if name in block.assumed and known.get(at, text) != text:
                outranked.append(index)
                lost |= {at} if not is_same(known[at], text) else set()
            elif name != "type" or type_of(text) != "sampled_medium":
                known.setdefault(at, text)
        empty_cells(block, name, outranked)
    if table == "results" and lost:
        _unpair(out, name, lost)


def _is_vague(block: Block, name: str) -> bool:
    return name == "type" and all(
        type_of(t) in _VAGUE for t in block.frame[name].drop_nulls().unique()
    )


def _unpair(out: Reading, name: str, lost: set[tuple[str, ...]]) -> None:
    """A report often gives the mean of a pair, which must not be taken for its first half."""
    parents = {
        run: run_key(parent)
        for block in out.blocks
        if block.table == "runs" and {"parent", "type"} <= {*block.frame.columns}
        for run, parent, kind in block.frame["run", "parent", "type"].drop_nulls().rows()
        if kind == "duplicate"
    }
    for block in out.blocks:
        if block.table == "results" and {name, "deviation", "compound"} <= {*block.frame.columns}:
            rows = (
                block.frame.with_row_index()["index", "run", "compound", "deviation"]
                .drop_nulls()
                .rows()
            )
            stated = [
                index
                for index, run, compound, deviation in rows
                if (parents.get(run), compound_key(compound)) in lost
                and deviation[-1] in "0123456789%"
            ]
            empty_cells(block, name, stated)
            if stated:
                out.notes.append(Remark(Message("readers.pair_as_stated"), block.file, block.sheet))
