"""The cells of rasters that are to be zoned."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np

from ..mapping.area import MapArea
from ..mapping.covariates import RasterCovariate, RasterReader, no_data_findings
from ..mapping.crs import WorkingSpace
from ..mapping.grid import Grid
from ..mapping.mask import Mask, Polygon
from ..mapping.projection import bounds_of, describe, overlap
from ..mapping.true_areas import TrueAreas
from ..runtime import Finding, GeostatError, notice, require, tr, warning
from .pieces import OUTSIDE, filled, rounded_off, without_specks

MOST_ZONES = 50
_HECTARE = 10_000
_MOST_CELLS = 2_000_000
_NOTABLY_MISSING = 0.05
# Outlines are rounded off over this share of the side of the least piece.
_ROUNDING = 0.1


class ZoneCells:
    """The `rasters` on the grid of the first, within any mask. `values` has a row for each cell at `positions`.

    `hectares` has the true area of each of those cells.
    """

    def __init__(self, rasters: Sequence[RasterCovariate], mask: Mask | None) -> None:
        with closing(RasterReader(rasters[0])) as reader:
            whole = reader.grid()
        exact = _around(mask, whole) if mask else whole
        self.grid, self.findings, self._has_mask = exact.coarsened(_MOST_CELLS), list[Finding](), mask is not None
        if self.grid.cells < exact.cells:
            text = tr("The raster has more cells than zones need, so it was read on a coarser grid: {grid}.").format(
                grid=self.grid
            )
            self.findings.append(notice("zones-coarsened", text))
        inside, places = MapArea(self.grid, rasters, WorkingSpace(whole.crs), mask).all_cells()
        text = tr("The mask holds no cell of the raster. Check its CRS, or use a raster with smaller cells.")
        require(len(inside), text)
        values = np.column_stack([np.asarray(places.covariates[item.name]) for item in rasters])
        for raster, column in zip(rasters, values.T):
            text = tr("The raster '{name}' has no data in the area to zone. Check its extent and its CRS.")
            require(np.isfinite(column).any(), text.format(name=raster.name))
        is_known = np.isfinite(values).all(axis=1)
        require(is_known.any(), tr("The rasters have no cell with data in common. Check their extents and their CRSs."))
        self.positions, self.values = inside[is_known], values[is_known]
        self.findings += no_data_findings(rasters, places.covariates)
        self._true_areas = TrueAreas(self.grid)
        self.hectares = self._true_areas.of_cells(*np.divmod(self.positions, self.grid.columns)) / _HECTARE
        if mask and (missing := 1 - is_known.mean()) > _NOTABLY_MISSING:
            text = tr(
                "{missing:.0%} of the mask has no data in some raster, and was given to the nearest zones."
            ).format(missing=missing)
            self.findings.append(warning("zones-filled", text))

    def hectares_of(self, polygons: Sequence[Polygon]) -> float:
        """The true area of polygons in the grid's CRS."""
        return self._true_areas.of(polygons) / _HECTARE

    def raster(self, labels: np.ndarray, least_cells: float, is_rounded: bool) -> np.ndarray:
        """The cells' `labels` on the grid, in pieces of at least so many cells, and without fringes if `is_rounded`.

        With a mask they fill the grid, so that their borders run past the mask's edge.
        """
        raster = np.full((self.grid.rows, self.grid.columns), OUTSIDE)
        raster.ravel()[self.positions] = labels
        if is_rounded and (width := _ROUNDING * math.sqrt(least_cells)) > 0.5:
            raster = rounded_off(raster, min(width, 20))
        raster = without_specks(raster, least_cells)
        return filled(raster) if self._has_mask else raster


def _around(mask: Mask, grid: Grid) -> Grid:
    """The grid's cells, cut or continued to just beyond the mask."""
    left, bottom, right, top = bounds = bounds_of(mask.vertices_in(grid.crs))
    text = tr(
        "The mask does not overlap the raster. The mask's extent is {mask}; the raster's is {raster}. Check that each "
        "layer has the right CRS."
    ).format(mask=describe(mask.bounds, mask.crs), raster=describe(grid.bounds, grid.crs))
    require(overlap(bounds, grid.bounds), text)
    left = grid.left + (math.floor((left - grid.left) / grid.cell_width) - 2) * grid.cell_width
    top = grid.top - (math.floor((grid.top - top) / grid.cell_height) - 2) * grid.cell_height
    columns, rows = math.ceil((right - left) / grid.cell_width), math.ceil((top - bottom) / grid.cell_height)
    return replace(grid, left=left, top=top, columns=columns + 2, rows=rows + 2)


def classed(values: np.ndarray, breaks: np.ndarray) -> np.ndarray:
    """Each value's class, from 0. One at a break is above it, even if a Float32 raster has rounded it down."""
    return np.searchsorted(np.minimum(breaks, breaks.astype(np.float32)), values, side="right")


def read_breaks(text: str) -> np.ndarray:
    """Numbers in rising order, from text such as "4, 6.5" or "4; 6,5"."""
    has_tight_comma = re.search(r"[0-9],[0-9]", text)
    # "10,20, 30" could be two numbers or three, and "500 1,000" holds a thousand or a one.
    is_unclear = has_tight_comma and re.search(r",\s|[1-9],[0-9]{3}\b.*[\s;]|[\s;].*[1-9],[0-9]{3}\b", text)
    words = re.findall(r"[^\s;\[\]]+", text)
    if has_tight_comma and len(words) > 1:
        words = [word.replace(",", ".") for word in words]
    try:
        breaks = np.unique([float(part) for word in words for part in word.split(",") if part])
    except ValueError:
        breaks = np.array([math.nan])
    if is_unclear or not len(breaks) or not np.isfinite(breaks).all():
        message = tr(
            "The breaks '{text}' cannot be read. Write them like 4, 6.5, 1200, with no separator of thousands."
        ).format(text=text[:80])
        raise GeostatError(message)
    message = tr("There are {count:,} breaks, and the limit is {most}. Give fewer.")
    require(len(breaks) < MOST_ZONES, message.format(count=len(breaks), most=MOST_ZONES - 1))
    return breaks
