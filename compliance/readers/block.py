"""What every reader gives: blocks of text cells that know where they came from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import polars as pl

from compliance.common.errors import Remark
from compliance.readers.grid import Places, Regions
from compliance.readers.ledger import Account, Place, Question, total
from compliance.readers.scans.typed_values import TypedValue

TableName = Literal["runs", "results", "tune", "ions", "compounds", "curves"]
DateOrder = Literal["dmy", "mdy", "ymd"]
VOC = "voc"
# A report often gives one span for all its analyses, as in 2025.06.10~06.12.
SEVERAL_DAYS = (
    r"^\d{4}\D\d\d?\D\d\d?日?\s*(?:[-~～〜–—至到、,，;；]+|to)\s*\d[\d年月日./\-、,，;；~～\s]*$"
)


@dataclass
class Block:
    """Rows of one table from one sheet or file.

    `frame` has a String column for each of the table's columns that the source has, under its
    name in schemas/tables.yaml; an empty cell is null. A workbook's number is its shortest exact
    text, a date is ISO text, a percent-formatted number is `7.5%`, and a `result` is what its cell
    shows. Beside those it has:

    - `row` (UInt32): the 1-based row or line;
    - `<column>@row`, `<column>@col` (UInt32, 1-based), where a column's cells do not all stand in
      `row` and in `columns[<column>]`, as in a matrix;
    - `result_general` (Boolean), where a result is a number whose trailing zeros a spreadsheet
      may have dropped.
    """

    table: TableName
    file: str
    sheet: str | None
    frame: pl.DataFrame
    columns: dict[str, int] = field(default_factory=dict)
    """1-based column of each field. Empty for a text report, whose addresses are lines."""
    units: dict[str, str] = field(default_factory=dict)
    """The unit that a column's header carries, as written."""
    decimal_comma: bool | None = None
    """Whether `1,234` is a little over one. None leaves it to the block's other numbers."""
    date_order: DateOrder | None = None
    repeats_runs: bool = False
    """Run rows of a flat table or an export: a run may come again, with the same values."""
    is_register: bool = False
    """A list of runs in their order, though it may repeat some and lack others."""
    instrument_export: bool = False
    """Its run types, multipliers and roles give way to a table that the laboratory wrote."""
    is_declared: bool = True
    """The user said what its layout is, so a bad cell stops the check. Otherwise it is unread."""
    assumed: frozenset[str] = frozenset()
    """Fields taken from a title or the like, which give way to any table that has them."""


@dataclass(frozen=True)
class InputFile:
    name: str
    """As reports show it, and as `Block.file` has it."""
    sha256: str
    path: Path | None
    """None for a data frame."""
    places: dict[str | None, Places] = field(default_factory=dict, compare=False)
    """By sheet, for a PDF or Word file."""
    regions: Regions = field(default_factory=dict, compare=False)
    typed: tuple[TypedValue, ...] = ()

    @property
    def has_scans(self) -> bool:
        return any(region.is_scanned for region in self.regions.values())


@dataclass(frozen=True)
class Part:
    """What one medium and one method make of a submission, such as the arsenic in its soil."""

    phase: str | None = None
    """`soil`, `water` or `gas`, as a standard's `medium`. None where nothing tells."""
    group: str = VOC
    """`voc`, `svoc`, `metal` or `general`."""
    methods: tuple[str, ...] = ()
    """As written."""
    media: Mapping[str, str] = field(default_factory=dict, compare=False)
    """By a run's key, its entry in schemas/media.yaml, where the input names one."""


@dataclass
class Reading:
    """The blocks of a submission's first part, and all that is said of the whole submission."""

    blocks: list[Block] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    """What was ignored or assumed. The report lists every one."""
    problems: list[Remark] = field(default_factory=list)
    """Bad cells and files, gathered so that the tables step can list them with its own."""
    account: Account = field(default_factory=Account)
    methods: list[str] = field(default_factory=list)
    """Each method that the files name, as written."""
    citations: list[str] = field(default_factory=list)
    """Standards that are cited with nothing to say that they are the method, as in a title."""
    run_patterns: dict[str, str] = field(default_factory=dict)
    """The map's patterns for runs' ids, each with the type that it tells."""
    plain_samples: set[str] = field(default_factory=set)
    """The runs whose type is a word such as 常规样, which the blocks leave empty."""
    not_used: frozenset[Place] = frozenset()
    """The places of the questions that the map answers with “not used”."""
    detects_only: bool = False
    """The files list only what was detected, so a sample's missing row is a non-detect."""
    is_compiled: bool = False
    """QC and samples stand in tables of their own, so rows do not show the order of injection."""
    part: Part = Part()
    others: list["Reading"] = field(default_factory=list)
    """The other parts. Each has its own blocks, notes and methods, and an empty account."""
    left_out: list[str] = field(default_factory=list)
    """Metals and general items that a table of results names, and that no part has."""

    @property
    def parts(self) -> list["Reading"]:
        return [self, *self.others]

    def add_unread(self, *questions: Question) -> None:
        """For what gave no cells: a file, a page, a picture or a formula."""
        self.account = total([self.account, Account(questions=questions)])

    def add_ignored(self, reason: str, count: int = 1) -> None:
        self.account = total([self.account, Account(ignored_for={reason: count})])


@dataclass(frozen=True)
class ReadOptions:
    map: Path | None = None
    date_order: DateOrder | None = None
    decimal_comma: bool | None = None
    encoding: str | None = None
    detects_only: bool = False
    analytes: frozenset[str] = frozenset()
    """The standard's own compounds by their normalised names, which are never taken for SVOCs."""
    medium: str | None = None
    """That of the standard's samples. In a report on soil, QC in µg/L is what the vial held."""
    typed: tuple[TypedValue, ...] = ()
    every_part: bool = False
    """Metals and SVOCs will be judged too, so what is not read of them is a question."""
    fast: bool = True
    """False reads cell by cell with openpyxl and `csv`. The blocks are the same."""
