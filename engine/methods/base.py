"""The one shape of every method: settings, `fit`, an immutable model, `predict`."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np

from ..data.cleaning import mappable, merge_duplicates, skip_incomplete
from ..data.region import compact_order
from ..data.samples import Locations, Samples
from ..distributions.prediction import Prediction, Stitched
from ..runtime.errors import require
from ..runtime.findings import Finding, warning
from ..runtime.progress import Progress, watching
from ..runtime.threads import in_parallel
from ..variograms.fitting import VariogramFit

_PART = 20_000


class Method(ABC):
    """The settings of a way to map. Subclasses are frozen data classes that implement `_fit`."""

    title: ClassVar[str]
    has_uncertainty: ClassVar[bool] = True

    def fit(self, samples: Samples, progress: Progress | None = None) -> Model:
        with watching(progress):
            samples = self.prepare(samples)
            if len(samples) > 2 and np.ptp(samples.values) <= 1e-14 * np.abs(samples.values).max():
                text = f"All values of '{samples.name}' are equal, so the map is that constant."
                return self._fit_constant(samples.noting(warning("constant", text)))
            return self._fit(samples)

    def prepare(self, samples: Samples) -> Samples:
        """The samples that `fit` will use, with findings on those that it will not."""
        samples = mappable(self._usable(skip_incomplete(samples)))
        return merge_duplicates(samples) if self.needs_distinct_places else samples

    @property
    def needs_distinct_places(self) -> bool:
        return False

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
        return ConstantModel(self, samples)

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {}

    @abstractmethod
    def _fit(self, samples: Samples) -> Model: ...


class Model(ABC):
    """A fitted method. It is never changed after `fit`, so any number of threads may predict with it."""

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

    def without_covariates(self) -> Model:
        """A model that gives just those of its layers that need no covariates at the places."""
        return self

    def predict(self, places: Any, uncertainty: bool = True, progress: Progress | None = None) -> Prediction:
        """Predict at `Locations`, or at an array of coordinates when there are no covariates."""
        locations = places if isinstance(places, Locations) else Locations(places)
        require(
            locations.on_sphere == self.samples.on_sphere,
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
        """Each of these samples predicted from the others, with the fitted parameters kept."""
        raise NotImplementedError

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
