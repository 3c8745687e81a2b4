"""Which column of a header holds which field."""

from dataclasses import dataclass, field
from itertools import product

from compliance.readers.block import TableName
from compliance.readers.layout.words import Header, spellings

_OTHER_USES_OF_UNIT = ("nominal", "measured", "result_unit")
_PLAIN_UNIT_WORDS = ("单位", "units", "计量单位")


@dataclass
class Columns:
    fields: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    repeats: list[tuple[str, int]] = field(default_factory=list)
    """Further columns that mean a field already taken."""
    guessed: str | None = None
    """The field that a bare 浓度 was taken for."""

    def rename(self, old: str, new: str) -> None:
        self.fields[new] = self.fields.pop(old)
        if old in self.units:
            self.units[new] = self.units.pop(old)
        self.repeats = [(new if name == old else name, column) for name, column in self.repeats]

    def has(self, *names: str) -> bool:
        return any(name in self.fields for name in names)

    @property
    def names_compounds(self) -> bool:
        return self.has("compound", "cas")


def assign(headers: dict[int, Header], table: TableName | None) -> Columns:
    """Exact spellings choose first, then the fallbacks, then the words that need `table`."""
    columns, free = Columns(), dict(headers)

    def take(name: str, words: list[str], qualified: bool) -> None:
        found = [c for c, h in free.items() if h.word in words and h.qualified == qualified]
        if found and name not in columns.fields:
            columns.fields[name] = found[0]
            if unit := free[found[0]].unit:
                columns.units[name] = unit
            if not qualified and name != "note":
                columns.repeats += [(name, column) for column in found[1:]]
            for column in found:
                del free[column]

    _result_unit(free, columns)
    within = spellings("within", table) if table else {}
    reserved = {word for words in within.values() for word in words}
    present = {header.word for header in headers.values()}
    usual = present - reserved
    for qualified, (name, words) in product((False, True), spellings("columns").items()):
        take(name, [word for word in words if word in usual], qualified)
    # A vague word names a run or a compound before it is spent on a sample's name.
    ranked = [*spellings("fallbacks").items(), *within.items()]
    for name, words in sorted(ranked, key=lambda entry: entry[0] == "name"):
        for word, qualified in product((w for w in words if w in present), (False, True)):
            if word not in reserved or word in within.get(name, ()) or name == "name":
                take(name, [word], qualified)
    _settle(columns)
    return columns


def _settle(columns: Columns) -> None:
    """Words whose meaning follows from the columns beside them."""
    if columns.has("concentration"):
        meant = "measured" if columns.has("area", "result") else "result"
        if not columns.has(meant):
            columns.guessed = meant
            columns.rename("concentration", meant)
    if columns.has("result") and columns.has("unit") and not columns.has(*_OTHER_USES_OF_UNIT):
        columns.rename("unit", "result_unit")
    if columns.has("run") and columns.has("weight") and not columns.has("fit", "mass", "istd"):
        columns.rename("weight", "mass")


def _result_unit(free: dict[int, Header], columns: Columns) -> None:
    """A bare 单位 that follows the result is the result's."""
    exact, fallbacks = spellings("columns"), spellings("fallbacks")
    words = [header.word for header in free.values()]
    if set(words) & set(exact["result_unit"]):
        return
    for column, header in free.items():
        before = free.get(column - 1)
        bare = header.word in _PLAIN_UNIT_WORDS or (
            header.word == "unit" and words.count("unit") > 1
        )
        if bare and before and before.word in exact["result"] + fallbacks["result"]:
            columns.fields["result_unit"] = column
            del free[column]
            return
