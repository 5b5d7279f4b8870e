"""A validation's scores for each group of samples, such as the steps of a series."""

from __future__ import annotations

import numpy as np

from .cross import Validation
from .scores import each_check

SCORES = ("me", "mae", "rmse", "r2", "msdr", "coverage", "crps")


def group_scores(validation: Validation | None, group: np.ndarray, count: int, level: float) -> dict[str, np.ndarray]:
    """Columns with a row for each of `count` groups: "n_scored", and the `SCORES`, which are NaN where none was."""
    if validation is None:
        return {"n_scored": np.zeros(count, dtype=int), **{name: np.full(count, np.nan) for name in SCORES}}
    residuals, observed = validation.residuals, validation.observed
    is_scored = np.isfinite(residuals) & (group >= 0)

    def mean(column: np.ndarray) -> np.ndarray:
        known = is_scored & np.isfinite(column)
        sizes = np.bincount(group[known], minlength=count)
        return np.bincount(group[known], column[known], count) / np.where(sizes, sizes, np.nan)

    biases, squared_z, covered = each_check(observed, validation.prediction, level, validation.samples.limits)
    squares = mean(residuals**2)
    variance = mean((observed - mean(observed)[group]) ** 2)
    return {
        "n_scored": np.bincount(group[is_scored], minlength=count),
        "me": mean(biases),
        "mae": mean(np.abs(residuals)),
        "rmse": np.sqrt(squares),
        "r2": 1 - squares / np.where(variance > 1e-20 * mean(observed**2), variance, np.nan),
        "msdr": mean(squared_z),
        "coverage": mean(covered),
        "crps": mean(validation.each_crps),
    }
