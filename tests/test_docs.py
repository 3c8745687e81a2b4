import re
from urllib.parse import unquote

import compliance
from compliance.readers.maps.storage import load_map


def blocks(path, language):
    return re.findall(rf"```{language}\n(.*?)```", path.read_text("utf-8"), re.DOTALL)


def test_links_lead_somewhere(root):
    pages = [*root.glob("*.md"), *root.glob("docs/**/*.md"), root / "fixtures" / "README.md"]
    links = [
        (page, link)
        for page in pages
        for link in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text("utf-8"))
    ]
    assert len(links) > 20
    assert [link for page, link in links if not (page.parent / unquote(link)).exists()] == []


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
