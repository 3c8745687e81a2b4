"""Concentrations in a standard's two units: working for the vial, reporting for the sample."""

from dataclasses import dataclass

import polars as pl

from compliance.chemistry.units import MolarMassNeeded, UnitError, conversion, is_mass, medium_of
from compliance.standards.model import ANY, Standard


def unit_factor(
    unit: str, target: str, molar_mass: float | None, standard: Standard
) -> float | None:
    """The factor from `unit` to `target`, or None if there is none or it needs a molar mass."""
    if unit == target:  # It may be one that is no concentration, such as NTU.
        return 1.0
    try:
        try:
            return conversion(unit, target).factor
        except MolarMassNeeded:
            return conversion(unit, target, molar_mass, standard.settings["molar_volume"]).factor
    except UnitError:
        return None


def in_working_unit(level: float | None, unit: str, standard: Standard) -> float | None:
    """Convert a concentration in the vial. Where the standard works in masses, give the mass."""
    working, millilitres = standard.working_unit, standard.settings["vial_volume"]
    if not level:
        return None
    if not is_mass(working):
        factor = unit_factor(unit, working, None, standard)
    elif millilitres:
        factor = conversion(unit, "µg/mL").factor * millilitres * conversion("µg", working).factor
    else:
        return None
    return level * factor if factor else None


def to_reporting(molar_mass: float | None, standard: Standard) -> float | None:
    """From the working unit to the reporting unit; for soil, after multiplying by mL/g."""
    working, reporting = standard.working_unit, standard.reporting_unit
    if is_mass(working):
        millilitres = standard.settings["vial_volume"] or standard.settings["reference_volume"]
        micrograms_per_ml = {"soil": "µg/g", "water": "µg/mL", "gas": "g/m³"}[standard.medium]
        per_ml = unit_factor(micrograms_per_ml, reporting, molar_mass, standard)
        micrograms = conversion(working, "µg").factor
        return micrograms / millilitres * per_ml if millilitres and per_ml else None
    if standard.medium == "soil":
        return conversion(working, "µg/mL").factor * conversion("µg/g", reporting).factor
    return unit_factor(working, reporting, molar_mass, standard)


@dataclass(frozen=True)
class Converter:
    """Turns columns of a frame that has `run_id` and `compound_id` into the standard's units."""

    runs: pl.DataFrame
    compounds: pl.DataFrame
    standard: Standard

    def factor(self, unit: pl.Expr, written: pl.Series, target: str) -> pl.Expr:
        """1 where no unit is written, and null where it cannot become `target`."""
        choice = pl.when(unit.is_null()).then(pl.lit(1.0))
        for text in written.unique().drop_nulls():
            is_working = bool(target) and target == self.standard.working_unit
            in_vial = is_working and is_mass(text) and not is_mass(target)
            value = self._of_mass(text) if in_vial else self._by_compound(text, target)
            choice = choice.when(unit == text).then(value)  # type: ignore[assignment]
        return choice.otherwise(None)

    def of_column(self, frame: pl.DataFrame, column: str, target: str) -> pl.Expr:
        return self.factor(pl.col(f"{column}_unit"), frame[f"{column}_unit"], target)

    def _by_compound(self, unit: str, target: str) -> pl.Expr:
        if self.standard.medium == ANY:
            own = self.compounds["unit"]
            by_unit = {each: unit_factor(unit, each, None, self.standard) for each in own.unique()}
            return pl.lit(own.replace_strict(by_unit, return_dtype=pl.Float64)).gather(
                "compound_id"
            )
        masses = self.compounds["molar_mass"]
        if (factor := unit_factor(unit, target, None, self.standard)) or medium_of(target) != "gas":
            return pl.lit(factor, pl.Float64)
        by_mass = {mass: unit_factor(unit, target, mass, self.standard) for mass in masses.unique()}
        factors = masses.replace_strict(by_mass, return_dtype=pl.Float64)
        return pl.lit(factors).gather("compound_id")

    def _of_mass(self, unit: str) -> pl.Expr:
        """A mass that was added is spread over the liquid in the vial, or over the gas drawn."""
        settings, medium = self.standard.settings, self.standard.medium
        usual = pl.lit(settings["vial_volume"] or settings["reference_volume"], pl.Float64)
        own = pl.lit(self.runs["volume"]).gather("run_id")
        millilitres = pl.coalesce(own, usual) if medium == "water" else usual
        micrograms_per_ml = "g/m³" if medium == "gas" else "µg/mL"
        per_ml = self._by_compound(micrograms_per_ml, self.standard.working_unit)
        return conversion(unit, "µg").factor * per_ml / millilitres
