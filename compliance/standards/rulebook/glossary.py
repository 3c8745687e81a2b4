"""The words that stand for a rule set's keys and values.

A workbook carries its own glossary, so it still opens after vocqc's wording has changed.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from compliance.common.errors import Refusal, unknown_name
from compliance.common.i18n import Lang, message_files
from compliance.common.resources import RULES, shipped_yaml
from compliance.standards import catalog
from compliance.standards.model import UNKNOWN, Measure
from compliance.tables.definitions import choices

FORMAT = 2
"""Format 1 has all limits on one sheet, no sheet of other clauses, and no record of its units."""
SHEET = "vocqc"
"""The hidden sheet. Its first row has the format, and each other a scope, a key and a word."""
NEW = "new"
"""In place of the standard that a workbook changes."""
WRITTEN_UNITS, WRITTEN_MDLS = "written units", "written MDLs"
"""The scopes that record the units and MDLs that the workbook had when it was written."""
LIMIT_SHEETS = ("more", "limits", "practice")
"""`more` is read first, so that a case switched on there is tried before the standard's own."""


def _plain(word: str) -> str:
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", word)).casefold()


class Glossary:
    def __init__(self, entries: Iterable[tuple[str, str, str]] = ()) -> None:
        self.scopes: dict[str, dict[str, str]] = {}
        for scope, key, word in entries:
            self.scopes.setdefault(scope, {})[key] = word

    def add(self, scope: str, words: Mapping[str, str]) -> None:
        """Keys that share a word are told apart by a number after it."""
        uses = Counter[str]()
        self.scopes[scope] = {}
        for key, word in words.items():
            uses[_plain(word)] += 1
            count = uses[_plain(word)]
            self.scopes[scope][key] = word if count == 1 else f"{word} ({count})"

    def word(self, scope: str, key: object) -> str:
        return self.scopes.get(scope, {}).get(str(key), str(key))

    def find(self, scope: str, text: str) -> str | None:
        """The key that `text` is the word for, or is itself."""
        words, wanted = self.scopes.get(scope, {}), _plain(text)
        by_word = (key for key, word in words.items() if _plain(word) == wanted)
        return next(by_word, None) or next((key for key in words if _plain(key) == wanted), None)

    def key(self, scope: str, text: str) -> str:
        if scope not in self.scopes:
            return text
        if (key := self.find(scope, text)) is None:
            raise Refusal(unknown_name(text, self.scopes[scope].values()))
        return key


def _words(section: str) -> dict[str, Any]:
    return dict(shipped_yaml(RULES / "common" / "words.yaml")[section])


def worded(prefix: str, lang: Lang) -> dict[str, str]:
    """The workbook's own wording whose keys start with `prefix`."""
    messages = shipped_yaml(message_files()["rulebook"])
    return {
        key.removeprefix(prefix): text[lang]
        for key, text in messages.items()
        if key.startswith(prefix)
    }


def shared_glossary(lang: Lang) -> Glossary:
    """The words that are the same for every rule set."""
    glossary = Glossary()
    for scope in ("sheet", "state", "item", "kind", "unit"):
        glossary.add(scope, worded(f"{scope}_", lang))
    for scope, words in _words("choices").items():
        glossary.add(scope, {key: text[lang] for key, text in words.items()})
    for scope in ("type", "role", "fit", "weight"):
        spoken = (word.replace("_", " ") for word in choices(scope, lang))
        glossary.add(scope, dict(zip(choices(scope), spoken, strict=True)))
    for name, setting in catalog.section("settings").items():
        glossary.scopes["item"][name] = setting["name"][lang]
        if "choices" in setting:
            glossary.add(name, {key: text[lang] for key, text in setting["choices"].items()})
    glossary.add(UNKNOWN, {UNKNOWN: worded("word_", lang)[UNKNOWN]})
    # A measure has no name of its own, and goes by that of the first rule that uses it.
    titles = {r["measure"]: r["title"][lang] for r in reversed(catalog.section("rules").values())}
    glossary.add(
        "measure",
        {n: titles.get(n, m.names[m.first_quantity][lang]) for n, m in catalog.measures().items()},
    )
    for measure in catalog.measures().values():
        glossary.add(f"quantity {measure.name}", quantity_words([measure], lang))
        for scope, words in _key_words(measure, lang):
            glossary.add(scope, words)
    return glossary


def quantity_words(measures: Iterable[Measure], lang: Lang) -> dict[str, str]:
    """The names of the measures' quantities, in a fuller form where words.yaml has one."""
    fuller = _words("quantities")
    return {
        quantity: fuller.get(quantity, name)[lang]
        for measure in measures
        for quantity, name in measure.names.items()
    }


def _key_words(measure: Measure, lang: Lang) -> Iterator[tuple[str, dict[str, str]]]:
    known = _words("keys")

    def word(texts: Mapping[str, Any], key: str) -> str:
        return str(texts[key][lang]) if key in texts else key.replace("_", " ")

    names = {key: entry["name"] for key, entry in known.items()}
    keys = ("compound", "type", "role", *measure.keys)
    yield f"key {measure.name}", {key: word(names, key) for key in keys}
    for key, values in measure.keys.items():
        texts = _words("values") | known.get(key, {}).get("values", {})
        yield f"key {measure.name} {key}", {value: word(texts, value) for value in values}
