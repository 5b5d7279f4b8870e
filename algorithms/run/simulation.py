"""Running `simulate`, with its statistics for polygons."""

from __future__ import annotations

import numpy as np

from ...engine import RasterOutput
from ...engine.mapping.tiles import TileObserver, predicted_tiles
from ...engine.mapping.zones import ZoneTotals
from ...engine.runtime import plural, warning
from ...engine.simulation.conditional import LAYER
from .. import keys
from ..key_types import Output
from ..text import tr
from .mapping import MapJob


class SimulationJob(MapJob):
    """A map job that writes realisations as bands, and sums them over any polygons."""

    @property
    def averages_polygons(self) -> bool:
        """No: their statistics come from the realisations."""
        return False

    @property
    def needs_grid(self) -> bool:
        """Whether there are rasters to write or polygons to summarise."""
        return bool(self.rasters or self.given[keys.ZONES])

    def raster_output(self, name: Output) -> RasterOutput:
        """Return what goes in a raster. The main one holds the realisations."""
        return self.run.raster_output(name, LAYER) if name == keys.OUTPUT else super().raster_output(name)

    def write_observed(self, observer: TileObserver | None) -> None:
        """A realisation may well pass the samples' range, but it must not be negative unnoticed."""
        super().write_observed(observer)
        if keys.OUTPUT in self.pictures and (statistics := self.pictures[keys.OUTPUT].raster.statistics):
            self.run.note(self.model.check_sign(statistics[0]))

    def least_bands(self, content: str) -> int:
        """Return the number of realisations for their raster, and 1 for any other."""
        return self.given[keys.REALISATIONS] if content == LAYER else 1

    def write_rasters(self) -> None:
        """Write the rasters and total the polygons; in one pass if the realisations are written too."""
        layer, area = self.given[keys.ZONES], self.study.area if self.needs_grid else None
        if layer is None or area is None:
            self.write_observed(None)
            return
        totals = ZoneTotals(self.polygons, area.grid, self.given[keys.REALISATIONS], self.given[keys.THRESHOLD])
        if keys.OUTPUT in self.rasters:
            position = list(self.rasters).index(keys.OUTPUT)
            self.write_observed(lambda tile, inside, columns: totals.add(tile, inside, columns[position]))
        else:
            self.write_observed(None)
            for tile, inside, (columns, _) in predicted_tiles(
                self.model, area.with_covariates(self.model.covariates), [RasterOutput("", LAYER)]
            ):
                totals.add(tile, inside, columns[0])
        self.polygon_means = totals.table(self.level)
        empty = int(np.sum(self.polygon_means["n_cells"] == 0))
        if empty or totals.cut_off:
            text = tr(
                "{polygons} beyond the map's edge, and {empty:,} with no cell at all. Statistics cover only the mapped "
                "cells: use the polygons as the mask too, or a smaller cell size."
            ).format(polygons=plural(totals.cut_off, "polygon", "polygons"), empty=empty)
            self.run.note([warning("zones-incomplete", text)])
