"""A rule set as the engine uses it: complete, checked, and in the units of its measures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from compliance.chemistry.units import Conversion
from compliance.common.i18n import Message
from compliance.standards.limit_tables.model import LimitTable

Severity = Literal["error", "warning"]
Medium = Literal["soil", "water", "gas", "any"]
ANY: Medium = "any"
"""A rule set for any medium has no units or compounds, and takes each amount as it is written."""
Text = Mapping[str, str]
"""The same wording in each language."""
UNKNOWN = "unknown"
"""In place of a limit or a setting that the standard has and the rule set lacks."""


@dataclass(frozen=True)
class Term:
    """A constant, `factor` times a quantity of the row, or `factor` for each `per` of one."""

    factor: float
    reference: str | None = None
    per: float | None = None


@dataclass(frozen=True)
class Bound:
    """The largest of `terms`."""

    terms: tuple[Term, ...]
    inclusive: bool
    written: str


@dataclass(frozen=True)
class Limit:
    low: Bound | None = None
    high: Bound | None = None
    never: bool = False
    unit: str = ""
    """The unit that the limit is written in, and so that findings give."""
    shown: Conversion = Conversion(1.0)  # noqa: RUF009 (immutable)
    """From the measure's unit to `unit`."""
    unknown: bool = False

    def criteria(self) -> tuple[object, ...]:
        bounds = [bound and (bound.terms, bound.inclusive) for bound in (self.low, self.high)]
        return *bounds, self.never, self.unknown

    def __str__(self) -> str:
        low, high = self.low, self.high
        if low is None and high is None:
            return UNKNOWN if self.unknown else "never" if self.never else "any"
        if low and high and low.inclusive and high.inclusive:
            first = low.written.removesuffix(self.unit).rstrip()
            return high.written if low == high else f"{first}–{high.written}"
        sides = ((low, ">≥"), (high, "<≤"))
        return ", ".join(signs[bound.inclusive] + bound.written for bound, signs in sides if bound)


Selection = Mapping[str, tuple[str, ...] | Limit]
"""Rows whose keys have one of the given values, and whose quantities are within given limits."""


@dataclass(frozen=True)
class Case:
    name: str
    """Empty for the rule's own limit, which takes the rows that no named case takes."""
    where: Selection
    value: str
    limit: Limit
    clause: str | None
    severity: Severity
    document: str | None = None
    """The id of the standard, rule set or programme that set the limit."""
    may_fail: float = 0
    """The % of a curve's or a run's targets whose failure is only a warning."""
    alternative: bool = False
    """Whether it takes only the rows that it passes and that their usual case does not."""

    def demands(self) -> tuple[object, ...]:
        """What is asked of a row, whoever asks it and however the figures are written."""
        leniency = self.severity, self.may_fail, self.alternative
        return self.where, self.value, self.limit.criteria(), *leniency


@dataclass(frozen=True)
class Measure:
    """rules/common/README.md says what each key means."""

    name: str
    subject: str
    quantities: Mapping[str, str]
    """The unit of each."""
    names: Mapping[str, Text]
    phrases: Mapping[str, Text]
    formula: Text
    needs: Sequence[str]
    cell: str | Mapping[str, str]
    reading: Text | None = None
    per_sample: bool = False
    sample_formula: bool = False
    keys: Mapping[str, list[str]] = field(default_factory=dict)
    optional: Sequence[str] = ()
    least: Mapping[str, str] = field(default_factory=dict)
    part_of: Mapping[str, str] = field(default_factory=dict)
    about: str = "run"
    affects: str = "dependent"
    merge: bool = False
    deadline: bool = False
    needs_every_target: bool = False
    claims: str | None = None
    of_outcomes: bool = False
    note: str | None = None
    observed: Mapping[str, Any] | None = None
    summary: Mapping[str, Any] | None = None
    chart: str | None = None
    figure: str | None = None

    @property
    def first_quantity(self) -> str:
        return next(iter(self.quantities))


@dataclass(frozen=True)
class Rule:
    id: str
    measure: Measure
    where: Selection
    cases: tuple[Case, ...]
    clause: str | None
    severity: Severity
    core: bool
    effect: str
    excuses: tuple[str, ...]
    title: Text
    messages: Mapping[str, Text]
    actions: Mapping[str, Text]
    reading: Text | None
    case_names: Mapping[str, Text]
    yields_to: Sequence[str]
    chooses_fit: bool
    """Whether its limit decides which fit a laboratory that states none is taken to have used."""
    formula_unknown: bool
    """Whether it recomputes results, and a setting of their formula is unknown."""
    warn_if_absent: bool = False
    """Whether a batch that lacks its data gets a warning."""

    def judges(self, case: Case) -> bool:
        return not (self.formula_unknown or case.limit.unknown)

    @property
    def has_unknown_limit(self) -> bool:
        return not all(map(self.judges, self.cases))


@dataclass(frozen=True)
class Analyte:
    cas: str
    name: str
    role: str = "target"
    istd: tuple[str, ...] = ()
    """CAS numbers of the internal standard and its alternatives, or `("none",)`."""
    mdl: float | None = None
    loq: float | None = None
    limit: float | None = None
    min_rrf: float | None = None
    molar_mass: float | None = None
    fit: str | None = None
    weight: str | None = None
    quantifier: int | None = None
    qualifiers: tuple[int, ...] = ()
    """The m/z of the ions that identify it."""
    listed: bool = True
    """False for a compound that a laboratory only gave settings for."""


@dataclass(frozen=True)
class StandIn:
    """Quantifies unidentified peaks up to the retention time of `boundary`."""

    cas: str
    boundary: str | None
    inclusive: bool


@dataclass(frozen=True)
class Difference:
    key: str
    base: str | None
    value: str | None
    loosens: bool


@dataclass(frozen=True)
class Programme:
    """A document whose limits are laid over the standard's."""

    id: str
    title: Text
    notice: Text | None
    cited_as: str


@dataclass(frozen=True)
class Standard:
    id: str
    title: Text
    notice: Text | None
    medium: Medium
    working_unit: str
    reporting_unit: str
    settings: Mapping[str, Any]
    """Quantities are plain numbers, in the units of `settings.UNITS`."""
    stand_ins: tuple[StandIn, ...]
    analytes: Mapping[str, Analyte]
    """By CAS number. MDLs, LOQs and limits are in the reporting unit."""
    rules: Mapping[str, Rule]
    errata: tuple[Text, ...]
    unprovable: tuple[Text, ...]
    sha256: str
    files: tuple[Path, ...]
    base: "Standard | None" = None
    differences: tuple[Difference, ...] = ()
    limits: str | None = None
    """The ids of `limit_tables`, as the JSON report gives them."""
    limit_tables: tuple[LimitTable, ...] = ()
    terms: Mapping[str, str] = field(default_factory=dict)
    """Its own words for those of the shared wording."""
    unknown_settings: tuple[str, ...] = ()
    programmes: tuple[Programme, ...] = ()
    unapplied: tuple[Programme, ...] = ()
    """The programmes that were asked for, and are for another medium."""
    own_file: str | None = None
    """The name of the laboratory's file, for a rule set that vocqc does not ship."""


class KeyProblem(Exception):
    """A wrong value in a rule set, and the path of keys to it."""

    def __init__(self, key: str, message: Message) -> None:
        super().__init__(key)
        self.key = key
        self.message = message
