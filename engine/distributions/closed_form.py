"""Moments of bounded and back-transformed normal scores in closed form, for maps with very many cells."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.late import special
from .transforms import Identity, Log, Power, Transform

_TAIL = 9.0
# Below this, a logarithm's variance would be lost to rounding in a difference of moments.
NARROW = 1e-3


def has_closed_form(transform: Transform) -> bool:
    """Whether `bounded_moments` serves: for the square root, the logarithm and no transform."""
    is_root = isinstance(transform, Power) and (transform.power, transform.scale, transform.shift) == (0.5, 1, 0)
    return is_root or isinstance(transform, (Identity, Log))


def bounded_moments(
    transform: Transform, support: tuple[float, float], mean: np.ndarray, sd: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The mean and standard deviation of the inverse `transform` of normal scores, clipped to the `support`."""

    def values(scores: np.ndarray) -> np.ndarray:
        return np.clip(transform.inverse(scores), *support)

    ends = transform.forward(np.array(support))
    tail = _TAIL + transform.extra_tail(sd)
    with np.errstate(divide="ignore", invalid="ignore"):
        first, last = (np.clip(np.nan_to_num((end - mean) / sd), -tail, tail) for end in ends)
    below, above = special.ndtr(first), special.ndtr(-last)
    # Departures from the median keep their digits where the spread is small.
    centre = values(mean)
    if isinstance(transform, Log):
        shift, square = _logarithmic(mean, sd, first, last, centre)
    else:
        is_root = isinstance(transform, Power)
        start = (mean**2 if is_root else mean) - centre
        powers = (start, 2 * mean * sd, sd**2) if is_root else (start, sd, 0.0)
        shift, square = _polynomial(powers, first, last, 1 - below - above)
    for share, end in ((below, first), (above, last)):
        departure = values(mean + sd * end) - centre
        shift, square = shift + share * departure, square + share * departure**2
    return np.clip(centre + shift, *support), np.sqrt(np.maximum(square - shift**2, 0))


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
