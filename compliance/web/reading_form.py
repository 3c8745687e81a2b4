"""“What was read”: each sheet with its cells' states, its questions and their lists."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from compliance.chemistry import registry
from compliance.common.i18n import Lang, Message
from compliance.readers.block import Reading
from compliance.readers.facts.mentions import run_key
from compliance.readers.grid import Row, letters
from compliance.readers.inspection import SheetView, TableView, meanings
from compliance.readers.layout.cells import look
from compliance.readers.layout.plan import ReadLabel
from compliance.readers.ledger import Account, Question, Region
from compliance.readers.maps.patterns import generalised, matches
from compliance.readers.vocabulary import IGNORE
from compliance.standards.model import Standard
from compliance.tables import Tables
from compliance.tables.definitions import word_for
from compliance.tables.text import is_nothing
from compliance.web.corrections import (
    ANY_SHEET,
    NOT_USED,
    RUN_TYPES,
    MapData,
    field_name,
    places_not_used,
    stated_types,
    texts_of,
)
from compliance.web.excerpts import as_shown, position_in
from compliance.web.layouts import fixed_labels
from compliance.web.settings import setting

ROWS_TO_A_PAGE = 200
_SHOWN_WHOLE, _FIRST_ROWS, _MOST_EXAMPLES, _MOST_WORDS = 30, 3, 7, 100
_MOST_COLUMNS, _LAST_COLUMNS = 60, 10
_COLOURS = {"value": "value", "label": "label", "asked": "unread", "map": "not-used"}


@dataclass(frozen=True)
class Pick:
    """One drop-down list."""

    text: str
    name: str | None
    """The name of its form field.

    It is None where the same label has a list further up the page.
    """
    value: str | None
    offers: str
    """Which names it lists: `meanings`, `holdings`, `types`, `compounds` or `not_used`."""
    likely: tuple[str, ...] = ()
    """The likeliest names, which are listed first."""
    name_of: str | None = None
    origin: str = ""
    """Where a run's type came from: `stated`, `guessed`, `kept` or `chosen`."""


@dataclass(frozen=True)
class Asked:
    """A question, open or answered with “not used”, and where it stands."""

    number: int
    question: Question
    is_open: bool
    sheet: int | None = None
    row: int = 0
    column: int = 0


@dataclass
class ShownRow:
    number: int
    cells: dict[int, tuple[str, str, str]]
    """By column, a cell's text, its colour and its state in the ledger."""
    picks: dict[int, list[Pick]]
    questions: list[tuple[Asked, Pick | None]]
    """The questions here, each with its list. One about a label is answered by the label's list."""
    titles: list[Pick]
    """A list for the title of each table that starts at this row."""
    follows_a_gap: bool

    @property
    def is_asked(self) -> bool:
        return any(colour == "unread" for _, colour, _ in self.cells.values())


@dataclass
class ShownSheet:
    index: int
    view: SheetView
    holds: Pick
    columns: dict[int, str]
    rows: list[ShownRow] = field(default_factory=list)


class ReadingForm:
    """Builds one page. A label that stands on several of its sheets gets only one list."""

    def __init__(self, sheets: Sequence[SheetView], data: MapData, account: Account) -> None:
        self._sheets, self._data, self._said = sheets, data, data.get("sheets", {})
        self._offered = set[str]()
        self._shapes: dict[str, set[frozenset[str]]] = defaultdict(set)
        for sheet in sheets:
            shape = fixed_labels([sheet])
            for label in (label for table in sheet.tables for label in table.labels):
                self._shapes[label.text].add(shape)
        answered = places_not_used(data)
        listed = [(each, True) for each in account.questions]
        listed += [(each, False) for each in account.not_used if each.place in answered]
        self.asked = [self._placed(Asked(n, *each)) for n, each in enumerate(listed, 1)]

    def _placed(self, asked: Asked) -> Asked:
        file, sheet, cell = asked.question.place
        for index, view in enumerate(self._sheets):
            if view.grid.file == file and (found := position_in(view.grid, sheet, cell)):
                regions = asked.question.regions
                column = found[1] or (regions[0].left if regions else 0)
                return replace(asked, sheet=index, row=found[0], column=column)
        return asked

    def loose_questions(self) -> list[tuple[Asked, Pick | None]]:
        """The questions about a whole file, page or picture."""
        return [(each, self._not_used(each)) for each in self.asked if each.sheet is None]

    def list_names(self) -> list[str]:
        """The form's name for every label's list, on all pages."""
        labels = ((view, label) for view in self._sheets for label in _labels_on(view, ()))
        return [name for view, label in labels if (name := self._of_label(view, label).name)]

    def sheet(self, index: int, part: int | None = None) -> ShownSheet:
        """A sheet to show.

        With `part`, it has that page of its rows. Otherwise a long sheet has only its labels,
        its questions and a few rows of data.
        """
        view = self._sheets[index]
        asked = [each for each in self.asked if each.sheet == index]
        labels, cells = _labels_on(view, asked), view.grid.cells
        if part is not None:
            rows = cells.slice(part * ROWS_TO_A_PAGE, ROWS_TO_A_PAGE)
        elif cells.height > _SHOWN_WHOLE:
            wanted = {*(e.row for e in labels), *(e.row for e in asked), *_telling_rows(view)}
            rows = cells.filter(pl.col("row").is_in(wanted))
        else:
            rows = cells
        columns = view.grid.columns
        if part is None and len(columns) > _MOST_COLUMNS:  # A matrix has its limits at either end.
            ends = columns[: _MOST_COLUMNS - _LAST_COLUMNS] + columns[-_LAST_COLUMNS:]
            columns = sorted({*ends, *(each.column for each in asked)} - {0})
        scope = self._scope_of(view)
        holds = self._said.get(scope, {}).get("holds")
        pick = Pick(scope, field_name("sheets", scope, "holds", shown=holds), holds, "holdings")
        shown = ShownSheet(index, view, pick, {column: letters(column) for column in columns})
        shown.rows += self._rows(shown, as_shown(view.grid, rows), labels, asked)
        return shown

    def _rows(
        self, shown: ShownSheet, rows: list[Row], labels: list[ReadLabel], asked: list[Asked]
    ) -> Iterator[ShownRow]:
        view = shown.view
        about = {each.number: _label_asked_about(each, labels) for each in asked}
        likely = {about[each.number]: _likely(each.question.choices) for each in asked}
        by_row = defaultdict[int, list[ReadLabel]](list)
        for label in (each for each in labels if each.column in shown.columns):
            by_row[label.row].append(label)
        states, last = _States(view, asked), None
        for row in rows:
            picks = defaultdict[int, list[Pick]](list)
            for label in by_row[row.number]:
                first = likely.get(label) or (() if label.meaning else _by_content(view, label))
                picks[label.column].append(replace(self._of_label(view, label), likely=first))
            questions = [
                (each, None if about[each.number] else self._answer(each, row))
                for each in asked
                if each.row == row.number
            ]
            starting = (each for each in view.tables if _top(each) == row.number)
            titles = list(filter(None, (self._of_title(view, each) for each in starting)))
            cells = {
                column: (text, *states.of(row.number, column)) for column, text in row.cells.items()
            }
            position = view.sheet.ledger.span(row.number, row.number)[0]
            has_gap = last is not None and position > last + 1
            yield ShownRow(row.number, cells, picks, questions, titles, has_gap)
            last = position

    def _scope_of(self, view: SheetView) -> str:
        """The sheet that an answer applies to. A lone sheet is `*`, since its name may change."""
        return ANY_SHEET if len(self._sheets) == 1 else view.name

    def _of_title(self, view: SheetView, table: TableView) -> Pick | None:
        """The list for what a titled table holds.

        A sheet's only table uses the sheet's list instead.
        """
        if not table.title or len(view.tables) == 1:
            return None
        pattern, others = generalised(table.title), {t.title for t in view.tables} - {table.title}
        is_telling = sum(map(str.isalpha, pattern)) > 1
        if not is_telling or any(matches(pattern, other) for other in filter(None, others)):
            pattern = table.title
        path = ("sheets", self._scope_of(view), "titles", pattern)
        return replace(self._pick(path, None, "holdings"), text=table.title)

    def _of_label(self, view: SheetView, label: ReadLabel) -> Pick:
        is_own = label.text in self._said.get(view.name, {}).get("words", {})
        scope = view.name if is_own or len(self._shapes[label.text]) > 1 else ANY_SHEET
        if label.text.startswith("@") and not is_own:
            scope = self._scope_of(view)
        path, taken_for = ("sheets", scope, "words", label.text), label.meaning
        pick = self._pick(path, None if label.name_of else taken_for, "meanings")
        return replace(pick, name_of=label.name_of)

    def _answer(self, asked: Asked, row: Row) -> Pick | None:
        """The list that answers a question: run types for an unknown type, and else only “not
        used”."""
        is_type = asked.question.remark.message.key == "tables.ask_type"
        if asked.is_open and is_type and (word := row.cells.get(asked.column)):
            pick = self._pick(("values", "type", word), None, "types")
            return replace(pick, likely=tuple(each.render("en") for each in asked.question.choices))
        return self._not_used(asked)

    def _not_used(self, asked: Asked) -> Pick | None:
        place, value = asked.question.place, None if asked.is_open else IGNORE
        name = field_name(NOT_USED, *place, shown=value)
        pick = Pick(" ".join(filter(None, place)), self._once(name), value, NOT_USED)
        return pick if place[0] else None

    def _pick(self, path: tuple[str, ...], taken_for: str | None, offers: str) -> Pick:
        said = self._data
        for key in path[:-1]:
            said = said.get(key, {})
        value = said.get(path[-1], taken_for)
        return Pick(path[-1], self._once(field_name(*path, shown=value)), value, offers)

    def _once(self, name: str) -> str | None:
        is_again = name in self._offered
        self._offered.add(name)
        return None if is_again else name

    def _word_picks(self, column: str, unknown: Iterable[str], offers: str) -> list[Pick]:
        """A list for each unknown text of a column, and for each that the user has explained."""
        texts = [*list(unknown)[:_MOST_WORDS], *self._data.get("values", {}).get(column, {})]
        picks = (self._pick(("values", column, text), None, offers) for text in texts)
        return [pick for pick in picks if pick.name]

    def type_words(self, reading: Reading) -> list[Pick]:
        """The laboratory's own words for types, unless a question on this page has their list."""
        texts = (text for text in texts_of(reading, "type") if not is_nothing(text))
        unknown = (t for t in texts if not (word_for("type", t) or word_for("vague_type", t)))
        return self._word_picks("type", unknown, "types")

    def compound_words(self, tables: Tables | None) -> list[Pick]:
        """The laboratory's own names for compounds, such as 内标1."""
        is_unknown = pl.col("cas").is_null() & (pl.col("kind") == "compound")
        unknown = tables.compounds.filter(is_unknown)["name"] if tables else ()
        return self._word_picks("compound", unknown, "compounds")

    def runs(
        self, types: Iterable[tuple[str, str | None]], reading: Reading, kept: Mapping[str, str]
    ) -> Iterator[Pick]:
        """A list for each run's type. `kept` has the runs that a kept layout typed."""
        stated, chosen = stated_types(reading), self._data.get(RUN_TYPES, {})
        for run, kind in types:
            origin = "stated" if kind and stated.get(run_key(run)) == kind else "guessed"
            origin = "chosen" if run in chosen else "kept" if run in kept else origin
            yield replace(self._pick((RUN_TYPES, run), kind, "types"), origin=origin)


def _labels_on(view: SheetView, asked: Iterable[Asked]) -> list[ReadLabel]:
    """The labels of a sheet's tables, and the fields in other rows that were asked or answered."""
    labels = [label for table in view.tables for label in (*table.labels, *table.around)]
    spans = [(_top(each), each.table.last) for each in view.tables]
    stretches = [region for each in asked for region in each.question.regions]
    for row in view.sheet.rows:
        is_asked = any(each.first <= row.number <= each.last for each in stretches)
        is_said = any(map(view.sheet.said, row.cells.values())) if view.sheet.words else False
        if (is_asked or is_said) and not any(top <= row.number <= end for top, end in spans):
            labels += view.fields_in(row)
    # A matrix's corner is a label twice, of its column and of its row.
    return list({each[:3]: each for each in labels}.values())


def _top(view: TableView) -> int:
    return view.table.head[0].number if view.table.head else view.table.first


def _telling_rows(view: SheetView) -> Iterator[int]:
    """Each table's title, head and first rows, and a row with a value for each column."""
    for table in (each.table for each in view.tables):
        yield from (row.number for row in (*table.above[-1:], *table.head))
        body = view.sheet.part(table.first, table.last)
        filled = (body.drop_nulls(str(c)).head(1) for c in table.columns[:_MOST_COLUMNS])
        examples = pl.concat([body.head(_FIRST_ROWS), *filled])["row"].unique().sort()
        yield from examples.head(_MOST_EXAMPLES)


class _States:
    """Each cell's colour and state.

    Questions override the ledger, because the ledger is closed before the tables raise their
    own questions and before the user marks any as not used.
    """

    def __init__(self, view: SheetView, asked: Iterable[Asked]) -> None:
        self._ledger = view.sheet.ledger
        self._cells = dict.fromkeys(view.grid.doubts, "asked")
        self._not_used: list[Region] = []
        for each in asked:
            for region in each.question.regions:
                if (region.first, region.left) == (region.last, region.right):
                    self._cells[region.first, region.left] = "asked" if each.is_open else "map"
                elif not each.is_open:
                    self._not_used.append(region)

    def of(self, row: int, column: int) -> tuple[str, str]:
        state = self._cells.get((row, column)) or self._ledger.state(row, column)
        around = (r.first <= row <= r.last and r.left <= column <= r.right for r in self._not_used)
        state = "map" if state == "asked" and any(around) else state
        return ("", "") if state == "no cell" else (_COLOURS.get(state, "ignored"), state)


def _label_asked_about(asked: Asked, labels: Sequence[ReadLabel]) -> ReadLabel | None:
    """The label, if the question is what one column or row means."""
    if not asked.is_open or not set(_likely(asked.question.choices)) - {IGNORE}:
        return None
    here = (each for each in labels if each.column == asked.column)
    return next((e for e in here if e.row == asked.row or e.text.startswith("@")), None)


def _likely(choices: Iterable[Message]) -> tuple[str, ...]:
    """The meanings among a question's likely answers, which name a field by its English name."""
    names = (IGNORE if each.key == "readers.not_used" else each.render("en") for each in choices)
    return tuple(name for name in names if name in meanings())


def _by_content(view: SheetView, label: ReadLabel) -> tuple[str, ...]:
    """The likely meanings of a label with no question, judged by the look of its first value."""
    if label.axis == "column":
        start = label.row + (not label.text.startswith("@"))
        texts = [row.cells.get(label.column) for row in view.sheet.between(start, start + 9)]
    else:
        cells = (
            cell for row in view.sheet.between(label.row, label.row) for cell in row.cells.items()
        )
        texts = [text for column, text in cells if column > label.column]
    by_look = setting("likely_meanings")
    looks = (look(text).name.lower() for text in texts if text)
    return next((tuple(by_look[each]) for each in looks if each in by_look), ())


def compound_names(standard: Standard | None, lang: Lang) -> dict[str, str]:
    """What an unknown name may stand for: the standard's compounds, and then all the others."""
    own = (analyte.name for analyte in standard.analytes.values()) if standard else ()
    known = [*(registry.resolve(name) or name for name in own), *registry.compounds()]
    pairs = ((c, c) if isinstance(c, str) else (c.zh, getattr(c, lang)) for c in known)
    return dict(pairs)
