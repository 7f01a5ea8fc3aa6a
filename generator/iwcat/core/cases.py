"""A question of existence: an order, a weight and a symmetry."""

from collections.abc import Iterable
from typing import NamedTuple, Self

from iwcat.core.matrix import Matrix, dot, first_faulty_row, max_entry, negated, transposed
from iwcat.errors import BadInput, checked_integer
from iwcat.records import CaseRecord, Kind

LARGEST_ORDER = 1000
# A symmetry is a mirror: what transposing multiplies the matrix by. Users and files spell it as a kind.
MIRRORS: dict[Kind, int] = {"any": 0, "symmetric": 1, "antisymmetric": -1}


class Case(NamedTuple):
    order: int
    weight: int
    mirror: int = 0

    @classmethod
    def checked(cls, order: int, weight: int, kind: Kind) -> Self:
        if not isinstance(kind, str) or kind not in MIRRORS:
            raise BadInput(f"the kind must be any, symmetric or antisymmetric; got {kind!r}")
        order = checked_integer("the order", order, 1, LARGEST_ORDER)
        return cls(order, checked_integer("the weight", weight, 1), MIRRORS[kind])

    @classmethod
    def of(cls, record: CaseRecord) -> Self:
        return cls(record["order"], record["weight"], MIRRORS[record["kind"]])

    @property
    def family(self) -> str:
        return ("W", "SW", "AW")[self.mirror]

    @property
    def kind(self) -> Kind:
        return list(MIRRORS)[self.mirror]

    @property
    def name(self) -> str:
        return f"{self.family}({self.order},{self.weight})"

    @property
    def in_words(self) -> str:
        return f"{('', 'symmetric ', 'anti-symmetric ')[self.mirror]}W({self.order},{self.weight})"

    @property
    def with_article(self) -> str:
        return f"{'an' if self.mirror < 0 else 'a'} {self.in_words}"

    @property
    def arguments(self) -> str:
        """As the commands take it."""
        return f"{self.order} {self.weight}" + (f" --{self.kind}" if self.mirror else "")

    def as_json(self) -> CaseRecord:
        return {"order": self.order, "weight": self.weight, "kind": self.kind}

    def is_met_by(self, matrix: Matrix) -> bool:
        """Multiplies it out."""
        return (
            {len(matrix), *map(len, matrix)} == {self.order}
            and max_entry(matrix) == 1
            and dot(matrix[0], matrix[0]) == self.weight
            and first_faulty_row(matrix) is None
            and (not self.mirror or transposed(matrix) == (matrix if self.mirror > 0 else negated(matrix)))
        )


def every_case(orders: Iterable[int]) -> list[Case]:
    return [Case(n, k, mirror) for n in orders for k in range(1, n + 1) for mirror in MIRRORS.values()]
