"""What is wrong or doubtful in a layer of samples, beyond single values."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...engine import Finding, Samples
from ...engine.data.amounts import amount_findings
from ...engine.data.directions import direction_findings
from ...engine.data.lines import lines_finding
from ...engine.data.stacks import stack_findings
from ...engine.data.strays import screen_coordinates
from .. import keys
from ..compat import without_nulls
from .points import Points
from .shapes import has_heights, heights_of


def strays_of(points: Points, outcome: str = "left out of the map") -> tuple[np.ndarray, list[Finding]]:
    """Return whether each row's coordinates are unmistakably wrong, and the warnings."""
    return screen_coordinates(points.xy, points.ids, points.layer.name, outcome)


def layer_findings(points: Points, complete: Samples, modelled: Collection[str] = ()) -> list[Finding]:
    """Return the warnings on these complete samples of the points. `modelled` are the covariates' fields."""
    findings = [*direction_findings(complete), *amount_findings(complete)]
    if points.layer.geometry_type == QgsWkbTypes.GeometryType.LineGeometry:
        return [*findings, lines_finding(points.layer.name, len(complete))]
    return findings + stack_findings(complete, lambda rows: _other_fields(points, rows, complete.name), modelled)


def _other_fields(points: Points, rows: np.ndarray, variable: str) -> dict[str, list[Any]]:
    layer, ids = points.layer, points.ids[rows].tolist()
    by_id = {feature.id(): feature for feature in layer.features_with(ids)}
    if len(by_id) < len(set(ids)):
        return {}  # A provider whose ids change between readings.
    features = [by_id[identifier] for identifier in ids]
    columns = {
        name: [_plain(value) for value in without_nulls(feature[position] for feature in features)]
        for position, name in enumerate(layer.fields.names())
        if position != layer.fields.lookupField(variable)
    }
    if has_heights(layer) and variable != keys.GEOMETRY_Z:
        columns[keys.GEOMETRY_Z] = [heights_of(feature.geometry(), False)[0] for feature in features]
    return columns


def _plain(value: Any) -> float | str | None:
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return value if isinstance(value, (int, float, str)) else None
