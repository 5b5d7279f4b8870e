"""Trend surfaces: a linear model in coordinates and covariates, by ordinary or generalised least squares."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import Area, Target
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..kriging.all_points import AllPoints
from ..methods.abilities import no_polygon_means
from ..methods.base import Model
from ..methods.formula import DesignModel, FormulaMethod
from ..methods.start import Start
from ..numerics.correlation import Moran, morans_i
from ..numerics.linear import row_dots
from ..runtime import require, require_choice, tr, tr_later
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.settings import VariogramSettings, VariogramSource
from .linear_model import LeastSquares, left_out_by_place
from .regression_kriging import RegressionKriging, RegressionKrigingModel


@dataclass(frozen=True)
class TrendSurface(FormulaMethod):
    """A linear model in coordinates and covariates. The map is the trend alone, with no kriged residuals.

    The standard deviation is that of a new observation. The model's table "coefficients" has the estimates, errors and
    p-values. Its results are "log_likelihood" with "aic" and "fit_r2" for OLS, or with "variogram" for GLS.
    See Krumbein (1959) for trend surfaces, and Aitken (1935) for GLS.

    Parameters
    ----------
    formula : str
        An R-style right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all the samples' covariates.
    degree : int, optional
        Of a polynomial in the coordinates, from 0 to 5. By default 1 if there is neither a formula nor a covariate, and
        otherwise 0.
    estimation : {"ols", "gls"}
        Ordinary least squares, or generalised least squares, which allows for spatial correlation of the residuals.
    variogram : str, Variogram or VariogramSettings, optional
        Of the residuals, for GLS. By default one is chosen and fitted automatically.

    Raises
    ------
    GeostatError
        If the estimation is unknown or, from `fit`, if the formula cannot be read, there are too few points for it, or
        the variogram has no sill.

    Examples
    --------
    >>> from geostatmap.engine import Samples, TrendSurface
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> model = TrendSurface(degree=1).fit(samples)
    >>> model.predict([[50, 50], [100, 100]]).mean.round(2).tolist()
    [3.0, 5.5]
    >>> round(model.results()["fit_r2"], 2)
    0.93
    """

    formula: str = ""
    degree: int | None = None
    estimation: str = "ols"
    variogram: VariogramSource = None

    title = tr_later("Trend surface")

    def __post_init__(self) -> None:
        require_choice(tr("estimation"), self.estimation, ("ols", "gls"))

    @property
    def repeats(self) -> Repeats:
        """OLS keeps every row. GLS merges repeats as its variogram's settings ask."""
        return VariogramSettings.of(self.variogram).repeats if self.estimation == "gls" else Repeats.KEEP

    def _distances(self) -> Mapping[str, float | None]:
        return VariogramSettings.of(self.variogram).distances()

    def read_formula(self, samples: Samples) -> Formula:
        """Parse the formula, and settle an unset degree.

        Parameters
        ----------
        samples : Samples
            The formula's names are checked against their covariates.

        Returns
        -------
        Formula
            A plane, if there is no degree, no formula and no covariate.
        """
        default = 0 if samples.covariates or self.formula.strip() else 1
        return Formula.read(self.formula, samples, default if self.degree is None else self.degree)

    @property
    def takes_limits(self) -> bool:  # type: ignore[override]
        """Whether non-detects are used as bounds, which GLS does."""
        return self.estimation == "gls"

    @property
    def takes_errors(self) -> bool:  # type: ignore[override]
        """Whether samples are weighed by their errors, which GLS does."""
        return self.takes_limits

    def _fit(self, samples: Samples, start: Start) -> Model:
        formula = self.read_formula(samples)
        if self.estimation == "ols":
            return OrdinaryTrend(self, samples, Design(formula, samples))
        kriging = RegressionKriging(self.variogram, formula=self.formula, degree=formula.degree)
        model = kriging.model_of(GeneralisedTrend, self, samples, start)
        require(model.variogram.is_bounded, tr("A GLS trend needs a variogram with a sill. Choose another model."))
        return model


class OrdinaryTrend(DesignModel):
    """A trend fitted by ordinary least squares, which takes the residuals for independent."""

    has_leave_one_out = True

    def __init__(self, method: TrendSurface, samples: Samples, design: Design) -> None:
        super().__init__(method, samples, design)
        self.ols = LeastSquares(design, samples.values)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return self.ols.predict(self.design.at(locations), uncertainty)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each from the OLS fit without the samples at its place."""
        if not self.samples.has_repeats:
            return self.ols.leave_one_out(index)
        ols = self.ols
        errors, spread = left_out_by_place(self.design.matrix @ ols.root, ols.residuals, self.samples.place, index)
        return Prediction(ols.values[index] - errors, np.sqrt(ols.variance * spread), degrees_of_freedom=ols.freedom)

    @cached_property
    def moran(self) -> Moran:
        """Moran's I of the OLS residuals. Those of an exact fit are rounding error, and count as 0."""
        residuals = self.ols.residuals if self.ols.r2 < 1 - 1e-12 else np.zeros(len(self.samples))
        return morans_i(self.samples.coordinates, residuals)

    def results(self) -> dict[str, Any]:
        """The "log_likelihood", "aic" and "fit_r2", which is R² at the samples and is not validated."""
        return {"log_likelihood": self.ols.log_likelihood, "aic": self.ols.aic, "fit_r2": self.ols.r2}

    def tables(self) -> dict[str, dict[str, Any]]:
        """The table "coefficients": the OLS estimates with their errors, tests and confidence limits."""
        return {"coefficients": self.ols.table()}

    def summary(self) -> list[str]:
        """A line on the fit, and one on whether its residuals are spatially correlated."""
        ols = self.ols
        text = tr("Trend by OLS: {formula}. R² {r2:.4f}, residual error {error:.4g}, AIC {aic:.2f}.")
        fit = text.format(formula=self.design.formula, r2=ols.r2, error=ols.variance**0.5, aic=ols.aic)
        advice = tr("The residuals show no spatial correlation ({moran}), so OLS is adequate.")
        if self.moran.is_correlated:
            advice = tr(
                "The residuals are spatially correlated ({moran}), so the OLS errors and p-values are too small. Use "
                "GLS for the coefficients, and regression kriging for a better map."
            )
        return [fit, advice.format(moran=self.moran)]


class GeneralisedTrend(RegressionKrigingModel):
    """The GLS trend alone. A new observation varies around it by the whole sill or, if none is seen, as samples do."""

    def aimed_at(self, target: Target) -> Model:
        """It knows only a new observation."""
        return Model.aimed_at(self, target)

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """Kriging's mean would not be that of the trend, so there is none."""
        raise no_polygon_means(self)

    def _around(self, mean: np.ndarray, matrix: np.ndarray) -> Prediction:
        trend = self.posterior.trend
        if any(item.code == "no-sill" for item in self.findings):
            residuals = self.samples.values - self.design.matrix @ trend.coefficients
            return Prediction(mean, np.full(len(mean), np.sqrt(np.mean(residuals**2))))
        return Prediction(mean, np.sqrt(self.variogram.sill + row_dots(matrix @ trend.covariance, matrix)))

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        matrix = self.design.at(locations)
        return self._around(matrix @ self.posterior.trend.coefficients, matrix)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The GLS trend at `index`, re-estimated without each sample if all points were factored together."""
        solver, matrix = self.posterior.solver, self.design.matrix[index]
        # In a sample too large to factor, one point does not move the trend.
        coefficients = (
            solver.coefficients_without(index) if isinstance(solver, AllPoints) else solver.trend.coefficients
        )
        return self._around(row_dots(matrix, np.broadcast_to(coefficients, matrix.shape)), matrix)

    def summary(self) -> list[str]:
        """Lines on the trend and on the variogram that weighted it."""
        text = tr("Trend by GLS: {formula}. The map is the trend alone.")
        return [text.format(formula=self.design.formula), self.fit.summary()]
