"""Words the message and the action of each failure, with expressions for whole columns."""

import string
from collections.abc import Callable, Mapping

import polars as pl

from compliance.chemistry.rounding import to_decimals, to_figures
from compliance.common.i18n import Lang, say, template
from compliance.judging.engine import Judged
from compliance.judging.excuses import ABSENT, WITHIN_SHARE
from compliance.report.numbers import amount, number, number_beside
from compliance.report.summary import reason_text
from compliance.standards import catalog
from compliance.standards.model import Case, Limit, Rule, Text
from compliance.standards.rules import in_terms

KIND = ("case", "variant", "side", "excuse", "slip", "stated", "finite")
"""Failures that agree in these columns share their wording."""


def fill(wording: str, value_of: Callable[[str], pl.Expr]) -> pl.Expr:
    parts = []
    for text, name, _, _ in string.Formatter().parse(wording):
        parts.append(pl.lit(text))
        if name is not None:
            parts.append(value_of(name).fill_null("–"))
    return pl.concat_str(parts) if parts else pl.lit("")


def sentences(
    rule: Rule, case: Case, kind: Mapping[str, object], judged: Judged, lang: Lang
) -> tuple[pl.Expr, pl.Expr]:
    """The message and the action for failures that have the same values in the columns `KIND`."""
    if kind["excuse"] == ABSENT:
        return _absence(rule, case, str(kind["variant"]), judged, lang)
    names = [
        kind["excuse"],
        kind["variant"],
        None if kind["finite"] else "none",
        case.name,
        "never" if case.limit.never else None,
        kind["side"],
    ]
    message, action = (_choose(texts, names)[lang] for texts in (rule.messages, rule.actions))
    added, terms = [], judged.standard.terms
    if kind["stated"]:
        added.append(template("report.as_stated", lang))
    if kind["slip"]:
        added.append(catalog.section("slips")[str(kind["slip"])][lang])
    if kind["excuse"] and kind["excuse"] not in rule.messages:
        excuse = catalog.section("excuses")[str(kind["excuse"])]
        added.append(in_terms(excuse["because"], terms, in_template=True)[lang])
        action = in_terms(excuse["action"], terms)[lang]
    if case.may_fail and not kind["excuse"]:
        added.append(catalog.section("excuses")[WITHIN_SHARE]["otherwise"][lang])
    message = say("report.gap", lang).join([message, *added])
    return fill(message, lambda name: _placeholder(name, rule, case, judged, lang)), pl.lit(action)


def _absence(
    rule: Rule, case: Case, reason: str, judged: Judged, lang: Lang
) -> tuple[pl.Expr, pl.Expr]:
    wording = catalog.section("excuses")[ABSENT]
    texts = {"title": rule.title[lang], "gap": reason_text(reason, lang)}

    def value_of(name: str) -> pl.Expr:
        return (
            pl.lit(texts[name]) if name in texts else _placeholder(name, rule, case, judged, lang)
        )

    return fill(wording["message"][lang], value_of), pl.lit(wording["action"][lang])


def _choose(texts: Mapping[str, Text], names: list[object]) -> Text:
    return next(texts[str(name)] for name in (*names, "default") if name in texts)


def _placeholder(name: str, rule: Rule, case: Case, judged: Judged, lang: Lang) -> pl.Expr:
    unit = say("report.months", lang) if case.limit.unit == "months" else case.limit.unit
    unit = f" {unit}" if unit and (lang, unit) != ("zh", "%") else unit
    evidence = judged.evidence
    batch = fill(template("report.named_batch", lang), lambda _: pl.col("batch"))
    batch = (
        pl.when(pl.col("batch").is_null())
        .then(pl.lit(say("report.the_batch", lang)))
        .otherwise(batch)
    )
    compound = evidence.compound("name")
    named = pl.concat_str("run", compound, separator=" ", ignore_nulls=True)
    value, low, high = map(pl.col, ("value", "low", "high"))
    built: dict[str, Callable[[], pl.Expr]] = {
        "value": lambda: number_beside(value, low, high, case.limit.unit) + unit,
        "compound": lambda: compound,
        "may_fail": lambda: pl.lit(f"{case.may_fail:g}"),
        "limit": lambda: pl.col("limit_text") + unit,
        "batch": lambda: batch,
        "subject": lambda: pl.when(named == "").then(batch).otherwise(named),
        "first_run": lambda: evidence.run("run"),
        "quantity": lambda: pl.lit(rule.measure.phrases[case.value][lang]),
        "reporting_unit": lambda: pl.lit(judged.standard.reporting_unit),
        "rounded": lambda: _rounded(case),
        "reported": lambda: number(pl.col("reported"), 9),
    }
    if name in built:
        return built[name]()
    if name not in rule.measure.quantities:
        return pl.col(name).cast(pl.String)
    return (amount if rule.measure.quantities[name] else number)(pl.col(name))


def _rounded(case: Case) -> pl.Expr:
    """The reported number with the digits that the case asks for."""
    digits = int(case.limit.high.terms[0].factor) if case.limit.high else 0
    span = case.where.get("reported")
    top = span.high.terms[0].factor if isinstance(span, Limit) and span.high else float("inf")

    def rounded(value: float) -> str:
        if case.value != "decimals":
            return to_figures(value, max(digits, 1))
        text = to_decimals(value, digits)
        # 99.96 rounds to 100.0, where the standard counts figures and not decimals, so it is
        # 100.
        return text[:-1].rstrip(".") if digits and float(text) >= top else text

    def each(values: pl.Series) -> pl.Series:
        texts = {value: rounded(value) for value in values.unique().drop_nulls()}
        return values.replace_strict(texts, default=None, return_dtype=pl.String)

    return pl.col("reported").map_batches(each, return_dtype=pl.String)
