"""Random forests for regression and classification."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..data.samples import Locations, Samples
from ..distributions.prediction import Prediction
from ..kriging.methods import OrdinaryKriging
from ..numerics.linear import spread_sample
from ..runtime.errors import require
from ..runtime.findings import notice
from ..runtime.progress import stage
from ..variograms.fitting import VariogramFit
from ..variograms.settings import VariogramSource
from .applicability import Applicability
from .ensemble import LARGEST_BOOTSTRAP, Ensemble, Growth, Votes
from .predictors import Predictors, TreeMethod, TreeModel
from .quantiles import ForestPrediction, ForestScale

_MOST_CHECKED = 5000
_TUNING_TREES = 100


@dataclass(frozen=True)
class RandomForest(TreeMethod):
    """`tune` chooses how trees are grown by out-of-bag error; otherwise they have ranger's defaults.

    `krige_residuals` adds the kriged out-of-bag residuals, using `variogram`. `applicability` adds that layer to
    predictions. Classification gives the layers "class" and "probabilities".
    """

    formula: str = ""
    degree: int = 0
    trees: int = 500
    tune: bool = False
    krige_residuals: bool = False
    variogram: VariogramSource = None
    applicability: bool = False
    seed: int = 0

    title = "Random forest"

    def __post_init__(self) -> None:
        require(1 <= self.trees <= 10_000, f"A forest takes from 1 to 10,000 trees, not {self.trees}. 500 is usual.")

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {"applicability": 1.0}

    def _fit(self, samples: Samples) -> ForestModel:
        require(
            not (samples.labels and self.krige_residuals),
            "Classes have no residuals to krige. Switch that option off, or choose regression.",
        )
        return ForestModel(self, samples, Predictors(self.read_formula(samples), samples))


class ForestModel(TreeModel):
    leave_one_out_description = "Out-of-bag predictions, on which any tuning and intervals were also calibrated"

    def __init__(self, method: RandomForest, samples: Samples, predictors: Predictors) -> None:
        text = f"The forest is approximate: each tree is grown on {LARGEST_BOOTSTRAP:,} of the points."
        super().__init__(
            method, samples, predictors, *[notice("approximate-fit", text)] * (len(samples) > LARGEST_BOOTSTRAP)
        )
        self.checked = spread_sample(len(samples), _MOST_CHECKED)
        self.scale = None if samples.labels else ForestScale(samples.values)
        responses, ranks = (self.scale.responses, self.scale.ranks) if self.scale else (self.responses(), None)
        self.tuning: dict[Growth, float] = {}
        with stage(0, 0.7 * method.tune):
            growth = self._tuned(method, responses) if method.tune else self._defaults()
        with stage(0.7 * method.tune, 0.9):
            self.ensemble = Ensemble(predictors, responses, method.trees, growth, method.seed, ranks)
        self._out_of_bag = self.ensemble.out_of_bag(self.checked, with_draws=True)
        if self.scale:
            self.scale.calibrate(self._out_of_bag, self.checked)
        self._applicability = Applicability(predictors, self.importance) if method.applicability else None
        self.kriging = None
        if method.krige_residuals:
            # In-sample residuals are far too small: the trees have nearly memorised their own rows.
            residuals = samples.values - self._as_prediction(self.ensemble.out_of_bag(np.arange(len(samples)))).mean
            self.kriging = OrdinaryKriging(method.variogram).fit(samples.changed(values=residuals, findings=()))
            self.findings += tuple(item for item in self.kriging.findings if item.code != "pure-nugget")
        # A neighbour's out-of-bag residual depends on the point left out, so kriged forests need real folds.
        self.has_leave_one_out = self.kriging is None

    def _defaults(self) -> Growth:
        return Growth(max(1, math.isqrt(len(self.predictors.names))), 1 if self.samples.labels else 5)

    def _tuned(self, method: RandomForest, responses: np.ndarray) -> Growth:
        """The predictors per split and the kind of threshold first, then the node size."""
        width, best = len(self.predictors.names), self._defaults()

        def loss(growth: Growth) -> float:
            if growth not in self.tuning:
                with stage(len(self.tuning) / 11, (len(self.tuning) + 1) / 11):
                    trial = Ensemble(self.predictors, responses, _TUNING_TREES, growth, method.seed + 1)
                self.tuning[growth] = trial.loss(trial.out_of_bag(self.checked).means, self.checked)
            return self.tuning[growth]

        counts = sorted({best.per_split, *(max(1, round(share * width)) for share in (0.33, 0.6, 1.0))})
        best = min((Growth(count, best.node_size, kind) for count in counts for kind in ("best", "random")), key=loss)
        return min((best._replace(node_size=size) for size in (best.node_size, 2, 5, 12)), key=loss)

    @property
    def variogram_fit(self) -> VariogramFit | None:
        return self.kriging.variogram_fit if self.kriging else None

    @cached_property
    def importance(self) -> np.ndarray:
        return self.ensemble.importance(self.checked[spread_sample(len(self.checked), 2000)])

    def _as_prediction(self, votes: Votes) -> Prediction:
        if self.scale:
            return ForestPrediction(self.scale, votes)
        prediction = self.classified(votes.means)
        prediction.mean[np.isnan(votes.means[:, 0])] = np.nan
        return prediction

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        table = self.predictors.at(locations)
        prediction = self._as_prediction(self.ensemble.votes(table, uncertainty and self.kriging is None))
        if self.kriging:
            kriged = self.kriging.predict(locations, uncertainty)
            prediction = Prediction(prediction.mean + kriged.mean, kriged.sd, tallies=kriged.tallies)
        if self._applicability:
            prediction.layers["applicability"] = self._applicability.at(table)
        return prediction

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        return self._as_prediction(self.ensemble.out_of_bag(index, with_draws=True))

    def results(self) -> dict[str, Any]:
        misses = self._as_prediction(self._out_of_bag).mean - self.samples.values[self.checked]
        misses = misses[np.isfinite(misses)]
        if len(misses) == 0:
            return {}
        error = (
            {"oob_rmse": float(np.mean(misses**2)) ** 0.5} if self.scale else {"oob_error": float(np.mean(misses != 0))}
        )
        return {**error, "variogram": self.kriging.results().get("variogram")} if self.kriging else error

    def summary(self) -> list[str]:
        ensemble, results = self.ensemble, self.results()
        tuned = f" (tuned, with {ensemble.growth.splitter} thresholds)" * bool(self.tuning)
        text = (
            f"{len(ensemble.members):,} trees on {', '.join(self.predictors.names)}, with "
            f"{ensemble.growth.per_split} tried at "
            f"each split and a node size of {ensemble.growth.node_size}{tuned}."
        )
        if "oob_rmse" in results:
            text += f" Out-of-bag RMSE {results['oob_rmse']:.4g}."
        elif "oob_error" in results:
            text += f" Out-of-bag error {results['oob_error']:.1%}."
        return (
            [text, "The out-of-bag residuals are kriged and added.", *self.kriging.summary()]
            if self.kriging
            else [text]
        )
