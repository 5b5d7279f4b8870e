"""Memory, files, threads and processes, over many runs and at once."""

import gc
import os
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import pytest
from every import TEMPORARY, clean, covariate, in_child, map_of, run_any, settings_for
from layers import Log, read
from numpy.testing import assert_allclose
from qgis.core import QgsApplication, QgsProcessingContext


@pytest.mark.slow
def test_a_hundred_runs_leak_nothing(tmp_path):
    """A leak shows in both halves of the runs.

    sip, which wraps QGIS for Python, now and then rebuilds its table of wrapped objects, up to a megabyte in one block.
    That looks like growth in one half only, because the table that it replaces was allocated before tracing began.
    """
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
        before, halfway, after = usage_after(5), usage_after(50), usage_after(50)
    finally:
        tracemalloc.stop()
    assert after[0] <= before[0]
    assert after[1] <= before[1]
    assert min(halfway[2] - before[2], after[2] - halfway[2]) < 3000 * 50


@pytest.mark.slow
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


@pytest.mark.slow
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
