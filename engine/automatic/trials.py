"""What each member predicts in each test."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..data.limits import Limits
from ..data.samples import Samples
from ..runtime import in_parallel
from .holes import Holes
from .members import Member
from .spread import standard_quantiles, standardised_errors

_PROBABILITIES = (np.arange(12) + 0.5) / 12


class Trial(NamedTuple):
    """A member's `mean` score in each test, and its `variance`, which is without the tested sample's own `error`."""

    member: Member
    mean: np.ndarray
    variance: np.ndarray
    error: np.ndarray

    @property
    def sd(self) -> np.ndarray:
        """Of the tested observations."""
        return np.asarray(np.sqrt(self.variance + self.error))

    def z_scores(self, tested: Samples) -> np.ndarray:
        """How many of its standard deviations it missed each `tested` sample by."""
        scores = self.member.scale.of(tested)
        return np.asarray(np.maximum(standardised_errors(self.mean, self.sd, scores.values, scores.limits), 1e-9))

    def losses(self, tested: Samples, factor: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each test's CRPS and squared error, in the variable's units, with the spread multiplied by `factor`."""
        quantiles = self.member.scale.values(self.mean + self.sd * factor * standard_quantiles(_PROBABILITIES))
        error = np.clip(quantiles, *(tested.limits or Limits(tested.values, tested.values))) - quantiles
        return 2 * np.mean(error * (_PROBABILITIES[:, None] - (error < 0)), axis=0), error.mean(axis=0) ** 2


def trials_of(members: Sequence[Member], holes: Holes, pass_variance: float, has_barriers: bool) -> list[Trial]:
    """Members whose covariances differ only in their sills share the work. One that is singular is dropped."""
    groups: dict[object, list[Member]] = {}
    for member in members:
        groups.setdefault(member.shape if member.observed.samples.errors is None else member, []).append(member)
    tried = in_parallel(lambda group: _together(group, holes, pass_variance, has_barriers), list(groups.values()))
    return [trial for group in tried for trial in group]


def _together(group: list[Member], holes: Holes, pass_variance: float, has_barriers: bool) -> list[Trial]:
    samples, corrections = group[0].observed.samples, group[0].observed.corrections
    covariance = group[0].model.covariance(samples, group[0].variogram)
    variogram, all_pairs = covariance.variogram, covariance.all_pairs if has_barriers else None
    scores = np.column_stack([member.observed.samples.values for member in group])
    residuals = np.column_stack([group[0].design.residuals(column) for column in scores.T])
    noise = np.zeros(len(samples)) if samples.errors is None else samples.errors**2
    try:
        kriged, variance = holes.kriged(variogram, residuals, noise, True, all_pairs)
    except np.linalg.LinAlgError:
        return []
    error = np.maximum(noise - corrections.pseudo_variance, 0)[holes.rows]
    share = np.maximum(variance / variogram.sill, 1e-12)
    return [
        Trial(member, member.restrained(mean), share * member.variogram.sill + pass_variance, error)
        for member, mean in zip(group, ((scores - residuals)[holes.rows] + kriged).T)
    ]
