"""A noise-free batch with the edits of a rule case. fixtures/README.md describes the keys."""

import re
from datetime import datetime, timedelta
from fnmatch import fnmatchcase
from typing import Any

import polars as pl

from compliance.chemistry.registry import resolve
from simulation.arithmetic import run_factor, unit_factor
from simulation.methods import METHODS
from simulation.peaks import peaks, weighed, with_unidentified
from simulation.sequence import INTERVAL, Options, Run, frame, plan
from simulation.tables import Tables, spectrum, tables

Edit = dict[str, Any]

_SPANS = {"d": "days", "h": "hours", "min": "minutes"}
_SELECTORS = ("run", "compound", "mz", "table")


def listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def matching(patterns: Any, names: list[str]) -> list[str]:
    """The run ids that each pattern stands for, in order. One that fits nothing is a typo."""
    found: list[str] = []
    for pattern in listed(patterns):
        if not (fitting := [name for name in names if fnmatchcase(name, pattern)]):
            raise ValueError(f"no run {pattern}")
        found += fitting
    return found


def edited(standard: str, case: Edit) -> Tables:
    # DB50/T 679 wants all its compounds in every report.
    targets = None if standard == "db50t679" else METHODS[standard].few_targets
    usual: Edit = {"samples": 4, "compounds": targets}
    settings = usual | {"noise": False} | case.get("batch", {})
    options = Options(standard, **settings)
    sequence = plan(options)
    for other in case.get("also", []):
        start = _time(other.get("start", "BFB1"), sequence)
        sequence += plan(Options(standard, **settings | other | {"start": start}))
    sequence = _edit_sequence(sequence, case)
    runs = weighed(frame([{"sensitivity": 1} | run for run in sequence]), options)
    truth = peaks(runs, options).join(
        runs.select("serial", factor=run_factor(options.method)), on="serial", maintain_order="left"
    )
    for edit in case.get("peaks", []):
        truth = _edit_peaks(truth, edit, options)
    for edit in case.get("unidentified", []):
        truth = with_unidentified(truth, **edit)
    return _edit_tables(tables(runs, truth, options), case)


def _time(text: str, sequence: list[Run]) -> datetime:
    name = text.split()[0]
    (time,) = (run["analyzed_at"] for run in sequence if run["run"] == name)
    for sign, number, unit in re.findall(r" ([-+]) ([\d.]+)(\w+)", text):
        time += timedelta(**{_SPANS[unit]: float(sign + number)})
    return datetime.fromisoformat(time.isoformat())


def _beside(name: str, direction: int, sequence: list[Run]) -> datetime:
    """A free time next to a run, a third of the way to its neighbour."""
    time = _time(name, sequence)
    gaps = [(run["analyzed_at"] - time) * direction for run in sequence if "analyzed_at" in run]
    room: timedelta = min([INTERVAL, *(gap for gap in gaps if gap > timedelta())])
    return time + direction * timedelta(seconds=room.seconds // 3)


def _set(run: Run, edit: Edit, sequence: list[Run]) -> None:
    for key, value in edit.items():
        if key in ("after", "before"):
            run["analyzed_at"] = _beside(value, 1 if key == "after" else -1, sequence)
        elif key not in ("run", "like"):
            run[key] = (
                _time(value, sequence)
                if key.endswith(("_at", "_from", "_until")) and value
                else value
            )


def _edit_sequence(sequence: list[Run], case: Edit) -> list[Run]:
    runs = {run["run"]: run for run in sequence}
    for edit in case.get("add", []):
        model = runs[edit["like"]] if "like" in edit else {"batch": "B1", "instrument": "GCMS-1"}
        run = model | {"run": edit["run"]}
        runs[run["run"]] = run
        _set(run, edit, list(runs.values()))
    for edit in case.get("runs", []):
        for name in matching(edit.get("run", "*"), list(runs)):
            _set(runs[name], edit, list(runs.values()))
    for name in matching(case.get("drop", []), list(runs)):
        del runs[name]
    return sorted(runs.values(), key=lambda run: run["analyzed_at"])


def _identity(name: str) -> str:
    return compound.cas if (compound := resolve(name)) else name


def _selection(table: pl.DataFrame, edit: Edit) -> pl.Expr:
    chosen = pl.lit(True)
    if "run" in edit:
        chosen &= pl.col("run").is_in(matching(edit["run"], table["run"].unique().to_list()))
    if "compound" in edit:
        wanted = {_identity(name) for name in listed(edit["compound"])}
        names = [name for name in table["compound"].unique() if _identity(name) in wanted]
        chosen &= pl.col("compound").is_in(names)
    if "mz" in edit:
        chosen &= pl.col("mz").is_in(listed(edit["mz"]))
    if table.filter(chosen).is_empty():
        raise ValueError(f"no row for {edit}")
    return chosen


def _values(table: pl.DataFrame, edit: Edit) -> dict[str, pl.Expr]:
    values = {}
    for key, value in edit.items():
        if key in _SELECTORS:
            continue
        if isinstance(value, list):
            runs = matching(edit["run"], table["run"].unique(maintain_order=True).to_list())
            by_run = dict(zip(runs, map(float, value), strict=True))
            values[key] = pl.col("run").replace_strict(by_run, default=None)
        else:
            values[key] = pl.lit(value)
    return values


def _put(table: pl.DataFrame, chosen: pl.Expr, column: str, value: pl.Expr) -> pl.DataFrame:
    old = pl.col(column) if column in table.columns else None
    return table.with_columns(pl.when(chosen).then(value).otherwise(old).alias(column))


def _edit_peaks(truth: pl.DataFrame, edit: Edit, options: Options) -> pl.DataFrame:
    chosen = _selection(truth, edit)
    for key, value in _values(truth, edit).items():
        column, derived = {
            "percent": ("amount", pl.col("nominal") * value / 100),
            "result": ("amount", value / pl.col("factor") / unit_factor(options.method)),
            "later": ("rt", pl.col("rt") + value / 60),
        }.get(key, (key, value))
        truth = _put(truth, chosen, truth[column].name, derived)
    return truth


def _edit_tables(made: Tables, case: Edit) -> Tables:
    for run, percentages in case.get("tunes", {}).items():
        ions = spectrum(percentages).select(pl.lit(run).alias("run"), "mz", "abundance")
        made["tune"] = pl.concat(
            [made["tune"].filter(pl.col("run") != run), ions], how="vertical_relaxed"
        )
    if "compounds" in case:
        made["compounds"] = _settings(made.get("compounds", pl.DataFrame()), case["compounds"])
    for edit in case.get("cells", []):
        name = edit.get("table", "results")
        made[name] = _edit_cells(made[name], edit)
    for place in listed(case.get("without", [])):
        name, _, column = place.partition(".")
        table = made.pop(name)
        if column:
            made[name] = table.drop(column)
    return made


def _settings(table: pl.DataFrame, edits: list[Edit]) -> pl.DataFrame:
    rows = {_identity(row["compound"]): row for row in table.to_dicts()}
    for edit in edits:
        for name in listed(edit["compound"]):
            rows[_identity(name)] = rows.get(_identity(name), {}) | edit | {"compound": name}
    return pl.DataFrame(list(rows.values()), infer_schema_length=None)


def _edit_cells(table: pl.DataFrame, edit: Edit) -> pl.DataFrame:
    chosen = _selection(table, edit)
    if edit.get("remove"):
        return table.filter(~chosen)
    for column, value in _values(table, edit).items():
        table = _put(table, chosen, "compound" if column == "rename" else column, value)
    return table
