"""`python -m simulation` writes the demo batches anew."""

from pathlib import Path

from simulation.demo import demos
from simulation.site_report import write_site_report
from simulation.writers import write_workbook

DEMO = Path(__file__).resolve().parent.parent / "fixtures" / "demo"

if __name__ == "__main__":
    for name, batch in demos().items():
        print(write_workbook(batch, DEMO / f"{name}.xlsx").name)
    print(write_site_report(DEMO / "site-report.xlsx").name)
