"""Each place where a table speaks of a run, and what kind of run it takes it to be."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import compress

import polars as pl

from compliance.chemistry import registry
from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import DAY, Look, look, number_in
from compliance.readers.layout.facets import is_only_a_kind, kind_in, parse
from compliance.readers.vocabulary import key, listed, type_of

REPEATS = ("duplicate", "matrix_spike", "matrix_spike_duplicate")
WHO = (
    *("run", "qc_type", "type", "kind", "title", "point", "parent", "served", "data_file", "name"),
    *("site", "batch", "analyzed_at", "half"),
)
_AMOUNTS = ("result", "measured", "area")
_OF_QC = ("nominal", "recovery", "deviation", "percent", "rrf", "level")
_COMPARED = ("result", "measured", "area", "recovery", "nominal", "abundance", "rrf", "deviation")
_SPIKED = ("ccv", "icv", "spike", "blank_spike", "matrix_spike", "calibration")
Figures = dict[tuple[str, str], str]


@dataclass(eq=False)
class Mention:
    part: "Part"
    said: dict[str, str | None]
    """Its cells of `WHO`, as written."""
    has: set[str] = field(default_factory=set)
    """Of `amount`, `qc`, `added`, `original` and `deviation`, those that it has for compounds it seeks."""
    run: str | None = None
    kind: str | None = None
    parent: str | None = None
    batch: str | None = None
    basis: str | None = None
    """What gave the kind: `type`, `title`, `label`, `code`, or `id` as the tables step reads ids."""
    is_made_up: bool = False
    """Its name is ours, or only a word for its kind."""
    is_listed: bool = False
    """It turned out to be a run that another table names."""
    is_dropped: bool = False
    curve: str | None = None
    place: tuple[int, int] = (0, 0)
    """The row and column of its first figure, for the order of mentions in one table."""

    def get(self, name: str) -> str | None:
        text = self.said.get(name)
        return None if text is None or look(text) == Look.DASH else text

    @cached_property
    def day(self) -> str | None:
        found = re.match(DAY, self.get("analyzed_at") or "")
        if found and len(numbers := re.findall(r"\d+", found[0])) == 3 and len(numbers[0]) == 4:
            return "{}-{:02}-{:02}".format(*map(int, numbers))
        return found[0] if found else None

    @property
    def figures(self) -> Figures:
        return self.part.figures.get(tuple(self.said.values()), {})


class Part:
    """Records with their mentions."""

    def __init__(self, records: Records) -> None:
        self.keys = [name for name in WHO if records.has(name)]
        is_level = records.has("title") and not records.has("run", "point")
        self.keys += [
            name
            for name in ("level", "nominal")
            if is_level and _is_curve(records) and records.has(name)
        ][:1]
        self.records = records
        flags = {
            "amount": _AMOUNTS,
            "qc": _OF_QC,
            "added": ("nominal",),
            "original": ("original",),
            "deviation": ("deviation",),
        }
        is_sought = pl.lit(True)
        if records.has("compound"):
            added = [
                n for n in records.distinct("compound") if re.search(listed("added_compounds"), n)
            ]
            is_sought = ~pl.col("compound").is_in(added)
        tests = {
            flag: pl.any_horizontal(pl.col(*own).str.contains(r"\w")) & is_sought
            for flag, names in flags.items()
            if (own := [name for name in names if records.has(name)])
        }
        found: dict[tuple[str | None, ...], Mention] = {}
        figure = next(filter(records.has, (*_AMOUNTS, *_OF_QC[:4], "original")), "")
        column = pl.coalesce(pl.col(f"^{figure}@col$"), pl.lit(records.columns.get(figure, 0)))
        flagged = {f"has {name}": test for name, test in tests.items()}
        rows = records.frame.select("row", column.alias("column"), *self.keys, **flagged)
        for number, at, *rest in rows.unique(
            [*self.keys, *flagged], keep="first", maintain_order=True
        ).rows():
            said, has = tuple(rest[: len(self.keys)]), rest[len(self.keys) :]
            if said not in found:
                found[said] = Mention(
                    self, dict(zip(self.keys, said, strict=True)), place=(number, at)
                )
            found[said].has.update(compress(tests, has))
        self.mentions = list(found.values())

    def index(self) -> pl.Series:
        """The position in `mentions` of each row's mention."""
        places = {tuple(each.said.values()): at for at, each in enumerate(self.mentions)}
        rows = zip(*(self.records.frame[name].to_list() for name in self.keys), strict=True)
        return pl.Series(list(map(places.__getitem__, rows)), dtype=pl.UInt32)

    @property
    def is_fixed(self) -> bool:
        """One of our own tables or an instrument's export, whose runs stay as they are."""
        records, plan = self.records, self.records.plan
        is_plain = not records.has("qc_type", "kind", "title", "original", "served", "data_file")
        return (
            plan.is_declared
            and is_plain
            and (plan.rules is None or plan.rules.export or not records.has("batch"))
        )

    @cached_property
    def figures(self) -> dict[tuple[str | None, ...], Figures]:
        records = self.records
        subject = next(filter(records.has, ("compound", "cas", "mz")), None)
        names = [name for name in (*_COMPARED, "original") if records.has(name)]
        found: dict[tuple[str | None, ...], Figures] = {}
        for row in (
            records.frame.select(
                *self.keys,
                pl.col(subject).alias("of"),
                *(pl.col(n).alias(f"{n} figure") for n in names),
            ).rows()
            if subject
            else ()
        ):
            own, (compound, *texts) = (
                found.setdefault(row[: len(self.keys)], {}),
                row[len(self.keys) :],
            )
            for name, text in zip(names, texts, strict=True):
                if compound and text and look(text) != Look.DASH:
                    own[compound_key(compound), name] = text
        return found


def _is_curve(records: Records) -> bool:
    return records.has("kind") and records.distinct("kind") == ["calibration"]


@lru_cache(maxsize=4096)
def compound_key(name: str) -> str:
    compound = registry.resolve(name)
    return compound.cas if compound else key(name)


@lru_cache(maxsize=65536)
def run_key(run: str) -> str:
    """Equal for `S1`, `s1` and `D:\\data\\S1.D`."""
    name = unicodedata.normalize("NFKC", run).casefold().rpartition("\\")[2]
    return re.sub(r"\s|\.(?:d|qgd)$", "", name)


def is_same(one: str, other: str) -> bool:
    """The same figures, whatever their unit's prefix, or two non-detects."""
    numbers = [number_in(one), number_in(other)]
    if None in numbers:
        return all(not number for number in numbers)
    digits = [re.sub(r"\D", "", text).strip("0") for text in (one, other)]
    return digits[0] == digits[1]


def settle_kind(mention: Mention, told: str | None, samples: Collection[str]) -> None:
    """The first that says so counts, and a later one may make a vague kind precise.

    `told` is what the tables step makes of its id, and `samples` are the keys of the other ids.
    """
    run, is_declared = mention.get("run"), mention.part.records.plan.is_declared
    words = [word for name in ("qc_type", "type") if (word := mention.get(name))]
    evidence = [(_kind_of_type(word), "type") for word in words]
    if not is_declared:
        texts = (mention.get(name) for name in ("run", "name", "site"))
        evidence += [(_kind_in_name(text), "label") for text in texts if text]
    evidence += [(_from_title(mention), "title"), (told, "id")]
    if run and not is_declared:
        evidence.append((_by_code(run, samples), "code"))
    for kind, basis in evidence:
        if kind not in (None, "sampled_medium") and _refines(kind, mention.kind):
            is_only_the_id = kind == told and basis == "label"
            mention.kind, mention.basis = kind, mention.basis or ("id" if is_only_the_id else basis)
    if mention.kind in (None, "qc") and "original" in mention.has:
        mention.kind, mention.basis = (
            "spike"
            if mention.part.records.has("nominal", "recovery")
            and mention.has >= {"qc"}
            and "deviation" not in mention.has
            else "duplicate",
            "title",
        )
    if (
        mention.kind in ("blank", "lab_blank")
        and mention.basis in ("code", "id")
        and "added" in mention.has
        and not is_declared
    ):
        mention.kind, mention.basis = "blank_spike", "code"
    if mention.kind == "spike":
        is_of_blank = re.search(listed("blank_spike_ids"), run or mention.get("title") or "")
        mention.kind = "blank_spike" if is_of_blank else "matrix_spike"


def _kind_of_type(word: str) -> str | None:
    return kind_in(word) or type_of(word) if type_of(word) in (None, "qc") else type_of(word)


def _refines(kind: str | None, known: str | None) -> bool:
    if known is None or (known == "qc" and kind != "sample"):
        return True
    return known in ("blank", "spike") and str(kind).endswith(f"_{known}")


def _kind_in_name(text: str) -> str | None:
    """`全程序空白样` and `柳湾闸（室内平行）` say what a run is, and `平行路` does not."""
    end = re.search(r"[(（]([^()（）]+)[)）]$", text)
    label = parse(text)
    is_plain = not label.doubt and not (text.isascii() and label.ids)
    kind = kind_in(text) if is_plain else end and is_only_a_kind(end[1]) and kind_in(end[1])
    return kind if kind and kind != "surrogate" and (not text.isascii() or " " in text) else None


def _from_title(mention: Mention) -> str | None:
    """In a table of spikes, a run with an id and nothing spiked is only the sample beside them."""
    kind, plan = mention.get("kind"), mention.part.records.plan
    if kind is None or not mention.get("run") or plan.table.sheet.holds == kind:
        return kind
    if kind in _SPIKED:
        return (
            kind if mention.has & {"qc", "original"} or (plan.is_declared and mention.has) else None
        )
    return kind if mention.has or not mention.part.records.has("compound") else None


def sample_within(run: str, samples: Collection[str]) -> str | None:
    """The key of the sample whose id this one extends, as ZKW-02ps1 does W-02."""
    own = re.sub(listed("id_prefix"), "", run_key(run))
    ends = (
        end
        for end in range(len(own) - 1, 1, -1)
        if not own[end].isdigit() or not own[end - 1].isdigit() and own[end - 1] not in "-_."
    )
    return next(
        (
            own[:end]
            for end in ends
            if own[:end] in samples and not re.fullmatch(r"[-_.]?\d+", own[end:])
        ),
        None,
    )


def _by_code(run: str, samples: Collection[str]) -> str | None:
    whole = run_key(run)
    own, stem = re.sub(listed("id_prefix"), "", whole), sample_within(run, samples)
    rest = own.removeprefix(stem or "")
    letters = re.findall(r"[a-z]+", rest)
    mark = re.sub(r"[\d()_]|-(?!d\b)", "", rest) if stem or own != whole else None
    for entry in listed("id_codes"):
        is_coded = "code" in entry and any(re.fullmatch(entry["code"], each) for each in letters)
        if is_coded or (mark and re.fullmatch(entry.get("after", ""), mark)):
            return str(entry["kind"])
    return None
