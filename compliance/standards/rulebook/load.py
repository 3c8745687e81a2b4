"""A rule set's workbook as a layer, which is then checked and built like a YAML file's."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from compliance.common.errors import Refusal, RuleSetError
from compliance.common.i18n import LANGUAGES, Message, say
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.standards import catalog
from compliance.standards.layers import Layer, Spec, merged, read_chain, read_layer
from compliance.standards.locate import find_standard, shipped_standards
from compliance.standards.model import ANY, UNKNOWN, KeyProblem
from compliance.standards.rulebook import phrases
from compliance.standards.rulebook.cells import Cells, Line
from compliance.standards.rulebook.compounds import CompoundReader
from compliance.standards.rulebook.glossary import NEW
from compliance.standards.rulebook.limits import RuleReader
from compliance.standards.rulebook.unit_warnings import unit_warnings
from compliance.standards.settings import applies
from compliance.standards.spec import RuleSetSpec
from compliance.userfiles.yaml_files import validated

_UNITS = ("working", "reporting", "mdl")


def read_workbook(path: Path) -> Layer:
    reader = _Reader(Cells(path))
    data = reader.data()
    if reader.cells.problems:
        raise RuleSetError(reader.cells.problems)
    layer = Layer(path, {}, lists_all=True, cells=reader.places, warnings=reader.warnings)
    try:
        spec = validated(RuleSetSpec, data, path, RuleSetError).model_dump(exclude_unset=True)
    except RuleSetError as error:
        problems = (KeyProblem(problem.cell or "", problem.message) for problem in error.problems)
        raise RuleSetError(map(layer.remark, problems)) from None
    return replace(layer, spec=spec)


class _Reader:
    def __init__(self, cells: Cells) -> None:
        self.cells, self._glossary = cells, cells.glossary
        self.places: dict[str, tuple[str, str]] = {}
        self.warnings: tuple[Message, ...] = ()

    def data(self) -> Spec:
        data, base = self._identity()
        if self.cells.problems:  # What the other sheets mean depends on the base and the medium.
            return {}
        reader = RuleReader(self.cells, base.get("rules", {}))
        rules = {rule_id: rule for rule_id, rule in reader.rules().items() if rule}
        if base:
            _drop_corrected(rules, data["extends"], self.cells.format)
        compounds = CompoundReader(self.cells)
        if not compounds.lines and data["medium"] != ANY:
            sheet = self._glossary.word("sheet", "compounds")
            raise self.cells.refusal(Message("standards.no_analytes"), sheet)
        data |= {"rules": rules, "settings": dict(self._settings(data["medium"]))}
        data |= {"compounds": compounds.compounds()} | self._clauses(base)
        self.places |= reader.places | compounds.places
        if not self.cells.problems:
            self.warnings = tuple(unit_warnings(data, compounds.lines, self.places, self._glossary))
        return data

    def _items(self, sheet: str) -> dict[str, Line]:
        items = {}
        for line in self.cells.lines(sheet, "item", "entry"):
            with self.cells.at(line, "item") as text:
                if (name := self._glossary.key("item", text)) in items:
                    raise Refusal(Message("rulebook.repeated", name=text))
                items[name] = line
        return items

    def _identity(self) -> tuple[Spec, Spec]:
        """The keys of the first sheet, and those of the standard that it names as its base."""
        items = self._items("standard")
        for name in ("base", "id", "title", "medium", *_UNITS, "notice"):
            if name not in items:
                missing = Message("rulebook.no_row", name=self._glossary.word("item", name))
                raise self.cells.refusal(missing, self._glossary.word("sheet", "standard"))
            self.places[f"units.{name}" if name in _UNITS else name] = items[name].place("entry")
        data: Spec = {
            name: text for name in ("id", "title", "notice") if (text := items[name]["entry"])
        }
        data["units"] = {name: items[name]["entry"] for name in _UNITS}
        with self.cells.at(items["medium"], "entry") as text:
            data["medium"] = self._glossary.key("medium", text)
        base: Spec = {}
        with self.cells.at(items["base"], "entry") as text:
            if (name := self._glossary.key("base", text or NEW)) == NEW:
                self._stand_alone(data, items)
            else:
                base = merged(read_chain(read_layer(find_standard(name))))
                self._extend(data, name, base, items)
        return data, base

    def _stand_alone(self, data: Spec, items: dict[str, Line]) -> None:
        """Give a workbook with no base its notice, and refuse a shipped standard's name."""
        shipped = [shipped_yaml(path) for path in shipped_standards().values()]
        taken = {text for spec in shipped for text in (spec["id"], *spec["title"].values())}
        for name in ("id", "title"):
            with self.cells.at(items[name], "entry") as text:
                if text in taken or not (text or name == "id"):
                    raise Refusal(Message("rulebook.needs_own_name"))
        own = data.get("notice", "")
        entered = {lang: say("rulebook.entered_notice", lang) for lang in LANGUAGES}
        if not any(text in own for text in entered.values()):
            data["notice"] = {lang: f"{text} {own}".strip() for lang, text in entered.items()}

    def _extend(self, data: Spec, name: str, base: Spec, items: dict[str, Line]) -> None:
        data["extends"] = name
        if data.get("title") in base["title"].values():
            del data["title"]  # The base has it in both languages.
        frame = {"medium": (data.get("medium", base["medium"]), base["medium"])}
        frame |= {unit: (data["units"][unit], base["units"][unit]) for unit in _UNITS[:2]}
        for item in [item for item, (own, fixed) in frame.items() if own != fixed][:1]:
            with self.cells.at(items[item], "entry"):
                new, cell = self._glossary.word("base", NEW), self.places["base"][1]
                raise Refusal(Message("rulebook.fixed_by_base", base=name, new=new, cell=cell))

    def _settings(self, medium: str) -> Iterator[tuple[str, object]]:
        for name, line in self._items("settings").items():
            self.places[f"settings.{name}"] = line.place("entry")
            self.places["settings"] = line.sheet, "A1"
            setting = catalog.section("settings").get(name, {})
            if not applies(name, medium):
                continue
            with self.cells.at(line, "entry") as text:
                if name == "stand_ins":
                    yield name, phrases.stand_ins(text)
                elif not text:
                    yield name, str(setting["default"]) if "default" in setting else None
                elif self._glossary.find(UNKNOWN, text):
                    yield name, UNKNOWN
                elif "choices" in setting:
                    yield name, self._glossary.key(name, text)
                else:
                    yield name, phrases.figure(text, line["unit"])

    def _clauses(self, base: Spec) -> Spec:
        """The clauses that the laboratory added. The base's own are listed only to be read."""
        clauses: Spec = {"unentered": [], "unprovable": []}
        for line in self.cells.lines("clauses", "clause", "requirement", "kind"):
            kind = "unentered"
            with self.cells.at(line, "kind") as text:
                kind = self._glossary.key("kind", text) if text else kind
            for column in ("clause", "requirement"):
                with self.cells.at(line, column) as text:
                    if not text:
                        raise Refusal(Message("userfiles.missing_key"))
            own = {line["clause"], line["requirement"]}
            if not any(own <= set(entry.values()) for entry in base.get(kind, ())):
                wording = dict.fromkeys(LANGUAGES, line["requirement"])
                clauses[kind].append({"clause": line["clause"]} | wording)
        return clauses


def _drop_corrected(rules: Spec, standard: str, written_in: int) -> None:
    """Apply the corrections of shipped rules that were made after the workbook was written.

    A key that still has its old value is removed, so that the standard's present one applies. A
    value that the laboratory changed stays. `written_in` is the workbook's format.
    """
    for entry in shipped_yaml(SCHEMAS / "corrected_rules.yaml")["corrections"]:
        if written_in > entry["format"] or standard not in entry.get("standards", [standard]):
            continue
        rule = rules.get(entry["rule"], {})
        cases = rule.get("cases", {})
        for name in entry.get("new_cases", ()):
            if cases.get(name) is None:
                cases.pop(name, None)
        for keys in filter(None, (rule, *cases.values())):
            for key, old in entry.get("was", {}).items():
                if keys.get(key) == old:
                    keys.pop(key, None)
