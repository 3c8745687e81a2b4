"""The sample of a pair or a spike whose table gives its results and not its id."""

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.layouts.identities import compound_key
from compliance.readers.vocabulary import listed

Figures = dict[str, float | None]


def name_originals(out: Reading) -> None:
    """It is the one run that has the same results, where at least one of them is a number."""
    ending = listed("unnamed_original")
    results = [b for b in out.blocks if b.table == "results" and "result" in b.frame]
    unnamed = _figures([block for block in results if "result" in block.assumed])
    unnamed = {run: own for run, own in unnamed.items() if run.endswith(ending)}
    if not unnamed:
        return
    reported = _figures([block for block in results if not {"run", "result"} & block.assumed])
    for made_up, own in unnamed.items():
        alike = [run for run, figures in reported.items() if own.items() <= figures.items()]
        if len(alike) == 1 and any(own.values()):
            for block in out.blocks:
                _rename(block, made_up, alike[0])
            said = {"repeat": made_up.removesuffix(ending), "run": alike[0]}
            out.notes.append(Remark(Message("readers.original_by_results", **said)))
    out.blocks = [b for b in out.blocks if b.frame.height or "run" not in b.assumed]


def _figures(blocks: list[Block]) -> dict[str, Figures]:
    """By run and compound. A non-detect, however it is written, has no number."""
    found: dict[str, Figures] = {}
    for frame in (block.frame for block in blocks if "compound" in block.frame):
        given = frame.filter(pl.col("result").str.contains(r"\w")).drop_nulls(["run", "compound"])
        rows = given.select("run", "compound", pl.col("result").cast(pl.Float64, strict=False))
        for run, compound, number in rows.rows():
            found.setdefault(run, {})[compound_key(compound)] = number
    return found


def _rename(block: Block, made_up: str, run: str) -> None:
    """The made-up run's own rows only repeat those of `run`."""
    if "run" in block.frame:
        block.frame = block.frame.filter(pl.col("run").ne_missing(made_up))
    if "parent" in block.frame:
        block.frame = block.frame.with_columns(pl.col("parent").replace(made_up, run))
