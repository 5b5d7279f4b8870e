"""Regression kriging: one GLS trend from all the points, plus its kriged residuals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..data.samples import Samples
from ..kriging.methods import Kriging, KrigingModel
from ..methods.start import Start
from ..runtime import tr_later
from ..variograms.vecchia import likelihood_for
from .linear_model import coefficient_table


@dataclass(frozen=True)
class RegressionKriging(Kriging):
    """One GLS trend from all the points, plus the kriged GLS residuals (Hengl, Heuvelink and Rossiter, 2007).

    The standard deviation includes the trend's error. When all points are used, the map is that of
    `ExternalDriftKriging`; a neighbourhood limits only the kriging of the residuals.

    Predictions have the layers "trend" and "kriged_residual", which add up to the mean. The model's results are
    "variogram" and "log_likelihood", and its table "coefficients" has the trend's estimates, errors and p-values.

    Parameters
    ----------
    variogram : str, Variogram or VariogramSettings, optional
        Of the residuals from the trend, or how to fit it. By default one is chosen and fitted automatically.
    neighbours : int
        How many of the nearest samples to use. 0 means all within the radius or, without one, all of them. Above
        4,000 samples (2,000 on the sphere) that is solved by iteration, and the standard deviation is found locally.
    radius : float
        Only samples within this distance are used. 0 means no limit.
    min_neighbours : int
        A place with fewer samples in its neighbourhood is predicted as NaN.
    block_size : float
        Above 0, the mean of a square with this side is predicted instead of the value at a point.
    formula : str
        An R-style right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all the samples' covariates.
    degree : int
        Of a polynomial in the coordinates that is added to the formula, from 0 to 5.

    Raises
    ------
    GeostatError
        From `fit`, if the formula cannot be read, or there are too few points for it and the variogram.

    Examples
    --------
    >>> from geostatmap.engine import Locations, RegressionKriging, Samples
    >>> places = [[0, 0], [100, 0], [0, 100], [100, 100]]
    >>> samples = Samples(places, [3.0, 5.0, 9.0, 17.0], {"height": [1, 2, 4, 8]})
    >>> model = RegressionKriging("1 Exp(200)", formula="height").fit(samples)
    >>> model.tables()["coefficients"]["estimate"].round(2).tolist()
    [1.0, 2.0]
    >>> model.predict(Locations([[50, 50]], {"height": [10]})).layers["trend"].round(2).tolist()
    [21.0]
    """

    formula: str = ""
    degree: int = 0

    title = tr_later("Regression kriging")
    refits_trend_locally = False
    expects_trend = True

    def _fit(self, samples: Samples, start: Start) -> RegressionKrigingModel:
        return self.model_of(RegressionKrigingModel, self, samples, start)


class RegressionKrigingModel(KrigingModel):
    """Kriging around one GLS trend, which can therefore be tabulated and checked."""

    def tables(self) -> dict[str, dict[str, Any]]:
        """The table "coefficients": the GLS estimates with their errors, tests and confidence limits."""
        trend = self.posterior.trend
        return {"coefficients": coefficient_table(self.design, trend.coefficients, trend.covariance)}

    def whitened(self) -> tuple[np.ndarray, np.ndarray, float] | None:
        """Places, the GLS residuals there with the modelled correlation taken out, and their variance.

        If the model is right, they have a variance of 1 and no spatial correlation. None if the covariance is singular.
        """
        likelihood = likelihood_for(self.posterior.samples, self.design.matrix, 2000, for_fitting=False)
        evaluation = likelihood.evaluate(self.variogram, free_scale=False)
        if evaluation is None:
            return None
        places, residuals = self.samples.coordinates[likelihood.rows], evaluation.innovations
        variance = float(likelihood.weights @ residuals**2) / (len(self.samples) - self.design.width)
        return places, residuals, variance
