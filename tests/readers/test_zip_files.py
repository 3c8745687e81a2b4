"""A .zip of a submission is read like a folder. All data are simulated."""

import io
import tempfile
import zipfile

import pytest

from compliance.api.checking import audit_paths
from compliance.api.request import Request
from compliance.readers import find_submissions, limits, read
from compliance.readers.zip_files import Unpacker, unpack_in_place

TABLE = "进样编号,化合物,报告结果\n{},苯,1.60\n"


def packed(entries, encoding="gbk"):
    """Names are in `encoding`, with no flag to say so, as Windows and macOS write them."""
    stand_ins = {name: chr(65 + n) * len(name.encode(encoding)) for n, name in enumerate(entries)}
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(stand_ins[name], content)
    data = buffer.getvalue()
    for name, stand_in in stand_ins.items():
        data = data.replace(stand_in.encode(), name.encode(encoding))
    return data


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    (folder := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def saved(folder, entries, name="送检.zip", **options):
    folder.mkdir(exist_ok=True)
    (folder / name).write_bytes(packed(entries, **options))
    return folder / name


@pytest.mark.parametrize("encoding", ["gbk", "utf-8"])
def test_names_and_places(tmp_path, scratch, encoding):
    names = ["报告\\土壤.csv", "平台.csv", "../../上级.csv", "/根目录.csv", "__MACOSX/._甲.csv"]
    entries = {name: TABLE.format(f"S{n}") for n, name in enumerate(names)}
    path = saved(tmp_path, entries | {"说明.doc": "x"}, encoding=encoding)
    reading = read([path])
    assert {each.name: each.path for each in reading.inputs} == dict.fromkeys(
        ["报告/土壤.csv", "平台.csv", "上级.csv", "根目录.csv"], path
    )
    assert [each.remark.file for each in reading.account.questions] == ["说明.doc"]
    assert set(tmp_path.rglob("*")) == {path, scratch}


def test_zip_files_in_a_folder_and_in_each_other(tmp_path):
    inner = packed({"乙方.csv": TABLE.format("S2")})
    entries = {"甲方.csv": TABLE.format("S1"), "内层.zip": inner, "残缺.zip": inner[:40]}
    saved(folder := tmp_path / "in", entries)
    (folder / "坏.zip").write_bytes(inner[:40])
    names = ["送检.zip/甲方.csv", "送检.zip/内层.zip/乙方.csv"]
    reading = read([folder])
    assert [each.name for each in reading.inputs] == names
    asked = [each.remark.file for each in reading.account.questions]
    assert asked == ["坏.zip", "送检.zip/残缺.zip"]
    with Unpacker() as zips:
        assert {each.name for each in find_submissions([folder], zips)} >= {"坏.zip", *names}
    unpack_in_place(folder)
    assert all((folder / name).is_file() for name in [*names, "坏.zip"])


def test_what_is_refused(tmp_path, scratch, monkeypatch):
    def refusal():
        return [(each.message.key, each.file) for each in read([path]).problems]

    path = saved(tmp_path, {"甲方.csv": "0" * 5000, "乙方.csv": "1"})
    monkeypatch.setattr(limits, "FILE_BYTES", 4000)
    assert refusal() == [("readers.too_large_unpacked", str(path))]
    monkeypatch.setattr(limits, "FILES", 1)
    assert refusal() == [("readers.too_many_files", str(path))]
    data = bytearray(path.read_bytes())
    data[data.index(b"PK\x01\x02") + 8] |= 1
    path.write_bytes(data)
    assert refusal() == [("readers.password", str(path))]
    assert list(scratch.iterdir()) == []


def test_an_audit_divides_a_zip_file(tmp_path, scratch):
    path = saved(tmp_path, {"一月/甲.csv": TABLE.format("S1"), "二月/乙.csv": TABLE.format("S2")})
    report = audit_paths([path], "hj642", None, Request())
    names = set(report.submissions["submission"])
    assert names == {"送检.zip/一月/甲.csv", "送检.zip/二月/乙.csv"}
    assert list(scratch.iterdir()) == []
