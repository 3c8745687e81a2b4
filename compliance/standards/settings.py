"""A rule set's settings and units, checked and converted."""

from collections.abc import Mapping
from typing import Any

from compliance.chemistry.units import UnitError, conversion, medium_of
from compliance.common.i18n import Message
from compliance.standards import catalog
from compliance.standards.limits import convert
from compliance.standards.model import KeyProblem

UNITS = {
    "reference_window": "h",
    "loq_factor": "",
    "mdl_confidence": "%",
    "sample_mass": "g",
    "vial_volume": "mL",
    "extract_volume": "mL",
    "extract_water_above": "%",
    "reference_volume": "mL",
    "mdl_volume": "mL",
    "molar_volume": "L/mol",
    "standard_pressure": "kPa",
    "zero_celsius": "K",
}
_REQUIRED = {
    "soil": ("sample_mass", "vial_volume"),
    "gas": ("reference_volume", "molar_volume"),
    "water": (),
}
_ONLY_FOR = {
    "soil": ("sample_mass", "vial_volume", "extract_volume", "extract_water_above"),
    "gas": ("reference_volume", "mdl_volume", "molar_volume", "standard_pressure", "zero_celsius"),
}


def build_settings(own: Mapping[str, Any], medium: str) -> dict[str, Any]:
    given = catalog.general("settings") | {k: v for k, v in own.items() if v is not None}
    settings: dict[str, Any] = {"duplicate_formula": given["duplicate_formula"]}
    for name, unit in UNITS.items():
        key = f"settings.{name}"
        settings[name] = convert(str(given[name]), unit, key) if name in given else None
        if name not in given:
            if name in _REQUIRED[medium] or (
                name == "zero_celsius" and "standard_pressure" in given
            ):
                raise KeyProblem(key, Message("userfiles.missing_key"))
        elif any(name in names and other != medium for other, names in _ONLY_FOR.items()):
            problem = Message("standards.setting_medium", medium=Message(f"chemistry.{medium}"))
            raise KeyProblem(key, problem)
        elif settings[name] < 0 or (settings[name] == 0 and name != "extract_water_above"):
            raise KeyProblem(key, Message("standards.not_positive"))
    if not 50 < settings["mdl_confidence"] < 100:
        problem = Message("common.bad_value", value=given["mdl_confidence"])
        raise KeyProblem("settings.mdl_confidence", problem)
    settings["mdl_volume"] = settings["mdl_volume"] or settings["reference_volume"]
    return settings


def check_units(units: Mapping[str, str], medium: str) -> None:
    """Soil is measured in the vial's liquid; the other media are measured as they are."""
    for name in ("working", "reporting"):
        key = f"units.{name}"
        if not units.get(name):
            raise KeyProblem(key, Message("userfiles.missing_key"))
        wanted = "water" if (medium, name) == ("soil", "working") else medium
        example = {"water": "µg/L", "soil": "µg/kg", "gas": "µg/m³"}[wanted]
        try:
            conversion(example, units[name], 1, 1)
            if medium_of(units[name]) != wanted:
                raise UnitError(
                    Message("chemistry.wrong_dimension", unit=units[name], target=example)
                )
        except UnitError as error:
            raise KeyProblem(key, error.message) from None
