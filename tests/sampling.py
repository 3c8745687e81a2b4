"""Where a test is slow and its code is the same for every standard, a few stand for the rest."""

import pytest

from compliance.standards.locate import shipped_standards
from simulation import DISTINCT


def standards(*usual):
    """Every distinct standard as a parameter. All but the `usual` ones need --thorough."""
    return [
        name if name in usual else pytest.param(name, marks=pytest.mark.thorough)
        for name in DISTINCT
    ]


def shipped():
    """Every shipped standard as a parameter. One that repeats a sister's rules needs --thorough."""
    sisters = ("hj714", "hj713-", "hj643-acetic", "hj976-acetic", "hj759-2023-")
    return [
        pytest.param(name, marks=pytest.mark.thorough) if name.startswith(sisters) else name
        for name in shipped_standards()
    ]


def marks_of(standard):
    """HJ 714 differs from HJ 713 only in its amounts, so its batches need --thorough."""
    return [pytest.mark.thorough] if standard.startswith("hj714") else []
