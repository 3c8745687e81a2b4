"""Chooses the rule set for each part of the input, and words the warnings about that choice."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from compliance.common.errors import Remark
from compliance.common.i18n import LANGUAGES, Message, Worded
from compliance.report.notes import first_few
from compliance.standards.load import Limits, load_standard
from compliance.standards.methods import cited, detection_note, disagreement, lacking_note
from compliance.standards.model import ANY, Standard, Text
from compliance.standards.programmes import Scope
from compliance.submissions import Submission

Group = tuple[list[Submission], Standard]


def by_standard(
    wholes: Sequence[Submission],
    given: Standard | None,
    standard: str | Path | None,
    limits: Limits,
    programmes: Sequence[str | Path],
) -> list[Group]:
    """Groups the parts by the rule set that judges them.

    `given` is `standard` as it was loaded before the input was read.
    """

    @cache
    def rule_set(named: str | None, scope: Scope) -> Standard:
        if given and not programmes:
            return given
        return load_standard(standard or str(named), limits, programmes, scope)

    found: list[Group] = []
    for one in (*wholes, *(part for whole in wholes for part in whole.later)):
        own = rule_set(one.named, Scope.of(one.tables.part))
        # The first group leads the report, so only a submission's first part may join it.
        open_to_it = found[1:] if one.part else found
        if same := next((parts for parts, other in open_to_it if _are_alike(own, other)), None):
            same.append(one)
        else:
            found.append(([one], own))
    (first, lead), *others = found
    if standard is None:
        _note_detections(found)
    for warning in reversed([*_warnings(wholes, found), *_notices(others, lead)]):
        lead = _with_warning(lead, warning)
    return [(first, lead), *others]


def _are_alike(one: Standard, other: Standard) -> bool:
    """The ids are not enough, since a programme may change the rules for some parts only."""
    return one.id == other.id and one.unapplied == other.unapplied and one.rules == other.rules


def _notices(others: Sequence[Group], lead: Standard) -> Iterator[Message]:
    """The notices of the other parts' standards, such as that some limits are unknown."""
    for standard in {each.id: each for _, each in others if each.id != lead.id}.values():
        if (notice := standard.notice) and standard.medium != ANY:
            yield Worded({lang: f"{standard.id}: {text}" for lang, text in notice.items()})


def _note_detections(groups: Sequence[Group]) -> None:
    for (one, *_), standard in groups:
        if standard.medium != ANY:
            one.tables.notes.insert(0, Remark(detection_note(one.tables.methods, standard)))


def _warnings(wholes: Sequence[Submission], groups: Sequence[Group]) -> Iterator[Message]:
    """The warnings about which rule set was used. Each also becomes a note, for programs."""
    (first, lead), notes = groups[0], groups[0][0][0].tables.notes
    as_stated = [one for parts, standard in groups if standard.medium == ANY for one in parts]
    if chosen_by_us := [one for one in as_stated if one.named]:
        methods = dict.fromkeys(method for one in chosen_by_us for method in one.tables.methods)
        said = [lacking_note([*methods])] * bool(methods)
        said += [lacking_note([])] * any(not one.tables.methods for one in chosen_by_us)
        said += [Message("api.partly_as_stated")] * (lead.medium != ANY)
        notes[:0] = map(Remark, said)
        yield from said
    if first[0].named or lead.medium == ANY:
        return
    yield from _disagreements(wholes, lead)
    left = [part for whole in wholes for part in whole.tables.others]
    if names := [*dict.fromkeys(name for part in left for name in part.compounds["name"])]:
        unjudged = Message("api.others_unjudged", standard=cited(lead), names=first_few(names, 5))
        notes.append(Remark(unjudged))
        yield unjudged


def _disagreements(wholes: Sequence[Submission], standard: Standard) -> Iterator[Message]:
    names = []
    for one in wholes:
        if warning := disagreement(one.tables.methods, standard):
            one.tables.notes.insert(0, Remark(warning, one.name if len(wholes) > 1 else None))
            names.append(one.name)
            if len(wholes) == 1:
                yield warning
    if names and len(wholes) > 1:
        yield Message("api.other_methods", names=first_few(names), standard=cited(standard))


def _with_warning(standard: Standard, warning: Message) -> Standard:
    """Puts a warning before the standard's notice, which every report shows beside its verdict."""
    before = standard.notice or dict.fromkeys(LANGUAGES, "")
    notice: Text = {lang: f"{warning.render(lang)} {before[lang]}".strip() for lang in LANGUAGES}
    return replace(standard, notice=notice)
