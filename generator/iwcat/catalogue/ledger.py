"""The ledger: digests of each item that has passed the verifier. Only the audit writes it.

It guards against accidents, and saves time. So one that is missing, damaged or read-only is no error.
"""

import hashlib
import json
import os
import threading
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Literal, TypedDict

from iwcat.catalogue.files import write_document
from iwcat.catalogue.store import read_document
from iwcat.errors import BadInput
from iwcat.records import FORMAT
from iwcat.runner.cache import in_cache
from iwcat.verify import EDITION

LEDGER = "ledger.json"
REJECTED = "rejected"

Part = Literal["verified", "files"]


class _Ledger(TypedDict, total=False):
    verified: dict[str, str]  # these digests also cover all that an item rests on
    files: dict[str, str]  # these cover its own files alone


_writing = threading.Lock()


def digest(name: str, checksums: Mapping[str, str], digests_below: Iterable[str] = ()) -> str:
    return hashlib.sha256(json.dumps([EDITION, name, checksums, list(digests_below)]).encode()).hexdigest()


def read_ledger(catalogue: Path, part: Part = "verified") -> dict[str, str]:
    return _read(catalogue / LEDGER, part) | _read(_stand_in(catalogue), part)


def write_entry(catalogue: Path, name: str, verified: str, files: str) -> None:
    """Of two programs that write at once, one may lose its entry. That item is then verified again."""
    entry: dict[Part, str] = {"verified": verified, "files": files}
    own, stand_in = catalogue / LEDGER, _stand_in(catalogue)
    with _writing:
        if all(read_ledger(catalogue, part).get(name) == entry[part] for part in entry):
            return
        added = {part: _read(stand_in, part) | {name: entry[part]} for part in entry}
        try:
            _write(own, {part: _read(own, part) | added[part] for part in entry})
            stand_in.unlink(missing_ok=True)
        except OSError:
            with suppress(OSError):
                stand_in.parent.mkdir(parents=True, exist_ok=True)
                _write(stand_in, added)


def _stand_in(catalogue: Path) -> Path:
    """Where the new entries of a read-only catalogue are kept."""
    return in_cache("ledger", str(catalogue.resolve()))


def _read(path: Path, part: Part) -> dict[str, str]:
    with suppress(BadInput):
        return read_document(path, _Ledger).get(part, {})
    return {}


def _write(path: Path, parts: Mapping[Part, dict[str, str]]) -> None:
    fresh = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        write_document(
            fresh, {"format": FORMAT} | {part: dict(sorted(parts[part].items())) for part in parts}
        )
        fresh.replace(path)
    finally:
        fresh.unlink(missing_ok=True)
