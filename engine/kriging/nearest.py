"""Kriging from each target's nearest points, as stacks of small systems."""

from __future__ import annotations

import numpy as np

from ..data.targets import SIGNAL
from ..numerics.linear import diagonals
from ..numerics.neighbours import Neighbourhood
from ..runtime import require, tr
from ..runtime.progress import chunks
from .covariance import Covariance, TargetCovariance, whiten
from .shared_core import solve_in_groups
from .trend import Kriged, Sums, Trend

MOST_NEIGHBOURS = 2000
_STACK_ENTRIES = 130_000


class Nearest:
    """The solver for a moving neighbourhood: each target has a kriging system of its own."""

    def __init__(self, covariance: Covariance, columns: np.ndarray, trend: Trend, neighbourhood: Neighbourhood) -> None:
        """`columns` are the design and the residuals from `trend`, side by side."""
        self._covariance, self._tree, self._columns = covariance, covariance.tree, columns
        self.trend, self._neighbourhood = trend, neighbourhood

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """Krige each target from its neighbours; NaN if it has too few. Close targets share part of the work."""
        kriged, remains = Kriged.empty(len(targets)), np.ones(len(targets), dtype=bool)
        count = self._neighbourhood.count
        if not self._neighbourhood.radius and 4 <= count <= MOST_NEIGHBOURS:
            for index, sums in solve_in_groups(kernel, self._tree, self._columns, targets, count):
                kriged.put(index, self.trend.finish(sums, design[index], kernel.variance))
                remains[index] = False
        if remains.any():
            kriged.put(remains, self._each(kernel, targets[remains], design[remains]))
        return kriged

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """The observations at `index`, each from its nearest other samples."""
        kernel = TargetCovariance(self._covariance, SIGNAL)
        kriged = self._each(kernel, self._tree.points[index], self._columns[index, :-1], index)
        return kriged._replace(variance=kriged.variance + self._covariance.error[index])

    def _each(
        self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, own: np.ndarray | None = None
    ) -> Kriged:
        kriged = Kriged.empty(len(targets))
        most = self._neighbourhood.most(self._tree, targets, skip=own is not None)
        text = tr(
            "The neighbourhood holds up to {count:,} points, and the limit is {most:,}. Give fewer "
            "neighbours or a smaller radius, or leave both at 0 for the automatic choice."
        ).format(count=most, most=MOST_NEIGHBOURS)
        require(most <= MOST_NEIGHBOURS, text)
        for part in chunks(len(targets), _STACK_ENTRIES // (most + self._columns.shape[1]) ** 2):
            distance, index = self._neighbourhood.search(
                self._tree, targets[part], most, None if own is None else own[part]
            )
            size = max(1, int(np.isfinite(distance).sum(axis=1).max()))
            sums = self._sums(kernel, targets[part], index[:, :size], np.isfinite(distance[:, :size]))
            kriged.put(part, self.trend.finish(sums, design[part], kernel.variance))
            kriged.departure[part][~self._neighbourhood.is_met(distance)] = np.nan
        return kriged

    def _sums(self, kernel: TargetCovariance, targets: np.ndarray, index: np.ndarray, filled: np.ndarray) -> Sums:
        among, towards = self._covariance.among(index), kernel.towards(targets[:, None], self._tree.points[index])
        columns = np.concatenate([towards.transpose(0, 2, 1), self._columns[index]], axis=2)
        if not filled.all():
            among *= filled[:, :, None] & filled[:, None, :]
            diagonals(among)[:] = self._covariance.observed[index]
            columns *= filled[:, :, None]
        whitened = whiten(among, columns)
        products = whitened @ whitened.transpose(0, 2, 1)
        return Sums(products[:, 0, 0], products[:, 0, 1:], products[:, 1:, 1:])
