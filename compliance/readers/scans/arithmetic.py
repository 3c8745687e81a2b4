"""Checking the figures of a scanned table by the arithmetic that its own rows obey.

No header is consulted. If one column is the recovery, deviation, mean or product of others in most
rows, a row where it is not has been misread, or was wrong on paper. A person must look either way.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby, permutations, product
from typing import NamedTuple

from compliance.common.i18n import Message
from compliance.readers.formats.document import Cell, Rows
from compliance.readers.grid import Doubt

_NUMBER = re.compile(r"([-+]?\d+(?:\.(\d+))?)%?")
_FEWEST_ROWS = 3
_MOST_COLUMNS = 8
_FORMULAS: list[tuple[int, Callable[..., float]]] = [
    (2, lambda found, added: 100 * found / added),
    (2, lambda found, added: 100 * (found - added) / added),
    (2, lambda found, added: 100 * abs(found - added) / added),
    (2, lambda first, second: 100 * abs(first - second) / (first + second)),
    (2, lambda first, second: 200 * abs(first - second) / (first + second)),
    (2, lambda first, second: (first + second) / 2),
    (3, lambda spiked, unspiked, added: 100 * (spiked - unspiked) / added),
]
"""Each formula, with the number of figures that it takes."""


class _Figure(NamedTuple):
    cell: Cell
    value: float
    rounding: float
    """Half a unit of the figure's last digit."""


@dataclass(frozen=True)
class _Sum:
    formula: Callable[..., float]
    columns: tuple[int, ...]
    """The last column holds what the formula gives for the others."""

    def fits(self, row: dict[int, _Figure]) -> bool | None:
        """Whether the formula fits the row within rounding. None if a figure is missing."""
        if not all(column in row for column in self.columns):
            return None
        *given, stated = (row[column] for column in self.columns)
        spans = [(each.value - each.rounding, each.value + each.rounding) for each in given]
        try:
            results = [self.formula(*values) for values in product(*spans)]
            results.append(self.formula(*(each.value for each in given)))
        except ZeroDivisionError:
            return None
        return min(results) - stated.rounding <= stated.value <= max(results) + stated.rounding


def check_arithmetic(rows: Rows, is_open: Callable[[Cell], bool]) -> None:
    """Makes a question of each figure that may be misread, in a row that breaks its table's sums.

    The figures were read clearly, so they stay to be judged: the fault may be the laboratory's.
    """
    for _, table in groupby(rows, len):
        figures = [row for row in map(_figures, table) if len(row) > 2]
        if not any(is_open(each.cell) for row in figures for each in row.values()):
            continue
        sums = list(_sums(figures))
        for row in figures:
            # Of two formulas for one column, such as with and without the sign, one must fit.
            fitting = {each.columns[-1] for each in sums if each.fits(row)}
            broken = [s for s in sums if s.fits(row) is False and s.columns[-1] not in fitting]
            for column in {column for each in broken for column in each.columns}:
                if is_open(cell := row[column].cell):
                    why = Message("scans.arithmetic", text=cell.text)
                    cell.doubt = Doubt.between(why, cell.text)


def _figures(row: list[Cell]) -> dict[int, _Figure]:
    found = ((cell, _NUMBER.fullmatch(cell.text)) for cell in row)
    return {
        cell.column: _Figure(cell, float(number[1]), 0.5001 / 10 ** len(number[2] or ""))
        for cell, number in found
        if number
    }


def _sums(rows: list[dict[int, _Figure]]) -> Iterator[_Sum]:
    """The formulas that fit three rows of four, with results too varied to fit by chance."""
    columns = sorted({column for row in rows for column in row})
    for count, formula in _FORMULAS:
        for chosen in permutations(columns, count + 1):
            if max(chosen) - min(chosen) >= _MOST_COLUMNS or chosen[-1] != max(chosen):
                continue
            candidate = _Sum(formula, chosen)
            if not any(map(candidate.fits, rows[:4])):
                continue
            verdicts = [candidate.fits(row) for row in rows]
            fitting = [row for row, fits in zip(rows, verdicts, strict=True) if fits]
            results = {row[chosen[-1]].value for row in fitting}
            if len(results) >= _FEWEST_ROWS and len(fitting) >= 3 * verdicts.count(False):
                yield candidate
