"""Naming repeats (duplicates and matrix spikes), and finding the sample that each repeats."""

import re
from itertools import pairwise

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.facts.ids import sample_within
from compliance.readers.facts.mentions import REPEATS, Mention, agree, grouped, is_same, run_key
from compliance.readers.layout.cells import number_in
from compliance.readers.layout.labels import is_only_a_kind, parse
from compliance.readers.run_names import name_from
from compliance.readers.vocabulary import listed


class Repeats:
    """Finds the sample of each repeat among all the `mentions`."""

    def __init__(self, mentions: list[Mention], out: Reading) -> None:
        self.out = out
        samples = (m for m in mentions if m.run and m.kind in (None, "sample", "surrogate"))
        self.samples = grouped(samples, lambda each: each.key)
        self.ids = {m.key: m.run for m in reversed(mentions) if m.run}

    def name(self, mentions: list[Mention]) -> None:
        for table in grouped(filter(_needs_naming, mentions), lambda m: id(m.plan.table)).values():
            table.sort(key=lambda each: each.place)
            halves = [each for each in table if _may_be_a_half(each)]
            for first, second in pairwise(halves):
                self._pair(first, second, is_only_pair=len(halves) == 2)
            for before, mention in zip([None, *table], table, strict=False):
                if mention.kind in REPEATS:
                    self._name(mention, before)

    def _stem(self, run: str) -> str | None:
        """The sample's id within a repeat's id, as S1 is within S1-P."""
        if stem := sample_within(run, self.ids):
            return self.ids[stem]
        bare = re.sub(listed("repeat_marks"), "", run)
        return bare if bare and bare != run and not is_only_a_kind(run) else None

    def _pair(self, first: Mention, second: Mention, is_only_pair: bool) -> None:
        """Makes `first` the sample of `second`, if the two runs are a pair."""
        one, other = str(first.run), str(second.run)
        mark, other_mark = (re.search(listed("halves"), run) for run in (one, other))
        is_a_repeat = self._stem(one) and one != other and not mark
        if first.parent or is_a_repeat:
            return
        if mark and other_mark and one[: mark.start()] == other[: other_mark.start()]:
            first.run = second.run = one = other = one[: mark.start()]
        is_titled_pair = is_only_pair and first.basis == "title"
        is_stated = is_titled_pair or "deviation" in second.has - first.has
        stem = self._stem(other)
        if one in (other, stem) or (is_stated and not stem):
            first.kind, first.basis, second.parent = None, None, first.run

    def _name(self, mention: Mention, before: Mention | None) -> None:
        """Gives a repeat its sample, and an id of its own if it has only the sample's."""
        run = mention.run
        first_half = before if before and before.has == {"original"} else None
        if run and mention.has == {"original"}:  # The row holds only the sample's half of the pair.
            mention.parent = mention.parent or run
        if first_half:
            mention.parent = mention.parent or first_half.parent
        if run and is_only_a_kind(run):
            mention.is_made_up = True
        elif run and not mention.parent:
            mention.parent = self._stem(run) or self._named_beside(mention)
            if not mention.parent and self._is_borrowed(mention):
                mention.parent = run
        if not mention.parent and "original" in mention.has:
            mention.parent = self._by_results(mention)
        if not mention.parent:
            return
        needs_id = (
            mention.key == run_key(mention.parent) if run else first_half or mention.get("parent")
        )
        if needs_id:
            mention.run, mention.is_made_up = mention.parent + listed("endings")[mention.kind], True

    def _named_beside(self, mention: Mention) -> str | None:
        """The sample in a name such as 现场平行（S2）, or the one with its original's results."""
        for text in mention.texts("name", "site"):
            for named in parse(text).ids:
                if named != mention.run and run_key(named) in self.samples:
                    return named
        if mention.key not in self.samples and "original" in mention.has:
            return self._by_results(mention)
        return None

    def _is_borrowed(self, mention: Mention) -> bool:
        """Whether the id is that of the sample, so that the repeat needs one of its own."""
        is_marked = re.search(listed("repeat_ids"), mention.run or "")
        if is_marked or mention.basis in ("id", "code", "label"):
            return False
        if "original" in mention.has:
            return True
        if "amount" not in mention.has:
            return "qc" in mention.has
        reported = [each for each in self.samples.get(mention.key, []) if "amount" in each.has]
        if mention.kind != "duplicate" or "deviation" in mention.has:
            return bool(reported) or mention.basis == "title"
        return not all(agree(mention.figures, each.figures) for each in reported)

    def _by_results(self, mention: Mention) -> str | None:
        """The only sample whose results equal the repeat's `original`, which needs a detect."""
        own = _column(mention, "original")
        alike = {str(m.run) for same in self.samples.values() for m in same if _reports(m, own)}
        if len(alike) != 1 or not any(map(number_in, own.values())):
            return None
        run, repeat = alike.pop(), mention.run or name_from(mention.get("title") or "")
        self.out.notes.append(
            Remark(Message("readers.original_by_results", repeat=repeat, run=run))
        )
        return run


def _needs_naming(mention: Mention) -> bool:
    is_plain = mention.is_declared and not mention.records.has("qc_type", "kind", "original")
    return mention.kind in REPEATS and not is_plain


def _may_be_a_half(mention: Mention) -> bool:
    if mention.kind != "duplicate" or mention.parent or not mention.run:
        return False
    return "amount" in mention.has and "original" not in mention.has


def _column(mention: Mention, name: str) -> dict[str, str]:
    return {compound: text for (compound, field), text in mention.figures.items() if field == name}


def _reports(sample: Mention, results: dict[str, str]) -> bool:
    own = _column(sample, "result") or _column(sample, "measured")
    return all(name in own and is_same(text, own[name]) for name, text in results.items())
