"""Keeping the workbench's settings in the project, as versioned JSON."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject

_SCOPE, _KEY, _VERSION = "geostatmap", "workbench", 1


def save(state: dict[str, Any]) -> None:
    """Store the state in the project, unless it is the same, which would needlessly mark the project changed."""
    if load() != state:
        QgsProject.instance().writeEntry(_SCOPE, _KEY, json.dumps({"version": _VERSION, **state}))


def load() -> dict[str, Any]:
    """Empty if there is nothing, or nothing readable."""
    try:
        stored = json.loads(QgsProject.instance().readEntry(_SCOPE, _KEY, "{}")[0])
        methods = {name: dict(values) for name, values in stored["methods"].items()}
        return {"method": stored["method"], "shared": dict(stored["shared"]), "methods": methods}
    except (ValueError, TypeError, KeyError, AttributeError):
        return {}
