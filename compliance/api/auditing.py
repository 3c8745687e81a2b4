"""An archive, from its folders to its audit."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from compliance.api.request import Request
from compliance.audit.archive import Audit, Outcome, audit
from compliance.audit.reading import read_all
from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers import find_submissions
from compliance.standards.load import load_standard

Watcher = Callable[[Iterable[Outcome], int], Iterable[Outcome]]
"""Passes on the submissions as they are read, knowing how many there are."""


def audit_paths(
    paths: Sequence[Path],
    standard: str | Path,
    limits: str | Path | None,
    request: Request,
    jobs: int | None = None,
    watch: Watcher = lambda outcomes, total: outcomes,
) -> Audit:
    review, rule_set = request.review(), load_standard(standard, limits, request.with_)
    located = find_submissions(paths)
    if not located:
        raise InputError(Remark(Message("audit.nothing_found"), str(path)) for path in paths)
    outcomes = read_all(located, request.reading(), rule_set, jobs)
    return audit(watch(outcomes, len(located)), rule_set, review)
