"""Vecchia's approximation to the likelihood, at a cost that does not grow with the sample."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import diagonals, whiten_stack
from ..runtime import checkpoint, in_parallel, stage
from ..runtime.late import spatial
from .likelihood import ExactLikelihood, Likelihood
from .model import Lags, Variogram

_CONDITIONED_ON = 20
_TARGETS_PER_DOUBLING = 400
_POOL = 40
_BATCH = 250


class _Batch(NamedTuple):
    lags: Lags
    columns: np.ndarray
    own_noise: np.ndarray
    is_first: bool


class VecchiaLikelihood(Likelihood):
    """Vecchia's (1988) approximation: in a random order, each point is conditioned on its nearest earlier ones.

    Early in the order those are far away, which informs the range. From each doubling of the order only `targets`
    points are used, weighted by the number that they stand for. With `favour_surprises`, points that differ from their
    neighbours are more likely to be among them and weigh less. Otherwise a fit to heavy-tailed data depends on which
    few outliers happen to be drawn.
    """

    is_exact = False

    def __init__(
        self,
        coordinates: np.ndarray,
        design: np.ndarray,
        values: np.ndarray,
        errors: np.ndarray | None,
        targets: int = _TARGETS_PER_DOUBLING,
        favour_surprises: bool = False,
    ) -> None:
        super().__init__(coordinates, design, values, errors)
        order = np.random.default_rng(0).permutation(self.count)
        size = _CONDITIONED_ON + 1
        sets, weights = [np.arange(size)[None]], [np.ones(size)]
        for start, end in doublings(size, self.count):
            points, residuals = coordinates[order[:end]], self.columns[order[:end], -1]
            chosen, stands_for = _targets(points, residuals if favour_surprises else None, start, targets)
            sets.append(conditioning_sets(points, chosen, _CONDITIONED_ON))
            weights.append(stands_for)
        members = order[np.vstack(sets)]
        self.weights = np.concatenate(weights)
        self.rows = np.r_[members[0], members[1:, -1]]
        first, second = np.tril_indices(size, -1)
        self._positions = np.zeros((size, size), dtype=np.intp)
        self._positions[first, second] = np.arange(1, len(first) + 1)
        self._batches: list[_Batch] = []
        for part in np.array_split(members, 2 * -(-len(members) // (2 * _BATCH))):
            lags = Lags(coordinates[part[:, first]] - coordinates[part[:, second]])
            self._batches.append(_Batch(lags, self.columns[part], self._own_noise[part], is_first=not self._batches))

    def _whiten(self, variogram: Variogram) -> tuple[np.ndarray, np.ndarray]:
        with stage(0, 0):
            whitened, sd = zip(*in_parallel(lambda batch: self._whiten_batch(variogram, batch), self._batches))
        return np.vstack(whitened), np.concatenate(sd)

    def _whiten_batch(self, variogram: Variogram, batch: _Batch) -> tuple[np.ndarray, np.ndarray]:
        checkpoint()
        entries = np.empty((len(batch.columns), self._positions.max() + 1))
        entries[:, 0] = variogram.signal_at_zero + variogram.noise
        entries[:, 1:] = variogram.signal_at(batch.lags)
        entries += variogram.offset(self.diameter)
        matrices = entries.take(self._positions, axis=1)
        if self._has_errors:
            diagonals(matrices)[:] += batch.own_noise
        factor, whitened = whiten_stack(matrices, batch.columns)
        # Of each set only the last row counts, except for the very first, which is the start of the order.
        opening = slice(-1 if batch.is_first else 0)
        rows = np.vstack([whitened[0].T[opening], whitened[:, :, -1]])
        sd = np.r_[np.diagonal(factor[0])[opening], factor[:, -1, -1]]
        return rows, sd


def _targets(points: np.ndarray, residuals: np.ndarray | None, start: int, count: int) -> tuple[np.ndarray, np.ndarray]:
    """About `count` of the positions from `start` on, and how many each stands for."""
    pool = np.arange(start, min(len(points), start + _POOL * count))
    chances = np.ones(len(pool))
    if residuals is not None and len(pool) > count:
        near = spatial.cKDTree(points[:start], balanced_tree=False).query(points[pool], 3)[1]
        surprise = (residuals[pool] - residuals[near].mean(axis=1)) ** 2
        chances += surprise / (surprise.mean() or 1.0)
    chances = np.minimum(chances * count / chances.sum(), 1.0)
    drawn = np.diff(np.floor(np.r_[0, np.cumsum(chances)] + 0.4321)) > 0
    return pool[drawn], (len(points) - start) / chances[drawn] / np.sum(1 / chances[drawn])


def doublings(start: int, count: int) -> Iterator[tuple[int, int]]:
    """The first and the end position of each doubling of an order of `count` points, from `start` on."""
    while start < count:
        checkpoint()
        yield start, min(2 * start, count)
        start *= 2


def conditioning_sets(points: np.ndarray, targets: np.ndarray, count: int) -> np.ndarray:
    """For each of the positions `targets`, none below `count`, the `count` nearest points before it, then itself."""
    # At least half the points precede each target, so a few times the number needed nearly always holds enough.
    tree = spatial.cKDTree(points, balanced_tree=False)
    asked = 4 * count
    while True:
        near = tree.query(points[targets], min(asked, len(points)))[1]
        is_earlier = near < targets[:, None]
        if is_earlier.sum(axis=1).min() >= count:
            earlier = np.take_along_axis(near, np.argsort(~is_earlier, axis=1, kind="stable")[:, :count], 1)
            return np.column_stack([earlier, targets])
        asked *= 2


def likelihood_for(samples: Samples, design: np.ndarray, exact_up_to: int, for_fitting: bool) -> Likelihood:
    """The exact likelihood or, for more than `exact_up_to` samples, Vecchia's."""
    data = samples.coordinates, design, samples.values, samples.errors
    if len(samples) <= exact_up_to:
        return ExactLikelihood(*data)
    return VecchiaLikelihood(*data, favour_surprises=for_fitting)
