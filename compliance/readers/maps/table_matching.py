"""Which of a map's tables stands at each place on a sheet."""

from collections.abc import Callable

from compliance.common.errors import Remark
from compliance.readers.grid import address, letters
from compliance.readers.layout.cells import Cell, Look, is_other_group, look
from compliance.readers.layout.context import fields_in, is_label, pairs_in
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.labels import field_of, kind_in, parse, qc_kind_in
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.binding import Binding, Entry, bind
from compliance.readers.maps.groups import QUALIFIER
from compliance.readers.maps.headers import Heading, headings_of, is_for
from compliance.readers.maps.model import Map
from compliance.readers.maps.model import Table as MapTable
from compliance.readers.maps.patterns import matches
from compliance.readers.maps.table_bounds import Place, places_of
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
    """The tables that the map fits, and the other tables of `cut`, which go to recognition."""
    tables = [table for table in source.tables if is_for(table, sheet.grid)]
    found = [] if all(table.export for table in tables) else cut()
    headings = headings_of(sheet, tables, found)
    takes_all = any(_fills_its_sheet(table) for each in headings for table in each.tables)
    reads_others = source.other_tables == "read" and not takes_all
    # Even where other tables are not read, their headers show where a saved table ends.
    heeds_others = reads_others or all(table.is_saved for table in tables)
    headed = [each for each in found if heeds_others and _has_header(each)]
    while headings:
        bindings = _claims(sheet, headings, headed, entries)
        unclaimed = set(headings) - {binding.place.heading for binding in bindings}
        if not unclaimed:
            left = [each for each in found if not any(_lies_in(each, b) for b in bindings)]
            return bindings, left if reads_others else []
        # A false header may have cut a real table short, so false ones are given up first.
        false = {h for h in unclaimed if not any(h.overlaps(each.head[-1:]) for each in headed)}
        given_up = false or unclaimed
        headings = list(filter(None, (h.fallback if h in given_up else h for h in headings)))
    return [], []


def _fills_its_sheet(table: MapTable) -> bool:
    return table.export or not (table.header or table.is_saved)


def _has_header(table: Table) -> bool:
    labels = (text for row in table.head for text in row.cells.values())
    return table.is_across or any(is_label(table.sheet, text) for text in labels)


def _claims(
    sheet: Sheet, headings: list[Heading], headed: list[Table], entries: Entries
) -> list[Binding]:
    """Binds each heading. The headers of the other tables in `headed` end the table above them."""
    ends = {}
    for table in headed:
        if not any(_is_same_table(table, heading) for heading in headings):
            column, text = next(iter(table.head[-1].cells.items()))
            anchor = Cell(text, table.head[-1].number, column)
            ends[id(table.head)] = Heading(sheet, anchor, table.head)  # Sections share a head.
    places = places_of(sheet, [*headings, *ends.values()])
    return list(filter(None, (_claim(place, entries) for place in places)))


def _is_same_table(table: Table, heading: Heading) -> bool:
    is_within = table.left <= heading.column <= table.right
    is_beside = not is_within and all(each.is_saved for each in heading.tables)
    return heading.overlaps([*table.head, *table.body[:1]]) and not is_beside


def _lies_in(table: Table, binding: Binding) -> bool:
    own = binding.place.table
    return table.region.overlaps(own.region._replace(first=own.head[0].number))


def _claim(place: Place, entries: Entries) -> Binding | None:
    """Binds the fitting table with the nearest title, or else a required one, to report why not."""
    tables = [each for each in place.heading.tables if place.title_rank(each.title) is not None]
    misfit = None
    for table in sorted(tables, key=lambda each: place.title_rank(each.title) or 0):
        binding = bind(table, place, entries(table))
        if table.other_columns == "read":
            binding = bind(_with_known_columns(binding), place, binding.entry)
        if is_whole(binding):
            return binding
        if binding.entry and table.needs is None and table.columns:
            misfit = misfit or binding
    return misfit


def _with_known_columns(binding: Binding) -> MapTable:
    """Adds the columns with known labels, for `other_columns: read`. Documented names win."""
    rules, place, taken = binding.rules, binding.place, binding.taken
    fields, added = {*rules.columns, *rules.across, *rules.constants}, {}
    free = {column: stack[-1].text for column, stack in place.stacks.items() if column not in taken}
    for column, text in sorted(free.items(), key=lambda each: not parse(each[1]).documented):
        name = place.table.sheet.said(text) or parse(text).documented
        if not name and not parse(text).doubt:
            name = field_of(text)
        if name in ("run", "data_file"):
            name = "name" if "run" in fields else "run"
        if name and name in all_fields() and name not in fields:
            fields.add(name)
            added[name] = [f"@{letters(column)}"]
    if "unit" in added and fields & {"result", "measured", "nominal", "result_unit"} == {"result"}:
        added["result_unit"] = added.pop("unit")
    return rules.model_copy(update={"columns": rules.columns | added})


def is_whole(binding: Binding) -> bool:
    """Whether everything that the map's table needs was found."""
    rules = binding.rules
    found = binding.plan.fields | (binding.fields - rules.under.keys())
    if binding.missing or binding.repeated or not found.issuperset(rules.needs or ()):
        return False
    has_across = any(not name.startswith(QUALIFIER) for name in rules.across)
    is_on_its_side = rules.rows and not rules.columns
    if (has_across or is_on_its_side) and not binding.plan.groups:
        return False
    return _is_as_saved(binding) if rules.is_saved else _makes_a_table(binding)


def _makes_a_table(binding: Binding) -> bool:
    """Whether the fields are enough for a tune, or for runs, results, curves or compounds."""
    rules, fields = binding.rules, binding.fields
    is_named = any(map(table_named, binding.place.table.sheet.grid.names))
    labels = [label for each in rules.columns.values() for label in each]
    # A table that names its columns only by their letters is meant for runs or results.
    is_headed = bool(rules.header or rules.header_row) or any(each[:1] != "@" for each in labels)
    if fields >= {"mz", "abundance"}:
        return is_headed
    if fields.isdisjoint(("compound", "cas")):
        describes_runs = len(fields & {*fields_of("runs"), "qc_type"} - {"name"}) > 1
        return "run" in fields and fields.isdisjoint(FIGURES) and (is_named or describes_runs)
    if "run" in fields:
        values = (*FIGURES, *CURVE_FIGURES, *SETTINGS, "type", "exclude", "manual")
        return is_named or not fields.isdisjoint(values)
    has_settings = is_named or not fields.isdisjoint(SETTINGS)
    is_of_compounds = has_settings and fields.isdisjoint(("area", "measured", "result"))
    return is_headed and (is_of_compounds or not fields.isdisjoint(CURVE_FIGURES))


def _is_as_saved(binding: Binding) -> bool:
    """A saved table fits only where it has all its rows, and no title, column or id is new."""
    rules, table = binding.rules, binding.place.table
    if rules.rows.keys() - binding.rows.keys():
        return False
    names_runs = "run" in (*rules.cells, *rules.columns, *rules.rows) or rules.has_across("run")
    if not names_runs and any(each.name == "run" for each in fields_in(table.sheet, table.above)):
        return False
    return not (_is_of_another_kind(rules, binding.place) or _has_new_column(binding))


def _is_of_another_kind(rules: MapTable, place: Place) -> bool:
    """Whether the title or sheet names other QC or other analytes than the saved table had."""
    expected, grid = (None, rules.constants.get("type")), place.table.sheet.grid
    if title := next((t for t in place.titles if kind_in(t) or is_other_group(t)), None):
        if rules.title and (matches(rules.title, title) or place.title_rank(rules.title) == 0):
            return False
        return bool(is_other_group(title)) or qc_kind_in(title) not in expected
    if not grid.sheet or rules.sheet or rules.file or "sheet" in rules.taken_from.values():
        return False
    return qc_kind_in(grid.names[0]) not in expected


def _has_new_column(binding: Binding) -> bool:
    """Whether a column that the saved table does not name has figures or a known label."""
    place = binding.place
    for column in place.stacks.keys() - binding.taken:
        labels, texts = [cell.text for cell in place.stacks[column]], place.texts_in(column)
        matters = field_of(labels[-1]) not in (None, IGNORE) or Look.FIGURE in map(look, texts)
        if texts and matters and set(labels).isdisjoint(binding.rules.ignore):
            return True
    return False


def runs_without_tables(sheet: Sheet, bindings: list[Binding]) -> list[Remark]:
    """Reports each run of an export that has a heading but no table of peaks."""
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
