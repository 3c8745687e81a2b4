"""What a map does to rows: its filters, constants, renamings and non-detect flag."""

import fnmatch
from collections.abc import Mapping
from dataclasses import dataclass

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.grid import Grid, excerpt
from compliance.readers.layout.map_file import Map


def folded(text: str) -> str:
    return " ".join(text.split()).casefold()


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def _among(frame: pl.DataFrame, column: str, values: list[str]) -> pl.Expr:
    """Case and spacing aside. `0` is also `0.00`, `*` is any text, and "" is an empty cell."""

    words = [folded(value) for value in values]
    patterns = [w.replace("[", "[[]").replace("?", "[?]") for w in words if "*" in w and w != "*"]
    numbers = {_number(word) for word in words} - {None}
    found = [
        text
        for text in frame[column].drop_nulls().unique()
        if folded(text) in words
        or (numbers and _number(text) in numbers)
        or any(fnmatch.fnmatchcase(folded(text), pattern) for pattern in patterns)
    ]
    return pl.col(column).is_in(pl.Series(found, dtype=pl.String).implode()).fill_null("" in words)


def _renamed(frame: pl.DataFrame, column: str, names: Mapping[str, str]) -> pl.DataFrame:
    by_text = {folded(theirs): ours for theirs, ours in names.items()}
    found = {
        t: by_text[folded(t)] for t in frame[column].drop_nulls().unique() if folded(t) in by_text
    }
    return frame.with_columns(pl.col(column).replace(found)) if found else frame


@dataclass
class RowRules:
    map: Map
    name: str
    """The map's file, as messages show it."""

    def remark(self, key: str, at: str | None, **values: object) -> Remark:
        return Remark(Message(f"readers.{key}", **values), self.name, cell=at)

    def filtered(
        self, frame: pl.DataFrame, at: dict[str, int], grid: Grid, out: Reading
    ) -> pl.DataFrame:
        total = frame.height
        for section, filters in (("keep", self.map.keep), ("drop", self.map.drop)):
            for header, values in filters.items():
                column, key = str(at[header]), f"{section}.{header}"
                matches = _among(frame, column, values)
                kept = frame.filter(matches if section == "keep" else ~matches)
                if frame.height and not kept.height:
                    seen = excerpt(
                        ", ".join(frame[column].drop_nulls().unique(maintain_order=True).head(20)),
                        200,
                    )
                    out.problems.append(
                        self.remark("map_keeps_nothing", key, file=grid.file, seen=seen)
                    )
                count = frame.height - kept.height
                out.notes.append(
                    grid.remark("rows_filtered", count=count, total=total, key=key, map=self.name)
                )
                frame = kept
        return frame

    def translated(
        self, frame: pl.DataFrame, at: dict[str, int], grid: Grid, out: Reading
    ) -> pl.DataFrame:
        spec = self.map
        for name, headers in spec.columns.items():
            if len(headers) > 1:  # a date and a time, say
                joined = pl.concat_str(
                    [str(at[h]) for h in headers], separator=" ", ignore_nulls=True
                )
                joined = joined.str.replace(r" 00:00:00( \d)", "$1")
                frame = frame.with_columns(pl.when(joined != "").then(joined).alias(name))
        frame = frame.with_columns(
            pl.lit(text).alias(name) for name, text in spec.constants.items()
        )
        needs = [(f"empty.{name}", name) for name in spec.empty]
        for name, values in spec.empty.items():
            if name in frame.columns:
                frame = frame.with_columns(pl.when(~_among(frame, name, values)).then(name))
        renames: dict[str, Mapping[str, str]] = {"type": spec.types, "role": spec.roles}
        for name, names in (renames | dict.fromkeys(("compound", "istd"), spec.compounds)).items():
            frame = _renamed(frame, name, names) if names and name in frame.columns else frame
        if spec.non_detect:
            flagged = _among(frame, str(at[spec.non_detect.column]), spec.non_detect.values)
            amounts = [name for name in ("result", "measured") if name in frame.columns]
            needs += [] if amounts else [("non_detect", "result")]
            frame = frame.with_columns(
                pl.when(flagged).then(pl.lit("ND")).otherwise(n).alias(n) for n in amounts
            )
            if "result_general" in frame.columns:
                frame = frame.with_columns(pl.col("result_general") & ~flagged)
        out.problems += [
            self.remark("map_needs_column", key, name=name, file=grid.file)
            for key, name in needs
            if name not in frame.columns
        ]
        return frame
