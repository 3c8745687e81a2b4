"""Reads rules/common/reports.yaml: the QC tables, the run types' names and findings' headings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import polars as pl

from compliance.common.resources import RULES, shipped_yaml
from compliance.standards.model import Text


@dataclass(frozen=True)
class QcTable:
    name: str
    title: Text
    down: Sequence[str]
    columns: Sequence[str]
    across: Sequence[str] = ()
    counts: Sequence[str] = ()
    takes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    kind: Text | None = None
    note: Text | None = None
    non_detects: bool = False


def _section(name: str) -> Any:
    return shipped_yaml(RULES / "common" / "reports.yaml")[name]


@cache
def qc_tables() -> list[QcTable]:
    return [QcTable(name, **entry) for name, entry in _section("tables").items()]


def type_name(run_type: str) -> Text:
    name: Text = _section("types")[run_type]
    return name


def is_spiked(run_type: pl.Expr) -> pl.Expr:
    """Whether a run is spiked. Its results then say nothing about the site."""
    spiked = [kind for table in qc_tables() if "added" in table.columns for kind in table.counts]
    return run_type.cast(pl.String).is_in(spiked)


def listed_under(heading: str) -> pl.Expr:
    """Whether a finding is one of those that are listed apart under `heading`."""
    return pl.col("rule").str.extract(r"^([^.]*)").is_in(_section("apart")[heading])
