"""The sheet of compounds, as the keys of a rule set's `compounds`."""

import re

from compliance.chemistry.registry import normalise, resolve
from compliance.common.errors import Refusal
from compliance.common.i18n import Message
from compliance.standards.layers import Spec
from compliance.standards.rulebook import phrases
from compliance.standards.rulebook.cells import Cells, Line
from compliance.standards.rulebook.fields import compound_fields
from compliance.tables.definitions import word_for

_NOT_GIVEN = ("-", "–", "—", "/")
_NUMBERED = re.compile(r"(.*?)\s*#?\s*(\d\d?)#?")


class CompoundReader:
    """Internal standards may go by numbers, as standards print them: 内标1 in the row of
    fluorobenzene, and 1 in the rows of the compounds that it quantifies.
    """

    def __init__(self, cells: Cells) -> None:
        self.places: dict[str, tuple[str, str]] = {}
        self.lines = cells.lines("compounds", "name")
        self._cells, self._glossary = cells, cells.glossary

    def compounds(self) -> Spec:
        compounds: Spec = {}
        seen: set[str] = set()
        istds = self._numbered_istds()
        for line in self.lines:
            name, entry = name_in(line), self._entry(line, istds)
            self.places[f"compounds.{name}"] = line.place("name")
            self.places |= {f"compounds.{name}.{column}": line.place(column) for column in entry}
            with self._cells.at(line, "name"):
                identity = _identity(name, entry.get("cas"))
                if {identity, name} & seen:
                    raise Refusal(Message("rulebook.repeated", name=name))
                seen |= {identity, name}
                compounds[name] = entry
        return compounds

    def _role(self, text: str) -> tuple[str | None, str | None]:
        """The role that a cell names, and the number after it, as in 替代物2."""
        found = _NUMBERED.fullmatch(phrases.narrow(text))
        word, number = found.groups() if found else (text, None)
        return (
            self._glossary.find("role", word) or word_for("role", word)
        ) if word else None, number

    def _numbered_istds(self) -> dict[str, Line]:
        """The internal standards by number. If none has one, they are numbered from the top."""
        numbered: dict[str, Line] = {}
        unnumbered = []
        for line in self.lines:
            (role, number), (used_as, own) = self._role(line["role"]), self._role(line["istd"])
            # 内标1 under 定量内标 makes the row an internal standard only if it has no role or MDL.
            if role != "istd" and not (used_as == "istd" and not role and not line["mdl"]):
                continue
            if not (number := number or own):
                unnumbered.append(line)
                continue
            with self._cells.at(line, "role" if role else "istd"):
                if numbered.setdefault(number, line) is not line:
                    raise Refusal(Message("rulebook.repeated_number", number=number))
        return numbered or {str(number): line for number, line in enumerate(unnumbered, 1)}

    def _entry(self, line: Line, istds: dict[str, Line]) -> Spec:
        entry = {}
        for field in compound_fields():
            with self._cells.at(line, field.name) as text:
                if text and text not in _NOT_GIVEN:
                    role = self._role(text)[0] if field.name == "role" else None
                    entry[field.name] = role or field.value(phrases.narrow(text), self._glossary)
        if any(line is own for own in istds.values()):
            entry.pop("istd", None)
            return entry | {"role": "istd"}
        with self._cells.at(line, "istd"):
            if istd := entry.get("istd"):
                names = (self._istd(part, istds) for part in phrases.alternatives(istd))
                entry["istd"] = word_for("external", istd) or "|".join(names)
        return entry

    def _istd(self, text: str, istds: dict[str, Line]) -> str:
        role, number = self._role(text)
        if not number or not (role == "istd" or text.strip("#") == number):
            return text
        if number not in istds:
            raise Refusal(Message("rulebook.unknown_number", number=number))
        return name_in(istds[number])


def name_in(line: Line) -> str:
    return line["name"] or line["cas"]


def _identity(name: str, cas: str | None) -> str:
    """Identify a row's compound, and refuse a new name that was typed beside an old CAS number."""
    if not name:
        raise Refusal(Message("userfiles.missing_key"))
    by_name, by_number = resolve(name), resolve(cas) if cas else None
    if by_name and by_number and by_name.cas != by_number.cas:
        raise Refusal(Message("rulebook.other_cas", name=name, cas=by_name.cas, given=cas))
    known = by_number or by_name
    return known.cas if known else cas or normalise(name)
