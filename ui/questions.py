"""What the workbench asks before it does something that cannot be undone. Enter and Escape both decline."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ..algorithms.text import tr


class _Question(QMessageBox):
    confirmed = pyqtSignal()

    def __init__(self, parent: QWidget, text: str, confirm: str, decline: str) -> None:
        super().__init__(parent)
        self.setIcon(QMessageBox.Icon.Question)
        self.setWindowTitle(parent.windowTitle())
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.addButton(confirm, QMessageBox.ButtonRole.DestructiveRole).clicked.connect(self.confirmed)
        safe = self.addButton(decline, QMessageBox.ButtonRole.RejectRole)
        self.setDefaultButton(safe)
        self.setEscapeButton(safe)


class StopQuestion(_Question):
    """For when the workbench is closed during a run."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("A run is under way. Stop it and close?"), tr("Stop and close"), tr("Keep running"))
        self.setInformativeText(tr("A stopped run writes nothing, and leaves existing files as they are."))


class ReplaceQuestion(_Question):
    """For a run whose outputs would replace other results. `kept` asks for new names instead."""

    kept = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, "", tr("Replace"), tr("Cancel"))
        self.setInformativeText(tr("Keep both adds a number to the new names."))
        self.addButton(tr("Keep both"), QMessageBox.ButtonRole.AcceptRole).clicked.connect(self.kept)

    def ask(self, files: Sequence[str]) -> None:
        """Show the question about these files."""
        self.setText("\n".join([tr("This run would replace:"), "", *files]))
        self.open()
