"""The form and the help of `geostatmap:mapzones`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import keys, results
from ..base import Algorithm
from ..forms import kinds, shared
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class MapZones(Algorithm):
    """Turns rasters into a few zones, as polygons."""

    ID = "mapzones"
    GROUP = "automatic"
    NEEDS = ("scipy.ndimage",)

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Map zones")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Divides an area into a few zones with smooth outlines, numbered from low to high. It groups the cells "
                "of one or more rasters, or classes one raster at your own breaks."
            ),
            tr("Use it for management zones from maps of yield or soil, or for areas above a legal limit."),
            tr(
                "Do not use it on rasters of classes, such as soil types, or on a map that validation found to be poor."
            ),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the rasters, the number of zones or the breaks, the least area, the mask and the outputs."""
        rasters_help = tr("Every band counts equally. The first raster gives the grid, and the order of the zones.")
        breaks_help = tr("For one raster, in place of a number of zones: values such as 4, 6.5, where classes begin.")
        least_help = tr("Smaller pieces join a neighbour. Unset is a two-hundredth of the area; 0 keeps them all.")
        return [
            kinds.rasters(keys.RASTERS, tr("Rasters"), rasters_help, optional=False),
            kinds.number(
                keys.COUNT,
                tr("Number of zones (0 chooses)"),
                tr("The log and the report suggest a number, and say why."),
                0,
                0,
                50,
                whole=True,
            ),
            kinds.text(keys.BREAKS, tr("Breaks"), breaks_help),
            kinds.number(keys.MIN_AREA, tr("Smallest piece (ha)"), least_help, minimum=0),
            kinds.polygons(keys.MASK, tr("Mask"), tr("The zones fill these polygons exactly, with no gap or overlap.")),
            kinds.feature_output(
                keys.OUTPUT, tr("Zones"), tr("Each zone, with its area and each raster's mean."), "polygon", True
            ),
            shared.report(),
            kinds.number_result(results.N_ZONES, tr("Number of zones")),
            kinds.text_result(results.ADVICE, tr("Advice")),
        ]

    def execute(self, run: Run) -> None:
        """Make the zones, and write the polygons and the report that were asked for."""
        from ..run.zones import map_zones

        map_zones(run)
