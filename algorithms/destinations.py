"""Where an output goes, and which of the project's layers show that place already."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProject,
)

from ..engine.mapping.containers import DATABASES, vector_layers
from .compat import chosen_raster_driver
from .layers import path_of, table_of
from .text import tr

_KINDS = {"rasterDestination": "raster", "sink": "vector", "fileDestination": "file"}


@dataclass(frozen=True)
class Destination:
    """A file at `path`; or a `table` of the database at `path`; or, with no path, a sink that QGIS itself creates.

    `text` is what the run returns. `to_load` is QGIS's booking, if the layer is to be added to a project.
    """

    text: str
    kind: str
    path: str = ""
    table: str = ""
    geometry_column: str = ""
    driver: str = ""
    to_load: QgsProcessingContext.LayerDetails | None = None

    @classmethod
    def read(
        cls,
        algorithm: QgsProcessingAlgorithm,
        definition: QgsProcessingParameterDefinition,
        target: str,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
    ) -> Destination:
        """`target` is the parameter's value as plain text."""
        kind, raw = _KINDS[definition.type()], parameters[definition.name()]
        database, table, geometry_column = _table_in(target) if kind == "vector" else ("", "", "")
        is_appended = isinstance(raw, QgsProcessingOutputLayerDefinition) and raw.useRemapping()
        is_no_file = target == QgsProcessing.TEMPORARY_OUTPUT or (re.match(r"\w{2,}:", target) and not table)
        if kind == "vector" and (is_appended or is_no_file):
            return cls(target, kind)
        # Resolving also books the layer for loading. A task runs in a context of its own, and an output may yet be
        # left out, so the booking is taken in a scratch context and made for real when the file has been written.
        scratch, read = QgsProcessingContext(), QgsProcessingParameters
        scratch.copyThreadSafeSettings(context)
        resolve = read.parameterAsFileOutput if kind == "file" else read.parameterAsOutputLayer
        # Asked only once: for a temporary output, every call makes a new path.
        path = str(resolve(definition, raw if isinstance(raw, QgsProcessingOutputLayerDefinition) else target, scratch))
        to_load = scratch.layersToLoadOnCompletion().get(path)
        if table:
            return cls(f"{database}|layername={table}", kind, database, table, geometry_column, to_load=to_load)
        driver = chosen_raster_driver(algorithm, parameters, definition.name(), scratch) if kind == "raster" else ""
        return cls(path, kind, path, driver=driver, to_load=to_load)

    @property
    def is_in_memory(self) -> bool:
        """Whether it is a scratch layer, which replaces nothing."""
        return self.kind == "vector" and (
            self.text == QgsProcessing.TEMPORARY_OUTPUT or self.text.startswith("memory:")
        )

    def is_source_of(self, path: str, table: str) -> bool:
        """Whether writing here would change the layer that is read from this file and table."""
        if not self.path or not path or _canonical(path) != _canonical(self.path):
            return False
        return not self.table or self.table.lower() == (table or _first_table(path)).lower()

    def layers_showing(self, project: QgsProject) -> list[QgsMapLayer]:
        """The project's layers that would go stale. For the main thread."""
        layers = project.mapLayers().values()
        return [layer for layer in layers if self.is_source_of(path_of(layer), table_of(layer))]


def _table_in(target: str) -> tuple[str, str, str]:
    """The database, table and geometry column, if `target` names a table of a GeoPackage or an SQLite file."""
    if target.startswith("ogr:"):
        uri = QgsDataSourceUri(target.removeprefix("ogr:"))
        found = uri.database(), uri.table(), uri.geometryColumn()
    else:
        database, _, table = target.partition("|layername=")
        found = database, table, ""
    return found if found[1] and os.path.splitext(found[0])[1].lower() in DATABASES else ("", "", "")


def being_edited(layer_name: str) -> str:
    """The message for an output whose layer is in edit mode."""
    return tr(
        "The output's layer '{layer}' is being edited, and the edits would be lost. Stop editing it, or choose "
        "another file."
    ).format(layer=layer_name)


def _canonical(path: str) -> str:
    return os.path.normcase(os.path.realpath(path))


def _first_table(path: str) -> str:
    return next(iter(vector_layers(Path(path))), "")
