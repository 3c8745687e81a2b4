"""Student's t, computed here so that vocqc does not need SciPy."""

import math
from functools import cache


def _within(angle: float, freedom: int) -> float:
    """P(|T| < t) for t = √freedom · tan(angle): the finite series for whole degrees of freedom."""
    odd = freedom % 2
    term = math.cos(angle) if odd else 1.0
    total = 0.0
    for power in range(odd, freedom - 1, 2):
        total += term
        term *= math.cos(angle) ** 2 * (power + 1) / (power + 2)
    series = math.sin(angle) * total
    return 2 / math.pi * (angle + series) if odd else series


@cache
def student_t(confidence: float, freedom: int) -> float:
    """The one-sided quantile: 3.143 at 0.99 with 6 degrees of freedom."""
    low, high = 0.0, math.pi / 2
    for _ in range(52):
        middle = (low + high) / 2
        low, high = (
            (middle, high) if _within(middle, freedom) < 2 * confidence - 1 else (low, middle)
        )
    return math.sqrt(freedom) * math.tan(low)
