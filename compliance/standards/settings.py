"""A rule set's settings and units, checked and converted."""

from collections.abc import Mapping
from typing import Any

from compliance.chemistry.units import UnitError, conversion, is_mass, medium_of
from compliance.common.i18n import Message
from compliance.standards import catalog
from compliance.standards.limits import convert
from compliance.standards.model import UNKNOWN, KeyProblem

UNITS: dict[str, str] = {
    name: entry["unit"] for name, entry in catalog.section("settings").items() if "unit" in entry
}


def applies(name: str, medium: str) -> bool:
    return medium in catalog.section("settings").get(name, {}).get("media", [medium])


def unknown_settings(own: Mapping[str, Any]) -> list[str]:
    return [name for name in catalog.section("settings") if own.get(name) == UNKNOWN]


def build_settings(own: Mapping[str, Any], medium: str) -> dict[str, Any]:
    """Every setting, converted. One that is unknown, or is for another medium, is None."""
    settings = {name: _setting(name, own.get(name), medium) for name in catalog.section("settings")}
    if settings["standard_pressure"] and not own.get("zero_celsius"):
        raise KeyProblem("settings.zero_celsius", Message("userfiles.missing_key"))
    if not 50 < settings["mdl_confidence"] < 100:
        problem = Message("common.bad_value", value=own["mdl_confidence"])
        raise KeyProblem("settings.mdl_confidence", problem)
    settings["mdl_volume"] = settings["mdl_volume"] or settings["reference_volume"]
    return settings


def loq_of(mdl: float | None, settings: Mapping[str, Any]) -> float | None:
    """The LOQ that follows from an MDL, under a standard that derives the one from the other."""
    return mdl * settings["loq_factor"] if mdl and settings["lowest_limit"] == "mdl" else None


def _setting(name: str, given: Any, medium: str) -> Any:
    entry, key = catalog.section("settings")[name], f"settings.{name}"
    if not applies(name, medium):
        if given is None:
            return None
        problem = Message("standards.setting_medium", medium=Message(f"chemistry.{medium}"))
        raise KeyProblem(key, problem)
    if given == UNKNOWN and "media" in entry:
        return None
    if given is None and (given := entry.get("default")) is None:
        if medium in entry.get("required", ()):
            raise KeyProblem(key, Message("userfiles.missing_key"))
        return None
    if name not in UNITS:
        return given
    value = convert(str(given), UNITS[name], key)
    if value < 0 or (value == 0 and UNITS[name] != "%"):
        raise KeyProblem(key, Message("standards.not_positive"))
    return value


def check_units(units: Mapping[str, str], medium: str, settings: Mapping[str, Any]) -> None:
    """Check that the working and reporting units suit the medium.

    Soil's working unit is that of the liquid in the vial. Any working unit may also be a mass.
    """
    for name in ("working", "reporting"):
        key = f"units.{name}"
        if not units.get(name):
            raise KeyProblem(key, Message("userfiles.missing_key"))
        if name == "working" and is_mass(units[name]):
            if applies("vial_volume", medium) and not settings.get("vial_volume"):
                raise KeyProblem("settings.vial_volume", Message("userfiles.missing_key"))
            continue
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
