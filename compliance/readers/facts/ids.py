"""The id of each run, which may share a cell with other text or differ from table to table."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.facts.mentions import REPEATS, Mention, grouped, run_key, sole
from compliance.readers.layout.cells import ID, Look, look
from compliance.readers.layout.labels import is_only_a_kind, kind_in, parse
from compliance.readers.vocabulary import listed

_WITH_A_PLACE = re.compile(r"([a-z][a-z\d_-]*\d)([一-鿿]{2,}.*)")
_WITH_A_REMARK = re.compile(r"(.+)\((.{3,})\)")
_AFTER_A_JOB_NUMBER = re.compile(r"(?<=\d{4})[-_]")


def take_apart(mention: Mention) -> None:
    """Separates a run's id from a description, a kind of QC or a second id in the same cell."""
    word = mention.get("qc_type", "type")
    if word and len(ids := parse(word).ids) == 1 and kind_in(word):
        if not mention.run:
            mention.run = ids[0]
        elif kind_in(word) in (*REPEATS, "spike"):
            mention.parent = mention.parent or ids[0]
    if len(lines := (mention.run or "").split("\n")) == 2:
        own, other = sorted(map(str.strip, lines), key=lambda line: look(line) != Look.ID)
        if look(own) == Look.ID and not (other.isascii() or kind_in(other)):
            mention.run = own
    if "original" in mention.has:
        pair = re.split(r"\s*[、/与和,，\n]\s*", mention.run or "")
        if len(pair) == 2 and all(map(ID.match, pair)):
            mention.parent, mention.run = pair


def join_aliases(mentions: list[Mention], exported: set[str], out: Reading) -> None:
    """Gives a run one id where tables call it by its id, data file or client's name."""
    fixed = exported | {m.key for m in mentions if m.run and m.is_declared}
    aliases = _collect_aliases(mentions, fixed)
    by_part = _by_part(mentions)
    if not (aliases or by_part):
        return
    final = fixed | {m.key for m in mentions if m.run and m.get("data_file", "name")}
    for mention in mentions:
        key = mention.key
        may_be_alias = mention.run and not mention.is_declared and key not in final
        if may_be_alias and (run := sole(aliases.get(key) or by_part.get(key, ()))):
            mention.run = run
            if key not in aliases:
                said = Message("readers.same_run", name=mention.get("run"), run=run)
                out.notes.append(Remark(said))
        if mention.parent and run_key(mention.parent) not in final:
            key = run_key(mention.parent)
            mention.parent = sole(aliases.get(key) or by_part.get(key, ())) or mention.parent


def _collect_aliases(mentions: list[Mention], fixed: set[str]) -> dict[str, set[str]]:
    """The runs that each other name stands for. Some runs take their data file's name here."""
    files: dict[str, set[str]] = defaultdict(set)
    for mention in mentions:
        if mention.run and (file := mention.get("data_file")):
            files[mention.run].add(run_key(file))
    aliases: dict[str, set[str]] = defaultdict(set)
    for mention in (each for each in mentions if not each.is_declared):
        run, file = mention.run, mention.get("data_file")
        if file and (not run or run_key(file) in fixed or len(files[run]) > 1):
            mention.run = file  # The file's name matches the export, and is unique.
            aliases[run_key(run or file)].add(file)
        elif run:
            for other in mention.texts("data_file", "name", "site"):
                if not is_only_a_kind(other):
                    aliases[run_key(other)].add(run)
    return aliases


def _by_part(mentions: list[Mention]) -> dict[str, set[str]]:
    """The runs that an id names in part, as W-0111 does where a job's number comes before it."""
    by_key = grouped((each for each in mentions if each.run), lambda each: each.key)

    def sheets(key: str) -> set[tuple[str, str | None]]:
        return {(m.records.grid.file, m.records.grid.sheet) for m in by_key.get(key, ())}

    found: dict[str, set[str]] = defaultdict(set)
    runs = {key: str(own[-1].run) for key, own in by_key.items()}
    parents = {run_key(m.parent): m.parent for m in mentions if m.parent and not m.is_declared}
    matched = filter(None, map(_WITH_A_PLACE.fullmatch, runs))
    described = [each for each in matched if parse(each[2]).doubt and not kind_in(each[2])]
    extensions = Counter(each[1] for each in described)
    for each in described:  # One table may say `CJ01 上游对照` where another says CJ01.
        if each[1] in runs and extensions[each[1]] == 1:
            found[each[0]].add(runs[each[1]])
    for key, run in (parents | runs).items():
        if (bracketed := _WITH_A_REMARK.fullmatch(key)) and bracketed[1] in runs:
            is_remark = look(bracketed[2]) == Look.ID or not (
                bracketed[2].isascii() or kind_in(bracketed[2])
            )
            found[key].update([runs[bracketed[1]]] if is_remark else [])
        for end in (key[at.end() :] for at in _AFTER_A_JOB_NUMBER.finditer(key)):
            is_an_id = end in by_key and re.match(r"[a-z]+-?\d{2}", end)
            if is_an_id and sheets(end).isdisjoint(sheets(key)):
                found[end].add(run)
    return found


def sample_within(run: str, samples: Collection[str]) -> str | None:
    """The key of the sample whose id this one extends, as ZKW-02ps1 does W-02."""
    own = re.sub(listed("id_prefix"), "", run_key(run))
    for end in range(len(own) - 1, 1, -1):
        cuts_a_number = own[end].isdigit() and (own[end - 1].isdigit() or own[end - 1] in "-_.")
        if own[:end] in samples and not (cuts_a_number or re.fullmatch(r"[-_.]?\d+", own[end:])):
            return own[:end]
    return None
