"""Keeping the workbench's settings in the project, as versioned JSON."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject

_SCOPE, _KEY, _VERSION = "geostatmap", "workbench", 1
_WRITTEN_KEY = "written"


def save(state: dict[str, Any]) -> None:
    """Store the state in the project, unless it is the same, which would needlessly mark the project changed."""
    if load() != state:
        QgsProject.instance().writeEntry(_SCOPE, _KEY, json.dumps({"version": _VERSION, **state}))


def load() -> dict[str, Any]:
    """Empty if there is nothing, or nothing readable."""
    try:
        stored = json.loads(QgsProject.instance().readEntry(_SCOPE, _KEY, "{}")[0])
        others = {key: _settings(own) for key, own in stored.get("layers", {}).items()}
        return {"method": stored["method"], **_settings(stored), **({"layers": others} if others else {})}
    except (ValueError, TypeError, KeyError, AttributeError):
        return {}


def save_written(stamps: dict[str, str]) -> None:
    """Store, for each file that the workbench has written, what it holds."""
    QgsProject.instance().writeEntry(_SCOPE, _WRITTEN_KEY, json.dumps(stamps))


def load_written() -> dict[str, str]:
    """Empty if there is nothing, or nothing readable."""
    try:
        return dict(json.loads(QgsProject.instance().readEntry(_SCOPE, _WRITTEN_KEY, "{}")[0]))
    except (ValueError, TypeError):
        return {}


def _settings(stored: Any) -> dict[str, Any]:
    return {"shared": dict(stored["shared"]), "methods": {name: dict(own) for name, own in stored["methods"].items()}}
