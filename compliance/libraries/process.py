"""Speed-ups for vocqc's own process. They are not applied when vocqc is used as a library."""

import atexit
import gc
import os
import sys


def tune_process() -> None:
    # pandera imports this wherever it is installed, to make test data that we never ask for.
    sys.modules.setdefault("hypothesis", None)  # type: ignore[arg-type]
    # Most objects are the libraries' own and live to the end, so collecting often wins nothing.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # Otherwise the exit would first walk through every object.


def use_one_polars_thread() -> None:
    """Limit polars to one thread, which is faster for small frames. Call it before importing
    polars.
    """
    os.environ.setdefault("POLARS_MAX_THREADS", "1")
