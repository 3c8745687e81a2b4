"""Values that were only assumed, held against what the other tables say."""

import re
from typing import Any

import polars as pl

from compliance.chemistry import registry
from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.vocabulary import key, type_of

_KEYS = {"runs": ["run"], "results": ["run", "compound"], "compounds": ["compound"]}


_VAGUE = (None, "sampled_medium", "blank", "qc")


def settle_assumptions(out: Reading) -> None:
    _settle_limits(out)
    _settle_fits(out)
    _settle_bounds(out)
    for table in _KEYS:
        assumed = {name for block in out.blocks if block.table == table for name in block.assumed}
        for name in sorted(assumed - {*_KEYS[table]}):
            _give_way(out, table, name)


def _run_key(run: str) -> str:
    return key(run).removesuffix("d") if run.lower().endswith(".d") else key(run)


def _compound_key(name: str) -> str:
    compound = registry.resolve(name)
    return compound.cas if compound else key(name)


def runs_of(blocks: list[Block]) -> set[str]:
    columns = (block.frame["run"] for block in blocks if "run" in block.frame.columns)
    return {_run_key(run) for ids in columns for run in ids.drop_nulls().unique()}


def _settle_limits(out: Reading) -> None:
    """A detection limit is the compound's where it is the same throughout, and else each row's."""
    blocks = [block for block in out.blocks if "mdl" in block.assumed]
    varying = _with_varying_limits(out) if blocks else set()
    for block in blocks:
        block.assumed -= {"mdl"}
        if block.table == "compounds" and varying:
            name = _naming(block)
            own = [n for n in block.frame[name].drop_nulls() if _compound_key(n) in varying]
            block.frame = block.frame.with_columns(
                mdl=pl.when(~pl.col(name).is_in(own)).then("mdl")
            )
        elif block.table == "results" and not varying:
            block.frame = block.frame.drop("mdl", "mdl@row", "mdl@col", strict=False)
            block.columns.pop("mdl", None)
            block.units.pop("mdl", None)


def _naming(block: Block) -> str:
    return "compound" if "compound" in block.frame else "cas"


def _with_varying_limits(out: Reading) -> set[str]:
    seen: dict[str, set[object]] = {}
    for block in (block for block in out.blocks if "mdl" in block.frame):
        name, frame = _naming(block), block.frame
        limits: list[tuple[Any, ...]] = []
        if block.table == "compounds":
            # A limit with a unit or a decimal comma is compared as text.
            number = pl.col("mdl").cast(pl.Float64, strict=False).cast(pl.String)
            figures = pl.coalesce(number, pl.when(pl.col("mdl").str.contains(r"\d")).then("mdl"))
            # Beside a table of compounds that has the limit, a row's is that row's own.
            limit = figures if "mdl" in block.assumed else pl.when(figures.is_not_null()).then(-1)
            limits = frame.select(name, limit).drop_nulls().unique().rows()
        elif "result" in frame and frame["mdl"].has_nulls():  # and so is one that others lack
            lacking = frame.filter(pl.col("mdl").is_null() & pl.col("result").is_not_null())
            limits = [(compound, None) for compound in lacking[name].drop_nulls().unique()]
        for compound, figure in limits:
            seen.setdefault(_compound_key(compound), set()).add(figure)
    return {compound for compound, figures in seen.items() if len(figures) > 1}


def _settle_bounds(out: Reading) -> None:
    """A LOQ that rises with dilution is its lowest. Limits that differ by sample are no one's."""
    for name in ("loq", "limit"):
        blocks = [b for b in out.blocks if name in b.assumed and b.table == "compounds"]
        seen: dict[str, dict[str, float]] = {}
        for block in blocks:
            for compound, text in block.frame.select(_naming(block), name).drop_nulls().rows():
                if re.fullmatch(r"\d+\.?\d*", text):
                    seen.setdefault(_compound_key(compound), {})[text] = float(text)
        kept = {
            compound: min(texts, key=texts.__getitem__) if name == "loq" else None
            for compound, texts in seen.items()
            if not all(_is_same(text, next(iter(texts))) for text in texts)
            or (name == "loq" and len(texts) > 1)
        }
        for block in blocks:
            block.assumed -= {name}
            rows = (
                block.frame.select(pl.col(_naming(block)).fill_null(""), name).rows()
                if kept
                else []
            )
            lost = [
                i
                for i, (each, text) in enumerate(rows)
                if kept.get(_compound_key(each), text) != text
            ]
            _empty(block, name, lost)
            if lost and name == "limit":
                out.notes.append(Remark(Message("readers.limits_differ"), block.file, block.sheet))


def _empty(block: Block, name: str, rows: list[int]) -> None:
    if rows:
        block.frame = block.frame.with_columns(block.frame[name].clone().scatter(rows, None))


def _settle_fits(out: Reading) -> None:
    """A fit that was assumed from an RSD does not hold where a correlation is stated too."""
    curves = [b.frame for b in out.blocks if b.table == "curves" and "compound" in b.frame]
    stated = (frame.drop_nulls(name) for frame in curves for name in ("r", "r2") if name in frame)
    regressed = {_compound_key(name) for frame in stated for name in frame["compound"].drop_nulls()}
    for block in (
        block
        for block in out.blocks
        if regressed and "fit" in block.assumed and "compound" in block.frame
    ):
        names = [
            name
            for name in block.frame["compound"].drop_nulls()
            if _compound_key(name) in regressed
        ]
        block.frame = block.frame.with_columns(
            fit=pl.when(~pl.col("compound").is_in(names)).then("fit")
        )


def _give_way(out: Reading, table: str, name: str) -> None:
    """An assumed value, such as a type from a title, counts only where nothing else gives one."""
    keys = _KEYS[table]
    folds = [_run_key if each == "run" else _compound_key for each in keys]
    blocks = [b for b in out.blocks if b.table == table and {name, *keys} <= {*b.frame.columns}]
    if name == "type":  # an instrument's own types give way to the laboratory's titles
        blocks = [block for block in blocks if not block.instrument_export]
    subjects = [block.frame[keys[0]].drop_nulls().unique().to_list() for block in blocks]
    doubted = {
        folds[0](text)
        for block, texts in zip(blocks, subjects, strict=True)
        if name in block.assumed
        for text in texts
    }
    known: dict[tuple[str, ...], str] = {}
    lost: set[tuple[str, ...]] = set()
    ranked = sorted(
        zip(blocks, subjects, strict=True),
        key=lambda each: (name in each[0].assumed, _is_vague(each[0], name)),
    )
    for block, texts in ranked if len(blocks) > 1 else ():
        is_doubted = pl.col(keys[0]).is_in([text for text in texts if folds[0](text) in doubted])
        rows = block.frame.select(name, *keys).with_row_index().filter(is_doubted).drop_nulls()
        outranked = []
        for index, text, *names in rows.rows():
            at = tuple(fold(each) for fold, each in zip(folds, names, strict=True))
            if name in block.assumed and known.get(at, text) != text:
                outranked.append(index)
                lost |= {at} if not _is_same(known[at], text) else set()
            elif name != "type" or type_of(text) != "sampled_medium":
                known.setdefault(at, text)
        _empty(block, name, outranked)
    if table == "results" and lost:
        _unpair(out, name, lost)


def _is_same(one: str, other: str) -> bool:
    """The same figures, whatever their unit's prefix or their trailing zeros."""
    digits = ["".join(filter(str.isdigit, text)).strip("0") for text in (one, other)]
    return digits[0] == digits[1] or not (one[0].isdigit() or other[0].isdigit())


def _is_vague(block: Block, name: str) -> bool:
    return name == "type" and all(
        type_of(t) in _VAGUE for t in block.frame[name].drop_nulls().unique()
    )


def _unpair(out: Reading, name: str, lost: set[tuple[str, ...]]) -> None:
    """A report often gives the mean of a pair, which must not be taken for its first half."""
    parents = {
        run: _run_key(parent)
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
                if (parents.get(run), _compound_key(compound)) in lost
                and deviation[-1] in "0123456789%"
            ]
            _empty(block, name, stated)
            if stated:
                out.notes.append(Remark(Message("readers.pair_as_stated"), block.file, block.sheet))
