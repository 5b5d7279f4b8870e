"""The form and the help of `geostatmap:cokriging`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.study import Study


class Cokriging(MappingAlgorithm):
    """Maps a variable with the help of a second one, measured at points."""

    ID = "cokriging"
    GROUP = "kriging"
    AVERAGES_POLYGONS = True
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Cokriging")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Maps a sparsely sampled variable with the help of a correlated one that was sampled more densely."),
            tr(
                "Use it when a costly measurement has a cheap companion, at the same or other places. The report "
                "gives the gain."
            ),
            tr(
                "Do not use it when the companion is a raster, which external drift uses better, or has no more "
                "points than the variable."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the secondary points, their field and transform, and the three variograms or how to fit them."""
        same = tr("Give all three variograms, with the same models and ranges, or none to have them fitted.")
        fitting = [item for item in kriging.variogram() if item.name() in (keys.MODEL, keys.ANISOTROPY)]
        return [
            kinds.samples(
                keys.SECONDARY,
                tr("Secondary points"),
                tr("Where the helping variable was measured. It may be the same layer."),
            ),
            kinds.variable(
                keys.SECONDARY_FIELD, tr("Secondary variable"), tr("The field that helps."), parent=keys.SECONDARY
            ),
            *fitting,
            *kinds.advanced(
                kinds.choice(
                    keys.SECONDARY_TRANSFORM,
                    tr("Secondary transform"),
                    tr("The two variables should be related in a straight line after their transforms."),
                    [tr("Same as the variable"), *shared.transform_names()],
                ),
                kinds.optional_field(
                    keys.SECONDARY_ERROR_FIELD,
                    tr("Secondary measurement error"),
                    tr("A field of the secondary points with each one's error, as a standard deviation."),
                    keys.SECONDARY,
                ),
                kinds.text(keys.VARIOGRAM, tr("Variogram"), same),
                kinds.text(keys.SECONDARY_VARIOGRAM, tr("Secondary variogram"), same),
                kinds.text(keys.CROSS_VARIOGRAM, tr("Cross variogram"), same),
            ),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the three variograms, and the RMSE of ordinary kriging to compare with."""
        return [
            kinds.text_result(results.VARIOGRAM, tr("Variogram")),
            kinds.text_result(results.SECONDARY_VARIOGRAM, tr("Secondary variogram")),
            kinds.text_result(results.CROSS_VARIOGRAM, tr("Cross variogram")),
            kinds.number_result(results.ORDINARY_RMSE, tr("RMSE of ordinary kriging")),
        ]

    def method(self, given: Given) -> engine.Method:
        """Return ordinary kriging, to which the study adds the secondary points once it has read them."""
        return engine.OrdinaryKriging()

    def rival(self, given: Given) -> engine.Method:
        """Return ordinary kriging of the primary variable."""
        return engine.OrdinaryKriging(kriging.variogram_settings(given))

    def study(self, given: Given) -> Study:
        """Return the layers, with the secondary points."""
        from ..run.cokriging import CokrigingStudy

        return CokrigingStudy(given)
