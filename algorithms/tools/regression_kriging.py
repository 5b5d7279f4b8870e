"""The form and the help of `geostatmap:regressionkriging`."""

from __future__ import annotations

from ... import engine
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr


class RegressionKriging(MappingAlgorithm):
    """Maps a GLS trend plus its kriged residuals."""

    ID = "regressionkriging"
    GROUP = "kriging"
    AVERAGES_POLYGONS = True
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Regression kriging")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Estimates one trend by generalised least squares, together with the variogram, and kriges "
                "its residuals."
            ),
            tr(
                "Use it when you want sound coefficients and separate maps of the trend and the residual, as "
                "well as the final map."
            ),
            tr(
                "Do not use it when the covariates' effects change across the area: use GWR, or external drift "
                "with neighbours."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates and the kriging parameters."""
        return [*shared.covariates(), *kriging.parameters()]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the maps of the trend and the residual, the coefficients and the variogram."""
        return [
            kinds.raster_output(keys.OUTPUT_TREND, tr("Trend"), tr("The part of the map that the trend explains.")),
            kinds.raster_output(
                keys.OUTPUT_KRIGED_RESIDUAL,
                tr("Kriged residual"),
                tr("The prediction minus the trend."),
                look="diverging",
            ),
            shared.coefficients(),
            *kriging.variogram_results(),
        ]

    def method(self, given: Given) -> engine.Method:
        """Return the method, with the run's trend, variogram, neighbourhood and block size."""
        return engine.RegressionKriging(**shared.trend_arguments(given), **kriging.arguments(given))
