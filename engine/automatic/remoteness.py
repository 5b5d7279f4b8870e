"""How far a place is from the samples, on a ladder of a few rungs between which weights and spreads are blended.

The measure is one plain model's kriging variance. Unlike the distance to the nearest sample it has no creases, and it
knows that many samples tell more than one.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

RUNGS = 5


class Ladder(NamedTuple):
    """Evenly spaced logs of the variance, from that of a sample left out alone to that within the widest holes."""

    lowest: float
    highest: float

    @classmethod
    def of(cls, variance: np.ndarray, is_alone: np.ndarray) -> Ladder:
        """For tests with these variances."""
        logs = np.log(variance)
        lowest = float(np.median(logs[is_alone]))
        return cls(lowest, max(float(np.quantile(logs if is_alone.all() else logs[~is_alone], 0.9)), lowest + 1e-3))

    def heights(self, variance: np.ndarray) -> np.ndarray:
        """From 0 at the lowest rung to 1 at the highest, and no farther."""
        above = np.log(np.maximum(variance, 1e-300)) - self.lowest
        return np.asarray(np.clip(above / (self.highest - self.lowest), 0, 1))

    def gradual_shares(self, variance: np.ndarray, samples: int) -> np.ndarray:
        """The `shares` of cells with these variances, rounded off so that no rung leaves a crease in the map.

        The fewer the `samples`, the less sure are the rungs' heights, and the wider is the rounding.
        """
        logs, width = np.linspace(*self, RUNGS), samples**-0.5
        past = width * np.logaddexp(0, (np.log(np.maximum(variance, 1e-300)) - logs[:, None]) / width)
        reached = (past[:-1] - past[1:]) / (logs[1] - logs[0])
        return np.asarray(np.maximum(-np.diff(reached, axis=0, prepend=1.0, append=0.0), 0))


def shares(heights: np.ndarray, width: float = 1.0) -> np.ndarray:
    """A row for each rung: 1 at its height, falling to 0 at `width` rungs from it. With a width of 1 they sum to 1."""
    return np.asarray(np.maximum(1 - np.abs(heights * (RUNGS - 1) - np.arange(RUNGS)[:, None]) / width, 0))


class Evidence:
    """The tests around one rung, each with its `share`, which are worth `count` independent ones.

    Tests in one group, such as a pass, are not independent. Nor are those in one block as wide as their holes.
    """

    def __init__(self, share: np.ndarray, groups: np.ndarray, places: np.ndarray, radii: np.ndarray) -> None:
        self._weights, divisions = share / (share.sum() or 1.0), [groups]
        if side := float(self._weights @ radii):
            cells = np.floor((places - places.min(axis=0)) / side).clip(max=2**20 - 1).astype(np.int64)
            divisions.append(cells @ 2 ** (20 * np.arange(places.shape[1], dtype=np.int64)))
        self._blocks = min((np.unique(own, return_inverse=True)[1] for own in divisions), key=self._count_of)
        self.count = self._count_of(self._blocks)

    def _count_of(self, blocks: np.ndarray) -> float:
        return 1 / float(np.sum(np.bincount(blocks, self._weights) ** 2) or np.inf)

    def mean(self, table: np.ndarray) -> np.ndarray:
        """Of each row, which has a column for each test."""
        return np.asarray(table @ self._weights)

    def standard_error(self, table: np.ndarray) -> np.ndarray:
        """Of each row's mean."""
        parts = self._weights * (table - self.mean(table)[:, None])
        squares = np.array([np.sum(np.bincount(self._blocks, row) ** 2) for row in parts])
        return np.asarray(np.sqrt(squares * self.count / max(self.count - 1, 1)))
