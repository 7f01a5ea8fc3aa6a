"""Where the site's configuration, templates and manual lie: in the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKED = Path(__file__).resolve().with_name("sources")
_ROOT = _PACKED if _PACKED.is_dir() else _PACKED.parents[3]

CONFIGURATION = _ROOT / "mkdocs.yml"
PAGES = _ROOT / "site_templates" / "pages"
THEME = _ROOT / "site_templates" / "theme"
MANUAL = _ROOT / "docs"
CITATION = _ROOT / "CITATION.cff"
LICENCE = _ROOT / "LICENSE-DATA"
SCHEMAS = sorted((_PACKED.parents[1] / "catalogue").glob("*.schema.json"))
