"""What can be settled only once every table is read."""

import polars as pl

from compliance.chemistry import registry
from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, Reading
from compliance.readers.grid import excerpt
from compliance.readers.vocabulary import key, type_of

_KEYS = {"runs": ["run"], "results": ["run", "compound"], "compounds": ["compound"]}
_VAGUE = (None, "sampled_medium", "blank", "qc")


def reconcile(out: Reading) -> None:
    _drop_strangers(out)
    _settle_limits(out)
    _settle_fits(out)
    for table in _KEYS:
        for name in sorted(
            {n for block in out.blocks if block.table == table for n in block.assumed}
        ):
            _give_way(out, table, name)
    _list_runs(out)
    _share_instrument(out)


def _run_key(run: str) -> str:
    return key(run).removesuffix("d") if run.lower().endswith(".d") else key(run)


def _compound_key(name: str) -> str:
    compound = registry.resolve(name)
    return compound.cas if compound else key(name)


def runs_of(blocks: list[Block]) -> set[str]:
    columns = (block.frame["run"] for block in blocks if "run" in block.frame.columns)
    return {_run_key(run) for ids in columns for run in ids.drop_nulls().unique()}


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


def is_sequence(block: Block) -> bool:
    return block.table == "runs" and not (block.repeats_runs or block.instrument_export)


def _settle_limits(out: Reading) -> None:
    """A detection limit is the compound's where it is the same throughout, and else each row's."""
    blocks = [block for block in out.blocks if "mdl" in block.assumed]
    seen: dict[str, set[object]] = {}
    for block in (
        block for block in out.blocks if block.table == "compounds" and "mdl" in block.frame
    ):
        name = "compound" if "compound" in block.frame else "cas"
        figures = pl.col("mdl").cast(pl.Float64, strict=False)
        for compound, limit in block.frame.select(name, figures).drop_nulls().unique().rows():
            seen.setdefault(_compound_key(compound), set()).add(limit)
    for block in (b for b in blocks if b.table == "results" and b.frame["mdl"].has_nulls()):
        if {"result", "compound"} <= {
            *block.frame.columns
        }:  # a limit for some rows is theirs alone
            lacking = block.frame.filter(pl.col("mdl").is_null() & pl.col("result").is_not_null())
            for compound in lacking["compound"].drop_nulls().unique():
                seen.get(_compound_key(compound), set()).add(None)
    varying = {compound for compound, limits in seen.items() if len(limits) > 1}
    for block in blocks:
        block.assumed -= {"mdl"}
        name = "compound" if "compound" in block.frame else "cas"
        names = block.frame[name].unique().drop_nulls().to_list() if varying else []
        own = pl.col(name).is_in([each for each in names if _compound_key(each) in varying])
        if block.table == "compounds":
            block.frame = (
                block.frame.with_columns(mdl=pl.when(~own).then("mdl")) if varying else block.frame
            )
        elif not varying:
            block.frame = block.frame.drop("mdl", "mdl@row", "mdl@col", strict=False)
            block.columns.pop("mdl", None)
            block.units.pop("mdl", None)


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
        if outranked:
            block.frame = block.frame.with_columns(
                block.frame[name].clone().scatter(outranked, None)
            )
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
            if stated:
                block.frame = block.frame.with_columns(
                    block.frame[name].clone().scatter(stated, None)
                )
                out.notes.append(Remark(Message("readers.pair_as_stated"), block.file, block.sheet))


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
    if len({(block.file, block.sheet, block.frame["row"].first()) for block in out.blocks}) == 1:
        return
    listed = runs_of(listings)
    blocks = []
    for block in out.blocks:
        if block.table == "results" and not block.instrument_export:
            blocks += [_listing(block)] if runs_of([block]) - listed else []
        blocks.append(block)
    out.blocks = blocks


def _listing(results: Block) -> Block:
    frame = results.frame.select("row", "^run(@row|@col)?$").drop_nulls("run")
    frame = frame.filter(pl.col("run").is_first_distinct())
    columns = {"run": results.columns.get("run", 1)}
    return Block("runs", results.file, results.sheet, frame, columns, repeats_runs=True)
