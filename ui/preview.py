"""Working out what the workbench shows. This runs on a worker thread and touches no widget or layer."""

from __future__ import annotations

from collections.abc import Collection, Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ..algorithms import keys
from ..algorithms.base import Algorithm
from ..algorithms.given import Given
from ..algorithms.run.environment import set_up_for
from ..algorithms.run.plan import planned
from ..algorithms.run.study import Study
from ..algorithms.text import tr
from ..engine import (
    Comparison,
    Finding,
    MapArea,
    Model,
    Variogram,
)
from ..engine.comparison.comparison import ComparisonModel
from ..engine.data.cleaning import skip_incomplete
from ..engine.data.space import Space
from ..engine.distributions.scale import transformed
from ..engine.mapping.cost import set_up_seconds
from ..engine.mapping.grid import Grid
from ..engine.mapping.run import QUICK_FOLDS, MapRun
from ..engine.mapping.tiles import quick_look
from ..engine.methods.bands import Bands
from ..engine.reports.maps import Picture
from ..engine.runtime import attempting, reason_of, warning
from ..engine.runtime.stopwatch import Stopwatch
from ..engine.series.method import SeriesModel
from ..engine.validation.cross import Validation
from ..engine.validation.scores import Scores
from ..engine.variograms.empirical import EmpiricalVariogram
from ..engine.variograms.fitting import VariogramFit
from .estimate import Steps, more_refits, run_seconds

DIRECTIONS = tuple(22.5 * step for step in range(8))
_CELLS = 8000


@dataclass(frozen=True, eq=False)
class DataView:
    """`values` of the variable `name` are after the transform."""

    name: str
    values: np.ndarray
    grid: Grid
    findings: list[Finding]


@dataclass(frozen=True, eq=False)
class VariogramView:
    """The model with its empirical variogram. `ids` are the feature ids of the rows that the cloud pairs."""

    variogram: Variogram
    empirical: EmpiricalVariogram
    ids: np.ndarray
    space: Space


@dataclass(frozen=True, eq=False)
class MapView:
    """Coarse maps and their validation. `points` are in the grid's CRS; `winner` is empty unless methods competed.

    `band` names the depth or the step that is shown, if there are several. `is_quick` says that the validation had
    fewer folds than the run's will.
    """

    pictures: list[Picture]
    points: np.ndarray
    validation: Validation | None
    scores: Scores
    level: float
    winner: str
    findings: list[Finding]
    band: str = ""
    is_quick: bool = False


@dataclass(frozen=True)
class Estimate:
    """About how many seconds the full run on this grid will take."""

    grid: Grid
    seconds: float


View = Union[DataView, VariogramView, MapView, Estimate]


@dataclass(frozen=True, eq=False)
class _Preview:
    """A finished preview. It serves again when the `settings` are the same, and only the `wanted` outputs differ."""

    views: list[View]
    model: Model
    area: MapArea
    steps: Steps
    is_mapped: bool
    settings: object = None
    wanted: Collection[str] = ()


class Previewer:
    """Keeps the last reading of the layers and the last empirical variogram, which most edits do not change."""

    def __init__(self) -> None:
        self._study: tuple[str, Study, float] | None = None
        self._last: _Preview | None = None
        self._empirical: tuple[np.ndarray, tuple[object, ...], EmpiricalVariogram] | None = None

    def views(
        self, algorithm: Algorithm, given: Given, fingerprint: str, wanted: Collection[str] = ()
    ) -> Iterator[View]:
        """The cheapest first. `wanted` names the outputs that the run will write, which only the estimate needs."""
        settings = algorithm.name(), fingerprint, given.described
        with set_up_for(given):
            last = self._last
            if last is not None and last.settings == settings and last.wanted != set(wanted):
                yield from last.views
            else:
                self._last = None
                last = yield from self._worked_out(algorithm, given, fingerprint)
            self._last = replace(last, settings=settings, wanted=set(wanted))
            if last.is_mapped:
                yield Estimate(last.area.grid, run_seconds(last.steps, last.model, last.area, algorithm, given, wanted))

    def _worked_out(self, algorithm: Algorithm, given: Given, fingerprint: str) -> Generator[View, None, _Preview]:
        study, reading = self._read(algorithm, given, fingerprint)
        samples, area, steps = study.samples, study.area, Steps(reading)
        # A series' own choice of transform is not made yet.
        name = "none" if given.has(keys.SHARING) else given.get(keys.TRANSFORM, "none")
        transform = name, given.get(keys.TRANSFORM_OFFSET, 0.0)
        shown = transformed(skip_incomplete(samples), *transform)
        views: list[View] = [DataView(shown.name, shown.values, area.grid, [*study.findings, *shown.findings])]
        yield views[-1]
        area.grid.require_at_most(
            given.settings.max_cells, tr("the limit is {limit:,}").format(limit=given.settings.max_cells)
        )

        with Stopwatch() as watch:
            run = replace(planned(algorithm, given, study), every_point=False, is_quick=True).fit()
        model = run.model
        steps.fitting = watch.seconds * (run.method.folds / QUICK_FOLDS if isinstance(run.method, Comparison) else 1)
        if model.variogram_fit is not None:
            fit = model.variogram_fit
            views.append(VariogramView(fit.variogram, self._bins(fit, fingerprint), fit.samples.ids, fit.samples.space))
            yield views[-1]
        view = _unvalidated(run, study, steps)
        if view.validation is None and run.scheme != "none":
            if view.pictures and not model.has_leave_one_out:
                yield view  # Refitting in folds takes several times as long as the maps did.
            view = _validated(view, run, given, steps)
        yield view
        return _Preview([*views, view], run.mapped, area, steps, bool(view.pictures))

    def _read(self, algorithm: Algorithm, given: Given, fingerprint: str) -> tuple[Study, float]:
        """The layers, and how many seconds it took to read them."""
        reading = f"{fingerprint} {type(algorithm).study.__qualname__}"
        if self._study is None or self._study[0] != reading:
            with Stopwatch() as watch:
                study = algorithm.study(given)
                _ = study.samples, study.area
            self._study = reading, study, watch.seconds
        return self._study[1:]

    def _bins(self, fit: VariogramFit, fingerprint: str) -> EmpiricalVariogram:
        settings = fit.settings.cutoff, fit.settings.lag_width, fit.settings.estimator
        known = self._empirical
        if known is None or known[1] != (fingerprint, *settings) or not np.array_equal(known[0], fit.residuals):
            empirical = EmpiricalVariogram(fit.samples.coordinates, fit.residuals, *settings, azimuths=DIRECTIONS)
            self._empirical = known = fit.residuals, (fingerprint, *settings), empirical
        return known[2]


def _unvalidated(run: MapRun, study: Study, steps: Steps) -> MapView:
    """The coarse maps. Only a comparison has been validated by now."""
    model = run.model
    findings, pictures, band = [*study.findings, *model.findings, *run.mapped.findings], [], ""
    findings += study.offer_to_trim()
    contents = {"class": "value"} if model.samples.labels else {"mean": "value"}
    if model.method.has_uncertainty and not model.samples.labels:
        contents["sd"] = "uncertainty"
    with _noting_failure(findings):
        steps.setting_up, shown = set_up_seconds(model), run.shown()
        band = shown.names[0] if isinstance(shown, Bands) else ""
        with Stopwatch() as watch:
            rasters = quick_look(shown, study.area, _CELLS, list(contents))
        steps.coarse_map = watch.seconds
        cells = rasters[0].thumbnail[np.isfinite(rasters[0].thumbnail)]
        if len(cells) and not band and not model.samples.labels:
            findings += model.check_range(float(cells.min()), float(cells.max()))
        pictures = [
            Picture(name, raster, look, model.value_labels(name))
            for (name, look), raster in zip(contents.items(), rasters)
        ]
    winner, points = model.best.title if isinstance(model, ComparisonModel) else "", study.on_grid(model.samples)
    findings = list(dict.fromkeys(findings))
    return MapView(pictures, points, run.validation, run.scores(), run.level, winner, findings, band, bool(winner))


def _validated(view: MapView, run: MapRun, given: Given, steps: Steps) -> MapView:
    findings, model = list(view.findings), run.model
    with _noting_failure(findings), Stopwatch() as watch:
        findings += run.validate()
    if validation := run.validation:
        steps.validating = watch.seconds * (more_refits(validation, given) if run.has_fewer_folds else 1)
        if isinstance(model, SeriesModel) and not model.is_one_variable:
            shown = model.steps.labels.index(run.shown().band_names("mean")[0])
            validation = validation.of(np.flatnonzero(model.steps.codes == shown))
        view = replace(view, validation=validation, scores=validation.scores(view.level), is_quick=run.has_fewer_folds)
    return replace(view, findings=list(dict.fromkeys(findings)))


@contextmanager
def _noting_failure(findings: list[Finding]) -> Iterator[None]:
    with attempting() as failed:
        yield
    findings += [warning("not-mapped", reason_of(error)) for error in failed]
