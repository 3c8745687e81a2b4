"""The fields that a table can have, and the words for them in schemas/vocabulary.yaml."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any, cast

from compliance.common.i18n import Message, Worded
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.block import TableName

MATRIX_QUANTITIES = ("area", "rt", "nominal", "measured", "result", "recovery", "rrf")
FIGURES = (
    *MATRIX_QUANTITIES,
    *("amount", "final", "deviation", "percent", "outcome", "original", "certified", "calculated"),
    *("lowest_recovery", "highest_recovery", "recovery_range", "deviation_range"),
)
"""The fields that hold a figure of one run and one compound."""
SETTINGS = ("role", "istd", "fit", "weight", "origin", "mdl", "loq", "limit")
CURVE_FIGURES = (
    "levels",
    "lowest",
    "highest",
    "range",
    "equation",
    "mean_rrf",
    "rsd",
    "rse",
    "r",
    "r2",
)
CRITERIA = ("control", "control_low", "control_high", "verdict")
"""The fields that hold a laboratory's own control range for a QC figure, and its verdict."""
WATER_CONTENT = ("moisture", "dry_matter")
"""These describe a run, though a report often lists them among the analytes."""
IGNORE = "ignore"
_OTHER_QUANTITIES = (
    "amount",
    "original",
    "blank",
    "certified",
    "outcome",
    "second_amount",
    "final",
    "range",
    "calculated",
)


@cache
def listed(section: str) -> Any:
    return shipped_yaml(SCHEMAS / "vocabulary.yaml")[section]


@lru_cache(maxsize=16384)
def key(text: str) -> str:
    folded = unicodedata.normalize("NFKC", text).casefold()
    return re.sub(r"[\s_\-.#*:'\u200b\ufeff]", "", folded) or folded.strip()


@cache
def spellings(section: str) -> dict[str, list[str]]:
    return {name: [key(word) for word in words] for name, words in listed(section).items()}


@cache
def documented_names() -> dict[str, str]:
    """The field for each documented header of vocqc's own tables, in English and Chinese."""
    tables = reversed(definitions()["tables"].values())
    columns = [(name, column) for table in tables for name, column in table["columns"].items()]
    return {key(word): name for name, column in columns for word in (name, column["zh"])}


def field_name(name: str) -> Message:
    """A field as the template heads it, in the language of the message."""
    tables = definitions()["tables"].values()
    chinese = (table["columns"][name]["zh"] for table in tables if name in table["columns"])
    return Worded(
        {"en": name, "zh": next(chinese, listed("meanings").get(name, {}).get("zh", name))}
    )


def field_names(names: Iterable[str]) -> Message:
    words = [field_name(name) for name in names]
    return Worded(
        {
            "en": ", ".join(w.render("en") for w in words),
            "zh": "、".join(w.render("zh") for w in words),
        }
    )


@cache
def definitions() -> Any:
    return shipped_yaml(SCHEMAS / "tables.yaml")


def fields_of(table: str) -> list[str]:
    return list(definitions()["tables"][table]["columns"])


@cache
def all_fields() -> list[str]:
    """Every field that a map may give a label."""
    own = [name for table in definitions()["tables"] for name in fields_of(table)]
    return list(dict.fromkeys([*own, *listed("meanings"), *listed("export_meanings")]))


@cache
def quantities() -> frozenset[str]:
    """The fields that hold numbers, whose label may carry a unit."""
    numbers = {
        name
        for table in definitions()["tables"].values()
        for name, column in table["columns"].items()
        if column["type"] in ("number", "concentration")
    }
    return frozenset({*numbers, *_OTHER_QUANTITIES} - {"mz", "ph", "relative_to"})


@lru_cache(maxsize=1024)
def type_of(word: str) -> str | None:
    """The type or family of types that a cell spells. 现场平行 gives `duplicate`."""
    return general_type(exact_type_of(word))


def general_type(kind: str | None) -> str | None:
    """The general type of a special one: `field_duplicate` gives `duplicate`."""
    general: str | None = definitions()["special_types"].get(kind, kind)
    return general


def exact_type_of(word: str) -> str | None:
    types, spelled = _types_by_spelling(), key(word)
    return types.get(spelled) or types.get(spelled.removesuffix("品").removesuffix("样"))


@cache
def _types_by_spelling() -> dict[str, str]:
    types = vocabulary("type") | vocabulary("vague_type")
    return {word: ours for ours, words in reversed(types.items()) for word in words}


@cache
def vocabulary(name: str) -> dict[str, list[str]]:
    """Each allowed value of a column, with all its spellings."""
    return {
        ours: [key(w) for w in (ours, *words)]
        for ours, words in definitions()["words"][name].items()
    }


def table_named(name: str) -> TableName | None:
    """`results`, `结果 (2)` and `1-results` all name the results table."""
    word = re.sub(r"^\d+、?|\(.*\)$|\d+$", "", key(name))
    tables = (table for table, words in spellings("sheets").items() if word in words)
    return cast("TableName | None", next(tables, None))
