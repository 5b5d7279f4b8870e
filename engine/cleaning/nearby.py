"""What the points around a place read."""

from __future__ import annotations

import numpy as np

from ..numerics.neighbours import SearchTree
from ..runtime.progress import chunks

NEAR = 8
_CHUNK = 50_000


def nearest(points: np.ndarray, targets: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Distances and positions of up to `count` points for each target, the nearest first."""
    tree, count = SearchTree(points), min(count, len(points))
    distance, index = np.empty((len(targets), count)), np.empty((len(targets), count), dtype=np.int32)
    for part in chunks(len(targets), _CHUNK):
        distance[part], index[part] = (found.reshape(-1, count) for found in tree.query(targets[part], count))
    return distance, index


def nearest_others(points: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """As `nearest`, for each of the points themselves, which is not its own neighbour."""
    distance, index = nearest(points, points, count + 1)
    is_self = index == np.arange(len(points))[:, None]
    is_self[~is_self.any(axis=1), -1] = True
    return distance[~is_self].reshape(len(points), -1), index[~is_self].reshape(len(points), -1)


def level_at(points: np.ndarray, values: np.ndarray, targets: np.ndarray, count: int = NEAR) -> np.ndarray:
    """The median of the values nearest to each target. NaN if there are no points."""
    if len(points) == 0 or len(targets) == 0:
        return np.full(len(targets), np.nan)
    return np.asarray(np.median(values[nearest(points, targets, count)[1]], axis=1))
