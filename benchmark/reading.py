"""How the time to read grows with rows, sheets and columns. Prints a Markdown table."""

import argparse
import csv
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median

import xlsxwriter

COMPOUNDS = (
    "苯",
    "甲苯",
    "乙苯",
    "氯仿",
    "四氯化碳",
    "三氯乙烯",
    "四氯乙烯",
    "氯苯",
    "苯乙烯",
    "溴仿",
)
REPEATS = 3
# The first reading loads the vocabulary and the units, which a check does only once.
TIMED = """
import sys, time
from compliance.readers import read
read([sys.argv[1]])
start = time.perf_counter()
reading = read([sys.argv[2]])
print(time.perf_counter() - start)
assert reading.blocks and not reading.problems
"""


def _result(sample: int, compound: int) -> str:
    return "ND" if (sample + compound) % 3 else f"{(sample * 7 + compound) % 900 / 10 + 2:.1f}"


def rows(path: Path, count: int) -> Path:
    """A LIMS export."""
    path = path.with_suffix(".csv")
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(["样品编号", "采样日期", "检测项目", "检测结果", "单位"])
        for row in range(count):
            sample, at = divmod(row, len(COMPOUNDS))
            writer.writerow(
                [f"T{sample}", "2025-06-10", COMPOUNDS[at], _result(sample, at), "μg/kg"]
            )
    return path


def sheets(path: Path, count: int) -> Path:
    """A form for each sample."""
    with xlsxwriter.Workbook(path) as book:
        for sample in range(count):
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["样品编号", f"T{sample}", "采样日期", "2025-06-10"])
            sheet.write_row(1, 0, ["化合物", "检测结果(μg/kg)"])
            for at, name in enumerate(COMPOUNDS):
                sheet.write_row(at + 2, 0, [name, _result(sample, at)])
    return path


def columns(path: Path, count: int) -> Path:
    """One matrix with a column for each sample."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["检测结果  单位：μg/kg"])
        sheet.write_row(1, 0, ["化合物", *(f"T{sample}" for sample in range(count))])
        for at, name in enumerate(COMPOUNDS):
            sheet.write_row(at + 2, 0, [name, *(_result(sample, at) for sample in range(count))])
    return path


CASES: dict[Callable[[Path, int], Path], int] = {rows: 50_000, sheets: 40, columns: 1_600}


def seconds(checkout: Path, warm_up: Path, path: Path) -> float:
    command = [sys.executable, "-c", TIMED, str(warm_up), str(path)]
    times = (subprocess.check_output(command, cwd=checkout) for _ in range(REPEATS))
    return median(map(float, times))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("others", nargs="*", type=Path, help="checkouts of other releases")
    checkouts = [Path(__file__).parents[1], *parser.parse_args().others]
    print("| input |", " | ".join(each.name for each in checkouts), "|")
    with tempfile.TemporaryDirectory() as scratch:
        warm_up = sheets(Path(scratch, "warm-up.xlsx"), 1)
        for write, size in CASES.items():
            for count in (size, 10 * size):
                path = write(Path(scratch, f"{write.__name__}-{count}.xlsx"), count)
                times = (f"{seconds(each, warm_up, path):.2f} s" for each in checkouts)
                print(f"| {count:,} {write.__name__} |", " | ".join(times), "|", flush=True)


if __name__ == "__main__":
    main()
