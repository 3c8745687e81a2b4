"""Takes bad cells out of the input and turns them into questions, so that the rest is judged.

This applies only where the layout was recognised. In a layout that the user declared, a bad cell
stops the check.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message, Worded
from compliance.readers.block import Block
from compliance.readers.grid import column_number
from compliance.readers.ledger import Account, Question, Region
from compliance.tables.addresses import SPAN_OF
from compliance.tables.complaints import Complaint
from compliance.tables.definitions import TABLE_NAMES, choices, column_name
from compliance.tables.source import Source

_FIGURES = ("area", "measured", "result", "recovery", "deviation", "nominal", "rrf", "abundance")
# Without one of these, the rest of the row means nothing.
_ROW_KEYS = ("run", "compound", "cas", "mz", "unit", "result_unit", "type")
_LIKELY_TYPES = ("sample", "lab_blank", "ccv", "calibration", "blank_spike", "duplicate", "other")
_ALREADY_QUESTIONS = ("tables.ambiguous_date", "tables.ambiguous_number", "tables.whose_spectrum")
_ABOUT_UNITS = ("tables.header_unit", "tables.two_units")
_MOST_SHOWN = 10_000

_Address = tuple[str, str | None, str]


@dataclass
class Doubts:
    """The questions about bad cells. No cell is counted in two of them."""

    questions: list[Question] = field(default_factory=list)
    _counted: set[_Address] = field(default_factory=set)

    def ask(self, source: Source, complaint: Complaint, is_fault: bool) -> None:
        """Add a question for each sheet. A fault also counts the figures of the rows it drops."""
        for part in _stretches(source, complaint):
            cells = _addresses(source, part.rows["src"], part.column)
            if is_fault:
                cells |= _figures_in(source, _lost_rows(source, part))
            cells -= self._counted
            if not cells:
                continue
            self._counted |= cells
            message, answers = _question(source, part)
            place = source.place(part.rows["src"][0], part.column)
            remark = Remark(message, place.file, place.sheet, place.cell)
            regions = _regions(cells, _addresses(source, part.rows["src"].head(1), part.column))
            self.questions.append(Question(remark, answers, len(cells), is_fault, regions))


def with_questions(account: Account, asked: Sequence[Question]) -> Account:
    """Add questions about cells that the reader had counted as values."""
    count = min(sum(question.cells for question in asked), account.values)
    return replace(account, values=account.values - count, questions=(*account.questions, *asked))


def without(source: Source, complaints: list[Complaint]) -> list[Block]:
    """The blocks without the bad cells, and without the runs that then have no figure left."""
    blocks = list(source.blocks)
    for complaint in complaints:
        column = SPAN_OF.get(complaint.column, complaint.column)
        for index, is_bad in _by_block(source, complaint.rows["src"]):
            frame = blocks[index].frame
            if column in frame:
                emptied = pl.when(~pl.lit(is_bad)).then(column).alias(column)
                blocks[index] = replace(blocks[index], frame=frame.with_columns(emptied))
    # Rows are dropped last, because dropping one renumbers those below it.
    lost = pl.concat(_lost_rows(source, complaint) for complaint in complaints)
    for index, is_lost in _by_block(source, lost):
        blocks[index] = replace(blocks[index], frame=blocks[index].frame.filter(~is_lost))
    empty_runs = _runs_with_figures(source.blocks) - _runs_with_figures(blocks)
    return [_without_runs(block, empty_runs) for block in blocks]


def _stretches(source: Source, complaint: Complaint) -> Iterator[Complaint]:
    """Split a complaint by sheet, and by each unknown run type, which needs its own answer."""
    src = complaint.rows["src"]
    keys = source.cells.in_grids(src, complaint.column).select("file", "sheet")
    if complaint.column == "type":
        keys = keys.with_columns(text=pl.Series([source.quote(each, "type") for each in src]))
    groups = keys.with_row_index().group_by(keys.columns, maintain_order=True).agg("index")
    for positions in groups["index"]:
        yield replace(complaint, rows=complaint.rows[positions])


def _lost_rows(source: Source, complaint: Complaint) -> pl.Series:
    """The `src` of the rows to drop whole. A run of an unknown type loses all its rows."""
    src = complaint.rows["src"].cast(pl.UInt32)
    if complaint.column not in _ROW_KEYS:
        # Where the block has no such column, there is no one cell to take out.
        column = SPAN_OF.get(complaint.column, complaint.column)
        owners = source.cells.blocks_of(src)
        lacking = [index for index in owners.unique() if column not in source.blocks[index].frame]
        return src.filter(owners.is_in(lacking))
    lost = [src]
    if complaint.column == "type":
        runs = list({source.cell(each, "run") for each in src} - {None})
        for table in TABLE_NAMES:
            rows = source.text(table)
            if runs and "run" in rows:
                own = rows["src"].filter(rows["run"].is_in(runs)).cast(pl.UInt32)
                lost.append(own.filter(~source.is_declared(own)))
    return pl.concat(lost)


def _by_block(source: Source, src: pl.Series) -> Iterator[tuple[int, pl.Series]]:
    """Each block that has some of these rows, with a mask of them."""
    rows = pl.DataFrame({"src": src.cast(pl.Int64), "block": source.cells.blocks_of(src)})
    for index, own in rows.group_by("block", maintain_order=True).agg("src").iter_rows():
        start = source.cells.starts[index]
        numbers = pl.int_range(start, start + source.blocks[index].frame.height, eager=True)
        yield index, numbers.is_in(own)


def _addresses(source: Source, src: pl.Series, column: str) -> set[_Address]:
    return set(source.cells.in_grids(src, column).rows())


def _regions(cells: set[_Address], first: set[_Address]) -> tuple[Region, ...]:
    """The cells to highlight, which are those on the same sheet as `first`."""
    sheets = {each[:2] for each in first}
    own = islice((cell for *sheet, cell in cells if tuple(sheet) in sheets), _MOST_SHOWN)
    found = filter(None, (re.fullmatch(r"([A-Z]+)(\d+)", cell) for cell in own))
    places = sorted((int(each[2]), column_number(each[1])) for each in found)
    return tuple(Region(row, row, column, column) for row, column in places)


def _figures_in(source: Source, src: pl.Series) -> set[_Address]:
    cells: set[_Address] = set()
    for index, is_among in _by_block(source, src):
        frame = source.blocks[index].frame
        for name in _FIGURES:
            if name in frame:
                filled = (is_among & frame[name].is_not_null()).arg_true()
                cells |= _addresses(source, filled + source.cells.starts[index], name)
    return cells


def _runs_with_figures(blocks: list[Block]) -> set[str]:
    runs: set[str] = set()
    for block in blocks:
        names = [name for name in _FIGURES if name in block.frame]
        if names and "run" in block.frame:
            filled = block.frame.filter(pl.any_horizontal(pl.col(names).is_not_null()))
            runs.update(filled["run"].drop_nulls().unique())
    return runs


def _without_runs(block: Block, runs: set[str]) -> Block:
    if not runs or block.is_declared or "run" not in block.frame:
        return block
    is_gone = pl.col("run").is_in(list(runs)).fill_null(False)
    return replace(block, frame=block.frame.filter(~is_gone))


def _question(source: Source, complaint: Complaint) -> tuple[Message, tuple[Message, ...]]:
    """The question about the complaint's first cell, and its likely answers."""
    row = complaint.rows.row(0, named=True)
    column, unused = column_name(complaint.column), Message("readers.not_used")
    cell = {"column": column, "text": source.quote(row["src"], complaint.column)}
    refusal = complaint.message(row, cell)
    if refusal.key == "tables.two_values":
        first = Message("common.plain", text=refusal.values["other"])
        second = Message("common.plain", text=refusal.values["text"])
        answers = first, second, Message("tables.two_runs")
        return Message("tables.ask_two_values", **refusal.values), answers
    if complaint.column == "type":
        return Message("tables.ask_type", **cell), _likely_types()
    if refusal.key in _ABOUT_UNITS or refusal.key.startswith("chemistry."):
        message = Message("tables.ask_unit", why=refusal.values.get("why", refusal), **cell)
        return message, (Message("tables.other_medium"), unused)
    if refusal.key in _ALREADY_QUESTIONS:
        return refusal, (column, unused)
    if refusal.key == "tables.missing":
        return Message("tables.ask_owner", **cell), (column, unused)
    return Message("tables.ask_cell", **cell), (column, unused)


def _likely_types() -> tuple[Message, ...]:
    chinese = dict(zip(choices("type"), choices("type", "zh"), strict=True))
    return tuple(Worded({"en": name, "zh": chinese[name]}) for name in _LIKELY_TYPES)
