"""The runs table: the listed runs, and those that only results, spectra or curves imply."""

from collections.abc import Mapping
from pathlib import PurePath

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Block, TableName
from compliance.tables.complaints import Row
from compliance.tables.definitions import definition
from compliance.tables.merge import merge
from compliance.tables.run_ids import RunIds, positions, run_id
from compliance.tables.run_types import infer_parents, infer_types
from compliance.tables.source import Source
from compliance.tables.text import Distinct
from compliance.tables.validation import require

_MOISTURE_ROUNDING = 0.5


def build_runs(
    source: Source, frames: Mapping[TableName, pl.DataFrame], ids: RunIds
) -> tuple[pl.DataFrame, dict[int, int]]:
    """The runs, and the run_id of each tune block that names no run."""
    runs = _with_implied(source, _listed(source, frames["runs"], ids), frames, ids)
    runs = _standards_first(source, infer_types(source, runs, ids.ids["tune"]))
    runs, pasted = _place_spectra(source, runs, frames["tune"], ids)
    if frames["curves"].height:
        owners, new = _curve_runs(source, runs, frames["curves"])
        ids.add("curves", owners)
        leading_tunes = int((runs["type"] == "tune").cum_min().sum())
        runs = _added(source, runs, new, at=leading_tunes)
    runs = _with_moisture(source, runs).with_row_index("run_id").cast({"run_id": pl.Int32})
    run_ids = {block: runs.filter(run=run)["run_id"].item() for block, run in pasted.items()}
    return infer_parents(source, _with_parents(source, runs)), run_ids


def _listed(source: Source, frame: pl.DataFrame, ids: RunIds) -> pl.DataFrame:
    parent: pl.Series | pl.Expr = pl.lit(None, pl.String)
    if "parent" in frame:
        parent = Distinct(frame["parent"]).map(run_id, pl.String)
    frame = frame.with_columns_seq(ids.of("runs"), parent=parent)
    frame = require(source, "runs", frame, {"run": frame["run"].is_not_null()})
    if "type" not in frame:
        frame = frame.with_columns(type=pl.lit(None, pl.String))
    frame = frame.with_columns(type_exported=source.exported("runs").fill_null(False))
    if frame["run"].n_unique() < frame.height:
        frame = frame.with_columns(first=pl.col("src").first().over("block", "run"))
        may_repeat = source.each("runs", lambda block: block.repeats_runs, pl.Boolean)
        again = (pl.col("src") != pl.col("first")) & ~may_repeat

        def repeated(row: Row) -> Message:
            place = source.place(row["first"], "run")
            return Message("tables.repeated_run", text=row["text"], place=place)

        source.refuse(frame.filter(again), "run", repeated)
        frame = frame.filter(~again).drop("first")
    return merge(source, "runs", frame, pl.col("run"))


def _with_implied(
    source: Source, runs: pl.DataFrame, frames: Mapping[TableName, pl.DataFrame], ids: RunIds
) -> pl.DataFrame:
    """Add the runs that only an instrument's export names, or any run if there is no list."""
    listings = source.of("runs").values()
    has_sequence = any(not (block.instrument_export or block.repeats_runs) for block in listings)
    tables: tuple[TableName, ...] = ("results", "ions", "tune")
    for table in tables:
        free = not listings or (table == "tune" and not has_sequence)
        if not (free or any(block.instrument_export for block in source.of(table).values())):
            continue
        new = (
            frames[table]
            .select("src", "block", ids.of(table))
            .filter(pl.lit(free) | source.exported(table))
            .filter(pl.col("run").is_first_distinct())
            .filter(~pl.col("run").is_in(runs["run"].implode()))
        )
        runs = _added(source, runs, new, at=0 if table == "tune" else runs.height)
    return runs


def _added(source: Source, runs: pl.DataFrame, new: pl.DataFrame, at: int) -> pl.DataFrame:
    if new.is_empty():
        return runs
    origins = source.cells.origins["runs"]
    for name, src in origins.items():
        origins[name] = pl.concat([src[:at], new["src"], src[at:]])
    new = new.with_columns(type_exported=False)
    return pl.concat([runs[:at], new, runs[at:]], how="diagonal")


def _standards_first(source: Source, runs: pl.DataFrame) -> pl.DataFrame:
    """Put a single tune and a single curve without run ids first, wherever their sheets are."""
    if not any("run" in block.assumed for block in source.of("runs").values()):
        return runs
    unnamed = source.each("runs", lambda block: "run" in block.assumed, pl.Boolean).fill_null(False)
    is_tune, is_level = pl.col("type") == "tune", pl.col("type") == "calibration"
    has_one_curve = "curve" not in runs or runs["curve"].null_count() == runs.height
    rank = (
        pl.when(is_tune.cum_min() | (is_tune & unnamed & (is_tune.sum() == 1)))
        .then(0)
        .when(is_level & (unnamed | ~is_level).all() & has_one_curve)
        .then(1)
        .otherwise(2)
    )
    order = runs.select(pl.arg_sort_by(rank, maintain_order=True)).to_series()
    origins = source.cells.origins["runs"]
    origins.update({name: src.gather(order) for name, src in origins.items()})
    return runs[order]


def _with_moisture(source: Source, runs: pl.DataFrame) -> pl.DataFrame:
    """Work out moisture from dry matter, where that is given.

    A water content beside it is not used, because it is often a share of the dry mass.
    """
    if "dry_matter" not in runs:
        return runs
    origins = source.cells.origins["runs"]
    src = origins.get("dry_matter", origins[""])
    is_fraction = pl.col("dry_matter").max() <= 1
    fractions = runs.with_columns(src=src).drop_nulls("dry_matter").filter(is_fraction)
    source.note(fractions.head(1), "dry_matter", "tables.dry_fraction")
    moisture = (100 - pl.col("dry_matter") * (100 if fractions.height else 1)).round(10)
    if "moisture" in runs:
        given = origins.get("moisture", origins[""])
        apart = (moisture - pl.col("moisture")).abs() > _MOISTURE_ROUNDING
        source.note(
            runs.with_columns(src=given).filter(apart), "moisture", "tables.dry_matter_used"
        )
        src = src.zip_with(runs["dry_matter"].is_not_null(), given)
    origins["moisture"] = src
    return runs.with_columns(moisture=pl.coalesce(moisture, pl.col("^moisture$")))


def _place_spectra(
    source: Source, runs: pl.DataFrame, tune: pl.DataFrame, ids: RunIds
) -> tuple[pl.DataFrame, dict[int, str]]:
    """Find the run of each pasted spectrum, which has only m/z and abundance."""
    named = set(tune["block"].filter(ids.named("tune")).unique()) if tune.height else set()
    pasted = {index: block for index, block in source.of("tune").items() if index not in named}
    if not pasted:
        return runs, {}
    tunes = runs.filter(type="tune")["run"]
    free = tunes.filter(~tunes.is_in(ids.ids["tune"].implode()))
    owners = {i: run for i, block in pasted.items() if (run := _named_after(block, free))}
    left = [index for index in pasted if index not in owners]
    free = free.filter(~free.is_in(list(owners.values())))
    # A lone tune run may have its spectrum twice, as when `convert` wrote into the same folder.
    candidates = tunes if len(tunes) == len(pasted) == 1 else free
    if len(left) == len(candidates) == 1:
        owners[left.pop()] = candidates[0]
    for index, run in owners.items():
        source.notes.append(_about(pasted[index], Message("tables.spectrum_of", run=run)))
    for index in reversed(left):
        block = pasted[index]
        if len(tunes):
            why = Message("tables.whose_spectrum", runs=", ".join(tunes.head(10)))
            if block.is_declared:
                source.problems.append(_about(block, why))
            else:
                source.refuse(tune.filter(block=index), "mz", lambda _, why=why: why)  # type: ignore[misc]
            continue
        name = run = source.title(block, definition()["tables"]["tune"]["unnamed"])
        while run in runs["run"]:
            run = f"{name} ({index + 1})" if run == name else f"{run}+"
        new = tune.filter(block=index).select("src", "block", run=pl.lit(run), type=pl.lit("tune"))
        runs, owners[index] = _added(source, runs, new.head(1), at=0), run
        source.notes.append(_about(block, Message("tables.tune_made", run=run)))
    return runs, owners


def _named_after(block: Block, tunes: pl.Series) -> str | None:
    path = PurePath(block.file.replace("\\", "/"))
    names = [run_id(name or "") for name in (block.sheet, path.stem, path.parent.name)]
    found = positions(pl.Series(names, dtype=pl.String), tunes).drop_nulls()
    return tunes[found[0]] if len(found) else None


def _about(block: Block, message: Message) -> Remark:
    return Remark(message, block.file, block.sheet)


def _with_parents(source: Source, runs: pl.DataFrame) -> pl.DataFrame:
    names = runs["parent"]
    if names.null_count() == runs.height:
        return runs.cast({"parent": pl.Int32})
    origins = source.cells.origins["runs"]
    run_ids = positions(names, runs["run"])
    cells = runs.select_seq(
        "run_id", src=origins.get("parent", origins[""]), name=names, parent=run_ids
    )
    unlisted = pl.col("parent").is_null() & ~pl.col("name").is_in(["无", "none", "None"])
    source.refuse(cells.filter(unlisted), "parent", "tables.unlisted_parent")
    source.refuse(cells.filter(pl.col("parent") == pl.col("run_id")), "parent", "tables.own_parent")
    return runs.with_columns(parent=run_ids)


def _curve_runs(
    source: Source, runs: pl.DataFrame, curves: pl.DataFrame
) -> tuple[pl.Series, pl.DataFrame]:
    """The calibration run of each row of `curves`, and new runs for curves that have none."""
    absent = [name for name in ("curve", "instrument") if name not in runs]
    standards = runs.filter(type="calibration").with_columns(
        pl.lit(None, pl.String).alias(name) for name in absent
    )
    curves = curves.with_columns(given=pl.coalesce(pl.col("^curve$"), pl.lit(None, pl.String)))
    curves = curves.with_columns(curve=pl.col("given").fill_null(_sheet_names(source, curves)))
    wanted = curves.unique("curve", keep="first", maintain_order=True)
    firsts = standards.drop_nulls("curve").unique("curve", keep="first", maintain_order=True)
    found = firsts["run"].gather(positions(wanted["curve"], firsts["curve"]))
    only_one = wanted.height == 1 and standards.select("curve", "instrument").n_unique() == 1
    if only_one and (firsts.is_empty() or wanted["given"][0] is None):
        found = standards["run"].head(1)
    taken, names = set(runs["run"]), []
    for curve, run in zip(wanted["curve"], found, strict=True):
        name = run or curve
        while run is None and name in taken:
            name += "+"
        taken.add(name)
        names.append(name)
    wanted = wanted.with_columns(run=pl.Series(names, dtype=pl.String))
    new = wanted.filter(found.is_null()).select(
        "src", "block", "run", "curve", type=pl.lit("calibration")
    )
    return curves["curve"].replace_strict(wanted["curve"], wanted["run"]).alias("run"), new


def _sheet_names(source: Source, curves: pl.DataFrame) -> pl.Expr:
    """A name for each row that names no curve.

    Such rows are one curve that runs over several pages. If a compound is on two sheets, each sheet
    is a curve of its own.
    """
    sheet = source.each("curves", lambda b: b.sheet or PurePath(b.file).stem, pl.String)
    unnamed = curves.with_columns(sheet=sheet).filter(pl.col("given").is_null())
    listed = unnamed.select("sheet", "compound").drop_nulls().unique()
    if unnamed.is_empty() or listed["compound"].is_duplicated().any():
        return sheet
    first = source.blocks[unnamed["block"][0]]
    return pl.lit(source.title(first, definition()["tables"]["curves"]["unnamed"]), pl.String)
