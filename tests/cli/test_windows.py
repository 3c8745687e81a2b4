"""What goes wrong on Windows, as far as any system can show it. scripts/wine.py shows the rest."""

import errno
import io
import sys

import pytest

from compliance.cli import streams


def test_an_output_that_cannot_be_written_does_not_stop_the_next(vocqc, demo, tmp_path):
    (tmp_path / "held.xlsx").mkdir()
    outputs = ["-o", tmp_path / "held.xlsx", "-o", tmp_path / "report.json"]
    result = vocqc("check", demo / "hj642.xlsx", "-s", "hj642", *outputs)
    assert result.exit_code == 2
    assert "held.xlsx: cannot be written" in result.stderr
    assert '"pass"' in (tmp_path / "report.json").read_text("utf-8")


@pytest.mark.parametrize("argument", ['C:\\my data" --standard hj642', 'C:\\my data"'])
def test_a_backslash_before_the_closing_quote_is_explained(vocqc, argument):
    result = vocqc("check", argument)
    assert result.exit_code == 2
    assert 'Write "C:\\my data" without the last backslash' in result.stderr


@pytest.mark.parametrize(
    ("code_page", "chosen", "written"),
    [
        ("cp1252", "", "苯 µg".encode()),
        ("gbk", "", "苯 ug".encode("gbk")),
        ("cp1252", "cp1252", b"\\u82ef \xb5g"),
    ],
)
def test_a_chinese_name_survives_a_pipe(tmp_path, monkeypatch, code_page, chosen, written):
    monkeypatch.setenv("PYTHONIOENCODING", chosen)
    with (tmp_path / "out").open("w", encoding=code_page) as file:
        for name in ("stdout", "__stdout__"):
            monkeypatch.setattr(sys, name, file)
        monkeypatch.setattr(sys, "stderr", io.StringIO())
        streams.prepare_streams()
        print("苯 µg", end="", flush=True)
    assert (tmp_path / "out").read_bytes() == written


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_is_not_taken_for_a_reader_that_left():
    with streams._Pipe("/dev/full", "w") as pipe, pytest.raises(OSError) as raised:
        pipe.write(b"report")
    assert raised.value.errno == errno.ENOSPC
