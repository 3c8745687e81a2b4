"""`vocqc units`: one conversion, with what it assumed."""

from dataclasses import replace

from compliance.chemistry.registry import Compound, resolve, suggested_names
from compliance.chemistry.rounding import to_figures
from compliance.chemistry.units import MolarMassNeeded, UnitError, conversion, split_quantity
from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message, Worded
from compliance.standards.load import load_standard

MOLAR_VOLUME_AT_0C = 22.4
_FIGURES = 5


def describe_conversion(
    value: str,
    unit: str,
    target: str,
    name: str | None,
    molar_volume: str | None,
    standard: str | None,
) -> list[Message]:
    amount = _number(value, "", "VALUE")
    compound = _compound(name) if name else None
    rule_set = load_standard(standard) if standard else None
    stated = rule_set.settings["molar_volume"] if rule_set else None
    if compound and rule_set and (listed := rule_set.analytes.get(compound.cas)):
        # A standard may tabulate molar masses of its own.
        compound = replace(compound, molar_mass=listed.molar_mass or compound.molar_mass)
    volume = (
        _number(molar_volume, "L/mol", "--molar-volume")
        if molar_volume
        else stated or MOLAR_VOLUME_AT_0C
    )
    if volume <= 0:
        raise UsageError(Remark(Message("standards.not_positive"), "--molar-volume"))
    assumed = []
    try:
        try:
            convert = conversion(unit, target)
        except MolarMassNeeded:
            if compound is None:
                raise UsageError(
                    Remark(Message("api.needs_compound", unit=unit, target=target))
                ) from None
            convert = conversion(unit, target, compound.molar_mass, volume)
            named = Worded({"en": compound.en, "zh": compound.zh})
            facts = {
                "cas": compound.cas,
                "mass": f"{compound.molar_mass:g}",
                "volume": f"{volume:g}",
            }
            assumed.append(Message("api.assumed", compound=named, **facts))
    except UnitError as error:
        raise UsageError(Remark(error.message)) from None
    result = to_figures(convert(amount), _FIGURES)
    result = result.rstrip("0").rstrip(".") if "." in result else result
    return [Message("common.plain", text=f"{value} {unit} = {result} {target}"), *assumed]


def _number(text: str, unit: str, option: str) -> float:
    try:
        if quantity := split_quantity(text):
            return conversion(quantity[1] or unit, unit)(quantity[0])
    except UnitError:
        pass
    raise UsageError(Remark(Message("common.bad_value", value=text), option))


def _compound(name: str) -> Compound:
    if compound := resolve(name):
        return compound
    close = suggested_names(name, in_chinese=not name.isascii())
    problem = Message(
        "common.did_you_mean" if close else "api.unknown_compound", name=name, suggestion=close
    )
    raise UsageError(Remark(problem, "--compound"))
