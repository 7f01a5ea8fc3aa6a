"""The steps from a catalogue to its site."""

import tempfile
from pathlib import Path

from iwcat.catalogue.store import cell_folders, read_notable
from iwcat.site.data import reading, write_data
from iwcat.site.downloads import write_downloads
from iwcat.site.output import replacing
from iwcat.site.pages import write_cell_pages, write_notable_data, write_notable_page
from iwcat.site.project import build_project, write_project
from iwcat.site.templates import environment


def render_site(catalogue: Path, out: Path) -> None:
    """Render a catalogue as a static site in `out`.

    `out` must be new, empty or an earlier site. That is replaced only once the new one is whole.
    """
    cell_folders(catalogue)  # refuses a missing catalogue before any folder is made
    with replacing(out, catalogue) as site, tempfile.TemporaryDirectory() as scratch:
        survey = write_data(catalogue, site)
        templates = environment(survey)
        notable = read_notable(catalogue)
        with reading(catalogue):
            for record in notable:
                write_notable_data(record, site)
            write_project(Path(scratch), templates, survey, notable, write_downloads(survey, site))
        templates.globals["stylesheets"] = build_project(Path(scratch), site)
        for cell in survey:
            write_cell_pages(cell, templates, site)
        with reading(catalogue / "notable"):
            for record in notable:
                write_notable_page(record, templates, site)
