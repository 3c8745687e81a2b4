"""Units as laboratories write them, converted by pint."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import pint

from compliance.chemistry.names import compact
from compliance.common.errors import Refusal
from compliance.common.i18n import Message

# fmt: off
_WORDS = {
    "微克": "ug", "毫克": "mg", "纳克": "ng", "千克": "kg", "公斤": "kg", "克": "g",
    "微升": "ul", "毫升": "ml", "立方米": "m3", "升": "l", "每": "/", "千帕": "kpa",
    "分钟": "min", "小时": "h", "秒": "s", "分": "min", "天": "d", "个月": "month",
    "摄氏度": "degc", "°c": "degc", "°f": "degf", "%": "pct", "μ": "u", "mcg": "ug",
    "m^3": "m3", "m**3": "m3", "nm3": "m3", "−": "-",
}
# fmt: on
_WHOLE_WORDS = {"c": "degc", "k": "kelvin", "ppb(v)": "ppbv", "ppm(v)": "ppmv", "mins": "min"}
_WHOLE_WORDS |= {"nl/l": "ppbv", "ul/l": "ppmv", "ppbv/v": "ppbv", "ppb(v/v)": "ppbv"}
_BARE_PARTS = {
    "gas": {"ppm": "ppmv", "ppb": "ppbv", "ppt": "pptv"},
    "water": {"ppm": "mg/l", "ppb": "ug/l", "ppt": "ng/l"},
    "soil": {"ppm": "mg/kgsolid", "ppb": "ug/kgsolid", "ppt": "ng/kgsolid"},
}
_MEDIUM_OF = {"[gas]": "gas", "[gas_amount]": "gas", "[liquid]": "water", "[solid]": "soil"}
_NUMBER_AND_UNIT = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)\s*(.*?)\s*")


class UnitError(Refusal):
    """A unit that is unknown, or that cannot become the one asked for."""


class MolarMassNeeded(UnitError):
    """A mole fraction and a mass concentration, with no molar mass to join them."""


class Conversion(NamedTuple):
    """`converted = value * factor + offset`. Only temperatures have an offset."""

    factor: float
    offset: float = 0.0

    def __call__(self, value: float) -> float:
        return value * self.factor + self.offset


@cache
def _registry() -> Any:
    return pint.UnitRegistry(Path(__file__).with_name("units.txt"), cache_folder=None)


def _spelling(text: str) -> str:
    """A unit as pint knows it. Case is ignored, since laboratories write `UG/KG` and `Kg`."""
    name = compact(text)
    name = re.sub(r"\(?(dry(weight|wt)?|dw|干重|干基)\)?$", "", name).rstrip("-,")
    for word, symbol in _WORDS.items():
        name = name.replace(word, symbol)
    name = re.sub(r"[·•⋅.*]m\^?-3$", "/m3", name)
    name = re.sub(r"[·•⋅.*]([a-z]+)\^?-1$", r"/\1", name)
    name = _WHOLE_WORDS.get(name, name)
    if name == "g/mol":
        return name
    return re.sub(r"/(k?g)$", r"/\1solid", name).replace("mol/mol", "mol/molgas")


@cache
def _unit(text: str, medium: str | None = None) -> Any:
    name = _spelling(text)
    name = _BARE_PARTS[medium or "gas"].get(name, name)
    # pint evaluates arithmetic in unit names, so only `a` and `a/b` reach it.
    if re.fullmatch(r"([a-z]{1,12}3?(/[a-z]{1,12}3?)?)?", name):
        try:
            return _registry().Unit(name)
        except (pint.PintError, ValueError):
            pass
    raise UnitError(Message("chemistry.unknown_unit", unit=text))


@lru_cache(maxsize=8192)
def is_unit(text: str) -> bool:
    try:
        _unit(text)
    except UnitError:
        return False
    return text.strip().lower() not in ("", "ph")  # pint reads pH as picohours.


@lru_cache(maxsize=1024)
def medium_of(unit: str) -> str | None:
    """`gas`, `water` or `soil` for a concentration's unit; None for any other unit."""
    return _medium(_unit(unit))


def is_mass(unit: str) -> bool:
    """Whether `unit` is that of an amount of a compound, such as ng."""
    return is_unit(unit) and dict(_unit(unit).dimensionality) == {"[mass]": 1}


def _medium(unit: Any) -> str | None:
    below = [name for name, power in unit.dimensionality.items() if power < 0]
    return _MEDIUM_OF.get(below[0]) if below else None


@cache
def conversion(
    unit: str, target: str, molar_mass: float | None = None, molar_volume: float | None = None
) -> Conversion:
    """How to turn `unit` into `target`. Bare `ppb` is read in the medium of the other unit."""
    wanted = _unit(target, medium_of(unit))
    given = _unit(unit, _medium(wanted))
    quantity = _registry().Quantity
    if given.dimensionality == wanted.dimensionality:
        offset = quantity(0.0, given).to(wanted).magnitude
        factor = quantity(1.0, given).to(wanted).magnitude - offset
        return Conversion(float(f"{factor:.13g}"), float(f"{offset:.13g}"))
    media = _medium(given), _medium(wanted)
    names = {"unit": unit, "target": target}
    if media == ("gas", "gas"):
        if not molar_mass or not molar_volume:
            raise MolarMassNeeded(Message("chemistry.needs_molar_mass", **names))
        context = {"molar_mass": molar_mass, "molar_volume": molar_volume}
        try:
            return Conversion(quantity(1.0, given).to(wanted, "gas", **context).magnitude)
        except pint.DimensionalityError:
            pass
    elif None not in media and media[0] != media[1]:
        medium, target_medium = (Message(f"chemistry.{name}") for name in media)
        raise UnitError(
            Message("chemistry.wrong_medium", medium=medium, target_medium=target_medium, **names)
        )
    raise UnitError(Message("chemistry.wrong_dimension", **names))


def split_quantity(text: str) -> tuple[float, str] | None:
    """`"80 %"` as `(80.0, "%")`; None if it does not start with a number."""
    match = _NUMBER_AND_UNIT.fullmatch(text)
    return (float(match[1]), match[2]) if match else None
