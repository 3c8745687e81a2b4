"""The format of a rule-set file. schemas/rule-set.schema.json is generated from it."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BeforeValidator, WithJsonSchema

from compliance.common.i18n import LANGUAGES
from compliance.readers.facts.media import media
from compliance.standards.model import Medium, Severity
from compliance.userfiles.yaml_files import Strict

FORMAT = 1

_SCALAR = {"type": ["string", "number"]}
_TERMS = {"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR, "minItems": 1}]}
_BOUNDS = {
    "type": "object",
    "properties": dict.fromkeys(
        ("ge", "gt", "le", "lt", "eq"), {"anyOf": [_TERMS, {"type": "null"}]}
    ),
    "additionalProperties": False,
}

Scalar = Annotated[str, WithJsonSchema(_SCALAR)]
# These two take several shapes; limits.py checks them, with better messages than a union gives.
LimitSpec = Annotated[
    Any, WithJsonSchema({"anyOf": [_BOUNDS, {"enum": ["any", "never", "unknown"]}]})
]
WhereSpec = dict[
    str, Annotated[Any, WithJsonSchema({"anyOf": [_TERMS, _BOUNDS, {"type": "null"}]})]
]

# An entry of schemas/media.yaml, such as groundwater. A type checker cannot read that file.
if TYPE_CHECKING:
    NamedMedium = str
else:
    NamedMedium = Literal[tuple(media())]


class Wording(Strict):
    en: str
    zh: str


def _in_both_languages(value: Any) -> Any:
    if isinstance(value, dict) and len(value) == 1 and next(iter(value)) in LANGUAGES:
        (value,) = value.values()
    return dict.fromkeys(LANGUAGES, value) if isinstance(value, str) else value


TextSpec = Annotated[Wording, BeforeValidator(_in_both_languages, Wording | str)]


class CaseSpec(Strict):
    where: WhereSpec = {}
    value: str = ""
    limit: LimitSpec = None
    clause: Scalar | None = None
    severity: Severity = "error"
    may_fail: Scalar | None = None
    alternative: bool = False


class RuleSpec(CaseSpec):
    enabled: bool = True
    measure: str = ""
    core: bool = True
    media: list[NamedMedium] = []
    unless: list[str] = []
    warn_if_absent: bool = False
    cases: dict[str, CaseSpec | None] = {}
    excuses: list[
        Literal[
            "redone",
            "rerun",
            "matrix_effect",
            "extract_rerun",
            "other_window",
            "redone_clean",
            "redone_without_curve",
            "spike_repeated",
            "cleaned_again",
            "too_old",
            "unreported",
            "unidentified",
            "after_curve",
        ]
    ] = []
    effect: Literal[
        "reanalyse", "recovery", "rerun_recovery", "contamination", "loss", "correct",
        "caution", "unproven_clean", "undecided", "none",
    ] = "reanalyse"  # fmt: skip
    title: TextSpec | None = None
    message: TextSpec | None = None
    action: TextSpec | None = None
    reading: TextSpec | None = None


class StandInSpec(Strict):
    compound: str
    before: str | None = None
    up_to: str | None = None


class SettingsSpec(Strict):
    duplicate_formula: Literal["relative_deviation", "rpd"] = "relative_deviation"
    pair_result: Literal["own", "mean"] = "own"
    reference_window: Scalar = ""
    working_day: Scalar = ""
    late_qc: Scalar = ""
    compound_list: Literal["closed", "open"] = "closed"
    lowest_limit: Literal["mdl", "loq"] = "mdl"
    identity_reference: Literal["curve_mean", "middle_level"] = "curve_mean"
    loq_factor: Scalar = ""
    mdl_confidence: Scalar = ""
    basis: Literal["dry", "wet", "unknown"] | None = None
    sample_mass: Scalar | None = None
    vial_volume: Scalar | None = None
    extract_volume: Scalar | None = None
    extract_water_above: Scalar | None = None
    istd_level: Scalar | None = None
    surrogate_level: Scalar | None = None
    istd_fraction: Scalar | None = None
    reference_volume: Scalar | None = None
    mdl_volume: Scalar | None = None
    molar_volume: Scalar | None = None
    other_molar_volume: Scalar | None = None
    molar_masses: Literal["listed", "either"] | None = None
    standard_pressure: Scalar | None = None
    zero_celsius: Scalar | None = None
    stand_ins: list[StandInSpec] = []


class AnalyteSpec(Strict):
    cas: str | None = None
    role: Literal["target", "istd", "surrogate", "other"] | None = None
    istd: str | None = None
    mdl: Scalar | None = None
    loq: Scalar | None = None
    limit: Scalar | None = None
    quantifier: Scalar | None = None
    qualifiers: Scalar | None = None
    min_rrf: Scalar | None = None
    molar_mass: Scalar | None = None
    fit: Literal["average", "linear", "quadratic"] | None = None
    weight: Literal["none", "1/x", "1/x2"] | None = None


class UnitsSpec(Strict):
    working: str = ""
    reporting: str = ""
    mdl: str = ""


class Refuses(Strict):
    names: list[str]
    because: TextSpec


class Unprovable(Wording):
    clause: Scalar


class RuleSetSpec(Strict):
    """A vocqc rule set."""

    format: int = FORMAT
    id: Scalar = ""
    extends: str | None = None
    based_on: str | None = None
    yields: bool = False
    groups: dict[Literal["voc", "svoc", "metal", "general"], dict[str, RuleSpec]] = {}
    media: list[NamedMedium] = []
    aliases: list[str] = []
    refuses: Refuses | None = None
    title: TextSpec | None = None
    notice: TextSpec | None = None
    terms: dict[str, str] = {}
    medium: Medium | None = None
    units: UnitsSpec | None = None
    analytes: str | None = None
    compounds: dict[str, AnalyteSpec] = {}
    settings: SettingsSpec | None = None
    rules: dict[str, RuleSpec] = {}
    errata: list[TextSpec] = []
    unprovable: list[Unprovable] = []
    unentered: list[Unprovable] = []
