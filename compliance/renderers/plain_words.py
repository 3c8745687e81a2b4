"""Messages without their advice for the command line, for people who read a page or a document."""

import re

_OPTIONS = "standard|limits|with|map|encoding|decimal|date-order|detects-only|as-of|export|format"
_COMMAND = rf"(?:--(?:{_OPTIONS})|vocqc (?:rules|explain|template))(?![a-z])"
_NAMES_ONE = re.compile(_COMMAND)
_IN_BRACKETS = re.compile(rf"\s*[(（][^()（）]*{_COMMAND}[^()（）]*[)）]")
_SENTENCE = re.compile(r"(?<=[。？])|(?<=[.?] )(?=[A-Z])")
_CLAUSE = re.compile(r"(?=，或|；|：|,? or |; |: )")


def without_options(text: str) -> str:
    """Drops the bracket that names an option, or else the sentence from the clause that does.

    “No limit: fill in the column, or give --limits” becomes “No limit: fill in the column”.
    """
    if not _NAMES_ONE.search(text):
        return text
    sentences = _SENTENCE.split(_IN_BRACKETS.sub("", text))
    return "".join(map(_up_to_an_option, sentences)).strip() or text


def _up_to_an_option(sentence: str) -> str:
    if not (option := _NAMES_ONE.search(sentence)):
        return sentence
    *kept, _ = _CLAUSE.split(sentence[: option.start()])
    start = "".join(kept).rstrip(",")
    return start and start + sentence[len(sentence.rstrip("。.? ")) :]
