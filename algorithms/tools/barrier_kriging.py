"""The form and the help of `geostatmap:barrierkriging`."""

from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr


class BarrierKriging(MappingAlgorithm):
    """Kriges around shores, faults and walls."""

    ID = "barrierkriging"
    GROUP = "kriging"
    AVERAGES_POLYGONS = True
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Kriging with barriers")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Maps a variable that carries around barriers and not through them. The edge of the mask is a barrier "
                "too. The report says whether they helped."
            ),
            tr("Use it for lakes and estuaries, with the water as the mask, and for faults and walls."),
            tr("Do not use it when the mask is only the limit of your survey, or for a river's flow in one direction."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the barriers, the value at the edge, the covariates and any variogram."""
        edge = kinds.number(
            keys.EDGE_VALUE,
            tr("Value at the mask's edge"),
            tr("Fixes the map along the edge, as 0 does for a lake's depth. Unset leaves it free."),
        )
        variogram = kinds.text(
            keys.VARIOGRAM,
            tr("Variogram"),
            tr("Text of the form 0.1 Nug + 1 Mat(300, nu=1), after any transform. Empty fits one."),
        )
        return [
            shared.barriers(),
            edge,
            *kinds.advanced(*shared.covariates(), variogram, *kinds.optional(kriging.tracks())),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the variogram, and the error without barriers."""
        return [
            kinds.text_result(results.VARIOGRAM, tr("Variogram")),
            kinds.number_result(results.ORDINARY_RMSE, tr("RMSE of ordinary kriging")),
        ]

    def method(self, given: Given) -> engine.Method:
        """Return the method without its shapes, which the study reads."""
        return engine.BarrierKriging(
            edge_value=given[keys.EDGE_VALUE],
            variogram=given[keys.VARIOGRAM],
            tracks=given[keys.TRACKS],
            **shared.trend_arguments(given),
        )

    def rival(self, given: Given) -> engine.Method:
        """Return kriging with the same trend and no barriers."""
        return engine.ExternalDriftKriging(**shared.trend_arguments(given))
