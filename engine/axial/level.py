"""One level of the axis, or an interval of it, as the target of a map."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..data.targets import SIGNAL
from ..kriging.covariance import Covariance, TargetCovariance
from ..numerics.linear import squared_distances

_POINTS_IN_AN_INTERVAL = (4, 12)


class Level(NamedTuple):
    """From `top` to `bottom`, which are equal for a slice."""

    name: str
    top: float
    bottom: float

    def points(self, shortest_range: float) -> tuple[np.ndarray, np.ndarray]:
        """Gauss's points along it, closer together than the range, and their weights."""
        if self.top == self.bottom:
            return np.array([self.top]), np.ones(1)
        count = int(np.clip(math.ceil(3 * abs(self.bottom - self.top) / shortest_range), *_POINTS_IN_AN_INTERVAL))
        nodes, weights = np.polynomial.legendre.leggauss(count)
        return (self.top + self.bottom) / 2 + nodes * (self.bottom - self.top) / 2, weights / 2


class LevelCovariance(TargetCovariance):
    """Towards the sum, with `weights`, of the field at some `levels` of each site. A sum leaves the nugget out.

    Only the targets' horizontal coordinates vary, so the far field applies as it does on a surface.
    """

    def __init__(self, covariance: Covariance, levels: np.ndarray, weights: np.ndarray) -> None:
        super().__init__(covariance, SIGNAL)
        self._levels, self._level_weights, self.is_point = levels, weights, len(levels) == 1
        self.cost = 2 * len(levels) * max(len(covariance.variogram.structures), 1)
        if not self.is_point:
            column = np.column_stack([np.zeros((len(levels), covariance.space.columns - 1)), levels])
            self.variance = float(weights @ covariance.all_pairs(column) @ weights)

    def varying(self, targets: np.ndarray) -> np.ndarray:
        """The horizontal coordinates."""
        return targets[..., : self.covariance.space.columns - 1]

    def towards(self, targets: np.ndarray, points: np.ndarray) -> np.ndarray:
        """A row for each of `targets`, and a column for each of the samples' `points`."""
        total = np.zeros((*targets.shape[:-1], points.shape[-2]))
        for term in self.covariance.variogram.structures:
            across = np.abs(squared_distances(*(term.stretch_across(self.varying(own)) for own in (targets, points))))
            for level, weight in zip(self._levels, self._level_weights):
                lags = across + ((points[..., None, :, -1] - level) / term.axis_range) ** 2
                # Capped, because exp is many times slower where it underflows.
                part = term.correlation(np.sqrt(np.minimum(lags, 1e4, out=lags), out=lags))
                total += np.multiply(part, weight * term.sill, out=part)
        return total
