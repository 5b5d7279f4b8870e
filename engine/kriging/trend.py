"""The step that all kriging shares: from a target's covariance sums to its prediction and variance."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from ..numerics.linear import invert_within, row_dots
from ..runtime import Finding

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
    tallies: Mapping[Finding, int] = MappingProxyType({})

    @classmethod
    def empty(cls, count: int) -> Kriged:
        """Zeros for `count` targets, to be filled in."""
        return cls(np.zeros(count), np.zeros(count), np.zeros(count, dtype=bool))

    def put(self, index: np.ndarray | slice, part: Kriged) -> None:
        """Write the results of `part` at the targets `index`, in place."""
        for whole, piece in zip(self[:3], part[:3]):
            whole[index] = piece


@dataclass(frozen=True, eq=False)
class Trend:
    """The overall trend. The residuals in `Sums` are taken from it. A known trend has a `covariance` of zero."""

    coefficients: np.ndarray
    covariance: np.ndarray
    is_refitted: bool = False
    data_variance: float = np.inf

    def finish(self, sums: Sums, design: np.ndarray, target_variance: np.ndarray | float) -> Kriged:
        """The departures and kriging variances of targets with these `sums`, whose trend terms are `design`.

        The variance is that of simple kriging, plus the trend's error in the terms that the simple kriging weights do
        not reproduce.
        """
        unmatched = design - sums.carried[..., :-1]
        departure, variance = sums.carried[..., -1], target_variance - sums.explained
        if not self.is_refitted or sums.gram is None:
            variance += row_dots(unmatched @ self.covariance, unmatched)
            return Kriged(departure, variance, np.zeros(variance.shape, dtype=bool))

        limit = _WILD * (self.data_variance + target_variance)
        inverse, kept = invert_within(sums.gram[:, :-1, :-1], unmatched, limit)
        weights = np.einsum("mij,mj->mi", inverse, unmatched)
        departure = departure + row_dots(weights, sums.gram[:, :-1, -1])
        return Kriged(departure, variance + row_dots(weights, unmatched), ~kept.all(axis=1))
