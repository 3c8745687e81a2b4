"""Where a slow test repeats over standards, formats or seeds, a few stand for the rest."""

import pytest

from compliance.standards.locate import shipped_standards
from simulation import DISTINCT


def first(count, values):
    """All but the first `count` parameters need --thorough. A tuple is one set of parameters."""
    sets = [value if isinstance(value, tuple) else (value,) for value in values]
    return [
        pytest.param(*each, marks=[pytest.mark.thorough] if number >= count else [])
        for number, each in enumerate(sets)
    ]


def standards(*usual):
    """Every distinct standard as a parameter. All but the `usual` ones need --thorough."""
    return [
        name if name in usual else pytest.param(name, marks=pytest.mark.thorough)
        for name in DISTINCT
    ]


def shipped(names=None):
    """The named standards, or all that are shipped. One that repeats a sister needs --thorough."""
    sisters = ("hj714", "hj713-", "hj643-acetic", "hj976-acetic", "hj759-2023-")
    return [
        pytest.param(name, marks=pytest.mark.thorough) if name.startswith(sisters) else name
        for name in names or shipped_standards()
    ]
