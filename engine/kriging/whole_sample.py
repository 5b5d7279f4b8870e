"""Kriging from all the samples when they are too many to factor."""

from __future__ import annotations

import threading

import numpy as np

from ..numerics.neighbours import Neighbourhood
from .covariance import Covariance, TargetCovariance
from .global_weights import GlobalWeights
from .local_variance import LocalVariance
from .nearest import Nearest
from .trend import Kriged

_LEFT_OUT_NEIGHBOURS = 40
_PREPARING = threading.Lock()


class WholeSample:
    """The solver whose prediction comes from the global `weights`. Its variance is found locally, when first wanted."""

    def __init__(self, covariance: Covariance, design: np.ndarray, values: np.ndarray, weights: GlobalWeights) -> None:
        self._covariance, self._weights, self.trend = covariance, weights, weights.trend
        self._columns = np.column_stack([design, values - design @ self.trend.coefficients])
        self._variance: LocalVariance | None = None

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """Krige the `targets` from every sample."""
        kriged = Kriged.empty(len(targets))
        kriged.departure[:] = kernel.averaged(self._weights.departures, targets)
        if uncertainty and len(targets):
            kriged.variance[:] = self._local_variance().at(kernel, targets, design)
        return kriged

    def _local_variance(self) -> LocalVariance:
        with _PREPARING:
            if self._variance is None:
                self._variance = LocalVariance(self._covariance, self._columns[:, :-1], self.trend)
        return self._variance

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """A sample's error is its dual weight times its variance (Dubrule, 1983), for which its neighbours suffice."""
        nearest = Nearest(self._covariance, self._columns, self.trend, Neighbourhood(_LEFT_OUT_NEIGHBOURS))
        kriged = nearest.leave_one_out(index)
        return kriged._replace(departure=self._columns[index, -1] - self._weights.dual[index] * kriged.variance)
