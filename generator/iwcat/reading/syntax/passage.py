"""Text that knows its line numbers, and from which a reader cuts what it has read."""

import re
from bisect import bisect_right
from collections import Counter
from functools import cached_property
from itertools import accumulate

_NEARBY = 100  # a bound on each look around, so that one long line is read in linear time
_ASSIGNMENT = re.compile(
    r"(?:^|;) *+([a-z]\w*+|N) *+(?:[-+*/]=|(?::=|<-|=(?!=)) *+(?:([0-9]{1,9}+)L?(?= *+(?:;|$)))?)",
    re.MULTILINE,
)


class Passage:
    def __init__(self, text: str) -> None:
        self.text = text
        self.steps_left = 1000 + len(text) // 4  # for the operators of all its expressions together
        self._edits: list[tuple[int, int, str, str]] = []

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *accumulate(len(line) + 1 for line in self.text.split("\n")[:-1])]

    @cached_property
    def constants(self) -> dict[str, str]:
        """The names that are assigned only once, and to a number, as in `n <- 6`."""
        assignments = _ASSIGNMENT.findall(self.text)
        times = Counter(name for name, _ in assignments)
        return {name: number for name, number in assignments if number and times[name] == 1}

    def line_at(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)

    def column_at(self, offset: int) -> int:
        return offset - self._line_starts[self.line_at(offset) - 1]

    def before(self, offset: int) -> str:
        return self.text[max(0, offset - _NEARBY) : offset]

    def line_before(self, offset: int) -> str:
        return self.before(offset).rpartition("\n")[2]

    def after(self, offset: int) -> str:
        return self.text[offset : offset + _NEARBY]

    def replace(self, start: int, end: int, line: str) -> None:
        """Put one line in place of a span. The lines after it keep their numbers."""
        self._edits.append((start, end, line, ""))

    def cut(self, start: int, end: int, mark: str = "etc") -> None:
        """Leave a word in place of a span, so that later readers see prose on its first and last line."""
        self._edits.append((start, end, f" {mark} ", f" {mark} "))

    def rest(self) -> str:
        parts, position = [], 0
        for start, end, first, last in sorted(self._edits):
            if end > position:  # matrices in one list share the code around it
                breaks = "\n" * self.text.count("\n", max(start, position), end)
                parts += [self.text[position:start], first, breaks, last]
                position = end
        return "".join([*parts, self.text[position:]])
