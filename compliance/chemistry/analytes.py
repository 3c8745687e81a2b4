"""The metals, SVOCs and general items of rules/analytes.csv, found by any of their names."""

import csv
import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from compliance.chemistry import names, registry
from compliance.common.resources import RULES

_LONGEST_NAME = 80
# These words leave the item the same: 总砷, 多氯联苯（总量）, Lead (dissolved).
_QUALIFIERS = re.compile(
    r"^总|^可?溶解[态性]|^(?:total|dissolved)\b|总量|[ ,(]+(?:total|dissolved)\)?$"
    r"|\((?:ntu|度|无量纲|现场|[^()]*(?:teq|cfu|mpn|bq)[^()]*)\)$"
)
# What a figure is expressed as: 氨氮（以N计）, Nitrate as NO3. Soil's limits are of the dry mass.
_BASIS = re.compile(r"[(,]? ?以 ?总?([^价()]{1,8}?) ?计|[ ,(]+as ([^ ()]{1,8})\)?$")
_DRY = ("干基", "干重")
_FRACTION = re.compile(r"(?:石油烃|可萃取性|tph|total|petroleum|hydrocarbons|fraction|\W)*")
_SUM = re.compile(r"\b(?:total|sum)\b|总量|总和|合计|^总|(?<=[ae]ne)s\b")


@dataclass(frozen=True)
class OtherAnalyte:
    id: str
    """The CAS number, or a word such as `hardness` for an item that has none."""
    group: str
    """`metal`, `svoc` or `general`."""
    zh: str
    en: str
    is_surrogate: bool = False
    """Whether it is a surrogate for SVOCs, which is added to samples and is not a site result."""
    bases: frozenset[str] = frozenset()
    """The ways to write what its limits are expressed as, such as N and 氮 for nitrate."""

    @property
    def cas(self) -> str | None:
        return self.id if self.id[0].isdigit() else None


def _key(text: str) -> str:
    """2-氯苯酚 is 2-氯酚, and a prime may be typed in several ways or left out."""
    text = re.sub("[’′`‘〔〕~]", "", text).replace("γ", "gamma").replace("δ", "delta")
    return re.sub("(?<=[氯氟溴硝])苯酚", "酚", names.normalise(text)).replace("并", "")


@cache
def _by_name() -> dict[str, OtherAnalyte]:
    with (RULES / "analytes.csv").open(encoding="utf-8-sig", newline="") as file:
        _, *rows = csv.reader(file)
    found: dict[str, OtherAnalyte] = {}
    for own_id, group, zh, en, synonyms, basis in rows:
        is_added = group == "surrogate"
        # With no basis listed, an item is expressed as itself: 铜（以Cu计）.
        bases = frozenset(map(_key, (basis or f"{zh}|{en}|{synonyms}").split("|")))
        analyte = OtherAnalyte(own_id, "svoc" if is_added else group, zh, en, is_added, bases)
        spellings = (analyte.cas, zh, en, *synonyms.split("|"))
        found |= {_key(name): analyte for name in spellings if name}
    return found


@cache
def other_analytes() -> dict[str, OtherAnalyte]:
    """All the analytes, by id."""
    return {analyte.id: analyte for analyte in _by_name().values()}


@lru_cache(maxsize=16384)
def other_analyte(name: str) -> OtherAnalyte | None:
    """The metal, SVOC or general item of this name. A few, such as naphthalene, are VOCs too."""
    if len(name) > _LONGEST_NAME:
        return None
    text = names.plain(name)
    if found := _whole(text):
        return found
    before, fraction, after = re.sub(r"c10\W*c40", "\0", text).partition("\0")
    if fraction and _FRACTION.fullmatch(before + after):
        return other_analytes()["tph"]
    # In 砷(As) and 铅Lead both halves must be one item, so 石油烃(C6-C9) is not taken for 石油烃.
    cuts = (
        cut.end()
        for cut in re.finditer(r"[一-鿿䓛][)\]]?[ /]*(?=[a-z\d])|[a-z)] *(?=[一-鿿])", text)
    )
    for halves in (names.halves(text) or ("", ""), *((text[:at], text[at:]) for at in cuts)):
        first, second = map(_whole, halves)
        if first and (first == second or _key(halves[1]) in first.bases):  # 钴(Co)
            return first
    return None


def _whole(text: str) -> OtherAnalyte | None:
    """Look up a whole name. Another basis makes another item: nitrate as NO3 is not as N."""
    if found := _by_name().get(_key(text)):
        return found
    bare = _BASIS.sub("", text)
    spellings = (bare, _QUALIFIERS.sub("", bare))
    found = next(filter(None, (_by_name().get(_key(each)) for each in spellings)), None)
    said = _BASIS.search(text)
    basis = said and _key(said[1] or said[2])
    if not (found and basis) or basis in (*found.bases, *_DRY):
        return found
    shown = basis.upper()
    zh, en = f"{found.zh}（以{shown}计）", f"{found.en} as {shown}"
    return replace(found, id=f"as {basis}: {found.id}", zh=zh, en=en)


def usual_id(analyte: str) -> str:
    """`nitrate` for the id of nitrate as NO3. Any other id stays as it is."""
    return analyte.partition(": ")[2] if analyte.startswith("as ") else analyte


def analyte_id(name: str) -> str:
    """The id that all spellings of an analyte share, be it a VOC, another analyte or unknown."""
    if compound := registry.resolve(name):
        return compound.cas
    other = other_analyte(name)
    if other:
        return other.id
    # 二甲苯, 总二甲苯 and 二甲苯（总量） are one sum of isomers.
    return names.normalise(_SUM.sub("", names.plain(name)).replace("ethylene", "ethene"))
