"""The table of a map that recognition proposes for one place, or why it proposes none."""

from typing import Any

from compliance.readers.analytes import is_compound
from compliance.readers.block import Reading, TableName
from compliance.readers.engine.apply import Fit
from compliance.readers.engine.binding import find_columns
from compliance.readers.engine.blocks import table_of, usable
from compliance.readers.engine.heading import label_of
from compliance.readers.engine.places import Place
from compliance.readers.grid import address, excerpt, letters
from compliance.readers.limits import Unreadable
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import generalised, matches
from compliance.readers.recognition import context, evidence
from compliance.readers.recognition.draft import Draft, draft_of, rescoped
from compliance.readers.recognition.headers import named_table
from compliance.readers.recognition.meanings import row_columns
from compliance.readers.titles import ID, is_label, kind_in, quantity_in
from compliance.readers.vocabulary import MATRIX_QUANTITIES, table_named, type_of

_NEEDED: dict[TableName, tuple[str, ...]] = {
    "runs": ("run",),
    "results": ("run", "compound"),
    "tune": ("mz", "abundance"),
    "ions": ("run", "compound", "mz", "abundance"),
    "compounds": ("compound",),
    "curves": ("compound",),
}


def propose(place: Place, out: Reading) -> Table:
    draft, named = draft_of(place), named_table(place.sheet)
    keys, table = _keys(draft, named)
    if table is None and named and not place.sheet.holds:
        # A name is a weak sign: results.csv may be a list of runs, with their types.
        plain = rescoped(draft, None)
        if plain.has("type") or plain.kind not in (None, named) or place.before is not place.top:
            draft, named = plain, None
            keys, table = _keys(draft, None)
    if table not in (None, "results", named) and not draft.matrix:
        draft = rescoped(draft, table)
        keys = _keys(draft, table)[0]
    if table == "results" and evidence.has_runs_down(draft):
        raise _lacking(draft, ["run"])
    if table is None:
        raise _why_not(draft, named)
    draft.forget(*draft.fields - usable(table))
    _note_doubts(draft, out)
    return _written(draft, keys)


def _keys(draft: Draft, named: TableName | None) -> tuple[dict[str, Any], TableName | None]:
    """The map's keys for what is said around the table, and which table all that makes."""
    evidence.settle(draft)
    place, kind = draft.place, evidence.run_type(draft)
    cells = {n: label for n, label in context.labelled_cells(place).items() if not draft.has(n)}
    taken_from = {}
    has_amounts = draft.has(*MATRIX_QUANTITIES, "amount", "deviation", "abundance")
    if has_amounts and not draft.has("compound", "cas", "mz") and "compound" not in cells:
        sources = {"title": place.titles[:1], "sheet": place.sheet.grid.names[:1]}
        if found := [source for source, names in sources.items() if any(map(is_compound, names))]:
            taken_from["compound"] = found[0]
    if not draft.has("run", "compound", "cas", "mz") and draft.kind == "calibration":
        kind = draft.kind
    is_summary = draft.has("lowest_recovery", "highest_recovery", "recovery_range")
    if not draft.has("run") and "run" not in cells and (has_amounts or is_summary):
        is_typed = bool(kind or is_summary or draft.has("qc_type", "level", "original"))
        if (source := context.run_source(place, is_typed)) and not draft.has("mz"):
            taken_from["run"] = source
    fields = {*draft.fields, *cells, *taken_from}
    if draft.columns.guessed and draft.has("type") and not draft.has("compound", "cas"):
        fields.discard(draft.columns.guessed)  # a sample sheet's 浓度 is a level
    table = table_of(fields if draft.has("compound", "cas") or has_amounts else draft.fields, named)
    keys: dict[str, Any] = {
        "cells": {n: [label] for n, label in cells.items() if table and n in usable(table)},
        "taken_from": taken_from,
    }
    if kind and table in ("results", "runs"):
        keys |= {"constants": {"type": kind}, "yields": ["type"]}
    if draft.has("rsd") and not draft.has("fit", "r", "r2", "rse") and table != "runs":
        # A laboratory that states only the factors' RSD calibrates with their mean.
        keys["constants"] = keys.get("constants", {}) | {"fit": "average"}
        keys["yields"] = [*keys.get("yields", []), "fit"]
    return keys, table


def _written(draft: Draft, keys: dict[str, Any]) -> Table:
    place, matrix = draft.place, draft.matrix
    heading, grid = place.heading, place.sheet.grid
    columns = {
        name: [path_to(place, c) for c in (evidence.day_beside(draft, name), column) if c]
        for name, column in sorted(draft.columns.fields.items(), key=lambda item: item[1])
    }
    keys |= {"columns": columns, "rows": {name: label.text for name, label in draft.rows.items()}}
    if matrix:
        is_labelled = matrix.of == "run" and bool(draft.rows.keys() & {"run", "site"})
        taken = {
            *draft.columns.fields.values(),
            *(m.column for ms in draft.across.values() for m in ms),
        }
        others = [stack for c, stack in place.stacks.items() if c not in taken]
        names = [member.name.text for member in matrix.members]
        keys |= {
            "across": {
                n: matrix.pattern(members, is_labelled) for n, members in draft.across.items()
            },
            "ignore": list(
                dict.fromkeys(s[-1].text for s in others if place.sheet.is_name(s[-1].text))
            ),
            "number_repeats": matrix.of == "run"
            and any(type_of(n) for n in names if names.count(n) > 1),
        }
    else:
        others = [s for c, s in place.stacks.items() if c not in draft.columns.fields.values()]
        keys["ignore"] = [stack[-1].text for stack in others if place.sheet.field(stack[-1].text)]
    is_one_of_several = grid.sheet is not None and len(grid.names) < 2 and any(grid.names)
    keys["known_runs_only"] = is_one_of_several and _is_doubtful(draft, keys)
    title = context.telling_title(place)
    runs_sheet = "sheet" in keys["taken_from"].values() and "constants" not in keys
    name = None if runs_sheet or not any(grid.names) else generalised(grid.names[0])
    anchor = heading.anchor
    keys |= {
        "sheet" if grid.sheet else "file": name if name and _tells(grid.names[0]) else None,
        "title": title and generalised(title),
        "header": anchor.text if anchor.text and not is_compound(anchor.text) else None,
        "above": sum(row.number < anchor.row for row in heading.rows),
        "below": sum(row.number > anchor.row for row in heading.rows),
        "fill": evidence.filled_down(draft),
        "other_columns": "none",
    }
    return Table.model_construct(**{name: value for name, value in keys.items() if value})


def _tells(name: str) -> bool:
    """Whether a sheet's or a file's name may have decided how its table was read."""
    return bool(table_named(name) or kind_in(name) or quantity_in(name))


def _is_doubtful(draft: Draft, keys: dict[str, Any]) -> bool:
    """A summary for each compound has the shape of a run's sheet, or of a matrix."""
    grid, matrix = draft.sheet.grid, draft.matrix
    if "constants" in keys or draft.kind or draft.sheet.holds or table_named(grid.names[0]):
        return False
    if matrix and matrix.of == "run" and not draft.rows.keys() & {"run", "site"}:
        return not any(ID.fullmatch(m.name.text) or kind_in(m.name.text) for m in matrix.members)
    return bool(keys["taken_from"].get("run") == "sheet")


def path_to(place: Place, column: int) -> str:
    """The shortest way for a map to name a column."""
    texts = [cell.text for cell in place.stacks.get(column, [])]
    known = [text for text in reversed(texts) if is_label(text) or place.sheet.said(text)]
    for path in (*known, " > ".join(known[::-1]), " > ".join(texts)):
        if path and find_columns(path, place.stacks) == [column]:
            return path
    found = find_columns(path := " > ".join(texts), place.stacks) if texts else []
    return f"{path} @{found.index(column) + 1}" if column in found else f"@{letters(column)}"


def _note_doubts(draft: Draft, out: Reading) -> None:
    place, fields = draft.place, draft.columns.fields
    grid, row = place.sheet.grid, place.heading.last
    for name, column in draft.columns.repeats:
        is_empty = not any(column in each.cells for each in place.body)
        is_merged = any(column not in each.cells for each in place.heading.rows[-1:])
        if name in fields and not (is_merged and is_empty):
            header, other = excerpt(label_of(place.stacks[column])), address(row, fields[name])
            cell = address(row, column)
            out.problems.append(
                grid.remark("repeated_column", cell, header=header, other=other, field=name)
            )
    if (guessed := draft.columns.guessed) and guessed in fields:
        cell, header = address(row, fields[guessed]), label_of(place.stacks[fields[guessed]])
        out.notes.append(grid.remark("vague_header", cell, header=header, field=guessed))


def _why_not(draft: Draft, named: TableName | None) -> Unreadable:
    have = {*draft.fields, *(["compound"] if draft.has("cas") else [])}
    is_meant = named or draft.has(*MATRIX_QUANTITIES, "amount")
    return _lacking(draft, [n for n in _NEEDED[named or "results"] if is_meant and n not in have])


def _lacking(draft: Draft, names: list[str]) -> Unreadable:
    stacks = draft.place.stacks
    seen = excerpt(", ".join(map(label_of, stacks.values())), 200)
    cell = address(draft.place.heading.last, min(stacks, default=1))
    if names:
        return Unreadable("missing_columns", cell, names=", ".join(names), seen=seen)
    return Unreadable("no_known_values", cell, seen=seen)


def completed(table: Table, place: Place, taken: set[int]) -> Table:
    """With the columns that the vocabulary knows, for `other_columns: read`."""
    others = {c: stack[-1].text for c, stack in place.stacks.items() if c not in taken}
    known = row_columns(place.sheet, others, named_table(place.sheet)).fields
    given = {*table.columns, *table.across, *table.constants}
    kind = table_of({*known, *given}, None) or table_of({*known, *given}, named_table(place.sheet))
    added = {
        name: [f"@{letters(column)}"]
        for name, column in known.items()
        if name not in given and name in usable(kind or "results")
    }
    return table.model_copy(update={"columns": table.columns | added})


def is_all_named(fit: Fit) -> bool:
    """Whether a saved table accounts for all that recognition would go by here."""
    table, place = fit.table, fit.place
    title = context.telling_title(place)
    if (title is None) != (table.title is None) or (
        title and not matches(table.title or "", title)
    ):
        return False
    name = next(iter(place.sheet.grid.names), "")
    if _tells(name) and not (table.sheet or table.file or "sheet" in table.taken_from.values()):
        return False
    if table.rows.keys() - fit.across.rows.keys():
        return False
    draft, cells = draft_of(place), context.labelled_cells(place)
    known = {
        *draft.columns.fields.values(),
        *(m.column for ms in draft.across.values() for m in ms),
    }
    taken = fit.binding.taken | fit.across.columns
    unnamed = (place.stacks.get(column, [])[-1:] for column in known - taken)
    if any(cell.text not in table.ignore for cells in unnamed for cell in cells):
        return False
    if {label.row for label in draft.rows.values()} - {
        label.row for label in fit.across.rows.values()
    }:
        return False
    return ("run" in cells and not draft.has("run")) <= ("run" in table.cells)
