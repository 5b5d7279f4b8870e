"""Trend surfaces: a linear model in coordinates and covariates, by ordinary or generalised least squares."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..data.places import Repeats
from ..data.samples import Locations, Samples
from ..distributions.prediction import Prediction
from ..kriging.all_points import AllPoints
from ..kriging.system import KrigingSystem
from ..methods.base import Model
from ..methods.formula import DesignModel, FormulaMethod
from ..numerics.correlation import Moran, morans_i
from ..numerics.linear import row_dots
from ..runtime.errors import require, require_choice
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.fitting import VariogramFit
from ..variograms.settings import VariogramSettings, VariogramSource
from .linear_model import LeastSquares, coefficient_table, left_out_by_place
from .regression_kriging import RegressionKriging, RegressionKrigingModel


@dataclass(frozen=True)
class TrendSurface(FormulaMethod):
    """`estimation` is "ols" or "gls"; GLS uses `variogram`. An unset `degree` is 1 without covariates, else 0."""

    formula: str = ""
    degree: int | None = None
    estimation: str = "ols"
    variogram: VariogramSource = None

    title = "Trend surface"

    def __post_init__(self) -> None:
        require_choice("estimation", self.estimation, ("ols", "gls"))

    @property
    def repeats(self) -> Repeats:
        """See `Method.repeats`."""
        return VariogramSettings.of(self.variogram).repeats if self.estimation == "gls" else Repeats.KEEP

    def _distances(self) -> Mapping[str, float | None]:
        return VariogramSettings.of(self.variogram).distances()

    def read_formula(self, samples: Samples) -> Formula:
        default = int(not samples.covariates and not self.formula.strip())
        return Formula.read(self.formula, samples, default if self.degree is None else self.degree)

    def _fit(self, samples: Samples) -> Model:
        formula = self.read_formula(samples)
        if self.estimation == "ols":
            return OrdinaryTrend(self, samples, Design(formula, samples))
        kriging = RegressionKriging(self.variogram, formula=self.formula, degree=formula.degree)
        return GeneralisedTrend(self, *kriging.solved(samples))


class OrdinaryTrend(DesignModel):
    has_leave_one_out = True

    def __init__(self, method: TrendSurface, samples: Samples, design: Design) -> None:
        super().__init__(method, samples, design)
        self.ols = LeastSquares(design.matrix, samples.values, design.formula.intercept)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return self.ols.predict(self.design.at(locations), uncertainty)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        if not self.samples.has_repeats:
            return self.ols.leave_one_out(index)
        ols = self.ols
        misses, spread = left_out_by_place(ols.matrix @ ols.root, ols.residuals, self.samples.place, index)
        return Prediction(ols.values[index] - misses, np.sqrt(ols.variance * spread), degrees_of_freedom=ols.freedom)

    @cached_property
    def moran(self) -> Moran:
        return morans_i(self.samples.coordinates, self.ols.residuals * (self.ols.r2 < 1 - 1e-12))

    def results(self) -> dict[str, Any]:
        return {"log_likelihood": self.ols.log_likelihood, "aic": self.ols.aic, "fit_r2": self.ols.r2}

    def tables(self) -> dict[str, dict[str, Any]]:
        return {"coefficients": coefficient_table(self.design, self.ols.coefficients, self.ols.covariance)}

    def summary(self) -> list[str]:
        ols = self.ols
        fit = (
            f"Trend by OLS: {self.design.formula}. R² {ols.r2:.4f}, residual error {ols.variance**0.5:.4g}, AIC "
            f"{ols.aic:.2f}."
        )
        if not self.moran.is_correlated:
            return [fit, f"The residuals show no spatial correlation ({self.moran}), so OLS is adequate."]
        advice = (
            f"The residuals are spatially correlated ({self.moran}), so the OLS errors and p-values are too small. "
            "Use GLS for the coefficients, and regression kriging for a better map."
        )
        return [fit, advice]


class GeneralisedTrend(RegressionKrigingModel):
    """The GLS trend alone. A new observation varies around it by the whole sill."""

    def __init__(self, method: TrendSurface, fit: VariogramFit, system: KrigingSystem) -> None:
        super().__init__(method, fit, system)
        require(self.variogram.is_bounded, "A GLS trend needs a variogram with a sill. Choose another model.")

    def _around(self, mean: np.ndarray, matrix: np.ndarray) -> Prediction:
        return Prediction(mean, np.sqrt(self.variogram.sill + row_dots(matrix @ self.system.trend.covariance, matrix)))

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        matrix = self.design.at(locations)
        return self._around(matrix @ self.system.trend.coefficients, matrix)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        solver, matrix = self.system.solver, self.design.matrix[index]
        # In a sample too large to factor, one point does not move the trend.
        coefficients = (
            solver.coefficients_without(index) if isinstance(solver, AllPoints) else solver.trend.coefficients
        )
        return self._around(row_dots(matrix, np.broadcast_to(coefficients, matrix.shape)), matrix)

    def summary(self) -> list[str]:
        return [f"Trend by GLS: {self.design.formula}. The map is the trend alone.", self.fit.summary()]
