"""Kriging one step of a series whose steps share a variogram's shape."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..kriging.all_points import Equations, TrendPrior
from ..numerics.linear import diagonals
from ..runtime.late import special

_ROUNDS_FOR_ERRORS = 3
_FEWEST_DEGREES = 3.0
_POOLED_SAMPLES = 3


class Prior(NamedTuple):
    """What the other steps say of one.

    Its sill is about `sill`, on the evidence of so many `degrees` of freedom; infinitely many fix it. Its trend's
    coefficients are about `slopes`, each with a `precision` that is 0 if it is unknown. They are in roots of the sill
    for each standard deviation of the term within the step, so that they suit a storm and a drizzle alike. A term's
    variance within a step is usually about `variances`.
    """

    sill: float
    degrees: float
    slopes: np.ndarray
    precision: np.ndarray
    variances: np.ndarray

    def spreads(self, design: np.ndarray) -> np.ndarray:
        """The standard deviation of each of a step's terms, drawn towards the usual one if there are few samples."""
        count = len(design)
        return np.sqrt((count * design.var(axis=0) + _POOLED_SAMPLES * self.variances) / (count + _POOLED_SAMPLES))

    def posterior(self, misfit: np.ndarray | float, freedom: float) -> np.ndarray:
        """The sill, given the step's own sum of squares."""
        if np.isinf(self.degrees):
            return np.full(np.shape(misfit), self.sill)
        return np.asarray((self.degrees * self.sill + np.maximum(misfit, 0)) / (self.degrees + max(freedom, 0)))

    def widening(self, freedom: float) -> float:
        """Of a variance, so that normal intervals of 95 percent are as wide as Student's, for a fitted sill."""
        degrees = max(self.degrees + freedom, _FEWEST_DEGREES)
        return 1.0 if np.isinf(degrees) else float(special.stdtrit(degrees, 0.975) / special.ndtri(0.975)) ** 2


class StepEquations(Equations):
    """Those of one step's `scores`, in units of its `sill`. `correlation` is among them, with the nugget."""

    def __init__(self, correlation: np.ndarray, design: np.ndarray, scores: Samples, sill: float, prior: Prior) -> None:
        self.scores, self.sill, self._prior, matrix = scores, sill, prior, correlation.copy()
        if scores.errors is not None:
            diagonals(matrix)[:] += scores.errors**2 / sill
        self.spreads = prior.spreads(design)
        expected = TrendPrior(prior.slopes * sill**0.5 / self.spreads, prior.precision * self.spreads**2)
        # Centred, so that a large mean loses no digits and a dropped term leaves nothing behind.
        expected.means[0] += scores.values.mean() if prior.precision[0] == 0 and np.all(design[:, 0] == 1) else 0.0
        super().__init__(matrix, design, scores.values, expected)
        self.misfit = float(self.residuals @ self.dual[:, -1])
        self.freedom = len(design) - float(np.vdot(self.trend.covariance, design.T @ self.dual[:, :-1]))

    @property
    def variance(self) -> float:
        """What kriging variances in units of the sill are multiplied by."""
        return self.sill * self._prior.widening(self.freedom)

    def left_out(self) -> tuple[np.ndarray, np.ndarray]:
        """Each observation's mean and variance given the others. If they have no errors, the sill is without it too."""
        precision, dual = self.precisions(slice(None))[1], self.dual[:, -1]
        sill: np.ndarray | float = self.sill
        if self.scores.errors is None:
            sill = self._prior.posterior(self.misfit - dual**2 / precision, self.freedom - 1)
            sill = sill * self._prior.widening(self.freedom - 1)
        return self.scores.values - dual / precision, sill / precision


def sill_of(correlation: np.ndarray, design: np.ndarray, scores: Samples, prior: Prior) -> float:
    """A step's own, drawn toward that of the others."""
    sill = float(prior.posterior(np.var(scores.values) * len(scores), len(scores) - 1))
    # The sill matters to the weights only through the errors and the prior slopes.
    rounds = _ROUNDS_FOR_ERRORS if scores.errors is not None else 1 + bool(prior.slopes.any())
    for _ in range(0 if np.isinf(prior.degrees) else rounds):
        trial = StepEquations(correlation, design, scores, sill, prior)
        sill = float(prior.posterior(trial.misfit, trial.freedom))
    return sill
