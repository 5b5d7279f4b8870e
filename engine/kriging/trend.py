"""The step that all kriging shares: from a target's covariance sums to its prediction and variance."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.linear import invert_dropping, row_dots

_WILD = 100.0


class Sums(NamedTuple):
    """With c a target's covariances, C the samples' and Y their design and residuals side by side.

    `explained` is c'C⁻¹c, `carried` is c'C⁻¹Y and `gram` is Y'C⁻¹Y, which is needed only to refit the trend.
    """

    explained: np.ndarray
    carried: np.ndarray
    gram: np.ndarray | None = None


class Kriged(NamedTuple):
    """`departure` is from the overall trend. `dropped` marks targets where a local trend lost a term."""

    departure: np.ndarray
    variance: np.ndarray
    dropped: np.ndarray

    @classmethod
    def empty(cls, count: int) -> Kriged:
        return cls(np.zeros(count), np.zeros(count), np.zeros(count, dtype=bool))

    def put(self, index: np.ndarray | slice, part: Kriged) -> None:
        for whole, piece in zip(self, part):
            whole[index] = piece


@dataclass(frozen=True, eq=False)
class Trend:
    """The overall trend. The residuals in `Sums` are taken from it. A known trend has a `covariance` of zero."""

    coefficients: np.ndarray
    covariance: np.ndarray
    is_refitted: bool = False
    data_variance: float = np.inf

    def finish(self, sums: Sums, design: np.ndarray, target_variance: float) -> Kriged:
        unmatched = design - sums.carried[..., :-1]
        departure, variance = sums.carried[..., -1], target_variance - sums.explained
        if not self.is_refitted or sums.gram is None:
            variance += row_dots(unmatched @ self.covariance, unmatched)
            return Kriged(departure, variance, np.zeros(variance.shape, dtype=bool))

        normal, right = sums.gram[..., :-1, :-1], sums.gram[..., :-1, -1]
        inverse, kept = invert_dropping(normal)
        weights = np.einsum("...ij,...j->...i", inverse, unmatched)
        dropped = np.broadcast_to(~kept.all(axis=-1), variance.shape).copy()
        limit = _WILD * (self.data_variance + target_variance)
        wild = row_dots(weights, unmatched) > limit
        if wild.any():
            normals = np.broadcast_to(normal, (*variance.shape, *normal.shape[-2:]))
            weights[wild] = _tamed(normals[wild], unmatched[wild], limit)
            dropped |= wild
        return Kriged(departure + row_dots(weights, right), variance + row_dots(weights, unmatched), dropped)


def _tamed(normal: np.ndarray, unmatched: np.ndarray, limit: float) -> np.ndarray:
    """Weights without the terms that barely vary among the neighbours and would be extrapolated far beyond them."""
    kept = np.zeros(unmatched.shape, dtype=bool)
    weights = np.zeros_like(unmatched)
    for term in range(unmatched.shape[1]):
        kept[:, term] = True
        trial = np.einsum("mij,mj->mi", invert_dropping(normal * kept[:, :, None] * kept[:, None, :])[0], unmatched)
        kept[:, term] = (row_dots(trial, unmatched) <= limit) | (term == 0)
        weights[kept[:, term]] = trial[kept[:, term]]
    return weights
