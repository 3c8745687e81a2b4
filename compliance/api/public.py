"""`compliance.check`, what it returns, and `compliance.schema`."""

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import polars as pl

from compliance.api import engine_context
from compliance.api.checking import assess
from compliance.api.request import File, Request
from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.renderers.formats import format_of, write_report
from compliance.renderers.json_report import render_json
from compliance.report.assessment import Assessment
from compliance.report.qc_figures import measured_rows
from compliance.standards.load import load_standard

if TYPE_CHECKING:
    from pandera.polars import DataFrameSchema


class Report:
    """The outcome of `check`."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `incomplete`."""
        return self._assessment.verdict

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        with engine_context(self._assessment.lang):
            return dict(json.loads(b"".join(render_json(self._assessment))))

    def measures(self, rule: str) -> pl.DataFrame:
        """Every row that `rule` looked at, passed or not, with its value and limit."""
        judged = self._assessment.judged
        with engine_context(self._assessment.lang):
            if rule not in judged.judgements:
                raise UsageError(Remark(unknown_name(rule, judged.judgements)))
            return measured_rows(judged, rule).drop("run_id", "compound_id")

    def write(self, path: File, format: str | None = None) -> None:
        """Write the report as `format`, or in the format that the file's extension names."""
        with engine_context(self._assessment.lang):
            write_report(self._assessment, format or format_of(Path(path)), Path(path))

    def __repr__(self) -> str:
        return f"<Report {self._assessment.standard.id}: {self.verdict}>"


def check(
    path: Any,
    standard: File | None = None,
    *,
    with_: File | Sequence[File] = (),
    limits: File | Sequence[File] | None = None,
    waivers: File | None = None,
    map: File | None = None,
    strict: bool = False,
    as_of: str | date | None = None,
    lang: str = "en",
    date_order: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    detects_only: bool = False,
    header: File | Mapping[str, object] | None = None,
) -> Report:
    """Check one submission against a standard.

    `path` is a file or folder, a data frame, a mapping of table names to data frames, or a list of
    those. `standard` is a standard's id or a rule set's file; by default, the method that the input
    names. The other arguments are the command line's options,
    `with_` being `--with`, and `header` a header file or a mapping of its keys.
    Whatever would exit with 2 raises a `VocqcError`.
    """
    programmes = _names_or_paths(with_)
    request = Request(
        lang, strict, waivers, as_of, map, date_order, decimal, encoding, programmes, header
    )
    request = replace(request, detects_only=detects_only)
    with engine_context("zh" if lang == "zh" else "en"):
        sources = list(path) if isinstance(path, list | tuple) else [path]
        named = None if standard is None else _name_or_path(standard)
        return Report(assess(sources, named, _names_or_paths(limits), request))


def schema(standard: File, rule: str) -> "DataFrameSchema":
    """The pandera schema with which `rule` is judged. Printing it shows the criteria.

    It accepts `Report.measures(rule)` exactly when every row meets its limit.
    """
    from compliance.judging.schemas import schema_of  # pandera is slow to import.

    with engine_context("en"):
        rules = load_standard(_name_or_path(standard)).rules
        if rule not in rules:
            raise UsageError(Remark(unknown_name(rule, rules)))
        return schema_of(rules[rule])


def _names_or_paths(given: File | Sequence[File] | None) -> list[str | Path]:
    several = [given] if isinstance(given, str | os.PathLike) else given or ()
    return [_name_or_path(each) for each in several]


def _name_or_path(given: File) -> str | Path:
    return Path(given) if isinstance(given, os.PathLike) else given
