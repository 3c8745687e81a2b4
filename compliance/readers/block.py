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
    """True for a flat table or an export, where a run may come again with the same values."""
    is_register: bool = False
    """True if the rows list runs in order, even if some are repeated or missing."""
    instrument_export: bool = False
    """An export's run types, multipliers and roles are overridden by the laboratory's tables."""
    is_declared: bool = True
    """If the user declared the layout, a bad cell stops the check. Otherwise it is unread."""
    assumed: frozenset[str] = frozenset()
    """Fields inferred from a title or the like. Any table that states them overrides them."""


@dataclass(frozen=True)
class InputFile:
    name: str
    """The name that reports show, which is also `Block.file`."""
    sha256: str
    path: Path | None
    """None for a data frame."""
    places: dict[str | None, Places] = field(default_factory=dict, compare=False)
    """For a PDF or Word file, the page or table and row of each cell, by sheet."""
    regions: Regions = field(default_factory=dict, compare=False)
    typed: tuple[TypedValue, ...] = ()

    @property
    def has_scans(self) -> bool:
        return any(region.is_scanned for region in self.regions.values())


@dataclass(frozen=True)
class Part:
    """The share of a submission that has one medium and one method, such as arsenic in soil."""

    phase: str | None = None
    """`soil`, `water` or `gas`, as a standard's `medium`. None where nothing tells."""
    group: str = VOC
    """`voc`, `svoc`, `metal` or `general`."""
    methods: tuple[str, ...] = ()
    """The methods' numbers, as the input writes them."""
    media: Mapping[str, str] = field(default_factory=dict, compare=False)
    """Each run's medium in schemas/media.yaml, by the run's key, where the input names one."""


@dataclass
class Reading:
    """The blocks of a submission's first part, with the notes and ledger of the whole."""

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
    """Standards that are mentioned, as in a title, without being called the method."""
    run_patterns: dict[str, str] = field(default_factory=dict)
    """The map's patterns for run ids, each with the run type that it gives."""
    plain_samples: set[str] = field(default_factory=set)
    """The runs typed with a word such as 常规样. Their type is left empty in the blocks."""
    not_used: frozenset[Place] = frozenset()
    """The places of the questions that the map answers with “not used”."""
    detects_only: bool = False
    """The files list only what was detected, so a sample's missing row is a non-detect."""
    is_compiled: bool = False
    """True if QC and samples are in separate tables, so rows do not show the injection order."""
    part: Part = Part()
    others: list["Reading"] = field(default_factory=list)
    """The other parts. Each has its own blocks, notes and methods, and an empty account."""
    left_out: list[str] = field(default_factory=list)
    """Metals and general items that a table of results names, but that gave no rows."""

    @property
    def parts(self) -> list["Reading"]:
        return [self, *self.others]

    def add_unread(self, *questions: Question) -> None:
        """Adds questions about a file, page, picture or formula that gave no cells."""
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
    """The normalised names of the standard's compounds, which are never taken for SVOCs."""
    medium: str | None = None
    """The medium of the standard's samples. For soil, QC in µg/L is read as the vial's."""
    typed: tuple[TypedValue, ...] = ()
    every_part: bool = False
    """True if metals and SVOCs are judged too. Their unread cells are then questions."""
    fast: bool = True
    """False reads cell by cell with openpyxl and `csv`. The blocks are the same."""
