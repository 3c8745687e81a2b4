"""Loads what `--limits` names: a shipped table, or a laboratory's CSV file or workbook."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from compliance.chemistry.analytes import OtherAnalyte, analyte_id, other_analyte
from compliance.chemistry.cas import has_valid_check_digit
from compliance.chemistry.registry import Compound, resolve
from compliance.chemistry.units import is_unit, split_quantity
from compliance.common.errors import Refusal, Remark, RuleSetError, unknown_name
from compliance.common.i18n import LANGUAGES, Message
from compliance.common.resources import RULES, SCHEMAS, shipped_yaml
from compliance.readers.facts.media import medium_in, phase_of, phase_of_unit
from compliance.readers.file_reader import workbook_grids
from compliance.readers.formats.file_types import guarded
from compliance.readers.grid import address, is_figure
from compliance.readers.limits import Unreadable
from compliance.readers.vocabulary import key
from compliance.standards.limit_tables.model import Item, LimitTable
from compliance.standards.locate import WORKBOOKS
from compliance.userfiles.yaml_files import MAX_BYTES, decode

_FOLDER = RULES / "limits"
_BRACKETED = re.compile(r"\s*/?[(（\[]([^()（）]*)[)）\]]\s*$|\s*/\s*([a-zμµ]+/\w+)$")
_IN_WORDS = re.compile(r"无|不[得应].*|none|absent|[>＞].*|[\d.]+\s*[~～–—-]\s*[\d.]+|.*pH.*")
_EMPTY = ("", "-", "/", "—", "–", "--")
_HEADER_ROWS = 10


@dataclass(frozen=True)
class _Sheet:
    path: Path
    name: str | None
    """None for a CSV file."""
    rows: list[tuple[int, dict[int, str]]]
    """Each row's number, and its text by column."""

    def remark(self, message: Message, row: int, column: int | None) -> Remark:
        cell = address(row, column or 1) if self.name else f"line {row}"
        return Remark(message, str(self.path), self.name, cell)


def shipped_limits() -> dict[str, dict[str, str]]:
    """Each shipped table's title in both languages, by its id."""
    return {name: entry["title"] for name, entry in _index().items()}


def _index() -> Any:
    return shipped_yaml(_FOLDER / "tables.yaml")


def columns() -> Any:
    return shipped_yaml(SCHEMAS / "limits.yaml")["columns"]


def load_limits(name: str | Path, usual_unit: str | None = None) -> LimitTable:
    """`usual_unit` is for a VOC's limit in a CSV file that gives none."""
    if str(name).lower().endswith((".csv", *WORKBOOKS)):
        path = Path(name)
        return LimitTable(
            path.stem, dict.fromkeys(LANGUAGES, path.name), _own(path, usual_unit), path
        )
    wanted = re.sub(r"[\W_]", "", str(name).casefold())
    for table_id in _index():
        if wanted == re.sub(r"\W", "", table_id):
            return _shipped(table_id)
    raise RuleSetError(Remark(unknown_name(str(name), _index()), "--limits"))


@cache
def _shipped(table_id: str) -> LimitTable:
    path, entry = _FOLDER / f"{table_id}.csv", _index()[table_id]
    others = tuple(entry.get("for_reference", ()))
    media = (*entry["media"], *others)
    items = (replace(item, media=media, is_for_phase=False) for item in _items(path, None))
    return LimitTable(table_id, entry["title"], tuple(items), path, others)


def _own(path: Path, usual_unit: str | None) -> tuple[Item, ...]:
    """A laboratory's items. A sum such as 二甲苯 with no isomers takes a shipped table's."""

    def with_members(item: Item) -> Item:
        if item.members or any(resolve(each) for each in item.ids):
            return item
        is_soil = phase_of(item.media[0]) == "soil"
        tables = sorted(_index(), key=lambda name: ("soil" in _index()[name]["media"]) != is_soil)
        alike = (each for name in tables for each in _shipped(name).items if each.ids & item.ids)
        known = next((each for each in alike if each.members), None)
        return replace(item, members=known.members, ids=item.ids | known.ids) if known else item

    return tuple(map(with_members, _items(path, usual_unit)))


def _items(path: Path, usual_unit: str | None) -> list[Item]:
    items: dict[tuple[object, ...], Item] = {}
    problems = []
    for sheet in _sheets_of(path):
        for number, cells, places in _records(sheet):
            try:
                item = _item(cells, usual_unit if sheet.name is None else None)
            except _BadCell as bad:
                problems.append(sheet.remark(bad.message, number, places.get(bad.column)))
                continue
            first = item and items.setdefault((item.ids, item.media), item)
            if item and first and (first.limit, first.units) != (item.limit, item.units):
                problem = Message("limit_tables.twice", name=cells.get("name") or item.cas)
                problems.append(sheet.remark(problem, number, places["limit"]))
    if problems or not items:
        raise RuleSetError(problems or Remark(Message("limit_tables.no_limits"), str(path)))
    return list(items.values())


def _column_named(label: str) -> str | None:
    """The column that a header names. It may have extra words, as 第二类用地筛选值 has."""
    bare = key(_BRACKETED.sub("", label)) or key(label)
    entries = columns().items()
    exact = (name for name, e in entries if bare in map(key, (name, e["zh"], *e.get("also", ()))))
    loose = (name for name, e in entries if "ends" in e and re.search(e["ends"], bare))
    return next(exact, None) or next(loose, None)


def _is_header(row: dict[int, str]) -> bool:
    named = set(map(_column_named, row.values()))
    return "limit" in named and bool(named & {"name", "cas"})


def holds_only_limits(path: Path) -> bool:
    """Whether a file is a table of limits, rather than a report with a column of limits."""
    try:
        load_limits(path, "µg/kg")
    except RuleSetError:
        return False
    for sheet in _sheets_of(path):
        known = {
            number: {at for name, at in places.items() if name != "mdl"}
            for number, _, places in _records(sheet)
        }
        for number, row in sheet.rows:
            # The first cell may be a serial number.
            others = [text for at, text in [*row.items()][1:] if at not in known.get(number, ())]
            if any(map(is_figure, others)):
                return False
    return True


def _records(sheet: _Sheet) -> Iterator[tuple[int, dict[str, str], dict[str, int]]]:
    """Each row under the header: its number, and its text and place by column. A sheet with no
    such header, as a template's help, has none."""
    index = next((at for at, row in enumerate(sheet.rows[:_HEADER_ROWS]) if _is_header(row[1])), -1)
    if index < 0:
        return
    said = {"medium": medium_in(sheet.name or "") or ""}
    for line in (" ".join(row.values()) for _, row in sheet.rows[:index]):
        said["medium"] = medium_in(line) or said["medium"]
        if unit := re.search(r"(?i)[a-zμµ]g\s*/\s*(?:k?g|m?l|m[3³])", line):
            said["unit"] = unit[0]
    number, row = sheet.rows[index]
    named = {at: name for at, text in row.items() if (name := _column_named(text))}
    places = {name: at for at, name in reversed(named.items())}
    if len(several := [at for at, name in named.items() if name == "limit"]) > 1:
        problem = Message("limit_tables.two_columns", names=", ".join(row[at] for at in several))
        raise RuleSetError(sheet.remark(problem, number, several[1]))
    if (found := _BRACKETED.search(row[places["limit"]])) and is_unit(found[1] or found[2] or ""):
        said["unit"] = found[1] or found[2]
    last = max(row)
    for number, row in sheet.rows[index + 1 :]:
        if sheet.name is None and max(row) > last:
            raise RuleSetError(sheet.remark(Message("standards.too_many_cells"), number, None))
        cells = {name: row[at] for name, at in places.items() if row.get(at, "") not in _EMPTY}
        yield number, said | cells, places


class _BadCell(Refusal):
    def __init__(self, column: str, key: str, **values: object) -> None:
        super().__init__(Message(key, **values))
        self.column = column


def _item(cells: dict[str, str], usual_unit: str | None) -> Item | None:
    """None for a row with no limit, such as a heading."""
    if "limit" not in cells:
        return None
    name, cas, known = cells.get("name", ""), cells.get("cas"), _analyte(cells)
    members = tuple(map(analyte_id, filter(None, re.split("[|、；;]", cells.get("sum_of", "")))))
    spellings = [known.cas or known.zh] if known else [name, None if members else cas]
    limit, unit = _amount(cells, "limit")
    unit = unit or cells.get("unit", "")
    if not unit and limit is not None:
        if not usual_unit or isinstance(known, OtherAnalyte):
            raise _BadCell("limit", "limit_tables.no_unit", text=cells["limit"])
        unit = usual_unit
    medium, phase = _medium(cells, unit)
    zh = name or (known.zh if known else str(cas))
    return Item(
        name={"zh": zh, "en": cells.get("en") or (known.en if known else zh)},
        cas=known.cas if known and not (members and cas) else cas,
        ids=frozenset(map(analyte_id, filter(None, [*spellings, cells.get("en")]))),
        limit=limit,
        units=tuple(unit.split("|")),
        media=(medium,) if medium else (phase,) if phase else ("soil", "water", "gas"),
        members=members or (known.parts if isinstance(known, Compound) else ()),
        intervention=_amount(cells, "intervention")[0],
        background=key(cells.get("background", "")) in ("yes", "是"),
        is_for_phase=medium in (None, "water"),
    )


def _analyte(cells: dict[str, str]) -> Compound | OtherAnalyte | None:
    """The analyte that a row names.

    The name is preferred, since tables often give a sum or 六价铬 a relative's CAS number. The
    number wins only where both mean single VOCs.
    """
    name, cas = cells.get("name", ""), cells.get("cas", "")
    if not (name or cas):
        raise _BadCell("limit", "limit_tables.no_name")
    named, numbered = (resolve(text) or other_analyte(text) for text in (name, cas))
    if cas and not (named or numbered or all(map(has_valid_check_digit, cas.split("/")))):
        raise _BadCell("cas", "standards.bad_cas", cas=cas)
    if isinstance(named, Compound) and isinstance(numbered, Compound) and not named.parts:
        return numbered
    return named or (None if "sum_of" in cells else numbered)


def _medium(cells: dict[str, str], unit: str) -> tuple[str | None, str | None]:
    """The medium that is named, and the phase that the unit tells."""
    medium = medium_in(cells["medium"])
    if cells["medium"] and not medium:
        raise _BadCell("medium", "limit_tables.bad_medium", text=cells["medium"])
    phase = phase_of_unit(unit)
    # A title that speaks of soil may stand over limits for water too.
    return (medium if phase in (None, phase_of(medium)) else None), phase


def _amount(cells: dict[str, str], column: str) -> tuple[float | None, str]:
    """A figure and any unit after it, without a footnote's mark such as that of 20①."""
    text = cells.get(column, "")
    bare = re.sub(r"[①-⑳*]+$", "", text).lstrip("≤≦<＜= ")
    if not text or _IN_WORDS.fullmatch(text):
        return None, ""
    quantity = split_quantity(bare)
    if not quantity or (quantity[1] and not is_unit(quantity[1])):
        raise _BadCell(column, "limit_tables.not_a_limit", text=text)
    if quantity[0] <= 0:
        raise _BadCell(column, "standards.not_positive")
    return quantity


def _sheets_of(path: Path) -> list[_Sheet]:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise RuleSetError(Remark(Message("userfiles.yaml_too_large"), str(path)))
        data = path.read_bytes()
        if path.suffix.lower() == ".csv":
            return [_Sheet(path, None, _lines(decode(data)))]
        with guarded():
            grids = workbook_grids(data, lambda name: True, True)
    except (OSError, UnicodeError, csv.Error) as cause:
        reason = getattr(cause, "strerror", None) or type(cause).__name__
        raise RuleSetError(Remark(Message("common.unreadable", cause=reason), str(path))) from cause
    except Unreadable as error:
        raise RuleSetError(Remark(error.message, str(path))) from error
    return [_Sheet(path, grid.sheet or path.stem, [*grid.rows()]) for grid in grids]


def _lines(text: str) -> list[tuple[int, dict[int, str]]]:
    lines = enumerate(csv.reader(io.StringIO(text)), 1)
    rows = ((n, {at: c.strip() for at, c in enumerate(row, 1) if c.strip()}) for n, row in lines)
    return [(number, cells) for number, cells in rows if cells]
