"""Rounding by GB/T 8170: half to even, once, in decimal."""

from decimal import ROUND_HALF_EVEN, Context, Decimal

_WIDE = Context(prec=700, rounding=ROUND_HALF_EVEN)  # wide enough for any double


def _decimal(value: float | str | Decimal) -> Decimal:
    # Twelve digits leave out binary noise, so that 0.35 is a tie and not just under one.
    return Decimal(f"{value:.12g}" if isinstance(value, float) else value)


def round_to_interval(value: float | str | Decimal, interval: str | Decimal) -> Decimal:
    """`value` as the nearest multiple of `interval`, with the interval's decimals."""
    step = Decimal(interval)
    steps = _WIDE.quantize(_WIDE.divide(_decimal(value), step), Decimal(1))
    return _WIDE.multiply(steps, step)


def to_decimals(value: float | str, decimals: int) -> str:
    return f"{round_to_interval(value, Decimal(1).scaleb(-decimals)):f}"


def to_figures(value: float | str, figures: int) -> str:
    exact = _decimal(value)
    rounded = Context(prec=figures, rounding=ROUND_HALF_EVEN).plus(exact)
    return to_decimals(str(rounded), figures - 1 - (rounded.adjusted() if rounded else 0))
