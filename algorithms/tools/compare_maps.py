"""The form and the help of `geostatmap:comparemaps`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import keys, results
from ..base import Algorithm
from ..forms import kinds, shared
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class CompareMaps(Algorithm):
    """Maps one raster minus another, and summarises the difference."""

    ID = "comparemaps"
    GROUP = "compare"
    NEEDS = ()

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Compare maps")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Maps the first raster minus the second, on the grid of the first, with a summary and a scatter plot."),
            tr("Use it to see where two methods, years or variables disagree."),
            tr("It cannot say which map is right. For that, use Compare methods."),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the two maps, their standard deviations, the kind of difference and the outputs."""
        sd_help = tr("For a difference relative to the uncertainty. Give one or both.")
        return [
            kinds.raster(
                keys.FIRST,
                tr("First map"),
                tr("The difference takes its grid. Of several bands, the one shown is used, or else the first."),
                optional=False,
            ),
            kinds.raster(
                keys.SECOND,
                tr("Second map"),
                tr("In any CRS and resolution. It is subtracted from the first."),
                optional=False,
            ),
            kinds.choice(
                keys.DIFFERENCE,
                tr("Difference"),
                tr("Standardised first gives each map a mean of 0 and a standard deviation of 1, to compare patterns."),
                [tr("Raw"), tr("Standardised"), tr("Relative to the uncertainty")],
            ),
            *kinds.advanced(
                kinds.raster(keys.FIRST_SD, tr("Standard deviation of the first map"), sd_help),
                kinds.raster(keys.SECOND_SD, tr("Standard deviation of the second map"), sd_help),
            ),
            kinds.raster_output(
                keys.OUTPUT, tr("Difference"), tr("The first map minus the second."), True, "diverging"
            ),
            shared.report(),
            kinds.number_result(results.N_CELLS, tr("Cells in common")),
            *shared.errors(),
            kinds.number_result(results.CORRELATION, tr("Correlation")),
        ]

    def execute(self, run: Run) -> None:
        """Subtract the rasters, and write the map and the report that were asked for."""
        from ..run.comparison import compare_maps

        compare_maps(run)
