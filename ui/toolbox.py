"""The dialogs that Processing has open for our algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QMainWindow, QWidget

_PACKAGE = __name__.partition(".")[0]


def close_algorithm_dialogs() -> None:
    """Cancels and closes them. Once its provider is gone, a dialog's Run button would crash QGIS."""
    for form in list(filter(_is_ours, QApplication.allWidgets())):
        form.cancelButton().click()
        for widget in dict.fromkeys([form, _frame_of(form)]):
            widget.close()
            # A dialog shows itself again when its run ends in failure, as a cancelled one does.
            QgsApplication.taskManager().statusChanged.connect(widget.close)


def _frame_of(form: QWidget) -> QWidget:
    """From QGIS 4.2 a form lies in a dock or a window that is made for it. Before, it is the window."""
    frame = form
    while not frame.isWindow() and not isinstance(frame, QDockWidget):
        frame = frame.parentWidget()
    return form if isinstance(frame, QMainWindow) else frame


def _is_ours(window: QWidget) -> bool:
    # The class's full name differs between versions of QGIS.
    is_processing = any(base.__name__.startswith("QgsProcessing") for base in type(window).__mro__)
    if not (is_processing and hasattr(window, "algorithm") and hasattr(window, "cancelButton")):
        return False
    return type(window.algorithm()).__module__.startswith(f"{_PACKAGE}.")
