"""Reading barriers from layers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...engine import Mask
from ...engine.barriers.lattice import MARGIN
from ...engine.data.barriers import Barriers
from ...engine.mapping.crs import WorkingSpace
from ...engine.mapping.grid import Grid
from ...engine.mapping.mask import Polygon
from ...engine.mapping.projection import Projection, bounds_of
from ...engine.runtime import Finding, require, stage, warning
from ..layers import VectorInput
from ..text import tr
from .geometries import line_of, parts_of, read_outline, read_valid
from .points import polygons_of


class BarrierReader:
    """For samples at these `places` of the working `space`. What the user should hear is added to the `findings`."""

    def __init__(self, space: WorkingSpace, places: np.ndarray, findings: list[Finding]) -> None:
        self._space, self._places, self._findings = space, places, findings

    def read(self, layer: VectorInput | None, mask: VectorInput | None, grid: Grid | None) -> Barriers:
        """The shapes of the `layer` that can matter to the samples or the `grid`, and the outline of the `mask`."""
        if self._space.geometry.on_sphere:
            return Barriers()
        lines, polygons, outline = list[np.ndarray](), list[Polygon](), list[Polygon]()
        if mask is not None:
            with stage(0, 0):
                dissolved, findings = read_outline(mask)
            self._findings += findings
            outline = self._projected(dissolved.polygons, mask)
        if layer is not None:
            with stage(0, 0):
                parts, findings = read_valid(layer)
            self._findings += findings
            parts = self._nearby(parts, layer, grid)
            each = [[line_of(part)] for part in parts if part.type() == QgsWkbTypes.GeometryType.LineGeometry]
            lines = [rings[0] for rings in self._projected(each, layer)]
            polygons = self._projected([item for part in parts for item in polygons_of(part)], layer)
            self._check(layer, Barriers(lines, polygons))
        return Barriers(lines, polygons, outline)

    def _nearby(self, parts: list[QgsGeometry], layer: VectorInput, grid: Grid | None) -> list[QgsGeometry]:
        """Cut to what can matter. The far side of the world's coasts would be torn apart in a local CRS."""
        corners = np.reshape(bounds_of(self._places), (2, 2))
        margin = MARGIN * float(np.linalg.norm(corners[1] - corners[0]))
        if grid is not None:
            corners = np.vstack(
                [corners, np.reshape(Projection(grid.crs, self._space.crs).bounds(grid.bounds), (2, 2))]
            )
        around = bounds_of(np.vstack([corners - 1.5 * margin, corners + 1.5 * margin]))
        bounds = Projection(self._space.crs, layer.crs).bounds(around)
        if not np.isfinite(bounds).all() or (layer.qgis_crs.isGeographic() and bounds[2] - bounds[0] > 90):
            return parts
        box = QgsRectangle(*bounds)
        window = QgsGeometry.fromRect(box)
        cut = (part if box.contains(part.boundingBox()) else part.intersection(window) for part in parts)
        return [piece for part in cut for piece in parts_of(part)]

    def _projected(self, polygons: Sequence[Polygon], layer: VectorInput) -> list[Polygon]:
        moved = Mask(polygons, layer.crs).polygons_in(self._space.crs) if polygons else []
        return [rings for rings in moved if len(rings[0])]

    def _check(self, layer: VectorInput, barriers: Barriers) -> None:
        on_land = int((~barriers.is_open(self._places)).sum())
        text = tr(
            "{on_land:,} of the {count:,} samples lie inside the polygons of '{layer}'. Barrier polygons are what is "
            "not mapped, such as islands. Give a lake or a field as the mask instead."
        ).format(on_land=on_land, count=len(self._places), layer=layer.name)
        require(on_land <= len(self._places) / 2, text)
        if not len(barriers.walls):
            text = tr(
                "No line or polygon of '{layer}' lies near the samples. Check its CRS, filter and selection."
            ).format(layer=layer.name)
            self._findings.append(warning("no-barriers", text))
