"""Kriging samples from small sets of other samples, which tests a variogram at a cost that does not grow."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ..numerics.linear import diagonals, diameter_of, whiten_stack
from ..runtime.progress import chunks
from .model import Variogram

# As many systems as stay in the processor's cache.
_SYSTEMS_AT_ONCE = 48
# As a multiple of the sill, a noise that leaves a neighbour no say.
_DROWNED = 1e12


class HeldOut:
    """Tests of the `points` at `rows`, each from its `neighbours`. A neighbour of -1 fills a set that is short."""

    def __init__(self, points: np.ndarray, rows: np.ndarray, neighbours: np.ndarray) -> None:
        self._points, self.rows, self.neighbours = points, rows, neighbours
        self._sets, self._diameter = np.column_stack([neighbours % len(points), rows]), diameter_of(points)

    def kriged(
        self,
        variogram: Variogram,
        columns: np.ndarray,
        noise: np.ndarray | None,
        has_free_mean: bool,
        all_pairs: Callable[[np.ndarray], np.ndarray] | None = None,
    ) -> tuple[np.ndarray, np.ndarray]:
        """The predictions of `columns`, a row for each test, and their variance. It may raise `LinAlgError`.

        `noise` is each point's own variance of error, which the tested one's variance leaves out. The columns' mean
        is zero, or with `has_free_mean` is estimated in each set. `all_pairs` gives the covariance among any points,
        if it does not follow from their lags.
        """
        offset, columns = variogram.offset(self._diameter), np.column_stack([np.ones(len(columns)), columns])
        at_zero = (variogram.signal_at_zero + offset) * (1 + 1e-9) + variogram.noise
        own_noise = np.where(self.neighbours < 0, _DROWNED * at_zero, 0.0 if noise is None else noise[self.neighbours])
        products = np.empty((len(self.rows), 2, 1 + columns.shape[1]))
        for part, signal in self._signals(variogram, all_pairs):
            signal += offset
            among, towards = signal[:, :-1], signal[:, -1, :, None]
            diagonals(among)[:] = at_zero + own_noise[part]
            whitened = whiten_stack(among, np.concatenate([towards, columns[self.neighbours[part]]], axis=2))[1]
            products[part] = whitened[:, :2] @ whitened.transpose(0, 2, 1)
        with_target, with_ones = products[:, 0], products[:, 1]
        predicted, variance = with_target[:, 2:], at_zero - with_target[:, 0]
        if not has_free_mean:
            return predicted, variance
        unmatched = 1 - with_target[:, 1]
        share = unmatched / with_ones[:, 1]
        return predicted + share[:, None] * with_ones[:, 2:], variance + share * unmatched

    def _signals(
        self, variogram: Variogram, all_pairs: Callable[[np.ndarray], np.ndarray] | None
    ) -> Iterator[tuple[slice, np.ndarray]]:
        """For a few tests at a time, the covariances of the neighbours and the tested sample with the neighbours."""
        points, every, whole = self._points, self._sets, None
        if all_pairs:
            used, positions = np.unique(every, return_inverse=True)
            every, whole = positions.reshape(every.shape), all_pairs(points[used])
        elif len(points) ** 2 < every.size * every.shape[1]:
            # In a small sample the sets overlap so much that it is quicker to pick from the covariance of all points.
            whole = variogram.signal_between(points, points, exact=True)
        for part in chunks(len(every), _SYSTEMS_AT_ONCE):
            sets = every[part]
            if whole is None:
                offsets = points[sets] - points[sets[:, -1:]]
                yield part, variogram.signal_between(offsets, offsets[:, :-1])
            else:
                yield part, whole.take(sets[:, :, None] * len(whole) + sets[:, None, :-1])
