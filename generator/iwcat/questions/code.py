"""Which codes do the rows of this matrix span?"""

from iwcat.codes.linear import LARGEST_PRIME, LinearCode
from iwcat.core.matrix import Matrix, dot
from iwcat.core.primes import primes_within_reach
from iwcat.errors import BadInput
from iwcat.questions.arguments import first_fault
from iwcat.results import Code
from iwcat.runner.progress import Progress


def primes_of_weight(matrix: Matrix) -> list[int]:
    if fault := first_fault(matrix, partial=True):
        raise BadInput(f"this is no integer weighing matrix: {fault}. So it has no weight; name a prime")
    primes, rest = primes_within_reach(dot(matrix[0], matrix[0]))
    if (large := max([rest, *primes])) > LARGEST_PRIME:
        others = ", ".join(str(prime) for prime in primes if prime <= LARGEST_PRIME)
        raise BadInput(
            f"the weight has the factor {large}, which is past the largest prime of a code, {LARGEST_PRIME:,}"
            + (f"; name one of its other primes: {others}" if others else "")
        )
    return primes


def code_of(matrix: Matrix, prime: int) -> Code:
    with Progress(f"Weighing the words of the code over F_{prime}"):
        code = LinearCode([[entry % prime for entry in row] for row in matrix], len(matrix[0]), prime)
        distribution = code.weight_distribution()
        least = next((weight for weight, count in enumerate(distribution or ()) if weight and count), None)
        bounds = (least, least) if least else code.parameters().bounds
    return {
        "prime": prime,
        "length": code.length,
        "dimension": code.dimension,
        "minimum_weight": bounds[0] if bounds and bounds[0] == bounds[1] else None,
        "minimum_weight_bounds": list(bounds) if bounds else None,
        "generator_matrix": code.basis(),
        "weight_distribution": distribution,
    }
