"""Testing a variogram at the distances that a map must bridge.

The likelihood mostly rewards predicting a sample from its closest neighbours. A smooth model can win that and still
overshoot across the gaps between samples, where most of the map lies.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..data.region import places_among
from ..data.samples import Samples
from ..numerics.linear import distances, spread_sample
from ..runtime.late import spatial
from ..runtime.progress import chunks
from .held_out import HeldOut
from .model import Variogram

_TESTS = 1000
_NEIGHBOURS = 30
_MOST_POINTS = 50_000


@lru_cache(maxsize=8)
def _layout(places: bytes, axes: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each distinct test: the sample, its neighbours, and the weight of its error in that sample's mean.

    Remembered, because a comparison fits many variables and trends at the same places.
    """
    coordinates = np.frombuffer(places).reshape(-1, axes)
    count = len(coordinates)
    tests = np.resize(spread_sample(count, _TESTS), min(_TESTS, 3 * count))
    gaps = spatial.cKDTree(coordinates).query(places_among(coordinates, 5000))[0]
    # Wide gaps are rare but hold most of the error, so they get more of the tests and less weight each.
    rarity = (np.random.default_rng(0).permutation(len(tests)) + 0.5) / len(tests)
    buffers, weights = np.quantile(gaps, 1 - rarity**2), 2 * rarity
    size = min(_NEIGHBOURS, count // 2)
    neighbours = np.empty((len(tests), size), dtype=np.intp)
    keys = np.empty(len(tests), dtype=np.intp)
    for part in chunks(len(tests), 1_000_000 // count):
        apart = distances(coordinates[tests[part]], coordinates, exact=True)
        is_withheld = apart <= buffers[part, None]
        # Withheld points sort last, farthest first, in case too few lie beyond the buffer.
        ranks = np.where(is_withheld, 2 * apart.max() - apart, apart)
        neighbours[part] = np.argpartition(ranks, size - 1, axis=1)[:, :size]
        keys[part] = tests[part] * (count + 1) + is_withheld.sum(axis=1)
    # Tests of one sample that withhold the same points are made once.
    _, distinct, twins = np.unique(keys, return_index=True, return_inverse=True)
    return tests[distinct], neighbours[distinct], np.bincount(twins, weights / np.bincount(tests)[tests])


class BridgingTest:
    """Samples are predicted with their neighbours withheld out to distances like those from cells to samples."""

    def __init__(self, samples: Samples, residuals: np.ndarray) -> None:
        kept = spread_sample(len(samples), _MOST_POINTS)
        self._points, residuals = samples.coordinates[kept], residuals[kept]
        tests, neighbours, self._weights = _layout(self._points.tobytes(), self._points.shape[1])
        self._tests, self._held_out = np.unique(tests, return_inverse=True)[1], HeldOut(self._points, tests, neighbours)
        self._residuals, self._noise = residuals, None if samples.errors is None else samples.errors[kept] ** 2
        if self._noise is not None:
            # A sample with a large error of its own is a poor judge.
            self._weights = self._weights / (1 + self._noise[tests] / (residuals.var() or 1.0))

    def squared_errors(self, variogram: Variogram) -> np.ndarray | None:
        """For each tested sample, of kriging around the overall trend, to which a short range soon falls back.

        None if the variogram makes a system singular.
        """
        try:
            predicted = self._held_out.kriged(variogram, self._residuals, self._noise, has_free_mean=False)[0]
        except np.linalg.LinAlgError:
            return None
        errors = self._residuals[self._held_out.rows] - predicted[:, 0]
        return np.bincount(self._tests, self._weights * errors**2)
