import os
import signal
import socket
import subprocess
import sys
import time

import pytest
from checkout import ROOT
from fields import field, noisy_surface
from layers import mapped, read
from numpy.testing import assert_allclose
from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException

from geostatmap.algorithms.settings import SCHEDULER
from geostatmap.engine import Grid, MapArea, OrdinaryKriging, RasterOutput, write_rasters
from geostatmap.engine.mapping.cluster import cluster

distributed = pytest.importorskip("distributed")
SETTINGS = {"FIELD": "z", "VARIOGRAM": "0.01 Nug + 0.12 Exp(400)", "CELL_SIZE": 6}


@pytest.fixture(scope="module")
def local_cluster(tmp_path_factory):
    """A scheduler and two worker processes on loopback."""
    site = tmp_path_factory.mktemp("site")
    (site / "geostatmap").symlink_to(ROOT)
    options = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_port": 0, "protocol": "tcp"}
    with distributed.LocalCluster(n_workers=0, processes=False, **options) as running:
        address = running.scheduler_address
        command = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--host", "127.0.0.1"]
        command += ["--nthreads", "1", "--no-nanny", "--no-dashboard"]
        environment = {**os.environ, "PYTHONPATH": str(site)}
        workers = [subprocess.Popen(command, env=environment, cwd=site, stderr=subprocess.DEVNULL) for _ in range(2)]
        deadline = time.monotonic() + 90
        while len(running.scheduler.workers) < 2 and time.monotonic() < deadline:
            time.sleep(0.1)
        yield address, workers
        for worker in workers:
            worker.kill()
            worker.wait()


@pytest.fixture
def use_scheduler():
    yield lambda address: ProcessingConfig.setSettingValue(SCHEDULER, address)
    ProcessingConfig.setSettingValue(SCHEDULER, "")


@pytest.mark.slow
def test_the_setting_sends_tiles_to_the_cluster(local_cluster, use_scheduler, meuse, log):
    on_threads = mapped("ordinarykriging", log, INPUT=meuse, **SETTINGS)
    assert "Dask" not in log.text
    use_scheduler(local_cluster[0])
    assert_allclose(mapped("ordinarykriging", log, INPUT=meuse, **SETTINGS).values, on_threads.values, rtol=1e-7)
    assert "Predicting on the Dask cluster" in log.text


@pytest.mark.slow
def test_a_map_that_was_solved_by_iteration_is_the_same_on_the_cluster(local_cluster, tmp_path):
    model, area = (
        OrdinaryKriging("0.01 Nug + 1 Exp(200)").fit(noisy_surface(4500)),
        MapArea(Grid.covering((0, 0, 1000, 1000), 16)),
    )
    outputs = [[RasterOutput(str(tmp_path / f"{run}_{name}.tif"), name) for name in ("mean", "sd")] for run in "ab"]
    with cluster(local_cluster[0]) as executor:
        write_rasters(model, area, outputs[0], executor=executor, tile_side=32)
    write_rasters(model, area, outputs[1])
    for on_cluster, on_threads in zip(*outputs):
        assert_allclose(read(on_cluster.path).values, read(on_threads.path).values, rtol=2e-7)


@pytest.mark.slow
def test_the_raster_is_the_same_after_a_worker_is_killed(local_cluster, tmp_path):
    address, workers = local_cluster
    model, area = (
        OrdinaryKriging("0.1 Nug + 1 Exp(200)", 16).fit(field(300)),
        MapArea(Grid.covering((0, 0, 1000, 1000), 2.5)),
    )

    class Killer:
        def update(self, fraction):
            if fraction > 0.1 and workers[0].poll() is None:
                workers[0].send_signal(signal.SIGKILL)
                workers[0].wait()

        def cancelled(self):
            return False

    write_rasters(model, area, [RasterOutput(str(tmp_path / "threads.tif"))], tile_side=32)
    with cluster(address) as executor:
        write_rasters(
            model,
            area,
            [RasterOutput(str(tmp_path / "cluster.tif"))],
            executor=executor,
            progress=Killer(),
            tile_side=32,
        )
    assert workers[0].returncode == -signal.SIGKILL
    assert_allclose(read(tmp_path / "cluster.tif").values, read(tmp_path / "threads.tif").values, rtol=1e-7)


def test_an_unreachable_scheduler_is_a_clear_error(use_scheduler, meuse, monkeypatch):
    monkeypatch.setattr("geostatmap.engine.mapping.cluster._CONNECT_SECONDS", 0.5)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        use_scheduler(f"tcp://127.0.0.1:{reserved.getsockname()[1]}")
        with pytest.raises(QgsProcessingException, match=r"cannot be reached.*provider's settings"):
            mapped("ordinarykriging", INPUT=meuse, **SETTINGS)
