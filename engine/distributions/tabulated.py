"""A distribution of any shape, held as its quantiles."""

from __future__ import annotations

import numpy as np

from ..runtime.late import special
from .prediction import Shaped
from .quadrature import normal_weights

# The standard normal scores of the probabilities at which quantiles are held.
SCORES = np.linspace(-4, 4, 65)
WEIGHTS = normal_weights(SCORES)
_STEP = SCORES[1] - SCORES[0]


class Tabulated(Shaped):
    """`table` has a row for each of `SCORES` and a column for each place, and is interpolated between its rows.

    `mean` is the table's own, if the caller knows it more exactly.
    """

    def __init__(self, table: np.ndarray, mean: np.ndarray | None = None) -> None:
        self.table = table
        centre = table[len(table) // 2]
        departures = table - centre
        shift = WEIGHTS @ departures
        variance = WEIGHTS @ np.square(departures, out=departures) - shift**2
        super().__init__(centre + shift if mean is None else mean, np.sqrt(np.maximum(variance, 0)))

    def quantile(self, probability: float) -> np.ndarray:
        """The quantile interpolated between two rows, linearly in the normal score; beyond the table, its end."""
        position = float(np.clip((special.ndtri(probability) - SCORES[0]) / _STEP, 0, len(SCORES) - 1))
        row = min(int(position), len(SCORES) - 2)
        return self.table[row] + (position - row) * (self.table[row + 1] - self.table[row])

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """The probability above `threshold`, by inverse interpolation; 1 below the table and 0 above it."""
        passed = (self.table <= threshold).sum(axis=0)
        row = np.clip(passed, 1, len(SCORES) - 1)
        low, high = (self.table[row - back, np.arange(len(self))] for back in (1, 0))
        with np.errstate(divide="ignore", invalid="ignore"):
            score = SCORES[row - 1] + _STEP * (threshold - low) / (high - low)
        return np.where(passed == row, special.ndtr(-score), np.where(np.isnan(low), np.nan, passed == 0))


def probabilities() -> np.ndarray:
    """The probability of each row of a `Tabulated` table."""
    return np.asarray(special.ndtr(SCORES))
