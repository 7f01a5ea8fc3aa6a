"""JSON, JSON lines and YAML, as trees that keep their line numbers and build no other objects."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import yaml

from iwcat.reading.grids import Refusal
from iwcat.reading.limits import MAX_DEPTH
from iwcat.reading.syntax.brackets import too_deep
from iwcat.reading.syntax.passage import Passage


class Bare(str):
    """A number or another value that stands without quotes, as it was written."""


@dataclass(slots=True)
class Node:
    """A list, or with `keys` a mapping, in which a key may occur twice."""

    line: int
    values: list["Node | str"]
    keys: list[str] | None = None
    tag: str = ""


class NotADocument(Refusal):
    """The text breaks the grammar, though it may still be read as free text."""

    def __init__(self, line: int | None, language: str, fault: str) -> None:
        super().__init__(line, f"the {language} is damaged: {fault}")


_bare = lru_cache(maxsize=256)(Bare)  # a file has millions of entries, but few different ones
_JSON = json.JSONDecoder(object_pairs_hook=tuple, parse_int=_bare, parse_float=_bare, parse_constant=_bare)
_VALUE = re.compile(r"[^\s,]")
_STRING_OR_OPENER = re.compile(r'"(?>(?:[^"\\]++|\\.)*)"|[\[{]')
_LOADER = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader


def json_documents(text: str) -> Iterator[Node]:
    passage = Passage(text)
    end = 0
    while opening := _VALUE.search(text, end):
        start = opening.start()
        try:
            value, end = _JSON.raw_decode(text, start)
        except json.JSONDecodeError as error:
            raise NotADocument(error.lineno, "JSON", error.msg.removesuffix(" at")) from None
        except RecursionError:
            raise too_deep(passage.line_at(start)) from None
        # The decoder keeps no positions, but its lists and mappings come in the order of their brackets.
        tokens = _STRING_OR_OPENER.finditer(text, start, end)
        node = _located(value, (passage.line_at(token.start()) for token in tokens if token[0] in "[{"), 1)
        if not isinstance(node, Node):
            raise NotADocument(passage.line_at(start), "JSON", "a value stands outside the lists")
        yield node


def _located(value: Any, lines: Iterator[int], depth: int) -> Node | str:
    if not isinstance(value, list | tuple):
        return value if isinstance(value, str) else Bare(json.dumps(value))
    line = next(lines)
    if depth > MAX_DEPTH:
        raise too_deep(line)
    keys = None if isinstance(value, list) else [k for k, _ in value]
    values = value if keys is None else [v for _, v in value]
    return Node(line, [v if isinstance(v, str) else _located(v, lines, depth + 1) for v in values], keys)


def yaml_documents(text: str) -> list[Node]:
    try:
        documents = _composed(text)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", "it has a character that YAML forbids")
        raise NotADocument(mark and mark.line + 1, "YAML", problem) from None
    if not all(isinstance(document, Node) or not document for document in documents):
        raise NotADocument(None, "YAML", "a document is neither a list nor a mapping")
    return [document for document in documents if isinstance(document, Node)]


def _composed(text: str) -> list[Node | str]:
    """Build the tree from events, so that neither deep nesting nor aliases can blow it up."""
    stack = [(Node(1, []), "", 0)]
    anchors: dict[str, tuple[Node | str, int]] = {}
    size = 0  # with every alias written out
    for event in yaml.parse(text, Loader=_LOADER):
        line = event.start_mark.line + 1 if event.start_mark else 1
        value: Node | str
        if isinstance(event, yaml.CollectionStartEvent):
            keys: list[str] | None = [] if isinstance(event, yaml.MappingStartEvent) else None
            stack.append((Node(line, [], keys, event.tag or ""), event.anchor or "", size))
            size += 1
            if len(stack) > MAX_DEPTH + 1:
                raise too_deep(line)
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            value, anchor, size_before = stack.pop()
            anchors[anchor] = value, size - size_before
        elif isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style else _plain_scalar(text, event)
            size += len(value) + 1
            anchors[event.anchor or ""] = value, len(value) + 1
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                raise NotADocument(line, "YAML", f"the alias {event.anchor} names nothing")
            value, repeated = anchors[event.anchor]
            size += repeated
            if size > 4 * len(text):
                raise Refusal(line, "aliases make the YAML more than four times as long, which is the limit")
        else:
            continue
        _add(stack[-1][0], value, line)
    return stack[0][0].values


def _plain_scalar(text: str, event: Any) -> str:
    """YAML folds plain lines into one, which would lose the rows of a matrix written under a key."""
    if event.start_mark.line == event.end_mark.line:
        return Bare(event.value)
    return text[event.start_mark.index : event.end_mark.index]


def _add(parent: Node, value: Node | str, line: int) -> None:
    if parent.keys is None or len(parent.keys) > len(parent.values):
        parent.values.append(value)
    elif isinstance(value, str):
        parent.keys.append(value)
    else:
        raise NotADocument(line, "YAML", "a key is a list or a mapping")
