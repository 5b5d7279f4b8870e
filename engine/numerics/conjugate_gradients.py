"""Preconditioned conjugate gradients (Hestenes and Stiefel, 1952), for callers that decide when to stop."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ..runtime import checkpoint
from .linear import row_dots

Linear = Callable[[np.ndarray], np.ndarray]
# From a residual to the preconditioned one, and the product of the two, which is its squared size.
Preconditioner = Callable[[np.ndarray], "tuple[np.ndarray, np.ndarray]"]


def conjugate_gradients(
    product: Linear, precondition: Preconditioner, solution: np.ndarray, residual: np.ndarray
) -> Iterator[np.ndarray]:
    """Improve the `solution` and its `residual` in place, each column by itself. Yields the size before each step."""
    direction, before = np.zeros_like(residual), np.array(np.inf)
    while True:
        checkpoint()
        preconditioned, size = precondition(residual)
        yield size
        direction, before = preconditioned + size / before * direction, size
        image = product(direction)
        curvature = row_dots(direction.T, image.T)
        if not np.any(curvature > 0):
            return
        step = size / np.maximum(curvature, 1e-300)
        solution += step * direction
        residual -= step * image
