"""The estimate of a run's time, on clocks that only the tests move."""

import threading
from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest

from geostatmap.engine import Grid, MapArea, Prediction, RasterOutput, Samples
from geostatmap.engine.mapping import cost
from geostatmap.engine.mapping.mask import Mask
from geostatmap.engine.runtime import dependencies, stopwatch
from geostatmap.engine.runtime.stopwatch import Stopwatch
from geostatmap.engine.runtime.threads import in_parallel, using_threads

MEAN = [RasterOutput("")]


class Clock:
    def __init__(self):
        self.waited, self.worked = 0.0, Counter()

    def work(self, seconds):
        self.worked[threading.get_ident()] += seconds

    def thread_time(self):
        return self.worked[threading.get_ident()]

    def perf_counter(self):
        return self.waited + sum(list(self.worked.values()))


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(stopwatch, "time", Clock())
    return stopwatch.time


def model_costing(clock, per_cell, per_call=0.0, once=0.0):
    unpaid = [once]

    def predict(places, uncertainty=True):
        clock.work(per_cell * len(places) + per_call + (unpaid.pop() if unpaid else 0))
        return Prediction(np.zeros(len(places)))

    samples = Samples([[0, 0], [1, 1]], [1.0, 2.0])
    return SimpleNamespace(covariates=[], samples=samples, predict=predict, band_names=lambda name: [name])


def square(side, mask=None):
    return MapArea(Grid.covering((0, 0, side, side), 1), mask=mask)


def test_a_stopwatch_counts_the_pool_but_neither_waiting_nor_imports(clock, monkeypatch):
    with using_threads(2):
        in_parallel(abs, [1, 2])
        monkeypatch.setattr(dependencies, "importlib", SimpleNamespace(import_module=lambda _: clock.work(100)))
        with Stopwatch() as watch:
            clock.work(1)
            clock.waited += 1000
            in_parallel(lambda seconds: (clock.work(seconds), dependencies.load("sklearn")), [2, 4])
    assert watch.seconds == 7


def test_the_estimate_times_cells_inside_the_mask(clock):
    corner = Mask([[np.array([[0, 0], [200, 0], [200, 200], [0, 200], [0, 0]])]])
    with using_threads(1):
        seconds = cost.mapping_seconds(model_costing(clock, 1), square(1000, corner), MEAN)
    assert seconds == pytest.approx(200 * 200, rel=0.1)


def test_a_cost_paid_once_is_not_multiplied_by_the_cells(clock):
    model = model_costing(clock, 1e-5, once=30)
    assert cost.set_up_seconds(model) == pytest.approx(30, rel=0.01)
    with using_threads(1):
        assert cost.mapping_seconds(model, square(1000), MEAN) == pytest.approx(10, rel=0.01)


def test_nor_is_a_cost_for_each_tile(clock):
    with using_threads(1):
        seconds = cost.mapping_seconds(model_costing(clock, 1e-5, per_call=0.5), square(1024), MEAN)
    assert 0.5 < seconds / (16 * 0.5 + 1024**2 * 1e-5) < 2


def test_threads_help_only_a_map_of_several_tiles(clock):
    def gain(side):
        seconds = []
        for threads in (1, 4):
            with using_threads(threads):
                seconds.append(cost.mapping_seconds(model_costing(clock, 1e-5), square(side), MEAN))
        return seconds[0] / seconds[1]

    assert gain(200) == pytest.approx(1)
    assert 2 < gain(2000) <= 4
