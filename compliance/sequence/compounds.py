"""A submission's compounds under a standard: roles, internal standards and detection limits."""

from collections.abc import Set
from dataclasses import replace
from typing import Any

import polars as pl

from compliance.chemistry.registry import normalise, resolve
from compliance.sequence.concentrations import to_reporting, unit_factor
from compliance.standards.limit_tables.model import strictest_limit
from compliance.standards.model import Analyte, Standard
from compliance.standards.settings import loq_of

Row = dict[str, Any]
_NUMBERS = (
    "mdl",
    "loq",
    "standard_mdl",
    "standard_loq",
    "limit",
    "stated_limit",
    "chosen_limit",
    "min_rrf",
    "molar_mass",
    "to_reporting",
    "by_true_mass",
)
_WORDS = ("compound", "cas", "key", "role", "standard_role", "fit", "weight", "suggestion", "unit")
_SCHEMA: dict[str, Any] = (
    dict.fromkeys(("compound_id", "istd", "quantifier"), pl.Int32)
    | dict.fromkeys(("covers", "relatives", "qualifiers"), pl.List(pl.Int32))
    | dict.fromkeys(_WORDS, pl.String)
    | dict.fromkeys(_NUMBERS, pl.Float64)
    | dict.fromkeys(("listed", "required", "external", "origin", "own_mdl"), pl.Boolean)
)


def compound_table(
    compounds: pl.DataFrame, measured: Set[int], standard: Standard, media: Set[str]
) -> pl.DataFrame:
    """The input's compounds, in its order, and then those of the standard that it lacks.

    `media` are those that the input names for its samples, which decide the tables of limits.
    """
    given = compounds.to_dicts()
    present = {entry["cas"] for entry in given if entry["compound_id"] in measured}
    named = {entry["cas"] for entry in given}
    in_english = sum(_is_english(entry["name"]) for entry in given) > len(given) / 2
    stand_ins = [cas for s in standard.stand_ins for cas in (s.cas, s.boundary) if cas]
    for cas in dict.fromkeys([*standard.analytes, *stand_ins]):
        if cas not in named:
            # The name is only a marker of the language, which `_identity` replaces.
            given.append(
                {"compound_id": len(given), "cas": cas, "name": "x" if in_english else cas}
            )
    compound_ids = {entry["cas"]: entry["compound_id"] for entry in given if entry["cas"]}
    used_as_istd = {entry.get("istd") for entry in given}

    rows = []
    for entry in given:
        analyte = _analyte(entry["cas"], standard)
        row = _identity(entry, analyte) | _limits(entry, analyte, standard, media)
        if entry.get("kind", "compound") != "compound":
            role = entry["kind"]
        else:
            role = entry.get("role") or (
                "istd" if entry["compound_id"] in used_as_istd else analyte.role
            )
        external = bool(entry.get("external")) or (
            analyte.istd == ("none",) and entry.get("istd") is None
        )
        if external or role not in ("target", "surrogate"):
            istd = None
        elif entry.get("istd") is not None:
            istd = entry["istd"]
        else:
            istd = next(
                (compound_ids[cas] for cas in sorted(analyte.istd, key=lambda c: c not in present)),
                None,
            )
        row |= {
            "compound_id": entry["compound_id"],
            "role": role,
            "istd": istd,
            "external": external,
            "covers": _covers(entry["cas"], present, compound_ids),
            "relatives": _relatives(entry["cas"], compound_ids),
            "origin": entry.get("origin"),
            "standard_role": analyte.role if analyte.listed else None,
            "required": analyte.listed and entry["cas"] in standard.analytes,
            "fit": entry.get("fit") or analyte.fit,
            "weight": entry.get("weight") or analyte.weight,
        }
        rows.append(row)
    _excuse_replaced_surrogates(rows, standard)
    return pl.DataFrame(rows, _SCHEMA)


def _is_english(name: str) -> bool:
    return any("a" <= letter <= "z" for letter in name.lower()) and not any(
        "\u4e00" <= letter <= "\u9fff" for letter in name
    )


def _analyte(cas: str | None, standard: Standard) -> Analyte:
    """The standard's entry for a compound.

    Isomers that share a peak may be listed together and measured apart, or the reverse. The listed
    relative with the lowest MDL is then used.
    """
    if cas and cas in standard.analytes:
        return standard.analytes[cas]
    known = resolve(cas) if cas else None
    if known is None:
        return Analyte("", "", listed=False)
    relatives = [
        analyte
        for other, analyte in standard.analytes.items()
        if other in known.parts or known.cas in other.split("/")
    ]
    unlisted = Analyte(known.cas, known.zh, listed=False)
    strictest = min(relatives, key=lambda analyte: analyte.mdl or float("inf"), default=unlisted)
    return replace(strictest, cas=known.cas, name=known.zh, molar_mass=known.molar_mass)


def _identity(entry: Row, analyte: Analyte) -> Row:
    """A known compound is shown under its usual name, in the language that the input uses."""
    known = resolve(entry["cas"]) if entry["cas"] else None
    name = known.en if known and _is_english(entry["name"]) else analyte.name or entry["name"]
    return {
        "compound": name,
        "cas": entry["cas"],
        "key": entry["cas"] or normalise(name),
        "suggestion": entry.get("suggestion"),
        "listed": analyte.listed,
        "molar_mass": analyte.molar_mass,
        "quantifier": analyte.quantifier,
        "qualifiers": list(analyte.qualifiers),
    }


def _limits(entry: Row, analyte: Analyte, standard: Standard, media: Set[str]) -> Row:
    reporting = standard.reporting_unit or entry.get("own_unit") or ""

    def own(name: str) -> float | None:
        unit = entry.get(f"{name}_unit") or reporting
        factor = unit_factor(unit, reporting, analyte.molar_mass, standard)
        return float(entry[name] * factor) if entry.get(name) and factor else None

    gas = analyte.molar_mass, standard.settings.get("molar_volume")
    cas, tables = entry["cas"], standard.limit_tables
    chosen = strictest_limit(tables, cas, media, reporting, *gas) if cas and tables else None
    stated, mdl = own("limit") or analyte.limit, own("mdl")
    if mdl and analyte.mdl and abs(mdl / analyte.mdl - 1) < 1e-9:
        mdl = None  # A copy of the standard's MDL is ignored, so its LOQ still applies.
    return {
        "unit": reporting,
        "mdl": mdl or analyte.mdl,
        "loq": own("loq") or loq_of(mdl, standard.settings) or analyte.loq,
        "standard_mdl": analyte.mdl,
        "standard_loq": analyte.loq,
        "own_mdl": mdl is not None,
        "limit": chosen or stated,
        "stated_limit": stated,
        "chosen_limit": chosen,
        "min_rrf": analyte.min_rrf,
        "to_reporting": to_reporting(analyte.molar_mass, standard),
        "by_true_mass": _by_true_mass(analyte, standard),
    }


def _by_true_mass(analyte: Analyte, standard: Standard) -> float | None:
    """The ratio of a result by the true molar mass to one by the listed, if both are allowed."""
    if standard.settings["molar_masses"] != "either" or not (known := resolve(analyte.cas)):
        return None
    true, listed = (to_reporting(one.molar_mass, standard) for one in (known, analyte))
    return true / listed if true and listed else None


def _relatives(cas: str | None, compound_ids: dict[str, int]) -> list[int]:
    """The parts of a sum of isomers, or the sums that `cas` is a part of."""
    if cas and "/" in cas:
        return [compound_ids[part] for part in cas.split("/") if part in compound_ids]
    return [n for other, n in compound_ids.items() if "/" in other and cas in other.split("/")]


def _covers(cas: str | None, present: set[str], compound_ids: dict[str, int]) -> list[int]:
    """The compounds that count as reported once `cas` is, such as the isomers of a sum."""
    if cas and "/" in cas:
        return _relatives(cas, compound_ids)
    sums = (other for other in compound_ids if "/" in other and cas in other.split("/"))
    return [compound_ids[other] for other in sums if set(other.split("/")) <= present]


def _excuse_replaced_surrogates(rows: list[Row], standard: Standard) -> None:
    """A laboratory that declares surrogates of its own need not also show the standard's."""
    surrogates = [row for row in rows if row["role"] == "surrogate"]
    if any(_analyte(row["cas"], standard).role != "surrogate" for row in surrogates):
        for row in surrogates:
            row["required"] = False
