"""What a header or a sheet's name means, by the spellings in schemas/headers.yaml."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple, cast

from compliance.chemistry.units import is_unit
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.block import TableName

MATRIX_QUANTITIES = ("area", "rt", "nominal", "measured", "result", "recovery")
_OPENERS, _CLOSERS = "(（[【", ")）]】"
_LONGEST_HEADER = 120
# 取样量m/g. With an index, as in m1 or Ais, it may be a tare or an internal standard's.
_SYMBOL = re.compile(r"\s*[A-Za-zρω]\s*([(（\[【/／].+)?", re.DOTALL)


class Header(NamedTuple):
    word: str
    """A spelling in schemas/headers.yaml, as `key` gives it."""
    unit: str | None = None
    qualified: bool = False
    """Something other than a known unit follows the word, so a plainer header outranks it."""


def listed(section: str) -> Any:
    return shipped_yaml(SCHEMAS / "headers.yaml")[section]


def key(text: str) -> str:
    folded = unicodedata.normalize("NFKC", text).casefold()
    return re.sub(r"[\s_\-.#*:'\u200b\ufeff]", "", folded) or folded.strip()


@cache
def spellings(section: str, table: str | None = None) -> dict[str, list[str]]:
    entries = listed(section)[table] if table else listed(section)
    return {name: [key(word) for word in words] for name, words in entries.items()}


@cache
def _meanings() -> dict[str, list[str]]:
    meanings: dict[str, list[str]] = {}
    within = (spellings("within", table) for table in listed("within"))
    for section in (spellings("columns"), spellings("fallbacks"), *within):
        for name, words in section.items():
            for word in words:
                meanings.setdefault(word, []).append(name)
    return meanings


def definitions() -> Any:
    return shipped_yaml(SCHEMAS / "tables.yaml")


def fields_of(table: str) -> list[str]:
    return list(definitions()["tables"][table]["columns"])


@cache
def quantities() -> frozenset[str]:
    """The columns that hold numbers, whose header may carry a unit."""
    columns = (
        item for table in definitions()["tables"].values() for item in table["columns"].items()
    )
    return frozenset(n for n, c in columns if c["type"] in ("number", "concentration")) - {
        "mz",
        "ph",
    }


def vocabulary(name: str) -> dict[str, list[str]]:
    """Each allowed value of a column, with all its spellings."""
    return {
        ours: [key(w) for w in (ours, *words)]
        for ours, words in definitions()["words"][name].items()
    }


@cache
def _words(section: str) -> frozenset[str]:
    return frozenset(map(key, listed(section)))


def is_listed(section: str, text: str) -> bool:
    return key(re.split(f"[{re.escape(_OPENERS)}/]", text)[0] or text) in _words(section)


def field_of(text: str) -> str | None:
    """The column that a header usually means."""
    header = parse_header(text)
    return _meanings()[header.word][0] if header else None


def unbracket(text: str) -> str:
    text = text.strip().lstrip("/／,，_:：").strip()
    wrapped = len(text) > 1 and text[0] in _OPENERS and text[-1] in _CLOSERS
    return re.sub(r"^(单位|units?)\s*[:：]\s*", "", text[1:-1].strip() if wrapped else text)


@lru_cache(maxsize=8192)
def parse_header(text: str) -> Header | None:
    if len(text) > _LONGEST_HEADER:
        return parse_header(text.partition("\n")[0][:_LONGEST_HEADER]) if "\n" in text else None
    whole = key(text)
    for word in (whole, re.sub(r"[()\[\]]", "", whole)):
        if word in _meanings():
            return Header(word)
    for end in range(len(text) - 1, 0, -1):
        within_word = text[end - 1 : end + 1].isascii() and text[end - 1 : end + 1].isalnum()
        word = "" if within_word or text[end - 1].isspace() else key(text[:end])
        if word in _meanings() and (header := _with_rest(word, text[end:])):
            return header
    _, _, second_line = text.partition("\n")
    return parse_header(second_line) if second_line else None


def _with_rest(word: str, rest: str) -> Header | None:
    """The header, if what follows its word is a translation, a unit or an aside."""
    meanings = _meanings()[word]
    takes_unit = any(name in quantities() or name == "concentration" for name in meanings)
    inner = unbracket(rest)
    if (again := parse_header(inner)) and set(_meanings()[again.word]) & set(meanings):
        return again._replace(word=again.word if again.word == key(meanings[0]) else word)
    if inner.isdigit():  # 样品(1) is a run
        return None
    if takes_unit and is_unit(inner):
        return Header(word, inner)
    if takes_unit and not word.isascii() and (symbol := _SYMBOL.fullmatch(rest)):
        return _with_rest(word, symbol[1]) if symbol[1] else Header(word, None, True)
    line, _, below = rest.strip(" ").partition("\n")
    if below:
        first, second = _with_rest(word, line) if line.strip() else None, _with_rest(word, below)
        return first or second or (None if line.strip() else Header(word, None, True))
    opener = rest.strip()[:1]
    if opener and opener in _OPENERS:
        aside = re.match(f".(.*?)[{re.escape(_CLOSERS)}](.+)", rest.strip())
        if aside and (outer := _with_rest(word, aside[2])):  # 取样量(mass)/g, rt (s) 保留时间
            inside = _with_rest(word, f"({aside[1]})")
            return outer if outer.unit or not inside else inside
    elif not (opener and opener in "/／" and takes_unit):
        return None
    return Header(word, inner if takes_unit and inner else None, True)


def table_named(name: str) -> TableName | None:
    """`results`, `结果 (2)` and `1-results` all name the results table."""
    word = re.sub(r"^\d+、?|\(.*\)$|\d+$", "", key(name))
    tables = (table for table, words in spellings("sheets").items() if word in words)
    return cast("TableName | None", next(tables, None))


def unit_in(text: str) -> str | None:
    """A unit in brackets, or after `单位：`. A sheet's name cannot hold a slash, so `_` will do."""
    pattern = r"[(（\[]([^()（）]+)[)）\]]|(?:单位|\bunits?)\s*[:：]\s*([^\s)）]+)"
    for bracketed, labelled in re.findall(pattern, text, re.I):
        unit = unbracket(bracketed or labelled)
        for spelling in (unit, re.sub(r"[_∕ -]", "/", unit)):
            if is_unit(spelling):
                return spelling
    return None


def quantity_in(text: str) -> tuple[str, str | None] | None:
    """The quantity, and its unit, that a title or a name mentions."""
    header, field = parse_header(text), field_of(text)
    if header and field in MATRIX_QUANTITIES:
        return field, unit_in(text) or header.unit
    # An internal standard's area or a relative retention time is another quantity.
    if re.search(r"内标|相对|比值|面积比|偏差|istd|ratio|relative", text, re.I):
        return None
    spaced = " ".join(re.findall(r"[a-z]+|[^\x00-\x7f]+", text[:200].lower()))
    found = {
        name: word
        for section in ("fallbacks", "columns")
        for name in MATRIX_QUANTITIES
        for word in listed(section)[name]
        if re.search(rf"\b{re.escape(word)}s?\b" if word.isascii() else word, spaced)
    }
    # "峰面积结果" is areas: the word for results says the least.
    ranked = sorted(found, key=lambda name: name == "result")
    return (ranked[0], unit_in(text)) if ranked else None
