"""Geostatistical Mapping for QGIS. QGIS is imported only when it loads the plugin, so `engine` works without it."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import GeostatMapPlugin

    return GeostatMapPlugin(iface)
