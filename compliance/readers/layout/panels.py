"""Tables side by side: where each starts, and the part of the head that is its own."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from compliance.readers.layout.cells import Look, look, number_in
from compliance.readers.layout.geometry import WORDS, Shape, Table

_SAMPLED_ROWS = 40


def panel_starts(table: Table) -> list[int]:
    """The first column of each panel, where analytes or runs are listed in several."""
    shapes = [Shape(row) for row in table.body[:_SAMPLED_ROWS]]
    labels = table.head[-1].cells if table.head else {}
    counts = Counter(column for shape in shapes for column in shape.analytes)
    if not counts:
        ids = {at for shape in shapes for at, own in shape.looks.items() if own == Look.ID}
        repeats = _repeats_of_header(labels)
        return repeats if all(ids & {start, start + 1} for start in repeats) else []
    figures = {column for shape in shapes for column in shape.values}
    main, most = counts.most_common(1)[0]
    stubs = [c for c in counts if 3 * counts[c] >= most or labels.get(c, "") == labels.get(main)]
    starts: list[int] = []
    for one, other in pairwise(sorted(stubs)):
        have_figures = any(one < column < other for column in figures) and max(figures) > other
        is_alike = labels.get(one) == labels.get(other) or other - 1 not in labels
        if have_figures and is_alike:
            lead = 0  # Columns such as 序号 before the analytes are repeated with them.
            while one - lead > 1 and labels.get(one - lead - 1, "") == labels.get(other - lead - 1):
                lead += 1
            starts += [other - lead] if starts else [one - lead, other - lead]
    return starts


def _repeats_of_header(labels: dict[int, str]) -> list[int]:
    starts = [column for column, text in labels.items() if text == labels[min(labels)]]
    texts = list(labels.values())
    if not 1 < len(starts) < len(texts):
        return []
    return starts if texts == texts[: len(texts) // len(starts)] * len(starts) else []


def starts_after_gaps(table: Table) -> list[int]:
    """The columns, each after an empty one, where a table with its own row names starts."""
    if not table.head:
        return []
    body = table.body[:_SAMPLED_ROWS]
    rows = [*table.head[-2:], *body]
    used = {c for row in rows for c in table.sheet.spread(row) if table.left <= c <= table.right}
    starts = []
    filled = sorted({column for row in rows for column in row.cells})
    for before, column in pairwise(sorted(used)):
        is_second = column in filled[:2]  # A lone first column is no table.
        if column == before + 1 or is_second or column not in table.head[-1].cells:
            continue
        own = [row.cells[column] for row in body if column in row.cells]
        beyond = (text for row in rows for at, text in row.cells.items() if at > column)
        if _is_stub(own) and Look.FIGURE in map(look, beyond):
            starts.append(column)
    return starts


def _is_stub(texts: list[str]) -> bool:
    """Whether a column names its rows, by rising whole numbers or by words that mostly differ."""
    numbers = [number for text in texts if (number := number_in(text)) is not None]
    if len(numbers) > 4 and all(a < b == int(b) for a, b in pairwise(numbers)):
        return True
    return len(set(texts)) > len(texts) / 2 and all(look(text) in WORDS for text in texts)


def as_panel(table: Table, side: Table, starts: list[int]) -> Table | None:
    """One side of the table with its part of the head, unless either is empty."""
    if starts and side.body:
        shared = tuple(column for column in table.columns if column < starts[0] < side.left)
        side = replace(side, is_panel=True, shared=shared)
    head = side.within(table.head)
    if not side.body or not head:
        return None
    is_across = table.is_across and any(Shape(row).analytes for row in head)
    return replace(side, head=head, is_across=is_across)
