"""Reading covariate rasters at any places. The value at a place is its cell's."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ..data.classes import Classes, Covariate
from ..data.screening import undeclared_no_data
from ..runtime import Finding, checkpoint, require, tr
from .gdal_calls import gdal_calls
from .grid import Grid
from .projection import bounds_of, wrapped

if TYPE_CHECKING:
    from osgeo.gdal import Dataset

_LARGEST_WINDOW = 2_000_000
_CACHED_CELLS = 16_000_000


@dataclass(frozen=True)
class RasterCovariate:
    """One band of a raster that GDAL reads, as a covariate. The value at a place is its cell's.

    Parameters
    ----------
    name : str
        The covariate's name in the samples and in formulas.
    path : str
        A file, or any other name that GDAL opens. It is not opened until cells are read.
    band : int
        Counted from 1. The band's scale and offset are applied.
    is_categorical : bool
        Whether the values stand for classes.
    crs : str, optional
        Overrides the file's CRS.
    no_data : tuple of (float, float), optional
        Ranges of stored values, ends included, that are missing as well as the file's own no-data.
    open_options : tuple of str, optional
        GDAL's open options, such as "OVERVIEW_LEVEL=0".
    uses_own_no_data : bool
        False takes the file's own no-data value as a real one.

    Examples
    --------
    >>> soil = RasterCovariate("soil", "soil.tif", is_categorical=True, no_data=((0, 0),))
    >>> soil.band
    1
    """

    name: str
    path: str
    band: int = 1
    is_categorical: bool = False
    crs: str = ""
    no_data: tuple[tuple[float, float], ...] = ()
    open_options: tuple[str, ...] = ()
    uses_own_no_data: bool = True


def _with_regular_cells(gdal: Any, dataset: Dataset, name: str) -> Dataset:
    """A raster that is placed by control points is warped as it is read, as QGIS does to show it."""
    if dataset.GetGeoTransform(can_return_null=True) is not None:
        return dataset
    text = tr(
        "The raster '{name}' is not georeferenced, so its cells have no place. Give it one with the Georeferencer."
    ).format(name=name)
    require(dataset.GetGCPCount() or dataset.GetMetadata("RPC") or dataset.GetMetadata("GEOLOCATION"), text)
    return gdal.Warp("", dataset, format="VRT", outputType=gdal.GDT_Float64, dstNodata=math.nan)


class RasterReader:
    """An open covariate, for one thread."""

    def __init__(self, covariate: RasterCovariate) -> None:
        self.covariate = covariate
        with self._reading() as gdal:
            flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
            self._file = gdal.OpenEx(str(covariate.path), flags, open_options=list(covariate.open_options))
            text = tr(
                "The raster '{name}' has no band {band}. If its file holds several rasters, add the one that you want "
                "as a layer of its own."
            ).format(name=covariate.name, band=covariate.band)
            require(1 <= covariate.band <= self._file.RasterCount, text)
            stored = self._file.GetRasterBand(covariate.band)
            # The scale and the offset of its stored numbers.
            self.scaling: tuple[float, float] = stored.GetScale() or 1.0, stored.GetOffset() or 0.0
            self._dataset = _with_regular_cells(gdal, self._file, covariate.name)
            self._band = self._dataset.GetRasterBand(covariate.band)
            self._missing = list(covariate.no_data)
            if covariate.uses_own_no_data and (code := self._band.GetNoDataValue()) is not None:
                with np.errstate(over="ignore"):
                    code = float(np.float32(code)) if self._band.DataType == gdal.GDT_Float32 else code
                self._missing.append((code, code))
            self._has_mask = not self._band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA)
            self._affine = np.reshape(self._dataset.GetGeoTransform(), (2, 3))
            self._size = self._dataset.RasterXSize, self._dataset.RasterYSize
            self.crs: str = covariate.crs or self._dataset.GetProjection()
        text = tr("The raster '{name}' has no cell size. Georeference it.").format(name=covariate.name)
        require(np.linalg.det(self._affine[:, 1:]), text)
        corners = np.array([[1, column, row] for column in (0, self._size[0]) for row in (0, self._size[1])])
        self.bounds = bounds_of(corners @ self._affine.T)
        self._cells_read = 0

    def _reading(self) -> AbstractContextManager[Any]:
        remedy = tr("Check that the file exists and is whole, or export the layer as a GeoTIFF.")
        return gdal_calls(tr("The raster '{name}' cannot be read").format(name=self.covariate.name), remedy)

    def close(self) -> None:
        """Let go of the dataset, which makes GDAL close the file."""
        self._band = self._dataset = self._file = None

    def grid(self) -> Grid:
        """The raster's own grid or, if it is rotated or south-up, a north-up one over it with cells of its size."""
        (_, xx, xy), (_, yx, yy) = self._affine.tolist()
        return Grid.covering(self.bounds, (math.hypot(xx, yx), math.hypot(xy, yy)), self.crs)

    def at(self, points: np.ndarray) -> Covariate:
        """Return the value of the cell under each point, or a missing one. `points` are in the raster's CRS."""
        offsets = wrapped(points, self.crs, self.bounds) - self._affine[:, 0]
        # A place on the line between two cells belongs to the second, whatever the rounding.
        column, row = np.linalg.inv(self._affine[:, 1:]) @ offsets.T + 1e-7
        width, height = self._size
        inside = np.flatnonzero((column >= 0) & (column <= width + 2e-7) & (row >= 0) & (row <= height + 2e-7))
        values = np.full(len(points), np.nan)
        if len(inside):
            cells = np.minimum(column[inside].astype(int), width - 1), np.minimum(row[inside].astype(int), height - 1)
            values[inside] = self._cells(*cells)
        for low, high in self._missing:
            values[(values >= low) & (values <= high)] = np.nan
        scale, offset = self.scaling
        values = values * scale + offset
        return Classes.of(values) if self.covariate.is_categorical else values

    def _cells(self, column: np.ndarray, row: np.ndarray) -> np.ndarray:
        checkpoint()
        left, top = int(column.min()), int(row.min())
        width, height = int(column.max()) - left + 1, int(row.max()) - top + 1
        if width * height > min(_LARGEST_WINDOW, 20_000 * len(column)):
            first = column < left + width // 2 if width > height else row < top + height // 2
            values = np.empty(len(column))
            for half in (first, ~first):
                values[half] = self._cells(column[half], row[half])
            return values
        position = (row - top) * width + column - left
        with self._reading() as gdal:
            window = self._band.ReadRaster(left, top, width, height, buf_type=gdal.GDT_Float64)
            values = np.frombuffer(window, dtype=np.float64)[position]
            if self._has_mask:
                valid = np.frombuffer(self._band.GetMaskBand().ReadRaster(left, top, width, height), dtype=np.uint8)
                values[valid[position] == 0] = np.nan
            self._cells_read += width * height
            if self._cells_read > _CACHED_CELLS:
                self._dataset.FlushCache()
                self._cells_read = 0
        return values


def no_data_findings(rasters: Sequence[RasterCovariate], cells: Mapping[str, Covariate]) -> list[Finding]:
    """Warnings on codes for no data among some `cells` of each raster."""
    scaling = {}
    for raster in rasters:
        with closing(RasterReader(raster)) as reader:
            scaling[raster.name] = reader.scaling
    return undeclared_no_data(cells, scaling)
