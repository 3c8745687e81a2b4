"""Meanings that a label leaves open, settled by the cells under it and the words around it."""

import re

from compliance.readers.analytes import analyte_in, is_compound, is_other_analyte
from compliance.readers.engine.amounts import is_reporting_unit
from compliance.readers.engine.binding import unit_of
from compliance.readers.engine.surroundings import unit_around
from compliance.readers.limits import Unreadable
from compliance.readers.recognition import context
from compliance.readers.recognition.draft import Draft
from compliance.readers.titles import kind_in, quantity_in
from compliance.readers.vocabulary import (
    CURVE_FIGURES,
    MATRIX_QUANTITIES,
    field_of,
    parse_header,
    spellings,
    type_of,
    words_of_kind,
)

_CHECKS = ("ccv", "icv", "spike", "blank_spike", "matrix_spike", "surrogate")
_MARK = re.compile(r"[<＜>＞UJE]|ND|N\.D\.|未检出")
_TIME_OF_DAY = re.compile(r"(?:[上下]午\s*)?\d\d?[:：时]")
_NEEDED_BY_KIND = {
    "calibration": ("level", "nominal", "rrf", "mean_rrf", "rsd", "r", "r2"),
    "tune": ("mz",),
    **dict.fromkeys(_CHECKS, ("nominal", "recovery", "deviation")),
}


def settle(draft: Draft) -> None:
    _forget_test_names(draft)
    _quantity_column(draft)
    if draft.has("rrf") and not draft.has("run", "level", "nominal", "mean_rrf"):
        draft.rename("rrf", "mean_rrf")
    if draft.has_unnamed_quantity:
        _name_quantity(draft)
    if draft.matrix and draft.has("unit") and not draft.has("measured", "nominal", "result_unit"):
        draft.rename("unit", "result_unit")
    _amount(draft)
    _flags(draft)
    if not draft.has("limit") and draft.matrix and _is_worded(draft, "nominal", "标准值"):
        draft.rename("nominal", "limit")
    if draft.kind != "calibration" and (draft.has("run") or draft.kind):
        draft.forget("rsd", "levels", "range")
    if draft.kind in _CHECKS:  # a check's table may quote the curve, and a spike's its duplicate
        draft.forget(
            "mean_rrf", *["deviation"] * (draft.kind.endswith("spike") and draft.has("recovery"))
        )
    if draft.has("mz") and draft.has("result"):
        draft.rename("result", "verdict" if draft.has("abundance") else "abundance")
    if draft.kind != "surrogate":
        draft.forget("recovery_range")
    texts = (
        text
        for row in (*draft.place.heading.rows, *draft.place.body)
        for text in row.cells.values()
    )
    if draft.matrix and any(is_other_analyte(text) and not field_of(text) for text in texts):
        draft.forget("ph")  # among metals, it is the soil's own and not that of a preserved vial
    types = draft.values("type")
    is_foreign = types and not any(type_of(word) or kind_in(word) for word in types)
    if is_foreign and draft.has("compound") and not _is_exact(draft, "type"):
        draft.forget("type")


def _is_worded(draft: Draft, name: str, word: str) -> bool:
    labels = draft.labels(name) if draft.columns.has(name) or name in draft.rows else []
    return draft.kind is None and any(cell.text.startswith(word) for cell in labels)


def _is_exact(draft: Draft, name: str) -> bool:
    headers = (parse_header(cell.text) for cell in draft.labels(name))
    return any(header and header.word in spellings("columns")[name] for header in headers)


def _forget_test_names(draft: Draft) -> None:
    """A sample sheet's 检测项目 says `VOCs`: it has no compounds, and is no table of results."""
    of_a_peak = {"area", "rt", "measured", "result", "recovery", "mz"} - {draft.columns.guessed}
    if draft.has("run") and not draft.matrix and not draft.has(*of_a_peak):
        names = draft.values("compound")
        if names and not any(name.lower() != "tvoc" and is_compound(name) for name in names):
            draft.forget("compound")


def _quantity_column(draft: Draft) -> None:
    """A column of words such as 加标量 and 测定值, each over its own row of numbers."""
    if not draft.matrix:
        return
    first = draft.matrix.members[0].column
    words = words_of_kind(draft.kind)
    for column in (c for c in draft.sheet.grid.columns if draft.place.left <= c < first):
        texts = [row.cells[column] for row in draft.place.body if column in row.cells]
        told = [draft.sheet.field(text) for text in texts]
        amounts = [
            name for name in told if name in (*MATRIX_QUANTITIES, "original", *words.values())
        ]
        keys = (draft.columns.fields.get(name) for name in ("run", "compound"))
        if 2 * len(amounts) > len(texts) and any(key not in (None, column) for key in keys):
            draft.forget(*(name for name, at in draft.columns.fields.items() if at == column))
            draft.columns.fields["quantity"] = column
            draft.name_quantity("result")


def _units(draft: Draft, name: str) -> set[str]:
    """Every unit in view that may be that of a field."""
    stacks = [draft.place.stacks[member.column] for member in draft.across.get(name, [])]
    if own := {unit for stack in stacks or [draft.labels(name)] if (unit := unit_of(name, stack))}:
        return own
    units = {*draft.values("unit"), *draft.values("result_unit")}
    units |= {unit for text in draft.values("compound") if (unit := analyte_in(text).unit)}
    around = unit_around(draft.place)
    return units or ({around.text} if around else set())


def _name_quantity(draft: Draft) -> None:
    place = draft.place
    named = context.quantity_around(place)
    draft.name_quantity("amount")
    units = _units(draft, "amount")
    is_percent = all(analyte_in(each.name.text).unit == "%" for each in draft.across["amount"])
    if draft.has("mz"):
        named = "abundance"
    elif named in (None, "result") and (
        is_percent or (draft.kind == "surrogate" and units <= {"%"})
    ):
        named = "recovery"
    elif named in (None, "nominal") and draft.has("mean_rrf") and draft.kind == "calibration":
        named = "rrf"
    elif named is None:
        is_report = draft.has("mdl", "limit", "loq") or draft.has("site", "collected_at")
        has_words = any(not t[0].isdigit() for r in place.body for t in [*r.cells.values()][-1:])
        if any(map(is_reporting_unit, units)) or (is_report and (units or has_words)):
            named = "result"
    if named is None and (
        draft.has("role", "istd", "mdl", *CURVE_FIGURES) or len(draft.across["amount"]) < 2
    ):
        draft.matrix, draft.across, draft.rows = None, {}, {}
    elif named is None:
        raise Unreadable("matrix_quantity")
    else:
        draft.rename("amount", named)
    if place.is_section and (own := next(filter(None, map(quantity_in, place.titles[:1])), None)):
        draft.rename(named or own, own)


def _amount(draft: Draft) -> None:
    """测定值 and 检测结果 are used for both what the instrument found and what is reported."""
    found = [name for name in ("measured", "result") if draft.has(name)]
    if len(found) != 1 or draft.has("area", "quantity"):
        return
    if (
        draft.place.is_section
        and draft.place.titles
        and quantity_in(draft.place.titles[0]) == "recovery"
    ):
        draft.rename(found[0], "recovery")
    elif found == ["measured"]:
        if any(is_reporting_unit(unit, only_solids=True) for unit in _units(draft, "measured")):
            draft.rename("measured", "amount")
    elif (draft.has("nominal", "certified") or draft.kind in _CHECKS) and not _is_exact(
        draft, "result"
    ):
        draft.rename("result", "amount")


def _flags(draft: Draft) -> None:
    """A column of remarks may hold the `<` that makes the number beside it a limit."""
    if draft.has("flag") or draft.matrix or not draft.has("result", "measured", "amount"):
        return
    fields = draft.columns.fields
    for column in draft.sheet.grid.columns:
        texts = {row.cells[column] for row in draft.place.body if column in row.cells}
        if column == fields.get("note"):
            texts = set(
                draft.sheet.part(draft.place.first, draft.place.last)[str(column)]
                .drop_nulls()
                .unique()
            )
            is_flags = any(map(_MARK.fullmatch, texts))
        else:
            is_flags = bool(texts & {"<", "＜", "U"}) and column not in fields.values()
        if is_flags and draft.place.left <= column <= draft.place.right:
            fields["flag"] = column
            return


def run_type(draft: Draft) -> str | None:
    """The type that the table's kind gives its runs, if the table has what that kind needs."""
    if draft.sheet.holds == draft.kind is not None:
        return draft.kind
    if draft.kind in (None, "surrogate") or not draft.has("compound", "cas", "mz"):
        return None
    typed = [text for text in draft.values("type") if not context.is_medium(text)]
    if typed or (draft.has("run") and draft.has("area") and draft.kind != "calibration"):
        return None
    needed = _NEEDED_BY_KIND.get(draft.kind or "")
    return (
        draft.kind if not (needed and draft.has("run")) or draft.has(*needed, "quantity") else None
    )


def has_runs_down(draft: Draft) -> bool:
    """Compounds that come again and again are of several runs, which some column must name."""
    if draft.columns.has("run", "site", "qc_type", "quantity", "mz", "level") or draft.kind:
        return False
    names = draft.values("compound") if draft.columns.has("compound") else []
    return len(names) >= 2 * len(set(names)) > 0 and len(names) > 3


def day_beside(draft: Draft, name: str) -> int | None:
    """The 采样日期 beside a 采样时间 that holds only the time of day."""
    if not name.endswith("_at") or not any(map(_TIME_OF_DAY.match, draft.values(name))):
        return None
    free = draft.place.stacks.keys() - draft.columns.fields.values()
    return next((c for c in sorted(free) if field_of(draft.place.stacks[c][-1].text) == name), None)


def filled_down(draft: Draft) -> list[str]:
    """The fields that stand only on the first row of each group."""
    found, body = [], draft.place.body
    for name in ("run", "compound", "site", "category"):
        column = draft.columns.fields.get(name)
        others = {
            draft.columns.fields.get(n) for n in ("run", "compound", "mz", "quantity", "depth")
        }
        others -= {None, column}
        texts = [row.cells.get(column or 0) for row in body if row.cells.keys() & others]
        given = [text for text in texts if text]
        is_once = len(given) == len(set(given)) and 2 * len(given) <= len(texts)
        if column and texts and texts[0] and (is_once or (name == "category" and None in texts)):
            found.append(name)
    return found
