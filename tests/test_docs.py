import re
from urllib.parse import unquote

import pytest

import compliance
from compliance.readers.maps.storage import load_map


def blocks(path, language):
    return re.findall(rf"```{language}\n(.*?)```", path.read_text("utf-8"), re.DOTALL)


@pytest.fixture
def pages(root):
    patterns = ("*.md", "docs/**/*.md", "fixtures/*.md", "rules/**/*.md")
    return {page: page.read_text("utf-8") for name in patterns for page in root.glob(name)}


def anchors(text):
    headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere(pages):
    def leads(page, path, anchor):
        target = (page.parent / unquote(path)).resolve() if path else page
        return anchor in anchors(pages[target]) if anchor else target.exists()

    links = [
        (page, *link)
        for page, text in pages.items()
        for link in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", text)
    ]
    assert len(links) > 20
    assert [link for link in links if not leads(*link)] == []


def test_the_files_that_are_named_exist(root, pages):
    folders = "benchmark|compliance|fixtures|rules|schemas|scripts|simulation|tests"
    named = set(re.findall(rf"[` ]((?:{folders})/[\w./-]*[\w/])[` \n]", "\n".join(pages.values())))
    assert len(named) > 10
    assert [path for path in named if not (root / path).exists()] == []


def test_the_architecture_names_modules_that_exist(root, pages):
    named = re.findall(r"`([\w./]+(?:/|\.py|\.sql))`", pages[root / "docs" / "architecture.md"])
    assert len(named) > 30
    folders = (root, root / "compliance")
    assert [path for path in named if not any((each / path).exists() for each in folders)] == []


def test_the_python_example_runs(root, monkeypatch, capsys):
    monkeypatch.chdir(root)
    (code,) = blocks(root / "docs" / "automation.md", "python")
    names = {}
    exec(code, names)
    assert len(capsys.readouterr().out.splitlines()) == 5
    assert names["recoveries"].filter(outcome="fail")["run"].to_list() == ["S2"]
    assert names["report"].verdict == "incomplete"


def test_the_yaml_examples_work(root, demo, tmp_path):
    for page, name in (("rule-sets.md", "lab.yaml"), ("reports.md", "waivers.yaml")):
        (tmp_path / name).write_text(blocks(root / "docs" / page, "yaml")[0], "utf-8")
    report = compliance.check(
        demo / "hj642-faults.xlsx", tmp_path / "lab.yaml", waivers=tmp_path / "waivers.yaml"
    )
    assert [f["compound"] for f in report.to_dict()["findings"] if f["waived"]] == ["氯乙烯"]


def test_the_maps_page_has_sound_maps(root, tmp_path):
    for text in blocks(root / "docs" / "maps.md", "yaml"):
        (tmp_path / "map.yaml").write_text(text, "utf-8")
        assert load_map(tmp_path / "map.yaml").format == "2"


def test_the_readmes_show_what_is_printed(root, demo, vocqc):
    for page, lang in (("README.md", "en"), ("README.zh.md", "zh")):
        printed = vocqc(
            "check", demo / "hj642-faults.xlsx", "-s", "hj642", "--lang", lang
        ).stdout.splitlines()
        (shown,) = blocks(root / page, "text")
        assert [line for line in shown.splitlines() if line != "…" and line not in printed] == []
