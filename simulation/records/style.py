"""The choices that make one laboratory's layout: its words, and how it draws a table."""

from enum import Enum
from functools import cache
from pathlib import Path
from random import Random
from typing import Any, TypeVar

import yaml

from simulation.records.content import ND

Option = TypeVar("Option")


class Span(Enum):
    """A cell that is merged with its neighbour, or else left empty."""

    LEFT = "left"
    UP = "up"


Line = list[str | Span | None]
Drawing = list[Line]


@cache
def wording() -> Any:
    return yaml.safe_load(Path(__file__).with_name("wording.yaml").read_text(encoding="utf-8"))


class Style:
    """A layout's choices. Each depends only on the seed and its name, so it suits any batch."""

    def __init__(self, seed: int, kind: str = "") -> None:
        self.seed, self.kind = seed, kind

    def pick(self, name: str, options: list[Option]) -> Option:
        return Random(f"{self.seed} {self.kind} {name}").choice(options)

    def has(self, name: str) -> bool:
        return self.pick(name, [False, True])

    def label(self, name: str, unit: str | None = None) -> str:
        # The two halves of a pair are worded alike.
        label: str = self.pick(name.replace("repeat", "original"), wording()["labels"][name])
        if unit == "%" and self.has("bare percent"):
            return f"{label}%"
        form: str = self.pick("unit form", wording()["units"])
        return form.format(label=label, unit=unit) if unit else label

    def value(self, text: str) -> str:
        return self.pick("non-detect", wording()["non_detect"]) if text == ND else text

    def passed(self) -> str:
        word: str = self.pick("passed", wording()["passed"])
        return word
