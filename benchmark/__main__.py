"""Prints the figures as a Markdown table. Runs on Linux and macOS."""

import argparse
import compileall
import os
import platform
import subprocess
import sys
import tempfile
import venv
from collections.abc import Callable, Iterator
from pathlib import Path

import compliance
from benchmark.page import drop_to_report
from benchmark.timing import Command, Timing, side_by_side

IMPORTS = "import duckdb, pandera.polars, pint, openpyxl, typer, rich.console"
VOCQC = Path(sys.executable).with_name("vocqc")
Row = tuple[str, Timing, Timing | None, str]


def prepared(folder: Path, name: str) -> Path:
    if not (folder / name).exists():
        subprocess.run([sys.executable, "-m", "benchmark.inputs", name, folder], check=True)
    return folder / name


def check(path: Path, *, exits: int = 0, as_json: bool = True) -> Command:
    output = ["--format", "json"] if as_json else []
    return Command([VOCQC, "check", path, "--standard", "hj642", *output], exits)


def python(code: str, interpreter: Path | str = sys.executable) -> Command:
    return Command([interpreter, "-c", code])


def batch(folder: Path) -> Iterator[Row]:
    path = prepared(folder, "batch.xlsx")
    times = side_by_side({"ours": check(path, as_json=False), "imports": python(IMPORTS)}, 15)
    yield "One 20-sample workbook, against the imports", times["ours"], times["imports"], "1.4×"


def site(folder: Path) -> Iterator[Row]:
    limits = ["--limits", "gb36600-1", "--limits", "gbt14848-3"]
    commands = {
        "site": Command([VOCQC, "check", prepared(folder, "site-report.xlsx"), *limits], 1),
        "batch": check(prepared(folder, "batch.xlsx"), as_json=False),
    }
    times = side_by_side(commands, 9)
    title = "A 45-item report on 60 soils and groundwaters, against one 20-sample workbook"
    yield title, times["site"], times["batch"], "3×"


def page(folder: Path) -> Iterator[Row]:
    timing = drop_to_report(prepared(folder, "batch.xlsx"), "hj642", 15)
    yield "One 20-sample workbook on the page, from drop to report", timing, None, "1 s"


def million(folder: Path) -> Iterator[Row]:
    clean, failing = prepared(folder, "million"), prepared(folder, "million-failing")
    load = f"CREATE TABLE results AS FROM read_csv('{clean / 'results.csv'}')"
    commands = {
        "clean": check(clean),
        "load": python(f"{IMPORTS}; duckdb.sql({load!r})"),
        "failing": check(failing, exits=1),
        "unbatched": check(prepared(folder, "million-unbatched"), exits=1),
    }
    times = side_by_side(commands, 5)
    yield (
        "A million rows, against the imports and a DuckDB load",
        times["clean"],
        times["load"],
        "3×, 1 GiB",
    )
    yield (
        "A million rows with a tenth failing, against a clean million",
        times["failing"],
        times["clean"],
        "2×",
    )
    yield (
        "A million rows with no batches and dirty blanks, against a clean million",
        times["unbatched"],
        times["clean"],
        "1.5 GiB",
    )


def workbook(folder: Path) -> Iterator[Row]:
    path = prepared(folder, "large.xlsx")
    interpreter = folder / "pandas" / "bin" / "python"
    if not interpreter.exists():  # beside vocqc, pandas would slow pandera's import
        venv.create(folder / "pandas", with_pip=True)
        subprocess.run(
            [interpreter, "-m", "pip", "install", "-q", "pandas", "openpyxl"], check=True
        )
    importing = python("import pandas, openpyxl", interpreter)
    reading = python(f"import pandas; pandas.read_excel({str(path)!r}, 'results')", interpreter)
    times = side_by_side({"ours": check(path), "import": importing, "read": reading}, 5)
    only_reading = times["read"].less(times["import"])
    yield (
        "A 100,000-row workbook, against `pandas.read_excel` alone",
        times["ours"],
        only_reading,
        "0.4×",
    )


def ten_million(folder: Path) -> Iterator[Row]:
    paths = {name: prepared(folder, name) for name in ("ten-million", "million")}
    times = side_by_side({name: check(path) for name, path in paths.items()}, 3)
    yield (
        "Ten million rows, against one million",
        times["ten-million"],
        times["million"],
        "12×, 4 GiB",
    )


def year(folder: Path) -> Iterator[Row]:
    archive = prepared(folder, "year")
    reading = f"""{IMPORTS}, pathlib, python_calamine
for path in pathlib.Path({str(archive)!r}).rglob("*.xlsx"):
    book = python_calamine.load_workbook(path)
    values = [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]"""
    audit = Command([VOCQC, "audit", archive, "--standard", "hj642"])
    times = side_by_side({"ours": audit, "read": python(reading)}, 3)
    title = "An audit of 200 workbooks, against the imports and calamine"
    yield title, times["ours"], times["read"], "3×"


def _tenfold(title: str, small: Path, large: Path, exits: int) -> Row:
    commands = {"small": check(small, exits=exits), "large": check(large, exits=exits)}
    times = side_by_side(commands, 3)
    return title, times["large"], times["small"], "12×"


def records(folder: Path) -> Iterator[Row]:
    small, large = (prepared(folder, f"records-{samples}.xlsx") for samples in (200, 2000))
    yield _tenfold("2,000 samples in a laboratory's layout, against 200", small, large, exits=1)


def pdf(folder: Path) -> Iterator[Row]:
    small, large = (prepared(folder, f"report-{pages}.pdf") for pages in (20, 200))
    yield _tenfold("A PDF report of 200 pages, against 20", small, large, exits=3)


def pdf_tables(folder: Path) -> Iterator[Row]:
    """Both readers are timed without their imports, and the whole check with them."""
    path = prepared(folder, "report-100.pdf")
    ours = "from compliance.readers.formats import pages, pdf"
    reading = f"pages.page_grids(pdf.pdf_pages(open({str(path)!r}, 'rb').read()))"
    extracting = f"for page in pdfplumber.open({str(path)!r}).pages: page.extract_tables()"
    commands = {
        "ours": python(f"{ours}\n{reading}"),
        "our import": python(ours),
        "theirs": python(f"import pdfplumber\n{extracting}"),
        "their import": python("import pdfplumber"),
        "check": check(path, exits=3),
    }
    times = side_by_side(commands, 5)
    read = times["ours"].less(times["our import"])
    extracted = times["theirs"].less(times["their import"])
    yardstick = "against pdfplumber's `extract_tables` alone"
    yield f"The tables of a PDF of 100 pages, {yardstick}", read, extracted, "0.5×"
    yield f"The whole check of that PDF, {yardstick}", times["check"], extracted, ""


def scans(folder: Path) -> Iterator[Row]:
    """`python -m benchmark.scans` measures how well they are read."""
    one, ten = (prepared(folder, f"scans-{pages}.pdf") for pages in (1, 10))

    def with_cache(cache: object, path: Path) -> Command:
        return Command(["env", f"VOCQC_CACHE={cache}", *check(path).arguments], exits=3)

    commands = {"one": with_cache("off", one), "ten": with_cache("off", ten)}
    times = side_by_side(commands | {"again": with_cache(folder, ten)}, 3)
    yield "A scan of one page", times["one"], None, "10 s"
    yield "A scan of ten pages", times["ten"], None, "100 s"
    yield "The same ten pages again", times["again"], None, ""


CASES: dict[str, Callable[[Path], Iterator[Row]]] = {
    case.__name__: case
    for case in (
        batch,
        site,
        page,
        million,
        workbook,
        ten_million,
        year,
        records,
        pdf,
        pdf_tables,
        scans,
    )
}


def _against(ours: Timing, other: Timing) -> str:
    ratio, cpu_ratio = ours.seconds / other.seconds, ours.cpu_seconds / other.cpu_seconds
    return f"{other.seconds:.2f} s | {ratio:.2f}× | {cpu_ratio:.2f}×"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, help="keep the simulated inputs here")
    parser.add_argument("--only", nargs="+", choices=CASES, default=list(CASES))
    arguments = parser.parse_args()
    compileall.compile_dir(Path(compliance.__file__).parent, quiet=1)  # as pip does for a wheel
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| case | vocqc | yardstick | ratio | CPU ratio | peak memory | target |")
    print("|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.only:
            for title, ours, other, target in CASES[name](arguments.folder or Path(scratch)):
                against = _against(ours, other) if other else " | |"
                print(
                    f"| {title} | {ours.seconds:.2f} s | {against} | {ours.gibibytes:.2f} GiB |",
                    f"{target} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
