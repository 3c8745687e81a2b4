"""Runs every step, from the files to an assessment of one submission or an audit of many."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from compliance.api.request import Request
from compliance.api.standard_choice import by_standard
from compliance.audit.archive import Audit
from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.judging.engine import judge_all, judge_apart
from compliance.measures.measurer import Measurer
from compliance.readers import find_submissions
from compliance.readers.zip_files import Unpacker
from compliance.report.assessment import Assessment
from compliance.standards.load import Limits, load_standard
from compliance.submissions import Outcome, Submission, Unreadable, read_submission

Watcher = Callable[[Iterable[Outcome], int], Iterable[Outcome]]
"""Wraps the submissions as they are read, given their number, such as to show progress."""


def assess(
    sources: Sequence[Any], standard: str | Path | None, limits: Limits, request: Request
) -> Assessment:
    """With no `standard`, each part is judged by the method that it names, or else as stated."""
    with closing(Measurer()) as measurer:
        review = request.review()
        given = None if standard is None else load_standard(standard, limits, request.with_)
        submission = read_submission(None, sources, request.reading(), given)
        groups = by_standard([submission], given, standard, limits, request.with_)
        (first, rule_set), *others = groups
        judged = judge_all(first, rule_set, measurer)
    return Assessment(judged, review, others=judge_apart(others))


def audit_paths(
    paths: Sequence[Path],
    standard: str | Path | None,
    limits: Limits,
    request: Request,
    jobs: int | None = None,
    watch: Watcher = lambda outcomes, total: outcomes,
) -> Audit:
    """With no `standard`, each part is judged by the method that it names, or else as stated."""
    from compliance.audit.parallel_reading import read_all  # One check needs no worker processes.

    review, options = request.review(), request.reading()
    given = None if standard is None else load_standard(standard, limits, request.with_)
    with Unpacker() as zips:
        located = find_submissions(paths, zips)
        if not located:
            raise InputError(Remark(Message("audit.nothing_found"), str(path)) for path in paths)
        outcomes = list(watch(read_all(located, options, given, jobs), len(located)))
    readable = [one for one in outcomes if isinstance(one, Submission)]
    unreadable = [one for one in outcomes if isinstance(one, Unreadable)]
    if not readable:
        raise InputError(problem for one in unreadable for problem in one.problems)
    for one in readable:
        one.tables.inputs[:] = zips.with_origins(one.tables.inputs)
    first, *others = judge_apart(by_standard(readable, given, standard, limits, request.with_))
    return Audit(Assessment(first, review, unreadable, others))
