"""Raster formats other than GeoTIFF: choosing the driver, converting to it, and checking that it keeps a map whole."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any

import numpy as np

from ..runtime import Cancelled, GeostatError, checkpoint, tr
from ..runtime.dependencies import load
from .grid import Grid
from .projection import Projection
from .sources import opened

if TYPE_CHECKING:
    from osgeo.gdal import Dataset

# Exact in single precision and as short decimal text, so it survives every format's header.
NO_DATA = -1e10
_COPY_OPTIONS = {"COG": ["COMPRESS=DEFLATE", "PREDICTOR=YES", "BIGTIFF=IF_SAFER", "RESAMPLING=NEAREST"]}


def driver_for(path: str) -> str:
    """The name of the GDAL driver that the file's extension stands for."""
    extension = os.path.splitext(path)[1][1:].lower()
    if extension in ("", "tif", "tiff"):
        return "GTiff"
    gdal = load("osgeo.gdal")
    for index in range(gdal.GetDriverCount()):
        driver = gdal.GetDriver(index)
        about = driver.GetMetadata()
        if (
            extension in about.get("DMD_EXTENSIONS", "").split()
            and "DCAP_RASTER" in about
            and ("DCAP_CREATE" in about or "DCAP_CREATECOPY" in about)
            and "Float32" in about.get("DMD_CREATIONDATATYPES", "Float32")
            and driver.ShortName != "VRT"
        ):
            return str(driver.ShortName)
    text = tr("A raster of decimal values cannot be written as '.{extension}'. End the file's name in .tif.")
    raise GeostatError(text.format(extension=extension))


def convert(gdal: Any, dataset: Dataset, path: str, driver: str) -> None:
    """Copies an open dataset to `path`. Call it inside `gdal_calls`."""
    if (writer := gdal.GetDriverByName(driver)) is None:
        raise RuntimeError(tr("GDAL has no driver called {driver}").format(driver=driver))
    copy = writer.CreateCopy(path, dataset, options=_COPY_OPTIONS.get(driver, []), callback=_unless_cancelled)
    if copy is not None:
        # Some drivers drop the no-data value when they copy.
        for number in range(1, copy.RasterCount + 1):
            if (copy.GetRasterBand(number).GetNoDataValue() or 0) > NO_DATA / 2:
                copy.GetRasterBand(number).SetNoDataValue(NO_DATA)
        copy.FlushCache()
    is_written, copy = copy is not None, None
    checkpoint()
    if not is_written:
        raise RuntimeError(tr("the {driver} driver failed").format(driver=driver))


def _unless_cancelled(*_: object) -> int:
    try:
        checkpoint()
    except Cancelled:
        return 0
    return 1


def what_is_lost(path: str, grid: Grid, values: np.ndarray) -> str:
    """What the file at `path` fails to give back of `values`, by band, row and column. Empty if nothing."""
    dataset = opened(path)
    if dataset is None:
        return tr("the file cannot be read back")
    # netCDF has a variable for each band.
    parts = [opened(name) for name, _ in dataset.GetSubDatasets()] or [dataset]
    bands = [part.GetRasterBand(number + 1) for part in parts for number in range(part.RasterCount)]
    if (len(bands), parts[0].RasterYSize, parts[0].RasterXSize) != values.shape:
        return tr("it does not keep the bands and their size")
    for band, expected in zip(bands, values.reshape(len(values), -1)):
        cells = np.frombuffer(band.ReadRaster(buf_type=load("osgeo.gdal").GDT_Float64))
        is_valid = np.frombuffer(band.GetMaskBand().ReadRaster(), dtype=np.uint8) > 0
        if not np.array_equal(is_valid, np.isfinite(expected)):
            return tr("it does not keep no-data")
        if not np.allclose(cells[is_valid], expected[is_valid], rtol=1e-6, atol=0):
            return tr("it does not keep the values")
    return _what_is_misplaced(parts[0], grid)


def _what_is_misplaced(dataset: Dataset, grid: Grid) -> str:
    corners = np.array([[1, 0, 0], [1, grid.columns, 0], [1, 0, grid.rows]])
    transforms = grid.geotransform(grid.whole), dataset.GetGeoTransform()
    ours, theirs = (corners @ np.reshape(transform, (2, 3)).T for transform in transforms)
    tolerance = 0.01 * min(grid.cell_width, grid.cell_height)
    if not np.allclose(ours, theirs, rtol=0, atol=tolerance):
        return tr("it does not keep the map's position")
    crs = dataset.GetProjection()
    if grid.crs and not (crs and np.allclose(Projection(crs, grid.crs)(theirs), ours, rtol=0, atol=100 * tolerance)):
        return tr("it does not keep the CRS")
    return ""
