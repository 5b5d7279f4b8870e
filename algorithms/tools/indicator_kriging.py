"""The form and the help of `geostatmap:indicatorkriging`."""

from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr


class IndicatorKriging(MappingAlgorithm):
    """Maps the probability of exceeding a threshold by kriging its indicator."""

    ID = "indicatorkriging"
    GROUP = "kriging"
    AVERAGES_POLYGONS = True
    HAS_UNCERTAINTY = False

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Indicator kriging")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Maps the probability that the variable is above a threshold, with no assumption about its "
                "distribution."
            ),
            tr("Use it for limits and standards, when the data has outliers or many values below detection."),
            tr(
                "Do not use it when few samples are on one side of the threshold: use the exceedance output of "
                "ordinary kriging."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the threshold, which is required, and the kriging parameters."""
        return [shared.threshold(required=True), *kriging.parameters()]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the variogram, its log-likelihood and the Brier score."""
        return [*kriging.variogram_results(), kinds.number_result(results.BRIER, tr("Brier score"))]

    def form(self) -> list[kinds.Definition]:
        """Return the shared form with the transform and bounds hidden, and a probability as the main output."""
        form = super().form()
        for item in form:
            # No increasing transform changes which values are above the threshold.
            if item.name() in (keys.TRANSFORM, keys.TRANSFORM_OFFSET, keys.LOWER_BOUND, keys.UPPER_BOUND):
                kinds.hide(item)
        return kinds.replaced(form, shared.exceedance(keys.OUTPUT, by_default=True))

    def method(self, given: Given) -> engine.Method:
        """Return the kriging method for the run's threshold."""
        return engine.IndicatorKriging(threshold=given[keys.REQUIRED_THRESHOLD], **kriging.arguments(given))
