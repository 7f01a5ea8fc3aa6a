"""Larger matrices that are built rather than searched for."""
