"""Imports go down the floors of docs/code.md, and never up."""

import ast
import re
from graphlib import TopologicalSorter

from oracles import ROOT

PACKAGE = ROOT / "generator" / "iwcat"


def rooms_used_by(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            names = (f"{start}{alias.name}".split(".") for alias in node.names)
            yield from (name[1] for name in names if name[0] == "iwcat")


def uses():
    rooms = [path for path in PACKAGE.iterdir() if not path.name.startswith("__")]
    files = {
        room.stem: list(room.rglob("*.py")) if room.is_dir() else [room]
        for room in rooms
        if room.suffix != ".typed"
    }
    return {
        room: {used for path in paths for used in rooms_used_by(path)} - {room}
        for room, paths in files.items()
        if paths
    }


def floors():
    """From the manual's table, in which a row that names no floor continues the one above."""
    rows = re.findall(r"(?m)^\|([^|]*)\| (`\w+(?:/|\.py)`[^|]*)\|", (ROOT / "docs/code.md").read_text())
    floor, found = 0, {}
    for name, rooms in rows:
        floor -= bool(name.strip())
        found |= dict.fromkeys(re.findall(r"`(\w+)", rooms), floor)
    return found


USES, FLOORS = uses(), floors()


def test_the_manual_names_every_room():
    assert FLOORS.keys() == USES.keys()


def test_no_import_runs_up_or_round():
    assert [(room, used) for room in USES for used in USES[room] if FLOORS[used] > FLOORS[room]] == []
    assert len(list(TopologicalSorter(USES).static_order())) == len(USES)


def test_commands_go_through_the_api():
    assert {used for used in USES["cli"] if FLOORS[used] > FLOORS["core"]} <= {"api", "reading", "writing"}


def test_constructions_know_only_matrices():
    assert USES["constructions"] <= {"core", "errors", "records"}
