"""Recognising a table that no map describes. The result is a plan, or why there is none."""

import re
from dataclasses import dataclass, field

from compliance.common.errors import Remark
from compliance.readers.grid import Row, excerpt
from compliance.readers.layout.ambiguous_columns import Settler
from compliance.readers.layout.cells import Look
from compliance.readers.layout.columns import (
    candidate_for,
    give_quantities,
    name_runs_across,
    settle_found_ranges,
    settle_halves,
    settle_levels,
    settle_mixed_kinds,
    settle_spike_pairs,
    settle_spiked_samples,
)
from compliance.readers.layout.context import Context, context_of
from compliance.readers.layout.deliverables import deliverable_of
from compliance.readers.layout.geometry import Table, has_main_ions
from compliance.readers.layout.headers import (
    OF_A_RUN,
    View,
    forms_in,
    is_figures,
    sample_values,
    view_of,
)
from compliance.readers.layout.labels import is_only_a_kind, parse
from compliance.readers.layout.plan import Aside, Plan, ReadLabel
from compliance.readers.layout.planning import Planner
from compliance.readers.layout.rows import inherit_names, labels_of, records_of
from compliance.readers.layout.scoring import UNREAD, Candidate, choose, score_meanings, twins_in
from compliance.readers.layout.subjects import Subject, subjects_of
from compliance.readers.layout.unread_columns import Accountant
from compliance.readers.maps.model import Table as MapTable
from compliance.readers.vocabulary import (
    CURVE_FIGURES,
    FIGURES,
    IGNORE,
    SETTINGS,
    field_names,
    listed,
    table_named,
)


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
    """Errors that stop the check. Only vocqc's own tables have any."""
    why_not: Remark | None = None
    is_form: bool = False
    """True if the table gave no plan and lists no analytes, so it may be a form's fields."""
    is_unrelated: bool = False
    """True if the table is about reagents, or has only counts and pass rates."""


def recognise(table: Table, previous: Recognised | None, medium: str | None) -> Recognised:
    """`previous` is the table above, and `medium` that of the standard's samples, if known."""
    forms = forms_in(table)
    context = context_of(table, forms, previous.context if previous else None)
    view = view_of(table, forms, context.kind)
    out = Recognised(table, context, view)
    if context.holds == IGNORE:
        return out
    if previous and previous.plan:
        inherit_names(view, previous.view)
    _Reader(out).read(medium)
    return out


class _Reader:
    def __init__(self, out: Recognised) -> None:
        self.out, self.view, self.context = out, out.view, out.context
        self.grid = out.table.sheet.grid
        self.named = next(filter(None, map(table_named, self.grid.names)), None)
        """Which of vocqc's tables the sheet or the file is named after."""
        self.plan = Plan(out.table, titles=[title.text for title in out.context.titles])
        self.plan.is_declared, self.plan.labels = self._is_our_own(), out.labels
        self.records = records_of(self.view, self.plan, self.context.kind, out.asides)
        sample_values(self.view, self.records)
        self.deliverable = deliverable_of(self.view)
        self.kind = self.context.kind
        """The context's kind of QC, unless the table's only subject has its own."""

    def read(self, medium: str | None) -> None:
        candidates = self._candidates()
        shared, subjects = self._subjects(candidates)
        rows = [row.cells for row in self.records[:30]]
        twins = (
            {} if self.view.is_turned or self.plan.is_declared else twins_in(shared, self.records)
        )
        firsts = [each for each in shared if each not in twins]
        for subject in (Subject(self.kind, firsts), *subjects):
            choose(subject.members, rows)
            kind = subject.kind if str(subject.kind).endswith("spike_duplicate") else self.kind
            Settler(self.context, kind, medium).settle(subject.members, firsts)
        for twin, first in twins.items():
            twin.field = first.field
        planner = Planner(self.plan, self.view, self.context, self.kind, self.records)
        planner.build(shared, subjects)
        self.out.labels += labels_of(self.view, candidates)
        if self._accept(candidates):
            self._account_for(candidates)
            planner.complete()
            self.plan.rules = (
                self.deliverable.rules if self.deliverable else _detect_flags(candidates)
            )
            self.out.plan = self.plan

    def _is_our_own(self) -> bool:
        """Whether this is one of vocqc's tables under its documented names, or a data frame."""
        if self.grid.is_frame:
            return True
        if self.view.is_turned:
            return False
        columns = self.view.columns.values()
        names = {parse(cell.text).documented for column in columns for cell in column.path}
        if names >= {"mz", "abundance"}:
            return True
        if self.view.key is None:
            return "run" in names or (self.named == "compounds" and "compound" in names)
        has_compounds = bool(names & {"compound", "cas"})
        return has_compounds and ("run" in names or self.named in ("compounds", "curves"))

    def _candidates(self) -> list[Candidate]:
        view, context = self.view, self.context
        found = [candidate_for(view, column, context) for column in view.columns.values()]
        found = [each for each in found if each.column.path or each.column.values or each.name]
        # An empty column under a merged label is not a second column with that label.
        filled = {each.column.heading for each in found if each.column.values}
        found = [each for each in found if each.column.values or each.column.heading not in filled]
        for each in found:
            self._take_known_field(each)
        settle_levels(found, context.kind)
        settle_halves(found)
        settle_spike_pairs(found, context.kind)
        self._score(found)
        is_of_one_run = context.get("run") and view.key and not any(context.kinds)
        if context.kind is None and not is_of_one_run and (kind := _kind_by_fields(found)):
            context.kind = kind
            self._score(found)
        settle_mixed_kinds(found)
        settle_found_ranges(found)
        name_runs_across(view, found, context)
        give_quantities(view, found, context)
        settle_spiked_samples(found)
        return found

    def _take_known_field(self, each: Candidate) -> None:
        """Sets a column's field where the deliverable's format or the table's shape decides it."""
        column = each.column
        if self.deliverable and not each.said and column.path:
            each.said = self.deliverable.fields.get(column.at)
        if column.at == self.view.key:
            self.context.is_of_surrogates |= each.is_of_surrogates
            is_listing = column.at in self.view.table.listing and not has_main_ions(column.values)
            if column.values and not (is_listing or column.share(Look.ANALYTE)):
                each.said, self.context.kind = "mz", "tune"
            else:
                is_cas = all(re.fullmatch(r"[\d-]+", text) for text in column.values)
                each.said = "cas" if is_cas else "compound"
        elif column.at in self.view.stubs:
            each.said = "quantity"
        if each.said in ("compound", "cas", "quantity", "mz") or self.deliverable:
            each.name = each.kind = each.level = each.ordinal = None

    def _score(self, candidates: list[Candidate]) -> None:
        tags = {tag for each in candidates for tag in each.label.tags}
        has_kinds = any(self.context.kinds) or any(each.kind for each in candidates)
        is_qc = has_kinds or tags & {"recovery", "deviation", "qc", "known", "added"}
        fallback = "qc" if is_qc else None
        if self.context.is_of_surrogates:
            fallback = "surrogate"
        for each in candidates:
            kind = (
                "surrogate" if each.is_of_surrogates else each.kind or self.context.kind or fallback
            )
            is_limit = "limit" in each.label.tags and not each.column.share(Look.RANGE)
            if is_limit and kind in ("qc", "surrogate") and not tags & {"recovery", "deviation"}:
                kind = None  # With no QC figures, it is a limit for results.
            score_meanings(each, kind, self.plan.is_declared)

    def _subjects(self, candidates: list[Candidate]) -> tuple[list[Candidate], list[Subject]]:
        """The shared columns and the subjects. A lone unnamed subject's columns count as shared."""
        kind = self.kind = self.context.kind
        is_of_one_run = bool(self.context.get("run")) and kind != "calibration"
        shared, subjects = subjects_of(candidates, kind, is_of_one_run)
        if len(subjects) > 1:
            return shared, subjects
        for lone in subjects:
            if lone.first("name") or (lone.first("level") and lone.kind == "calibration"):
                return shared, subjects
            self.kind = lone.kind or kind
            shared += lone.members
        return sorted(shared, key=lambda each: each.column.at), []

    def _accept(self, candidates: list[Candidate]) -> bool:
        """Whether the plan is of use. If not, the reason is stored in `why_not`."""
        plan, out = self.plan, self.out
        figures = [each for each in candidates if each.column.share(Look.FIGURE) > 0.5]
        tags = {
            tag for text in (*plan.titles[:2], *self.grid.names[:1]) for tag in parse(text).tags
        }
        has_results = self.kind or plan.fields & {"recovery", "area", "result"}
        is_of_reagents = "reagent" in tags and not has_results
        is_of_counts = figures and all(self._is_a_count(each, figures) for each in figures)
        if lacking := self._lacking(any(each.field is None for each in figures)):
            seen = excerpt(", ".join(c.text for e in candidates for c in e.column.path[-1:]), 200)
            key = "missing_columns" if lacking != ["result"] else "no_known_values"
            out.why_not = self.grid.remark(
                key, out.table.corner, names=field_names(lacking), seen=seen
            )
            if doubled := [each for each in figures if each.rival and each.cell]:
                out.why_not = Accountant(self.view, False, False).question_about(doubled[-1]).remark
        out.is_unrelated = bool(is_of_reagents or (lacking and is_of_counts))
        return not (lacking or is_of_reagents)

    def _is_a_count(self, each: Candidate, figures: list[Candidate]) -> bool:
        """Whether a column only counts runs, as small numbers under 实验室空白 beside 样品数 do."""
        if each.field in UNREAD:
            return not (each.label.doubt and self.view.key)
        is_beside_counts = any("count" in other.label.tags for other in figures)
        is_small = all(text.isdecimal() and len(text) < 3 for text in each.column.values)
        return is_beside_counts and not self.view.key and (is_small or "ratio" in each.label.tags)

    def _lacking(self, has_strange_figures: bool) -> list[str]:
        """The fields that the plan lacks to make any of vocqc's tables."""
        fields, named = self.plan.fields, self.named
        has_compounds = bool(fields & {"compound", "cas"})
        has_run = bool(fields & {"run", "site", "title", "qc_type"})
        if "mz" in fields and (not has_compounds or "abundance" in fields):
            needed = ["abundance", "run"] if has_compounds else ["abundance"]
            return [name for name in needed if name not in fields]
        if fields & {*FIGURES}:
            return [
                name for name, has in (("run", has_run), ("compound", has_compounds)) if not has
            ]
        is_our_results = named == "results" and self.plan.is_declared
        if is_our_results and has_compounds and has_run and not has_strange_figures:
            return []
        has_settings = fields & {*CURVE_FIGURES, *SETTINGS} or named in ("compounds", "curves")
        if has_compounds and has_settings:
            has_values = any(
                c.facts or c.share(Look.FIGURE) > 0.5 for c in self.view.columns.values()
            )
            return [] if named or has_values or "run" not in fields else ["result"]
        return self._lacking_for_runs(has_compounds)

    def _lacking_for_runs(self, has_compounds: bool) -> list[str]:
        """The fields that a table with no figures lacks to describe runs or batches."""
        plan, named = self.plan, self.named
        grouped = (name for group in plan.groups for name in group.cells)
        described = {*plan.columns, *grouped} & {*OF_A_RUN}
        if "run" in described and (len(described) > 1 or named == "runs"):
            return [] if not has_compounds or named or "type" in described else ["result"]
        has_scope = plan.fields & {"category", "compound", "served", "batch", "parent"}
        says_when = described & {"analyzed_at", "collected_at", "batch"}
        if says_when and has_scope and "run" not in plan.fields:
            return []
        return ["run"] if described and named == "runs" else ["result"]

    def _account_for(self, candidates: list[Candidate]) -> None:
        out, columns = self.out, self.plan.columns
        accountant = Accountant(self.view, self.plan.is_declared, bool(self.deliverable))
        for each in candidates:
            accountant.account_for(each, candidates)
        out.asides += accountant.asides
        out.problems += accountant.problems
        for number in self.view.described:  # The limit in a row such as 含水率 is not used.
            for name in columns.keys() & {"mdl", "loq", "limit"}:
                cell = self.view.cell(Row(number, {}), columns[name][0], "")
                out.table.sheet.ledger.mark_cell("unused", cell.row, cell.column)
        if accountant.ignored:
            names = excerpt(", ".join(dict.fromkeys(accountant.ignored)), 400)
            out.notes.append(self.grid.remark("columns_ignored", out.table.corner, names=names))


def _detect_flags(candidates: list[Candidate]) -> MapTable | None:
    """Rules for a column such as 是否检出, where 否 makes the figure beside it a non-detect."""
    if any(each.field == "flag" and "found" in each.label.tags for each in candidates):
        return MapTable.model_construct(values={"flag": listed("detect_flags")})
    return None


def _kind_by_fields(candidates: list[Candidate]) -> str | None:
    fields = {each.best.field for each in candidates if each.best}
    tags = {tag for each in candidates for tag in each.label.tags}
    kinded = [each for each in candidates if each.kind]
    is_of_one_kind = len({each.kind for each in kinded}) == 1
    if is_of_one_kind and kinded[0] is candidates[0] and _is_only_a_title(kinded[0]):
        return kinded[0].kind
    is_of_a_curve = fields & {"mean_rrf", "rrf", "r", "r2", "equation"} and "run" not in fields
    is_checked = "nominal" in fields and fields & {"deviation", "recovery"} and "rrf" not in fields
    if is_of_a_curve and is_checked and all(each.kind == "calibration" for each in kinded):
        return "ccv"
    is_of_one_material = all(each.kind == "external_qc" for each in kinded)
    if "certified" in fields and is_of_one_material and not fields & {"qc_type", "type"}:
        return "external_qc"
    if any(each.kind or each.name for each in candidates) or fields & {"qc_type", "type"}:
        return None
    if "abundance" in tags and not fields & {"compound", "cas"}:
        return "tune"
    if is_of_a_curve:
        return "calibration"
    is_pair = {each.ordinal for each in candidates} >= {1, 2} or "original" in fields
    return "duplicate" if is_pair and "deviation" in fields and "nominal" not in fields else None


def _is_only_a_title(corner: Candidate) -> bool:
    """Whether the first column's label is only the table's title, as 标准系列 before 标1 is."""
    is_kind = corner.heading is not None and is_only_a_kind(corner.heading.text)
    return is_kind and corner.best is None and not is_figures(corner.column)
