"""Moments of bounded and back-transformed normal scores in closed form, for maps with very many cells."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.late import special
from .scale import Scale
from .transforms import Identity, Log, Power

_TAIL = 9.0
# Below this, a logarithm's variance would be lost to rounding in a difference of moments.
_NARROW = 1e-3


class QuickScale(Scale):
    """A `Scale` that needs no quadrature with no transform, the square root or the logarithm."""

    @classmethod
    def like(cls, scale: Scale) -> QuickScale:
        """The same transform, offset and bounds."""
        return cls(scale.transform, scale.offset, scale.low, scale.high)

    def moments(self, mean: np.ndarray, sd: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The mean and standard deviation of the values, where the scores are normal."""
        transform = self.transform
        is_root = isinstance(transform, Power) and (transform.power, transform.scale, transform.shift) == (0.5, 1, 0)
        if not (is_root or (self.is_bounded and isinstance(transform, (Identity, Log)))):
            return super().moments(mean, sd)
        ends = transform.forward(np.array(self.support) + self.offset)
        tail = _TAIL + transform.extra_tail(sd)
        with np.errstate(divide="ignore", invalid="ignore"):
            first, last = (np.clip(np.nan_to_num((end - mean) / sd), -tail, tail) for end in ends)
        below, above = special.ndtr(first), special.ndtr(-last)
        # Departures from the median keep their digits where the spread is small.
        centre = self.values(mean)
        if isinstance(transform, Log):
            shift, square = _logarithmic(mean, sd, first, last, centre + self.offset)
        else:
            start = (mean**2 if is_root else mean) - self.offset - centre
            powers = (start, 2 * mean * sd, sd**2) if is_root else (start, sd, 0.0)
            shift, square = _polynomial(powers, first, last, 1 - below - above)
        for share, end in ((below, first), (above, last)):
            departure = self.values(mean + sd * end) - centre
            shift, square = shift + share * departure, square + share * departure**2
        expected, spread = np.clip(centre + shift, *self.support), np.sqrt(np.maximum(square - shift**2, 0))
        is_narrow = (sd < _NARROW) if isinstance(transform, Log) else (sd == 0)
        if is_narrow.any():
            expected[is_narrow], spread[is_narrow] = super().moments(mean[is_narrow], sd[is_narrow])
        return expected, spread


def _polynomial(
    powers: tuple[np.ndarray, np.ndarray, np.ndarray | float], first: np.ndarray, last: np.ndarray, share: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The integrals of a + b z + c z², and of its square, over a standard normal z from `first` to `last`."""
    low, high = (np.exp(-(end**2) / 2) / math.sqrt(2 * math.pi) for end in (first, last))
    moments = [share, low - high]
    for order in range(2, 5):
        low, high = low * first, high * last
        moments.append((order - 1) * moments[-2] + low - high)
    a, b, c = powers
    squared = a * a, 2 * a * b, b * b + 2 * a * c, 2 * b * c, c * c
    return a * moments[0] + b * moments[1] + c * moments[2], np.asarray(sum(map(np.multiply, squared, moments)))


def _logarithmic(
    mean: np.ndarray, sd: np.ndarray, first: np.ndarray, last: np.ndarray, centre: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The same integrals of exp(mean + sd z) - centre."""

    def moment(order: int) -> np.ndarray:
        share = special.ndtr(last - order * sd) - special.ndtr(first - order * sd)
        return np.asarray(np.exp(np.minimum(order * mean + (order * sd) ** 2 / 2, 700)) * share)

    share, plain, squared = map(moment, range(3))
    return plain - centre * share, squared - 2 * centre * plain + centre**2 * share
