"""The plan for one table that nobody has described, or the reason why there is none."""

import re
from collections import Counter
from dataclasses import dataclass, field

from compliance.chemistry.units import is_unit, medium_of
from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.grid import Row, address, excerpt, letters
from compliance.readers.layout import columns as sorting
from compliance.readers.layout import rows as triage
from compliance.readers.layout.cells import (
    DAY,
    TIME_OF_DAY,
    Cell,
    Look,
    is_non_detect,
    is_reporting_unit,
    look,
    without_unit,
)
from compliance.readers.layout.columns import SPIKES, Subject
from compliance.readers.layout.context import OF_A_WHOLE_SHEET, Context, context_of
from compliance.readers.layout.deliverables import Deliverable, deliverable_of
from compliance.readers.layout.facets import is_in_family, is_only_a_kind, kind_in, parse
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.paths import OF_A_RUN, View, forms_in, sample_values, view_of
from compliance.readers.layout.plan import Aside, Group, Plan, ReadLabel
from compliance.readers.layout.scoring import (
    DOCUMENTED,
    FOUND,
    Candidate,
    choose,
    is_implausible,
    score_meanings,
)
from compliance.readers.ledger import Question, Region
from compliance.readers.maps.model import Table as MapTable
from compliance.readers.vocabulary import (
    CURVE_FIGURES,
    FIGURES,
    IGNORE,
    SETTINGS,
    definitions,
    field_name,
    field_names,
    listed,
    quantities,
    table_named,
)

_UNNAMED_SHEET = re.compile(r"(?i)(?:sheet|工作表|page|table|表)\s*\d*\+*|")
_OF_ALL_SUBJECTS = ("batch", "analyzed_at", "instrument", "method", "served", "compound", "mdl")
_REPEATS = (None, "duplicate", "spike", "matrix_spike", "matrix_spike_duplicate")
_JOINED = ("quantity", "flag")


@dataclass
class Recognised:
    table: Table
    context: Context
    view: View
    plan: Plan | None = None
    asides: list[Aside] = field(default_factory=list)
    labels: list[ReadLabel] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    problems: list[Remark] = field(default_factory=list)
    """What stops the check, in one of our own tables."""
    why_not: Remark | None = None
    is_form: bool = False
    """It gave no plan and lists no analytes, so its rows may be labels with their values."""
    is_unrelated: bool = False
    """It is about reagents, or has only counts and pass rates."""


def recognise(table: Table, previous: Recognised | None, medium: str | None) -> Recognised:
    """`previous` is the table above, and `medium` that of the standard's samples, if known."""
    forms = forms_in(table)
    context = context_of(table, forms, previous and previous.context)
    view = view_of(table, forms, context.kind)
    out = Recognised(table, context, view)
    if context.holds == IGNORE:
        return out
    if previous and previous.plan:
        triage.inherit_names(view, previous.view)
    _Reader(out, medium).read()
    return out


class _Reader:
    def __init__(self, out: Recognised, medium: str | None) -> None:
        self.out, self.view, self.context, self.medium = out, out.view, out.context, medium
        self.sheet, self.grid = out.table.sheet, out.table.sheet.grid
        self.plan = Plan(out.table, titles=[title.text for title in out.context.titles])
        self.deliverable: Deliverable | None = None
        self.records: list[Row] = []
        self.kind = out.context.kind
        self.ignored: list[str] = []

    def read(self) -> None:
        view, plan = self.view, self.plan
        plan.is_declared = self._is_our_own()
        self.records = triage.records_of(view, plan, self.kind, self.out.asides)
        sample_values(view, self.records)
        candidates = self._candidates()
        shared, subjects = sorting.subjects_of(
            candidates, self.kind, bool(self.context.get("run")) and self.kind != "calibration"
        )
        if self._is_flat(subjects):
            self.kind = (subjects[0].kind if subjects else None) or self.kind
            shared = sorted(
                [*shared, *(e for s in subjects for e in s.members)], key=lambda e: e.column.at
            )
            flat, subjects = Subject(self.kind, shared), []
        rows = [row.cells for row in self.records[:30]]
        for members in (shared, *(subject.members for subject in subjects)):
            choose(members, rows)
            self._refine(members, shared)
        plan.columns = self._columns(shared, plan.units)
        if subjects:
            self._add_groups(subjects)
        else:
            self._describe_flat(flat)
        self._finish(candidates)
        if plan.groups and not self.records:  # All its rows describe the runs.
            plan.columns, plan.groups = (
                {},
                [Group(group.cells, assumed=group.assumed) for group in plan.groups],
            )

    def _is_our_own(self) -> bool:
        """One of vocqc's tables under its documented names, or a data frame."""
        if self.grid.is_frame:
            return True
        if self.view.is_turned:
            return False
        names = {
            parse(c.text).documented for column in self.view.columns.values() for c in column.path
        }
        named = next(filter(None, map(table_named, self.grid.names)), None)
        if self.view.key is None or names >= {"mz", "abundance"}:
            return (
                "run" in names
                or names >= {"mz", "abundance"}
                or (named == "compounds" and "compound" in names)
            )
        return bool(names & {"compound", "cas"}) and (
            "run" in names or named in ("compounds", "curves")
        )

    def _candidates(self) -> list[Candidate]:
        view, context = self.view, self.context
        found = [sorting.candidate_for(view, column, context) for column in view.columns.values()]
        found = [each for each in found if each.column.path or each.column.values or each.name]
        # A label that is merged over an empty column does not make it a second one.
        filled = {each.column.heading for each in found if each.column.values}
        found = [each for each in found if each.column.values or each.column.heading not in filled]
        self.deliverable = deliverable_of(view)
        for each in found:
            if self.deliverable and not each.said and each.column.path:
                each.said = self.deliverable.fields.get(each.column.at)
            if each.column.at == view.key:
                is_ion = (
                    not each.column.share(Look.ANALYTE)
                    and each.column.at not in view.table.listing
                    and bool(each.column.values)
                )
                is_cas = all(re.fullmatch(r"[\d-]+", text) for text in each.column.values)
                each.said = "mz" if is_ion else "cas" if is_cas else "compound"
                context.is_of_surrogates |= each.is_of_surrogates
                self.kind = "tune" if is_ion else self.kind
            elif each.column.at in view.stubs:
                each.said = "quantity"
            if each.said in ("compound", "cas", "quantity", "mz") or self.deliverable:
                each.name = each.kind = each.level = each.ordinal = None
        sorting.settle_levels(found, self.kind)
        sorting.settle_halves(found)
        self._score(found)
        if (
            self.kind is None
            and not (context.get("run") and self.view.key)
            and (kind := _kind_by_fields(found))
        ):
            self.kind = kind
            self._score(found)
        sorting.settle_mixed_kinds(found)
        has_runs = any(
            e.best and e.best.field == "run" and e.best.score > 0.9 and not e.kind for e in found
        )
        sorting.name_runs_across(view, found, has_runs)
        context.kind = self.kind
        sorting.give_quantities(view, found, context)
        return found

    def _score(self, candidates: list[Candidate]) -> None:
        tags = {tag for each in candidates for tag in each.label.tags}
        is_qc = tags & {"recovery", "deviation", "qc", "known", "added"} or any(self.context.kinds)
        is_qc = is_qc or any(each.kind for each in candidates)
        for each in candidates:
            own = "surrogate" if each.is_of_surrogates else each.kind or self.kind
            own = own or ("surrogate" if self.context.is_of_surrogates else "qc" if is_qc else None)
            is_limit = (
                "limit" in each.label.tags
                and not each.column.share(Look.RANGE)
                and own in ("qc", "surrogate")
            )
            is_plain = is_limit and "recovery" not in tags and "deviation" not in tags
            score_meanings(each, None if is_plain else own, self.plan.is_declared)

    def _is_flat(self, subjects: list[Subject]) -> bool:
        if len(subjects) != 1:
            return not subjects
        return not (
            subjects[0].first("name")
            or subjects[0].first("level")
            and subjects[0].kind == "calibration"
        )

    def _refine(self, members: list[Candidate], shared: list[Candidate]) -> None:
        """What a field means beside the others, where its own label left that open."""
        by_field = {each.field: each for each in reversed([*members, *shared]) if each.field}
        has = by_field.keys().isdisjoint
        for each in members:
            is_exact = each.score >= DOCUMENTED
            if each.field and not is_exact and is_implausible(each.column, each.field):
                each.field, each.rival = None, each.field
            elif each.field and (name := self._meant(each, by_field, is_exact)):
                each.field = name
        found = [each for each in members if each.field in FOUND]
        if (
            len(found) == 1
            and found[0].score < DOCUMENTED
            and has({"quantity", "amount", "abundance"})
        ):
            found[0].field = self._lone_amount(found[0], by_field)

    def _meant(self, each: Candidate, others: dict[str, Candidate], is_exact: bool) -> str | None:
        name, kind = each.field, each.kind or self.kind
        has_compounds = bool(others.keys() & {"compound", "cas"} or self.context.get("compound"))
        has_runs = bool(
            each.name or each.level or each.ordinal or others.keys() & {"run", "level", "nominal"}
        )
        if name == "rrf" and (not has_runs or "mean" in each.label.tags):
            return "mean_rrf"
        if name == "weight" and "run" in others and not has_compounds:
            return "mass"
        if not has_compounds and "mz" not in others and "run" in others:
            is_level = name in (*FOUND, "nominal") and "type" in others and "level" not in others
            return "level" if is_level else "level_unit" if name == "unit" else None
        if is_exact:
            return None
        if name in ("name", "data_file") and "run" not in others and not each.name:
            return "run" if name == "name" or "name" not in others else None
        if name in ("istd_level", "surrogate_level") and has_compounds:
            is_own = self.context.is_of_surrogates or len({*each.column.values}) > 1
            if name == "surrogate_level" and is_own and "nominal" not in others:
                return "nominal"
            is_stock = re.search(
                listed("stock_units"), " ".join([each.unit or "", *each.column.values])
            )
            return IGNORE if is_own or is_stock else None
        if (
            name == "original"
            and kind in (None, "ccv", "qc")
            and not others.keys() & {*FOUND, "qc_type", "nominal"}
            and not each.name
        ):
            return "result"
        if (
            name == "deviation"
            and "recovery" in others
            and str(kind).startswith(SPIKES[1:])
            and "qc_type" not in others
        ):
            return IGNORE  # It is between the spike and its duplicate.
        if (
            name in ("rsd", "levels", "range")
            and kind not in (None, "calibration")
            and "mean_rrf" not in others
            and each.kind != "calibration"
        ):
            return "summary"
        if (
            name == "control"
            and each.label.tags >= {"recovery", "range"}
            and not each.label.tags & {"control", "standard", "qc"}
            and not others.keys() & {*FIGURES}
        ):
            return "recovery_range" if self.context.is_of_surrogates else None
        if name == "recovery_range" and "recovery" in others:
            return "control"
        if name == "outcome" and (
            others.keys() & {*FOUND} or not any(re.search(r"\d", t) for t in each.column.values)
        ):
            return (
                "verdict"
                if each.column.share(Look.IN_WORDS)
                else "percent"
                if "recovery" not in others
                else None
            )
        return IGNORE if name == "mz" and "abundance" not in others and has_compounds else None

    def _lone_amount(self, each: Candidate, others: dict[str, Candidate]) -> str:
        """测定值 and 检测结果 are used both for what the instrument found and for what is reported."""
        tags = each.label.tags | each.over
        unit = each.unit or (self.context.unit and self.context.unit.text) or ""
        medium = medium_of(unit) if is_unit(unit) else None
        is_mixed = any(look(t) == Look.TEXT or t.endswith("%") for t in each.column.values)
        if is_mixed and "qc_type" in others and not others.keys() & {"recovery", "deviation"}:
            return "outcome"
        if "area" in others:
            is_reported = tags & {"result", "reported", "sample"} or is_reporting_unit(unit)
            return str(each.field) if is_reported else "measured"
        if each.field == "result":
            return "amount"
        is_final = is_reporting_unit(unit) or (
            medium and medium == self.medium and "dilution" not in others
        )
        is_by_row = not unit and others.keys() & {"unit", "result_unit"}
        return (
            "amount"
            if (is_final or is_by_row) and not tags & {"reading", "instrument"}
            else "measured"
        )

    def _columns(self, members: list[Candidate], units: dict[str, str]) -> dict[str, list[int]]:
        """By field. Where two columns have one, the likelier is taken, or they are joined."""
        by_field: dict[str, list[Candidate]] = {}
        for each in members:
            if each.field and each.field not in (IGNORE, "summary"):
                by_field.setdefault(each.field, []).append(each)
        _place_units(by_field)
        _pair_ions(by_field, members)
        found = {}
        for name, own in by_field.items():
            kept = _kept(name, own, self.view.key)
            for each in own:
                each.field = name if each in kept else IGNORE
            found[name] = [each.column.at for each in kept]
            if name in quantities() and kept[0].unit:
                units[name] = kept[0].unit
        return found

    def _around(self, kind: str | None, is_own: bool) -> dict[str, Cell]:
        """What the text around the table says of a subject. A run's own fields are for its own."""
        names = {each.name for each in self.context.fields} - {"type", "qc_type"}
        wanted = names if is_own else names & {*OF_A_WHOLE_SHEET, *_OF_ALL_SUBJECTS}
        found = {}
        for name in sorted(wanted - {"compound"} if kind == "tune" else wanted):
            each = self.context.get(name, kind)
            is_of_samples = name in ("collected_at", "storage_temperature") and not is_in_family(
                kind, "samples repeats field_blank trip_blank"
            )
            is_of_another = (
                kind == "calibration"
                and name == "analyzed_at"
                and self.kind != kind
                and each
                and not each.kind
            )
            if each and not (
                is_of_another or is_of_samples or (kind == "blank_spike" and name == "collected_at")
            ):
                found[name] = each.value
                if name in quantities() and (unit := parse(each.label.text).unit):
                    self.plan.units.setdefault(name, unit)
                self.out.labels.append(
                    ReadLabel(each.label.row, each.label.column or 1, each.label.text, name, "cell")
                )
        return found

    def _describe_flat(self, subject: Subject) -> None:
        plan = self.plan
        is_own = "run" not in plan.columns
        plan.cells = self._around(self.kind, is_own) | subject.facts
        plan.assumed = plan.cells.keys() - {"run", "compound", *plan.columns}
        if level := subject.first("level"):
            plan.cells.setdefault("level", level)
        if plan.columns.keys() & {*FIGURES, "abundance"} or self.context.holds:
            plan.cells |= self._kind_cells(subject)
        if "rsd" in plan.columns and not plan.columns.keys() & {"fit", "r", "r2", "rse"}:
            plan.cells["fit"] = self._anchor.saying("average")
            plan.assumed.add("fit")

    @property
    def _anchor(self) -> Cell:
        row = (self.out.table.head or self.out.table.body)[-1]
        return Cell("", row.number, min(row.cells))

    def _kind_cells(self, subject: Subject) -> dict[str, Cell]:
        """The subject's kind of QC, and what to call its run if it has no id."""
        kind, heading = subject.kind, subject.first("heading")
        if kind is None:
            is_summary = self.context.is_of_surrogates and not self.plan.fields & {"run", "site"}
            named = next((t for t in self.context.titles if kind_in(t.text)), None)
            sheet = self._anchor.saying(next(filter(None, self.grid.names), "surrogate"))
            return (
                {"kind": self._anchor.saying("surrogate"), "title": named or sheet}
                if is_summary and not subject.first("name")
                else {}
            )
        title = self.context.title if kind == self.context.kind else None
        if heading and is_only_a_kind(heading.text):
            title = heading.saying(without_unit(heading.text)[0])
        elif heading and not title:
            title = heading.saying(_name_of(kind))
        if kind == "tune" and not (
            title
            and title in self.context.titles
            or self.plan.fields & {*OF_A_RUN}
            or subject.facts
        ):
            return {}  # A pasted spectrum, which the tables step names after its sheet.
        place = title or heading or self._anchor
        return {"kind": place.saying(kind), "title": title or place.saying(_name_of(kind))}

    def _add_groups(self, subjects: list[Subject]) -> None:
        plan = self.plan
        has_names = any(subject.first("name") for subject in subjects)
        is_mixed = len({subject.kind for subject in subjects}) > 1
        # A blank beside a sample's figures does not have that sample's id or mass.
        own_columns = {
            n: plan.columns.pop(n)[0]
            for n in list(plan.columns)
            if is_mixed
            and n in OF_A_RUN
            and n not in (*_OF_ALL_SUBJECTS, "qc_type", "type")
            and "qc_type" not in plan.columns
        }
        around: dict[tuple[str | None, bool], dict[str, Cell]] = {}
        for subject in subjects:
            is_own = not (has_names or subject.is_curve) and (
                not is_mixed or subject.kind in (*_REPEATS, self.kind)
            )
            kind = "calibration" if subject.is_curve else subject.kind
            if (kind, is_own) not in around:
                said = self._around(kind, is_own)
                around[kind, is_own] = {
                    n: c for n, c in said.items() if n not in (*plan.columns, *own_columns)
                }
            group = Group(_with_days(subject.facts, around[kind, is_own]))
            group.assumed = frozenset(
                around[kind, is_own].keys() - subject.facts.keys() - {"run", "compound"}
            )
            group.columns = {
                n: at[0] for n, at in self._columns(subject.members, group.units).items()
            }
            if is_own or subject.kind in _REPEATS:
                group.columns = own_columns | group.columns
            self._describe(group, subject, subjects)
            if group.columns:
                plan.groups.append(group)
        for name, (_, label) in ((n, (r, c)) for r, (n, c) in self.view.described.items() if n):
            if name in quantities() and (unit := parse(label.text).unit):
                plan.units.setdefault(name, unit)

    def _describe(self, group: Group, subject: Subject, subjects: list[Subject]) -> None:
        if subject.is_curve:
            group.cells = {
                n: c
                for n, c in group.cells.items()
                if n in ("compound", "control", "verdict", "curve")
            }
            if "rsd" in group.columns and not {*group.columns, *self.plan.columns} & {
                "fit",
                "r",
                "r2",
                "rse",
            }:
                group.cells["fit"], group.assumed = (
                    self._anchor.saying("average"),
                    frozenset(["fit"]),
                )
            return
        group.cells |= self._kind_cells(subject)
        if name := subject.first("name"):
            group.cells["run"] = name
        counted = next((each for each in subject.members if each.ordinal), None)
        if level := subject.first("level"):
            group.cells["level"] = level
            units = (parse(c.text).unit for each in subject.members for c in each.column.path)
            if re.search(r"\d$", level.text) and (
                unit := next((u for u in units if u and "/" in u), None)
            ):
                group.units["level"] = unit
        elif counted and not name and subject.kind == "calibration":
            group.cells["point"] = counted.column.path[-1].saying(f"#{counted.ordinal}")
        elif counted and not name and subject.kind is None:
            site = self.context.get("run") or self.context.get("site")
            label = counted.column.path[-1]
            group.cells["run"] = label.saying(
                f"{site.value.text} {label.text}" if site else label.text
            )
        if subject.kind == "calibration":
            group.units = {
                n: u for n, u in group.units.items() if n not in ("area", "rrf", "istd_area")
            }
        if subject.kind == "duplicate" and name:
            group.assumed |= {"result", "measured"}
        if str(subject.kind).endswith("spike_duplicate"):  # It shares its spike's amounts.
            spike = self.plan.groups[-1] if self.plan.groups else Group()
            if "nominal" in spike.columns and "nominal" not in group.columns:
                group.columns["nominal"] = spike.columns["nominal"]
                group.units |= {"nominal": unit} if (unit := spike.units.get("nominal")) else {}

    def _finish(self, candidates: list[Candidate]) -> None:
        plan, out, context = self.plan, self.out, self.context
        self._name_lone_run()
        if (
            not plan.fields & {*FIGURES, *CURVE_FIGURES, *SETTINGS, "abundance"}
            and "run" in plan.columns
            and not plan.is_declared
        ):
            plan.columns.pop("compound", None)  # A register's 检测项目 lists no results.
        out.labels += triage.labels_of(self.view, candidates)
        figures = [each for each in candidates if each.column.share(Look.FIGURE) > 0.5]
        tags = {
            tag for text in (*plan.titles[:2], *self.grid.names[:1]) for tag in parse(text).tags
        }
        is_of_reagents = "reagent" in tags and not (
            self.kind or plan.fields & {"recovery", "area", "result"}
        )
        is_of_counts = figures and all(
            e.field in (IGNORE, "summary") and not (e.label.doubt and self.view.key)
            for e in figures
        )
        self.has_strange_figures = any(each.field is None for each in figures)
        if lacking := self._lacking():
            seen = excerpt(", ".join(c.text for e in candidates for c in e.column.path[-1:]), 200)
            key = "missing_columns" if lacking != ["result"] else "no_known_values"
            cell = out.table.corner
            out.why_not = self.grid.remark(key, cell, names=field_names(lacking), seen=seen)
        out.is_unrelated = bool(is_of_reagents or (lacking and is_of_counts))
        if lacking or is_of_reagents:
            return
        for each in candidates:
            self._account_for(each, candidates)
        for number, (_, label) in self.view.described.items():  # 含水率 has a limit of its own.
            for name in plan.columns.keys() & {"mdl", "loq", "limit"}:
                cell = self.view.cell(Row(number, {}), plan.columns[name][0], "")
                self.sheet.ledger.mark_cell("unused", cell.row, cell.column)
        if self.ignored:
            names = ", ".join(dict.fromkeys(self.ignored))
            out.notes.append(
                self.grid.remark("columns_ignored", out.table.corner, names=excerpt(names, 400))
            )
        plan.unit = context.unit or self._corner_unit()
        around = (*self.out.table.above, *self.out.table.head, *self.out.table.below)
        plan.mentions_recovery = any(
            re.search("(?i)回收率|recovery", t) for r in around for t in r.cells.values()
        )
        if self.view.is_turned:
            plan.turned = [row.number for row in self.records]
        for at in self.view.stubs or filter(None, [self.view.key]):
            plan.spanned[at] = {
                row.number: row.cells[at] for row in self.records if at in row.cells
            }
        plan.fill = triage.filled_down(self.records, plan)
        plan.rules = self.deliverable.rules if self.deliverable else _detect_flags(candidates)
        plan.labels, out.plan = out.labels, plan

    def _corner_unit(self) -> Cell | None:
        path = self.view.columns[self.view.key].path if self.view.key is not None else []
        return next((c.saying(u) for c in path if (u := parse(c.text).unit) and u != "%"), None)

    def _name_lone_run(self) -> None:
        """A table with results and no id is that of the place it names, or of its sheet."""
        plan = self.plan
        if plan.fields & {"run", "title", "qc_type", "site"} or not plan.fields & {*FIGURES}:
            return
        name = next(iter(self.grid.names), "")
        compounds = Counter(row.cells.get(self.view.key or 0) for row in self.records)
        if "name" in plan.cells:
            plan.cells["run"] = plan.cells["name"]
        elif plan.fields & {"type", "level", "original", "parent"}:
            plan.cells["title"] = self._anchor.saying(name or _name_of("other"))
        elif self.grid.sheet and not (_UNNAMED_SHEET.fullmatch(name) or table_named(name)):
            is_named = look(name) == Look.ID or (
                len(self.grid.names) == 1 and not self.context.quantity
            )
            if is_named and len(compounds) * 2 > len(self.records):
                plan.cells["run"], plan.is_tentative = (
                    self._anchor.saying(name),
                    len(self.grid.names) == 1,
                )

    def _lacking(self) -> list[str]:
        """The fields without which this is none of the tables."""
        fields, named = (
            self.plan.fields,
            next(filter(None, map(table_named, self.grid.names)), None),
        )
        has_subject = bool(fields & {"compound", "cas"})
        has_run = bool(fields & {"run", "site", "title", "qc_type"})
        if "mz" in fields and (not has_subject or "abundance" in fields):
            return [name for name in ("abundance", *["run"] * has_subject) if name not in fields]
        if fields & {*FIGURES}:
            return [name for name, has in (("run", has_run), ("compound", has_subject)) if not has]
        if (
            has_subject
            and has_run
            and named == "results"
            and self.plan.is_declared
            and not self.has_strange_figures
        ):
            return []
        if has_subject and (
            fields & {*CURVE_FIGURES, *SETTINGS} or named in ("compounds", "curves")
        ):
            has_names = any(
                column.facts or column.share(Look.FIGURE) > 0.5
                for column in self.view.columns.values()
            )
            return [] if named or has_names or "run" not in fields else ["result"]
        described = {*self.plan.columns, *(n for g in self.plan.groups for n in g.cells)} & {
            *OF_A_RUN
        }
        if "run" in described and (len(described) > 1 or named == "runs"):
            return [] if not has_subject or named or described & {"type"} else ["result"]
        is_general = described & {"analyzed_at", "collected_at", "batch"} and fields & {
            "category",
            "compound",
            "served",
            "batch",
            "parent",
        }
        return (
            []
            if is_general and "run" not in fields
            else ["run"]
            if described and named == "runs"
            else ["result"]
        )

    def _account_for(self, each: Candidate, others: list[Candidate]) -> None:
        """Why a column that no field took is ignored, or else the question about it."""
        for cell in each.column.path if each.ordinal else ():  # 1 and 2 count the halves of a pair.
            self.sheet.ledger.mark_cell("label", cell.row, cell.column)
        if each.field not in (None, IGNORE, "summary"):
            return
        region, column = triage.region_of(self.view, each.column.at), each.column
        label = (
            excerpt(column.label.text, 40)
            if column.label
            else f"({column.at if self.view.is_turned else letters(column.at)})"
        )
        has_figures = column.share(Look.FIGURE, Look.RANGE, Look.DATE) > 0
        is_judged = not {*listed("judged")}.isdisjoint(each.label.tags) or each.rival or each.kind
        has_non_detects = self.view.key is not None and any(map(is_non_detect, column.values))
        if each.field == IGNORE and has_non_detects and not each.said and each.label.doubt:
            self.out.asides.append(Aside(region, self._question(each, label, region)))
            return
        if each.field or not has_figures:
            reason = (
                "map"
                if each.said == IGNORE and not self.deliverable
                else "summary"
                if each.field == "summary"
                else "unused"
                if each.field
                else "text"
            )
        elif _is_another_form(each, others):
            reason = "repeated"
        elif (
            self.plan.is_declared
            and not is_judged
            and not (each.best and each.best.field in FIGURES)
        ):
            reason = "spare"
        else:
            self.out.asides.append(Aside(region, self._question(each, label, region)))
            return
        self.out.asides.append(Aside(region, reason))
        self.ignored += [label] * bool(column.values or column.path)

    def _question(self, each: Candidate, label: str, region: Region) -> Question:
        cell = each.cell or each.column.label
        where = address(cell.row, cell.column or 1) if cell else address(region.first, region.left)
        likely = [m.field for m in each.meanings if m.field not in (IGNORE, "summary")][:3]
        likely = list(dict.fromkeys([*filter(None, [each.rival]), *likely])) or ["result"]
        choices = (*map(field_name, likely), Message("readers.not_used"))
        taken = each.rival or (each.best and each.best.field != IGNORE and each.best.field)
        if taken and is_implausible(each.column, taken):
            remark = self.grid.remark("implausible", where, label=label, field=field_name(taken))
        elif taken:
            remark = self.grid.remark("two_columns", where, label=label, field=field_name(taken))
        else:
            remark = self.grid.remark("unknown_column", where, label=label)
        is_doubled = bool(taken) and each.label.documented == taken
        if (
            is_doubled
            and self.plan.is_declared
            and (each.rival is None or each.column.at > min(self.doubled(each)))
        ):
            self.out.problems.append(remark)
        return Question(remark, choices, is_fault=is_doubled)

    def doubled(self, each: Candidate) -> list[int]:
        columns = self.view.columns.values()
        return [
            c.at
            for c in columns
            if c.path and parse(c.path[-1].text).documented == each.label.documented
        ]


def _with_days(facts: dict[str, Cell], around: dict[str, Cell]) -> dict[str, Cell]:
    """A column's own facts outrank the form's, but its time of day needs the form's date."""
    cells = around | facts
    for name in facts.keys() & {"collected_at", "analyzed_at"}:
        time = re.match(r"\d\d?[:：]\d\d", facts[name].text)
        if time and name in around and (day := re.match(DAY, around[name].text)):
            cells[name] = facts[name].saying(f"{day[0]} {time[0]}")
        elif time:
            del cells[name]
    return cells


def _detect_flags(candidates: list[Candidate]) -> MapTable | None:
    """Under 是否检出, a no makes the figure beside it a limit."""
    if any(each.field == "flag" and "found" in each.label.tags for each in candidates):
        return MapTable.model_construct(values={"flag": listed("detect_flags")})
    return None


def _name_of(kind: str) -> str:
    words = definitions()["words"]
    return str((words["type"] | words["vague_type"]).get(kind, ["加标"])[0])


def _kind_by_fields(candidates: list[Candidate]) -> str | None:
    fields = {each.best.field for each in candidates if each.best}
    tags = {tag for each in candidates for tag in each.label.tags}
    if any(each.kind or each.name for each in candidates) or fields & {"qc_type", "type"}:
        return None
    if "abundance" in tags and not fields & {"compound", "cas"}:
        return "tune"
    if fields & {"mean_rrf", "rrf", "r", "r2", "equation"} and "run" not in fields:
        return "calibration"
    is_pair = {each.ordinal for each in candidates} >= {1, 2} or "original" in fields
    return "duplicate" if is_pair and "deviation" in fields and "nominal" not in fields else None


def _place_units(by_field: dict[str, list[Candidate]]) -> None:
    """A bare 单位 is the result's if it follows the result, or if there is no other amount."""
    result = by_field.get("result", [])[:1]
    if not result or "result_unit" in by_field:
        return
    units = by_field.get("unit", [])
    is_alone = not by_field.keys() & {"measured", "nominal"}
    own = [
        each
        for each in units
        if is_alone
        or (
            each.column.at == result[0].column.at + 1 and (len(units) > 1 or "measured" in by_field)
        )
    ]
    if own and not (
        own[0].label.documented and "amount" in own[0].label.tags and own[0].score >= DOCUMENTED
    ):
        by_field["result_unit"] = [own[0]]
        units.remove(own[0])
        if not units:
            del by_field["unit"]


def _pair_ions(by_field: dict[str, list[Candidate]], members: list[Candidate]) -> None:
    """A peak's ions may stand beside it, as an m/z and an abundance for each."""
    own = {
        name: [e for e in members if e.best and e.best.field == name]
        for name in ("mz", "abundance")
    }
    if by_field.keys() & {"compound", "cas"} and len(own["mz"]) == len(own["abundance"]) > 1:
        for name, columns in own.items():
            by_field.pop(name, None)
            by_field[f"ion_{name}"] = columns


def _kept(name: str, own: list[Candidate], key: int | None) -> list[Candidate]:
    if name in _JOINED or name.startswith("ion_") or len(own) == 1:
        return own
    ranked = sorted(own, key=lambda each: (each.column.at != key, -each.score))
    if not name.endswith("_at"):
        return own[:1] if name == "limit" else ranked[:1]
    times = [e for e in ranked if any(re.match(TIME_OF_DAY, text) for text in e.column.values)]
    days = [each for each in ranked if each not in times]
    days.sort(
        key=lambda each: (
            not any(re.search(r"(?!00:00:00)\b\d\d?[:：时]\d", t) for t in each.column.values)
        )
    )
    return [*days[:1], *times[:1]]


def _is_another_form(each: Candidate, others: list[Candidate]) -> bool:
    """The same figures in another unit, as ppbv is beside µg/m³, or a second set of abundances."""
    name = each.best.field if each.best else None
    if name not in (*FOUND, "abundance", "mdl", "loq", "nominal") or each.rival:
        return False
    kin = (*FOUND, "amount") if name in FOUND else (name,)
    taken = [
        o
        for o in others
        if o.field in kin and (o.name and o.name.text) == (each.name and each.name.text)
    ]
    return any(name == "abundance" or (each.unit and o.unit != each.unit) for o in taken)
