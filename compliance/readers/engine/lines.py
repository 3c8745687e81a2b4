"""Whether a row is a table's data, or text around it."""

from compliance.readers.analytes import is_analyte
from compliance.readers.grid import Row
from compliance.readers.sheet import NOTHING, Sheet, is_value
from compliance.readers.titles import (
    ID,
    kind_in,
    split_labels,
)


def is_data(row: Row, sheet: Sheet) -> bool:
    texts = list(row.cells.values())
    if len(texts) == 1 and not ID.fullmatch(texts[0]):
        return False
    if sheet.field(texts[0]) == "compound" or split_labels(texts[0])[1]:
        return False
    values = sum(is_value(text) or text in NOTHING for text in texts)
    if sheet.is_label(texts[0]):
        return values > max(1, 0.6 * len(texts))
    named = any(map(is_analyte, texts[:3])) and len(texts) > 1
    return named or bool(ID.fullmatch(texts[0])) or values > len(texts) / 2 or "ND" in texts


def is_text(row: Row, sheet: Sheet) -> bool:
    texts = list(dict.fromkeys(row.cells.values()))
    is_titles = len(texts) == 1 or all(map(kind_in, texts))
    return is_titles or sheet.is_label(texts[0]) or bool(split_labels(texts[0])[1])
