"""The kriging system: a variogram, a design matrix, and the solver that suits the neighbourhood and the sample."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple, Protocol

import numpy as np

from ..data.locations import Locations
from ..data.places import same_place_tolerance
from ..data.samples import Samples
from ..data.targets import SIGNAL, Target
from ..distributions.area_mean import AreaPoints
from ..distributions.prediction import Prediction
from ..numerics.far_field import FAR_FIELD_USED
from ..numerics.linear import row_dots
from ..numerics.neighbours import TOO_FEW_NEIGHBOURS, Neighbourhood, SearchTree
from ..runtime.drafts import is_draft
from ..runtime.errors import require
from ..runtime.findings import Finding, notice
from ..runtime.progress import chunks
from ..variograms.model import Variogram
from ..variograms.vecchia import VecchiaLikelihood
from .all_points import AllPoints
from .block_points import BlockPoints, resized
from .covariance import Covariance, TargetCovariance, singular
from .global_weights import CHECKED_TO, UNSEEN, GlobalWeights
from .nearest import Nearest
from .patchwork import Patchwork
from .trend import Kriged, Trend
from .whole_sample import WholeSample

ALL_POINTS_UP_TO = 4000
_ALL_POINTS_ON_SPHERE = 2000
_ALL_POINTS_WHEN_ASKED = 12_000
_GLS_TARGETS_PER_DOUBLING = 3000
_POINTS_AT_ONCE = 130_000
_BETTER_THAN_PATCHES = 1e-2
_AROUND_AN_AREA, _AROUND_A_POINT = 1500, 24

_TERM_DROPPED = notice(
    "term-dropped-locally", "a trend term is constant, or nearly, among the neighbours, and was dropped there."
)
_IN_PATCHES = notice(
    "approximate-neighbourhood",
    "The map is approximate: kriging from all the points at once did not pass its check with this variogram, so each "
    "part of the map uses its nearest points and a thinning of the farther ones. Slopes and contours may show where "
    "the parts meet. A larger nugget, or the exponential model, usually allows the exact map.",
)
_IN_AXIAL_PATCHES = notice(
    "approximate-neighbourhood",
    "With so many samples, each part of the map uses its nearest ones and a thinning of the farther ones. Slopes and "
    "contours may show where the parts meet.",
)


class Solver(Protocol):
    """A way to solve the kriging equations. Its results are departures from its overall `trend`."""

    trend: Trend

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """The kernel's target at the sites `targets`, whose trend terms are `design`, without measurement error."""

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """The observations at these positions, each from the others."""


class Corrections(NamedTuple):
    """Variances by which the samples that are kriged differ from those that were observed.

    Non-detects are kriged as stand-ins, with an error of `stand_in_variance` that no observation has. Tracks are kriged
    without the offsets of their passes: a new observation has that `shared_error`, and the map what is `unresolved`.
    """

    stand_in_variance: np.ndarray | None = None
    unresolved: float = 0.0
    shared_error: float = 0.0


class KrigingSystem:
    """The kriging equations of some samples, with a `solver` and its `description` in words.

    The trend is `coefficients` if given; else it is refitted in each neighbourhood if `local_trend`; else GLS.
    More samples than `factored_up_to`, by default `ALL_POINTS_UP_TO`, are solved by iteration.
    """

    def __init__(
        self,
        samples: Samples,
        design: np.ndarray,
        variogram: Variogram,
        neighbourhood: Neighbourhood = Neighbourhood(),  # noqa: B008
        coefficients: np.ndarray | None = None,
        local_trend: bool = True,
        corrections: Corrections = Corrections(),  # noqa: B008
        factored_up_to: int = 0,
    ) -> None:
        self.samples, self.design, self.variogram = samples, design, variogram
        self.neighbourhood, self._local_trend, self.corrections = neighbourhood, local_trend, corrections
        self.covariance = Covariance(variogram, samples)
        self.tree = SearchTree(samples.coordinates)
        self.findings: list[Finding] = []
        self._tolerance = same_place_tolerance(samples)
        self._known = None if coefficients is None else Trend(coefficients, np.zeros((len(coefficients),) * 2))
        require(
            variogram.is_bounded or self._known is None,
            "A known mean or trend needs a variogram with a sill, and Lin and Pow have none. Choose another model.",
        )
        require(
            neighbourhood.minimum <= len(samples),
            f"The minimum of {neighbourhood.minimum} neighbours is more than the {len(samples)} points. Lower it.",
        )
        self.solver, self.description = self._solver(self.covariance, factored_up_to or ALL_POINTS_UP_TO)
        self.trend = self.solver.trend

    def _solver(self, covariance: Covariance, factored_up_to: int) -> tuple[Solver, str]:
        samples, limits = self.samples, self.neighbourhood
        if not limits.radius and (not limits.count or limits.count >= len(samples)):
            require(
                not limits.count or len(samples) <= _ALL_POINTS_WHEN_ASKED,
                f"Kriging from all {len(samples):,} points at once needs too much memory; the limit is "
                f"{_ALL_POINTS_WHEN_ASKED:,}. Set the number of neighbours to 0 for the automatic choice.",
            )
            if limits.count or len(samples) <= (_ALL_POINTS_ON_SPHERE if samples.on_sphere else factored_up_to):
                solver = AllPoints(covariance, np.arange(len(samples)), self.design, samples.values, self._known)
                return solver, f"all {len(samples):,} points"
            return self._large_solver(covariance)
        trend = self._known or self._overall_trend()
        columns = np.column_stack([self.design, samples.values - self.design @ trend.coefficients])
        return Nearest(covariance, self.tree, columns, trend, limits), limits.describe(samples.space.length)

    def _large_solver(self, covariance: Covariance) -> tuple[Solver, str]:
        """A draft goes straight to the patches, which cost next to nothing in advance."""
        values = self.samples.values
        if not is_draft() and not self.samples.space.axis:
            weights = GlobalWeights(covariance, self.design, values, self._known)
            if weights.error <= _BETTER_THAN_PATCHES:
                self.findings.append(_accuracy(weights.error))
                return WholeSample(covariance, self.tree, self.design, values, weights), f"all {len(values):,} points"
        self.findings.append(_IN_AXIAL_PATCHES if self.samples.space.axis else _IN_PATCHES)
        return Patchwork(covariance, self.design, values, self._known or self._gls_trend()), "multi-level patches"

    def _overall_trend(self) -> Trend:
        samples, width = self.samples, self.design.shape[1]
        if self._local_trend:
            # Centring on the mean alone leaves nothing behind of a term that a neighbourhood has to drop.
            mean = samples.values.mean() * np.all(self.design == 1, axis=0)
            return Trend(mean, np.zeros((width, width)), is_refitted=True, data_variance=float(samples.values.var()))
        return self._gls_trend()

    def _gls_trend(self) -> Trend:
        samples = self.samples
        if len(samples) <= ALL_POINTS_UP_TO:
            return AllPoints(self.covariance, np.arange(len(samples)), self.design, samples.values, None).trend
        targets = _GLS_TARGETS_PER_DOUBLING // (10 if self.design.shape[1] == 1 else 1)
        likelihood = VecchiaLikelihood(samples.coordinates, self.design, samples.values, samples.errors, targets)
        evaluation = likelihood.evaluate(self.variogram, free_scale=False)
        if evaluation is None:
            raise singular()
        if self.design.shape[1] > 1:
            self.findings.append(notice("approximate-trend", "The GLS trend is approximate: it uses Vecchia's method."))
        return Trend(evaluation.coefficients, evaluation.coefficient_covariance(likelihood.weights))

    def predict(self, target: Target, places: Locations, design: np.ndarray, uncertainty: bool) -> Prediction:
        """The `target` at the `places`, whose trend terms are `design`."""
        return self.predict_by(TargetCovariance(self.covariance, target), places, design, uncertainty)

    def predict_by(
        self, kernel: TargetCovariance, places: Locations, design: np.ndarray, uncertainty: bool
    ) -> Prediction:
        """As `predict`, for the target of a `kernel`."""
        kriged, target = self.solver.krige(kernel, places.coordinates, design, uncertainty), kernel.target
        if kernel.is_point:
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
        block = BlockPoints(self.covariance, self.tree, target)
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
        if isinstance(self.solver, AllPoints):
            errors = self.solver.error_covariance(self.covariance, points, design)[None]
        else:
            near = self.tree.around(points, _AROUND_A_POINT, _AROUND_AN_AREA)
            known = Trend(self.trend.coefficients, np.zeros_like(self.trend.covariance))
            local = AllPoints(self.covariance, near, self.design[near], self.samples.values[near], known)
            actual = np.maximum(variance - self.variogram.nugget, 0)
            errors = resized(local.error_covariance(self.covariance, points, design)[None], actual[None])
        return AreaPoints(mean[None], np.sqrt(np.maximum(variance, 0))[None], errors)

    def _within_area(self, points: np.ndarray, design: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Means and variances. A point of an area that is beyond the search radius is known by the trend alone."""
        kernel = TargetCovariance(self.covariance, SIGNAL)
        kriged = self.solver.krige(kernel, points, design, True)
        mean = design @ self.trend.coefficients + np.nan_to_num(kriged.departure)
        return mean, np.where(np.isnan(kriged.departure), kernel.variance, kriged.variance)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at these positions, each from the others."""
        kriged = self.solver.leave_one_out(index)
        kriged.variance[:] += self.corrections.shared_error
        if self.corrections.stand_in_variance is not None:
            kriged.variance[:] -= self.corrections.stand_in_variance[index]
        return self._prediction(kriged, self.design[index], True)

    def _prediction(self, kriged: Kriged, design: np.ndarray, uncertainty: bool) -> Prediction:
        trend = design @ self.trend.coefficients
        unreached = np.isnan(kriged.departure)
        sd = np.where(unreached, np.nan, np.sqrt(np.maximum(kriged.variance, 0))) if uncertainty else None
        tallies = Counter(
            {TOO_FEW_NEIGHBOURS: int(unreached.sum()), _TERM_DROPPED: int(kriged.dropped[~unreached].sum())}
        )
        if kriged.is_expanded:
            tallies[FAR_FIELD_USED] = len(trend)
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


def _accuracy(error: float) -> Finding:
    if error <= CHECKED_TO:
        text = (
            "The map is that of kriging from all the points. It was solved by iteration, and checked to a thousandth "
            "of the data's standard deviation. Its own standard deviation is found locally, to within a few percent."
        )
        return notice("solved-by-iteration", text)
    text = (
        f"The map is that of kriging from all the points, but only to about {UNSEEN * error:.1%} of the data's "
        "standard deviation. A larger nugget, or the exponential model, usually makes it exact."
    )
    return notice("approximate-solution", text)


def error_share(error: np.ndarray, nugget: float) -> np.ndarray:
    """How much of each sample's uncorrelated variation is measurement error, which is not honoured."""
    return np.divide(error, error + nugget, out=np.zeros(len(error)), where=error > 0)
