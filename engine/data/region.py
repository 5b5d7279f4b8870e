"""The area that a set of points covers, and compact parts of it."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime.late import spatial


def within_hull(coordinates: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Which places lie in the samples' convex hull; all of them where there is none, on a line or on the sphere."""
    if coordinates.shape[1] == 2:
        centre = coordinates.mean(axis=0)
        with suppress(RuntimeError):
            faces = spatial.ConvexHull(coordinates[spread_sample(len(coordinates), 20_000)] - centre).equations
            return np.all((places - centre) @ faces[:, :2].T + faces[:, 2] <= 0, axis=1)
    return np.ones(len(places), dtype=bool)


def places_among(coordinates: np.ndarray, count: int) -> np.ndarray:
    """Up to about `count` places spread evenly over the area between the samples."""
    rng = np.random.default_rng(0)
    low, high = coordinates.min(axis=0), coordinates.max(axis=0)
    if coordinates.shape[1] == 3:
        directions = rng.normal(size=(4 * count, 3))
        places = directions / np.linalg.norm(directions, axis=1)[:, None] * np.linalg.norm(coordinates[0])
        places = places[np.all((places >= low) & (places <= high), axis=1)]
    else:
        places = rng.uniform(low, high, (2 * count, 2))
        places = places[within_hull(coordinates, places)]
    if len(places) >= 20:
        return places[:count]
    first, second = coordinates[rng.integers(len(coordinates), size=(2, count))]
    return first + rng.uniform(size=(count, 1)) * (second - first)


def compact_order(points: np.ndarray, size: int) -> np.ndarray:
    """An order in which runs of about `size` points lie close together."""
    if len(points) <= size:
        return np.arange(len(points))
    return np.asarray(spatial.cKDTree(points, leafsize=max(1, size // 4), balanced_tree=False).indices)


def compact_groups(points: np.ndarray, halvings: int) -> np.ndarray:
    """Equal groups of positions, made by halving along the longer side. A few positions repeat to fill them."""
    size = -(-len(points) // 2**halvings)
    groups = np.linspace(0, len(points) - 1, size * 2**halvings).round().astype(np.intp)[None]
    # A slight shear decides the ties of a regular grid, which would otherwise be scattered between the halves.
    axes = np.ascontiguousarray((points + 1e-4 * np.roll(points, 1, axis=1)).T)
    for _ in range(halvings):
        count, size = groups.shape
        sampled = axes.take(groups[:, :: max(1, size // 13)].T, axis=1)
        keys = axes.take(groups + len(points) * np.ptp(sampled, axis=1).argmax(axis=0)[:, None])
        order = np.argpartition(keys, size // 2, axis=1)
        groups = groups.take(order + size * np.arange(count)[:, None]).reshape(2 * count, -1)
    return groups
