"""Keeping a printed page from passing a new map off under its old title, legend and scores."""

from __future__ import annotations

from qgis.core import QgsLayoutItemLabel, QgsLayoutItemMap, QgsLayoutPoint, QgsLayoutSize, QgsMapLayer, QgsTextFormat
from qgis.PyQt.QtGui import QColor

from ..compat import set_label_format
from ..text import tr

# A custom property of the layouts that the workbench makes.
OUR_PAGE = "geostatmap/page"
_NOTE = "geostatmap-outdated"


def mark_pages_outdated(layer: QgsMapLayer) -> None:
    """Writes a note across each of our layouts that shows the layer, whose file has been replaced."""
    for layout in layer.project().layoutManager().printLayouts() if layer.project() else ():
        frames = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap) and layer in item.layers()]
        if frames and layout.customProperty(OUR_PAGE) and layout.itemById(_NOTE) is None:
            note, text_format = QgsLayoutItemLabel(layout), QgsTextFormat()
            text_format.setSize(20)
            set_label_format(note, text_format)
            note.setId(_NOTE)
            note.setText(tr("Out of date: a later run replaced this map. Press Print layout for a new page."))
            note.setBackgroundEnabled(True)
            note.setBackgroundColor(QColor("yellow"))
            layout.addLayoutItem(note)
            note.attemptMove(QgsLayoutPoint(0, frames[0].sceneBoundingRect().center().y()))
            note.attemptResize(QgsLayoutSize(layout.pageCollection().maximumPageWidth(), 20))
