"""Where a test is slow and its code is the same for every standard, a few stand for the rest."""

import pytest

from simulation import DISTINCT


def standards(*usual, group=None):
    """Every distinct standard as a parameter. All but the `usual` ones need --thorough."""
    return [
        pytest.param(
            name,
            marks=[pytest.mark.thorough] * (name not in usual)
            + [pytest.mark.xdist_group(f"{group} {name}")] * bool(group),
        )
        for name in DISTINCT
    ]
