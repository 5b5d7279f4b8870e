"""Collects what a user should never see: errors and warnings in QGIS's log, message boxes and network requests."""

import traceback
from contextlib import contextmanager

from qgis import utils
from qgis.core import Qgis, QgsApplication, QgsNetworkAccessManager, QgsNetworkRequestParameters
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialog, QMessageBox

OUR_FILES = "/plugins/geostatmap/"
# QGIS logs the end of a run that was stopped on purpose as an error.
CANCELLED = "The run was cancelled."

_problems = []
_patrol = QTimer()


def begin():
    QgsApplication.messageLog().messageReceived.connect(_read)
    requested = QgsNetworkAccessManager.instance().requestAboutToBeCreated[QgsNetworkRequestParameters]
    requested.connect(lambda details: _problems.append(f"Network request: {details.request().url().toString()}"))
    # QGIS logs an exception first, and would then wait for someone to close this dialog.
    utils.open_stack_dialog = lambda *_, **__: None
    _patrol.timeout.connect(_dismiss_box)
    _patrol.start(500)


@contextmanager
def allowing_dialogs():
    """For a step that answers them with the pointer."""
    _patrol.stop()
    try:
        yield
    finally:
        _patrol.start()


def take_problems():
    """Those since the last call."""
    QApplication.processEvents()
    taken, _problems[:] = list(_problems), []
    return taken


def excuse_one(beginning):
    """Forgets a message that QGIS logs whatever we do."""
    for problem in _problems:
        if problem.startswith(beginning):
            _problems.remove(problem)
            return


def _read(message, tag, level):
    if tag == "Python warning":
        is_problem = _is_ours(message)
    else:
        is_problem = level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical) and CANCELLED not in message
    if is_problem:
        _problems.append(f"{tag}: {message}\nLogged during:\n{''.join(traceback.format_stack(limit=4)[:-1])}")


def _is_ours(warning):
    """Whether our code led to it, other than by importing a package that warns as it loads."""
    _, ours, rest = warning.rpartition(OUR_FILES)
    deeper = rest.partition("\n")[2]
    return bool(ours) and "importlib" not in deeper and "in <module>" not in deeper


def _dismiss_box():
    """A step answers the questions that it expects before the event loop turns. Processing shows progress modally."""
    box = QApplication.activeModalWidget()
    if isinstance(box, QDialog) and not box.objectName().startswith("QgsProcessing"):
        _problems.append(f"Unexpected dialog: {box.text() if isinstance(box, QMessageBox) else box.windowTitle()}")
        box.reject()
