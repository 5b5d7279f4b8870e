"""How a variable's mean and spread change along depth or time."""

from __future__ import annotations

import numpy as np

from ..data.samples import Samples
from ..trend.design import independent_columns
from ..trend.residuals import error_weights, weighted_residuals

_MOST_KNOTS = {"depth": 8, "time": 3, "": 1}
_SAMPLES_PER_KNOT, _FEWEST_PLACES = 15, 4
# The overall spread counts as this many samples at each knot.
_POOLED = 8.0
_PLACES_PER_SLOPE = 15


class AxialTrend:
    """The mean and the spread are broken lines between `knots`, and level beyond them. With one knot they are constant.

    Where there are enough places, each covariate's effect changes steadily from the first knot to the last too. In time
    the spread is constant, since it would only show which places were visited when. With no `axis`, nothing changes.
    """

    def __init__(self, levels: np.ndarray, design: np.ndarray, scores: Samples, axis: str) -> None:
        values, places = scores.values, int(scores.place.max()) + 1
        weights = error_weights(scores, weighted_residuals(scores, design)[1])
        count = 1 if places < _FEWEST_PLACES else min(_MOST_KNOTS[axis], max(1, len(levels) // _SAMPLES_PER_KNOT))
        ordered = np.sort(levels)
        self.knots = np.unique(ordered[np.linspace(0, len(levels) - 1, count).round().astype(int)])
        self._has_slopes = len(self.knots) > 1 and places >= _PLACES_PER_SLOPE * design.shape[1]
        self._kept = independent_columns(self._every_column(levels, design))
        self._spreads = np.ones(len(self.knots))
        for _ in range(2 if len(self.knots) > 1 and axis == "depth" else 0):
            matrix, spread = self.columns(levels, design), self.spread(levels) / weights
            coefficients = np.linalg.lstsq(matrix / spread[:, None], values / spread, rcond=None)[0]
            self._spreads = self._spreads_of(levels, values - matrix @ coefficients, weights**2)

    @property
    def is_flat(self) -> bool:
        """Whether neither changes."""
        return len(self.knots) == 1

    def _hats(self, levels: np.ndarray) -> np.ndarray:
        return np.column_stack([np.interp(levels, self.knots, peak) for peak in np.eye(len(self.knots))])

    def _every_column(self, levels: np.ndarray, design: np.ndarray) -> np.ndarray:
        hats = self._hats(levels)
        columns = [design, hats[:, 1:]]
        if self._has_slopes:
            columns.append(design * (hats @ np.linspace(-1, 1, len(self.knots)))[:, None])
        return np.hstack(columns)

    def columns(self, levels: np.ndarray, design: np.ndarray) -> np.ndarray:
        """The trend's terms at these levels, given those of the covariates."""
        return self._every_column(levels, design)[:, self._kept]

    def spread(self, levels: np.ndarray) -> np.ndarray:
        """The standard deviation around the trend, as a multiple of its overall value."""
        return np.exp(np.interp(levels, self.knots, np.log(self._spreads)))

    def _spreads_of(self, levels: np.ndarray, residuals: np.ndarray, weights: np.ndarray) -> np.ndarray:
        hats, overall = self._hats(levels) * weights[:, None], float(np.average(residuals**2, weights=weights)) or 1.0
        counts = hats.sum(axis=0)
        ratios = np.maximum(residuals**2 @ hats / counts / overall, 1e-4)
        return ratios ** (counts / (counts + _POOLED) / 2)
