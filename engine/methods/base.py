"""The one shape of every method: settings, `fit`, an immutable model, `predict`."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

import numpy as np

from ..data.cleaning import mappable, skip_incomplete
from ..data.distances import absurd_distances
from ..data.places import Repeats, merge_repeats
from ..data.region import compact_order
from ..data.samples import Locations, Samples
from ..data.targets import OBSERVATION, Target
from ..distributions.area_mean import AreaPoints
from ..distributions.prediction import Prediction, Stitched
from ..distributions.scale import Scale
from ..runtime.errors import require
from ..runtime.findings import Finding, notice, warning
from ..runtime.progress import Progress, watching
from ..runtime.threads import in_parallel
from ..variograms.fitting import VariogramFit

_PART = 20_000
# As a share of the range of the samples.
_FAR_BEYOND = 0.5


class Method(ABC):
    """The settings of a way to map. Subclasses are frozen data classes that implement `_fit`."""

    title: ClassVar[str]
    has_uncertainty: ClassVar[bool] = True

    def fit(self, samples: Samples, progress: Progress | None = None) -> Model:
        with watching(progress):
            samples = self.prepare(samples)
            samples = samples.noting(*absurd_distances(samples, self._distances()))
            if len(samples) > 2 and np.ptp(samples.values) <= 1e-14 * np.abs(samples.values).max():
                text = f"All values of '{samples.name}' are equal, so the map is that constant."
                return self._fit_constant(samples.noting(warning("constant", text)))
            return self._fit(samples)

    def prepare(self, samples: Samples) -> Samples:
        """The samples that `fit` will use, with findings on those that it will not."""
        require(
            not samples.space.axis,
            f"{self.title} works on a surface, and the samples have a {samples.space.axis} axis. Make it a covariate.",
        )
        samples = mappable(self._usable(skip_incomplete(samples)))
        return merge_repeats(samples, self.repeats, self.covariates_used(samples))

    @property
    def repeats(self) -> Repeats:
        """What the method does with samples that share a place."""
        return Repeats.MERGE_ALIKE

    def _distances(self) -> Mapping[str, float | None]:
        """The settings that are horizontal distances, by name."""
        return {}

    def covariates_used(self, samples: Samples) -> list[str]:
        return []

    def as_predicted(self, samples: Samples) -> Samples:
        """The samples with the quantity that the method predicts as their values."""
        return samples

    def withholding(self, places: Samples) -> Method:
        """The method without any data of its own at places that are held out."""
        return self

    def _usable(self, samples: Samples) -> Samples:
        return samples

    def _fit_constant(self, samples: Samples) -> Model:
        return self._constant_model(samples)

    def _constant_model(self, samples: Samples) -> Model:
        return ConstantModel(self, samples)

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {}

    @abstractmethod
    def _fit(self, samples: Samples) -> Model: ...


class Model(ABC):
    """A fitted method. It is never changed after `fit`, so any number of threads may predict with it."""

    target: Target = OBSERVATION
    scale: Scale = Scale()
    has_leave_one_out: bool = False
    leave_one_out_description = "Leave-one-out, keeping the fitted parameters"

    def __init__(self, method: Method, samples: Samples, *findings: Finding) -> None:
        self.method = method
        self.samples = samples
        self.findings = tuple(dict.fromkeys((*samples.findings, *findings)))

    @property
    def covariates(self) -> list[str]:
        """Those that places need in order to be predicted."""
        return self.method.covariates_used(self.samples)

    @property
    def variogram_fit(self) -> VariogramFit | None:
        return None

    def aimed_at(self, target: Target) -> Model:
        """The same fit, predicting another target. Most methods know only one, which is a new observation."""
        return self

    def settled(self) -> Method:
        """The method with what this fit chose as its settings, so that a refit is quick."""
        return self.method

    def without_covariates(self) -> Model:
        """A model that gives just those of its layers that need no covariates at the places."""
        return self

    def predict(self, places: Any, uncertainty: bool = True, progress: Progress | None = None) -> Prediction:
        """Predict at `Locations`, or at an array of coordinates when there are no covariates."""
        locations = places if isinstance(places, Locations) else Locations(places)
        require(
            locations.space.columns == self.samples.space.columns,
            "The places to predict at must have as many coordinates as the samples.",
        )
        tallies: Counter[Finding] = Counter()
        usable = np.isfinite(locations.coordinates).all(axis=1) & self._predictable(locations, tallies)
        with watching(progress):
            if len(locations) and usable.all():
                return self._predict(locations, uncertainty)
            parts = (
                [(np.flatnonzero(usable), self._predict(locations.take(usable), uncertainty))] if usable.any() else []
            )
        prediction = Stitched(len(locations), parts)
        prediction.tallies.update(tallies)
        return prediction

    def predict_in_parts(self, locations: Locations) -> Prediction:
        """As `predict`, on threads and in bounded memory. Each part is a compact patch, which is faster."""
        order = compact_order(np.nan_to_num(locations.coordinates), _PART)
        parts = np.array_split(order, max(1, -(-len(order) // _PART)))
        return Stitched(len(locations), in_parallel(lambda part: (part, self.predict(locations.take(part))), parts))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at these positions, each predicted without its place, with the fitted parameters kept."""
        raise NotImplementedError

    def check_sign(self, lowest: float) -> list[Finding]:
        """Return a notice if predictions go down to a negative `lowest` although no sample does."""
        if not self.samples.values.min() >= 0 > lowest + 1e-9 * self.samples.values.max():
            return []
        text = (
            f"Some predictions are negative (down to {lowest:.3g}), although no sample is. If '{self.samples.name}' "
            "cannot be negative, use the log or square root transform, or set the lower bound to 0."
        )
        return [notice("negative-predictions", text)]

    def check_range(self, lowest: float, highest: float) -> list[Finding]:
        """Return what the user should hear about predictions whose means run from `lowest` to `highest`."""
        findings, least, greatest = self.check_sign(lowest), self.samples.values.min(), self.samples.values.max()
        margin = _FAR_BEYOND * (greatest - least)
        if margin > 0 and (lowest < least - margin or highest > greatest + margin):
            remedy = (
                "Limit the map to the sampled area with a mask, set bounds, or choose a method that extrapolates less."
            )
            if self.scale.is_transformed and self.method.has_uncertainty:
                remedy += " After a transform, uncertainty alone raises the mean; the median is not affected."
            text = (
                f"Predictions run from {lowest:.4g} to {highest:.4g}, far beyond the samples, which run from "
                f"{least:.4g} to {greatest:.4g}. {remedy}"
            )
            findings.append(warning("beyond-samples", text))
        return findings

    def results(self) -> dict[str, Any]:
        """Single numbers and texts that the fit found, by name."""
        return {}

    def tables(self) -> dict[str, dict[str, Any]]:
        """Tables that the fit found, by name, each as named columns."""
        return {}

    def band_names(self, layer: str) -> list[str]:
        """Names for the columns of one of the prediction's `layers`."""
        return [self.samples.name if layer == "mean" else layer]

    def value_labels(self, layer: str) -> dict[int, str]:
        """For a layer of classes, the name of each cell value."""
        return {}

    def class_values(self) -> dict[int, str]:
        """For classification, each class's value on the map and its name, in the order of `samples.labels`.

        Classes that are whole numbers keep them; others count from 1.
        """
        labels = self.samples.labels
        are_whole = all(re.fullmatch(r"0|-?[1-9][0-9]{0,6}", label) for label in labels)
        return {int(label) if are_whole else number: label for number, label in enumerate(labels, 1)}

    def summary(self) -> list[str]:
        """The fit in a sentence or two, for the log and the report."""
        return []

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return True

    def _area_points(self, locations: Locations) -> Iterator[AreaPoints]:
        """For a model whose target is an area: the points that fill it, for some of the places at a time."""
        raise NotImplementedError

    def _layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> Mapping[str, np.ndarray]:
        """The prediction's layers once scores are turned into values, of which `mean` is the predicted one."""
        return layers

    @abstractmethod
    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction: ...


class ConstantModel(Model):
    """What any method makes of samples that all have one value."""

    has_leave_one_out = True

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        count, value = len(locations), float(self.samples.values[0])
        layers = {name: np.full(count, fill) for name, fill in self.method._constant_layers(value).items()}
        sd = np.zeros(count) if uncertainty and self.method.has_uncertainty else None
        return Prediction(np.full(count, value), sd, layers=layers)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        return self._predict(self.samples.take(index), True)
