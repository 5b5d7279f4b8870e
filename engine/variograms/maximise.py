"""Finding the highest peak of a likelihood, with no starting values from the user."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..runtime import GeostatError, tr
from ..runtime.late import lapack
from .analytic import AnalyticTrial, PackedSamples
from .criterion import DifferencedTrial, Trial
from .derivatives import has_derivatives
from .family import Candidate, Family
from .following import BinTargets
from .likelihood import ExactLikelihood, Likelihood

_LONGEST_MOVE = 1.5
_MOST_ITERATIONS = 40
# Differences in log-likelihood.
_INDISTINGUISHABLE, _SMALL_STEP = 0.05, 0.2
# A peak this far behind another is not worth a search.
_HOPELESS = 2.0
# A rival that gains less than this will not be chosen, so its last digits do not matter.
_CONTENDING = 0.5


class _Place(NamedTuple):
    parameters: dict[str, float]
    trial: Trial | None

    @property
    def score(self) -> float:
        return -math.inf if self.trial is None else self.trial.score


class Maximiser:
    """Fits families of variograms by REML or, unless `restricted`, by maximum likelihood.

    `thorough` scans finely for the many peaks of compact models and converges to the digits that R prints. With
    `targets`, a candidate's `score` is the likelihood less a penalty for missing them.
    """

    def __init__(
        self, likelihood: Likelihood, restricted: bool, thorough: bool, targets: BinTargets | None = None
    ) -> None:
        self.likelihood, self._restricted, self._thorough, self._targets = likelihood, restricted, thorough, targets
        # Each sampled row of an approximate likelihood stands for many, so small gains there mean nothing.
        self._tolerance = (1e-6 if thorough and likelihood.is_exact else 2e-3) * float(likelihood.weights.max())
        # Thorough fits take no short cuts: their last digits depend on their path, and must stay as released.
        self._packed = None
        if restricted and not thorough and isinstance(likelihood, ExactLikelihood):
            self._packed = PackedSamples(likelihood, targets)

    def fit(self, family: Family, like: Candidate | None = None) -> Candidate:
        """The family's best member. `like` is a fit of a similar family, to start from."""
        starts, rough = self._starts(family, like), 0.02 * float(self.likelihood.weights.max())
        peak = max((self._climb(family, start, rough) for start in starts), key=lambda place: place.score)
        if self._packed and like and peak.score < like.score + _CONTENDING:
            return _candidate(family, peak)
        return _candidate(family, self._climb(family, peak, self._tolerance))

    def refine(self, family: Family, start: dict[str, float]) -> Candidate:
        """The peak that is reached by climbing from the parameters `start`, to the full tolerance."""
        return _candidate(family, self._climb(family, self._at(family, start), self._tolerance))

    def approach(self, family: Family, start: dict[str, float]) -> Candidate:
        """A point that the data cannot tell from the peak, which is quicker to reach from a good `start`."""
        tolerance = _INDISTINGUISHABLE * float(self.likelihood.weights.max())
        return _candidate(family, self._climb(family, self._at(family, start), tolerance))

    def _at(self, family: Family, values: dict[str, float]) -> _Place:
        values = {name: values[name] for name in family.bounds()}
        try:
            if has_derivatives(family) and self._packed:
                return _Place(values, AnalyticTrial(self._packed, family, values))
            return _Place(values, DifferencedTrial(self.likelihood, self._restricted, self._targets, family, values))
        except np.linalg.LinAlgError:
            return _Place(values, None)

    def _starts(self, family: Family, like: Candidate | None) -> list[_Place]:
        if not family.bounds():
            return [self._at(family, {})]
        if like and like.family.models == family.models and like.family.nu == family.nu:
            start = self._at(family, {**family.start(1, 1), **like.parameters})
        else:
            start = max(
                (self._at(family, values) for values in self._grid(family, like)), key=lambda place: place.score
            )
        values = start.parameters
        if len(family.models) > 1 and "range0" in values and "range1" in values:
            return [start, self._at(family, {**values, "range0": values["range1"], "range1": values["range0"]})]
        if family.is_compact and len(family.models) == 1 and self.likelihood.is_exact:
            peak = self._climb(family, start, 0.05)
            is_hopeless = like and self._packed and peak.score < like.score - _HOPELESS
            return [peak] if is_hopeless else self._scan_ranges(family, peak)
        return [start]

    def _grid(self, family: Family, like: Candidate | None) -> list[dict[str, float]]:
        """Places to start from: near the fit of another model, if that found structure, or else all over."""
        shape = like.parameters if like else {}
        ranges = np.geomspace(min(0.05, 1.5 / math.sqrt(self.likelihood.count)), 1.0, 5).tolist()
        if like and self._packed and has_derivatives(like.family):
            effective_range, ratio = like.family.effective_range(shape), like.family.nugget_ratio(shape)
            if effective_range > ranges[0] and ratio < 2:
                return [family.start(share * effective_range, ratio + 0.05, shape) for share in (0.35, 0.7)]
        ratios = (0.03, 0.5) if not family.nugget else (0.003, 0.03, 0.3, 3.0)
        if self._packed and not family.nugget:
            # Half the grid, as on a chessboard, still has a place on the side of each peak.
            return [family.start(effective_range, ratios[row % 2], shape) for row, effective_range in enumerate(ranges)]
        return [family.start(effective_range, ratio, shape) for effective_range in ranges for ratio in ratios]

    def _scan_ranges(self, family: Family, peak: _Place) -> list[_Place]:
        """The highest local maxima over the range, with the nugget tied to the slope at the origin."""
        spacing, most, steps = (0.05, 4, 24) if self._thorough else (0.15, 2, 8)
        bounds = family.bounds()

        def shifted(step: int) -> dict[str, float]:
            moves = {"range0": step * spacing, "nugget": -step * spacing}
            moved = {name: value + moves.get(name, 0) for name, value in peak.parameters.items()}
            return {name: min(max(moved[name], low), high) for name, (low, high) in bounds.items()}

        scores = {0: peak.score}
        for side in (-1, 1):
            for step in range(side, side * (steps + 1), side):
                scores[step] = self._at(family, shifted(step)).score
                if not self._thorough and scores[step] < peak.score - 2 * _HOPELESS:
                    break
        height = defaultdict(lambda: -math.inf, scores)
        tops = [step for step in sorted(scores) if height[step - 1] <= height[step] > height[step + 1]]
        tops = sorted(tops, key=lambda step: -scores[step])[:most]
        if not self._thorough:
            tops = [step for step in tops if scores[step] > scores[tops[0]] - _HOPELESS]
        return [self._at(family, shifted(step)) if step else peak for step in tops]

    def _climb(self, family: Family, start: _Place, tolerance: float) -> _Place:
        """Fisher scoring within the bounds, then BFGS near the top, where expected and actual curvature differ."""
        names, here = list(start.parameters), _regular(family, start)
        low, high = np.array(list(family.bounds().values())).reshape(-1, 2).T
        point, ridge = np.array(list(start.parameters.values())), 1e-6 * np.eye(len(names))
        curvature, last_slope, move, gain = ridge, np.zeros(len(names)), np.zeros(len(names)), math.inf
        for _ in range(_MOST_ITERATIONS if names else 0):
            slope = here.slope()
            change = last_slope - slope
            if gain < 1 and change @ move > 1e-12:
                pull = curvature @ move
                curvature = curvature + change[:, None] * change / (change @ move)
                curvature -= pull[:, None] * pull / (pull @ move)
            else:
                curvature = here.information() + ridge
            direction = _bounded_step(curvature, slope, point, low, high)
            promised = float(slope @ direction) / 2
            if promised < tolerance:
                break
            for _ in range(8):
                reached = np.minimum(np.maximum(point + direction, low), high)
                there = self._at(family, dict(zip(names, reached.tolist()))).trial
                if there is not None and there.score > here.score:
                    break
                direction /= 3
            else:
                break
            gain = (there.score - here.score) / float(self.likelihood.weights.max())
            move, last_slope, point, here = reached - point, slope, reached, there
            # After a small step that gained what it promised, the next would gain far less.
            if self._packed and 0.7 * promised < gain < 1.3 * promised < min(10 * tolerance, _SMALL_STEP):
                break
        return _Place(dict(zip(names, point.tolist())), here)


def _regular(family: Family, place: _Place) -> Trial:
    if place.trial is None:
        text = tr(
            "The {title} model cannot be fitted: its covariance is singular for these points. Let the nugget be "
            "fitted, or choose the exponential model."
        ).format(title=family.title)
        raise GeostatError(text)
    return place.trial


def _candidate(family: Family, peak: _Place) -> Candidate:
    variogram = family.variogram(peak.parameters).scaled(_regular(family, peak).scale)
    return Candidate(family, peak.parameters, variogram, peak.score)


def _bounded_step(
    curvature: np.ndarray, slope: np.ndarray, point: np.ndarray, low: np.ndarray, high: np.ndarray
) -> np.ndarray:
    """Newton's step for the parameters that are not pressed against a bound, damped until it is of modest length."""
    at_low, at_high = point <= low, point >= high
    free, damping = ~((at_low & (slope < 0)) | (at_high & (slope > 0))), 0.0
    while free.any():
        step, matrix = np.zeros(len(slope)), curvature[free][:, free]
        matrix.flat[:: len(matrix) + 1] += damping
        *_, step[free], failed = lapack.dgesv(matrix, slope[free])
        if failed:
            raise np.linalg.LinAlgError
        blocked = (at_low & (step < 0)) | (at_high & (step > 0))
        if blocked.any():
            free &= ~blocked
        elif not np.abs(step).max() > _LONGEST_MOVE:
            return step
        else:
            damping = max(3 * damping, 0.02 * float(np.abs(slope * step).sum() / (step @ step)), 1e-7)
    return np.zeros(len(slope))
