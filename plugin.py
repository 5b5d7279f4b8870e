"""The entry class: it installs the translation, the Processing provider and the menu."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QTranslator

from . import forget_modules
from .algorithms.provider import Provider


class GeostatMapPlugin:
    """What QGIS loads and unloads. Making one installs the translation for the user's language."""

    def __init__(self, iface: Any) -> None:  # noqa: QGS105
        self._iface = iface
        self._provider: Provider | None = None
        self.menu: Any = None
        self._translator = QTranslator()
        language = (QgsApplication.instance().translation() or QgsApplication.locale())[:2]
        for path in (Path(__file__).parent / "i18n").glob(f"geostatmap_{language}*.qm"):
            if self._translator.load(str(path)):
                QCoreApplication.installTranslator(self._translator)

    def initProcessing(self) -> None:
        """Headless QGIS calls only this."""
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Register the provider, and add the menu entries and the toolbar button."""
        from .ui.menu import Menu

        self.initProcessing()
        self.menu = Menu(self._iface)

    def unload(self) -> None:
        """Stop any runs, and remove the menu, the provider and the translation."""
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self._provider is not None:
            # A run that was started from the toolbox still uses the provider.
            while self._provider.cancel_runs():
                QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            QgsApplication.processingRegistry().removeProvider(self._provider.id())
            self._provider = None
        QCoreApplication.removeTranslator(self._translator)
        # A script that made its own instance may go on using the modules.
        if self in utils.plugins.values():
            forget_modules()
