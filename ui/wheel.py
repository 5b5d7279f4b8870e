"""The wheel scrolls a form, and never changes the box that happens to pass under the pointer."""

from __future__ import annotations

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QWidget


class _PassOn(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Wheel:
            return False
        event.ignore()  # So that Qt offers it to the box's parents.
        return True


def shield_from_wheel(parent: QWidget) -> None:
    """For every box within `parent`. A list that is open still scrolls."""
    shield = _PassOn(parent)
    for box in parent.findChildren((QComboBox, QAbstractSpinBox)):
        box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        box.installEventFilter(shield)
