"""The injections of a compliant batch, in order."""

import math
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import polars as pl

from simulation.methods import METHODS, Method

Run = dict[str, Any]

SAMPLE_TYPES = ["sample", "duplicate", "matrix_spike", "rerun"]
INTERVAL = timedelta(minutes=15)
_SAMPLES_PER_CHECK = 20
_NAMES = {"field_blank": "FB1", "trip_blank": "TB1", "blank_spike": "BS1"}
_TEXT = ("run", "type", "batch", "instrument", "parent", "curve", "container")
_TIMES = ("analyzed_at", "collected_at", "collected_from", "collected_until", "extracted_at")
_NUMBERS = ("mass", "moisture", "aliquot", "dilution", "volume", "pressure_before")
_NUMBERS_TOO = ("pressure_after", "ambient_temperature", "ambient_pressure", "storage_temperature")
RUN_COLUMNS = pl.Schema(
    [(name, pl.String()) for name in _TEXT]
    + [(name, pl.Datetime("us")) for name in _TIMES]
    + [(name, pl.Float64()) for name in (*_NUMBERS, *_NUMBERS_TOO, "ph")]
)


@dataclass(frozen=True)
class Options:
    standard: str = "hj642"
    samples: int = 6
    compounds: Sequence[str] | None = None
    """The targets, by any name; all of the standard's if None."""
    start: datetime = datetime(2025, 6, 16, 8)
    batch: str = "B1"
    instrument: str = "GCMS-1"
    prefix: str = ""
    """Put before every run id."""
    seed: int = 0
    noise: bool = True
    """Without noise every response factor is 1, and samples hold the second calibration level."""
    optional: bool = True
    """Whether to give the columns that only optional rules need."""
    ions: bool = True
    validation: bool = False
    """Whether to add the replicate and external QC runs of the standards that ask for them."""

    @property
    def method(self) -> Method:
        return METHODS[self.standard]

    @property
    def entropy(self) -> int:
        """A seed that differs between batches of another name, place or time."""
        identity = (self.seed, self.standard, self.batch, self.instrument, self.prefix, self.start)
        return zlib.crc32(" ".join(map(str, identity)).encode())


def plan(options: Options) -> list[Run]:
    """A row of the runs table for each injection, with `level` for standards and spikes."""
    runs = list(_injections(options))
    for place, run in enumerate(runs):
        run |= {"batch": options.batch, "instrument": options.instrument}
        run["analyzed_at"] = options.start + place * INTERVAL
        run |= {key: options.prefix + run[key] for key in ("run", "parent") if key in run}
    return runs


def _injections(options: Options) -> Iterator[Run]:
    method = options.method
    for check, first in enumerate(range(0, max(options.samples, 1), _SAMPLES_PER_CHECK), 1):
        yield {"run": f"BFB{check}", "type": "tune"}
        if check == 1:
            for number, level in enumerate(method.levels, 1):
                yield {"run": f"CAL{number}", "type": "calibration", "level": level}
            if method.spikes_each_day:
                yield {"run": "ICV1", "type": "icv", "level": method.check_level}
        yield {"run": f"CCV{check}", "type": "ccv", "level": method.check_level}
        yield {"run": f"LB{check}", "type": "lab_blank"}
        if check == 1:
            yield from _batch_qc(options)
        numbers = range(first + 1, min(first + _SAMPLES_PER_CHECK, options.samples) + 1)
        fields = _sample_fields(options)
        yield from ({"run": f"S{number}", "type": "sample", **fields} for number in numbers)
        for number in numbers[:: method.samples_per_duplicate]:
            yield {"run": f"S{number}-DUP", "type": "duplicate", "parent": f"S{number}", **fields}
        if "matrix_spike" in method.qc and numbers:
            parent = {"parent": f"S{numbers[0]}", "level": method.levels[-2], **fields}
            yield {"run": f"S{numbers[0]}-MS", "type": "matrix_spike", **parent}
        if method.spikes_each_day and numbers:
            spike = {"level": method.levels[2]}
            parent = {"parent": f"S{numbers[0]}", **fields}
            yield {"run": f"S{numbers[0]}-MS", "type": "matrix_spike", **parent, **spike}
            yield {"run": f"BS{check}", "type": "blank_spike", **spike}
    yield from _late_runs(options)


def _batch_qc(options: Options) -> Iterator[Run]:
    method = options.method
    for kind in filter(_NAMES.__contains__, method.qc):
        level = method.check_level if kind == "blank_spike" else None
        yield {"run": _NAMES[kind], "type": kind, "level": level}
    if options.validation and options.standard == "sl393":
        yield {"run": "EQC1", "type": "external_qc", "level": method.check_level}
    if method.samples_per_canister_blank:
        for number in range(math.ceil(options.samples / method.samples_per_canister_blank)):
            yield {"run": f"CB{number + 1}", "type": "canister_blank"}
            if "canister_check" in method.qc:
                yield {"run": f"INERT{number + 1}", "type": "canister_check", "level": 2}


def _late_runs(options: Options) -> Iterator[Run]:
    if options.validation and options.standard in ("db50t679", "sl393"):
        yield from ({"run": f"P{n}", "type": "precision", "level": 5} for n in range(1, 6))
    if options.validation and options.standard == "sl393":
        yield from ({"run": f"MDL{n}", "type": "mdl", "level": 0.4} for n in range(1, 8))


def _sample_fields(options: Options) -> Run:
    fields: Run = {"collected_at": options.start - timedelta(days=1)}
    if solid := options.method.solid:
        fields |= {"mass": solid.grams, "moisture": 20}
    if not options.optional:
        return fields
    if volume := options.method.reference_volume:
        return fields | {"volume": volume, "pressure_before": 100}
    return fields | {"storage_temperature": 3, "ph": 1.5 if options.standard == "sl393" else None}


def frame(runs: list[Run]) -> pl.DataFrame:
    """`runs` with every column, and what the simulation needs besides.

    `serial` numbers the runs, `origin` is the serial of the sample that a run repeats (else its
    own), `series` numbers the calibrations, and `sensitivity` scales all of a run's areas.
    """
    serials = {run["run"]: serial for serial, run in enumerate(runs)}
    extra = {"level": pl.Float64(), "sensitivity": pl.Float64()}
    table = pl.DataFrame(runs, schema=dict(RUN_COLUMNS) | extra)
    origins = [serials.get(run.get("parent"), serial) for serial, run in enumerate(runs)]
    # A rerun may repeat a duplicate, and a new calibration starts at the first level.
    origins = [origins[origin] for origin in origins]
    standards = pl.col("level").filter(pl.col("type") == "calibration")
    first_run = pl.when(type="calibration", level=standards.first()).then(pl.int_range(pl.len()))
    return table.with_columns(
        serial=pl.int_range(pl.len()),
        origin=pl.Series(origins),
        series=first_run.forward_fill().backward_fill().over("instrument").fill_null(0),
    )
