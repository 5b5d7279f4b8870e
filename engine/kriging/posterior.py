"""A field given its samples. Every kind of kriging predicts through this one class, whatever its covariance."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, Protocol, runtime_checkable

import numpy as np

from ..data.locations import Locations
from ..data.places import same_place_tolerance
from ..data.samples import Samples
from ..data.targets import SIGNAL, Target
from ..distributions.area_mean import AreaPoints
from ..distributions.prediction import Prediction
from ..numerics.linear import row_dots
from ..numerics.neighbours import TOO_FEW_NEIGHBOURS
from ..numerics.patches import Patches
from ..runtime import Finding, GeostatError, checkpoint, notice, tr, tr_later
from ..runtime.progress import chunks
from .all_points import AllPoints
from .block_points import BlockPoints, resized
from .covariance import Covariance, TargetCovariance
from .trend import Kriged, Trend

_POINTS_AT_ONCE = 130_000
_AROUND_AN_AREA, _AROUND_A_POINT = 1500, 24

_TERM_DROPPED = notice(
    "term-dropped-locally",
    tr_later("a trend term is constant, or nearly, among the neighbours, and was dropped there."),
)


class Solver(Protocol):
    """A way to solve the kriging equations. Its results are departures from its overall `trend`."""

    trend: Trend

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """The kernel's target at the sites `targets`, whose trend terms are `design`, without measurement error."""

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """The observations at these positions, each from the others."""


@runtime_checkable
class KnowsJointErrors(Protocol):
    """A solver that knows the errors at any places together. For another, the nearest samples stand in."""

    def error_covariance(self, targets: np.ndarray, design: np.ndarray) -> np.ndarray:
        """Between the kriging errors at the `targets`, without the nugget."""


@runtime_checkable
class Interpolates(Protocol):
    """A solver that can krige other values than its own. For another, patches stand in."""

    def interpolator(self, columns: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        """The function that kriges `columns` of values at the samples, around a mean of 0, to any targets."""


class Corrections(NamedTuple):
    """Variances by which the samples that are kriged differ from those that were observed.

    Non-detects are kriged as pseudo-observations, with a `pseudo_variance` that no observation has. Tracks are kriged
    without the offsets of their passes: a new observation has that `shared_error`, and the map what is `unresolved`.
    """

    pseudo_variance: np.ndarray | float = 0.0
    unresolved: float = 0.0
    shared_error: float = 0.0


class Posterior:
    """The `covariance` conditioned on the `samples`, whose trend terms are `design`, by a `solver` (Matheron, 1963).

    `description` says in words which samples the solver uses, and `findings` are what the user should hear of it.
    """

    def __init__(
        self,
        covariance: Covariance,
        samples: Samples,
        design: np.ndarray,
        solver: Solver,
        corrections: Corrections,
        description: str = "",
        findings: Sequence[Finding] = (),
    ) -> None:
        self.covariance, self.samples, self.design, self.solver = covariance, samples, design, solver
        self.corrections, self.description, self.findings = corrections, description, findings
        self.variogram, self.trend, self.tree = covariance.variogram, solver.trend, covariance.tree
        self._tolerance = same_place_tolerance(samples)

    def predict(self, target: Target, places: Locations, design: np.ndarray, uncertainty: bool) -> Prediction:
        """The `target` at the `places`, whose trend terms are `design`."""
        return self.predict_by(TargetCovariance(self.covariance, target), places, design, uncertainty)

    def predict_by(
        self, kernel: TargetCovariance, places: Locations, design: np.ndarray, uncertainty: bool
    ) -> Prediction:
        """As `predict`, for the target of a `kernel`."""
        kriged, target = self.solver.krige(kernel, places.coordinates, design, uncertainty), kernel.target
        if kernel.is_point and not self.covariance.counts_nugget:
            self._honour_samples(places.coordinates, design, kriged)
        kriged.variance[:] += self.corrections.unresolved
        if target.with_error:
            kriged.variance[:] += self.corrections.shared_error
            kriged.variance[:] += self.variogram.error + (0.0 if places.errors is None else places.errors**2)
        return self._prediction(kriged, design, uncertainty)

    def area_points(
        self, target: Target, places: Locations, design_at: Callable[[Locations], np.ndarray]
    ) -> Iterator[AreaPoints]:
        """The points that fill the block at each of the `places`, a part of them at a time."""
        block = BlockPoints(self.covariance, target)
        count = len(block.offsets)
        for batch in chunks(len(places), _POINTS_AT_ONCE // count):
            centres = places.coordinates[batch]
            points = places.take(np.arange(batch.start, batch.stop).repeat(count))
            points.coordinates = points.coordinates + np.tile(block.offsets, (len(centres), 1))
            found = self._within_area(points.coordinates, design_at(points))
            mean, variance = (column.reshape(-1, count) for column in found)
            for part in chunks(len(centres), block.at_once):
                yield block.joined(centres[part], mean[part], variance[part])

    def joint(self, points: np.ndarray, design: np.ndarray) -> AreaPoints:
        """The `points` that fill one area of any shape, whose trend terms are `design`."""
        mean, variance = self._within_area(points, design)
        if isinstance(self.solver, KnowsJointErrors):
            errors = self.solver.error_covariance(points, design)[None]
        else:
            local = self._among(self.tree.around(points, _AROUND_A_POINT, _AROUND_AN_AREA))
            actual = np.maximum(variance - self.variogram.nugget, 0)
            errors = resized(local.error_covariance(points, design)[None], actual[None])
        return AreaPoints(mean[None], np.sqrt(np.maximum(variance, 0))[None], errors)

    def _among(self, index: np.ndarray) -> AllPoints:
        known = Trend(self.trend.coefficients, np.zeros_like(self.trend.covariance))
        return AllPoints(self.covariance, index, self.design[index], self.samples.values[index], known)

    def interpolator(self, columns: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        """The function that kriges `columns` of values at the samples, around a mean of 0, to any targets."""
        if isinstance(self.solver, Interpolates):
            return self.solver.interpolator(columns)
        return partial(self._in_patches, Patches(self.samples.coordinates, self.covariance.metric), columns)

    def _in_patches(self, patches: Patches, columns: np.ndarray, targets: np.ndarray) -> np.ndarray:
        kriged = np.zeros((len(targets), columns.shape[1]))
        for own, index, weights in patches.shares(targets):
            kriged[index] += weights[:, None] * self._among(own).interpolator(columns[own])(targets[index])
        return kriged

    def _within_area(self, points: np.ndarray, design: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Means and variances. A point of an area that is beyond the search radius is known by the trend alone."""
        kernel = TargetCovariance(self.covariance, SIGNAL)
        kriged = self.solver.krige(kernel, points, design, True)
        mean = design @ self.trend.coefficients + np.nan_to_num(kriged.departure)
        return mean, np.where(np.isnan(kriged.departure), kernel.variance, kriged.variance)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at these positions, each from the others."""
        return self._as_observed(self.solver.leave_one_out(index), index)

    def leave_groups_out(self, group: np.ndarray) -> Prediction:
        """Every observation, from the samples of the other groups, which are numbered from 0. It needs `AllPoints`."""
        solver, kriged = self.solver, Kriged.empty(len(group))
        if not isinstance(solver, AllPoints):
            raise GeostatError(tr("So many samples cannot be left out in groups without a refit. Choose folds."))
        kriged.departure[:] = self.samples.values - self.design @ self.trend.coefficients
        for rows in np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1]):
            checkpoint()
            errors, covariance = solver.leave_group_out(rows)
            kriged.departure[rows] -= errors
            kriged.variance[rows] = np.diagonal(covariance)
        return self._as_observed(kriged, slice(None))

    def _as_observed(self, kriged: Kriged, index: np.ndarray | slice) -> Prediction:
        pseudo_variance = np.broadcast_to(self.corrections.pseudo_variance, len(self.samples))[index]
        kriged.variance[:] += self.corrections.shared_error - pseudo_variance
        return self._prediction(kriged, self.design[index], True)

    def _prediction(self, kriged: Kriged, design: np.ndarray, uncertainty: bool) -> Prediction:
        trend = design @ self.trend.coefficients
        unreached = np.isnan(kriged.departure)
        sd = np.where(unreached, np.nan, np.sqrt(np.maximum(kriged.variance, 0))) if uncertainty else None
        dropped = int(kriged.dropped[~unreached].sum())
        tallies = Counter({TOO_FEW_NEIGHBOURS: int(unreached.sum()), _TERM_DROPPED: dropped})
        tallies.update(kriged.tallies)
        layers = {"trend": trend, "kriged_residual": kriged.departure}
        return Prediction(trend + kriged.departure, sd, layers=layers, tallies=+tallies)

    def _honour_samples(self, targets: np.ndarray, design: np.ndarray, kriged: Kriged) -> None:
        """At a sample's own place the nugget is known too, and only measurement error is smoothed away."""
        hits, own = self.tree.coincident(targets, self._tolerance)
        reached = ~np.isnan(kriged.departure[hits])
        hits, own = hits[reached], own[reached]
        if len(hits) == 0:
            return
        residual = self.samples.values[own] - self.design[own] @ self.trend.coefficients
        error, nugget = self.covariance.error[own], self.variogram.nugget
        # The solver filtered nugget and error together; give back the nugget's share of what it removed.
        share = error_share(error, nugget)
        departure = residual + share * (kriged.departure[hits] - residual)
        variance = error - share**2 * (error + nugget - (kriged.variance[hits] - nugget))
        # The place may have other covariates than the sample has, as when those came from a field.
        change = design[hits] - self.design[own]
        variance = np.where(error > 0, variance, row_dots(change @ self.trend.covariance, change))
        honoured = (error > 0) | (np.abs(change).max(axis=1) < 1e-5) | (not self.trend.is_refitted)
        kriged.departure[hits[honoured]], kriged.variance[hits[honoured]] = departure[honoured], variance[honoured]


def error_share(error: np.ndarray, nugget: float) -> np.ndarray:
    """How much of each sample's uncorrelated variation is measurement error, which is not honoured."""
    return np.divide(error, error + nugget, out=np.zeros(len(error)), where=error > 0)
