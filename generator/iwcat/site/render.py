"""The steps from a catalogue to its site."""

import pickle
import shutil
import tempfile
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment

from iwcat.catalogue.gate import verified
from iwcat.catalogue.items import Cell
from iwcat.catalogue.store import MOST_UNPACKED, Record, read_notable
from iwcat.runner.mapper import Mapper, in_process
from iwcat.runner.progress import Progress
from iwcat.runner.runner import Runner
from iwcat.site import pages
from iwcat.site.atlas import write_atlas
from iwcat.site.cells import Survey
from iwcat.site.data import copy_files, write_data
from iwcat.site.downloads import Download, write_downloads
from iwcat.site.inputs import Inputs
from iwcat.site.lifts import StoredLifts
from iwcat.site.old_site import OldSite
from iwcat.site.output import replacing
from iwcat.site.parts import Assembly, Part
from iwcat.site.project import build_project, write_project
from iwcat.site.templates import environment

Size = tuple[int, int]
Setting = tuple[Path, list[str]]  # the scratch folder of a render, and the stylesheets that mkdocs has chosen


def render_site(catalogue: Path, out: Path, jobs: int | None = 1) -> None:
    """Render a catalogue as a static site in `out`, if all of it is verified.

    `out` must be new, empty or an earlier site. That is touched only once all new files are written.
    """
    cells = Cell.all_in(catalogue)  # refuses a missing catalogue before any folder is made
    classes = [cell.classes() for cell in cells]
    seconds = 2 + sum(count / 20000 + min(count, MOST_UNPACKED) / 1000 for count in classes)
    with Progress("Rendering the site", seconds=seconds), replacing(out, catalogue) as site:
        # The workers end before the folder of a failed site is removed.
        with Runner(jobs) as runner, verified(catalogue, runner):
            if (old := OldSite(out)).is_made_from(Inputs(catalogue).with_cells()):
                shutil.rmtree(site)
                return
            write_site(catalogue, site, runner, old)
        old.unite_with(site)


def write_site(catalogue: Path, site: Path, mapper: Mapper = in_process, old: OldSite | None = None) -> None:
    """Fills a new or empty folder with all that is not kept, and takes the catalogue on trust."""
    inputs = Inputs(catalogue)
    site.mkdir(parents=True, exist_ok=True)
    # After a failure a worker may still write here, and that must not hide the cause.
    with tempfile.TemporaryDirectory(dir=site.parent, ignore_cleanup_errors=True) as folder:
        assembly = Assembly(site, scratch := Path(folder), old or OldSite(None), mapper)
        survey = write_data(catalogue, inputs, assembly)
        (scratch / "survey").write_bytes(pickle.dumps((catalogue, survey)))
        copies = [
            Part(f"files {cell.folder.name}", inputs.of_records([size]), copy_files, (cell,))
            for size, cell in survey.cells.items()
        ]
        others = Part("other data", inputs.with_cells(lambda *_: False), _other_data, (scratch,))
        assembly.make("Copying the data", [others, *copies])
        downloads = write_downloads(survey, assembly.files_of(others), assembly)
        project = Part("project", inputs.with_cells(), _project, (scratch, downloads))
        atlas = Part("atlas", inputs.with_cells(lambda order, weight: weight <= order), _atlas, (catalogue,))
        stylesheets, _ = assembly.make("Writing the manual and the atlas", [project, atlas])
        assembly.make("Writing the pages", list(_pages(catalogue, survey, inputs, (scratch, stylesheets))))
    assembly.finish(inputs.with_cells())


def _pages(catalogue: Path, survey: Survey, inputs: Inputs, setting: Setting) -> Iterator[Part]:
    for record in read_notable(catalogue):
        weight = record.get("weight")
        yield Part(f"notable {record['name']}", inputs.at_weight(weight), _notable_page, (setting, record))
    for weight in sorted({cell.weight for cell in survey}):
        yield Part(f"lifts {weight}", inputs.at_weight(weight), _lift_pages, (setting, weight))
    for size, cell in survey.cells.items():
        name, of_classes = cell.folder.name, inputs.at_weight(cell.weight)
        yield Part(f"cell {name}", inputs.at_weight(cell.weight, cell.order), _cell_page, (setting, size))
        for positions in pages.with_pages(cell):
            yield Part(
                f"classes {name} {positions.start}", of_classes, _class_pages, (setting, size, positions)
            )


class _Stage(NamedTuple):
    """What the pages are made from. Each worker sets it up once, from the scratch folder of its render."""

    catalogue: Path
    survey: Survey
    lifts: StoredLifts
    templates: Environment


@lru_cache(maxsize=1)
def _stage(scratch: Path) -> _Stage:
    catalogue, survey = pickle.loads((scratch / "survey").read_bytes())
    lifts = StoredLifts(catalogue, survey)
    return _Stage(catalogue, survey, lifts, environment(survey, lifts))


def _styled(setting: Setting) -> _Stage:
    stage = _stage(setting[0])
    stage.templates.globals["stylesheets"] = setting[1]
    return stage


def _other_data(site: Path, scratch: Path) -> None:
    stage = _stage(scratch)
    for record in read_notable(stage.catalogue):
        pages.write_notable_data(record, site)
    pages.write_lift_data(stage.lifts, site)


def _project(site: Path, scratch: Path, downloads: list[Download]) -> list[str]:
    catalogue, survey, _, templates = _stage(scratch)
    write_project(scratch / "project", catalogue, templates, survey, read_notable(catalogue), downloads)
    return build_project(scratch / "project", site)


def _atlas(site: Path, catalogue: Path) -> None:
    write_atlas(catalogue, site)


def _notable_page(site: Path, setting: Setting, record: Record) -> None:
    pages.write_notable_page(record, _styled(setting).templates, site)


def _lift_pages(site: Path, setting: Setting, weight: int) -> None:
    stage = _styled(setting)
    for table in stage.lifts.tables.values():
        if table.cell.weight == weight:
            pages.write_lift_pages(table, stage.templates, site)


def _cell_page(site: Path, setting: Setting, size: Size) -> None:
    stage = _styled(setting)
    pages.write_cell_page(stage.survey.cells[size], stage.templates, site)


def _class_pages(site: Path, setting: Setting, size: Size, positions: range) -> None:
    stage = _styled(setting)
    pages.write_class_pages(stage.survey.cells[size], positions, stage.templates, site)
