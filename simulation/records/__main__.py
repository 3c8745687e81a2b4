import argparse
from pathlib import Path

from simulation.records import simulate_records, write_records

parser = argparse.ArgumentParser(description="Write one simulated batch in many layouts.")
parser.add_argument("folder", type=Path)
parser.add_argument("--count", type=int, default=10)
options = parser.parse_args()
options.folder.mkdir(parents=True, exist_ok=True)
for layout in range(options.count):
    write_records(simulate_records(seed=0), layout, options.folder / f"layout-{layout}.xlsx")
