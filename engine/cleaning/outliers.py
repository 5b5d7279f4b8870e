"""Values that stand far from those around them, and that no neighbours bear out.

The local test extends the median algorithm of Lu, Chen and Kou (2003).
"""

from __future__ import annotations

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime.late import special
from .nearby import NEAR, nearest_others

_FEWEST = 10
_WIDE = 3 * NEAR
# The chance that a sound, normal value is taken for an outlier in one direction: 3.7 standard deviations.
_CHANCE = 1e-4
# A neighbour bears a value out if it departs from the background by this share as much.
_BORNE_OUT = 0.5
_SPACINGS, _FEWEST_IN_SPACING = 10, 50
_FLOOR_SHARE = 0.05


def find_outliers(points: np.ndarray, values: np.ndarray, passes: np.ndarray | None) -> tuple[np.ndarray, np.ndarray]:
    """For each finite value, whether it is far from all the values, and whether only from its neighbours.

    With a harvester's `passes`, only other passes can bear a value out.
    """
    is_global, is_local = np.zeros((2, len(values)), dtype=bool)
    rows = np.flatnonzero(~_is_at_floor(values))
    # Errors hide each other, so there is a second look without the first ones found.
    for _ in range(2):
        if len(rows) < _FEWEST or np.ptp(values[rows]) == 0:
            break
        is_outlier, is_extreme = _test(points[rows], values[rows], None if passes is None else passes[rows])
        is_global[rows], is_local[rows] = is_outlier & is_extreme, is_outlier & ~is_extreme
        if not is_outlier.any():
            break
        rows = rows[~is_outlier]
    return is_global, is_local


def _is_at_floor(values: np.ndarray) -> np.ndarray:
    """Dry gauges and substituted detection limits, which say nothing of the spread of the rest."""
    lowest = values.min(initial=np.inf)
    is_lowest = values == lowest
    return np.asarray(is_lowest & (lowest == 0 or is_lowest.sum() > max(2, _FLOOR_SHARE * len(values))))


def _test(points: np.ndarray, values: np.ndarray, passes: np.ndarray | None) -> tuple[np.ndarray, np.ndarray]:
    distance, wide = nearest_others(points, _WIDE)
    near = wide[:, :NEAR]
    bend = _best_bend(values, near)
    scaled = np.arcsinh(values / bend)
    rounding = np.diff(np.unique(values)).min() / np.hypot(values, bend)
    level = np.median(scaled[near], axis=1)
    residual = scaled - level
    usual = np.maximum(_spread_by_spacing(residual, distance[:, : NEAR // 2].mean(axis=1)), rounding)
    # Rough ground has large residuals all around, and steep ground has neighbours that differ.
    rough = _spread(residual[wide], 0.5)
    steep = _spread(scaled[near] - level[:, None], 0.5)
    # The spread is estimated, and robustly, which is worth about half as many values.
    limit = -float(special.stdtrit(len(values) / 2, _CHANCE))
    far = limit * np.maximum.reduce([usual, rough, steep])
    is_outlier = np.abs(residual) > far
    centred = scaled - np.median(scaled)
    is_extreme = np.abs(centred) > limit * np.maximum(_spread(centred, 0.8), rounding)
    background = np.median(scaled[wide], axis=1)
    if passes is not None:
        # A run of wild readings hides itself from the local test, so it is set against the whole field.
        background[is_extreme & ~is_outlier] = np.median(scaled)
        is_outlier |= is_extreme
        near = np.take_along_axis(wide, np.argsort(passes[wide] == passes[:, None], axis=1, kind="stable"), 1)[:, :NEAR]
        level = np.median(scaled[near], axis=1)
    for sign in (1, -1):
        base = np.minimum(sign * level, sign * background)
        is_patch = _is_in_patch(sign * scaled, base, near, far)
        is_outlier &= ~(is_patch & (sign * np.where(is_extreme, centred, residual) > 0))
    return is_outlier, is_extreme


def _is_in_patch(values: np.ndarray, base: np.ndarray, near: np.ndarray, far: np.ndarray) -> np.ndarray:
    """Whether two neighbours are raised above the `base` too, or it adjoins a value for which they are."""
    rise = values - base
    is_raised = values[near] - base[:, None] > np.minimum(_BORNE_OUT * rise, far)[:, None]
    is_borne_out = is_raised.sum(axis=1) >= 2
    is_core = is_borne_out & (rise > far / 2)
    is_alike = _BORNE_OUT * (values[near] - base[:, None]) < rise[:, None]
    is_borne_out[near[is_raised & is_alike & is_core[:, None]]] = True
    return np.asarray(is_borne_out | (is_raised & is_core[near]).any(axis=1))


def _spread(departures: np.ndarray, share: float) -> np.ndarray:
    """The standard deviation along the last axis, from the size that this `share` of the departures stay within."""
    return np.asarray(np.quantile(np.abs(departures), share, axis=-1) / special.ndtri((1 + share) / 2))


def _spread_by_spacing(residual: np.ndarray, spacing: np.ndarray) -> np.ndarray:
    """A lone point may differ more from its neighbours than one in a cluster does."""
    groups = np.array_split(np.argsort(spacing), np.clip(len(residual) // _FEWEST_IN_SPACING, 1, _SPACINGS))
    spacings = [np.median(spacing[group]) for group in groups]
    spreads = [float(_spread(residual[group], 0.8)) for group in groups]
    spread = np.maximum(np.interp(spacing, spacings, spreads), _spread(residual, 0.8))
    if spacings[-1] == 0:
        return np.asarray(spread)
    # Beyond the widest spacing it grows as under a linear variogram.
    return np.asarray(spread * np.sqrt(np.maximum(spacing / spacings[-1], 1)))


def _best_bend(values: np.ndarray, near: np.ndarray) -> float:
    """The likeliest scale `arcsinh(values / bend)`, which is linear below `bend` and logarithmic above it."""
    probes = spread_sample(len(values), 5000)
    own, level = values[probes], np.median(values[near[probes]], axis=1)
    bends = np.median(np.abs(values[values != 0])) * np.array([1e3, 3, 1, 0.3, 0.1, 1e-2, 1e-4])

    def misfit(bend: float) -> float:
        residual = np.abs(np.arcsinh(own / bend) - np.arcsinh(level / bend))
        # Both terms leave out the extremes, so that the outliers do not choose the scale.
        size = np.minimum(residual, np.quantile(residual, 0.9)).mean()
        slope = np.log(np.hypot(np.clip(np.abs(own), *np.quantile(np.abs(own), [0.05, 0.95])), bend))
        return float(size * np.exp(slope.mean()))

    return float(min(bends, key=misfit))
