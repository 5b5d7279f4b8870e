"""The difference between two rasters, as a model that the tile writer can map."""

from __future__ import annotations

import math
from contextlib import closing
from dataclasses import dataclass

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.base import Method, Model
from ..methods.start import Start
from ..numerics.linear import spread_sample
from ..runtime import Finding, checkpoint, require, require_choice, tr, tr_later
from .area import CellReader, MapArea

KINDS = ("raw", "standardised", "uncertainty")
_SHOWN_CELLS = 5000


@dataclass(frozen=True)
class Difference(Method):
    """The area's covariate "first" minus "second": raw; each "standardised" to mean 0 and deviation 1; or over the
    root sum of squares of the covariates "first_sd" and "second_sd", whichever it has ("uncertainty").
    """

    area: MapArea
    kind: str = "raw"

    title = tr_later("Difference")

    def __post_init__(self) -> None:
        require_choice(tr("kind of difference"), self.kind, KINDS)
        text = tr("A difference relative to the uncertainty needs a standard deviation raster. Give one or both.")
        require(self.kind != "uncertainty" or len(self.area.covariates) > 2, text)

    def covariates_used(self, samples: Samples) -> list[str]:
        """Return the names of all the area's rasters, whatever the samples."""
        return [item.name for item in self.area.covariates]

    def _fit(self, samples: Samples, start: Start) -> Model:
        return self.measure()

    def measure(self) -> DifferenceModel:
        """Reads both rasters once, for their moments over the cells that they share and some cells to plot."""
        grid, origin, sums, absolute, shown = self.area.grid, None, np.zeros((4, 4)), 0.0, []
        with closing(CellReader(self.area)) as reader:
            for tile in grid.tiles():
                checkpoint(tile.row / grid.rows)
                cells = reader.cells(tile)[1]
                columns = np.column_stack([np.asarray(cells.covariates[name]) for name in ("first", "second")])
                shared = np.flatnonzero(np.isfinite(columns).all(axis=1))
                if len(shared) == 0:
                    continue
                origin = columns[shared[0]] if origin is None else origin
                gap = columns[shared, 0] - columns[shared, 1]
                terms = np.column_stack([np.ones(len(shared)), columns[shared] - origin, gap])
                sums, absolute = sums + terms.T @ terms, absolute + float(np.abs(gap).sum())
                kept = shared[spread_sample(len(shared), math.ceil(_SHOWN_CELLS * len(shared) / grid.cells))]
                shown.append(np.column_stack([cells.coordinates[kept], columns[kept]]))
        require(shown, tr("The rasters have no cell with data in common. Check their extents and their CRSs."))
        table = np.vstack(shown)
        samples = Samples(table[:, :2], table[:, 2], {"second": table[:, 3]}, name="difference")
        return DifferenceModel(self, samples, np.asarray(origin), sums, absolute)


class DifferenceModel(Model):
    """Two rasters' moments over the cells that they share. Its samples are some of those cells, to plot.

    `sums` has the cross products of 1, each raster less its `origin`, and their difference. `absolute` is the sum of
    the absolute differences.
    """

    def __init__(
        self, method: Difference, samples: Samples, origin: np.ndarray, sums: np.ndarray, absolute: float
    ) -> None:
        super().__init__(method, samples)
        self.kind, count = method.kind, sums[0, 0]
        moments = sums / count
        covariance = moments[1:3, 1:3] - np.outer(moments[0, 1:3], moments[0, 1:3])
        self.means, self.deviations = origin + moments[0, 1:3], np.sqrt(np.maximum(np.diagonal(covariance), 0))
        text = tr("A raster that is constant cannot be standardised. Choose the raw difference.")
        require(self.kind != "standardised" or self.deviations.all(), text)
        self._results = {
            "n_cells": int(count),
            "me": float(moments[0, 3]),
            "mae": absolute / count,
            "rmse": math.sqrt(moments[3, 3]),
            "correlation": float(covariance[0, 1] / self.deviations.prod()) if self.deviations.all() else None,
        }

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        columns = {name: np.asarray(column) for name, column in locations.covariates.items()}
        first, second = columns.pop("first"), columns.pop("second")
        if self.kind == "standardised":
            first, second = (first - self.means[0]) / self.deviations[0], (second - self.means[1]) / self.deviations[1]
        unit = np.sqrt(sum(sd**2 for sd in columns.values())) if self.kind == "uncertainty" else 1.0
        with np.errstate(divide="ignore", invalid="ignore"):
            return Prediction((first - second) / unit)

    def check_range(self, lowest: float, highest: float) -> list[Finding]:
        """A difference may take any value."""
        return []

    def results(self) -> dict[str, float | None]:
        """Return the count of shared cells, the ME, MAE and RMSE of the raw difference, and the correlation."""
        return self._results
