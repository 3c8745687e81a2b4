"""Why a check could not run. Everything here ends in exit code 2."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from compliance.common.i18n import Lang, Message
from compliance.common.places import Place


@dataclass(frozen=True)
class Remark:
    """A message about a place in the input: a problem, or a note for the report."""

    message: Message
    file: str | None = None
    sheet: str | None = None
    cell: str | None = None
    """`C12`; `line 12` in a text report; a key such as `rules.ccv.recovery.limit` in YAML."""

    def render(self, lang: Lang) -> str:
        place = Place(self.file, self.sheet, self.cell).render(lang)
        text = self.message.render(lang)
        return f"{place}: {text}" if place else text


class VocqcError(Exception):
    """The check could not run. `str()` lists every problem found, one to a line."""

    def __init__(self, problems: Remark | Iterable[Remark]) -> None:
        self.problems = [problems] if isinstance(problems, Remark) else list(problems)
        self.lang: Lang = "en"
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.render(self.lang) for problem in self.problems)


class InputError(VocqcError):
    """The data, a map or a waiver file cannot be read, or cannot be trusted as read."""


class RuleSetError(VocqcError):
    """The standard is unknown, or its rule set is broken."""


class UsageError(VocqcError):
    """The options do not fit together, or an output cannot be written."""


class InternalError(VocqcError):
    """A fault in vocqc itself."""


class Refusal(ValueError):
    """Raised in a validator to refuse a value in both languages."""

    def __init__(self, message: Message) -> None:
        self.message = message
        super().__init__(message.key)


def unknown_name(name: str, known: Iterable[str]) -> Message:
    """Say that `name` is none of `known`, and what was probably meant."""
    choices = sorted(known)
    if close := difflib.get_close_matches(name, choices, n=1):
        return Message("common.did_you_mean", name=name, suggestion=close[0])
    return Message("common.not_one_of", name=name, choices=", ".join(choices))


@contextmanager
def own_errors(lang: Lang | None = None, during: str = "") -> Iterator[None]:
    """Turn any crash into an `InternalError`, so that it can never end in a verdict."""
    try:
        yield
    except VocqcError as error:
        error.lang = lang or error.lang
        raise
    except (KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as cause:  # A panic in a Rust library is not an `Exception`.
        what = ": ".join(filter(None, (during, type(cause).__name__, str(cause)[:500])))
        fault = InternalError(Remark(Message("common.internal", cause=what)))
        fault.lang = lang or fault.lang
        raise fault from cause
