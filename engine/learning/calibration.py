"""A forest's predictive distribution, calibrated on its out-of-bag predictions."""

from __future__ import annotations

import math

import numpy as np

from ..distributions.empirical import Empirical, ErrorShape
from ..distributions.prediction import Prediction

# A lowest value that this share of the samples has, such as a detection limit, is taken for the least there can be.
_TIED_SHARE = 0.05


def moments_of(values: np.ndarray) -> np.ndarray:
    """What the leaves of a regression forest average: each value's departure from the mean, and its square."""
    departures = values - values.mean()
    return np.column_stack([departures, departures**2])


class Calibration:
    """Turns the trees' averaged `moments_of` the `values` into distributions.

    The spread is that of the values in a place's leaves (Meinshausen, 2006). It also holds the change of the mean
    across a leaf, so it is scaled to the out-of-bag errors of these `rows`, which give the shape too.
    """

    def __init__(self, values: np.ndarray, out_of_bag: np.ndarray, rows: np.ndarray) -> None:
        self.centre, lowest = float(values.mean()), float(values.min())
        voted = np.isfinite(out_of_bag[:, 0])
        errors, spread = values[rows[voted]] - self.centre - out_of_bag[voted, 0], _spread(out_of_bag[voted])
        self._factor = math.sqrt(errors @ errors / (spread @ spread)) if spread.any() else 1.0
        is_tied = np.sum(values == lowest) > max(1, _TIED_SHARE * len(values))
        if is_tied:
            floor = lowest
        elif lowest >= 0:
            floor = 0.0
        else:
            floor = -math.inf
        varies = spread > 1e-3 * spread.max(initial=0)
        self._shape = ErrorShape(errors[varies] / spread[varies], floor)

    def predicted(self, moments: np.ndarray, uncertainty: bool) -> Prediction:
        """The distribution at places with these averaged `moments`."""
        mean = moments[:, 0] + self.centre
        return Empirical(mean, self._factor * _spread(moments), self._shape) if uncertainty else Prediction(mean)


def _spread(moments: np.ndarray) -> np.ndarray:
    return np.sqrt(np.maximum(moments[:, 1] - moments[:, 0] ** 2, 0))
