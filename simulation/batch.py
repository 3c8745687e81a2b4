"""One compliant batch."""

from typing import Any

from simulation.peaks import peaks, weighed
from simulation.sequence import Options, frame, plan
from simulation.tables import Tables, tables


def simulate(standard: str = "hj642", **settings: Any) -> Tables:
    """A batch that meets `standard`, as the input tables. `settings` are the fields of Options."""
    options = Options(standard, **settings)
    runs = weighed(frame(plan(options)), options)
    return tables(runs, peaks(runs, options), options)
