"""Cardinalities, totals and series, in exact arithmetic."""
