"""The form and the help of `geostatmap:inversedistance`."""

from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, kriging
from ..given import Given
from ..text import tr


class InverseDistance(MappingAlgorithm):
    """Maps with averages weighted by a power of distance."""

    ID = "inversedistance"
    GROUP = "interpolation"
    HAS_UNCERTAINTY = False

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Inverse distance")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Averages the samples with weights that fall with distance."),
            tr(
                "Use it for a quick look, or when there are too few points for anything else. It never leaves "
                "the range of the data."
            ),
            tr(
                "Do not use it when you need uncertainty, or with clustered samples, which it over-counts: use kriging."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the power and the neighbourhood."""
        help_text = tr("Higher powers follow the nearest samples more closely. Unset selects it by cross-validation.")
        return [
            kinds.number(keys.POWER, tr("Distance power"), help_text, minimum=0, maximum=30),
            *kriging.neighbourhood(),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the power that was used, whether given or selected."""
        return [kinds.number_result(results.POWER, tr("Distance power"))]

    def method(self, given: Given) -> engine.Method:
        """Return the method, which selects the power if it is unset."""
        return engine.InverseDistance(given[keys.POWER], **kriging.neighbourhood_arguments(given))
