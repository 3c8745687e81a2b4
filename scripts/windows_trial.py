r"""Try an unpacked bundle from within Windows or Wine, with the bundle's own Python.

vocqc\python\python.exe windows_trial.py [TRIAL...]
"""

import io
import json
import locale
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager
from importlib import import_module
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener
from zipfile import ZipFile

BUNDLE = Path(sys.executable).parent.parent
VOCQC = BUNDLE / "vocqc.exe"
(LAUNCHER,) = set(BUNDLE.glob("*.exe")) - {VOCQC}
(PASSING,) = BUNDLE.glob("*/hj642.xlsx")
FAILING = PASSING.with_name("hj642-faults.xlsx")
# The bundle has no library that writes a PDF with text, so this one is spelt out.
PDF = """%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R
/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
4 0 obj <</Length {length}>> stream
{text}endstream endobj
trailer <</Root 1 0 R>>
"""
TRIALS: dict[str, Callable[[], None]] = {}


def trial(function: Callable[[], None]) -> Callable[[], None]:
    TRIALS[function.__name__] = function
    return function


def vocqc(command: str, *arguments: object, exits: int) -> subprocess.CompletedProcess[bytes]:
    words = [str(word) for word in (VOCQC, command, *arguments, "--standard", "hj642")]
    done = subprocess.run(words, capture_output=True, check=False)
    assert done.returncode == exits, done
    return done


@trial
def no_need_for_avx2() -> None:
    runtimes = sorted(BUNDLE.glob("python/Lib/site-packages/_polars_runtime_*"))
    assert [path.name for path in runtimes] == ["_polars_runtime_compat"]
    assert "avx" not in import_module(runtimes[0].name).BUILD_FEATURE_FLAGS


@trial
def libraries_for_every_format() -> None:
    for name in ("docx", "pypdfium2", "xlrd", "python_calamine", "openpyxl", "xlsxwriter"):
        import_module(name)


@trial
def every_report() -> None:
    names = [f"报告 1.{suffix}" for suffix in ("html", "xlsx", "docx", "json", "xml", "txt")]
    vocqc("check", FAILING, *(f"--output={name}" for name in names), "--export=a.duckdb", exits=1)
    assert all(Path(name).stat().st_size for name in [*names, "a.duckdb"])


@trial
def a_pdf_in_a_zip() -> None:
    rows = ["run compound result unit", "S1 benzene 12.5 ug/kg", "S1 toluene 46.5 ug/kg"]
    text = "".join(
        f"BT /F 10 Tf {60 + 110 * column} {700 - 20 * row} Td ({word}) Tj ET\n"
        for row, words in enumerate(rows)
        for column, word in enumerate(words.split())
    )
    with ZipFile("送审.zip", "w") as archive:
        archive.writestr("检测报告.pdf", PDF.format(length=len(text), text=text))
    report = json.loads(vocqc("check", "送审.zip", "--format=json", exits=3).stdout)
    assert report["inputs"][0]["file"].endswith("检测报告.pdf")
    assert [result["value"] for result in report["final_results"]] == [12.5, 46.5]


@trial
def a_scan() -> None:
    """The OCR bundle must read its demo scan, and the plain bundle must say that it lacks OCR."""
    os.environ["VOCQC_CACHE"] = str(Path("缓存").resolve())
    if (scan := PASSING.with_name("scan.jpg")).exists():
        report = json.loads(vocqc("check", scan, "--format=json", exits=3).stdout)
        assert report["scans"]
        values = [result["value"] for result in report["final_results"]]
        assert sorted(filter(None, values)) == [7.5, 45.6, 456, 1200]
        assert list(Path("缓存").glob("*/*.json"))
    else:
        import_module("PIL.Image").new("L", (600, 800)).save("扫描.png")
        assert b"vocqc[ocr]" in vocqc("check", "扫描.png", exits=2).stderr


@trial
def brackets_in_names() -> None:
    shutil.copy(PASSING, "合格[1].xlsx")
    shutil.copy(FAILING, "合格1.xlsx")
    Path("报告1.html").write_bytes(b"the user's own")
    vocqc("check", "合格[1].xlsx", "-o", "报告[1].html", exits=0)
    assert Path("报告1.html").read_bytes() == b"the user's own"
    assert Path("报告[1].html").exists()


@trial
def an_audit_by_pattern_in_several_processes() -> None:
    count = import_module("compliance.audit.parallel_reading")._WORTH_PROCESSES
    for number in range(count):
        Path(f"批次{number}.csv").write_text(f"run,compound,result\nS{number},benzene,ND\n")
    words = [str(VOCQC), "audit", "*.csv", "-s", "hj642", "--jobs", "2", "-f", "json"]
    audit = json.loads(subprocess.run(words, capture_output=True, check=False).stdout)
    assert len(audit["submissions"]) == count
    assert "unreadable" not in {each["verdict"] for each in audit["submissions"]}


@trial
def a_closed_pipe() -> None:
    words = [str(VOCQC), "check", str(PASSING), "-s", "hj642"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout and process.stderr
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@trial
def chinese_names_in_a_pipe() -> None:
    code_page = locale.getencoding()
    printed = vocqc("check", FAILING, "--lang", "zh", exits=1).stdout
    assert "氯乙烯" in printed.decode(code_page if code_page == "cp936" else "utf-8")


@trial
def help_in_chinese() -> None:
    code_page = locale.getencoding()
    printed = vocqc("check", "--lang", "zh", "--help", exits=0).stdout
    assert "用法" in printed.decode(code_page if code_page == "cp936" else "utf-8")


@trial
def a_backslash_before_a_quote() -> None:
    line = f'"{VOCQC}" check --lang en "{PASSING.parent}\\" --standard hj642'
    done = subprocess.run(line, capture_output=True, check=False)
    assert done.returncode == 2
    assert b"without the last backslash" in done.stderr


@trial
def an_output_held_open() -> None:
    with Path("held.xlsx").open("wb"):
        done = vocqc("check", PASSING, "--lang=en", "-o", "held.xlsx", "-o", "next.html", exits=2)
    assert b"Excel" in done.stderr
    assert Path("next.html").exists()


def _fetch(address: str, data: bytes | None = None, **headers: str) -> tuple[str, bytes]:
    with build_opener(ProxyHandler({})).open(Request(address, data, headers), timeout=300) as reply:
        return reply.url, reply.read()


@contextmanager
def _page(port: int) -> Iterator[str]:
    own = {"TMPDIR": str(Path("临时").resolve()), "VOCQC_DATA": str(Path("数据").resolve())}
    words = [str(LAUNCHER), "--no-browser", "--lang", "en", "--port", str(port)]
    with subprocess.Popen(
        words, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, env=os.environ | own
    ) as server:
        try:
            assert server.stdout
            yield (address := server.stdout.readline().decode().strip())
            _fetch(address + "quit", b"")
            assert server.wait(120) == 0
        finally:
            server.kill()


@trial
def the_page() -> None:
    Path("临时").mkdir()
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    part = '--part\r\nContent-Disposition: form-data; name="{}"{}\r\n\r\n'
    form = (part.format("standard", "") + "hj642\r\n").encode()
    form += part.format("files", '; filename="第 1 批.xlsx"').encode() + FAILING.read_bytes()
    kind = {"Content-Type": "multipart/form-data; boundary=part"}
    with _page(port) as first, _page(port) as second:
        assert f":{port}/" in first
        assert f":{port}/" not in second
        assert b'id="verdict" class="fail"' in _fetch(second + "demo", b"")[1]
        report, page = _fetch(first + "check", form + b"\r\n--part--\r\n", **kind)
        assert b'id="verdict" class="fail"' in page
        assert b'class="marked"' in _fetch(report + "finding?number=0")[1]
        word = _fetch(report + "download", b"format=docx&laboratory=Lab+7")[1]
        assert b"Lab 7" in ZipFile(io.BytesIO(word)).read("word/document.xml")
    assert Path("数据", "preferences.json").exists()
    assert list(Path("临时").iterdir()) == []


def main() -> int:
    failed = 0
    for name in sys.argv[1:] or TRIALS:
        start, outcome = time.monotonic(), "ok"
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, chdir(folder):
            try:
                TRIALS[name]()
            except Exception:
                traceback.print_exc()
                failed, outcome = failed + 1, "FAILED"
        seconds = time.monotonic() - start
        print(f"{outcome:7}{name} ({locale.getencoding()}, {seconds:.0f} s)", flush=True)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
