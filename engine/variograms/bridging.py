"""Testing a variogram at the distances that a map must bridge.

The likelihood mostly rewards predicting a sample from its closest neighbours. A smooth model can win that and still
overshoot across the gaps between samples, where most of the map lies.
"""

from __future__ import annotations

import numpy as np

from ..data.region import places_among
from ..data.samples import Samples
from ..numerics.linear import diagonals, distances, row_dots, spread_sample, whiten_stack
from ..runtime.late import spatial
from ..runtime.progress import chunks
from .model import Variogram

_TESTS = 1000
_NEIGHBOURS = 30
_MOST_POINTS = 50_000


class BridgingTest:
    """Samples are predicted with their neighbours withheld out to distances like those from cells to samples."""

    def __init__(self, samples: Samples, residuals: np.ndarray) -> None:
        kept = spread_sample(len(samples), _MOST_POINTS)
        coordinates, residuals = samples.coordinates[kept], residuals[kept]
        count = len(coordinates)
        tests = np.resize(spread_sample(count, _TESTS), min(_TESTS, 3 * count))
        gaps = spatial.cKDTree(coordinates).query(places_among(coordinates, 5000))[0]
        # Wide gaps are rare but hold most of the error, so they get more of the tests and less weight each.
        rarity = (np.random.default_rng(0).permutation(len(tests)) + 0.5) / len(tests)
        buffers, self._weights = np.quantile(gaps, 1 - rarity**2), 2 * rarity
        size = min(_NEIGHBOURS, count // 2)
        neighbours = np.empty((len(tests), size), dtype=np.intp)
        for part in chunks(len(tests), 1_000_000 // count):
            apart = distances(coordinates[tests[part]], coordinates, exact=True)
            # Withheld points sort last, farthest first, in case too few lie beyond the buffer.
            ranks = np.where(apart <= buffers[part, None], 2 * apart.max() - apart, apart)
            neighbours[part] = np.argpartition(ranks, size - 1, axis=1)[:, :size]
        self._tests = np.unique(tests, return_inverse=True)[1]
        self._offsets = coordinates[neighbours] - coordinates[tests, None]
        self._known, self._truth = residuals[neighbours], residuals[tests]
        self._own_noise = 0.0 if samples.errors is None else samples.errors[kept][neighbours] ** 2
        if samples.errors is not None:
            # A sample with a large error of its own is a poor judge.
            self._weights = self._weights / (1 + samples.errors[kept][tests] ** 2 / (residuals.var() or 1.0))
        self._diameter = float(np.linalg.norm(np.ptp(coordinates, axis=0)))

    def squared_errors(self, variogram: Variogram) -> np.ndarray | None:
        """For each tested sample, of kriging around the overall trend, to which a short range soon falls back.

        None if the variogram makes a system singular.
        """
        offset = variogram.offset(self._diameter)
        among = variogram.signal_between(self._offsets, self._offsets) + offset
        diagonals(among)[:] = (variogram.signal_at_zero + offset) * (1 + 1e-9) + variogram.noise + self._own_noise
        towards = variogram.signal_between(self._offsets, np.zeros_like(self._offsets[:, :1]))[..., 0] + offset
        try:
            target, known = whiten_stack(among, np.stack([towards, self._known], axis=-1))[1].transpose(1, 0, 2)
        except np.linalg.LinAlgError:
            return None
        errors = self._truth - row_dots(target, known)
        return np.bincount(self._tests, self._weights * errors**2) / np.bincount(self._tests)
