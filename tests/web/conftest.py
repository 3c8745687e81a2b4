import io
import json
import re
from html import unescape

import pytest

from compliance.web.app import create_app
from compliance.web.preferences import DataFolder
from compliance.web.reports import OpenReports
from simulation import write_workbook

ORIGIN = "http://127.0.0.1:8123"


class Visitor:
    """Someone at the page, without a browser."""

    def __init__(self, folder, lang="en"):
        (folder / "scratch").mkdir(exist_ok=True)
        self.reports = OpenReports(
            folder / "scratch", DataFolder(folder / "data"), lang, stop=lambda: None
        )
        self.client = create_app(self.reports, "key", 8123).test_client()

    def get(self, path, **options):
        return self.client.get(path, base_url=ORIGIN, **options)

    def post(self, path, **options):
        return self.client.post(path, base_url=ORIGIN, **options)

    def send(self, path, files, field="files", **form):
        """`files` maps names to bytes or paths. Gives the response."""
        contents = [
            (io.BytesIO(file if isinstance(file, bytes) else file.read_bytes()), name)
            for name, file in files.items()
        ]
        return self.post(path, data={field: contents, **form})

    def drop(self, files, **form):
        """Gives the address of the report."""
        return self.send("/key/check", files, **form).location

    def read(self, path):
        """The words on a page."""
        words = re.sub(r"(?s)<(script|style)>.*?</\1>|<[^>]*>", " ", self.get(path).text)
        return " ".join(unescape(words).split())

    def hidden(self, path):
        """The hidden fields on a page, which its tab sends however old it is."""
        fields = re.findall(
            r'type="hidden" name="(shown|revision)" value="(.*?)"', self.get(path).text
        )
        return {name: unescape(value) for name, value in reversed(fields)}

    def actions(self, path, verb):
        return re.findall(rf'action="([^"]*/{verb}/[^"]*)"', self.get(path).text)

    def checked(self, report):
        return json.loads(self.post(report + "download", data={"format": "json"}).data)

    def lists(self, report):
        """The name of each drop-down list under “What was read”, by its label."""
        page = self.get(report + "reading").text
        found = re.findall(r'<select name="(.*?)" aria-label="(.*?)"', page)
        return {label: unescape(name) for name, label in found}

    def teach(self, report, **choices):
        names = self.lists(report)
        chosen = {names[label]: value for label, value in choices.items()}
        self.post(report + "reading", data=chosen | {"keep": 1})

    def tables(self, report):
        outcome = self.reports.outcome(self.reports.find(report.split("/")[-2]), "en")
        assert outcome.assessment, [problem.render("en") for problem in outcome.problems]
        return outcome.assessment.submissions[0].tables

    def verdict(self, path):
        found = re.search(r'id="verdict" class="(\w+)"', self.get(path).text)
        return found and found[1]


@pytest.fixture
def start(tmp_path):
    """Each call is another start of the server, by the same user."""
    return lambda lang="en": Visitor(tmp_path, lang)


@pytest.fixture
def visitor(start):
    return start()


@pytest.fixture(scope="session")
def wrong_result(simulated, tmp_path_factory):
    """A small workbook whose one fault is S2's toluene, reported as 999."""
    path = tmp_path_factory.mktemp("web") / "batch.xlsx"
    write_workbook(simulated().edit("results", "result", "999", run="S2", compound="甲苯"), path)
    return path
