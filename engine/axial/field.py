"""A field in space and along an axis: its trend, its variogram and its kriging system."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Area, Target
from ..distributions.area_mean import AreaPoints, area_mean, equally_alike
from ..distributions.back_transformed import in_units
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..kriging.all_points import AllPoints
from ..kriging.censoring import StandIns
from ..kriging.observations import limits_used, too_few_measured
from ..kriging.system import Corrections, KrigingSystem
from ..methods.bands import Bands
from ..methods.base import Model
from ..numerics.neighbours import Neighbourhood
from ..runtime.findings import Finding
from ..runtime.progress import checkpoint, stage
from ..runtime.threads import single_threaded_blas
from ..trend.design import Design
from ..trend.residuals import weighted_residuals
from ..variograms.fitting import FEWEST_POINTS
from ..variograms.model import Variogram
from ..variograms.stability import stabilised
from .course import Course
from .fitting import fit_axial
from .level import Level, LevelCovariance

_TRIAL_FITS, _ROUNDS_BETWEEN_FITS, _LAST_ROUNDS = 2, 5, 12
_IN_ONE_SYSTEM_FOR_LIMITS, _NEIGHBOURS_FOR_LIMITS = 1000, 48

_MOST_IN_A_VOLUME = 1200


class AxialField:
    """The `samples`, each at one of the `levels` of the `axis`, kriged on a `scale`.

    With no `given` variogram, the trend and the spread follow the axis, and the variogram is that of the residuals
    where the spread has its overall value. It is fitted from `start`, or is `start` itself if the field `is_settled`.
    `column` is the formula's name for the levels.
    """

    def __init__(
        self,
        samples: Samples,
        levels: np.ndarray,
        axis: str,
        design: Design,
        scale: Scale,
        given: Variogram | None,
        start: Variogram | None,
        is_settled: bool,
        column: str = "",
    ) -> None:
        self._column = column
        self.design, self.scale, self.levels, self.is_given = design, scale, levels, given is not None
        self._space, self.place, self.findings = replace(samples.space, axis=axis), samples.place, list[Finding]()
        scores = scale.of(samples)
        self.course = Course(levels, design.matrix, scores, "" if given else axis)
        self._spread = self.course.spread(levels)
        self.matrix = self.course.columns(levels, design.matrix) / self._spread[:, None]
        working, corrections = self._working(scores), Corrections()
        known = given or (start if is_settled else None)
        self.is_constant = known is None and np.ptp(samples.values) == 0
        with single_threaded_blas, stage(0, 0.8):
            if self.is_constant:
                self.variogram = Variogram.parse("1 Nug")
            elif working.limits is not None and self._has_enough_measured(working):
                self.variogram, stand_ins = self._fitted_with_limits(working, known, start)
                working, corrections = stand_ins.samples(), Corrections(stand_ins.variances())
            else:
                self.variogram = known or fit_axial(working, self.matrix, start)
        self.residuals = weighted_residuals(working, self.matrix)[0]
        if given:
            self.variogram = stabilised(self.variogram, working, self.residuals, self.findings)
        with stage(0.8, 1):
            self.system = KrigingSystem(working, self.matrix, self.variogram, corrections=corrections)
        self.findings += self.system.findings

    def _working(self, scores: Samples) -> Samples:
        errors = None if scores.errors is None else scores.errors / self._spread
        sites = np.column_stack([scores.coordinates, self.levels])
        working = Samples(sites, scores.values, name=scores.name, space=self._space, errors=errors)
        limits = None if scores.limits is None else scores.limits.each(lambda end: end / self._spread)
        return working.changed(values=scores.values / self._spread, limits=limits)

    def _has_enough_measured(self, working: Samples) -> bool:
        is_enough = int((~working.is_censored).sum()) >= FEWEST_POINTS or self.is_given
        if working.is_censored.any():
            self.findings.append(limits_used(working) if is_enough else too_few_measured(working))
        return is_enough and bool(working.is_censored.any()) and np.ptp(working.values) > 0

    def _fitted_with_limits(
        self, working: Samples, known: Variogram | None, start: Variogram | None
    ) -> tuple[Variogram, StandIns]:
        """The stand-ins for non-detects and the variogram depend on each other, so they are found in turn."""
        stand_ins = StandIns(working, working.limits)  # type: ignore[arg-type]
        around = Neighbourhood(_NEIGHBOURS_FOR_LIMITS if len(working) > _IN_ONE_SYSTEM_FOR_LIMITS else 0)
        variogram = known or fit_axial(working, self.matrix, start)

        def leave_one_out(samples: Samples, index: np.ndarray) -> Prediction:
            return KrigingSystem(samples, self.matrix, variogram, around, local_trend=False).leave_one_out(index)

        for _ in range(0 if known else _TRIAL_FITS):
            stand_ins.settle(leave_one_out, _ROUNDS_BETWEEN_FITS)
            variogram = fit_axial(stand_ins.samples(), self.matrix, variogram)
        stand_ins.settle(leave_one_out, _LAST_ROUNDS)
        return variogram, stand_ins

    def _lifted(self, places: Locations, levels: np.ndarray) -> Locations:
        return Locations(np.column_stack([places.coordinates, levels]), space=self._space)

    def _terms(self, places: Locations, levels: np.ndarray) -> np.ndarray:
        return self.course.columns(levels, self.design.at(self.with_levels(places, levels)))

    def with_levels(self, places: Locations, levels: np.ndarray) -> Locations:
        """The places, with these levels as the covariate that a formula may name."""
        return Locations(places.coordinates, {**places.covariates, self._column: levels}, space=places.space)

    def _scaled(self, kriged: Prediction, spread: np.ndarray | float) -> Prediction:
        sd = None if kriged.sd is None else kriged.sd * spread * (not self.is_constant)
        mean = kriged.mean * spread
        if self.is_constant:
            mean = np.full(len(mean), self.system.samples.values[0] * self._spread[0])
        return Prediction(mean, sd, tallies=kriged.tallies)

    def predict(self, places: Locations, levels: np.ndarray, target: Target) -> Prediction:
        """The `target` at places that each have a level."""
        spread = self.course.spread(levels)
        terms = self._terms(places, levels) / spread[:, None]
        scores = self._scaled(self.system.predict(target, self._lifted(places, levels), terms, True), spread)
        return in_units(scores, self.scale, places.errors if target.with_error else None)

    def at_level(self, places: Locations, level: Level, uncertainty: bool) -> Prediction:
        """The value at a slice, or the mean over an interval, at many places."""
        levels, weights = level.points(self._shortest_range)
        whole = self._summed(places, levels, weights, uncertainty or not self.scale.is_linear)
        if len(levels) == 1 or self.scale.is_linear:
            return in_units(whole, self.scale)
        each = [self._summed(places, levels[[index]], np.ones(1), True) for index in range(len(levels))]
        nuggets = self.variogram.nugget * self.course.spread(levels) ** 2
        mean, sd = np.column_stack([part.mean for part in each]), np.column_stack([part.known_sd() for part in each])
        prediction = area_mean(equally_alike(mean, sd, nuggets, whole.known_sd() ** 2, weights), self.scale, weights)
        prediction.tallies = whole.tallies
        return prediction

    def _summed(self, places: Locations, levels: np.ndarray, weights: np.ndarray, uncertainty: bool) -> Prediction:
        """The weighted mean of the scores at these levels of each place."""
        spreads = self.course.spread(levels)
        spread, ones = float(weights @ spreads), np.ones(len(places))
        terms = sum(weight * self._terms(places, level * ones) for level, weight in zip(levels, weights))
        kernel = LevelCovariance(self.system.covariance, levels, weights * spreads / spread)
        middles = self._lifted(places, weights @ levels * ones)
        return self._scaled(self.system.predict_by(kernel, middles, terms / spread, uncertainty), spread)

    def over(self, area: Area, level: Level) -> Prediction:
        """The mean of an area at a slice, or over an interval."""
        levels, weights = level.points(self._shortest_range)
        some = np.arange(0, len(area.places), -(-len(levels) * len(area.places) // _MOST_IN_A_VOLUME))
        places, levels = area.places.take(np.tile(some, len(levels))), levels.repeat(len(some))
        spread, shares = self.course.spread(levels), np.outer(weights, area.weights[some]).ravel()
        terms = self._terms(places, levels) / spread[:, None]
        mean, sd, covariance = self.system.joint(self._lifted(places, levels).coordinates, terms)
        doubt = spread * (not self.is_constant)
        points = AreaPoints(mean * spread, sd * doubt, covariance * np.outer(doubt, doubt))
        return area_mean(points, self.scale, shares / shares.sum())

    @property
    def _shortest_range(self) -> float:
        return min((term.axis_range for term in self.variogram.structures), default=np.inf)

    @property
    def can_hold_out(self) -> bool:
        """Whether `held_out` is available, which needs all the samples in one system."""
        return isinstance(self.system.solver, AllPoints)

    @cached_property
    def held_out(self) -> Prediction:
        """Each observation, from the samples at other places."""
        solver, observed = self.system.solver, self.system.samples.values
        if not isinstance(solver, AllPoints):
            raise NotImplementedError
        mean, variance = np.empty((2, len(observed)))
        order = np.argsort(self.place, kind="stable")
        for group in np.split(order, np.cumsum(np.bincount(self.place))[:-1]):
            checkpoint()
            misses, covariance = solver.leave_group_out(group)
            mean[group], variance[group] = observed[group] - misses, np.diagonal(covariance)
        if (stand_ins := self.system.corrections.stand_in_variance) is not None:
            variance -= stand_ins
        return in_units(self._scaled(Prediction(mean, np.sqrt(np.maximum(variance, 0))), self._spread), self.scale)

    def summary(self) -> list[str]:
        """Lines on the trend, the variogram and the neighbourhood."""
        if self.is_constant:
            return []
        axis, terms = self._space.axis, [] if self.design.is_constant else [str(self.design.formula)]
        lines = []
        if not self.course.is_flat:
            terms.append(f"a curve in {axis} with {len(self.course.knots)} knots")
        if np.ptp(spreads := self.course.spread(self.course.knots)) > 0:
            lines.append(
                f"The spread around the trend changes with {axis}, from {spreads.min():.2g} to {spreads.max():.2g} "
                "times the variogram's."
            )
        how = "as given" if self.is_given else "fitted by REML"
        return [
            *([f"Trend: {' and '.join(terms)}."] if terms else []),
            f"Variogram, {how}: {self.variogram.rounded()}.",
            *lines,
            f"Neighbourhood: {self.system.description}.",
        ]


class AxialBand(Bands):
    """One `level` of a field."""

    def __init__(self, source: Model, field: AxialField, level: Level, covariates: Sequence[str]) -> None:
        super().__init__(source, [level.name], covariates)
        self._field, self._level = field, level

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        middle = np.full(len(locations), (self._level.top + self._level.bottom) / 2)
        return self._field.design.defined(self._field.with_levels(locations, middle), tallies)

    def _each(self, locations: Locations, uncertainty: bool) -> list[Prediction]:
        return [self._field.at_level(locations, self._level, uncertainty)]

    def _each_over(self, area: Area) -> list[Prediction]:
        return [self._field.over(area, self._level)]
