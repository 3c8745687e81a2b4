"""Every sample's final results, of all the parts of all submissions, in one frame."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from compliance.chemistry.analytes import analyte_id, other_analyte
from compliance.chemistry.registry import resolve
from compliance.chemistry.units import UnitError, conversion
from compliance.common.i18n import Lang
from compliance.readers.facts.mentions import run_key
from compliance.readers.vocabulary import listed
from compliance.report.assessment import Assessment
from compliance.report.qc_tables import is_spiked
from compliance.sequence.relations import SAMPLE_TYPES, with_relations
from compliance.tables import Tables

SCHEMA: dict[str, Any] = {
    "submission_id": pl.Int32,
    "part": pl.Int32,  # The position in `Tables.parts`.
    # The position in `Assessment.all` of the one that judged it, to which the three ids belong.
    "judged_by": pl.Int32,
    "run_id": pl.Int32,
    "compound_id": pl.Int32,
    "source": pl.Int32,
    **dict.fromkeys(("batch", "run", "from_run", "type", "site", "medium"), pl.String),
    **dict.fromkeys(("analyte", "compound", "name", "cas", "unit", "text"), pl.String),
    "value": pl.Float64,  # Null for a non-detect, and for a result that gives no figure.
    "detected": pl.Boolean,
    "over_range": pl.Boolean,
    "mdl": pl.Float64,
    "stated_limit": pl.Float64,  # What the input itself gives, in `unit` like the two above.
}
SITE = pl.concat_str("site", "depth", separator=" ", ignore_nulls=True)


def site_results(assessment: Assessment) -> pl.DataFrame:
    frames = list(_of_judged_parts(assessment))
    judged = {
        (whole_id, submission.part)
        for one in assessment.all
        for whole_id, submission in zip(one.whole_ids, one.submissions, strict=True)
    }
    for whole_id, whole in enumerate(assessment.wholes):
        for part, tables in enumerate(whole.tables.parts):
            if (whole_id, part) not in judged:
                own = _as_written(tables, assessment.lang)
                frames.append(own.with_columns(submission_id=whole_id, part=part, judged_by=None))
    return pl.concat(frame.select(*SCHEMA).cast(pl.Schema(SCHEMA)) for frame in frames)


def _of_judged_parts(assessment: Assessment) -> Iterator[pl.DataFrame]:
    for position, one in enumerate(assessment.all):
        if one.standard.reporting_unit:
            yield _judged(one).with_columns(judged_by=position)
            continue
        # A rule set for any analyte has no reporting unit, so its results are taken as written.
        inputs = one.judged.inputs
        for at, submission in enumerate(one.submissions):
            yield _as_written(submission.tables, one.lang).with_columns(
                pl.col("run_id", "source") + inputs.first_run_ids[at],
                pl.col("compound_id") + inputs.first_compound_ids[at],
                submission_id=one.whole_ids[at],
                part=submission.part,
                judged_by=position,
            )


def _id_of(name: str, cas: str | None) -> str:
    """An analyte's id.

    The name is tried before the CAS number, because GB 36600 gives 滴滴涕, a sum, the number of
    one of its isomers.
    """
    other = other_analyte(name)
    return other.id if other else cas or analyte_id(name)


def _ids(compounds: pl.DataFrame, name: str) -> pl.Expr:
    ids = [_id_of(*row) for row in compounds.select(name, "cas").iter_rows()]
    return pl.lit(pl.Series(ids, dtype=pl.String)).gather("compound_id")


def _judged(assessment: Assessment) -> pl.DataFrame:
    evidence, standard = assessment.evidence, assessment.standard
    parts = [submission.tables for submission in assessment.submissions]
    media = [m for part in parts for m in _media(part, standard.medium)]
    # A peak that could not be quantified is kept, so that it is listed as not compared.
    unknown = evidence.peaks.filter("reportable", "is_final", pl.col("detected").is_null()).select(
        evidence.run("family").alias("run_id"), "compound_id", source="run_id", detected=True
    )
    finals = pl.concat([assessment.final_results, unknown], how="diagonal")
    native = finals.filter(~is_spiked(evidence.run("type")))
    own_id = evidence.run("submission_id")
    return native.with_columns(
        *map(evidence.run, ("batch", "run", "type")),
        *map(evidence.compound, ("compound", "name", "cas", "stated_limit")),
        assessment.part(own_id),
        submission_id=pl.lit(assessment.whole_ids).gather(own_id),
        from_run=evidence.run("run", of="source"),
        site=pl.lit(evidence.runs.select(SITE).to_series()).gather("run_id"),
        medium=pl.lit(pl.Series(media, dtype=pl.String)).gather("run_id"),
        analyte=_ids(evidence.compounds, "compound"),
        unit=pl.lit(standard.reporting_unit),
    )


def _media(tables: Tables, phase: str | None) -> list[str | None]:
    """The medium of each run. A duplicate or a rerun takes that of its sample."""
    named = [tables.part.media.get(run_key(run)) for run in tables.runs["run"]]
    parents = (None if at is None else named[at] for at in tables.runs["parent"])
    return [parent or own or phase for own, parent in zip(named, parents, strict=True)]


def _as_written(tables: Tables, lang: Lang) -> pl.DataFrame:
    """The results of a part that no method has worked out, as written and in their own units."""
    runs = with_relations(tables.runs) if tables.runs.height else tables.runs
    compounds = tables.compounds

    def of_run(column: str | pl.Expr) -> pl.Expr:
        return pl.lit(runs.select(column).to_series()).gather("run_id")

    def of_compound(column: str) -> pl.Expr:
        return pl.lit(compounds[column]).gather("compound_id")

    is_given = pl.col("result").is_not_null() | pl.col("result_nd") | pl.col("result_over")
    # A sample's figure that was taken for a reading or a recovery is listed as not compared.
    is_reading = pl.coalesce("measured", "recovery").is_not_null() & pl.col("nominal").is_null()
    by_name = of_compound("name").str.contains(listed("added_compounds")) & ~is_given
    is_added = of_compound("role").is_in(["istd", "surrogate"]).fill_null(by_name)
    is_native = of_run("type").is_in(SAMPLE_TYPES) & ~is_spiked(of_run("type"))
    # An item whose results are all words, such as 无, has empty rows. It is listed too.
    is_in_words = ~is_given.any().over("compound_id") & ~of_compound("name").is_in(tables.left_out)
    results = tables.results.filter(is_given | is_reading | is_in_words, is_native, ~is_added)
    results = results.with_columns(unit=pl.col("result_unit").cast(pl.String))
    media = _media(tables, tables.part.phase)
    names = [_name(name, cas, lang) for name, cas in compounds.select("name", "cas").iter_rows()]
    own_mdl = _in_unit_of_result(results, pl.col("mdl"), pl.col("mdl_unit"))
    usual_mdl = _in_unit_of_result(results, of_compound("mdl"), of_compound("mdl_unit"))
    return results.with_columns(
        *(of_run(name).alias(name) for name in ("batch", "run", "type")),
        source="run_id",
        from_run=of_run("run"),
        site=of_run(SITE),
        medium=pl.lit(pl.Series(media, dtype=pl.String)).gather("run_id"),
        analyte=_ids(compounds, "name"),
        compound=of_compound("name"),
        name=pl.lit(pl.Series(names, dtype=pl.String)).gather("compound_id"),
        cas=of_compound("cas"),
        value="result",
        text="result_text",
        detected=~pl.col("result_nd"),
        over_range="result_over",
        mdl=pl.coalesce("result_limit", own_mdl, usual_mdl),
        stated_limit=_in_unit_of_result(results, of_compound("limit"), of_compound("limit_unit")),
    ).sort("run_id", "compound_id")


def _name(given: str, cas: str | None, lang: Lang) -> str:
    """The name as the laboratory wrote it, translated if it is not in the report's language."""
    known = other_analyte(given) or (resolve(cas) if cas else None)
    return str(getattr(known, lang)) if known and given.isascii() == (lang == "zh") else given


def _in_unit_of_result(results: pl.DataFrame, figure: pl.Expr, unit: pl.Expr) -> pl.Expr:
    """Converts a figure to the unit of its row's result. One with no unit is left as it is."""
    pairs = results.select(own=unit.cast(pl.String), unit="unit")
    factors = {pair: _factor(*pair) for pair in pairs.unique().iter_rows()}
    return figure * pl.lit(pl.Series([factors[p] for p in pairs.iter_rows()], dtype=pl.Float64))


def _factor(unit: str | None, target: str | None) -> float | None:
    if unit is None or unit == target:
        return 1.0
    try:
        return conversion(unit, target).factor if target else None
    except UnitError:
        return None
