"""What is wrong or doubtful in a layer, beyond single values."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection
from contextlib import closing
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine import Finding, MapArea, Samples
from ...engine.data.amounts import amount_findings
from ...engine.data.directions import direction_findings
from ...engine.data.lines import lines_finding
from ...engine.data.stacks import stack_findings
from ...engine.data.strays import screen_coordinates
from ...engine.mapping.covariates import RasterReader, no_data_findings
from ...engine.mapping.projection import Projection
from ...engine.numerics.linear import spread_sample
from ...engine.reading import units
from ...engine.runtime import listing, warning
from ...engine.tables.laboratories import is_result_name, is_unit_name
from .. import keys
from ..compat import as_plain, without_nulls
from ..text import tr, tr_later
from .points import Points
from .shapes import has_heights, heights_of

_CELLS_SCREENED, _UNITS_READ = 20_000, 5000
_FAR_COARSER = 2.5


def strays_of(points: Points, outcome: str = tr_later("left out of the map")) -> tuple[np.ndarray, list[Finding]]:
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


def coarse_grid_findings(area: MapArea) -> list[Finding]:
    """Return a warning if the grid, which is the first covariate's, is far coarser than another covariate."""
    sizes = {}
    for raster in {item.path: item for item in reversed(area.covariates[1:])}.values():
        with closing(RasterReader(raster)) as reader:
            own = reader.grid()
        left, bottom, right, top = Projection(own.crs, area.grid.crs).bounds(own.bounds)
        sizes[raster.name] = math.sqrt((right - left) * (top - bottom) / own.cells)
    finer = {name: size for name, size in sizes.items() if _FAR_COARSER * size < area.grid.cell_width}
    if not finer:
        return []
    name = min(finer, key=finer.__getitem__)
    text = tr(
        "The map has the {columns} by {rows} cells of '{first}', which is listed first, although those of '{name}' are "
        "{times:.0f} times finer. To use those, list it first, or set the cell size."
    ).format(
        columns=area.grid.columns,
        rows=area.grid.rows,
        first=area.covariates[0].name,
        name=name,
        times=area.grid.cell_width / finer[name],
    )
    return [warning("coarse-grid", text)]


def layer_findings(
    points: Points,
    complete: Samples,
    modelled: Collection[str] = (),
    level: np.ndarray | None = None,
    is_a_series: bool = False,
) -> list[Finding]:
    """Return the warnings on these complete samples of the points.

    `modelled` are the covariates' fields, and `level` numbers any depths or steps that are mapped apart.
    """
    findings = [*value_findings(complete), *_unit_findings(points, complete, level)]
    if points.layer.geometry_type == QgsWkbTypes.GeometryType.LineGeometry:
        return [*findings, lines_finding(points.layer.name, len(complete))]
    read = partial(_other_fields, points, variable=complete.name)
    return findings + stack_findings(complete, read, modelled, level, is_a_series)


def _unit_findings(points: Points, complete: Samples, level: np.ndarray | None) -> list[Finding]:
    """A warning if the layer is a laboratory's long table, and one map's results are in several units."""
    fields = [name for name in points.layer.fields.names() if is_unit_name(name)]
    if not fields or not is_result_name(complete.name):
        return []
    some = spread_sample(len(complete), _UNITS_READ)
    by_map = defaultdict[int, dict[str, str]](dict)
    for row, unit in zip(some, _other_fields(points, complete.rows[some], complete.name).get(fields[0], ())):
        if isinstance(unit, str) and units.is_unit(unit.strip()):
            by_map[0 if level is None else level[row]][units.spelling(unit)] = unit
    mixed = max((list(own.values()) for own in by_map.values()), key=len, default=[])
    text = tr(
        "'{field}' gives '{name}' different units: {mixed}. They were used as they are. Open the file with Import "
        "samples, which converts them."
    ).format(field=fields[0], name=complete.name, mixed=listing(map(repr, mixed), 5))
    return [warning("units-mixed", text)] if len({units.power_between(unit, mixed[0]) for unit in mixed}) > 1 else []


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
