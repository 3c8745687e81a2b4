"""Building a plan from columns that have their fields, and from the text around them."""

import re
from functools import cache

from compliance.readers.grid import Row
from compliance.readers.layout.cells import DAY, TIME_OF_DAY, Cell, Look, look, without_unit
from compliance.readers.layout.context import OF_A_WHOLE_SHEET, Context
from compliance.readers.layout.headers import OF_A_RUN, View
from compliance.readers.layout.labels import is_in_family, is_only_a_kind, kind_in, parse
from compliance.readers.layout.plan import Group, Plan, ReadLabel
from compliance.readers.layout.rows import filled_down
from compliance.readers.layout.scoring import DOCUMENTED, UNREAD, Candidate
from compliance.readers.layout.subjects import Subject
from compliance.readers.vocabulary import (
    CURVE_FIGURES,
    FIGURES,
    IGNORE,
    SETTINGS,
    definitions,
    quantities,
    table_named,
)

_UNNAMED_SHEET = re.compile(r"(?i)(?:sheet|工作表|page|table|表)\s*\d*\+*|")
_OF_ALL_SUBJECTS = ("batch", "analyzed_at", "instrument", "method", "served", "compound", "mdl")
_REPEATS = (None, "duplicate", "spike", "matrix_spike", "matrix_spike_duplicate")
_JOINED = ("quantity", "flag")


_OF_A_FIT = frozenset(("fit", "r", "r2", "rse"))


class Planner:
    def __init__(
        self, plan: Plan, view: View, context: Context, kind: str | None, records: list[Row]
    ) -> None:
        self.plan, self.view, self.context, self.records = plan, view, context, records
        self.kind, self.grid = kind, plan.table.sheet.grid

    def build(self, shared: list[Candidate], subjects: list[Subject]) -> None:
        plan = self.plan
        plan.columns = self._columns(shared, plan.units)
        if subjects:
            self._add_groups(subjects)
        else:
            self._describe_flat(Subject(self.kind, shared))
        self._name_lone_run()
        has_figures = plan.fields & {*FIGURES, *CURVE_FIGURES, *SETTINGS, "abundance"}
        if "run" in plan.columns and not (has_figures or plan.is_declared):
            plan.columns.pop("compound", None)  # In a sample list, 检测项目 has no results.

    def complete(self) -> None:
        """Adds what only a plan that will be used needs."""
        plan, view, table = self.plan, self.view, self.plan.table
        plan.unit = self.context.unit or self._corner_unit()
        around = (
            t for row in (*table.above, *table.head, *table.below) for t in row.cells.values()
        )
        plan.mentions_recovery = any(re.search("(?i)回收率|recovery", text) for text in around)
        if view.is_turned:
            plan.turned = [row.number for row in self.records]
        for at in view.stubs or filter(None, [view.key]):
            names = {row.number: row.cells[at] for row in self.records if at in row.cells}
            own = {} if view.is_turned else {row.number: row.cells.get(at) for row in table.body}
            plan.spanned[at] = {line: name for line, name in names.items() if own.get(line) != name}
        plan.fill = filled_down(self.records, plan)
        if plan.groups and not self.records:  # The table has no results, and only describes runs.
            plan.columns = {}
            plan.groups = [Group(group.cells, assumed=group.assumed) for group in plan.groups]

    def _corner_unit(self) -> Cell | None:
        path = self.view.columns[self.view.key].path if self.view.key is not None else []
        return next((c.saying(u) for c in path if (u := parse(c.text).unit) and u != "%"), None)

    def _columns(self, members: list[Candidate], units: dict[str, str]) -> dict[str, list[int]]:
        """The columns by field. Where two have one field, the likelier wins or they are joined."""
        by_field: dict[str, list[Candidate]] = {}
        for each in members:
            if each.field and each.field not in UNREAD:
                by_field.setdefault(each.field, []).append(each)
        _place_units(by_field)
        _pair_ions(by_field, members)
        found = {}
        for name, own in by_field.items():
            kept = _kept(name, own, self.view.key)
            for each in own:
                each.field = name if each in kept else IGNORE
                if name == "control" and each.column.values != kept[0].column.values:
                    each.field = None  # A second range may be the stricter, so it is asked about.
            found[name] = [each.column.at for each in kept]
            if name in quantities() and kept[0].unit:
                units[name] = kept[0].unit
        return found

    def _around(self, kind: str | None, is_own: bool) -> dict[str, Cell]:
        """The fields around the table for one subject. One run's fields count only if `is_own`."""
        names = {each.name for each in self.context.fields} - {"type", "qc_type"}
        wanted = names if is_own else names & {*OF_A_WHOLE_SHEET, *_OF_ALL_SUBJECTS}
        is_second = str(kind).endswith("spike_duplicate") and kind != self.kind
        if is_second and (run := self.context.get("run", kind)) and run.kind:
            wanted = wanted | {"run"}
        found = {}
        for name in sorted(wanted - {"compound"} if kind == "tune" else wanted):
            each = self.context.get(name, kind)
            if each is None or not self._applies(name, kind, bool(each.kind)):
                continue
            found[name], label = each.value, each.label
            if name == "analyzed_at" and is_second and not each.kind:
                # The form's time of day is the spike's, and its duplicate was run later.
                day = re.match(DAY, each.value.text)
                found[name] = each.value.saying(day[0]) if day else each.value
            self._take_unit(name, label)
            self.plan.labels.append(
                ReadLabel(label.row, label.column or 1, label.text, name, "cell")
            )
        return found

    def _applies(self, name: str, kind: str | None, names_its_kind: bool) -> bool:
        """Whether a form's field applies to this kind: a laboratory blank is not collected, say."""
        if name == "collected_at" and kind == "blank_spike":
            return False
        if name in ("collected_at", "storage_temperature"):
            return is_in_family(kind, "samples repeats field_blank trip_blank")
        if name == "analyzed_at" and kind == "calibration":
            return names_its_kind or self.kind == kind
        return True

    def _take_unit(self, name: str | None, label: Cell) -> None:
        if name and name in quantities() and (unit := parse(label.text).unit):
            self.plan.units.setdefault(name, unit)

    def _describe_flat(self, subject: Subject) -> None:
        plan = self.plan
        is_own = "run" not in plan.columns
        plan.cells = self._around(self.kind, is_own) | subject.facts
        plan.assumed = plan.cells.keys() - {"run", "compound", *plan.columns}
        if level := subject.first("level"):
            plan.cells.setdefault("level", level)
        if plan.columns.keys() & {*FIGURES, "abundance"} or self.context.holds:
            plan.cells |= self._kind_cells(subject)
        if "rsd" in plan.columns and not plan.columns.keys() & _OF_A_FIT:
            plan.cells["fit"] = self._anchor.saying("average")
            plan.assumed.add("fit")

    @property
    def _anchor(self) -> Cell:
        row = (self.plan.table.head or self.plan.table.body)[-1]
        return Cell("", row.number, min(row.cells))

    def _kind_cells(self, subject: Subject) -> dict[str, Cell]:
        """The subject's kind of QC, and what to call its run if it has no id."""
        kind, heading = subject.kind, subject.first("heading")
        if kind is None:
            return {} if subject.first("name") else self._surrogate_cells()
        title = self.context.title if kind == self.context.kind else None
        if heading and is_only_a_kind(heading.text):
            title = heading.saying(without_unit(heading.text)[0])
        elif heading and not title:
            title = heading.saying(_name_of(kind))
        is_titled = title and title in self.context.titles
        if kind == "tune" and not (is_titled or self.plan.fields & {*OF_A_RUN} or subject.facts):
            return {}  # The tables step names a pasted spectrum after its sheet.
        if kind == "tune" and self.plan.is_declared and "run" in self.plan.columns:
            return {}  # The tables step knows the runs of vocqc's own tune table.
        place = title or heading or self._anchor
        return {"kind": place.saying(kind), "title": title or place.saying(_name_of(kind))}

    def _surrogate_cells(self) -> dict[str, Cell]:
        """The kind and title for a table of surrogates that names no runs, which is a summary."""
        if not self.context.is_of_surrogates or self.plan.fields & {"run", "site"}:
            return {}
        sheet = self._anchor.saying(next(filter(None, self.grid.names), "surrogate"))
        title = next((each for each in self.context.titles if kind_in(each.text)), sheet)
        return {"kind": self._anchor.saying("surrogate"), "title": title}

    def _add_groups(self, subjects: list[Subject]) -> None:
        plan = self.plan
        has_names = any(subject.first("name") for subject in subjects)
        is_mixed = len({subject.kind for subject in subjects}) > 1
        own_columns = self._pop_sample_columns() if is_mixed else {}

        @cache
        def around(kind: str | None, is_own: bool) -> dict[str, Cell]:
            said = self._around(kind, is_own).items()
            return {name: cell for name, cell in said if name not in (*plan.columns, *own_columns)}

        for subject in subjects:
            is_main = not is_mixed or subject.kind in (*_REPEATS, self.context.kind)
            is_own = is_main and not (has_names or subject.is_curve)
            said = around("calibration" if subject.is_curve else subject.kind, is_own)
            group = Group(_with_days(subject.facts, said))
            group.assumed = frozenset(said.keys() - subject.facts.keys() - {"run", "compound"})
            columns = self._columns(subject.members, group.units)
            group.columns = {name: at[0] for name, at in columns.items()}
            if is_own or subject.kind in _REPEATS:
                group.columns = own_columns | group.columns
            if subject.is_curve:
                self._describe_curve(group)
            else:
                self._name_run(group, subject)
                self._describe_qc(group, subject)
            if group.columns:
                plan.groups.append(group)
        for name, label in self.view.described.values():
            self._take_unit(name, label)

    def _pop_sample_columns(self) -> dict[str, int]:
        """Takes a sample's id, mass and so on out of the shared columns, so no blank gets them."""
        columns = self.plan.columns
        if "qc_type" in columns:
            return {}
        own = {*OF_A_RUN} - {*_OF_ALL_SUBJECTS, "type"}
        return {name: columns.pop(name)[0] for name in list(columns) if name in own}

    def _describe_curve(self, group: Group) -> None:
        kept = ("compound", "control", "verdict", "curve")
        group.cells = {name: cell for name, cell in group.cells.items() if name in kept}
        if "rsd" in group.columns and not {*group.columns, *self.plan.columns} & _OF_A_FIT:
            group.cells["fit"] = self._anchor.saying("average")
            group.assumed = frozenset(["fit"])

    def _name_run(self, group: Group, subject: Subject) -> None:
        group.cells |= self._kind_cells(subject)
        if name := subject.first("name"):
            group.cells["run"] = name
        counted = next((each for each in subject.members if each.ordinal), None)
        if level := subject.first("level"):
            group.cells["level"] = level
            units = (parse(c.text).unit for each in subject.members for c in each.column.path)
            unit = next((each for each in units if each and "/" in each), None)
            if unit and re.search(r"\d$", level.text):
                group.units["level"] = unit
        elif counted and not name and subject.kind == "calibration":
            group.cells["point"] = counted.column.path[-1].saying(f"#{counted.ordinal}")
        elif counted and not name and subject.kind is None:
            site = self.context.get("run") or self.context.get("site")
            label = counted.column.path[-1]
            group.cells["run"] = label.saying(
                f"{site.value.text} {label.text}" if site else label.text
            )

    def _describe_qc(self, group: Group, subject: Subject) -> None:
        if subject.kind == "calibration":
            group.units = {
                n: u for n, u in group.units.items() if n not in ("area", "rrf", "istd_area")
            }
        if subject.kind == "duplicate" and subject.first("name"):
            group.assumed |= {"result", "measured"}
        # A duplicate shares its spike's added amount.
        if str(subject.kind).endswith("spike_duplicate"):
            spike = self.plan.groups[-1] if self.plan.groups else Group()
            if "nominal" in spike.columns and "nominal" not in group.columns:
                group.columns["nominal"] = spike.columns["nominal"]
                if unit := spike.units.get("nominal"):
                    group.units["nominal"] = unit
            if "control" in group.columns:  # A range after the duplicate holds for the spike too.
                spike.columns.setdefault("control", group.columns["control"])

    def _name_lone_run(self) -> None:
        """Names the run of a table that has results and no id, after a name field or its sheet."""
        plan = self.plan
        if plan.fields & {"run", "title", "qc_type", "site"} or not plan.fields & {*FIGURES}:
            return
        name = next(iter(self.grid.names), "")
        compounds = {row.cells.get(self.view.key or 0) for row in self.records}
        if "name" in plan.cells:
            plan.cells["run"] = plan.cells["name"]
        elif plan.fields & {"type", "level", "original", "parent"}:
            plan.cells["title"] = self._anchor.saying(name or _name_of("other"))
        elif self.grid.sheet and not (_UNNAMED_SHEET.fullmatch(name) or table_named(name)):
            has_one_name = len(self.grid.names) == 1
            is_named = look(name) == Look.ID or (has_one_name and not self.context.quantity)
            if is_named and len(compounds) * 2 > len(self.records):
                plan.cells["run"] = self._anchor.saying(name)
                plan.is_tentative = has_one_name


def _with_days(facts: dict[str, Cell], around: dict[str, Cell]) -> dict[str, Cell]:
    """A column's facts over the form's fields. A bare time of day takes the form's date."""
    cells = around | facts
    for name in facts.keys() & {"collected_at", "analyzed_at"}:
        time = re.match(r"\d\d?[:：]\d\d", facts[name].text)
        if time and name in around and (day := re.match(DAY, around[name].text)):
            cells[name] = facts[name].saying(f"{day[0]} {time[0]}")
        elif time:
            del cells[name]
    return cells


def _name_of(kind: str) -> str:
    words = definitions()["words"]
    return str((words["type"] | words["vague_type"]).get(kind, ["加标"])[0])


def _place_units(by_field: dict[str, list[Candidate]]) -> None:
    """Makes a bare 单位 the result's unit if it follows the result, or no other amount exists."""
    if "result" not in by_field or "result_unit" in by_field:
        return
    units = own = by_field.get("unit", [])
    if by_field.keys() & {"measured", "nominal"}:
        if len(units) < 2 and "measured" not in by_field:
            return
        own = [each for each in units if each.column.at == by_field["result"][0].column.at + 1]
    if not own:
        return
    unit = own[0]
    if unit.label.documented and "amount" in unit.label.tags and unit.score >= DOCUMENTED:
        return
    by_field["result_unit"] = [unit]
    units.remove(unit)
    if not units:
        del by_field["unit"]


def _pair_ions(by_field: dict[str, list[Candidate]], members: list[Candidate]) -> None:
    """Reads repeated columns of m/z and abundance beside a peak as that peak's ions."""
    own = {name: [e for e in members if e.likeliest == name] for name in ("mz", "abundance")}
    if by_field.keys() & {"compound", "cas"} and len(own["mz"]) == len(own["abundance"]) > 1:
        for name, columns in own.items():
            by_field.pop(name, None)
            by_field[f"ion_{name}"] = columns


def _kept(name: str, own: list[Candidate], key: int | None) -> list[Candidate]:
    if name in (*_JOINED, *FIGURES, "original") or name.startswith("ion_") or len(own) == 1:
        return own
    ranked = sorted(own, key=lambda each: (each.column.at != key, -each.score))
    if not name.endswith("_at"):
        return own[:1] if name == "limit" else ranked[:1]
    times = [e for e in ranked if any(re.match(TIME_OF_DAY, text) for text in e.column.values)]
    days = [each for each in ranked if each not in times]
    clock = re.compile(r"(?!00:00:00)\b\d\d?[:：时]\d")  # A date that has its time comes first.
    days.sort(key=lambda each: not any(map(clock.search, each.column.values)))
    return [*days[:1], *times[:1]]
