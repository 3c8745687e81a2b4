"""The blocks of one reading, stacked by table, and the complaints about their cells."""

from collections.abc import Callable, Collection
from dataclasses import replace
from itertools import accumulate
from pathlib import PurePath
from typing import Any

import polars as pl

from compliance.common.errors import Remark
from compliance.common.places import Place
from compliance.readers.block import Block, Reading, TableName
from compliance.tables.addresses import SPAN_OF, Cells, Sheet, in_document
from compliance.tables.complaints import Complaint, Why, worded
from compliance.tables.definitions import TABLE_NAMES, columns_of
from compliance.tables.text import is_nothing

_LONGEST_QUOTE = 60
_NO_ROWS = pl.DataFrame(schema={"row": pl.UInt32})
_SUBJECT = ("run", "compound", "mz")


def _without_dashes(block: Block) -> Block:
    """Drop the dash or slash that a row of units has under a column without a unit."""
    units = {name: unit for name, unit in block.units.items() if not is_nothing(unit.strip())}
    return replace(block, units=units)


def _precedence(block: Block) -> tuple[int, bool, bool]:
    """The laboratory's own lists come first: they set the order of runs and win ties."""
    is_incidental = block.repeats_runs and not block.is_register
    return TABLE_NAMES.index(block.table), block.instrument_export, is_incidental


def _positions(stack: pl.DataFrame) -> pl.DataFrame:
    places = (column for column in stack if column.name == "row" or "@" in column.name)
    return pl.DataFrame([column.cast(pl.UInt32) for column in places])


class Source:
    def __init__(self, reading: Reading) -> None:
        filled = (_without_dashes(block) for block in reading.blocks if block.frame.height)
        self.blocks = sorted(filled, key=_precedence)
        self._places = {
            (file.name, sheet): places
            for file in reading.inputs
            for sheet, places in file.places.items()
        }
        self.problems = list(map(self.placed, reading.problems))
        self.notes = list(map(self.placed, reading.notes))
        self.run_patterns = reading.run_patterns
        self.group = reading.part.group
        self._by_table = {
            table: {index: block for index, block in enumerate(self.blocks) if block.table == table}
            for table in TABLE_NAMES
        }
        self._refused: list[Complaint] = []
        self._noted: list[Complaint] = []
        self.doubted: list[Complaint] = []
        """The refusals outside declared layouts, which do not stop the check."""
        self.unread: list[Complaint] = []
        """Figures that could not be read, and were taken as empty cells."""
        self.passed_over: dict[str, None] = {}
        """Analytes with a result that could not be read, and that no rule needs."""
        self._starts = list(accumulate((b.frame.height for b in self.blocks), initial=0))
        self._stacks = {table: self._stack(table) for table in TABLE_NAMES}
        positions = map(_positions, self._stacks.values())
        self.cells = Cells(
            [
                Sheet(b.file, b.sheet, b.columns, self._places.get((b.file, b.sheet)))
                for b in self.blocks
            ],
            pl.Series(self._starts[:-1], dtype=pl.UInt32),
            pl.concat(positions, how="diagonal"),
        )

    def placed(self, remark: Remark) -> Remark:
        places = self._places.get((remark.file or "", remark.sheet))
        sheet, cell = in_document(places, remark.sheet, remark.cell)
        return replace(remark, sheet=sheet, cell=cell)

    def _stack(self, table: TableName) -> pl.DataFrame:
        frames = [block.frame for block in self.blocks if block.table == table]
        if len(frames) > 1:
            return pl.concat(frames, how="diagonal_relaxed")
        return frames[0] if frames else _NO_ROWS

    def of(self, table: TableName) -> dict[int, Block]:
        return self._by_table[table]

    def text(self, table: TableName) -> pl.DataFrame:
        """`src`, `block` and those of the table's columns that hold anything."""
        stack, blocks = self._stacks[table], list(self.of(table))
        filled = [
            name
            for name in columns_of(table)
            if name in stack and stack[name].null_count() < stack.height
        ]
        first = self._starts[blocks[0]] if blocks else 0
        frame = stack[["row", *filled]].with_row_index("src", first)[["src", *filled]]
        if len(blocks) == 1:
            return frame.with_columns(block=pl.lit(blocks[0], pl.UInt32))
        return frame.with_columns(self.cells.blocks_of(frame["src"]))

    def each(self, table: TableName, value: Callable[[Block], Any], dtype: Any) -> pl.Expr:
        """A property of each row's block."""
        values = [value(block) if block.table == table else None for block in self.blocks]
        distinct = {values[index] for index in self.of(table)} or {None}
        if len(distinct) == 1:
            return pl.lit(distinct.pop(), dtype)
        return pl.lit(pl.Series(values, dtype=dtype)).gather(pl.col("block"))

    def exported(self, table: TableName) -> pl.Expr:
        return self.each(table, lambda block: block.instrument_export, pl.Boolean)

    def is_declared(self, src: pl.Series) -> pl.Series:
        """Whether each of these rows is in a layout that the user declared."""
        declared = pl.Series([block.is_declared for block in self.blocks], dtype=pl.Boolean)
        return declared.gather(self.cells.blocks_of(src))

    def once_if_declared(self, rows: pl.DataFrame, *alike: str) -> pl.DataFrame:
        """Keep one of each set of like rows in a declared layout, where one refusal is enough.

        Other rows are all kept, because each must be taken out and counted as unread.
        """
        is_first = rows.select(pl.struct("block", *alike).is_first_distinct()).to_series()
        return rows.filter(is_first | ~self.is_declared(rows["src"]))

    def title(self, block: Block, otherwise: str) -> str:
        """Name a run after its sheet or file. In a PDF or Word file it is called `otherwise`."""
        if (block.file, block.sheet) in self._places:
            return otherwise
        return block.sheet or PurePath(block.file).stem

    def lacks(self, table: TableName, column: str) -> pl.Expr:
        return self.each(table, lambda block: column not in block.frame, pl.Boolean)

    def written(self, table: TableName, column: str, src: pl.Series) -> pl.Series:
        """The text of these cells."""
        stack = self._stacks[table]
        if column not in stack:
            return pl.repeat(None, len(src), dtype=pl.String, eager=True)
        return stack[column].gather(src - self._starts[min(self.of(table))])

    def cell(self, src: int, column: str) -> str | None:
        index = self.cells.starts.search_sorted(src, side="right") - 1
        frame = self.blocks[index].frame
        column = column if column in frame else SPAN_OF.get(column, column)
        return frame[column][src - self._starts[index]] if column in frame else None

    def quote(self, src: int, column: str) -> str:
        """A cell's text, short enough for a message."""
        text = " ".join(str(self.cell(src, column) or "").split())
        return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"

    def place(self, src: int, column: str) -> Place:
        return Place(*self.cells.at(pl.Series([src], dtype=pl.UInt32), column).row(0))

    def subject(self, src: int) -> str:
        """The run and the compound that a row was taken to be about."""
        return ", ".join(filter(None, (self.quote(src, name) for name in _SUBJECT)))

    def refuse(self, rows: pl.DataFrame, column: str, why: Why) -> None:
        """Refuse `column` in each of `rows`. It becomes a note if no rule needs the cell."""
        if rows.height:
            self._refused.append(Complaint(rows, column, why))

    def note(self, rows: pl.DataFrame, column: str, why: Why) -> None:
        if rows.height:
            self._noted.append(Complaint(rows, column, why))

    def conclude(self, unjudged: Callable[[], pl.Series], unused: Collection[str]) -> None:
        """Sort the complaints into problems, doubts and notes.

        A bad cell is only noted if its column is `unused`, or its `src` is among the `unjudged`.
        """
        is_idle = pl.col("src").cast(pl.Int64).is_in(unjudged().implode() if self._refused else [])
        problems = []
        for complaint in self._refused:
            # A row's type and role say whether it is judged, so those are never passed over.
            is_excused = is_idle & (complaint.column not in ("type", "role"))
            is_excused |= complaint.column in unused
            own = complaint.where(~is_excused)
            is_declared = pl.lit(self.is_declared(own.rows["src"]))
            problems.append(own.where(is_declared))
            if (doubted := own.where(~is_declared)).rows.height:
                self.doubted.append(doubted)
            self._noted.append(replace(complaint.where(is_excused), why="tables.not_needed"))
            if complaint.column == "result":
                names = (self.cell(src, "compound") for src in self._noted[-1].rows["src"])
                self.passed_over |= dict.fromkeys(filter(None, names))
        self.problems += worded(problems, self.cells, self.quote)
        noted = [self._without_figures(each) for each in self._noted]
        self.notes += worded(noted, self.cells, self.quote)

    def _without_figures(self, noted: Complaint) -> Complaint:
        """Count a cell that was left empty as unread if it has a digit, and return the others."""
        if noted.why != "tables.left_empty":
            return noted
        texts = [self.quote(src, noted.column) for src in noted.rows["src"]]
        has_figure = pl.lit(pl.Series(texts, dtype=pl.String)).str.contains(r"\d")
        if (unread := noted.where(has_figure)).rows.height:
            self.unread.append(unread)
        return noted.where(~has_figure)
