"""Areas on the ground, for cells and polygons in any CRS."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..numerics.chebyshev import lattice
from .grid import Grid
from .mask import Polygon, densified, polygon_area
from .projection import Globe, Projection, facts, globe_under, metres_in_unit, unit_vectors

# National grids and UTM zones are this close to true, and their users expect the areas that they give.
_AS_GOOD_AS_TRUE = 0.003
_FIRST_LOOK, _NODES = 5, 129


class TrueAreas:
    """Measures in square metres, within a `grid`. With no CRS, its units are taken to be metres.

    The ground that a unit square of the CRS covers is found on a lattice, from the ellipsoid itself, and summed. So
    the date line, the poles and longitudes past 180 degrees are no special cases.
    """

    def __init__(self, grid: Grid) -> None:
        left, bottom, right, top = grid.bounds
        globe, is_planar = globe_under(grid.crs), not facts(grid.crs).is_geographic
        self._grid, self._unit_square = grid, metres_in_unit(grid.crs) ** 2
        self._scales: np.ndarray | None = None
        if globe is None:
            return
        for nodes in (_FIRST_LOOK, _NODES):
            self._x, self._y = np.linspace(left, right, nodes), np.linspace(bottom, top, nodes)
            scales = _scales(self._x, self._y, grid.crs, globe)
            if is_planar and np.abs(scales / self._unit_square - 1).max() < _AS_GOOD_AS_TRUE:
                return
        self._scales = scales

    def of_cells(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The area of the cell in each of these rows and columns."""
        grid = self._grid
        if self._scales is None:
            return np.full(len(rows), self._unit_square * grid.cell_width * grid.cell_height)
        x, y = grid.left + (columns + 0.5) * grid.cell_width, grid.top - (rows + 0.5) * grid.cell_height
        return self._read(self._scales, x, y) * grid.cell_width * grid.cell_height

    def of(self, polygons: Sequence[Polygon]) -> float:
        """Their area together."""
        if self._scales is None:
            return self._unit_square * sum(map(polygon_area, polygons))
        strips = (self._scales[:, 1:] + self._scales[:, :-1]) / 2 * np.diff(self._x)
        from_left = np.pad(np.cumsum(strips, axis=1), ((0, 0), (1, 0)))
        each = ([self._within(ring, from_left) for ring in rings] for rings in polygons)
        return sum(outer - sum(holes) for outer, *holes in each)

    def _within(self, ring: np.ndarray, from_left: np.ndarray) -> float:
        """By Green's theorem, from the ground that lies to the left of each piece of the ring."""
        ring = densified(np.vstack([ring, ring[:1]]), min(self._x[1] - self._x[0], self._y[1] - self._y[0]))
        return abs(float(self._read(from_left, *((ring[1:] + ring[:-1]) / 2).T) @ np.diff(ring[:, 1])))

    def _read(self, table: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Between the nodes, and beyond them, along straight lines."""
        across, up = (x - self._x[0]) / (self._x[1] - self._x[0]), (y - self._y[0]) / (self._y[1] - self._y[0])
        column, row = (np.clip(np.floor(steps), 0, _NODES - 2).astype(np.intp) for steps in (across, up))
        lower, upper = (
            table[own, column] + (across - column) * (table[own, column + 1] - table[own, column])
            for own in (row, row + 1)
        )
        return np.asarray(lower + (up - row) * (upper - lower))


def _scales(x: np.ndarray, y: np.ndarray, crs: str, globe: Globe) -> np.ndarray:
    """Square metres for a unit square at each node, by row and column. A node that is off the globe has none."""
    nodes, to_globe = lattice(x, y), Projection(crs, globe.crs)
    steps = np.diag([x[1] - x[0], y[1] - y[0]]) / 100
    east, north = (
        (_geocentric(to_globe(nodes + step), globe) - _geocentric(to_globe(nodes - step), globe)) / (2 * step.max())
        for step in steps
    )
    return np.nan_to_num(np.linalg.norm(np.cross(east, north), axis=1)).reshape(len(y), len(x))


def _geocentric(lon_lat: np.ndarray, globe: Globe) -> np.ndarray:
    outward = unit_vectors(globe.radians * lon_lat)
    radii = np.array([globe.major, globe.major, globe.minor])
    return np.asarray(outward * radii**2 / np.linalg.norm(outward * radii, axis=1, keepdims=True))
