"""What the workbench asks when it is closed during a run."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ..algorithms.text import tr


class StopQuestion(QMessageBox):
    """Enter and Escape both keep the run going."""

    confirmed = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setIcon(QMessageBox.Icon.Question)
        self.setWindowTitle(parent.windowTitle())
        self.setText(tr("A run is under way. Stop it and close?"))
        self.setInformativeText(tr("A stopped run writes nothing, and leaves existing files as they are."))
        stop = self.addButton(tr("Stop and close"), QMessageBox.ButtonRole.DestructiveRole)
        keep = self.addButton(tr("Keep running"), QMessageBox.ButtonRole.RejectRole)
        self.setDefaultButton(keep)
        self.setEscapeButton(keep)
        stop.clicked.connect(self.confirmed)
