"""Points that fill a polygon evenly, however thin it is. A lattice would miss a strip, or meet it only in places."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.progress import chunks
from .mask import Polygon

_LEVELS = 1000
_GOLDEN_RATIO = (5**0.5 - 1) / 2


def points_within(polygons: Sequence[Polygon], count: int) -> np.ndarray:
    """Rows of x and y, each standing for the same area. Polygons with no area give their vertices.

    Each point has a level of its own, with equal areas between the levels, and a place along that level's inside.
    """
    rings = [ring for rings in polygons for ring in rings]
    starts, ends = np.vstack(rings), np.vstack([np.roll(ring, -1, axis=0) for ring in rings])
    corners = np.unique(starts[:, 1])
    levels = np.union1d(corners[:: len(corners) // _LEVELS + 1], np.linspace(corners[0], corners[-1], _LEVELS))
    middles = (levels[1:] + levels[:-1]) / 2
    widths = [_spans(starts, ends, middles[part])[1].sum(axis=1) for part in chunks(len(middles), 100)]
    below = np.r_[0, np.cumsum(np.concatenate([np.empty(0), *widths]) * np.diff(levels))]
    if below[-1] <= 0:
        return starts
    y = np.interp((np.arange(count) + 0.5) / count * below[-1], below, levels)
    lefts, lengths = _spans(starts, ends, y)
    so_far, rows = np.cumsum(lengths, axis=1), np.arange(count)
    along = (0.5 + _GOLDEN_RATIO * rows) % 1 * so_far[:, -1]
    span = (so_far >= along[:, None]).argmax(axis=1)
    x = lefts[rows, span] + lengths[rows, span] - (so_far[rows, span] - along)
    return np.column_stack([x, y])[np.isfinite(x)]


def _spans(starts: np.ndarray, ends: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each stretch inside the edges begins, and its length, with a row for each level."""
    level, edge = np.nonzero((starts[:, 1] <= y[:, None]) != (ends[:, 1] <= y[:, None]))
    step = ends[edge] - starts[edge]
    counts = np.bincount(level, minlength=len(y))
    crossings = np.full((len(y), max(2, counts.max())), np.nan)
    rank = np.arange(len(level)) - np.repeat(np.cumsum(counts) - counts, counts)
    crossings[level, rank] = starts[edge, 0] + (y[level] - starts[edge, 1]) / step[:, 1] * step[:, 0]
    crossings.sort(axis=1)
    return crossings[:, ::2], np.nan_to_num(crossings[:, 1::2] - crossings[:, ::2])
