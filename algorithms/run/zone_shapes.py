"""From a raster of labels to polygons that tile an area."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...engine import Grid
from ...engine.mapping.mask import Polygon
from ...engine.runtime import checkpoint
from ...engine.zoning.cells import ZoneCells
from ...engine.zoning.outlines import smooth_borders
from ...engine.zoning.pieces import OUTSIDE, absorbed
from .geometries import parts_of
from .points import polygons_of

# As shares of a cell's side, and of its area.
_SIMPLIFIED_TO, _SLIVER = 0.02, 0.3


def zone_shapes(labels: np.ndarray, cells: ZoneCells, mask: QgsGeometry | None, least: float) -> dict[int, QgsGeometry]:
    """Return each label's polygons. They tile the `mask`, or else the labelled cells, in pieces of `least` hectares.

    All the lines are cut where they meet, and the faces between them are given out, so there can be no gap or overlap.
    """
    grid = cells.grid
    cell = min(grid.cell_width, grid.cell_height)
    lines = [_lines(smooth_borders(labels, grid)).mergeLines().simplify(_SIMPLIFIED_TO * cell)]
    lines += [] if mask is None else [QgsGeometry(mask.constGet().boundary())]
    checkpoint(0.3)
    faces = parts_of(QgsGeometry.polygonize([QgsGeometry.unaryUnion(lines)]))
    if mask is not None:
        within = QgsGeometry.createGeometryEngine(mask.constGet())
        within.prepareGeometry()
        points = [face.pointOnSurface() for face in faces]
        faces = [face for face, point in zip(faces, points) if within.intersects(point.constGet())]
    found = np.array([_label_of(face, labels, grid) for face in faces], dtype=int)
    faces, found = [face for face, label in zip(faces, found) if label != OUTSIDE], found[found != OUTSIDE]
    rings = [polygons_of(face)[0] for face in faces]
    areas = np.array([cells.hectares_of([own]) for own in rings])
    found = absorbed(found, areas, *_shared_borders(rings), max(least, _SLIVER * cells.hectares.mean()))
    shapes = {}
    for label in np.unique(found).tolist():
        checkpoint()
        shapes[label] = QgsGeometry.unaryUnion([faces[index] for index in np.flatnonzero(found == label)])
        shapes[label].convertToMultiType()
    return shapes


def _lines(edges: np.ndarray) -> QgsGeometry:
    """Through well-known binary, since there may be a million."""
    records = np.zeros(len(edges), [("order", "u1"), ("kind", "<u4"), ("count", "<u4"), ("ends", "<f8", (2, 2))])
    records["order"], records["kind"], records["count"], records["ends"] = 1, 2, 2, edges
    geometry = QgsGeometry()
    geometry.fromWkb(struct.pack("<BII", 1, 5, len(edges)) + records.tobytes())
    return geometry


def _label_of(face: QgsGeometry, labels: np.ndarray, grid: Grid) -> int:
    """At the point that is farthest from its edges, where smoothing cannot have changed it."""
    checkpoint()
    half_width = face.area() / face.length()
    # The search would cover a sliver with squares as small as it is thin.
    is_sliver = half_width < _SIMPLIFIED_TO * min(grid.cell_width, grid.cell_height)
    point = (face.pointOnSurface() if is_sliver else face.poleOfInaccessibility(half_width / 2)[0]).asPoint()
    column, row = (point.x() - grid.left) // grid.cell_width, (grid.top - point.y()) // grid.cell_height
    return int(labels[int(np.clip(row, 0, grid.rows - 1)), int(np.clip(column, 0, grid.columns - 1))])


def _shared_borders(faces: Sequence[Polygon]) -> tuple[np.ndarray, np.ndarray]:
    """For each edge that two faces share, those faces and its length."""
    rings = [(number, ring[:, 0] + 1j * ring[:, 1]) for number, face in enumerate(faces) for ring in face]
    face = np.concatenate([np.full(len(ring) - 1, number) for number, ring in rings])
    ends = np.sort(np.vstack([np.column_stack([ring[:-1], ring[1:]]) for _, ring in rings]), axis=1)
    order = np.lexsort((ends[:, 1].imag, ends[:, 1].real, ends[:, 0].imag, ends[:, 0].real))
    face, ends = face[order], ends[order]
    twins = np.flatnonzero((ends[1:] == ends[:-1]).all(axis=1) & (face[1:] != face[:-1]))
    return np.column_stack([face[twins], face[twins + 1]]), np.abs(ends[twins, 1] - ends[twins, 0])
