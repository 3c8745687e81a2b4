"""Joining what all the tables say into runs, and writing the outcome back into their rows."""

import re

import polars as pl

from compliance.readers.block import Reading
from compliance.readers.facts import batches, ids
from compliance.readers.facts.combined_rows import separated
from compliance.readers.facts.kinds import mark_special_kinds, settle_kinds
from compliance.readers.facts.mentions import NAMING, REPEATS, Mention, MentionedRecords, run_key
from compliance.readers.facts.records import Records
from compliance.readers.facts.repeats import Repeats
from compliance.readers.facts.unnamed_runs import KnownRuns, name_after_title
from compliance.readers.layout.labels import kind_in, parse
from compliance.readers.vocabulary import listed, type_of

_ONLY_FOR_JOINING = ("qc_type", "kind", "title", "point", "served", "data_file", "half")


def joined_into_runs(every: list[Records], exported: set[str], out: Reading) -> list[Records]:
    """Gives each row of `every` its run. `exported` has the keys of instruments' exported runs."""
    general = [each for each in every if batches.is_general(each)]
    every = [_with_halves(each) for each in every if not batches.is_general(each)]
    if not general and all(map(_is_settled, every)):
        return [each for records in every for each in separated(records)]
    parts = [MentionedRecords(each) if each.has(*NAMING) else each for each in every]
    mentions = [m for part in parts if isinstance(part, MentionedRecords) for m in part.mentions]
    _identify(mentions, general, exported, out)
    out.is_compiled = _is_compiled(mentions)
    written = [_written(part) if isinstance(part, MentionedRecords) else part for part in parts]
    found = [each for records in written for each in separated(records)]
    return [*found, *batches.said_of_all(general, mentions)]


def _identify(
    mentions: list[Mention], general: list[Records], exported: set[str], out: Reading
) -> None:
    """Gives each mention its run, kind, sample and batch. Each step relies on those before it."""
    for mention in mentions:
        mention.run, mention.batch, mention.parent = map(mention.get, ("run", "batch", "parent"))
        if not mention.is_declared:
            ids.take_apart(mention)
    ids.join_aliases(mentions, exported, out)
    settle_kinds(mentions, out)
    open_ones = [mention for mention in mentions if not mention.is_fixed]
    if any(mention.kind in REPEATS for mention in open_ones):
        Repeats(mentions, out).name(open_ones)
    for mention in open_ones:
        name_after_title(mention)
    batches.tie(mentions, general)
    if made_up := [mention for mention in open_ones if mention.is_made_up]:
        KnownRuns(mentions).settle(made_up)
    known = {mention.key for mention in mentions if mention.run} | exported
    for mention in (m for m in mentions if m.parent):  # Drop a guessed parent that no table has.
        is_guess = not (mention.get("parent") or "original" in mention.has)
        if is_guess and run_key(mention.parent or "") not in known:
            mention.parent = None
    mark_special_kinds(mentions)


def _is_compiled(mentions: list[Mention]) -> bool:
    """Whether any check or blank is in a table with no samples, which hides the run order."""
    if any(mention.is_declared for mention in mentions):
        return False
    repeated = {mention.parent for mention in mentions}  # These also stand in tables of QC.
    samples = [m for m in mentions if m.kind in (None, "sample") and m.run not in repeated]
    sequences = {id(mention.plan) for mention in samples}
    first = {m.run: m for m in reversed(mentions) if m.kind in ("ccv", "lab_blank", "blank")}
    return any(id(mention.plan) not in sequences for mention in first.values())


def _is_settled(records: Records) -> bool:
    is_own = records.plan.is_declared and (records.plan.rules is None or not records.has("batch"))
    return is_own and not records.has(*_ONLY_FOR_JOINING, "original")


def _with_halves(records: Records) -> Records:
    """Numbers the two rows of a pair that share one id, in the field `half`."""
    kinds = [name for name in ("kind", "qc_type") if records.has(name)]
    is_of_pairs = any(
        "duplicate" in parse(word).tags for name in kinds for word in records.distinct(name)
    )
    has_rows_of_runs = records.has("run") and records.has("compound")
    if records.has("original") or not (is_of_pairs and has_rows_of_runs):
        return records
    same = [name for name in ("run", "compound", "batch", *kinds) if records.has(name)]
    half = pl.when(pl.len().over(same) == 2).then(pl.int_range(pl.len()).over(same).cast(pl.String))
    return records.setting("half", half)


def _type_of(mention: Mention) -> str | None:
    """The type to store: the word as written if it is known or must be asked about, or the kind."""
    word, kind = mention.get("qc_type", "type"), mention.kind
    if mention.is_listed:
        return None
    if mention.special_kind and mention.basis != "id":
        return mention.special_kind
    if kind and (mention.basis != "id" or kind == "sample"):
        is_known_word = word and type_of(word) == kind and kind not in REPEATS
        return word if is_known_word else kind
    if not word or (mention.is_declared and not mention.get("qc_type")):
        return word
    is_plain = kind or type_of(word) or re.search(listed("plain_types"), word)
    return None if is_plain or parse(word).tags & {"surrogate", "duplicate"} else word


def _level_in_name(mention: Mention) -> str | None:
    """The level in a check's name, as in 校准确认（20 μg/L）."""
    if mention.kind not in ("ccv", "icv", "blank_spike") or "amount" not in mention.has:
        return None
    texts = mention.texts("run", "name", "qc_type", "type", "title")
    return next(filter(None, (parse(text).figure for text in texts if kind_in(text))), None)


def _written(part: MentionedRecords) -> Records:
    """The records, with each mention's final run, type, parent and batch written into them."""
    records, mentions = part.records, part.mentions
    if part.is_fixed:
        return records
    records.mark("label", *_ONLY_FOR_JOINING, "type", "parent")
    columns = {
        "run": [m.run for m in mentions],
        "type": [_type_of(m) for m in mentions],
        "parent": [m.parent if m.kind in (*REPEATS, "rerun", None) else None for m in mentions],
        "batch": [m.batch for m in mentions],
        "curve": [m.curve for m in mentions],
        "level": [] if records.has("level", "nominal") else [_level_in_name(m) for m in mentions],
        "kind": [m.kind for m in mentions],
    }
    index = part.index()
    for name, values in columns.items():
        if any(values) or (records.has(name) and name not in ("curve", "level")):
            records = _with_column(records, name, pl.Series(values, dtype=pl.String).gather(index))
    if any(m.is_made_up and not m.get("run") for m in mentions):
        records = records.assuming("run")
    has_only_levels = records.has("level") and not records.has("nominal", "area")
    if has_only_levels and "calibration" in columns["kind"]:
        records = records.copying("level", "nominal")
    if any(m.is_dropped for m in mentions):
        records = records.where(pl.Series([not m.is_dropped for m in mentions]).gather(index))
    return records.without(*(name for name in _ONLY_FOR_JOINING if name != "kind"))


def _with_column(records: Records, name: str, values: pl.Series) -> Records:
    """Sets a column. A new one is marked as assumed, and takes the address of its source cells."""
    sources = ("qc_type", "kind", *NAMING) if name == "type" else NAMING
    is_stated = records.has(name) or (name == "type" and records.has("qc_type"))
    records = records.setting(name, pl.lit(values), like=records.first_of(*sources))
    if not is_stated and name in ("type", "batch", "parent", "level"):
        return records.assuming(name)
    return records
