"""Write the files that follow from the rule sets: docs/standards/ and three JSON Schemas.

python scripts/generate.py
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from compliance.readers.maps.storage import json_schema
from compliance.report.waivers import WaiverSpec
from compliance.standards import catalog, explanations
from compliance.standards.build import build
from compliance.standards.differences import where_text
from compliance.standards.layers import Layer, read_layer
from compliance.standards.load import layers_of, load_standard
from compliance.standards.locate import shipped_programmes, shipped_standards
from compliance.standards.model import Rule, Standard
from compliance.standards.spec import RuleSetSpec

ROOT = Path(__file__).resolve().parent.parent
_LENDER = "hj642"
_GENERATED = "<!-- Generated from rules/ by scripts/generate.py. Edit those, not this. -->"


def generated() -> dict[str, str]:
    """Each file's text, by its path in the checkout."""
    files = {
        f"docs/standards/{name}.md": _page(_standard(load_standard(name)))
        for name in shipped_standards()
    }
    for name, path in shipped_programmes().items():
        files[f"docs/standards/{name}.md"] = _page(_programme(read_layer(path)))
    return files | {
        "docs/measures.md": _page(_measures()),
        "schemas/rule-set.schema.json": _schema(RuleSetSpec.model_json_schema()),
        "schemas/waivers.schema.json": _schema(WaiverSpec.model_json_schema()),
        "schemas/map.schema.json": _schema(json_schema()),
    }


def _schema(body: dict[str, Any]) -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"} | body
    return json.dumps(schema, ensure_ascii=False, indent=2) + "\n"


def _page(blocks: Iterable[str]) -> str:
    return "\n\n".join([_GENERATED, *blocks]) + "\n"


def _table(header: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    def cell(value: object) -> str:
        text = f"{value:.6g}" if isinstance(value, float) else str(value or "")
        return text.replace("|", "\\|").replace("<", "&lt;").replace("\n", "<br>")

    names = list(header)
    lines = [names, ["---"] * len(names), *([cell(value) for value in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _heading(standard: Standard) -> Iterator[str]:
    yield f"# {standard.id}"
    yield f"{standard.title['en']}  \n{standard.title['zh']}"
    if standard.notice:
        yield f"**{standard.notice['en']}**"


def _programme(layer: Layer) -> Iterator[str]:
    """A programme's page. Its rules need units, so they are built on a standard that it suits."""
    (lender,) = layers_of(_LENDER)
    frame = {key: lender.spec[key] for key in ("medium", "units", "settings", "analytes")}
    settings = frame["settings"] | layer.spec.get("settings", {})
    built = build([replace(lender, spec=frame | layer.spec | {"settings": settings})])
    yield from _heading(built)
    yield f"Lay it over a standard with `vocqc check results.xlsx --standard ID --with {built.id}`."
    yield f"It applies to {' and '.join(layer.spec['media'])} only."
    for name in layer.spec.get("settings", {}):
        setting = catalog.section("settings")[name]
        yield f"{setting['name']['en']}: {setting['choices'][settings[name]]['en']}."
    yield from _criteria(
        replace(built, rules={key: built.rules[key] for key in layer.spec["rules"]})
    )


def _standard(standard: Standard) -> Iterator[str]:
    yield from _heading(standard)
    if not standard.analytes:
        yield from _criteria(standard)
        return
    yield (
        f"Concentrations are in {standard.working_unit} in the instrument and "
        f"{standard.reporting_unit} in reports. For this page in Chinese, run "
        f"`vocqc rules --standard {standard.id} --lang zh` and `vocqc explain`."
    )
    yield from _criteria(standard)
    yield "## Compounds"
    yield from _compounds(standard)


def _criteria(standard: Standard) -> Iterator[str]:
    yield "## Limits"
    yield (
        "A core rule that lacks data makes the verdict `incomplete`; an optional one does not. "
        "A rule with no clause is good practice, not the standard's demand. "
        + explanations.comparing("en")
    )
    yield _table(
        ("rule", "clause", "limit", "severity"),
        (
            (
                f"[{rule.id}](#{rule.id.replace('.', '')})",
                rule.clause,
                "\n".join(explanations.limit_lines(rule, "en")),
                explanations.weight_text(rule, "en"),
            )
            for rule in standard.rules.values()
        ),
    )
    yield "## What no results table can prove"
    yield "A pass says nothing of these clauses."
    yield _table(("clause", "subject"), ((e["clause"], e["en"]) for e in standard.unprovable))
    yield "## Errata"
    yield "\n".join(f"- {erratum['en']}" for erratum in standard.errata)
    yield "## Rules"
    for rule in standard.rules.values():
        yield from _rule(rule, standard)


def _rule(rule: Rule, standard: Standard) -> Iterator[str]:
    explained = explanations.explain(rule, standard, "en")
    yield f"### {rule.id}"
    scopes = [explained.applies_to or ""]
    scopes += [f"case “{case.name}”: {where_text(case.where)}" for case in rule.cases if case.where]
    facts = {
        f"{rule.title['en']} ({rule.title['zh']})": explained.formula,
        "Applies to": "; ".join(filter(None, scopes)),
        "Columns": ", ".join(f"`{column}`" for column in explained.columns),
        "Reading": " ".join(explained.readings),
    }
    yield "\n".join(
        f"- {name}: {text.replace('<', '&lt;')}" for name, text in facts.items() if text
    )


def _compounds(standard: Standard) -> Iterator[str]:
    analytes = standard.analytes
    yield f"{explanations.target_count(standard)} targets. MDLs: {standard.reporting_unit}."
    yield _table(
        ("compound", "CAS", "role", "internal standard", "MDL", "LOQ", "minimum RRF"),
        (
            (
                a.name,
                a.cas,
                a.role,
                " or ".join(analytes[cas].name for cas in a.istd),
                a.mdl,
                a.loq,
                a.min_rrf,
            )
            for a in analytes.values()
        ),
    )


def _measures() -> Iterator[str]:
    yield "# Measures"
    yield (
        "What a [rule](rule-sets.md) can be bound to. A rule judges one of its quantities, "
        "by default the first, and may name the others in its limit. Its `where` selects by any "
        "quantity, by the keys below, and by `compound`, `role` and `type`. `working` and "
        "`reporting` are the standard's two units."
    )
    yield _table(
        ("measure", "what it is", "quantities", "keys"),
        (
            (
                f"`{name}`",
                m.formula["en"],
                ", ".join(
                    f"`{q}`" + (f" ({unit})" if unit else "") for q, unit in m.quantities.items()
                ),
                "; ".join(f"`{key}`: {', '.join(values)}" for key, values in m.keys.items()),
            )
            for name, m in catalog.measures().items()
        ),
    )
    yield "## Settings"
    yield "The constants of the measures, which a rule set gives under `settings`."
    yield _table(
        ("setting", "what it is", "unit or choices", "default", "medium"),
        (
            (
                f"`{name}`",
                f"{setting['name']['en']}. {setting['help']['en']}",
                setting.get("unit", ", ".join(setting.get("choices", ()))),
                setting.get("default"),
                ", ".join(setting.get("media", ())),
            )
            for name, setting in catalog.section("settings").items()
        ),
    )
    yield (
        "`stand_ins` says what quantifies unidentified peaks. It is a list of `compound`, each but "
        "the last with `before` or `up_to`."
    )


if __name__ == "__main__":
    for name, text in generated().items():
        (ROOT / name).write_text(text, encoding="utf-8", newline="\n")
