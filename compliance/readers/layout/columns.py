"""What each column of a table is: whose figures it has, and which of their quantities."""

import re
from collections import Counter
from dataclasses import dataclass, field

from compliance.readers.layout import facets
from compliance.readers.layout.cells import (
    ID,
    Cell,
    Look,
    analyte_in,
    look,
    number_in,
    without_unit,
)
from compliance.readers.layout.context import MOMENT, NUMBERED_BATCH, Context, quantity_in
from compliance.readers.layout.facets import Label, Meaning, is_in_family, kind_in, parse
from compliance.readers.layout.paths import OF_A_RUN, Column, View, is_figures, unit_over
from compliance.readers.layout.scoring import FOUND, Candidate
from compliance.readers.vocabulary import CURVE_FIGURES, IGNORE, SETTINGS

SPIKES = ("spike", "blank_spike", "matrix_spike")
OF_A_COMPOUND = (
    *SETTINGS,
    "compound",
    "cas",
    "unit",
    "result_unit",
    "category",
    "quantity",
    "method",
)
_OF_ANY_QC = ("control", "control_low", "control_high", "verdict")
_QUANTITY_TAGS = frozenset(
    ("amount", "bulk", "result", "recovery", "deviation", "area", "rt", "rrf", "limit", "ratio")
) | {"time", "id", "temperature", "mass", "range", "standard"}
_BATCH = re.compile(r"(?i)(?:\bbatch|\blot|批次?号?)[\s:：]+((?=\S*\d)[a-z0-9][\w-]+)")
_NO_LABEL = Label("")


@dataclass
class Subject:
    """The columns of one run, kind of QC or level."""

    kind: str | None = None
    members: list[Candidate] = field(default_factory=list)
    is_curve: bool = False
    """It is a curve's summary, which belongs to no run."""

    def first(self, what: str) -> Cell | None:
        return next(filter(None, (getattr(each, what) for each in self.members)), None)

    @property
    def facts(self) -> dict[str, Cell]:
        return {n: cell for each in reversed(self.members) for n, cell in each.column.facts.items()}


def candidate_for(view: View, column: Column, context: Context) -> Candidate:
    """Sorts a column's labels into a name, a level, a kind of QC and the words for its quantity."""
    sheet = view.table.sheet
    candidate = Candidate(column, _NO_LABEL, unit=unit_over(column), name=column.facts.get("run"))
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
            _take_figure(candidate, cell, context)
        elif look(cell.text) == Look.RANGE:
            column.facts.setdefault("depth", cell)
        elif look(cell.text) == Look.DATE:
            candidate.free_name = candidate.free_name or cell
    if len(texts) > 1 and (said := sheet.said("".join(texts))):  # 日期 under both 采样 and 上机
        candidate.said, candidate.cell = said, column.path[-1].saying("".join(texts))
    if candidate.name:  # Over an id, 厂界上风向 is a place and not the wind.
        worded = [(c, label) for c, label in worded if "aside" not in label.tags or not label.doubt]
    if worded:
        cell, candidate.label = worded[-1]
        candidate.cell = candidate.cell or cell
        candidate.over = frozenset().union(*(label.tags for _, label in worded[:-1]))
    candidate.is_summary = (
        not candidate.name
        and any(facets.field_of(c.text) == "summary" for c, _ in worded[:-1])
        and candidate.label.tags
        <= {"amount", "result", "sample", "found", "test", "plain", "reported"}
    )
    _take_kind(candidate, context)
    return candidate


def _take_words(candidate: Candidate, cell: Cell, worded: list[tuple[Cell, Label]]) -> None:
    if batch := _BATCH.search(cell.text):
        candidate.column.facts.setdefault("batch", cell.saying(batch[1]))
        cell = cell.saying(cell.text.replace(batch[0], " "))
    elif batch := NUMBERED_BATCH.search(cell.text):
        candidate.column.facts.setdefault("batch", cell.saying(batch[0]))
        cell = cell.saying(cell.text.replace(batch[0], " "))
    if batch or kind_in(cell.text) or parse(cell.text).ids:
        for moment in re.findall(MOMENT, cell.text)[:1] * (
            "collected" not in parse(cell.text).tags
        ):
            candidate.column.facts.setdefault("analyzed_at", cell.saying(moment.strip()))
    label = parse(cell.text)
    if (
        label.ids
        and ("\n" in cell.text or not label.documented)
        and "run" not in candidate.column.facts
    ):
        text = without_unit(cell.text)[0]
        # T05平行 is a name as it stands, and 平行样（T05） gives one.
        is_whole = bool(ID.match(text)) and text.startswith(label.ids[0]) and "\n" not in text
        is_whole &= not label.tags & _QUANTITY_TAGS
        candidate.name = cell.saying(text if is_whole else max(label.ids, key=len))
        if is_whole:
            return
    if label.figure:
        candidate.level = cell.saying(label.figure)
    candidate.ordinal = label.ordinal or candidate.ordinal
    if "place" in label.tags or (
        label.doubt >= 0.3 and not (label.tags & _QUANTITY_TAGS or facets.field_of(cell.text))
    ):
        candidate.free_name = cell.saying(without_unit(cell.text)[0])
        if not facets.kind_of(label.tags):
            return
    candidate.headings.append(cell)
    is_kind = facets.is_only_a_kind(cell.text) and kind_in(cell.text) not in (None, "spike")
    is_kind &= not label.documented
    if (
        not is_kind
        and not (label.ids and not label.tags & _QUANTITY_TAGS)
        and (label.documented or label.tags - {"plain"})
    ):
        worded.append((cell, label))


def _take_figure(candidate: Candidate, cell: Cell, context: Context) -> None:
    """A figure in a header is a level, a count such as 1 and 2, or an id."""
    number = number_in(cell.text)
    if (
        number is not None
        and cell.text.isdigit()
        and (number >= 2000 or cell.text[0] == "0" != cell.text)
    ):
        candidate.name = candidate.name or cell
    else:
        candidate.level = cell


def _take_kind(candidate: Candidate, context: Context) -> None:
    """The words of all its labels count, so 平行 under 基体加标 is the spike's duplicate."""
    single = [cell for cell in candidate.headings if len(facets.kinds_in(cell.text)) < 2]
    tags = frozenset().union(*(parse(cell.text).tags for cell in single))
    own = [cell for cell in single if kind_in(cell.text)]
    kind = facets.kind_of(tags) or (own and kind_in(own[-1].text)) or None
    if own and kind == "spike" and "duplicate" in tags:
        kind = None
    if kind is None and "check" in tags and context.kind != "tune" and "time" not in tags:
        kind, own = "ccv", [cell for cell in single if "check" in parse(cell.text).tags]
    if (
        kind is None
        and context.kind != "calibration"
        and "level" in tags
        and tags & {"found", "deviation", "recovery"}
    ):
        kind, own = "ccv", single[-1:]  # 校准点测得
    if kind == "spike" and (
        is_in_family(context.kind, "checks") or (context.kind and not candidate.column.values)
    ):
        kind = context.kind
    if kind == "spike" and context.is_of_surrogates:
        kind = None
    if kind == "matrix_spike_duplicate" and context.kind == "blank_spike":
        kind = "blank_spike_duplicate"
    stated = candidate.column.facts.get("qc_type") or candidate.column.facts.get("type")
    candidate.is_of_surrogates = kind == "surrogate"
    candidate.kind = (stated and kind_in(stated.text)) or (None if kind == "surrogate" else kind)
    if candidate.kind and own:
        candidate.heading = next(
            (c for c in reversed(own) if facets.is_only_a_kind(c.text)), own[0]
        )


def settle_mixed_kinds(candidates: list[Candidate]) -> None:
    """Where each row says its kind of QC, 加标量 and 平行测定值 are only quantities."""
    says_kinds = (
        each.best and each.best.field in ("qc_type", "type")
        for each in candidates
        if not each.kind and any(map(kind_in, each.column.values))
    )
    kinded = [each for each in candidates if each.kind and each.best and not each.name]
    if not any(says_kinds) or any(len(each.headings) > 1 for each in kinded):
        return
    has_plain = any(each.best and each.best.field in FOUND and not each.kind for each in candidates)
    has_original = any(each.best and each.best.field == "original" for each in candidates)
    if len({each.kind for each in kinded}) > 2 or any(
        str(each.kind).endswith("blank") for each in kinded
    ):
        return
    for each in kinded:
        if (
            each.kind == "duplicate"
            and each.best
            and each.best.field in FOUND
            and has_plain
            and not has_original
        ):
            each.meanings = [Meaning("second_amount", each.best.score)]
        each.kind = each.heading = None


def settle_halves(candidates: list[Candidate]) -> None:
    """In `S1（原样）` beside `S6（平行）`, the brackets are no part of the ids."""
    named = [
        (each, re.fullmatch(r"(.+?)\s*[(（](.+)[)）]", each.name.text))
        for each in candidates
        if each.name
    ]
    if any(found and "original" in parse(found[2]).tags for _, found in named):
        for each, found in named:
            each.name = each.name.saying(found[1]) if each.name and found else each.name


def settle_levels(candidates: list[Candidate], kind: str | None) -> None:
    """Figures across a header are a curve's levels, unless they only count 1, 2, 3."""
    bare = [each for each in candidates if each.level and number_in(each.level.text) is not None]
    numbers = [number_in(each.level.text) or 0 for each in bare if each.level]
    if {*numbers} == {*range(1, len({*numbers}) + 1)}:
        for each, number in zip(bare, numbers, strict=True):
            each.level, each.ordinal = None, int(number)
    for each in candidates:
        own = each.kind or kind
        if each.level and own is None and len({c.level.text for c in candidates if c.level}) > 2:
            each.kind = "calibration"
        elif each.level and own != "calibration" and each in bare:
            each.level, each.name = None, each.name or each.level


def name_runs_across(view: View, candidates: list[Candidate], has_run_column: bool) -> None:
    """With no ids, a place or any other text over a column of figures is a run's name."""
    figures = [each for each in candidates if is_figures(each.column) or not each.column.values]
    unnamed = [each for each in figures if not (each.name or each.kind or each.level)]
    if has_run_column or view.key is None:
        for each in candidates:
            each.name = each.name if each.kind else None
        return
    for each in unnamed:
        facts = each.column.facts
        if each.best and each.best.field in (*OF_A_COMPOUND, IGNORE, "summary", *_OF_ANY_QC):
            continue
        if named := facts.get("name") or facts.get("data_file"):
            each.name = named
        elif site := facts.get("site"):
            count = each.ordinal and each.headings[-1]
            parts = [site, facts.get("depth"), count]
            each.name = site.saying(" ".join(cell.text for cell in parts if cell))
    free = [each for each in unnamed if not each.name and each.free_name and each.column.values]
    free = [each for each in free if each.column.at > view.key]
    has_own = any(e.best and e.best.field in FOUND and not (e.name or e.free_name) for e in unnamed)
    is_matrix = any(each.name for each in candidates) or (len(free) > 1 and not has_own)
    for each in free if is_matrix else ():
        each.name = each.free_name
    names = Counter(each.name.text for each in candidates if each.name)
    for each in candidates:  # One site may have a column for each depth.
        if each.name and names[each.name.text] > 1 and (depth := each.column.facts.get("depth")):
            if "run" not in each.column.facts and not each.name.text.endswith(depth.text):
                each.column.facts.setdefault("site", each.name)
                each.name = each.name.saying(f"{each.name.text} {depth.text}")


def give_quantities(view: View, candidates: list[Candidate], context: Context) -> None:
    """A column with only a name or a kind over it has the quantity that the table is about."""
    corner = view.columns[view.key].path if view.key is not None else []
    labels = {cell.text for _, cell in view.described.values()}
    said = [
        quantity_in(cell.text)
        for cell in corner
        if not (parse(cell.text).tags & {"compound"} or cell.text in labels)
    ]
    bare = [
        each
        for each in candidates
        if (each.name or each.kind or each.level or each.ordinal)
        and not each.said
        and (each.best is None or (each.level and each.best.field in ("nominal", "level")))
        and (is_figures(each.column) or not each.column.values)
        and not (each.cell and each.label.tags & _QUANTITY_TAGS and not each.level)
    ]
    labelled = [each for each in candidates if each.name and each.best and each not in bare]
    for each in bare:
        quantity = next(
            filter(None, [*said, _of_neighbour(each, labelled), context.quantity]), None
        )
        if name := _quantity(each, quantity, view, candidates, context):
            each.meanings = [Meaning(name, 0.9)]
            if (each.kind or context.kind) == "duplicate" and name == "result" and not each.name:
                each.meanings.append(Meaning("original", 0.5))
            each.unit = each.unit or next((e.unit for e in labelled if len(labelled) == 1), None)


def _of_neighbour(candidate: Candidate, labelled: list[Candidate]) -> str | None:
    """A label over all the runs stands over the first alone, if it is not merged."""
    best = labelled[0].best if len(labelled) == 1 and candidate.name else None
    return (
        best.field
        if best and best.field != "original" and labelled[0].column.at < candidate.column.at
        else None
    )


def _quantity(
    candidate: Candidate, said: str | None, view: View, others: list[Candidate], context: Context
) -> str | None:
    fields = {each.best.field for each in others if each.best}
    kind, column = candidate.kind or context.kind, candidate.column
    if "mz" in fields or kind == "tune":
        return "abundance"
    if (
        view.stubs
        and "quantity" in fields
        and not context.is_of_surrogates
        and said in ("nominal", "measured")
    ):
        said = None
    names = (text for each in others if each.column.at == view.key for text in each.column.values)
    if any(analyte_in(text).quantity for text in names):
        return "result"
    if kind == "calibration" and said in (None, "result", "nominal") and "quantity" not in fields:
        return "rrf" if "mean_rrf" in fields else None
    is_percent = candidate.unit in ("%", "％") or all(
        t.endswith("%") for t in column.values[:5] or "x"
    )
    if is_percent and kind in ("ccv", "icv", "duplicate"):
        return "percent"
    if is_percent or (
        context.is_of_surrogates
        and said in (None, "result")
        and not fields & {"unit", "quantity"}
        and not candidate.unit
    ):
        return "recovery"
    if str(kind).endswith("blank") and said == "recovery" and not context.is_of_surrogates:
        return "result"
    has_units = candidate.unit or context.unit or fields & {"unit", "result_unit", "quantity"}
    has_units = has_units or any(
        without_unit(t)[1] for e in others if e.column.at == view.key for t in e.column.values
    )
    is_report = fields & {"mdl", "loq", "limit"} or column.facts.keys() & {"site", "collected_at"}
    has_non_detects = any(
        re.match(r"\D", text) or text[-1] == "L"
        for e in others
        if e.name
        for text in e.column.values[:20]
    )
    is_all_qc = kind and all(e.kind or context.kind for e in others if e.name)
    return said or ("result" if is_all_qc or has_units or is_report or has_non_detects else None)


def subjects_of(
    candidates: list[Candidate], kind: str | None, is_of_one_run: bool
) -> tuple[list[Candidate], list[Subject]]:
    """The columns that all subjects share, and the subjects."""
    fields = Counter(each.best.field for each in candidates if each.best)
    shared: list[Candidate] = []
    keyed: list[tuple[Candidate, tuple[object, ...] | None]] = []
    has_runs = any(e.best and e.best.field == "run" and not (e.kind or e.name) for e in candidates)
    has_runs |= is_of_one_run and not any(each.kind or each.level for each in candidates)
    for each in candidates:
        name = each.best.field if each.best else None
        is_own = bool(each.name or each.kind or each.level) and fields[name or ""] > 1
        is_kind_s = name in ("run", "parent") and each.kind and each.heading is not each.cell
        if name is None or name in (IGNORE, "summary"):
            shared.append(each)
        elif name in (*OF_A_COMPOUND, *OF_A_RUN, "note") and not (
            is_own and name != "qc_type" or is_kind_s
        ):
            shared.append(each)
        elif name in CURVE_FIGURES and has_runs:
            shared.append(each)
        elif name in CURVE_FIGURES:
            keyed.append((each, ("curve",)))
        else:
            keyed.append((each, _key(each, kind)))
    return _attached(shared, keyed, kind)


def _key(each: Candidate, kind: str | None) -> tuple[object, ...] | None:
    own, facts = each.kind or kind, each.column.facts
    is_counted = each.ordinal is not None and own != "duplicate" and not each.name
    if own in SPIKES and each.ordinal == 2 and not each.name:
        own = each.kind = ("blank_spike" if own == "blank_spike" else "matrix_spike") + "_duplicate"
    if own in SPIKES or str(own).endswith("_duplicate"):
        is_counted = False
    level = each.level.text if each.level and own == "calibration" else None
    if not (each.name or each.kind or level or is_counted or (own and "batch" in facts)):
        return None
    when = [facts[name].text for name in ("batch", "analyzed_at") if name in facts]
    return own, each.name and each.name.text, level, is_counted and each.ordinal, *when


def _attached(
    shared: list[Candidate],
    keyed: list[tuple[Candidate, tuple[object, ...] | None]],
    kind: str | None,
) -> tuple[list[Candidate], list[Subject]]:
    """A column with no subject of its own, such as 回收率, goes with the one beside it."""
    subjects: dict[tuple[object, ...], Subject] = {}
    keys = [key for _, key in keyed if key]
    is_one_kind = len({str(key[0]).rpartition("_")[2] for key in keys}) == 1
    fields = Counter(each.best.field for each, _ in keyed if each.best)
    latest: tuple[object, ...] | None = None
    repeats: Counter[tuple[object, ...]] = Counter()
    for index, (each, key) in enumerate(keyed):
        name = each.best.field if each.best else ""
        following = next((k for _, k in keyed[index : index + 12] if k), None)
        if (
            key
            and latest
            and key[0] == latest[0]
            and latest[1:2] != (None,) == key[1:2]
            and not any(key[2:4])
        ):
            key = latest  # 相对偏差 under 平行样, after two ids
        if name in _OF_ANY_QC and is_one_kind and fields[name] == 1 and len({*keys}) > 1:
            key = None  # One range or verdict serves all the runs before it.
        elif key is None:
            key = _neighbour(name, latest, following, is_one_kind and len({*keys}) > 1, kind)
        if key is None:
            shared.append(each)
            continue
        if key != latest or name not in FOUND or key[0] != "duplicate":
            labels = tuple(cell.text for cell in each.column.path)
            repeats[*key, labels] += 1
            is_again = repeats[*key, labels] > 1 and (key[0] or key[1]) and name not in _OF_ANY_QC
            key = (*key, repeats[*key, labels]) if is_again and key != ("curve",) else key
        own = key[0] if isinstance(key[0], str) and key != ("curve",) else None
        subjects.setdefault(key, Subject(own, is_curve=key == ("curve",))).members.append(each)
        latest = key
    return shared, list(subjects.values())


def _neighbour(
    name: str,
    left: tuple[object, ...] | None,
    right: tuple[object, ...] | None,
    is_matrix: bool,
    kind: str | None,
) -> tuple[object, ...] | None:
    """The subject that a loose column belongs to. None if it serves them all."""
    plain = (kind, None, None, False)
    if name == "deviation" and left and left[1:2] != (None,):
        return left
    if (
        name == "original"
        and right
        and is_in_family(str(right[0]), "repeats")
        and right[0] != "blank_spike"
    ):
        return right
    if (
        is_matrix
        and left != plain
        and not (left and str(left[0]).endswith("blank") and name not in _OF_ANY_QC)
    ):
        is_of_levels = left and left[0] == "calibration" and name not in _OF_ANY_QC
        return plain if is_of_levels or name in FOUND else None
    if name in _OF_ANY_QC or name == "flag":
        return left or right or plain
    for key in (left, right):
        if (
            key
            and key != ("curve",)
            and key[0] != "calibration"
            and not str(key[0]).endswith("blank")
        ):
            return None if key is right and key[1] else key
    return plain
