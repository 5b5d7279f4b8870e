"""Uncertainty for a winner that has none of its own, from its cross-validated errors."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..distributions.matched import matched
from ..distributions.prediction import Prediction
from ..validation.cross import Validation

_POWERS = (0.0, 0.5, 1.0)


class BorrowedUncertainty:
    """The standard deviation is proportional to a power of the prediction, whichever scores best.

    The distribution stays within `low` and `high`, and above zero if no sample is negative. `validation` scores it
    honestly: each fold's spread comes from the errors of the other folds.
    """

    def __init__(self, validation: Validation, low: float, high: float) -> None:
        observed, predicted = validation.samples.values, validation.prediction.mean
        if observed.min() >= 0 and np.nanmin(predicted) >= 0:
            low = max(low, 0.0)
        self._low, self._high = low, high
        is_tested = np.isfinite(predicted)
        squares = np.where(is_tested, validation.residuals, 0.0) ** 2
        fold = np.arange(len(observed)) if validation.folds is None else validation.folds.number
        if len(np.unique(fold[is_tested])) < 2:
            fold = np.arange(len(observed)) % 10
        best = math.inf
        for power in _POWERS if math.isfinite(self._low) else _POWERS[:1]:
            sizes = np.where(is_tested, self._size(predicted, power), 0.0) ** 2
            others = [np.maximum(part.sum() - np.bincount(fold, part)[fold], 1e-300) for part in (squares, sizes)]
            held_out = matched(predicted, np.sqrt(others[0] / others[1] * sizes), self._low, self._high)
            score = float(np.nanmean(held_out.crps(observed)))
            if score < best:
                best, self.power, self._factor = score, power, math.sqrt(squares.sum() / (sizes.sum() or 1.0))
                self.validation = replace(validation, prediction=held_out)

    def _size(self, predicted: np.ndarray, power: float) -> np.ndarray:
        return np.maximum(predicted - self._low, 0) ** power if power else np.ones(len(predicted))

    def around(self, prediction: Prediction) -> Prediction:
        """The same means, with this uncertainty."""
        mean = np.clip(prediction.mean, self._low, self._high)
        sd = np.where(np.isnan(mean), np.nan, self._factor * self._size(mean, self.power))
        uncertain = matched(mean, sd, self._low, self._high)
        uncertain.tallies = prediction.tallies
        return uncertain
