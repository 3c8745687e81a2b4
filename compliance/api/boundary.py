"""What holds for the length of any command or public call."""

from collections.abc import Iterator
from contextlib import contextmanager

import polars as pl

from compliance.common.errors import own_errors
from compliance.common.i18n import Lang


@contextmanager
def boundary(lang: Lang) -> Iterator[None]:
    # A check is hundreds of small queries, and polars' streaming engine is slower to start each.
    with own_errors(lang), pl.Config(engine_affinity="in-memory"):
        yield
