"""Tables of replicates, as records of method verification lay them out.

Such a table is known by its count, 第1次 to 第7次, which runs across a row or down a column.
The same code reads both. A *line* is a row where the count runs across and a column where it runs
down, and a *place* is a position along a line. Each line of figures beside the count is a series.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import chain, pairwise, takewhile

from compliance.chemistry.units import is_mass, is_unit
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.layout.cells import (
    Cell,
    Look,
    analyte_in,
    is_analyte,
    is_concentration,
    look,
    unbracket,
    without_unit,
)
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.sheet import Sheet
from compliance.readers.ledger import Region

FOR_AN_MDL = 7
_FEWEST = 3
_TITLE_ROWS = 5
_NUMERALS = {numeral: number for number, numeral in enumerate("一二三四五六七八九十", 1)}
_UNIT = r"(?:[mnpuμµ]?g|[nμµu]mol)\s?/\s?(?:k?g|m?[Ll]|m[3³]|mol)|pp[bm]v?|[nμµu]g\b"
_AMOUNT = re.compile(rf"(?<![\d.~\-])(\d+(?:\.\d+)?)\s*({_UNIT})")


@dataclass
class Series:
    """The replicates of one compound at one level."""

    compound: Cell
    values: list[Cell]
    unit: str | None
    level: str
    """What the table calls its level, such as 低浓度."""
    nominal: Cell | None = None
    """With its unit in its text, where it has one."""
    background: list[Cell] = field(default_factory=list)
    """What the sample held before it was spiked."""


@dataclass
class Replicates:
    """One table of replicates."""

    series: list[Series]
    region: Region
    title: str
    words: str
    """Its title and labels, which say what the replicates were made for."""
    labels: list[Cell]
    summaries: list[Cell]
    """The laboratory's own mean, s and so on, which are computed again."""

    def overlaps(self, table: Table) -> bool:
        first, last, left, right = self.region
        return (
            table.first <= last
            and first <= table.last
            and table.left <= right
            and left <= table.right
        )


@cache
def _patterns() -> dict[str, str]:
    return dict(shipped_yaml(SCHEMAS / "replicates.yaml"))


def says(meaning: str, text: str) -> bool:
    """Whether a text has one of the words that schemas/replicates.yaml lists for that meaning."""
    return bool(re.search(_patterns()[meaning], _plain(text)))


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", without_unit(text[:200])[0])).lower()


def _ordinal(text: str) -> int | None:
    """3 for 第3次, 第三次, 平行3 or 3."""
    found = len(text) < 30 and re.fullmatch(_patterns()["ordinal"], _plain(text))
    if not found:
        return None
    return int(found["number"]) if found["number"].isdecimal() else _NUMERALS.get(found["number"])


def replicates_on(sheet: Sheet) -> list[Replicates]:
    """The cells that these take are entered in the sheet's ledger."""
    starts = [
        (row.number, column)
        for row in sheet.rows
        for column, text in row.cells.items()
        if (text == "1" or not text[-1].isdigit() or not text[0].isdigit())
        and ("1" in text or "一" in text)
        and _ordinal(text) == 1
    ]
    if not starts:
        return []
    rows = {row.number: sheet.spread(row) for row in sheet.rows}
    found: list[Replicates] = []
    for is_down in (False, True):
        plane = _Plane(rows, is_down)
        taken = [each.region for each in found]
        free = (at for at in starts if not any(_holds(region, *at) for region in taken))
        counts = list(dict.fromkeys(filter(None, (plane.count_from(*at) for at in free))))
        tables = (_Table(sheet, plane, count, counts).read() for count in counts)
        found += _joined(filter(None, tables))
    for each in found:
        for state, cells in (("label", each.labels), ("summary", each.summaries)):
            for cell in cells:
                sheet.ledger.mark_cell(state, cell.row, cell.column)
    return found


def _joined(parts: Iterable[Replicates]) -> list[Replicates]:
    """Counts that share a header, such as one for each level, are one table."""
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


def _holds(region: Region, row: int, column: int) -> bool:
    return region.first <= row <= region.last and region.left <= column <= region.right


@dataclass(frozen=True)
class _Count:
    line: int
    places: range


class _Plane:
    """A sheet's cells by line and place."""

    def __init__(self, rows: dict[int, dict[int, str]], is_down: bool) -> None:
        self.rows, self.is_down = rows, is_down

    def address(self, line: int, place: int) -> tuple[int, int]:
        """The row and the column. It also turns those back into a line and a place."""
        return (place, line) if self.is_down else (line, place)

    def text(self, line: int, place: int) -> str:
        row, column = self.address(line, place)
        return self.rows.get(row, {}).get(column, "")

    def cells(self, lines: Iterable[int], places: Iterable[int]) -> list[Cell]:
        """Those that are not empty."""
        every = [(line, place) for line in lines for place in places]
        return [Cell(text, *self.address(*at)) for at in every if (text := self.text(*at))]

    def count_from(self, row: int, column: int) -> _Count | None:
        line, first = self.address(row, column)
        size = 1
        while _ordinal(self.text(line, first + size)) == size + 1:
            size += 1
        # A count that is merged over two lines shows in both, and the last of them is taken.
        places = range(first, first + size)
        while all(self.text(line + 1, at) == self.text(line, at) for at in places):
            line += 1
        return _Count(line, places) if size >= _FEWEST else None

    def is_title(self, row: int) -> bool:
        """A row that has one text, or labels with their values such as 单位：μg/L."""
        texts = set(self.rows.get(row, {}).values())
        return len(texts) <= 1 or 2 * sum(look(text) == Look.PAIRS for text in texts) > len(texts)


class _Table:
    def __init__(self, sheet: Sheet, plane: _Plane, count: _Count, counts: list[_Count]) -> None:
        self.sheet, self.plane, self.count = sheet, plane, count
        self.counts = [other for other in counts if other.line == count.line]
        self.stops = {c.line for c in counts if c.line > count.line and c.places == count.places}
        self.heads = list(takewhile(self._is_head, range(count.line, count.line - 4, -1)))
        """The count's line, and those before it that label the table's other places."""
        self.lines = list(self._lines())
        self.before, self.after = self._beside(-1), self._beside(1)
        self.labels = {place: self._label(place) for place in (*self.before, *self.after)}
        self.titles = self._titles()

    def _is_head(self, line: int) -> bool:
        if self.plane.is_down:
            return bool(self.plane.cells([line], self.count.places))
        over = {cell.text for cell in self.plane.cells([line], self.count.places)}
        is_words = not any(look(text) == Look.FIGURE for text in over) or len(over) == 1
        return line == self.count.line or (is_words and bool(over) and not self._spans_all(line))

    def _spans_all(self, row: int) -> bool:
        cells = self.plane.rows[row]
        return self.plane.is_title(row) and min(cells) < self.count.places[0]

    def _lines(self) -> Iterator[int]:
        """Those after the count, up to an empty one, a new header or the next count."""
        line = self.count.line + 1
        while line not in self.stops:
            if self.plane.is_down:
                if not self.plane.cells([line], self.count.places):
                    return
            elif not (self.figures(line) or self._is_section(line)):
                return
            yield line
            line += 1

    def _is_section(self, row: int) -> bool:
        """A heading such as 低浓度 between the rows of one table."""
        is_followed = row + 1 not in self.stops and self.figures(row + 1)
        return row in self.plane.rows and self.plane.is_title(row) and bool(is_followed)

    def figures(self, line: int) -> list[Cell]:
        cells = self.plane.cells([line], self.count.places)
        figures = [cell for cell in cells if look(cell.text) == Look.FIGURE]
        return figures if 2 * len(figures) > len(cells) else []

    def _beside(self, step: int) -> list[int]:
        """The table's places before or after the count, the nearest first.

        Where several counts share a table, each also has the places before the first of them.
        """
        place = self.count.places[0 if step < 0 else -1] + step
        stretches: list[list[int]] = [[]]
        while self.plane.cells([*self.heads, *self.lines], [place]):
            if self.plane.is_down and self.plane.is_title(place):
                break
            if other := next((each for each in self.counts if place in each.places), None):
                if step > 0:
                    break
                stretches.append([])
                place = other.places[0]
            else:
                stretches[-1].append(place)
            place += step
        if len(stretches) == 1:
            return stretches[0]
        # The mean and s that follow the count before belong to that one.
        own = takewhile(lambda at: not says("summary", self._label(at)), stretches[0])
        return [*own, *stretches[-1]]

    def _label(self, place: int) -> str:
        """What stands at a place in the count's own lines, such as 平均值 or 加标量 (μg/L)."""
        texts = (cell.text for cell in self.plane.cells(reversed(self.heads), [place]))
        return " ".join(dict.fromkeys(texts))

    def _region(self) -> Region:
        lines = [*self.heads, *self.lines]
        places = [*self.before, *self.count.places, *self.after]
        first, left = self.plane.address(min(lines), min(places))
        last, right = self.plane.address(max(lines), max(places))
        return Region(first, last, left, right)

    def _titles(self) -> list[Cell]:
        """The cells of the rows over the table, the nearest first, up to another table."""
        above = self.sheet.between(0, self._region().first - 1)[::-1][:_TITLE_ROWS]

        def is_no_record(cells: dict[int, str]) -> bool:
            figures = sum(look(text) == Look.FIGURE for text in cells.values())
            return figures < 2 and not says("summary_row", next(iter(cells.values())))

        rows = takewhile(lambda row: is_no_record(row.cells), above)
        return [Cell(text, row.number, at) for row in rows for at, text in row.cells.items()]

    def read(self) -> Replicates | None:
        heads = self.plane.cells(self.heads, [*self.before, *self.count.places, *self.after])
        names = self.plane.cells(self.lines, self.before)
        words = [cell.text for cell in (*heads, *names) if look(cell.text) != Look.FIGURE]
        alone = (c.text for c in self.titles if self.plane.is_title(c.row))
        title = next((text for text in alone if look(text) in (Look.TEXT, Look.ANALYTE)), "")
        about = [cell.text for cell in self.titles] + list(self.sheet.grid.names)
        if not self._is_a_study(list(dict.fromkeys(words)), title, about):
            return None
        reader = _SeriesReader(self)
        if not (series := reader.read()):
            return None
        labels = [cell for cell in heads if look(cell.text) != Look.FIGURE] + reader.labels
        labels += self.plane.cells([self.count.line], self.count.places)
        purposes = (text for text in about if says("for_mdl", text) or says("for_precision", text))
        purpose = next(purposes, " ".join(words))
        return Replicates(series, self._region(), title, purpose, labels, reader.summaries)

    def _is_a_study(self, words: list[str], title: str, about: list[str]) -> bool:
        """Samples taken three times a day, a curve's levels and serial numbers are counted too."""
        has_title = any(says("study", text) and not says("remark", text) for text in about)
        if any(says("other_table", text) for text in (*words, *[title] * (not has_title))):
            return False
        has_spread = any(says("spread", text) for text in words)
        own = self.plane.text(self.count.line, self.count.places[0])
        corner = " ".join(self.plane.text(line, at) for line in self.heads for at in self._corner())
        if says("counted", f"{own} {corner}"):
            is_long = len(self.count.places) >= FOR_AN_MDL
            is_of_samples = any(says("sampled", text) for text in words)
            return has_title or has_spread or (is_long and not is_of_samples)
        return (has_title or has_spread) and not self._lists_things()

    def _corner(self) -> list[int]:
        return [self.count.places[0], *self.before[:1]]

    def _lists_things(self) -> bool:
        """Whether the count is only the serial number of a list of compounds or samples."""
        lines = (self.plane.cells([line], self.count.places) for line in (*self.heads, *self.lines))
        return any(
            len({cell.text for cell in cells if look(cell.text) in (Look.ANALYTE, Look.ID)}) > 1
            for cells in lines
        )


class _SeriesReader:
    """Gives each line of figures its compound, its unit and its level."""

    def __init__(self, table: _Table) -> None:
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
        """In the line itself; else that of the line before; else in the words around the table."""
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
        """`context` has the cells that speak for the line, the nearest first, with their labels."""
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
        if series.nominal:
            series.background = [
                cell
                for cell, label in context
                if says("background", label) and look(cell.text) == Look.FIGURE
            ][:1]
        self.labels += words
        return series

    def _nominal(self, context: list[tuple[Cell, str]], unit: str | None) -> Cell | None:
        """A labelled figure, or else an amount within a heading or the title."""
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


def _compound_in(cell: Cell) -> Cell | None:
    """The analyte that a heading is, or has among its words, as 表2 苯的检出限 has."""
    if is_analyte(cell.text):
        return cell
    parts = re.split(_patterns()["around_a_name"], cell.text[:200])
    names = {part for part in parts if part and is_analyte(part)}
    return cell.saying(names.pop()) if len(names) == 1 else None


def _unit_in(text: str) -> str | None:
    """The unit of a label, and not that of an amount which the label states."""
    found = re.search(_UNIT, _AMOUNT.sub("", text))
    unit = unbracket(found[0]) if found else ""
    return unit if unit and is_unit(unit) and (is_concentration(unit) or is_mass(unit)) else None


def _with_backgrounds(series: list[Series]) -> list[Series]:
    """In a table of trueness, a sample's own series comes just before that of its spike."""
    kept: list[Series] = []
    for each in series:
        last = kept[-1] if kept else None
        is_pair = last and last.compound.text == each.compound.text and says("spiked", each.level)
        if last and is_pair and says("unspiked", last.level):
            each.background, each.nominal = kept.pop().values, each.nominal or last.nominal
        kept.append(each)
    return kept
