"""Follows docs/new-standard.md: writes its files, runs its command and compares its output."""

import re
import shlex


def test_the_tutorial(root, tmp_path, monkeypatch, vocqc):
    page = (root / "docs" / "new-standard.md").read_text(encoding="utf-8")
    files = re.findall(r"`([\w./-]+)`:\n\n```\w+\n(.*?)```", page, re.DOTALL)
    assert len(files) == 4
    for name, text in files:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    ((command, shown),) = re.findall(r"```console\n\$ vocqc (.*?)\n(.*?)```", page, re.DOTALL)
    result = vocqc(*shlex.split(command))
    assert result.exit_code == 1
    printed = result.stdout.splitlines()
    assert [line for line in shown.splitlines() if line != "…" and line not in printed] == []
