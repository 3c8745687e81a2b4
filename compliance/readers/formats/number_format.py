"""What a spreadsheet shows for a number under its number format."""

import operator
import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

import polars as pl

from compliance.readers.grid import GENERAL

# Excel stores these by id alone. 27-36 and 50-58 are the dates of its East Asian editions.
BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00"}
BUILT_IN |= {37: "0", 38: "0", 39: "0.00", 40: "0.00", 41: "0", 43: "0.00", 48: "##0.0E+0"}
BUILT_IN |= dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], "yyyy")

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*!].|general|G/通用格式|E[-+]|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*)\]")
COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
COMPARISONS |= {"=": operator.eq, "<>": operator.ne}
_DIGITS = ("0", "#", "?")
_GENERALS = ("general", "g/通用格式", "@")
_WORDED = re.compile(r"[<>≤≥＜＞]|^[^\W\d]|\d\s*[LU]$|[gl]/\w|未检出")
_GENERAL_WIDTH = 11
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections[:4]


@lru_cache(maxsize=1024)
def kind_of(code: str) -> str:
    """`general`, `date`, `percent`, `padded` (an id such as 007) or `number`."""
    tokens = [token.lower() for token in _sections(code)[0]]
    plain = [token for token in tokens if not token.startswith(("[", "_", "*"))]
    if ";" not in code and all(token in _GENERALS for token in plain):
        return "general"
    if {"y", "m", "d", "h", "s"} & set(tokens) and not {"0", "#"} & set(tokens[:2]):
        return "date"
    if "%" in tokens:
        return "percent"
    return "padded" if re.fullmatch("00+", code) else "number"


def stored(text: str, code: str, epoch_1904: bool) -> str:
    """A number's text at full precision, where its format makes it a date, 7.5%, 007 or <1.5."""
    kind = kind_of(code)
    if is_worded(text, code):
        return shown(text, code)
    if kind == "date":
        return _date(float(text), epoch_1904) or text
    if kind == "percent":
        return f"{Decimal(text).scaleb(2):f}%"
    return text.zfill(len(code)) if kind == "padded" and text.isdigit() else text


@lru_cache(maxsize=1024)
def has_words(code: str) -> bool:
    """Whether the format puts a word or a sign beside some numbers, or in their place."""
    words = (_literal([t for t in tokens if not _is_of_number(t)]) for tokens in _sections(code))
    return kind_of(code) != "date" and any(re.search(r"[^\W\d]|[<>≤≥＜＞]", each) for each in words)


def is_worded(text: str, code: str) -> bool:
    """Whether a number is shown as a bound, a non-detect, a concentration or an id, as <1.5 is."""
    return has_words(code) and bool(_WORDED.search(shown(text, code)))


def _is_of_number(token: str) -> bool:
    return token in _DIGITS or token.lower() in (*_GENERALS, "e+", "e-")


def changes_text(code: str) -> bool:
    return shown_text("x", code) != "x"


def shown_text(text: str, code: str) -> str:
    """A cell that holds text, as its format shows it. Under `"<"@`, 1.5 is shown as <1.5."""
    sections = _sections(code)
    tokens = sections[-1]
    if len(sections) < 4 and "@" not in tokens:
        return text
    said = "".join(text if token == "@" else _literal([token]) for token in tokens)
    return said if said.strip("-") else text  # Text that its format hides still counts.


def _date(serial: float, epoch_1904: bool) -> str | None:
    if not 0 <= serial < 2_900_000:
        return None
    # Excel wrongly counts 1900 as a leap year.
    epoch = datetime(1904, 1, 1) if epoch_1904 else datetime(1899, 12, 30 + (serial < 60))
    moment = epoch + timedelta(seconds=int(serial * 86400 + 0.5))
    return moment.time().isoformat() if serial < 1 else moment.isoformat(" ")


def shown(text: str, code: str) -> str:
    """`text`, a stored number, with the digits that its cell shows."""
    value = Decimal(f"{float(text.rstrip('%')):.15g}")  # Excel keeps 15 figures.
    if not value.is_finite():
        return text
    if text.endswith("%"):
        value = value.scaleb(-2)
    tokens = _section_for(value, _sections(code))
    places = [i for i, t in enumerate(tokens) if t in _DIGITS or t.lower() in _GENERALS]
    if not places:
        words = _literal(tokens)
        return words if words.strip("-") else text  # A hidden number still counts.
    first = places[0] - (places[0] > 0 and tokens[places[0] - 1] == ".")
    pattern = "".join(tokens[first : places[-1] + 1])
    after = tokens[places[-1] + 1 :]
    if "/" in pattern.removeprefix("G/"):
        return text
    size = abs(value).scaleb(2 * tokens.count("%") - 3 * after.count(","))
    digits = _digits(size, pattern)
    prefix, suffix = _literal(tokens[:first]), _literal(after)
    # The format "TR-"00 makes an id such as TR-02.
    if re.search(r"[^\W\d]", prefix) and value >= 0:
        return prefix + digits.zfill(len(pattern) * (not pattern.strip("0"))) + suffix
    if value < 0 and Decimal(digits):  # A negative shown in red or in brackets gets its sign.
        return "-" + prefix.strip("-(") + digits + suffix.rstrip(")")
    return prefix.strip("-(") + digits + (suffix.rstrip(")") if "(" in prefix else suffix)


def _section_for(value: Decimal, sections: list[list[str]]) -> list[str]:
    sections = [s for s in sections[:3] if "@" not in s] or sections[:3]
    defaults = {1: [], 2: ["[>=0]"], 3: ["[>0]", "[<0]"]}[len(sections)]
    for index, tokens in enumerate(sections):
        conditions = filter(None, map(_CONDITION.match, [*tokens, *defaults[index : index + 1]]))
        condition = next(conditions, None)
        if condition is None or COMPARISONS[condition[1]](value, Decimal(condition[2])):
            return tokens
    return [GENERAL]


def _literal(tokens: list[str]) -> str:
    kept = (token for token in tokens if token[0] not in "[_*,.")
    return "".join(t[1:] if t[0] in "\\!" else t.strip('"') for t in kept).strip()


def _digits(size: Decimal, pattern: str) -> str:
    if pattern.lower() in _GENERALS:
        if size and not -5 < size.adjusted() < _GENERAL_WIDTH:
            return f"{float(size):.6g}"
        return _fixed(size, "#" * min(9, max(0, 9 - size.adjusted())))
    mantissa, scientific, power = re.sub(r"[^0#?.E]", "", pattern.upper()).partition("E")
    whole, _, decimals = mantissa.replace(".", " ", 1).replace(".", "").partition(" ")
    if not scientific:
        return _fixed(size, decimals)
    step = max(len(whole), 1)
    exponent = size.adjusted() // step * step if size else 0
    if Decimal(_fixed(size.scaleb(-exponent), decimals)) >= 10**step:
        exponent += step
    return f"{_fixed(size.scaleb(-exponent), decimals)}E{exponent:+0{len(power) + 1}d}"


def _fixed(size: Decimal, decimals: str) -> str:
    rounded = _EXACT.quantize(size, Decimal(1).scaleb(-len(decimals)))
    whole, _, fraction = f"{rounded:f}".partition(".")
    fraction = fraction.rstrip("0").ljust(decimals.rfind("0") + 1, "0")
    return f"{whole}.{fraction}" if fraction else whole


def as_shown(frame: pl.DataFrame, column: str, formats: str) -> pl.DataFrame:
    """`frame` with `column` as its cells show it, and `result_general` in place of `formats`."""
    text, code = pl.col(column), pl.col(formats)
    changes = (code != GENERAL) | (text.str.len_bytes() > _GENERAL_WIDTH)
    pairs = frame.select(column, formats).filter(code.is_not_null() & changes).drop_nulls().unique()
    if pairs.height:
        texts = pl.Series("shown", [shown(*pair) for pair in pairs.iter_rows()], pl.String)
        frame = frame.join(
            pairs.with_columns(texts), on=[column, formats], how="left", maintain_order="left"
        )
        frame = frame.with_columns(pl.coalesce("shown", column).alias(column)).drop("shown")
    general = ((code == GENERAL) & text.is_not_null()).fill_null(False)
    return frame.with_columns(result_general=general).drop(formats)
