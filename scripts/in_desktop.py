"""What the scripts that in_desktop.sh runs inside QGIS share."""

from __future__ import annotations

import os
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyplugin_installer
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, QObject, QTimer
from qgis.PyQt.QtWidgets import QApplication

ZIP, FOLDER = Path(os.environ["DESKTOP_ZIP"]), Path(os.environ["DESKTOP_FOLDER"])
PATIENCE_SECONDS = 120


def install(archive: Path = ZIP) -> Any:
    """Installs or reinstalls as the plugin manager's Install from ZIP does, and returns the plugin's menu."""
    pyplugin_installer.instance().installFromZipFile(str(archive))
    return utils.plugins["geostatmap"].menu


def pause(seconds: float) -> None:
    """Lets QGIS work for a while."""
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


@contextmanager
def waiting_for(signal: Any) -> Iterator[list[Any]]:
    """The block ends when the signal has come, even if it came at once. The list then holds its arguments."""
    loop, timer, arguments = QEventLoop(), QTimer(), []
    heard = False

    def hear(*values: Any) -> None:
        nonlocal heard
        heard, arguments[:] = True, values
        loop.quit()

    connection = signal.connect(hear)
    timer.timeout.connect(loop.quit)
    try:
        yield arguments
        if not heard:
            timer.start(1000 * PATIENCE_SECONDS)
            loop.exec()
    finally:
        timer.stop()
        QObject.disconnect(connection)
    if not heard:
        raise TimeoutError(f"No {signal.signal} in {PATIENCE_SECONDS} s")


def start(script: Callable[[], None]) -> None:
    """Runs the script once QGIS is up, and then ends QGIS, with status 1 if the script failed."""

    def main() -> None:
        status = 0
        try:
            utils.iface.mainWindow().resize(1366, 768)
            script()
        except Exception:
            print(traceback.format_exc(), flush=True)
            status = 1
        QgsProject.instance().clear()
        QApplication.exit(status)

    QTimer.singleShot(0, main)
