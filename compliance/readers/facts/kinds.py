"""What kind of run each mention is, by its type, its name, its table's title or its id."""

import re
from collections import defaultdict
from collections.abc import Collection
from functools import lru_cache

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.facts.ids import sample_within
from compliance.readers.facts.mentions import REPEATS, Mention, run_key
from compliance.readers.grid import excerpt
from compliance.readers.layout.labels import is_only_a_kind, kind_in, parse, qc_kind_in
from compliance.readers.maps.patterns import matches
from compliance.readers.run_names import told_by
from compliance.readers.vocabulary import definitions, exact_type_of, general_type, listed, type_of

_SPIKED = ("ccv", "icv", "spike", "blank_spike", "matrix_spike", "calibration")


def settle_kinds(mentions: list[Mention], out: Reading) -> None:
    ids = list(dict.fromkeys(mention.run for mention in mentions if mention.run))
    told = dict(zip(ids, map(general_type, told_by(pl.Series(ids, dtype=pl.String))), strict=True))
    keys = {run_key(run) for run in ids}
    if not any(mention.is_declared for mention in mentions):
        told |= dict.fromkeys(_job_numbers(told), "sample")
    lists = _tables_of_several_kinds(mentions, told)
    for mention in mentions:
        titled = None if id(mention.plan) in lists else _from_title(mention)
        _settle_by_words(mention, titled, told.get(mention.run or ""), keys)
        _settle_by_figures(mention)
        if mention.basis == "code" and any(matches(p, mention.run or "") for p in out.run_patterns):
            mention.kind = mention.basis = None  # The map's pattern gives the type later.
    named = [mention for mention in mentions if mention.run]
    for mention in (each for each in named if each.basis in (None, "code", "id")):
        words = (word for word in mention.texts("qc_type", "type") if not type_of(word))
        if any(re.search(listed("plain_types"), word) for word in words):
            out.plain_samples.add(str(mention.run))
    _share_between_tables(named)
    _note_guesses([mention for mention in named if mention.basis == "code"], out)


def mark_special_kinds(mentions: list[Mention]) -> None:
    """A duplicate that any table calls 现场平行 is a field duplicate in all of them.

    An equipment blank is told from the other field blanks in the same way.
    """
    general = set(definitions()["special_types"].values())
    words = {mention: _words_about(mention) for mention in mentions if mention.kind in general}
    texts = list({text for own in words.values() for text in own})
    told = told_by(pl.Series(texts, dtype=pl.String)).to_list() if texts else []
    exact = {text: exact_type_of(text) or kind for text, kind in zip(texts, told, strict=True)}
    special = {
        (mention.run, mention.kind): kind
        for mention, own in words.items()
        for kind in map(exact.get, own)
        if kind != mention.kind and general_type(kind) == mention.kind
    }
    for mention in words:
        mention.special_kind = special.get((mention.run, mention.kind))


def _words_about(mention: Mention) -> list[str]:
    """The texts that describe a run. A title counts unless it lists several kinds or says lab."""
    own = mention.texts("qc_type", "type", "run", "name", "site")
    titles = [*mention.texts("title"), *mention.plan.titles[:1]]
    if mention.basis != "title" or any("lab" in parse(text).tags for text in (*own, *titles)):
        return own
    return own + [text for text in titles if not re.search(listed("conjunctions"), text)]


def _tables_of_several_kinds(mentions: list[Mention], told: dict[str, str | None]) -> set[int]:
    """The tables that have both checks and blanks, so that a title's CCV is not every run's."""
    families: dict[int, set[str]] = defaultdict(set)
    for mention in mentions:
        is_under_a_check = mention.get("kind") == "ccv" and not mention.is_declared
        if is_under_a_check and (kind := told.get(mention.run or "")):
            families[id(mention.plan)].add(kind.rpartition("_")[2])
    return {plan for plan, kinds in families.items() if {"ccv", "blank"} <= kinds}


def _share_between_tables(mentions: list[Mention]) -> None:
    """Copies a run's kind from one table to the others, overriding what its id suggests."""
    telling = [m for m in mentions if m.kind not in ("surrogate", *REPEATS)]
    known = {m.key: m.kind for m in telling if m.basis == "title"}
    known |= {m.key: m.kind for m in reversed(telling) if m.basis in ("type", "label")}
    for mention in (m for m in mentions if m.key in known and m.basis in (None, "code", "id")):
        is_vaguer = mention.kind and known[mention.key] in ("blank", "qc")
        if not is_vaguer:
            mention.kind, mention.basis = known[mention.key], "id"


def _note_guesses(guessed: list[Mention], out: Reading) -> None:
    for kind in dict.fromkeys(str(mention.kind) for mention in guessed):
        words = definitions()["words"]["type"].get(kind, ["空白"])
        ids = tuple(dict.fromkeys(str(m.run) for m in guessed if m.kind == kind))
        said = {"en": kind, "zh": words[0], "runs": excerpt(", ".join(ids), 400), "ids": ids}
        out.notes.append(Remark(Message("tables.type_by_name", **said)))


def _settle_by_words(
    mention: Mention, titled: str | None, told: str | None, keys: Collection[str]
) -> None:
    """Takes the kind from the first clue that has one. A later clue may make it more precise.

    `titled` is the kind in the table's title, `told` is the kind that the tables step reads in the
    id, and `keys` are the keys of all ids.
    """
    evidence = [(_kind_of_type(word), "type") for word in mention.texts("qc_type", "type")]
    if not mention.is_declared:
        for kind in map(_kind_in_name, mention.texts("run", "name", "site")):
            evidence.append((kind, "id" if kind == told else "label"))
    evidence += [(titled, "title"), (told, "id")]
    if (run := mention.get("run")) and not mention.is_declared:
        evidence.append((_by_code(run, keys), "code"))
    for kind, basis in evidence:
        if kind not in (None, "sampled_medium") and _refines(kind, mention.kind):
            mention.kind, mention.basis = kind, mention.basis or basis


def _settle_by_figures(mention: Mention) -> None:
    """Refines a kind by the run's figures: a blank with an added amount is a spike, and so on."""
    if mention.kind in (None, "qc") and "original" in mention.has:
        has_spike = mention.records.has("nominal", "recovery") and "qc" in mention.has
        mention.kind = "spike" if has_spike and "deviation" not in mention.has else "duplicate"
        mention.basis = "title"
    # The title 标准样品 may mean a curve's standards, or reference materials.
    is_open = mention.kind in (None, "qc") or (mention.kind, mention.basis) == (
        "calibration",
        "title",
    )
    if is_open and "added" in mention.has and not mention.is_declared:
        has_its_id = re.search(listed("reference_ids"), mention.get("run") or "")
        if has_its_id or "certified" in mention.has:
            mention.kind, mention.basis = "external_qc", "title"
    is_blank_by_id = mention.kind in ("blank", "lab_blank") and mention.basis == "code"
    if is_blank_by_id and "added" in mention.has and not mention.is_declared:
        mention.kind, mention.basis = "blank_spike", "code"
    if mention.kind == "spike":
        is_of_blank = re.search(listed("blank_spike_ids"), mention.get("run", "title") or "")
        mention.kind = "blank_spike" if is_of_blank else "matrix_spike"


def _kind_of_type(word: str) -> str | None:
    known = type_of(word)
    return (kind_in(word) or known) if known in (None, "qc") else known


def _kind_in_name(text: str) -> str | None:
    """The kind in a name such as `全程序空白样` or `柳湾闸（室内平行）`. `平行路` has none."""
    if text.isascii() and " " not in text:
        return None
    label = parse(text)
    if label.doubt or (text.isascii() and label.ids):
        bracketed = re.search(r"[(（]([^()（）]+)[)）]$", text)
        if not (bracketed and is_only_a_kind(bracketed[1])):
            return None
        text = bracketed[1]
    return qc_kind_in(text)


def _from_title(mention: Mention) -> str | None:
    """The title's kind, except for a run with no QC figures, such as a sample among spikes."""
    kind = mention.get("kind")
    if not mention.get("run") or mention.plan.table.sheet.holds == kind:
        return kind
    if kind in _SPIKED:
        signs = mention.has if mention.is_declared else mention.has & {"qc", "original"}
        return kind if signs else None
    return kind if mention.has or not mention.records.has("compound") else None


def _refines(kind: str | None, known: str | None) -> bool:
    if known is None or (known == "qc" and kind != "sample"):
        return True
    return known in ("blank", "spike") and str(kind).endswith(f"_{known}")


def _by_code(run: str, samples: Collection[str]) -> str | None:
    whole = run_key(run)
    own, stem = re.sub(listed("id_prefix"), "", whole), sample_within(run, samples)
    rest = own.removeprefix(stem or "")
    letters = re.findall(r"[a-z]+", rest)
    mark = re.sub(r"[\d()_]|-(?!d\b)", "", rest) if stem or own != whole else None
    return _coded(tuple(letters), mark)


@lru_cache(maxsize=1024)
def _coded(letters: tuple[str, ...], mark: str | None) -> str | None:
    for entry in listed("id_codes"):
        is_coded = "code" in entry and any(re.fullmatch(entry["code"], each) for each in letters)
        if is_coded or (mark and re.fullmatch(entry.get("after", ""), mark)):
            return str(entry["kind"])
    return None


def _job_numbers(told: dict[str, str | None]) -> list[str]:
    """Ids such as MB2409157-001 whose prefix is a job's number, since most ids share it."""
    jobs: dict[str, list[str]] = defaultdict(list)
    for run, kind in told.items():
        if kind and (job := re.fullmatch(r"([A-Za-z]+-?\d{4,})[-_.]?\d+", run)):
            jobs[job[1]].append(run)
    plain = sum(kind is None for kind in told.values())
    return [
        run for runs in jobs.values() if len(runs) > (max(plain, 3) if plain else 1) for run in runs
    ]
