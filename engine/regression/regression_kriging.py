"""Regression kriging: one GLS trend from all the points, plus its kriged residuals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..data.samples import Samples
from ..data.targets import Target
from ..kriging.methods import Kriging, KrigingModel
from ..numerics.correlation import Moran, morans_i
from ..variograms.vecchia import likelihood_for
from .linear_model import coefficient_table


@dataclass(frozen=True)
class RegressionKriging(Kriging):
    """Predictions have the layers "trend" and "kriged_residual". The standard deviation includes the trend's error."""

    formula: str = ""
    degree: int = 0

    title = "Regression kriging"
    refits_trend_locally = False
    expects_trend = True

    def _fit(self, samples: Samples) -> RegressionKrigingModel:
        return RegressionKrigingModel(self, *self.solved(samples), Target(block_size=self.block_size))


class Whitened(NamedTuple):
    """If the model is right, these residuals have a variance of 1 and no spatial correlation."""

    coordinates: np.ndarray
    residuals: np.ndarray
    variance: float
    moran: Moran


class RegressionKrigingModel(KrigingModel):
    def tables(self) -> dict[str, dict[str, Any]]:
        trend = self.system.trend
        return {"coefficients": coefficient_table(self.design, trend.coefficients, trend.covariance)}

    def whitened(self) -> Whitened | None:
        likelihood = likelihood_for(self.samples, self.design.matrix, 2000, for_fitting=False)
        evaluation = likelihood.evaluate(self.variogram, free_scale=False)
        if evaluation is None:
            return None
        places, residuals = self.samples.coordinates[likelihood.rows], evaluation.innovations
        variance = float(likelihood.weights @ residuals**2) / (len(self.samples) - self.design.width)
        return Whitened(places, residuals, variance, morans_i(places, residuals))
