"""Finished work units on disk, one file each."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from iwcat.runner.progress import note

FORMAT = 1


class Checkpoints:
    """A file is named after the work and its unit, and begins with a checksum of that name and its content.

    So a file that is damaged, cut short by a kill, or made for other parameters is never taken for a result.
    Work whose checkpoints are `optional` goes on when they cannot be written.
    """

    def __init__(self, folder: Path, optional: bool = False) -> None:
        self.folder, self.optional, self.writable = folder, optional, True

    @staticmethod
    def key(work: Callable[[Any], Any], unit: object) -> str:
        return _checksum(f"{FORMAT} {work.__name__} {unit!r}".encode()).decode()

    def load(self, key: str) -> str | None:
        try:
            checksum, _, content = (self.folder / key).read_bytes().partition(b"\n")
        except OSError:
            return None
        if checksum == _checksum(key.encode() + content):
            return content.decode()
        note(f"The checkpoint {self.folder / key} is damaged or from another build; its work is done again.")
        return None

    def save(self, key: str, result: str) -> None:
        content = result.encode()
        try:
            if self.writable:
                self.folder.mkdir(parents=True, exist_ok=True)
                (self.folder / key).write_bytes(_checksum(key.encode() + content) + b"\n" + content)
        except OSError as error:
            if not self.optional:
                raise
            self.writable = False
            note(f"{self.folder} cannot be written ({error.strerror}). The work goes on without checkpoints.")


def _checksum(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()
