"""Cells that state more than one figure, or a figure in part: ranges, equations, signs."""

import polars as pl

from compliance.readers.engine.records import Records

_CORRELATIONS = {
    "r": r"(?i)(?:^|[^a-z])r\s*=\s*(-?[\d.]+)",
    "r2": r"(?i)r(?:²|\^?2)\s*=\s*([\d.]+)",
}


_RANGE = r"^\s*([\d.]+)\s*%?\s*[~～\-–—至]\s*([\d.]+)\s*(.*)$"


def taken_apart(records: Records) -> Records:
    return _with_signs(_with_correlation(_with_ends(records)))


def _with_signs(records: Records) -> Records:
    """A check's relative deviation is often given without its sign, which its amounts show."""
    found = next((name for name in ("result", "amount", "measured") if records.has(name)), None)
    if not (found and records.has("nominal") and records.has("deviation")):
        return records
    amount, nominal, stated = (
        pl.col(n).cast(pl.Float64, strict=False) for n in (found, "nominal", "deviation")
    )
    is_unsigned = (
        (stated >= 0).all()
        & (stated > 0)
        & ((100 * (1 - amount / nominal) - stated).abs() < stated)
    )
    signed = pl.when(is_unsigned).then("-" + pl.col("deviation")).otherwise("deviation")
    return records.setting("deviation", signed)


def _with_correlation(records: Records) -> Records:
    """From `y=1.2x+0.01, R²=0.998`, or from `r=0.999` in a column of its own."""
    texts = [name for name in ("equation", "r", "r2") if records.has(name)]
    if not any("=" in text for name in texts for text in records.distinct(name)):
        return records.without("equation")
    records = records.setting("equation", pl.concat_str(texts, separator=" ", ignore_nulls=True))
    for name, pattern in _CORRELATIONS.items():
        bare = pl.when(~pl.col(name).str.contains("=")).then(name) if records.has(name) else None
        figure = pl.coalesce(pl.col("equation").str.extract(pattern), bare)
        records = records.setting(name, figure, like=texts[0])
    return records.without("equation")


def _with_ends(records: Records) -> Records:
    if records.has("certified"):
        value = pl.col("certified").str.replace(r"\s*[±(（].*", "")
        records = records.setting("certified", value).renaming("certified", "nominal")
    for name, ends in {
        "range": ("lowest", "highest"),
        "recovery_range": ("lowest_recovery", "highest_recovery"),
    }.items():
        for index, end in enumerate(ends if records.has(name) else (), 1):
            figure = pl.col(name).str.extract(_RANGE, index) + pl.col(name).str.extract(_RANGE, 3)
            records = records.setting(end, figure, like=name).in_unit(end, records.units.get(name))
        records = records.without(name)
    if records.has("control_low", "control_high"):
        low, high = (
            pl.coalesce(pl.col(f"^control_{end}$"), pl.lit(None, pl.String))
            for end in ("low", "high")
        )
        low, high = (pl.when(end.str.contains(r"\d")).then(end) for end in (low, high))
        control = pl.coalesce(low + "~" + high, "≥" + low, "≤" + high, pl.col("^control$"))
        like = "control_low" if records.has("control_low") else "control_high"
        records = records.setting("control", control, like=like)
    return records.without("control_low", "control_high")
