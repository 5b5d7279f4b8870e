"""Polygons that limit a map."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..numerics.linear import ring_area
from ..runtime import require, tr
from ..runtime.dependencies import load
from .gdal_calls import gdal_calls
from .grid import Grid, Tile
from .projection import Projection, bounds_of, facts, wrapped

Polygon = Sequence[np.ndarray]


class Mask:
    """Polygons that limit a map. A cell is mapped if its centre lies in any of them.

    Parameters
    ----------
    polygons : sequence of sequence of ndarray
        One or more polygons. Each is its outer ring and then its holes, as arrays of rows of x and y.
    crs : str, optional
        The polygons' CRS. Empty takes them to be in the grid's.

    Attributes
    ----------
    bounds : tuple of float
        Left, bottom, right and top of all the polygons, in `crs`.

    Raises
    ------
    GeostatError
        If there is no polygon, or one has no outer ring.

    Examples
    --------
    >>> triangle = np.array([[0, 0], [40, 0], [0, 30], [0, 0]])
    >>> Mask([[triangle]]).bounds
    (0.0, 0.0, 40.0, 30.0)
    """

    def __init__(self, polygons: Sequence[Polygon], crs: str = "") -> None:
        text = tr("A mask needs at least one polygon, and each needs an outer ring. Use no mask to map every cell.")
        require(len(polygons) and all(len(polygon) and len(polygon[0]) for polygon in polygons), text)
        self.polygons, self.crs = polygons, crs
        self.bounds = bounds_of(np.vstack([polygon[0] for polygon in polygons]))

    def polygons_in(self, crs: str) -> list[Polygon]:
        """Transform the polygons, adding vertices along their edges, which bend in another CRS.

        Parameters
        ----------
        crs : str
            The CRS to transform to.

        Returns
        -------
        list of sequence of ndarray
            Each polygon's rings, without any vertices that cannot be transformed.
        """
        projection = Projection(self.crs, crs)
        if projection.is_identity:
            return list(self.polygons)
        longest = max(self.bounds[2] - self.bounds[0], self.bounds[3] - self.bounds[1]) / 200
        return [[_unbroken(projection(densified(ring, longest)), crs) for ring in rings] for rings in self.polygons]

    def vertices_in(self, crs: str) -> np.ndarray:
        """Transform the outer rings, as `polygons_in` does, and stack their vertices.

        Parameters
        ----------
        crs : str
            The CRS to transform to.

        Returns
        -------
        ndarray
            A row of x and y for each vertex.
        """
        return np.vstack([polygon[0] for polygon in self.polygons_in(crs)])


def densified(ring: np.ndarray, longest: float) -> np.ndarray:
    """The ring with vertices added, so that no edge is longer than `longest`."""
    pieces = np.maximum(np.ceil(np.linalg.norm(np.diff(ring, axis=0), axis=1) / (longest or 1.0)), 1)
    steps = np.r_[0, np.cumsum(pieces)]
    return np.column_stack([np.interp(np.arange(steps[-1] + 1), steps, axis) for axis in ring.T])


def _unbroken(ring: np.ndarray, crs: str) -> np.ndarray:
    ring = ring[np.isfinite(ring).all(axis=1)]
    return wrapped(ring, crs, bounds_of(ring[:1]))


def polygon_area(polygon: Polygon) -> float:
    """Return the area of an outer ring less its holes."""
    return abs(ring_area(polygon[0])) - sum(abs(ring_area(hole)) for hole in polygon[1:])


def polygon_wkb(polygon: Polygon) -> bytes:
    """Return a polygon's rings as little-endian well-known binary."""
    rings = (struct.pack("<I", len(ring)) + np.asarray(ring, dtype="<f8").tobytes() for ring in polygon)
    return struct.pack("<BII", 1, 3, len(polygon)) + b"".join(rings)


class MaskRaster:
    """Which cells of a grid have their centres in a mask. For one thread."""

    def __init__(self, mask: Mask, grid: Grid) -> None:
        ogr = load("osgeo.ogr")
        self._grid = grid
        polygons = mask.polygons_in(grid.crs)
        if facts(grid.crs).is_geographic:
            polygons = [[np.add(ring, (turn, 0)) for ring in rings] for rings in polygons for turn in (-360, 0, 360)]
        self._boxes = np.array([bounds_of(polygon[0]) for polygon in polygons])
        gdal = load("osgeo.gdal")
        # From GDAL 3.11 the raster driver holds features too, and asking for the old one logs a warning.
        driver = gdal.GetDriverByName("MEM")
        if not driver.GetMetadataItem(gdal.DCAP_VECTOR):
            driver = gdal.GetDriverByName("Memory")
        self._store = driver.Create("", 0, 0, 0, gdal.GDT_Unknown)
        self._layer = self._store.CreateLayer("mask", geom_type=ogr.wkbPolygon)
        for polygon in polygons:
            feature = ogr.Feature(self._layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkb(polygon_wkb(polygon)))
            self._layer.CreateFeature(feature)

    def inside(self, tile: Tile) -> np.ndarray:
        """Return whether each of the tile's cells, row by row, has its centre in the mask."""
        x, y = self._grid.centres(tile)
        left, bottom, right, top = self._boxes.T
        if not np.any((left <= x[-1]) & (right >= x[0]) & (bottom <= y[0]) & (top >= y[-1])):
            return np.zeros(tile.width * tile.height, dtype=bool)
        with gdal_calls(tr("The mask cannot be rasterised"), tr("Repair it with Fix geometries.")) as gdal:
            canvas = gdal.GetDriverByName("MEM").Create("", tile.width, tile.height, 1, gdal.GDT_Byte)
            canvas.SetGeoTransform(self._grid.geotransform(tile))
            gdal.RasterizeLayer(canvas, [1], self._layer, burn_values=[1])
            burnt = canvas.ReadRaster()
        return np.frombuffer(burnt, dtype=np.uint8) > 0
