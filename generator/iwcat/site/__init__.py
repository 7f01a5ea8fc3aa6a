"""The website: records to pages, through the templates in `site_templates/`."""

from iwcat.site.render import render_site

__all__ = ["render_site"]
