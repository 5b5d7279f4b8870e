"""Kriging of large samples: one overall trend, and its residuals kriged patch by patch."""

from __future__ import annotations

import numpy as np

from ..core.patches import Patches
from .all_points import AllPoints
from .covariance import Covariance
from .trend import Kriged, Trend


class Patchwork:
    def __init__(
        self, covariance: Covariance, points: np.ndarray, design: np.ndarray, values: np.ndarray, trend: Trend
    ) -> None:
        self._covariance, self._points, self._design, self._values, self.trend = (
            covariance,
            points,
            design,
            values,
            trend,
        )
        self._patches = Patches(points, covariance.frame if covariance.variogram.is_anisotropic else None)

    def _system(self, own: np.ndarray) -> AllPoints:
        return AllPoints(self._covariance, self._points[own], self._design[own], self._values[own], self.trend)

    def krige(self, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        kriged = Kriged.empty(len(targets))
        for own, index, weights in self._patches.shares(targets):
            part = self._system(own).krige(targets[index], design[index], uncertainty)
            kriged.departure[index] += weights * part.departure
            kriged.variance[index] += weights * part.variance
        return kriged

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        kriged = Kriged.empty(len(index))
        for own, positions, _ in self._patches.shares(self._points[index], blend=False):
            own = np.union1d(own, index[positions])
            kriged.put(positions, self._system(own).leave_one_out(np.searchsorted(own, index[positions])))
        return kriged
