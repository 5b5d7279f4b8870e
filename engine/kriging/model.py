"""What every model that has a posterior does with it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Area
from ..distributions.area_mean import area_mean
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..methods.abilities import Aimable
from ..methods.base import Method
from ..methods.formula import DesignModel
from ..runtime import tr
from ..trend.design import Design
from .observations import Observed
from .posterior import Posterior


class KrigedModel(Aimable, DesignModel):
    """The `posterior` of what was `observed`, predicting the `target`."""

    has_leave_one_out = True

    def __init__(
        self, method: Method, samples: Samples, design: Design, observed: Observed, posterior: Posterior
    ) -> None:
        findings = [*observed.imputed.findings, *design.findings, *observed.fit.findings, *posterior.findings]
        super().__init__(method, samples.noting(*findings), design)
        self.samples, self.posterior = samples, posterior
        self.parameters, self.is_given = observed.fit.parameters, observed.is_given

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return self.posterior.predict(self.target, locations, self.design.at(locations), uncertainty)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each kriged from the others with the same variogram."""
        return self.posterior.leave_one_out(index)

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """From the joint errors of the places that fill the area."""
        points = self.posterior.joint(area.places.coordinates, self.design.at(area.places))
        return area_mean(points, scale, area.weights)

    def layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> dict[str, np.ndarray]:
        """The trend and the kriged residual still add up to the prediction."""
        if "trend" not in layers:
            return dict(layers)
        trend = scale.transform.inverse(layers["trend"]) - scale.offset
        return {"trend": trend, "kriged_residual": mean - trend}

    def kriging_at(self, cells: Locations) -> tuple[Posterior, np.ndarray]:
        """The posterior, and the trend's terms at the `cells`."""
        return self.posterior, self.design.at(cells)

    def summary(self) -> list[str]:
        """A line on any trend."""
        return [] if self.design.is_constant else [tr("Trend: {formula}.").format(formula=self.design.formula)]

    def results(self) -> dict[str, Any]:
        """The "variogram" as text."""
        return {"variogram": str(self.parameters)}
