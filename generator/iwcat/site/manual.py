"""The pages of `docs/`, made ready for the site."""

import re
from typing import NamedTuple

from iwcat.site import sources
from iwcat.site.cells import Survey

_FENCED_CODE = re.compile(r"(?ms)(^ *```.*?^ *```)")
_LABEL = re.compile(r"(?<![\[`])`(\d+\.\d+\.\d+\.\d+)`(?![\]`])")
_LINK_INTO_THE_CHECKOUT = re.compile(r"\[([^\[\]]+)\]\(\.\./[^)]*\)")


class Chapter(NamedTuple):
    name: str
    title: str
    headings: list[str]
    text: str


def read_manual(survey: Survey, order: list[str]) -> list[Chapter]:
    """The chapters in the given order of file names, and then any others."""
    names = sorted(path.name for path in sources.MANUAL.glob("*.md"))
    chapters = []
    for name in [name for name in dict.fromkeys(order + names) if name in names]:
        text = (sources.MANUAL / name).read_text(encoding="utf-8")
        parts = _FENCED_CODE.split(text)
        parts[::2] = [_relinked(prose, survey) for prose in parts[::2]]
        parts[::2] = [re.sub(r"\[([^\[\]]+)\]\(([\w-]+\.md)[^)]*\)", lambda m: m[0] if m[2] in names else m[1], prose) for prose in parts[::2]]  # noqa: E501 # fmt: skip
        title, *headings = re.findall(r"(?m)^##? +(.+)", "".join(parts[::2]).replace("`", "")) or [name]
        chapters.append(Chapter(name, title, headings, "".join(parts)))
    return chapters


def _relinked(prose: str, survey: Survey) -> str:
    """Labels become links where the catalogue has the class. Source files are not on the site."""

    def linked(label: re.Match[str]) -> str:
        url = survey.class_url(label[1])
        return f'<a href="../../{url}">{label[1]}</a>' if url else label[0]

    return _LABEL.sub(linked, _LINK_INTO_THE_CHECKOUT.sub(r"\1", prose))
