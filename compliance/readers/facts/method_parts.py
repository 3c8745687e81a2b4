"""A submission's records, divided into parts: one for each medium and method."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from compliance.readers.block import VOC, Part
from compliance.readers.facts import batches
from compliance.readers.facts.media import Grouped, Phases
from compliance.readers.facts.mentions import run_key
from compliance.readers.facts.methods import MethodLine, Methods, method_key, methods_of_table
from compliance.readers.facts.records import Records
from compliance.readers.vocabulary import CURVE_FIGURES, FIGURES

# These fields of a sample list hold for every method. Its analysis dates and masses are taken to be
# those of the VOCs only.
_OF_A_SAMPLE = ("run", "type", "qc_type", "kind", "name", "parent", "site", "depth", "collected_at")


@dataclass
class Share:
    part: Part
    records: list[Records] = field(default_factory=list)

    def runs(self) -> set[str]:
        """The keys of the runs for which this share has figures."""
        own = (each for each in self.records if each.has("compound", "cas"))
        named = (
            each.distinct(name) for each in own for name in ("run", "parent") if each.has(name)
        )
        return {run_key(run) for runs in named for run in runs}


def divided(
    every: Sequence[Grouped], lines: list[MethodLine], expected: str | None, has_exports: bool
) -> list[Share]:
    """Divides the records. The first share has the VOCs in the standard's phase, `expected`.

    With no standard chosen, it is the first VOCs, or else whatever comes first.
    """
    phases = Phases(every, expected)
    if has_exports:  # An export gives no records, and is taken to hold the standard's VOCs.
        seen = [phase for phase in phases.of_group.get(VOC, []) if phase]
        phases.of_group[VOC] = [*dict.fromkeys([*filter(None, [expected]), *seen])] or [None]
    of_vocs = {method_key(line.method) for line in lines if line.groups == {VOC}}
    own = (each for group, each in every if group == VOC and each.has("compound"))
    of_vocs |= {method_key(method) for each in own for method in methods_of_table(each)}
    shares = [*_of_vocs(phases, lines, expected), *_of_others(phases, lines, of_vocs)]
    shares.sort(key=lambda share: (share.part.group != VOC, share.part.phase != expected))
    if not shares or (expected and shares[0].part.group != VOC):
        shares.insert(0, Share(Part(expected), phases.records(VOC, expected)))
    if len(shares) > 1:
        _share_lists(shares)
    for share in shares:
        named = phases.media.items()
        media = {run: name for (phase, run), name in named if phase == share.part.phase}
        share.part = replace(share.part, media=media)
    return shares


def _of_vocs(phases: Phases, lines: list[MethodLine], expected: str | None) -> Iterator[Share]:
    for phase in phases.of_group.get(VOC, ()):
        records = phases.records(VOC, phase)
        methods = Methods(VOC, phase, records, lines, set())
        # A chosen standard judges all the VOCs of its phase, whichever method they cite.
        by_method = methods.divided() if len(methods.named) > 1 and not expected else {}
        if sum(map(_has_samples, by_method.values())) < 2:
            yield Share(Part(phase, VOC, tuple(methods.named)), records)
            continue
        for method, own in by_method.items():
            if _has_figures(own):
                yield Share(Part(phase, VOC, (method,) if method else ()), own)


def _of_others(phases: Phases, lines: list[MethodLine], of_vocs: set[str]) -> Iterator[Share]:
    """The shares of non-VOCs. Items found by one method, as sodium and sulfate, share one."""
    shares: dict[tuple[str | None, str], Share] = {}
    for group, own in phases.of_group.items():
        for phase in own if group != VOC else ():
            methods = Methods(group, phase, phases.records(group, phase), lines, of_vocs)
            for method, records in methods.divided().items():
                if not _has_figures(records):  # A table of methods may list more than was tested.
                    for each in (each for each in records if each.has("compound")):
                        each.mark("label")
                    continue
                key = phase, method_key(method) if method else group
                if key in shares:
                    shares[key].records += [each for each in records if each.has("compound")]
                else:
                    shares[key] = Share(Part(phase, group, (method,) if method else ()), records)
    yield from shares.values()


def _has_figures(records: list[Records]) -> bool:
    own = (each for each in records if each.has("compound", "cas"))
    return any(each.with_figures(*FIGURES, *CURVE_FIGURES).frame.height for each in own)


def _has_samples(records: list[Records]) -> bool:
    return any(each.has("result", "area") and not each.has("kind", "qc_type") for each in records)


def _about_samples(listing: Records, share: Share) -> Records:
    """What a sample list tells another method. Batches count only if its QC has their numbers."""
    figures = (each for each in share.records if each.has("compound") and each.has("batch"))
    own = {batch for each in figures for batch in each.distinct("batch")}
    if listing.has("batch") and own.intersection(listing.distinct("batch")):
        return listing.only(*_OF_A_SAMPLE, "batch").assuming("batch")
    return listing.only(*_OF_A_SAMPLE)


def _share_lists(shares: list[Share]) -> None:
    """Cuts the tables with no analytes, such as sample lists, down to each part's own runs."""
    runs = [share.runs() for share in shares]
    every = set().union(*runs)
    for share, own in zip(shares, runs, strict=True):
        is_apart = shares[0].part.group == VOC and share.part.group != VOC
        kept = []
        for each in share.records:
            if each.has("compound", "cas") or (each.has("mz") and not is_apart):
                kept.append(each)
            elif each.has("run") and not each.has("mz"):
                keys = {name: run_key(name) for name in each.distinct("run")}
                # The first part also keeps the runs that no part has figures of.
                wanted = own | ({*keys.values()} - every if share is shares[0] else set())
                names = [name for name, key in keys.items() if key in wanted]
                if share is shares[0]:
                    each.where(~pl.col("run").is_in(names)).mark("unused")
                if names:
                    rows = each.where(pl.col("run").is_in(names) | pl.col("run").is_null())
                    kept.append(_about_samples(rows, share) if is_apart else rows)
            elif not is_apart:
                kept.append(each)
            elif batches.is_general(each) and each.has("collected_at"):
                kept.append(each.without("analyzed_at", "storage_temperature"))
        share.records = kept
