"""The commonest kind of class, checked straight from its line of JSON.

A class is chiral if it is primitive and not its own transpose. It has no components and no subclasses, so one
pattern gives the whole shape of its record, and one call of the kernel does what classes.py would do. This
only accepts: any other line, and any that fails here, takes the general way.
"""

import json
import re
from ctypes import c_int16
from functools import cache, lru_cache

from iwcat.core.kernel import c_zeros
from iwcat.verify.proofs.classes import monomials
from iwcat.verify.proofs.group_ids import Claim, claim_of
from iwcat.verify.proofs.links import Entry
from iwcat.verify.proofs.symmetry import Kernel

SIZE = r"[1-9][0-9]{0,8}+"
LABEL = r"\.".join([SIZE] * 4)
ENTRY = r"-?+[0-9]{1,4}+"  # the kernel refuses a leading zero


def chiral_class(line: str, order: int, weight: int) -> tuple[Entry, Claim] | None:
    """The claim to a group ID is left for the caller to prove."""
    found = _pattern(order, weight).fullmatch(line)
    if not found:
        return None
    label, largest, matrix, transpose, cardinality, group, group_order, generators, witness = found.groups()
    if transpose == label or int(cardinality) * int(group_order) != monomials(order) ** 2:
        return None
    sizes = (order, weight, int(largest), int(group_order), generators.count("{"))
    minimum, transposed = c_zeros(c_int16, order**2), c_zeros(c_int16, order**2)
    if not Kernel.is_chiral(*sizes, (matrix + generators + witness).encode(), minimum, transposed):
        return None
    links = (transpose, bytes(transposed), (label,))
    entry = Entry(label, order, int(largest), True, bytes(minimum), *links, int(cardinality), (0, 0), (0, 0))
    return entry, _claim(group)


@lru_cache(maxsize=16)
def _claim(group: str) -> Claim:
    return claim_of(json.loads(group))


@cache
def _pattern(order: int, weight: int) -> re.Pattern[str]:
    def document(**fields: object) -> str:
        return r"\{" + ",".join(f'"{name}":{value}' for name, value in fields.items()) + r"\}"

    row = rf"\[{','.join([ENTRY] * order)}\]"
    move = document(rows=row, columns=row)
    group = document(
        order=f'"({SIZE})"',
        id=rf'(?:null|"{SIZE}\.{SIZE}")',
        structure=r'(?:null|"[\w(][\w ().:,+-]*+")',
        generators=rf"\[({move}(?:,{move})*)\]",
    )
    record = document(
        format=1,
        label=f'"(?P<label>{LABEL})"',
        order=order,
        weight=weight,
        max_entry="([1-9][0-9]{0,3})",
        representative=rf"(\[{row}(?:,{row}){{{order - 1}}}\])",
        primitive="true",
        components=r'\["(?P=label)"\]',
        transpose=f'"({LABEL})"',
        cardinality='"([1-9][0-9]{0,3999}+)"',
        automorphism_group=f"({group})",
        transpose_witness=f"({document(rows=row, columns=row, transpose='true')})",
        symmetric_subclasses=r"\[\]",
        antisymmetric_subclasses=r"\[\]",
    )
    return re.compile(record + r"\n?", re.ASCII)
