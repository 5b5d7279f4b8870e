"""The mean of a model over polygons, from points that fill each. It needs no raster."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np

from ..data.targets import Area
from ..distributions.prediction import Prediction, Stitched
from ..distributions.side_by_side import SideBySide, unknown
from ..methods.abilities import mean_over
from ..methods.bands import Bands, groups_of
from ..methods.base import Model
from ..runtime import Finding, Progress, checkpoint, in_parallel, stage, tr_later, warning, watching
from .area import CellReader, MapArea
from .grid import Grid
from .mask import Mask, polygon_area
from .projection import bounds_of, wrapped
from .slivers import points_within

# gstat's number, and fewer where there are very many means to find.
_POINTS, _FEWER_POINTS, _MANY_MEANS = 500, 150, 3000
_MOST_CELLS = 4_000_000
_PARTLY = warning(
    "zones-incomplete", tr_later("partly beyond a shore or without covariates, so the mean is that of the rest.")
)
_EMPTY = warning(
    "zones-incomplete", tr_later("no mean, because there is no geometry, or no open place with covariates there.")
)


def polygon_means(
    model: Model, polygons: Sequence[Mask | None], area: MapArea | None = None, progress: Progress | None = None
) -> Prediction:
    """Predict the mean of each polygon, with its uncertainty. It needs GDAL.

    The mean is that of about 500 points that fill the polygon, and the nugget averages out of it. Under a transform
    it is the mean of the values, not of their scores.

    Parameters
    ----------
    model : Model
        Of kriging or the automatic map, with any transform, or the bands of a series.
    polygons : sequence of Mask
        One for each mean. They may overlap, and None has no mean.
    area : MapArea, optional
        For its covariates and its working space. Without it, the polygons must be in the samples' coordinates.
    progress : Progress, optional
        Follows the work, and can stop it.

    Returns
    -------
    Prediction
        With a row for each polygon, and a column for each band if the model has bands.

    Raises
    ------
    GeostatError
        If the method has no polygon means, or a covariate has no raster.
    """
    area = replace(area or MapArea(Grid(0, 0, 1, 1, 1, 1)), sampled=None).with_covariates(model.covariates)
    bands = len(model.band_names("mean"))
    count = _POINTS if bands == 1 or bands * len(polygons) <= _MANY_MEANS else _FEWER_POINTS
    with watching(progress):
        filled = [_filled(polygon, area, count) if polygon else None for polygon in polygons]
        parts, done = [], 0
        for group in groups_of(model):
            width = len(group.band_names("mean"))
            with stage(done / bands, (done := done + width) / bands):
                parts.append(_means(group, filled))
    return SideBySide(parts) if isinstance(model, Bands) else parts[0]


def _filled(polygon: Mask, area: MapArea, count: int) -> Area | None:
    """A regular lattice within the polygon, unless it is too thin for one to stand for it."""
    checkpoint()
    crs = area.space.crs or polygon.crs
    parts = [part for part in polygon.polygons_in(crs) if len(part[0])]
    rings = [[wrapped(ring, crs, bounds_of(part[0][:1])) for ring in part] for part in parts]
    if not rings:
        return None
    left, bottom, right, top = bounds_of(np.vstack([own[0] for own in rings]))
    size = sum(map(polygon_area, rings))
    step = math.sqrt(max(size / count, (right - left) * (top - bottom) / _MOST_CELLS))
    outline = sum(np.linalg.norm(np.diff(ring, axis=0), axis=1).sum() for own in rings for ring in own)
    if size > step * outline:
        columns, rows = (max(1, round(side / step)) for side in (right - left, top - bottom))
        grid = Grid(left, top, (right - left) / columns, (top - bottom) / rows, columns, rows, crs)
        places = replace(area, grid=grid, mask=polygon).all_cells()[1]
    else:
        with closing(CellReader(replace(area, grid=Grid(left, top, 1, 1, 1, 1, crs), mask=None))) as reader:
            places = reader.at(points_within(rings, count))
    places = places.take(slice(None, None, -(-len(places) // (2 * count))))
    weights = np.cos(np.radians(places.plane[:, 1])) if places.on_sphere else np.ones(len(places))
    return Area(places, weights / weights.sum())


def _means(model: Model, filled: Sequence[Area | None]) -> Prediction:
    def mean(area: Area | None) -> tuple[Prediction | None, Finding | None]:
        if area is None:
            return None, _EMPTY
        places, usable = model._placed(area.places, Counter())
        if not usable.any():
            return None, _EMPTY
        part = Area(places.take(usable), area.weights[usable] / area.weights[usable].sum())
        return mean_over(model, part), _PARTLY if area.weights[usable].sum() < 0.98 else None

    found = in_parallel(mean, filled) if filled else []
    parts = [(np.array([row]), own) for row, (own, _) in enumerate(found) if own is not None]
    prediction: Prediction = Stitched(len(filled), parts)
    if not parts and isinstance(model, Bands):
        prediction = SideBySide([unknown(len(filled))] * len(model.names))
    prediction.tallies.update(finding for _, finding in found if finding)
    return prediction
