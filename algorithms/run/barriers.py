"""Running `barrierkriging`: reading the barriers, and measuring whether they helped."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...engine import BarrierKriging, ExternalDriftKriging, GeostatError, Mask, Method, Transformed
from ...engine.barriers.geometry import Geometry
from ...engine.barriers.lattice import REACH
from ...engine.mapping.mask import Polygon
from ...engine.mapping.projection import Projection, bounds_of
from ...engine.reports.barriers import gain_sentence
from ...engine.runtime.errors import require
from ...engine.runtime.findings import warning
from ...engine.runtime.progress import stage
from .. import keys
from ..forms import shared
from ..layers import VectorInput
from .beside_ordinary import BesideOrdinaryJob
from .geometries import line_of, parts_of, read_outline, read_valid
from .points import polygons_of
from .study import Study


class _Shapes(NamedTuple):
    """In the working coordinates."""

    lines: list[np.ndarray]
    polygons: list[Polygon]
    outline: list[Polygon]


class BarrierStudy(Study):
    """The layers, with the barriers and the mask's outline."""

    @cached_property
    def _shapes(self) -> _Shapes:
        if self.space.geometry.on_sphere:
            return _Shapes([], [], [])
        mask, barriers, shapes = self._given[keys.MASK], self._given[keys.BARRIERS], _Shapes([], [], [])
        if mask is not None:
            with stage(0, 0):
                outline, findings = read_outline(mask)
            self.findings += findings
            shapes.outline.extend(self._projected(outline.polygons, mask))
        if barriers is not None:
            with stage(0, 0):
                parts, findings = read_valid(barriers)
            self.findings += findings
            parts = self._nearby(parts, barriers)
            lines = [[line_of(part)] for part in parts if part.type() == QgsWkbTypes.GeometryType.LineGeometry]
            shapes.lines.extend(rings[0] for rings in self._projected(lines, barriers))
            shapes.polygons.extend(self._projected([item for part in parts for item in polygons_of(part)], barriers))
            self._check(barriers, shapes)
        return shapes

    def _nearby(self, parts: list[QgsGeometry], layer: VectorInput) -> list[QgsGeometry]:
        """Cut to what can matter. The far side of the world's coasts would be torn apart in a local CRS."""
        corners = np.reshape(bounds_of(self._bare.coordinates[self._usable_rows]), (2, 2))
        margin = REACH * float(np.linalg.norm(corners[1] - corners[0]))
        with suppress(GeostatError):
            grid = self.area.grid
            corners = np.vstack([corners, np.reshape(Projection(grid.crs, self.space.crs).bounds(grid.bounds), (2, 2))])
        around = bounds_of(np.vstack([corners - 1.5 * margin, corners + 1.5 * margin]))
        bounds = Projection(self.space.crs, layer.crs).bounds(around)
        if not np.isfinite(bounds).all() or (layer.qgis_crs.isGeographic() and bounds[2] - bounds[0] > 90):
            return parts
        box = QgsRectangle(*bounds)
        window = QgsGeometry.fromRect(box)
        cut = (part if box.contains(part.boundingBox()) else part.intersection(window) for part in parts)
        return [piece for part in cut for piece in parts_of(part)]

    def _projected(self, polygons: Sequence[Polygon], layer: VectorInput) -> list[Polygon]:
        moved = Mask(polygons, layer.crs).polygons_in(self.space.crs) if polygons else []
        return [rings for rings in moved if len(rings[0])]

    def _check(self, layer: VectorInput, shapes: _Shapes) -> None:
        places = self._bare.coordinates[self._usable_rows]
        on_land = int((~Geometry([], shapes.polygons, []).is_open(places)).sum())
        require(
            on_land <= len(places) / 2,
            f"{on_land:,} of the {len(places):,} samples lie inside the polygons of '{layer.name}'. Barrier polygons "
            "are what is not mapped, such as islands. Give a lake or a field as the mask instead.",
        )
        if not shapes.lines and not shapes.polygons:
            text = f"No line or polygon of '{layer.name}' lies near the samples. Check its CRS, filter and selection."
            self.findings.append(warning("no-barriers", text))

    def completed(self, method: Method) -> Method:
        """The method, with the barriers and the outline."""
        if isinstance(method, Transformed):
            return replace(method, method=self.completed(method.method))
        return replace(method, **self._shapes._asdict()) if isinstance(method, BarrierKriging) else method

    def map_cells(self, covariates: Collection[str]) -> np.ndarray | None:
        """Places on the map that are not on land."""
        cells = super().map_cells(covariates)
        return None if cells is None else cells[Geometry([], self._shapes.polygons, []).is_open(cells)]


class BarrierJob(BesideOrdinaryJob):
    """A map job that says whether the barriers helped."""

    def rival(self) -> Method:
        """Return kriging with the same trend and no barriers."""
        return ExternalDriftKriging(**shared.trend_arguments(self.given))

    def gain(self, ours: float, theirs: float) -> str:
        """Return whether the barriers helped."""
        return gain_sentence(ours, theirs)
