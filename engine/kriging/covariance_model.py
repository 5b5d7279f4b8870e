"""The shape of every model of how a field varies: it fits parameters, and conditions on samples."""

from __future__ import annotations

import copy
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.start import Start
from ..runtime import Finding
from ..variograms.model import Variogram
from .covariance import Covariance
from .posterior import Corrections, Posterior

AnyCovarianceModel = TypeVar("AnyCovarianceModel", bound="CovarianceModel")


class Fit(NamedTuple):
    """The `parameters` that were learned, the `findings` on them, and any `evidence`, as for a report."""

    parameters: Any
    findings: Sequence[Finding] = ()
    evidence: Any = None


class CovarianceModel(ABC):
    """A covariance and a trend, at the places of one set of samples. It knows only Gaussian values and their errors.

    `observations.observe` makes those of whatever was observed. Parameters that are `given` are used as they stand.
    """

    given: Any = None
    # How often the parameters and any pseudo-observations are found in turn, before the last fit.
    trial_fits = 3

    @abstractmethod
    def fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """Learn the parameters, from any `start`. `imputed` has likely values in the place of pseudo-observations."""

    def trial_fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """As `fit`, but only on the way to another, so it may be rough."""
        return self.fit(samples, start, imputed)

    @abstractmethod
    def leave_one_out(self, samples: Samples, fit: Fit, index: np.ndarray) -> Prediction:
        """The observations at `index`, each from the others, as quickly as can be. It is called many times."""

    def keeping(self: AnyCovarianceModel, parameters: Any) -> AnyCovarianceModel:
        """The same model, with these parameters given."""
        twin = copy.copy(self)
        twin.given = parameters
        return twin


class FieldModel(CovarianceModel):
    """The model of a single field, whose posterior is a `Posterior`."""

    @abstractmethod
    def condition(self, samples: Samples, fit: Fit, corrections: Corrections, start: Start) -> Posterior:
        """The field given the `samples`. `start` says whether it is only a draft."""

    def covariance(self, samples: Samples, variogram: Variogram) -> Covariance:
        """Among a few thousand of the samples at most."""
        return Covariance(variogram, samples)
