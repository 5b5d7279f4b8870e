from __future__ import annotations

from ... import engine
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds, kriging
from ..given import Given
from ..text import tr


class OrdinaryKriging(MappingAlgorithm):
    ID = "ordinarykriging"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Ordinary kriging")

    def about(self) -> list[str]:
        return [
            tr("Maps a variable and its uncertainty from the samples alone. The variogram is fitted for you."),
            tr("Use it first, when you have about 30 or more samples and no covariates."),
            tr("Do not use it when a raster such as elevation explains much of the variable: use external drift."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        help_text = tr("Makes this simple kriging, around a mean that you know. It is on the scale of any transform.")
        return [*kriging.parameters(), *kinds.advanced(kinds.number(keys.MEAN, tr("Known mean"), help_text))]

    def own_outputs(self) -> list[kinds.Definition]:
        return kriging.variogram_results()

    def method(self, given: Given) -> engine.Method:
        return engine.OrdinaryKriging(mean=given[keys.MEAN], **kriging.arguments(given))
