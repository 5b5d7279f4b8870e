"""Translation of the text that users see."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

CONTEXT = "geostatmap"


def tr(text: str) -> str:
    """Return the text in the user's language. Pass a literal, so that the translation script finds it."""
    return str(QCoreApplication.translate(CONTEXT, text))
