"""A file that lists what to build, such as that of the published catalogue."""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from iwcat.errors import BadInput
from iwcat.search.problem import Problem, pose


@contextmanager
def entries_in(path: Path, name: str, *keys: str) -> Iterator[list[dict[str, Any]]]:
    """Whatever goes wrong with them inside the block is told as a fault of the file."""
    try:
        entries = tomllib.loads(path.read_text(encoding="utf-8-sig"))[name]
        if unknown := {key for entry in entries for key in entry} - set(keys):
            raise ValueError(f"unknown key {min(unknown)!r}")
        yield entries
    except KeyError as error:
        raise BadInput(f"{path} is no list of {name}: {error} is missing") from error
    except (OSError, ValueError, TypeError, AttributeError) as error:
        raise BadInput(f"{path} is no list of {name}: {error}") from error


def problems_in(path: Path, name: str) -> list[Problem]:
    """Each entry has an `order`, a list of `weights`, and perhaps a `max_entry`."""
    with entries_in(path, name, "order", "weights", "max_entry") as entries:
        if not all(isinstance(entry["weights"], list) for entry in entries):
            raise ValueError("the weights must be a list, such as [9]")
        return [pose(e["order"], k, max_entry=e.get("max_entry")) for e in entries for k in e["weights"]]
