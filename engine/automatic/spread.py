"""The shape of a model's errors, and their size in the tests."""

from __future__ import annotations

import math

import numpy as np

from ..data.limits import Limits
from ..distributions.truncated import truncated_quantile
from ..runtime.late import special

# Tails heavier than the normal's, since the local spread is itself uncertain.
_DEGREES_OF_FREEDOM = 5
_STANDARDISING = math.sqrt((_DEGREES_OF_FREEDOM - 2) / _DEGREES_OF_FREEDOM)
# The normal score beyond which they thin as the normal's do. On a log scale, the last sliver would rule the variance.
_HEAVY_UP_TO = 3.0
# That distribution's standard deviation over its mean absolute value.
SD_PER_ERROR = math.pi * math.sqrt(3) / 4
# A factor for the tails lies between that of normal errors and this. In samples, what Student's tails count for.
_TAILS, _TAIL_PRIOR = (0.9, 1.15), 100


def standard_quantiles(probabilities: np.ndarray) -> np.ndarray:
    """A column of quantiles of the errors' distribution, whose variance is close to 1."""
    scores = special.ndtri(probabilities)
    inner = np.clip(scores, -_HEAVY_UP_TO, _HEAVY_UP_TO)
    heavy = special.stdtrit(_DEGREES_OF_FREEDOM, special.ndtr(inner)) * _STANDARDISING
    return np.asarray(heavy + scores - inner)[:, None]


def tail_factors(z_scores: np.ndarray, samples: int) -> np.ndarray:
    """For each row of errors, how far their 95th percentile lies out beside that of this distribution.

    It is drawn toward 1 if few `samples` were tested.
    """
    expected = standard_quantiles(np.array([0.975])).item() * SD_PER_ERROR
    ratios = np.quantile(z_scores, 0.95, axis=1) / z_scores.mean(axis=1) / expected
    return np.asarray(np.clip(ratios, *_TAILS) ** (samples / (samples + _TAIL_PRIOR)))


def standardised_errors(mean: np.ndarray, sd: np.ndarray, scores: np.ndarray, limits: Limits | None) -> np.ndarray:
    """How many standard deviations each prediction missed by. A non-detect is a seeded draw within its limits."""
    if limits is not None:
        shares = np.random.default_rng(0).uniform(size=len(scores))
        scores = np.where(limits.is_censored, truncated_quantile(mean, sd, limits.low, limits.high, shares), scores)
    return np.nan_to_num(np.abs(scores - mean) / sd, nan=1 / SD_PER_ERROR)
