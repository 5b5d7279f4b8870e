"""The automatic fit's criterion: the restricted likelihood, less a penalty for missing the empirical variogram.

The likelihood is decided by near pairs, and hardly tells a sill from one that is twice as high with twice the range.
The bins settle that, at almost no cost to the map.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import spread_sample
from ..trend.design import Design
from .empirical import DEFAULT_BINS, Pairs, default_cutoff
from .family import Family
from .likelihood import Evaluation, Likelihood
from .maximise import Maximiser
from .model import Lags, Variogram

# What all the bins together count for, in independent pairs: missing each by 12 percent costs 1 in log-likelihood.
# Pairs share their points, so in a small sample they count for only a part of their number.
_WORTH_IN_PAIRS, _WORTH_OF_A_PAIR = 300.0, 0.25
_SECTORS = 12
_MOST_POINTS = 1000


class BinTargets:
    """The default bins of the residuals from a trend: their semivariances `gamma`, and their `worth` in pairs.

    Each bin's pairs are kept by direction, so that an anisotropic model is averaged as the data were.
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
        self._lags = Lags((distances / np.maximum(counts, 1))[..., None] * directions)
        self._shares, self._own_noise = counts / pairs[:, None], noise.sum(axis=1) / pairs / 2
        # Each term of the trend takes one degree of freedom out of the residuals.
        self.gamma = squares.sum(axis=1) / pairs / 2 * (len(samples) - 1) / (len(samples) - max(design.width, 1))
        capped = np.minimum(pairs, np.median(pairs)) if len(pairs) else pairs
        self.worth = min(_WORTH_IN_PAIRS, _WORTH_OF_A_PAIR * pairs.sum()) * capped / capped.sum()

    def ratios(self, variogram: Variogram) -> np.ndarray:
        """Each bin over what the variogram and the samples' own errors lead one to expect of it."""
        expected = np.einsum("ij,ij->i", variogram.semivariance_at(self._lags), self._shares) + self._own_noise
        return np.asarray(self.gamma / np.maximum(expected, 1e-100 * self.gamma))


@dataclass(frozen=True, eq=False)
class _Penalised(Evaluation):
    log_ratios: np.ndarray


class BinFollower(Maximiser):
    """Maximises the restricted likelihood less the bins' deviance, so a candidate's `score` is not a likelihood.

    For small misses the deviance is the squared log ratio of bin to model. Unlike that, it is not biased low by bins of
    few pairs, and leaves the best sill in closed form.
    """

    def __init__(self, likelihood: Likelihood, targets: BinTargets) -> None:
        super().__init__(likelihood, restricted=True, thorough=False)
        self._targets = targets

    def _evaluate(self, family: Family, values: dict[str, float]) -> Evaluation | None:
        variogram = family.variogram(values)
        plain = self.likelihood.evaluate(variogram, True, family.has_free_scale)
        if plain is None:
            return None
        worth, freedom = self._targets.worth, self.likelihood.count - self.likelihood.width
        ratios = self._targets.ratios(variogram) / plain.scale
        factor = float((freedom + worth @ ratios) / (freedom + worth.sum())) if family.has_free_scale else 1.0
        ratios /= factor
        logs = np.log(ratios)
        loss = freedom * (1 / factor - 1 + math.log(factor)) + float(worth @ (ratios - 1 - logs))
        return _Penalised(
            plain.log_likelihood - loss / 2,
            plain.scale * factor,
            plain.coefficients,
            plain.design,
            plain.innovations / math.sqrt(factor),
            plain.log_sd + math.log(factor) / 2,
            logs,
        )

    def _information(self, here: Evaluation, nearby: Sequence[Evaluation], steps: np.ndarray) -> np.ndarray:
        logs = np.array([item.log_ratios for item in (here, *nearby) if isinstance(item, _Penalised)])
        slopes = (logs[1:] - logs[0]) / steps[:, None]
        return np.asarray(super()._information(here, nearby, steps) + (slopes * self._targets.worth) @ slopes.T / 2)
