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
        self._repeats = np.bincount(np.unique(tests, return_inverse=True)[1])
        tests, neighbours, self._weights = tests[distinct], neighbours[distinct], np.bincount(twins, self._weights)
        self._tests = np.unique(tests, return_inverse=True)[1]
        self._points, sets = coordinates, np.column_stack([neighbours, tests])
        self._entries = None
        if count**2 < sets.size * size:
            # The sets overlap so much that it is quicker to pick from the covariance of all the points.
            self._entries = sets[:, :, None] * count + neighbours[:, None, :]
        else:
            self._points = coordinates[sets] - coordinates[tests, None]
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
        signal = variogram.signal_between(self._points, self._points, exact=self._entries is not None) + offset
        sets = signal[..., :-1] if self._entries is None else signal.take(self._entries)
        among, towards = sets[:, :-1], sets[:, -1]
        diagonals(among)[:] = (variogram.signal_at_zero + offset) * (1 + 1e-9) + variogram.noise + self._own_noise
        try:
            target, known = whiten_stack(among, np.stack([towards, self._known], axis=-1))[1].transpose(1, 0, 2)
        except np.linalg.LinAlgError:
            return None
        errors = self._truth - row_dots(target, known)
        return np.bincount(self._tests, self._weights * errors**2) / self._repeats
