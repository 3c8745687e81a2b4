"""Reads a submission's files into tables, using the standard's compound names and units."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl

from compliance.chemistry.registry import normalise
from compliance.chemistry.units import UnitError, conversion, is_mass
from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers import ReadOptions, read
from compliance.readers.block import VOC, Reading
from compliance.readers.ledger import Account
from compliance.standards import catalog
from compliance.standards.load import load_standard
from compliance.standards.methods import shipped_among, standard_named
from compliance.standards.model import ANY, Standard
from compliance.tables import Tables, build
from compliance.tables.bad_cells import with_questions
from compliance.tables.builder import unread_part

_LEVELS = ("level", "istd_level", "surrogate_level")
_IN_WORKING_UNIT = ("nominal", "measured", *_LEVELS, "lowest", "highest")
# A spike may be stated as what it adds to the sample.
_IN_EITHER_UNIT = ("nominal", *_LEVELS)


@dataclass(frozen=True)
class Submission:
    """One part of a submission, such as the VOCs in its soil. The first part holds the others."""

    name: str
    tables: Tables
    part: int = 0
    """Its position in the first part's `Tables.parts`."""
    named: str | None = None
    """The id of the standard for its method, where the user chose none."""
    later: tuple["Submission", ...] = ()
    """The other parts that are to be judged too."""


@dataclass(frozen=True)
class Unreadable:
    name: str
    paths: list[Path]
    problems: list[Remark]


Outcome = Submission | Unreadable


def unit_problem(standard: Standard, column: str, unit: str, cas: str | None) -> Message | None:
    """Why `unit` cannot be that of `column` under `standard`, whatever the compound."""
    if standard.medium == ANY or column == "parent_result":
        return None
    target = standard.working_unit if column in _IN_WORKING_UNIT else standard.reporting_unit
    problem = _conversion_problem(unit, target)
    if problem and column in _IN_WORKING_UNIT and is_mass(unit):
        return None
    if problem and column in _IN_EITHER_UNIT:
        return problem if _conversion_problem(unit, standard.reporting_unit) else None
    return problem


def _conversion_problem(unit: str, target: str) -> Message | None:
    try:
        conversion(unit, target, 1, 1)
    except UnitError as error:
        return error.message
    return None


def read_tables(sources: Sequence[Any], options: ReadOptions, standard: Standard | None) -> Tables:
    return tables_of(read(sources, with_names_of(standard, options)), standard)


def read_submission(
    name: str | None, sources: Sequence[Any], options: ReadOptions, given: Standard | None
) -> Submission:
    """Read a submission. Every part is judged, unless the user chose a method for the first.

    With no `name`, the submission is named after its first file.
    """
    options = with_names_of(given, options)
    reading = read(sources, options)
    name = name or next((file.name for file in reading.inputs), "")
    if given and given.medium != ANY:
        return Submission(name, tables_of(reading, given))
    submission = _in_parts(name, reading, given)
    medium = load_standard(submission.named).medium if submission.named else ANY
    if submission.tables.account.questions and medium != ANY:
        # Read again with the medium known, which answers some questions. For example, a soil's QC
        # in µg/L is a concentration in the vial.
        again = read(sources, replace(options, medium=medium))
        if [part.part for part in again.parts] == [part.part for part in reading.parts]:
            return _in_parts(name, again, given)
    return submission


def _in_parts(name: str, reading: Reading, given: Standard | None) -> Submission:
    chosen = [given or _standard_for(part) for part in reading.parts]
    tables = tables_of(reading, chosen[0])
    own = [tables, *map(_under, reading.others, tables.others, chosen[1:])]
    # What was not read of one part may belong to another, so all share one account.
    asked = [question for part in own[1:] for question in part.account.questions]
    account = with_questions(tables.account, asked)
    tables.others = [replace(part, account=Account()) for part in tables.others]
    first, *later = (
        Submission(name, replace(part, account=account), number, None if given else standard.id)
        for number, (part, standard) in enumerate(zip(own, chosen, strict=True))
        if part.results.height or part.curves.height or not number
    )
    return replace(first, later=tuple(later))


def _standard_for(reading: Reading) -> Standard:
    methods = methods_of(reading) if reading.part.group == VOC else []
    return load_standard(standard_named(methods))


def _under(reading: Reading, as_written: Tables, standard: Standard) -> Tables:
    """A later part's tables, for the standard that is to judge it."""
    if standard.medium == ANY:
        return _with_own_units(as_written)
    try:
        return tables_of(reading, standard)
    except InputError as error:
        return unread_part(reading, error)


def with_names_of(standard: Standard | None, options: ReadOptions) -> ReadOptions:
    """Tell the reader the standard's medium and compounds, so none is left out as an SVOC."""
    own = standard.analytes.values() if standard else ()
    names = frozenset(normalise(analyte.name) for analyte in own)
    medium = standard.medium if standard and standard.medium != ANY else None
    return replace(options, analytes=names, medium=medium, every_part=medium is None)


def methods_of(reading: Reading) -> list[str]:
    """The methods that the files name, or else the shipped standards that their titles cite.

    A title may also cite a standard for sampling or for limits, so unknown ones are ignored.
    """
    ours = (text for text in dict.fromkeys(reading.citations) if shipped_among([text]))
    return reading.methods or list(ours)


def tables_of(reading: Reading, standard: Standard | None) -> Tables:
    """Build the first part's tables under `standard`, and the other parts' under none."""
    reading = replace(reading, methods=methods_of(reading))
    if standard is None:
        tables = build(reading)
    else:
        aliases = {normalise(analyte.name): analyte.cas for analyte in standard.analytes.values()}
        tables = build(reading, aliases, partial(unit_problem, standard), _other_media(standard))
        tables = _with_own_units(tables) if standard.medium == ANY else tables
    tables.others = list(map(_other_part, reading.others))
    return tables


def _with_own_units(tables: Tables) -> Tables:
    """Under a rule set with no units, each compound takes the unit of most of its samples."""
    is_qc = pl.lit(tables.runs["type"] != "sample").gather("run_id")
    unit = pl.coalesce("result_unit", "measured_unit").cast(pl.String)
    counts = tables.results.group_by("compound_id", is_qc=is_qc, own_unit=unit).len()
    commonest = counts.drop_nulls().sort("is_qc", -pl.col("len").cast(pl.Int64), "own_unit")
    units = commonest.unique("compound_id", keep="first").select("compound_id", "own_unit")
    compounds = tables.compounds.join(units, "compound_id", "left", maintain_order="left")
    # Results with no unit are taken to be in that of their MDL.
    own_unit = pl.coalesce("own_unit", pl.col("mdl_unit").cast(pl.String))
    return replace(tables, compounds=compounds.with_columns(own_unit, role=_own_roles(tables)))


def _own_roles(tables: Tables) -> pl.Series:
    """With no list of compounds, a surrogate is whatever was added to a sample.

    An internal standard has a known amount, and no amount found or recovery.
    """
    in_sample = pl.lit(tables.runs["type"] == "sample").gather("run_id")
    added = tables.results.filter(in_sample, pl.coalesce("nominal", "recovery").is_not_null())
    found = added.filter(pl.coalesce("measured", "result", "recovery").is_not_null())
    compound = pl.col("compound_id")
    by_use = (
        pl.when(compound.is_in(found["compound_id"].implode()))
        .then(pl.lit("surrogate"))
        .when(compound.is_in(added["compound_id"].implode()))
        .then(pl.lit("istd"))
    )
    return tables.compounds.select(pl.coalesce("role", by_use)).to_series()


def _other_part(reading: Reading) -> Tables:
    try:
        return build(reading)
    except InputError as error:
        return unread_part(reading, error)


def _other_media(standard: Standard) -> set[str]:
    """The columns of a run that only samples of another medium need, such as a soil's pressure."""
    by_medium = catalog.general("sample_columns")
    own = by_medium.get(standard.medium, []) + by_medium["ambient"] * (standard.medium == "gas")
    others = {column for columns in by_medium.values() for column in columns} - set(own)
    return {column.removeprefix("runs.") for column in others}
