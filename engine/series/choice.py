"""Choosing a series' transform, and what its steps share, by leaving whole stations out."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..automatic.scales import automatic_scales, clean_ground_scale, is_like_a_plume, scales_for
from ..data.samples import Samples
from ..data.shares import whole_of
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..distributions.transforms import skewness
from ..methods.banded import BandedMethod
from ..methods.start import Start
from ..numerics.linear import spread_sample
from ..runtime import attempting, stage, tr
from ..trend.formula import Formula
from ..trend.syntax import quoted
from ..validation.cross import Validation
from ..validation.folds import random_folds
from ..validation.refits import refitted
from .separate import Separate
from .shape import most_stations
from .shared import SharedShape
from .sharing import SeriesData, Sharing
from .space_time import SpaceTime

# By how many standard errors, and by what share, another choice must beat the usual one. A few huge errors leave any
# gain uncertain, so a great one is enough by itself.
_CLEARLY, _WORTHWHILE, _GREAT = 2.0, 0.01, 0.1
_ROWS_FOR_SCALES, _ROWS_IN_TIME = 12_000, 2000
_PLENTY, _MOST_IN_TIME = 30, 300
_VERY_SKEWED = 2.0
# The share of the stations of two consecutive steps that both have, in a regular network.
_REGULAR = 0.8
_MOST_STEPS_ALONE, _STEPS_TRIED_ALONE, _FOLDS = 24, 4, 5
SHARED: dict[str, Callable[[SeriesData, Scale, None, Start], Sharing]] = {"shape": SharedShape, "spacetime": SpaceTime}


class Trial(NamedTuple):
    """Two ways that were compared on the same samples: their `titles`, `rmse` and `crps`, the usual one first."""

    titles: tuple[str, str]
    rmse: tuple[float, float]
    crps: tuple[float, float]
    is_beaten: bool


def series_scales(samples: Samples, low: float, high: float) -> list[Scale]:
    """The automatic candidates within the user's bounds. With an upper one, no share's is assumed."""
    whole = None if math.isfinite(high) else whole_of(samples)
    scales = automatic_scales(samples, whole)
    if clean_ground := clean_ground_scale(scales, samples.values):
        scales = [clean_ground]
    elif len(scales) == 1:  # It has no long tail to cap.
        scales = [Scale(low=0.0 if scales[0].low == 0 else -math.inf, high=whole or math.inf)]
    return [
        replace(scale, low=low if math.isfinite(low) else scale.low, high=high if math.isfinite(high) else scale.high)
        for scale in scales
    ]


def automatic_trend(samples: Samples) -> Formula:
    """All the covariates. For a skewed variable, the very skewed amounts among them enter by their square roots.

    A satellite's rain is one. As it stands, its highest cells would be extrapolated to, and then squared.
    """
    is_skewed, terms = len(scales_for(samples.values, False)) > 1, []
    for name, column in samples.covariates.items():
        is_amount = isinstance(column, np.ndarray) and column.min() >= 0 and skewness(column) > _VERY_SKEWED
        terms.append(f"sqrt(abs({quoted(name)}))" if is_skewed and is_amount else quoted(name))
    return Formula.read(" + ".join(terms) if any("sqrt(abs(" in term for term in terms) else "", samples)


def compared(samples: Samples, usual: Prediction, other: Prediction, titles: tuple[str, str]) -> Trial:
    """Whether the `other` held-out predictions are clearly better, in their means and as distributions."""
    both = [Validation(samples, prediction, "") for prediction in (usual, other)]
    squares, crps = np.array([item.residuals**2 for item in both]), np.array([item.each_crps for item in both])
    is_known = np.isfinite(squares + crps)
    is_scored = is_known.all(axis=0)
    if not is_scored.any():
        return Trial(titles, (math.nan,) * 2, (math.nan,) * 2, bool(is_known[1].any()))
    squares, crps = squares[:, is_scored], crps[:, is_scored]
    # Each row's part in the relative change of the RMSE and of the CRPS, summed by station.
    losses = (squares / 2 / (squares.sum() / 2 or 1.0) + crps / (crps.sum() / 2 or 1.0)) / 2
    station = np.unique(samples.place[is_scored], return_inverse=True)[1]
    gains = np.bincount(station, losses[0] - losses[1])
    is_beaten = gains.sum() > np.clip(_CLEARLY * gains.std() * math.sqrt(len(gains)), _WORTHWHILE, _GREAT)
    rmse, mean_crps = np.sqrt(squares.mean(axis=1)).tolist(), crps.mean(axis=1).tolist()
    return Trial(titles, (rmse[0], rmse[1]), (mean_crps[0], mean_crps[1]), bool(is_beaten))


def _title(scale: Scale) -> str:
    return tr("Transform: {description}").format(description=scale.transform.description)


class Chooser:
    """Fits the `data` for a `method`, on the best of the `scales`. `trials` are the comparisons that it made."""

    def __init__(self, method: BandedMethod, data: SeriesData, scales: Sequence[Scale]) -> None:
        self._method, self._data, self._scales, self.trials = method, data, scales, list[Trial]()
        self._most_stations = most_stations(data.barriers)
        self._stations = float(np.median([len(data.rows[step]) for step in data.sampled]))

    def shared(self) -> Sharing:
        """One variogram shape."""
        return self._completed(self._on_best_scale(SharedShape, self._spread_excerpt()))

    def space_time(self) -> Sharing:
        """Space and time."""
        return self._completed(self._on_best_scale(SpaceTime, self._running_excerpt()))

    def best(self, separate: Callable[[SeriesData], Sharing]) -> Sharing:
        """One shape, unless visits are sparse and irregular, or another way is clearly better.

        Leaving whole stations out cannot show what a station's other visits add, so there time has the benefit of the
        doubt. A way that cannot win is not tried: time in a full and regular network, or many steps on their own.
        """
        # A clean well stays clean on the dates that it misses, which only its other visits can tell.
        is_regular = self._is_regular() and not is_like_a_plume(self._data.samples.values)
        is_sparse = self._stations < _PLENTY
        may_be_in_time = not self._data.barriers and len(self._data.sampled) > 2 and self._stations <= _MOST_IN_TIME
        if may_be_in_time and (is_sparse or not is_regular):
            with stage(0, 0.6):
                in_time = self._in_time(has_benefit=is_sparse and not is_regular)
            if in_time is not None:
                with stage(0.6, 1):
                    return self._completed(in_time)
        with stage(0.6, 0.8):
            shared = self.shared()
        with stage(0.8, 1):
            # Among barriers, a step on its own has no other shape to choose from.
            may_differ = not self._data.barriers or self._stations > self._most_stations
            is_worth_trying = may_differ and not is_sparse and len(self._data.sampled) <= _MOST_STEPS_ALONE
            return separate(self._data) if is_worth_trying and self._is_better_alone(shared, separate) else shared

    def _is_regular(self) -> bool:
        place, rows = self._data.samples.place, [self._data.rows[step] for step in self._data.sampled]
        pairs = [(place[rows[index]], place[rows[index + 1]]) for index in spread_sample(len(rows) - 1, 200)]
        shares = [len(np.intersect1d(*pair)) / len(np.union1d(*pair)) for pair in pairs]
        return not shares or float(np.mean(shares)) >= _REGULAR

    def _spread_excerpt(self) -> SeriesData:
        sampled = self._data.sampled
        if len(self._scales) == 1:
            return self._data
        count = max(3, len(sampled) * _ROWS_FOR_SCALES // len(self._data.samples))
        return self._data.only([sampled[index] for index in spread_sample(len(sampled), count)])

    def _running_excerpt(self) -> SeriesData:
        """Consecutive steps from the middle."""
        sampled = self._data.sampled
        count = max(3, len(sampled) * _ROWS_IN_TIME // len(self._data.samples))
        first = max(0, (len(sampled) - count) // 2)
        return self._data.only(sampled[first : first + count])

    def _completed(self, trial: Sharing) -> Sharing:
        if trial.data is self._data:
            return trial
        return SHARED[trial.name](self._data, trial.scale, None, Start(trial.learned))

    def _on_best_scale(self, kind: Callable[[SeriesData, Scale], Sharing], data: SeriesData) -> Sharing:
        with stage(0, 1 / len(self._scales)):
            best = kind(data, self._scales[0])
        for number, scale in enumerate(self._scales[1:], 1):
            if not best.can_hold_out:
                break
            with stage(number / len(self._scales), (number + 1) / len(self._scales)):
                other = kind(data, scale)
            titles = _title(best.scale), _title(scale)
            best = other if self._beats(data, best.held_out, other.held_out, titles) else best
        return best

    def _beats(self, data: SeriesData, usual: Prediction, other: Prediction, titles: tuple[str, str]) -> bool:
        self.trials.append(compared(data.samples, usual, other, titles))
        return self.trials[-1].is_beaten

    def _in_time(self, has_benefit: bool) -> Sharing | None:
        """The fit in space and time, if that wins."""
        with attempting(np.linalg.LinAlgError) as failed:
            in_time = self._on_best_scale(SpaceTime, self._running_excerpt())
        if failed or not in_time.can_hold_out:
            return None
        held_out = in_time.held_out
        shared, titles = SharedShape(in_time.data, in_time.scale).held_out, (SpaceTime.title, SharedShape.title)
        if has_benefit:
            return None if self._beats(in_time.data, held_out, shared, titles) else in_time
        return in_time if self._beats(in_time.data, shared, held_out, titles[::-1]) else None

    def _is_better_alone(self, shared: Sharing, separate: Callable[[SeriesData], Sharing]) -> bool:
        sampled, method = self._data.sampled, self._method
        if len(self._data.samples) > self._most_stations * len(sampled):
            return True  # So many samples leave a step nothing to gain from the others.
        data = self._data.only([sampled[index] for index in spread_sample(len(sampled), _STEPS_TRIED_ALONE)])
        samples = data.samples.changed(covariates={**data.samples.covariates, method._column: data.steps})
        folds = random_folds(samples, _FOLDS, 0)
        with attempting(), stage(0, 0):
            starts = Start(shared.parameters, len(sampled) > _STEPS_TRIED_ALONE), Start(separate(data).parameters)
            usual, alone = (refitted(method, start, samples, folds, folds.tests()) for start in starts)
            return self._beats(data, usual, alone, (SharedShape.title, Separate.title))
        return False
