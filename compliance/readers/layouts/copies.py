"""QC tables with no ids, which may only repeat runs that are listed elsewhere."""

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.grid import excerpt
from compliance.readers.layouts.identities import is_sequence
from compliance.readers.run_names import told_by
from compliance.readers.titles import kind_in
from compliance.readers.vocabulary import type_of

# A register of samples often leaves these out. The other kinds are made of its own samples.
_APART = {"tune", "calibration", "icv", "ccv", "lab_blank", "blank_spike"}
_CHECKS = {"icv", "ccv", "blank_spike"}


def drop_copies(out: Reading) -> None:
    """Beside a whole sequence, QC of a kind that it lists must not count twice."""
    unnamed = [block for block in out.blocks if "run" in block.assumed]
    others = [block for block in out.blocks if "run" not in block.assumed]
    is_whole = any(map(is_sequence, others)) and any("area" in block.frame for block in others)
    if not (unnamed and (is_whole or any(block.table == "tune" for block in unnamed))):
        return
    listed = {kind for block in others for kinds in _types(block).values() for kind in kinds}
    listed |= _CHECKS if "qc" in listed else set()
    # A table of runs comes last here, since it has the types that results lack.
    described = sorted(unnamed, key=lambda block: block.table == "runs")
    types = {run: kinds for block in described for run, kinds in _types(block).items()}
    copies = {
        run
        for run, kinds in types.items()
        if kinds & listed & {"tune"} or (is_whole and not (kinds and kinds <= _APART - listed))
    }
    for block in (block for block in unnamed if "run" in block.frame):
        names = block.frame["run"].drop_nulls().unique(maintain_order=True)
        if not (own := [run for run in names if run in copies]):
            continue
        if block.table == "tune":  # its spectrum is that of the listed run
            block.frame = block.frame.select(pl.exclude("^run(@row|@col)?$"))
        elif block.table in ("runs", "results"):
            block.frame = block.frame.filter(~pl.col("run").is_in(own))
        if block.table == "results":
            why = Message("readers.unread_numbers", names=excerpt(", ".join(own), 200))
            out.notes.append(Remark(why, block.file, block.sheet))
    out.blocks = [b for b in out.blocks if b.frame.height or "run" not in b.assumed]


def _types(block: Block) -> dict[str, set[str]]:
    """What each of a block's runs may be, by its type or else by its names."""
    if block.table not in ("runs", "results") or "run" not in block.frame:
        return {}
    frame = block.frame.select("run", "^(type|name)$").drop_nulls("run").unique()
    names = [told_by(frame[column]) for column in ("run", "name") if column in frame]
    words = frame.get_column("type", default=pl.repeat(None, frame.height, eager=True))
    found: dict[str, set[str]] = {}
    for run, word, *told in zip(frame["run"], words, *names, strict=True):
        said = word and (type_of(word) or kind_in(word))
        kinds = {said} if said in _APART else {*filter(None, told)} or {said or "sample"}
        found[run] = {"lab_blank" if kind == "blank" else kind for kind in kinds}
    return found
