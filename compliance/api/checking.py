"""One submission, from its files to its assessment."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from compliance.api.request import Request
from compliance.judging.engine import judge_all
from compliance.measures.measurer import Measurer
from compliance.report.assessment import Assessment
from compliance.standards.load import load_standard
from compliance.submissions import Submission, read_tables


def assess(
    sources: Sequence[Any], standard: str | Path, limits: str | Path | None, request: Request
) -> Assessment:
    with closing(Measurer()) as measurer:
        review, rule_set = request.review(), load_standard(standard, limits, request.with_)
        tables = read_tables(sources, request.reading(), rule_set)
        submission = Submission(tables.inputs[0].name if tables.inputs else "", tables)
        judged = judge_all([submission], rule_set, measurer)
    return Assessment(judged, review)
