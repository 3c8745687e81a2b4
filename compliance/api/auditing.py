"""An archive, from its folders to its audit."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from compliance.api.checking import with_warning
from compliance.api.request import Request
from compliance.audit.archive import Audit, audit
from compliance.audit.reading import read_all
from compliance.common.errors import InputError, Remark, VocqcError, own_errors
from compliance.common.i18n import Message
from compliance.readers import Located, ReadOptions, find_submissions, read
from compliance.readers.zip_files import Unpacker
from compliance.report.notes import listing
from compliance.standards.load import Limits, load_standard
from compliance.standards.methods import detection_note, disagreement, shipped_among, standard_named
from compliance.standards.model import Standard
from compliance.submissions import Outcome, Submission, Unreadable, methods_of

Watcher = Callable[[Iterable[Outcome], int], Iterable[Outcome]]
"""Passes on the submissions as they are read, knowing how many there are."""


def audit_paths(
    paths: Sequence[Path],
    standard: str | Path | None,
    limits: Limits,
    request: Request,
    jobs: int | None = None,
    watch: Watcher = lambda outcomes, total: outcomes,
) -> Audit:
    """With no `standard`, it is the first that a submission names and vocqc has."""
    review, options = request.review(), request.reading()
    given = None if standard is None else load_standard(standard, limits, request.with_)
    with Unpacker() as zips:
        located = find_submissions(paths, zips)
        if not located:
            raise InputError(Remark(Message("audit.nothing_found"), str(path)) for path in paths)
        rule_set = given or load_standard(_first_named(located, options), limits, request.with_)
        outcomes = list(watch(read_all(located, options, rule_set, jobs), len(located)))
    for one in outcomes:
        if isinstance(one, Submission):
            one.tables.inputs[:] = zips.with_origins(one.tables.inputs)
    if given:
        return audit(outcomes, _warned(given, outcomes), review)
    return audit(_as_detected(outcomes, located, rule_set), rule_set, review)


def _first_named(located: Sequence[Located], options: ReadOptions) -> str:
    seen: dict[str, None] = {}
    for one in located:
        with suppress(VocqcError), own_errors():
            methods = methods_of(read(one.paths, options))
            if len(found := shipped_among(methods)) == 1:
                return found[0]
            seen |= dict.fromkeys(methods)
    return standard_named(list(seen))


def _warned(standard: Standard, outcomes: list[Outcome]) -> Standard:
    names = []
    for one in outcomes:
        if isinstance(one, Submission) and (warning := disagreement(one.tables.methods, standard)):
            one.tables.notes.insert(0, Remark(warning, one.name))
            names.append(one.name)
    warning = Message("api.other_methods", names=listing(names), standard=standard.id)
    return with_warning(standard, warning) if names else standard


def _as_detected(
    outcomes: list[Outcome], located: Sequence[Located], standard: Standard
) -> Iterable[Outcome]:
    """Nobody asked for this standard, so a submission that names another is not judged by it."""
    noted = False
    for one, place in zip(outcomes, located, strict=True):
        if isinstance(one, Unreadable):
            yield one
        elif other := disagreement(one.tables.methods, standard):
            problem = Message("standards.other_than_audit", **other.values)
            yield Unreadable(one.name, place.paths, [Remark(problem, one.name)])
        else:
            if not shipped_among(one.tables.methods):
                assumed = Message("standards.assumed", standard=standard.id)
                one.tables.notes.insert(0, Remark(assumed, one.name))
            elif not noted:
                one.tables.notes.insert(0, Remark(detection_note(one.tables.methods, standard)))
                noted = True
            yield one
