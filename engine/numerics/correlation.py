"""Testing for spatial correlation."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime import tr
from ..runtime.late import sparse, special
from .linear import spread_sample
from .neighbours import Neighbourhood, SearchTree

_NEIGHBOURS = 8
_MOST_POINTS = 50_000


class Moran(NamedTuple):
    """Moran's I, and its standard score `z` if there is no spatial correlation."""

    statistic: float
    z: float

    @property
    def p(self) -> float:
        """The one-sided p-value, for positive correlation."""
        return float(special.ndtr(-self.z))

    @property
    def is_correlated(self) -> bool:
        """Whether the correlation is significant, and large enough to matter."""
        return self.p < 0.01 and self.statistic > 0.03

    def __str__(self) -> str:
        p = "p < 0.001" if self.p < 0.001 else f"p = {self.p:.3f}"
        return tr("Moran's I {statistic:.2f}, {p}").format(statistic=self.statistic, p=p)


def morans_i(coordinates: np.ndarray, values: np.ndarray) -> Moran:
    """Moran's I (Moran, 1950) with equal weights on the 8 nearest points, tested under normality."""
    kept = spread_sample(len(values), _MOST_POINTS)
    points, centred, count = coordinates[kept], values[kept] - values[kept].mean(), len(kept)
    size = min(_NEIGHBOURS, count // 3)
    if size < 1 or not centred.any():
        return Moran(0.0, 0.0)
    near = Neighbourhood(size).search(SearchTree(points), points, size, np.arange(count))[1]
    weights = sparse.csr_matrix(
        (np.full(near.size, 1 / size), near.ravel(), np.arange(count + 1) * size), (count, count)
    )
    index = float(centred @ (weights @ centred) / (centred @ centred))
    both = weights + weights.T
    pairs, totals = both.power(2).sum() / 2, float(np.square(both.sum(axis=1)).sum())
    expected = -1 / (count - 1)
    variance = (count**2 * pairs - count * totals + 3 * count**2) / (count**2 * (count**2 - 1)) - expected**2
    return Moran(index, (index - expected) / math.sqrt(variance) if variance > 1e-12 else 0.0)
