"""The server in a process of its own."""

import http.client
import os
import socket
import subprocess
import sys
import tempfile
from urllib.parse import urlsplit

import pytest

from compliance.web.server import scratch_folder


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM")
def test_a_taken_port_a_huge_upload_and_the_end(tmp_path):
    (temporary := tmp_path / "tmp").mkdir()
    environment = os.environ | {"TMPDIR": str(temporary), "VOCQC_DATA": str(tmp_path / "data")}
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        command = [sys.executable, "-m", "compliance", "serve", "--no-browser", "--port", str(port)]
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, env=environment, text=True
        ) as server:
            try:
                address = urlsplit(server.stdout.readline().strip())
                assert address.hostname == "127.0.0.1"
                assert address.port != port
                (folder,) = temporary.iterdir()
                assert folder.stat().st_mode & 0o077 == 0
                huge = {"Content-Length": str(3 << 30)}
                assert status(address, "POST", "check", huge) == 413
                assert status(address, "GET", "", {}) == 200
            finally:
                server.terminate()
            assert (server.stdout.read(), server.wait()) == ("", 0)
    assert list(temporary.iterdir()) == []


def status(address, method, path, headers):
    connection = http.client.HTTPConnection(address.netloc, timeout=30)
    connection.request(method, address.path + path, headers=headers)
    with connection.getresponse() as response:
        return response.status


def test_a_start_removes_a_killed_servers_folder_and_no_running_ones(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with scratch_folder() as running:
        (killed := tmp_path / "vocqc-page-killed").mkdir()
        (killed / "in-use").write_bytes(b"1")
        tempfile.tempdir = str(tmp_path)
        with scratch_folder() as second:
            assert set(tmp_path.iterdir()) == {running, second}
    assert list(tmp_path.iterdir()) == []
