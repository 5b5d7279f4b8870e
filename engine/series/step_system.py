"""Kriging one step of a series whose steps share a variogram's shape."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..kriging.censoring import StandIns
from ..numerics.linear import diagonals, invert_dropping, row_dots, symmetric_inverse
from ..runtime.late import special

_ROUNDS_FOR_ERRORS, _ROUNDS_FOR_LIMITS = 3, 8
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
        """Of a variance, so that normal intervals of 95 percent are as wide as Student's, which doubt the sill."""
        degrees = max(self.degrees + freedom, _FEWEST_DEGREES)
        return 1.0 if np.isinf(degrees) else float(special.stdtrit(degrees, 0.975) / special.ndtri(0.975)) ** 2


class StepValues(NamedTuple):
    """What is kept of a step: its `values`, with stand-ins for limits, and their `errors`' variance."""

    values: np.ndarray
    errors: np.ndarray | None
    sill: float


class StepSystem:
    """The equations of a step, in units of its sill. `correlation` is among its samples, with the nugget."""

    def __init__(self, correlation: np.ndarray, design: np.ndarray, step: StepValues, prior: Prior) -> None:
        self.step, self._prior, matrix = step, prior, correlation.copy()
        if step.errors is not None:
            diagonals(matrix)[:] += step.errors / step.sill
        self.precision = symmetric_inverse(matrix)
        self.carried = self.precision @ design
        gram = design.T @ self.carried
        self.spreads = prior.spreads(design)
        sureness, is_free = prior.precision * self.spreads**2, prior.precision == 0
        if is_free.sum() > 1:
            self.trend_covariance = invert_dropping(gram + np.diag(sureness))[0]
        else:
            self.trend_covariance = np.linalg.inv(gram + np.diag(sureness))
        expected = prior.slopes * step.sill**0.5 / self.spreads
        # Centred, so that a large mean loses no digits and a dropped term leaves nothing behind.
        expected[0] += step.values.mean() if is_free[0] and np.all(design[:, 0] == 1) else 0.0
        departures = step.values - design @ expected
        shift = self.trend_covariance @ (self.carried.T @ departures)
        self.coefficients, self.dual = expected + shift, self.precision @ departures - self.carried @ shift
        self.misfit = float(departures @ self.dual - shift**2 @ sureness)
        self.freedom = len(design) - float(np.vdot(self.trend_covariance, gram))

    @property
    def variance(self) -> float:
        """What kriging variances in units of the sill are multiplied by."""
        return self.step.sill * self._prior.widening(self.freedom)

    def left_out(self, is_sill_kept: bool = False) -> Prediction:
        """Each observation from the others, with the sill estimated without it too. NaN if it alone fixes a term."""
        own = np.diagonal(self.precision)
        projected = own - row_dots(self.carried @ self.trend_covariance, self.carried)
        projected = np.where(projected > 1e-7 * own, projected, np.nan)
        variance: np.ndarray | float = self.step.sill
        if not is_sill_kept and self.step.errors is None:
            variance = self._prior.posterior(self.misfit - self.dual**2 / projected, self.freedom - 1)
            variance = variance * self._prior.widening(self.freedom - 1)
        return Prediction(self.step.values - self.dual / projected, np.sqrt(variance / projected))


def settled_step(correlation: np.ndarray, design: np.ndarray, scores: Samples, prior: Prior) -> StepSystem:
    """The system of a step's `scores`, with its sill estimated and stand-ins for any non-detects."""

    def system(samples: Samples, sill: float) -> StepSystem:
        errors = None if samples.errors is None else samples.errors**2
        return StepSystem(correlation, design, StepValues(samples.values, errors, sill), prior)

    def with_sill(samples: Samples) -> float:
        sill = float(prior.posterior(np.var(samples.values) * len(samples), len(samples) - 1))
        # The sill matters to the weights only through the errors and the prior slopes.
        rounds = _ROUNDS_FOR_ERRORS if samples.errors is not None else 1 + bool(prior.slopes.any())
        for _ in range(0 if np.isinf(prior.degrees) else rounds):
            trial = system(samples, sill)
            sill = float(prior.posterior(trial.misfit, trial.freedom))
        return sill

    sill = with_sill(scores)
    if scores.limits is None or not scores.is_censored.any() or np.ptp(scores.values) == 0:
        return system(scores, sill)
    stand_ins = StandIns(scores, scores.limits)

    def leave_one_out(samples: Samples, index: np.ndarray) -> Prediction:
        every = system(samples, sill).left_out(is_sill_kept=True)
        return Prediction(every.mean[index], every.known_sd()[index])

    stand_ins.settle(leave_one_out, _ROUNDS_FOR_LIMITS)
    sill = with_sill(stand_ins.completed())
    stand_ins.settle(leave_one_out, _ROUNDS_FOR_LIMITS)
    return system(stand_ins.samples(), sill)
