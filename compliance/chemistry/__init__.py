"""Compounds, units and rounding."""
