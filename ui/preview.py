"""Working out what the workbench shows. This runs on a worker thread and touches no widget or layer."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ..algorithms import keys
from ..algorithms.base import Algorithm
from ..algorithms.forms import kriging, shared
from ..algorithms.given import Given
from ..algorithms.run.mapping import with_transform
from ..algorithms.run.study import Study
from ..engine import (
    Cancelled,
    Comparison,
    ExternalDriftKriging,
    Finding,
    GeostatError,
    MapArea,
    Method,
    Model,
    Variogram,
)
from ..engine.comparison.comparison import ComparisonModel
from ..engine.data.cleaning import skip_incomplete
from ..engine.distributions.scale import transformed
from ..engine.mapping.area import CellReader
from ..engine.mapping.grid import Grid, Tile
from ..engine.mapping.tiles import quick_look
from ..engine.reports.maps import Picture
from ..engine.runtime.findings import warning
from ..engine.runtime.threads import thread_count
from ..engine.validation.cross import Validation, cross_validate
from ..engine.validation.scores import Scores
from ..engine.variograms.empirical import EmpiricalVariogram
from ..engine.variograms.fitting import VariogramFit

DIRECTIONS = tuple(22.5 * step for step in range(8))
_CELLS = 8000
_QUICK_FOLDS = 3
_TIMED_SIDE = 100
_WRITING_SECONDS_PER_CELL = 3e-7


@dataclass(frozen=True, eq=False)
class DataView:
    """`values` are after the transform."""

    values: np.ndarray
    grid: Grid
    findings: list[Finding]


@dataclass(frozen=True, eq=False)
class VariogramView:
    """The model with its empirical variogram. `ids` are the feature ids of the rows that the cloud pairs."""

    variogram: Variogram
    empirical: EmpiricalVariogram
    ids: np.ndarray


@dataclass(frozen=True, eq=False)
class MapView:
    """Coarse maps and their validation. `points` are in the grid's CRS; `winner` is empty unless methods competed."""

    pictures: list[Picture]
    points: np.ndarray
    validation: Validation | None
    scores: Scores
    level: float
    winner: str
    findings: list[Finding]


@dataclass(frozen=True)
class Estimate:
    """About how many seconds the full run on this grid will take."""

    grid: Grid
    seconds: float


View = Union[DataView, VariogramView, MapView, Estimate]


class Previewer:
    """Keeps the last reading of the layers and the last empirical variogram, which most edits do not change."""

    def __init__(self) -> None:
        self._study: tuple[str, Study] | None = None
        self._empirical: tuple[np.ndarray, tuple[object, ...], EmpiricalVariogram] | None = None

    def views(self, algorithm: Algorithm, given: Given, fingerprint: str) -> Iterator[View]:
        """The cheapest first."""
        if self._study is None or self._study[0] != fingerprint:
            self._study = fingerprint, Study(given, of_classes=given.get(keys.TASK) == "classification")
        study = self._study[1]
        samples, area = study.samples, study.area
        transform = given.get(keys.TRANSFORM, "none"), given.get(keys.TRANSFORM_OFFSET, 0.0)
        shown = transformed(skip_incomplete(samples), *transform)
        yield DataView(shown.values, area.grid, [*study.findings, *shown.findings])
        area.grid.require_at_most(given.settings.max_cells, f"the limit is {given.settings.max_cells:,}")

        start = time.perf_counter()
        model, refits = self._fitted(algorithm, given, study)
        seconds = (time.perf_counter() - start) * refits
        if model.variogram_fit is not None:
            fit = model.variogram_fit
            yield VariogramView(fit.variogram, self._bins(fit, fingerprint), fit.samples.ids)
        start = time.perf_counter()
        scheme, folds = given.get(keys.VALIDATION, "auto"), given.get(keys.FOLDS, 10)
        shown_folds = folds
        if algorithm.name() == "automaticmap":  # Every fold refits all its models.
            scheme, shown_folds = "random" if scheme == "loo" else scheme, min(folds, _QUICK_FOLDS)
        view = _map_view(model, study, given, scheme, shown_folds)
        seconds += (time.perf_counter() - start) * folds / shown_folds
        yield view
        if view.pictures:
            yield Estimate(area.grid, seconds + _mapping_seconds(model, area))

    @staticmethod
    def _fitted(algorithm: Algorithm, given: Given, study: Study) -> tuple[Model, float]:
        """The model, and how many times longer the run will take to fit it."""
        if algorithm.name() == "fitvariogram":
            method: Method = ExternalDriftKriging(kriging.variogram_settings(given), **shared.trend_arguments(given))
        else:
            method = algorithm.method(given)
        if isinstance(method, Comparison):
            quick = replace(method, folds=_QUICK_FOLDS, cells=study.map_cells(study.samples.covariates))
            return quick.fit(study.samples), method.folds / _QUICK_FOLDS
        return with_transform(method, given).fit(study.samples), 1.0

    def _bins(self, fit: VariogramFit, fingerprint: str) -> EmpiricalVariogram:
        settings = fit.settings.cutoff, fit.settings.lag_width, fit.settings.estimator
        known = self._empirical
        if known is None or known[1] != (fingerprint, *settings) or not np.array_equal(known[0], fit.residuals):
            empirical = EmpiricalVariogram(fit.samples.coordinates, fit.residuals, *settings, azimuths=DIRECTIONS)
            self._empirical = known = fit.residuals, (fingerprint, *settings), empirical
        return known[2]


def _map_view(model: Model, study: Study, given: Given, scheme: str, folds: int) -> MapView:
    findings, pictures = [*study.findings, *model.findings], []
    validation = model.validation if isinstance(model, ComparisonModel) else None
    contents = {"class": "value"} if model.samples.labels else {"mean": "value", "sd": "uncertainty"}
    try:
        if validation is None and scheme != "none":
            validation = cross_validate(
                model, scheme, folds, given.get(keys.SEED, 0), cells=study.map_cells(model.covariates)
            )
        rasters = quick_look(model, study.area, _CELLS, list(contents))
        pictures = [
            Picture(name, raster, look, model.value_labels(name))
            for (name, look), raster in zip(contents.items(), rasters)
        ]
    except Cancelled:
        raise
    except GeostatError as error:
        findings.append(warning("not-mapped", str(error)))
    points = study.on_grid(model.samples)
    level = given.get(keys.LEVEL) or 0.95
    winner = model.best.title if isinstance(model, ComparisonModel) else ""
    scores = validation.scores(level) if validation else Scores(0)
    return MapView(pictures, points, validation, scores, level, winner, list(dict.fromkeys(findings)))


def _mapping_seconds(model: Model, area: MapArea) -> float:
    """From a small tile at the real resolution, since the cost of a cell depends on how close the cells are."""
    grid, area = area.grid, area.with_covariates(model.covariates)
    width, height = min(grid.columns, _TIMED_SIDE), min(grid.rows, _TIMED_SIDE)
    coarse = area.coarsened(_CELLS)
    inside = coarse.all_cells()[0]
    seconds = 0.0
    if len(inside):
        # The tile lies around the mapped cell that is nearest to the middle.
        shares = (np.column_stack(np.divmod(inside, coarse.grid.columns)) + 0.5) / (
            coarse.grid.rows,
            coarse.grid.columns,
        )
        down, across = shares[np.square(shares - 0.5).sum(axis=1).argmin()]
        column = int(np.clip(across * grid.columns - width / 2, 0, grid.columns - width))
        row = int(np.clip(down * grid.rows - height / 2, 0, grid.rows - height))
        start = time.perf_counter()
        with closing(CellReader(area)) as reader:
            locations = reader.cells(Tile(column, row, width, height))[1]
        model.predict(locations)
        seconds = (time.perf_counter() - start) / max(len(locations), 1) / thread_count()
    return grid.cells * (seconds * len(inside) / coarse.grid.cells + _WRITING_SECONDS_PER_CELL)
