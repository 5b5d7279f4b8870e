"""Testing a variogram at the distances that a map must bridge.

The likelihood mostly rewards predicting a sample from its closest neighbours. A smooth model can win that and still
overshoot across the gaps between samples, where most of the map lies.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..data.region import places_among
from ..data.samples import Samples
from ..numerics.linear import diagonals, diameter_of, distances, row_dots, spread_sample, whiten_stack
from ..runtime.late import spatial
from ..runtime.progress import chunks
from .model import Variogram

_TESTS = 1000
_NEIGHBOURS = 30
_MOST_POINTS = 50_000
# As many systems as stay in the processor's cache.
_SYSTEMS_AT_ONCE = 48


class _Layout(NamedTuple):
    """For each distinct test: the sample, its neighbours, and the weight of its error in that sample's mean."""

    tests: np.ndarray
    neighbours: np.ndarray
    weights: np.ndarray


@lru_cache(maxsize=8)
def _layout(places: bytes, axes: int) -> _Layout:
    """Remembered, because a comparison fits many variables and trends at the same places."""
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
    return _Layout(tests[distinct], neighbours[distinct], np.bincount(twins, weights / np.bincount(tests)[tests]))


class BridgingTest:
    """Samples are predicted with their neighbours withheld out to distances like those from cells to samples."""

    def __init__(self, samples: Samples, residuals: np.ndarray) -> None:
        kept = spread_sample(len(samples), _MOST_POINTS)
        self._points, residuals = samples.coordinates[kept], residuals[kept]
        tests, neighbours, self._weights = _layout(self._points.tobytes(), self._points.shape[1])
        self._tests, self._sets = np.unique(tests, return_inverse=True)[1], np.column_stack([neighbours, tests])
        self._known, self._truth = residuals[neighbours], residuals[tests]
        self._own_noise = np.zeros(neighbours.shape)
        if samples.errors is not None:
            variances = samples.errors[kept] ** 2
            self._own_noise = variances[neighbours]
            # A sample with a large error of its own is a poor judge.
            self._weights = self._weights / (1 + variances[tests] / (residuals.var() or 1.0))
        self._diameter = diameter_of(self._points)

    def squared_errors(self, variogram: Variogram) -> np.ndarray | None:
        """For each tested sample, of kriging around the overall trend, to which a short range soon falls back.

        None if the variogram makes a system singular.
        """
        offset, errors = variogram.offset(self._diameter), np.empty(len(self._truth))
        variance = (variogram.signal_at_zero + offset) * (1 + 1e-9) + variogram.noise
        for part, signal in self._signals(variogram):
            signal += offset
            among, towards = signal[:, :-1], signal[:, -1]
            diagonals(among)[:] = variance + self._own_noise[part]
            try:
                whitened = whiten_stack(among, np.stack([towards, self._known[part]], axis=-1))[1]
            except np.linalg.LinAlgError:
                return None
            errors[part] = self._truth[part] - row_dots(whitened[:, 0], whitened[:, 1])
        return np.bincount(self._tests, self._weights * errors**2)

    def _signals(self, variogram: Variogram) -> Iterator[tuple[slice, np.ndarray]]:
        """For a few tests at a time, the covariances of the neighbours and the tested sample with the neighbours."""
        points, count = self._points, len(self._points)
        # In a small sample the sets overlap so much that it is quicker to pick from the covariance of all the points.
        is_small = count**2 < self._sets.size * self._sets.shape[1]
        whole = variogram.signal_between(points, points, exact=True) if is_small else None
        for part in chunks(len(self._sets), _SYSTEMS_AT_ONCE):
            sets = self._sets[part]
            if whole is None:
                offsets = points[sets] - points[sets[:, -1:]]
                yield part, variogram.signal_between(offsets, offsets[:, :-1])
            else:
                yield part, whole.take(sets[:, :, None] * count + sets[:, None, :-1])
