"""The fallback for large samples: one overall trend, and its residuals kriged patch by patch."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..numerics.linear import diagonals, inverse_lower, row_dots
from ..numerics.patches import Patches, Share
from ..runtime.progress import chunks
from .all_points import AllPoints
from .covariance import Covariance, TargetCovariance, cholesky
from .trend import Kriged, Sums, Trend

_STACK_ENTRIES = 200_000


def _size(share: Share) -> int:
    """Of its system, with padding."""
    return -(-len(share.samples) // 8) * 8


class Patchwork:
    """The solver for samples too many to factor: residuals from `trend` are kriged in overlapping patches."""

    def __init__(self, covariance: Covariance, design: np.ndarray, values: np.ndarray, trend: Trend) -> None:
        self._covariance, self._points, self.trend = covariance, covariance.sites, trend
        self._design, self._values = design, values
        self._patches = Patches(self._points, covariance.metric)
        self._columns = np.column_stack([design, values - design @ trend.coefficients])

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """Krige the `targets` in each patch that covers them, and blend the results so that there are no steps."""
        kriged = Kriged.empty(len(targets))
        # Patches of like size are solved as one stack, in a few long calls that let other threads run.
        shares = sorted(self._patches.shares(targets), key=lambda share: (_size(share), len(share.targets)))
        stacks = itertools.groupby(shares, lambda share: (_size(share), int(2 * math.log2(len(share.targets)))))
        for (size, _), alike in stacks:
            group = list(alike)
            for part in chunks(len(group), _STACK_ENTRIES // (size * max(size, len(group[-1].targets)))):
                index, weights, sums = self._stacked(kernel, group[part], size, targets, uncertainty)
                found = self.trend.finish(sums, design[index], kernel.variance)
                kriged.departure[:] += np.bincount(index, weights * found.departure, len(targets))
                kriged.variance[:] += np.bincount(index, weights * found.variance, len(targets))
        return kriged

    def _stacked(
        self, kernel: TargetCovariance, shares: list[Share], size: int, targets: np.ndarray, uncertainty: bool
    ) -> tuple[np.ndarray, np.ndarray, Sums]:
        """Padding repeats samples, which are then cut off from the system, and targets, which get no weight."""
        most = len(shares[-1].targets)
        own = np.array([np.resize(share.samples, size) for share in shares])
        index = np.array([np.resize(share.targets, most) for share in shares])
        points, weights = self._points[own], np.zeros(index.shape)
        among = self._covariance.among(own)
        for matrix, weight, share in zip(among, weights, shares):
            matrix[len(share.samples) :] = 0.0
            weight[: len(share.weights)] = share.weights
        diagonals(among)[:] = self._covariance.observed[own]
        whitener = inverse_lower(cholesky(among))
        for matrix, share in zip(whitener, shares):
            matrix[len(share.samples) :] = 0.0
        dual = whitener.transpose(0, 2, 1) @ (whitener @ self._columns[own])
        explained, carried = np.zeros(index.shape), np.empty((*index.shape, dual.shape[2]))
        for part in chunks(most, _STACK_ENTRIES // (size * len(shares))):
            towards = kernel.towards(targets[index[:, part]], points)
            carried[:, part] = towards @ dual
            if uncertainty:
                whitened = towards @ whitener.transpose(0, 2, 1)
                explained[:, part] = row_dots(whitened, whitened)
        return index.ravel(), weights.ravel(), Sums(explained.ravel(), carried.reshape(index.size, -1))

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """The observations at `index`, each from the other samples of one patch, without blending."""
        kriged = Kriged.empty(len(index))
        for own, positions, _ in self._patches.shares(self._points[index], blend=False):
            own = np.union1d(own, index[positions])
            system = AllPoints(self._covariance, own, self._design[own], self._values[own], self.trend)
            kriged.put(positions, system.leave_one_out(np.searchsorted(own, index[positions])))
        return kriged
