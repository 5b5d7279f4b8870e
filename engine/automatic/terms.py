"""Which covariates earn a place in the trend: as straight lines, or through a forest."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..data.classes import Classes, Covariate
from ..data.locations import AnyLocations, Locations
from ..data.samples import Samples
from ..kriging.all_points import inverse_factor
from ..kriging.covariance_model import FieldModel
from ..learning.ensemble import Ensemble, Growth
from ..learning.predictors import Predictors
from ..numerics.linear import spread_sample
from ..runtime import checkpoint
from ..runtime.dependencies import problem_with
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.model import Variogram

# No covariate can have this name, which holds a backtick.
FOREST = "`forest"
_MOST_JUDGED = 1500
_SAMPLES_PER_COEFFICIENT = 5
_FEWEST_FOR_A_FOREST = 40
_SCREENING_TREES, _TREES = 30, 100
_MOST_GROWN_ON = 5000
# Of the most important covariate's importance.
_LEAST_IMPORTANCE = 0.1


class Forest:
    """A forest of the covariates alone, whose prediction serves as one more covariate.

    At the samples that is the out-of-bag prediction, so that its worth is not judged on values that it has seen.
    """

    def __init__(self, samples: Samples, names: Sequence[str], trees: int, seed: int) -> None:
        self.names, own = tuple(names), _with_only(samples, names)
        grown_on = np.sort(spread_sample(len(samples), _MOST_GROWN_ON))
        for column in own.covariates.values():
            if isinstance(column, Classes):  # Every class needs a sample.
                grown_on = np.union1d(grown_on, np.unique(column.codes, return_index=True)[1])
        some = own.take(grown_on)
        self._predictors = Predictors(Formula.read("", some), some)
        growth = Growth(math.ceil(len(names) / 2), max(5, round(math.sqrt(len(some)))))
        self._ensemble = Ensemble(self._predictors, some.values[:, None], trees, growth, seed)
        self._grown_on, self._samples = grown_on, own

    @cached_property
    def at_samples(self) -> np.ndarray:
        """Its prediction at each sample, by the trees that did not see it."""
        samples = self._samples
        predicted = self.at(samples) if len(self._grown_on) < len(samples) else np.empty(len(samples))
        predicted[self._grown_on] = self._ensemble.out_of_bag(np.arange(len(self._grown_on)))[:, 0]
        return np.where(np.isnan(predicted), samples.values.mean(), predicted)

    def important(self) -> list[str]:
        """The covariates that matter to its predictions."""
        importance = self._ensemble.importance(spread_sample(len(self._grown_on), 2000))
        least = max(0, _LEAST_IMPORTANCE * importance.max())
        return [name for name, rise in zip(self.names, importance) if rise > least]

    def at(self, locations: Locations) -> np.ndarray:
        """Its prediction at other places."""
        return self._ensemble.votes(self._predictors.at(locations))[:, 0]


@dataclass(frozen=True, eq=False)
class Terms:
    """The covariates that enter as `linear` terms, and any `forest`."""

    linear: tuple[str, ...] = ()
    forest: Forest | None = None

    @property
    def in_forest(self) -> tuple[str, ...]:
        """The covariates of the forest, if there is one."""
        return self.forest.names if self.forest else ()

    @property
    def names(self) -> list[str]:
        """Every covariate that is needed."""
        return list(dict.fromkeys([*self.linear, *self.in_forest]))

    def design(self, samples: Samples) -> Design:
        """The trend at the samples that the terms were chosen for."""
        own = _with_only(samples, self.linear, None if self.forest is None else self.forest.at_samples)
        return Design(Formula.read("", own), own)

    def completed(self, locations: Locations) -> Locations:
        """The places with the covariates that a `design` needs."""
        return _with_only(locations, self.names, None if self.forest is None else self.forest.at(locations))

    def without(self, name: str, samples: Samples, seed: int) -> Terms:
        """The same terms but for one covariate. A forest that used it is grown again."""
        terms = replace(self, linear=tuple(other for other in self.linear if other != name))
        if name in self.in_forest:
            return terms.with_forest_of([other for other in self.in_forest if other != name], samples, seed)
        return terms

    def with_forest_of(self, names: Sequence[str], samples: Samples, seed: int) -> Terms:
        """The same linear terms, and a forest that is grown on these covariates, if there are any."""
        return replace(self, forest=Forest(samples, names, _TREES, seed) if names else None)


def _with_only(places: AnyLocations, names: Collection[str], forest: np.ndarray | None = None) -> AnyLocations:
    twin = places.take(slice(None))
    twin.covariates = {name: places.covariates[name] for name in names}
    if forest is not None:
        twin.covariates[FOREST] = forest
    return twin


class Judge:
    """Tests columns for a trend by generalised least squares, so that a shared spatial pattern is no evidence."""

    def __init__(self, samples: Samples, model: FieldModel, variogram: Variogram) -> None:
        self._rows = np.sort(spread_sample(len(samples), _MOST_JUDGED))
        some = samples.take(self._rows)
        self._whitener = inverse_factor(model.covariance(some, variogram).among(np.arange(len(some))))
        self._basis = np.empty((len(some), 0))
        self._residuals = self._whitener @ (some.values - some.values.mean())
        self.accept(self.whitened(np.ones(len(samples)), is_centred=False))

    def whitened(self, column: Covariate, is_centred: bool = True) -> np.ndarray:
        """A covariate's columns, one for each class, with the spatial correlation taken out."""
        if isinstance(column, Classes):
            codes = column.codes[self._rows]
            return self._whitener @ (codes[:, None] == np.unique(codes)).astype(float)
        values = column[self._rows]
        return self._whitener @ (values - values.mean() if is_centred else values)[:, None]

    def _new_part(self, columns: np.ndarray) -> np.ndarray:
        rest = columns - self._basis @ (self._basis.T @ columns)
        directions, sizes, _ = np.linalg.svd(rest, full_matrices=False)
        return directions[:, sizes > 1e-6 * np.linalg.norm(columns)]

    def evidence(self, columns: np.ndarray) -> float:
        """Above 1 if the columns explain more than chance would, at about the 5 percent level."""
        checkpoint()
        new, count = self._new_part(columns), len(self._residuals)
        added, width = new.shape[1], new.shape[1] + self._basis.shape[1]
        if added == 0 or width * _SAMPLES_PER_COEFFICIENT > count:
            return 0.0
        explained = float(np.sum((new.T @ self._residuals) ** 2))
        unexplained = max(float(self._residuals @ self._residuals) - explained, 1e-12 * explained, 1e-300)
        return explained / (unexplained / (count - width)) / (added + 3 * math.sqrt(added))

    def rises_with(self, column: np.ndarray) -> bool:
        """Whether what is left to explain rises with this one whitened column."""
        return bool(column[:, 0] @ self._residuals > 0)

    def accept(self, columns: np.ndarray) -> None:
        """Add the columns to the trend."""
        new = self._new_part(columns)
        self._basis = np.hstack([self._basis, new])
        self._residuals = self._residuals - new @ (new.T @ self._residuals)


def linear_terms(samples: Samples, judge: Judge) -> Terms:
    """Forward selection: the covariate with the most evidence joins, for as long as one has enough."""
    candidates, chosen = {name: judge.whitened(column) for name, column in samples.covariates.items()}, []
    while candidates:
        evidence = {name: judge.evidence(columns) for name, columns in candidates.items()}
        best = max(evidence, key=evidence.__getitem__)
        if evidence[best] <= 1:
            break
        judge.accept(candidates.pop(best))
        chosen.append(best)
    return Terms(tuple(chosen))


def with_forest(terms: Terms, samples: Samples, judge: Judge, seed: int) -> Terms:
    """Adds a forest if it explains what the linear terms, which the `judge` has accepted, do not."""
    if len(samples) < _FEWEST_FOR_A_FOREST or problem_with("sklearn.tree"):
        return terms
    names = list(samples.covariates)
    if len(names) > max(1, len(terms.linear)):
        important = Forest(samples, names, _SCREENING_TREES, seed).important()
        names = [name for name in names if name in important or name in terms.linear]
    if not names:
        return terms
    forest = Forest(samples, names, _TREES, seed)
    column = judge.whitened(forest.at_samples)
    return replace(terms, forest=forest) if judge.evidence(column) > 1 and judge.rises_with(column) else terms
