"""A standard's compounds: its analyte table, and a laboratory's changes to it."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from compliance.chemistry.cas import has_valid_check_digit
from compliance.chemistry.registry import normalise, resolve, suggested_names
from compliance.chemistry.units import split_quantity
from compliance.common.errors import Remark, RuleSetError, unknown_name
from compliance.common.i18n import Message
from compliance.standards.limits import convert
from compliance.standards.model import Analyte, KeyProblem
from compliance.standards.settings import loq_of
from compliance.standards.spec import AnalyteSpec
from compliance.userfiles.yaml_files import MAX_BYTES, decode, validated

_CONCENTRATIONS = ("mdl", "loq", "limit")


class AnalyteTable:
    """Analytes by CAS number, built up from files and keys."""

    def __init__(self, reporting_unit: str, settings: Mapping[str, Any]) -> None:
        self.analytes: dict[str, Analyte] = {}
        self._names: dict[str, str] = {}
        self._unit = reporting_unit
        self._settings = settings
        self._istd_keys: dict[str, str] = {}

    def cas_of(self, name: str, key: str) -> str:
        if name in self.analytes:
            return name
        if cas := self._names.get(normalise(name)):
            return cas
        if compound := resolve(name):
            return compound.cas
        if names := suggested_names(name, in_chinese=not name.isascii()):
            raise KeyProblem(key, Message("common.did_you_mean", name=name, suggestion=names))
        raise KeyProblem(key, Message("standards.unknown_compound", name=name))

    def add_file(self, path: Path, unit: str, *, listed: bool = True) -> None:
        problems = []
        for line, row in _rows(path):
            name = row.pop("name", "") or row.get("cas", "")
            row_unit = row.pop("unit", unit)
            try:
                entry = validated(AnalyteSpec, row, path, RuleSetError).model_dump(
                    exclude_none=True
                )
                self.add(name, entry, row_unit, f"line {line}", listed=listed)
            except KeyProblem as problem:
                problems.append(Remark(problem.message, str(path), cell=problem.key))
            except RuleSetError as error:
                problems += [replace(p, cell=f"line {line}.{p.cell}") for p in error.problems]
        if problems:
            raise RuleSetError(problems)

    def add(self, name: str, entry: dict[str, Any], unit: str, key: str, *, listed: bool) -> None:
        """Add or change one analyte. `unit` applies to the concentrations that state none."""
        cas = self._identify(name, entry.get("cas"), key)
        known = resolve(cas)
        named = known.zh if known and name == cas else name
        analyte = self.analytes.get(cas) or Analyte(cas, named, listed=listed)
        changes = {field: entry[field] for field in ("role", "fit", "weight") if entry.get(field)}
        for field in ("min_rrf", "molar_mass"):
            if entry.get(field):
                changes[field] = _positive(convert(entry[field], "", f"{key}.{field}"), key, field)
        registered = known.molar_mass if known else None
        mass = changes.get("molar_mass") or analyte.molar_mass or registered
        changes["molar_mass"] = mass
        for field in _CONCENTRATIONS:
            if text := entry.get(field):
                bare = (quantity := split_quantity(text)) and not quantity[1]
                written = f"{text} {unit}" if bare else text
                gas = mass, self._settings["molar_volume"]
                changes[field] = _positive(
                    convert(written, self._unit, f"{key}.{field}", *gas), key, field
                )
        if loq := loq_of(changes.get("mdl"), self._settings):
            changes.setdefault("loq", loq)
        if entry.get("quantifier"):
            changes["quantifier"], *more = _ions(entry["quantifier"], f"{key}.quantifier")
            if more:
                raise KeyProblem(f"{key}.quantifier", Message("standards.one_quantifier"))
        if entry.get("qualifiers"):
            changes["qualifiers"] = _ions(entry["qualifiers"], f"{key}.qualifiers")
        if entry.get("istd"):
            changes["istd"] = tuple(entry["istd"].split("|"))
            self._istd_keys[cas] = f"{key}.istd"
        self.analytes[cas] = replace(analyte, **changes)
        if listed:
            self._names[normalise(name)] = cas

    def _identify(self, name: str, cas: str | None, key: str) -> str:
        if not cas:
            return self.cas_of(name, key)
        if known := resolve(cas):
            return known.cas
        if not has_valid_check_digit(cas):
            raise KeyProblem(f"{key}.cas", Message("standards.bad_cas", cas=cas))
        return cas

    def finished(self) -> dict[str, Analyte]:
        """Internal standards may be named before their own row, so they are looked up last."""
        for cas, key in self._istd_keys.items():
            names = self.analytes[cas].istd
            if names != ("none",):
                istds = tuple(self.cas_of(name, key) for name in names)
                self.analytes[cas] = replace(self.analytes[cas], istd=istds)
                for istd in istds:
                    self.add(istd, {"role": "istd"}, self._unit, key, listed=False)
        self._istd_keys.clear()
        return self.analytes


def _ions(text: str, key: str) -> tuple[int, ...]:
    """The m/z in a cell such as `61, 63`."""
    parts = [part for part in re.split(r"[\s,，、;；/]+", text) if part]
    if not parts or not all(re.fullmatch(r"[1-9]\d{0,2}", part) for part in parts):
        raise KeyProblem(key, Message("standards.not_ions", text=text))
    return tuple(map(int, parts))


def _positive(value: float, key: str, field: str) -> float:
    if value <= 0:
        raise KeyProblem(f"{key}.{field}", Message("standards.not_positive"))
    return value


def _rows(path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    def refuse(message: Message, line: int | None = None) -> RuleSetError:
        return RuleSetError(Remark(message, str(path), cell=f"line {line}" if line else None))

    try:
        if path.stat().st_size > MAX_BYTES:
            raise refuse(Message("userfiles.yaml_too_large"))
        header, *rows = list(csv.reader(io.StringIO(decode(path.read_bytes())))) or [[]]
    except (OSError, UnicodeError, csv.Error) as cause:
        reason = getattr(cause, "strerror", None) or type(cause).__name__
        raise refuse(Message("common.unreadable", cause=reason)) from cause
    header = [name.strip().lower() for name in header]
    known = {"name", "unit", *AnalyteSpec.model_fields}
    if unknown := [name for name in header if name not in known]:
        raise refuse(unknown_name(unknown[0], known), 1)
    if not any(any(row) for row in rows):
        raise refuse(Message("standards.no_analytes"))
    for line, row in enumerate(rows, start=2):
        if any(row[len(header) :]):
            raise refuse(Message("standards.too_many_cells"), line)
        cells = {name: cell.strip() for name, cell in zip(header, row, strict=False)}
        if filled := {name: cell for name, cell in cells.items() if cell}:
            yield line, filled
