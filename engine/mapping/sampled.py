"""The area that the samples cover: it follows bays and large gaps, and has a margin."""

from __future__ import annotations

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime.late import ndimage, spatial

# The width of the cells that crowded samples are thinned to, and of those that hold the outline, over the extent.
_THINNED, _FINEST = 1 / 250, 1 / 600
# A wide but ordinary gap is this quantile of all gaps' radii. The other two are multiples of it.
_ORDINARY_GAP, _UNSAMPLED, _MARGIN = 0.85, 2.5, 0.6
_MOST_POINTS = 200_000


class SampledArea:
    """Everywhere that no circle much wider than the usual gap between `samples` can reach without touching one.

    That is their alpha hull (Edelsbrunner, Kirkpatrick and Seidel, 1983). They are in working coordinates. The margin
    is at least `least_margin`, so that every sample's own cell is within. On the sphere it is everywhere near a sample.
    """

    def __init__(self, samples: np.ndarray, least_margin: float = 0.0) -> None:
        extent = float(np.ptp(samples, axis=0).max())
        points = _thinned(samples, _THINNED * extent)
        gap = _ordinary_gap(points[spread_sample(len(points), _MOST_POINTS)])
        margin = max(_MARGIN * gap, least_margin, 2 * _THINNED * extent)
        radius = max(_UNSAMPLED * gap, 2 * margin)
        self._tree, self._within = spatial.cKDTree(points), max(gap, margin)
        self._depth: np.ndarray | None = None
        if samples.shape[1] == 2:
            self._step = max(_FINEST * extent, margin / 12)
            self._origin = points.min(axis=0) - 1.2 * radius
            cells = ((points - self._origin) / self._step).round().astype(int)
            is_empty = np.ones(cells.max(axis=0) + cells.min(axis=0) + 1, dtype=bool)
            is_empty[tuple(cells.T)] = False
            is_near = self._step * ndimage.distance_transform_edt(is_empty) < radius
            self._depth = self._step * ndimage.distance_transform_edt(is_near) - (radius - margin)

    def contains(self, places: np.ndarray) -> np.ndarray:
        """Whether each place, in working coordinates, lies in the area."""
        places = np.nan_to_num(places, nan=1e30)
        if self._depth is None:
            return np.isfinite(self._tree.query(places, distance_upper_bound=self._within)[0])
        at = np.clip((places - self._origin) / self._step, -2, max(self._depth.shape) + 2)
        return np.asarray(ndimage.map_coordinates(self._depth, at.T, order=1, cval=-1.0) > 0)


def _thinned(points: np.ndarray, width: float) -> np.ndarray:
    cells = ((points - points.min(axis=0)) / width).astype(np.int64)
    return points[np.unique(np.ravel_multi_index(tuple(cells.T), cells.max(axis=0) + 1), return_index=True)[1]]


def _ordinary_gap(points: np.ndarray) -> float:
    """From the circles through the corners of Delaunay's triangles, which span the gaps between tracks too."""
    to_neighbours = spatial.cKDTree(points).query(points, min(4, len(points)))[0][:, -1]
    fallback = float(np.quantile(to_neighbours, _ORDINARY_GAP))
    if points.shape[1] != 2:
        return fallback
    try:
        corners = points[spatial.Delaunay(points - points.mean(axis=0)).simplices]
    except RuntimeError:  # They lie along one line.
        return fallback
    sides = corners - np.roll(corners, 1, axis=1)
    lengths = np.linalg.norm(sides, axis=2)
    doubled_area = np.abs(sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0])
    # The circle of a sliver lies far beside it, and says nothing of a gap.
    radii = np.minimum(lengths.prod(axis=1) / (2 * doubled_area + 1e-300), 0.6 * lengths.max(axis=1))
    return float(np.quantile(radii, _ORDINARY_GAP))
