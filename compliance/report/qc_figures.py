"""The figures that the rules judged, with the names, amounts and text that QC tables show."""

import polars as pl

from compliance.judging.engine import Judged
from compliance.judging.expressions import by_case
from compliance.report.numbers import (
    NOT_DETECTED,
    amount,
    limit_text,
    number,
    number_beside,
    result_text,
    steadied,
    style_of,
)
from compliance.report.qc_tables import qc_tables
from compliance.standards import catalog

FACTS = {
    **dict.fromkeys(("run", "parent", "curve", "compound", "mz", "equation")),
    **dict.fromkeys(("result", "original", "added", "mdl"), "reporting"),
    **dict.fromkeys(("nominal", "concentration", "span"), "working"),
}
"""The columns that a QC table may show, each with the standard's unit that it is in, if any."""
_SCHEMA = pl.Schema(
    dict.fromkeys(("run_id", "compound_id", "mz"), pl.Int32)
    | dict.fromkeys(("value", "low", "high"), pl.Float64)
    | dict.fromkeys(("measure", "rule", "case", "quantity", "unit", "limit", "outcome"), pl.String)
    | {"stated": pl.Boolean}
)
_KEYS = ["run_id", "compound_id"]


def measured_rows(judged: Judged, rule_id: str) -> pl.DataFrame:
    """Every row that a rule judged, with names as well as ids, in the unit of the row's limit."""
    evidence, judgement = judged.evidence, judged.judgements[rule_id]
    rule = judgement.rule
    stated = pl.col("stated").fill_null(False) if "stated" in judgement.rows else pl.lit(False)
    return (
        judgement.rows.with_columns_seq(steadied())
        .sort("run_id", "compound_id", "mz", "case")
        .select_seq(
            "run_id",
            "compound_id",
            *(evidence.run(name) for name in ("batch", "instrument", "run", "type", "analyzed_at")),
            *(evidence.compound(name) for name in ("compound", "cas")),
            "mz",
            by_case(rule, lambda case: pl.lit(case.value)).alias("quantity"),
            "value",
            by_case(rule, lambda case: pl.lit(case.limit.unit)).alias("unit"),
            "low",
            "high",
            by_case(rule, lambda case: limit_text(case.limit, pl.col("low"), pl.col("high"))).alias(
                "limit"
            ),
            pl.col("outcome", "case").cast(pl.String),
            stated=stated & pl.col("value").is_not_null(),
        )
    )


def qc_rows(judged: Judged) -> pl.DataFrame:
    """Every QC figure, with the name of the `table` that shows it.

    A figure that the standard does not judge has no `rule`, and the outcome `observed`. A
    quantity that could never be evaluated is left out, since the report already asks for its
    data.
    """
    frames = [
        measured_rows(judged, rule_id).with_columns_seq(
            measure=pl.lit(judgement.rule.measure.name), rule=pl.lit(rule_id)
        )
        for rule_id, judgement in judged.judgements.items()
        if judgement.rule.measure.summary and judgement.rows.height
    ]
    frames += [
        rows.with_columns(
            pl.col("value").round_sig_figs(10),
            measure=pl.lit(name),
            quantity=pl.lit(catalog.measures()[name].first_quantity),
            unit=pl.lit("%"),
            outcome=pl.lit("observed"),
        )
        for name, rows in judged.observations.items()
    ]
    kept = [
        frame.select_seq(pl.col(name).cast(kind) for name, kind in _SCHEMA.items() if name in frame)
        for frame in frames
    ]
    rows = pl.concat([pl.DataFrame(schema=_SCHEMA), *kept], how="diagonal")
    usual = {name: (m.summary or {}).get("table") for name, m in catalog.measures().items()}
    taken = {
        f"{other} {run_type}": table.name
        for table in qc_tables()
        for other, types in table.takes.items()
        for run_type in types
    }
    named = pl.col("measure").replace_strict(usual)
    return (
        rows.filter((pl.col("outcome") != "not_evaluated").any().over("rule", "quantity"))
        .with_columns(judged.evidence.run("type").cast(pl.String))
        .with_columns(table=pl.format("{} {}", named, "type").replace_strict(taken, default=named))
    )


def with_texts(rows: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Adds `text`, each value as it is shown."""
    value, low, high = pl.col("value"), pl.col("low"), pl.col("high")
    alike: dict[str, list[str]] = {}
    for unit in rows["unit"].drop_nulls().unique():
        alike.setdefault(style_of(unit), []).append(unit)
    beside = [
        pl.when(pl.col("unit").is_in(units)).then(number_beside(value, low, high, units[0]))
        for units in alike.values()
    ]
    below = (value == 0) | (value < judged.evidence.compound("mdl")) & (pl.col("outcome") != "fail")
    unseen = pl.col("table").is_in([table.name for table in qc_tables() if table.non_detects])
    text = pl.coalesce(pl.when(unseen & below).then(pl.lit(NOT_DETECTED)), *beside)
    return rows.with_columns(text=pl.when(value.is_finite()).then(text))


def with_facts(rows: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Adds each of FACTS, as text."""
    evidence = judged.evidence
    own = rows.with_columns(evidence.run("parent").alias("parent_id"), evidence.run("curve"))
    amounts = _amounts(pl.concat([own["run_id"], own["parent_id"]]).unique(), judged)
    originals = amounts.select("compound_id", parent_id="run_id", original="result")
    return (
        own.join(amounts, _KEYS, "left", maintain_order="left")
        .join(originals, ["parent_id", "compound_id"], "left", maintain_order="left")
        .join(_curves(judged), ["curve", "compound_id"], "left", maintain_order="left")
        .with_columns(
            evidence.run("run"),
            parent=evidence.run("run", of="parent_id"),
            curve=evidence.run("run", of="curve"),
            compound=name_with_unit(judged),
            original=pl.coalesce("first_half", "original"),
            mdl=amount(evidence.compound("mdl")),
        )
    )


def name_with_unit(judged: Judged) -> pl.Expr:
    """A compound's name.

    If the rule set has no reporting unit, the unit follows: `Lead (mg/kg)`.
    """
    name, unit = judged.evidence.compound("name"), judged.evidence.compound("unit")
    if judged.standard.reporting_unit:
        return name
    has_unit = (unit != "") & (judged.evidence.compound("role") == "target")
    return pl.when(has_unit).then(name + " (" + unit + ")").otherwise(name).alias("name")


def _amounts(runs: pl.Series, judged: Judged) -> pl.DataFrame:
    wanted = pl.col("run_id").is_in(runs.drop_nulls().implode())
    put_in = ("nominal", "concentration", "added", "first_half")
    return (
        judged.evidence.peaks.filter(wanted)
        .join(judged.evidence.amounts.select(*_KEYS, *put_in), _KEYS, "left")
        .with_columns(text=judged.inputs.result_text())
        .select(*_KEYS, *(amount(pl.col(n)).alias(n) for n in put_in), result=result_text())
    )


def _curves(judged: Judged) -> pl.DataFrame:
    def term(name: str, power: str) -> pl.Expr:
        factor = pl.col(name)
        sign = pl.when(factor < 0).then(pl.lit(" − ")).otherwise(pl.lit(" + "))
        return pl.when(factor != 0).then(sign + number(factor.abs()) + power)

    terms = pl.concat_str(term("c2", "x²"), term("c1", "x"), term("c0", ""), ignore_nulls=True)
    levels, keys = pl.col("nominal").filter("used"), ("curve", "compound_id")
    curves = judged.evidence.points.group_by(keys).agg(
        pl.col("c0", "c1", "c2").first(), lowest=levels.min(), highest=levels.max()
    )
    return curves.with_columns(terms=terms).select(
        *keys,
        span=amount(pl.col("lowest")) + "–" + amount(pl.col("highest")),
        equation=pl.when(pl.col("terms") != "").then(
            "y =" + pl.col("terms").str.strip_prefix(" +")
        ),
    )
