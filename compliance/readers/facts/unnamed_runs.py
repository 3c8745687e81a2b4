"""Naming runs with no id. One takes another table's id if their figures agree, or is new."""

from collections import defaultdict

from compliance.readers.facts.mentions import REPEATS, Mention, agree, grouped, sole
from compliance.readers.layout.cells import number_in
from compliance.readers.layout.labels import is_only_a_kind
from compliance.readers.run_names import name_from
from compliance.readers.vocabulary import listed


def name_after_title(mention: Mention) -> None:
    """Names a run that has no id after its kind of QC or its table's title."""
    if mention.kind == "surrogate":  # Surrogates belong to a run, or with no id are a summary.
        mention.run, mention.parent = mention.run or mention.parent, None
        mention.kind, mention.basis = (None, None) if mention.run else ("summary", "title")
    if mention.run:
        mention.is_made_up |= not mention.run.isascii() and is_only_a_kind(mention.run)
        return
    has_own_type = mention.kind and "type" not in mention.plan.cells
    word = mention.get("qc_type", "type") if has_own_type else mention.get("qc_type")
    if name := word or name_from(mention.get("title", "type") or ""):
        mention.run, mention.is_made_up = name, True


class KnownRuns:
    """The runs that have their final names, against which made-up names are settled."""

    def __init__(self, mentions: list[Mention]) -> None:
        self.runs: dict[str, list[Mention]] = defaultdict(list)
        self.by_kind: dict[str, dict[str, Mention]] = defaultdict(dict)
        for mention in mentions:
            if mention.run and (mention.is_fixed or not mention.is_made_up):
                self._add(mention)

    def _add(self, mention: Mention) -> None:
        self.runs[str(mention.run)].append(mention)
        self.by_kind[_family(mention)].setdefault(str(mention.run), mention)

    def settle(self, made_up: list[Mention]) -> None:
        if curves := [each for each in made_up if each.kind == "calibration"]:
            self._name_levels(curves)
        renamed: dict[tuple[object, ...], str] = {}
        # Names from a column of ids are settled before names that only a title gives.
        for mention in sorted(made_up, key=lambda m: not m.get("run") or m.run != m.get("run")):
            is_empty_repeat = mention.kind in REPEATS and not (mention.has or mention.figures)
            if mention.kind == "calibration" or is_empty_repeat:
                continue
            table = (id(mention.plan), mention.run, mention.batch, mention.get("half"))
            if table not in renamed or self._clashes(mention, renamed[table]):
                renamed[table] = self._listed(mention) or self._numbered(mention)
            mention.is_listed = renamed[table] != mention.run and renamed[table] in self.runs
            mention.run = renamed[table]
            self._add(mention)
            if mention.kind in REPEATS and not mention.parent and "original" in mention.has:
                parents = (each.parent for each in self.runs[mention.run] if each.parent)
                mention.parent = next(parents, mention.run + listed("unnamed_original"))

    def _clashes(self, mention: Mention, run: str) -> bool:
        own = {(compound, field) for compound, field in mention.figures if field != "original"}
        return any(not own.isdisjoint(each.figures) for each in self.runs.get(run, ()))

    def _listed(self, mention: Mention) -> str | None:
        """The one run of another table that this is a copy of."""
        known = self.by_kind[_family(mention)]
        run = sole([r for r, other in known.items() if r != mention.run and _fits(mention, other)])
        if run is None or mention.kind in (None, "summary"):
            return None
        own = mention.figures
        theirs = {at: text for each in self.runs[run] for at, text in each.figures.items()}
        shared = own.keys() & theirs.keys()
        # Two blanks with no id are not one merely because neither found anything.
        share_only_non_detects = shared and not any(number_in(own[at]) for at in shared)
        if share_only_non_detects and known[run].is_made_up and known[run].kind == mention.kind:
            return None
        # A detect is not merged into a blank that has only peak areas, where it would be lost.
        amounts = (own[at] for at in own.keys() - shared if at[1] in ("result", "measured"))
        has_peaks = any(field == "area" for _, field in theirs)
        if _family(mention).endswith("blank") and has_peaks and any(map(number_in, amounts)):
            return None
        return run if agree(own, theirs) else None

    def _numbered(self, mention: Mention) -> str:
        """Adds (2), (3) and so on to a name that has other figures for the same compounds."""
        name, count = str(mention.run), 1
        has_numbers = any(map(number_in, mention.figures.values()))
        while self._clashes(mention, name):
            if has_numbers and all(agree(mention.figures, m.figures) for m in self.runs[name]):
                break
            count += 1
            name = f"{mention.run} ({count})"
        return name

    def _name_levels(self, curves: list[Mention]) -> None:
        """Makes each level of a curve a run, unless a sequence already lists the standards."""
        standards = self.by_kind["calibration"]
        has_listed_curve = any(each.is_fixed for each in standards.values())
        listed_ids = [run for run in standards if not any(m.figures for m in self.runs[run])]
        taken: dict[str, set[tuple[str, str]]] = defaultdict(set)
        for table in grouped(curves, lambda each: id(each.plan)).values():
            figures, title = {at for each in table for at in each.figures}, str(table[0].run)
            name, count = title, 1
            while not figures.isdisjoint(taken[name]):
                count += 1
                name = f"{title} ({count})"
            taken[name] |= figures
            levels = [each.get("point", "level", "nominal") for each in table]
            ids = {level: f"{name} {level}" if level else name for level in levels}
            # A register may list the standards, which the curve's table gives only by their levels.
            if count == 1 and len(ids) == len(listed_ids):
                ids = dict(zip(ids, listed_ids, strict=True))
            for mention, level in zip(table, levels, strict=True):
                mention.run, mention.is_dropped = ids[level], has_listed_curve
                mention.curve = name if count > 1 else None


def _family(mention: Mention) -> str:
    """The kind to match by. A plain blank may be the laboratory blank of another table."""
    return "lab_blank" if mention.kind == "blank" else str(mention.kind)


def _fits(one: Mention, other: Mention) -> bool:
    """Whether two mentions are in different tables, and agree in batch, day and sample."""
    pairs = ((one.batch, other.batch), (one.day, other.day), (one.parent, other.parent))
    return one.plan is not other.plan and all(None in pair or pair[0] == pair[1] for pair in pairs)
