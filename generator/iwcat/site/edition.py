"""What a citation of the site needs, and where its source lies."""

import os
import re
from typing import Any

import yaml

from iwcat.errors import BadInput
from iwcat.site import sources

REPOSITORY = "IWCAT_REPOSITORY"


def edition() -> dict[str, str]:
    """The version, year and paper of CITATION.cff, and the repository's address, which may be empty."""
    citation = yaml.safe_load(sources.CITATION.read_bytes())
    repository = os.environ.get(REPOSITORY, "").strip()
    if repository and not re.fullmatch(r"https?://[^\s/]+\S*", repository):
        raise BadInput(f"{REPOSITORY} must be an address that begins with https://; got {repository!r}")
    year = str(citation["date-released"])[:4]
    paper = _bibtex(citation["references"][0])
    return {"version": str(citation["version"]), "year": year, "paper": paper, "repository": repository}


def _bibtex(paper: dict[str, Any]) -> str:
    authors = paper["authors"]
    fields = {
        "author": " and ".join(f"{each['family-names']}, {each['given-names']}" for each in authors),
        "title": paper["title"],
        "year": paper["year"],
        "howpublished": paper["identifiers"][0]["value"],
        "url": paper["url"],
    }
    lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items())
    return f"@misc{{{authors[0]['family-names'].lower()}{paper['year']},\n{lines}}}"
