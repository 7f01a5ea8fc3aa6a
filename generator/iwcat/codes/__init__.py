"""The linear codes that the rows of a matrix span."""
