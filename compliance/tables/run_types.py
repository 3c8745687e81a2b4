"""Infers a run's type and parent from its name, where no table gives them, and notes each guess."""

from collections.abc import Iterator

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.maps.patterns import matches
from compliance.readers.run_names import told_by
from compliance.tables.definitions import choices, definition, word_for
from compliance.tables.run_ids import positions
from compliance.tables.source import Source
from compliance.tables.text import Distinct

_BLANKS = ["lab_blank", "field_blank", "trip_blank", "canister_blank", "blank_spike"]
_BLANKS += ["blank_spike_duplicate", "equipment_blank"]
_REPEATS = ["duplicate", "field_duplicate", "matrix_spike", "matrix_spike_duplicate", "rerun"]
_MOST_NAMED = 200
_TYPE, _TOLD, _EXPORTED = pl.col("type"), pl.col("told"), pl.col("type_exported")


def infer_types(source: Source, runs: pl.DataFrame, with_spectrum: pl.Series) -> pl.DataFrame:
    vague = _TYPE.is_in(choices("vague_type"))
    is_open = _TYPE.is_null() | vague | _EXPORTED
    if source.run_patterns:
        # A column that calls every run a sample is only a default, so patterns may override it.
        runs = _by_patterns(source, runs, is_open | _TYPE.eq_missing("sample").all())
    unsettled = runs.with_row_index().filter(is_open)
    if unsettled.is_empty():
        return runs
    told = told_by(unsettled["run"])
    if "name" in runs:
        named = told_by(unsettled["name"])
        told = named.zip_with(told.is_null() | ((told == "blank") & named.is_in(_BLANKS)), told)
    refines = (
        (_TYPE.is_null() | (_TYPE == "sample"))
        | ((_TYPE == "qc") & _TOLD.is_not_null())
        | ((_TYPE == "blank") & _TOLD.is_in(_BLANKS))
        | (
            _EXPORTED
            & _TYPE.is_in(["blank", "lab_blank"])
            & _TOLD.is_in([*_BLANKS, "other", "tune"])
        )
    )
    has_spectrum = pl.col("run").is_in(with_spectrum.implode()) & _TYPE.is_null()
    unsettled = unsettled.with_columns(told=told).with_columns(
        basis=pl.when(_TOLD.is_not_null() & refines & _TOLD.ne_missing(_TYPE))
        .then(pl.lit("name"))
        .when(has_spectrum)
        .then(pl.lit("spectrum"))
        .when(_TYPE.is_null())
        .then(pl.lit("default"))
        .when(vague)
        .then(_TYPE)
        .otherwise(pl.lit("export"))
    )
    basis = pl.col("basis")
    settled = {"spectrum": "tune", "default": "sample", "blank": "lab_blank", "qc": "other"}
    unsettled = unsettled.with_columns(
        type=pl.when(basis == "name")
        .then(_TOLD.replace("blank", "lab_blank"))
        .otherwise(basis.replace_strict(settled, default=_TYPE))
    )
    unclear = unsettled.filter(basis == "qc", ~_EXPORTED)
    origins = source.cells.origins["runs"]
    src = origins.get("type", origins[""]).gather(unclear["index"])
    source.refuse(src.to_frame("src"), "type", "tables.which_qc")
    source.notes += _type_notes(unsettled)
    return runs.with_columns(runs["type"].clone().scatter(unsettled["index"], unsettled["type"]))


def _by_patterns(source: Source, runs: pl.DataFrame, is_open: pl.Expr) -> pl.DataFrame:
    """Type runs by the map's patterns, but only those whose type `is_open`.

    A run that is stated to be a sample must not become a blank because it is called SK01.
    """

    def told(run: str) -> str | None:
        fitting = (kind for each, kind in source.run_patterns.items() if matches(each, run))
        word = next(fitting, "")
        return word_for("type", word) or word_for("vague_type", word)

    kind = pl.when(is_open).then(pl.lit(Distinct(runs["run"]).map(told, pl.String)))
    typed = runs.select("run", type=kind, basis=pl.lit("pattern"))
    source.notes += _type_notes(typed.filter(_TYPE.is_in(choices("type"))))
    return runs.with_columns(type=kind.fill_null(_TYPE), type_exported=_EXPORTED & kind.is_null())


def _type_notes(runs: pl.DataFrame) -> Iterator[Remark]:
    chinese = dict(zip(choices("type"), choices("type", "zh"), strict=True))
    for (basis, kind), group in runs.group_by("basis", "type", maintain_order=True):
        names = {"en": kind, "zh": chinese[kind], "runs": _listed(group["run"])}
        yield Remark(Message(f"tables.type_by_{basis}", **names))


def _listed(names: pl.Series) -> Message:
    shown = ", ".join(names.head(_MOST_NAMED))
    if len(names) <= _MOST_NAMED:
        return Message("common.plain", text=shown)
    return Message("tables.list_and_more", names=shown, count=len(names) - _MOST_NAMED)


def infer_parents(source: Source, runs: pl.DataFrame) -> pl.DataFrame:
    """Make `S1` the parent of `S1-DUP`, if there is such a run. `parent` is already a run_id."""
    orphans = runs.filter(_TYPE.is_in(_REPEATS) & pl.col("parent").is_null())
    if orphans.is_empty():
        return runs
    suffix = rf"(?i)^(.+?)[\s_.(（-]*(?:{definition()['telling_names']['suffix']})[\s_-]?\d?[)）]?$"
    found = positions(orphans["run"].str.extract(suffix), runs["run"])
    if "name" in runs:
        stems = orphans["name"].str.extract(suffix)
        names = runs["name"].set(runs["name"].is_duplicated(), None)
        found = found.fill_null(positions(stems, names)).fill_null(positions(stems, runs["run"]))
    orphans = orphans.with_columns(parent=found).filter(pl.col("parent") != pl.col("run_id"))
    if orphans.is_empty():
        return runs
    pairs = orphans["run"] + " → " + runs["run"].gather(orphans["parent"])
    source.notes.append(Remark(Message("tables.parents", pairs=_listed(pairs))))
    return runs.with_columns(runs["parent"].clone().scatter(orphans["run_id"], orphans["parent"]))
