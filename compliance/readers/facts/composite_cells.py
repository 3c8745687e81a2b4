"""Cells that say more than a figure: `RD=1.5% 合格`, a range, an equation, a line under a form."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from compliance.readers.facts.control_ranges import with_range_nearby
from compliance.readers.facts.records import Records, one_record
from compliance.readers.facts.row_labels import AMOUNTS
from compliance.readers.grid import Row
from compliance.readers.layout.cells import Cell, Look, analyte_in, is_compound, look
from compliance.readers.layout.labels import field_of, is_only_a_kind, kind_in, parse, qc_kind_in
from compliance.readers.layout.plan import Plan
from compliance.readers.vocabulary import listed, type_of

_CORRELATIONS = {
    "r": r"(?i)(?:^|[^a-z])[rγ]\s*[=＝]\s*(-?[\d.]+)",
    "rsd": r"(?i)rsd\s*%?\s*[=＝]\s*([\d.]+)",
    "r2": r"(?i)r(?:²|\^?2)\s*[=＝]\s*([\d.]+)",
}
_RANGE = r"^\s*([\d.]+)\s*%?\s*[~～\-–—至]\s*([\d.]+)\s*(.*)$"
_DIGITS, _OWN_UNIT = (
    r"(\d+(?:\.\d+)?)",
    r"\s*[)）]?(\s*[a-zA-Zµμ]+/[a-zA-Z³3]+)?\s*(?:[,，(（]\s*k\s*[=＝].*)?",
)
_CERTIFIED = re.compile(
    rf"[(（]?\s*{_DIGITS}\s*[(（]?\s*(?:±|\+/-|U\s*[=＝])\s*{_DIGITS}\s*([%％])?{_OWN_UNIT}"
)
_CERTIFIED_RANGE = re.compile(rf"[(（]?\s*{_DIGITS}\s*[~～\-–—至]\s*{_DIGITS}{_OWN_UNIT}")
_NUMBER = re.compile(r"[+−-]?\d+(?:\.\d+)?\s*[%％]?")
_STATEMENT = re.compile(
    r"(?i)(?:(r\^?[2²](?=\s*=)|[^\d<＜>＞≤+−-]+?)[\s:：=＝为]*)?([<＜+−-]?\s*\d[\d.]*\s*[L%％]?|ND|未检出)"
    r"[\s,，;；(（]*([一-鿿√]*)[)）]?"
)
_IN_A_LINE = re.compile(r"([^\s:：;；、=]+)[\s:：=为]+(\d+\.?\d*)(?![\d.]*[-~～,])\s*[%％]?")
_OF_A_CURVE = ("r", "r2", "rsd")
_BY_LABEL = {name: name for name in ("recovery", "deviation", *_OF_A_CURVE)}
_BY_LABEL |= dict.fromkeys(("result", "measured", "summary"), "")
_CHECKS = ("ccv", "icv", "spike", "blank_spike", "matrix_spike", "surrogate", "qc")
_MOST_TEXTS = 5000


class _Statement(NamedTuple):
    field: str
    """The field that the cell's own label names, or ""."""
    figure: str
    verdict: str | None


def _statement(text: str) -> _Statement | None:
    found = _STATEMENT.fullmatch(text)
    if not found or (found[3] and look(found[3]) != Look.IN_WORDS):
        return None
    label = (found[1] or "").strip()
    name = listed("figure_letters").get(label.lower()) or _BY_LABEL.get(field_of(label) or "")
    if label and (name is None or parse(label).tags & {"max", "min", "summary"}):
        return None
    return _Statement(name or "", found[2].strip(), found[3] or None)


def with_statements(records: Records) -> list[Records]:
    """Splits cells such as `RD=1.5% 合格` into the field, the figure and the verdict."""
    parts = _with_pairs(_with_calculated(_with_noted_kinds(records)))
    parts = list(map(_with_noted_recovery, parts))
    if records.plan.is_declared and records.plan.rules is None:
        return parts
    for name in (*AMOUNTS, "percent", "recovery"):
        parts = [each for part in parts for each in _by_statement(part, name)]
    return parts


def _with_noted_kinds(records: Records) -> Records:
    """Takes the kind of QC from a note such as 全程序空白, where no column gives one."""
    has_notes_of_runs = records.has("note") and records.has("run")
    if records.plan.is_declared or records.has("qc_type") or not has_notes_of_runs:
        return records
    words = [
        text
        for text in records.distinct("note")[:_MOST_TEXTS]
        if is_only_a_kind(text) and qc_kind_in(text)
    ]
    kinds = pl.when(pl.col("note").is_in(words)).then("note")
    return records.setting("qc_type", kinds, like="note") if words else records


def _with_noted_recovery(records: Records) -> Records:
    if records.plan.is_declared or records.has("recovery", "percent") or not records.has("note"):
        return records
    noted = records.frame["note"].str.extract(r"^\D{0,3}回收率[为：:=\s]*([\d.]+)\s*[%％]$")
    return records.setting("recovery", pl.lit(noted), like="note") if noted.count() else records


def _with_pairs(records: Records) -> list[Records]:
    """In a duplicate's row, reads 测定值 beside 平行测定值 as the original sample's result."""
    kinds = records.first_of("qc_type", "type")
    name = records.first_of(*AMOUNTS)
    if not (kinds and name and records.has("second_amount")) or records.has("original"):
        return [records]
    pairs = {word: True for word in records.distinct(kinds) if kind_in(word) == "duplicate"}
    return [
        part.renaming(name, "original").renaming("second_amount", name) if is_pair else part
        for is_pair, part in records.split(kinds, pairs)
    ]


def _by_statement(records: Records, name: str) -> list[Records]:
    if not records.has(name):
        return [records]
    cells = records.frame[name]
    worded = cells.filter(cells.str.contains(r"[=＝:：]|\p{Han}")).unique().head(_MOST_TEXTS)
    said = {text: each for text in worded if (each := _statement(text)) and each.figure != text}
    if not said:
        return [records]
    verdicts = {text: each.verdict for text, each in said.items()}
    if any(verdicts.values()) and not records.has("verdict"):
        verdict = pl.col(name).replace_strict(verdicts, default=None, return_dtype=pl.String)
        records = records.setting("verdict", verdict, like=name)
    parts = []
    figures = {text: each.figure for text, each in said.items()}
    for meant, part in records.split(name, {t: each.field or None for t, each in said.items()}):
        part = part.setting(name, pl.col(name).replace(figures))
        if isinstance(meant, str) and not part.has(meant):
            part = part.renaming(name, meant).in_unit(meant, "%")
        parts.append(part)
    return parts


def _with_calculated(records: Records) -> Records:
    """Uses the unrounded figure only in rows that have no reported result."""
    if not records.has("calculated"):
        return records
    name = records.first_of("result", "amount")
    if name is None:
        return records.renaming("calculated", "amount")
    records.mark("repeated", "calculated")
    is_lacking = ~pl.col(name).str.contains(r"\w").fill_null(False)
    is_same_unit = records.units.get("calculated") == records.units.get(name)
    figure = pl.col("calculated").str.replace(r"^(\d)", "≈${1}")
    if is_same_unit:
        records = records.setting(name, pl.when(is_lacking).then(figure).otherwise(name))
    return records.without("calculated")


def by_outcome(records: Records) -> list[Records]:
    """Splits a column shared by all kinds of QC by meaning. An unclear figure stays unread."""
    if not records.has("outcome"):
        return [records]
    # Where some cells have a % sign, those without one are amounts.
    has_signs = any(text.endswith(("%", "％")) for text in records.distinct("outcome"))
    found = [_outcome(r, records.units.get("outcome"), has_signs) for r in records.frame.to_dicts()]
    meanings = pl.Series([name for name, _ in found], dtype=pl.String)
    records = records.setting("outcome", pl.lit(pl.Series([t for _, t in found], dtype=pl.String)))
    parts = []
    for name in meanings.drop_nulls().unique(maintain_order=True):
        part = records.where(meanings == name).renaming("outcome", name)
        if name != "amount":
            part = replace(part, units={n: unit for n, unit in part.units.items() if n != name})
        if name in _OF_A_CURVE:
            part = part.only("compound", "cas", name, "control", "verdict")
        parts.append(part)
    return parts


def _outcome(
    row: dict[str, str | None], unit: str | None, has_signs: bool
) -> tuple[str | None, str | None]:
    """The field of a row's figure, and the figure without its label."""
    text, word = row["outcome"], row.get("qc_type") or row.get("type") or row.get("kind") or ""
    kind = kind_in(word) or type_of(word)
    if not text or look(text) == Look.DASH:
        return "amount", text
    bare = re.sub(r"^\D+", "", text)
    if re.fullmatch(_RANGE, text) or re.fullmatch(_RANGE, bare):
        return "recovery_range" if kind == "surrogate" else None, bare
    name, figure, _ = _statement(text) or ("", text, None)
    if name:
        return name if _NUMBER.fullmatch(figure) else None, figure
    if _NUMBER.fullmatch(figure):
        units = {unit, row.get("unit"), row.get("result_unit")}
        if {figure[-1], *units} & {"%", "％"}:
            return None if kind == "calibration" else "percent", figure
        is_bare = figure == text and not (any(units) or row.get("nominal"))
        if is_bare and kind in (*_CHECKS, "duplicate", "calibration"):
            is_evident = not has_signs and _bounds_a_percent(row.get("control") or "", kind)
            return "percent" if is_evident else None, figure
    is_amount = look(figure) == Look.FIGURE or (str(kind).endswith("blank") and not bare)
    return "amount" if is_amount else None, figure


def _bounds_a_percent(control: str, kind: str | None) -> bool:
    if ends := re.fullmatch(_RANGE, control):
        return int(ends[1].partition(".")[0] or 0) < 100 < int(ends[2].partition(".")[0] or 0)
    return kind != "calibration" and bool(re.match(r"[≤<＜±]\s*\d", control))


def taken_apart(records: Records) -> Records:
    """Splits ranges into their ends, reads r from an equation, and signs each deviation."""
    records = _with_certified_range(_with_control(_with_ends(with_range_nearby(records))))
    return _with_signs(_with_correlation(records))


def _with_signs(records: Records) -> Records:
    """Makes an unsigned deviation negative where the amounts show that it is."""
    found = records.first_of(*AMOUNTS)
    if not (found and records.has("nominal") and records.has("deviation")):
        return records
    amount, nominal, stated = (
        pl.col(n).cast(pl.Float64, strict=False) for n in (found, "nominal", "deviation")
    )
    fits = (100 * (1 - amount / nominal) - stated).abs() < stated
    is_unsigned = (stated >= 0).all() & (stated > 0) & fits
    signed = pl.when(is_unsigned).then("-" + pl.col("deviation")).otherwise("deviation")
    return records.setting("deviation", signed)


def _with_correlation(records: Records) -> Records:
    """Reads r, r² and RSD from text such as `y=1.2x+0.01, R²=0.998` or `r=0.999`."""
    texts = [name for name in ("equation", "r", "r2") if records.has(name)]
    records.mark("unused", "equation")
    said = (text for name in texts for text in records.distinct(name))
    if not any(re.search("|".join(p[4:] for p in _CORRELATIONS.values()), t, re.I) for t in said):
        return records.without("equation")
    records = records.setting("equation", pl.concat_str(texts, separator=" ", ignore_nulls=True))
    for name, pattern in _CORRELATIONS.items():
        bare = pl.when(~pl.col(name).str.contains("=")).then(name) if records.has(name) else None
        figure = pl.coalesce(pl.col("equation").str.extract(pattern), bare)
        records = records.setting(name, figure, like=texts[0])
    return records.without("equation")


def _with_ends(records: Records) -> Records:
    ranges = {
        "range": ("lowest", "highest"),
        "recovery_range": ("lowest_recovery", "highest_recovery"),
        "deviation_range": ("lowest_deviation", "highest_deviation"),
    }
    for name, ends in ranges.items():
        for index, end in enumerate(ends if records.has(name) else (), 1):
            figure = pl.col(name).str.extract(_RANGE, index) + pl.col(name).str.extract(_RANGE, 3)
            if name != "range":  # A single figure counts as both ends.
                figure = pl.coalesce(figure, pl.col(name).str.extract(r"^([\d.]+\s*%?)$"))
            records = records.setting(end, figure, like=name).in_unit(end, records.units.get(name))
        records = records.without(name)
    return records


def _with_certified_range(records: Records) -> Records:
    """A certificate's `24.5±1.2` or `23.3~25.7` gives the known amount and the control range.

    `certified` stays in the rows that have such a range, and marks them as reference materials.
    """
    is_of_spikes = records.has("recovery") and not records.has("certified")
    if records.has("certified") and records.has("nominal"):  # 标准值 stands beside 保证值范围.
        records.mark("value", "certified", "nominal")
        is_range = pl.col("certified").str.contains(f"±|{_RANGE}")
        records = records.setting(
            "nominal", pl.when(is_range).then("certified").otherwise("nominal")
        )
    else:
        records = records.renaming("certified", "nominal")
    text = pl.col("nominal")
    if records.has("uncertainty") and records.has("nominal"):
        records.mark("value", "uncertainty")
        sign = "%" if records.units.get("uncertainty") in ("%", "％") else ""
        spread = pl.col("uncertainty").str.extract(r"^(?:±|U\s*[=＝])?\s*([\d.]+\s*[%％]?)")
        text = pl.coalesce(text + "±" + spread + sign, text)
    elif (
        not records.has("nominal")
        or not records.frame["nominal"].str.contains(r"\d[^\d.]+\d").any()
    ):
        records.mark("unused", "uncertainty")
        return records.without("uncertainty")
    cells = records.frame.select(text=text).to_series()
    known = {each: found for each in cells.drop_nulls().unique() if (found := _certified(each))}
    if is_of_spikes:  # What was added may be given as 20~50, which is no certificate's range.
        known = {each: found for each, found in known.items() if "±" in each}
    if not known:
        return records.without("uncertainty", "certified")
    amount, control = (
        pl.lit(cells.replace_strict({t: c[at] for t, c in known.items()}, default=None))
        for at in (0, 1)
    )
    records.mark("unused", "control")
    records = records.setting("control", pl.coalesce(control, pl.col("^control$")), like="nominal")
    records = records.setting("certified", control, like="nominal").without("uncertainty")
    return records.setting("nominal", pl.coalesce(amount, "nominal"))


def _certified(text: str) -> tuple[str, str] | None:
    """The known amount with any unit, and its range."""
    if found := _CERTIFIED.fullmatch(text):
        value, spread, percent, unit = found.groups("")
        spread = (
            f"{float(value) * float(spread) / 100:.9f}".rstrip("0") + "0" if percent else spread
        )
        return value + unit, f"{value}±{spread}"
    if found := _CERTIFIED_RANGE.fullmatch(text):
        low, high, unit = found.groups("")
        return f"{(float(low) + float(high)) / 2:.9g}{unit}", f"{low}~{high}"
    return None


def _with_control(records: Records) -> Records:
    """Joins a lower and an upper control limit into one `control` text."""
    ends = ("control_low", "control_high")
    if not records.has(*ends):
        return records
    records.mark("value", *ends)
    cells = (pl.col(end) if records.has(end) else pl.lit(None, pl.String) for end in ends)
    low, high = (pl.when(cell.str.contains(r"\d")).then(cell) for cell in cells)
    control = pl.coalesce(low + "~" + high, "≥" + low, "≤" + high, pl.col("^control$"))
    return records.setting("control", control, like=records.first_of(*ends)).without(*ends)


def stated_in_lines(plan: Plan, first: Records) -> Iterator[Records]:
    """Records from lines around a table, such as `替代物回收率：甲苯-d8 98%` or `r=0.999`."""
    table, run = plan.table, plan.cells.get("run")
    if run and "compound" not in plan.cells and first.frame.height:
        # The rows above the run's own label belong to the form before.
        rows = [row for row in (*table.above, *table.head) if row.number >= run.row]
        batch = {"batch": plan.cells["batch"]} if "batch" in plan.cells else {}
        for row in (*rows, *table.below):
            for cell, name, figure in _recoveries(row):
                said = {"run": run, "compound": cell.saying(name), "recovery": cell.saying(figure)}
                yield one_record(plan, said | batch)
    kind, compound = plan.cells.get("kind"), plan.cells.get("compound")
    is_curve = kind and kind.text == "calibration"
    if compound and is_curve and (fit := _fit_in([*table.below[:2], *table.above[-2:]])):
        yield taken_apart(one_record(plan, {"compound": compound, "equation": fit}))


def _fit_in(rows: list[Row]) -> Cell | None:
    cells = (Cell(text, row.number, column) for row in rows for column, text in row.cells.items())
    return next((c for c in cells if re.search(r"(?i)\br(?:sd|\^?[2²])?\s*[=＝]", c.text)), None)


def _recoveries(row: Row) -> list[tuple[Cell, str, str]]:
    line = " ".join(row.cells.values())[:400]
    if "recovery" not in parse(line).tags or is_compound(row.first_text):
        return []
    found = []
    for name, figure in _IN_A_LINE.findall(line):
        column = next((c for c, text in row.cells.items() if figure in text), min(row.cells))
        if is_compound(name := name.lstrip("，,")):
            found.append((Cell("", row.number, column), analyte_in(name).name, figure))
    return found
