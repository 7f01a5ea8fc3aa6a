"""The door to GAP. It runs in a process of its own, because it takes over the signal handlers of the process
that loads it and cannot be called from threads. The functions that it offers are in gap.g.
"""

import json
import os
import subprocess
import sys
import threading
from functools import cache
from pathlib import Path
from typing import Any

from iwcat.errors import IwcatError

_SERVER = """
import os, select, signal, sys
if not os.fork():  # a watchdog, since GAP hears nothing while it works
    os.close(1)
    hang_up = select.poll()
    hang_up.register(0, select.POLLHUP)
    hang_up.poll()
    os.killpg(0, signal.SIGKILL)
answers = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
import passagemath_gap
from sage.libs.gap.libgap import libgap
libgap.Read(sys.argv[1])
for question in sys.stdin:
    print(libgap.eval(f"AsLine({question})").sage(), file=answers, flush=True)
"""


class _Gap:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        command = [sys.executable, "-P", "-c", _SERVER, str(Path(__file__).with_suffix(".g"))]
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, start_new_session=True)

    def answer(self, question: str) -> str:
        assert self.process.stdin and self.process.stdout
        with self.lock:
            print(question, file=self.process.stdin, flush=True)
            return self.process.stdout.readline()


@cache
def _gap(process_id: int) -> _Gap:
    """Keyed by the process, so that a forked worker starts its own."""
    return _Gap()


def warm_up() -> None:
    """Lets GAP load while other work goes on."""
    _gap(os.getpid())


def call(function: str, *arguments: object) -> Any:
    """Calls a function of gap.g. Arguments and results are integers, strings and lists of them."""
    gap = _gap(os.getpid())
    try:
        return json.loads(gap.answer(f"{function}({json.dumps(arguments)[1:-1]})"))
    except BaseException as error:
        # After an interruption its next answer would belong to this question.
        gap.process.kill()
        _gap.cache_clear()
        if isinstance(error, OSError | ValueError):
            raise IwcatError("GAP stopped without an answer, perhaps for lack of memory") from error
        raise
