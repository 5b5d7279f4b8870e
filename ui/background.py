"""Background work where only the newest request matters."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ..engine import Cancelled
from ..engine.runtime import watching


class _Ticket:
    def __init__(self) -> None:
        self.is_void = False

    def update(self, fraction: float) -> None:
        """Previews show only that they are busy."""

    def cancelled(self) -> bool:
        return self.is_void


class Background(QObject):
    """Runs one job at a time. A new one cancels the last, and nothing from an old one is ever delivered."""

    produced = pyqtSignal(object)
    finished = pyqtSignal(str)
    _arrived = pyqtSignal(object, object, bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1, thread_name_prefix="geostatmap-preview")
        self._ticket = _Ticket()
        self._arrived.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(self, job: Callable[[], Iterator[object]]) -> None:
        """`finished` gives the error's text, or nothing."""
        self.cancel()
        self._ticket = _Ticket()
        self._pool.submit(self._work, job, self._ticket)

    def cancel(self) -> None:
        """Ask the current job to stop, and drop whatever it still produces."""
        self._ticket.is_void = True

    def shut_down(self) -> None:
        """Cancel, and wait for the thread to end. No job can be started afterwards."""
        self.cancel()
        self._pool.shutdown(cancel_futures=True)

    def _work(self, job: Callable[[], Iterator[object]], ticket: _Ticket) -> None:
        problem = ""
        try:
            with watching(ticket):
                for result in job():
                    self._arrived.emit(ticket, result, False)
        except Cancelled:
            return
        except Exception as error:  # A preview must never take QGIS down, whatever went wrong.
            problem = str(error) or type(error).__name__
        self._arrived.emit(ticket, problem, True)

    def _deliver(self, ticket: _Ticket, result: object, is_last: bool) -> None:
        if not ticket.is_void:
            (self.finished if is_last else self.produced).emit(result)
