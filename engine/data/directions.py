"""Recognising directions, which cannot be averaged as plain numbers."""

from __future__ import annotations

import math

import numpy as np

from ..numerics.linear import spread_sample
from ..reading.names import mentions
from ..runtime import Finding, tr, tr_later, warning
from ..runtime.late import spatial
from .samples import Samples

_NAMES = r"aspect|azimuth?|bearing|heading|(w|wind)?dir|direc(tion|cion|ao)|rumb?o|orienta(tion|cion|cao)"
_RADIANS, _DEGREES = tr_later("radians"), tr_later("degrees")
# Where the scale starts, a whole turn, and the unit.
_SCALES = ((0, 2 * math.pi, _RADIANS), (-math.pi, 2 * math.pi, _RADIANS), (0, 360, _DEGREES), (-180, 360, _DEGREES))
_PROBES, _NEIGHBOURS = 5000, 3
_FEWEST_DIRECTIONS, _FEWEST_EACH_SIDE = 4, 3


def direction_findings(samples: Samples) -> list[Finding]:
    """A warning if the variable is a direction whose values lie on both sides of the point where it starts again."""
    rows = np.flatnonzero(np.isfinite(samples.values) & np.isfinite(samples.coordinates).all(axis=1))
    some = samples.take(rows[spread_sample(len(rows), _PROBES)])
    if samples.labels or len(np.unique(some.values)) < _FEWEST_DIRECTIONS:
        return []
    for start, turn, unit in _SCALES:
        turns = (some.values - start) / turn
        # Some programs give flat ground an aspect of -1.
        is_filled = turns.min() >= -1 / 360 and turns.max() <= 1 + 1e-3 and np.ptp(turns) > 3 / 4
        if is_filled and ((unit is _DEGREES and mentions(samples.name, _NAMES)) or _wraps(some.coordinates, turns)):
            angle = f'radians("{samples.name}")' if unit is _DEGREES else f'"{samples.name}"'
            text = tr(
                "'{name}' looks like a direction in {unit}, with values near both {start:.3g} and {end:.3g}. Those "
                "mean the same but average to the opposite, so the map is wrong between them. Add the fields "
                "sin({angle}) and cos({angle}) with the Field calculator, map each, and combine the two maps as "
                "atan2(sine, cosine)."
            ).format(name=samples.name, unit=unit, start=start, end=start + turn, angle=angle)
            return [warning("directions", text)]
    return []


def _wraps(coordinates: np.ndarray, turns: np.ndarray) -> bool:
    """Whether neighbours jump by nearly a turn more often than by half of one, and are then as alike as any others."""
    neighbours = spatial.cKDTree(coordinates).query(coordinates, _NEIGHBOURS + 1)[1][:, 1:]
    steps = np.abs(turns[neighbours] - turns[:, None]).ravel()
    is_jump, is_half = steps > 3 / 4, (steps > 1 / 3) & (steps < 2 / 3)
    # One shower among dry gauges jumps too, so several points must lie on each side.
    jumpers = turns[np.union1d(np.flatnonzero(is_jump) // _NEIGHBOURS, neighbours.ravel()[is_jump])]
    fewer_side = min((jumpers < 1 / 2).sum(), (jumpers > 1 / 2).sum())
    if is_jump.all() or is_jump.sum() < 2 * is_half.sum() or fewer_side < _FEWEST_EACH_SIDE:
        return False
    return bool(np.median(1 - steps[is_jump]) <= 2 * np.quantile(steps[~is_jump], 0.9))
