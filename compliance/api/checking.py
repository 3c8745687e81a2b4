"""One submission, from its files to its assessment."""

from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from compliance.api.request import Request
from compliance.api.standard_choice import by_standard
from compliance.judging.engine import judge_all, judge_apart
from compliance.measures.measurer import Measurer
from compliance.report.assessment import Assessment
from compliance.standards.load import Limits, load_standard
from compliance.submissions import read_submission


def assess(
    sources: Sequence[Any],
    standard: str | Path | None,
    limits: Limits,
    request: Request,
    meanwhile: Callable[[], object] = lambda: None,
) -> Assessment:
    """With no `standard`, each part is judged by the method that it names, or else as stated.

    `meanwhile` is as for `Measurer`.
    """
    with closing(Measurer(meanwhile)) as measurer:
        review = request.review()
        given = None if standard is None else load_standard(standard, limits, request.with_)
        submission = read_submission(None, sources, request.reading(), given)
        groups = by_standard([submission], given, standard, limits, request.with_)
        (first, rule_set), *others = groups
        judged = judge_all(first, rule_set, measurer)
    return Assessment(judged, review, others=judge_apart(others))
