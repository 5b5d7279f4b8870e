"""What is known of values that were not measured exactly: an interval for each."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np


class Limits(NamedTuple):
    """Each true value lies from `low` to `high`, which are equal where it was measured and may be infinite."""

    low: np.ndarray
    high: np.ndarray

    @classmethod
    def of(cls, numbers: np.ndarray, sides: np.ndarray) -> Limits:
        """The limits of `numbers` that the value lies below where `sides` is negative, and above where it is positive.

        A non-detect of a variable that is nowhere negative is not negative either.
        """
        is_never_negative = not (numbers < 0).any()
        floor = np.where(is_never_negative & (numbers > 0), 0.0, -np.inf)
        return cls(np.where(sides < 0, floor, numbers), np.where(sides > 0, np.inf, numbers))

    @property
    def is_censored(self) -> np.ndarray:
        """True for each value that was not measured exactly."""
        return np.asarray(self.low < self.high)

    @property
    def middles(self) -> np.ndarray:
        """The middle of each interval or, if it is open, its one end."""
        low, high = np.where(np.isinf(self.low), self.high, self.low), self.high
        return np.where(np.isinf(high), low, low + (high - low) / 2)

    def spread(self) -> np.ndarray:
        """The `middles`, but with the values that share a closed interval spread evenly over it, as their ranks are."""
        values = self.middles
        is_closed = self.is_censored & np.isfinite(self.high - self.low)
        for low, high in np.unique(np.column_stack(self)[is_closed], axis=0):
            rows = np.flatnonzero((self.low == low) & (self.high == high))
            values[rows] = low + (high - low) * (np.arange(len(rows)) + 0.5) / len(rows)
        return values

    def each(self, change: Callable[[np.ndarray], np.ndarray]) -> Limits:
        """Return the limits with the same `change`, such as a selection or a transform, made to both ends."""
        return Limits(change(self.low), change(self.high))

    def chance_above(self, threshold: float) -> np.ndarray:
        """1 or 0 where the interval decides it; elsewhere, the share of the decided values within that interval."""
        is_above = (self.low > threshold) | ((self.low == threshold) & self.is_censored)
        is_decided = is_above | (self.high <= threshold)
        chance = np.where(np.isnan(self.low), np.nan, is_above)
        is_open = ~is_decided & self.is_censored
        for low, high in np.unique(np.column_stack(self)[is_open], axis=0):
            within = is_decided & (self.low >= low) & (self.high <= high)
            share = (is_above[within].sum() + 0.5) / (within.sum() + 1)
            chance[is_open & (self.low == low) & (self.high == high)] = share
        return chance
