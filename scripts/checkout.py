"""Loading this checkout as `geostatmap`, whatever its folder is called, and starting headless QGIS with it."""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def import_plugin() -> Any:
    """Return the `geostatmap` package, loading it from this checkout unless one is already loaded."""
    if "geostatmap" not in sys.modules:
        spec = importlib.util.spec_from_file_location("geostatmap", ROOT / "__init__.py")
        sys.modules["geostatmap"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["geostatmap"])
    return sys.modules["geostatmap"]


@cache
def start_qgis() -> tuple[Any, Any]:
    """The application and the plugin, in a scratch profile, with Processing ready."""
    profile = tempfile.mkdtemp(prefix="qgis-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QSettings

    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, profile)
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = import_plugin().classFactory(None)
    plugin.initProcessing()
    return application, plugin
