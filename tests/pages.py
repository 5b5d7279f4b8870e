"""Looking at a print layout as it is drawn."""

import numpy as np
from qgis.core import QgsLayoutExporter, QgsLayoutItemMap
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

DOTS_PER_MILLIMETRE = 3


def pixels_of(layout):
    """The first page, as rows and columns of red, green and blue."""
    image = QgsLayoutExporter(layout).renderPageToImage(0, QSize(), DOTS_PER_MILLIMETRE * 25.4)
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    data = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def frames_of(layout):
    """From left to right."""
    return sorted((item for item in layout.items() if isinstance(item, QgsLayoutItemMap)), key=lambda item: item.x())


def assert_frames_show(layout, rasters):
    """Each frame holds its raster whole, and the page has the raster's own colours where the frame puts its cells."""
    page, frames = pixels_of(layout), frames_of(layout)
    assert len(frames) == len(rasters)
    for frame, raster in zip(frames, rasters):
        view, extent, paper = frame.extent(), raster.extent(), frame.sceneBoundingRect()
        assert view.contains(extent)
        assert max(extent.width() / view.width(), extent.height() / view.height()) > 0.9
        block = raster.renderer().block(1, extent, 30, 30)
        colours = np.array([[block.color(row, column) for column in range(30)] for row in range(30)])
        rows, columns = np.nonzero(colours >> 24 == 255)
        x = extent.xMinimum() + (columns + 0.5) / 30 * extent.width()
        y = extent.yMaximum() - (rows + 0.5) / 30 * extent.height()
        across = paper.left() + (x - view.xMinimum()) / view.width() * paper.width()
        down = paper.top() + (view.yMaximum() - y) / view.height() * paper.height()
        printed = page[(down * DOTS_PER_MILLIMETRE).astype(int), (across * DOTS_PER_MILLIMETRE).astype(int)]
        expected = colours[rows, columns, None] >> np.array([16, 8, 0]) & 255
        assert len(np.unique(expected, axis=0)) > 10
        assert np.median(np.abs(printed - expected).max(axis=1)) < 12
