from datetime import date

import pytest

from compliance import InputError
from compliance.report.header import Header, load_header


def test_a_file_may_be_in_chinese_and_fields_override_it(tmp_path):
    path = tmp_path / "表头.yaml"
    path.write_text("format: 1\n检测单位: 模拟实验室\nproject: A\n记录编号: 007\n", "gbk")
    header = load_header(path, {"project": "B", "laboratory": None, "分析日期": date(2025, 6, 1)})
    assert header == Header("模拟实验室", "B", "007", analyst_date="2025-06-01")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("labratory: A", "Did you mean “laboratory”"),
        ("format: 2\nlogo: a.png", "format"),
        ("analyst: [A, B]", "analyst"),
        ("- A", "header.yaml"),
    ],
)
def test_a_wrong_file_is_refused(tmp_path, text, said):
    (tmp_path / "header.yaml").write_text(text)
    with pytest.raises(InputError, match=said):
        load_header(tmp_path / "header.yaml")
