"""Reading a label: its words give tags, and its tags give fields and kinds of QC. The words and
their tags are in schemas/vocabulary.yaml."""

import re
import unicodedata
from collections.abc import Set
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from compliance.chemistry.units import is_unit
from compliance.readers.layout.cells import (
    CHINESE_NUMERALS,
    DAY,
    ID,
    Look,
    look,
    unbracket,
    without_unit,
)
from compliance.readers.vocabulary import documented_names, key, listed, type_of

ENOUGH = 0.5
"""A meaning with a lower score is only offered as a likely answer."""
_SPELLED_OUT = 0.95
_LONGEST_LABEL, _LONGEST_WORD = 200, 32
_OF_A_KIND = frozenset(
    ("qc", "blank", "lab", "field", "trip", "canister", "spike", "matrix", "duplicate", "check")
) | {"icv", "curve", "tune", "surrogate", "crm"}
_NEUTRAL = _OF_A_KIND | {"plain", "test", "vocs", "matter"}
_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_UNIT = re.compile(
    r"(?i)(?<![a-z])(?:[a-zμ]{1,5}3?\s?[/·•]\s?[a-z]{1,3}(?:3|\^?[-−][13])?(?![a-z])|pp[bmt]v?\b|%)"
    r"|[毫微纳]?克[/每][一-鿿]{1,3}|°c|(?:(?<=[/_,一-鿿)])|(?<=\s))[a-zμ]{1,3}$"
)
_FIGURE = re.compile(
    r"(?<![\w.~-])(\d+(?:\.\d+)?)\s*([a-zμA-Z]{1,5}/(?!min|h\b|s\b)[a-zA-Z]{1,3}3?|pp[bm]v?|ng)"
)
# A control range or an exception in brackets, and the number of a section or a table.
_CLUTTER = re.compile(
    r"[,;]?(?<=[(,;])[一-鿿\s]{0,8}\d{2}%?\s*[~-]\s*\d{3}%?(?=\))|^[A-Z](?:\.\d\d?)+\s"
    r"|\(不(?:含|包括)[^)]*\)|^\(?[一二三四五六七八九十]+[、).]|^[续附]*表\s?\d+(?:[-.]\d+)*"
)
_ORDINAL = re.compile(
    r"第?([\d一二三四五六七八九十]{1,2})[次号#点]|#(\d\d?)"
    r"|(?:(?<=[一-鿿\s])|^)([1-9]\d?|[AB]|I{1,2})(?=$|[\s(/])"
)
_NUMBERED_ID = re.compile(r"[A-Z]*-?\d\d[A-Z\d.-]*")
_SYMBOLS = frozenset("mdckhlDCKLM")
_LABELS_TOO = ("标准", "standard", "std")
_NUMERALS = CHINESE_NUMERALS | {"A": 1, "B": 2, "I": 1, "II": 2}


@dataclass(frozen=True)
class Label:
    text: str
    tags: frozenset[str] = frozenset()
    unit: str | None = None
    ids: tuple[str, ...] = ()
    figure: str | None = None
    """A concentration within the label, as in `RF (5 μg/L)`."""
    ordinal: int | None = None
    """2 for 第二次, 测定值2 or 检测值B."""
    doubt: float = 0
    """What the unknown words take off the score of every meaning."""
    documented: str | None = None
    """The column of vocqc's own tables that has exactly this name."""


class Meaning(NamedTuple):
    field: str
    score: float
    holds: str | None = None
    """What the column's cells must look like."""


@cache
def _words() -> dict[str, frozenset[str]]:
    entries = listed("words").items()
    return {_squeezed(word): frozenset(tags.split()) for tags, words in entries for word in words}


def _squeezed(text: str) -> str:
    return re.sub(r"[\s_\-.*:'?,/^()]", "", text.lower())


@lru_cache(maxsize=16384)
def parse(text: str) -> Label:
    """Takes a label apart into its unit, its ids and its words."""
    rest = unicodedata.normalize("NFKC", text[:_LONGEST_LABEL])
    # Joins 检 测 项 目.
    rest = re.sub(r"(?<![一-鿿])([一-鿿]) +(?=[一-鿿](?![一-鿿]))", r"\1", rest)
    rest = re.sub(f"{listed('method_number')}|(?<![A-Za-z]){DAY}", " ", rest)
    rest = _CLUTTER.sub("", rest).replace("+标", " 加标")
    figure = _FIGURE.search(rest)
    rest, unit = _without_unit(_FIGURE.sub(" ", rest), text)
    bare = key(rest)
    ids: list[str] = []
    rest = re.sub(r"[A-Za-z0-9][A-Za-z0-9_.#′'+-]*", lambda m: _keep_words(m[0], ids), rest)
    ordinal = _ORDINAL.search(rest)
    tags, doubt = _tags(_useful_half(_ORDINAL.sub(" ", rest)))
    if "%d" in _squeezed(text) and not tags:
        tags, doubt = _words()["%d"], 0
    numeral = next(filter(None, ordinal.groups())) if ordinal else ""
    names, first_line = documented_names(), text.partition("\n")[0]
    return Label(
        text,
        tags,
        unit,
        tuple(ids),
        figure="".join(figure.groups()) if figure else None,
        ordinal=int(numeral) if numeral.isdecimal() else _NUMERALS.get(numeral),
        doubt=doubt,
        documented=names.get(bare) or names.get(key(without_unit(first_line)[0])),
    )


def _without_unit(text: str, written: str) -> tuple[str, str | None]:
    """Splits off a label's unit, spelled as it was `written`, since messages quote it."""
    if _squeezed(text) in _words():  # The whole label is a word, such as min or m/z.
        return text, None
    units = []

    def take(found: re.Match[str]) -> str:
        # As in 时间 t/min.
        unit = re.sub(r"^[tmvTV]/(?=(?:s|min|g|m?L)$)", "", unbracket(found[0]))
        # A letter after a label is its symbol, as in 取样量m, unless a slash says otherwise.
        is_symbol = found[0] in _SYMBOLS and text[found.start() - 1] != "/"
        is_word = _squeezed(unit) in _words() and unit not in ("%", "min")
        if not is_unit(unit) or is_word or is_symbol:
            return found[0]
        units.append("g" if unit == "G" else unit)
        return " "

    text = _UNIT.sub(take, _BRACKETS.sub(take, text).rstrip()).replace("()", " ")
    if not units:
        return _without_unknown_unit(text)
    spellings = re.findall(r"[^\s()（）\[\]【】，,:：一-鿿]+", written)
    same = (s.lstrip("/") for s in spellings)
    return text, next((s for s in same if unicodedata.normalize("NFKC", s) == units[0]), units[0])


def _without_unknown_unit(text: str) -> tuple[str, str | None]:
    """Splits off an unknown unit in brackets, so that it is refused and not overlooked."""
    end = re.search(r"\(([a-zμ]{1,6}/[^()]{1,8}|[a-z]{4,})\)$", text)
    if not end or not _split(end[1])[1]:
        return text, None
    name, unit = text[: end.start()], end[1]
    return (name, unit) if "/" in unit or key(name) in documented_names() else (text, None)


def _keep_words(token: str, ids: list[str]) -> str:
    """Moves an id such as `CCV-0716` into `ids`. Words such as `RRF1` and `r2` stay in the text."""
    if not ID.fullmatch(token) or _squeezed(token) in _words() or re.fullmatch(r"\d\d?#?", token):
        return token
    if look(token) in (Look.FIGURE, Look.RANGE) and not re.fullmatch(r"\d{4,}", token):
        return " "
    if re.fullmatch(r"[mv]\d", token):  # The token is a symbol, as in 湿样重m1.
        return " "
    counted = re.fullmatch(r"([A-Za-z]+)[-_]?(\d)", token)
    if counted and _words().get(counted[1].lower(), _OF_A_KIND) - _OF_A_KIND - {"standard", "time"}:
        return f"{counted[1]} {counted[2]}"
    ids.append(token.rstrip("."))
    return " "


def _useful_half(text: str) -> str:
    """The first half of a label such as 样品编号/性状, where no rule needs the second."""
    first, _, second = text.replace("及", "/").partition("/")
    if _squeezed(text) in _words():
        return text
    if not second.strip() or not (tags := _tags(first)[0]) or "aside" in tags:
        return text
    return (
        first if _tags(second)[0] <= {"aside", "note", "count"} and not second.isascii() else text
    )


def _tags(text: str) -> tuple[frozenset[str], float]:
    """A label's tags and its doubt. Unknown words in brackets or a translation cost less."""
    tags: set[str] = set()
    doubt = 0.0
    for index, part in enumerate([_BRACKETS.sub(" ", text), *_BRACKETS.findall(text)]):
        words, unknown = _split(part)
        tags.update(*(_words()[word] for word in words))
        is_chinese = any(not word.isascii() for word in words)
        for stretch in unknown:
            doubt += _doubt(stretch, is_aside=index > 0, has_chinese_words=is_chinese)
    return frozenset(tags), doubt


def _doubt(unknown: str, is_aside: bool, has_chinese_words: bool) -> float:
    # The unknown word negates the known ones.
    if re.search("[未非不无]$|^(?:non?|not|un)$", unknown):
        return 1
    if not unknown.isascii():
        return 0.1 if is_aside else min(0.3 + 0.08 * len(unknown), 1)
    if has_chinese_words or len(unknown) < 2:
        return 0
    return 0.15 if is_aside else 0.46


def _split(text: str) -> tuple[list[str], list[str]]:
    """Splits text into known words and unknown stretches, leaving as little unknown as it can."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).lower()
    pieces = re.findall(r"ρex|[a-z]+\^?2?|[^\W\d_]|#", spaced)
    # For each length so far: the letters unknown, the words used, and the path. ? marks unknown.
    best: list[tuple[int, int, tuple[str, ...]]] = [(0, 0, ())]
    for end in range(1, len(pieces) + 1):
        unknown, count, path = best[-1]
        options = [(unknown + len(pieces[end - 1]), count, (*path, "?" + pieces[end - 1]))]
        word = ""
        for start in range(end - 1, -1, -1):
            if len(word := pieces[start].replace("^", "") + word) > _LONGEST_WORD:
                break
            if word in _words():
                options.append((best[start][0], best[start][1] + 1, (*best[start][2], word)))
        best.append(min(options))
    path = best[-1][2]
    # Unknown Chinese characters run together, while unknown English words stay apart.
    unknowns = (piece[1:] if piece[0] == "?" else "" for piece in path)
    left = "".join(f" {piece} " if piece.isascii() else piece for piece in unknowns)
    return [piece for piece in path if piece[0] != "?"], left.split()


def _has(tags: Set[str], needs: str) -> bool:
    return all(not tags.isdisjoint(need.split("|")) for need in needs.split())


def kind_of(tags: Set[str]) -> str | None:
    if tags.isdisjoint(_OF_A_KIND) and "ion" not in tags:
        return None
    # 标准曲线查得浓度 is a reading, and not a calibration.
    if "reading" in tags or "surrogate" in tags:
        tags = tags - {"curve"}
    return next((each["kind"] for each in listed("kinds") if _has(tags, each["needs"])), None)


@lru_cache(maxsize=4096)
def kinds_in(title: str) -> tuple[str | None, ...]:
    """The kind of QC of each thing that a title lists. Samples among them are None."""
    text = re.sub(r"(?:本页)?以下空白", "", title[:_LONGEST_LABEL])
    text = re.sub(r"(?<=[一-鿿]{2}) (?=[一-鿿]{2}(?: |$))", "、", text)  # Lists 空白 平行 加标.
    labels = [parse(part) for part in re.split(listed("conjunctions"), text, flags=re.I)]
    kinds = [
        kind
        for label in labels
        if (kind := kind_of(label.tags)) or (len(labels) > 1 and _is_about_samples(label))
    ]
    # A vague kind is dropped beside a precise one, as 加标回收率 is after 基体加标.
    precise = {kind.rpartition("_")[2] for kind in kinds if kind and "_" in kind}
    return tuple(kind for kind in dict.fromkeys(kinds) if kind not in precise)


def _is_about_samples(label: Label) -> bool:
    return "sample" in label.tags and label.tags <= {"sample", "test", "result", "plain", "vocs"}


@lru_cache(maxsize=4096)
def kind_in(text: str) -> str | None:
    """The one kind of QC that a title, a label or a type's word is about."""
    if word := _as_a_type(text):
        return None if word in ("sample", "sampled_medium") else word
    kinds = () if _NUMBERED_ID.fullmatch(text) else kinds_in(text)
    if len(kinds) > 1 and all(str(kind).endswith("_blank") for kind in kinds):
        return "blank"
    return kinds[0] if len(kinds) == 1 else None


def qc_kind_in(text: str) -> str | None:
    """The kind of QC run that a text names. Surrogates are in every run, and so are no kind."""
    kind = kind_in(text)
    return None if kind == "surrogate" else kind


def _as_a_type(text: str) -> str | None:
    """The run type that a text spells. 检出限, 标准 and 汇总 count as labels here."""
    word = type_of(text)
    is_label = word in ("qc", "mdl", "precision", "summary") or key(text) in _LABELS_TOO
    return None if is_label else word


def is_in_family(kind: str | None, families: str) -> bool:
    members = listed("families")
    return any((kind or "samples") in members.get(name, [name]) for name in families.split())


class _Entry(NamedTuple):
    meaning: Meaning
    needs: list[frozenset[str]]
    explains: frozenset[str]
    spec: dict[str, str]


@cache
def _entries() -> list[_Entry]:
    entries = []
    for spec in listed("fields"):
        needs = [frozenset(need.split("|")) for need in spec["needs"].split()]
        score = spec.get("score", 1) + 0.2 * (len(needs) - 1)
        explains = _NEUTRAL.union(*needs, spec.get("may", "").split())
        meaning = Meaning(spec["field"], score, spec.get("holds"))
        entries.append(_Entry(meaning, needs, explains, spec))
    return entries


@lru_cache(maxsize=16384)
def meanings_of(label: Label, over: frozenset[str], kind: str | None) -> tuple[Meaning, ...]:
    """What a label may mean in a table of `kind`, the likeliest first.

    `over` are the tags of the labels above it. They may complete it, as 浓度 does for 配制.
    """
    found = [Meaning(label.documented, _SPELLED_OUT)] if label.documented else []
    own = label.tags - {"plain"}
    tags = own | over
    for meaning, needs, explains, spec in _entries():
        if any(map(tags.isdisjoint, needs)):
            continue
        if not is_in_family(kind, spec.get("in", kind or "samples")):
            continue
        if own.intersection(spec.get("not", "").split()):
            continue
        borrowed = sum(map(own.isdisjoint, needs))
        is_overruled = borrowed == len(needs) and own - _NEUTRAL - {"amount"}
        if borrowed and (spec.get("own") or is_overruled):
            continue
        is_open = spec.get("may") == "any"
        strange = 0 if is_open else 0.6 * len(own - explains) + 0.04 * len(over - explains)
        doubt = min(label.doubt, 0.5) if is_open else label.doubt
        found.append(meaning._replace(score=meaning.score - strange - doubt - 0.1 * borrowed))
    return tuple(sorted(found, key=lambda meaning: -meaning.score))


@lru_cache(maxsize=16384)
def field_of(text: str, kind: str | None = None) -> str | None:
    """What a label usually means, with nothing else to go by."""
    if look(text) not in (Look.TEXT, Look.PAIRS) and not re.fullmatch(r"(?i)r\^?[2²]|min", text):
        return None
    label = parse(text)
    meanings = meanings_of(label, frozenset(), kind or kind_of(label.tags))
    if label.ids or not meanings:
        return None
    return meanings[0].field if meanings[0].score >= ENOUGH else None


def are_kinds(texts: Set[str]) -> bool:
    """Whether a column's cells are run types, whatever its label says."""
    is_typed = all(is_only_a_kind(text) or type_of(text) for text in texts)
    return is_typed and any(map(kind_in, texts))


def is_only_a_kind(text: str) -> bool:
    """Whether a cell says what a run is, as 实验室空白 or 样品 does, and nothing else."""
    label = parse(text)
    is_plain = label.tags <= _NEUTRAL | {"sample", "standard"} and not (label.doubt or label.ids)
    return _as_a_type(text) is not None or (is_plain and kind_of(label.tags) is not None)
