"""Geostatistical Mapping for QGIS. QGIS is imported only when it loads the plugin, so `engine` works without it."""

from __future__ import annotations

import sys
from importlib import invalidate_caches
from typing import Any


def classFactory(iface: Any) -> Any:
    """Return the plugin. QGIS calls this with its interface, which may be None when there is no desktop."""
    from .plugin import GeostatMapPlugin

    return GeostatMapPlugin(iface)


def forget_modules() -> None:
    """Makes Python read our modules afresh. QGIS forgets only those that an import statement has named."""
    for name in list(sys.modules):
        if name.startswith(f"{__name__}."):
            del sys.modules[name]
    invalidate_caches()


# Whatever is loaded before the package itself was left by another version.
forget_modules()
