"""The entry class: it registers the Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import Provider


class GeostatMapPlugin:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105
        self._iface = iface
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        """Headless QGIS calls only this."""
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider.id())
            self._provider = None
