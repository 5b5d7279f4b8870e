"""Choosing the model and the anisotropy."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..runtime.progress import checkpoint
from .bridging import BridgingTest
from .family import Candidate, Family
from .likelihood import Likelihood

# Gains in log-likelihood, set by benchmarks/study.py. Anisotropy would be significant at 3, but in small samples a
# chance direction spoils the map, so it must gain 4 plus 60 over the number of points.
_ANISOTROPY_GAIN, _SMALL_SAMPLE_PENALTY, _CERTAIN_GAIN = 4.0, 60.0, 10.0
_CHALLENGER_GAIN = 2.0
STRUCTURE_GAIN = 2.0
_FEWEST_FOR_ANISOTROPY = 30
_CHALLENGERS = (("Sph", None), ("Mat", 1.5), ("Mat", 2.5))


@dataclass(frozen=True, eq=False)
class Compared:
    candidate: Candidate
    log_likelihood: float
    bridging_rmse: float | None


class Selection:
    """Starts from the exponential model, which is rough and safe, and leaves it only on evidence."""

    def __init__(
        self,
        fit: Callable[[Family, Candidate | None], Candidate],
        likelihood: Likelihood,
        coordinates: np.ndarray,
        residuals: np.ndarray,
    ) -> None:
        self._fit, self._likelihood = fit, likelihood
        self._coordinates, self._residuals = coordinates, residuals
        self._tried: dict[Candidate, float] = {}
        self._errors: dict[Candidate, np.ndarray] = {}

    def choose(self, family: Family, choose_model: bool, anisotropy: str) -> Candidate:
        best = self._try(family)
        tests_anisotropy = anisotropy == "auto" and len(self._residuals) >= _FEWEST_FOR_ANISOTROPY
        if anisotropy == "fit" or tests_anisotropy:
            best = self._stretched(best, forced=anisotropy == "fit")
        if not choose_model:
            return best
        first = best
        # In a dense sample the spherical model differs from the exponential only far beyond the neighbours.
        for model, nu in _CHALLENGERS[not self._likelihood.is_exact :]:
            challenger = self._try(replace(first.family, models=(model,), nu=nu), first)
            if self._beats(challenger, best):
                best = challenger
            elif model == "Mat" and (challenger.score < best.score or not self._likelihood.is_exact):
                break
        if tests_anisotropy and best is not first and not best.family.anisotropic:
            best = self._stretched(best, forced=False)
        if family.nugget is None and anisotropy != "fit":
            flat = self._try(replace(family, models=()))
            if max(self._tried.values()) - self._tried[flat] < STRUCTURE_GAIN / 2:
                return flat
        return best

    def compared(self) -> list[Compared]:
        """Every candidate that was tried."""
        return [
            Compared(item, value, math.sqrt(self._squared_errors(item).mean()) if len(self._tried) > 1 else None)
            for item, value in self._tried.items()
        ]

    def _try(self, family: Family, like: Candidate | None = None) -> Candidate:
        checkpoint(min(len(self._tried) / 6, 1.0))
        candidate = self._fit(family, like)
        evaluation = self._likelihood.evaluate(candidate.variogram)
        self._tried[candidate] = -math.inf if evaluation is None else evaluation.log_likelihood
        return candidate

    def _stretched(self, round_fit: Candidate, forced: bool) -> Candidate:
        stretched = self._try(replace(round_fit.family, anisotropic=True), round_fit)
        gain = (self._tried[stretched] - self._tried[round_fit]) / self._overcount
        if forced or gain <= _ANISOTROPY_GAIN + _SMALL_SAMPLE_PENALTY / len(self._residuals):
            return stretched if forced else round_fit
        # Errors that follow a harvester's track look like certain and extreme anisotropy, yet predict worse between the
        # rows. So only a mild one gets the benefit of the doubt.
        is_safe = gain > _CERTAIN_GAIN and all(term.ratio > 0.25 for term in stretched.variogram.structures)
        return stretched if self._lead(stretched, round_fit) > (-1.0 if is_safe else 0.0) else round_fit

    @property
    def _overcount(self) -> float:
        """How much weighting a subsample inflates differences in likelihood beyond the evidence in it."""
        weights = self._likelihood.weights
        return float(weights @ weights / weights.sum())

    def _beats(self, challenger: Candidate, best: Candidate) -> bool:
        """It must fit better, and predict across gaps better too, by more than the noise of that test."""
        by_least_squares = challenger.weighted_error is not None
        gain = (challenger.score - best.score) / (1.0 if by_least_squares else self._overcount)
        return gain >= _CHALLENGER_GAIN and self._lead(challenger, best) > (0.0 if by_least_squares else 1.0)

    def _lead(self, challenger: Candidate, best: Candidate) -> float:
        """How much better it predicts across gaps, in standard errors."""
        saved = self._squared_errors(best) - self._squared_errors(challenger)
        return float(saved.mean() * math.sqrt(len(saved)) / (saved.std() or 1.0))

    @cached_property
    def _bridging(self) -> BridgingTest:
        return BridgingTest(self._coordinates, self._residuals)

    def _squared_errors(self, candidate: Candidate) -> np.ndarray:
        if candidate not in self._errors:
            self._errors[candidate] = self._bridging.squared_errors(candidate.variogram)
        return self._errors[candidate]
