"""Any method applied to transformed values, with results in the variable's own units."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.samples import Locations, Samples
from ..distributions.prediction import Prediction
from ..distributions.transforms import Identity, Transform, fit_transform
from ..runtime.errors import require
from ..runtime.findings import Finding
from ..variograms.fitting import VariogramFit
from .base import Method, Model


@dataclass(frozen=True)
class Transformed(Method):
    """`method` fitted to the `transform` of value + `offset`: "none", "log", "sqrt", "boxcox" or "normalscore".

    Means are bias-corrected and limits are back-transformed quantiles. `minimum` and `maximum` clip both.
    """

    method: Method
    transform: str = "log"
    offset: float = 0.0
    minimum: float | None = None
    maximum: float | None = None

    def __post_init__(self) -> None:
        low, high = self.bounds
        require(low < high, f"The lower bound, {low:g}, must be below the upper bound, {high:g}.")

    @property
    def title(self) -> str:  # type: ignore[override]
        return self.method.title

    @property
    def has_uncertainty(self) -> bool:  # type: ignore[override]
        return self.method.has_uncertainty

    @property
    def bounds(self) -> tuple[float, float]:
        return -np.inf if self.minimum is None else self.minimum, np.inf if self.maximum is None else self.maximum

    def prepare(self, samples: Samples) -> Samples:
        return self.method.prepare(samples)

    def covariates_used(self, samples: Samples) -> list[str]:
        return self.method.covariates_used(samples)

    def withholding(self, places: Samples) -> Method:
        return replace(self, method=self.method.withholding(places))

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return self.method._constant_layers(value)

    def _fit(self, samples: Samples) -> TransformedModel:
        require(not samples.labels, "Classes cannot be transformed or bounded. Set the transform to none.")
        offset = 0.0 if self.transform == "none" else self.offset
        transform = fit_transform(self.transform, samples, offset)
        inner = self.method.fit(samples.changed(values=transform.forward(samples.values + offset)))
        return TransformedModel(self, samples, inner, transform, offset)


class TransformedModel(Model):
    def __init__(
        self, method: Transformed, samples: Samples, inner: Model, transform: Transform, offset: float
    ) -> None:
        super().__init__(method, samples, *inner.findings)
        self.inner, self.transform, self.offset, self.bounds = inner, transform, offset, method.bounds
        self.has_leave_one_out = inner.has_leave_one_out
        self.leave_one_out_description = inner.leave_one_out_description

    @property
    def covariates(self) -> list[str]:
        return self.inner.covariates

    @property
    def variogram_fit(self) -> VariogramFit | None:
        return self.inner.variogram_fit

    def without_covariates(self) -> Model:
        return self.inner.without_covariates()

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return self.inner._predictable(locations, tallies)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        needs_variance = uncertainty or not isinstance(self.transform, Identity)
        return self._back(self.inner._predict(locations, needs_variance))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        return self._back(self.inner.leave_one_out(index))

    def _back(self, scores: Prediction) -> Prediction:
        return BackTransformed(scores, self.transform, self.offset, self.bounds)

    def results(self) -> dict[str, Any]:
        return self.inner.results()

    def tables(self) -> dict[str, dict[str, Any]]:
        return self.inner.tables()

    def band_names(self, layer: str) -> list[str]:
        return self.inner.band_names(layer)

    def value_labels(self, layer: str) -> dict[int, str]:
        return self.inner.value_labels(layer)

    def summary(self) -> list[str]:
        if isinstance(self.transform, Identity):
            return self.inner.summary()
        shift = f", after adding {self.offset:g}" if self.offset else ""
        text = (
            f"Transform: {self.transform.description}{shift}. The model's parameters are on that scale; "
            "predictions and scores are in the field's own units."
        )
        return [text, *self.inner.summary()]


class BackTransformed(Prediction):
    def __init__(self, scores: Prediction, transform: Transform, offset: float, bounds: tuple[float, float]) -> None:
        self._scores, self._transform, self._offset, self._bounds = scores, transform, offset, bounds
        sd = None
        if scores.sd is None:
            mean = transform.expectation(scores.mean, scores.within)
        else:
            mean, sd = transform.moments(scores.mean, scores.sd, scores.within)
        super().__init__(np.clip(mean - offset, *bounds), sd, layers=scores.layers, tallies=scores.tallies)
        if "realisations" in self.layers:
            self.layers["realisations"] = np.clip(transform.inverse(self.layers["realisations"]) - offset, *bounds)
        if "trend" in self.layers:
            # In the field's own units, the two parts should still add up to the prediction.
            trend = transform.inverse(self.layers["trend"]) - offset
            self.layers.update(trend=trend, kriged_residual=self.mean - trend)

    def quantile(self, probability: float) -> np.ndarray:
        values = self._transform.expectation(self._scores.quantile(probability), self._scores.within)
        return np.clip(values - self._offset, *self._bounds)

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        low, high = self._bounds
        threshold = np.asarray(threshold, dtype=float)
        score = np.where(threshold < low, -np.inf, np.where(threshold >= high, np.inf, self._score_of(threshold)))
        return self._scores.exceedance(score)

    def _score_of(self, threshold: np.ndarray) -> np.ndarray:
        target, within = threshold + self._offset, self._scores.within
        score = self._transform.forward(target)
        if not np.any(within):
            return score
        step: Any = 4 * np.sqrt(within)
        for _ in range(30):
            score = score + np.where(self._transform.expectation(score, within) > target, -step, step)
            step = step / 2
        return score
