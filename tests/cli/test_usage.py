import re
import sys

import pytest
from typer.main import get_group

from compliance.cli.app import app
from compliance.cli.options import expand_wildcards


@pytest.mark.parametrize("command", ["", *get_group(app).commands])
def test_every_command_and_option_has_help_in_both_languages(vocqc, command):
    english, chinese = (vocqc(*command.split(), "--help", "--lang", lang) for lang in ("en", "zh"))
    assert (english.exit_code, chinese.exit_code) == (0, 0)
    assert english.stdout.startswith("Usage: vocqc")
    assert chinese.stdout.startswith("用法：vocqc")
    assert not re.search(r"\b(the|Show|Options)\b", chinese.stdout)


def test_help_names_values_in_plain_words(vocqc):
    shown = vocqc("check", "--help").stdout
    assert "Usage: vocqc check PATH... [OPTIONS]" in shown
    assert "-o, --output FILE" in shown
    assert "<" not in shown


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("rules", "缺少 --standard ID|FILE。"),
        ("check -s hj642", "缺少 PATH...。"),
        ("check a.xlsx -s", "-s 缺少取值"),
        ("check a.xlsx -s hj642 --strikt", "是否应为“--strict”"),
        ("check a.xlsx -s hj642 --decimal dot", "--decimal comma|point 的取值不正确"),
        ("chekc", "是否应为“check”"),
        ("standards extra", "参数过多"),
    ],
)
def test_usage_errors_follow_the_locale(vocqc, arguments, said):
    result = vocqc(*arguments.split(), LC_ALL="zh_CN.UTF-8")
    assert result.exit_code == 2
    assert said in result.stderr


def test_the_version_and_a_bare_command(vocqc):
    assert re.fullmatch(r"vocqc \d+\.\d+\S+\n", vocqc("--version").stdout)
    bare = vocqc()
    assert (bare.exit_code, bare.stdout[:6]) == (2, "Usage:")


def test_on_windows_only_wildcards_in_inputs_are_expanded(tmp_path, monkeypatch):
    plain, bracketed, absent = (tmp_path / name for name in ("a1.csv", "a[1].csv", "[a]1.csv"))
    plain.touch()
    bracketed.touch()
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        found = expand_wildcards([bracketed, absent, tmp_path / "*.csv"])
    assert found == [bracketed, absent, plain, bracketed]
