"""Choosing the model and the anisotropy."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..data.samples import Samples
from ..runtime import attempting, checkpoint
from .bridging import BridgingTest
from .direction import LEAST_RATIO
from .family import Candidate, Family
from .following import BinTargets
from .likelihood import Likelihood

# Gains in log-likelihood, set by benchmarks/study.py. Anisotropy would be significant at 3, but in small samples a
# chance direction spoils the map, so it must gain 4 plus 60 over the number of points.
_ANISOTROPY_GAIN, _SMALL_SAMPLE_PENALTY, _CERTAIN_GAIN = 4.0, 60.0, 10.0
_CHALLENGER_GAIN = 2.0
STRUCTURE_GAIN = 2.0
_FEWEST_FOR_ANISOTROPY = 30
_SPHERICAL, _SMOOTH = ("Sph", None), (("Mat", 1.5), ("Mat", 2.5))


@dataclass(frozen=True, eq=False)
class Compared:
    """A candidate with its restricted log-likelihood and, where it was tested, its error across gaps."""

    candidate: Candidate
    log_likelihood: float
    bridging_rmse: float | None


class Selection:
    """Starts from the exponential model, which is rough and safe, and leaves it only on evidence.

    With `targets`, the scores from `fit` include a penalty for missing those bins.
    """

    def __init__(
        self,
        fit: Callable[[Family, Candidate | None], Candidate],
        likelihood: Likelihood,
        samples: Samples,
        residuals: np.ndarray,
        targets: BinTargets | None = None,
    ) -> None:
        self._fit, self._likelihood, self._targets = fit, likelihood, targets
        self._samples, self._residuals = samples, residuals
        self._tried: dict[Candidate, float] = {}
        self._errors: dict[Candidate, np.ndarray | None] = {}

    def choose(self, family: Family, choose_model: bool, anisotropy: str) -> Candidate:
        """The best fit of `family` or, with `choose_model`, of it and its rivals, among which is a pure nugget.

        `anisotropy` is "none", "fit", or "auto" to keep it only on evidence.
        """
        best = self._try(family)
        tests_anisotropy = anisotropy == "auto" and len(self._residuals) >= _FEWEST_FOR_ANISOTROPY
        if anisotropy == "fit" or tests_anisotropy:
            best = self._stretched(best, forced=anisotropy == "fit")
        if not choose_model:
            return best
        first = best
        # In a dense sample the spherical model differs from the exponential only far beyond the neighbours.
        for model, nu in (_SPHERICAL, *_SMOOTH) if self._likelihood.is_exact else _SMOOTH:
            challenger = self._attempt(replace(first.family, models=(model,), nu=nu), first)
            if challenger is None:
                continue
            if self._beats(challenger, best):
                best = challenger
            elif model == "Mat" and not self._is_promising(challenger, best):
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
        rows = []
        for candidate, log_likelihood in self._tried.items():
            squares = self._squared_errors(candidate) if len(self._tried) > 1 else None
            rows.append(Compared(candidate, log_likelihood, None if squares is None else math.sqrt(squares.mean())))
        return rows

    def log_likelihood(self, candidate: Candidate) -> float:
        """The restricted log-likelihood of a candidate that was tried, with its sills as they are."""
        return self._tried[candidate]

    def _is_promising(self, smooth: Candidate, best: Candidate) -> bool:
        """Whether a still smoother model is worth a fit. It seldom gains twice what this one did."""
        return self._likelihood.is_exact and smooth.score >= best.score + (_CHALLENGER_GAIN / 2 if self._targets else 0)

    def _attempt(self, family: Family, like: Candidate) -> Candidate | None:
        """For a candidate that nobody asked for, whose failure must not end the fit."""
        with attempting(np.linalg.LinAlgError):
            return self._try(family, like)
        return None

    def _try(self, family: Family, like: Candidate | None = None) -> Candidate:
        checkpoint(min(len(self._tried) / 6, 1.0))
        candidate = self._fit(family, like)
        if self._targets is None:
            evaluation = self._likelihood.evaluate(candidate.variogram)
            self._tried[candidate] = -math.inf if evaluation is None else evaluation.log_likelihood
        else:
            self._tried[candidate] = candidate.score + self._targets.penalty(self._targets.ratios(candidate.variogram))
        return candidate

    def _stretched(self, round_fit: Candidate, forced: bool) -> Candidate:
        family = replace(round_fit.family, anisotropic=True)
        if forced:
            return self._try(family, round_fit)
        stretched = self._attempt(family, round_fit)
        if stretched is None:
            return round_fit
        gain = (self._tried[stretched] - self._tried[round_fit]) / self._overcount
        if gain <= _ANISOTROPY_GAIN + _SMALL_SAMPLE_PENALTY / len(self._residuals):
            return round_fit
        if self._targets and any(term.ratio < LEAST_RATIO / 2 for term in stretched.variogram.structures):
            return round_fit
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
        if self._targets and challenger.family.is_compact:
            # As rough as the exponential, it cannot overshoot. So it needs less evidence, and must only be no worse.
            return gain >= _CHALLENGER_GAIN / 2 and self._lead(challenger, best) > -1.0
        return gain >= _CHALLENGER_GAIN and self._lead(challenger, best) > (0.0 if by_least_squares else 1.0)

    def _lead(self, challenger: Candidate, best: Candidate) -> float:
        """How much better it predicts across gaps, in standard errors."""
        theirs, ours = self._squared_errors(best), self._squared_errors(challenger)
        if ours is None or theirs is None:
            return -math.inf if ours is None else math.inf
        saved = theirs - ours
        return float(saved.mean() * math.sqrt(len(saved)) / (saved.std() or 1.0))

    @cached_property
    def _bridging(self) -> BridgingTest:
        return BridgingTest(self._samples, self._residuals)

    def _squared_errors(self, candidate: Candidate) -> np.ndarray | None:
        if candidate not in self._errors:
            self._errors[candidate] = self._bridging.squared_errors(candidate.variogram)
        return self._errors[candidate]
