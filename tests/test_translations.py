import re
import string
from functools import cache

import pytest
import yaml

from compliance.common.i18n import default_language, message_files
from compliance.common.resources import RULES, SCHEMAS
from compliance.standards import catalog
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_standards

FILES = sorted([*message_files().values(), *RULES.rglob("*.yaml"), SCHEMAS / "tables.yaml"])


def texts(node, key=""):
    if isinstance(node, dict) and ("en" in node or set(node) == {"zh"}):
        yield key, node
    elif isinstance(node, dict | list):
        for name, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from texts(child, f"{key}.{name}")


def placeholders(text):
    # {en} and {zh} stand for one value, given in each language.
    return {name for _, name, _, _ in string.Formatter().parse(text) if name} - {"en", "zh"}


@cache
def load(path):
    """With the parser that a PyYAML without libyaml uses, which refuses a bare `?` in brackets."""
    return yaml.safe_load(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("path", sorted(SCHEMAS.rglob("*.yaml")), ids=lambda path: path.name)
def test_the_readers_data_needs_no_libyaml(path):
    assert isinstance(load(path), dict)


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_all_wording_is_in_both_languages(path):
    content = load(path)
    found = dict(texts(content))
    if path.name == "messages.yaml":
        assert set(found) == {f".{key}" for key in content}
    for key, text in found.items():
        # An unquoted comma in a YAML flow mapping cuts a text short and leaves a stray key.
        assert set(text) - {"clause"} == {"en", "zh"}, key
        assert placeholders(text["en"]) == placeholders(text["zh"]), key
        if len(re.findall(r"[a-z]{3,}", re.sub(r"\{.*?\}", "", text["en"]))) > 1:
            assert re.search("[\u4e00-\u9fff]", text["zh"]), key


def test_every_key_in_the_code_has_wording(root):
    known = {f"{area}.{key}" for area, path in message_files().items() for key in load(path)}
    used = {
        key
        for path in (root / "compliance").rglob("*.py")
        for key in re.findall(
            r'\b(?:Message|say|template)\(\s*"(\w+\.\w+)"', path.read_text("utf-8")
        )
    }
    assert len(used) > 100
    assert used - known == set()


def test_every_shipped_case_has_a_name():
    rules = [rule for name in shipped_standards() for rule in load_standard(name).rules.values()]
    unnamed = {
        case.name for rule in rules for case in rule.cases if case.name not in rule.case_names
    }
    assert [name for name in unnamed if not re.fullmatch(r"(m/z \d+)?", name)] == []


def test_every_rule_has_wording():
    rules = catalog.section("rules")
    assert [name for name in rules if not {"title", "message", "action"} <= set(rules[name])] == []


@pytest.mark.parametrize(
    ("locale", "lang"), [("zh_CN.GBK", "zh"), ("en_GB.UTF-8", "en"), ("C", "en")]
)
def test_the_locale_chooses_the_language(monkeypatch, locale, lang):
    monkeypatch.setenv("LC_ALL", locale)
    assert default_language() == lang
