"""Which of a map's tables stands at each place on a sheet."""

from collections.abc import Callable

from compliance.common.errors import Remark
from compliance.readers.grid import address, letters
from compliance.readers.layout.cells import Cell, Look, is_other_group, look
from compliance.readers.layout.context import fields_in, is_label, pairs_in
from compliance.readers.layout.facets import field_of, kind_in, parse
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.binding import Binding, Entry, bind
from compliance.readers.maps.finding import (
    Heading,
    Place,
    headings_of,
    is_for,
    places_of,
    title_rank,
)
from compliance.readers.maps.model import Map
from compliance.readers.maps.model import Table as MapTable
from compliance.readers.maps.patterns import matches
from compliance.readers.vocabulary import (
    CURVE_FIGURES,
    FIGURES,
    IGNORE,
    SETTINGS,
    all_fields,
    fields_of,
    table_named,
)

Entries = Callable[[MapTable], Entry | None]


def by_map(
    source: Map, sheet: Sheet, cut: Callable[[], list[Table]], entries: Entries = lambda _: None
) -> tuple[list[Binding], list[Table]]:
    """The places that the map claims, and those tables of `cut` that it leaves to recognition."""
    tables = [table for table in source.tables if is_for(table, sheet.grid)]
    found = cut() if not all(table.export for table in tables) else []
    headings = headings_of(sheet, tables, found)
    takes_all = any(t.export or not (t.header or t.is_saved) for each in headings for t in each.tables)
    is_open = source.other_tables == "read" and not takes_all
    # Even where other tables are not read, their headers show where a saved table ends.
    usual = [each for each in found if _has_header(each)] if is_open or all(t.is_saved for t in tables) else []
    while headings:
        others = [each for each in usual if not any(_is_same_table(each, mine) for mine in headings)]
        ends = {id(each.head): _heading_of(each) for each in others}
        places = [p for p in places_of(sheet, [*headings, *ends.values()]) if p.heading.tables]
        bindings = list(filter(None, (_claim(place, entries) for place in places)))
        claimed = {binding.place.heading for binding in bindings}
        if len(claimed) == len(headings):
            return bindings, [each for each in found if is_open and not any(_lies_in(each, b) for b in bindings)]
        # A label that only looks like a header may have cut a true one short, so those go first.
        unclaimed = set(headings) - claimed
        gone = {h for h in unclaimed if not any(h.overlaps(each.head[-1:]) for each in usual)} or unclaimed
        headings = [heading for heading in headings if heading not in gone]
    return [], []


def _has_header(table: Table) -> bool:
    labels = (text for row in table.head for text in row.cells.values())
    return table.is_across or any(is_label(table.sheet, text) for text in labels)


def _heading_of(table: Table) -> Heading:
    """A form's fields over its header are left to be found as labelled cells."""
    row = table.head[-1]
    column, text = next(iter(row.cells.items()))
    return Heading(table.sheet, Cell(text, row.number, column), table.head)


def _is_same_table(table: Table, heading: Heading) -> bool:
    is_beside = not table.left <= heading.column <= table.right and all(t.is_saved for t in heading.tables)
    rows = [*table.head, *table.body[:1]]
    is_over = table.last < heading.rows[0].number <= table.last + 2 and not any(look(t) == Look.ANALYTE for r in (*table.head, *table.body) for t in r.cells.values()) and any(t.cells or t.under for t in heading.tables)
    return (heading.overlaps(rows) and not is_beside) or is_over


def _lies_in(table: Table, binding: Binding) -> bool:
    own = binding.place.table
    is_level = table.first <= own.last and own.head[0].number <= table.last
    return is_level and table.left <= own.right and own.left <= table.right


def _claim(place: Place, entries: Entries) -> Binding | None:
    """The table with the nearest title that fits. Else one that must fit, to be refused."""
    ranks = ((title_rank(table, place), table) for table in place.heading.tables)
    ranked = sorted(((rank, t) for rank, t in ranks if rank is not None), key=lambda each: each[0])
    misfit = None
    for _, table in ranked:
        binding = bind(table, place, entries(table))
        if table.other_columns == "read":
            binding = bind(_with_known_columns(binding), place, binding.entry)
        if is_whole(binding):
            return binding
        if binding.entry and table.needs is None and table.columns:
            misfit = misfit or binding
    return misfit


def _with_known_columns(binding: Binding) -> MapTable:
    """For `other_columns: read`."""
    rules, sheet = binding.rules, binding.place.table.sheet
    given, added = {*rules.columns, *rules.across, *rules.constants}, dict[str, list[str]]()
    free = [(c, stack[-1].text) for c, stack in binding.place.stacks.items() if c not in binding.taken]
    for column, text in sorted(free, key=lambda each: not parse(each[1]).documented):
        name = sheet.said(text) or parse(text).documented or (not parse(text).doubt and field_of(text))
        if name == "data_file" or (name == "run" and "run" in {*given, *added}):
            name = "run" if "run" not in {*given, *added} else "name"
        if name in all_fields() and name not in {*given, *added}:
            added[str(name)] = [f"@{letters(column)}"]
    if "unit" in added and not {*given, *added} & {"measured", "nominal", "result_unit"}:
        added["result_unit" if "result" in {*given, *added} else "unit"] = added.pop("unit")
    return rules.model_copy(update={"columns": rules.columns | added})


def is_whole(binding: Binding) -> bool:
    rules, fields = binding.rules, binding.fields
    if binding.missing or binding.repeated or not binding.plan.fields.union(fields - {*rules.under}).issuperset(rules.needs or ()):
        return False
    repeats = [name for name in rules.across if not name.startswith("qualifier")]
    if (repeats or (rules.rows and not rules.columns)) and not binding.plan.groups:
        return False
    if rules.is_saved:
        return _is_as_saved(binding)
    named = any(map(table_named, binding.place.table.sheet.grid.names))
    labels = [label for each in rules.columns.values() for label in each]
    is_headed = rules.header or rules.header_row or not all(label[0] == "@" for label in labels)
    if fields >= {"mz", "abundance"}:
        return bool(is_headed)  # A table that names no header is not meant for a tune.
    if not fields & {"compound", "cas"}:
        return "run" in fields and not fields & {*FIGURES} and (named or len(fields & {*fields_of("runs"), "qc_type"} - {"name"}) > 1)
    if "run" in fields:
        return named or bool(fields & {*FIGURES, "type", "exclude", "manual", *CURVE_FIGURES, *SETTINGS})
    return bool(is_headed) and bool(fields & {*CURVE_FIGURES} or (not fields & {"area", "measured", "result"} and (named or fields & {*SETTINGS})))


def _is_as_saved(binding: Binding) -> bool:
    """A saved table fits only if nothing is new: no title, no column of figures, no row is gone."""
    rules, place = binding.rules, binding.place
    sheet, kind = place.table.sheet, rules.constants.get("type")
    telling = next((t for t in place.titles if kind_in(t) or is_other_group(t)), None)
    if telling and not matches(rules.title or "", telling) and (is_other_group(telling) or kind_in(telling) not in (kind, "surrogate")):
        if not (rules.title and title_rank(rules, place) == 0):
            return False
    is_by_name = rules.sheet or rules.file or "sheet" in rules.taken_from.values()
    if not (is_by_name or telling) and any(kind_in(n) not in (None, kind, "surrogate") for n in sheet.grid.names[:1] if sheet.grid.sheet):
        return False
    if rules.rows.keys() - binding.rows.keys():
        return False
    taken = binding.taken
    for column, stack in place.stacks.items():
        is_new = column not in taken and not any(cell.text in rules.ignore for cell in stack)
        if is_new and (field_of(stack[-1].text) not in (None, IGNORE) or any(look(row.cells.get(column, "")) == Look.FIGURE for row in place.table.body[:100])):
            if any(column in row.cells for row in place.table.body[:100]):
                return False
    has_own_run = "run" in rules.cells or "run" in {*rules.columns, *rules.rows} or any("{run}" in p for p in rules.across.values())
    return has_own_run or not any(each.name == "run" for each in fields_in(sheet, place.table.above))


def runs_without_tables(sheet: Sheet, bindings: list[Binding]) -> list[Remark]:
    """An export of several runs may hold a run's heading and none of its peaks."""
    exports = [each for each in bindings if each.rules.export and each.rules.until]
    patterns = {pattern for each in exports for pattern in each.rules.cells.get("run", [])}
    named = {each.plan.cells["run"].text for each in exports if "run" in each.plan.cells}
    return [
        sheet.grid.remark("no_quantitative_results", address(row.number, 1))
        for row in sheet.rows
        if patterns and len(row.cells) == 2
        for label, value in pairs_in(sheet, row)
        if value.text not in named and any(matches(pattern, label.text) for pattern in patterns)
    ]
