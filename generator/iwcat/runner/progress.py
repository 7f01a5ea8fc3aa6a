"""Notes and progress, on standard error."""

import sys
import time
from collections import deque
from datetime import timedelta
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.live import Live

SECONDS_ON_A_TERMINAL = 0.5
SECONDS_IN_A_LOG = 30


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


class Progress:
    """A bar on a terminal, and a line now and then in a log. Quick work shows nothing."""

    def __init__(self, title: str, total: int) -> None:
        self.title, self.total = title, total
        self.computed = self.resumed = 0
        self.started = self.shown = time.monotonic()
        self.history = deque([(self.started, 0)])
        self.on_terminal = sys.stderr.isatty()
        self.bar: Live | None = None

    def show(self) -> None:
        now = time.monotonic()
        if now - self.shown < (SECONDS_ON_A_TERMINAL if self.on_terminal else SECONDS_IN_A_LOG):
            return
        self.shown, done = now, self.computed + self.resumed
        status = f"{done:,} of {self.total:,} units"
        # Units differ in size, but neighbours are alike. So the pace is that of the last quarter of the time.
        while len(self.history) > 1 and now - self.history[1][0] > (now - self.started) / 4:
            self.history.popleft()
        since, computed_before = self.history[0]
        self.history.append((now, self.computed))
        if self.computed > computed_before:
            seconds = (now - since) * (self.total - done) / (self.computed - computed_before)
            status += f", about {timedelta(seconds=round(seconds))} left"
        if self.on_terminal:
            self._draw(done, status)
        else:
            note(f"{self.title}: {status}")

    def close(self) -> None:
        if self.bar:
            self.bar.stop()

    def _draw(self, done: int, status: str) -> None:
        from rich.console import Console
        from rich.live import Live
        from rich.progress_bar import ProgressBar
        from rich.table import Table

        if not self.bar:
            # Results that go to the same terminal are printed above the bar; those in a pipe stay there.
            console, shared = Console(stderr=True, soft_wrap=True), sys.stdout.isatty()
            self.bar = Live(console=console, auto_refresh=False, transient=True, redirect_stdout=shared)
            self.bar.start()
        line = Table.grid(padding=(0, 1))
        line.add_row(self.title, ProgressBar(self.total, done, width=20), status)
        self.bar.update(line, refresh=True)
