"""How many results in simulated scans are read right, asked about, or wrong with no question.

python -m benchmark.scans [--first SEED] [--pages N] [--folder KEEP_THE_SCANS_HERE]

A score counts only on seeds that the reader was not mended against, which start at 2,060.
"""

import argparse
import os
import re
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from compliance.chemistry.registry import resolve
from compliance.common.errors import InputError
from compliance.readers import ReadOptions
from compliance.standards.load import load_standard
from compliance.submissions import read_tables
from simulation.scans import Report, print_tables, random_flaws, scan, simulate_report

FATES = ("right", "asked", "wrong")


def scanned_page(seed: int) -> bytes:
    return scan(print_tables(simulate_report(seed).tables, seed), random_flaws(seed), seed)


def fates(report: Report, path: Path) -> Iterator[tuple[str, str]]:
    """What became of each result, and a line about it. One that is asked about is not right."""
    try:
        tables = read_tables([path], ReadOptions(), load_standard("hj642", None, ()))
    except InputError as error:
        yield from [("asked", error.problems[-1].render("en"))] * len(report.results)
        return
    runs = dict(tables.runs.select("run_id", "run").iter_rows())
    compounds = dict(tables.compounds.select("compound_id", "cas").iter_rows())
    rows = tables.results.select("run_id", "compound_id", "result_text").iter_rows()
    found = {(runs[run], compounds[compound]): text for run, compound, text in rows}
    # The headings of the table of spikes have units, and its questions excuse no result.
    questions = [q for q in tables.account.questions if not re.search("/L|%", q.remark.cell or "")]
    places = (re.findall(r"(?:row|column) (\d+)", each.remark.cell or "") for each in questions)
    asked = {tuple(map(int, place)) for place in places}
    has_stretch = any(each.cells > 1 for each in questions)
    header, *body = report.tables[0][1]
    for row, (name, *_) in enumerate(body, 2):
        for column, sample in enumerate(header[2:], 3):
            compound = resolve(name)
            printed, read = (
                report.results[sample, name],
                found.get((sample, compound and compound.cas)),
            )
            line = f"{sample} {name}: {printed} was read as {read}"
            is_lost_openly = read is None and (has_stretch or asked & {(row, 1), (1, column)})
            if (row, column) in asked or is_lost_openly:
                yield "asked", line
            else:
                yield "right" if read == printed else "wrong", line


def _kinds(seed: int) -> list[str]:
    flaws = random_flaws(seed)
    is_on_table = flaws.seal is not None and flaws.seal[1] < 0.8
    seal = f"A {'grey' if flaws.is_grey else 'red'} seal" if is_on_table else "No seal"
    return [f"{flaws.dpi} dpi", f"{seal} on the table or its heading", "Together"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=2060, metavar="SEED")
    parser.add_argument("--pages", type=int, default=60)
    parser.add_argument("--folder", type=Path)
    arguments = parser.parse_args()
    os.environ["VOCQC_CACHE"] = "off"
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    with tempfile.TemporaryDirectory() as scratch:
        for seed in range(arguments.first, arguments.first + arguments.pages):
            path = (arguments.folder or Path(scratch)) / f"{seed}.jpg"
            if not path.exists():
                path.write_bytes(scanned_page(seed))
            for fate, line in fates(simulate_report(seed), path):
                for kind in _kinds(seed):
                    counts[kind][fate] += 1
                if fate != "right":
                    print(f"{seed} {fate}: {line}", flush=True)
    print("\n| scans | results | right | a question | wrong, with no question |")
    print("|---" * 5 + "|")
    for kind, count in sorted(counts.items()):
        right, asked, wrong = (count[fate] for fate in FATES)
        print(f"| {kind} | {count.total():,} | {right / count.total():.1%} | {asked} | {wrong} |")


if __name__ == "__main__":
    main()
