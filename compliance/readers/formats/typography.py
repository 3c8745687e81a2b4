"""What a font or a raised position makes of characters: m in Symbol is µ, and 10³ is not 103."""

import re

# The Symbol font draws these signs in place of the characters 0x20 to 0x7E and 0xA1 to 0xDF.
_SYMBOL = dict(
    zip(
        (*range(0x20, 0x7F), *range(0xA1, 0xE0)),
        " !∀#∃%&∋()*+,-./0123456789:;<=>?≅"
        "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ"
        "{|}~ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓",
        strict=True,
    )
)
_DINGBATS = {
    "wingdings": {0x20: " ", 0x6C: "●", 0x6E: "■", 0x6F: "□", 0x71: "□", 0x78: "☒", 0xA8: "□"}
    | {0xFB: "×", 0xFC: "✓", 0xFD: "☒", 0xFE: "☑"},
    "wingdings2": {0x20: " ", 0x4F: "×", 0x50: "✓", 0x51: "☒", 0x52: "☑", 0x53: "☒", 0x54: "☒"}
    | {0xA2: "■", 0xA3: "□"},
}
_SIGN_FONTS = {"symbol": _SYMBOL, "symbolmt": _SYMBOL, "standardsymbolsps": _SYMBOL, **_DINGBATS}
# These fonts also have each sign in Unicode's private area, 0xF000 above its usual code.
_PRIVATE = 0xF000
_TABLES = {
    font: signs | {_PRIVATE + code: sign for code, sign in signs.items()}
    for font, signs in _SIGN_FONTS.items()
}
SYMBOLS = {_PRIVATE + code: sign for code, sign in (_DINGBATS["wingdings"] | _SYMBOL).items()}
"""For `str.translate`: the signs of the private area, for text whose font is not known."""
_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")


def _font_key(font: str | None) -> str:
    """A font's plain name, without a PDF's prefix as in ABCDEF+SymbolMT."""
    return re.sub(r"^[a-z]{6}\+|[-,]regular$|\s", "", (font or "").lower())


def is_sign_font(font: str | None) -> bool:
    return _font_key(font) in _TABLES


def in_font(text: str, font: str | None) -> str:
    """The characters that `font` draws for `text`. Those that are signs already stay so."""
    table = _TABLES.get(_font_key(font))
    if table is None:
        return text.translate(SYMBOLS)
    # Symbol draws ∝ for µ and ⋅ for ×, but a file that has these characters means them.
    return "".join(each if each in "µ×·" else each.translate(table) for each in text)


def raised(text: str) -> str:
    """Text in superscript characters, so that 10³ does not become 103."""
    return text.translate(_RAISED)
