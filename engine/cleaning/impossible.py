"""Values at or below zero, where the rest show that the variable cannot take them."""

from __future__ import annotations

import math

import numpy as np

from . import names
from .nearby import NEAR, level_at, nearest

_FEWEST_POSITIVE = 10
_MOST_NEGATIVE = 0.25
_RARE = 0.05


def is_mostly_positive(values: np.ndarray, name: str) -> bool:
    """Whether neither the name nor the share of negative values says that the variable has two signs."""
    is_enough = (values > 0).sum() >= _FEWEST_POSITIVE
    return bool(is_enough and not names.may_be_negative(name) and (values < 0).mean() <= _MOST_NEGATIVE)


def find_impossible(points: np.ndarray, values: np.ndarray, name: str, is_yield: bool) -> np.ndarray:
    """Which of the finite values are impossible. Each sign is judged as a whole, and not value by value."""
    if is_yield:
        return values <= 0
    is_impossible = np.zeros(len(values), dtype=bool)
    if not is_mostly_positive(values, name):
        return is_impossible
    positive, is_negative, is_zero = values[values > 0], values < 0, values == 0
    if is_negative.any():
        if _continues_below_zero(positive, values[is_negative]) or _is_low_ground(points, values, is_negative):
            return is_impossible
        is_impossible |= is_negative
    # A few zeros far below all else, as a pH of 0, are blanks. Rain has small amounts too.
    if 0 < is_zero.mean() <= _RARE and _is_clear_of_zero(positive) and not _is_low_ground(points, values, is_zero):
        is_impossible |= is_zero
    return is_impossible


def has_dropouts(points: np.ndarray, values: np.ndarray) -> bool:
    """Whether readings fall to zero or below straight from their usual level, as a yield monitor's do."""
    is_positive = values > 0
    if is_positive.all() or is_positive.mean() < 1 - _MOST_NEGATIVE:
        return False
    # Counts along a transect are skewed, and their zeros are true. A raw log has spikes, so the far tail is no guide.
    if _is_skewed(values[is_positive], 0.1):
        return False
    usual = np.median(values[is_positive])
    is_near_zero = np.abs(values) < usual / 10
    if (is_near_zero & ~is_positive).sum() < 2 * (is_near_zero & is_positive).sum() + _FEWEST_POSITIVE:
        return False
    return bool(np.median(level_at(points[is_positive], values[is_positive], points[~is_positive])) > 0.75 * usual)


def _is_skewed(positive: np.ndarray, tail: float = 0.01) -> bool:
    """Whether the upper tail is long, as a concentration's is."""
    low, middle, high = np.quantile(positive, [tail, 0.5, 1 - tail])
    return bool(high - middle > 2.5 * (middle - low))


def _is_clear_of_zero(positive: np.ndarray) -> bool:
    low, middle, high = np.quantile(positive, [0.01, 0.5, 0.99])
    return bool(low > middle / 2 and low > high - middle)


def _continues_below_zero(positive: np.ndarray, negative: np.ndarray) -> bool:
    """Whether the negative values look like the lower tail of the rest: small, and thinning out from zero."""
    size = -float(np.median(negative))
    below, above = (negative >= -size).sum(), (positive <= size).sum()
    is_heap = below - above > 3 * math.sqrt(below + above)
    is_rare = len(negative) <= max(1, _RARE * len(positive))
    is_apart = size >= np.quantile(positive, 0.25) or _is_skewed(positive)
    return not (is_heap or _is_clear_of_zero(positive) or (is_rare and is_apart))


def _is_low_ground(points: np.ndarray, values: np.ndarray, is_suspect: np.ndarray) -> bool:
    """Whether the suspects lie together, or among the lowest of the other values, as frost does."""
    around = nearest(points, points[is_suspect], NEAR // 2 + 1)[1][:, 1:]
    if is_suspect[around].mean() >= 0.25 + is_suspect.mean():
        return True
    is_positive = values > 0
    level = level_at(points[is_positive], values[is_positive], points[is_suspect], NEAR // 2)
    low, middle = np.quantile(values[is_positive], [0.1, 0.5])
    return bool(np.median(level) <= min(low, middle / 2))
