"""Random forests for regression and classification."""

from __future__ import annotations

import copy
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.places import same_place_tolerance
from ..data.samples import Samples
from ..data.targets import Target
from ..distributions.prediction import Prediction
from ..kriging.methods import OrdinaryKriging
from ..methods.base import Model
from ..methods.start import Start
from ..numerics.linear import spread_sample
from ..numerics.neighbours import SearchTree
from ..runtime import notice, require, stage, tr, tr_later
from ..variograms.fitting import VariogramFit
from ..variograms.model import Lags
from ..variograms.settings import VariogramSource
from .applicability import Applicability
from .calibration import Calibration, moments_of
from .ensemble import LARGEST_BOOTSTRAP, Ensemble, Growth
from .predictors import TreeMethod, TreeModel

_MOST_CHECKED = 5000
_TUNING_TREES = 100
_KRIGED_FROM = 4


@dataclass(frozen=True)
class RandomForest(TreeMethod):
    """A random forest (Breiman, 2001) for regression or classification. It needs scikit-learn.

    For numbers, the predictive distribution follows the spread in the trees' leaves, calibrated on the out-of-bag
    errors. The model's results are "oob_rmse" or, for classes, "oob_error"; with kriged residuals, also "variogram".

    Samples whose values are `Classes` are classified. A prediction's `mean` is then a position in their `labels`, its
    layer "class" is the value on the map, and its layer "probabilities" has a column for each class.

    Parameters
    ----------
    formula : str
        The predictors, joined by +, such as "dist + soil". Empty means all the samples' covariates, with x and y.
    degree : int
        Above 0, x and y are added to the formula's predictors.
    trees : int
        How many, from 1 to 10,000.
    tune : bool
        Whether to choose the predictors per split, the kind of threshold and the node size by out-of-bag error.
        Otherwise they are the defaults of R's ranger.
    krige_residuals : bool
        Whether to add the kriged out-of-bag residuals. The standard deviation is then kriging's. Not for classes.
    variogram : str, Variogram or VariogramSettings, optional
        Of those residuals. By default one is chosen and fitted automatically.
    applicability : bool
        Whether to add the layer "applicability": 1 where the predictors resemble those of some sample, else 0.
    seed : int
        The same seed gives the same forest, on any number of threads.

    Raises
    ------
    GeostatError
        If `trees` is out of range or, from `fit`, if there are fewer than eight places or more than 100 classes.

    Examples
    --------
    >>> from geostatmap.engine import RandomForest, Samples
    >>> places = [[x, y] for x in range(0, 100, 10) for y in range(0, 100, 10)]
    >>> samples = Samples(places, [1.0 if x < 50 else 5.0 for x, y in places])
    >>> model = RandomForest(trees=50, seed=1).fit(samples)
    >>> (model.predict([[20, 50], [80, 50]]).mean > 3).tolist()
    [False, True]
    >>> list(model.results())
    ['oob_rmse']
    """

    formula: str = ""
    degree: int = 0
    trees: int = 500
    tune: bool = False
    krige_residuals: bool = False
    variogram: VariogramSource = None
    applicability: bool = False
    seed: int = 0

    title, takes_classes = tr_later("Random forest"), True

    def __post_init__(self) -> None:
        text = tr("A forest takes from 1 to 10,000 trees, not {trees}. 500 is usual.")
        require(1 <= self.trees <= 10_000, text.format(trees=self.trees))

    @property
    def takes_errors(self) -> bool:  # type: ignore[override]
        """The trees never do, but the kriging of their residuals does."""
        return self.krige_residuals

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {"applicability": 1.0}

    def _fit(self, samples: Samples, start: Start) -> ForestModel:
        text = tr("Classes have no residuals to krige. Switch that option off, or choose regression.")
        require(not (samples.labels and self.krige_residuals), text)
        return ForestModel(self, samples, start)


class ForestModel(TreeModel):
    """A grown `ensemble`, with a `calibration` if it predicts numbers, and any `kriging` of its residuals."""

    method: RandomForest
    leave_one_out_description = tr_later(
        "Out-of-bag predictions, on which any tuning and intervals were also calibrated"
    )

    def __init__(self, method: RandomForest, samples: Samples, start: Start) -> None:
        super().__init__(method, samples)
        if len(samples) > LARGEST_BOOTSTRAP:
            text = tr("The forest is approximate: each tree is grown on {count:,} of the points.")
            self.findings += (notice("approximate-fit", text.format(count=LARGEST_BOOTSTRAP)),)
        self.checked = spread_sample(len(samples), _MOST_CHECKED)
        responses = self.responses() if samples.labels else moments_of(samples.values)
        self.tuning: dict[Growth, float] = {}
        tuning_share = 0.7 if method.tune else 0.0
        growth, variogram = start.parameters or (None, None)
        with stage(0, tuning_share):
            growth = (start.of(growth).keep() or self._tuned(responses)) if method.tune else self._defaults()
        # So few trees do nearly as well.
        trees = min(method.trees, _TUNING_TREES) if start.is_hurried else method.trees
        with stage(tuning_share, 0.9):
            self.ensemble = Ensemble(self.predictors, responses, trees, growth, method.seed)
        self._out_of_bag = self.ensemble.out_of_bag(self.checked)
        self.calibration = None if samples.labels else Calibration(samples.values, self._out_of_bag, self.checked)
        is_mapped = method.applicability and not start.is_draft
        self._applicability = Applicability(self.predictors, self.importance) if is_mapped else None
        self.kriging: Model | None = None
        self.parameters, self.has_leave_one_out = (growth, None), True
        if method.krige_residuals:
            self._krige_residuals(start.of(variogram))

    def with_kriged_residuals(self, start: Start) -> ForestModel:
        """As if it had been fitted with them, without growing it again."""
        twin = copy.copy(self)
        twin.method = replace(self.method, krige_residuals=True)
        twin._krige_residuals(start.of(start.parameters and start.parameters[1]))
        return twin

    def _krige_residuals(self, start: Start) -> None:
        """In-sample residuals are far too small, since the trees have nearly memorised their own rows."""
        samples, rows = self.samples, np.arange(len(self.samples))
        predicted = self._as_prediction(self.ensemble.out_of_bag(rows)).mean
        # In a forest of a few trees, some rows are in every bag.
        seen_by_all = np.flatnonzero(np.isnan(predicted))
        predicted[seen_by_all] = self._as_prediction(self.ensemble.votes(self.predictors.table[seen_by_all])).mean
        residuals = samples.changed(values=samples.values - predicted, findings=())
        self.kriging = OrdinaryKriging(self.method.variogram)._fit_from(residuals, start)
        self.findings += tuple(item for item in self.kriging.findings if item.code != "pure-nugget")
        self.target, self._tree = self.kriging.target, SearchTree(samples.coordinates)
        # A neighbour's out-of-bag residual depends on the point left out, so kriged forests need real folds.
        self.parameters, self.has_leave_one_out = (self.ensemble.growth, self.kriging.parameters), False

    def _kriged_from(self, locations: Locations) -> tuple[np.ndarray, np.ndarray]:
        """The nearest samples, and roughly the share of each one's residual that kriging adds.

        That residual was the error of the trees that had not seen the sample. Added to the whole forest, which has
        learnt most of it already, it would count twice; so that share of the forest comes from those trees too.
        """
        distance, rows = self._tree.query(locations.coordinates, _KRIGED_FROM + 1)
        distance, rows, limit = np.maximum(distance[:, :-1], 1e-100), rows[:, :-1], distance[:, -1:]
        # Weights that reach 0 as a sample leaves the nearest few leave no edges in the map.
        weights = (np.maximum(1 - distance / np.maximum(limit, 1e-99), 1e-9) * distance[:, :1] / distance) ** 2
        correlation, fit = np.zeros(rows.shape), self.variogram_fit
        if fit is not None:
            variogram, lags = fit.variogram, Lags(self.samples.coordinates[rows] - locations.coordinates[:, None])
            whole = variogram.sill if variogram.is_bounded else float(np.var(fit.samples.values))
            correlation = np.clip(1 - variogram.semivariance_at(lags) / whole, 0, 1)
        correlation[distance <= same_place_tolerance(self.samples)] = 1.0
        return rows, correlation * weights / weights.sum(axis=1, keepdims=True)

    def aimed_at(self, target: Target) -> Model:
        """A copy whose kriged residuals predict `target`. A forest without them returns itself."""
        if self.kriging is None or target.is_area:
            return super().aimed_at(target)
        twin = copy.copy(self)
        twin.kriging, twin.target = self.kriging.aimed_at(target), target
        return twin

    def _defaults(self) -> Growth:
        return Growth(max(1, math.isqrt(len(self.predictors.names))), 1 if self.samples.labels else 5)

    def _tuned(self, responses: np.ndarray) -> Growth:
        """The predictors per split and the kind of threshold first, then the node size."""
        width, best = len(self.predictors.names), self._defaults()

        def loss(growth: Growth) -> float:
            if growth not in self.tuning:
                with stage(len(self.tuning) / 11, (len(self.tuning) + 1) / 11):
                    trial = Ensemble(self.predictors, responses, _TUNING_TREES, growth, self.method.seed + 1)
                self.tuning[growth] = trial.loss(trial.out_of_bag(self.checked), self.checked)
            return self.tuning[growth]

        counts = sorted({best.per_split, *(max(1, round(share * width)) for share in (0.33, 0.6, 1.0))})
        best = min((Growth(count, best.node_size, kind) for count in counts for kind in ("best", "random")), key=loss)
        return min((best._replace(node_size=size) for size in (best.node_size, 2, 5, 12)), key=loss)

    @property
    def variogram_fit(self) -> VariogramFit | None:
        """The variogram of the out-of-bag residuals, if they are kriged."""
        return self.kriging.variogram_fit if self.kriging else None

    @cached_property
    def importance(self) -> np.ndarray:
        """Each predictor's permutation importance: the rise in out-of-bag loss, on at most 2,000 samples."""
        return self.ensemble.importance(self.checked[spread_sample(len(self.checked), 2000)])

    def _as_prediction(self, votes: np.ndarray, uncertainty: bool = True) -> Prediction:
        if self.calibration:
            return self.calibration.predicted(votes, uncertainty)
        prediction = self.classified(votes)
        prediction.mean[np.isnan(votes[:, 0])] = np.nan
        return prediction

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        table = self.predictors.at(locations)
        if self.kriging and self.calibration:
            kriged = self.kriging.predict(locations, uncertainty)
            trees = self.ensemble.means_without(table, locations.coordinates, *self._kriged_from(locations))
            prediction = Prediction(self.calibration.centre + trees + kriged.mean, kriged.sd, tallies=kriged.tallies)
        else:
            prediction = self._as_prediction(self.ensemble.votes(table, locations.coordinates), uncertainty)
        if self._applicability:
            prediction.layers["applicability"] = self._applicability.at(table)
        return prediction

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The out-of-bag predictions at `index`; NaN for a sample that every tree saw."""
        return self._as_prediction(self.ensemble.out_of_bag(index))

    def results(self) -> dict[str, Any]:
        """The "oob_rmse" or, for classes, the share misclassified, "oob_error"; and any residuals' "variogram"."""
        errors = self._as_prediction(self._out_of_bag).mean - self.samples.values[self.checked]
        errors = errors[np.isfinite(errors)]
        if len(errors) == 0:
            return {}
        if not self.calibration:
            return {"oob_error": float(np.mean(errors != 0))}
        results = {"oob_rmse": float(np.mean(errors**2)) ** 0.5}
        return {**results, "variogram": self.kriging.results().get("variogram")} if self.kriging else results

    def summary(self) -> list[str]:
        """A line on how the trees were grown and their out-of-bag error, then any on the kriged residuals."""
        growth, results = self.ensemble.growth, self.results()
        count, names = len(self.ensemble.members), ", ".join(self.predictors.names)
        tuned = tr(" (tuned, with {kind} thresholds)").format(kind=growth.thresholds) if self.tuning else ""
        text = tr("{count:,} trees on {names}, with {tried} tried at each split and a node size of {size}{tuned}.")
        text = text.format(count=count, names=names, tried=growth.per_split, size=growth.node_size, tuned=tuned)
        if "oob_rmse" in results:
            text += tr(" Out-of-bag RMSE {rmse:.4g}.").format(rmse=results["oob_rmse"])
        elif "oob_error" in results:
            text += tr(" Out-of-bag error {share:.1%}.").format(share=results["oob_error"])
        if self.kriging:
            return [text, tr("The out-of-bag residuals are kriged and added."), *self.kriging.summary()]
        return [text]
