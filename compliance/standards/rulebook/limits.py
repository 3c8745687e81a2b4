"""The sheets of limits and of rule details, as the keys of rules."""

from compliance.common.errors import Refusal
from compliance.common.i18n import Message
from compliance.standards import catalog
from compliance.standards.layers import Spec
from compliance.standards.model import UNKNOWN
from compliance.standards.rulebook import phrases
from compliance.standards.rulebook.cells import Cells, Line
from compliance.standards.rulebook.fields import Field, case_fields, rule_fields
from compliance.standards.rulebook.glossary import LIMIT_SHEETS
from compliance.standards.rulebook.rows import with_defaults

_ENDS = {"low": ("ge", "gt"), "high": ("le", "lt")}
_NEEDED = (
    "rule",
    "case",
    "state",
    "value",
    "low_sign",
    "low",
    "high_sign",
    "high",
    "unit",
    "where",
)


class RuleReader:
    """Reads each rule from its rows alone. A case of the base that has no row is removed."""

    def __init__(self, cells: Cells, base: Spec) -> None:
        self.places: dict[str, tuple[str, str]] = {}
        self._cells, self._glossary, self._base = cells, cells.glossary, base

    def rules(self) -> Spec:
        details = self._by_rule(self._cells.lines("details", "rule", "where"))
        limits = self._by_rule(
            [line for name in LIMIT_SHEETS for line in self._cells.lines(name, *_NEEDED)]
        )
        return {
            rule_id: self._rule(rule_id, lines, next(iter(details.get(rule_id, ())), None))
            for rule_id, lines in limits.items()
        }

    def _by_rule(self, lines: list[Line]) -> dict[str, list[Line]]:
        found: dict[str, list[Line]] = {}
        for line in lines:
            with self._cells.at(line, "rule") as text:
                found.setdefault(self._glossary.key("rule", _required(text)), []).append(line)
        return found

    def _rule(self, rule_id: str, lines: list[Line], details: Line | None) -> Spec:
        key, states = f"rules.{rule_id}", self._states(rule_id, lines)
        self.places[key] = next((line for line, _ in states.values()), lines[0]).place("rule")
        before = with_defaults(rule_id, self._base.get(rule_id, {}))
        if not states:
            return {"enabled": False} if "measure" in before else {}
        rule: Spec = {"enabled": True} | (
            self._fields(details, rule_fields(), key) if details else {}
        )
        if "excuses" in rule:
            rule["excuses"] = self._with_later_excuses(rule["excuses"], before.get("excuses", []))
        values = {name: self._value(rule_id, line) for name, (line, _) in states.items()}
        rule["measure"] = _measure(rule.get("measure"), before, set(values.values()))
        words = phrases.Phrases(self._glossary, rule["measure"])
        cases: Spec = {}
        for name, (line, state) in states.items():
            at = f"{key}.cases.{name}" if name else key
            self.places[at] = line.place("rule")
            self.places[f"{at}.value"] = line.place("value")
            case = {"value": values[name], "limit": self._limit(line, state, words, at)}
            cases[name] = case | self._fields(line, case_fields(), at)
            if name:
                cases[name]["where"] = self._where(line, words, before["cases"].get(name), at)
        if details:
            rule["where"] = self._where(details, words, before, key)
            for name in filter(None, cases):
                self._check_reach(states[name][0], cases[name]["where"], details, rule["where"])
        own = cases.pop("", None) or _without_own_limit(before, cases)
        # A case that the chemist added is an exception, and the first case that fits counts.
        added = [
            name for name in cases if name not in self._glossary.scopes.get(f"case {rule_id}", ())
        ]
        return rule | own | {"cases": dict.fromkeys([*added, *cases, *before["cases"]]) | cases}

    def _with_later_excuses(self, chosen: list[str], usual: list[str]) -> list[str]:
        """Keep the excuses that were added to vocqc after the workbook was written."""
        later = set(usual) - set(self._glossary.scopes.get("excuses", usual))
        kept = [name for name in usual if name in later or name in chosen] if later else []
        return list(dict.fromkeys([*kept, *chosen]))

    def _check_reach(self, line: Line, wanted: Spec, details: Line, reach: Spec) -> None:
        """Refuse a case for rows that its rule leaves out, since it would judge nothing."""
        lists = (key for key in wanted if isinstance(wanted[key], list) and reach.get(key))
        with self._cells.at(line, "where"):
            if any(set(wanted[key]) - set(reach[key]) for key in lists if key != "compound"):
                sheet, cell = details.place("where")
                raise Refusal(Message("rulebook.out_of_reach", sheet=sheet, cell=cell))

    def _states(self, rule_id: str, lines: list[Line]) -> dict[str, tuple[Line, str]]:
        """The rows that count, by the name of their case."""
        states: dict[str, tuple[Line, str]] = {}
        for line in lines:
            state = "off"
            with self._cells.at(line, "state") as text:
                state = self._state(line, self._glossary.key("state", text) if text else "on")
            if state == "off":
                continue
            with self._cells.at(line, "case") as text:
                name = self._glossary.find(f"case {rule_id}", text) or text
                if name in states or (line["where"] and not name):
                    raise Refusal(Message("rulebook.needs_case"))
                states[name] = line, state
        return states

    def _state(self, line: Line, chosen: str) -> str:
        has_figure = bool(line["low"] or line["high"])
        if chosen in ("unset", UNKNOWN):
            return "on" if has_figure else "off" if chosen == "unset" else UNKNOWN
        if chosen != "off" and has_figure != (chosen == "on"):
            key = "rulebook.unwanted_figure" if has_figure else "rulebook.needs_figure"
            raise Refusal(Message(key, state=self._glossary.word("state", chosen)))
        return chosen

    def _value(self, rule_id: str, line: Line) -> str:
        with self._cells.at(line, "value") as text:
            return self._glossary.key(f"value {rule_id}", _required(text))
        return ""

    def _limit(self, line: Line, state: str, words: phrases.Phrases, at: str) -> Spec | str:
        if state != "on":
            return state
        limit: Spec = {}
        unit = self._glossary.find("unit", line["unit"]) or line["unit"]
        self.places[f"{at}.limit"] = line.place("low" if line["low"] else "high")
        for end, sides in _ENDS.items():
            side = sides[0]
            with self._cells.at(line, f"{end}_sign") as text:
                side = phrases.side_of(text, sides)
            with self._cells.at(line, end) as text:
                limit[side] = words.bound(text, unit) if text else None
            self.places[f"{at}.limit.{side}"] = line.place(end)
        return limit

    def _where(self, line: Line, words: phrases.Phrases, before: Spec | None, at: str) -> Spec:
        self.places[f"{at}.where"] = line.place("where")
        with self._cells.at(line, "where") as text:
            if line.texts.get("case") and not text:
                raise Refusal(Message("rulebook.needs_where"))
            return dict.fromkeys((before or {}).get("where", ())) | words.where(text)
        return {}

    def _fields(self, line: Line, fields: list[Field], at: str) -> Spec:
        """A column that the workbook lacks is from a later release, and changes nothing."""
        keys = {}
        for field in fields:
            if field.name in line.texts and (line[field.name] or field.kind != "wording"):
                self.places[f"{at}.{field.name}"] = line.place(field.name)
                with self._cells.at(line, field.name) as text:
                    keys[field.name] = field.value(text, self._glossary)
        return keys


def _required(text: str) -> str:
    if not text:
        raise Refusal(Message("userfiles.missing_key"))
    return text


def _measure(stated: str | None, before: Spec, values: set[str]) -> str:
    """The rule's measure, or another that fits the rule if the chosen quantities need it."""
    names = [stated or before.get("measure", ""), *before.get("also_fits", ())]
    names.append(before.get("measure", ""))
    known = catalog.measures()
    fitting = (name for name in names if name not in known or values <= set(known[name].quantities))
    return str(next(fitting, names[0]))


def _without_own_limit(before: Spec, cases: Spec) -> Spec:
    clauses = [case.get("clause") for case in cases.values()]
    own = {} if before.get("clause") in clauses else {"clause": next(filter(None, clauses), None)}
    return own | ({} if before["limit"] is None else {"limit": "any"})
