"""Titles, remarks and signatures: left out of a table, and each listed in the notes."""

import re
from collections.abc import Iterable

import polars as pl

from compliance.readers.block import Reading
from compliance.readers.grid import Grid, Row, address, excerpt, is_figure, letters
from compliance.readers.layout.heading import Heading
from compliance.readers.layout.labels import is_compound
from compliance.readers.layout.words import field_of, is_listed, listed, table_named

MOST_LISTED = 30
_LABEL = (
    r"(?i)^(?:#\s|//|[一-龥]{2,8}\s*[:：]|[*※(（\s]*(?:"
    r"(?:(?:分析|检测|测试|检验|实验|校核|校对|复核|审核|审定|批准|签发"
    r"|编制|制表|填表|记录|报告|采样|负责)"
    r"\s*(?:人员?|者|员|日期|时间)?|备\s*注|注\s*\d?|说\s*明|签\s*[名字]|日\s*期|以下空白"
    r"|page \d+|end of \w+|(?:analy[sz]ed|checked|reviewed|approved|prepared) by"
    r")(?:[\s:：(（)）/，,]|$)|[第共]\s*\d+\s*页"
    r"|(?:notes?|remarks?|comments?|analyst|operator|reviewer|signature|signed|date|source"
    r"|printed|exported|generated)\s*(?:[:：]|$)))"
)
_PROSE = re.compile(
    r"[：。，；]|:(?![\d\\])|^(\S+\s+){3}\S|^[\W_]+$"
    r"|^(?:\d\d?(?:\.\s|、)|[(（]\d\d?[)）])\s*[一-龥]{3}.{4}"  # the next item of a numbered remark
    # A long Chinese phrase, unless it ends as the names of samples do.
    r"|^[^\x00-\x7f]{7,}[^\x00-\x7f样品白标行水土点井口面]$"
)


def _figures(row: Row, columns: Iterable[int]) -> bool:
    return any(is_figure(row.cells.get(column, "")) for column in columns)


def note_rows(grid: Grid, rows: list[Row], out: Reading, key: str = "row_skipped") -> None:
    for row in rows[:MOST_LISTED]:
        text = excerpt(" | ".join(row.cells.values()))
        out.notes.append(grid.remark(key, address(row.number, min(row.cells)), text=text))
    if rest := rows[MOST_LISTED:]:
        out.notes.append(grid.remark("more_rows_skipped", rows=spans(r.number for r in rest)))


def spans(numbers: Iterable[int]) -> str:
    """`4-6, 9`."""
    ranges: list[list[int]] = []
    for number in numbers:
        if ranges and ranges[-1][1] == number - 1:
            ranges[-1][1] = number
        else:
            ranges.append([number, number])
    return excerpt(", ".join(f"{a}-{b}" if b > a else str(a) for a, b in ranges), 400)


def body_of(
    grid: Grid, heading: Heading, keys: list[int], values: list[int], used: list[int], out: Reading
) -> pl.DataFrame:
    """The rows of data. `keys` name a row, `values` hold numbers, and `used` are all that count."""
    titles = [row for row in grid.head if row.number < heading.first]
    for row in titles:
        named = [row.cells.get(column, "") for column in keys]
        if all(named) and _figures(row, values) and any(_is_name(text) for text in named):
            out.problems.append(grid.remark("data_above_header", address(row.number, keys[0])))
    note_rows(grid, titles, out, "title_skipped")
    body = grid.cells.slice(int((grid.cells["row"] <= heading.last).sum()))
    headers = {text for column in keys for _, text in heading.stacks.get(column, [])}
    again = [row.cells for row in grid.head if row.number <= heading.last]
    skipped = [
        row
        for row in grid.rows(_suspects(grid, body, headers, keys, used))
        if row.cells in again or _is_remark(_without_serial(row, used), keys, values, used)
    ]
    note_rows(grid, skipped, out)
    numbers = {row.number for row in skipped}
    wanted = set(used)
    out.problems += [
        grid.remark("formula_without_value", address(row, column))
        for row, column in grid.uncomputed
        if row > heading.last and column in wanted and row not in numbers
    ]
    body = body.filter(~pl.col("row").is_in(list(numbers))) if numbers else body
    _check_surplus(grid, body, heading, out)
    return body


def _without_serial(row: Row, used: list[int]) -> Row:
    """A form's rows are numbered in advance, so `以下空白` may follow a 序号."""
    first, *others = row.cells
    if others and first not in used and row.cells[first].isdigit():
        return Row(row.number, {column: row.cells[column] for column in others})
    return row


def _is_name(text: str) -> bool:
    return is_compound(text) or bool(re.fullmatch(r"[A-Za-z]+[-_]?\d[\w.-]*", text))


def _suspects(
    grid: Grid, body: pl.DataFrame, headers: set[str], keys: list[int], used: list[int]
) -> pl.DataFrame:
    """The few rows that need a closer look, so that a million others get none."""
    lead = pl.coalesce(str(column) for column in grid.columns)
    filled = pl.sum_horizontal(pl.col(str(column)).is_not_null() for column in used)
    starts = body.select(lead).to_series()
    distinct = starts.filter(starts.ne_missing(starts.shift())).unique()
    summaries = [word.lower() for word in listed("summaries")]
    odd = distinct.str.contains(_LABEL) | distinct.str.to_lowercase().is_in(summaries)
    suspect = (filled <= 1) | lead.is_in(distinct.filter(odd).to_list())
    for column in keys[:1]:
        suspect |= pl.col(str(column)).is_in([*headers, *listed("summaries")])
    return body.filter(suspect)


def _is_remark(row: Row, keys: list[int], values: list[int], used: list[int]) -> bool:
    texts = list(row.cells.values())
    named = [row.cells[column] for column in keys if column in row.cells]
    if not any(column in row.cells for column in used):
        return True
    if any(map(is_compound, named)):
        return False
    if is_listed("summaries", texts[0]):
        return all(is_figure(text) or not text[0].isalpha() for text in texts[1:])
    if _figures(row, values):
        return False
    if re.match(_LABEL, texts[0]):
        # A matrix may give each run's 采样时间 in a row of its own.
        timed = (field_of(texts[0]) or "").endswith("_at") and not texts[0].endswith((":", "："))
        return not (timed and len(keys) == 1 and 2 * len(row.cells.keys() & values) > len(values))
    return len(texts) == 1 and bool(_PROSE.search(texts[0]) or table_named(texts[0]) == "results")


def _check_surplus(grid: Grid, body: pl.DataFrame, heading: Heading, out: Reading) -> None:
    """In a text file, cells past the last header mean that a separator has split a value."""
    beyond = [c for c in grid.columns if c > max(heading.stacks, default=c)]
    if grid.separator and beyond:
        ragged = body.filter(pl.any_horizontal(pl.col(str(c)).is_not_null() for c in beyond))
        for row in grid.rows(ragged.head(MOST_LISTED)):
            column = max(row.cells)
            out.problems.append(
                grid.remark(
                    "surplus_cells",
                    address(row.number, column),
                    text=excerpt(row.cells[column]),
                    separator=grid.separator.replace("\t", "Tab"),
                )
            )


def note_unused(
    grid: Grid, heading: Heading, body: pl.DataFrame, used: list[int], out: Reading
) -> None:
    names = [
        excerpt(heading.text(column), 40) or f"({letters(column)})"
        for column in sorted(set(grid.columns) - set(used))
        if column in heading.stacks or body[str(column)].null_count() < body.height
    ]
    if names:
        out.notes.append(grid.remark("columns_ignored", names=", ".join(names)))
