"""The automatic fit's criterion: the restricted likelihood, less a penalty for missing the empirical variogram.

The likelihood is decided by near pairs, and hardly tells a sill from one that is twice as high with twice the range.
The bins settle that, at almost no cost to the map.
"""

from __future__ import annotations

import math

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import spread_sample
from ..trend.design import Design
from .empirical import DEFAULT_BINS, Pairs, default_cutoff
from .model import Lags, Variogram

# What all the bins together count for, in independent pairs: missing each by 12 percent costs 1 in log-likelihood.
# Pairs share their points, so in a small sample they count for only a part of their number.
_WORTH_IN_PAIRS, _WORTH_OF_A_PAIR = 300.0, 0.25
_SECTORS = 12
_MOST_POINTS = 1000


class BinTargets:
    """The default bins of the residuals from a trend: their semivariances `gamma`, and their `worth` in pairs.

    Each bin's pairs are kept by direction, as the cells' mean lag `vectors`, so that an anisotropic model is averaged
    as the data were.
    """

    def __init__(self, samples: Samples, design: Design) -> None:
        some = spread_sample(len(samples), _MOST_POINTS)
        residuals, cutoff = design.residuals(samples.values)[some], default_cutoff(samples.coordinates)
        errors = np.zeros(len(some)) if samples.errors is None else samples.errors[some] ** 2
        sums = np.zeros((4, DEFAULT_BINS * _SECTORS))
        for first, second, lag, distance in Pairs(samples.coordinates[some], cutoff):
            ring = np.clip(np.ceil(distance * (DEFAULT_BINS / cutoff)).astype(int) - 1, 0, DEFAULT_BINS - 1)
            sector = np.rint(np.arctan2(lag[0], lag[1]) * (_SECTORS / math.pi)).astype(int) % _SECTORS
            parts = None, distance, (residuals[first] - residuals[second]) ** 2, errors[first] + errors[second]
            sums += [np.bincount(ring * _SECTORS + sector, part, sums.shape[1]) for part in parts]
        cells = sums.reshape(4, DEFAULT_BINS, _SECTORS)
        counts, distances, squares, noise = cells[:, cells[2].sum(axis=1) > 1e-12 * cells[2].sum()]
        pairs, azimuths = counts.sum(axis=1), np.arange(_SECTORS) * math.pi / _SECTORS
        directions = np.column_stack([np.sin(azimuths), np.cos(azimuths)])
        self.vectors = (distances / np.maximum(counts, 1))[..., None] * directions
        self._lags = Lags(self.vectors.reshape(-1, 2))
        self._shares, self._own_noise = counts / pairs[:, None], noise.sum(axis=1) / pairs / 2
        # Each term of the trend takes one degree of freedom out of the residuals.
        self.gamma = squares.sum(axis=1) / pairs / 2 * (len(samples) - 1) / (len(samples) - max(design.width, 1))
        capped = np.minimum(pairs, np.median(pairs)) if len(pairs) else pairs
        self.worth = min(_WORTH_IN_PAIRS, _WORTH_OF_A_PAIR * pairs.sum()) * capped / capped.sum()

    def averaged(self, cells: np.ndarray) -> np.ndarray:
        """Each bin's mean over its pairs, of numbers given for all the cells in a row; leading axes are stacks."""
        by_bin = cells.reshape(*cells.shape[:-1], *self._shares.shape)
        return np.asarray(np.einsum("...ij,ij->...i", by_bin, self._shares))

    def expected(self, semivariances: np.ndarray) -> np.ndarray:
        """What the cells' semivariances and the samples' own errors lead one to expect of each bin."""
        return np.asarray(np.maximum(self.averaged(semivariances) + self._own_noise, 1e-100 * self.gamma))

    def ratios(self, variogram: Variogram) -> np.ndarray:
        """Each bin over what is `expected` of it under the variogram."""
        return np.asarray(self.gamma / self.expected(variogram.semivariance_at(self._lags)))

    def compromise(self, ratios: np.ndarray, freedom: int, is_scale_free: bool) -> tuple[float, float]:
        """The best factor for the likeliest sills, at which the bins have these `ratios`, and what the score loses."""
        factor = float((freedom + self.worth @ ratios) / (freedom + self.worth.sum())) if is_scale_free else 1.0
        return factor, freedom * (1 / factor - 1 + math.log(factor)) / 2 + self.penalty(ratios / factor)

    def penalty(self, ratios: np.ndarray) -> float:
        """Half the bins' deviance, which for small errors is the squared log ratio of bin to model.

        Unlike that, it is not biased low by bins of few pairs, and leaves the best sill in closed form.
        """
        return float(self.worth @ (ratios - 1 - np.log(ratios))) / 2
