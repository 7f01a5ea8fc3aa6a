"""Exponents that survive copying."""


def with_carets(markup: str) -> str:
    """Each exponent gets a ^ that the stylesheet hides. Else 2³³ would be copied as 233."""
    return markup.replace("<sup>", "<sup><span>^</span>")
