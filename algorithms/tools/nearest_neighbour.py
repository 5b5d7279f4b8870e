"""The form and the help of `geostatmap:nearestneighbour`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.mapping import MapJob
    from ..run.outputs import Run


class NearestNeighbour(MappingAlgorithm):
    """Gives each place the value of its nearest sample."""

    ID = "nearestneighbour"
    GROUP = "interpolation"
    HAS_UNCERTAINTY = False

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Nearest neighbour")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Gives each place the value of its nearest sample, as a raster or as Thiessen polygons."),
            tr("Use it for the area that each gauge or well stands for, or as a baseline."),
            tr("Do not use it for a variable that changes gradually: almost any other method predicts better."),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the output for the Thiessen polygons."""
        help_text = tr("The area nearest to each sample, clipped to the mask or the extent.")
        return [kinds.feature_output(keys.OUTPUT_POLYGONS, tr("Thiessen polygons"), help_text, "polygon")]

    def method(self, given: Given) -> engine.Method:
        """Return the method, which has no settings."""
        return engine.NearestNeighbour()

    def job(self, run: Run) -> MapJob:
        """Return the job that can also write the polygons."""
        from ..run.thiessen import ThiessenJob

        return ThiessenJob(run)
