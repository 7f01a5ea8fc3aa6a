"""Files that are easily misread, through the commands."""

import json
from pathlib import Path

import pytest

from oracles import run_iwcat

FILES = Path(__file__).with_name("files")


def run(command, *names):
    return run_iwcat(command, *names, "--json", cwd=FILES)


def test_files_give_their_classes():
    labels = {
        "triple_quote_split.py.txt": "6.5.1.1",
        "triple_quote.py.txt": "8.8.1.1",
        "frame_wrapped.txt": "8.8.1.1",
        "with_a_name.npz": "2.25.4.1",
        "header_like_hex.txt": "8.8.1.1",
        "array.oa": "8.8.1.1",
        "pattern_column.md": "8.8.1.1",
        "maple_latex.tex": "2.25.4.1",
    }
    result = run("identify", *labels)
    assert [json.loads(line)["label"] for line in result.stdout.splitlines()] == list(labels.values())
    assert "under 'Run', 'Pattern' for remarks" in result.stderr


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("tilde.gp", "'~' changes the entries"),
        ("left_transpose.tex", "'{}^t' changes the entries"),
        ("stack.jl", "'stack' changes the entries"),
        ("lost_column.csv", "4 rows and 3 columns"),
    ],
)
def test_a_file_is_refused_with_its_cause(name, cause):
    result = run("identify", name)
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr


def test_a_float_is_its_exact_value():
    assert json.loads(run("identify", "half_precision.npy").stdout)["weight"] == 4112**2


def test_a_short_header_marks_the_first_column_as_names():
    assert run("equivalent", "frame.txt", "frame.csv").returncode == 0


def test_a_frame_in_slices_is_one_matrix():
    assert json.loads(run("partition", "frame_wrapped.txt").stdout)["members"] == [1]


def test_no_guess_decides_equivalence():
    result = run("equivalent", "tall_a.txt", "tall_b.txt")
    assert result.returncode == 1
    assert "4×3 against 4×4" in json.loads(result.stdout)["reason"]
