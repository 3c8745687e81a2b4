"""The shapes that one subject's table may take. Each gives its pages, without their titles."""

from dataclasses import replace
from itertools import zip_longest

from simulation.records.content import DETECTION_LIMITS, SOLID, Run, Subject
from simulation.records.style import Drawing, Line, Span, Style, wording

_SCREENING_VALUE = "100"


def long(subject: Subject, style: Style) -> list[Drawing]:
    """A row for each run and compound."""
    has_ids = subject.runs[0].id is not None
    facts = list(subject.runs[0].facts)
    heads = [style.label(name) for name in ["run"] * has_ids + facts]
    lines: Drawing = []
    for run in subject.runs:
        header, *rows = _listing(subject, run, style)
        for index, row in enumerate(rows):
            lead: Line = [*[run.id] * has_ids, *run.facts.values()]
            lines.append(([Span.UP] * len(lead) if index and style.has("once") else lead) + row)
    return [_numbered([[*heads, *header], *lines], style)]


def forms(subject: Subject, style: Style) -> list[Drawing]:
    """A form for each run, perhaps in two panels."""
    pages = []
    for run in subject.runs:
        said = ({"run": run.id} if run.id else {}) | run.facts
        pairs = [(style.label(name), text) for name, text in said.items()] + [("室温", "23℃")]
        top: Line = [cell for pair in pairs for cell in pair]
        if style.has("colons"):
            top = ["    ".join(f"{label}：{text}" for label, text in pairs)]
        header, *rows = _numbered(_listing(subject, run, style), style)
        if style.has("panels"):
            half, gap = (len(rows) + 1) // 2, [None] * style.has("gap")
            pairs_of_rows = zip_longest(rows[:half], rows[half:], fillvalue=Line())
            rows = [[*left, *gap, *right] for left, right in pairs_of_rows]
            header = [*header, *gap, *header]
        pages.append([top, header, *rows])
    return pages


def runs_across(subject: Subject, style: Style) -> list[Drawing]:
    """Compounds down, and a few runs to a page."""
    if subject.runs[0].id is None:
        return long(subject, style)
    size = style.pick("page size", [2, 3, 50])
    starts = range(0, len(subject.runs), size)
    return [_page(replace(subject, runs=subject.runs[at : at + size]), style) for at in starts]


def _page(subject: Subject, style: Style) -> Drawing:
    units, runs = subject.units, subject.runs
    rest: Line = [Span.LEFT] * (len(units) - 1)
    in_names = list(units) == ["result"] and style.has("unit in name")
    heads = [style.label(name, None if in_names else unit) for name, unit in units.items()]
    described = {name: [run.facts[name] for run in runs] for name in runs[0].facts}
    described["run"] = [run.id or "" for run in runs]
    order = sorted(described, key=lambda name: style.pick(f"{name} rank", [0, 1, 2]))
    lines: Drawing = [
        [style.label(name), *(cell for text in described[name] for cell in (text, *rest))]
        for name in order
    ]
    asides = _asides(subject, style, None if in_names else SOLID)
    lines[0] += list(asides) if style.has("asides on top") else []
    for line in lines[1:] if style.has("asides on top") else []:
        line += [Span.UP] * len(asides)
    under: Line = [*heads] * len(runs)
    if len(units) == 1 and style.has("one head"):
        under = [heads[0], *[Span.LEFT] * (len(runs) - 1)]
    last: Line = [Span.UP] * len(asides) if style.has("asides on top") else [*asides]
    lines.append([style.label("compound"), *under, *last])
    for compound in subject.compounds:
        values = [style.value(run.values[compound][name]) for run in runs for name in units]
        name = f"{compound}({SOLID})" if in_names else compound
        lines.append([name, *values, *(each[compound] for each in asides.values())])
    if subject.kind == "sample" and style.has("other analytes"):
        lines += [[n, *[text] * len(runs)] for n, text in wording()["other_analytes"].items()]
    return lines


def compounds_across(subject: Subject, style: Style) -> list[Drawing]:
    """Runs down. Several quantities get a row each, or a column each under their compound."""
    units, compounds, runs = subject.units, subject.compounds, subject.runs
    labels = {name: style.label(name, unit) for name, unit in units.items()}
    if runs[0].id is None:
        rows: Drawing = [[style.label("compound"), *compounds]]
        for name in units:
            rows.append([labels[name], *(style.value(runs[0].values[c][name]) for c in compounds)])
        return [rows]
    stub: Line = [style.label(name) for name in ("run", *runs[0].facts)]
    lines: Drawing
    if len(units) > 1 and style.has("row for each quantity"):
        lines = [[*stub, "项目", *compounds]]
        for run in runs:
            for index, name in enumerate(units):
                values = [style.value(run.values[compound][name]) for compound in compounds]
                lines.append([Span.UP if index else run.id, labels[name], *values])
        return [lines]
    lines = [[*stub]]
    for compound in compounds:
        lines[0] += [compound, *[Span.LEFT] * (len(units) - 1)]
    wide = [Span.LEFT] * (len(stub) - 1)
    if len(units) > 1:
        lines.append([*[Span.UP] * len(stub), *[*labels.values()] * len(compounds)])
    elif subject.kind == "sample":
        lines.append([style.label("unit"), *wide, *[SOLID] * len(compounds)])
        lines += [[n, *wide, *each.values()] for n, each in _asides(subject, style, None).items()]
    for run in runs:
        values = [style.value(run.values[c][name]) for c in compounds for name in units]
        lines.append([run.id, *run.facts.values(), *values])
    if subject.kind == "sample":
        lines.append(["最大值", *wide, *["99"] * len(compounds)])
    return [lines]


def _asides(subject: Subject, style: Style, unit: str | None) -> dict[str, dict[str, str]]:
    """The cells that are the same for a compound in every run, by their label."""
    names = subject.compounds
    if subject.control:
        return {style.label("control"): dict.fromkeys(names, subject.control)}
    limits = {style.label("mdl", unit): {name: f"{DETECTION_LIMITS[name]}" for name in names}}
    if subject.kind == "sample":
        limits[style.label("limit", unit)] = dict.fromkeys(names, _SCREENING_VALUE)
    return limits


def _listing(subject: Subject, run: Run, style: Style) -> Drawing:
    """One run's header and rows."""
    shared = next((unit for unit in subject.units.values() if "/" in unit), None)
    column = shared if style.has("unit column") else None
    asides = _asides(subject, style, None if column else SOLID)
    heads = [style.label(n, None if unit == column else unit) for n, unit in subject.units.items()]
    is_judged = subject.kind != "sample" and style.has("verdict")
    lines: Drawing = [[style.label("compound"), *[style.label("unit")] * bool(column), *heads]]
    lines[0] += [*asides, *[style.label("verdict")] * is_judged]
    for compound, values in run.values.items():
        lines.append([compound, *[column] * bool(column), *map(style.value, values.values())])
        lines[-1] += [*(each[compound] for each in asides.values()), *[style.passed()] * is_judged]
    return lines


def _numbered(lines: Drawing, style: Style) -> Drawing:
    if not style.has("serial numbers"):
        return lines
    return [[str(index or "序号"), *line] for index, line in enumerate(lines)]


SHAPES = [long, forms, runs_across, compounds_across]
