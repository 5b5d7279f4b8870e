"""The one road from samples to a validated map, which Processing and the workbench's preview both take."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace

import numpy as np

from ..automatic.method import AutomaticModel
from ..axial.method import DepthModel
from ..comparison.comparison import Comparison, ComparisonModel
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.bands import groups_of
from ..methods.base import Method, Model
from ..runtime import Finding, attempting, stage, tr, warning
from ..series.method import SeriesModel
from ..series.separate import Separate
from ..validation.cross import Validation, cross_validate
from ..validation.independent import independent_test
from ..validation.scores import Scores
from .area import MapArea

QUICK_FOLDS = 3
_TYPICAL_CELLS = 200
# Below this R² in spatial folds, the map may still be good near the samples.
CLEAR_PATTERN = 0.3
# So many small steps on their own are all tested in every fold, as single maps would be.
_MOST_FULLY_VALIDATED, _SMALL_STEP = 40, 600


@dataclass
class MapRun:
    """A `method` is fitted to `samples`, and validated for the `area` by a `scheme` of `cross_validate`, or "none".

    `depths` are those to map, if it has any. A `rival` is validated in the same way. A run that `is_quick` has only a
    few folds where those are dear. `fit` gives it a `model` and the one that is `mapped`, and `validate` the rest.
    """

    method: Method
    samples: Samples
    area: MapArea | None
    scheme: str = "auto"
    folds: int = 10
    seed: int = 0
    level: float = 0.95
    every_point: bool = False
    depths: str | None = None
    rival: Method | None = None
    is_quick: bool = False

    model: Model = field(init=False)
    mapped: Model = field(init=False)
    validation: Validation | None = field(init=False, default=None)
    nearby: Validation | None = field(init=False, default=None)
    test: Validation | None = field(init=False, default=None)
    rival_rmse: float | None = field(init=False, default=None)

    def fit(self) -> MapRun:
        """Fit the method. A comparison validates as it does, in folds that suit the map."""
        method = self.method
        if isinstance(method, Comparison):
            folds = QUICK_FOLDS if self.is_quick else method.folds
            method = replace(method, folds=folds, cells=self._cells(self.samples.covariates))
        self.model = self.mapped = model = method.fit(self.samples)
        if isinstance(model, (DepthModel, SeriesModel)):
            self.mapped = model.at(self.depths) if isinstance(model, DepthModel) else model.at()
        self.validation = model.validation if isinstance(model, ComparisonModel) else None
        return self

    def _cells(self, covariates: Collection[str]) -> np.ndarray | None:
        """Places on the map, which validation should stand for."""
        if (area := self.area) is None:
            return None
        cells = replace(area, covariates=[item for item in area.covariates if item.name in covariates]).some_cells()
        barriers = None if self.samples.on_sphere else self.method.barriers
        return cells[barriers.is_open(cells)] if barriers else cells

    @property
    def has_fewer_folds(self) -> bool:
        """Whether being quick matters, because every fold refits many models."""
        is_dear = self.model.part(AutomaticModel) or self.model.part(SeriesModel) or self.model.part(ComparisonModel)
        return bool(self.is_quick and is_dear and not self.model.has_leave_one_out)

    def validate(self) -> list[Finding]:
        """Cross-validate, and return a warning if the automatic scheme failed. Another's failure is an error."""
        if self.scheme == "none" or isinstance(self.method, Comparison):
            return []
        with attempting() as failed, stage(0, 0.5 if self.rival else 1):
            self.validation = self._validated(self.model, self.scheme)
        if failed and self.scheme != "auto":
            raise failed[0]
        if self.validation is None or self.is_quick:
            text = tr("The map is not validated. {error}")
            return [warning("not-validated", text.format(error=error)) for error in failed]
        used, scores = self.validation.folds.scheme if self.validation.folds else "loo", self.validation.scores()
        # Fitting a variogram needs more points than a method with a given one did, so the rival may fail.
        with attempting(), stage(0.5, 1):
            if self.rival and scores.rmse:
                # Automatic validation decides by the samples, and saves time in the same ways for both.
                scheme = self.scheme if used in ("passes", "spatial") else used
                self.rival_rmse = self._validated(self.rival.fit(self.model.samples), scheme).scores().rmse
        with attempting(), stage(1, 1):
            if used == "spatial" and scores.r2 is not None and scores.r2 < CLEAR_PATTERN:
                scheme = "loo" if self.model.has_leave_one_out else "random"
                self.nearby = cross_validate(self.model, scheme, QUICK_FOLDS, self.seed)
        return []

    def _validated(self, model: Model, scheme: str) -> Validation:
        folds, every_point = self.folds, self.every_point
        if self.has_fewer_folds:
            scheme, folds = "random" if scheme == "loo" else scheme, min(folds, QUICK_FOLDS)
        elif isinstance(model, SeriesModel) and isinstance(model.sharing, Separate):
            steps = len(model.steps.labels)
            every_point |= steps <= _MOST_FULLY_VALIDATED and len(model.samples) <= _SMALL_STEP * steps
        cells = self._cells(self.model.covariates) if scheme in ("auto", "spatial") else None
        return cross_validate(model, scheme, folds, self.seed, cells=cells, every_point=every_point)

    def typical_predictions(self) -> list[Prediction]:
        """Those of any validation, and of a few cells: most samples may lie in a hot spot, and most cells outside."""
        predictions = [self.validation.prediction] if self.validation else []
        may_be_skewed = self.model.scale.is_transformed or self.model.part(AutomaticModel) is not None
        if self.area and may_be_skewed and not self.model.target.is_area:
            with attempting(), stage(0, 0):
                shown = self.shown()
                cells = self.area.with_covariates(shown.covariates).coarsened(_TYPICAL_CELLS).all_cells()[1]
                predictions.append(shown.predict(cells))
        return predictions

    def shown(self) -> Model:
        """The model of the one band that has most to show: the first depth or variable, or the most varied step."""
        if not isinstance(model := self.model, SeriesModel):
            return next(groups_of(self.mapped))
        data = model.sharing.data
        mapped = [step for step in data.sampled if step not in model.sharing.failures]
        if model.is_one_variable:
            mapped.sort(key=lambda step: -data.samples.values[data.rows[step]].std() * len(data.rows[step]))
        return model.at([data.steps.labels[mapped[0]]])

    def scores(self) -> Scores:
        """Those of the validation. Errors in different units cannot be summed, so several variables give few."""
        scores = self.validation.scores(self.level) if self.validation else Scores(0)
        is_mixed = isinstance(self.model, SeriesModel) and not self.model.is_one_variable
        return Scores(scores.count, msdr=scores.msdr, coverage=scores.coverage) if is_mixed else scores

    def levels_of(self, samples: Samples) -> np.ndarray | None:
        """The depth or the time of each of these samples, if the model has any."""
        if isinstance(model := self.model, SeriesModel):
            return model.steps.located(samples.covariates[model.method.step], model.method.step)[1]
        return np.asarray(samples.covariates[model.method.depth]) if isinstance(model, DepthModel) else None

    def test_at(self, observed: Samples, prediction: Prediction, source: str) -> list[Finding]:
        """Score a `prediction` of other points, which `source` names, as the independent `test`."""
        ours, theirs = self.levels_of(self.model.samples), self.levels_of(observed)
        levels = None if ours is None or theirs is None else (ours, theirs)
        self.test, findings = independent_test(self.model, observed, prediction, source, levels)
        return findings
