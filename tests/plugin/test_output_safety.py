"""Bad days: cancelled, killed, out of disk, or run many times and at once."""

import gc
import os
import resource
import signal
import subprocess
import sys
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from checkout import ROOT
from every import GRID, MAPPERS, READERS, TEMPORARY, clean, covariate, map_of, outcome, run_any, settings_for
from layers import MEUSE, Log, read
from numpy.testing import assert_allclose
from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException

from geostatmap.algorithms.settings import MAX_CELLS

PRELUDE = (
    f"import sys; sys.path[:0] = [{str(ROOT / 'scripts')!r}, {str(ROOT / 'tests')!r}]\nimport checkout; "
    "checkout.import_plugin()\nfrom every import *\nfrom layers import Log\n"
)


@pytest.fixture
def old_files(tmp_path):
    files = {
        "OUTPUT": tmp_path / "map.tif",
        "OUTPUT_REPORT": tmp_path / "report.html",
        "OUTPUT_RESIDUALS": tmp_path / "residuals.gpkg",
    }
    for path in files.values():
        path.write_text("precious")
    return files


def assert_untouched(files, leftovers=0):
    assert [path.read_text() for path in files.values()] == ["precious"] * len(files)
    assert len(list(files["OUTPUT"].parent.iterdir())) == len(files) + leftovers


def in_child(script):
    return subprocess.run([sys.executable, "-c", PRELUDE + script], capture_output=True, text=True, timeout=120)


@pytest.mark.parametrize("algorithm", READERS)
@pytest.mark.parametrize("percent", [1, 80])
def test_cancelling_leaves_existing_files_alone(algorithm, percent, old_files, log):
    log.progressChanged.connect(lambda reached: reached >= percent and log.cancel())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run_any(algorithm, log, INPUT=clean(), **GRID, **old_files)
    assert_untouched(old_files)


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


def test_a_hundred_runs_leak_nothing(tmp_path):
    points, rasters = clean(), [covariate(tmp_path)]
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_RESIDUALS": tmp_path / "residuals.csv"}

    def usage_after(runs):
        for _ in range(runs):
            run_any(
                "regressionkriging", INPUT=points, COVARIATES=rasters, VARIOGRAM="1 Exp(300)", VALIDATION=2, **outputs
            )
        gc.collect()
        return len(os.listdir("/proc/self/fd")), threading.active_count(), tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        before, after = usage_after(5), usage_after(100)
    finally:
        tracemalloc.stop()
    assert after[0] <= before[0]
    assert after[1] <= before[1]
    assert after[2] - before[2] < 300_000


def test_two_runs_at_once_do_not_disturb_each_other(tmp_path):
    names, jobs = ["ordinarykriging", "randomforest", "gam"], []
    for name in names:
        outputs = {"OUTPUT": str(tmp_path / f"{name}.tif"), "OUTPUT_REPORT": TEMPORARY, "CELL_SIZE": 3}
        job = QgsApplication.processingRegistry().createAlgorithmById(f"geostatmap:{name}")
        arguments = settings_for(name, INPUT=clean(), **outputs), QgsProcessingContext(), Log()
        assert job.prepareAlgorithm(*arguments)
        jobs.append((job, arguments))
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(lambda item: item[0].processAlgorithm(*item[1]), jobs))
    for name, result in zip(names, results):
        assert_allclose(read(result["OUTPUT"]).values, map_of(name, INPUT=clean(), CELL_SIZE=3).values, rtol=1e-6)


def test_refusals_need_little_memory_or_time_and_nothing_starts_a_process():
    """The limits are the kernel's, on address space and processor seconds, so a slow machine cannot fail this."""
    script = """
import resource, time
points = clean()
started = []
outcome("randomforest", INPUT=points)
starts = "subprocess", "os.fork", "os.posix_spawn", "os.exec", "os.system"
sys.addaudithook(lambda event, _: event.startswith(starts) and started.append(event))
for name in MAPPERS:
    outcome(name, INPUT=points, TUNE=True, KRIGE_RESIDUALS=True)
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 200_000_000,) * 2)
refusals = [{"CELL_SIZE": 1e-3}, {"CELL_SIZE": 1e-300}, {"FORMULA": "x+" * 10**6}, {"VARIOGRAM": "1 Nug + " * 10**6},
            {"FORMULA": "*".join(f"I(x+{n})" for n in range(40))}, {"LAG_WIDTH": 1e-9, "FIT_METHOD": 1}]
resource.setrlimit(resource.RLIMIT_CPU, (int(time.process_time()) + 1 + len(refusals),) * 2)
for settings in refusals:
    try:
        outcome("externaldriftkriging", INPUT=points, **settings)
    except Exception as error:
        print("refused" if "memory" not in str(error).lower() and "Traceback" not in str(error) else error)
print(started)
"""
    done = in_child(script)
    assert done.stdout.split("\n")[:7] == ["refused"] * 6 + ["[]"], done.stderr
