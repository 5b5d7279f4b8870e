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
# That distribution's standard deviation over its mean absolute value, and an allowance for errors of the model itself.
SD_PER_ERROR = 1.03 * math.pi * math.sqrt(3) / 4


def standard_quantiles(probabilities: np.ndarray) -> np.ndarray:
    """A column of quantiles of the errors' distribution, whose variance is close to 1."""
    scores = special.ndtri(probabilities)
    inner = np.clip(scores, -_HEAVY_UP_TO, _HEAVY_UP_TO)
    heavy = special.stdtrit(_DEGREES_OF_FREEDOM, special.ndtr(inner)) * _STANDARDISING
    return np.asarray(heavy + scores - inner)[:, None]


def standardised_errors(mean: np.ndarray, sd: np.ndarray, scores: np.ndarray, limits: Limits | None) -> np.ndarray:
    """How many standard deviations each prediction missed by. A non-detect is a seeded draw within its limits."""
    if limits is not None:
        shares = np.random.default_rng(0).uniform(size=len(scores))
        scores = np.where(limits.is_censored, truncated_quantile(mean, sd, limits.low, limits.high, shares), scores)
    return np.nan_to_num(np.abs(scores - mean) / sd, nan=1 / SD_PER_ERROR)
