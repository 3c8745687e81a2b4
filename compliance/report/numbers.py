"""Formats numbers and limits as text, with polars expressions that work on whole columns."""

from collections.abc import Mapping
from typing import Literal

import polars as pl

from compliance.standards.model import Limit

FIGURES = 4
NOT_DETECTED = "ND"
_IN_TENTHS = ("%", "d", "h")
_MORE_FIGURES = (4, 5, 9)


def number(value: pl.Expr, figures: int = FIGURES) -> pl.Expr:
    """Rounds to significant figures, but keeps all digits before the point: 12345.6 is 12346."""
    return number_text(_rounded(value.cast(pl.Float64), figures))


def number_text(value: pl.Expr) -> pl.Expr:
    """Without rounding, but 5.0 becomes `5`."""
    return value.cast(pl.String).str.strip_suffix(".0")


def _rounded(value: pl.Expr, figures: int) -> pl.Expr:
    within = pl.when(value.abs() < 10**figures).then(value.round_sig_figs(figures))
    return within.otherwise(value.round())


def _in_steps(given: Mapping[str, pl.Expr], *steps: Mapping[str, pl.Expr]) -> pl.Expr:
    """The `text` of the last step. Each step reads what the earlier ones named as `pl.field`.

    polars would otherwise plan and compute an expression again wherever it is used.
    """
    known = pl.struct(value.alias(name) for name, value in given.items())
    for step in steps:
        known = known.struct.with_fields(**step)
    return known.struct.field("text")


def amount(value: pl.Expr) -> pl.Expr:
    """A concentration, to three figures. One that was rounded keeps its zeros: 20.03 is 20.0."""
    exact, rounded, text, zeros = map(pl.field, ("exact", "rounded", "text", "zeros"))
    digits = text.str.replace(".", "", literal=True).str.strip_chars_start("-0").str.len_chars()
    point = pl.when(text.str.contains(".", literal=True) | (zeros == "")).then(pl.lit(""))
    as_given = (rounded == exact.round_sig_figs(9)) | text.str.contains("e", literal=True)
    padded = text + point.otherwise(pl.lit(".")) + zeros
    return _in_steps(
        {"exact": value.cast(pl.Float64)},
        {"rounded": _three_figures(exact)},
        {"text": number(rounded, 9)},
        {"zeros": pl.lit("00").str.head(3 - digits.cast(pl.Int32).clip(upper_bound=3))},
        {"text": pl.when(as_given).then(text).otherwise(padded)},
    )


def _three_figures(value: pl.Expr) -> pl.Expr:
    """Rounds to three figures. A value of exactly four, such as 12.35, stays as it was written."""
    four = _rounded(value, FIGURES)
    return pl.when(four == value.round_sig_figs(9)).then(four).otherwise(_rounded(value, 3))


def style_of(unit: str) -> Literal["tenths", "amount", "plain"]:
    return "tenths" if unit in _IN_TENTHS else "amount" if unit else "plain"


def number_beside(value: pl.Expr, low: pl.Expr, high: pl.Expr, unit: str = "") -> pl.Expr:
    """Formats a value with the usual digits for its unit.

    More digits are shown only where rounding would put it on or across its limit: a recovery of
    120.04 against ≤120 is not shown as 120.0.
    """
    given = {"value": value, "low": low, "high": high}
    value, usual = pl.field("value"), pl.field("usual")
    sides = {f"{name}_side": (value - pl.field(name)).sign() for name in ("low", "high")}
    bounds = {name: _rounded(pl.field(name), FIGURES) for name in ("low", "high")}
    longer = {f"to_{figures}": _rounded(value, figures) for figures in _MORE_FIGURES}

    def on_its_side(shown: pl.Expr) -> pl.Expr:
        return pl.all_horizontal(
            ((shown - pl.field(name)).sign() == pl.field(f"{name}_side")).fill_null(True)
            for name in bounds
        )

    if style_of(unit) == "tenths":
        rounded, text = value.round(1) + 0.0, usual.cast(pl.String)
    elif style_of(unit) == "amount":
        rounded, text = _three_figures(value), amount(value)
    else:
        # A correlation coefficient is never rounded up to 1.
        plain = pl.when(value.is_between(0.9999, 1, "left")).then(0.9999)
        rounded, text = plain.otherwise(_rounded(value, FIGURES)), number(usual, 9)
    *tried, longest = map(pl.field, longer)
    enough = pl.coalesce(*(pl.when(on_its_side(each)).then(each) for each in tried), longest)
    return _in_steps(
        {name: each.cast(pl.Float64) for name, each in given.items()},
        {"usual": rounded, **sides, **bounds, **longer},
        {"text": pl.when(on_its_side(usual)).then(text).otherwise(number_text(enough))},
    )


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
    """Rounds away a figure's last bits, which vary with the order in which threads add up."""
    return pl.col("value", "low", "high").round_sig_figs(10)
