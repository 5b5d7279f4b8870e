"""The button beside advice on a missing package."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QApplication, QPushButton

from ..algorithms.text import tr
from ..engine.runtime.installing import command_in


class CopyCommandButton(QPushButton):
    """Puts the command of a message on the clipboard."""

    def __init__(self, message: str = "") -> None:
        super().__init__(tr("Copy the command"))
        self.setAutoDefault(False)
        self.command = command_in(message)
        self.clicked.connect(self._copy)

    def offer_for(self, message: str) -> None:
        """Show the button if this message has a command, and hide it if not."""
        self.command = command_in(message)
        self.setText(tr("Copy the command"))
        self.setVisible(bool(self.command))

    def _copy(self) -> None:
        QApplication.clipboard().setText(self.command)
        self.setText(tr("Copied"))
