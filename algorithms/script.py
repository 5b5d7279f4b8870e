"""Writing a `processing.run` call as Python text. Users' text goes through `repr`, so it stays text."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsRectangle,
)

from .layers import band_shown_by, wkt_of

_FILE_PROVIDERS = ("ogr", "gdal", "delimitedtext")
_SELECTION = "QgsProcessingFeatureSourceDefinition"


def literal(value: Any) -> str:
    """For the main thread, since it reads layers."""
    if isinstance(value, QgsMapLayer):
        source = value.source()
        # Other sources can hold passwords, so those layers go by their id in the project.
        is_file = value.providerType() in _FILE_PROVIDERS and not any(
            mark in source for mark in ("password", "http", "PG:")
        )
        # A path would stand for all the bands of the file.
        return repr(source if is_file and not band_shown_by(value) else value.id())
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return (
            f"{_SELECTION}({literal(value.source.staticValue())}, {value.selectedFeaturesOnly}, {value.featureLimit})"
        )
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return literal(value.sink.staticValue())
    if isinstance(value, QgsCoordinateReferenceSystem):
        return repr(value.authid() or f"WKT:{wkt_of(value)}")
    if isinstance(value, QgsRectangle):
        crs = f" [{value.crs().authid()}]" if hasattr(value, "crs") and value.crs().authid() else ""
        return repr(f"{value.xMinimum()!r},{value.xMaximum()!r},{value.yMinimum()!r},{value.yMaximum()!r}{crs}")
    if isinstance(value, (list, tuple)):
        return f"[{', '.join(map(literal, value))}]"
    return repr(value.item() if hasattr(value, "item") else value)


def call_text(algorithm_id: str, literals: Mapping[str, str]) -> str:
    """Return a script that runs the algorithm, with its imports. `literals` has each parameter as Python text."""
    imports = "import processing\n"
    if any(text.startswith(_SELECTION) for text in literals.values()):
        imports += f"from qgis.core import {_SELECTION}\n"
    lines = "".join(f"    {name!r}: {text},\n" for name, text in literals.items())
    return f"{imports}\nresults = processing.run({algorithm_id!r}, {{\n{lines}}})\n"


def without_folders(call: str) -> str:
    """Return the call with each path cut to its file's name, for a reader on another computer."""
    return re.sub(r"""(?<=['"])(?:file:)?(?:[A-Za-z]:)?[/\\][^'"|?\n]*[/\\]""", "", call)
