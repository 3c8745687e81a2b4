"""Simulated scans of test reports, each with the text that a person would read in it."""

from simulation.scans.printer import Printed, print_tables
from simulation.scans.report import Report, simulate_report
from simulation.scans.scanner import Flaws, random_flaws, scan

__all__ = ["Flaws", "Printed", "Report", "print_tables", "random_flaws", "scan", "simulate_report"]
