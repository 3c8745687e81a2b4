"""From the drop of a workbook on the page to its report, once the server is up."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

from benchmark.timing import Timing

_PART = '--part\r\nContent-Disposition: form-data; name="files"; filename="batch.xlsx"\r\n\r\n'


def _fetch(address: str, data: bytes | None = None, **headers: str) -> tuple[str, bytes]:
    with build_opener(ProxyHandler({})).open(Request(address, data, headers)) as reply:
        return reply.url, reply.read()


def _drop(address: str, workbook: bytes) -> str:
    _fetch(address + "weigh", json.dumps([["batch.xlsx", len(workbook)]]).encode())
    form = _PART.encode() + workbook + b"\r\n--part--\r\n"
    kind = {"Content-Type": "multipart/form-data; boundary=part"}
    return _fetch(address + "check", form, **kind)[0]


def _seconds_to_report(address: str, workbook: bytes) -> float:
    """The requests that a browser makes, without its drawing."""
    start = time.perf_counter()
    report = _drop(address, workbook)
    if b'id="verdict"' not in _fetch(report)[1]:
        raise RuntimeError("the page gave no verdict")
    _fetch(report + "page")
    return time.perf_counter() - start


def drop_to_report(path: Path, standard: str, rounds: int) -> Timing:
    """As in daily use, the page has to recall the workbook's layout and its standard."""
    command = [sys.executable, "-m", "compliance", "serve", "--no-browser"]
    with (
        tempfile.TemporaryDirectory() as data,
        subprocess.Popen(
            command, stdout=subprocess.PIPE, env=os.environ | {"VOCQC_DATA": data}, text=True
        ) as server,
    ):
        try:
            assert server.stdout
            address, workbook = server.stdout.readline().strip(), path.read_bytes()
            _fetch(_drop(address, workbook) + "options", f"standard={standard}".encode())
            seconds = [_seconds_to_report(address, workbook) for _ in range(rounds)]
        finally:
            server.terminate()
        peak = os.wait4(server.pid, 0)[2].ru_maxrss
    return Timing(statistics.median(seconds), peak / (2**30 if sys.platform == "darwin" else 2**20))
