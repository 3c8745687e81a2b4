"""What a paragraph shows: its runs, fields, content controls, equations, boxes and pictures."""

import re
from dataclasses import dataclass, field
from typing import Any

from compliance.readers.formats.text_styles import PLAIN, Look, Piece, seen
from compliance.readers.formats.typography import is_sign_font
from compliance.readers.formats.word.parts import (
    VML,
    WordFile,
    child,
    is_on,
    setting,
    tag,
    whole_number,
)
from compliance.readers.formats.word.styles import Numbering, RunLook, Styles
from compliance.readers.grid import is_figure

_CHARACTERS = {"w:tab": "\t", "w:ptab": "\t", "w:br": "\n", "w:cr": "\n", "w:noBreakHyphen": "-"}
_CHARACTERS = {tag(name): text for name, text in _CHARACTERS.items()}
_ORDINAL = re.compile(r"[(（]?(?:[\d.]+|\w)[.、)）]?")
_RUNS = tag("w:r"), tag("m:r")
_TEXTS = tag("w:t"), tag("m:t"), tag("w:delText")
_CODES = tag("w:instrText"), tag("w:delInstrText")
_TRACKED = {tag(name): "is_inserted" for name in ("w:ins", "w:moveTo")}
_TRACKED |= {tag(name): "is_deleted" for name in ("w:del", "w:moveFrom")}
_NOTES = tag("w:footnoteReference"), tag("w:endnoteReference")
_NOT_TEXT = {tag(name) for name in ("w:pPr", "w:rPr", "w:sdtPr", "w:sdtEndPr", "w:rt")}
_IMAGES = tag("a:blip"), f"{VML}imagedata"
_BOX = tag("w:txbxContent")
_MATH = tag("m:oMath").removesuffix("oMath")
_SHIFTS = {tag("m:sup"): 1, tag("m:sub"): -1}
_FORMULA_SIGNS = {tag("m:f"): "", tag("m:rad"): "√", tag("m:nary"): "∑"}


@dataclass
class Content:
    """All that a paragraph or a cell holds."""

    pieces: list[Piece] = field(default_factory=list)
    boxes: list[Any] = field(default_factory=list)
    """Each text box's `w:txbxContent`."""
    images: list[Any] = field(default_factory=list)
    notes: list[Any] = field(default_factory=list)
    """The footnotes and endnotes that the text refers to."""
    unclear: str = ""
    """What is shown but cannot be trusted as text, such as a prompt that looks like a figure."""
    baseline: RunLook | None = None
    """The look of the first text, against which a raised position is measured."""

    def extend(self, other: "Content") -> None:
        """Adds `other` on a new line."""
        self.pieces += [("\n", PLAIN), *other.pieces] if self.pieces else other.pieces
        self.boxes += other.boxes
        self.images += other.images
        self.notes += other.notes
        self.unclear = self.unclear or other.unclear


@dataclass
class _Field:
    form: Any
    """The `w:ffData` of a form field."""
    code: str = ""
    is_at_result: bool = False
    has_result: bool = False


class TextReader:
    """Reads paragraphs in their order, because lists and fields run on from one to the next."""

    def __init__(self, file: WordFile) -> None:
        self.styles = Styles(file.linked("styles"))
        self._numbering = Numbering(file.linked("numbering"), self.styles)
        self._notes = {
            (f"{note.tag}Reference", note.get(tag("w:id"))): note
            for kind in ("footnotes", "endnotes")
            for note in file.linked(kind)
        }
        self._fields: list[_Field] = []
        self._style: str | None = None

    def read(self, paragraph: Any, in_table: bool = False) -> Content:
        properties, content = child(paragraph, "w:pPr"), Content()
        self._style = setting(properties, "w:pStyle")
        mark = child(properties, "w:rPr")
        label = "" if is_on(mark, "w:del") else self._numbering.next_label(properties)
        for element in paragraph:
            if in_table or not _is_formula(element):
                self._add(element, PLAIN, content)
        # Only a field's result runs on. A code that is never closed must not hide what follows.
        self._fields = [each for each in self._fields if each.is_at_result]
        controls = paragraph.iterancestors(tag("w:sdt"))
        if any(map(_shows_prompt, controls)):
            return Content(unclear=_figure_in(content))
        text = seen(content.pieces).text.strip() if label else ""
        # "1." before a name only counts the rows, but TR01- before it is part of an id.
        only_counts = text and not is_figure(text) and _ORDINAL.fullmatch(label.strip())
        if label and not only_counts:
            own = self.styles.look(mark, self._style)
            if not own.is_hidden:
                content.pieces.insert(0, (label, Look(is_struck=own.look.is_struck)))
        return content

    def _add(self, element: Any, outer: Look, content: Content) -> None:
        name = element.tag
        if name in _RUNS:
            self._run(element, outer, content)
        elif name in _NOT_TEXT or not isinstance(name, str):
            return
        elif name == tag("w:sdt") and _shows_prompt(element):
            self._add(child(element, "w:sdtContent"), outer, prompt := Content())
            content.unclear += _figure_in(prompt)
        elif name == tag("w:fldSimple") and not len(element):
            _add_field(_Field(None, element.get(tag("w:instr"), "")), outer, content)
        else:
            if name in _TRACKED:
                changes: dict[str, Any] = {_TRACKED[name]: True}
                outer = outer._replace(**changes)
            elif name in _SHIFTS:
                outer = outer._replace(shift=_SHIFTS[name])
            before, after = _around(element) if name.startswith(_MATH) else ("", "")
            content.pieces += [(before, outer)] * bool(before)
            for each in element:
                self._add(each, outer, content)
            content.pieces += [(after, outer)] * bool(after)

    def _run(self, run: Any, outer: Look, content: Content) -> None:
        own = self.styles.look(child(run, "w:rPr"), self._style)
        shift = outer.shift or own.look.shift or int(_is_above(own, content.baseline))
        look = own.look._replace(
            shift=shift, is_inserted=outer.is_inserted, is_deleted=outer.is_deleted
        )
        for part in run:
            if part.tag == tag("w:fldChar"):
                self._field_mark(part, look, Content() if own.is_hidden else content)
            elif part.tag in _CODES and self._fields:
                self._fields[-1].code += part.text or ""
            elif not own.is_hidden and all(each.is_at_result for each in self._fields):
                self._run_part(part, look, content)
        if content.baseline is None and any(text.strip() for text, _ in content.pieces):
            content.baseline = own

    def _run_part(self, part: Any, look: Look, content: Content) -> None:
        if part.tag in _TEXTS or part.tag in _CHARACTERS:
            content.pieces.append((_CHARACTERS.get(part.tag) or part.text or "", look))
            for each in self._fields:
                each.has_result = True
        elif part.tag == tag("w:sym"):
            font, code = part.get(tag("w:font")), int(part.get(tag("w:char"), "20"), 16)
            content.pieces.append(_sign(code, font, look))
        elif part.tag == tag("w:ruby"):
            self._add(part, look, content)
        elif look.is_deleted or part.tag in _NOT_TEXT:
            return
        elif part.tag in _NOTES:
            note = self._notes.pop((part.tag, part.get(tag("w:id"))), None)
            content.notes += [] if note is None else [note]
        else:
            _add_drawn(part, content)

    def _field_mark(self, mark: Any, look: Look, content: Content) -> None:
        kind = mark.get(tag("w:fldCharType"))
        if kind == "begin":
            self._fields.append(_Field(child(mark, "w:ffData")))
        elif self._fields and kind == "separate":
            self._fields[-1].is_at_result = True
        elif self._fields and not (ended := self._fields.pop()).has_result:
            _add_field(ended, look, content)


def _add_drawn(element: Any, content: Content) -> None:
    for each in element:
        if each.tag == _BOX:
            content.boxes.append(each)
        elif each.tag in _IMAGES:
            content.images.append(each)
        else:
            _add_drawn(each, content)


def _add_field(ended: _Field, look: Look, content: Content) -> None:
    """Adds the text of a field that stores no result, such as a check box or a SYMBOL."""
    code = ended.code.strip()
    if (box := child(ended.form, "w:checkBox")) is not None:
        state = "w:default" if child(box, "w:checked") is None else "w:checked"
        content.pieces.append(("☑" if is_on(box, state) else "□", look))
    elif (menu := child(ended.form, "w:ddList")) is not None:
        entries = [each.get(tag("w:val"), "") for each in menu.iter(tag("w:listEntry"))]
        chosen = whole_number(setting(menu, "w:result") or setting(menu, "w:default"))
        content.pieces += [(text, look) for text in entries[chosen : chosen + 1]]
    elif sign := re.match(r"(?i)SYMBOL\s+(0x[\da-f]{1,4}|[1-9]\d{0,4})", code):
        font = re.search(r'\\f\s*"?([^"\\]+)', code)
        content.pieces.append(_sign(int(sign[1], 0), font[1].strip() if font else look.font, look))
    elif script := re.fullmatch(r"(?i)EQ\s*\\s\s*\\(up|do)\s*\d*\s*\(([^()\\]*)\)", code):
        content.pieces.append((script[2], look._replace(shift=1 if script[1] == "up" else -1)))
    elif re.match(r"(?i)EQ\s", code) and not look.is_deleted:
        content.unclear += code


def _sign(code: int, font: str | None, look: Look) -> Piece:
    """The character for a sign's code, whether or not the writer added Word's 0xF000 to it."""
    if code >> 8 == 0xF0 or (code < 0x100 and is_sign_font(font)):
        code = code & 0xFF | (0xF000 if is_sign_font(font) or not font else 0)
    return chr(code), look._replace(font=font)


def _is_above(own: RunLook, baseline: RunLook | None) -> bool:
    """Whether text is raised enough to be an exponent. PDF converters nudge it by a point."""
    if baseline is None:
        return False
    lift = own.position - baseline.position
    return lift >= 4 or (lift >= 2 and own.size < 0.85 * baseline.size)


def _shows_prompt(control: Any) -> bool:
    """Whether a content control is empty, and shows a prompt such as "Click here" instead."""
    has_content = child(control, "w:sdtContent") is not None
    return has_content and is_on(control, "w:sdtPr", "w:showingPlcHdr")


def _figure_in(prompt: Content) -> str:
    text = seen(prompt.pieces).text.strip()
    return text if is_figure(text) else ""


def _is_formula(element: Any) -> bool:
    """Whether an element is a formula such as ω = ρV/m, which holds no results."""
    is_math = element.tag in (tag("m:oMath"), tag("m:oMathPara"))
    if not is_math or next(element.iter(*_FORMULA_SIGNS), None) is None:
        return False
    return "=" in "".join(each.text or "" for each in element.iter(tag("m:t")))


def _around(element: Any) -> tuple[str, str]:
    """What stands before and after a part of an equation, so that its digits never run together."""
    if element.tag == tag("m:d"):
        opening, closing = (setting(element, "m:dPr", end) for end in ("m:begChr", "m:endChr"))
        return "(" if opening is None else opening, ")" if closing is None else closing
    if element.tag == tag("m:den"):
        return "/", ""
    previous = element.getprevious()
    is_next_entry = previous is not None and previous.tag == element.tag
    if is_next_entry and element.tag in (tag("m:e"), tag("m:mr")):
        return "; ", ""
    return _FORMULA_SIGNS.get(element.tag, ""), ""
