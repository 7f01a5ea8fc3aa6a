"""The sizes of classes, by the orbit-stabilizer theorem."""

from math import factorial


def signed_permutations(order: int) -> int:
    return factorial(order) << order


def subclass_cardinality(order: int, group_order: int) -> int:
    return signed_permutations(order) // group_order
