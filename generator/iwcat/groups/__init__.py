"""Automorphism groups, equivalence and subclasses. The only doors to pynauty and GAP are here."""
