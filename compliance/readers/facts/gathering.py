"""Gathering cells into records: those that a plan names, and the fields outside any table."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import compress

import polars as pl

from compliance.readers.facts.midnight import LONGEST_DAY, past_midnight
from compliance.readers.facts.records import Records, one_record
from compliance.readers.layout.cells import DAY, TIME_OF_DAY, Cell, Look, is_non_detect, look
from compliance.readers.layout.context import Field, fields_in
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.labels import parse
from compliance.readers.layout.plan import Group, Plan, rows_in
from compliance.readers.layout.sheet import Sheet
from compliance.readers.vocabulary import FIGURES, quantities

_DITTOS = ["同上", "同前", "〃", "ditto", "Ditto"]
_OF_SAMPLING = ("collected_at", "storage_temperature")
_RESULTS = ("result", "amount")


def _rows_of(plan: Plan) -> pl.DataFrame:
    table = plan.table
    if plan.turned is not None:
        return table.sheet.part(table.head[0].number, table.last)
    # All fields are labelled rows, so each group is one record.
    if not (used := plan.used_columns):
        return pl.DataFrame({"row": [min(plan.skipped, default=table.first)]}, {"row": pl.UInt32})
    frame = table.sheet.part(table.first, table.last)
    if plan.skipped:
        frame = frame.filter(~pl.col("row").is_in(list(plan.skipped)))
    if len(table.columns) < len(table.sheet.grid.columns):  # A table beside it may be longer.
        filled = (pl.col(str(c)).is_not_null() for c in used - {*table.shared} if str(c) in frame)
        frame = frame.filter(pl.any_horizontal(pl.lit(False), *filled))
    return frame


def _with_merged_non_detects(plan: Plan, frame: pl.DataFrame) -> pl.DataFrame:
    """Copies an ND that is merged across several samples or compounds into each column."""
    table = plan.table
    of_results = plan.turned or [
        at for group in plan.groups for name, at in group.columns.items() if name in _RESULTS
    ]
    spread: dict[int, dict[int, str]] = defaultdict(dict)
    for row in (each for each in table.body if each.number in table.sheet.wide_merges):
        for merge in table.sheet.wide_merges[row.number]:
            if merge.left in of_results and is_non_detect(text := row.cells.get(merge.left, "")):
                for at in (at for at in of_results if merge.left < at <= merge.right):
                    spread[at][row.number] = text
    return (
        frame.with_columns(
            pl.col("row").replace_strict(texts, default=pl.col(str(at))).alias(str(at))
            for at, texts in spread.items()
            if str(at) in frame
        )
        if spread
        else frame
    )


class _Body:
    """A table's cells by record, where a record is a row, or a column if the table is turned."""

    def __init__(self, plan: Plan) -> None:
        self.turned, self._spanned = plan.turned, plan.spanned
        self.frame = _with_merged_non_detects(plan, _rows_of(plan))
        self.lines = self.frame["row"]
        if plan.turned is not None:
            self.lines = pl.Series(plan.turned, dtype=pl.UInt32)
        self._empty = pl.Series(dtype=pl.String).clear(self.frame.height)
        self._stacked: dict[str, pl.Series] = {}
        self._rows = {n: i for i, n in enumerate(self.frame["row"])} if plan.turned else {}

    def _stack(self, columns: list[int], end: str) -> pl.Series:
        return pl.concat(self.frame.get_column(f"{c}{end}", default=self._empty) for c in columns)

    def take(self, places: list[int], end: str = "") -> pl.Series:
        """Every line's cell at the first of `places`, then at the second. `#` gives the formats."""
        if self.turned is None:
            cells = self._stack(places, end)
        else:
            cells = self._across(self.turned, places, end)
        if not end and len(places) == 1 and (names := self._spanned.get(places[0])):
            pairs = zip(self.lines.to_list(), cells.to_list(), strict=True)
            return pl.Series([names.get(line, text) for line, text in pairs], dtype=pl.String)
        return cells

    def _across(self, turned: list[int], places: list[int], end: str) -> pl.Series:
        if end not in self._stacked:
            self._stacked[end] = self._stack(turned, end).rechunk()
        count = len(turned)
        position = pl.int_range(count * len(places), eager=True)
        rows = pl.Series([self._rows.get(at) for at in places], dtype=pl.Int64)
        return self._stacked[end].gather(
            position % count * self.frame.height + rows.gather(position // count)
        )


def gather(plan: Plan) -> list[Records]:
    body = _Body(plan)
    if body.lines.is_empty() and plan.turned is not None:
        return []
    shared = _shared(plan, body)
    # Groups that differ in their units or their fields cannot share a frame.
    alike: dict[object, list[Group]] = {}
    for group in plan.groups:
        names = group.cells.keys() & {"run", "title", "compound"}
        key = (*sorted(group.units.items()), *sorted(group.columns), *sorted(names), group.assumed)
        alike.setdefault(key, []).append(group)
    parts = [_unfolded(shared, body, groups) for groups in alike.values()] or [shared]
    return [_with_cells(part) for part in parts]


def _shared(plan: Plan, body: _Body) -> Records:
    """The fields that have one column for all groups."""
    columns, ledger = _numbered_columns(plan), plan.table.sheet.ledger
    series = {"row": body.lines}
    places = {}
    for name, own in columns.items():
        if len(own) > 1 and name in (*FIGURES, "original") and not plan.is_declared:
            series[name], series[f"{name}@col"] = _either(body, own)
            places[name] = own[0]
            continue
        series[name] = _joined(name, [body.take([at]) for at in own])
        if (formats := body.take(own[:1], "#")).count():
            series[f"{name}#"] = formats
        if body.turned is None:
            places[name] = own[-1]
        else:
            series[f"{name}@row"] = pl.repeat(own[-1], len(body.lines), dtype=pl.UInt32, eager=True)
            series[f"{name}@col"], places[name] = body.lines, body.turned[0]
        for at in own[:-1]:
            if body.turned is None:
                ledger.mark_cells("value", body.lines, at)
            else:
                rows = pl.repeat(at, len(body.lines), dtype=pl.UInt32, eager=True)
                ledger.mark_cells("value", rows, body.lines)
    if body.turned is not None and columns:
        series["row"] = series[f"{next(iter(columns))}@row"]
    records = Records(plan, pl.DataFrame(series), places, dict(plan.units), frozenset(plan.assumed))
    if not plan.fields & {"compound", "cas", "mz"}:
        records = _without_dittos(records)
    return _filled(records, plan.fill)


def _numbered_columns(plan: Plan) -> dict[str, list[int]]:
    """Numbers each column of ions or flags, as `flag:1`, so that they are not joined as text."""
    columns = {}
    for name, own in plan.columns.items():
        if name.startswith("ion_") or (name == "flag" and len(own) > 1):
            for number, at in enumerate(own):
                columns[name if (name, number) == ("flag", 0) else f"{name}:{number}"] = [at]
        else:
            columns[name] = own
    return columns


def _either(body: _Body, columns: list[int]) -> tuple[pl.Series, pl.Series]:
    """For a field with two columns, each row's figure and the column in which it stands."""
    cells = {at: pl.lit(body.take([at])) for at in columns}
    filled = {at: cell.str.contains(r"\d|ND|未检出") for at, cell in cells.items()}
    text = pl.coalesce(*(pl.when(filled[at]).then(cells[at]) for at in columns), cells[columns[0]])
    place = pl.coalesce(*(pl.when(filled[at]).then(at) for at in columns), columns[0])
    both = pl.select(text=text, place=place.cast(pl.UInt32))
    return both["text"], both["place"]


def _joined(name: str, parts: list[pl.Series]) -> pl.Series:
    """Joins several cells as one text. A time that has its own date is used alone."""
    if len(parts) == 1:
        return parts[0]
    cells = [pl.lit(part) for part in parts]
    text = pl.concat_str(cells, separator="\n" if name == "quantity" else " ", ignore_nulls=True)
    text = text.str.replace(r" 00:00:00( \S)", "$1")
    if name.endswith("_at") and len(parts) == 2:
        is_whole = cells[1].str.contains(r"^\d+[-/.年]\d+[-/.月]\d")
        text = pl.when(is_whole).then(cells[1]).otherwise(text)
    return pl.select(pl.when(text != "").then(text)).to_series()


def _filled(records: Records, names: list[str]) -> Records:
    """Fills down the fields that stand only on a group's first row, within each run."""
    for name in filter(records.has, names):
        records = records.setting(name, pl.col(name).forward_fill())
    if "run" in names and records.has("run"):
        for name in filter(records.has, ("type", "qc_type", "parent", "name", "batch")):
            records = records.setting(name, pl.col(name).forward_fill().over("run"))
    return records


def _without_dittos(records: Records) -> Records:
    """Replaces `同上` by the cell above. With nothing above, it stays as written."""
    names = sorted(records.columns.keys() - {"run"})
    found = records.frame.select_seq(pl.col(names).is_in(_DITTOS).any()).row(0) if names else ()
    for name in compress(names, found):
        cell = pl.col(name)
        ditto = cell.is_in(_DITTOS).fill_null(False)
        records = records.setting(name, cell.first().over((~ditto).cum_sum()).fill_null(cell))
    return records


def _unfolded(shared: Records, body: _Body, groups: list[Group]) -> Records:
    """A copy of the shared rows for each group, with that group's own cells and columns."""
    height, count = len(body.lines), len(groups)
    position = pl.int_range(height * count, eager=True)
    lines, members = position % max(height, 1), position // max(height, 1)
    series, places = {}, dict(shared.columns)
    for name in dict.fromkeys(name for group in groups for name in group.cells):
        cells = [group.cells.get(name) for group in groups]
        for end, part, kind in (("", 0, pl.String), ("@row", 1, pl.UInt32), ("@col", 2, pl.UInt32)):
            values = [cell[part] if cell else None for cell in cells]
            series[name + end] = pl.Series(values, dtype=kind).gather(members)
        places[name] = next(cell.column or 1 for cell in cells if cell)
    for name, first in groups[0].columns.items():
        own = [group.columns[name] for group in groups]
        named = series.pop(name, None)
        series.pop(f"{name}@row", None)
        series[name], series[f"{name}#"] = body.take(own), body.take(own, "#")
        if named is not None:
            series[name] = series[name].fill_null(named)
        across = pl.Series(own, dtype=pl.UInt32).gather(members)
        if body.turned is None:
            series[f"{name}@col"], places[name] = across, first
        else:
            series["row"] = series[f"{name}@row"] = across
            series[f"{name}@col"], places[name] = body.lines.gather(lines), body.turned[0]
    frame = shared.without(*series.keys() - {"row"}).frame[lines].with_columns(**series)
    if not any(group.cells.keys() & {"run", "site", "title"} for group in groups):
        frame = frame[lines.arg_sort()] if count > 1 else frame  # Each run's rows stay together.
    assumed = shared.assumed | groups[0].assumed
    records = Records(shared.plan, frame, places, shared.units | groups[0].units, assumed)
    return _without_others_units(records, groups[0])


def _without_others_units(records: Records, group: Group) -> Records:
    """Drops the shared unit and limits from a group whose own header gives its units."""
    amounts = group.columns.keys() & {"amount", "result", "measured", "nominal"}
    has_own_units = amounts and amounts <= group.units.keys()
    if has_own_units and records.has("unit") and not records.plan.is_declared:
        records.mark("label", "unit")
        records.mark("unused", "mdl", "loq", "limit")
        return records.without("unit", "mdl", "loq", "limit")
    return records


def _with_cells(records: Records) -> Records:
    """Adds the fields that have one value for the whole table, where no column has them."""
    for name, cell in records.plan.cells.items():
        if not records.has(name):
            records = records.with_cell(name, cell)
        elif _is_day_of(records, name, cell):
            moment = pl.lit(_on_day(records, name, cell))
            is_time = pl.col(name).str.contains(TIME_OF_DAY)
            records = records.setting(name, pl.when(is_time).then(moment).otherwise(name))
            records = replace(records, assumed=records.assumed - {name})
    # A sample with no id is named after its site.
    if records.has("site") and not records.has("run", "title"):
        place = pl.concat_str("site", pl.col("^depth$"), separator=" ", ignore_nulls=True)
        records = records.setting("run", place.replace("", None), like="site")
    return _with_next_day(records)


def _is_day_of(records: Records, name: str, cell: Cell) -> bool:
    """Whether a column has times of the cell's day, or of a night's sequence that began on it."""
    if not (name.endswith("_at") and re.fullmatch(f"{DAY}( 00:00:00)?", cell.text)):
        return False
    times = (re.match(r"(\d\d?)\s*[:：时]", text) for text in records.distinct(name))
    hours = {int(each[1]) for each in times if each}
    if hours and max(hours) - min(hours) >= LONGEST_DAY:
        return name == "analyzed_at" and bool(past_midnight(_on_day(records, name, cell)))
    return bool(hours)


def _on_day(records: Records, name: str, cell: Cell) -> pl.Series:
    day = pl.repeat(cell.text, records.frame.height, eager=True)
    return _joined(name, [day, records.frame[name]])


def _with_next_day(records: Records) -> Records:
    """Moves runs after midnight to the next day, unless a declared column gives whole times."""
    name, plan = "analyzed_at", records.plan
    is_joined = name in plan.cells or len(plan.columns.get(name, ())) > 1
    if not records.has(name) or (plan.is_declared and not is_joined):
        return records
    moved = past_midnight(records.frame[name])
    return records.setting(name, pl.col(name).replace(moved)) if moved else records


def loose_facts(sheet: Sheet, plans: list[Plan]) -> Iterator[Records]:
    """The dates of an information page, and the fields of a sample's form that has no table."""
    given = {name for plan in plans for name in plan.fields}
    if given & {*FIGURES, "run"} and not all("kind" in plan.fields for plan in plans):
        return
    is_of_qc = bool(given & {*FIGURES, "run", "mz", "rsd", "r", "r2", "mean_rrf"})
    in_tables = rows_in(plans)
    fields = fields_in(sheet, (row for row in sheet.rows[:200] if row.number not in in_tables))
    plan = Plan(Table(sheet, sheet.rows[:1], sheet.rows[0].number, sheet.rows[-1].number))
    runs = [each for each in fields if each.name == "run"]
    if len(runs) == 1 and not is_of_qc and look(runs[0].value.text) == Look.ID:
        yield _sample_form(plan, fields)
        return
    for name in _OF_SAMPLING if is_of_qc else ("analyzed_at", *_OF_SAMPLING):
        own = [each for each in fields if each.name == name and each.kind is None]
        own = [each for each in own if "vocs" in parse(each.label.text).tags] or own
        if len({each.value.text for each in own}) == 1:
            yield from (one_record(plan, {name: each.value}) for each in own)


def _sample_form(plan: Plan, fields: list[Field]) -> Records:
    own = [each for each in reversed(fields) if each.name not in ("compound", "mdl", "method")]
    records = one_record(plan, {each.name: each.value for each in own})
    for each in own:
        unit = parse(each.label.text).unit if each.name in quantities() else None
        records = records.in_unit(each.name, unit)
    return records.assuming(*{each.name for each in own} - {"run"})
