"""The one way in which a model stands in front of another."""

from __future__ import annotations

import copy
from collections import Counter
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Area, Target
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..runtime import Finding
from ..variograms.fitting import VariogramFit
from .abilities import mean_over
from .base import Ability, Method, Model


class Wrapper(Model):
    """It is its `inner` model in all that it does not override. Every prediction passes through `_outward`."""

    def __init__(self, method: Method, samples: Samples, inner: Model, *findings: Finding) -> None:
        super().__init__(method, samples, *inner.findings, *findings)
        self.inner, self.parameters, self.scale, self.target = inner, inner.parameters, inner.scale, inner.target
        self.has_leave_one_out = inner.has_leave_one_out
        self.leave_one_out_description = inner.leave_one_out_description

    @property
    def covariates(self) -> list[str]:
        """The covariates that the inner model needs."""
        return self.inner.covariates

    @property
    def variogram_fit(self) -> VariogramFit | None:
        """The inner model's variogram, which is on the scale of any transform."""
        return self.inner.variogram_fit

    def aimed_at(self, target: Target) -> Model:
        """A copy whose inner model predicts `target`."""
        twin = copy.copy(self)
        twin.inner = self.inner.aimed_at(target)
        twin.target = twin.inner.target
        return twin

    def without_covariates(self) -> Model:
        """The inner model's part that needs no covariates. Its layers stay on the scale of any transform."""
        return self.inner.without_covariates()

    def part(self, ability: type[Ability]) -> Ability | None:
        """This model if it has the `ability`, or else what the inner one has."""
        return super().part(ability) or self.inner.part(ability)

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return self.inner._predictable(locations, tallies)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return self._outward(self.inner._predict(locations, uncertainty))

    def _outward(self, prediction: Prediction) -> Prediction:
        return prediction

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The inner model's leave-one-out predictions. What the wrapper fitted, such as a transform, is kept."""
        return self._outward(self.inner.leave_one_out(index))

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """The inner model's mean of an area."""
        return mean_over(self.inner, area, scale)

    def results(self) -> dict[str, Any]:
        """The inner model's results, which are on the scale of any transform."""
        return self.inner.results()

    def tables(self) -> dict[str, dict[str, Any]]:
        """The inner model's tables, which are on the scale of any transform."""
        return self.inner.tables()

    def band_names(self, layer: str) -> list[str]:
        """The inner model's names for the columns of `layer`."""
        return self.inner.band_names(layer)

    def value_labels(self, layer: str) -> dict[int, str]:
        """The inner model's names for the cell values of `layer`."""
        return self.inner.value_labels(layer)

    def summary(self) -> list[str]:
        """The inner model's summary."""
        return self.inner.summary()
