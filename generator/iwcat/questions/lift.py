"""Does this matrix lift, and to what?"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice

from iwcat.atlas.obstructions import obstruction
from iwcat.catalogue.lifting import lifts_record, with_matrices
from iwcat.catalogue.lookup import Lookup
from iwcat.catalogue.records import SIGNS
from iwcat.catalogue.store import Record
from iwcat.core.cases import LARGEST_ORDER, Case
from iwcat.core.matrix import Matrix, dot
from iwcat.core.minimum import OutOfReach, move_to_minimum
from iwcat.core.moves import Move
from iwcat.errors import BadInput, checked_integer
from iwcat.lifts.circulants import block_rows_of, on_blocks, spelled_out
from iwcat.lifts.classes import classes_of_lifts
from iwcat.lifts.exhaustive import search_lifts, why_no_blocks
from iwcat.runner.cache import in_cache
from iwcat.runner.checkpoints import Checkpoints
from iwcat.runner.mapper import in_process
from iwcat.runner.progress import note
from iwcat.runner.runner import Runner


def lift(source: Matrix, block: int, first: bool, lookup: Lookup, runner: Runner) -> Record:
    block = checked_integer("the block size", block, 1)
    case = Case(len(source) * block, dot(source[0], source[0]))
    if case.order > LARGEST_ORDER:
        raise BadInput(f"a lift would have order {case.order:,}, and the limit is {LARGEST_ORDER:,}")
    label, to_minimum = _placed(source, lookup)
    reason = why_no_blocks(source, block)
    if not reason and (excluded := obstruction(case)):
        reason = f"There is no {case.name}. {excluded}"
    if label and to_minimum and (stored := lookup.lifts(label, block)):
        record = stored | {"classes": [_moved(each, to_minimum, block) for each in stored["classes"]]}
    elif reason:
        record = lifts_record(source, block, label, [], in_process) | {"checks": []}
    else:
        with _checkpoints(runner, source, block, first):
            record = _searched(source, block, label, first, runner) | {"checks": []}
    if not record["classes"]:
        record["reason"] = reason or "An exhaustive search finds none."
    if first:
        record |= {"lifts": None, "classes": [each | {"lifts": None} for each in record["classes"][:1]]}
    return record | {"classes": list(map(with_matrices, record["classes"]))}


def _searched(source: Matrix, block: int, label: str | None, first: bool, runner: Runner) -> Record:
    title = f"Lifting {label or 'the matrix'}"
    if first:  # the workers may still be busy with other units
        leaves = list(islice(search_lifts(source, block, runner, title, only_first=True), 1))
        return lifts_record(source, block, label, leaves, in_process)
    return lifts_record(source, block, label, classes_of_lifts(source, block, runner, title), runner)


def _placed(source: Matrix, lookup: Lookup) -> tuple[str | None, Move | None]:
    with suppress(OutOfReach):
        if not lookup.why_absent(source):
            move = move_to_minimum(source)
            return lookup.label(move.apply(source)), move
    return None, None


def _moved(lift: Record, to_minimum: Move, block: int) -> Record:
    """From a lift of the representative to one of the user's matrix."""
    there = on_blocks(to_minimum, block)
    back, group = there.inverse(), lift["automorphism_group"]

    def with_witness(fields: Record) -> Record:
        return fields | {"witness": there.then(Move(**fields["witness"])).as_json()}

    generators = [there.then(Move(**move)).then(back).as_json() for move in group["generators"]]
    return with_witness(lift) | {
        "block_rows": block_rows_of(back.apply(spelled_out(lift["block_rows"])), block),
        "automorphism_group": group | {"generators": generators},
        **{field: list(map(with_witness, lift[field])) for field in SIGNS},
    }


@contextmanager
def _checkpoints(runner: Runner, *question: object) -> Iterator[None]:
    """In the user's cache, since there may be no catalogue. They go when the search has ended."""
    folder = in_cache("lift", question)
    if os.path.exists(folder):
        note(f"Going on from the checkpoints in {folder}.")
    runner.checkpoints = Checkpoints(folder, optional=True)
    try:
        yield
    except BadInput:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    shutil.rmtree(folder, ignore_errors=True)
