from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr


class ThinPlateSpline(MappingAlgorithm):
    ID = "thinplatespline"
    GROUP = "interpolation"

    def displayName(self) -> str:
        return tr("Thin-plate spline")

    def about(self) -> list[str]:
        return [
            tr(
                "Fits the smoothest surface that follows the samples, with standard errors and optional "
                "linear covariates."
            ),
            tr(
                "Use it for smooth variables, such as climate or a water table, and when there are too few "
                "points for a variogram."
            ),
            tr("Do not use it for patchy variables or across wide gaps, where it overshoots: use kriging."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        help_text = tr("Unset selects it by generalised cross-validation. 0 passes exactly through the samples.")
        return [kinds.number(keys.SMOOTHING, tr("Smoothing"), help_text, minimum=0), *shared.covariates()]

    def own_outputs(self) -> list[kinds.Definition]:
        return [kinds.number_result(results.SMOOTHING, tr("Smoothing")), *shared.smoothness()]

    def method(self, given: Given) -> engine.Method:
        return engine.ThinPlateSpline(given[keys.SMOOTHING], **shared.trend_arguments(given))
