"""Any method applied to transformed values, with results in the variable's own units."""

from __future__ import annotations

import copy
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import Area, Target
from ..distributions.area_mean import area_mean, area_moments
from ..distributions.back_transformed import BackTransformed
from ..distributions.matched import matched
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale, checked_bounds
from ..distributions.transforms import fit_transform
from ..runtime.errors import require
from ..runtime.findings import Finding
from ..variograms.fitting import VariogramFit
from .base import Method, Model


@dataclass(frozen=True)
class Transformed(Method):
    """A method fitted to transformed values, or kept within bounds, or both.

    The mean, standard deviation, limits and exceedance all describe the back-transformed distribution, in which
    whatever lies beyond a bound is piled up on it.

    Parameters
    ----------
    method : Method
        Its settings, such as a variogram, are on the transform's scale.
    transform : {"log", "none", "sqrt", "boxcox", "normalscore"}
        The log is natural.
    offset : float
        Added to the values before the transform.
    minimum, maximum : float, optional
        Bounds on the variable, in its own units.

    Raises
    ------
    GeostatError
        If the bounds are out of order or, from `fit`, if the transform cannot take one of the values.

    Examples
    --------
    >>> from geostatmap.engine import OrdinaryKriging, Samples, Transformed
    >>> samples = Samples([[0, 0], [100, 0], [0, 100]], [1.0, 10.0, 100.0])
    >>> prediction = Transformed(OrdinaryKriging("1 Exp(200)"), "log").fit(samples).predict([[50, 50]])
    >>> bool(prediction.median < prediction.mean)
    True
    """

    method: Method
    transform: str = "log"
    offset: float = 0.0
    minimum: float | None = None
    maximum: float | None = None

    takes_limits = True

    def __post_init__(self) -> None:
        checked_bounds(self.minimum, self.maximum)

    @property
    def title(self) -> str:  # type: ignore[override]
        """The inner method's name."""
        return self.method.title

    @property
    def has_uncertainty(self) -> bool:  # type: ignore[override]
        """Whether the inner method has any."""
        return self.method.has_uncertainty

    @property
    def bounds(self) -> tuple[float, float]:
        """The minimum and the maximum, which are infinite where unset."""
        return checked_bounds(self.minimum, self.maximum)

    @property
    def repeats(self) -> Repeats:
        """What the inner method does with samples that share a place."""
        return self.method.repeats

    def prepare(self, samples: Samples) -> Samples:
        """Prepare the samples as the inner method does. Repeats are merged before the transform.

        Parameters
        ----------
        samples : Samples
            As they were supplied.

        Returns
        -------
        Samples
            Those that `fit` will use, still in the variable's own units.
        """
        return self.method.prepare(samples)

    def covariates_used(self, samples: Samples) -> list[str]:
        """Name the covariates that the inner method would use.

        Parameters
        ----------
        samples : Samples
            Those to be fitted.

        Returns
        -------
        list of str
        """
        return self.method.covariates_used(samples)

    def withholding(self, places: Samples) -> Method:
        """Remove any data that the inner method holds at places that validation holds out.

        Parameters
        ----------
        places : Samples
            The samples that are held out.

        Returns
        -------
        Transformed
            With the same transform and bounds.
        """
        return replace(self, method=self.method.withholding(places))

    def _fit_constant(self, samples: Samples) -> Model:
        """Equal values need no transform, and any variogram that was given is on the transform's scale."""
        return TransformedModel(
            self, samples, self.method._constant_model(samples), Scale(low=self.bounds[0], high=self.bounds[1])
        )

    def _fit(self, samples: Samples) -> TransformedModel:
        require(not samples.labels, "Classes cannot be transformed or bounded. Set the transform to none.")
        offset = 0.0 if self.transform == "none" else self.offset
        scale = Scale(fit_transform(self.transform, samples, offset), offset, *self.bounds)
        return TransformedModel(self, samples, self.method._on_scale(scale).fit(scale.of(samples)), scale)


class TransformedModel(Model):
    """A model that back-transforms the predictions of `inner`, which was fitted to the scores."""

    method: Transformed

    def __init__(self, method: Transformed, samples: Samples, inner: Model, scale: Scale) -> None:
        super().__init__(method, samples, *inner.findings)
        self.inner, self.scale, self.transform, self.target = inner, scale, scale.transform, inner.target
        self.has_leave_one_out = inner.has_leave_one_out
        self.leave_one_out_description = inner.leave_one_out_description

    @property
    def covariates(self) -> list[str]:
        """The covariates that the inner model needs."""
        return self.inner.covariates

    @property
    def variogram_fit(self) -> VariogramFit | None:
        """The inner model's variogram, which is on the transform's scale."""
        return self.inner.variogram_fit

    def aimed_at(self, target: Target) -> Model:
        """A copy whose inner model predicts `target`."""
        twin = copy.copy(self)
        twin.inner = self.inner.aimed_at(target)
        twin.target = twin.inner.target
        return twin

    def settled(self) -> Method:
        """The same transform and bounds around the inner model's settled method."""
        return replace(self.method, method=self.inner.settled())

    def for_refits(self) -> Method:
        """The same transform and bounds around the inner model's method for refits."""
        return replace(self.method, method=self.inner.for_refits())

    def without_covariates(self) -> Model:
        """The inner model's part that needs no covariates. Its layers stay on the transform's scale."""
        return self.inner.without_covariates()

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return self.inner._predictable(locations, tallies)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        if self.scale.is_linear:
            return self.inner._predict(locations, uncertainty)
        if self.target.is_area and self.method.has_uncertainty:
            return self._area_means(locations)
        if locations.errors is not None and self.scale.is_transformed:
            # How large an error is on this scale depends on the value, of which only the prediction is known.
            median = self.scale.values(self.inner._predict(locations.with_errors(None), False).mean)
            locations = locations.with_errors(self.scale.score_errors(median, locations.errors))
        return self._back(self.inner._predict(locations, True))

    def _area_means(self, locations: Locations) -> Prediction:
        """The mean of an area's values is not the back-transform of the mean of its scores."""
        of_scores = self.inner._predict(locations, False)
        parts = [area_moments(points, self.scale) for points in self.inner._area_points(locations)]
        mean, sd = (np.concatenate(column) for column in zip(*parts))
        prediction = matched(np.where(np.isnan(of_scores.mean), np.nan, mean), sd, *self.scale.support)
        prediction.tallies = of_scores.tallies
        prediction.layers = dict(self.inner._layers_in_units(of_scores.layers, self.scale, prediction.mean))
        return prediction

    def _mean_over(self, area: Area) -> Prediction:
        if self.scale.is_linear:
            return self.inner._mean_over(area)
        return area_mean(self.inner._joint(area.places), self.scale, area.weights)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The inner model's leave-one-out predictions, back-transformed. The transform is not refitted."""
        return self._back(self.inner.leave_one_out(index))

    def _back(self, scores: Prediction) -> Prediction:
        prediction = BackTransformed(scores, self.scale)
        prediction.layers = dict(self.inner._layers_in_units(scores.layers, self.scale, prediction.mean))
        return prediction

    def _layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> Mapping[str, np.ndarray]:
        return self.inner._layers_in_units(layers, scale, mean)

    def results(self) -> dict[str, Any]:
        """The inner model's results, which are on the transform's scale."""
        return self.inner.results()

    def tables(self) -> dict[str, dict[str, Any]]:
        """The inner model's tables, which are on the transform's scale."""
        return self.inner.tables()

    def band_names(self, layer: str) -> list[str]:
        """The inner model's names for the columns of `layer`."""
        return self.inner.band_names(layer)

    def value_labels(self, layer: str) -> dict[int, str]:
        """The inner model's names for the cell values of `layer`."""
        return self.inner.value_labels(layer)

    def summary(self) -> list[str]:
        """The inner model's summary, after a line on the transform if there is one."""
        return [*transform_summary(self.scale), *self.inner.summary()]


def transform_summary(scale: Scale) -> list[str]:
    """A line on the transform, if there is one."""
    if not scale.is_transformed:
        return []
    shift = f", after adding {scale.offset:g}" if scale.offset else ""
    text = (
        f"Transform: {scale.transform.description}{shift}. The model's parameters are on that scale; "
        "predictions and scores are in the field's own units."
    )
    return [text]
