"""A file for each kind of published thing. Its `BUILD` becomes `iwcat build-<its name>`."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

Built = TypeVar("Built", bound=Mapping[str, object])


@dataclass(frozen=True)
class Build(Generic[Built]):
    help: str
    run: Callable[..., Iterator[Built]]  # takes the catalogue, a runner, and the file if it `reads_a_plan`
    line: Callable[[Built], str]  # what the command prints of each
    reads_a_plan: bool = True
