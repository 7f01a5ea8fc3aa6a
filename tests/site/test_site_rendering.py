"""A render that keeps parts of the old site gives the bytes of a fresh one."""

import csv
import gzip
import json
import os
import shutil
import zlib

import pytest

from iwcat.catalogue.store import cell_folders, read_records
from iwcat.errors import IwcatError
from iwcat.runner.mapper import in_process
from iwcat.site import data, render, render_site, sources
from iwcat.site.inputs import Inputs
from iwcat.site.old_site import MANIFEST, OldSite
from iwcat.site.parts import Assembly


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def inodes(folder):
    return {str(path.relative_to(folder)): path.stat().st_ino for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def old_site(site, tmp_path):
    """A copy with the dates of its files."""
    return shutil.copytree(site, tmp_path / "www/site")


@pytest.fixture
def copy(catalogue, tmp_path):
    return shutil.copytree(catalogue, tmp_path / "copy")


def test_a_site_that_is_up_to_date_is_left_as_it_is(copy, old_site):
    before = inodes(old_site)
    render_site(copy, old_site)
    assert inodes(old_site) == before
    assert list(old_site.parent.iterdir()) == [old_site]


@pytest.mark.parametrize("most_patched", [0, 10**6])
def test_cells_that_go_and_come(catalogue, copy, site, old_site, tmp_path, monkeypatch, most_patched):
    monkeypatch.setattr("iwcat.site.old_site.MOST_PATCHED", most_patched)
    folder = old_site.stat().st_ino
    for name in ("5-4", "3-9"):
        shutil.rmtree(copy / name)
    before = inodes(old_site)
    render_site(copy, old_site, jobs=2)
    render_site(copy, tmp_path / "fresh")
    assert contents(old_site) == contents(tmp_path / "fresh") != contents(site)
    assert (old_site.stat().st_ino == folder) == (most_patched > 0)
    assert not (old_site / "iw/3-9").exists()
    assert list(old_site.parent.iterdir()) == [old_site]
    kept = {name for name, inode in inodes(old_site).items() if before.get(name) == inode}
    assert "class/7.25.4.1/index.html" in kept
    assert "iw/4-4/index.html" not in kept
    render_site(catalogue, old_site)
    assert contents(old_site) == contents(site)


def test_what_was_touched_in_the_old_site_is_made_again(catalogue, site, old_site):
    page = old_site / "class/6.25.4.1/index.html"
    page.write_bytes(page.read_bytes().swapcase())
    (old_site / "iw/2-25/summary.json").unlink()
    (old_site / "iw/stray.html").touch()
    os.truncate(old_site / "downloads/classes.csv", 100)
    render_site(catalogue, old_site)
    assert contents(old_site) == contents(site)


@pytest.mark.parametrize("damage", [b"", b"{}", gzip.compress(b"{}")[:-3]])
def test_a_damaged_manifest_vouches_for_nothing(catalogue, old_site, damage):
    inputs = Inputs(catalogue).with_cells()
    assert OldSite(old_site).is_made_from(inputs)
    (old_site / MANIFEST).write_bytes(damage)
    assert not OldSite(old_site).is_made_from(inputs)
    assert not OldSite(old_site).has(["index.html"])


@pytest.mark.parametrize("source", ["PAGES", "THEME", "MANUAL"])
def test_every_page_depends_on_the_sources(catalogue, tmp_path, monkeypatch, source):
    before = Inputs(catalogue).at_weight(25)
    monkeypatch.setattr(sources, source, shutil.copytree(getattr(sources, source), tmp_path / "sources"))
    assert Inputs(catalogue).at_weight(25) == before
    (tmp_path / "sources/new.md").touch()
    assert Inputs(catalogue).at_weight(25) != before


def test_a_failure_after_parts_were_taken_over_leaves_the_old_site(copy, site, old_site, monkeypatch):
    def fail(*_):
        raise OSError("no space left")

    shutil.rmtree(copy / "3-9")
    monkeypatch.setattr(render, "write_project", fail)
    with pytest.raises(IwcatError, match="no space left"):
        render_site(copy, old_site, jobs=2)
    assert contents(old_site) == contents(site)
    assert list(old_site.parent.iterdir()) == [old_site]


def test_a_patch_that_was_cut_short_is_made_good(catalogue, copy, site, old_site, monkeypatch):
    def move_the_home_page_and_fail(new, old):
        (new / "index.html").replace(old / "index.html")
        raise KeyboardInterrupt

    shutil.rmtree(copy / "3-9")
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("iwcat.site.old_site.merge", move_the_home_page_and_fail)
        render_site(copy, old_site)
    assert contents(old_site) != contents(site)
    render_site(catalogue, old_site)
    assert contents(old_site) == contents(site)


def test_sections_and_stretches_join_up(catalogue, copy, tmp_path, monkeypatch):
    for name, value in [("MOST_UNPACKED", 10), ("RECORDS_PER_PIECE", 3), ("ROWS_PER_PIECE", 6)]:
        monkeypatch.setattr(data, name, value)

    def write(source, name, old=None):
        for folder in (name, f"{name}-scratch"):
            (tmp_path / folder).mkdir()
        assembly = Assembly(tmp_path / name, tmp_path / f"{name}-scratch", OldSite(old), in_process)
        survey = data.write_data(source, Inputs(source), assembly)
        assembly.finish(None)
        assembly.old.link_into(tmp_path / name)
        return tmp_path / name, survey

    shutil.rmtree(copy / "2-25")
    site, survey = write(catalogue, "second", old=write(copy, "first")[0])
    assert contents(site) == contents(write(catalogue, "fresh")[0])
    records = [record for folder in cell_folders(catalogue) for record in read_records(folder)]
    records.sort(key=lambda record: list(map(int, record["label"].split("."))))
    assert all(cell.classes == cell.summary["h_classes"] for cell in survey)
    sections = json.loads((site / "data/index.json").read_text())["sections"]
    assert max(section["classes"] for section in sections) > 12 and len(sections) > 2
    pieces = [
        site / f"data/records/{section['folder']}{number}.json.gz"
        for section in sections
        for number in range(-(-section["classes"] // 3))
    ]
    assert [each for piece in pieces for each in json.loads(gzip.decompress(piece.read_bytes()))] == records
    first_stream = zlib.decompress((site / "downloads/classes.jsonl.gz").read_bytes(), wbits=31)
    assert list(map(json.loads, first_stream.splitlines())) == records
    with (site / "downloads/classes.csv").open(newline="") as file:
        assert [row["label"] for row in csv.DictReader(file)] == [record["label"] for record in records]
