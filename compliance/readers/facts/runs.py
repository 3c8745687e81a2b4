"""Joining what all the tables say into runs: their names, their types and the samples they repeat."""

import re
from collections import defaultdict

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.facts import batches
from compliance.readers.facts.companions import separated
from compliance.readers.facts.mentions import (
    REPEATS,
    Figures,
    Mention,
    Part,
    is_same,
    run_key,
    sample_within,
    settle_kind,
)
from compliance.readers.facts.records import Records
from compliance.readers.grid import excerpt
from compliance.readers.layout.cells import ID, Look, look, number_in
from compliance.readers.layout.facets import is_only_a_kind, kind_in, parse
from compliance.readers.maps.patterns import matches
from compliance.readers.run_names import name_from, told_by
from compliance.readers.vocabulary import definitions, listed, type_of

_ONLY_FOR_JOINING = ("qc_type", "kind", "title", "point", "served", "data_file", "half")


def joined_into_runs(every: list[Records], exported: set[str], out: Reading) -> list[Records]:
    """`every` with a run for each row. `exported` are the keys of the runs of instruments' exports."""
    general = [each for each in every if batches.is_general(each)]
    every = [_with_halves(each) for each in every if not batches.is_general(each)]
    if not general and all(map(_is_settled, every)):
        return [each for records in every for each in separated(records)]
    parts = [
        Part(each) if each.has("run", "title", "qc_type", "data_file") else each for each in every
    ]
    mentions = [m for part in parts if isinstance(part, Part) for m in part.mentions]
    for mention in mentions:
        mention.run, mention.batch = mention.get("run"), mention.get("batch")
        mention.parent = mention.get("parent")
        if not mention.part.records.plan.is_declared:
            _take_ids_apart(mention)
    _join_aliases(mentions, exported, out)
    _settle_kinds(mentions, out)
    open_ones = [mention for mention in mentions if not mention.part.is_fixed]
    _Repeats(mentions, out).name(open_ones)
    for mention in open_ones:
        _name_after_title(mention)
    batches.tie(mentions, general)
    _Copies(mentions, out).settle(open_ones)
    known = {run_key(mention.run) for mention in mentions if mention.run} | exported
    for mention in mentions:  # A guess at a sample that no table has is no help.
        is_guess = not (mention.get("parent") or "original" in mention.has)
        if is_guess and run_key(mention.parent or "") not in known:
            mention.parent = None
    out.is_compiled = _is_compiled(mentions)
    written = [_written(part) if isinstance(part, Part) else part for part in parts]
    found = [each for records in written for each in separated(records)]
    return [*found, *batches.said_of_all(general, mentions)]


def _is_compiled(mentions: list[Mention]) -> bool:
    """Whether a check or a blank stands in no table with a sample, so that rows show no order."""
    if any(mention.part.records.plan.is_declared for mention in mentions):
        return False
    repeated = {mention.parent for mention in mentions}  # These also stand in tables of QC.
    samples = [m for m in mentions if m.kind in (None, "sample") and m.run not in repeated]
    sequences = {id(mention.part.records.plan) for mention in samples}
    first = {m.run: m for m in reversed(mentions) if m.kind in ("ccv", "lab_blank", "blank")}
    return any(id(mention.part.records.plan) not in sequences for mention in first.values())


def _is_settled(records: Records) -> bool:
    is_own = records.plan.is_declared and (records.plan.rules is None or not records.has("batch"))
    return is_own and not records.has(*_ONLY_FOR_JOINING, "original")


def _with_halves(records: Records) -> Records:
    """A pair may stand in two rows under one id."""
    kinds = [name for name in ("kind", "qc_type") if records.has(name)]
    is_of_pairs = any(
        "duplicate" in parse(word).tags for name in kinds for word in records.distinct(name)
    )
    if (
        not is_of_pairs
        or records.has("original")
        or not (records.has("run") and records.has("compound"))
    ):
        return records
    same = [name for name in ("run", "compound", "batch", *kinds) if records.has(name)]
    half = pl.when(pl.len().over(same) == 2).then(pl.int_range(pl.len()).over(same).cast(pl.String))
    return records.setting("half", half)


def _take_ids_apart(mention: Mention) -> None:
    """An id may share its cell with a description, with the kind of QC, or with its pair's id."""
    word = mention.get("qc_type") or mention.get("type") or ""
    is_repeat = kind_in(word) in (*REPEATS, "spike")
    if len(ids := parse(word).ids) == 1 and kind_in(word):
        mention.parent = mention.parent or (ids[0] if is_repeat and mention.run else None)
        mention.run = mention.run or ids[0]
    first, _, rest = (mention.run or "").partition("\n")
    if rest and look(first.strip()) == Look.ID and not (rest.isascii() or kind_in(rest)):
        mention.run = first.strip()
    pair = re.split(r"\s*[、/与和,，\n]\s*", mention.run or "")
    if len(pair) == 2 and "original" in mention.has and all(ID.match(each) for each in pair):
        mention.parent, mention.run = pair


def _join_aliases(mentions: list[Mention], exported: set[str], out: Reading) -> None:
    """One table may have a sample's id, and another only its data file or the client's name."""
    fixed = exported | {
        run_key(m.run) for m in mentions if m.run and m.part.records.plan.is_declared
    }
    files: dict[str, set[str]] = defaultdict(set)
    for mention in mentions:
        if mention.run and (file := mention.get("data_file")):
            files[mention.run].add(run_key(file))
    aliases: dict[str, set[str]] = defaultdict(set)
    for mention in (each for each in mentions if not each.part.records.plan.is_declared):
        run, file = mention.run, mention.get("data_file")
        if file and (not run or run_key(file) in fixed or len(files[run]) > 1):
            mention.run = file  # An export's runs keep their names, and each injection needs one.
            aliases[run_key(run or file)].add(file)
        elif run:
            others = (file, mention.get("name"), mention.get("site"))
            for other in (each for each in others if each and not is_only_a_kind(each)):
                aliases[run_key(other)].add(run)
    listed_ids = {
        run_key(m.run) for m in mentions if m.run and any(map(m.get, ("data_file", "name")))
    }
    by_ending = _by_ending(mentions)
    for mention in mentions:
        own = run_key(mention.run or "")
        if (
            mention.run
            and not mention.part.records.plan.is_declared
            and own not in listed_ids | fixed
        ):
            if len(names := aliases.get(own) or by_ending.get(own) or ()) == 1:
                mention.run = next(iter(names))
                said = Message("readers.same_run", name=mention.get("run"), run=mention.run)
                out.notes += [Remark(said)] * (own not in aliases)
        if mention.parent and run_key(mention.parent) not in listed_ids | fixed:
            names = aliases.get(run_key(mention.parent), ())
            mention.parent = next(iter(names)) if len(names) == 1 else mention.parent


def _by_ending(mentions: list[Mention]) -> dict[str, set[str]]:
    """A record may say W-0111 where the report puts the job's number before it."""
    files: dict[str, set[str]] = defaultdict(set)
    for mention in mentions:
        if mention.run:
            files[run_key(mention.run)].add(
                f"{mention.part.records.grid.file}/{mention.part.records.grid.sheet}"
            )
    found: dict[str, set[str]] = defaultdict(set)
    for run in {m.run for m in mentions if m.run}:
        ends = (run_key(run)[at.end() :] for at in re.finditer(r"(?<=\d{4})[-_]", run_key(run)))
        for end in (end for end in ends if re.match(r"[a-z]+-?\d{2}", end) and end in files):
            if files[end].isdisjoint(files[run_key(run)]):
                found[end].add(run)
    return found


def _job_numbers(told: dict[str, str | None]) -> list[str]:
    """MB2409157-001 is no method blank where no id is a sample's and many start so."""
    jobs: dict[str, list[str]] = defaultdict(list)
    for run, kind in told.items():
        if kind and (job := re.fullmatch(r"([A-Za-z]+-?\d{4,})[-_.]?\d+", run)):
            jobs[job[1]].append(run)
    plain = sum(kind is None for kind in told.values())
    return [run for runs in jobs.values() if len(runs) > max(plain, 3) for run in runs]


def _settle_kinds(mentions: list[Mention], out: Reading) -> None:
    ids = list({mention.run: None for mention in mentions if mention.run})
    told = dict(zip(ids, told_by(pl.Series(ids, dtype=pl.String)), strict=True))
    keys = {run_key(run) for run in ids}
    if not any(mention.part.records.plan.is_declared for mention in mentions):
        told |= dict.fromkeys(_job_numbers(told), "sample")
    for mention in mentions:
        settle_kind(mention, told.get(mention.run or ""), keys)
        if mention.basis == "code" and any(matches(p, mention.run or "") for p in out.run_patterns):
            mention.kind = mention.basis = None  # The user's own pattern says what it is.
    # What one table says of a run holds in the others, and outranks what its id suggests.
    stated = {
        run_key(m.run): m
        for m in reversed(mentions)
        if m.run and m.basis in ("type", "label") and m.kind not in ("surrogate", *REPEATS)
    }
    titled = {
        run_key(m.run): m
        for m in mentions
        if m.run and m.basis == "title" and m.kind not in ("surrogate", *REPEATS)
    }
    coded: dict[str, list[str]] = defaultdict(list)
    for mention in (each for each in mentions if each.run):
        known = stated.get(run_key(mention.run or "")) or titled.get(run_key(mention.run or ""))
        if (
            known
            and mention.basis in (None, "code", "id")
            and not (known.kind in ("blank", "qc") and mention.kind)
        ):
            mention.kind, mention.basis = known.kind, "id"
        elif mention.basis == "code":
            coded[str(mention.kind)].append(str(mention.run))
    for kind, runs in coded.items():
        words = definitions()["words"]["type"].get(kind, ["空白"])
        names = excerpt(", ".join(dict.fromkeys(runs)), 400)
        out.notes.append(Remark(Message("tables.type_by_name", en=kind, zh=words[0], runs=names)))


def _results(figures: Figures, name: str = "result") -> dict[str, str]:
    return {compound: text for (compound, field), text in figures.items() if field == name}


class _Repeats:
    """Names each duplicate and matrix spike, whose row may bear its own id, its sample's, or none."""

    def __init__(self, mentions: list[Mention], out: Reading) -> None:
        self.out = out
        self.samples: dict[str, list[Mention]] = defaultdict(list)
        for mention in mentions:
            if mention.run and mention.kind in (None, "sample", "surrogate"):
                self.samples[run_key(mention.run)].append(mention)
        self.ids = {run_key(m.run): m.run for m in reversed(mentions) if m.run}

    def name(self, mentions: list[Mention]) -> None:
        tables: dict[int, list[Mention]] = defaultdict(list)
        for mention in mentions:
            records = mention.part.records
            is_plain = records.plan.is_declared and not records.has("qc_type", "kind", "original")
            if mention.kind in REPEATS and not is_plain:
                tables[id(mention.part.records.plan.table)].append(mention)
        for own in tables.values():
            own.sort(key=lambda each: each.place)
            self._find_halves([each for each in own if each.kind == "duplicate"])
            for before, mention in zip([None, *own], own, strict=False):
                if mention.kind in REPEATS:
                    self._name(mention, before)

    def _stem(self, run: str) -> str | None:
        """The sample's id within a repeat's."""
        if stem := sample_within(run, self.ids):
            return self.ids[stem]
        bare = re.sub(listed("repeat_marks"), "", run)
        return bare if bare and bare != run and not is_only_a_kind(run) else None

    def _find_halves(self, mentions: list[Mention]) -> None:
        """In a table of pairs, the first of two runs with results is the sample."""
        own = [
            m
            for m in mentions
            if m.run and "amount" in m.has and not (m.parent or "original" in m.has)
        ]
        for first, second in zip(own, own[1:], strict=False):
            one, other = str(first.run), str(second.run)
            if first.kind is None or first.parent or (self._stem(one) and one != other):
                if not re.search(listed("halves"), one):
                    continue
            halves = [re.search(listed("halves"), run) for run in (one, other)]
            if (
                halves[0]
                and halves[1]
                and one[: halves[0].start()] == other[: halves[1].start()]
                and first.kind
                and not first.parent
            ):
                first.run = second.run = one = other = one[: halves[0].start()]
            is_stated = "deviation" in second.has - first.has or (
                len(own) == 2 and first.basis == "title"
            )
            if not first.parent and (
                one == other or self._stem(other) == one or (is_stated and not self._stem(other))
            ):
                first.kind, first.basis, second.parent = None, None, first.run

    def _name(self, mention: Mention, before: Mention | None) -> None:
        run, ending = mention.run, listed("endings")[mention.kind]
        if mention.has == {"original"} and run and not mention.parent:  # It is only the first half.
            mention.parent = run
        if before and before.has == {"original"} and not mention.parent:
            mention.parent = before.parent
        if run and is_only_a_kind(run):
            mention.is_made_up = True
        elif run and not mention.parent and not (stem := self._stem(run)):
            mention.parent = self._named_beside(mention) or (
                run if self._is_borrowed(mention) else None
            )
        elif run and not mention.parent:
            mention.parent = stem
        if not mention.parent and "original" in mention.has:
            mention.parent = self._by_results(mention)
        if mention.parent and (not run or run_key(run) == run_key(mention.parent)):
            if run or mention.get("parent") or before and before.has == {"original"}:
                mention.run, mention.is_made_up = mention.parent + ending, True

    def _named_beside(self, mention: Mention) -> str | None:
        """The sample in a name such as 现场平行（S2）, or the one at the same place."""
        texts = [text for name in ("name", "site") if (text := mention.get(name))]
        named = (each for text in texts for each in parse(text).ids if each != mention.run)
        if found := next((each for each in named if run_key(each) in self.samples), None):
            return found
        if (
            run_key(mention.run or "") not in self.samples
            and "original" in mention.has
            and self.samples
        ):
            return self._by_results(mention)
        return None

    def _is_borrowed(self, mention: Mention) -> bool:
        """Whether the id is that of the sample, so that the repeat needs one of its own."""
        run = mention.run or ""
        if re.search(listed("repeat_ids"), run) or mention.basis in ("id", "code", "label"):
            return False
        if "original" in mention.has:
            return True
        reported = [each for each in self.samples.get(run_key(run), []) if "amount" in each.has]
        if not mention.has & {"amount", "qc"}:
            return False
        if "amount" not in mention.has or (reported and mention.kind != "duplicate"):
            return True
        if reported:
            return (
                not all(_agree(mention.figures, each.figures) for each in reported)
                or "deviation" in mention.has
            )
        return mention.basis == "title" and (
            mention.kind != "duplicate" or "deviation" in mention.has
        )

    def _by_results(self, mention: Mention) -> str | None:
        """The one sample that has the results given for the original, where one is a number."""
        own = _results(mention.figures, "original")
        alike = {
            each.run
            for mentions in self.samples.values()
            for each in mentions
            if (theirs := _results(each.figures) or _results(each.figures, "measured")).keys()
            >= own.keys()
            and all(is_same(text, theirs[compound]) for compound, text in own.items())
        }
        if len(alike) != 1 or not any(map(number_in, own.values())):
            return None
        said = {
            "repeat": mention.run or name_from(mention.get("title") or ""),
            "run": min(map(str, alike)),
        }
        self.out.notes.append(Remark(Message("readers.original_by_results", **said)))
        return alike.pop()


def _agree(one: Figures, other: Figures) -> bool:
    return all(is_same(text, other[at]) for at, text in one.items() if at in other)


def _name_after_title(mention: Mention) -> None:
    """A run with no id goes by its kind of QC or by its table's title."""
    if mention.kind == "surrogate":  # These rows are some run's, or with no id those of all.
        mention.run, mention.parent = mention.run or mention.parent, None
        mention.kind, mention.basis = (None, None) if mention.run else ("summary", "title")
    if mention.run:
        mention.is_made_up |= is_only_a_kind(mention.run) and not mention.run.isascii()
        return
    has_own_type = mention.kind and "type" not in mention.part.records.plan.cells
    word = mention.get("qc_type") or (mention.get("type") if has_own_type else None)
    if name := word or name_from(mention.get("title") or mention.get("type") or ""):
        mention.run, mention.is_made_up = name, True


class _Copies:
    """A run with no id is one that another table names, if their figures agree. Else it is new."""

    def __init__(self, mentions: list[Mention], out: Reading) -> None:
        self.out = out
        self.runs: dict[str, list[Mention]] = defaultdict(list)
        self.by_kind: dict[str, dict[str, Mention]] = defaultdict(dict)
        for mention in mentions:
            if mention.run and not (mention.is_made_up and not mention.part.is_fixed):
                self._add(mention)

    def _add(self, mention: Mention) -> None:
        self.runs[str(mention.run)].append(mention)
        kind = "lab_blank" if mention.kind == "blank" else str(mention.kind)
        self.by_kind[kind].setdefault(str(mention.run), mention)

    def settle(self, mentions: list[Mention]) -> None:
        made_up = [mention for mention in mentions if mention.is_made_up]
        curves = [each for each in made_up if each.kind == "calibration"]
        has_listed_curve = any(each.part.is_fixed for each in self.by_kind["calibration"].values())
        self._name_levels(curves, has_listed_curve)
        renamed: dict[tuple[object, ...], str] = {}
        # A name that stands where an id would is taken before one that only a title gives.
        for mention in sorted(
            made_up, key=lambda each: not each.get("run") or each.run != each.get("run")
        ):
            if (
                mention.kind == "calibration"
                or not mention.has
                and mention.kind in REPEATS
                and not mention.figures
            ):
                continue
            table = (id(mention.part.records.plan), mention.run, mention.batch, mention.get("half"))
            if table not in renamed or self._clashes(mention, renamed[table]):
                renamed[table] = self._listed(mention) or self._numbered(mention)
            mention.is_listed = renamed[table] != mention.run and renamed[table] in self.runs
            mention.run = renamed[table]
            self._add(mention)
            if mention.kind in REPEATS and not mention.parent and "original" in mention.has:
                twins = (each.parent for each in self.runs[mention.run] if each.parent)
                mention.parent = next(twins, mention.run + listed("unnamed_original"))

    def _clashes(self, mention: Mention, run: str) -> bool:
        own = {at for at in mention.figures if at[1] != "original"}
        return any(not own.isdisjoint(each.figures) for each in self.runs.get(run, ()))

    def _listed(self, mention: Mention) -> str | None:
        kind = "lab_blank" if mention.kind == "blank" else str(mention.kind)
        alike = [
            run
            for run, other in self.by_kind[kind].items()
            if run != mention.run
            and other.part.records.plan is not mention.part.records.plan
            and all(
                None in pair or pair[0] == pair[1]
                for pair in (
                    (other.batch, mention.batch),
                    (other.day, mention.day),
                    (other.parent, mention.parent),
                )
            )
        ]
        if len(alike) != 1 or kind in ("None", "summary"):
            return None
        theirs = {at: text for each in self.runs[alike[0]] for at, text in each.figures.items()}
        shared = mention.figures.keys() & theirs.keys()
        is_own_name = (
            self.by_kind[kind][alike[0]].is_made_up
            and shared
            and not any(number_in(mention.figures[at]) for at in shared)
        )
        # A detect must not vanish into a blank whose own figures say nothing of it.
        sought = (
            text
            for at, text in mention.figures.items()
            if at[1] in ("result", "measured") and at not in shared
        )
        has_peaks = any(field == "area" for _, field in theirs)
        is_unproven = kind.endswith("blank") and has_peaks and any(map(number_in, sought))
        is_sound = _agree(mention.figures, theirs) and not is_unproven
        return (
            alike[0]
            if is_sound and not (is_own_name and mention.kind == self.by_kind[kind][alike[0]].kind)
            else None
        )

    def _numbered(self, mention: Mention) -> str:
        """Two tables under one title are two runs, unless one goes on where the other ended."""
        name, count = str(mention.run), 1
        has_numbers = any(map(number_in, mention.figures.values()))
        while self._clashes(mention, name):
            if has_numbers and all(
                _agree(mention.figures, each.figures) for each in self.runs[name]
            ):
                break
            count += 1
            name = f"{mention.run} ({count})"
        return name

    def _name_levels(self, curves: list[Mention], has_listed_curve: bool) -> None:
        """Each level is a run. Beside a sequence that lists its own standards, they stay unread."""
        tables: dict[int, list[Mention]] = defaultdict(list)
        for mention in curves:
            mention.is_dropped = has_listed_curve
            tables[id(mention.part.records.plan)].append(mention)
        listed_ids = [
            run for run in self.by_kind["calibration"] if not any(m.figures for m in self.runs[run])
        ]
        compounds: dict[str, set[tuple[str, str]]] = defaultdict(set)
        for own in tables.values():
            figures, title = {at for each in own for at in each.figures}, str(own[0].run)
            name, count = title, 1
            while not figures.isdisjoint(compounds[name]):
                count += 1
                name = f"{title} ({count})"
            compounds[name] |= figures
            levels = list(dict.fromkeys(map(_level_of, own)))
            # A register may list the standards, which the curve's table gives only by their levels.
            ids = (
                dict(zip(levels, listed_ids, strict=True))
                if len(levels) == len(listed_ids) and count == 1
                else {}
            )
            for mention in own:
                level = _level_of(mention)
                mention.run = ids.get(level) or (f"{name} {level}" if level else name)
                mention.curve = name if count > 1 else None


def _level_of(mention: Mention) -> str | None:
    return next(filter(None, map(mention.get, ("point", "level", "nominal"))), None)


def _type_of(mention: Mention) -> str | None:
    """As it was written, where the tables step knows the word. An unknown one is kept to be asked."""
    word = mention.get("qc_type") or mention.get("type")
    if mention.is_listed:
        return None
    if mention.kind and (mention.basis != "id" or mention.kind == "sample"):
        return (
            word
            if word and type_of(word) == mention.kind and mention.kind not in REPEATS
            else mention.kind
        )
    is_plain = mention.kind or type_of(word or "") or re.search(listed("plain_types"), word or "")
    is_of_a_sample = word and not is_plain and parse(word).tags & {"surrogate", "duplicate"}
    is_kept = mention.part.records.plan.is_declared and not mention.get("qc_type")
    return word if is_kept or not (is_plain or is_of_a_sample) else None


def _level_in_name(mention: Mention) -> str | None:
    """As in 校准确认（20 μg/L）."""
    texts = filter(None, map(mention.get, ("run", "name", "qc_type", "type", "title")))
    figures = (parse(text).figure for text in texts if kind_in(text))
    is_known = mention.kind in ("ccv", "icv", "blank_spike") and "amount" in mention.has
    return next(filter(None, figures), None) if is_known else None


def _written(part: Part) -> Records:
    """The records, with what became of each mention."""
    records = part.records
    if part.is_fixed:
        return records
    records.mark("label", *_ONLY_FOR_JOINING, "type", "parent")
    columns = {
        "run": [mention.run for mention in part.mentions],
        "type": [_type_of(mention) for mention in part.mentions],
        "parent": [
            m.parent if m.kind in (*REPEATS, "rerun", None) else None for m in part.mentions
        ],
        "batch": [mention.batch for mention in part.mentions],
        "curve": [mention.curve or None for mention in part.mentions],
        "level": []
        if records.has("level", "nominal")
        else [_level_in_name(m) for m in part.mentions],
        "kind": [mention.kind for mention in part.mentions],
    }
    index = part.index()
    for name, values in columns.items():
        if any(values) or (records.has(name) and name not in ("curve", "level")):
            like = next(
                filter(
                    records.has,
                    (
                        *(("qc_type", "kind") if name == "type" else ()),
                        "run",
                        "title",
                        "qc_type",
                        "data_file",
                    ),
                )
            )
            series = pl.Series(values, dtype=pl.String).gather(index)
            is_new = not records.has(name) and not (name == "type" and records.has("qc_type"))
            records = records.setting(name, pl.lit(series), like=like)
            records = (
                records.assuming(name)
                if is_new and name in ("type", "batch", "parent", "level")
                else records
            )
    if any(mention.is_made_up and not mention.get("run") for mention in part.mentions):
        records = records.assuming("run")
    if (
        records.has("level")
        and not records.has("nominal", "area")
        and "calibration" in columns["kind"]
    ):
        records = records.copying("level", "nominal")
    is_kept = pl.Series([not mention.is_dropped for mention in part.mentions], dtype=pl.Boolean)
    records = records.where(is_kept.gather(index)) if not is_kept.all() else records
    return records.without(*(name for name in _ONLY_FOR_JOINING if name != "kind"))
