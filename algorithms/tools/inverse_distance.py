from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, kriging
from ..given import Given
from ..text import tr


class InverseDistance(MappingAlgorithm):
    ID = "inversedistance"
    GROUP = "interpolation"
    HAS_UNCERTAINTY = False

    def displayName(self) -> str:
        return tr("Inverse distance")

    def about(self) -> list[str]:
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
        help_text = tr("Higher powers follow the nearest samples more closely. Unset selects it by cross-validation.")
        return [
            kinds.number(keys.POWER, tr("Distance power"), help_text, minimum=0, maximum=30),
            *kriging.neighbourhood(),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        return [kinds.number_result(results.POWER, tr("Distance power"))]

    def method(self, given: Given) -> engine.Method:
        return engine.InverseDistance(given[keys.POWER], **kriging.neighbourhood_arguments(given))
