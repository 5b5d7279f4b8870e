"""Each realisation's mean over polygons, and the share of them above a threshold."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime import checkpoint
from .grid import Grid, Tile
from .mask import Mask, MaskRaster
from .projection import bounds_of, overlap, wrapped
from .true_areas import TrueAreas


class ZoneTotals:
    """Collects tiles as they are predicted. Zones may overlap, and None is one with no geometry. For one thread."""

    def __init__(self, zones: Sequence[Mask | None], grid: Grid, realisations: int, threshold: float | None) -> None:
        self._zones, self._grid, self._threshold = zones, grid, threshold
        self._true_areas = TrueAreas(grid)
        self._boxes = [
            bounds_of(wrapped(zone.vertices_in(grid.crs), grid.crs, grid.bounds)) if zone else None for zone in zones
        ]
        self._cells, self._area = np.zeros(len(zones), dtype=int), np.zeros(len(zones))
        self._sums, self._above = np.zeros((2, len(zones), realisations))

    @property
    def cut_off(self) -> int:
        """How many zones reach beyond the grid by more than a cell."""
        margin = np.array([-1, -1, 1, 1]) * max(self._grid.cell_width, self._grid.cell_height)
        boxes = (box for box in self._boxes if box)
        return sum(bool(np.any((np.subtract(box, self._grid.bounds) - margin) * margin > 0)) for box in boxes)

    def add(self, tile: Tile, inside: np.ndarray, realisations: np.ndarray) -> None:
        """`realisations` has a row for each, and a column for each of the tile's cells `inside` the mask."""
        x, y = self._grid.centres(tile)
        areas = self._true_areas.of_cells(tile.row + inside // tile.width, tile.column + inside % tile.width)
        for number, (zone, box) in enumerate(zip(self._zones, self._boxes)):
            if zone is None or box is None or len(inside) == 0 or not overlap(box, (x[0], y[-1], x[-1], y[0])):
                continue
            checkpoint()
            own = np.flatnonzero(MaskRaster(zone, self._grid).inside(tile)[inside] & np.isfinite(realisations[0]))
            values, weights = realisations[:, own], areas[own]
            self._cells[number] += len(own)
            self._area[number] += weights.sum()
            self._sums[number] += values @ weights
            if self._threshold is not None:
                self._above[number] += (values > self._threshold) @ weights

    def table(self, level: float) -> dict[str, np.ndarray]:
        """A row for each zone; NaN for one that holds no cell centre."""
        columns = {"n_cells": self._cells}
        totals = {"mean": self._sums} if self._threshold is None else {"mean": self._sums, "share": self._above}
        for name, total in totals.items():
            each = total / np.where(self._cells > 0, self._area, np.nan)[:, None]
            low, high = np.sort(each, axis=1).T[_order_statistics(each.shape[1], level)]
            columns |= {name: each.mean(axis=1), f"{name}_sd": each.std(axis=1)}
            columns |= {f"{name}_low": low, f"{name}_high": high}
        return columns


def _order_statistics(count: int, level: float) -> list[int]:
    """The pair of ranks between which a further realisation falls with at least this probability, if there is one."""
    outside = max(0, int((count + 1) * (1 - level) / 2 + 1e-9) - 1)
    return [outside, count - 1 - outside]
