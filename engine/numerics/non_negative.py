"""Least squares with coefficients that may not be negative."""

from __future__ import annotations

import numpy as np

from ..runtime.late import optimize


def non_negative_least_squares(matrix: np.ndarray, target: np.ndarray) -> np.ndarray:
    """The coefficients. scipy's quick method can give up on nearly equal columns, and then a slower one takes over."""
    try:
        return np.asarray(optimize.nnls(matrix, target)[0])
    except (RuntimeError, np.linalg.LinAlgError):
        return np.maximum(optimize.lsq_linear(matrix, target, bounds=(0, np.inf), method="bvls").x, 0)
