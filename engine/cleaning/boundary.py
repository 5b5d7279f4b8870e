"""Which points lie within a mask."""

from __future__ import annotations

import numpy as np

from ..mapping.mask import Mask
from ..mapping.projection import Projection, bounds_of, describe, wrapped
from ..runtime import checkpoint, require, tr


def is_inside(mask: Mask, xy: np.ndarray, crs: str) -> np.ndarray:
    """Whether each point, in `crs`, is in any of the polygons or on an edge. It is an error if none is."""
    places = wrapped(Projection(crs, mask.crs)(xy), mask.crs, mask.bounds)
    order = np.argsort(places[:, 1])
    x, y = places[order].T
    inside = np.zeros(len(xy), dtype=bool)
    for rings in mask.polygons:
        checkpoint()
        band = slice(np.searchsorted(y, rings[0][:, 1].min()), np.searchsorted(y, rings[0][:, 1].max(), "right"))
        edges = np.vstack([np.c_[ring, np.roll(ring, -1, 0)] for ring in rings])
        inside[order[band]] |= _in_polygon(edges, x[band], y[band])
    text = tr(
        "The points do not overlap the mask. Their extent is {points}, and the mask's is {mask}. Check the CRS of "
        "each layer."
    ).format(points=describe(bounds_of(xy), crs), mask=describe(mask.bounds, mask.crs))
    require(inside.any(), text)
    return inside


def _in_polygon(edges: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Counts crossings to the east. `y` is sorted, so each edge meets one slice of the points."""
    is_odd, is_on_edge = np.zeros(len(x), dtype=bool), np.zeros(len(x), dtype=bool)
    firsts = np.searchsorted(y, edges[:, 1::2].min(axis=1))
    lasts = np.searchsorted(y, edges[:, 1::2].max(axis=1), "right")
    for edge in np.flatnonzero(lasts > firsts):
        (x0, y0, x1, y1), part = edges[edge], slice(firsts[edge], lasts[edge])
        if y0 == y1:
            is_on_edge[part] |= (min(x0, x1) <= x[part]) & (x[part] <= max(x0, x1))
            continue
        crossing = x0 + (y[part] - y0) / (y1 - y0) * (x1 - x0)
        is_odd[part] ^= (x[part] < crossing) & (y[part] < max(y0, y1))
        is_on_edge[part] |= x[part] == crossing
    return is_odd | is_on_edge
