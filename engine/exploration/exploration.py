"""A first look at the samples, before any method is chosen."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..data.classes import Classes, Covariate, is_present
from ..data.cleaning import mappable, skip_incomplete
from ..data.detection import substitution_notice
from ..data.samples import Samples
from ..data.screening import suspects
from ..distributions.scale import transformed
from ..distributions.transforms import skewness, suggested_transform
from ..numerics.correlation import morans_i
from ..numerics.linear import spread_sample
from ..numerics.neighbours import Neighbourhood, SearchTree
from ..regression.linear_model import LeastSquares
from ..runtime import GeostatError, tr
from ..trend.design import Design
from ..trend.formula import Formula
from ..validation.folds import is_clustered

_LISTED = 15


class Relation(NamedTuple):
    """`explained` is the share of variance that a line, or the classes, explain; `curved`, that 8 steps do."""

    name: str
    column: Covariate
    correlation: float | None
    explained: float
    curved: float


class Outlier(NamedTuple):
    """A doubtful sample: its position in the exploration's `samples`, and a phrase that says why."""

    row: int
    reason: str


class Exploration:
    """The distribution, spatial correlation, covariates and outliers of `samples`, and the advice that follows."""

    def __init__(self, samples: Samples) -> None:
        samples = mappable(skip_incomplete(samples))
        if samples.is_censored.any():
            samples = samples.noting(substitution_notice(samples.name, int(samples.is_censored.sum()), tr("Exploring")))
        self.samples = samples
        self.is_constant = bool(np.ptp(samples.values) == 0)
        self.skewness = 0.0 if self.is_constant else skewness(samples.values)
        self.transform = suggested_transform(samples.values)
        # Outliers are judged on a scale where the variable is roughly normal, so that a long tail is not flagged.
        self.scores = transformed(samples, self.transform, 0.0).values
        self.moran = morans_i(samples.coordinates, samples.values)
        self.is_clustered = is_clustered(samples, None)
        self.relations = [self._relation(name) for name in dict.fromkeys([*samples.covariates, "x", "y"])]
        self._probed = spread_sample(len(samples), 200_000)
        count, tree, probed = min(8, len(samples) - 1), SearchTree(samples.coordinates), self._probed
        self._gaps, self._near = Neighbourhood(count).search(tree, samples.coordinates[probed], count, probed)

    def statistics(self) -> dict[str, float]:
        """Summary statistics of the values and of the spacing, by the names that the report shows."""
        values = self.samples.values
        names = (tr("Minimum"), tr("Lower quartile"), tr("Median"), tr("Upper quartile"), tr("Maximum"))
        return {
            tr("Points"): len(values),
            **dict(zip(names, np.quantile(values, [0, 0.25, 0.5, 0.75, 1]))),
            tr("Mean"): values.mean(),
            tr("Standard deviation"): values.std(ddof=1),
            tr("Skewness"): self.skewness,
            tr("Median distance to the nearest point"): float(np.median(self._gaps[:, 0])),
        }

    def _relation(self, name: str) -> Relation:
        column = self.samples.variable(name)
        present = is_present(column)
        values = self.samples.values[present]
        if isinstance(column, Classes):
            share = _explained_by(column.codes[present], values)
            return Relation(name, column, None, share, share)
        if len(values) < 3 or np.ptp(column[present]) == 0 or np.ptp(values) == 0:
            return Relation(name, column, None, 0.0, 0.0)
        correlation = float(np.corrcoef(column[present], values)[0, 1])
        steps = np.searchsorted(np.quantile(column[present], np.arange(1, 8) / 8), column[present])
        return Relation(name, column, correlation, correlation**2, _explained_by(steps, values))

    def repeated_places(self) -> list[np.ndarray]:
        """The rows at each place that has several, those that differ most first."""
        place = self.samples.place
        rows = np.flatnonzero(np.bincount(place)[place] > 1)
        rows = rows[np.argsort(place[rows], kind="stable")]
        groups = np.split(rows, np.flatnonzero(np.diff(place[rows])) + 1) if len(rows) else []
        return sorted(groups, key=lambda group: -np.ptp(self.samples.values[group]))

    def disagreeing_pairs(self) -> list[tuple[int, int, float]]:
        """Nearest neighbours that differ far more than such pairs usually do, with their distance."""
        nearest = self._near[:, 0]
        surprise = np.abs(_robust_z(self.scores[self._probed] - self.scores[nearest], centred=False))
        is_close = self._gaps[:, 0] <= 1.001 * np.quantile(self._gaps[:, 0], 0.75)
        chosen = [at for at in np.argsort(-surprise * is_close)[: 2 * _LISTED] if surprise[at] > 3.5 and is_close[at]]
        pairs = {tuple(sorted((int(self._probed[at]), int(nearest[at])))): float(self._gaps[at, 0]) for at in chosen}
        return [(first, second, gap) for (first, second), gap in pairs.items()][:_LISTED]

    @cached_property
    def outliers(self) -> list[Outlier]:
        """Samples that are far from all others, from their neighbours or from what their covariates suggest."""
        values = np.where(self.samples.is_censored, np.nan, self.samples.values)
        found = [Outlier(int(row), tr("far from all other values")) for row in suspects(values)[:_LISTED]]
        for name, column in self.samples.covariates.items():
            if not isinstance(column, Classes):
                reason = tr("'{name}' is far from all others").format(name=name)
                found += [Outlier(int(row), reason) for row in suspects(column)[:_LISTED]]
        local = _robust_z(self.scores[self._probed] - np.median(self.scores[self._near], axis=1))
        higher, lower = tr("much higher than its neighbours"), tr("much lower than its neighbours")
        return [*found, *_beyond(4.0, local, self._probed, higher, lower), *self._unexplained()]

    def _unexplained(self) -> list[Outlier]:
        """A mistyped covariate shows as a value that the covariates and a regional trend fail to explain."""
        try:
            formula = replace(Formula.read("", self.samples), degree=2 if len(self.samples) > 60 else 0)
            scores = Samples(self.samples.coordinates, self.scores, self.samples.covariates, space=self.samples.space)
            some = formula.usable(scores)
            residuals = LeastSquares(Design(formula, some), some.values).residuals
        except GeostatError:
            return []
        higher, lower = tr("much higher than its covariates suggest"), tr("much lower than its covariates suggest")
        return _beyond(3.3, _robust_z(residuals), some.rows, higher, lower) if some.covariates else []

    def advice(self) -> list[str]:
        """Sentences that suggest a transform, a method and, where it matters, a way to validate."""
        if self.is_constant:
            return [tr("All values are equal, so there is nothing to map.")]
        titles = {"log": tr("log"), "sqrt": tr("square root"), "normalscore": tr("normal score")}
        text = tr("Transform: none is needed (skewness {skewness:.2f}).")
        if self.transform != "none":
            text = tr("Transform: the values are skewed ({skewness:.2f}), so try the {transform} transform.")
        lines = [
            text.format(skewness=self.skewness, transform=titles.get(self.transform)),
            tr("Method: {advice} Compare methods can test this choice.").format(advice=self._method_advice()),
        ]
        if self.is_clustered:
            text = tr("Validation: the samples are clustered, so use spatial folds; random ones would flatter the map.")
            lines.append(text)
        if self.outliers:
            lines.append(tr("Before mapping, check the outliers that are listed by feature id."))
        return lines

    def _method_advice(self) -> str:
        covariates = (item for item in self.relations if item.name in self.samples.covariates)
        useful = [item for item in covariates if max(item.explained, item.curved) > 0.15]
        names = ", ".join(item.name for item in useful)
        if len(self.samples) < 30:
            return tr("there are too few points for a sound variogram, so use a thin-plate spline or inverse distance.")
        if any(item.curved > item.explained + 0.1 for item in useful):
            return tr(
                "the covariates ({names}) matter, and not in a straight line: use the GAM, or a forest with kriged "
                "residuals."
            ).format(names=names)
        if useful:
            method = tr("regression kriging") if self.moran.is_correlated else tr("a trend surface")
            return tr("the covariates ({names}) matter: use {method}.").format(names=names, method=method)
        if not self.moran.is_correlated:
            return tr(
                "nearby values are no more alike than distant ones, so no method will do much better than the mean."
            )
        if sum(item.explained for item in self.relations if item.name in ("x", "y")) > 0.4:
            return tr("there is a strong regional trend: use kriging with external drift and a degree of 1 or 2.")
        return tr("nearby values are alike: use ordinary kriging.")


def _explained_by(groups: np.ndarray, values: np.ndarray) -> float:
    """Adjusted for the number of groups."""
    sizes = np.bincount(groups)
    freedom = len(values) - np.count_nonzero(sizes)
    if freedom < 1 or np.ptp(values) == 0:
        return 0.0
    means = np.bincount(groups, values) / np.maximum(sizes, 1)
    return max(0.0, 1 - float(np.sum((values - means[groups]) ** 2) / freedom / values.var(ddof=1)))


def _robust_z(values: np.ndarray, centred: bool = True) -> np.ndarray:
    departures = values - np.median(values) if centred else values
    # The 75th percentile of a normal's size is 1.15; unlike the median, it survives many exact ties.
    spread = np.quantile(np.abs(departures), 0.75) / 1.15 or departures.std()
    return departures / spread if spread > 1e-12 * np.abs(values).max() else np.zeros(len(values))


def _beyond(limit: float, z: np.ndarray, rows: np.ndarray, higher: str, lower: str) -> list[Outlier]:
    worst = [at for at in np.argsort(-np.abs(z))[:_LISTED] if abs(z[at]) > limit]
    return [Outlier(int(rows[at]), f"{higher if z[at] > 0 else lower} (z = {z[at]:.1f})") for at in worst]
