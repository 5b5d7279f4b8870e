"""Colour scales that follow the data, for reports and for layers alike."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..runtime.dependencies import load

if TYPE_CHECKING:
    from matplotlib.colors import Normalize

_STOPS = 7
# With the median nearer than this share of the range to one end, equal steps would leave most of a map one colour.
_LOPSIDED = 0.33
_BY_QUANTILES = 0.97


class ColourScale(NamedTuple):
    """The colours are evenly spaced, and lie at the values `stops`. The data runs from `least` to `most`."""

    stops: tuple[float, ...]
    least: float
    most: float

    @classmethod
    def even(cls, low: float, high: float) -> ColourScale:
        """Equal steps over all the data."""
        return cls(tuple(np.linspace(low, high, _STOPS).tolist()), low, high)

    @classmethod
    def of(
        cls, values: np.ndarray, diverging: bool = False, extremes: tuple[float, float] | None = None
    ) -> ColourScale:
        """For nearly all of the `values`, which may be a sample of data that has these `extremes`."""
        finite, (low, high) = values[np.isfinite(values)].astype(float), colour_range(values, diverging)
        stops = np.linspace(low, high, _STOPS)
        if len(finite) == 0:
            return cls.even(low, high)
        if not diverging and abs((np.median(finite) - low) / (high - low) - 0.5) > 0.5 - _LOPSIDED:
            quantiles = np.quantile(np.clip(finite, low, high), np.linspace(0, 1, _STOPS))
            stops[1:-1] += _BY_QUANTILES * (quantiles - stops)[1:-1]
        steps = np.diff(stops)
        nearest = np.minimum(np.r_[steps, np.inf], np.r_[np.inf, steps])
        # Short numbers, for the legend.
        rounded = (round(stop, -math.floor(math.log10(step / 3))) + 0.0 for stop, step in zip(stops.tolist(), nearest))
        return cls(tuple(rounded), *(extremes or (float(finite.min()), float(finite.max()))))

    @property
    def clipped(self) -> tuple[bool, bool]:
        """Whether there is data below the first stop, and above the last."""
        slack = 1e-6 * (self.stops[-1] - self.stops[0])
        return self.least < self.stops[0] - slack, self.most > self.stops[-1] + slack

    def norm(self) -> Normalize:
        """matplotlib's way to place values, on which the stops are evenly spaced, and so are a colour bar's labels."""
        edges = np.interp(np.linspace(0, _STOPS - 1, 42 * (_STOPS - 1) + 1), np.arange(_STOPS), self.stops)
        return load("matplotlib.colors").BoundaryNorm(edges, 256)


def colour_range(values: np.ndarray, diverging: bool = False) -> tuple[float, float]:
    """Nearly all the values, so that a few extremes do not wash out the rest."""
    finite = values[np.isfinite(values)]
    if len(finite) == 0:
        return 0.0, 1.0
    low, high = np.quantile(finite, [0.005, 0.995]).tolist()
    if high <= low:
        low, high = float(finite.min()), float(finite.max())
    if diverging:
        limit = max(abs(low), abs(high)) or 1.0
        return -limit, limit
    pad = 0.0 if high - low > 1e-6 * abs(high) else 0.01 * abs(high) or 0.5
    return low - pad, high + pad
