"""The entries in the Raster menu and the toolbar button. The dialog is imported only when it is opened."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from html import escape
from typing import TYPE_CHECKING

from qgis.core import Qgis
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms import keys
from ..algorithms.base import ICON
from ..algorithms.text import tr
from .copy_command import CopyCommandButton
from .methods import METHODS, algorithm_named
from .sample_data import load_sample_data
from .toolbox import close_algorithm_dialogs

if TYPE_CHECKING:
    from .workbench import Workbench


class Menu:
    """Adds the entries and the button when it is made, and owns the one workbench."""

    def __init__(self, interface: QgisInterface) -> None:  # noqa: QGS105
        self._interface, self._title = interface, tr("Geostatistical Mapping")
        self.workbench: Workbench | None = None
        # Version 1.0.0 leaves its dialogs open when it is replaced.
        close_algorithm_dialogs()
        self.actions = {
            name: self._action(f"{algorithm_named(name).displayName()}…", partial(self.open, name)) for name in METHODS
        }
        self.actions["samples"] = self._action(tr("Load sample data"), self._load_samples)
        for action in self.actions.values():
            interface.addPluginToRasterMenu(self._title, action)
        self.button = self._action(self._title, partial(self.open, ""))
        interface.addToolBarIcon(self.button)

    def _action(self, text: str, effect: Callable[[], None]) -> QAction:
        action = QAction(QIcon(ICON), text, self._interface.mainWindow())
        action.triggered.connect(lambda _=False: effect())
        return action

    def open(self, method: str) -> None:
        """Show the workbench, on `method` unless that is empty; or say which package is missing."""
        if problem := algorithm_named("ordinarykriging").canExecute()[1]:
            self._say_what_is_missing(problem)
            return
        if self.workbench is None:
            from .workbench import Workbench

            self.workbench = Workbench(self._interface.mainWindow())
            self.workbench.finished.connect(self._forget)
            self.workbench.settings.data.editors[keys.EXTENT].widget.setMapCanvas(self._interface.mapCanvas())
        if method:
            self.workbench.settings.choose(method)
        self.workbench.show()
        self.workbench.raise_()
        self.workbench.activateWindow()

    def _say_what_is_missing(self, problem: str) -> None:
        bar, button = self._interface.messageBar(), CopyCommandButton(problem)
        message = bar.createMessage(self._title, escape(problem))
        if button.command:
            message.layout().addWidget(button)
            # Its parent is QGIS's, so Python would otherwise discard the button's slot.
            sip.transferto(button, button)
        bar.pushWidget(message, Qgis.MessageLevel.Critical)

    def _forget(self, _: int) -> None:
        self.workbench = None

    def _load_samples(self) -> None:
        load_sample_data()
        self.open("")
        if self.workbench is not None:
            self.workbench.load_samples()

    def remove(self) -> None:
        """Takes everything off the screen, and stops any run without asking."""
        if self.workbench is not None:
            self.workbench.close_at_once()
        close_algorithm_dialogs()
        for action in self.actions.values():
            self._interface.removePluginRasterMenu(self._title, action)
        self._interface.removeToolBarIcon(self.button)
        for action in (*self.actions.values(), self.button):
            action.deleteLater()
