"""Whether a cell names a compound, perhaps with a unit after it."""

import re
from functools import lru_cache

from compliance.chemistry import registry
from compliance.chemistry.units import is_unit
from compliance.readers.grid import NUMBER
from compliance.readers.layout.words import unbracket, unit_in

BRACKETED_END = r"\s*[(（\[][^()（）]*[)）\]]$"


def without_unit(text: str) -> tuple[str, str | None]:
    """`苯 (μg/kg)` as its name and its unit."""
    name = re.sub(BRACKETED_END, "", text)
    if unit := unit_in(text[len(name) :]):
        return name, unit
    name, _, unit = re.sub(r"\s*[\n/]\s*", "/", text, count=1).partition("/")
    return (name, unbracket(unit)) if "/" in unit and is_unit(unbracket(unit)) else (text, None)


@lru_cache(maxsize=8192)
def is_compound(text: str) -> bool:
    if len(text) > 120 or NUMBER.fullmatch(text):
        return False
    name = without_unit(text)[0]
    other = re.fullmatch(r"tvoc|(unknown|未知物)\s*\d*", name, re.I)
    return bool(other) or registry.resolve(name) is not None
