"""Smooth lines between the labels of a raster, by Laplacian smoothing (Field, 1988) within bounds."""

from __future__ import annotations

import numpy as np

from ..mapping.grid import Grid
from .pieces import OUTSIDE

_ROUNDS = 12
# In cells. Below a half, no line can cross another or pass a cell's centre.
_MOST_MOVED = 0.45


def smooth_borders(labels: np.ndarray, grid: Grid) -> np.ndarray:
    """The edges between cells whose labels differ, with their stairs smoothed away: by edge, end and coordinate.

    Each edge is there once, so the pieces on its two sides fit exactly. The raster's own frame stays straight.
    """
    padded, width = np.pad(labels, 1, constant_values=OUTSIDE), grid.columns + 1
    ends = []
    for differs, step in ((padded[1:, 1:-1] != padded[:-1, 1:-1], 1), (padded[1:-1, 1:] != padded[1:-1, :-1], width)):
        row, column = np.nonzero(differs)
        ends.append((row * width + column)[:, None] + (0, step))
    corners, edges = np.unique(np.vstack(ends).ravel(), return_inverse=True)
    start = np.column_stack(np.divmod(corners, width)[::-1]).astype(float)
    freedom = _MOST_MOVED * ((start > 0) & (start < (grid.columns, grid.rows))).all(axis=1)[:, None]
    here, there, places = edges, edges.reshape(-1, 2)[:, ::-1].ravel(), start
    for _ in range(_ROUNDS):
        around = np.column_stack([np.bincount(here, along[there]) for along in places.T]) / np.bincount(here)[:, None]
        places = np.clip((places + around) / 2, start - freedom, start + freedom)
    return np.asarray((grid.left, grid.top) + places * (grid.cell_width, -grid.cell_height))[edges.reshape(-1, 2)]
