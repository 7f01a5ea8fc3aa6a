"""Times builds and the site as whole processes, beside an earlier release if one is given."""

import argparse
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from bench import IWCAT, Run, measure, show

BUILDS = ["build 10 25", "build 16 9 --max-entry 1", "build 17 9 --max-entry 1"]


class Version(NamedTuple):
    program: str
    checkout: Path

    def run(self, folder: str, *commands: str) -> Run:
        runs = [measure([self.program, *command.split(), "--jobs", "2"], folder) for command in commands]
        seconds, processor = sum(run.seconds for run in runs), sum(run.processor_seconds for run in runs)
        return Run(seconds, max(run.peak_bytes for run in runs), [], processor)


def runs_of(version: Version, wanted: str) -> Iterator[tuple[str, Run]]:
    for command in BUILDS:
        if wanted in command:
            with tempfile.TemporaryDirectory() as empty:
                yield command, version.run(empty, command)
    if wanted in "site":
        with tempfile.TemporaryDirectory() as clone:
            shutil.copytree(version.checkout / "catalogue", Path(clone, "catalogue"))
            yield "build 7 25, then site", version.run(clone, "build 7 25", "site")
            yield "site again", version.run(clone, "site")


def figures(run: Run) -> list[str]:
    return [*run.columns(), f"{run.processor_seconds:.1f} s"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--release", type=Path, help="an earlier checkout, after `make install` in it")
    parser.add_argument("--only", default="", help="`site`, or a part of a command such as `16 9`")
    options = parser.parse_args()
    versions = [Version(IWCAT, Path(__file__).resolve().parents[1])]
    header = ["Work", "Time", "Memory", "Processor"]
    if options.release:
        if not (program := options.release.resolve() / ".venv/bin/iwcat").is_file():
            parser.error(f"there is no {program}; run `make install` in {options.release}")
        versions.append(Version(str(program), options.release))
        header += ["Release", "Memory", "Processor", "Ratio"]
    show(header)
    show(["-" * 10] * len(header))
    for (work, ours), *others in zip(*(runs_of(each, options.only) for each in versions), strict=True):
        columns = [work, *figures(ours)]
        for _, theirs in others:
            columns += [*figures(theirs), f"{theirs.seconds / ours.seconds:.1f}×"]
        show(columns)


if __name__ == "__main__":
    main()
