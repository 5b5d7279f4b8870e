"""The area of applicability (Meyer and Pebesma, 2021): where a place resembles some training point."""

from __future__ import annotations

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime.late import spatial
from ..runtime.progress import chunks
from .predictors import Predictors


class Applicability:
    """Distances are between standardised predictors, weighted by importance.

    A place is applicable if its nearest sample is no farther than the upper whisker of the samples' own distances.
    """

    def __init__(self, predictors: Predictors, importance: np.ndarray) -> None:
        self._predictors, greatest = predictors, importance.max()
        self._weights = np.maximum(importance, 0) / greatest if greatest > 0 else np.ones(len(importance))
        self._tree = spatial.cKDTree(np.unique(predictors.metric(predictors.table, self._weights), axis=0))
        gaps = np.nan_to_num(self._tree.query(self._tree.data[spread_sample(self._tree.n, 5000)], 2)[0][:, 1], posinf=0)
        lower, upper = np.quantile(gaps, [0.25, 0.75])
        self._limit = min(upper + 1.5 * (upper - lower), gaps.max()) + 1e-6

    def at(self, table: np.ndarray) -> np.ndarray:
        """For each row of the predictors' `table`, 1 where it is within the area of applicability, else 0."""
        inside = np.empty(len(table))
        for part in chunks(len(table), 5000):
            places = self._predictors.metric(table[part], self._weights)
            inside[part] = np.isfinite(self._tree.query(places, distance_upper_bound=self._limit)[0])
        return inside
