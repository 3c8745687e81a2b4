"""Grouping columns by subject: the run, kind of QC, level or curve whose figures they hold."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.readers.layout.cells import Cell
from compliance.readers.layout.columns import OF_A_COMPOUND, SPIKES, is_blank
from compliance.readers.layout.headers import OF_A_RUN
from compliance.readers.layout.labels import is_in_family
from compliance.readers.layout.scoring import FOUND, UNREAD, Candidate
from compliance.readers.vocabulary import CRITERIA, CURVE_FIGURES


@dataclass
class Subject:
    """The columns of one run, kind of QC or level."""

    kind: str | None = None
    members: list[Candidate] = field(default_factory=list)
    is_curve: bool = False
    """True for a curve's summary, which belongs to no run."""

    def first(self, what: str) -> Cell | None:
        return next(filter(None, (getattr(each, what) for each in self.members)), None)

    @property
    def facts(self) -> dict[str, Cell]:
        return {n: cell for each in reversed(self.members) for n, cell in each.column.facts.items()}


class _Key(NamedTuple):
    """What tells one subject from another."""

    kind: str | None
    name: str | None = None
    level: str | None = None
    ordinal: int = 0
    when: tuple[str, ...] = ()
    """The subject's batch and time of analysis."""
    repeats: tuple[int, ...] = ()
    """Counts the subjects whose labels are all the same."""


_CURVE = _Key("curve")


def subjects_of(
    candidates: list[Candidate], kind: str | None, is_of_one_run: bool
) -> tuple[list[Candidate], list[Subject]]:
    """The columns that all subjects share, and the subjects."""
    fields = Counter(each.likeliest for each in candidates)
    has_runs = any(each.likeliest == "run" and not (each.kind or each.name) for each in candidates)
    has_runs |= is_of_one_run and not any(each.kind or each.level for each in candidates)
    shared: list[Candidate] = []
    keys: dict[Candidate, _Key | None] = {}
    for each in candidates:
        is_of_curve = each.likeliest in CURVE_FIGURES
        if _is_shared(each, fields[each.likeliest] > 1) or (is_of_curve and has_runs):
            shared.append(each)
        else:
            keys[each] = _CURVE if is_of_curve else _key(each, kind)
    loose, subjects = _grouped(keys, kind)
    return [*shared, *loose], subjects


def _is_shared(each: Candidate, is_repeated: bool) -> bool:
    name = each.likeliest
    if name is None or name in UNREAD:
        return True
    if name not in (*OF_A_COMPOUND, *OF_A_RUN, "note"):
        return False
    is_own = each.has_subject and is_repeated and name != "qc_type"
    is_id_of_qc = name in ("run", "parent") and each.kind and each.heading is not each.cell
    return not (is_own or is_id_of_qc)


def _key(each: Candidate, kind: str | None) -> _Key | None:
    own, facts = each.kind or kind, each.column.facts
    if own in SPIKES and each.ordinal == 2 and not each.name:
        own = each.kind = ("blank_spike" if own == "blank_spike" else "matrix_spike") + "_duplicate"
    is_paired = own in (*SPIKES, "duplicate", "external_qc") or str(own).endswith("_duplicate")
    is_counted = each.ordinal is not None and not (each.name or is_paired)
    level = each.level.text if each.level and own == "calibration" else None
    if not any((each.name, each.kind, level, is_counted, own and "batch" in facts)):
        return None
    ordinal = (each.ordinal or 0) if is_counted else 0
    when = tuple(facts[name].text for name in ("batch", "analyzed_at") if name in facts)
    return _Key(own, each.name.text if each.name else None, level, ordinal, when)


def _grouped(
    own_keys: dict[Candidate, _Key | None], kind: str | None
) -> tuple[list[Candidate], list[Subject]]:
    """Groups the columns. One with no subject of its own, such as 回收率, joins a neighbour."""
    keys = list(own_keys.values())
    distinct = {key for key in keys if key}
    families = {str(key.kind).rpartition("_")[2] for key in distinct}
    is_matrix = len(families) == 1 and len(distinct) > 1
    fields = Counter(each.likeliest for each in own_keys)
    shared: list[Candidate] = []
    subjects: dict[_Key, Subject] = {}
    seen: Counter[tuple[_Key, tuple[str, ...]]] = Counter()
    latest: _Key | None = None
    name = None
    for index, (each, key) in enumerate(own_keys.items()):
        previous, name = name, each.likeliest
        if name in CRITERIA and is_matrix and fields[name] == 1:
            key = None  # One range or verdict serves all the runs before it.
        elif (
            key is None
            and name == "recovery"
            and (spike := _spike_before(latest, subjects, keys[index:]))
        ):
            key = spike
        elif key is None:
            following = next(filter(None, keys[index : index + 12]), None)
            key = _neighbour(name, latest, following, is_matrix, kind)
        elif latest and _continues(key, latest) and previous == "original":
            key = next(
                filter(None, keys[index + 1 :]), key
            )  # 加标量 belongs to the spike, and not to its sample.
        elif latest and name == "deviation" and key.kind == latest.kind == "duplicate":
            key = latest  # A pair's deviation belongs to its second half.
        elif latest and _continues(key, latest):
            key = latest
        if key is None:
            shared.append(each)
            continue
        is_second_half = key == latest and name in FOUND and key.kind == "duplicate"
        if not is_second_half and key != _CURVE:
            labels = tuple(cell.text for cell in each.column.path)
            seen[key, labels] += 1
            if seen[key, labels] > 1 and (key.kind or key.name) and name not in CRITERIA:
                key = key._replace(repeats=(*key.repeats, seen[key, labels]))
        subject = Subject(is_curve=True) if key == _CURVE else Subject(key.kind)
        subjects.setdefault(key, subject).members.append(each)
        latest = key
    return shared, list(subjects.values())


def _spike_before(
    latest: _Key | None, subjects: dict[_Key, Subject], later: list[_Key | None]
) -> _Key | None:
    """The spike that a bare 回收率 belongs to in 加标结果, 加标平行结果, 回收率, 平行回收率."""
    if not (latest and str(latest.kind).endswith("spike_duplicate") and latest in later):
        return None
    return next((key for key in subjects if key.kind in SPIKES), None)


def _continues(key: _Key, latest: _Key) -> bool:
    """Whether a column with only a kind, as 相对偏差 under 平行样, belongs to the id before it."""
    is_only_a_kind = key.name is None and not (key.level or key.ordinal)
    return is_only_a_kind and key.kind == latest.kind and latest.name is not None


def _neighbour(
    name: str | None, left: _Key | None, right: _Key | None, is_matrix: bool, kind: str | None
) -> _Key | None:
    """The subject that a loose column belongs to. None if it serves them all."""
    plain = _Key(kind)
    if name == "deviation" and left and (left.name is not None or left == _CURVE):
        return left
    is_before_repeat = (
        right and right.kind != "blank_spike" and is_in_family(str(right.kind), "repeats")
    )
    if name == "original" and is_before_repeat:
        return right
    kind_before = left.kind if left and name not in CRITERIA else None
    if is_matrix and left != plain and not is_blank(kind_before):
        return plain if kind_before == "calibration" or name in FOUND else None
    if name in CRITERIA or name == "flag":
        return left or right or plain
    for key in filter(None, (left, right)):
        if key.kind not in (_CURVE.kind, "calibration") and not is_blank(key.kind):
            return None if key is right and key.name else key
    return plain
