"""A north-up raster grid, and the rules that choose one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..data.space import Space, unit_name
from ..runtime import GeostatError, require, tr
from .projection import Bounds, facts

DEFAULT_CELLS = 250_000
TILE_SIDE = 256


class Tile(NamedTuple):
    """A window of a grid, in cells. `column` and `row` are its top-left cell's, counted from 0."""

    column: int
    row: int
    width: int
    height: int


@dataclass(frozen=True)
class Grid:
    """A north-up raster grid. `covering` makes one from an extent.

    Parameters
    ----------
    left, top : float
        The outer corner of the top-left cell.
    cell_width, cell_height : float
        The size of a cell in the units of the CRS. Both are positive.
    columns, rows : int
        The number of cells across and down.
    crs : str, optional
        WKT, "EPSG:28992" or a PROJ string. Empty means none.

    Examples
    --------
    >>> grid = Grid(0, 100, 10, 10, columns=20, rows=10)
    >>> grid.cells, grid.bounds
    (200, (0, 0, 200, 100))
    """

    left: float
    top: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int
    crs: str = ""

    @classmethod
    def covering(cls, bounds: Bounds, cell_size: float | tuple[float, float] | None = None, crs: str = "") -> Grid:
        """Make the grid that starts at an extent's top-left corner and covers it with whole cells.

        Parameters
        ----------
        bounds : tuple of float
            Left, bottom, right and top. The grid may reach beyond the right and the bottom.
        cell_size : float or (float, float), optional
            A cell's side, or its width and height, kept exactly. By default a round one gives roughly 250,000 cells.
        crs : str, optional
            The CRS of the bounds and of the grid.

        Returns
        -------
        Grid

        Raises
        ------
        GeostatError
            If the extent is empty or not finite, or the cell size is negative or not finite.

        Examples
        --------
        >>> grid = Grid.covering((0, 0, 95, 50), 10)
        >>> grid.columns, grid.rows, grid.bounds
        (10, 5, (0, 0, 100, 50))
        """
        left, bottom, right, top = bounds
        area = float(right - left) * float(top - bottom)
        text = tr("The map's extent is empty, or cannot be expressed in the output CRS. Check the extent and the CRS.")
        require(right > left and top > bottom and math.isfinite(area), text)
        width, height = _sides(cell_size) or (round_size(math.sqrt(area / DEFAULT_CELLS)),) * 2
        counts = (min((right - left) / width, 1e30), min((top - bottom) / height, 1e30))
        columns, rows = (max(1, math.ceil(count - 1e-6)) for count in counts)
        return cls(left, top, width, height, columns, rows, crs)

    @property
    def cells(self) -> int:
        """The number of cells: columns times rows."""
        return self.columns * self.rows

    @property
    def bounds(self) -> Bounds:
        """The outer edges: left, bottom, right and top."""
        return self.left, self.top - self.rows * self.cell_height, self.left + self.columns * self.cell_width, self.top

    @property
    def whole(self) -> Tile:
        """The tile that holds every cell."""
        return Tile(0, 0, self.columns, self.rows)

    def geotransform(self, tile: Tile) -> tuple[float, ...]:
        """Place a tile as GDAL does.

        Parameters
        ----------
        tile : Tile
            One of `tiles`, or `whole`.

        Returns
        -------
        tuple of float
            The tile's left edge, the cell width, 0, its top edge, 0 and minus the cell height.
        """
        left, top = self.left + tile.column * self.cell_width, self.top - tile.row * self.cell_height
        return left, self.cell_width, 0.0, top, 0.0, -self.cell_height

    def centres(self, tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        """Locate the centres of a tile's cells.

        Parameters
        ----------
        tile : Tile
            One of `tiles`, or `whole`.

        Returns
        -------
        x, y : ndarray
            x of each column from the left, and y of each row from the top.

        Examples
        --------
        >>> grid = Grid.covering((0, 0, 30, 20), 10)
        >>> [axis.tolist() for axis in grid.centres(grid.whole)]
        [[5.0, 15.0, 25.0], [15.0, 5.0]]
        """
        x = self.left + (tile.column + 0.5 + np.arange(tile.width)) * self.cell_width
        return x, self.top - (tile.row + 0.5 + np.arange(tile.height)) * self.cell_height

    def tiles(self, side: int = TILE_SIDE) -> Iterator[Tile]:
        """Cut the grid into square tiles. Those at the right and the bottom may be smaller.

        Parameters
        ----------
        side : int
            A tile's width and height, in cells.

        Returns
        -------
        iterator of Tile
            Row by row from the top left, each with its `column`, `row`, `width` and `height`.

        Examples
        --------
        >>> [tuple(tile) for tile in Grid.covering((0, 0, 30, 20), 10).tiles(2)]
        [(0, 0, 2, 2), (2, 0, 1, 2)]
        """
        for row in range(0, self.rows, side):
            for column in range(0, self.columns, side):
                yield Tile(column, row, min(side, self.columns - column), min(side, self.rows - row))

    def coarsened(self, cells: int) -> Grid:
        """Return a grid of the same extent with fewer cells.

        Parameters
        ----------
        cells : int
            About how many cells it may have. A grid with fewer stays as it is.

        Returns
        -------
        Grid

        Raises
        ------
        GeostatError
            If `cells` is below 1.

        Examples
        --------
        >>> Grid.covering((0, 0, 100, 100), 1).coarsened(25).cell_width
        20.0
        """
        require(cells >= 1, tr("A grid needs at least 1 cell, not {cells}.").format(cells=cells))
        factor = max(1.0, math.sqrt(self.cells / cells))
        columns, rows = (max(1, min(cells, round(count / factor))) for count in (self.columns, self.rows))
        width, height = self.cell_width * self.columns / columns, self.cell_height * self.rows / rows
        return Grid(self.left, self.top, width, height, columns, rows, self.crs)

    def require_at_most(self, cells: float, limit: str) -> None:
        """Refuse a grid that is too large.

        Parameters
        ----------
        cells : float
            The most cells allowed.
        limit : str
            The reason, as a clause for the message, such as "the limit is 1,000".

        Raises
        ------
        GeostatError
            If there are more cells, or a side is too long for GDAL. The message suggests a cell size.
        """
        if self.cells > cells or max(self.columns, self.rows) >= 2**31:
            fitting = max(self.cell_width, self.cell_height) * math.sqrt(self.cells / max(cells, 1))
            cause = tr(
                "A cell size of {size:g} makes {cells:,} cells ({columns:,} by {rows:,}), which is too many: {limit}."
            ).format(size=self.cell_width, cells=self.cells, columns=self.columns, rows=self.rows, limit=limit)
            remedy = tr("A cell size of {size:g} or more would fit; it is in the output's units ({unit}).")
            remedy = remedy.format(size=round_size(1.5 * fitting), unit=unit_name(facts(self.crs).unit))
            raise GeostatError(f"{cause} {remedy}")

    def __str__(self) -> str:
        size = tr(" by ").join(dict.fromkeys(f"{side:.6g}" for side in (self.cell_width, self.cell_height)))
        units = Space(unit=facts(self.crs).unit).units
        text = tr("{columns:,} by {rows:,} cells of {size} {units}, in {name}")
        return text.format(columns=self.columns, rows=self.rows, size=size, units=units, name=facts(self.crs).name)


def _sides(cell_size: Any) -> tuple[float, float] | None:
    """A cell's width and height, or None for the default."""
    try:
        if cell_size is None or (np.ndim(cell_size) == 0 and cell_size == 0):
            return None
        width, height = cell_size if np.ndim(cell_size) else (cell_size, cell_size)
        is_valid = 0 < width < math.inf and 0 < height < math.inf
    except (TypeError, ValueError):
        is_valid = False
    require(is_valid, tr("The cell size must be above 0: a finite number, or two. Leave it unset for a default."))
    return width, height


def round_size(size: float) -> float:
    """Return the nearest size, by ratio, that is 1, 2, 2.5 or 5 times a power of ten."""
    exponent = math.floor(math.log10(size))
    options = [float(f"{mantissa}e{exponent}") for mantissa in (1, 2, 2.5, 5, 10)]
    return min(options, key=lambda option: abs(math.log(option / size)))
