"""`python -m simulation` writes the demo batches anew."""

from pathlib import Path

from simulation.demo import demos
from simulation.writers import write_workbook

DEMO = Path(__file__).resolve().parent.parent / "fixtures" / "demo"

if __name__ == "__main__":
    for name, batch in demos().items():
        print(write_workbook(batch, DEMO / f"{name}.xlsx").name)
