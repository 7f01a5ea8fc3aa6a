"""What the atlas knows of a cell, before that is searched or refused."""

from collections.abc import Iterator
from contextlib import contextmanager

from iwcat.atlas.obstructions import obstruction
from iwcat.core.cases import Case
from iwcat.errors import BadInput, VerificationError, checked_integer
from iwcat.search.problem import LARGEST_WEIGHT


@contextmanager
def atlas_first(order: int, weight: int, max_entry: int | None) -> Iterator[str | None]:
    """Gives the theorem by which the cell is empty, if any, and adds the atlas's answer to a refusal."""
    order, weight = checked_integer("the order", order), checked_integer("the weight", weight)
    if order < 1 or not 1 <= weight <= LARGEST_WEIGHT:
        yield None
        return
    case, is_classical = Case(order, weight), max_entry == 1
    try:
        yield obstruction(case, integers=not is_classical)
    except BadInput as error:
        from iwcat.atlas.sentences import about_classical, about_integers  # they bring numpy
        from iwcat.catalogue.lookup import lookup_in

        try:
            told = about_classical(case, lookup_in(None)) if is_classical else about_integers(order, weight)
        except VerificationError as failure:
            raise BadInput(f"{error}. The atlas could not be asked: {failure}") from error
        hint = f" `iwcat exists {case.arguments}` gives one." * (is_classical and told.status == "exists")
        raise BadInput(f"{error}. {told.sentence}{hint}") from error
