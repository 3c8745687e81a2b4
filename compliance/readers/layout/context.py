"""What is written around a table: its titles, a form's fields, and a unit for its figures."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import NamedTuple

from compliance.chemistry.units import medium_of
from compliance.readers.block import SEVERAL_DAYS
from compliance.readers.grid import Row
from compliance.readers.layout.cells import (
    DAY,
    Cell,
    Look,
    is_compound,
    is_concentration,
    is_other_group,
    is_remark,
    look,
)
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.labels import (
    ENOUGH,
    field_of,
    is_only_a_kind,
    kind_in,
    kind_of,
    kinds_in,
    meanings_of,
    parse,
)
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.patterns import matches
from compliance.readers.vocabulary import (
    MATRIX_QUANTITIES,
    definitions,
    fields_of,
    key,
    listed,
    quantities,
    type_of,
    vocabulary,
)

ADDED_TO_EVERY_RUN = ("istd_level", "surrogate_level")
OF_A_WHOLE_SHEET = (
    *("analyzed_at", "collected_at", "instrument", "batch", "method", "served"),
    *("storage_temperature", *ADDED_TO_EVERY_RUN),
)
_OF_ALL_FORMS = ("batch", "instrument", "method")
_OF_A_TABLE = ("compound", "qc_type", "method", "served", "data_file", "mdl")
_SHORTEST_SENTENCE, _LONGEST_TEXT = 14, 600
_ANNEX = re.compile(r"附[表件录页]?\s*\d*|表\s*[\d.-]+")
NUMBERED = re.compile(r"[(（]?[一二三四五六七八九十]+[、)）.．]|\d+[、.]\s*\D|\d+(?:\.\d+)+\s")
_COLON = re.compile(r"：|(?<!\d):(?![\\/])|:(?=\s)|(?:(?<=日期)|(?<=时间))均?为")
_BREAK = re.compile(r"(?<=】)|\s{2,}|[\n\u3000;；，。]|,\s|[(（](?![^(（]*[)）])")
MOMENT = rf"(?<![A-Za-z]){DAY}(?:[ T]*(?:[上下]午)?\s*\d\d?\s*[:：时][\d:：分秒 ]*(?:[apAP][mM])?)?"
CONCENTRATION = re.compile(
    r"(?i)[a-zμµ毫微纳克]{1,4}\s*[/／·•]\s*[a-z千克升立方米]{1,3}(?:[3³]|\^?[-⁻][13¹³])?|\bpp[bmt]v?"
)
NUMBERED_BATCH = re.compile(
    r"第\s*[\d一二三四五六七八九十]+\s*批|批次?\s*[\d一二三四五六七八九十]+$|^[A-Z]\s?批$"
)


class Pair(NamedTuple):
    label: Cell
    value: Cell


class Field(NamedTuple):
    """A pair whose label was understood."""

    name: str
    label: Cell
    value: Cell
    kind: str | None = None
    """The kind of QC that the label is about, as 曲线绘制日期 is about the calibration."""


@dataclass
class Context:
    titles: list[Cell] = field(default_factory=list)
    """The titles above the table, the nearest first."""
    fields: list[Field] = field(default_factory=list)
    """The labelled values around the table, the nearest first."""
    kind: str | None = None
    kinds: tuple[str | None, ...] = ()
    """Every kind of QC that the title lists. None stands for samples."""
    title: Cell | None = None
    """The title or field that gave the kind."""
    is_of_surrogates: bool = False
    quantity: str | None = None
    unit: Cell | None = None
    holds: str | None = None
    """The run type, quantity or `ignore` that the map gives the table's title or sheet."""
    lasting: list[Field] = field(default_factory=list)
    """The fields that hold for the tables further down too."""
    sheet_unit: Cell | None = None
    head: list[dict[int, str]] = field(default_factory=list)

    def get(self, name: str, kind: str | None = None) -> Field | None:
        """The nearest field of this name. One about this kind of QC comes before a plain one."""
        named = [each for each in self.fields if each.name == name]
        own = (each for each in named if kind and each.kind and kind.endswith(each.kind))
        return next(own, None) or next((each for each in named if each.kind is None), None)


@lru_cache(maxsize=4096)
def split_labels(text: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    """Splits `记录表 日期：6月9日 仪器：A` into its leading text and its labels with values."""
    first, *others = _COLON.split(text[:_LONGEST_TEXT])
    if not others:
        return text, ()
    lead, label = _parted(first, is_first=True)
    pairs = []
    for index, piece in enumerate(others, 1):
        value, following = _parted(piece, is_first=False) if index < len(others) else (piece, "")
        value = re.split(r"\s{2,}(?!\s*\d\d?:\d)|[\n\u3000]", value.strip())[0].rstrip("。;；，, ")
        is_closed = len(re.findall("[(（]", value)) >= len(re.findall("[)）]", value))
        pairs.append((label.strip(), value if is_closed else re.split("[)）][^)）]*$", value)[0]))
        label = following
    return lead.strip(), tuple(pair for pair in pairs if pair[0])


def _parted(text: str, is_first: bool) -> tuple[str, str]:
    """Splits the text between two colons into one label's value and the next label."""
    if breaks := list(_BREAK.finditer(text.rstrip())):
        return text[: breaks[-1].start()], text[breaks[-1].end() :]
    if is_first:
        return "", text
    found = re.search(r"\s(?=[一-鿿]\D*$)", text.strip()) or re.search(r"\s(?=\D+$)", text.strip())
    return (text.strip()[: found.start()], text.strip()[found.end() :]) if found else ("", text)


def fields_named_in(texts: list[str]) -> set[str | None]:
    """The fields that these cells name, as a whole cell or as the label before a colon."""
    labels = (label for text in texts for label, _ in split_labels(text)[1])
    return set(map(field_of, (*texts, *labels)))


def is_label(sheet: Sheet, text: str) -> bool:
    """Whether a cell names a field. 实验室空白 and 样品 are a type's values instead."""
    return bool(sheet.said(text)) or (bool(field_of(text)) and not is_only_a_kind(text))


def meaning_of(sheet: Sheet, label: str) -> str | None:
    """The user's word for a label, or else its usual meaning."""
    return sheet.said(label) or field_of(label)


def pairs_in(sheet: Sheet, row: Row) -> Iterator[Pair]:
    """Each label with its value, in one cell as `标签：值` or in two."""
    cells = [Cell(text, row.number, column) for column, text in row.cells.items()]
    spread = sheet.spread(row)
    for cell, following in zip(cells, [*cells[1:], None], strict=True):
        inline = split_labels(cell.text)[1]
        yield from (Pair(cell.saying(name), cell.saying(value)) for name, value in inline if value)
        if following is None or (inline and inline[-1][1]):
            continue
        value = following.text.lstrip(":： ") or following.text
        is_next = (following.column or 0) - 1 in spread or re.search(r"\d", value)
        inner = split_labels(value)[1]
        start = inner[0][0] if inner else value
        is_other_label = not re.search(r"\d", start) and is_label(sheet, start)
        # 冷藏 can be a label, but after 保存条件 it is the value.
        is_condition = (
            is_other_label and _temperature_in(value) and "stored" in parse(cell.text).tags
        )
        if is_next and (is_condition or not is_other_label):
            yield Pair(cell.saying(inline[-1][0] if inline else cell.text), following.saying(value))


def _list_under(sheet: Sheet, row: Row) -> Iterator[Pair]:
    """The list of samples served, where it stands on the line under its label."""
    (column, text), *others = row.cells.items()
    if not others and text.endswith((":", "：")) and field_of(text[:-1]) == "served":
        for below in sheet.between(row.number + 1, row.number + 1):
            at, ids = next(iter(below.cells.items()))
            yield Pair(Cell(text[:-1], row.number, column), Cell(ids, below.number, at))


def _days_in_prose(row: Row) -> Iterator[Pair]:
    """The dates in sentences such as `样品于2024年10月14日上机分析`, with labels made for them."""
    for column, text in row.cells.items():
        for label, verb in listed("dated_verbs").items() if len(text) > _SHORTEST_SENTENCE else ():
            clauses = re.split("[。；;，]", text[:_LONGEST_TEXT])
            own = (
                each
                for each in clauses
                if not re.search("曲线|校准", each) and not is_other_group(each)
            )
            days = {day for each in own for day in re.findall(f"于({DAY}){verb}", each)}
            if len(days) == 1:
                yield Pair(Cell(label, row.number, column), Cell(days.pop(), row.number, column))


def fields_in(sheet: Sheet, rows: Iterable[Row], kind: str | None = None) -> list[Field]:
    """The labelled values in these rows that are fields of a run or a table."""
    finders = (partial(pairs_in, sheet), partial(_list_under, sheet), _days_in_prose)
    pairs = (pair for row in rows for find in finders for pair in find(row))
    fields = (_as_field(sheet, pair, kind) for pair in pairs)
    return [each for each in fields if each]


def _as_field(sheet: Sheet, pair: Pair, table_kind: str | None) -> Field | None:
    label, value = pair
    tags = parse(label.text).tags
    # In "Blank Lab ID", lab describes the id, so the blank need not be a laboratory blank.
    own_tags = tags - {"lab"} if re.search(r"(?i)lab\w* id", label.text) else tags
    kind = kind_of(own_tags | {"curve"} if "drawn" in tags else own_tags)
    if kind == "matrix_spike_duplicate" and "matrix" not in tags:
        kind = "spike_duplicate"  # The spike may be of a blank or of a sample.
    said = sheet.said(label.text)
    for name in [said] if said else _likely_names(pair, kind, table_kind):
        if name == "ignore" or (is_other_group(label.text) and name != "method"):
            return None
        if text := usable(name, label.text, value.text):
            is_of_kind = name in ("analyzed_at", "run") and kind != "surrogate"
            return Field(name, label, value.saying(text), kind if is_of_kind else None)
    return None


def _likely_names(pair: Pair, kind: str | None, table_kind: str | None) -> list[str]:
    label = parse(pair.label.text)
    meanings = meanings_of(label, frozenset(), kind or table_kind)
    # A bare 日期 or 编号 describes the form itself, unless it stands over a table of QC.
    names = [each.field for each in meanings if each.score >= (ENOUGH if table_kind else 0.69)]
    is_id_of_qc = table_kind and look(pair.value.text) == Look.ID
    if label.tags - {"plain"} == {"id"} and not is_id_of_qc:
        names = [name for name in names if name != "run"]
    if kind in ("duplicate", "spike", "matrix_spike") and "sample" in label.tags:
        names.append("run")  # For example, 加标样品：S1.
    return names


def usable(name: str, label: str, text: str) -> str | None:
    """The value for that field, or None if the text is no single value, as 见下表 is not."""
    if name not in (*fields_of("runs"), *_OF_A_TABLE) or look(text) == Look.DASH:
        return None
    if name.endswith("_at"):
        return _moment_in(text)
    if name in ("type", "qc_type"):
        return text if kind_in(text) or type_of(text) == "sample" else None
    if name == "run":
        return _run_in(text)
    if name == "parent" and is_only_a_kind(text):
        return None
    if name == "container":
        known = vocabulary(name).items()
        return next((ours for ours, words in known if any(w in key(text) for w in words)), text)
    if name == "compound":
        return text if is_compound(text) else None
    if name in ADDED_TO_EVERY_RUN and re.search(listed("stock_units"), label + text):
        return None
    if definitions()["tables"]["runs"]["columns"].get(name, {}).get("vague"):
        is_on_storage = name == "storage_temperature" and "temperature" not in parse(label).tags
        return _temperature_in(text) if is_on_storage else text
    if name in quantities():
        return text if re.fullmatch(r"-?\d[\d.]*\s*[^\d\s]{0,8}3?", text) else None
    return text if re.search(r"\w", text) else None


def _moment_in(text: str) -> str | None:
    is_day_and_time = re.fullmatch(rf"{DAY}[ T]+\d\d?:[\d:]+\s*(?i:[ap]m)?", text)
    if is_day_and_time or re.match(SEVERAL_DAYS, text):
        return text
    if not (moment := re.match(rf"{MOMENT}|\d{{8}}$", text)):
        return None
    rest = re.sub(r"[(（].*", "", text[moment.end() :])
    return None if re.search(r"\d", rest) else moment[0].strip()


def _run_in(text: str) -> str | None:
    first = re.split("[，,；;（(]", text)[0].strip()
    if look(first) == Look.ID and len(text) > len(first) + 6:  # A description follows the id.
        return first
    is_report_number = re.search(r"[〔\[(（]\d{4}[〕\])）].*号", text)
    return text if re.search(r"\w", text) and not is_report_number else None


def _temperature_in(text: str) -> str | None:
    """The one clause about temperature, as in `加盐酸，4℃冷藏`."""
    for about_temperature in ("℃|°|[常室]温", "冷[藏冻]|冰箱|低温"):
        clauses = [
            each for each in re.split("[，,;；、]", text) if re.search(about_temperature, each)
        ]
        if clauses:
            return clauses[0] if len(clauses) == 1 else text
    return text if look(text) == Look.FIGURE else None


def titles_in(sheet: Sheet, rows: list[Row]) -> list[Cell]:
    """The titles in these rows, the lowest first."""
    titles = []
    for row in reversed(rows):
        texts = list(dict.fromkeys(row.cells.values()))
        if len(texts) > 3:
            continue
        if len(texts) > 1 and is_only_a_kind(texts[0]) and look(texts[1]) == Look.ID:
            titles.append(Cell(" ".join(texts[:2]), row.number, min(row.cells)))
            continue
        is_form = len(texts) > 1 and (is_label(sheet, texts[0]) or look(texts[1]) != Look.TEXT)
        above = [each for each in sheet.between(row.number - 1, row.number - 1) if each not in rows]
        for column, text in row.cells.items():
            is_merged_with_table = any(each.cells.get(column) == text for each in above)
            if is_merged_with_table or is_remark(text):
                continue
            lead, pairs = split_labels(text)
            if pairs and not lead and _ANNEX.fullmatch(pairs[0][0]):
                lead = pairs[0][1]
            is_bare_label = pairs and not lead and not pairs[0][1]
            if is_bare_label and len(texts) == 1:
                lead = text  # A title may end in a colon.
            is_plain = look(lead) in (Look.TEXT, Look.ANALYTE, Look.ID, Look.PAIRS)
            if is_plain and (pairs or not is_form):
                titles.append(Cell(lead, row.number, column))
    return titles


def context_of(table: Table, forms: list[Row], previous: Context | None) -> Context:
    """Reads the text around a table.

    `forms` are rows of its head that hold a form's fields, and `previous` is the context of the
    table above.
    """
    sheet = table.sheet
    rows = [*(table.within(table.above) or table.above), *([] if table.is_section else forms)]
    before = previous or Context()
    context = Context(titles_in(sheet, rows), head=[row.cells for row in table.head])
    context.holds = holding_under(sheet, (title.text for title in context.titles))
    _kind_from_titles(context)
    # The nearest rows come first, since higher ones may be the footer of the page before.
    own = fields_in(sheet, reversed(rows), context.kind)
    if table.is_panel:
        own += fields_in(sheet, reversed(table.above), context.kind)
    # A curve has a run for each level, so an id in its title is only the table's number.
    own += (f for f in _in_titles(context) if f.name != "run" or context.kind != "calibration")
    top = context.title.row if context.title else 0
    _kind_from_fields(context, [each for each in own if each.label.row >= top])
    own += [each for each in fields_in(sheet, table.remarks) if each.name in OF_A_WHOLE_SHEET]
    run = next((each for each in own if each.name == "run"), None)
    lasting = [each for each in own if each.name in (*OF_A_WHOLE_SHEET, "compound", "mdl")]
    # A date in a title holds for that table only, as the next may be of another batch.
    lasting = [
        f for f in lasting if f.kind or f.name != "analyzed_at" or f.label not in context.titles
    ]
    lasting = [each for each in lasting if not run or each.label.row < run.label.row]
    # What is said of one run does not hold for the tables further down.
    if run and run.label not in context.titles:
        # A cover's fields stand over the first form's title, and are about all the forms.
        top = context.titles[0].row if context.titles and not previous else 0
        lasting = [each for each in lasting if each.name in _OF_ALL_FORMS or each.label.row < top]
    context.lasting = lasting + before.lasting
    own += [each for each in fields_in(sheet, table.foot) if each.name in OF_A_WHOLE_SHEET]
    context.fields = own + context.lasting
    context.unit = unit_in(rows, context.titles) or unit_in(table.remarks, [])
    context.sheet_unit = previous.sheet_unit if previous else context.unit
    is_same_run = run is None or (table.is_panel and before.get("run") == run)
    if previous and is_same_run and _goes_on(context, previous, table):
        return _continued(context, own, previous)
    context.unit = context.unit or context.sheet_unit
    _from_names(context, table)
    return context


def _kind_from_fields(context: Context, fields: list[Field]) -> None:
    if typed := next((each for each in fields if each.name in ("type", "qc_type")), None):
        context.kind, context.title = kind_in(typed.value.text), typed.value
    elif run := next((each for each in fields if each.name == "run" and each.kind), None):
        context.kind = context.kind or run.kind


def holding_under(sheet: Sheet, titles: Iterable[str]) -> str | None:
    """What the user's map says that a table with these titles holds, or else its sheet."""
    said = sheet.titles.items()
    own = (holds for title in titles for pattern, holds in said if matches(pattern, title))
    return next(own, sheet.holds)


def _kind_from_titles(context: Context) -> None:
    for title in context.titles:
        if len(title.text) > 120 or "。" in title.text:
            continue
        kinds = kinds_in(title.text)
        context.quantity = context.quantity or quantity_in(title.text)
        if kinds == ("surrogate",):
            context.is_of_surrogates = True
        elif kinds:
            context.kind, context.kinds, context.title = kind_in(title.text), kinds, title
            context.is_of_surrogates |= "surrogate" in kinds and not context.kind
            break
        elif _is_about_samples(title.text):
            context.kinds = (None,)
            break
    if context.holds and type_of(context.holds):
        context.kind = None if context.holds == "sample" else context.holds
        context.kinds = (context.kind,)
    elif context.holds in quantities():
        context.quantity = context.holds


def _is_about_samples(title: str) -> bool:
    tags = parse(title).tags
    if tags & {"qc", "control"} or re.search("续|(?i:cont)", title):
        return False
    return bool(NUMBERED.match(title)) or {"sample", "test"} <= tags or {"result", "test"} <= tags


def _in_titles(context: Context) -> Iterator[Field]:
    """The run, batch, compound or date that a title gives with no label."""
    for title in context.titles[:3]:
        label, text = parse(title.text), title.text
        is_of_qc = title is context.title
        is_bare = look(text) == Look.ID and title is context.titles[0]
        is_of_sample = label.tags & {"sample", "result"} and not label.doubt
        is_of_run = is_of_qc or is_bare or is_of_sample
        if len(label.ids) == 1 and is_of_run and not label.tags & {"aside", "batch"}:
            yield Field("run", title, title.saying(label.ids[0]))
        if batch := NUMBERED_BATCH.search(text):
            yield Field("batch", title, title.saying(batch[0]))
        elif "batch" in label.tags and len(label.ids) == 1:
            yield Field("batch", title, title.saying(label.ids[0]))
        if len(days := re.findall(MOMENT, text)) == 1 and (is_of_qc or _dates_analysis(text)):
            kind = (context.kind or context.kinds[-1]) if is_of_qc else None
            kind = "calibration" if "drawn" in label.tags else kind
            yield Field("analyzed_at", title, title.saying(days[0].strip()), kind)
        names = [
            each for each in (text, *re.split(r"\s+|[(（)）]|，(?!\d)", text)) if is_compound(each)
        ]
        if (len({*names}) == 1 or is_compound(text)) and "tune" not in context.kinds:
            yield Field("compound", title, title.saying(names[0]))


def _dates_analysis(title: str) -> bool:
    """Whether a title gives the date of analysis, as `第一批（分析日期 2025-03-12）` does."""
    label = re.search(rf"(\w+)\s*{DAY}", title)
    return bool(label and field_of(label[1]) == "analyzed_at" and "test" in parse(label[1]).tags)


def _goes_on(context: Context, previous: Context, table: Table) -> bool:
    """Whether the table continues the one above, as a section, a next page or its surrogates."""
    if context.kinds:
        return False
    is_later_panel = table.is_panel and table.left > 1
    if table.is_section or is_later_panel or context.head == previous.head:
        return True
    if any(NUMBERED.match(title.text) or "表" in title.text for title in context.titles):
        return False
    tags = parse(" ".join(text for row in table.head for text in row.cells.values())).tags
    is_of_added_compounds = bool(tags & {"surrogate", "istd"}) and "id" not in tags
    # A run's page may list its 内标, its 目标物 and its 替代物, each under that one word.
    roles = {word for words in vocabulary("role").values() for word in words}
    is_of_a_role = any(key(title.text) in roles for title in context.titles[:1])
    return context.is_of_surrogates or is_of_added_compounds or is_of_a_role


def _continued(context: Context, own: list[Field], previous: Context) -> Context:
    return replace(
        context,
        titles=context.titles or previous.titles,
        fields=own + previous.fields,
        kind=previous.kind,
        kinds=previous.kinds,
        title=previous.title,
        quantity=context.quantity or (None if previous.is_of_surrogates else previous.quantity),
        unit=context.unit or previous.unit,
        holds=context.holds or previous.holds,
    )


def _from_names(context: Context, table: Table) -> None:
    """Takes from the sheet's and the file's names whatever the titles did not give."""
    grid = table.sheet.grid
    row = (table.head or table.body)[-1]
    names = [Cell(name, row.number, min(row.cells)) for name in grid.names if name]
    for name in names[:1]:
        is_telling = grid.sheet or not parse(name.text).doubt
        if kind_in(name.text) == "surrogate":
            context.is_of_surrogates = True
        elif is_telling and not (context.kinds or context.kind or context.is_of_surrogates):
            context.kind, context.title = kind_in(name.text), name
        if batch := NUMBERED_BATCH.search(name.text):
            context.fields.append(Field("batch", name, name.saying(batch[0])))
        if is_compound(name.text):
            context.fields.append(Field("compound", name, name))
    said = [context.quantity, *(quantity_in(name.text) for name in names)]
    # 峰面积结果 means areas, so any other quantity is preferred to `result`.
    context.quantity = min(filter(None, said), key=lambda name: name == "result", default=None)
    context.unit = context.unit or unit_in([], names)


@lru_cache(maxsize=4096)
def quantity_in(text: str) -> str | None:
    """The quantity that a title or a sheet's name mentions."""
    label = parse(text.replace("_", " "))
    if label.documented in MATRIX_QUANTITIES:
        return label.documented
    if label.tags & {"istd", "ratio", "control"}:
        return None
    named = (name for name in ("rrf", "recovery", "area", "rt") if name in label.tags)
    if found := next(named, None):
        return found
    own = None if is_only_a_kind(text) else field_of(text)
    if own == "measured" and not label.tags & {"reading", "instrument"}:  # For example, 检测数据.
        return "result"
    if own in ("measured", "nominal"):
        return own
    is_result = label.tags & {"result", "reported"} or {"sample", "amount"} <= label.tags
    return "result" if is_result else None


def unit_in(rows: list[Row], titles: list[Cell]) -> Cell | None:
    """The unit in a line such as `单位：mg/kg` near the table, or else in its title.

    If the text gives the VOCs several units, the cell lists them all, and they are asked about.
    """
    for row in reversed(rows):
        line = " ".join(row.cells.values())[:_LONGEST_TEXT]
        if (said := re.search(r"(?i)单位|\bunits?\b", line)) and (units := _for_vocs(line, said)):
            cells = (c for c, text in row.cells.items() if units[0] in text)
            return Cell(", ".join(units), row.number, next(cells, min(row.cells)))
    for title in titles:
        # A sheet's name cannot hold a slash.
        text = re.sub(r"(?<=[gl])[_∕ ](?=k?g|L|m[3³])", "/", title.text)
        if not parse(text).figure and len(units := _for_vocs(text, None)) == 1:
            return title.saying(units[0])
        if (unit := parse(text).unit) and not medium_of(unit) and "rt" in parse(text).tags:
            return title.saying(unit)
    return None


def _for_vocs(line: str, said: re.Match[str] | None) -> list[str]:
    """The units that a line gives the VOCs: μg/kg in `单位：重金属 mg/kg，VOCs μg/kg`."""
    start = max(line.rfind(" ", 0, said.start()), 0) if said else 0
    clauses = [
        (is_other_group(clause), unit)
        for clause in re.split("[，,；;。（(]", line[start:])
        for unit in CONCENTRATION.findall(re.sub(r"\d\s*[a-zμµ]+/\w+", "", clause))
        if is_concentration(unit)
    ]
    own = [unit for is_other, unit in clauses if is_other is False]
    return list(dict.fromkeys(own or [unit for is_other, unit in clauses if not is_other]))
