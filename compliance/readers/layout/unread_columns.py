"""The columns that no field took: each is ignored for a named reason, or asked about."""

from dataclasses import dataclass, field

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.grid import address, excerpt, letters
from compliance.readers.layout.cells import Look, is_non_detect
from compliance.readers.layout.headers import View
from compliance.readers.layout.labels import parse
from compliance.readers.layout.plan import Aside
from compliance.readers.layout.rows import REASONS, region_of
from compliance.readers.layout.scoring import FOUND, UNREAD, Candidate, is_implausible
from compliance.readers.ledger import Question
from compliance.readers.vocabulary import FIGURES, IGNORE, field_name, listed


@dataclass
class Accountant:
    view: View
    is_declared: bool
    is_deliverable: bool
    asides: list[Aside] = field(default_factory=list)
    problems: list[Remark] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    """The labels of the columns that are not asked about."""

    def account_for(self, each: Candidate, others: list[Candidate]) -> None:
        column = each.column
        if each.ordinal:  # Headers such as 1 and 2 only count the halves of a pair.
            for cell in column.path:
                self.view.table.sheet.ledger.mark_cell("label", cell.row, cell.column)
        if each.field not in (None, *UNREAD):
            return
        reason = self._reason(each, others)
        region = region_of(self.view, column.at)
        self.asides.append(Aside(region, reason or self.question_about(each)))
        if reason and (column.values or column.path):
            self.ignored.append(self._label(each))

    def _label(self, each: Candidate) -> str:
        column = each.column
        place = column.at if self.view.is_turned else letters(column.at)
        return excerpt(column.label.text, 40) if column.label else f"({place})"

    def _reason(self, each: Candidate, others: list[Candidate]) -> str | None:
        """Why the column may be ignored. None if it must be asked about."""
        has_non_detects = self.view.key is not None and any(map(is_non_detect, each.column.values))
        is_guess = not each.said and (each.label.doubt or not each.cell)
        if each.field == IGNORE and has_non_detects and is_guess:
            return None
        if each.field or not each.column.share(Look.FIGURE, Look.RANGE, Look.DATE):
            if each.said == IGNORE and not self.is_deliverable:
                return "map"
            return REASONS[each.field] if each.field else "text"
        if _is_another_form(each, others):
            return "repeated"
        is_judged = each.label.tags & {*listed("judged")} or each.likeliest in FIGURES
        return "spare" if self.is_declared and not (is_judged or each.rival or each.kind) else None

    def question_about(self, each: Candidate) -> Question:
        label, region = self._label(each), region_of(self.view, each.column.at)
        grid, cell = self.view.table.sheet.grid, each.cell or each.column.label
        where = address(cell.row, cell.column or 1) if cell else address(region.first, region.left)
        likely = [m.field for m in each.meanings if m.field not in UNREAD][:3]
        likely = list(dict.fromkeys(filter(None, [each.rival, *likely]))) or ["result"]
        choices = (*map(field_name, likely), Message("readers.not_used"))
        taken = each.rival or (None if each.likeliest == IGNORE else each.likeliest)
        if not taken:
            return Question(grid.remark("unknown_column", where, label=label), choices)
        key = "implausible" if is_implausible(each.column, taken) else "two_columns"
        remark = grid.remark(key, where, label=label, field=field_name(taken))
        is_doubled = each.label.documented == taken
        if is_doubled and self.is_declared and (each.rival is None or self._is_repeat(each)):
            self.problems.append(remark)
        return Question(remark, choices, is_fault=is_doubled)

    def _is_repeat(self, each: Candidate) -> bool:
        """Whether an earlier column has the same documented name."""
        earlier = (c for c in self.view.columns.values() if c.path and c.at < each.column.at)
        return any(parse(c.path[-1].text).documented == each.label.documented for c in earlier)


def _is_another_form(each: Candidate, others: list[Candidate]) -> bool:
    """Whether a column repeats another, as ppbv does beside µg/m³, or as a second abundance."""
    name = each.likeliest
    if name not in (*FOUND, "abundance", "mdl", "loq", "nominal") or each.rival:
        return False
    kin = (*FOUND, "amount") if name in FOUND else (name,)
    run = each.name and each.name.text
    taken = [o for o in others if o.field in kin and (o.name and o.name.text) == run]
    return any(name == "abundance" or (each.unit and o.unit != each.unit) for o in taken)
