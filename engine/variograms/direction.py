"""Which directions a layout of samples can show."""

from __future__ import annotations

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import spread_sample
from ..runtime.late import spatial

# Of the minor range to the major. An automatic fit that goes beyond it has mostly found the direction of the sampling.
LEAST_RATIO = 0.15
_LEAST_LOCAL_BREADTH = 0.25
_MOST_POINTS, _PROBES = 600, 100


def breadth(samples: Samples) -> float:
    """The samples' spread across their long axis over that along it: 0 on one line, and 1 on a disc."""
    return float(_breadths(samples.coordinates))


def _breadths(points: np.ndarray) -> np.ndarray:
    spread = np.linalg.svd(points - points.mean(axis=-2, keepdims=True), compute_uv=False)
    return np.asarray(spread[..., 1] / np.maximum(spread[..., 0], 1e-300))


def can_show_direction(samples: Samples) -> bool:
    """Whether an automatic fit may find anisotropy. It may not along one line or path, or across the globe.

    A winding path is broad as a whole, but each stretch of it sees one direction only. A narrow strip sees two if it
    is sampled in cross-sections.
    """
    if samples.on_sphere or len(samples) < 3:
        return False
    points = samples.coordinates[spread_sample(len(samples), _MOST_POINTS)]
    thirds = spatial.cKDTree(points).query(points[spread_sample(len(points), _PROBES)], max(3, len(points) // 3))[1]
    stretches = points[thirds]
    return bool(np.median(_breadths(stretches)) > _LEAST_LOCAL_BREADTH) or _has_cross_sections(stretches)


def _has_cross_sections(stretches: np.ndarray) -> bool:
    """Whether a stretch's first point mostly has its nearest others to its side, rather than before or behind it."""
    axes = np.linalg.svd(stretches - stretches.mean(axis=1, keepdims=True), full_matrices=False)[2]
    steps = np.abs((stretches[:, 1:3] - stretches[:, :1]) @ axes.swapaxes(1, 2))
    return bool(np.mean((steps[..., 1] > steps[..., 0]).all(axis=1)) > 0.5)
