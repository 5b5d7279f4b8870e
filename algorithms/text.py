"""Translation of the text that users see."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

CONTEXT = "geostatmap"


def tr(text: str) -> str:
    return str(QCoreApplication.translate(CONTEXT, text))
