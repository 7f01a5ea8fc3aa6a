"""Times `table`, `query` and `code` as whole processes, on the published catalogue."""

import tempfile

from bench import IWCAT, measure, show

QUESTIONS = [
    "table --order 17 --weight 9 --max-entry 1 --prime 3",
    "table --order 18 --weight 10 --max-entry 1 --prime 5",
    "table --order 18 --weight 10 --max-entry 1 --prime 2",
    "table --order 10 --weight 25 --by aut_order",
    "query --order 7 --weight 25 --prime 5 --rank 3",
    "code 28.28.1.487",
]


def main() -> None:
    show(["Command".ljust(52), "Lines", "Time", "Memory"])
    show(["-" * 52, *["-" * 10] * 3])
    with tempfile.TemporaryDirectory() as empty:
        for question in QUESTIONS:
            run = measure([IWCAT, *question.split()], empty)
            show([question.ljust(52), f"{len(run.lines or []):,}", *run.columns()])


if __name__ == "__main__":
    main()
