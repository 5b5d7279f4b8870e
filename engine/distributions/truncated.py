"""Normal variables that are known to lie in an interval, which may be open at one end and far out in a tail."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.late import special

_FARTHEST = 35.0


def _in_lower_tail(
    mean: np.ndarray, sd: np.ndarray, low: np.ndarray, high: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The ends as standard scores, and the sign that mirrors them to the side where probabilities are precise."""
    first, last = (low - mean) / sd, (high - mean) / sd
    is_mirrored = first > -last
    first, last = np.where(is_mirrored, -last, first), np.where(is_mirrored, -first, last)
    last = np.clip(last, -_FARTHEST, _FARTHEST)
    return np.clip(first, -_FARTHEST - 1, last - 1e-4), last, np.where(is_mirrored, -1.0, 1.0)


def truncated_moments(
    mean: np.ndarray, sd: np.ndarray, low: np.ndarray, high: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The mean and variance of normal variables, given that they lie from `low` to `high`."""
    first, last, sign = _in_lower_tail(mean, sd, low, high)
    mass = (special.ndtr(last) - special.ndtr(first)) * math.sqrt(2 * math.pi)
    at_first, at_last = np.exp(-(first**2) / 2) / mass, np.exp(-(last**2) / 2) / mass
    shift = at_first - at_last
    share = np.clip(1 + first * at_first - last * at_last - shift**2, 0, 1)
    return np.clip(mean + sign * sd * shift, low, high), share * sd**2


def truncated_quantile(
    mean: np.ndarray, sd: np.ndarray, low: np.ndarray, high: np.ndarray, share: np.ndarray
) -> np.ndarray:
    """Quantiles of normal variables, given that they lie from `low` to `high`."""
    first, last, sign = _in_lower_tail(mean, sd, low, high)
    least, most = special.ndtr(first), special.ndtr(last)
    score = special.ndtri(least + np.where(sign < 0, 1 - share, share) * (most - least))
    return np.clip(mean + sign * sd * score, low, high)
