"""The boundary at which every failure becomes one of our own errors."""

from collections.abc import Iterator
from contextlib import contextmanager

from compliance.common.errors import InternalError, Remark, VocqcError
from compliance.common.i18n import Lang, Message


@contextmanager
def own_errors(lang: Lang | None = None, during: str = "") -> Iterator[None]:
    """What crashed has judged nothing, so it can only end in an error, never in a verdict."""
    try:
        yield
    except VocqcError as error:
        error.lang = lang or error.lang
        raise
    except (KeyboardInterrupt, SystemExit, GeneratorExit, BrokenPipeError):
        raise
    except BaseException as cause:  # a panic in a Rust library is no Exception
        what = ": ".join(filter(None, (during, type(cause).__name__, str(cause)[:500])))
        fault = InternalError(Remark(Message("common.internal", cause=what)))
        fault.lang = lang or fault.lang
        raise fault from cause
