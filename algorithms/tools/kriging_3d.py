"""The form and the help of `geostatmap:kriging3d`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.mapping import MapJob
    from ..run.outputs import Run
    from ..run.study import Study


class Kriging3d(MappingAlgorithm):
    """Kriges soil profiles or boreholes, and maps slices or intervals of depth."""

    ID = "kriging3d"
    GROUP = "kriging"
    AVERAGES_CLASSES = False
    AVERAGES_POLYGONS = True
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("3-D kriging")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Maps a variable at several depths, as the bands of one raster. It fits the horizontal and vertical "
                "ranges, and how the mean and the spread change with depth."
            ),
            tr("Use it for soil profiles, boreholes and casts, even if they were sampled at different depths."),
            tr("Do not use it for dates, which Map series maps, or where layers are steeply tilted or folded."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the samples' depths, the depths to map, the covariates and any variogram."""
        top = kinds.optional_field(
            keys.DEPTH_FIELD,
            tr("Depth"),
            tr("The field with each sample's depth, or the top of its interval. Empty takes the geometry's Z."),
        )
        bottom = kinds.optional_field(
            keys.BOTTOM_FIELD,
            tr("Bottom"),
            tr("The field with the bottom of each interval, which counts by its middle."),
        )
        depths = kinds.text(
            keys.DEPTHS,
            tr("Depths to map"),
            tr("Slices such as 0.1, 0.5, or means of intervals such as 0-5, 5-15, in the same unit. Empty takes five."),
        )
        variogram = kinds.text(
            keys.VARIOGRAM,
            tr("Variogram"),
            tr(
                "Text such as 0.1 Nug + 1 Exp(500, vertical=0.4), used as it stands, with no trend but the formula's, "
                "which may name depth. Empty fits one."
            ),
        )
        return [top, bottom, depths, *kinds.advanced(*shared.covariate_sources(), shared.formula(), variogram)]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the variogram."""
        return [kinds.text_result(results.VARIOGRAM, tr("Variogram"))]

    def form(self) -> list[kinds.Definition]:
        """Return the shared form, with the transform folded away to make room for the depths."""
        return kinds.replaced(super().form(), *kinds.advanced(shared.transform()[0]))

    def method(self, given: Given) -> engine.Method:
        """Return the kriging method, with the run's transform and bounds."""
        return engine.DepthKriging(transform=given[keys.TRANSFORM], **shared.banded_arguments(given))

    def study(self, given: Given) -> Study:
        """Return the layers, with each sample's depth."""
        from ..run.depth import DepthStudy

        return DepthStudy(given)

    def job(self, run: Run) -> MapJob:
        """Return the job that writes a band for each depth."""
        from ..run.depth import DepthJob

        return DepthJob(run)
