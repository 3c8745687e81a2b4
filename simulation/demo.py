"""The demo batches of fixtures/demo."""

from datetime import timedelta

import polars as pl

from simulation.methods import METHODS, known
from simulation.peaks import peaks, weighed, with_unidentified
from simulation.sequence import INTERVAL, Options, Run, frame, plan
from simulation.tables import Tables, tables

_LIKE_THEIR_SOLIDS = ("hj713-water-leachate", "hj714-water-leachate", "hj976-water-leachate")
DEMOS = [name for name in METHODS if name not in _LIKE_THEIR_SOLIDS]


def demos() -> dict[str, Tables]:
    """The demo batches, by file name without its extension."""
    return {standard: compliant(standard) for standard in DEMOS} | {"hj642-faults": faulty()}


def compliant(standard: str) -> Tables:
    """A passing batch. One sample needs extra arithmetic, so that optional rules are used too."""
    options = Options(standard, validation=True)
    sequence = plan(options)
    runs = {run["run"]: run for run in sequence}
    if standard in ("hj642", "hj643"):
        runs["S6"] |= {"aliquot": 100, "extracted_at": options.start - timedelta(hours=12)}
        sequence.append(_extract_blank(sequence[-1]))
    elif standard in ("hj759-draft", "tvoc-cryo", "hj759-2023", "hj759-2023-sim"):
        runs["S6"] |= {"pressure_before": 70, "pressure_after": 140}
    else:
        runs["S6"] |= {"dilution": 5}
    table = weighed(frame(sequence), options)
    truth = peaks(table, options)
    if options.method.has_total:
        truth = with_unidentified(truth, "S2", "未知物1", "toluene", rt=17.3, amount=3.1)
    return tables(table, truth, options)


def _extract_blank(last: Run) -> Run:
    place = {key: last[key] for key in ("batch", "instrument")}
    blank = {"run": "LB-MeOH", "type": "lab_blank", "aliquot": 100}
    return blank | place | {"analyzed_at": last["analyzed_at"] + INTERVAL}


def faulty() -> Tables:
    """Five faults, each with one cause; fixtures/README.md lists them."""
    options = Options("hj642", seed=1)
    sequence = plan(options)
    runs = {run["run"]: run for run in sequence}
    runs["S5"]["collected_at"] = options.start - timedelta(days=8)
    table = weighed(frame(sequence), options)
    moisture = table.filter(run="S4")["moisture"].item()
    truth = peaks(table, options)
    for run, compound, column, value in [
        ("CCV1", "vinyl chloride", "amount", 14.6),
        ("LB1", "dichloromethane", "amount", 1.9),
        ("S2", "4-bromofluorobenzene", "amount", 17.0),
        ("S4", "toluene", "slip", 1 - moisture / 100),
    ]:
        here = (pl.col("run") == run) & (pl.col("cas") == known(compound).cas)
        truth = truth.with_columns(pl.when(here).then(value).otherwise(column).alias(column))
    return tables(table, truth, options)
