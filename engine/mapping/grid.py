"""A north-up raster grid, and the rules that choose one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..data.space import Space
from ..runtime.errors import GeostatError, require
from .projection import Bounds, facts

DEFAULT_CELLS = 250_000
TILE_SIDE = 256


class Tile(NamedTuple):
    column: int
    row: int
    width: int
    height: int


@dataclass(frozen=True)
class Grid:
    left: float
    top: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int
    crs: str = ""

    @classmethod
    def covering(cls, bounds: Bounds, cell_size: float | tuple[float, float] | None = None, crs: str = "") -> Grid:
        """Cells of exactly `cell_size` from the top-left corner of (left, bottom, right, top), grown to whole cells.

        With no size, a round one gives roughly 250,000 cells.
        """
        left, bottom, right, top = bounds
        require(
            np.isfinite(bounds).all() and right > left and top > bottom,
            "The map's extent is empty, or cannot be expressed in the output CRS. Check the extent and the CRS.",
        )
        cell_size = cell_size or round_size(math.sqrt((right - left) * (top - bottom) / DEFAULT_CELLS))
        width, height = cell_size if isinstance(cell_size, tuple) else (cell_size, cell_size)
        require(0 < min(width, height) < math.inf, "The cell size must be above 0. Leave it unset for a default.")
        counts = (min((right - left) / width, 1e30), min((top - bottom) / height, 1e30))
        columns, rows = (max(1, math.ceil(count - 1e-6)) for count in counts)
        return cls(left, top, width, height, columns, rows, crs)

    @property
    def cells(self) -> int:
        return self.columns * self.rows

    @property
    def bounds(self) -> Bounds:
        return self.left, self.top - self.rows * self.cell_height, self.left + self.columns * self.cell_width, self.top

    @property
    def whole(self) -> Tile:
        return Tile(0, 0, self.columns, self.rows)

    def geotransform(self, tile: Tile) -> tuple[float, ...]:
        left, top = self.left + tile.column * self.cell_width, self.top - tile.row * self.cell_height
        return left, self.cell_width, 0.0, top, 0.0, -self.cell_height

    def centres(self, tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        """x of the tile's columns and y of its rows."""
        x = self.left + (tile.column + 0.5 + np.arange(tile.width)) * self.cell_width
        return x, self.top - (tile.row + 0.5 + np.arange(tile.height)) * self.cell_height

    def tiles(self, side: int = TILE_SIDE) -> Iterator[Tile]:
        for row in range(0, self.rows, side):
            for column in range(0, self.columns, side):
                yield Tile(column, row, min(side, self.columns - column), min(side, self.rows - row))

    def coarsened(self, cells: int) -> Grid:
        """The same extent in no more than about this many cells."""
        factor = max(1.0, math.sqrt(self.cells / cells))
        columns, rows = (max(1, min(cells, round(count / factor))) for count in (self.columns, self.rows))
        width, height = self.cell_width * self.columns / columns, self.cell_height * self.rows / rows
        return Grid(self.left, self.top, width, height, columns, rows, self.crs)

    def require_at_most(self, cells: float, limit: str) -> None:
        if self.cells > cells or max(self.columns, self.rows) >= 2**31:
            fitting = max(self.cell_width, self.cell_height) * math.sqrt(self.cells / max(cells, 1))
            raise GeostatError(
                f"A cell size of {self.cell_width:g} makes {self.cells:,} cells ({self.columns:,} by {self.rows:,}), "
                f"which is too many: {limit}. A cell size of {round_size(1.5 * fitting):g} or more would fit; "
                f"it is in the output's units ({facts(self.crs).unit})."
            )

    def __str__(self) -> str:
        size = " by ".join(dict.fromkeys(f"{side:.6g}" for side in (self.cell_width, self.cell_height)))
        units = Space(unit=facts(self.crs).unit).units
        return f"{self.columns:,} by {self.rows:,} cells of {size} {units}, in {facts(self.crs).name}"


def round_size(size: float) -> float:
    exponent = math.floor(math.log10(size))
    options = [float(f"{mantissa}e{exponent}") for mantissa in (1, 2, 2.5, 5, 10)]
    return min(options, key=lambda option: abs(math.log(option / size)))
