"""What the project should show after a run."""

from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsProject


def shown():
    """The layers, from the top of the map down."""
    return [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]


def layers_on(destination):
    """For a file, or the id of a layer in memory."""
    found = [layer for layer in shown() if str(destination) in (layer.id(), layer.source().split("|")[0])]
    assert found, f"{destination} is not among {[layer.source() for layer in shown()]}"
    return found


def assert_order(*groups):
    """Each group of layers lies wholly above the next."""
    order = shown()
    for upper, lower in zip(groups, groups[1:]):
        assert max(map(order.index, upper)) < min(map(order.index, lower)), [layer.name() for layer in order]


def cells_of(path):
    dataset = gdal.Open(str(path))
    cells = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float32), np.float32)
    return cells, cells[np.isfinite(cells) & (cells != dataset.GetRasterBand(1).GetNoDataValue())]


def assert_raster_shows(path, samples, old_name=None):
    """The file is a map of these sample values, and every layer on it has its cells and a legend for them."""
    cells, valid = cells_of(path)
    assert min(samples) < valid.mean() < max(samples), valid.mean()
    for layer in layers_on(path):
        block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
        np.testing.assert_array_equal(np.frombuffer(bytes(block.data()), np.float32), cells)
        legend = layer.renderer().classificationMin(), layer.renderer().classificationMax()
        assert legend[0] < np.median(valid) < legend[1] < 2 * valid.max(), legend
        assert old_name is None or old_name not in layer.name(), layer.name()


def assert_residuals_show(path, samples, old_name=None):
    """The file has these sample values, and every layer on it has its rows and a legend for them."""
    dataset = ogr.Open(str(Path(path)))
    rows = [feature.items() for feature in dataset.GetLayer(0)]
    assert sorted(row["observed"] for row in rows) == sorted(samples)
    residuals = [row["residual"] for row in rows]
    for layer in layers_on(path):
        assert [feature["residual"] for feature in layer.getFeatures()] == residuals
        ranges = layer.renderer().ranges()
        assert max(residuals) <= ranges[-1].upperValue() < 2 * max(map(abs, residuals)), ranges[-1].label()
        assert old_name is None or old_name not in layer.name(), layer.name()
