"""Letting a model's spread follow the local roughness, and turning it into quantiles."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..data.limits import Limits
from ..distributions.prediction import Prediction
from ..distributions.truncated import truncated_quantile
from ..runtime.late import spatial, special

_NEIGHBOURS = 24
# The share of the estimate that comes from the whole area.
_POOLED = 0.2
# Tails a little heavier than the normal's, since the local spread is itself uncertain.
_DEGREES_OF_FREEDOM = 8
_STANDARDISING = math.sqrt((_DEGREES_OF_FREEDOM - 2) / _DEGREES_OF_FREEDOM)
# A standard deviation over a mean absolute error: the normal's, and an allowance for errors of the model itself.
_SD_PER_MISS = 1.08 * math.sqrt(math.pi / 2)
# A fitted variogram flatters the misses of a small sample, as if it had used up this many of them.
_SPENT = 2.5


def standard_quantiles(probabilities: np.ndarray) -> np.ndarray:
    """A column of quantiles of the errors' distribution, whose variance is 1."""
    return np.asarray(special.stdtrit(_DEGREES_OF_FREEDOM, probabilities))[:, None] * _STANDARDISING


def relative_misses(held_out: Prediction, scores: np.ndarray, limits: Limits | None) -> np.ndarray:
    """How many standard deviations each prediction missed by. A non-detect is a seeded draw within its limits."""
    sd = np.maximum(held_out.known_sd(), 1e-150)
    if limits is not None:
        shares = np.random.default_rng(0).uniform(size=len(scores))
        drawn = truncated_quantile(held_out.mean, sd, limits.low, limits.high, shares)
        scores = np.where(limits.is_censored, drawn, scores)
    return np.nan_to_num(np.abs(scores - held_out.mean) / sd, nan=1 / _SD_PER_MISS)


class Neighbours(NamedTuple):
    """For each place, the positions of the nearest judged samples and their weights, which sum to 1."""

    rows: np.ndarray
    weights: np.ndarray

    def factor(self, misses: np.ndarray) -> np.ndarray:
        """What the kriging standard deviation is multiplied by, given the judged samples' `relative_misses`."""
        local = np.sum(self.weights * misses[self.rows], axis=1)
        return np.asarray(_SD_PER_MISS * (1 + _SPENT / len(misses)) * ((1 - _POOLED) * local + _POOLED * misses.mean()))


class Surroundings:
    """Finds the judged samples around a place. Weights reach 0 as one leaves the nearest, so maps have no edges."""

    def __init__(self, points: np.ndarray) -> None:
        self._tree, self._count = spatial.cKDTree(points), min(_NEIGHBOURS, len(points) - 2)

    def of(self, places: np.ndarray) -> Neighbours:
        """Those around other places."""
        return self._weighted(*self._tree.query(places, self._count + 1))

    def of_each(self) -> Neighbours:
        """Those around each of the judged samples, without itself."""
        distance, index = self._tree.query(self._tree.data, self._count + 2)
        return self._weighted(distance[:, 1:], index[:, 1:])

    @staticmethod
    def _weighted(distance: np.ndarray, index: np.ndarray) -> Neighbours:
        weights = np.maximum(1 - distance[:, :-1] / np.maximum(distance[:, -1:], 1e-300), 1e-9)
        return Neighbours(index[:, :-1], weights / weights.sum(axis=1, keepdims=True))
