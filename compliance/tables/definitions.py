"""The tables and columns of schemas/tables.yaml."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from compliance.common.i18n import Lang, Message, Worded
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.block import TableName

TABLE_NAMES: tuple[TableName, ...] = ("runs", "results", "tune", "ions", "compounds", "curves")


@dataclass(frozen=True)
class Column:
    """The keys are explained at the top of schemas/tables.yaml."""

    name: str
    zh: str
    type: str
    help: dict[str, str]
    required: bool = False
    unit: str | None = None
    unit_from: str | None = None
    bounds: dict[str, float] = field(default_factory=dict)
    words: str | None = None
    non_detect: str | None = None
    small: bool = False
    percent: bool = False
    yields: bool = False
    digits: str | None = None
    aside: bool = False
    vague: bool = False
    rare: bool = False
    whole: bool = False
    nullable: bool = False

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "concentration")

    @property
    def word_list(self) -> str | None:
        return "flag" if self.type == "flag" else self.words


@cache
def definition() -> Any:
    return shipped_yaml(SCHEMAS / "tables.yaml")


@cache
def columns_of(table: TableName) -> dict[str, Column]:
    listed = definition()["tables"][table]["columns"]
    return {name: Column(name, **keys) for name, keys in listed.items()}


@cache
def column_name(name: str) -> Message:
    """A column as the template heads it in each language."""
    named = (columns_of(table)[name].zh for table in TABLE_NAMES if name in columns_of(table))
    return Worded({"en": name, "zh": next(named, name)})


def is_rare(table: str) -> bool:
    return bool(definition()["tables"][table].get("rare"))


def choices(word_list: str, lang: Lang = "en") -> list[str]:
    """The allowed values of a word column, as a user of `lang` would write them."""
    words = definition()["words"][word_list]
    return [spellings[0] if lang == "zh" else word for word, spellings in words.items()]


def word_for(word_list: str, text: str) -> str | None:
    """The allowed value that `text` spells, if any."""
    return _spellings(word_list).get(_bare(text))


@cache
def _spellings(word_list: str) -> dict[str, str]:
    words = definition()["words"][word_list]
    return {_bare(text): word for word, others in words.items() for text in (word, *others)}


def _bare(text: str) -> str:
    bare = re.sub(r"[\s_.()\-‐–—]", "", unicodedata.normalize("NFKC", text).casefold())
    return re.sub(r"(?<=.)样品?$", "", bare)
