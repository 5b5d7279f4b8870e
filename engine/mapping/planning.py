"""Working out the grid from whatever the user gave."""

from __future__ import annotations

import math

import numpy as np

from ..data.space import Space
from ..data.tracks import find_tracks
from ..runtime import Finding, GeostatError, notice, plural, tr, warning
from .crs import WorkingSpace
from .grid import Grid, round_size
from .mask import Mask
from .projection import Bounds, Projection, bounds_of, describe, facts, overlap, wrapped


def plan_grid(
    points: np.ndarray,
    points_crs: str,
    space: WorkingSpace,
    template: Grid | None = None,
    mask: Mask | None = None,
    extent: tuple[Bounds, str] | None = None,
    cell_size: float | None = None,
    target_crs: str = "",
) -> tuple[Grid, list[Finding]]:
    """The template's grid, or one over the mask or the points; extent, cell size and CRS override their part."""
    crs = target_crs or (template and template.crs) or space.crs or (mask.crs if mask else "")
    placed = Projection(points_crs, crs)(points)
    size: float | tuple[float, float] | None = cell_size
    if template:
        to_grid = Projection(template.crs, crs)
        bounds, what = to_grid.bounds(template.bounds), tr("the raster")
        if not size and to_grid.is_identity:
            size = template.cell_width, template.cell_height
        elif not size and np.isfinite(bounds).all():
            size = float(f"{math.sqrt((bounds[2] - bounds[0]) * (bounds[3] - bounds[1]) / template.cells):.2g}")
    elif mask:
        bounds, what = bounds_of(mask.vertices_in(crs)), tr("the mask")
    else:
        bounds, what = _with_area(_tightest(placed, crs)), tr("the points")
    if extent:
        bounds, what = _extent_in(crs, *extent, points, points_crs), tr("the extent")

    source = describe(bounds_of(points), points_crs)
    if mask:
        outline, theirs = bounds_of(mask.vertices_in(crs)), describe(mask.bounds, mask.crs)
        _require_overlap(wrapped(placed, crs, outline), outline, source, tr("the mask"), theirs)
    placed = wrapped(placed, crs, bounds)
    _require_overlap(placed, bounds, source, what, describe(bounds, crs))
    grid = Grid.covering(bounds, size, crs)
    findings, units = [], Space(unit=facts(crs).unit)
    if not size and (tracks := find_tracks(placed[np.isfinite(placed).all(axis=1)])) is not None:
        # Nothing much finer than a swath was measured, unless the points are far denser along it.
        suited = round_size(min(0.55 * tracks.swath, 3 * tracks.step))
        if grid.cell_width < suited < min(bounds[2] - bounds[0], bounds[3] - bounds[1]) / 20:
            grid, swath = Grid.covering(bounds, suited, crs), units.length(tracks.swath, 2)
            text = tr("The points lie along tracks about {swath} apart, so the cells are {length} wide.")
            findings.append(notice("track-cells", text.format(swath=swath, length=units.length(suited))))

    outside = int(np.sum(((placed < grid.bounds[:2]) | (placed > grid.bounds[2:])).any(axis=1)))
    if outside and (template or mask or extent):
        text = tr("{points} outside the map's extent: not shown, but used, since they inform its edges.").format(
            points=plural(outside, "point", "points")
        )
        findings.append(notice("points-outside", text))
    if cell_size and cell_size > 2 * max(bounds[2] - bounds[0], bounds[3] - bounds[1]):
        text = tr("The cell size is {length}, so the whole map is one cell. It is in {units}.").format(
            length=units.length(cell_size), units=units.units
        )
        findings.append(warning("absurd-distance", text))
    return grid, findings


def _extent_in(crs: str, bounds: Bounds, own_crs: str, points: np.ndarray, points_crs: str) -> Bounds:
    """An extent that names no CRS is in the output's, unless it only makes sense in the points'."""
    if not own_crs and overlap(bounds, bounds_of(points)):
        in_output = overlap(bounds, bounds_of(Projection(points_crs, crs)(points)))
        own_crs = points_crs if facts(points_crs).is_geographic or not in_output else ""
    return Projection(own_crs, crs).bounds(bounds)


def _tightest(points: np.ndarray, crs: str) -> Bounds:
    """In lon/lat, points either side of the date line get a grid that runs past 180 degrees."""
    plain, across = bounds_of(points), bounds_of(wrapped(points, crs, (180, 0, 180, 0)))
    return across if across[2] - across[0] < 0.7 * (plain[2] - plain[0]) else plain


def _with_area(bounds: Bounds) -> Bounds:
    """Points along one line get a strip."""
    left, bottom, right, top = bounds
    length = max(right - left, top - bottom)
    pad_x, pad_y = (length / 20 if side < length / 1000 else 0.0 for side in (right - left, top - bottom))
    return left - pad_x, bottom - pad_y, right + pad_x, top + pad_y


def _require_overlap(points: np.ndarray, bounds: Bounds, source: str, what: str, theirs: str) -> None:
    if not overlap(bounds_of(points), bounds):
        raise missed(source, what, theirs)


def missed(points: str, what: str, theirs: str) -> GeostatError:
    """Return the error for points that do not overlap `what`. `points` and `theirs` describe the two extents."""
    text = tr(
        "The points do not overlap {what}. The points' extent is {points}; the extent of {what} is {theirs}. Check "
        "that each layer has the right CRS, and assign one (Layer > Set CRS of Layers) where it is missing or wrong. "
        "Longitude and latitude are usually EPSG:4326."
    ).format(what=what, points=points, theirs=theirs)
    return GeostatError(text)
