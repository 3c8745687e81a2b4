"""Whether runs or compounds go across a table, and what stands under each."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.chemistry.units import is_unit
from compliance.readers.analytes import is_analyte
from compliance.readers.engine.groups import holds_values
from compliance.readers.engine.places import Place
from compliance.readers.recognition.context import words_of_kind
from compliance.readers.recognition.meanings import header_of, stack_header
from compliance.readers.sheet import Cell, Sheet, said_in
from compliance.readers.titles import ID, kind_in
from compliance.readers.vocabulary import (
    MATRIX_QUANTITIES,
    Header,
    meaning_of,
    unbracket,
)

_LEVEL = re.compile(r"(\d+(?:\.\d+)?)\s*(\S*)")
_AMOUNTS = (*MATRIX_QUANTITIES, "concentration", "abundance", "original")
_OF_A_MEMBER = (
    *_AMOUNTS,
    *("flag", "mdl", "deviation", "control", "control_low", "control_high", "verdict"),
    *("unit", "result_unit", "manual", "exclude", "certified"),
)


class Member(NamedTuple):
    column: int
    name: Cell
    label: Cell | None
    """What says which quantity it is, if anything in its column does."""
    header: Header | None


@dataclass
class Matrix:
    of: str
    """The field that the names across are."""
    members: list[Member] = field(default_factory=list)

    def pattern(self, members: list[Member], is_labelled: bool) -> str:
        """For `across`. Where a labelled row has the names, the header need not."""
        name = "*" if is_labelled else f"{{{self.of}}}"
        labels = [member.label for member in members]
        if None in labels:
            return name
        texts = " | ".join(dict.fromkeys(label.text for label in labels if label))
        is_above = labels[0] and labels[0].row < members[0].name.row
        return texts if is_labelled else f"{texts} > {name}" if is_above else f"{name} > {texts}"


def labelled_rows(place: Place, sheet: Sheet, stub: int) -> dict[int, Cell]:
    """Each row that a field's label starts, such as 取样量 under each run. By its number."""
    anchor, found = place.heading.anchor, {}
    for row in [*place.within(place.heading.rows), *place.body]:
        labels = [Cell(t, row.number, c) for c, t in list(row.cells.items())[:3] if c <= stub]
        own = row.cells.get(anchor.column or 0)
        if row.number > place.heading.last:  # where a later cell, such as a type, is a value
            labels = [cell for cell in labels if cell is labels[0] or cell.column == anchor.column]
        label = next((cell for cell in labels if sheet.field(cell.text)), None)
        is_named = own and not sheet.field(own) and (is_analyte(own) or ID.fullmatch(own))
        if label and not is_named and own != anchor.text and max(row.cells) > (label.column or 0):
            found[row.number] = label
    return found


def members_across(
    place: Place, sheet: Sheet, of: str, stub: int, rows: dict[int, Cell], key_row: int | None
) -> Matrix:
    found = (
        _member(sheet, column, stack, of, rows.keys() - {key_row}, key_row)
        for column, stack in place.stacks.items()
        if column > stub or (of == "compound" and any(is_analyte(cell.text) for cell in stack))
    )
    members = [m for m in found if m and (m.label or holds_values(place, m.column))]
    names = Counter(member.name.text for member in members)
    labels = Counter(member.label.text for member in members if member.label)
    members = [member for member in members if _is_sound(member, names, labels, of, key_row)]
    texts = {member.name.text for member in members}
    if of == "run" and key_row is None and members:
        if all(kind_in(text) and not re.search(r"\d", text) for text in texts):
            of = "qc_type" if all(m.label and m.label.row > m.name.row for m in members) else of
        elif _are_levels(texts):
            of = "level"
    return Matrix(of, members)


def _member(
    sheet: Sheet, column: int, stack: list[Cell], of: str, skipped: set[int], key_row: int | None
) -> Member | None:
    cells = [cell for cell in stack if cell.row not in skipped]
    if key_row is not None:
        names = [cell for cell in cells if cell.row == key_row and sheet.is_name(cell.text)]
    else:
        names = [cell for cell in cells if is_analyte(cell.text)]
        names = names or [cell for cell in cells if sheet.is_name(cell.text)]
        joined = stack_header(sheet, cells) if names and len(cells) > 1 else None
        if joined and meaning_of(joined) not in (sheet.field(cell.text) for cell in cells):
            return None  # 浓度 over 配制
    if not names:
        return None
    # A group that is a kind of QC has that kind's words under it.
    words = words_of_kind(kind_in(names[0].text)) if len(cells) > 1 else {}
    name = next((cell for cell in reversed(names) if not said_in(words, cell.text)), names[0])
    for cell in reversed(cells):
        if cell is name or is_unit(unbracket(cell.text)):
            continue
        said = said_in(words, cell.text) if cell.row > name.row else None
        header = Header(f"={said}") if said else header_of(sheet, cell.text)
        meaning = meaning_of(header) if header else None
        if cell.row > name.row and (meaning in _OF_A_MEMBER or (meaning == "run" and words)):
            return Member(column, name, cell, header)
        # Under a labelled row of ids there may be others, such as each sample's colour.
        if cell.row > name.row and (meaning or key_row is None or not ID.fullmatch(name.text)):
            return None
        if meaning in _AMOUNTS and not (meaning == "concentration" and _LEVEL.fullmatch(name.text)):
            return Member(column, name, cell, header)
    return Member(column, name, None, None)


def _is_sound(
    member: Member, names: Counter[str], labels: Counter[str], of: str, key_row: int | None
) -> bool:
    if member.label is None or member.header is None or member.label.row < member.name.row:
        return True
    if meaning_of(member.header) not in _AMOUNTS and labels[member.label.text] == 1:
        # A limit's column that comes once serves all the runs, whatever name was carried over it.
        return bool(kind_in(member.name.text)) and key_row is None
    is_evident = of == "compound" or key_row or ID.fullmatch(member.name.text)
    return bool(is_evident or kind_in(member.name.text)) or labels[member.label.text] > 1


def _are_levels(texts: set[str]) -> bool:
    """Concentrations, and not 1, 2, 3."""
    found = [_LEVEL.fullmatch(text) for text in texts]
    if len(texts) < 2 or not all(each and (not each[2] or is_unit(each[2])) for each in found):
        return False
    numbers = sorted(float(each[1]) for each in found if each)
    has_units = all(each and each[2] for each in found)
    return has_units or (
        numbers[-1] >= 2 * len(numbers) + numbers[0] > 2 * len(numbers)
        and numbers[-1] > 4 * numbers[0]
    )
