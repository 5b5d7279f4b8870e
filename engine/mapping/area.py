"""What a map covers, and the places of its cells with their covariates."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace

import numpy as np

from ..data.classes import is_present
from ..data.locations import Locations
from ..numerics.chebyshev import Chebyshev, lattice
from ..numerics.linear import spread_sample
from ..runtime import require, tr
from .covariates import RasterCovariate, RasterReader
from .crs import WorkingSpace
from .grid import Grid, Tile
from .mask import Mask, MaskRaster
from .projection import Projection
from .sampled import SampledArea

_INTERPOLATION = Chebyshev(8)


@dataclass(frozen=True)
class MapArea:
    """What a map covers: a grid, the rasters of its covariates and the space of the samples.

    Parameters
    ----------
    grid : Grid
        The cells to predict, each at its centre.
    covariates : sequence of RasterCovariate, optional
        A raster for each covariate that the model uses, under the same name. Any CRS and resolution will do.
    space : WorkingSpace, optional
        The space that the samples' coordinates are in. The default takes them to be in the grid's CRS.
    mask : Mask, optional
        Cells whose centres lie outside it are no-data.
    sampled : optional
        Limits the map further. `trimmed` sets it.

    Examples
    --------
    >>> area = MapArea(Grid.covering((0, 0, 30, 20), 10))
    >>> positions, places = area.all_cells()
    >>> len(places), places.coordinates[0].tolist()
    (6, [5.0, 15.0])
    """

    grid: Grid
    covariates: Sequence[RasterCovariate] = ()
    space: WorkingSpace = field(default_factory=WorkingSpace)
    mask: Mask | None = None
    sampled: SampledArea | None = None

    def trimmed(self, samples: np.ndarray) -> MapArea:
        """Return the area without the cells that lie well beyond the samples, or in large gaps between them.

        Parameters
        ----------
        samples : ndarray
            A row of working coordinates for each. They must be at two or more places.

        Returns
        -------
        MapArea
            On the same grid.
        """
        grid = self.grid
        middle = np.reshape(grid.bounds, (2, 2)).mean(axis=0)
        corner = middle + np.array([grid.cell_width, grid.cell_height])
        ends = self.space.coordinates(np.array([middle, corner]), grid.crs)
        diagonal = float(np.nan_to_num(np.linalg.norm(ends[1] - ends[0])))
        return replace(self, sampled=SampledArea(samples, 0.6 * diagonal))

    def with_covariates(self, names: Collection[str]) -> MapArea:
        """Return the area with only the rasters that a model uses.

        Parameters
        ----------
        names : collection of str
            The covariates to keep, such as a model's `covariates`.

        Returns
        -------
        MapArea

        Raises
        ------
        GeostatError
            If one of the names has no raster.
        """
        for name in names:
            text = tr(
                "Covariate '{name}' is a field with no raster, so it cannot be mapped. Add a raster with that name, "
                "leave it out of the model, or skip the raster outputs and predict at points."
            ).format(name=name)
            require(any(item.name == name for item in self.covariates), text)
        return replace(self, covariates=[item for item in self.covariates if item.name in names])

    def coarsened(self, cells: int) -> MapArea:
        """Return the same area on a coarser grid.

        Parameters
        ----------
        cells : int
            About how many cells the whole grid may have, masked or not. A grid with fewer stays as it is.

        Returns
        -------
        MapArea
        """
        return replace(self, grid=self.grid.coarsened(cells))

    def with_about(self, cells: int) -> MapArea:
        """Return the same area, coarsened by the size of the part that can be mapped.

        Parameters
        ----------
        cells : int
            About how many cells may lie inside the mask and have every covariate. The result aims just below it.

        Returns
        -------
        MapArea
        """
        trial = self.coarsened(20 * cells)
        share = max(len(trial.some_cells(trial.grid.cells, trial.grid.cells)), 1) / trial.grid.cells
        return self.coarsened(round(0.95 * cells / max(share, 0.01)))

    def all_cells(self) -> tuple[np.ndarray, Locations]:
        """Read every cell inside the mask into memory. Coarsen a large area first.

        Returns
        -------
        positions : ndarray of int
            Each cell's position in the grid, counted row by row from the top left.
        places : Locations
            The cells' centres in working coordinates, with their covariates, which may be missing.
        """
        with closing(CellReader(self)) as reader:
            return reader.cells(self.grid.whole)

    def some_cells(self, count: int = 2000, among: int = 20_000) -> np.ndarray:
        """Pick cells spread over the part that can be mapped, such as `cross_validate` takes as `cells`.

        Parameters
        ----------
        count : int
            The most cells to return.
        among : int
            They are picked from the grid coarsened to about this many cells.

        Returns
        -------
        ndarray
            A row of working coordinates for each cell.
        """
        locations = self.coarsened(among).all_cells()[1]
        usable = np.isfinite(locations.coordinates).all(axis=1)
        for column in locations.covariates.values():
            usable &= is_present(column)
        return locations.coordinates[usable][spread_sample(int(usable.sum()), count)]


class CellReader:
    """Reads an area's cells and their covariates, tile by tile. For one thread; `close` releases the rasters."""

    def __init__(self, area: MapArea) -> None:
        self._area, self._space = area, area.space.geometry
        self._mask = MaskRaster(area.mask, area.grid) if area.mask else None
        with ExitStack() as opened:
            self._rasters = [opened.enter_context(closing(RasterReader(item))) for item in area.covariates]
            systems = {area.space.crs, *(raster.crs for raster in self._rasters)}
            self._projections = {crs: Projection(area.grid.crs, crs) for crs in systems}
            self.close = opened.pop_all().close

    def cells(self, tile: Tile) -> tuple[np.ndarray, Locations]:
        """The positions in the tile, row by row, of the cells inside the mask; and those cells."""
        count = tile.width * tile.height
        inside = np.flatnonzero(self._mask.inside(tile)) if self._mask else np.arange(count)
        if len(inside) == 0:
            return inside, Locations(self._area.space.lifted(np.empty((0, 2))))
        x, y = self._area.grid.centres(tile)
        centres = {crs: _projected(projection, x, y) for crs, projection in self._projections.items()}
        if len(inside) < count:
            centres = {crs: points[inside] for crs, points in centres.items()}
        if self._area.sampled is not None:
            is_kept = self._area.sampled.contains(self._area.space.lifted(centres[self._area.space.crs]))
            inside, centres = inside[is_kept], {crs: points[is_kept] for crs, points in centres.items()}
        return inside, self._located(centres)

    def at(self, points: np.ndarray) -> Locations:
        """Any places in the grid's CRS, whether or not they are inside the mask."""
        return self._located({crs: projection(points) for crs, projection in self._projections.items()})

    def _located(self, by_crs: Mapping[str, np.ndarray]) -> Locations:
        covariates = {raster.covariate.name: raster.at(by_crs[raster.crs]) for raster in self._rasters}
        return Locations(self._area.space.lifted(by_crs[self._area.space.crs]), covariates, space=self._space)


def _projected(projection: Projection, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Interpolated from a few nodes where a check shows that to be good to a millionth of a cell."""
    points = lattice(x, y)
    if projection.is_identity or min(len(x), len(y)) < 16:
        return projection(points)
    nodes = projection(lattice(_INTERPOLATION.nodes(x[0], x[-1]), _INTERPOLATION.nodes(y[-1], y[0])))
    across, down = _INTERPOLATION.weights(x[0], x[-1], x), _INTERPOLATION.weights(y[-1], y[0], y)
    moved = np.column_stack([(down @ axis.reshape(len(down.T), -1) @ across.T).ravel() for axis in nodes.T])
    probes = np.r_[0, len(x) - 1, -len(x), -1, spread_sample(len(points), 24)]
    cell = np.linalg.norm(moved[1] - moved[0])
    return moved if np.abs(projection(points[probes]) - moved[probes]).max() < 1e-6 * cell else projection(points)
