"""Keeping a map from inventing highs and lows that no sample shows."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..distributions.tabulated import WEIGHTS

# How far the map may pass the samples' values, as a share of their range.
OVERSHOOT = 0.05


def saturated(excess: np.ndarray, margin: np.ndarray | float) -> np.ndarray:
    """An excess, reduced smoothly to less than the `margin`."""
    return np.asarray(margin * np.tanh(excess / np.maximum(margin, 1e-300)))


class Ceiling(NamedTuple):
    """At each place, the `greatest` mean that is left as it is, and the `margin` beyond it."""

    greatest: np.ndarray
    margin: np.ndarray

    def tamed(self, quantiles: np.ndarray, floor: float) -> np.ndarray:
        """Draws toward the `floor` any column whose mean is too high, as a wide spread of logarithms makes it."""
        mean = WEIGHTS @ quantiles
        high = np.flatnonzero(mean > np.maximum(self.greatest, floor))
        wanted = self.greatest[high] + saturated(mean[high] - self.greatest[high], self.margin[high])
        quantiles[:, high] = floor + (quantiles[:, high] - floor) * np.maximum(wanted - floor, 0) / (mean[high] - floor)
        return quantiles
