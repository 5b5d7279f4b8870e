"""The form and the help of `geostatmap:thinplatespline`."""

from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr


class ThinPlateSpline(MappingAlgorithm):
    """Maps with a smoothing spline and optional linear covariates."""

    ID = "thinplatespline"
    GROUP = "interpolation"
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Thin-plate spline")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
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
        """Return the smoothing and the covariates."""
        help_text = tr("Unset selects it by generalised cross-validation. 0 passes exactly through the samples.")
        return [kinds.number(keys.SMOOTHING, tr("Smoothing"), help_text, minimum=0), *shared.covariates()]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the smoothing used, the effective degrees of freedom and the GCV score."""
        return [kinds.number_result(results.SMOOTHING, tr("Smoothing")), *shared.smoothness()]

    def method(self, given: Given) -> engine.Method:
        """Return the spline, which selects its smoothing if that is unset."""
        return engine.ThinPlateSpline(given[keys.SMOOTHING], **shared.trend_arguments(given))
