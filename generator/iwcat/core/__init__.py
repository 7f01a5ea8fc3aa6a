"""Matrices, signed permutations, the row-lex minimum and direct sums."""
