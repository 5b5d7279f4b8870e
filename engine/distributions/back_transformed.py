"""A distribution of scores, seen in the variable's own units and within its bounds."""

from __future__ import annotations

import numpy as np

from .prediction import Prediction, Shaped
from .scale import Scale


class BackTransformed(Shaped):
    """The distribution of `scale.values` of the `scores`. Whatever lies beyond a bound is piled up on it."""

    def __init__(self, scores: Prediction, scale: Scale) -> None:
        self.scores, self.scale = scores, scale
        sd: np.ndarray | None = None
        if scores.sd is None:
            expected = scale.transform.expectation(scores.mean, scores.within)
            mean = np.clip(expected - scale.offset, scale.low, scale.high)
        elif isinstance(scores, Shaped):
            mean, sd = scores.moments_of(scale.values)
        else:
            mean, sd = scale.moments(scores.mean, scores.sd)
        super().__init__(mean, sd, layers=scores.layers, tallies=scores.tallies)

    def quantile(self, probability: float) -> np.ndarray:
        """The back-transform of the scores' quantile, since an increasing function keeps the order."""
        return self.scale.values(self.scores.quantile(probability))

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """The probability of a score whose value lies above `threshold`."""
        return self.scores.exceedance(self.scale.last_score(threshold))


def in_units(scores: Prediction, scale: Scale, errors: np.ndarray | None = None) -> Prediction:
    """Normal `scores` as values; with the measurement `errors` of observations, in the variable's units, added."""
    if errors is not None and scores.sd is not None:
        sd = np.hypot(scores.sd, scale.score_errors(scale.values(scores.mean), errors))
        scores = Prediction(scores.mean, sd, tallies=scores.tallies)
    return scores if scale.is_linear else BackTransformed(scores, scale)
