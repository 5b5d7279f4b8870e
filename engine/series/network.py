"""Mapping many steps of one network of stations at once.

The correlations between cells and stations are worked out once for all the steps, and the means are one matrix
product. A step's variance is that of the whole network, plus what its missing stations would have explained.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..data.locations import Locations
from ..data.targets import SIGNAL, Area, Target
from ..distributions.area_mean import AreaPoints, area_mean
from ..distributions.back_transformed import in_units
from ..distributions.prediction import Prediction
from ..kriging.trend import Trend
from ..methods.bands import Bands
from ..methods.base import Model
from ..numerics.linear import row_dots
from ..numerics.neighbours import SearchTree
from ..runtime import Finding
from ..runtime.progress import chunks
from ..trend.design import Design
from .shape import Pooled
from .step_equations import StepEquations

_ENTRIES_AT_ONCE = 300_000
# Beyond this condition of the whole network's equations, a step's are not derived from them.
_WELL_CONDITIONED = 1e8


class _Step(NamedTuple):
    """`factor` whitens the correlations to `stations` or, if those `are_missing`, the network's weights on them.

    `columns` has a row for each of the network's stations: the dual weights, and then those of each trend term.
    """

    stations: np.ndarray
    are_missing: bool
    factor: np.ndarray
    columns: np.ndarray
    trend: Trend
    variance: float


class Network:
    """Some `stations` of a `pooled` shape, and the steps that have been added."""

    def __init__(self, pooled: Pooled, stations: np.ndarray, tolerance: float) -> None:
        self._covariance, self._variogram = pooled.covariance, pooled.covariance.variogram
        self._sites, self._tolerance = pooled.covariance.sites[stations], tolerance
        self._steps: list[_Step | float] = []
        if len(stations):
            self._correlation, self._tree = pooled.correlation(stations), SearchTree(self._sites)
            self._signal = pooled.covariance.toward(self._sites)

    @cached_property
    def _precision(self) -> np.ndarray | None:
        try:
            precision = np.linalg.inv(self._correlation)
        except np.linalg.LinAlgError:
            return None
        is_sound = np.diagonal(precision).min() > 0 and precision.max() * self._correlation.max() < _WELL_CONDITIONED
        return precision if is_sound else None

    def add(self, stations: np.ndarray, step: StepEquations) -> None:
        """A `step` that was measured at these positions of the sites."""
        columns, factor = np.zeros((len(self._sites), step.dual.shape[1])), step.whitener
        columns[stations] = np.roll(step.dual, 1, axis=1)
        missing = np.setdiff1d(np.arange(len(self._sites)), stations)
        whole = self._precision if step.scores.errors is None and len(missing) < len(stations) else None
        if whole is not None:
            stations, factor = missing, np.linalg.inv(np.linalg.cholesky(whole[np.ix_(missing, missing)]))
        self._steps.append(_Step(stations, whole is not None, factor, columns, step.trend, step.variance))

    def add_constant(self, value: float) -> None:
        """A step whose map is one value, or NaN."""
        self._steps.append(value)

    def _towards(self, places: np.ndarray) -> np.ndarray:
        """A row for each station. At a station's own place the nugget is shared too."""
        towards, (hits, own) = self._signal(places), self._tree.coincident(places, self._tolerance)
        towards[:, hits] = self._correlation[:, own]
        towards[own, hits] -= self._variogram.error
        return towards

    def predict(self, places: np.ndarray, design: np.ndarray, uncertainty: bool, target: Target) -> list[Prediction]:
        """Each step's scores at the places, whose trend terms are `design`."""
        mean, sd = np.zeros((2, len(self._steps), len(places)))
        kriged = {row: step for row, step in enumerate(self._steps) if isinstance(step, _Step)}
        for row in set(range(len(self._steps))) - set(kriged):
            mean[row] = self._steps[row]
            sd[row] = 0 * mean[row]
        own = self._covariance.at_zero + self._variogram.nugget
        own += self._variogram.error if target.with_error else 0.0
        columns = np.vstack([step.columns.T for step in kriged.values()] or [np.empty((0, 0))])
        for part in chunks(len(places) if kriged else 0, max(256, _ENTRIES_AT_ONCE // max(len(self._sites), 1))):
            towards, terms = self._towards(places[part]), design[part].T
            sums = (columns @ towards).reshape(len(kriged), 1 + len(terms), -1)
            weights, whole = self._whole(towards) if uncertainty else (towards, 0.0)
            for (row, step), carried in zip(kriged.items(), sums):
                mean[row, part] = step.trend.coefficients @ terms + carried[0]
                if uncertainty:
                    whitened, unmatched = _whitened(step, towards, weights), terms - carried[1:]
                    squares = np.einsum("ij,ij->j", whitened, whitened)
                    variance = own + np.einsum("ij,ij->j", step.trend.covariance @ unmatched, unmatched)
                    variance += squares - whole if step.are_missing else -squares
                    sd[row, part] = np.sqrt(step.variance * np.where(variance > 1e-11 * own, variance, 0))
        return [Prediction(one, other if uncertainty else None) for one, other in zip(mean, sd)]

    def _whole(self, towards: np.ndarray) -> tuple[np.ndarray, np.ndarray | float]:
        """The whole network's simple kriging weights, and the variance that it explains, if any step needs them."""
        if not any(isinstance(step, _Step) and step.are_missing for step in self._steps) or self._precision is None:
            return towards, 0.0
        weights = self._precision @ towards
        return weights, row_dots(weights.T, towards.T)

    def joint(self, places: np.ndarray, design: np.ndarray, shares: np.ndarray | None) -> Iterator[AreaPoints | float]:
        """Each step's scores at the places that fill an area, or its constant. With `shares`, their sum alone."""
        among = self._covariance.all_pairs(places)
        towards = self._signal(places) if len(self._sites) else among[:0]
        terms, nugget = design.T, self._variogram.nugget
        if shares is not None:
            among = (shares @ among @ shares)[None, None]
            towards, terms = towards @ shares[:, None], terms @ shares[:, None]
        weights = self._whole(towards)[0]
        left = among - towards.T @ weights
        for step in self._steps:
            if not isinstance(step, _Step):
                yield step
                continue
            carried, whitened = step.columns.T @ towards, _whitened(step, towards, weights)
            unmatched = terms - carried[1:]
            errors = left + whitened.T @ whitened if step.are_missing else among - whitened.T @ whitened
            errors = step.variance * (errors + unmatched.T @ step.trend.covariance @ unmatched)
            sd = np.sqrt(np.maximum(np.diagonal(errors) + step.variance * nugget, 0))
            yield AreaPoints((step.trend.coefficients @ terms + carried[0])[None], sd[None], errors[None])


def _whitened(step: _Step, towards: np.ndarray, weights: np.ndarray) -> np.ndarray:
    return np.asarray(step.factor @ (weights if step.are_missing else towards)[step.stations])


class NetworkBands(Bands):
    """The steps of a `network`, whose trend has this `design`."""

    def __init__(
        self, source: Model, names: Sequence[str], covariates: Sequence[str], network: Network, design: Design
    ) -> None:
        super().__init__(source, names, covariates)
        self._network, self._design = network, design

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        return self._design.defined(locations, tallies)

    def _each(self, locations: Locations, uncertainty: bool) -> list[Prediction]:
        needs_sd = uncertainty or not self.scale.is_linear
        steps = self._network.predict(locations.coordinates, self._design.at(locations), needs_sd, SIGNAL)
        return [in_units(scores, self.scale) for scores in steps]

    def _each_over(self, area: Area) -> list[Prediction]:
        shares, weights = (area.weights, np.ones(1)) if self.scale.is_linear else (None, area.weights)
        return [
            area_mean(points, self.scale, weights)
            if isinstance(points, AreaPoints)
            else in_units(Prediction(np.array([points]), np.array([0 * points])), self.scale)
            for points in self._network.joint(area.places.coordinates, self._design.at(area.places), shares)
        ]
