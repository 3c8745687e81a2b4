"""Results beside their limits: which exceed, which do not, and which could not be compared.

These are facts about the site, and never change the verdict on the QC.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import polars as pl

from compliance.chemistry.analytes import usual_id
from compliance.chemistry.registry import resolve
from compliance.readers.ledger import Question
from compliance.report.assessment import Assessment
from compliance.report.site_results import SCHEMA, site_results
from compliance.report.usability import with_usability
from compliance.standards.limit_tables.model import Item, LimitTable, isomers_of

_FIGURES = 10
_KIND = ["analyte", "medium", "unit"]
_SAMPLE = ["submission_id", "part", "run_id"]


class _Match(NamedTuple):
    """The limit that one item of a table sets for an analyte, or the `cause` that it has none."""

    analyte: str
    medium: str | None
    unit: str | None
    cause: str | None = None
    table: int | None = None
    item: int | None = None
    limit: float | None = None
    """In the result's unit."""
    intervention: float | None = None
    background: bool = False
    members: int = 0
    """Where the limit is for a sum of isomers and the result is only some of them, how many
    isomers the sum has."""
    covers: int = 0
    """A bit for each of those isomers that the result holds."""
    is_wider: bool = False
    """The result includes isomers that the limit does not, as total xylene does for o-xylene."""
    item_name: str | None = None
    item_zh: str | None = None
    item_cas: str | None = None


_MATCH_TYPES: dict[Any, Any] = {str: pl.String, int: pl.Int64, float: pl.Float64, bool: pl.Boolean}
_MATCH_SCHEMA = {
    name: _MATCH_TYPES[getattr(kind, "__args__", [kind])[0]]
    for name, kind in _Match.__annotations__.items()
}


@dataclass(frozen=True)
class Comparison:
    tables: tuple[LimitTable, ...]
    """The tables of limits that the user chose. With none, the input's own limits are used."""
    rows: pl.DataFrame
    """A row of `site_results` for each limit that applies, or one for a sum of isomers, with
    `table` (null for the input's own limit), `limit`, `times`, `exceeds` and `cause`.
    A cause says why a result was not compared, and `listings.uncompared_<cause>` words it."""
    exceedances: pl.DataFrame
    """Those above their limit, with the columns that `with_usability` adds.
    `state` is null where the part's QC was not judged."""
    questions: list[Question]
    """What could not be read of the parts after the first."""
    cells_left: int
    """Cells about other analytes that were not taken as results."""
    has_unread: bool

    @property
    def is_complete(self) -> bool:
        """Whether every result of every sample was read and compared."""
        return not (self.has_unread or self.cells_left or self.rows["cause"].count())

    @property
    def compared(self) -> pl.DataFrame:
        return self.rows.filter(pl.col("cause").is_null())

    @property
    def samples(self) -> int:
        """How many samples were compared.

        Duplicates do not count, and a sample that several methods analysed counts once.
        """
        own = self.compared.filter(pl.col("type") != "duplicate")
        return own.select("submission_id", "medium", "run").n_unique() if own.height else 0

    @property
    def items(self) -> int:
        return self.compared.select("medium", "analyte").n_unique() if self.compared.height else 0

    @property
    def for_reference(self) -> list[tuple[LimitTable, str]]:
        """Each table that was applied to a medium that it was not written for, with that medium."""
        used = set(self.compared.select("table", "medium").unique().iter_rows())
        pairs = ((at, each, m) for at, each in enumerate(self.tables) for m in each.for_reference)
        return [(table, medium) for at, table, medium in pairs if (at, medium) in used]

    @property
    def uncompared(self) -> pl.DataFrame:
        """A row for each submission, medium, analyte, table and cause, with its `runs`."""
        keys = ("submission_id", "medium", "analyte", "table", "cause")
        return (
            self.rows.drop_nulls("cause")
            .group_by(keys, maintain_order=True)
            .agg(
                pl.col("compound", "name", "cas", "unit").first(),
                runs=pl.col("run").drop_nulls().unique(maintain_order=True),
            )
        )

    @property
    def differing(self) -> pl.DataFrame:
        """Each analyte whose limit in the input is not that of any chosen table."""
        differs = (pl.col("stated_limit") / pl.col("limit") - 1).abs() > 1e-6
        keys = ("submission_id", "part", "medium", "analyte")
        chosen = self.rows.filter(pl.col("table").is_not_null(), ~pl.col("is_sum"))
        return chosen.filter(differs.fill_null(False).all().over(keys)).unique(
            [*keys, "table"], keep="first", maintain_order=True
        )


# Several tables and formats ask for the comparison, which is made only once for each assessment.
_COMPARISONS: WeakKeyDictionary[Assessment, Comparison | None] = WeakKeyDictionary()


def comparison_of(assessment: Assessment) -> Comparison | None:
    """None where no limits were chosen and the input gives none."""
    if assessment not in _COMPARISONS:
        _COMPARISONS[assessment] = _compare(assessment)
    return _COMPARISONS[assessment]


def _compare(assessment: Assessment) -> Comparison | None:
    tables = assessment.standard.limit_tables
    others = [part for whole in assessment.wholes for part in whole.tables.others]
    has_own = any(one.evidence.compounds["stated_limit"].count() for one in assessment.all)
    if not (tables or has_own or any(part.compounds["limit"].count() for part in others)):
        return None
    results = site_results(assessment)
    if not tables and not results["stated_limit"].count():
        return None
    kinds = results.select(_KIND).unique(maintain_order=True).iter_rows()
    matches = [match for kind in kinds for match in _matches(assessment, *kind)]
    frame = pl.DataFrame(matches, _MATCH_SCHEMA, orient="row")
    results = results.with_columns(
        has_passed_qc=_has_qc(assessment, "pass"), has_failed_qc=_has_qc(assessment, "fail")
    )
    matched = results.join(frame, _KIND, nulls_equal=True, maintain_order="left_right")
    rows = _decided(_summed(_with_stated_limits(matched, bool(tables))))
    rows = pl.concat([rows, _left_out(assessment)], how="diagonal_relaxed")
    questions = [question for part in others for question in part.account.questions]
    return Comparison(
        tables,
        rows,
        _with_qc_state(assessment, rows.filter("exceeds")),
        questions,
        assessment.account.ignored_for.get("other_analytes", 0),
        bool(assessment.account.questions or questions),
    )


def _has_qc(assessment: Assessment, *outcomes: str) -> pl.Expr:
    """Whether a QC figure of a result's analyte, anywhere in its part, has one of `outcomes`."""
    found = [
        (pl.col("judged_by") == at)
        & pl.col("compound_id").is_in(
            judgement.rows.filter(pl.col("outcome").is_in(outcomes))["compound_id"].implode()
        )
        for at, one in enumerate(assessment.all)
        for judgement in one.judged.judgements.values()
        if judgement.rule.measure.summary and judgement.rows.height
    ]
    return pl.any_horizontal(pl.lit(False), *found).fill_null(False)


def _left_out(assessment: Assessment) -> pl.DataFrame:
    """A row for each item whose results the reader did not take, such as 嗅和味."""
    parts = (
        (at, part) for at, whole in enumerate(assessment.wholes) for part in whole.tables.parts
    )
    named = [(at, name) for at, part in parts for name in part.left_out]
    frame = pl.DataFrame(named, {"submission_id": pl.Int32, "name": pl.String}, orient="row")
    return frame.with_columns(analyte="name", compound="name", cause=pl.lit("not_read"))


def _matches(
    assessment: Assessment, analyte: str, medium: str | None, unit: str | None
) -> Iterator[_Match]:
    standard, kind = assessment.standard, (analyte, medium, unit)
    fitting = [(at, each) for at, each in enumerate(standard.limit_tables) if each.is_for(medium)]
    found = [(at, item) for at, table in fitting for item in table.items_of(analyte, medium)]
    if standard.limit_tables and not fitting:
        yield _Match(*kind, "other_medium")
    elif not found:
        has_usual = any(any(table.items_of(usual_id(analyte), medium)) for _, table in fitting)
        yield _Match(*kind, "other_basis" if has_usual else "no_limit")
    for at, item in found:
        factor = item.factor(unit, _molar_mass(assessment, analyte), _molar_volume(assessment))
        match = _Match(*kind, table=at, item=id(item), item_cas=item.cas)._replace(
            item_name=item.name[assessment.lang], item_zh=item.name["zh"], **_share(analyte, item)
        )
        if item.limit is None:
            yield match._replace(cause="in_words")
        elif factor is None:
            yield match._replace(cause="other_unit" if unit else "no_unit")
        else:
            higher = item.intervention and item.intervention / factor
            yield match._replace(
                limit=item.limit / factor, intervention=higher, background=item.background
            )


def _molar_mass(assessment: Assessment, analyte: str) -> float | None:
    known = assessment.standard.analytes.get(analyte) or resolve(analyte)
    return known.molar_mass if known else None


def _molar_volume(assessment: Assessment) -> float | None:
    volume: float | None = assessment.standard.settings.get("molar_volume")
    return volume


def _share(analyte: str, item: Item) -> dict[str, Any]:
    if analyte in item.ids:
        return {}
    isomers = isomers_of(analyte)
    if not {*isomers} <= {*item.members}:
        return {"is_wider": True}
    covers = sum(1 << item.members.index(isomer) for isomer in isomers)
    return {"members": len(item.members), "covers": covers}


def _with_stated_limits(rows: pl.DataFrame, has_tables: bool) -> pl.DataFrame:
    """The input's own limit is used where no table was chosen.

    Where the chosen tables have none for a result, it stays uncompared, but a result above the
    input's own limit is still listed.
    """
    lacking = pl.col("table").is_null() & pl.col("stated_limit").is_not_null()
    own = rows.filter(lacking).with_columns(limit="stated_limit", cause=pl.lit(None, pl.String))
    if has_tables:
        return pl.concat([rows, own.filter(pl.col("value") > pl.col("limit"))])
    return pl.concat([rows.filter(~lacking), own])


def _summed(rows: pl.DataFrame) -> pl.DataFrame:
    """Adds up the isomers that share one limit, and adds `most`, the highest possible value.

    A non-detect adds nothing to `value`, and adds its detection limit to `most`.
    """
    rows = rows.with_columns(
        most=pl.when("detected").then("value").otherwise("mdl"),
        is_sum=pl.col("members") > 0,
        is_whole=True,
    )
    if not rows["is_sum"].any():
        return rows
    same = [*_SAMPLE, "item"]
    size = pl.col("covers").bitwise_count_ones()
    # Nothing counts twice: a reported total replaces its isomers, as m/p-xylene does its two.
    has_total = (~pl.col("is_sum") & ~pl.col("is_wider")).any().over(same)
    widest = pl.col("covers").get(size.arg_max()).over(same)
    is_repeat = (pl.col("covers") != widest) & ((pl.col("covers") & widest) > 0)
    isomers = rows.filter("is_sum", ~has_total, ~is_repeat)
    in_first_unit = pl.col("limit").first() / pl.col("limit")
    sums = {
        "value": (pl.col("value") * in_first_unit).sum(),
        "most": pl.when(~pl.col("most").has_nulls()).then((pl.col("most") * in_first_unit).sum()),
        "detected": pl.col("detected").any(),
        "over_range": pl.col("over_range").any(),
        "has_failed_qc": pl.col("has_failed_qc").any(),
        "cause": pl.col("cause").max(),
        "is_whole": size.sum() >= pl.col("members").first(),
    }
    # The sum takes the QC status of its largest isomer, so that one comes first.
    by_size = isomers.sort(pl.col("value") / pl.col("limit"), descending=True, nulls_last=True)
    summed = by_size.group_by(same).agg(pl.exclude(*sums).first(), **sums)
    summed = summed.with_columns(
        analyte=pl.col("item").cast(pl.String),
        compound=pl.when(pl.col("compound").str.contains(r"\p{Han}"))
        .then("item_zh")
        .otherwise("item_name"),
        name="item_name",
        cas="item_cas",
    )
    return pl.concat([rows.filter(~pl.col("is_sum")), summed.select(rows.columns)])


def _decided(rows: pl.DataFrame) -> pl.DataFrame:
    """`times` is (value − limit) / limit, as 超标倍数 is defined. `>x` exceeds a limit of x."""
    figures = ("value", "most", "limit", "intervention")
    value, most, limit, intervention = map(pl.col, figures)
    rows = rows.with_columns(pl.col(figures).round_sig_figs(_FIGURES))
    is_above = ((value > limit) | (pl.col("over_range") & (value == limit))) & pl.col("detected")
    is_above = is_above.fill_null(False)
    cause = (
        pl.when(is_above & ~pl.col("is_wider"))
        .then(None)
        .when(pl.col("cause").is_not_null())
        .then("cause")
        .when(is_above)
        .then(pl.lit("not_apart"))
        .when(pl.col("detected") & (value.is_null() | pl.col("over_range")))
        .then(pl.lit("no_figure"))
        .when(~pl.col("is_whole"))
        .then(pl.lit("isomer_missing"))
        .when(most.is_null())
        .then(pl.lit("no_mdl"))
        .when(most > limit)
        .then(pl.lit("mdl_too_high"))
    )
    return rows.select(
        *SCHEMA,
        *(
            "table",
            "limit",
            "intervention",
            "background",
            "is_sum",
            "has_passed_qc",
            "has_failed_qc",
        ),
        cause=cause,
        exceeds=is_above & ~pl.col("is_wider"),
        times=(value / limit - 1).round_sig_figs(_FIGURES),
        above_intervention=(value > intervention).fill_null(False),
    ).sort(*_SAMPLE, "compound_id", "table", "analyte")


def _with_qc_state(assessment: Assessment, above: pl.DataFrame) -> pl.DataFrame:
    above, by = above.with_row_index("order"), pl.col("judged_by")
    judged = [
        with_usability(one, above.filter(by == at))
        for at, one in enumerate(assessment.all)
        if not at or at in above["judged_by"]
    ]
    every = pl.concat([*judged, above.filter(by.is_null())], how="diagonal")
    return every.sort("order").drop("order")
