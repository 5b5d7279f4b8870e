"""Running `nearestneighbour`, with its Thiessen polygons."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsGeometry, QgsGeometryEngine, QgsRectangle, QgsWkbTypes

from ...engine.interpolation.nearest_neighbour import thiessen_rings
from ...engine.mapping.projection import Projection
from ...engine.runtime import checkpoint, notice
from .. import keys
from ..key_types import Output
from ..text import tr
from . import styles, vectors
from .geometries import dissolved, parts_of
from .mapping import MapJob


class ThiessenJob(MapJob):
    """A map job that can also write the area nearest to each sample as a polygon."""

    def write_own_features(self, outputs: list[Output]) -> None:
        """Write the Thiessen polygons in the working CRS, clipped to the mask or the extent."""
        for output in outputs:
            samples, crs = self.model.samples, self.study.space.crs
            outline = self._outline()
            if self.given[keys.TRIM]:
                text = tr("Thiessen polygons are cut to the mask or the extent, and not to the sampled area.")
                self.run.note([notice("unsampled-area", text)])
            box = outline.boundingBox()
            rings = thiessen_rings(samples, (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()))
            prepared = QgsGeometry.createGeometryEngine(outline.constGet())
            prepared.prepareGeometry()
            shapes = [_clipped(vectors.polygon([ring]), outline, prepared) for ring in rings]
            features = vectors.at_samples(self.study.points, samples.rows, {"pred": samples.values}, shapes)
            # The edges are straight only in the working CRS.
            features = replace(features, crs=vectors.crs_for(crs, self.study.points.layer))
            self.run.write_features(output, features, styles.graduated_style(features.added["pred"], samples.values))

    def _outline(self) -> QgsGeometry:
        """The mask or, without one, the map's extent; with an extent that the user gave, both."""
        area, crs = self.study.area, self.study.space.crs
        extent = QgsGeometry.fromRect(QgsRectangle(*Projection(area.grid.crs, crs).bounds(area.grid.bounds)))
        if area.mask is None:
            return extent
        mask = dissolved(
            [part for rings in area.mask.polygons_in(crs) for part in parts_of(vectors.polygon(rings).makeValid())]
        )
        return mask.intersection(extent) if self.given[keys.EXTENT] else mask


def _clipped(cell: QgsGeometry, outline: QgsGeometry, prepared: QgsGeometryEngine) -> QgsGeometry | None:
    checkpoint()
    inside = cell if prepared.contains(cell.constGet()) else cell.intersection(outline)
    parts = [
        part
        for part in inside.asGeometryCollection()
        if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry and part.area() > 0
    ]
    return QgsGeometry.collectGeometry(parts) if parts else None
