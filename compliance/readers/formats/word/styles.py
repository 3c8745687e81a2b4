"""How a run of text looks, by its own formatting and its styles, and how a list is numbered."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from compliance.readers.formats.text_styles import Look
from compliance.readers.formats.word.parts import child, setting, tag, whole_number

_SWITCHES = ("strike", "dstrike", "vanish")
_OFF = ("0", "false", "off")
_KEPT = {tag(f"w:{name}"): name for name in (*_SWITCHES, "vertAlign", "position", "sz", "color")}
_CHINESE = "〇一二三四五六七八九"
_ROMAN = {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


class RunLook(NamedTuple):
    look: Look
    is_hidden: bool
    position: float
    """How far the text is raised, in half-points."""
    size: float


class Styles:
    def __init__(self, root: Any) -> None:
        self._styles = {each.get(tag("w:styleId")): each for each in root.iter(tag("w:style"))}
        self._default = _properties(child(root, "w:docDefaults", "w:rPrDefault", "w:rPr"))
        self._resolved: dict[str | None, dict[str, str]] = {}
        self._plain: dict[str | None, RunLook] = {}
        self.headings = {
            name
            for name, style in self._styles.items()
            if re.fullmatch(r"(?i)heading \d|title", setting(style, "w:name") or "")
        }

    def lineage(self, name: str | None) -> Iterator[Any]:
        """A style, and then those that it is based on."""
        passed = set()
        while name in self._styles and name not in passed:
            passed.add(name)
            yield self._styles[name]
            name = setting(self._styles[name], "w:basedOn")

    def _of(self, name: str | None) -> dict[str, str]:
        if name not in self._resolved:
            self._resolved[name] = {}
            for style in reversed(list(self.lineage(name))):
                self._resolved[name] |= _properties(child(style, "w:rPr"))
        return self._resolved[name]

    def look(self, own: Any, paragraph_style: str | None) -> RunLook:
        """`own` is the run's `w:rPr`."""
        if own is not None and len(own):
            return self._look(own, paragraph_style)
        if paragraph_style not in self._plain:
            self._plain[paragraph_style] = self._look(None, paragraph_style)
        return self._plain[paragraph_style]

    def _look(self, own: Any, paragraph_style: str | None) -> RunLook:
        outer, inner = self._of(paragraph_style), self._of(setting(own, "w:rStyle"))
        found = self._default | outer | inner
        for name in ("strike", "vanish"):  # Word turns these off if both styles turn them on.
            if outer.get(name, "0") not in _OFF and inner.get(name, "0") not in _OFF:
                found[name] = "0"
        found |= _properties(own)
        strike, double, hidden = (found.get(name, "0") not in _OFF for name in _SWITCHES)
        shift = {"superscript": 1, "subscript": -1}.get(found.get("vertAlign", ""), 0)
        is_white = found.get("color", "").upper() == "FFFFFF" and "backing" not in found
        look = Look(found.get("font"), shift, strike or double, is_white)
        position, size = (_half_points(found.get(name, "")) for name in ("position", "sz"))
        return RunLook(look, hidden, position, size or 20)


def _properties(element: Any) -> dict[str, str]:
    found = {}
    for each in () if element is None else element:
        if each.tag in _KEPT:
            found[_KEPT[each.tag]] = each.get(tag("w:val"), "")
        elif each.tag == tag("w:rFonts"):
            names = (each.get(tag(name)) for name in ("w:asciiTheme", "w:ascii", "w:hAnsi"))
            if font := next(filter(None, names), None):
                found["font"] = font
        elif each.tag in (tag("w:shd"), tag("w:highlight")):
            colour = each.get(tag("w:fill")) or each.get(tag("w:val"), "")
            if colour.lower() not in ("auto", "ffffff", "none", "white", "clear"):
                found["backing"] = colour
    return found


def _half_points(text: str) -> float:
    found = re.fullmatch(r"(-?\d+(?:\.\d+)?)(pt)?", text)
    return float(found[1]) * (2 if found[2] else 1) if found else 0


class Numbering:
    """Counts numbered paragraphs in order, since Word stores no number such as TR250610-02."""

    def __init__(self, root: Any, styles: Styles) -> None:
        self._styles = styles
        self._lists = {each.get(tag("w:numId")): each for each in root.iter(tag("w:num"))}
        self._designs = {
            each.get(tag("w:abstractNumId")): each for each in root.iter(tag("w:abstractNum"))
        }
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[tuple[str | None, int]] = set()

    def next_label(self, properties: Any) -> str:
        """The number of the paragraph with this `w:pPr`. Call it once for each paragraph."""
        if properties is None or not self._lists:
            return ""
        styles = self._styles.lineage(setting(properties, "w:pStyle"))
        sources = [properties, *(child(style, "w:pPr") for style in styles)]
        name, depth = (
            next(filter(None, (setting(each, "w:numPr", key) for each in sources)), None)
            for key in ("w:numId", "w:ilvl")
        )
        if name is None or name not in self._lists:
            return ""
        level = whole_number(depth)
        # Lists of one design count on together, unless one says where it starts again.
        counts = self._counts.setdefault(setting(self._lists[name], "w:abstractNumId"), {})
        restart = setting(_at_level(self._lists[name], "w:lvlOverride", level), "w:startOverride")
        if restart and (name, level) not in self._begun:
            counts[level] = whole_number(restart)
        else:
            counts[level] = counts[level] + 1 if level in counts else self._start(name, level)
        self._begun.add((name, level))
        for deeper in [each for each in counts if each > level]:
            del counts[deeper]

        def written(found: re.Match[str]) -> str:
            at = int(found[1]) - 1
            return _numeral(counts.get(at, self._start(name, at)), self._level(name, at))

        own = self._level(name, level)
        if setting(own, "w:numFmt") == "bullet":
            return ""
        label = re.sub(r"%([1-9])", written, setting(own, "w:lvlText") or "")
        return label + " " * bool(label and setting(own, "w:suff") != "nothing")

    def _level(self, name: str, level: int) -> Any:
        own = child(_at_level(self._lists[name], "w:lvlOverride", level), "w:lvl")
        design = self._designs.get(setting(self._lists[name], "w:abstractNumId"))
        return _at_level(design, "w:lvl", level) if own is None else own

    def _start(self, name: str, level: int) -> int:
        return whole_number(setting(self._level(name, level), "w:start"))


def _at_level(parent: Any, name: str, level: int) -> Any:
    found = () if parent is None else parent.iterchildren(tag(name))
    return next((each for each in found if each.get(tag("w:ilvl")) == str(level)), None)


def _numeral(number: int, level: Any) -> str:
    formats = () if level is None else level.iter(tag("w:numFmt"))
    kind, sample = next(
        ((each.get(tag("w:val"), ""), each.get(tag("w:format"), "")) for each in formats), ("", "")
    )
    if kind == "none":
        return ""
    if kind in ("decimalZero", "custom"):  # A custom format reads "001, 002, 003, ...".
        return str(number).zfill(len(sample.partition(",")[0]) or 2)
    if not 0 < number < 40:
        return str(number)
    text = str(number)
    if kind.endswith("Letter"):
        text = chr(65 + (number - 1) % 26) * ((number + 25) // 26)
    elif kind.endswith("Roman"):
        text = ""
        for letters, value in _ROMAN.items():
            times, number = divmod(number, value)
            text += letters * times
    elif "Counting" in kind:
        tens, ones = divmod(number, 10)
        text = _CHINESE[tens] * (tens > 1) + "十" * (tens > 0) + _CHINESE[ones] * (ones > 0)
    elif kind.startswith("decimalEnclosedCircle") and number <= 20:
        text = chr(ord("①") + number - 1)
    return text.lower() if kind.startswith("lower") else text
