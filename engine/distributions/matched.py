"""The simplest distribution with a given mean and standard deviation that stays within given limits."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.late import special
from .prediction import Prediction, Shaped

_LEAST_CONCENTRATED, _MOST_CONCENTRATED = 0.5, 1e7


class Matched(Shaped):
    """Beta between two limits, and lognormal away from one. Where the mean lies on a limit, that is the only value."""

    def __init__(self, mean: np.ndarray, sd: np.ndarray, low: float, high: float) -> None:
        self._is_beta = math.isfinite(low) and math.isfinite(high)
        # Both work on a positive number: the share of the way from `low` to `high`, or the distance from the limit.
        self._origin, self._step = (low, high - low if self._is_beta else 1.0) if math.isfinite(low) else (high, -1.0)
        position, spread = (mean - self._origin) / self._step, sd / abs(self._step)
        self._varies = (position > 0) & (spread > 0) & (position < (1 if self._is_beta else np.inf))
        position, spread = np.where(self._varies, position, 0.5), np.where(self._varies, spread, 0.1)
        if self._is_beta:
            with np.errstate(divide="ignore", over="ignore"):
                concentration = position * (1 - position) / spread**2 - 1
            concentration = np.clip(concentration, _LEAST_CONCENTRATED, _MOST_CONCENTRATED)
            self._shape = position * concentration, (1 - position) * concentration
            sd = np.minimum(sd, self._step * np.sqrt(position * (1 - position) / (1 + _LEAST_CONCENTRATED)))
        else:
            variance = np.log1p((spread / np.maximum(position, 1e-100 * spread)) ** 2)
            self._shape = np.log(position) - variance / 2, np.sqrt(variance)
        super().__init__(mean, np.where(np.isnan(mean), np.nan, np.where(self._varies, sd, 0.0)))

    def quantile(self, probability: float) -> np.ndarray:
        """The beta or lognormal quantile, or the mean where there is no spread."""
        first, second = self._shape
        if self._is_beta:
            position = special.betaincinv(first, second, probability)
        else:
            position = np.exp(first + second * special.ndtri(probability) * self._step)
        return np.where(self._varies, self._origin + self._step * position, self.mean)

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """The beta or lognormal probability above `threshold`; 0 or 1 where there is no spread."""
        first, second = self._shape
        # What lies within rounding of a limit is on it.
        position = np.maximum((threshold - self._origin + np.abs(np.spacing(threshold)) / 2) / self._step, 0.0)
        if self._is_beta:
            above = 1 - special.betainc(first, second, np.minimum(position, 1.0))
        else:
            with np.errstate(divide="ignore"):
                above = special.ndtr(self._step * (first - np.log(position)) / np.maximum(second, 1e-300))
        return np.where(np.isnan(self.mean), np.nan, np.where(self._varies, above, self.mean > threshold))


def matched(mean: np.ndarray, sd: np.ndarray, low: float, high: float) -> Prediction:
    """A `Matched` distribution or, with no finite limit, the normal one."""
    return Matched(mean, sd, low, high) if math.isfinite(low) or math.isfinite(high) else Prediction(mean, sd)
