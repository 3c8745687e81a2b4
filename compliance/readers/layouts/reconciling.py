"""What can be settled only once every table is read."""

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.grid import excerpt
from compliance.readers.layouts.assumptions import settle_assumptions
from compliance.readers.layouts.compound_limits import settle_limits
from compliance.readers.layouts.copies import drop_copies
from compliance.readers.layouts.identities import is_sequence, runs_of
from compliance.readers.layouts.originals import name_originals


def reconcile(out: Reading) -> None:
    _drop_strangers(out)
    drop_copies(out)
    name_originals(out)
    settle_limits(out)
    settle_assumptions(out)
    _list_runs(out)
    _share_instrument(out)


def _drop_strangers(out: Reading) -> None:
    """A summary of slopes or replicates for each compound has the shape of a run's table."""
    sheets: dict[tuple[str, str | None], list[Block]] = {}
    for block in out.blocks:
        if block.tentative:
            sheets.setdefault((block.file, block.sheet), []).append(block)
    known = runs_of([block for block in out.blocks if not block.tentative]) if sheets else set()
    strangers = [place for place, own in sheets.items() if known and not known & runs_of(own)]
    # Where only QC is known by name, the other sheets are the samples.
    if len(strangers) == len(sheets) > 1 and not any(
        is_sequence(block) or block.instrument_export for block in out.blocks
    ):
        return
    gone = set(strangers)
    out.blocks = [b for b in out.blocks if not (b.tentative and (b.file, b.sheet) in gone)]
    out.notes = [note for note in out.notes if (note.file, note.sheet) not in gone]
    out.problems = [why for why in out.problems if (why.file, why.sheet) not in gone]
    for place in strangers:
        why = Message("readers.no_known_run")
        out.notes.append(Remark(Message("readers.sheet_ignored", why=why), *place))
        frames = [block.frame for block in sheets[place] if "compound" in block.frame]
        names = (
            excerpt(", ".join(dict.fromkeys(filter(None, frames[0]["compound"]))), 200)
            if frames
            else ""
        )
        out.notes.append(Remark(Message("readers.unread_numbers", names=names), *place))


def _share_instrument(out: Reading) -> None:
    """The one instrument that some headings name is no other than that of the other tables."""
    named = [block for block in out.blocks if block.table == "runs" and "instrument" in block.frame]
    if not named or not all("instrument" in block.assumed for block in named):
        return
    instruments = {text for block in named for text in block.frame["instrument"].drop_nulls()}
    has_loose_tune = any(b.table == "tune" and "run" not in b.frame for b in out.blocks)
    if len(instruments) == 1 and (has_loose_tune or runs_of(out.blocks) - runs_of(named)):
        for block in named:
            block.frame = block.frame.with_columns(instrument=pl.lit(None, pl.String))


def _list_runs(out: Reading) -> None:
    """Without a sample sheet, a table that says more of some runs does not unlist the others."""
    listings = [block for block in out.blocks if block.table == "runs"]
    if any(map(is_sequence, listings)) or all(block.instrument_export for block in listings):
        return
    listed = runs_of(listings)
    blocks = []
    for before, block in zip([None, *out.blocks], out.blocks, strict=False):
        # A table that describes its runs has given their block just before its results.
        is_listed = (
            before
            and before.repeats_runs
            and (before.file, before.sheet) == (block.file, block.sheet)
        )
        if block.table == "results" and not (block.instrument_export or is_listed):
            blocks += [_listing(block)] if runs_of([block]) - listed else []
        blocks.append(block)
    out.blocks = blocks


def _listing(results: Block) -> Block:
    frame = results.frame.select("row", "^run(@row|@col)?$").drop_nulls("run")
    frame = frame.filter(pl.col("run").is_first_distinct())
    columns = {"run": results.columns.get("run", 1)}
    return Block("runs", results.file, results.sheet, frame, columns, repeats_runs=True)
