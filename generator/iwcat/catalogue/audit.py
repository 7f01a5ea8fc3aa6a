"""Running the verifier over a catalogue."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from iwcat.catalogue.store import cell_folder, cell_folders, read_summary
from iwcat.errors import BadInput, VerificationError, checked_integer
from iwcat.runner.mapper import Mapper
from iwcat.verify import verify_cell, verify_checksums, verify_notable

Result = dict[str, Any]


def audit(
    catalogue: Path, order: int | None, weight: int | None, mapper: Mapper, quick_above: int | None = None
) -> Iterator[Result]:
    """Everything; or the cells of order 1 to `order`, since each rests on those below it.

    Of a cell with more than `quick_above` classes, only the checksums are checked.
    """
    folders, notable = cell_folders(catalogue), sorted(catalogue.glob("notable/*.json"))
    if order is not None and weight is not None:
        order, weight = checked_integer("the order", order, 1), checked_integer("the weight", weight, 1)
        if cell_folder(catalogue, order, weight) not in folders:
            raise BadInput(f"{catalogue} has no cell of order {order} and weight {weight}")
        folders, notable = [cell_folder(catalogue, n, weight) for n in range(1, order + 1)], []
    elif order is not None or weight is not None:
        raise BadInput("give both an order and a weight, or neither")
    if not folders and not notable:
        raise BadInput(f"{catalogue} holds nothing to verify; `iwcat build N K` makes a catalogue")
    yield from (audit_cell(folder, mapper, quick_above) for folder in folders)
    yield from ({"notable": path.stem} | _outcome(partial(verify_notable, path)) for path in notable)


def audit_cell(folder: Path, mapper: Mapper, quick_above: int | None = None) -> Result:
    summary: dict[str, Any] = {}
    with suppress(BadInput):  # the verifier says what is wrong with it
        summary = read_summary(folder)
    classes = summary.get("h_classes")
    quick = quick_above is not None and isinstance(classes, int) and classes > quick_above
    check = (
        partial(verify_checksums, folder) if quick else partial(verify_cell, folder, folder.parent, mapper)
    )
    outcome = _outcome(check)
    proved = summary if outcome["ok"] and not quick else {}
    order, weight = map(int, folder.name.split("-"))
    fields = {key: proved.get(key) for key in ("entry_bound", "h_classes", "total", "completeness", "checks")}
    return {
        "cell": folder.name,
        "order": order,
        "weight": weight,
        **outcome,
        "checksums_only": quick,
        **fields,
    }


def _outcome(check: Callable[[], object]) -> Result:
    try:
        check()
    except VerificationError as error:
        return {"ok": False, "error": str(error)}
    return {"ok": True, "error": None}
