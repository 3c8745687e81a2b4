"""Compounds' names in the report's language. Programs keep the name that the input led to."""

import re
from dataclasses import replace

import polars as pl

from compliance.chemistry.registry import resolve
from compliance.common.i18n import Lang
from compliance.judging.engine import Judged
from compliance.standards.model import Standard

_CHINESE = re.compile("[\u4e00-\u9fff]")


def with_names(judged: Judged, lang: Lang) -> Judged:
    """Adds `name` to the evidence's compounds."""
    compounds = judged.evidence.compounds
    known = compounds.select("compound", "cas").drop_nulls().unique().sort("cas")
    names = {name: _name(name, cas, judged.standard, lang) for name, cas in known.iter_rows()}
    named = compounds.with_columns(name=pl.col("compound").replace(names))
    return replace(judged, evidence=replace(judged.evidence, compounds=named))


def _name(given: str, cas: str, standard: Standard, lang: Lang) -> str:
    """The standard's own name comes before the registry's."""
    listed, known = standard.analytes.get(cas), resolve(cas)
    names = (given, listed and listed.name, known and getattr(known, lang))
    return next((n for n in names if n and bool(_CHINESE.search(n)) == (lang == "zh")), given)
