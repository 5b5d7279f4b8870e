"""Writing one raster, tile by tile."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ..runtime import Cancelled, GeostatError, require, tr
from .formats import NO_DATA, convert, driver_for, what_is_lost
from .gdal_calls import GdalError, gdal_calls
from .grid import Grid, Tile
from .projection import facts
from .staging import Staging

_THUMBNAIL_SIDE, _GLIMPSE_SIDE, _MOST_GLIMPSES = 500, 170, 48
_TRIAL_VALUES = np.array([-1234.567, np.nan, 0.001234567, 0, 7654321], dtype=np.float32)
_GEOTIFF_OPTIONS = ["TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"]


class _Thumbnail:
    """Every so many cells of a band, to at most `side` each way."""

    def __init__(self, grid: Grid, side: int) -> None:
        self._step = math.ceil(max(grid.columns, grid.rows) / side)
        self.cells = np.full((-(-grid.rows // self._step), -(-grid.columns // self._step)), np.nan, np.float32)

    def add(self, tile: Tile, values: np.ndarray) -> None:
        first_row, first_column = -tile.row % self._step, -tile.column % self._step
        sample = values[first_row :: self._step, first_column :: self._step]
        row, column = (tile.row + first_row) // self._step, (tile.column + first_column) // self._step
        self.cells[row : row + sample.shape[0], column : column + sample.shape[1]] = sample


class RasterWriter:
    """Keeps each band's statistics as tiles arrive, a thumbnail of the first, and glimpses of some. For one thread."""

    def __init__(
        self,
        path: str,
        shown_as: str,
        driver: str,
        grid: Grid,
        bands: Sequence[str],
        metadata: Mapping[str, str],
        block: int,
    ) -> None:
        self._path, self._shown_as, self.grid, self.bands = path, shown_as, grid, bands
        self._driver = driver or driver_for(path)
        self._geotiff = path if self._driver == "GTiff" else os.path.join(os.path.dirname(path), ".unconverted.tif")
        self._thumbnail = _Thumbnail(grid, _THUMBNAIL_SIDE)
        glimpsed = np.linspace(0, len(bands) - 1, _MOST_GLIMPSES).round().astype(int).tolist() if len(bands) > 1 else []
        self._glimpses = {band: _Thumbnail(grid, _GLIMPSE_SIDE) for band in glimpsed}
        self.thumbnail, self.glimpses = self._thumbnail.cells, {band: own.cells for band, own in self._glimpses.items()}
        # By band: the number of values, the least, the greatest, their mean and their sum of squares about it.
        self._totals = np.tile([0, np.inf, -np.inf, 0, 0], (len(bands), 1))
        options = [*_GEOTIFF_OPTIONS, f"BLOCKXSIZE={block}", f"BLOCKYSIZE={block}", "SPARSE_OK=YES"]
        with self._writing() as gdal:
            create = gdal.GetDriverByName("GTiff").Create
            self._dataset = create(self._geotiff, grid.columns, grid.rows, len(bands), gdal.GDT_Float32, options)
            self._dataset.SetGeoTransform(grid.geotransform(grid.whole))
            if grid.crs:
                self._dataset.SetProjection(facts(grid.crs).wkt)
            self._dataset.SetMetadata(dict(metadata))
            for number, name in enumerate(bands, 1):
                self._dataset.GetRasterBand(number).SetNoDataValue(NO_DATA)
                self._dataset.GetRasterBand(number).SetDescription(name)

    def _writing(self) -> AbstractContextManager[Any]:
        remedy = tr("Check that the disk has free space, or choose another.")
        return gdal_calls(tr("Cannot write {path}").format(path=self._shown_as), remedy)

    def write(self, tile: Tile, values: np.ndarray, first_band: int = 0) -> None:
        """`values` is float32, by band, row and column; whatever is not finite becomes no-data."""
        for number, cells in enumerate(values, first_band):
            if number == 0:
                self._thumbnail.add(tile, cells)
            if number in self._glimpses:
                self._glimpses[number].add(tile, cells)
            is_valid = np.isfinite(cells)
            self._count(number, cells[is_valid].astype(float))
            with self._writing():
                band = self._dataset.GetRasterBand(number + 1)
                band.WriteRaster(*tile, np.where(is_valid, cells, np.float32(NO_DATA)).tobytes())
                # Otherwise GDAL's cache, and so memory, would grow with the grid.
                band.FlushCache()

    def _count(self, band: int, valid: np.ndarray) -> None:
        """By the pairwise update of Chan, Golub and LeVeque (1979)."""
        if len(valid):
            before, low, high, mean, squares = self._totals[band]
            count, shift = before + len(valid), valid.mean() - mean
            squares += len(valid) * (valid.var() + shift**2 * before / count)
            mean += shift * len(valid) / count
            self._totals[band] = count, min(low, valid.min()), max(high, valid.max()), mean, squares

    def write_inside(self, tile: Tile, inside: np.ndarray, values: np.ndarray, bands: range | None = None) -> None:
        """`values` is by band and cell, for the cells at the positions `inside`. The others become no-data.

        They are of these `bands`, or by default of all.
        """
        bands = bands or range(len(self.bands))
        cells = np.full((len(bands), tile.height * tile.width), np.nan, dtype=np.float32)
        cells[:, inside] = values
        self.write(tile, cells.reshape(-1, tile.height, tile.width), bands.start)

    def statistics(self, band: int = 0) -> tuple[float, float, float, float] | None:
        """Minimum, maximum, mean and standard deviation; None if the band is all no-data."""
        count, low, high, mean, squares = self._totals[band].tolist()
        return (low, high, mean, math.sqrt(squares / count)) if count else None

    def extremes(self) -> list[tuple[float, float] | None]:
        """Each band's minimum and maximum; None for one that is all no-data."""
        return [(low, high) if count else None for count, low, high in self._totals[:, :3].tolist()]

    def finish(self, labels: Mapping[int, str]) -> None:
        """`labels` name the cell values of a raster of classes."""
        with self._writing() as gdal:
            for band in range(len(self.bands)):
                if statistics := self.statistics(band):
                    self._dataset.GetRasterBand(band + 1).SetStatistics(*statistics)
            for code, label in labels.items():
                self._dataset.GetRasterBand(1).SetMetadataItem(f"CLASS_{code}", label)
            self._dataset.FlushCache()
            if self._driver != "GTiff":
                convert(gdal, self._dataset, self._path, self._driver)
            self._dataset = None
            if self._driver != "GTiff":
                gdal.GetDriverByName("GTiff").Delete(self._geotiff)
            elif labels and min(labels) >= 0 and max(labels) < 2**16:
                # GDAL keeps category names in a side file, and writes it only for a GeoTIFF that is open for reading.
                finished = gdal.Open(self._path)
                finished.GetRasterBand(1).SetCategoryNames([labels.get(code, "") for code in range(max(labels) + 1)])
                del finished

    def abandon(self) -> None:
        """Close the dataset if it is still open, and ignore any error in doing so."""
        with suppress(GeostatError), self._writing():
            self._dataset = None


def rehearse(staging: Staging, destination: str, driver: str, grid: Grid, bands: int) -> None:
    """Writes a corner of the grid and reads it back, to refuse before the work a format that would spoil the map."""
    driver = driver or driver_for(destination)
    if driver == "GTiff":
        return
    corner = replace(grid, columns=min(grid.columns, 4), rows=min(grid.rows, 3))
    values = np.resize(_TRIAL_VALUES, (bands, corner.rows, corner.columns))

    def write(path: str) -> None:
        writer = RasterWriter(path, destination, driver, corner, ["trial"] * bands, {}, 16)
        try:
            writer.write(corner.whole, values)
            writer.finish({})
            lost = what_is_lost(path, corner, values)
        except Cancelled:
            raise
        except GeostatError as error:
            lost = error.cause if isinstance(error, GdalError) else tr("it does not keep the CRS")
        finally:
            writer.abandon()
        text = tr("Cannot write {path} in the {driver} format: {lost}. End the file's name in .tif.")
        require(not lost, text.format(path=destination, driver=driver, lost=lost))

    staging.rehearse(destination, write)
