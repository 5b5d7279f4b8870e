"""Residuals from a least-squares trend, where samples may have known errors."""

from __future__ import annotations

import numpy as np

from ..data.samples import Samples


def weighted_residuals(samples: Samples, design: np.ndarray) -> tuple[np.ndarray, float]:
    """Residuals from the least-squares trend, and their variance. Samples with large errors count for little."""
    weights = np.ones(len(samples))
    for _ in range(1 if samples.errors is None else 4):
        coefficients = np.linalg.lstsq(design * weights[:, None], samples.values * weights, rcond=None)[0]
        residuals = samples.values - design @ coefficients
        variance = float(np.average(residuals**2, weights=weights**2))
        weights = error_weights(samples, variance)
    return residuals, variance


def error_weights(samples: Samples, variance: float) -> np.ndarray:
    """The field's standard deviation over each observation's, if the field has this `variance`."""
    if samples.errors is None or not variance:
        return np.ones(len(samples))
    return np.asarray((1 + samples.errors**2 / variance) ** -0.5)
