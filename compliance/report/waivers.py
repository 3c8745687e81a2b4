"""Findings that a reviewer has accepted. They stay in the report, and stop failing the gate."""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import polars as pl
from pydantic import AliasChoices, Field, StringConstraints

from compliance.chemistry.registry import normalise, resolve
from compliance.common.errors import InputError
from compliance.common.i18n import Lang, say
from compliance.standards.model import Standard
from compliance.standards.spec import Scalar
from compliance.userfiles.reading import Strict, read_yaml, require_format, validated

FORMAT = 1
UNUSED = "waiver.unused"
_Filled = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
_SELECTORS = ("rule", "submission", "batch", "run", "compound", "mz")


class Waiver(Strict):
    rule: _Filled
    run: Scalar = ""
    compound: str = ""
    batch: Scalar = ""
    mz: int = 0
    submission: str = ""
    reason: _Filled
    name: _Filled = Field(validation_alias=AliasChoices("name", "by", "reviewer"))
    date: str | None = None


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


def apply_waivers(
    findings: pl.DataFrame,
    waivers: Waivers | None,
    standard: Standard,
    names: list[str],
    lang: Lang,
) -> pl.DataFrame:
    """Adds `waiver`, the number of the first entry that fits, and a warning per unused entry."""
    findings = findings.with_columns(waiver=pl.lit(None, pl.Int32))
    unused: list[dict[str, object]] = []
    for number, waiver in enumerate(waivers.entries if waivers else ()):
        fits = findings.select(
            _fits(waiver, findings, standard, names).fill_null(False)
        ).to_series()
        findings = findings.with_columns(pl.col("waiver").fill_null(pl.when(fits).then(number)))
        if waivers and not fits.any():
            unused.append(
                _unused(waiver, number, waivers.path, findings.height + len(unused), lang)
            )
    if unused:
        findings = pl.concat([findings, pl.DataFrame(unused, schema=findings.schema)])
    return findings


def _fits(waiver: Waiver, findings: pl.DataFrame, standard: Standard, names: list[str]) -> pl.Expr:
    fits = pl.col("rule") == waiver.rule
    if waiver.run:
        fits &= pl.col("run").is_in([waiver.run, waiver.run.removesuffix(".D").removesuffix(".d")])
    if waiver.batch:
        fits &= pl.col("batch") == waiver.batch
    if waiver.mz:
        fits &= pl.col("mz") == waiver.mz
    if waiver.submission:
        fits &= pl.col("submission_id").is_in(
            [n for n, name in enumerate(names) if name == waiver.submission]
        )
    if waiver.compound:
        key = normalise(waiver.compound)
        known = resolve(waiver.compound)
        numbers = [a.cas for a in standard.analytes.values() if normalise(a.name) == key]
        numbers.append(known.cas if known else waiver.compound)
        spelt = [
            name for name in findings["compound"].unique().drop_nulls() if normalise(name) == key
        ]
        fits &= pl.col("cas").is_in(numbers) | pl.col("compound").is_in(spelt)
    return fits


def _unused(waiver: Waiver, number: int, path: Path, finding: int, lang: Lang) -> dict[str, object]:
    what = " ".join(str(getattr(waiver, key)) for key in _SELECTORS if getattr(waiver, key))
    return {
        "finding": finding,
        "rule": UNUSED,
        "severity": "warning",
        "run": waiver.run or None,
        "compound": waiver.compound or None,
        "message": say("report.waiver_unused", lang, what=what),
        "action": say("report.waiver_unused_action", lang),
        "file": path.name,
        "cell": f"waivers.{number + 1}",
    }
