"""Small finite fields. An element is the integer whose digits in base p are its coefficients."""

from math import isqrt

from iwcat.errors import BadInput


class FiniteField:
    def __init__(self, size: int) -> None:
        prime = next((p for p in range(2, isqrt(size) + 1) if size % p == 0), size)
        places = [prime**degree for degree in range(size.bit_length()) if prime**degree < size]
        if places[-1] * prime != size:
            raise BadInput(f"q must be a prime power; got {size}")
        self.size, self._prime, self._places = size, prime, places
        self.sums = [[self._combine(a, 1, b) for b in range(size)] for a in range(size)]
        # The first polynomial whose root generates all units is irreducible too.
        powers = next(
            each for each in map(self._powers_of_root, range(size)) if set(each) == set(range(1, size))
        )
        log = {element: exponent for exponent, element in enumerate(powers)}
        self.products = [
            [a and b and powers[(log[a] + log[b]) % (size - 1)] for b in range(size)] for a in range(size)
        ]
        self.quadratic_character = [0] + [-1 if log[element] % 2 else 1 for element in range(1, size)]

    def dot(self, left: tuple[int, ...], right: tuple[int, ...]) -> int:
        total = 0
        for a, b in zip(left, right, strict=True):
            total = self.sums[total][self.products[a][b]]
        return total

    def _combine(self, a: int, scalar: int, b: int) -> int:
        return sum((a // place + scalar * (b // place)) % self._prime * place for place in self._places)

    def _powers_of_root(self, top_power: int) -> list[int]:
        """The first q-1 powers of x, where x to the degree of the field equals `top_power`."""
        powers = [1]
        while len(powers) < self.size - 1:
            leading, rest = divmod(powers[-1], self._places[-1])
            powers.append(self._combine(rest * self._prime, leading, top_power))
        return powers
