"""The steps joined up, for the command line, the local page and Python callers."""

from collections.abc import Iterator
from contextlib import contextmanager

import polars as pl

from compliance.common.errors import own_errors
from compliance.common.i18n import Lang


@contextmanager
def engine_context(lang: Lang) -> Iterator[None]:
    """Wraps every command and public call, so that any failure is a `VocqcError` in `lang`."""
    # A check is hundreds of small queries, and polars' streaming engine is slower to start each.
    with own_errors(lang), pl.Config(engine_affinity="in-memory"):
        yield
