"""Bad days: cancelled, killed or out of disk. Each test also runs under Windows's rules for files."""

import os
import resource
import shutil
import signal
from pathlib import Path

import pytest
from every import (
    GRID,
    MAPPERS,
    READERS,
    assert_untouched,
    clean,
    covariate,
    in_child,
    map_of,
    outcome,
    run_any,
)
from layers import MEUSE
from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException

from geostatmap.algorithms.run import vectors
from geostatmap.algorithms.settings import MAX_CELLS

pytestmark = pytest.mark.usefixtures("system")


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", READERS)
@pytest.mark.parametrize("percent", [1, 80])
def test_cancelling_leaves_existing_files_alone(algorithm, percent, old_files, log):
    log.progressChanged.connect(lambda reached: reached >= percent and log.cancel())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run_any(algorithm, log, INPUT=clean(), **GRID, **old_files)
    assert_untouched(old_files)


@pytest.mark.slow
def test_a_killed_run_leaves_existing_files_alone_and_is_tidied_later(old_files):
    paths = {name: str(path) for name, path in old_files.items()}
    script = "import os\nlog = Log()\nlog.progressChanged.connect(lambda p: p > 60 and os.kill(os.getpid(), 9))\n"
    assert (
        in_child(script + f"run_any('ordinarykriging', log, INPUT=clean(), CELL_SIZE=1, **{paths!r})").returncode == -9
    )
    assert_untouched(old_files, leftovers=3)
    for path in old_files["OUTPUT"].parent.rglob("*"):
        os.utime(path, (0, 0))
    run_any("ordinarykriging", INPUT=clean(), **GRID, **old_files)
    assert len(list(old_files["OUTPUT"].parent.iterdir())) == 3


@pytest.mark.parametrize("output", ["OUTPUT", "OUTPUT_REPORT", "OUTPUT_RESIDUALS"])
def test_a_write_that_fails_midway_is_reported(output, old_files):
    """A limit on the size of files fails a write just as a full disk does."""
    handler, limits = signal.signal(signal.SIGXFSZ, signal.SIG_IGN), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match=r"(?s)Cannot write.*free (disk )?space"):
            run_any("ordinarykriging", INPUT=clean(), CELL_SIZE=3, **{output: old_files[output]})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert_untouched(old_files)


def test_too_little_free_disk_is_refused_up_front(old_files, monkeypatch):
    monkeypatch.setattr("shutil.disk_usage", lambda _: type("Usage", (), {"free": 2_000_000}))
    with pytest.raises(QgsProcessingException, match=r"only 2 MB of free space\. A cell size of 2 or more"):
        run_any("ordinarykriging", INPUT=clean(), EXTENT=GRID["EXTENT"], CELL_SIZE=0.5, **old_files)
    assert_untouched(old_files)


def test_the_cell_limit_is_a_setting():
    ProcessingConfig.setSettingValue(MAX_CELLS, "50")
    try:
        with pytest.raises(QgsProcessingException, match="the limit is 50"):
            outcome("inversedistance", INPUT=clean())
    finally:
        ProcessingConfig.setSettingValue(MAX_CELLS, "2000000000")


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", MAPPERS)
def test_unusable_destinations_are_refused_before_any_work(algorithm, tmp_path, log):
    template = covariate(tmp_path)
    before = Path(template).read_bytes()
    (tmp_path / "link.tif").symlink_to(template)
    destinations = {
        template: "also an input",
        tmp_path / "link.tif": "also an input",
        tmp_path / "absent" / "map.tif": "Cannot write",
        "/proc/map.tif": "Cannot write",
        tmp_path / "map.png": "End the file's name in .tif",
    }
    for destination, message in destinations.items():
        with pytest.raises(QgsProcessingException, match=message):
            run_any(algorithm, log, INPUT=clean(), TEMPLATE=template, OUTPUT=destination)
    assert "Using" not in log.text
    assert Path(template).read_bytes() == before
    assert len(list(tmp_path.iterdir())) == 2


def test_the_points_file_cannot_be_an_output_and_outputs_cannot_collide(tmp_path):
    points = tmp_path / "meuse.geojson"
    points.write_bytes((MEUSE / "meuse.geojson").read_bytes())
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_any("inversedistance", INPUT=points, FIELD="zinc", OUTPUT_RESIDUALS=points)
    with pytest.raises(QgsProcessingException, match="same file"):
        run_any("ordinarykriging", INPUT=points, FIELD="zinc", OUTPUT=tmp_path / "a.tif", OUTPUT_SD=tmp_path / "a.tif")
    assert points.read_bytes() == (MEUSE / "meuse.geojson").read_bytes()


def test_replacing_a_raster_drops_its_stale_statistics(tmp_path):
    (tmp_path / "map.tif.aux.xml").write_text("<PAMDataset/>")
    map_of("inversedistance", INPUT=clean(), OUTPUT=tmp_path / "map.tif", **GRID)
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]


@pytest.mark.parametrize("destination", ["residuals.gpkg", "residuals.shp", "survey.gpkg|layername=residuals"])
def test_cancelling_while_points_are_written_closes_the_file_first(destination, tmp_path, log, monkeypatch):
    batches = vectors.batches

    def cancelling(*arguments):
        log.cancel()
        yield from batches(*arguments)

    def remove_if_closed(folder, **options):
        still_open.extend(link for link in Path("/proc/self/fd").iterdir() if str(folder) in str(link.resolve()))
        remove(folder, **options)

    remove, still_open = shutil.rmtree, []
    monkeypatch.setattr(vectors, "batches", cancelling)
    monkeypatch.setattr(shutil, "rmtree", remove_if_closed)
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run_any("inversedistance", log, INPUT=clean(), OUTPUT_RESIDUALS=f"{tmp_path}/{destination}")
    assert still_open == []
    assert list(tmp_path.iterdir()) == []
