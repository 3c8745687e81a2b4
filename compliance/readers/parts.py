"""Which files of one folder are parts of one submission, where only their content shows it."""

import os
from dataclasses import dataclass
from pathlib import Path

from compliance.readers.block import Block
from compliance.readers.facts.precedence import is_sequence, runs_of
from compliance.readers.reading import read
from compliance.readers.vocabulary import type_of

_MOST_PARTS = 8
_LARGEST_PART = 2 << 20
_AS_SAMPLES = (None, "sample", "sampled_medium")


@dataclass
class _Part:
    path: Path
    blocks: list[Block]

    def has(self, *names: str) -> bool:
        return any(name in block.frame for block in self.blocks for name in names)

    @property
    def is_whole(self) -> bool:
        """It has peaks, and a sample sheet or else a tune and a curve of its own."""
        listed = any(b.table == "runs" and not b.instrument_export for b in self.blocks)
        listed |= {"tune", "curves"} <= {block.table for block in self.blocks} and self.has("area")
        return listed and (self.has("area") or (self.has("measured") and not self.is_annex))

    @property
    def is_annex(self) -> bool:
        """It has QC, and reports no sample but as the first half of a pair."""
        typed = (
            b.frame.select("run", "type")
            for b in self.blocks
            if b.table == "runs" and "type" in b.frame
        )
        qc = [
            frame.filter([type_of(t or "") not in _AS_SAMPLES for t in frame["type"]])
            for frame in typed
        ]
        known = runs_of([Block("runs", "", None, frame) for frame in qc])
        reports = [b for b in self.blocks if "result" in b.frame and "result" not in b.assumed]
        has_qc = (
            known or self.has("recovery") or any(b.table in ("curves", "tune") for b in self.blocks)
        )
        is_listing = any(map(is_sequence, self.blocks))
        return bool(has_qc) and not (is_listing or self.has("area") or runs_of(reports) - known)


def joined(paths: list[Path]) -> list[list[Path]]:
    """The groups of two or more. A few small files are read for this, and no more."""
    parts = []
    for path in paths if 1 < len(paths) <= _MOST_PARTS else ():
        small = os.path.isfile(path) and path.stat().st_size <= _LARGEST_PART  # noqa: PTH113
        parts.append(_Part(path, read([path]).blocks if small else []))
        with_areas = [part for part in parts if part.has("area")]
        if len(with_areas) > 1 or any(part.is_whole for part in with_areas):
            return []
    if any(part.is_annex for part in parts) and not any(part.has("area") for part in parts):
        return _with_annexes([part for part in parts if part.blocks])
    # One file has the peaks but no sample sheet, and the others say the rest.
    with_peaks = sum(part.has("area", "measured") for part in parts)
    is_one = with_peaks == 1 and all(part.blocks and not part.is_whole for part in parts)
    return [paths] if is_one else []


def _with_annexes(parts: list[_Part]) -> list[list[Path]]:
    """An annex goes with the one report whose samples it names, or with the only report."""
    reports = [part for part in parts if not part.is_annex]
    groups = {report.path: [report.path] for report in reports}
    for annex in (part for part in parts if part.is_annex):
        named = runs_of(annex.blocks)
        owners = [report for report in reports if named & runs_of(report.blocks)]
        if not owners and not _names_samples(annex):
            owners = reports
        if len(owners) == 1:
            groups[owners[0].path].append(annex.path)
    return [group for group in groups.values() if len(group) > 1]


def _names_samples(annex: _Part) -> bool:
    return annex.has("parent") or any(
        "type" not in b.frame for b in annex.blocks if b.table == "runs"
    )
