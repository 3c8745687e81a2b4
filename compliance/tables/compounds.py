"""The compounds table: every compound named anywhere, with the laboratory's settings."""

from collections.abc import Mapping
from functools import partial

import polars as pl

from compliance.common.i18n import Message
from compliance.readers.block import TableName
from compliance.tables.complaints import Row
from compliance.tables.compound_names import Identities
from compliance.tables.definitions import word_for
from compliance.tables.merge import merge
from compliance.tables.model import IDENTITY
from compliance.tables.source import Source
from compliance.tables.text import Distinct
from compliance.tables.validation import require

_NAMING: tuple[TableName, ...] = ("results", "ions", "compounds", "curves")
_EXTERNAL = -1
_BARE_UNKNOWNS = ["unknown", "Unknown", "UNKNOWN", "未知物", "未知峰", "未知", "未知化合物"]


class _Names:
    """The distinct pairs of name and CAS cell in one table."""

    def __init__(self, frame: pl.DataFrame) -> None:
        names = Distinct(frame["compound"])
        code = names.codes
        if "cas" in frame:
            numbers = Distinct(frame["cas"])
            second = numbers.codes.cast(pl.Int64).fill_null(-1)
            code = (code.cast(pl.Int64).fill_null(-1) + 1) * (len(numbers.values) + 1) + second + 1
        self.code = code
        # Without a CAS column or an empty name, the codes are positions in `pairs`.
        self.counted = "cas" not in frame and not code.has_nulls()
        self.first = code.arg_unique()
        written = names.values.gather(names.codes.gather(self.first))
        cas = numbers.values.gather(numbers.codes.gather(self.first)) if "cas" in frame else None
        self.pairs = list(zip(written, [None] * len(written) if cas is None else cas, strict=True))
        self.src = frame["src"].gather(self.first)

    def spread(self, compound_ids: list[int | None]) -> pl.Series:
        if not compound_ids:
            return pl.Series("compound_id", [], pl.Int32)
        new = pl.Series("compound_id", compound_ids, dtype=pl.Int32)
        if self.counted:
            return new.gather(self.code)
        return self.code.replace_strict(self.code.gather(self.first), new).alias("compound_id")


def number_unknowns(results: pl.DataFrame) -> pl.DataFrame:
    """Number a run's peaks that are all called `unknown`, so that they are not merged as one."""
    bare = pl.col("compound").is_in(_BARE_UNKNOWNS)
    if not results["compound"].is_in(_BARE_UNKNOWNS).any():
        return results
    count = bare.cum_sum().over("block", "run")
    numbered = pl.format("{} #{}", "compound", count)
    return results.with_columns(
        compound=pl.when(bare & (count > 1)).then(numbered).otherwise("compound")
    )


def build_compounds(
    source: Source, frames: Mapping[TableName, pl.DataFrame], aliases: Mapping[str, str]
) -> tuple[pl.DataFrame, dict[TableName, pl.Series]]:
    """The compounds, and the compound_id of each row of the tables that name them."""
    identities = Identities(aliases)
    names = {table: _Names(frames[table]) for table in _NAMING if frames[table].height}
    for each in names.values():
        identities.learn(each.pairs)
    first_seen: dict[int, int] = {}
    compound_ids = {table: pl.Series("compound_id", [], pl.Int32) for table in _NAMING}
    for table, each in names.items():
        found = [identities.identify(*pair) for pair in each.pairs]
        compound_ids[table] = each.spread(
            [identity.compound_id if identity else None for identity in found]
        )
        for identity, src in zip(found, each.src, strict=True):
            if identity:
                first_seen.setdefault(identity.compound_id, src)
        _refuse_clashes(source, identities, each)
    settings = _settings(
        source, frames["compounds"], compound_ids["compounds"], identities, first_seen
    )
    rows = [(i.name, i.cas, i.given_cas, i.kind, i.suggestion()) for i in identities.found.values()]
    compounds = pl.DataFrame(rows, schema=IDENTITY, orient="row")
    compounds = compounds.with_row_index("compound_id").cast({"compound_id": pl.Int32})
    seen = pl.Series(
        "src", [first_seen[compound_id] for compound_id in range(len(rows))], pl.UInt32
    )
    origins = source.cells.origins["compounds"]
    origins.update(
        {name: seen.clone().scatter(settings["compound_id"], src) for name, src in origins.items()}
    )
    settings = settings.drop("compound", "cas", strict=False)
    if settings.height:
        compounds = compounds.join(settings, on="compound_id", how="left", maintain_order="left")
    tagged = [identity.tagged_role for identity in identities.found.values()]
    if any(tagged):
        role = pl.coalesce(pl.col("^role$"), pl.lit(pl.Series(tagged, dtype=pl.String)))
        compounds = compounds.with_columns(role=role)
    return compounds, compound_ids


def _refuse_clashes(source: Source, identities: Identities, names: _Names) -> None:
    clashes = [
        {"src": src, "name": name, "named": clash[0]}
        for (name, text), src in zip(names.pairs, names.src, strict=True)
        if (clash := identities.clash(name, text))
    ]
    if clashes:
        rows = pl.DataFrame(clashes, schema_overrides={"src": pl.UInt32})
        source.refuse(rows, "cas", partial(_said, "tables.name_and_cas"))


def _said(key: str, row: Row) -> Message:
    return Message(key, text=row["text"], name=row["name"], named=row["named"])


def _settings(
    source: Source,
    frame: pl.DataFrame,
    compound_ids: pl.Series,
    identities: Identities,
    first_seen: dict[int, int],
) -> pl.DataFrame:
    frame = frame.with_columns(compound_ids)
    if "istd" in frame:
        written = Distinct(frame["istd"])
        frame = frame.with_columns(written.map(partial(_istd, identities), pl.Int32))
        for compound_id, src in frame.select("istd", "src").drop_nulls().iter_rows():
            first_seen.setdefault(compound_id, src)
        # Exports list an internal standard as its own internal standard, which is ignored.
        frame = frame.with_columns(
            istd=pl.when(pl.col("istd") != pl.col("compound_id")).then("istd")
        )
    frame = require(source, "compounds", frame, {"compound": compound_ids.is_not_null()})
    frame = merge(source, "compounds", frame, pl.col("compound_id"))
    if "istd" not in frame:
        return frame
    external = pl.col("istd") == _EXTERNAL
    return frame.with_columns(external=external, istd=pl.when(~external).then("istd"))


def _istd(identities: Identities, text: str) -> int | None:
    if word_for("external", text):
        return _EXTERNAL
    identity = identities.identify(text, None)
    return identity.compound_id if identity else None
