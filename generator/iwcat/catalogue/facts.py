"""What the columns of a class are computed from."""

from functools import cache
from typing import Self

from iwcat.codes.linear import LinearCode, Parameters
from iwcat.core.matrix import freeze
from iwcat.core.primes import prime_factors
from iwcat.records import ClassRecord

_factors = cache(prime_factors)
_smith_forms: dict[tuple[int, ...], list[int]] = {}


class Facts:
    """A record, and the `prime` at which its code is asked for. Each code is found once."""

    def __init__(self, record: ClassRecord, prime: int | None = None) -> None:
        self.record, self.group, self.prime = record, record["automorphism_group"], prime
        self._codes: dict[int, Parameters] = {}

    def is_th_leader(self) -> bool:
        """The two labels differ in their last number alone."""
        label, transpose = self.record["label"], self.record["transpose"]
        return (len(label), label) <= (len(transpose), transpose)

    def primes(self) -> list[int]:
        return list(_factors(self.record["weight"]))

    def at(self, prime: int) -> Self:
        self.prime = prime
        return self

    def code(self, prime: int | None = None) -> Parameters:
        prime = prime or self.prime
        assert prime, "whoever asks for a column that needs a prime has checked that there is one"
        if prime not in self._codes:
            self._codes[prime] = LinearCode(
                self.record["representative"], self.record["order"], prime
            ).parameters()
        return self._codes[prime]

    def smith_form(self) -> list[int]:
        """Where no fourth power divides the weight, the ranks decide it, and they cost far less."""
        from iwcat.core.smith import smith_form  # it brings numpy

        order, weight, matrix = self.record["order"], self.record["weight"], self.record["representative"]
        if max(_factors(weight).values(), default=0) >= 4:
            return smith_form(freeze(matrix))
        key = order, weight, *(self.code(p).dimension for p, power in _factors(weight).items() if power > 1)
        if key not in _smith_forms:
            _smith_forms[key] = smith_form(freeze(matrix))
        return list(_smith_forms[key])


def group_number(group_id: str | None) -> int | None:
    return int(group_id.partition(".")[2]) if group_id else None
