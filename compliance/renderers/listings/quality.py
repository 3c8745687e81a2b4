"""A table for each kind of QC, as rules/common/reports.yaml lays it out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import polars as pl

from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import NOTHING, Words, capitalised
from compliance.renderers.phrases import Row, waived_text
from compliance.report.qc_figures import FACTS, with_facts, with_texts
from compliance.report.qc_tables import QcTable, qc_tables
from compliance.standards import catalog
from compliance.standards.explanations import limit_words

_IDS = {"run": "run_id", "curve": "run_id", "compound": "compound_id", "mz": "mz"}
_OUTCOMES = ("fail", "not_evaluated", "pass", "observed")
_FIGURE = ("measure", "quantity", "unit")
_MOST_ACROSS = 24
_ACCEPTED = "△"


def _quantity_name(t: Words, row: Row) -> str:
    name = t.of(catalog.measures()[row["measure"]].names[row["quantity"]])
    return capitalised(name) if len(name) > 2 else name  # A symbol, such as r, keeps its case.


def requirements(t: Words, rule_id: str, cases: Sequence[str]) -> list[str]:
    rule = t.assessment.standard.rules[rule_id]
    used = [case for case in rule.cases if case.name in cases]
    return list(dict.fromkeys(limit_words(case.limit, rule.measure.names, t.lang) for case in used))


def with_waivers(t: Words, rows: pl.DataFrame) -> pl.DataFrame:
    """Adds `waiver` to each failing figure whose findings have all been accepted."""
    keys, waiver = ["rule", "run_id", "compound_id", "mz"], pl.col("waiver")
    accepted = t.assessment.findings.group_by(keys).agg(
        pl.when(waiver.is_not_null().all()).then(waiver.first())
    )
    joined = rows.join(accepted, keys, "left", nulls_equal=True, maintain_order="left")
    return joined.with_columns(pl.when(outcome="fail").then(waiver))


def details(t: Words, rows: pl.DataFrame, most: int) -> Iterator[Listing]:
    """The QC tables, from `qc_rows`. All their cells are worded in one pass, which is quicker."""
    judged, rows = t.assessment.judged, with_waivers(t, rows)
    shown, tables = [rows.clear()], []
    by_table = rows.partition_by("table", as_dict=True)
    for table in qc_tables():
        is_placed = pl.all_horizontal(pl.col(_IDS[key]).is_not_null() for key in table.down)
        own = by_table.get((table.name,), rows.clear()).filter(is_placed)
        if not own.height:
            continue
        notes = list(_notes(t, table, own))
        own, total = _first(own, table.down, most)
        if table.across:
            own, spread = _first(own, table.across, _MOST_ACROSS)
            notes += [t("left_out", count=spread - _MOST_ACROSS)] * (spread > _MOST_ACROSS)
        shown.append(own)
        tables.append((table, total, notes))
    worded = with_facts(with_texts(pl.concat(shown), judged), judged)
    for table, total, notes in tables:
        yield replace(_detail(t, table, worded.filter(table=table.name)), total=total, notes=notes)


def _first(rows: pl.DataFrame, keys: Sequence[str], most: int) -> tuple[pl.DataFrame, int]:
    """Keeps at most `most` groups of rows, failures first. Also gives how many groups there are."""
    ids = [_IDS[key] for key in keys]
    if (count := rows.n_unique(ids)) > most:
        groups = rows.group_by(ids).agg(fails=(pl.col("outcome") == "fail").any())
        first = groups.sort(~pl.col("fails"), *ids).head(most)
        rows = rows.join(first, ids, "semi", nulls_equal=True, maintain_order="left")
    return rows, count


def _detail(t: Words, table: QcTable, rows: pl.DataFrame) -> Listing:
    # Two measures of one quantity, such as two kinds of spike, share a column. So do all ions.
    if "mz" in table.down:
        rows = rows.with_columns(figure=pl.lit(""))
    else:
        rows = rows.with_columns(figure=pl.concat_str("quantity", "unit"))
    across = [*(_IDS[key] for key in table.across), "figure"]
    spread_by = rows.unique(across, keep="first", maintain_order=True)
    if table.across:
        spread_by = spread_by.drop_nulls(across).sort(across[:-1], maintain_order=True)
    values = {tuple(map(row.get, across)): row for row in spread_by.iter_rows(named=True)}
    columns = [name for name in table.columns if name not in FACTS or rows[name].count()]
    down = [_IDS[key] for key in table.down]

    def line(group: Sequence[Row]) -> Iterator[Value]:
        worst_last = sorted(group, key=lambda row: -_OUTCOMES.index(row["outcome"]))
        found = {tuple(map(row.get, across)): row for row in worst_last}
        for name in columns:
            if name == "value":
                yield from (_value(found.get(key), "limit" in columns) for key in values)
            elif name == "limit":
                yield t.joined((_limit(t, row) for row in group), "semicolon") or NOTHING
            elif name == "outcome":
                yield _outcome(t, worst_last)
            else:
                yield group[0][name] or NOTHING

    groups = rows.sort(down, maintain_order=True).rows_by_key(down, named=True, include_key=True)
    heads = [head for name in columns for head in _heads(t, table, name, list(values.values()))]
    once = [place for place, name in enumerate(columns) if name in ("run", "parent", "curve")]
    leading = columns.index("value") if table.across else 0
    lines = cells(map(line, groups.values()))
    return Listing(table.name, t.of(table.title), heads, lines, said_once=once, leading=leading)


def _limit(t: Words, row: Row) -> str | None:
    """A row's limit, or the rule's words for it, such as “base peak” for an ion's ≥100 %."""
    sentences = catalog.rule_defaults(row["rule"]).get("says", {}) if row["mz"] else {}
    sentence = sentences.get(f"{row['limit']} {row['unit']}")
    return t.of(sentence) if sentence else row["limit"]


def _outcome(t: Words, worst_last: Sequence[Row]) -> Cell:
    """A row's outcome. A waived figure is still outside its limit, so its cell says both."""
    cell = t.toned(worst_last[-1]["outcome"], "status_")
    waivers = [row["waiver"] for row in worst_last if row["outcome"] == "fail"]
    if waivers and None not in waivers:
        return replace(cell, tone="waived", detail=t("renderers.waived"))
    return cell


def _value(row: Row | None, limit_is_shown: bool) -> Cell:
    if row is None or row["text"] is None:
        return Cell(NOTHING)
    mark = "*" if row["stated"] else ""
    if row["outcome"] != "fail":
        return Cell(row["text"], mark=mark)
    tone, sign = ("fail", "×") if row["waiver"] is None else ("waived", _ACCEPTED)
    return Cell(row["text"], tone, "" if limit_is_shown else row["limit"] or "", sign + mark)


def _heads(t: Words, table: QcTable, name: str, values: Sequence[Row]) -> list[str]:
    if name != "value":
        unit = FACTS.get(name) and getattr(t.assessment.standard, f"{FACTS[name]}_unit")
        return [t.bracketed(t(f"head_{name}"), unit)]
    one_figure = len({row["figure"] for row in values}) == 1

    def head(row: Row) -> str:
        words = [row[key] for key in table.across]
        if not (words and one_figure):
            words.append(t("head_abundance") if row["mz"] else _quantity_name(t, row))
        return t.bracketed(" ".join(words), row["unit"])

    return list(map(head, values))


def _notes(t: Words, table: QcTable, rows: pl.DataFrame) -> Iterator[str]:
    """The notes under a table. They give each rule's clause, and its limits if no column does."""
    judged = rows.drop_nulls("rule").group_by("rule", maintain_order=True)
    for rule_id, cases in judged.agg(pl.col("case").unique()).iter_rows():
        rule = t.assessment.standard.rules[rule_id]
        title = t.bracketed(rule.title[t.lang], t.reference(rule_id, rule.clause))
        if "limit" in table.columns:
            yield t("judged_by", rule=title)
        else:
            limits = t.joined(requirements(t, rule_id, cases), "semicolon")
            yield t("judged_by_limits", rule=title, limits=limits)
    numbers = rows["waiver"].drop_nulls().unique().sort()
    for text in dict.fromkeys(waived_text(number, t.assessment) for number in numbers):
        yield f"{_ACCEPTED} {text}"
    if (rows["outcome"] == "observed").any():
        yield t("observed_key")
    if rows["stated"].any():
        yield t("stated_key")
    if table.note:
        yield t.of(table.note)
