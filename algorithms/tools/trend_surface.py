"""The form and the help of `geostatmap:trendsurface`."""

from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr


class TrendSurface(MappingAlgorithm):
    """Maps a polynomial in the coordinates or a linear model in covariates."""

    ID = "trendsurface"
    GROUP = "regression"

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Trend surface")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Fits a polynomial in the coordinates, or a linear model in covariates, with full regression "
                "diagnostics."
            ),
            tr(
                "Use it to describe a broad regional pattern or to test covariates. The degree is 1 unless there "
                "are covariates."
            ),
            tr(
                "Do not use it for local detail, or beyond the samples. If the residuals are correlated, use GLS "
                "or regression kriging."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates, the degree, the choice of OLS or GLS, and the variogram for GLS."""
        estimation = kinds.choice(
            keys.ESTIMATION,
            tr("Estimation"),
            tr("GLS allows for spatial correlation in the residuals, using the variogram settings."),
            [tr("Ordinary least squares (OLS)"), tr("Generalised least squares (GLS)")],
        )
        return [*shared.covariates(default_degree=None), estimation, *kriging.variogram()]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the coefficients, the variogram of a GLS fit, R² and AIC."""
        fit = [
            kinds.number_result(results.FIT_R2, tr("R² at the samples")),
            kinds.number_result(results.AIC, tr("AIC")),
        ]
        return [shared.coefficients(), *kriging.variogram_results(), *fit]

    def method(self, given: Given) -> engine.Method:
        """Return the trend, which chooses its degree if that is unset."""
        return engine.TrendSurface(
            estimation=given[keys.ESTIMATION],
            variogram=kriging.variogram_settings(given),
            formula=given[keys.FORMULA] or "",
            degree=given[keys.DEGREE_OR_AUTOMATIC],
        )
