"""Thin-plate splines of large samples: one smoothing and one set of covariate effects, fitted patch by patch."""

from __future__ import annotations

import numpy as np

from ..numerics.linear import invert_dropping, row_dots, spread_sample
from ..numerics.patches import Patches
from .spline_system import Spectrum, SplineProblem, SplineSystem, smoothing_by_gcv

_TRIAL_PATCHES = 40


class SplinePatchwork:
    """Stands in for a `SplineSystem`. What all patches share is estimated from a random few of them."""

    def __init__(
        self,
        points: np.ndarray,
        design: np.ndarray,
        values: np.ndarray,
        precision: np.ndarray | None,
        smoothing: float | None,
    ) -> None:
        self._precision = precision
        self._points, self._design, self._patches = points, design, Patches(points)
        probes = spread_sample(len(points), _TRIAL_PATCHES)
        trials = self._patches.around(points[probes])
        self.coefficients = np.linalg.lstsq(design, values, rcond=None)[0]
        # With covariates, their effects and the smoothing depend on each other; a second round settles both.
        has_covariates = design.shape[1] > points.shape[1] + 1
        for _ in range(2 if has_covariates else 1):
            self._residuals = values - design @ self.coefficients
            self.spectra = [Spectrum(self._problem(own)) for own in trials] if smoothing is None else []
            self.smoothing = smoothing_by_gcv(self.spectra) if smoothing is None else smoothing
            self._estimate_effects(trials)
        self._residuals = values - design @ self.coefficients
        systems = [self._system(own) for own in trials]
        self.energy, self.freedom = sum(item.energy for item in systems), sum(item.freedom for item in systems)
        some = spread_sample(len(points), 5 * _TRIAL_PATCHES)
        variances = self.leave_one_out(some)[1] * (1.0 if precision is None else precision[some] ** 2)
        self.effective_df = len(points) * float(1 - np.nanmean(self.smoothing / variances))
        self.gcv = float(np.mean([item.gcv for item in systems]))

    def _estimate_effects(self, trials: list[np.ndarray]) -> None:
        """Terms that each patch's own plane absorbs drop out."""
        columns = [np.column_stack([self._design[own], self._residuals[own]]) for own in trials]
        gram = np.sum([part.T @ self._system(own).form() @ part for own, part in zip(trials, columns)], axis=0)
        varies = np.diagonal(gram)[:-1] > 1e-6 * sum(map(len, trials)) / (self.smoothing + 1)
        self.trend_form = invert_dropping(gram[:-1, :-1] * np.outer(varies, varies))[0]
        self.coefficients = self.coefficients + self.trend_form @ gram[:-1, -1]

    def _plane(self, points: np.ndarray, own: np.ndarray) -> np.ndarray:
        return np.column_stack([np.ones(len(points)), points - self._points[own[0]]])

    def _problem(self, own: np.ndarray) -> SplineProblem:
        precision = None if self._precision is None else self._precision[own]
        return SplineProblem(self._points[own], self._plane(self._points[own], own), self._residuals[own], precision)

    def _system(self, own: np.ndarray) -> SplineSystem:
        return SplineSystem(self._problem(own), self.smoothing)

    def predict(
        self, targets: np.ndarray, design: np.ndarray, uncertainty: bool
    ) -> tuple[np.ndarray, np.ndarray, bool]:
        """Mean and variance of a new observation, blended over the patches, and False for the far field's use."""
        mean, variance = design @ self.coefficients, np.zeros(len(targets))
        for own, index, weights in self._patches.shares(targets):
            part = self._system(own).predict(targets[index], self._plane(targets[index], own), uncertainty)
            mean[index] += weights * part[0]
            variance[index] += weights * part[1]
        return mean, variance, False

    def leave_one_out(self, index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Mean and variance of the observations at `index`, each from the other samples of one patch."""
        mean, variance = np.empty((2, len(index)))
        for own, positions, _ in self._patches.shares(self._points[index], blend=False):
            own = np.union1d(own, index[positions])
            rows = np.searchsorted(own, index[positions])
            mean[positions], variance[positions] = self._system(own).leave_one_out(rows)
        return mean + row_dots(self._design[index], self.coefficients[None]), variance
