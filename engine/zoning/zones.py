"""From rasters to numbered zones on their grid."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..mapping.covariates import RasterCovariate
from ..mapping.mask import Mask
from ..runtime import notice, number, require, stage, tr, warning
from .cells import ZoneCells, classed
from .clusters import clustered, suggestion

_LEAST_SHARE = 1 / 200


class Zoning:
    """Groups the cells of rasters into zones that a machine can follow, by k-means (Lloyd, 1982). It needs GDAL.

    Parameters
    ----------
    rasters : sequence of RasterCovariate
        Such as several years' yield maps. The first gives the grid.
    count : int
        How many zones k-means makes. 0 takes the number that the values suggest.
    breaks : array_like, optional
        Values of the first raster that part the zones, in the place of k-means.
    mask : Mask, optional
        The field. Its cells that lack data go to the nearest zones.
    min_area : float, optional
        The smallest piece, in hectares. By default, about a two-hundredth of the whole.

    Attributes
    ----------
    labels : numpy.ndarray of int
        Each cell's zone, from 0, by the rows and columns of `grid`; negative outside. With a mask they fill the grid.
    advice : str
        On the number of zones.
    findings : list of Finding
        What the user should hear.
    """

    def __init__(
        self,
        rasters: Sequence[RasterCovariate],
        count: int = 0,
        breaks: ArrayLike | None = None,
        mask: Mask | None = None,
        min_area: float | None = None,
    ) -> None:
        with stage(0, 0.4):
            self.cells = cells = ZoneCells(rasters, mask)
        self.grid, self.findings, total = cells.grid, list(cells.findings), float(cells.hectares.sum())
        if not self.grid.crs:
            self.findings.append(warning("no-crs", tr("The raster has no CRS, so its units are taken to be metres.")))
        self.min_area = least = float(f"{_LEAST_SHARE * total:.1g}") if min_area is None else min_area
        text = tr("The smallest piece, {least} ha, is larger than the whole area of {total} ha. Lower it.")
        require(least <= total, text.format(least=number(least), total=number(total)))
        with stage(0.4, 1):
            if breaks is None:
                grouped, self.explained = clustered(cells.values, count)
            else:
                grouped, self.explained = classed(cells.values[:, 0], np.unique(breaks)), {}
            self.labels = cells.raster(grouped, least / cells.hectares.mean(), is_rounded=breaks is None)
        self.groups = len(np.unique(grouped))
        if moved := float(cells.hectares[self.labels.ravel()[cells.positions] != grouped].sum()):
            text = tr("So that no piece is under {least} ha, {moved} ha were given to a neighbouring zone.").format(
                least=number(least), moved=number(moved, 3)
            )
            # Beyond a legal limit, even a small area matters.
            self.findings.append((notice if breaks is None or min_area else warning)("least-piece", text))

    @property
    def advice(self) -> str:
        """On the number of zones. There is none for `breaks`."""
        return suggestion(self.explained)[1] if self.explained else ""
