"""Settling a column's field by the other columns, where its own label is ambiguous."""

import re
from dataclasses import dataclass

from compliance.chemistry.units import is_unit, medium_of
from compliance.readers.layout.cells import Look, is_reporting_unit, look
from compliance.readers.layout.context import Context
from compliance.readers.layout.labels import is_only_a_kind, kind_in
from compliance.readers.layout.scoring import DOCUMENTED, FOUND, UNREAD, Candidate, is_implausible
from compliance.readers.vocabulary import FIGURES, IGNORE, listed


def _notes_kinds(each: Candidate, others: set[str]) -> bool:
    """Whether an unused column names kinds of QC such as 全程序空白, and so is kept as a note."""
    is_open = not each.said and "run" in others and not others & {"note", "qc_type"}
    return is_open and any(is_only_a_kind(text) and kind_in(text) for text in each.column.values)


def _settle_two_ids(members: list[Candidate]) -> None:
    """Beside 平行样编号 or 加标样编号, reads 样品编号 as the sample that was repeated."""
    ids = {each.field: each for each in members if "id" in each.label.tags}
    if "parent" in ids or not {"run", "name"} <= ids.keys():
        return
    sample, repeat = sorted((ids["run"], ids["name"]), key=_names_repeats)
    if _names_repeats(repeat) and not _names_repeats(sample):
        sample.field, repeat.field = "parent", "run"


def _lists_ids(each: Candidate) -> bool:
    """Whether every cell lists several samples, as `S1、S2、S3` beside a batch's number does."""
    cells = [re.split(r"\s*[、，,;；~～]\s*", text) for text in each.column.values]
    return bool(cells) and all(len(ids) > 1 and look(ids[0]) == Look.ID for ids in cells)


def _names_repeats(each: Candidate) -> bool:
    return bool(each.label.tags & {"duplicate", "spike"})


@dataclass
class Settler:
    context: Context
    kind: str | None
    medium: str | None
    """The medium of the standard's samples, if known."""

    def settle(self, members: list[Candidate], shared: list[Candidate]) -> None:
        _settle_two_ids(members)
        others = {each.field for each in (*members, *shared) if each.field}
        for each in members:
            if each.field and each.score < DOCUMENTED and is_implausible(each.column, each.field):
                each.field, each.rival = None, each.field
            elif each.field in (None, *UNREAD) and _notes_kinds(each, others):
                each.field = "note"
            elif each.field:
                each.field = self._meant(each, others) or each.field
        found = [each for each in members if each.field in FOUND]
        is_lone = len(found) == 1 and not others & {"quantity", "amount", "abundance"}
        if is_lone and found[0].score < DOCUMENTED:
            found[0].field = self._lone_amount(found[0], others)

    def _meant(self, each: Candidate, others: set[str]) -> str | None:
        """The field that the other columns show this one to be. None if it keeps its own."""
        name = each.field
        has_compounds = bool(others & {"compound", "cas"} or self.context.get("compound"))
        has_runs = each.name or each.level or each.ordinal or others & {"run", "level", "nominal"}
        if name == "rrf" and (not has_runs or "mean" in each.label.tags):
            return "mean_rrf"
        if name == "run" and not has_compounds and _lists_ids(each):
            return "served"
        if name == "weight" and "run" in others and not has_compounds:
            return "mass"
        if not has_compounds and "mz" not in others and "run" in others:
            if name in (*FOUND, "nominal") and "type" in others and "level" not in others:
                return "level"
            return "level_unit" if name == "unit" else None
        if each.score >= DOCUMENTED:
            return None
        if name in ("name", "data_file") and "run" not in others and not each.name:
            return "run" if name == "name" or "name" not in others else None
        if name in ("istd_level", "surrogate_level") and has_compounds:
            return self._added_amount(each, others)
        if name == "mz" and "abundance" not in others and has_compounds:
            return IGNORE
        return self._qc_figure(each, others)

    def _added_amount(self, each: Candidate, others: set[str]) -> str | None:
        """Refuses an added amount as a run's setting if it varies by compound or is a stock's."""
        is_own = self.context.is_of_surrogates or len({*each.column.values}) > 1
        if each.field == "surrogate_level" and is_own and "nominal" not in others:
            return "nominal"
        texts = " ".join([each.unit or "", *each.column.values])
        return IGNORE if is_own or re.search(listed("stock_units"), texts) else None

    def _qc_figure(self, each: Candidate, others: set[str]) -> str | None:
        kind, tags = each.kind or self.kind, each.label.tags
        # Beside a spike's recovery, a deviation and its limit compare the spike with its duplicate.
        is_of_pairs_limit = "deviation" in tags and "spike" in str(kind)
        is_of_a_pair = "recovery" in others and (each.field == "deviation" or is_of_pairs_limit)
        match each.field:
            # 样品 or 原水 may stand over a sample's id.
            case "original" if kind is None and each.name:
                return "result"
            case "original" if kind in (None, "ccv", "qc") and not each.name:
                return None if others & {*FOUND, "qc_type", "nominal"} else "result"
            case "deviation" | "control" if is_of_a_pair and "qc_type" not in others:
                is_of_spikes = str(kind).startswith(("blank_spike", "matrix_spike"))
                return f"pair_{each.field}" if is_of_spikes else None
            case "rsd" | "levels" | "range" if kind not in (None, "calibration"):
                return None if "mean_rrf" in others else "summary"
            case "control" if self.context.is_of_surrogates and not others & {*FIGURES}:
                is_found = tags >= {"recovery", "range"} and not tags & {
                    "control",
                    "standard",
                    "qc",
                }
                return "recovery_range" if is_found else None
            case "recovery_range" if "recovery" in others:
                return "control"
            case "deviation_range" if "deviation" in others or "recovery" in others:
                return "pair_control" if "recovery" in others else "control"
            case "outcome":
                has_digits = any(re.search(r"\d", text) for text in each.column.values)
                if has_digits and not others & {*FOUND}:
                    return None
                if each.column.share(Look.IN_WORDS):
                    return "verdict"
                return None if "recovery" in others else "percent"
        return None

    def _lone_amount(self, each: Candidate, others: set[str]) -> str:
        """The field of a lone 测定值 or 检测结果, which may be a reading or a result."""
        tags = each.label.tags | each.over
        unit = each.unit or (self.context.unit.text if self.context.unit else "")
        is_mixed = any(look(t) == Look.TEXT or t.endswith("%") for t in each.column.values)
        if is_mixed and "qc_type" in others and not others & {"recovery", "deviation"}:
            return "outcome"
        if "area" in others:
            is_reported = tags & {"result", "reported", "sample"} or is_reporting_unit(unit)
            return str(each.field) if is_reported else "measured"
        if each.field == "result":
            return "amount"
        if tags & {"reading", "instrument"} or (
            self.context.quantity == "measured" and not each.cell
        ):
            return "measured"
        medium = medium_of(unit) if is_unit(unit) else None
        is_undiluted = medium and medium == self.medium and "dilution" not in others
        is_report = others & {"mdl", "loq", "limit"} and "dilution" not in others
        is_by_row = not unit and (others & {"unit", "result_unit"} or is_report)
        return "amount" if is_reporting_unit(unit) or is_undiluted or is_by_row else "measured"
