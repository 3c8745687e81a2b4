"""Reading each column's labels: which run or QC it belongs to, and which quantity it holds."""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from compliance.readers.layout.cells import (
    ID,
    Cell,
    Look,
    analyte_in,
    is_concentration,
    look,
    number_in,
    without_unit,
)
from compliance.readers.layout.context import MOMENT, NUMBERED_BATCH, Context, quantity_in
from compliance.readers.layout.headers import Column, View, is_figures, unit_over, without_header
from compliance.readers.layout.labels import (
    Label,
    Meaning,
    field_of,
    is_in_family,
    is_only_a_kind,
    kind_in,
    kind_of,
    kinds_in,
    parse,
)
from compliance.readers.layout.scoring import FOUND, UNREAD, Candidate
from compliance.readers.vocabulary import CRITERIA, MATRIX_QUANTITIES, SETTINGS

SPIKES = ("spike", "blank_spike", "matrix_spike")
_NAMING = ("compound", "cas", "category", "quantity", "method")
OF_A_COMPOUND = (*SETTINGS, *_NAMING, "unit", "result_unit")
_FOUND_RANGES = ("recovery_range", "deviation_range")
_QUANTITY_TAGS = frozenset(
    ("amount", "bulk", "result", "recovery", "deviation", "area", "rt", "rrf", "limit", "ratio")
) | {"time", "id", "temperature", "mass", "range", "standard"}
_BATCH = re.compile(r"(?i)(?:\bbatch|\blot|批次?号?)[\s:：]+((?=\S*\d)[a-z0-9][\w-]+)")
_WITH_A_DEPTH = re.compile(r"\S{1,12}\s*[(（][\d.]+\s*[~～-]\s*[\d.]+\s*c?m[)）]")
_VAGUE_TAGS = frozenset(("amount", "result", "sample", "found", "test", "plain", "reported"))


def is_blank(kind: str | None) -> bool:
    return kind is not None and kind.endswith("blank")


def candidate_for(view: View, column: Column, context: Context) -> Candidate:
    """Sorts a column's labels into a name, a level, a kind of QC and the words for its quantity."""
    sheet = view.table.sheet
    _prefer_id_to_place(column)
    _part_kind_from_id(column.facts)
    candidate = Candidate(column, Label(""), unit=unit_over(column), name=column.facts.get("run"))
    texts = [without_unit(cell.text)[0] for cell in column.path if look(cell.text) != Look.UNIT]
    worded: list[tuple[Cell, Label]] = []
    if context.kind == "calibration":
        candidate.level = column.facts.get("nominal") or column.facts.get("level")
    for cell in column.path:
        if said := sheet.said(cell.text):
            candidate.said, candidate.cell = said, cell
        elif look(cell.text) in (Look.TEXT, Look.ID, Look.PAIRS, Look.IN_WORDS):
            _take_words(candidate, cell, worded)
        elif look(cell.text) == Look.FIGURE:
            _take_figure(candidate, cell)
        elif look(cell.text) == Look.RANGE:
            column.facts.setdefault("depth", cell)
        elif look(cell.text) == Look.DATE:
            candidate.free_name = candidate.free_name or cell
            _take_day_of_sampling(cell, column)
    # A map may join labels, as 采样 over 日期.
    if len(texts) > 1 and (said := sheet.said("".join(texts))):
        candidate.said, candidate.cell = said, column.path[-1].saying("".join(texts))
    if sheet.words and (nameless := without_header(view, column)):
        candidate.said = sheet.said(nameless.text)
    if candidate.name:
        worded = [(c, label) for c, label in worded if not _describes_a_run(label)]
    if worded:
        cell, candidate.label = worded[-1]
        candidate.cell = candidate.cell or cell
        candidate.over = frozenset().union(*(label.tags for _, label in worded[:-1]))
    is_under_summary = any(field_of(c.text) == "summary" for c, _ in worded[:-1])
    is_vague = candidate.label.tags <= _VAGUE_TAGS
    candidate.is_summary = is_under_summary and is_vague and not candidate.name
    _take_kind(candidate, context)
    return candidate


def _take_day_of_sampling(cell: Cell, column: Column) -> None:
    """Takes the sampling date from `2025.03.03采样`, or from a date under a label 采样日期."""
    labels = (part.strip() for each in column.path for part in re.split("[/、及和]", each.text))
    is_labelled = "collected_at" in map(field_of, labels)
    if (day := re.match(MOMENT, cell.text)) and (
        is_labelled or "collected" in parse(cell.text).tags
    ):
        column.facts.setdefault("collected_at", cell.saying(day[0].strip()))


def _prefer_id_to_place(column: Column) -> None:
    """Takes the id as the run and the text as its site, where both stand under one label."""
    named = column.facts.get("run")
    if named and look(named.text) == Look.TEXT and not kind_in(named.text):
        for cell in (each for each in column.path if look(each.text) == Look.ID):
            column.facts.setdefault("site", named)
            column.facts["run"] = cell


def _part_kind_from_id(facts: dict[str, Cell]) -> None:
    """Splits a cell such as `连续校准 CC-1` into the kind of QC and the id."""
    if (named := facts.get("run")) and len(words := named.text.split()) == 2:
        kind, run = words
        if look(run) == Look.ID and not kind.isascii() and is_only_a_kind(kind):
            facts.setdefault("qc_type", named.saying(kind))
            facts["run"] = named.saying(run)
    if "qc_type" in facts:
        _take_batch_and_time(facts, facts["qc_type"])


def _describes_a_run(label: Label) -> bool:
    """Whether a label over an id describes the run, as 厂界上风向 does, and not its figures."""
    is_of_ids = bool(label.tags & {"id", "site"}) and "recovery" not in label.tags
    is_strange = label.doubt > 0.8 and not label.tags & _QUANTITY_TAGS
    return is_of_ids or is_strange or ("aside" in label.tags and label.doubt > 0)


def _take_words(candidate: Candidate, cell: Cell, worded: list[tuple[Cell, Label]]) -> None:
    """Takes an id, level or name from one label, and adds it to `worded` if it has a quantity."""
    cell = _take_batch_and_time(candidate.column.facts, cell)
    label, text = parse(cell.text), without_unit(cell.text)[0]
    has_quantity = bool(label.tags & _QUANTITY_TAGS)
    if _WITH_A_DEPTH.fullmatch(cell.text) and not (candidate.name or has_quantity):
        candidate.name = cell
        return
    has_id = label.ids and ("\n" in cell.text or not label.documented)
    # Under a run's own id, `T05 平行` or `T1 原料库` only describes the run.
    is_named = candidate.name and look(candidate.name.text) == Look.ID != look(text)
    if has_id and "run" not in candidate.column.facts and not is_named:
        # T05平行 is used whole as the name, while 平行样（T05） gives the name T05.
        if ID.match(text) and text.startswith(label.ids[0]) and not ("\n" in text or has_quantity):
            candidate.name = cell.saying(text)
            return
        candidate.name = cell.saying(max(label.ids, key=len))
    bare_level = re.fullmatch(r"(?i)r?rf\s*(\d+\.\d+)", text)
    if figure := label.figure or (bare_level and bare_level[1]):
        candidate.level = cell.saying(figure)
    candidate.ordinal = label.ordinal or candidate.ordinal
    is_unknown = label.doubt >= 0.3 and not (has_quantity or field_of(cell.text))
    if is_unknown or "place" in label.tags:
        candidate.free_name = cell.saying(text)
        if not kind_of(label.tags):
            return
    candidate.headings.append(cell)
    is_original = "original" in label.tags and not kind_of(label.tags)
    if label.ids and not (has_quantity or is_original):
        return
    is_kind = is_only_a_kind(cell.text) and kind_in(cell.text) not in (None, "spike")
    if label.documented or (label.tags - {"plain"} and not is_kind):
        worded.append((cell, label))


def _take_batch_and_time(facts: dict[str, Cell], cell: Cell) -> Cell:
    """Copies a label's batch and time into `facts`, and returns the label without its batch."""
    labelled = None if NUMBERED_BATCH.match(cell.text) else _BATCH.search(cell.text)
    if batch := labelled or NUMBERED_BATCH.search(cell.text):
        facts.setdefault("batch", cell.saying(labelled[1] if labelled else batch[0]))
        cell = cell.saying(cell.text.replace(batch[0], " "))
    label = parse(cell.text)
    is_of_a_run = batch or kind_in(cell.text) or label.ids
    if is_of_a_run and "collected" not in label.tags and (moments := re.findall(MOMENT, cell.text)):
        facts.setdefault("analyzed_at", cell.saying(moments[0].strip()))
    return cell


def _take_figure(candidate: Candidate, cell: Cell) -> None:
    """Takes a number in a header as an id if it is long or padded, and else as a level."""
    number = number_in(cell.text)
    is_padded = cell.text.startswith("0") and cell.text != "0"
    if number is not None and cell.text.isdigit() and (number >= 2000 or is_padded):
        candidate.name = candidate.name or cell
    else:
        candidate.level = cell


def _take_kind(candidate: Candidate, context: Context) -> None:
    """Sets the kind of QC from all the labels, so 平行 under 基体加标 is the spike's duplicate."""
    single = [cell for cell in candidate.headings if len(kinds_in(cell.text)) < 2]
    tags = frozenset().union(*(parse(cell.text).tags for cell in single))
    own = [cell for cell in single if kind_in(cell.text)]
    kind = kind_of(tags) or (own and kind_in(own[-1].text)) or None
    if own and kind == "spike" and "duplicate" in tags:
        kind = None
    if kind is None and "check" in tags and context.kind != "tune" and "time" not in tags:
        kind, own = "ccv", [cell for cell in single if "check" in parse(cell.text).tags]
    is_level_found = "level" in tags and tags & {"found", "deviation", "recovery"}
    if kind is None and is_level_found and context.kind != "calibration":
        kind, own = "ccv", single[-1:]  # For example, 校准点测得.
    is_empty_qc = context.kind and not candidate.column.values
    if kind == "spike" and (is_in_family(context.kind, "checks") or is_empty_qc):
        kind = context.kind
    if kind == "spike" and len(spikes := {*context.kinds} & {*SPIKES}) == 1:
        kind = spikes.pop()  # The title 全程序空白和空白加标 says which spike it is.
    if kind == "spike" and context.is_of_surrogates:
        kind = None
    # For example, 平行回收率.
    if kind == "duplicate" and "recovery" in tags and context.kind in SPIKES:
        kind = "matrix_spike_duplicate"
    if kind == "matrix_spike_duplicate" and context.kind == "blank_spike":
        kind = "blank_spike_duplicate"
    stated = candidate.column.facts.get("qc_type") or candidate.column.facts.get("type")
    candidate.is_of_surrogates = kind == "surrogate"
    worded_kind = None if candidate.is_of_surrogates else kind
    candidate.kind = (stated and kind_in(stated.text)) or worded_kind
    if candidate.kind and own:
        candidate.heading = next((c for c in reversed(own) if is_only_a_kind(c.text)), own[0])


def settle_mixed_kinds(candidates: list[Candidate]) -> None:
    """Where a column gives each row's kind of QC, reads 加标量 and 平行测定值 as plain fields."""
    says_kinds = (
        each.likeliest in ("qc_type", "type")
        for each in candidates
        if not each.kind and any(map(kind_in, each.column.values))
    )
    kinded = [each for each in candidates if each.kind and each.best and not each.name]
    if not any(says_kinds) or any(len(each.headings) > 1 for each in kinded):
        return
    kinds = {each.kind for each in kinded}
    if len(kinds) > 2 or any(map(is_blank, kinds)):
        return
    has_plain = any(each.likeliest in FOUND and not each.kind for each in candidates)
    has_original = any(each.likeliest == "original" for each in candidates)
    for each in kinded:
        is_repeat = each.kind == "duplicate" and each.likeliest in FOUND
        if each.best and is_repeat and has_plain and not has_original:
            each.meanings = [Meaning("second_amount", each.best.score)]
        each.kind = each.heading = None


def settle_found_ranges(candidates: list[Candidate]) -> None:
    """Reads 回收率范围 just before 控制范围 as the recoveries found, and not as a second limit."""
    if any(each.likeliest in ("recovery", "deviation") for each in candidates):
        return
    for one, following in pairwise(candidates):
        found = next((each for each in one.meanings if each.field in _FOUND_RANGES), None)
        if found and following.likeliest == "control" and "control" not in one.label.tags:
            one.meanings = [found]
            if found.field == "deviation_range" and not one.kind:
                one.kind, one.heading = "duplicate", one.cell


def settle_halves(candidates: list[Candidate]) -> None:
    """Strips the brackets from ids such as `S1（原样）` and `S6（平行）`."""
    named = [
        (each, re.fullmatch(r"(.+?)\s*[(（](.+)[)）]", each.name.text))
        for each in candidates
        if each.name
    ]
    if any(found and "original" in parse(found[2]).tags for _, found in named):
        for each, found in named:
            each.name = each.name.saying(found[1]) if each.name and found else each.name


def settle_spike_pairs(candidates: list[Candidate], kind: str | None) -> None:
    """Under the title 基体加标平行, 加标回收率 beside 加标平行回收率 is the first spike's."""
    if not kind or not kind.endswith("spike_duplicate"):
        return
    spiked = [each for each in candidates if each.kind == kind and "spike" in each.label.tags]
    firsts = [each for each in spiked if "duplicate" not in each.label.tags | each.over]
    for each in firsts if len(firsts) < len(spiked) else ():
        each.kind = kind.removesuffix("_duplicate")


def settle_spiked_samples(candidates: list[Candidate]) -> None:
    """Under 基体加标, reads `S6` before `S6-J` as the sample that was spiked."""
    named = [e for e in candidates if e.kind in ("spike", "matrix_spike") and e.likeliest in FOUND]
    for one, other in pairwise(named):
        is_extended = one.name and other.name and other.name.text.startswith(one.name.text)
        if is_extended and one.column.heading != other.column.heading and not one.cell:
            one.meanings = [Meaning("original", 1)]


def settle_levels(candidates: list[Candidate], kind: str | None) -> None:
    """Reads numbers across a header as a curve's levels, unless they only count 1, 2, 3."""
    bare = [each for each in candidates if each.level and number_in(each.level.text) is not None]
    numbers = [number_in(each.level.text) or 0 for each in bare if each.level]
    if {*numbers} == {*range(1, len({*numbers}) + 1)}:
        for each, number in zip(bare, numbers, strict=True):
            each.level, each.ordinal = None, int(number)
    is_curve = len({each.level.text for each in candidates if each.level}) > 2
    for each in candidates:
        own = each.kind or kind
        if each.level and own is None and each.name:
            each.level = None  # The number describes the sample, as a well's depth does.
        elif each.level and own is None and is_curve:
            each.kind = "calibration"
        elif each.level and own != "calibration" and number_in(each.level.text) is not None:
            each.level, each.name = None, each.name or each.level


def name_runs_across(view: View, candidates: list[Candidate], context: Context) -> None:
    """Names a column of figures that has no id after its site, or after other text over it."""
    runs = (each.best for each in candidates if each.likeliest == "run" and not each.kind)
    if view.key is None or any(best and best.score > 0.9 for best in runs):
        for each in candidates:
            each.name = each.name if each.kind else None
        return
    unnamed = [each for each in candidates if _may_be_figures(each) and not each.has_subject]
    for each in unnamed:
        if each.likeliest not in (*OF_A_COMPOUND, *UNREAD, *CRITERIA):
            each.name = _name_from_facts(each)
    free = [each for each in unnamed if not each.name and each.free_name and each.column.values]
    free = [each for each in free if each.column.at > view.key]
    has_own = any(each.likeliest in FOUND and not (each.name or each.free_name) for each in unnamed)
    if any(each.name for each in candidates) or (len(free) > 1 and not has_own):
        for each in free:
            each.name = each.free_name
    elif len(free) == 1 and not has_own and (run := context.get("run")):
        free[0].name = run.value  # A sample's own form may head its results with its place.
    _tell_apart_by_depth(candidates)


def _may_be_figures(each: Candidate) -> bool:
    return is_figures(each.column) or not each.column.values


def _name_from_facts(each: Candidate) -> Cell | None:
    facts = each.column.facts
    if named := facts.get("name") or facts.get("data_file"):
        return named
    if site := facts.get("site"):
        parts = [site, facts.get("depth"), each.column.label if each.ordinal else None]
        return site.saying(" ".join(cell.text for cell in parts if cell))
    return None


def _tell_apart_by_depth(candidates: list[Candidate]) -> None:
    """Adds the depth to the name where one site has a column for each depth."""
    names = Counter(each.name.text for each in candidates if each.name)
    for each in candidates:
        facts = each.column.facts
        if not each.name or names[each.name.text] == 1 or "run" in facts:
            continue
        if (depth := facts.get("depth")) and not each.name.text.endswith(depth.text):
            facts.setdefault("site", each.name)
            each.name = each.name.saying(f"{each.name.text} {depth.text}")


def give_quantities(view: View, candidates: list[Candidate], context: Context) -> None:
    """Gives the table's own quantity to each column that has only a name or a kind over it."""
    corner = view.columns[view.key].path if view.key is not None else []
    labels = {cell.text for _, cell in view.described.values()}
    said = [
        quantity_in(cell.text)
        for cell in corner
        if not (parse(cell.text).tags & {"compound"} or cell.text in labels)
    ]
    bare = [each for each in candidates if _lacks_quantity(each)]
    labelled = [
        each for each in candidates if each.name and each.best and not _lacks_quantity(each)
    ]
    table = _evidence(view, candidates, context)
    has_row_labels = view.stubs and "quantity" in table.fields and not context.is_of_surrogates
    for each in bare:
        quantity = next(
            filter(None, [*said, _of_neighbour(each, labelled), context.quantity]), None
        )
        if has_row_labels and quantity in ("nominal", "measured"):
            quantity = None
        if quantity == "recovery" and each.unit and is_concentration(each.unit):
            quantity = None
        if name := _quantity(each, quantity, table, context):
            each.meanings = [Meaning(name, 0.9)]
            if (each.kind or context.kind) == "duplicate" and name == "result" and not each.name:
                each.meanings.append(Meaning("original", 0.5))
            if len(labelled) == 1 and labelled[0].likeliest == name:
                each.unit = each.unit or labelled[0].unit


def _lacks_quantity(each: Candidate) -> bool:
    is_of_one = each.has_subject or each.ordinal or "batch" in each.column.facts
    if each.said or not is_of_one or not _may_be_figures(each):
        return False
    if each.level:
        return each.likeliest in (None, "nominal", "level")
    return each.best is None and not (each.cell and each.label.tags & _QUANTITY_TAGS)


def _of_neighbour(candidate: Candidate, labelled: list[Candidate]) -> str | None:
    """The quantity over the first run's column, which an unmerged label means for all runs."""
    if len(labelled) != 1 or not candidate.name or labelled[0].likeliest not in MATRIX_QUANTITIES:
        return None
    return labelled[0].likeliest if labelled[0].column.at < candidate.column.at else None


class _Evidence(NamedTuple):
    """The clues in a whole table for the columns whose labels name no quantity."""

    fields: set[str]
    names_quantities: bool
    """True if the analytes' labels name quantities, as `苯 峰面积` does."""
    has_results: bool
    """True if the table has a unit, limits or non-detects, which areas and times lack."""
    has_samples: bool


def _evidence(view: View, candidates: list[Candidate], context: Context) -> _Evidence:
    fields = {each.best.field for each in candidates if each.best}
    names = [] if view.key is None else view.columns[view.key].values
    named = [each for each in candidates if each.name]
    texts = (text for each in named for text in each.column.values[:20])
    has_results = (
        bool(context.unit or fields & {"result_unit", "mdl", "loq", "limit"})
        or any(without_unit(text)[1] for text in names)
        or any(re.match(r"\D", text) or text.endswith("L") for text in texts)
    )
    has_samples = not all(each.kind or context.kind for each in named)
    names_quantities = any(analyte_in(text).quantity for text in names)
    return _Evidence(fields, names_quantities, has_results, has_samples)


def _quantity(
    candidate: Candidate, said: str | None, table: _Evidence, context: Context
) -> str | None:
    kind, column, fields = candidate.kind or context.kind, candidate.column, table.fields
    if "mz" in fields or kind == "tune":
        return "abundance"
    if table.names_quantities:
        return "result"
    if kind == "calibration" and said in (None, "result", "nominal") and "quantity" not in fields:
        return "rrf" if "mean_rrf" in fields else None
    has_signs = column.values and all(text.endswith("%") for text in column.values[:5])
    if has_signs or candidate.unit in ("%", "％"):
        return "percent" if kind in ("ccv", "icv", "duplicate") else "recovery"
    has_own_unit = candidate.unit or fields & {"unit", "quantity"}
    if context.is_of_surrogates and said in (None, "result") and not has_own_unit:
        return "recovery"
    if is_blank(kind) and said == "recovery" and not context.is_of_surrogates:
        return "result"
    is_sampled = column.facts.keys() & {"site", "collected_at"}
    is_result = has_own_unit or table.has_results or is_sampled or (kind and not table.has_samples)
    return said or ("result" if is_result else None)
