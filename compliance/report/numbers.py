"""Numbers and limits as text, a column at a time."""

import polars as pl

from compliance.standards.model import Limit

FIGURES = 4


def number(value: pl.Expr, figures: int = FIGURES) -> pl.Expr:
    """Whole numbers keep all their digits."""
    value = value.cast(pl.Float64)
    rounded = pl.when(value.abs() < 10**figures).then(value.round_sig_figs(figures))
    return rounded.otherwise(value.round()).cast(pl.String).str.strip_suffix(".0")


def number_beside(value: pl.Expr, low: pl.Expr, high: pl.Expr) -> pl.Expr:
    """With as many digits as it takes not to look as if it were on its limit."""
    short = value.round_sig_figs(FIGURES)
    looks_on_it = (short == low.round_sig_figs(FIGURES)) | (short == high.round_sig_figs(FIGURES))
    return pl.when(looks_on_it).then(number(value, 9)).otherwise(number(value))


def limit_text(limit: Limit, low: pl.Expr, high: pl.Expr) -> pl.Expr:
    """`80–120`, `≤20`, `>70, <130`; null where there is no bound."""
    if limit.low and limit.high and limit.low.inclusive and limit.high.inclusive:
        if limit.low == limit.high:
            return number(low)
        return pl.concat_str(number(low), pl.lit("–"), number(high))
    sides = [
        pl.lit(signs[bound.inclusive]) + number(value)
        for bound, signs, value in ((limit.low, ">≥", low), (limit.high, "<≤", high))
        if bound
    ]
    return pl.concat_str(sides, separator=", ") if sides else pl.lit(None, pl.String)


def steadied() -> pl.Expr:
    """The last bits of a figure depend on the order in which threads add, and must not be shown."""
    return pl.col("value", "low", "high").round_sig_figs(10)
