"""Values that are only known to lie within limits, as Gaussian observations that kriging can use.

This is expectation propagation (Minka, 2001). Each interval is replaced by a pseudo-observation, or site
approximation: a value with an error of its own, chosen so that, given all the other samples, the field there has the
mean and variance that the interval would give it.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..data.limits import Limits
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..distributions.truncated import truncated_moments, truncated_quantile
from ..runtime import checkpoint

_DAMPING = 0.6
_SETTLED = 0.01
# The least and the most of the variance at its place that a pseudo-observation may take away.
_LEAST_TAKEN, _MOST_TAKEN = 1e-3, 1 - 1e-4

LeaveOneOut = Callable[[Samples, np.ndarray], Prediction]


class PseudoObservations:
    """For the censored samples, which are at `index`. At first each is its substitute, with a generous error."""

    def __init__(self, samples: Samples, limits: Limits) -> None:
        self._samples, self.index = samples, np.flatnonzero(limits.is_censored)
        self._low, self._high = limits.each(lambda end: end[self.index])
        self.value = samples.values[self.index]
        self.variance = np.minimum(np.var(samples.values) / 4 or np.inf, (self._high - self._low) ** 2)
        self.variance[np.isinf(self.variance)] = 1.0
        # What the other samples say of each place.
        self._mean, self._sd = self.value, np.sqrt(self.variance)

    def samples(self) -> Samples:
        """Return the samples with the pseudo-observations and their errors in the place of the limits."""
        values, own = self._samples.values.copy(), self._samples.errors
        values[self.index] = self.value
        errors = np.sqrt(self.variances() + (0 if own is None else own**2))
        return self._samples.changed(values=values).with_errors(errors)

    def variances(self) -> np.ndarray:
        """Return the error variance of each sample's pseudo-observation, which is 0 if it has none."""
        variances = np.zeros(len(self._samples))
        variances[self.index] = self.variance
        return variances

    def imputed(self) -> Samples:
        """Return the samples with a seeded draw within each interval, whose bins show the field's own variogram."""
        shares = np.random.default_rng(0).uniform(size=len(self.index))
        values = self._samples.values.copy()
        values[self.index] = truncated_quantile(self._mean, self._sd, self._low, self._high, shares)
        return self._samples.changed(values=values)

    def settle(self, leave_one_out: LeaveOneOut, rounds: int) -> None:
        """Update all pseudo-observations together, until they stop moving or for this many `rounds`.

        `leave_one_out` predicts the observations at some positions of some samples from the others.
        """
        for _ in range(rounds):
            checkpoint()
            held_out = leave_one_out(self.samples(), self.index)
            sd = np.sqrt(np.maximum(held_out.known_sd() ** 2 - self.variance, 1e-9 * self.variance))
            is_known = np.isfinite(held_out.mean)
            mean, sd = np.where(is_known, held_out.mean, self._mean), np.where(is_known, sd, self._sd)
            moved = np.max(np.abs(mean - self._mean) / sd)
            self._mean, self._sd = mean, sd
            value, precision = self._matching()
            old, new = (1 - _DAMPING) / self.variance, _DAMPING * precision
            self.value, self.variance = (old * self.value + new * value) / (old + new), 1 / (old + new)
            if moved < _SETTLED:
                break

    def _matching(self) -> tuple[np.ndarray, np.ndarray]:
        """The value and precision of an observation that does to a normal variable what the interval does."""
        mean, variance = truncated_moments(self._mean, self._sd, self._low, self._high)
        taken = np.clip(1 - variance / self._sd**2, _LEAST_TAKEN, _MOST_TAKEN)
        return self._mean + (mean - self._mean) / taken, taken / (1 - taken) / self._sd**2
