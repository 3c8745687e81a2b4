"""A compound's limits, where rows or tables give them more than once."""

import re
from typing import Any

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.layouts.identities import compound_key, empty_cells, is_same


def settle_limits(out: Reading) -> None:
    _settle_detection_limits(out)
    _settle_bounds(out)


def _settle_detection_limits(out: Reading) -> None:
    """A detection limit is the compound's where it is the same throughout, and else each row's."""
    blocks = [block for block in out.blocks if "mdl" in block.assumed]
    varying = _with_varying_limits(out) if blocks else set()
    for block in blocks:
        block.assumed -= {"mdl"}
        if block.table == "compounds" and varying:
            name = _naming(block)
            own = [n for n in block.frame[name].drop_nulls() if compound_key(n) in varying]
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
            seen.setdefault(compound_key(compound), set()).add(figure)
    return {compound for compound, figures in seen.items() if len(figures) > 1}


def _settle_bounds(out: Reading) -> None:
    """A LOQ that rises with dilution is its lowest. Limits that differ by sample are no one's."""
    for name in ("loq", "limit"):
        blocks = [b for b in out.blocks if name in b.assumed and b.table == "compounds"]
        seen: dict[str, dict[str, float]] = {}
        for block in blocks:
            for compound, text in block.frame.select(_naming(block), name).drop_nulls().rows():
                if re.fullmatch(r"\d+\.?\d*", text):
                    seen.setdefault(compound_key(compound), {})[text] = float(text)
        kept = {
            compound: min(texts, key=texts.__getitem__) if name == "loq" else None
            for compound, texts in seen.items()
            if not all(is_same(text, next(iter(texts))) for text in texts)
            or (name == "loq" and len(texts) > 1)
        }
        for block in blocks:
            # A LOQ beside results still gives way to a table of compounds.
            block.assumed -= {name} - {"loq"}
            rows = (
                block.frame.select(pl.col(_naming(block)).fill_null(""), name).rows()
                if kept
                else []
            )
            lost = [
                i
                for i, (each, text) in enumerate(rows)
                if kept.get(compound_key(each), text) != text
            ]
            empty_cells(block, name, lost)
            if lost and name == "limit":
                out.notes.append(Remark(Message("readers.limits_differ"), block.file, block.sheet))
