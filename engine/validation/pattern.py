"""Skill that a few extreme values cannot hide or fake."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..data.limits import Limits
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..runtime import tr


class Pattern(NamedTuple):
    """`r2` is against the 1:1 line, on the scale that is named: the model's transform or, without one, the ranks."""

    scale: str
    r2: float | None


def pattern_of(observed: np.ndarray, prediction: Prediction, scale: Scale, limits: Limits | None) -> Pattern:
    """Compares the `observed` values with the prediction's median, or its mean if it has no other."""
    central = prediction.mean if prediction.sd is None else prediction.median
    if limits is not None:
        # How far below a detection limit the prediction lies cannot be judged.
        is_hit = limits.is_censored & (limits.low <= central) & (central <= limits.high)
        central = np.where(is_hit, observed, central)
    known = np.isfinite(observed) & np.isfinite(central)
    observed, central = observed[known], central[known]
    name = tr("the {description} scale") if scale.is_transformed else tr("the scale of ranks")
    name = name.format(description=scale.transform.description)
    if len(observed) < 3:
        return Pattern(name, None)
    # Predictions beyond the observed values count as the nearest of them, which every transform can take.
    pair = np.array([observed, np.clip(central, observed.min(), observed.max())])
    if scale.is_transformed:
        actual, predicted = scale.scores(pair)
    else:
        levels, counts = np.unique(observed, return_counts=True)
        actual, predicted = (np.interp(row, levels, np.cumsum(counts) - counts / 2) for row in pair)
    if not np.isfinite([actual, predicted]).all() or np.ptp(actual) == 0:
        return Pattern(name, None)
    return Pattern(name, 1 - float(np.mean((actual - predicted) ** 2) / actual.var()))
