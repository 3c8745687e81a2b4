"""Findings that a reviewer has accepted. They stay in the report, and stop failing the gate."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

import polars as pl
import yaml
from pydantic import AfterValidator, AliasChoices, Field, StringConstraints

from compliance.chemistry.registry import normalise, resolve
from compliance.common.errors import InputError, Refusal, Remark
from compliance.common.i18n import Lang, Message, say
from compliance.judging.engine import Judged
from compliance.standards.spec import Scalar
from compliance.userfiles.yaml_files import Strict, read_yaml, require_format, validated

FORMAT = 2
UNUSED = "waiver.unused"
_NAMES = ("rule", "submission", "batch", "run", "compound", "mz")
_SEEN = ("value", "analyzed_at")
_NUMBER = re.compile(r"[-+]?(\d{1,20}\.?\d{0,20}|\.\d{1,20})([eE][-+]?\d{1,2})?")


def _number(text: str) -> str:
    """Checks a waiver's value.

    It stays text, since its last digit says how closely it must match.
    """
    if not _NUMBER.fullmatch(number := text.strip().rstrip("%％ ")):
        raise Refusal(Message("userfiles.expected_number"))
    return number


def _time(text: str) -> str:
    """`2025/6/12 9:05` becomes `2025-06-12 09:05`, which fits any second of that minute."""
    found = re.fullmatch(
        r"(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?)?", text.strip()
    )
    parts = [part for part in found.groups() if part] if found else []
    try:
        moment = datetime.strptime(" ".join(parts), "%Y %m %d %H %M %S"[: 3 * len(parts) - 1])
    except ValueError:
        raise Refusal(Message("report.waiver_bad_time", text=text[:40])) from None
    return moment.isoformat(" ")[: 3 * len(parts) + 1]


_Filled = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class Waiver(Strict):
    rule: _Filled
    run: Scalar = ""
    compound: str = ""
    batch: Scalar = ""
    mz: int = 0
    submission: str = ""
    value: Annotated[Scalar, AfterValidator(_number)] | None = Field(
        None, description="Matches within its own last digit. Null fits a finding with no value."
    )
    analyzed_at: Annotated[str, AfterValidator(_time)] | None = Field(
        None, description="A day, or a day and a time. Null fits a run with no date."
    )
    reason: _Filled
    name: _Filled = Field(validation_alias=AliasChoices("name", "by", "reviewer"))
    date: str | None = None

    @property
    def seen(self) -> dict[str, str | None]:
        """The value and the time that the reviewer saw, as far as the waiver records them."""
        return {key: getattr(self, key) for key in _SEEN if key in self.model_fields_set}

    @property
    def target(self) -> dict[str, Any]:
        """The fields that decide which findings this waiver accepts."""
        return {key: getattr(self, key) for key in _NAMES if getattr(self, key)} | self.seen


class WaiverSpec(Strict):
    """A vocqc waiver file."""

    format: int = FORMAT
    waivers: list[Waiver]


@dataclass(frozen=True)
class Waivers:
    path: Path
    sha256: str
    entries: list[Waiver]


def load_waivers(path: Path) -> Waivers:
    data = read_yaml(path, InputError)
    data = {"waivers": data} if isinstance(data, list) else data
    require_format(data, FORMAT, path, InputError)
    entries = validated(WaiverSpec, data, path, InputError).waivers
    return Waivers(path, hashlib.sha256(path.read_bytes()).hexdigest(), entries)


def waivers_text(waivers: Sequence[Waiver]) -> str:
    """A file that `load_waivers` reads."""
    entries = [each.target | each.model_dump(exclude_defaults=True) for each in waivers]
    content = {"format": FORMAT, "waivers": entries}
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False)


def target_of(finding: Mapping[str, Any], judged: Judged) -> dict[str, Any]:
    """The `Waiver.target` that accepts this finding with its present value and time."""
    run, value = finding["run_id"], finding["value"]
    time = None if run is None else judged.evidence.runs["analyzed_at"][run]
    # A finding that several batches share is shown once, and so is accepted for all of them.
    is_shared = len(finding["batch_ids"] or ()) > 1
    names = (key for key in _NAMES if finding.get(key) and not (key == "batch" and is_shared))
    return {key: finding[key] for key in names} | {
        "value": None if value is None else f"{value:#.6g}".rstrip("."),
        "analyzed_at": time and f"{time:%Y-%m-%d %H:%M:%S}",
    }


def split_by_batch(
    findings: pl.DataFrame, links: pl.DataFrame, waivers: Waivers | None, judged: Judged
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Splits a finding that several batches share, if a waiver names only one of them.

    For example, a check may serve the samples of two batches. The waiver then fits that batch's
    finding, and the other batch's stays open.
    """
    entries = waivers.entries if waivers else []
    anywhere = [each.model_copy(update={"batch": ""}) for each in entries if each.batch]
    if not anywhere:
        return findings, links
    fits = pl.any_horizontal(_has_names(one, judged) & _is_as_seen(one, judged) for one in anywhere)
    links = links.with_columns(judged.evidence.run("batch_id", of="sample"))
    shared = (
        links.select("finding", "batch_id")
        .unique()
        .filter(pl.len().over("finding") > 1)
        .join(findings.filter(fits), "finding", "semi")
    )
    is_split, keys = pl.col("batch_id").is_not_null(), ["finding", "batch_id"]
    findings = (
        findings.join(shared, "finding", "left")
        .sort(keys)
        .with_columns(
            # A `batch_id` is the `run_id` of the batch's first run.
            pl.when(is_split).then(judged.evidence.run("batch", of="batch_id")).otherwise("batch"),
            batch_ids=pl.when(is_split).then(pl.concat_list("batch_id")).otherwise("batch_ids"),
        )
        .with_row_index("number")
    )
    links = (
        links.with_columns(
            pl.when(pl.col("finding").is_in(shared["finding"].implode())).then("batch_id")
        )
        .join(findings.select(*keys, "number"), keys, nulls_equal=True)
        .select(finding="number", sample="sample")
        .sort("finding", "sample")
    )
    return findings.with_columns(finding="number").drop("number", "batch_id"), links


def apply_waivers(
    parts: Sequence[tuple[pl.DataFrame, Judged]], waivers: Waivers | None, lang: Lang
) -> list[tuple[pl.DataFrame, list[Waiver]]]:
    """For each rule set, gives its findings with `waiver`, and the waivers that are settled.

    `waiver` is the number of the first entry that fits the finding. An entry is settled when it
    records the value or time that the reviewer saw, and that finding has since been mended. Any
    other entry that fits nothing adds a warning, under the rule set that it seems meant for.
    """
    frames = [findings.with_columns(waiver=pl.lit(None, pl.Int32)) for findings, _ in parts]
    if not waivers:
        return [(findings, []) for findings in frames]
    idle: list[list[tuple[int, Waiver]]] = [[] for _ in parts]
    for number, waiver in enumerate(waivers.entries):
        is_used, nearness = False, []
        for place, (findings, judged) in enumerate(parts):
            named = _has_names(waiver, judged)
            fits = named & _is_as_seen(waiver, judged)
            is_used |= not findings.filter(fits).is_empty()
            nearness.append((findings.filter(named).height, waiver.rule in judged.standard.rules))
            taken = pl.col("waiver").fill_null(pl.when(fits).then(number))
            frames[place] = frames[place].with_columns(taken)
        if not is_used:
            idle[nearness.index(max(nearness))].append((number, waiver))
    return [
        _with_idle(findings, own, waivers, judged, lang)
        for findings, own, (_, judged) in zip(frames, idle, parts, strict=True)
    ]


def _with_idle(
    findings: pl.DataFrame,
    idle: list[tuple[int, Waiver]],
    waivers: Waivers,
    judged: Judged,
    lang: Lang,
) -> tuple[pl.DataFrame, list[Waiver]]:
    settled: list[Waiver] = []
    warnings: list[dict[str, object]] = []
    for number, waiver in idle:
        if findings.filter(_has_names(waiver, judged), pl.col("waiver").is_null()).height:
            problem = "outdated"
        elif waiver.seen and not _seems_mistyped(waiver, findings, judged):
            settled.append(waiver)
            continue
        else:
            problem = "unused"
        warnings.append(
            {
                "finding": findings.height + len(warnings),
                "rule": UNUSED,
                "severity": "warning",
                "run": waiver.run or None,
                "compound": waiver.compound or None,
                "message": say(
                    f"report.waiver_{problem}", lang, what=subject(waiver, judged, lang)
                ),
                "action": say(f"report.waiver_{problem}_action", lang),
                "file": waivers.path.name,
                "cell": f"waivers.{number + 1}",
            }
        )
    return pl.concat([findings, pl.DataFrame(warnings, schema=findings.schema)]), settled


def subject(waiver: Waiver, judged: Judged, lang: Lang) -> str:
    """What a waiver is about, in words: `Calibration check CCV1 benzene (123.4, 2025-06-12)`."""
    rule = judged.standard.rules.get(waiver.rule)
    ion = f"m/z {waiver.mz}" if waiver.mz else ""
    names = (waiver.submission, waiver.batch, waiver.run, waiver.compound, ion)
    text = " ".join([rule.title[lang] if rule else waiver.rule, *filter(None, names)])
    seen = [waiver.value and f"{float(waiver.value):g}", waiver.analyzed_at]
    detail = say("common.comma", lang).join(filter(None, seen))
    return say("common.bracketed", lang, text=text, detail=detail) if detail else text


def settled_note(waiver: Waiver, judged: Judged, lang: Lang) -> Remark:
    return Remark(Message("report.waiver_settled", what=subject(waiver, judged, lang)))


def _has_names(waiver: Waiver, judged: Judged) -> pl.Expr:
    fits = pl.col("rule") == waiver.rule
    if waiver.run:
        fits &= _is_run(waiver.run)
    if waiver.batch:
        fits &= pl.col("batch") == waiver.batch
    if waiver.mz:
        fits &= pl.col("mz") == waiver.mz
    if waiver.submission:
        submissions = enumerate(judged.inputs.submissions)
        numbers = [number for number, each in submissions if each.name == waiver.submission]
        fits &= pl.col("submission_id").is_in(numbers)
    if waiver.compound:
        fits &= _is_compound(waiver.compound, judged)
    return fits


def _is_as_seen(waiver: Waiver, judged: Judged) -> pl.Expr:
    value, time, fits = pl.col("value"), judged.evidence.run("analyzed_at"), pl.lit(True)
    if waiver.value:
        last_digit = 10.0 ** int(Decimal(waiver.value).as_tuple().exponent)
        # The margin keeps 123.5 from fitting 123.4 through an error of floating point.
        fits &= (value - float(waiver.value)).abs() < last_digit * 0.999
    elif "value" in waiver.seen:
        fits &= value.is_null()
    if waiver.analyzed_at:
        fits &= time.dt.strftime("%Y-%m-%d %H:%M:%S").str.starts_with(waiver.analyzed_at)
    elif "analyzed_at" in waiver.seen:
        fits &= time.is_null()
    return fits


def _seems_mistyped(waiver: Waiver, findings: pl.DataFrame, judged: Judged) -> bool:
    """Whether a waiver that fits nothing seems to have a typing error.

    That is so if its rule is unknown, or if the rule still has open findings and the waiver's
    run, batch or compound is unknown.
    """
    runs, compounds = judged.evidence.runs, judged.evidence.compounds
    named = [
        (waiver.run, runs, _is_run(waiver.run)),
        (waiver.batch, runs, pl.col("batch") == waiver.batch),
        (waiver.compound, compounds, _is_compound(waiver.compound, judged)),
    ]
    lacks_one = any(name and table.filter(is_it).is_empty() for name, table, is_it in named)
    still_open = findings.filter(pl.col("rule") == waiver.rule, pl.col("waiver").is_null()).height
    return waiver.rule not in judged.standard.rules or bool(still_open and lacks_one)


def _is_run(name: str) -> pl.Expr:
    return pl.col("run").is_in([name, name.removesuffix(".D").removesuffix(".d")])


def _is_compound(name: str, judged: Judged) -> pl.Expr:
    key, known = normalise(name), resolve(name)
    numbers = [a.cas for a in judged.standard.analytes.values() if normalise(a.name) == key]
    numbers.append(known.cas if known else name)
    written = judged.evidence.compounds["compound"].unique().drop_nulls()
    spelt = [each for each in written if normalise(each) == key]
    return pl.col("cas").is_in(numbers) | pl.col("compound").is_in(spelt)
