"""The kriging equations of two variables together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ..data.targets import SIGNAL
from ..distributions.prediction import Prediction
from ..kriging.all_points import AllPoints
from ..kriging.block_points import resized
from ..kriging.covariance import TargetCovariance
from ..kriging.trend import Kriged, Trend
from ..numerics.neighbours import SearchTree
from ..numerics.patches import Patches
from ..runtime import Finding
from .coregionalisation import JointCovariance
from .fitting import informative_subset

ALL_POINTS_UP_TO = 4000
_FOR_THE_MEANS = 2000
_PRIMARY_PER_PATCH, _AROUND_A_POINT = 24, 4


class JointSolver:
    """Kriges the primary variable from the `values` at all the `covariance`'s sites; in patches, if they are many.

    A secondary sample within the `giveaway` distance of a primary one is left out with it.
    """

    def __init__(self, covariance: JointCovariance, values: np.ndarray, giveaway: float) -> None:
        self._covariance, self._points, self._values, self._giveaway = covariance, covariance.sites, values, giveaway
        points, self._count = covariance.sites, covariance.tree.n
        self._design, self._secondary = np.eye(2)[points[:, -1].astype(int)], SearchTree(points[self._count :, :-1])
        self.is_in_patches = len(points) > ALL_POINTS_UP_TO
        kept = informative_subset(points, _FOR_THE_MEANS if self.is_in_patches else ALL_POINTS_UP_TO)
        spread = float(values[: self._count].std())
        self._whole = AllPoints(covariance, kept, self._design[kept], values[kept], None, spread)
        self._patches = Patches(points[:, :-1], covariance.metric) if self.is_in_patches else None
        self.trend = Trend(self._whole.trend.coefficients[:1], self._whole.trend.covariance[:1, :1])

    def _system(self, own: np.ndarray) -> AllPoints:
        return AllPoints(self._covariance, own, self._design[own], self._values[own], self._whole.trend)

    def _systems(
        self, targets: np.ndarray, left_out: np.ndarray | None = None
    ) -> Iterator[tuple[AllPoints, np.ndarray, np.ndarray, np.ndarray]]:
        """Each system with its points, the targets that it serves and its weights. Those `left_out` get one each."""
        if self._patches is None:
            yield self._whole, np.arange(len(self._points)), np.arange(len(targets)), np.ones(len(targets))
            return
        for own, index, weights in self._patches.shares(targets, blend=left_out is None):
            # Among dense secondary points a patch may hold no primary one.
            middle = self._points[own, :-1].mean(axis=0)
            own = np.union1d(own, self._covariance.tree.query(middle, min(_PRIMARY_PER_PATCH, self._count))[1])
            own = own if left_out is None else np.union1d(own, left_out[index])
            yield self._system(own), own, index, weights

    def _kriged(self, kernel: TargetCovariance, targets: np.ndarray, uncertainty: bool, on_samples: bool) -> Kriged:
        kriged, tallies = Kriged.empty(len(targets)), Counter[Finding]()
        for system, _, index, weights in self._systems(targets):
            places = np.column_stack([targets[index], np.zeros(len(index))]) if on_samples else targets[index]
            part = system.krige(kernel, places, np.tile([1.0, 0.0], (len(index), 1)), uncertainty)
            kriged.departure[index] += weights * part.departure
            kriged.variance[index] += weights * part.variance
            tallies.update(part.tallies)
        return kriged._replace(tallies={finding: len(targets) for finding in +tallies})

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """The primary at the `targets`. One that lies on a sample of either variable shares its nugget."""
        kriged, tolerance = self._kriged(kernel, targets, uncertainty, False), self._covariance.tolerance
        hits, own = self._covariance.tree.coincident(targets, tolerance)
        beside = self._secondary.coincident(targets, tolerance)[0]
        is_exact = self._covariance.error[own] == 0
        if len(beside := np.union1d(beside, hits[~is_exact])):
            kriged.put(beside, self._kriged(kernel, targets[beside], uncertainty, on_samples=True))
        kriged.departure[hits[is_exact]] = self._values[own[is_exact]] - self.trend.coefficients[0]
        kriged.variance[hits[is_exact]] = 0.0
        return kriged

    def error_covariance(self, targets: np.ndarray, design: np.ndarray) -> np.ndarray:
        """Between the kriging errors at the `targets`, without the nugget."""
        system, kernel = self._whole, TargetCovariance(self._covariance, SIGNAL)
        if self._patches is not None:
            trees = self._covariance.tree, self._secondary
            near = [np.unique(tree.query(targets, min(_AROUND_A_POINT, tree.n))[1]) for tree in trees]
            system = self._system(np.r_[near[0], near[1] + self._count])
        errors = system.error_covariance(targets, np.tile([1.0, 0.0], (len(targets), 1)))
        actual = np.maximum(self._kriged(kernel, targets, True, False).variance - self._covariance.variogram.nugget, 0)
        return np.asarray(resized(errors[None], actual[None])[0])

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """The primary at `index`, each cokriged without that sample or any secondary one at its place."""
        targets, kriged = self._points[index, :-1], Kriged.empty(len(index))
        twins = self._secondary.query_ball_point(targets, self._giveaway)
        kriged.departure[:] = self._values[index] - self.trend.coefficients[0]
        for system, members, positions, _ in self._systems(targets, index):
            for position in positions:
                left_out = np.flatnonzero(np.isin(members, [index[position], *np.add(twins[position], self._count)]))
                errors, covariance = system.leave_group_out(left_out)
                kriged.departure[position] -= errors[0]
                kriged.variance[position] = covariance[0, 0]
        return kriged

    def each_alone(self, index: np.ndarray) -> Prediction:
        """The observations of either variable at `index`, each from all the others."""
        kriged = Kriged.empty(len(index))
        for system, members, positions, _ in self._systems(self._points[index, :-1], index):
            kriged.put(positions, system.leave_one_out(np.searchsorted(members, index[positions])))
        mean = self._design[index] @ self._whole.trend.coefficients + kriged.departure
        return Prediction(mean, np.sqrt(np.maximum(kriged.variance, 0)))
