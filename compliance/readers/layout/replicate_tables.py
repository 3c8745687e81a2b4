"""Where a table of replicates stands on its sheet, and whether it is one.

Such a table is known by its count, 第1次 to 第7次, which runs across a row or down a column.
The same code reads both. A *line* is a row where the count runs across and a column where it runs
down, and a *place* is a position along a line.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import takewhile

from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.layout.cells import CHINESE_NUMERALS, Cell, Look, look, without_unit
from compliance.readers.layout.sheet import Sheet
from compliance.readers.ledger import Region

FOR_AN_MDL = 7
_FEWEST = 3
_TITLE_ROWS = 5
_HEADINGS = (Look.TEXT, Look.ANALYTE)


@cache
def patterns() -> dict[str, str]:
    return dict(shipped_yaml(SCHEMAS / "replicates.yaml"))


def says(meaning: str, text: str) -> bool:
    """Whether a text has one of the words that schemas/replicates.yaml lists for that meaning."""
    return bool(re.search(patterns()[meaning], _plain(text)))


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", without_unit(text[:200])[0])).lower()


def ordinal(text: str) -> int | None:
    """3 for 第3次, 第三次, 平行3 or 3."""
    found = len(text) < 30 and re.fullmatch(patterns()["ordinal"], _plain(text))
    if not found:
        return None
    numeral = found["number"]
    return int(numeral) if numeral.isdecimal() else CHINESE_NUMERALS.get(numeral)


@dataclass(frozen=True)
class Count:
    line: int
    places: range


class Plane:
    """A sheet's cells by line and place."""

    def __init__(self, rows: dict[int, dict[int, str]], is_down: bool) -> None:
        self.rows, self.is_down = rows, is_down

    def address(self, line: int, place: int) -> tuple[int, int]:
        """The row and column of a line and place. The same swap converts them back."""
        return (place, line) if self.is_down else (line, place)

    def text(self, line: int, place: int) -> str:
        row, column = self.address(line, place)
        return self.rows.get(row, {}).get(column, "")

    def cells(self, lines: Iterable[int], places: Iterable[int]) -> list[Cell]:
        """The cells at these lines and places that are not empty."""
        every = [(line, place) for line in lines for place in places]
        return [Cell(text, *self.address(*at)) for at in every if (text := self.text(*at))]

    def count_from(self, row: int, column: int) -> Count | None:
        line, first = self.address(row, column)
        size = 1
        while ordinal(self.text(line, first + size)) == size + 1:
            size += 1
        # A count that is merged over two lines shows in both, and the last of them is taken.
        places = range(first, first + size)
        while all(self.text(line + 1, at) == self.text(line, at) for at in places):
            line += 1
        return Count(line, places) if size >= _FEWEST else None

    def is_title(self, row: int) -> bool:
        """Whether a row has one text, or only labels with values such as 单位：μg/L."""
        texts = set(self.rows.get(row, {}).values())
        return len(texts) <= 1 or 2 * sum(look(text) == Look.PAIRS for text in texts) > len(texts)


class CountedTable:
    """One count, with the lines and places around it that make up its table."""

    def __init__(self, sheet: Sheet, plane: Plane, count: Count, counts: list[Count]) -> None:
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
        """The lines after the count, up to an empty one, a new header or the next count."""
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
        """Whether a row is a heading such as 低浓度 between the rows of one table."""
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
        # A mean and s just after the previous count belong to that count.
        own = takewhile(lambda at: not says("summary", self._label(at)), stretches[0])
        return [*own, *stretches[-1]]

    def _label(self, place: int) -> str:
        """What stands at a place in the count's own lines, such as 平均值 or 加标量 (μg/L)."""
        texts = (cell.text for cell in self.plane.cells(reversed(self.heads), [place]))
        return " ".join(dict.fromkeys(texts))

    def region(self) -> Region:
        lines = [*self.heads, *self.lines]
        places = [*self.before, *self.count.places, *self.after]
        first, left = self.plane.address(min(lines), min(places))
        last, right = self.plane.address(max(lines), max(places))
        return Region(first, last, left, right)

    def _titles(self) -> list[Cell]:
        """The cells of the rows over the table, the nearest first, up to another table."""
        above = self.sheet.between(0, self.region().first - 1)[::-1][:_TITLE_ROWS]

        def is_no_record(cells: dict[int, str]) -> bool:
            figures = sum(look(text) == Look.FIGURE for text in cells.values())
            is_summary = figures and says("summary", next(iter(cells.values())))
            return figures < 2 and not is_summary

        rows = takewhile(lambda row: is_no_record(row.cells), above)
        return [Cell(text, row.number, at) for row in rows for at, text in row.cells.items()]

    def labelled(self) -> list[Cell]:
        """The cells of the count's own lines that are words."""
        cells = self.plane.cells(self.heads, [*self.before, *self.count.places, *self.after])
        return [cell for cell in cells if look(cell.text) != Look.FIGURE]

    def words(self) -> list[str]:
        """The table's labels, and the names of its lines."""
        cells = (*self.labelled(), *self.plane.cells(self.lines, self.before))
        return list(dict.fromkeys(c.text for c in cells if look(c.text) != Look.FIGURE))

    def title(self) -> str:
        alone = (cell.text for cell in self.titles if self.plane.is_title(cell.row))
        return next((text for text in alone if says("study", text) or look(text) in _HEADINGS), "")

    def about(self) -> list[str]:
        """The texts over the table, and the names of its sheet and its file."""
        return [*(cell.text for cell in self.titles), *self.sheet.grid.names]

    def is_a_study(self) -> bool:
        """Whether the count is of replicates, and not of samplings, levels or serial numbers."""
        words, title, about = self.words(), self.title(), self.about()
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
