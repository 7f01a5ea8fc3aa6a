"""How a false claim is reported."""

from collections.abc import Iterator
from contextlib import contextmanager

from iwcat.errors import VerificationError


def require(holds: object, failure: str) -> None:
    if not holds:
        raise VerificationError(failure)


def require_equal(name: str, claimed: object, found: object) -> None:
    if claimed != found:
        raise VerificationError(f"{name} is given as {claimed}, but is {found}")


@contextmanager
def about(subject: object) -> Iterator[None]:
    """Names the file, class or field in front of any failure inside."""
    try:
        yield
    except VerificationError as error:
        raise type(error)(f"{subject}: {error}") from None
