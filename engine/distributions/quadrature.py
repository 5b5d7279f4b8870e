"""Means and standard deviations as weighted sums over standard normal scores."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np


def normal_weights(scores: np.ndarray) -> np.ndarray:
    """The standard normal density at evenly spaced `scores`, scaled to sum to 1."""
    density = np.exp(-(scores**2) / 2)
    return np.asarray(density / density.sum())


def moments_around(
    centre: np.ndarray, weighted: Iterable[tuple[np.ndarray, np.ndarray | float]]
) -> tuple[np.ndarray, np.ndarray]:
    """The mean and standard deviation of pairs of values and weights. Departures from `centre` keep their digits."""
    shift, square = np.zeros(centre.shape), np.zeros(centre.shape)
    for values, weight in weighted:
        departure = values - centre
        shift += weight * departure
        square += weight * departure**2
    return centre + shift, np.sqrt(np.maximum(square - shift**2, 0))
