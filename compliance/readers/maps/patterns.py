"""How a map names a label.

`*` is any text, `A | B` is A or else B, `A > B` is B somewhere under A, `A @2` is the second such
column and `A @last` the last, `@C` is column C, and `{run}` stands for a name.
A label's own text always matches it.
"""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from compliance.readers.layout.cells import Cell

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_LONGEST_LABEL = 300


class Match(NamedTuple):
    rank: tuple[int, ...]
    """Lower is better: earlier alternatives first, and then the fewest labels passed over."""
    names: dict[str, Cell]


@lru_cache(maxsize=16384)
def folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).split()).casefold()


def is_pattern(text: str) -> bool:
    return "*" in text or " | " in text


def placeholders(pattern: str) -> list[str]:
    return _PLACEHOLDER.findall(pattern)


@lru_cache(maxsize=1024)
def _alternatives(pattern: str) -> list[re.Pattern[str]]:
    found = []
    for alternative in pattern.split(" | "):
        text, seen = "", set()
        # Each wildcard but the last is atomic, so that no pattern can backtrack for long.
        parts = re.split(r"(\{\w+\}|\*+)", " ".join(alternative.split()))
        for index in range(1, len(parts), 2):
            name = parts[index].strip("{}")
            named = name.isidentifier() and name not in seen
            seen.add(name)
            wild = (f"(?P<{name}>.+?)" if named else "(.*?)") + _literal(parts[index + 1])
            text += wild if index + 2 == len(parts) else f"(?>{wild})"
        found.append(re.compile(_literal(parts[0]) + text, re.I | re.S))
    return found


def _literal(text: str) -> str:
    either_width = {"(": "[(（]", "（": "[(（]", ")": "[)）]", "）": "[)）]", " ": r"\s*"}
    return "".join(either_width.get(letter) or re.escape(letter) for letter in text)


@lru_cache(maxsize=65536)
def _match(pattern: str, label: str) -> tuple[int, re.Match[str] | None] | None:
    if folded(pattern) == folded(label):
        return 0, None
    for rank, alternative in enumerate(_alternatives(pattern)):
        if found := alternative.fullmatch(label[:_LONGEST_LABEL]):
            return rank, found
    return None


def matches(pattern: str, label: str) -> bool:
    return _match(pattern, label) is not None


def substituted(pattern: str, text: str, ours: str) -> str:
    """`ours`, with a `*` in it standing for what the pattern's last `*` stood for."""
    found = (_match(pattern, text) or (0, None))[1]
    return ours.replace("*", found.groups()[-1].strip()) if found and found.groups() else ours


def match_stack(
    pattern: str, stack: Sequence[Cell], may_name: Callable[[str, str], bool]
) -> Match | None:
    """Matches a column's labels, from the top. `may_name` may refuse a placeholder's label."""
    if folded(pattern) == folded(" > ".join(cell.text for cell in stack)):
        return Match((0, 0), {})
    levels, rank = pattern.split(" > "), 0
    names: dict[str, Cell] = {}
    left = list(stack)
    for level in reversed(levels):
        while left:
            cell = left.pop()
            if (found := _match(level, cell.text)) is None:
                continue
            groups = found[1].groupdict() if found[1] else {}
            if all(text != cell.text or may_name(name, text) for name, text in groups.items()):
                names |= {name: cell.saying(text.strip()) for name, text in groups.items()}
                rank += found[0]
                break
        else:
            return None
    return Match((rank, int(len(stack) > len(levels))), names)


def generalised(text: str) -> str:
    """A pattern for a title or a name that leaves out its numbering, dates and ids."""
    text = re.sub(r"^[(（]?[一二三四五六七八九十]+[、)）.．]", "*", " ".join(text.split()))
    return re.sub(r"\*+", "*", re.sub(r"[A-Z]*\d[A-Z\d_.-]*|[{}]| [|>] ", "*", text))
