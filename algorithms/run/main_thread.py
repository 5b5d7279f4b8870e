"""Having QGIS's main thread, which alone may touch the project, do a step of a background run."""

from __future__ import annotations

from collections.abc import Callable
from concurrent import futures

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, step: Callable[[], None]) -> None:
        super().__init__()
        self._step = step
        self.outcome: futures.Future[None] = futures.Future()
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot()
    def _run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._step())
            except Exception as error:  # It is raised again in the run that sent the errand.
                self.outcome.set_exception(error)


def on_main_thread(step: Callable[[], None], patience: float) -> bool:
    """Runs `step` there and waits for it.

    Returns False, having done nothing, if the main thread has not taken it up in `patience` seconds: a script may be
    blocking that thread until this one ends.
    """
    if QThread.currentThread() == QCoreApplication.instance().thread():
        step()
        return True
    errand = _Errand(step)
    errand.sent.emit()
    if not futures.wait([errand.outcome], patience).done and errand.outcome.cancel():
        return False
    errand.outcome.result()
    return True
