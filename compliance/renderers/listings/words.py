"""Wording in a report's language, and in its standard's own terms."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from compliance.common.i18n import template
from compliance.renderers.listings.listing import Cell
from compliance.renderers.phrases import clause_text
from compliance.report.assessment import Assessment
from compliance.report.notes import first_few
from compliance.report.qc_tables import type_name
from compliance.standards.model import Text
from compliance.standards.rules import in_terms

NOTHING = "–"


class Words:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.lang = assessment, assessment.lang
        self._known: dict[str, str] = {}

    def __call__(self, key: str, /, **values: object) -> str:
        """Words a message. A key with no dot is looked up in listings/messages.yaml."""
        if key not in self._known:
            wording = template(key if "." in key else f"listings.{key}", self.lang)
            terms = self.assessment.standard.terms
            self._known[key] = in_terms({key: wording}, terms, in_template=True)[key]
        return self._known[key].format(**values)

    def of(self, text: Text) -> str:
        """A text that all standards share, in this language and with this standard's own terms."""
        return in_terms(text, self.assessment.standard.terms)[self.lang]

    def heads(self, *names: str) -> list[str]:
        return [self(f"head_{name}") for name in names]

    def toned(self, name: str, prefix: str = "") -> Cell:
        return Cell(capitalised(self(f"renderers.{prefix}{name}")), name)

    def run_type(self, name: str) -> str:
        return self.of(type_name(name))

    def joined(self, texts: Iterable[str | None], mark: str = "comma") -> str:
        return self(f"common.{mark}").join(dict.fromkeys(filter(None, texts)))

    def counts(self, **counts: int) -> str:
        """`2 not evaluated, 1 accepted`, leaving out what is zero."""
        return self.joined(self(key, count=count) for key, count in counts.items() if count)

    def bracketed(self, text: str, detail: str | None) -> str:
        return self("common.bracketed", text=text, detail=detail) if detail else text

    def names(self, names: Sequence[str], most: int | None = None) -> str:
        """Lists at most `most` names. Semicolons part them, since compounds' names hold commas."""
        shown = self("between_names").join(names[:most])
        return first_few([shown, *names[len(names[:most]) :]], 1)

    def compound(self, given: str) -> str:
        """The name in this language of a compound that the engine calls `given`."""
        return self._compounds.get(given, given)

    @cached_property
    def _compounds(self) -> dict[str, str]:
        return dict(self.assessment.evidence.compounds.select("compound", "name").iter_rows())

    def reference(self, rule: str, clause: str | None) -> str:
        """A rule's id and clause.

        Chinese gets only the clause, since the id is made of English words.
        """
        cited = clause_text(clause, self.lang)
        defined = self.assessment.standard.rules.get(rule)
        if not clause and defined and defined.core and not self.assessment.standard.analytes:
            cited = self("part_as_stated")
        return f"{rule}, {cited}" if self.lang == "en" else cited


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
