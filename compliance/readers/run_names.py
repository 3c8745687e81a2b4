"""The run type that a run's name implies, and the name that a title gives a run with no id."""

import re
from functools import cache

import polars as pl

from compliance.readers.vocabulary import definitions, listed


def told_by(names: pl.Series) -> pl.Series:
    """The run type that each name implies, as CCV1 implies `ccv`. Null if it implies none."""
    neutral = definitions()["telling_names"]["neutral"]
    words = pl.col("text").str.replace_all(r"[\W\d_]+", " ")
    return (
        names.to_frame("text")
        .select(pl.col("text").str.normalize("NFKC").str.to_lowercase())
        .with_columns(core=words.str.replace_all(rf"\b(?:{neutral})\b| ", ""))
        .select(told=_telling())
        .to_series()
    )


@cache
def _telling() -> pl.Expr:
    told = []
    for entry in definitions()["telling_names"]["types"]:
        anywhere = [entry["text"]]
        if "word" in entry:
            anywhere.append(f"(?:^|[^a-z])(?:{entry['word']})(?:$|[^a-z])")
        fits = pl.col("text").str.contains("|".join(anywhere))
        if "alone" in entry:
            fits |= pl.col("core").is_in(entry["alone"].split("|"))
        told.append(pl.when(fits).then(pl.lit(entry["type"])))
    return pl.coalesce(told)


def name_from(title: str) -> str:
    """Makes a run's name from a title: `表5 校准曲线核查记录表` gives `校准曲线核查`."""
    return re.sub(listed("title_trimmings"), "", title).strip() or title
