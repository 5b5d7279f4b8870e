"""Writing one raster, tile by tile."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ..runtime.errors import Cancelled, GeostatError, require
from .formats import NO_DATA, convert, driver_for, what_is_lost
from .gdal_calls import GdalError, gdal_calls
from .grid import Grid, Tile
from .projection import facts
from .staging import Staging

_THUMBNAIL_SIDE = 500
_TRIAL_VALUES = np.array([-1234.567, np.nan, 0.001234567, 0, 7654321], dtype=np.float32)
_GEOTIFF_OPTIONS = ["TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"]


class RasterWriter:
    """Keeps each band's statistics, and a thumbnail of the first, as tiles arrive. For one thread."""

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
        self._step = math.ceil(max(grid.columns, grid.rows) / _THUMBNAIL_SIDE)
        self.thumbnail = np.full((-(-grid.rows // self._step), -(-grid.columns // self._step)), np.nan, np.float32)
        self._tiles: list[list[tuple[float, ...]]] = [[] for _ in bands]
        with self._writing() as gdal:
            self._dataset = gdal.GetDriverByName("GTiff").Create(
                self._geotiff,
                grid.columns,
                grid.rows,
                len(bands),
                gdal.GDT_Float32,
                [*_GEOTIFF_OPTIONS, f"BLOCKXSIZE={block}", f"BLOCKYSIZE={block}", "SPARSE_OK=YES"],
            )
            self._dataset.SetGeoTransform(grid.geotransform(grid.whole))
            if grid.crs:
                self._dataset.SetProjection(facts(grid.crs).wkt)
            self._dataset.SetMetadata(dict(metadata))
            for number, name in enumerate(bands, 1):
                self._dataset.GetRasterBand(number).SetNoDataValue(NO_DATA)
                self._dataset.GetRasterBand(number).SetDescription(name)

    def _writing(self) -> AbstractContextManager[Any]:
        return gdal_calls(f"Cannot write {self._shown_as}", "Check that the disk has free space, or choose another.")

    def write(self, tile: Tile, values: np.ndarray) -> None:
        """`values` is float32, by band, row and column; whatever is not finite becomes no-data."""
        first_row, first_column = -tile.row % self._step, -tile.column % self._step
        sample = values[0, first_row :: self._step, first_column :: self._step]
        row, column = (tile.row + first_row) // self._step, (tile.column + first_column) // self._step
        self.thumbnail[row : row + sample.shape[0], column : column + sample.shape[1]] = sample
        for number, cells in enumerate(values):
            is_valid = np.isfinite(cells)
            valid = cells[is_valid].astype(float)
            if len(valid):
                self._tiles[number].append((len(valid), valid.min(), valid.max(), valid.mean(), valid.var()))
            with self._writing():
                band = self._dataset.GetRasterBand(number + 1)
                band.WriteRaster(*tile, np.where(is_valid, cells, np.float32(NO_DATA)).tobytes())
                # Otherwise GDAL's cache, and so memory, would grow with the grid.
                band.FlushCache()

    def write_inside(self, tile: Tile, inside: np.ndarray, values: np.ndarray) -> None:
        """`values` is by band and cell, for the cells at the positions `inside`. The others become no-data."""
        cells = np.full((len(self.bands), tile.height * tile.width), np.nan, dtype=np.float32)
        cells[:, inside] = values
        self.write(tile, cells.reshape(-1, tile.height, tile.width))

    def statistics(self, band: int = 0) -> tuple[float, float, float, float] | None:
        """Minimum, maximum, mean and standard deviation; None if the band is all no-data."""
        if not self._tiles[band]:
            return None
        count, low, high, mean, variance = np.array(self._tiles[band]).T
        overall = float(np.average(mean, weights=count))
        return (
            float(low.min()),
            float(high.max()),
            overall,
            math.sqrt(np.average(variance + (mean - overall) ** 2, weights=count)),
        )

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
            lost = error.cause if isinstance(error, GdalError) else "it does not keep the CRS"
        finally:
            writer.abandon()
        require(not lost, f"Cannot write {destination} in the {driver} format: {lost}. End the file's name in .tif.")

    staging.rehearse(destination, write)
