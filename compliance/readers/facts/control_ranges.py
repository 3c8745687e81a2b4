"""A control range that stands in no column: in a header, a title, or a note under the table."""

import re
from collections.abc import Iterator

from compliance.readers.facts.records import Records
from compliance.readers.grid import Row
from compliance.readers.layout.cells import Cell, is_compound, is_other_analyte, is_remark
from compliance.readers.layout.labels import kind_in, parse
from compliance.readers.vocabulary import listed

_LONGEST = 300


def with_range_nearby(records: Records) -> Records:
    """Adds a range such as `注：加标回收率控制范围为80%~120%`, if just one fits the table."""
    has_own = records.has("control", "control_low", "control_high", "certified")
    if has_own or records.plan.is_declared or records.has("qc_type", "outcome"):
        return records
    kinds = records.distinct("kind") if records.has("kind") else []
    if len(kinds) != 1 or not (figure := _figure_of(records, kinds[0])):
        return records
    found = {cell.text: cell for cell in _ranges_around(records, figure, kinds[0])}
    return records.with_cell("control", *found.values()) if len(found) == 1 else records


def _figure_of(records: Records, kind: str) -> str | None:
    if kind == "duplicate":
        return "deviation"
    if records.has("deviation") and not records.has("recovery"):
        return "deviation"
    return "recovery" if records.has("recovery", "nominal") and kind != "calibration" else None


def _ranges_around(records: Records, figure: str, kind: str) -> Iterator[Cell]:
    table = records.plan.table
    # A line above may be the note of the table before, so only the title is taken from there.
    titles = [row for row in table.above[-1:] if not _is_a_note(row)]
    notes = [row for row in table.below[:3] if _is_a_note(row)]
    for row in (*titles, *table.head, *notes):
        for column, text in row.cells.items():
            for clause in re.split(r"[；;。，\n]", text[:_LONGEST]):
                if control := _range_in(clause, figure, kind, is_note=row in notes):
                    yield Cell(control, row.number, column)


def _is_a_note(row: Row) -> bool:
    return is_remark(row.first_text) or bool(re.search("[：:。]", row.first_text))


def _range_in(clause: str, figure: str, kind: str, is_note: bool) -> str | None:
    found = list(re.finditer(listed("control_range"), clause))
    if len(found) != 1:
        return None
    words = re.sub(r"^\W*(?:备?注|说明)\d?\W", "", clause[: found[0].start()])
    tags, named = parse(words).tags, kind_in(words)
    # In a note, 回收率范围为85%~104% reports the recoveries found, and sets no limit.
    is_demand = "control" in tags or not is_note or re.search(listed("demanding"), clause)
    is_of_kind = named is None or named == kind or kind.endswith(f"_{named}")
    spans = (
        words[a:b] for a in range(len(words)) for b in range(a + 1, min(a + 12, len(words)) + 1)
    )
    names_analyte = any(
        is_compound(each) or is_other_analyte(each) for each in spans if not each.isascii()
    )
    return (
        found[0][0] if figure in tags and is_demand and is_of_kind and not names_analyte else None
    )
