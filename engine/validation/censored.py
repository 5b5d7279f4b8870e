"""Scoring predictions against values that are only known to lie within limits."""

from __future__ import annotations

import numpy as np

from ..data.limits import Limits
from ..distributions.prediction import CRPS_PROBABILITIES, Prediction


def chances_below(limits: Limits, prediction: Prediction) -> Limits:
    """The predicted probability of a value below each of the limits."""
    with np.errstate(invalid="ignore"):
        # What a bound piles up on the lower limit lies within the limits.
        below = 1 - prediction.exceedance(limits.low - 1e-9 * np.abs(limits.high - limits.low).clip(max=1.0))
        return Limits(np.where(np.isinf(limits.low), 0.0, below), 1 - prediction.exceedance(limits.high))


def chance_covered(chances: Limits, level: float) -> np.ndarray:
    """The probability that a value is inside the interval, given that it lies between these `chances_below`.

    Over samples of which some are censored, this averages `level` if the predictions are right.
    """
    low, high = chances.each(lambda end: np.clip(end, (1 - level) / 2, (1 + level) / 2))
    mass = chances.high - chances.low
    return np.divide(high - low, mass, out=np.zeros(len(mass)), where=mass > 0)


def crps_beyond(limits: Limits, prediction: Prediction) -> np.ndarray:
    """The CRPS, with no penalty for the part of the distribution that lies within the limits."""
    total = np.zeros(len(prediction))
    for probability in CRPS_PROBABILITIES:
        quantile = prediction.quantile(probability)
        error = np.clip(quantile, *limits) - quantile
        total += error * (probability - (error < 0))
    return 2 * total / len(CRPS_PROBABILITIES)


def expected_within(limits: Limits, prediction: Prediction) -> np.ndarray:
    """The predicted mean, given that the value is within the limits; the nearer limit if that was hardly expected."""
    total, count = np.zeros((2, len(prediction)))
    for probability in CRPS_PROBABILITIES:
        quantile = prediction.quantile(probability)
        is_within = (limits.low <= quantile) & (quantile <= limits.high)
        total += np.where(is_within, quantile, 0.0)
        count += is_within
    return np.divide(total, count, out=np.clip(prediction.mean, *limits), where=count > 0)
