"""CAS registry numbers."""

import re

_NUMBER = r"0*([1-9]\d{1,6})-(\d\d)-(\d)"
_LIST = re.compile(rf"(?:cas(?:no|rn|号)?[.:#]*)?{_NUMBER}(?:[/,;+&|、]*{_NUMBER})?")


def has_valid_check_digit(cas: str) -> bool:
    if not re.fullmatch(_NUMBER, cas):
        return False
    *digits, check = (int(digit) for digit in cas.replace("-", ""))
    return sum(place * digit for place, digit in enumerate(reversed(digits), 1)) % 10 == check


def cas_numbers(text: str) -> frozenset[str]:
    """The one or two numbers that lower-case `text` consists of, unpadded; else none."""
    if not _LIST.fullmatch(text := text.replace(" ", "")):
        return frozenset()
    return frozenset("-".join(parts) for parts in re.findall(_NUMBER, text))
