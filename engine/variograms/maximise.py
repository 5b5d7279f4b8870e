"""Finding the highest peak of a likelihood, with no starting values from the user."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.errors import GeostatError
from .family import Candidate, Family
from .likelihood import Evaluation, Likelihood

_STEP = 1e-5
_LONGEST_MOVE = 1.5
_MOST_ITERATIONS = 40
# A difference in log-likelihood.
_INDISTINGUISHABLE = 0.05


class Maximiser:
    """Fits families of variograms by REML or, unless `restricted`, by maximum likelihood.

    `thorough` scans finely for the many peaks of compact models and converges to the digits that R prints.
    """

    def __init__(self, likelihood: Likelihood, restricted: bool, thorough: bool) -> None:
        self.likelihood, self._restricted, self._thorough = likelihood, restricted, thorough
        # Each sampled row of an approximate likelihood stands for many, so small gains there mean nothing.
        self._tolerance = (1e-6 if thorough and likelihood.is_exact else 2e-3) * float(likelihood.weights.max())

    def fit(self, family: Family, like: Candidate | None = None) -> Candidate:
        """The family's best member. `like` is a fit of a similar family, to start from."""
        peaks = [
            self._climb(family, start, 0.02 * float(self.likelihood.weights.max()))
            for start in self._starts(family, like)
        ]
        return self.refine(family, max(peaks, key=lambda peak: peak.score).parameters)

    def refine(self, family: Family, start: dict[str, float]) -> Candidate:
        """The peak that is reached by climbing from the parameters `start`, to the full tolerance."""
        return self._climb(family, start, self._tolerance)

    def approach(self, family: Family, start: dict[str, float]) -> Candidate:
        """A point that the data cannot tell from the peak, which is quicker to reach from a good `start`."""
        return self._climb(family, start, _INDISTINGUISHABLE * float(self.likelihood.weights.max()))

    def _evaluate(self, family: Family, values: dict[str, float]) -> Evaluation | None:
        return self.likelihood.evaluate(family.variogram(values), self._restricted, family.has_free_scale)

    def _score(self, family: Family, values: dict[str, float]) -> float:
        evaluation = self._evaluate(family, values)
        return -math.inf if evaluation is None else evaluation.log_likelihood

    def _starts(self, family: Family, like: Candidate | None) -> list[dict[str, float]]:
        shape = like.parameters if like else None
        if not family.bounds():
            return [{}]
        if like and like.family.models == family.models and like.family.nu == family.nu:
            start = {**family.start(1, 1), **like.parameters}
        else:
            ratios = (0.03, 0.5) if not family.nugget else (0.003, 0.03, 0.3, 3.0)
            reaches = np.geomspace(min(0.05, 1.5 / math.sqrt(self.likelihood.count)), 1.0, 5)
            grid = [family.start(reach, ratio, shape) for reach in reaches for ratio in ratios]
            start = max(grid, key=lambda values: self._score(family, values))
        starts = [start]
        if len(family.models) > 1 and "range0" in start and "range1" in start:
            starts.append({**start, "range0": start["range1"], "range1": start["range0"]})
        if family.is_compact and len(family.models) == 1 and self.likelihood.is_exact:
            return self._scan_ranges(family, self._climb(family, start, 0.05).parameters)
        return starts

    def _scan_ranges(self, family: Family, peak: dict[str, float]) -> list[dict[str, float]]:
        """The highest local maxima over the range, with the nugget tied to the slope at the origin."""
        spacing = 0.05 if self._thorough else 0.15
        shifts = np.arange(-round(1.2 / spacing), round(1.2 / spacing) + 1) * spacing
        bounds = family.bounds()
        path = []
        for shift in shifts:
            moves = {"range0": shift, "nugget": -shift}
            path.append(
                {name: float(np.clip(value + moves.get(name, 0), *bounds[name])) for name, value in peak.items()}
            )
        scores = np.array([-math.inf, *(self._score(family, values) for values in path), -math.inf])
        tops = np.flatnonzero((scores[1:-1] >= scores[:-2]) & (scores[1:-1] > scores[2:]))
        return [path[top] for top in sorted(tops, key=lambda top: -scores[top + 1])[: 4 if self._thorough else 2]]

    def _climb(self, family: Family, start: dict[str, float], tolerance: float) -> Candidate:
        """Fisher scoring within the bounds, then BFGS near the top, where expected and actual curvature differ."""
        names = list(family.bounds())
        low, high = np.array(list(family.bounds().values())).reshape(-1, 2).T

        def at(point: np.ndarray) -> Evaluation | None:
            return self._evaluate(family, dict(zip(names, point.tolist())))

        point = np.array([start[name] for name in names])
        here = at(point)
        if here is None:
            raise GeostatError(
                f"The {family.title} model cannot be fitted: its covariance is singular for these points. "
                "Let the nugget be fitted, or choose the exponential model."
            )
        curvature, last_slope, move, gain = np.eye(len(names)), np.zeros(len(names)), np.zeros(len(names)), math.inf
        for _ in range(_MOST_ITERATIONS if names else 0):
            steps = np.where(point + _STEP > high, -_STEP, _STEP)
            nearby = [at(point + step) or here for step in np.diag(steps)]
            slope = np.array([other.log_likelihood - here.log_likelihood for other in nearby]) / steps
            change = last_slope - slope
            if gain < 1 and change @ move > 1e-12:
                pull = curvature @ move
                curvature = (
                    curvature + np.outer(change, change) / (change @ move) - np.outer(pull, pull) / (pull @ move)
                )
            else:
                curvature = self._information(here, nearby, steps)
            direction = _bounded_step(curvature, slope, point, low, high)
            if slope @ direction / 2 < tolerance:
                break
            for _ in range(8):
                trial = np.clip(point + direction, low, high)
                there = at(trial)
                if there is not None and there.log_likelihood > here.log_likelihood:
                    break
                direction /= 3
            else:
                break
            gain = (there.log_likelihood - here.log_likelihood) / float(self.likelihood.weights.max())
            move, last_slope, point, here = trial - point, slope, trial, there
        values = dict(zip(names, point.tolist()))
        return Candidate(family, values, family.variogram(values).scaled(here.scale), here.log_likelihood)

    def _information(self, here: Evaluation, nearby: Sequence[Evaluation], steps: np.ndarray) -> np.ndarray:
        """Fisher's information, from how each sample's conditional mean and spread respond to the parameters."""
        spread = np.array([other.log_sd - here.log_sd for other in nearby]) / steps[:, None]
        mean = np.array([other.innovations - here.innovations for other in nearby]) / steps[:, None]
        mean += here.innovations * spread
        weights = self.likelihood.weights
        return (mean * weights) @ mean.T + 2 * (spread * weights) @ spread.T + 1e-6 * np.eye(len(steps))


def _bounded_step(
    curvature: np.ndarray, slope: np.ndarray, point: np.ndarray, low: np.ndarray, high: np.ndarray
) -> np.ndarray:
    """Newton's step for the parameters that are not pressed against a bound, damped until it is of modest length."""
    free = ~(((point <= low) & (slope < 0)) | ((point >= high) & (slope > 0)))
    damping = 0.0
    while True:
        step = np.zeros_like(slope)
        step[free] = np.linalg.solve(curvature[np.ix_(free, free)] + damping * np.eye(free.sum()), slope[free])
        blocked = ((point <= low) & (step < 0)) | ((point >= high) & (step > 0))
        if blocked.any():
            free &= ~blocked
        elif not np.abs(step).max() > _LONGEST_MOVE:
            return step
        else:
            damping = max(3 * damping, 0.02 * float(np.abs(slope[free] * step[free]).sum() / (step @ step)), 1e-7)
