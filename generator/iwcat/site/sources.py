"""Where the site's configuration, templates and manual lie: in the wheel, or at the top of a checkout."""

from pathlib import Path


def _at(name: str) -> Path:
    packed = Path(__file__).resolve().with_name("sources")
    return (packed if packed.is_dir() else packed.parents[3]) / name


CONFIGURATION = _at("mkdocs.yml")
PAGES = _at("site_templates/pages")
THEME = _at("site_templates/theme")
MANUAL = _at("docs")
CITATION = _at("CITATION.cff")
LICENCE = _at("LICENSE-DATA")
