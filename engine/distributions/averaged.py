"""Mixing predictions by averaging their quantiles, which keeps any skew and any bounds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .prediction import Prediction
from .tabulated import Tabulated, probabilities


def quantile_average(parts: Sequence[Prediction], weights: Sequence[float], narrowing: float) -> Prediction:
    """`weights` sum to 1. A `narrowing` below 1 draws every quantile towards the mean."""
    mean = np.array(weights) @ [part.mean for part in parts]
    mixed = Prediction(mean)
    if all(part.sd is not None for part in parts):
        levels = probabilities()
        table = np.array([np.array(weights) @ [part.quantile(level) for part in parts] for level in levels])
        # Rounding must not carry a quantile past a bound that all the parts keep.
        least = np.min([part.quantile(levels[0]) for part in parts], axis=0)
        greatest = np.max([part.quantile(levels[-1]) for part in parts], axis=0)
        mixed = Tabulated(np.clip(mean + narrowing * (table - mean), least, greatest), mean)
    for part in parts:
        mixed.tallies |= part.tallies
    return mixed
