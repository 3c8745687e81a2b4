"""Whether a tune's figures are a spectrum, or an evaluation report's ratios to other ions."""

import re

import polars as pl

from compliance.readers.block import Reading
from compliance.readers.facts.records import Records
from compliance.readers.layout.geometry import MOST_KEY_IONS
from compliance.readers.vocabulary import CRITERIA, listed

_MASS = "(?:质量数?|质荷比|mass|m/[ze])"
_REFERENCE = re.compile(rf"(?i){_MASS}\s*(\d\d\d?)(?![\d.%])|(\d\d\d?)\s*的|of (\d\d\d?)$")
_LARGEST_RATIO = 400


def _figure(text: str | None) -> float:
    found = re.match(r"\d+(\.\d+)?", text or "")
    return float(found[0]) if found else 0


def as_tune(records: Records, out: Reading) -> Records:
    if not (records.has("mz") and records.has("abundance")) or records.has("compound"):
        return records
    records = records.setting("mz", pl.col("mz").str.replace(rf"(?i)^{_MASS}\s*[:：=]?\s*", ""))
    records = _with_paired_masses(records)
    records.mark("label", "criterion", "relative_to", "control", "control_low", "control_high")
    if records.has("count"):  # Rows past the stated count are left over from an older spectrum.
        count = pl.col("count").cast(pl.Int64, strict=False)
        records.mark("spare")
        records = records.where((pl.int_range(pl.len()) < count).fill_null(True))
    return _with_references(records, out)


def _with_paired_masses(records: Records) -> Records:
    """Splits `174/95` into m/z 174 and the m/z 95 that its abundance is relative to."""
    is_paired = any(re.fullmatch(r"\d+\s*/\s*\d+", text) for text in records.distinct("mz"))
    if records.has("relative_to") or not is_paired:
        return records
    records = records.setting("relative_to", pl.col("mz").str.extract(r"(\d+)$"), like="mz")
    return records.setting("mz", pl.col("mz").str.replace(r"\s*/.*", ""))


def _with_references(records: Records, out: Reading) -> Records:
    """Adds `relative_to` where the figures prove to be ratios to other ions."""
    has_words = records.has("relative_to", "criterion")
    if not (has_words or records.has(*CRITERIA)):
        return records
    figures = {
        round(_figure(mz)): _figure(size)
        for mz, size in records.frame.select("mz", "abundance").drop_nulls().rows()
    }
    if max(figures.values(), default=0) > _LARGEST_RATIO or len(figures) > MOST_KEY_IONS:
        return records.without("relative_to")
    if records.has("relative_to"):
        return records.setting("relative_to", pl.col("relative_to").str.extract(r"(\d+)"))
    if not _are_ratios(figures, has_words):
        return records
    known = listed("tune_references")
    usual = {
        text: str(known["others"].get(round(_figure(text)), known["base"]))
        for text in records.distinct("mz")
    }
    reference = pl.col("mz").replace(usual)
    if not has_words:
        out.notes.append(records.grid.remark("tune_as_ratios"))
        return records.setting("relative_to", reference, like="mz")
    found = {text: _REFERENCE.search(text) for text in records.distinct("criterion")}
    stated = {text: each[1] or each[2] or each[3] for text, each in found.items() if each}
    said = pl.col("criterion").replace_strict(stated, default=None, return_dtype=pl.String)
    # The base peak's 100 is relative to itself, whatever its criterion says.
    is_base = pl.col("abundance").str.contains(r"^100(\.0*)?%?$") & (pl.col("mz") == reference)
    reference = pl.when(is_base).then(reference).otherwise(said.fill_null(reference))
    return records.setting("relative_to", reference, like="criterion")


def _are_ratios(figures: dict[int, float], has_criteria: bool) -> bool:
    known = listed("tune_references")
    # Bromine's two isotopes are about equally common, so these two ions are about equally tall.
    first, second = (figures.get(mz, 0) for mz in known["twins"])
    fits_ratios = abs(second - 100) <= 10
    if not has_criteria:
        return fits_ratios and abs(second - first) > 0.1 * first
    # A figure that stands beside a criterion is more likely a ratio.
    fits_spectrum = abs(second - first) <= 0.05 * first
    if fits_spectrum and (isotope := figures.get(known["isotope"])):
        # Carbon-13 fixes the next ion's share of this one, which tells ratios from a spectrum.
        share = known["isotope_share"]
        fits_spectrum = abs(isotope - share * second / 100) < abs(isotope - share)
    return fits_ratios or not fits_spectrum
