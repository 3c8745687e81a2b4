"""A bad cell outside a declared layout: it is taken out and asked about, and the rest is judged."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message, Worded
from compliance.readers.block import Block
from compliance.readers.ledger import Account, Question
from compliance.tables.complaints import Complaint
from compliance.tables.definitions import choices, column_name
from compliance.tables.source import Source

_FIGURES = ("area", "measured", "result", "recovery", "deviation", "nominal", "rrf", "abundance")
_OF_A_WHOLE_ROW = ("run", "compound", "cas", "mz", "unit", "result_unit", "type")
_LIKELY_TYPES = ("sample", "lab_blank", "ccv", "calibration", "blank_spike", "duplicate", "other")
_AS_THEY_ARE = ("tables.ambiguous_date", "tables.ambiguous_number", "tables.whose_spectrum")
_OF_UNITS = ("tables.header_unit", "tables.two_units")


@dataclass
class Doubts:
    questions: list[Question] = field(default_factory=list)
    _cells: set[tuple[object, ...]] = field(default_factory=set)

    def ask(self, source: Source, complaint: Complaint, is_fault: bool) -> None:
        """One question for each sheet that the complaint is about."""
        rows, column = complaint.rows, complaint.column
        lost = self._lost_with(source, complaint) if is_fault else []
        places = source.cells.at(rows["src"], column)
        for sheet, own in places.with_row_index().group_by("file", "sheet", maintain_order=True):
            cells = {(*sheet, cell) for cell in own["cell"]} | {each for each in lost if each[:2] == sheet}
            lost = [each for each in lost if each[:2] != sheet] if len(places) > len(own) else []
            if count := len(cells - self._cells):
                row = rows.row(own["index"][0], named=True)
                message, likely = _worded(source, complaint, row)
                remark = Remark(message, *own.row(0)[1:])
                self.questions.append(Question(remark, likely, count, is_fault))
            self._cells |= cells

    def _lost_with(self, source: Source, complaint: Complaint) -> list[tuple[object, ...]]:
        """The figures that go with a row's name or unit, or with a run's type."""
        if complaint.column not in _OF_A_WHOLE_ROW:
            return []
        lost: list[tuple[object, ...]] = []
        for index, is_lost in _rows(source, [complaint]):
            block = source.blocks[index]
            for name in (name for name in _FIGURES if name in block.frame):
                own = (is_lost & block.frame[name].is_not_null()).arg_true()
                lost += source.cells.at((own + source.cells.starts[index]).cast(pl.UInt32), name).rows()
        return lost

    def added_to(self, account: Account) -> Account:
        count = min(sum(question.cells for question in self.questions), account.values)
        questions = (*account.questions, *self.questions)
        return replace(account, values=account.values - count, questions=questions)


def _worded(source: Source, complaint: Complaint, row: dict[str, object]) -> tuple[Message, tuple[Message, ...]]:
    """What the cell was taken for, and the likely answers."""
    column, src = complaint.column, int(str(row["src"]))
    cell = {"column": column_name(column), "text": source.quote(src, column)}
    why = complaint.why
    said = Message(why, **cell) if isinstance(why, str) else why(row | cell | {"field": column})
    unused = Message("readers.not_used")
    if column == "type" and said.key != "tables.two_values":
        names = dict(zip(choices("type"), choices("type", "zh"), strict=True))
        return Message("tables.ask_type", **cell), tuple(Worded({"en": t, "zh": names[t]}) for t in _LIKELY_TYPES)
    if said.key == "tables.two_values":
        both = (Message("common.plain", text=said.values[name]) for name in ("other", "text"))
        return Message("tables.ask_two_values", **said.values), (*both, Message("tables.two_runs"))
    if said.key in _OF_UNITS or said.key.startswith("chemistry."):
        reason = said.values.get("why", said)
        return Message("tables.ask_unit", why=reason, **cell), (Message("tables.other_medium"), unused)
    if said.key in _AS_THEY_ARE:
        return said, (column_name(column), unused)
    key = "tables.ask_owner" if said.key == "tables.missing" else "tables.ask_cell"
    return Message(key, **cell), (column_name(column), unused)


def _rows(source: Source, complaints: list[Complaint]) -> Iterator[tuple[int, pl.Series]]:
    """Each block with the rows that are lost. A run whose type is unknown loses all of its own."""
    lost = pl.concat(each.rows["src"].cast(pl.Int64) for each in complaints).implode()
    typed = (src for each in complaints if each.column == "type" for src in each.rows["src"])
    runs = list({source.cell(src, "run") for src in typed} - {None})
    for index, block in enumerate(source.blocks):
        src = pl.int_range(block.frame.height, eager=True) + source.cells.starts[index]
        is_lost = src.is_in(lost)
        if runs and "run" in block.frame and not block.is_declared:
            is_lost |= block.frame["run"].is_in(runs).fill_null(False)
        if is_lost.any():
            yield index, is_lost


def without(source: Source, complaints: list[Complaint]) -> list[Block]:
    """The blocks less the cells complained of, and less the runs that then have no figure left."""
    blocks = list(source.blocks)
    by_column: dict[str, list[Complaint]] = defaultdict(list)
    for complaint in complaints:
        by_column["" if complaint.column in _OF_A_WHOLE_ROW else complaint.column].append(complaint)
    for column, own in sorted(by_column.items(), reverse=True):
        for index, is_lost in _rows(source, own):
            frame = blocks[index].frame
            kept = pl.when(~pl.lit(is_lost)).then(column).alias(column)
            frame = frame.with_columns(kept) if column in frame else frame.filter(~is_lost[: frame.height]) if not column else frame.with_columns(pl.when(~pl.lit(is_lost)).then(pl.exclude("row", "^.*@.*$")))
            blocks[index] = replace(blocks[index], frame=frame)
    emptied = list(_with_figures(source.blocks) - _with_figures(blocks))
    for index, block in enumerate(blocks):
        if emptied and "run" in block.frame and not block.is_declared:
            blocks[index] = replace(block, frame=block.frame.filter(~pl.col("run").is_in(emptied).fill_null(False)))
    return blocks


def _with_figures(blocks: list[Block]) -> set[str]:
    found: set[str] = set()
    for frame in (block.frame for block in blocks if "run" in block.frame):
        if names := [name for name in _FIGURES if name in frame]:
            found.update(frame.filter(pl.any_horizontal(pl.col(names).is_not_null()))["run"].drop_nulls().unique())
    return found
