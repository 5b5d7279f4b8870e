"""Turning lines, such as contours, into evenly spaced points."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime import Finding, checkpoint, plural, tr, warning

_POINTS_PER_GAP = 2
_FEWEST, _MOST = 300, 100_000
_RING_STEPS = 3


def points_along(lines: Sequence[np.ndarray], in_degrees: bool) -> list[np.ndarray]:
    """For each line of rows of x, y and z, such rows at equal steps, however densely it was digitised.

    The step is half the usual gap between lines. Closer points add little, and crowd the next line out of a
    neighbourhood.
    """
    if not lines:
        return []
    corners = np.vstack([line[:, :2] for line in lines])
    scale = np.array([math.cos(math.radians(np.median(corners[:, 1]))) if in_degrees else 1.0, 1.0])
    along = [np.r_[0, np.cumsum(np.hypot(*(np.diff(line[:, :2], axis=0) * scale).T))] for line in lines]
    length = sum(distances[-1] for distances in along)
    # From quantiles, so that a misplaced line does not coarsen the others.
    area = np.prod(np.ptp(np.quantile(corners, [0.05, 0.95], axis=0), axis=0) * scale / 0.9)
    count = np.clip(_POINTS_PER_GAP * length**2 / area if area else 0, _FEWEST, _MOST)
    return [_resampled(line, distances, length / count) for line, distances in zip(lines, along)]


def _resampled(line: np.ndarray, along: np.ndarray, step: float) -> np.ndarray:
    checkpoint()
    if along[-1] == 0:
        return line[:1]
    is_ring = bool(np.hypot(*(line[0, :2] - line[-1, :2])) < 1e-9 * along[-1])
    steps = max(round(along[-1] / step), _RING_STEPS if is_ring else 1)
    at = np.linspace(0, along[-1], steps + 1)[: steps if is_ring else None]
    return np.column_stack([np.interp(at, along, axis) for axis in line.T])


def lines_finding(layer: str, points: int) -> Finding:
    """The warning that goes with samples that were taken along lines."""
    text = tr(
        "The lines of '{layer}' were read as {points} at equal steps. Unless validation holds out whole passes, each "
        "is predicted from its own line, and the scores flatter the map. For a true test, predict at spot heights or "
        "other points that carry the variable."
    ).format(layer=layer, points=plural(points, "point", "points"))
    return warning("lines-as-points", text)
