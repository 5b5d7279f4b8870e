"""A forest's predictive distribution (Meinshausen, 2006), calibrated on its out-of-bag predictions."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..distributions.prediction import Shaped
from .ensemble import MOST_RANKS, Votes

_LEVELS = np.r_[0, 0.005, 0.01, 0.025, np.arange(1, 20) / 20, 0.975, 0.99, 0.995, 1]
_PRIOR_POINTS = 20


class ForestScale:
    """The samples' values as 16-bit ranks, which are small and sort in linear time, and the calibration.

    Raw forest intervals are often too wide, since they mix in the spread of the mean across a leaf.
    """

    def __init__(self, values: np.ndarray) -> None:
        distinct = np.unique(values)
        self.values = distinct[np.unique(np.linspace(0, len(distinct) - 1, MOST_RANKS).round().astype(int))]
        self.ranks = np.searchsorted(self.values, values).astype(np.uint16)
        self.centre = float(values.mean())
        self.responses = np.column_stack([values - self.centre, (values - self.centre) ** 2])
        self.achieved, self.sd_factor = _LEVELS, 1.0

    def calibrate(self, out_of_bag: Votes, rows: np.ndarray) -> None:
        voters = (out_of_bag.draws < MOST_RANKS).sum(axis=0)
        known = voters >= 20
        if not known.any():
            return
        draws, own = out_of_bag.draws[:, known], self.ranks[rows[known]]
        ties = np.random.default_rng(0).random(len(own)) * ((draws == own).sum(axis=0) + 1)
        positions = ((draws < own).sum(axis=0) + ties) / (voters[known] + 1)
        below = np.searchsorted(np.sort(positions), _LEVELS, side="right")
        self.achieved = (below + _PRIOR_POINTS * _LEVELS) / (len(own) + _PRIOR_POINTS)
        mean, square = out_of_bag.means[known].T
        claimed = float(np.mean(square - mean**2))
        self.sd_factor = (
            (float(np.mean((self.responses[rows[known], 0] - mean) ** 2)) / claimed) ** 0.5 if claimed > 0 else 1.0
        )


class ForestPrediction(Shaped):
    def __init__(self, scale: ForestScale, votes: Votes) -> None:
        mean, square = votes.means.T
        sd = scale.sd_factor * np.sqrt(np.maximum(square - mean**2, 0)) if len(votes.draws) else None
        super().__init__(mean + scale.centre, sd)
        self._scale, self._draws = scale, votes.draws

    @cached_property
    def _voters(self) -> np.ndarray:
        self.known_sd()
        return np.asarray((self._draws < MOST_RANKS).sum(axis=0))

    @cached_property
    def _sorted(self) -> np.ndarray:
        draws = np.ascontiguousarray(self._draws.T)
        draws.sort(axis=1, kind="stable")
        return draws

    def quantile(self, probability: float) -> np.ndarray:
        level = np.interp(probability, self._scale.achieved, _LEVELS)
        position = np.clip(np.rint(level * (self._voters + 1)).astype(int) - 1, 0, np.maximum(self._voters - 1, 0))
        values = self._scale.values.take(self._sorted[np.arange(len(self)), position], mode="clip")
        return np.where(self._voters > 0, values, np.nan)

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        first_above = np.searchsorted(self._scale.values, threshold, side="right")
        share = (self._draws < first_above).sum(axis=0) / np.where(self._voters > 0, self._voters, np.nan)
        return 1 - np.interp(share, _LEVELS, self._scale.achieved)
