"""A line for each part of the input: its medium and method, what judged it, and its verdict."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from compliance.readers.facts.media import media
from compliance.renderers import phrases
from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.words import NOTHING, Words, capitalised
from compliance.report.parts import NOT_JUDGED, VERDICTS, PartOutcome, part_outcomes
from compliance.report.summary import COUNTS
from compliance.standards.methods import cited
from compliance.submissions import Submission

_MOST_NAMED = 3
_HEADS = ("verdict", "medium", "items", "method", "batches", "samples")


def listed(t: Words) -> Listing:
    """The table of parts.

    Parts of several submissions share a row if their medium, analytes and method agree. The
    table is left out where it would have one row that a method standard judged.
    """
    alike: dict[tuple[str, str, str, str], list[PartOutcome]] = {}
    for part in part_outcomes(t.assessment):
        key = _media(t, part), _group(t, part), _methods(t, part), _basis(t, part)
        alike.setdefault(key, []).append(part)
    if len(alike) == 1 and t.assessment.standard.analytes:
        return Listing("parts", "", [], [])

    def line(
        medium: str, group: str, method: str, basis: str, own: list[PartOutcome]
    ) -> list[Value]:
        verdict = min((part.verdict for part in own), key=VERDICTS.index)
        counts = {name: sum(part.counts[name] for part in own) for name in COUNTS}
        tally = phrases.tally(counts, t.lang) if any(counts.values()) else ""
        shown = (
            Cell(t("part_not_judged"), "caution")
            if verdict == NOT_JUDGED
            else t.toned(verdict, "verdict_")
        )
        names = (name for part in own for name in part.tables.compounds["name"])
        few = list(dict.fromkeys(names))
        return [
            replace(shown, detail=tally),
            capitalised(medium) or NOTHING,
            t.names(few) if 0 < len(few) <= _MOST_NAMED and own[0].number else group,
            Cell(method or t("part_no_method"), detail=basis),
            phrases.counted("batches", sum(part.batches for part in own), t.lang),
            phrases.counted("samples", sum(part.samples for part in own), t.lang),
        ]

    heads = [t(f"part_head_{name}") for name in _HEADS]
    rows = cells(line(*key, own) for key, own in alike.items())
    return Listing("parts", t("part_title"), heads, rows)


def _media(t: Words, part: PartOutcome) -> str:
    return t.names([media()[name][t.lang] for name in part.media]) if part.media else ""


def _group(t: Words, part: PartOutcome) -> str:
    return t(f"part_group_{part.tables.part.group}")


def _methods(t: Words, part: PartOutcome) -> str:
    return t.names(part.methods, _MOST_NAMED) if part.methods else ""


def _basis(t: Words, part: PartOutcome) -> str:
    if part.standard is None:
        return ""
    if not part.standard.analytes:
        return t("part_as_stated")
    return t("part_by_standard", standard=cited(part.standard).render(t.lang))


def name_of(t: Words, submission: Submission) -> str:
    """A part's name: its medium, its group of analytes and its methods."""
    part = _unjudged(submission)
    return " ".join(filter(None, [_media(t, part), _group(t, part), _methods(t, part)]))


def within(t: Words, submission_id: int | None) -> str:
    """Names a finding's submission and part, each only if the input has several."""
    if submission_id is None:
        return ""
    first, submission = t.assessment.first, t.assessment.submissions[submission_id]
    names = [submission.name] * (len(first.wholes) > 1)
    return t.joined([*names, *[name_of(t, submission)] * bool(submission.part or submission.later)])


def titled(t: Words, listing: Listing) -> Listing:
    return replace(listing, title=title_for(t, listing.title)) if listing else listing


def title_for(t: Words, title: str, only: Sequence[int] = ()) -> str:
    """Where several rule sets were used, adds to `title` the parts that this rule set judged.

    `only` limits that to some `submission_id`s, which are of one medium.
    """
    if not t.assessment.first.others:
        return title
    submissions = [t.assessment.submissions[at] for at in only] or t.assessment.submissions
    names = list(dict.fromkeys(name_of(t, each) for each in submissions))
    if len(names) <= _MOST_NAMED:
        return t.bracketed(title, t.names(names))
    medium = _media(t, _unjudged(submissions[0])) if only else ""
    return t.bracketed(title, t.joined([medium, _about_several(t)]))


def by_medium(t: Words) -> list[list[int]]:
    """The `submission_id`s of this rule set's parts, in a list for each medium."""
    groups: dict[str, list[int]] = {}
    for at, submission in enumerate(t.assessment.submissions):
        groups.setdefault(_media(t, _unjudged(submission)), []).append(at)
    return list(groups.values())


def _unjudged(submission: Submission) -> PartOutcome:
    return PartOutcome(submission.name, submission.part, submission.tables, None, NOT_JUDGED, {})


def _about_several(t: Words) -> str:
    standard = t.assessment.standard
    return (
        t("part_by_standard", standard=cited(standard).render(t.lang))
        if standard.analytes
        else t("part_as_stated")
    )


def each(t: Words) -> list[Words]:
    """A `Words` for each rule set's assessment, starting with `t` itself."""
    return [t, *map(Words, t.assessment.others)]


def for_each(t: Words, make: Callable[[Words], Listing]) -> list[Listing]:
    """One table for each rule set."""
    return [titled(own, make(own)) for own in each(t)]


def merged(listings: Sequence[Listing]) -> Listing:
    """Merges tables of findings into one, with all errors before any warning."""
    kinds = ["error", "warning", "waived"]
    pairs = [pair for one in listings for pair in zip(one.rows, one.tags, strict=True)]
    pairs.sort(key=lambda pair: kinds.index(str(pair[1]["kind"])))
    return replace(
        listings[0],
        rows=[row for row, _ in pairs],
        tags=[tag for _, tag in pairs],
        total=sum(max(one.total, len(one.rows)) for one in listings),
        notes=[note for one in listings for note in one.notes],
    )
