"""Each line of figures in a table of replicates, with its compound, its unit and its level."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain, pairwise

from compliance.chemistry.units import is_mass, is_unit
from compliance.readers.layout.cells import (
    Cell,
    Look,
    analyte_in,
    is_analyte,
    is_concentration,
    look,
    unbracket,
)
from compliance.readers.layout.replicate_tables import CountedTable, Plane, ordinal, patterns, says
from compliance.readers.layout.sheet import Sheet
from compliance.readers.ledger import Region

_UNIT = r"(?:[mnpuμµ]?g|[nμµu]mol)\s?/\s?(?:k?g|m?[Ll]|m[3³]|mol)|pp[bm]v?|[nμµu]g\b"
_AMOUNT = re.compile(rf"(?<![\d.~\-])(\d+(?:\.\d+)?)\s*({_UNIT})")
_NUMBER = re.compile(r"\d+(?:\.\d+)?\s*%?")


@dataclass
class Series:
    """The replicates of one compound at one level."""

    compound: Cell
    values: list[Cell]
    unit: str | None
    level: str
    """What the table calls the level, such as 低浓度."""
    nominal: Cell | None = None
    """The amount added. The text includes its unit, if it has one."""
    background: list[Cell] = field(default_factory=list)
    """What the sample held before it was spiked."""
    stated: dict[str, Cell] = field(default_factory=dict)
    """The laboratory's own `mean`, `s`, `rsd` and `mdl`."""


@dataclass
class Replicates:
    """One table of replicates."""

    series: list[Series]
    region: Region
    title: str
    words: str
    """The title and labels, which say what the replicates were made for."""
    labels: list[Cell]
    summaries: list[Cell]
    """The laboratory's own mean, s and so on, which are computed again."""


def replicates_on(sheet: Sheet) -> list[Replicates]:
    """The tables of replicates on a sheet. Their labels and summaries are marked in the ledger."""
    starts = [
        (row.number, column)
        for row in sheet.rows
        for column, text in row.cells.items()
        if (text == "1" or not text[-1].isdigit() or not text[0].isdigit())
        and ("1" in text or "一" in text)
        and ordinal(text) == 1
    ]
    if not starts:
        return []
    rows = {row.number: sheet.spread(row) for row in sheet.rows}
    found: list[Replicates] = []
    for is_down in (False, True):
        plane = Plane(rows, is_down)
        taken = [each.region for each in found]
        free = ((r, c) for r, c in starts if not any(map(Region(r, r, c, c).overlaps, taken)))
        counts = list(dict.fromkeys(filter(None, (plane.count_from(*at) for at in free))))
        tables = (CountedTable(sheet, plane, count, counts) for count in counts)
        found += _joined(filter(None, (_read(each) for each in tables if each.is_a_study())))
    for each in found:
        for state, cells in (("label", each.labels), ("summary", each.summaries)):
            for cell in cells:
                sheet.ledger.mark_cell(state, cell.row, cell.column)
    return found


def _read(table: CountedTable) -> Replicates | None:
    reader = _SeriesReader(table)
    if not (series := reader.read()):
        return None
    count = table.plane.cells([table.count.line], table.count.places)
    labels = [*table.labelled(), *count, *reader.labels]
    purposes = (t for t in table.about() if says("for_mdl", t) or says("for_precision", t))
    purpose = next(purposes, " ".join(table.words()))
    return Replicates(series, table.region(), table.title(), purpose, labels, reader.summaries)


def _joined(parts: Iterable[Replicates]) -> list[Replicates]:
    """Joins counts that share a header, such as one for each level, into one table."""
    tables: dict[tuple[int, int], Replicates] = {}
    for part in parts:
        table = tables.setdefault((part.region.first, part.region.left), part)
        if table is not part:
            table.series += part.series
            table.labels += part.labels
            table.summaries += part.summaries
            last, right = (
                max(table.region.last, part.region.last),
                max(table.region.right, part.region.right),
            )
            table.region = table.region._replace(last=last, right=right)
    return list(tables.values())


class _SeriesReader:
    """Gives each line of figures its compound, its unit and its level."""

    def __init__(self, table: CountedTable) -> None:
        self.table, self.plane, self.places = table, table.plane, table.count.places
        self.labels: list[Cell] = []
        self.summaries: list[Cell] = []
        self.shared = [
            (cell, self._name_of(line))
            for line in (*table.heads[1:], *table.lines)
            if (cell := self._constant(line))
        ]
        """The lines with one text beside the whole count, such as a merged compound or level."""

    def _name_of(self, line: int) -> str:
        """What the header calls a column. Where the count runs across, that is its first cells."""
        cells = self.plane.cells([line], reversed(self.table.before))
        return " ".join(dict.fromkeys(c.text for c in cells if look(c.text) != Look.FIGURE))

    def _constant(self, line: int) -> Cell | None:
        if not self.plane.is_down and line in self.table.lines:
            return None
        cells = self.plane.cells([line], self.places)
        if len({cell.text for cell in cells}) != 1:
            return None
        is_series = line in self.table.lines and self._figures_are_replicates(line)
        return None if is_series else cells[0]

    def _figures_are_replicates(self, line: int) -> bool:
        name = self._name_of(line)
        is_other = says("summary", name) or (says("nominal", name) and not says("found", name))
        is_background = says("background", name) and len(self.plane.cells([line], self.places)) < 2
        return len(self.table.figures(line)) > 1 and not (is_other or is_background)

    def read(self) -> list[Series]:
        found: list[Series] = []
        compound, section = None, []
        for line in self.table.lines:
            if not self.plane.is_down and self.plane.is_title(line):
                section = self.plane.cells([line], self.plane.rows[line])[:1]
                continue
            beside = [
                (cell, label)
                for place, label in self.table.labels.items()
                for cell in self.plane.cells([line], [place])
            ]
            compound = self._compound(beside, section, compound)
            if not self.table.figures(line) or not self._is_series(line):
                if says("summary", self._name_of(line)):
                    self.summaries += self.plane.cells([line], [*self.places, *self.table.labels])
                continue
            self.summaries += [cell for cell, label in beside if says("summary", label)]
            if compound:
                context = [*beside, *((cell, "") for cell in section), *self.shared]
                found.append(self._series(line, compound, context))
        self.labels += [cell for cell, _ in self.shared if look(cell.text) != Look.FIGURE]
        return _with_backgrounds(found)

    def _is_series(self, line: int) -> bool:
        if self.plane.is_down:
            return self._figures_are_replicates(line)
        return not says("summary", self._name_of(line))

    def _compound(
        self, beside: list[tuple[Cell, str]], section: list[Cell], last: Cell | None
    ) -> Cell | None:
        """The compound named in this line, or else the line before, or else around the table."""
        own = [cell for cell, _ in beside if self._place(cell) < self.places[0]]
        heads = {cell: self.plane.text(self.table.count.line, self._place(cell)) for cell in own}
        named = chain(
            (cell for cell in own if is_analyte(cell.text)),
            (
                cell
                for cell in own
                if says("compound", heads[cell]) and look(cell.text) == Look.TEXT
            ),
            filter(None, map(_compound_in, section)),
            filter(None, [last]),
            filter(None, (_compound_in(cell) for cell, _ in self.shared)),
            filter(None, map(_compound_in, self.table.titles)),
        )
        if found := next(named, None):
            return found
        corner = self.plane.cells([self.table.count.line], self.places)[0]
        names = (corner.saying(name) for name in self.table.sheet.grid.names)
        return next(filter(None, map(_compound_in, names)), None)

    def _place(self, cell: Cell) -> int:
        return self.plane.address(cell.row, cell.column or 0)[1]

    def _series(self, line: int, compound: Cell, context: list[tuple[Cell, str]]) -> Series:
        """Reads one line. `context` has the cells about it with their labels, nearest first."""
        words = [
            cell
            for cell, label in context
            if look(cell.text) != Look.FIGURE
            and (self._place(cell) <= self.places[-1] or not label)
        ]
        count = self.plane.cells([self.table.count.line], self.places)
        units = chain(
            (cell.text for cell, label in context if not says("summary", label)),
            [count[0].text],
            (cell.text for cell in self.table.titles if says("unit", cell.text)),
            (label for _, label in context if not says("percentage", label)),
            (cell.text for cell in self.table.titles),
        )
        is_percent = any(says("recovery", cell.text) for cell in words)
        unit = "%" if is_percent else next(filter(None, map(_unit_in, units)), None)
        nominal = self._nominal(context, unit)
        if not unit and nominal and (stated := _AMOUNT.search(nominal.text)):
            unit = stated[2]
        levels = (c.text for c in words if c != compound and says("level", c.text))
        values = [c for c in self.plane.cells([line], self.places) if look(c.text) != Look.DASH]
        series = Series(
            compound.saying(analyte_in(compound.text).name),
            values,
            unit,
            " ".join(dict.fromkeys(levels)),
            nominal,
        )
        series.stated = _stated([each for each in context if says("summary", each[1])], unit)
        if series.nominal:
            series.background = [
                cell
                for cell, label in context
                if says("background", label) and look(cell.text) == Look.FIGURE
            ][:1]
        self.labels += words
        return series

    def _nominal(self, context: list[tuple[Cell, str]], unit: str | None) -> Cell | None:
        """The amount added: a labelled figure, or else an amount in a heading or the title."""
        labelled = [
            (cell, label)
            for cell, label in context
            if look(cell.text) == Look.FIGURE and not says("summary", label)
        ]
        titles = self.table.titles
        labelled += [
            (value, label.text)
            for label, value in pairwise(titles)
            if label.row == value.row and look(value.text) == Look.FIGURE
        ]
        for meaning in ("nominal", "concentration"):
            for cell, label in labelled:
                if says(meaning, label) and not says("volume", label):
                    own = _AMOUNT.search(cell.text) or not (given := _unit_in(label) or unit)
                    return cell if own or given == "%" else cell.saying(f"{cell.text} {given}")
        headings = (cell for cell, label in context if not says("summary", label))
        for cell in chain(headings, titles):
            clauses = re.split(r"[，,；;。]|\s{2,}", cell.text)
            amounts = [(each, clause) for clause in clauses for each in _AMOUNT.finditer(clause)]
            amounts = [each for each in amounts if not says("other_amount", each[1])]
            if len(amounts) == 1:
                return cell.saying(" ".join(amounts[0][0].groups()))
        return None


def _stated(summaries: list[tuple[Cell, str]], unit: str | None) -> dict[str, Cell]:
    """The laboratory's own statistics. One stated twice, or in another unit, is left out."""
    found: dict[str, set[Cell]] = {}
    for cell, label in summaries:
        names = [name for name in ("mean", "s", "rsd", "mdl") if says(f"stated_{name}", label)]
        if len(names) != 1 or says("not_computed", label) or not _NUMBER.fullmatch(cell.text):
            continue
        is_percent = "%" in label + cell.text
        if names == ["rsd"] or (_unit_in(label) in (None, unit) and not is_percent):
            found.setdefault(names[0], set()).add(cell)
    return {name: cells.pop() for name, cells in found.items() if len(cells) == 1}


def _compound_in(cell: Cell) -> Cell | None:
    """The analyte that a heading is, or has among its words, as 表2 苯的检出限 has."""
    if is_analyte(cell.text):
        return cell
    parts = re.split(patterns()["around_a_name"], cell.text[:200])
    names = {part for part in parts if part and is_analyte(part)}
    return cell.saying(names.pop()) if len(names) == 1 else None


def _unit_in(text: str) -> str | None:
    """The unit of a label, and not that of an amount which the label states."""
    found = re.search(_UNIT, _AMOUNT.sub("", text))
    unit = unbracket(found[0]) if found else ""
    return unit if unit and is_unit(unit) and (is_concentration(unit) or is_mass(unit)) else None


def _with_backgrounds(series: list[Series]) -> list[Series]:
    """Makes an unspiked series the background of the spiked series that follows it."""
    kept: list[Series] = []
    for each in series:
        last = kept[-1] if kept else None
        is_pair = last and last.compound.text == each.compound.text and says("spiked", each.level)
        if last and is_pair and says("unspiked", last.level):
            each.background, each.nominal = kept.pop().values, each.nominal or last.nominal
        kept.append(each)
    return kept
