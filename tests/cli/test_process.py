"""What only a process of its own can show."""

import json
import os
import subprocess
import sys

import pytest

HEAVY = {"duckdb", "pandera", "polars", "pint", "openpyxl", "jinja2"}


def run(*arguments, python=(), **environment):
    command = [sys.executable, *python, "-m", "compliance", *map(str, arguments)]
    environment = os.environ | {"LC_ALL": "C.UTF-8"} | environment
    return subprocess.run(command, capture_output=True, env=environment, check=False)


def test_help_imports_nothing_heavy():
    result = run("check", "--help", python=["-X", "importtime"])
    imported = {line.split("|")[-1].strip() for line in result.stderr.decode().splitlines()}
    assert result.returncode == 0
    assert "typer" in imported
    assert imported & HEAVY == set()


@pytest.mark.thorough
def test_the_same_bytes_whatever_the_environment(demo):
    arguments = ("check", demo / "hj642-faults.xlsx", "-s", "hj642", "-f", "json")
    plain = run(*arguments, PYTHONHASHSEED="1")
    other = run(
        *arguments, PYTHONHASHSEED="2", PANDERA_VALIDATION_ENABLED="False", POLARS_MAX_THREADS="5"
    )
    assert (plain.returncode, other.returncode) == (1, 1)
    assert plain.stdout == other.stdout
    assert plain.stderr == b""


def test_a_gbk_console(demo):
    arguments = ("check", demo / "hj642-faults.xlsx", "-s", "hj642")
    text = run(*arguments, PYTHONIOENCODING="gbk", LC_ALL="zh_CN.GBK").stdout.decode("gbk")
    assert text.startswith("不合格")
    assert "ug/kg" in text
    assert "?" not in text
    report = json.loads(
        run(*arguments, "-f", "json", PYTHONIOENCODING="gbk").stdout.decode("ascii")
    )
    assert report["findings"][0]["compound"] == "氯乙烯"


def test_a_closed_pipe_keeps_the_verdict(demo):
    command = [sys.executable, "-m", "compliance", "check", demo / "hj642.xlsx", "-s", "hj642"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
