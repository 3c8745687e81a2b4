"""Where a test is slow and its code is the same for every standard, a few stand for the rest."""

import pytest

from simulation import DISTINCT


def standards(*usual):
    """Every distinct standard as a parameter. All but the `usual` ones need --thorough."""
    return [
        name if name in usual else pytest.param(name, marks=pytest.mark.thorough)
        for name in DISTINCT
    ]
