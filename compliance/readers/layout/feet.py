"""In a report with a page to each run, the fields under a table are that run's and not the next's.

Elsewhere, fields are read as heading the table that follows them.
"""

from itertools import groupby

from compliance.readers.grid import Row
from compliance.readers.layout.context import fields_in
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.sheet import Sheet


def give_feet(sheet: Sheet, tables: list[Table]) -> None:
    """Moves such rows from the `above` of the next table to the `foot` of their own."""
    if not sheet.grid.regions:
        return
    pages = [list(same) for _, same in groupby(tables, lambda each: _page(sheet, each.first))]
    has_run = [_names_its_run(sheet, page[0]) for page in pages]
    for number, page in enumerate(pages):
        if not all(has_run[number : number + 2]):
            continue
        following = [each[0] for each in pages[number + 1 : number + 2]]
        names = _names(sheet, _on_page_of(page[-1], page[-1].last, page[-1].below))
        sections: list[Table] = []
        for table, after in zip(page, [*page[1:], *following, None], strict=False):
            sections.append(table)
            if after and after.is_section and after in page:
                continue
            foot = _on_page_of(table, table.last, table.below)
            # Between two tables of a page, fields are a foot if the last table has the same.
            own = _names(sheet, foot)
            if "run" not in own and (table is page[-1] or names & own):
                for section in sections:
                    section.foot = foot
                if after:
                    after.above = [row for row in after.above if row not in foot]
            sections = []


def _page(sheet: Sheet, number: int) -> str:
    """As `page 3`, of the row with this number."""
    return str(sheet.grid.places[number][0][1]).partition(",")[0]


def _on_page_of(table: Table, number: int, rows: list[Row]) -> list[Row]:
    page = _page(table.sheet, number)
    return [row for row in rows if _page(table.sheet, row.number) == page]


def _names(sheet: Sheet, rows: list[Row]) -> set[str]:
    return {each.name for kind in (None, "qc") for each in fields_in(sheet, rows, kind)}


def _names_its_run(sheet: Sheet, table: Table) -> bool:
    return "run" in _names(sheet, _on_page_of(table, table.first, table.above))
