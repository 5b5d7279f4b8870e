"""A mixture of predictions that averages their quantiles, which keeps any skew and any bounds."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..runtime.late import special
from .prediction import Prediction, Shaped

_SCORES = np.linspace(-5, 5, 41)


class QuantileAverage(Shaped):
    """`weights` sum to 1. A `narrowing` below 1 draws every quantile towards the mean."""

    def __init__(self, parts: Sequence[Prediction], weights: Sequence[float], narrowing: float = 1.0) -> None:
        self._parts, self._weights, self._narrowing = parts, np.array(weights), narrowing
        super().__init__(self._weights @ [part.mean for part in parts])
        if all(part.sd is not None for part in parts):
            density = np.exp(-(_SCORES**2) / 2)
            self.sd = np.sqrt(density @ (self._table - self.mean) ** 2 / density.sum())
        for part in parts:
            self.tallies |= part.tallies

    def quantile(self, probability: float) -> np.ndarray:
        """See `Prediction.quantile`."""
        average = self._weights @ [part.quantile(probability) for part in self._parts]
        return self.mean + self._narrowing * (average - self.mean)

    @cached_property
    def _table(self) -> np.ndarray:
        return np.array([self.quantile(probability) for probability in special.ndtr(_SCORES)])

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """See `Prediction.exceedance`."""
        passed = (self._table <= threshold).sum(axis=0)
        step = np.clip(passed, 1, len(_SCORES) - 1)
        low, high = (self._table[step - back, np.arange(len(self))] for back in (1, 0))
        with np.errstate(divide="ignore", invalid="ignore"):
            score = _SCORES[step - 1] + (_SCORES[1] - _SCORES[0]) * (threshold - low) / (high - low)
        return np.where(passed == step, special.ndtr(-score), np.where(np.isnan(self.mean), np.nan, passed == 0))
