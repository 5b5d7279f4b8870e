"""Vecchia's approximation to the likelihood, at a cost that does not grow with the sample."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..core.linear import whiten_stack
from ..core.progress import checkpoint
from .likelihood import ExactLikelihood, Likelihood
from .model import Lags, Variogram

_CONDITIONED_ON = 20
_TARGETS_PER_DOUBLING = 400


class VecchiaLikelihood(Likelihood):
    """The points are shuffled, and each is conditioned on its nearest earlier ones, which early on are far away.

    From each doubling of the order only `targets` points are used, weighted by the number that they stand for.
    """

    is_exact = False

    def __init__(
        self, coordinates: np.ndarray, design: np.ndarray, values: np.ndarray, targets: int = _TARGETS_PER_DOUBLING
    ) -> None:
        super().__init__(coordinates, design, values)
        order = np.random.default_rng(0).permutation(self.count)
        size = _CONDITIONED_ON + 1
        sets, weights = [np.arange(size)[None]], [np.ones(size)]
        start = size
        while start < self.count:
            checkpoint()
            end = min(2 * start, self.count)
            chosen = np.unique(np.linspace(start, end - 1, targets).astype(int))
            sets.append(np.column_stack([_nearest_earlier(coordinates[order[:end]], chosen, start), chosen]))
            weights.append(np.full(len(chosen), (end - start) / len(chosen)))
            start = end
        members = order[np.vstack(sets)]
        self.weights = np.concatenate(weights)
        self.rows = np.r_[members[0], members[1:, -1]]
        self._stacked_columns = self._columns[members]
        self._lower = np.tril_indices(size, -1)
        self._lags = Lags(coordinates[members[:, self._lower[0]]] - coordinates[members[:, self._lower[1]]])
        self._positions = np.zeros((size, size), dtype=np.intp)
        self._positions[self._lower] = np.arange(1, len(self._lower[0]) + 1)

    def _whiten(self, variogram: Variogram) -> tuple[np.ndarray, np.ndarray]:
        entries = np.empty((len(self._stacked_columns), len(self._lower[0]) + 1))
        entries[:, 0] = variogram.signal_at_zero + variogram.nugget + variogram.error
        entries[:, 1:] = variogram.signal_at(self._lags)
        entries += variogram.offset(self.diameter)
        factor, whitened = whiten_stack(entries.take(self._positions, axis=1), self._stacked_columns)
        # The first set is the start of the order, so all its rows count; of the others, only the last.
        return np.vstack([whitened[0].T, whitened[1:, :, -1]]), np.r_[np.diagonal(factor[0]), factor[1:, -1, -1]]


def _nearest_earlier(points: np.ndarray, targets: np.ndarray, start: int) -> np.ndarray:
    # At least half the points precede each target, so a few times the number needed nearly always holds enough.
    tree = cKDTree(points, balanced_tree=False)
    asked = 4 * _CONDITIONED_ON
    while True:
        near = tree.query(points[targets], min(asked, len(points)))[1]
        is_earlier = near < targets[:, None]
        if is_earlier.sum(axis=1).min() >= min(_CONDITIONED_ON, start):
            return np.take_along_axis(near, np.argsort(~is_earlier, axis=1, kind="stable")[:, :_CONDITIONED_ON], 1)
        asked *= 2


def likelihood_for(coordinates: np.ndarray, design: np.ndarray, values: np.ndarray, exact_up_to: int) -> Likelihood:
    kind = ExactLikelihood if len(values) <= exact_up_to else VecchiaLikelihood
    return kind(coordinates, design, values)
