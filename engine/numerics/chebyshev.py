"""Polynomial interpolation of smooth functions on an interval."""

from __future__ import annotations

import numpy as np


class Chebyshev:
    """Interpolation through `order` Chebyshev nodes of the first kind, by a polynomial of degree `order` - 1."""

    def __init__(self, order: int) -> None:
        self.order = order
        self._nodes = np.cos((2 * np.arange(order) + 1) * np.pi / (2 * order))
        self._to_nodes = np.linalg.inv(np.polynomial.chebyshev.chebvander(self._nodes, order - 1))

    def nodes(self, low: float, high: float) -> np.ndarray:
        """The places between `low` and `high` at which the function must be known, in falling order."""
        return (low + high) / 2 + (high - low) / 2 * self._nodes

    def weights(self, low: float, high: float, at: np.ndarray) -> np.ndarray:
        """A row for each of `at`, which interpolates values given at the nodes."""
        scaled = (2 * at - low - high) / (high - low) if high > low else np.zeros_like(at)
        return (self._to_nodes.T @ np.polynomial.chebyshev.chebvander(scaled, self.order - 1).T).T


def lattice(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Every x with every y, row by row."""
    points = np.empty((len(y), len(x), 2))
    points[..., 0], points[..., 1] = x, y[:, None]
    return points.reshape(-1, 2)
