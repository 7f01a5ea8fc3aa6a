"""The steps from a catalogue to its site."""

import pickle
import tempfile
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment

from iwcat.catalogue.gate import verified
from iwcat.catalogue.kinds.cells import Cell
from iwcat.catalogue.store import MOST_UNPACKED
from iwcat.runner.mapper import Mapper, in_process, side_by_side
from iwcat.runner.progress import Progress
from iwcat.runner.runner import Runner
from iwcat.site import pages
from iwcat.site.atlas import write_atlas
from iwcat.site.cells import Size, Survey
from iwcat.site.data import copy_files, write_data
from iwcat.site.downloads import Download, write_downloads
from iwcat.site.output import replacing
from iwcat.site.project import build_project, write_project
from iwcat.site.relatives import Relatives
from iwcat.site.shelves import shelves_of
from iwcat.site.stamp import inputs_of, is_stamped, stamp
from iwcat.site.templates import environment


def render_site(catalogue: Path, out: Path, jobs: int | None = 1) -> None:
    """Render a catalogue as a static site in `out`, if all of it is verified.

    `out` must be new, empty or an earlier site. That is exchanged whole, once all new files are written.
    """
    classes = [cell.classes() for cell in Cell.all_in(catalogue)]  # it refuses a missing catalogue
    seconds = 2 + sum(count / 20000 + min(count, MOST_UNPACKED) / 1000 for count in classes)
    with (
        Progress("Rendering the site", seconds=seconds),
        replacing(out, catalogue) as site,
        Runner(jobs) as runner,  # so the workers end before the folder of a failed site is removed
        verified(catalogue, runner) as digests,
    ):
        if not is_stamped(out, inputs := inputs_of(catalogue, digests)):
            site.mkdir()
            write_site(catalogue, site, runner)
            stamp(site, inputs)


def write_site(catalogue: Path, site: Path, mapper: Mapper = in_process) -> None:
    """Fills a new or empty folder, and takes the catalogue on trust."""
    site.mkdir(parents=True, exist_ok=True)
    # After a failure a worker may still write here, and that must not hide the cause.
    with tempfile.TemporaryDirectory(dir=site.parent, ignore_cleanup_errors=True) as folder:
        survey, scratch = write_data(catalogue, site, mapper), Path(folder)
        (scratch / "survey").write_bytes(pickle.dumps((catalogue, site, survey)))
        copies = (partial(copy_files, cell, site) for cell in survey)
        shelved, *_ = side_by_side(mapper, "Copying the data", partial(_shelf_data, scratch), *copies)
        project = partial(_project, scratch, write_downloads(survey, shelved, site))
        [styles] = side_by_side(mapper, "Writing the manual", project)
        atlas = partial(write_atlas, catalogue, site)
        list(side_by_side(mapper, "Writing the pages", atlas, *_pages(survey, scratch, styles)))


class _Stage(NamedTuple):
    """What the pages are made from. Each worker sets it up once, from the scratch folder of its render."""

    catalogue: Path
    site: Path
    survey: Survey
    relatives: Relatives
    templates: Environment


@lru_cache(maxsize=1)
def _stage(scratch: Path) -> _Stage:
    catalogue, site, survey = pickle.loads((scratch / "survey").read_bytes())
    relatives = Relatives(survey, shelves_of(catalogue, survey))
    return _Stage(catalogue, site, survey, relatives, environment(survey, relatives))


def _shelf_data(scratch: Path) -> list[str]:
    stage = _stage(scratch)
    return [url for shelf in stage.relatives.shelves for url in pages.write_shelf_data(shelf, stage.site)]


def _project(scratch: Path, downloads: list[Download]) -> list[str]:
    catalogue, site, survey, relatives, templates = _stage(scratch)
    write_project(scratch / "project", catalogue, templates, survey, relatives, downloads)
    return build_project(scratch / "project", site)


def _pages(survey: Survey, scratch: Path, stylesheets: list[str]) -> Iterator[Callable[[], None]]:
    yield partial(_write_pages, scratch, stylesheets, None, None)
    for size, cell in reversed(survey.cells.items()):  # the large ones first
        for positions in None, *pages.with_pages(cell):
            yield partial(_write_pages, scratch, stylesheets, size, positions)


def _write_pages(scratch: Path, stylesheets: list[str], size: Size | None, positions: range | None) -> None:
    """Those of some classes of a cell; with no positions, the cell's own; and with no cell, the shelves'."""
    _, site, survey, relatives, templates = _stage(scratch)
    templates.globals["stylesheets"] = stylesheets
    if size and positions:
        pages.write_class_pages(survey.cells[size], positions, templates, site)
    elif size:
        pages.write_cell_page(survey.cells[size], templates, site)
    else:
        for shelf in relatives.shelves:
            pages.write_shelf_pages(shelf, templates, site)
