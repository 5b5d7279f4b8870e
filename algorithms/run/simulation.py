"""Running `simulate`, with its statistics for polygons."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...engine import Method, RasterOutput
from ...engine.mapping.mask import Mask
from ...engine.mapping.tiles import TileObserver, predicted_tiles
from ...engine.mapping.zones import ZoneTotals
from ...engine.reports.document import Section
from ...engine.reports.planning import zones_section
from ...engine.runtime.errors import require
from ...engine.runtime.findings import plural, warning
from ...engine.simulation.conditional import LAYER
from .. import keys
from ..key_types import Output
from . import styles, vectors
from .mapping import MapJob
from .outputs import Run
from .points import batches, polygons_of


class SimulationJob(MapJob):
    """A map job that writes realisations as bands, and sums them over any polygons."""

    def __init__(self, run: Run, method: Method) -> None:
        super().__init__(run, method)
        require(
            self.given[keys.ZONES] or not self.given.wants(keys.OUTPUT_ZONES),
            "The polygon statistics need polygons. Set ZONES, or skip that output.",
        )
        self._identifiers: list[int] = []
        self._columns: dict[str, np.ndarray] = {}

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
        shapes = {feature.id(): polygons_of(feature.geometry()) for batch in batches(layer, []) for feature in batch}
        zones = [Mask(polygons, layer.crs) if polygons else None for polygons in shapes.values()]
        totals = ZoneTotals(zones, area.grid, self.given[keys.REALISATIONS], self.given[keys.THRESHOLD])
        if keys.OUTPUT in self.rasters:
            position = list(self.rasters).index(keys.OUTPUT)
            self.write_observed(lambda tile, inside, columns: totals.add(tile, inside, columns[position]))
        else:
            self.write_observed(None)
            for tile, inside, (columns, _) in predicted_tiles(
                self.model, area.with_covariates(self.model.covariates), [RasterOutput("", LAYER)]
            ):
                totals.add(tile, inside, columns[0])
        self._identifiers, self._columns = list(shapes), totals.table(self.level)
        empty = int(np.sum(self._columns["n_cells"] == 0))
        if empty or totals.cut_off:
            text = (
                f"{plural(totals.cut_off, 'polygon')} beyond the map's edge, and {empty:,} with no cell at "
                "all. Statistics "
                "cover only the mapped cells: use the polygons as the mask too, or a smaller cell size."
            )
            self.run.note([warning("zones-incomplete", text)])

    def write_own_features(self, outputs: list[Output]) -> None:
        """Write the polygons with their statistics, coloured by the mean."""
        layer = self.given[keys.ZONES]
        if layer is None:
            return
        for output in outputs:
            features = vectors.copied(layer, self._columns)
            self.run.write_features(
                output, features, styles.graduated_style(features.added["mean"], self._columns["mean"])
            )

    def sections(self) -> Iterator[Section]:
        """Yield the polygons' table, if there is one, then the usual sections."""
        if self._columns:
            yield zones_section(self._identifiers, self._columns, self.level)
        yield from super().sections()
