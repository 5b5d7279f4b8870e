from __future__ import annotations

from ... import engine
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr


class RegressionKriging(MappingAlgorithm):
    ID = "regressionkriging"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Regression kriging")

    def about(self) -> list[str]:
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
        return [*shared.covariates(), *kriging.parameters()]

    def own_outputs(self) -> list[kinds.Definition]:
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
        return engine.RegressionKriging(**shared.trend_arguments(given), **kriging.arguments(given))
