"""Numbers and limits as text, a column at a time."""

import polars as pl

from compliance.standards.model import Limit

FIGURES = 4
NOT_DETECTED = "ND"
_IN_TENTHS = ("%", "d", "h")
_MORE_FIGURES = (4, 5, 9)


def number(value: pl.Expr, figures: int = FIGURES) -> pl.Expr:
    """Whole numbers keep all their digits."""
    return _rounded(value.cast(pl.Float64), figures).cast(pl.String).str.strip_suffix(".0")


def _rounded(value: pl.Expr, figures: int) -> pl.Expr:
    within = pl.when(value.abs() < 10**figures).then(value.round_sig_figs(figures))
    return within.otherwise(value.round())


def amount(value: pl.Expr) -> pl.Expr:
    """A concentration, to three figures. One that was rounded keeps its zeros: 20.03 is 20.0."""
    value = value.cast(pl.Float64)
    text = number(_three_figures(value), 9)
    digits = text.str.replace(".", "", literal=True).str.strip_chars_start("-0").str.len_chars()
    zeros = pl.lit("00").str.head(3 - digits.cast(pl.Int32).clip(upper_bound=3))
    point = pl.when(text.str.contains(".", literal=True) | (zeros == "")).then(pl.lit(""))
    as_given = (_three_figures(value) == value.round_sig_figs(9)) | text.str.contains("e")
    return pl.when(as_given).then(text).otherwise(text + point.otherwise(pl.lit(".")) + zeros)


def _three_figures(value: pl.Expr) -> pl.Expr:
    """One that has just four is as the laboratory wrote it, and stays so."""
    four = _rounded(value, FIGURES)
    return pl.when(four == value.round_sig_figs(9)).then(four).otherwise(_rounded(value, 3))


def number_beside(value: pl.Expr, low: pl.Expr, high: pl.Expr, unit: str = "") -> pl.Expr:
    """As a chemist writes it, with more digits only where it would seem on or past its limit."""
    value = value.cast(pl.Float64)

    def on_its_side(shown: pl.Expr) -> pl.Expr:
        return pl.all_horizontal(
            ((shown - _rounded(bound, FIGURES)).sign() == (value - bound).sign()).fill_null(True)
            for bound in (low.cast(pl.Float64), high.cast(pl.Float64))
        )

    if unit in _IN_TENTHS:
        usual = value.round(1) + 0.0
        text = usual.cast(pl.String)
    else:
        # A correlation coefficient is never rounded up to 1.
        plain = pl.when(value.is_between(0.9999, 1, "left")).then(0.9999)
        usual = _three_figures(value) if unit else plain.otherwise(_rounded(value, FIGURES))
        text = amount(value) if unit else number(usual, 9)
    longer = [
        pl.when(on_its_side(_rounded(value, figures))).then(number(value, figures))
        for figures in _MORE_FIGURES[:-1]
    ]
    fits = pl.when(on_its_side(usual)).then(text)
    return pl.coalesce(fits, *longer, number(value, _MORE_FIGURES[-1]))


def result_text() -> pl.Expr:
    """From `text`, `value`, `detected` and `over_range`: a result in the reporting unit.

    It keeps the digits that it was reported with, unless that was in another unit.
    """
    text, value = pl.col("text").cast(pl.String), pl.col("value")
    same = (text.cast(pl.Float64, strict=False) / value - 1).abs() < 1e-9
    sign = pl.when("over_range").then(pl.lit(">")).otherwise(pl.lit(""))
    found = sign + pl.when(same).then(text).otherwise(amount(value))
    return pl.when("detected").then(found).when(~pl.col("detected")).then(pl.lit(NOT_DETECTED))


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
