"""Mixing predictions by averaging their quantiles, which keeps any skew and any bounds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .prediction import Prediction
from .tabulated import Tabulated, probabilities


def quantile_average(parts: Sequence[Prediction], weights: Sequence[float], narrowing: float = 1.0) -> Prediction:
    """`weights` sum to 1. A `narrowing` below 1 draws every quantile towards the mean."""
    mean = np.array(weights) @ [part.mean for part in parts]
    mixed = Prediction(mean)
    if all(part.sd is not None for part in parts):
        table = np.array([np.array(weights) @ [part.quantile(level) for part in parts] for level in probabilities()])
        mixed = Tabulated(table if narrowing == 1 else mean + narrowing * (table - mean), mean)
    for part in parts:
        mixed.tallies |= part.tallies
    return mixed
