"""Where a table of a map leans on recognition: to add columns, or to see that none is new."""

from compliance.readers.engine.blocks import table_of, usable
from compliance.readers.engine.fit import Fit
from compliance.readers.grid import letters
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import matches
from compliance.readers.recognition import context
from compliance.readers.recognition.drafting import draft_of
from compliance.readers.recognition.headers import named_table
from compliance.readers.recognition.meanings import row_columns
from compliance.readers.recognition.writing import is_telling


def completed(fit: Fit) -> Table:
    """With the columns that the vocabulary knows, for `other_columns: read`."""
    table, place, taken = fit.table, fit.place, fit.binding.taken | fit.across.columns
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
    title, name = context.telling_title(place), next(iter(place.sheet.grid.names), "")
    if bool(title) != bool(table.title) or not matches(table.title or "", title or ""):
        return False
    if is_telling(name) and not (table.sheet or table.file or "sheet" in table.taken_from.values()):
        return False
    draft = draft_of(place)
    rows = {label.row for label in fit.across.rows.values()}
    if table.rows.keys() - fit.across.rows.keys() or {c.row for c in draft.rows.values()} - rows:
        return False
    unnamed = draft.taken - fit.binding.taken - fit.across.columns
    if any(cell.text not in table.ignore for c in unnamed for cell in place.stacks.get(c, [])[-1:]):
        return False
    return (
        draft.has("run")
        or "run" in table.cells
        or "run" not in context.labelled_cells(place, draft.sheet)
    )
