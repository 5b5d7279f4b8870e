"""Any method applied to transformed values, with results in the variable's own units."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Area
from ..distributions.back_transformed import BackTransformed
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale, checked_bounds
from ..distributions.transforms import fit_transform
from ..runtime import require, tr
from .abilities import AveragesBlocks, HasScoreLayers, mean_over
from .banded import BandedMethod
from .base import Method, MethodWrapper, Model
from .start import Start
from .wrapper import Wrapper


@dataclass(frozen=True)
class Transformed(MethodWrapper):
    """A method fitted to transformed values, or kept within bounds, or both.

    The mean, standard deviation, limits and exceedance all describe the back-transformed distribution, in which
    whatever lies beyond a bound is piled up on it. This is trans-Gaussian kriging (Cressie, 1993, section 3.2.2),
    with the transforms of Box and Cox (1964).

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

    def __post_init__(self) -> None:
        checked_bounds(self.minimum, self.maximum)

    @property
    def bounds(self) -> tuple[float, float]:
        """The minimum and the maximum, which are infinite where unset."""
        return checked_bounds(self.minimum, self.maximum)

    def _fit_from(self, samples: Samples, start: Start) -> Model:
        """A method with depths or steps is given the transform as its own, so that its bands have it too."""
        method = self.method
        if not isinstance(method, BandedMethod):
            return super()._fit_from(samples, start)
        own: dict[str, str | float] = {"transform": self.transform, "offset": self.offset}
        if self.transform == "none":
            own = {}
        text = tr("{title} has a transform of its own already. Give one or the other.").format(title=self.title)
        require(not own or method.transform in ("auto", "none"), text)
        own |= {name: bound for name in ("minimum", "maximum") if (bound := getattr(self, name)) is not None}
        return replace(method, **own)._fit_from(samples, start)  # type: ignore[type-var]

    def _fit_constant(self, samples: Samples, start: Start) -> Model:
        """Equal values need no transform, and any variogram that was given is on the transform's scale."""
        scale = Scale(low=self.bounds[0], high=self.bounds[1])
        return TransformedModel(self, samples, self.method._constant_model(samples), scale)

    def _fit(self, samples: Samples, start: Start) -> TransformedModel:
        require(not samples.labels, tr("Classes cannot be transformed or bounded. Set the transform to none."))
        offset = 0.0 if self.transform == "none" else self.offset
        scale = Scale(fit_transform(self.transform, samples, offset), offset, *self.bounds)
        return TransformedModel(self, samples, self.method._on_scale(scale)._fit_from(scale.of(samples), start), scale)


class TransformedModel(Wrapper):
    """A model that back-transforms the predictions of `inner`, which was fitted to the scores."""

    method: Transformed

    def __init__(self, method: Transformed, samples: Samples, inner: Model, scale: Scale) -> None:
        super().__init__(method, samples, inner)
        self.scale, self.transform = scale, scale.transform

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        if self.scale.is_linear:
            return self.inner._predict(locations, uncertainty)
        blocks = self.inner.part(AveragesBlocks)  # type: ignore[type-abstract]
        if blocks and self.target.is_area and self.method.has_uncertainty:
            return self._with_layers(blocks.block_means(locations, self.scale))
        if locations.errors is not None and self.scale.is_transformed:
            # How large an error is on this scale depends on the value, of which only the prediction is known.
            median = self.scale.values(self.inner._predict(locations.with_errors(None), False).mean)
            locations = locations.with_errors(self.scale.score_errors(median, locations.errors))
        return super()._predict(locations, True)

    def _outward(self, prediction: Prediction) -> Prediction:
        return self._with_layers(BackTransformed(prediction, self.scale))

    def _with_layers(self, prediction: Prediction) -> Prediction:
        if layered := self.inner.part(HasScoreLayers):  # type: ignore[type-abstract]
            prediction.layers = layered.layers_in_units(prediction.layers, self.scale, prediction.mean)
        return prediction

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """The mean of an area's values, which is not the back-transform of the mean of its scores."""
        require(scale.is_linear or self.scale.is_linear, tr("The mean of a polygon can have one transform, not two."))
        return mean_over(self.inner, area, scale if self.scale.is_linear else self.scale)

    def summary(self) -> list[str]:
        """The inner model's summary, after a line on the transform if there is one."""
        return [*self.scale.summary(), *self.inner.summary()]
