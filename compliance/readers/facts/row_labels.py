"""What a row's own labels say: its quantity or its unit."""

from dataclasses import replace

import polars as pl

from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import (
    NO_DIMENSION,
    Look,
    analyte_in,
    is_analyte,
    is_compound,
    look,
    unbracket,
)
from compliance.readers.layout.headers import Column
from compliance.readers.layout.labels import field_of, is_only_a_kind, parse
from compliance.readers.layout.scoring import (
    FOUND,
    QUANTITIES_OF_A_ROW,
    Candidate,
    choose,
    score_meanings,
)
from compliance.readers.vocabulary import FIGURES, IGNORE, WATER_CONTENT, fields_of

AMOUNTS = ("result", "amount", "measured")
_OF_A_ROW = (*fields_of("results"), *FIGURES, "istd_level", "limit", "loq")


def by_quantity(records: Records) -> list[Records]:
    """Splits rows by the quantity that their own labels name, such as 排放浓度 or 峰面积."""
    records = _with_quantities_among_limits(_with_named_quantities(records))
    if not records.has("quantity"):
        return [records]
    # Surrogates are read apart, so that their 测得浓度 does not compete with a target's 浓度.
    added = dict.fromkeys(records.added_compounds(), True)
    parts = [part for _, part in records.split("compound", added)] if added else [records]
    return [each for part in parts for each in _by_quantity(part)]


def _with_named_quantities(records: Records) -> Records:
    """Splits a label such as `苯 峰面积` into a compound and a quantity."""
    names = records.distinct("compound") if records.has("compound") else []
    found = {text: each for text in names if (each := analyte_in(text)).quantity}
    if not found or records.has("quantity") or not records.has(*AMOUNTS):
        return records
    quantities = {text: each.quantity for text, each in found.items()}
    said = pl.col("compound").replace_strict(quantities, default=None, return_dtype=pl.String)
    records = records.setting("quantity", said, like="compound")
    return records.setting(
        "compound", pl.col("compound").replace({text: each.name for text, each in found.items()})
    )


def _with_quantities_among_limits(records: Records) -> Records:
    """Reads 加入量 or 回收率 in a column of limits as the row's quantity, as surrogates have it."""
    name = records.first_of("mdl", "loq", "limit")
    if name is None or records.has("quantity") or records.plan.is_declared:
        return records
    labels = [
        text for text in records.distinct(name) if field_of(text, "qc") in QUANTITIES_OF_A_ROW
    ]
    if not labels:
        return records
    is_label = pl.col(name).is_in(labels)
    records = records.setting("quantity", pl.when(is_label).then(name), like=name)
    return records.setting(name, pl.when(~is_label).then(name))


def _by_percent(records: Records) -> list[Records]:
    """Renames `percent` to `deviation` in the rows whose label names a deviation."""
    if not records.has("percent") or records.has("deviation"):
        return [records]
    labels = {text: "deviation" in parse(text).tags for text in records.distinct("quantity")}
    return [
        part.renaming("percent", "deviation") if is_deviation else part
        for is_deviation, part in records.split("quantity", labels)
    ]


def _by_quantity(records: Records) -> list[Records]:
    records.mark("label", "quantity")
    figures = list(filter(records.has, ("percent", *AMOUNTS, "recovery", "area")))
    name = figures[0] if figures else "result"
    has_nominals = any("nominal" in group.columns for group in records.plan.groups)
    if len(figures) > 1 or has_nominals:  # The headers already name the quantities.
        is_of_recoveries = all("recovery" in parse(t).tags for t in records.distinct("quantity"))
        if is_of_recoveries and {*figures} <= {*AMOUNTS} and not has_nominals:
            records = _as_recoveries(records, figures)
        return [
            p.without("category").renaming("quantity", "category") for p in _by_percent(records)
        ]
    labels = _labels(records)
    parts = []
    is_of_istds = not any(each.field in ("area", *AMOUNTS) for each in labels.values())
    for found, part in records.split("quantity", {t: (c.field, c.unit) for t, c in labels.items()}):
        meant, unit = found if isinstance(found, tuple) else ("", None)
        part = part.renaming("quantity", "category") if not part.has("category") else part
        if meant in (IGNORE, "summary", "repeated"):
            part.mark("unused" if meant == IGNORE else meant)
        elif meant == "istd_area" and is_of_istds:
            parts.append(part.without("quantity").renaming(name, "area"))
        elif meant == "" or meant in _OF_A_ROW:
            part = part.without("quantity").renaming(name, meant or name)
            parts.append(part.in_unit(meant or name, unit if unit not in NO_DIMENSION else None))
    if not parts and records.has("run"):  # The fields that describe the runs are still used.
        return [records.only(*fields_of("runs"), "qc_type", "data_file")]
    return _joined(parts)


def _labels(records: Records) -> dict[str, Candidate]:
    """Each row label with its field: "" if it names no quantity, and None if it is in doubt."""
    found = {text: _candidate(text, records) for text in records.distinct("quantity")}
    best = {text: each.best.field if each.best else "" for text, each in found.items()}
    amounts = {c.label.text: c for text, c in found.items() if best[text] in (*FOUND, "original")}
    choose(list(amounts.values()))
    for text, each in found.items():
        if not (twin := amounts.get(each.label.text)):
            each.field = best[text]
            continue
        each.field = twin.field
        chosen = [other for other in amounts.values() if other.field]
        is_alone = sum(other.field in (*FOUND, "amount") for other in chosen) == 1
        if each.field is None and all(other.unit != each.unit for other in chosen):
            each.field = "repeated"
        elif each.field in FOUND and is_alone and not each.said:
            each.field = "measured" if _is_a_reading(each, "area" in best.values()) else "amount"
    return found


def _candidate(text: str, records: Records) -> Candidate:
    """A row's label, scored as if it were the header of a column."""
    lines = [line for line in text.split("\n") if look(line) != Look.DASH]
    worded = [line for line in lines if look(line) != Look.UNIT and not is_only_a_kind(line)]
    units = (unbracket(t) if look(t) == Look.UNIT else parse(t).unit for t in reversed(lines))
    over = frozenset().union(*(parse(line).tags for line in worded[:-1]))
    label, unit = parse(worded[-1] if worded else ""), next(filter(None, units), None)
    candidate = Candidate(Column(0, values=["100"]), label, over=over, unit=unit)
    candidate.said = records.plan.table.sheet.said(label.text)
    kind = next(iter(records.distinct("kind")), None) if records.has("kind") else None
    if not kind and label.tags & {"known", "added", "standard"}:
        kind = "qc"
    score_meanings(candidate, kind)
    no_quantities = ("compound", "category", "percent")
    candidate.meanings = [each for each in candidate.meanings if each.field not in no_quantities]
    return candidate


def _is_a_reading(amount: Candidate, has_areas: bool) -> bool:
    if amount.field == "measured":
        return has_areas or "reading" in amount.label.tags
    return has_areas and not amount.label.tags & {"result", "reported", "sample"}


def _joined(parts: list[Records]) -> list[Records]:
    """Joins a spike's separate rows of 本底值, 加标量 and 测定值 into one record."""
    whole: list[Records] = []
    for part in parts:
        keys = [name for name in ("run", "compound", "level", "point") if part.has(name)]
        same = (each for each in whole if keys and each.frame[keys].equals(part.frame[keys]))
        other = next(same, None)
        new = [name for name in part.columns if other and not other.has(name)]
        if other is None or len(new) != 1:
            whole.append(part)
            continue
        own, rows = part.only(*new), f"{new[0]}@row"
        frame = own.frame.drop("row") if rows in own.frame else own.frame.rename({"row": rows})
        whole[[each is other for each in whole].index(True)] = replace(
            other,
            frame=other.frame.hstack(frame),
            columns=other.columns | own.columns,
            units=other.units | own.units,
        )
    return whole


def by_compound_label(records: Records) -> list[Records]:
    """Reads the unit or quantity in a name such as `苯 (μg/kg)`, `甲苯-d8回收率` or `含水率`."""
    if not records.has("compound"):
        return [records]
    names = records.distinct("compound")
    # Rows are split by unit. A tuple marks a row such as 含水率, which gives a field of the run.
    kinds: dict[str, object] = {text: unit for text in names if (unit := analyte_in(text).unit)}
    if records.has("run") and not records.plan.is_declared:
        strangers = (text for text in names if not is_compound(text))
        kinds |= {text: (name,) for text in strangers if (name := field_of(text)) in WATER_CONTENT}
        kinds |= dict.fromkeys(_recoveries_by_their_place(records), "%")
    bare = _bare_names(names)
    if not (kinds or bare):
        return [records]
    parts = []
    for kind, part in records.split("compound", kinds):
        part = part.setting("compound", pl.col("compound").replace(bare)) if bare else part
        found = [name for name in AMOUNTS if part.has(name)]
        if isinstance(kind, tuple) and found:
            part.mark("label")  # The row's date and batch are not those of the VOCs.
            part = part.only("run", found[0]).renaming(found[0], kind[0])
            part = replace(part, units={})
        elif kind == "%" and found and not part.has("recovery"):
            part = _as_recoveries(part, found)
        elif isinstance(kind, str) and kind != "%":
            nominal = ["nominal"] if len(found) < 2 else []
            for name in (*found[:1], "original", *nominal, "mdl", "limit"):
                part = part.in_unit(name, part.units.get(name, kind))
        parts.append(part)
    return parts


def _bare_names(names: list[str]) -> dict[str, str]:
    """The name alone, for each label that has a unit, a remark or a line break as well."""
    labels = {text: analyte_in(text) for text in names}
    bare = {t: a.name for t, a in labels.items() if a.name != t and (a.unit or is_analyte(t))}
    broken = (text for text in names if "\n" in text and is_compound(text))
    return bare | {text: bare.get(text, text).replace("\n", " ") for text in broken}


def _recoveries_by_their_place(records: Records) -> list[str]:
    """The unitless surrogates whose figures are recoveries, by a % sign or the text around."""
    has_own = records.has("recovery", "nominal", "measured", "unit", "result_unit", "area")
    added = [name for name in records.added_compounds() if not analyte_in(name).unit]
    if not added or (records.plan.mentions_recovery and not has_own):
        return added
    signs = (pl.col(name).str.ends_with("%") for name in AMOUNTS if records.has(name))
    signed = records.where(
        pl.col("compound").is_in(added) & pl.any_horizontal(pl.lit(False), *signs)
    )
    return signed.distinct("compound")


def _as_recoveries(records: Records, found: list[str]) -> Records:
    records.mark("value", *found)
    records.mark("unused", "mdl", "limit", "loq", "unit", "result_unit")
    first = min(found, key=lambda name: records.columns.get(name, 0))
    figures = (pl.when(pl.col(name).str.contains(r"\w")).then(name) for name in found)
    records = records.setting("recovery", pl.coalesce(figures), like=first).in_unit("recovery", "%")
    return records.without(*found, "mdl", "limit", "loq", "unit", "result_unit")
