import io
import json

import pytest

from compliance.common.errors import InputError
from compliance.readers import limits
from compliance.web import uploads

AS_SCRIPT = {"Accept": "application/json"}


@pytest.mark.parametrize(
    ("path", "headers", "status"),
    [
        ("/key/", {}, 200),
        ("/key/", {"Host": "localhost:8123", "Origin": "http://localhost:8123"}, 200),
        ("/", {}, 403),
        ("/kez/", {}, 403),
        ("/钥/", {}, 403),
        ("/static/page.css", {}, 403),
        ("/key/", {"Host": "other.invalid:8123"}, 403),
        ("/key/", {"Origin": "http://other.invalid"}, 403),
        ("/key/", {"Origin": "http://127.0.0.1:8124"}, 403),
        ("/key/", {"Origin": "null"}, 403),
        ("/key/check/unknown/", {}, 404),
        ("/key/check/unknown/cell", {}, 404),
    ],
)
def test_only_the_holder_of_the_address_is_let_in(visitor, path, headers, status):
    response = visitor.get(path, headers=headers)
    assert response.status_code == status
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    assert ("/key/" in response.text) == (status != 403)


@pytest.mark.parametrize(
    ("name", "stored"),
    [
        ("批次 [1].xlsx", "1/批次 [1].xlsx"),
        ("seq/S1.D/epatemp.txt", "1/seq/S1.D/epatemp.txt"),
        ("../../a.csv", "1/a.csv"),
        ("/top/a.csv", "1/top/a.csv"),
        ("C:\\lab\\..\\a.csv", "1/C_/lab/a.csv"),
        ("a.csv:stream", "1/a.csv_stream"),
        ("NUL.csv", "1/_NUL.csv"),
        (".. ", "1/_"),
        ("苯" * 200 + ".csv", "1/" + "苯" * 66 + ".csv"),
    ],
)
def test_a_name_stays_inside_its_folder(tmp_path, name, stored):
    folder = tmp_path / "deep" / "job"
    uploads.store([(name, io.BytesIO(b"x"))], folder)
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [folder / stored]


def test_two_files_of_one_name_are_both_kept(tmp_path):
    paths = uploads.store([("a.csv", io.BytesIO(b"1")), ("a.csv", io.BytesIO(b"2"))], tmp_path)
    assert [path.read_bytes() for path in paths] == [b"1", b"2"]


def test_what_is_too_large_is_refused_by_its_size_alone(visitor):
    sizes = json.dumps([["big.xlsx", limits.WORKBOOK_BYTES + limits.MIB]])
    (problem,) = visitor.post("/key/weigh", data=sizes, headers=AS_SCRIPT).json["problems"]
    assert problem.startswith("big.xlsx: ")
    assert "201" in problem
    with pytest.raises(InputError, match="One drop may hold 2,048 MiB"):
        uploads.weigh([("a.csv", limits.FILE_BYTES), ("b.csv", 1)])


def test_a_sequence_is_sent_without_its_raw_data():
    sizes = [("seq/S1.D/DATA.MS", 3 * limits.FILE_BYTES), ("seq/S1.D/epatemp.txt", 9000)]
    assert uploads.weigh(sizes) == [False, True]


def test_a_form_cannot_name_a_file_on_the_machine(visitor, root, wrong_result):
    own = root / "fixtures" / "rule-sets" / "laboratory.yaml"
    report = visitor.drop({"batch.xlsx": wrong_result}, standard=str(own))
    assert visitor.verdict(report) is None
    assert "cannot be checked" in visitor.read(report)


def test_bad_input_gives_the_command_lines_message(visitor, vocqc, tmp_path):
    (broken := tmp_path / "broken.xlsx").write_bytes(b"PK\x03\x04 not a workbook")
    said = vocqc("check", broken, "-s", "hj642").stderr.removeprefix("vocqc: ").strip()
    assert said in visitor.read(visitor.drop({"broken.xlsx": broken}, standard="hj642"))


def test_a_message_does_not_name_the_copy(visitor):
    refusal = visitor.send("/key/check", {"w.yaml": b"waivers: [{rule: a}]"})
    assert refusal.status_code == 400
    assert "<li>w.yaml › waivers.1.reason" in refusal.text


def test_a_cells_text_stays_text(visitor):
    table = b"run,compound,area\nS1,benzene,<script>x</script>\n"
    report = visitor.drop({"a.csv": table}, standard="hj642")
    panel = visitor.get(report + "cell?file=a.csv&cell=C2").text
    assert 'class="marked">&lt;script&gt;x' in panel
    assert "<script>x" not in panel + visitor.get(report).text
