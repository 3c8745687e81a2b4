import pytest


@pytest.fixture
def rule_set(tmp_path):
    def write(text, name="lab.yaml"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write
