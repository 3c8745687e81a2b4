"""A batch's tables on the sheets of a workbook, with titles, remarks and merged cells."""

import re
from pathlib import Path
from typing import Any

import xlsxwriter

from simulation.records.content import Subject
from simulation.records.shapes import SHAPES
from simulation.records.style import Drawing, Span, Style, wording


def write_records(subjects: list[Subject], layout: int, path: Path) -> Path:
    """`layout` seeds every choice of shape and wording."""
    whole = Style(layout)
    with xlsxwriter.Workbook(path) as book:
        for name, lines in _sheets(subjects, layout).items():
            sheet = book.add_worksheet(name)
            margin = whole.pick("margin", [0, 0, 1])
            for span in _merges(lines) if whole.has("merged") else []:
                sheet.merge_range(*(edge + margin for edge in span), "")
            for row, line in enumerate(lines):
                for column, text in enumerate(line):
                    if isinstance(text, str):
                        _write(book, sheet, row + margin, column + margin, text, whole)
    return path


def _sheets(subjects: list[Subject], layout: int) -> dict[str, Drawing]:
    whole = Style(layout)
    arrangement = whole.pick(
        "arrangement", ["stacked", "sheet for each kind", "sheet for each page"]
    )
    sheets: dict[str, Drawing] = {}
    for number, subject in enumerate(subjects, 1):
        style = Style(layout, subject.kind)
        title: str = style.pick("title", wording()["titles"][subject.kind])
        numbering = whole.pick(
            "numbering", ["", f"表{number} ", f"{'一二三四五六七八九'[number - 1]}、"]
        )
        for page, lines in enumerate(style.pick("shape", SHAPES)(subject, style), 1):
            name = {"stacked": "记录", "sheet for each kind": title}.get(
                arrangement, f"{number}-{page}"
            )
            sheet = sheets.setdefault(name, [])
            sheet += [[]] * bool(sheet and whole.has("gaps"))
            if name != title or whole.has("titles"):
                sheet.append([numbering + title, *[Span.LEFT] * (max(map(len, lines)) - 1)])
            sheet += lines
            sheet += [[style.pick("remark", wording()["remarks"])]] * style.has("remarks")
    return sheets


def _merges(lines: Drawing) -> list[tuple[int, int, int, int]]:
    def at(row: int, column: int) -> object:
        return lines[row][column] if row < len(lines) and column < len(lines[row]) else None

    found = []
    for row, line in enumerate(lines):
        for column in (column for column, text in enumerate(line) if isinstance(text, str)):
            bottom, right = row, column
            while at(row, right + 1) is Span.LEFT:
                right += 1
            while at(bottom + 1, column) is Span.UP:
                bottom += 1
            found += [(row, column, bottom, right)] * ((bottom, right) != (row, column))
    return found


def _write(book: Any, sheet: Any, row: int, column: int, text: str, style: Style) -> None:
    number = re.fullmatch(r"-?\d+(?:\.(\d+))?", text)
    if number and style.has("numbers"):
        shown = book.add_format({"num_format": "0." + "0" * len(number[1]) if number[1] else "0"})
        sheet.write_number(row, column, float(text), shown)
    else:
        sheet.write_string(row, column, text)
