"""A field in space and along an axis: its trend, its variogram and its posterior."""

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
from ..kriging.observations import kriged
from ..methods.bands import Bands
from ..methods.base import Model
from ..methods.start import Start
from ..runtime import Finding, tr
from ..trend.design import Design
from ..trend.residuals import weighted_residuals
from ..variograms.model import Variogram
from ..variograms.structure import AXIS_NAMES
from .level import Level, LevelCovariance
from .model import AlongAxis
from .trend import AxialTrend

_MOST_IN_A_VOLUME = 1200


class AxialField:
    """The `samples`, each at one of the `levels` of the `axis`, kriged on a `scale`.

    With no `given` variogram, the trend and the spread follow the axis, and the variogram is that of the residuals
    where the spread has its overall value. `column` is the formula's name for the levels.
    """

    def __init__(
        self,
        samples: Samples,
        levels: np.ndarray,
        axis: str,
        design: Design,
        scale: Scale,
        given: Variogram | None,
        start: Start,
        column: str = "",
    ) -> None:
        self._column = column
        self.design, self.scale, self.levels, self.is_given = design, scale, levels, given is not None
        self._space, self.place = replace(samples.space, axis=axis), samples.place
        scores = scale.of(samples)
        self.trend = AxialTrend(levels, design.matrix, scores, "" if given else axis)
        self._spread = self.trend.spread(levels)
        self.matrix = self.trend.columns(levels, design.matrix) / self._spread[:, None]
        self.is_constant = given is None and np.ptp(samples.values) == 0
        working, model = self._working(scores), AlongAxis(self.matrix, given)
        if self.is_constant:
            working = working.changed(values=working.values)
            model = model.keeping(Variogram.parse("1 Nug"))
            start = Start()
        observed, self.posterior = kriged(model, working, start)
        self.variogram: Variogram = observed.fit.parameters
        self.parameters = None if self.is_constant else self.variogram
        self.residuals = weighted_residuals(observed.samples, self.matrix)[0]
        self.findings = [*observed.imputed.findings, *observed.fit.findings, *self.posterior.findings]

    def _working(self, scores: Samples) -> Samples:
        errors = None if scores.errors is None else scores.errors / self._spread
        sites = np.column_stack([scores.coordinates, self.levels])
        working = Samples(sites, scores.values, name=scores.name, space=self._space, errors=errors)
        limits = None if scores.limits is None else scores.limits.each(lambda end: end / self._spread)
        return working.changed(values=scores.values / self._spread, limits=limits)

    def _lifted(self, places: Locations, levels: np.ndarray) -> Locations:
        return Locations(np.column_stack([places.coordinates, levels]), space=self._space)

    def _terms(self, places: Locations, levels: np.ndarray) -> np.ndarray:
        return self.trend.columns(levels, self.design.at(self.with_levels(places, levels)))

    def with_levels(self, places: Locations, levels: np.ndarray) -> Locations:
        """The places, with these levels as the covariate that a formula may name."""
        return Locations(places.coordinates, {**places.covariates, self._column: levels}, space=places.space)

    def _scaled(self, scores: Prediction, spread: np.ndarray | float) -> Prediction:
        sd = None if scores.sd is None else scores.sd * spread * (not self.is_constant)
        mean = scores.mean * spread
        if self.is_constant:
            mean = np.full(len(mean), self.posterior.samples.values[0] * self._spread[0])
        return Prediction(mean, sd, tallies=scores.tallies)

    def predict(self, places: Locations, levels: np.ndarray, target: Target) -> Prediction:
        """The `target` at places that each have a level."""
        spread = self.trend.spread(levels)
        terms = self._terms(places, levels) / spread[:, None]
        scores = self._scaled(self.posterior.predict(target, self._lifted(places, levels), terms, True), spread)
        return in_units(scores, self.scale, places.errors if target.with_error else None)

    def at_level(self, places: Locations, level: Level, uncertainty: bool) -> Prediction:
        """The value at a slice, or the mean over an interval, at many places."""
        levels, weights = level.points(self._shortest_range)
        whole = self._summed(places, levels, weights, uncertainty or not self.scale.is_linear)
        if len(levels) == 1 or self.scale.is_linear:
            return in_units(whole, self.scale)
        each = [self._summed(places, levels[[index]], np.ones(1), True) for index in range(len(levels))]
        nuggets = self.variogram.nugget * self.trend.spread(levels) ** 2
        mean, sd = np.column_stack([part.mean for part in each]), np.column_stack([part.known_sd() for part in each])
        prediction = area_mean(equally_alike(mean, sd, nuggets, whole.known_sd() ** 2, weights), self.scale, weights)
        prediction.tallies = whole.tallies
        return prediction

    def _summed(self, places: Locations, levels: np.ndarray, weights: np.ndarray, uncertainty: bool) -> Prediction:
        """The weighted mean of the scores at these levels of each place."""
        spreads = self.trend.spread(levels)
        spread, ones = float(weights @ spreads), np.ones(len(places))
        terms = sum(weight * self._terms(places, level * ones) for level, weight in zip(levels, weights))
        kernel = LevelCovariance(self.posterior.covariance, levels, weights * spreads / spread)
        middles = self._lifted(places, weights @ levels * ones)
        return self._scaled(self.posterior.predict_by(kernel, middles, terms / spread, uncertainty), spread)

    def over(self, area: Area, level: Level) -> Prediction:
        """The mean of an area at a slice, or over an interval."""
        levels, weights = level.points(self._shortest_range)
        some = np.arange(0, len(area.places), -(-len(levels) * len(area.places) // _MOST_IN_A_VOLUME))
        places, levels = area.places.take(np.tile(some, len(levels))), levels.repeat(len(some))
        spread, shares = self.trend.spread(levels), np.outer(weights, area.weights[some]).ravel()
        terms = self._terms(places, levels) / spread[:, None]
        mean, sd, covariance = self.posterior.joint(self._lifted(places, levels).coordinates, terms)
        sd_factor = spread * (not self.is_constant)
        points = AreaPoints(mean * spread, sd * sd_factor, covariance * np.outer(sd_factor, sd_factor))
        return area_mean(points, self.scale, shares / shares.sum())

    @property
    def _shortest_range(self) -> float:
        return min((term.axis_range for term in self.variogram.structures), default=np.inf)

    @property
    def can_hold_out(self) -> bool:
        """Whether `held_out` is available, which needs all the samples in one system."""
        return isinstance(self.posterior.solver, AllPoints)

    @cached_property
    def held_out(self) -> Prediction:
        """Each observation, from the samples at other places."""
        return in_units(self._scaled(self.posterior.leave_groups_out(self.place), self._spread), self.scale)

    def summary(self) -> list[str]:
        """Lines on the trend, the variogram and the neighbourhood."""
        if self.is_constant:
            return []
        axis, terms = AXIS_NAMES[self._space.axis], [] if self.design.is_constant else [str(self.design.formula)]
        lines = []
        if not self.trend.is_flat:
            terms.append(tr("a curve in {axis} with {count} knots").format(axis=axis, count=len(self.trend.knots)))
        if np.ptp(spreads := self.trend.spread(self.trend.knots)) > 0:
            text = tr(
                "The spread around the trend changes with {axis}, from {least:.2g} to {most:.2g} times the variogram's."
            ).format(axis=axis, least=spreads.min(), most=spreads.max())
            lines.append(text)
        how = tr("as given") if self.is_given else tr("fitted by REML")
        return [
            *([tr("Trend: {terms}.").format(terms=tr(" and ").join(terms))] if terms else []),
            tr("Variogram, {how}: {variogram}.").format(how=how, variogram=self.variogram.rounded()),
            *lines,
            tr("Neighbourhood: {description}.").format(description=self.posterior.description),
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
