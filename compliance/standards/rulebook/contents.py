"""What each sheet of a rule set's workbook holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from compliance.chemistry.registry import resolve
from compliance.chemistry.units import conversion
from compliance.common.i18n import Lang, say
from compliance.common.resources import RULES
from compliance.standards import catalog
from compliance.standards.explanations import setting_texts
from compliance.standards.layers import Layer, Spec, merged
from compliance.standards.locate import shipped_standards
from compliance.standards.model import UNKNOWN, Analyte, Standard
from compliance.standards.rulebook import phrases
from compliance.standards.rulebook.fields import Field, case_fields, compound_fields, rule_fields
from compliance.standards.rulebook.glossary import (
    NEW,
    WRITTEN_MDLS,
    WRITTEN_UNITS,
    quantity_words,
    shared_glossary,
    worded,
)
from compliance.standards.rulebook.rows import LimitRow, RuleRows, rule_rows
from compliance.standards.rules import in_terms
from compliance.standards.settings import applies, loq_of


@dataclass(frozen=True)
class Row:
    cells: dict[str, str]
    lists: dict[str, str] = field(default_factory=dict)
    """The glossary's scope for each cell that has a drop-down list of its own."""
    faint: bool = False


@dataclass(frozen=True)
class Sheet:
    columns: dict[str, str | None]
    """Each with the glossary's scope for its drop-down list."""
    rows: list[Row]


def _columns(fields: list[Field]) -> dict[str, str | None]:
    return {field.name: field.scope for field in fields}


class Contents:
    def __init__(self, standard: Standard, chain: Sequence[Layer], lang: Lang) -> None:
        self._standard, self._lang, self._spec = standard, lang, merged(chain)
        shipped = chain[0].path.is_relative_to(RULES)
        self._base = chain[0].path.stem if shipped else NEW
        self._own = merged(chain[1:] if shipped else chain)
        self._units = self._spec["units"] | {
            "mdl": self._spec["units"].get("mdl") or standard.reporting_unit
        }
        self.glossary = shared_glossary(lang)
        rules = rule_rows(chain)
        self._add_words(rules)
        items: dict[str, str | None] = dict.fromkeys(("item", "entry", "unit", "help"))
        limits: dict[str, str | None] = {"rule": "rule", "case": None, "state": "state"}
        limits |= {"value": None, "low_sign": "low_sign", "low": None}
        limits |= {"high_sign": "high_sign", "high": None, "unit": None}
        # An id is made of English words, which tell a Chinese reader nothing.
        limits |= _columns(case_fields()) | dict.fromkeys(
            ("where", "help", *["id"] * (lang == "en"))
        )
        rows: dict[str, list[Row]] = {"limits": [], "more": [], "practice": []}
        for rule in rules:
            for row in rule.rows:
                rows[rule.sheet_of(row)].append(self._limit(rule, row))
        compounds = [self._compound(a) for a in standard.analytes.values() if a.listed]
        self.sheets = {
            "standard": Sheet(dict.fromkeys(("item", "entry", "help")), list(self._identity())),
            "limits": Sheet(limits, rows["limits"]),
            "more": Sheet(limits, rows["more"]),
            "settings": Sheet(items, sorted(self._settings(), key=lambda row: row.faint)),
            "compounds": Sheet({"name": None} | _columns(compound_fields()), compounds),
            "clauses": Sheet(
                {"clause": None, "requirement": None, "kind": "kind"}, list(self._clauses())
            ),
            "practice": Sheet(limits, rows["practice"]),
            "details": Sheet(
                {"rule": "rule", "where": None, "on_offer": None} | _columns(rule_fields()),
                [self._details(rule) for rule in rules],
            ),
        }
        self.glossary.scopes[WRITTEN_UNITS] = dict(self._units)
        self.glossary.scopes[WRITTEN_MDLS] = {
            row.cells["name"]: row.cells["mdl"] for row in compounds if row.cells["mdl"]
        }
        names = worded("column_", lang)
        used = (column for sheet in self.sheets.values() for column in sheet.columns)
        self.glossary.add("column", {column: names.get(column, column) for column in used})

    def _add_words(self, rules: list[RuleRows]) -> None:
        glossary, lang = self.glossary, self._lang
        named = {name: name for name in shipped_standards()}
        glossary.add("base", {NEW: say("rulebook.word_new", lang)} | named)
        glossary.add("low_sign", {side: phrases.SIGNS[side] for side in ("ge", "gt")})
        glossary.add("high_sign", {side: phrases.SIGNS[side] for side in ("le", "lt")})
        for one in (*case_fields(), *rule_fields(), *compound_fields()):
            if one.values:
                glossary.add(one.name, {key: glossary.word(one.name, key) for key in one.values})
        titles = {}
        for rule in rules:
            title = rule.keys.get("title")
            titles[rule.id] = in_terms(title, self._standard.terms)[lang] if title else rule.id
            known = rule.keys.get("case_names", {})
            cases = (row.case for row in rule.rows if row.case)
            glossary.add(f"case {rule.id}", {c: known.get(c, {}).get(lang, c) for c in cases})
            defaults = catalog.rule_defaults(rule.id)
            others = (
                [defaults["measure"], *defaults["also_fits"]] if "also_fits" in defaults else []
            )
            measures = [catalog.measures()[name] for name in (*others, rule.measure.name)]
            glossary.add(f"value {rule.id}", quantity_words(measures, lang))
        glossary.add("rule", titles)

    def _item(self, name: str, entry: str, scope: str | None = None, **more: str) -> Row:
        cells = {"item": self.glossary.word("item", name), "entry": entry}
        if scope:
            cells["entry"] = self.glossary.word(scope, entry)
        cells["help"] = worded("help_", self._lang).get(name, "")
        return Row(cells | more, {"entry": scope} if scope else {})

    def _identity(self) -> Iterator[Row]:
        notice = self._own.get("notice")
        yield self._item("base", self._base, "base")
        yield self._item("id", self._own.get("id", ""))
        yield self._item("title", self._standard.title[self._lang])
        yield self._item("medium", self._standard.medium, "medium")
        for name in ("working", "reporting", "mdl"):
            yield self._item(name, self._units[name])
        yield self._item("notice", notice[self._lang] if notice else "")

    def _settings(self) -> Iterator[Row]:
        given, lang = self._spec["settings"], self._lang
        for name, setting in catalog.section("settings").items():
            value = self._standard.settings[name]
            entry = f"{value:.12g}" if isinstance(value, float) else value
            if given.get(name) == UNKNOWN:
                entry = self.glossary.word(UNKNOWN, UNKNOWN)
            elif given.get(name) is None:
                entry = str(setting.get("default", "")).partition(" ")[0]
            notes = [setting["help"][lang]]
            if media := [self.glossary.word("medium", m) for m in setting.get("media", ())]:
                notes.append(say("rulebook.only_for", lang, media=phrases.either(media, lang)))
            scope = name if "choices" in setting else None
            row = self._item(name, entry, scope, unit=setting.get("unit", ""), help=" ".join(notes))
            yield Row(row.cells, row.lists, faint=not applies(name, self._standard.medium))
        yield self._item("stand_ins", phrases.stand_ins_text(given.get("stand_ins", []), lang))

    def _clauses(self) -> Iterator[Row]:
        for kind in ("unentered", "unprovable"):
            for entry in self._spec[kind]:
                cells = {"clause": entry["clause"], "requirement": entry[self._lang]}
                yield Row(cells | {"kind": self.glossary.word("kind", kind)})

    def _bounds(self, rule: RuleRows, row: LimitRow) -> dict[str, str]:
        def sides(limit: object) -> Spec:
            given = limit if isinstance(limit, dict) else {}
            return {side: terms for side, terms in given.items() if terms is not None}

        shape = sides(row.keys["limit"] or row.keys.get("like", {}).get("limit"))
        unit = rule.measure.quantities[row.keys["value"]]
        if unit in self._units and not row.keys["limit"]:
            shape = {}  # Another standard's concentrations may be in another unit.
        terms = [term for bound in shape.values() for term in phrases.listed(bound)]
        cells = {"unit": phrases.unit_in(terms) or self._units.get(unit, unit)}
        words = phrases.Phrases(self.glossary, rule.measure.name)
        for side, bound in sides(row.keys["limit"]).items():
            for end, allowed in (("low", ("ge", "gt")), ("high", ("le", "lt"))):
                if side in (*allowed, "eq"):
                    cells[f"{end}_sign"] = phrases.SIGNS[allowed[0] if side == "eq" else side]
                    cells[end] = words.bound_text(bound, cells["unit"], self._lang)
        return cells | {"unit": self.glossary.word("unit", cells["unit"])}

    def _limit(self, rule: RuleRows, row: LimitRow) -> Row:
        glossary, lang = self.glossary, self._lang
        notes = [rule.measure.formula[lang].format(**setting_texts(self._standard, lang))]
        words = phrases.Phrases(glossary, rule.measure.name)
        if row is next(filter(lambda one: one.is_on, rule.rows), rule.rows[0]):
            if rule.is_on and rule.keys.get("reading"):
                notes.append(rule.keys["reading"][lang])
            if narrowed := words.where_text(rule.keys["where"], lang):
                notes.append(say("rulebook.narrowed", lang, where=narrowed))
        cells = {
            "rule": glossary.word("rule", rule.id),
            "case": glossary.word(f"case {rule.id}", row.case),
            "state": glossary.word("state", row.state),
            "value": glossary.word(f"value {rule.id}", row.keys["value"]),
            "where": words.where_text(row.keys["where"], lang),
            "help": " ".join(notes),
            "id": rule.id,
        }
        cells |= {f.name: f.text(row.keys.get(f.name), glossary, lang) for f in case_fields()}
        return Row(cells | self._bounds(rule, row), {"value": f"value {rule.id}"})

    def _details(self, rule: RuleRows) -> Row:
        glossary, lang = self.glossary, self._lang
        words, own = (
            phrases.Phrases(glossary, rule.measure.name),
            self._own["rules"].get(rule.id, {}),
        )
        cells = {
            "rule": glossary.word("rule", rule.id),
            "where": words.where_text(rule.keys["where"], lang),
            "on_offer": words.conditions_on_offer(lang),
        }
        for one in rule_fields():
            # Shipped wording has two languages, and a cell would keep only one.
            keys = own if one.kind == "wording" else rule.keys
            cells[one.name] = one.text(keys.get(one.name), glossary, lang)
        return Row(cells)

    def _compound(self, analyte: Analyte) -> Row:
        standard, values = self._standard, dict(vars(analyte))
        if analyte.loq and (usual := loq_of(analyte.mdl, standard.settings)):
            values["loq"] = None if abs(analyte.loq / usual - 1) < 1e-9 else analyte.loq
        gas = analyte.molar_mass, standard.settings["molar_volume"]
        for name in ("mdl", "loq", "limit"):
            if values[name]:
                convert = conversion(standard.reporting_unit, self._units["mdl"], *gas)
                values[name] = convert(values[name])
        if (known := resolve(analyte.cas)) and known.molar_mass == analyte.molar_mass:
            values["molar_mass"] = None
        istds = [standard.analytes[c].name if c in standard.analytes else c for c in analyte.istd]
        values["istd"] = phrases.either(istds, self._lang)
        values["qualifiers"] = ", ".join(map(str, analyte.qualifiers))
        values = {k: f"{v:.12g}" if isinstance(v, float) else v for k, v in values.items()}
        cells = {
            f.name: f.text(values[f.name], self.glossary, self._lang) for f in compound_fields()
        }
        return Row({"name": analyte.name} | cells)
