"""What is wrong or doubtful in a layer, beyond single values."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine import Finding, MapArea, Samples
from ...engine.data.amounts import amount_findings
from ...engine.data.directions import direction_findings
from ...engine.data.lines import lines_finding
from ...engine.data.stacks import stack_findings
from ...engine.data.strays import screen_coordinates
from ...engine.mapping.covariates import no_data_findings
from .. import keys
from ..compat import as_plain, without_nulls
from .points import Points
from .shapes import has_heights, heights_of

_CELLS_SCREENED = 20_000


def strays_of(points: Points, outcome: str = "left out of the map") -> tuple[np.ndarray, list[Finding]]:
    """Return whether each row's coordinates are unmistakably wrong, and the warnings."""
    return screen_coordinates(points.xy, points.ids, points.layer.name, outcome)


def value_findings(complete: Samples) -> list[Finding]:
    """Return the warnings on what kind of variable these complete samples are of."""
    return [*direction_findings(complete), *amount_findings(complete)]


def raster_findings(area: MapArea) -> list[Finding]:
    """Return the warnings on the area's rasters, from cells that are spread over it."""
    if not area.covariates:
        return []
    return no_data_findings(area.covariates, area.coarsened(_CELLS_SCREENED).all_cells()[1].covariates)


def layer_findings(
    points: Points, complete: Samples, modelled: Collection[str] = (), level: np.ndarray | None = None
) -> list[Finding]:
    """Return the warnings on these complete samples of the points.

    `modelled` are the covariates' fields, and `level` numbers any depths or steps that are mapped apart.
    """
    findings = value_findings(complete)
    if points.layer.geometry_type == QgsWkbTypes.GeometryType.LineGeometry:
        return [*findings, lines_finding(points.layer.name, len(complete))]
    return findings + stack_findings(complete, lambda rows: _other_fields(points, rows, complete.name), modelled, level)


def _other_fields(points: Points, rows: np.ndarray, variable: str) -> dict[str, list[Any]]:
    layer, ids = points.layer, points.ids[rows].tolist()
    by_id = {feature.id(): feature for feature in layer.features_with(ids)}
    if len(by_id) < len(set(ids)):
        return {}  # A provider whose ids change between readings.
    features = [by_id[identifier] for identifier in ids]
    columns = {
        name: [as_plain(value) for value in without_nulls(feature[position] for feature in features)]
        for position, name in enumerate(layer.fields.names())
        if position != layer.fields.lookupField(variable)
    }
    if has_heights(layer) and variable != keys.GEOMETRY_Z:
        columns[keys.GEOMETRY_Z] = [heights_of(feature.geometry(), False)[0] for feature in features]
    return columns
