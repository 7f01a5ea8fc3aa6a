"""The tree of brackets in a text."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field

from iwcat.reading.grids import Refusal
from iwcat.reading.limits import MAX_DEPTH
from iwcat.reading.syntax.passage import Passage

_BRACKET = re.compile(r"[\[\](){}]")
_STARTS_WITH_NUMBERS = re.compile(r"[\[{][\s\[{(]*+-?[0-9]++\.?\s*+[-0-9,;\]}]|\(\s*+[(\[]\s*+-?[0-9]++,")


@dataclass(slots=True)
class Group:
    """`text[start:end]`, from an opening bracket to the closing one."""

    start: int
    end: int = 0
    children: list["Group"] = field(default_factory=list)

    def inside(self, text: str) -> str:
        return text[self.start + 1 : self.end - 1]

    def gaps(self, text: str) -> list[str]:
        """The text before, between and after the children."""
        starts = [self.start + 1, *(child.end for child in self.children)]
        ends = [*(child.start for child in self.children), self.end - 1]
        return [text[start:end] for start, end in zip(starts, ends, strict=True)]


def too_deep(line: int) -> Refusal:
    return Refusal(line, f"lists are nested deeper than the limit of {MAX_DEPTH}")


def outermost_groups(passage: Passage) -> list[Group]:
    """Prose has stray brackets and intervals such as [0,1), so any bracket may close any other."""
    stack = [Group(-1)]
    for bracket in _BRACKET.finditer(passage.text):
        if bracket[0] in "[({":
            stack.append(Group(bracket.start()))
            if len(stack) > MAX_DEPTH + 1:
                raise too_deep(passage.line_at(bracket.start()))
        elif len(stack) > 1:
            group = stack.pop()
            group.end = bracket.end()
            stack[-1].children.append(group)
    for unclosed in reversed(stack[1:]):
        if _STARTS_WITH_NUMBERS.match(passage.text, unclosed.start):
            bracket_text = passage.text[unclosed.start]
            raise Refusal(passage.line_at(unclosed.start), f"the bracket {bracket_text!r} is never closed")
    return [child for group in stack for child in group.children]


def groups_around(outermost: list[Group], offset: int) -> list[Group]:
    """The outermost first."""
    found: list[Group] = []
    groups = outermost
    while (index := bisect_right(groups, offset - 1, key=lambda group: group.start)) and (
        offset < groups[index - 1].end
    ):
        found.append(groups[index - 1])
        groups = found[-1].children
    return found
