"""Small finite fields. An element is the integer whose digits in base p are its coefficients."""

import numpy as np

from iwcat.constructions.entries import Entries
from iwcat.core.primes import prime_factors
from iwcat.errors import BadInput


def characteristic(size: int) -> int | None:
    """The prime of which this size, from 2 on, is a power."""
    prime, *others = prime_factors(size)
    return None if others else prime


class FiniteField:
    def __init__(self, size: int) -> None:
        if not (prime := characteristic(size)):
            raise BadInput(f"q must be a prime power; got {size}")
        places = [prime**degree for degree in range(size.bit_length()) if prime**degree < size]
        elements = np.arange(size)
        digit_sums = [np.add.outer(elements // at, elements // at) % prime * at for at in places]
        self.sums: Entries = np.sum(digit_sums, axis=0)
        self.negatives = self.sums.argmin(axis=1)
        # The first polynomial whose root generates all units is irreducible too.
        candidates = (self._powers_of_root(prime, top_power) for top_power in range(size))
        powers = np.array(next(each for each in candidates if set(each) == set(range(1, size))))
        logarithms = np.concatenate([[0], powers.argsort()])
        self.products = powers[np.add.outer(logarithms, logarithms) % (size - 1)]
        self.products[0] = self.products[:, 0] = 0
        self.quadratic_character = (1 - 2 * (logarithms % 2)) * (elements > 0)

    def _powers_of_root(self, prime: int, top_power: int) -> list[int]:
        """The first q-1 powers of x, or fewer if they repeat. `top_power` is x to the field's degree."""
        size, multiples, powers = len(self.sums), [0], [1]
        while len(multiples) < prime:
            multiples.append(self.sums.item(multiples[-1], top_power))
        while len(powers) < size - 1 and (len(powers) == 1 or powers[-1] > 1):
            leading, rest = divmod(powers[-1] * prime, size)
            powers.append(self.sums.item(rest, multiples[leading]))
        return powers
