"""What the import dialog shows of a file before anything is added: its first rows, places, guesses and CRS."""

from __future__ import annotations

import os
from collections.abc import Mapping

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingParameterCrs,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QListWidget,
    QListWidgetItem,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QWidget,
)

from ..algorithms.text import tr
from ..engine.reading.guesses import Guess
from ..engine.tables.model import Column
from .editors import CrsEditor

_ROWS, _COLUMNS, _WIDEST_COLUMN = 50, 100, 180
_SIDE, _MARGIN = 150, 6
# In degrees, the least that is shown of the world around the points.
_SURROUNDINGS = 50.0
_POINT_COLOUR = "#c8372d"


class FirstRows(QTableWidget):
    """The first rows with each column's type, after the place that each was given."""

    def __init__(self) -> None:
        super().__init__()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setAccessibleName(tr("The first rows, as they were understood"))
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().lineSpacing() + 6)

    def display(self, columns: list[Column], numbers: list[int], xy: np.ndarray | None) -> None:
        """`numbers` are those of the rows in the file. Columns that have no types yet are shown as written."""
        kinds, dated = {"int": tr("number"), "float": tr("number"), "str": tr("text")}, tr("dates")
        shown = []
        for position, axis in enumerate("XY" if xy is not None else ""):
            shown.append((axis + "\n" + tr("place"), list(map(_written, np.asarray(xy)[:_ROWS, position].tolist()))))
        for column in columns[:_COLUMNS]:
            kind = kinds.get(column.kind.__name__, dated) if column.values else ""
            shown.append((f"{column.name[:40]}\n{kind}", list(map(_written, (column.values or column.cells)[:_ROWS]))))
        self.clear()
        self.setColumnCount(len(shown))
        self.setRowCount(min(len(numbers), _ROWS))
        self.setHorizontalHeaderLabels([title for title, _ in shown])
        self.setVerticalHeaderLabels(list(map(str, numbers[:_ROWS])))
        for position, (_, cells) in enumerate(shown):
            for row, cell in enumerate(cells):
                self.setItem(row, position, QTableWidgetItem(cell))
            self.resizeColumnToContents(position)
            self.setColumnWidth(position, min(self.columnWidth(position), _WIDEST_COLUMN))


def _written(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}" if np.isfinite(value) else ""
    return "" if value is None else str(value)[:200]


class Places(QWidget):
    """The points close up and, if they have a CRS, among the countries, where a wrong hemisphere shows at once."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedSize(2 * _SIDE + _MARGIN, _SIDE)
        self.setAccessibleName(tr("The points on a map"))
        self.points, self._on_earth = np.empty((0, 2)), np.empty((0, 2))
        self._world = QImage()

    def display(self, xy: np.ndarray, lon_lat: np.ndarray) -> None:
        """Both have only finite rows. A site's own grid has no `lon_lat`."""
        self.points, self._on_earth = _fitted(xy, 0.0)[0], np.empty((0, 2))
        self._world = QImage()
        if len(lon_lat):
            self._on_earth, extent = _fitted(lon_lat, _SURROUNDINGS)
            self._world = _countries(extent)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Draw the two panels."""
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for left, points in ((0, self.points), (_SIDE + _MARGIN, self._on_earth)):
            painter.fillRect(QRectF(left, 0, _SIDE, _SIDE), self.palette().base())
            if left and not self._world.isNull():
                painter.drawImage(left, 0, self._world)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(_POINT_COLOUR))
            radius = 2.5 if left or len(points) < 300 else 1.0
            for x, y in points.tolist():
                painter.drawEllipse(QPointF(left + x, y), radius, radius)
        painter.end()


def _fitted(points: np.ndarray, least_side: float) -> tuple[np.ndarray, QgsRectangle]:
    """The points in a panel's pixels, and the square that the panel shows."""
    if len(points) == 0:
        return points, QgsRectangle()
    points = np.clip(points, -1e100, 1e100)
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    side = max(1.1 * float(np.ptp(points, axis=0).max()), least_side) or 1.0
    pixels = _SIDE * (0.5 + (points - centre) / side * (1, -1))
    return pixels, QgsRectangle(*(centre - side / 2).tolist(), *(centre + side / 2).tolist())


def _countries(extent: QgsRectangle) -> QImage:
    """From the map that comes with QGIS; an empty image if this one has none."""
    path = os.path.join(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    layer = QgsVectorLayer(f"{path}|layername=countries", "countries", "ogr") if os.path.exists(path) else None
    if layer is None or not layer.isValid():
        return QImage()
    layer.setRenderer(
        QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": "#ecebe4", "outline_color": "#aaa"}))
    )
    layer.setLabelsEnabled(False)
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setBackgroundColor(QColor("#cfe0ee"))
    settings.setOutputSize(QSize(_SIDE, _SIDE))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


class GuessList(QListWidget):
    """Each guess, ticked if it was made. `answered` gives its name, and whether the user ticked it."""

    answered = pyqtSignal(str, bool)

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Guesses"))
        self.itemChanged.connect(self._announce)

    def display(self, outcomes: Mapping[Guess, bool | None]) -> None:
        """A guess that is still a question is not listed."""
        scrolled = self.verticalScrollBar().value()
        self.clear()
        for guess, is_made in sorted(outcomes.items(), key=lambda item: item[0].is_quiet):
            if is_made is not None:
                item = QListWidgetItem(guess.claim[:1].upper() + guess.claim[1:])
                item.setData(Qt.ItemDataRole.UserRole, guess.name)
                item.setCheckState(Qt.CheckState.Checked if is_made else Qt.CheckState.Unchecked)
                self.addItem(item)
        self.verticalScrollBar().setValue(scrolled)

    def _announce(self, item: QListWidgetItem) -> None:
        self.answered.emit(item.data(Qt.ItemDataRole.UserRole), item.checkState() == Qt.CheckState.Checked)


class CrsPicker(CrsEditor):
    """Its button opens the list of systems ready for a search. QGIS's own opens it greyed out while none is set."""

    def __init__(self, definition: QgsProcessingParameterCrs) -> None:
        super().__init__(definition)
        if button := self.widget.findChild(QToolButton):
            button.clicked.disconnect()
            button.clicked.connect(self._open_list)

    def _open_list(self) -> None:
        self._list = QgsProjectionSelectionDialog(self)
        if self.widget.crs().isValid():
            self._list.setCrs(self.widget.crs())
        self._list.accepted.connect(self._take_choice)
        self._list.finished.connect(self._list.deleteLater)
        self._list.open()

    def _take_choice(self) -> None:
        if self._list.crs().isValid():
            self.widget.setCrs(self._list.crs())
