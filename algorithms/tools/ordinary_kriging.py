"""The form and the help of `geostatmap:ordinarykriging`."""

from __future__ import annotations

from ... import engine
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds, kriging
from ..given import Given
from ..text import tr


class OrdinaryKriging(MappingAlgorithm):
    """Kriges around a constant mean, estimated or known."""

    ID = "ordinarykriging"
    GROUP = "kriging"
    AVERAGES_POLYGONS = True
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Ordinary kriging")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Maps a variable and its uncertainty from the samples alone. The variogram is fitted for you."),
            tr("Use it first, when you have about 30 or more samples and no covariates."),
            tr("Do not use it when a raster such as elevation explains much of the variable: use external drift."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the kriging parameters and the known mean."""
        help_text = tr("Makes this simple kriging, around a mean that you know. It is on the scale of any transform.")
        return [*kriging.parameters(), *kinds.advanced(kinds.number(keys.MEAN, tr("Known mean"), help_text))]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the variogram and its log-likelihood."""
        return kriging.variogram_results()

    def method(self, given: Given) -> engine.Method:
        """Return ordinary kriging, which is simple kriging if the mean is given."""
        return engine.OrdinaryKriging(mean=given[keys.MEAN], **kriging.arguments(given))
