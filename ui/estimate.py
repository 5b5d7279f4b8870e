"""How long the run will take, from how long each of its steps took in the preview."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ..algorithms import keys
from ..algorithms.base import Algorithm
from ..algorithms.given import Given
from ..algorithms.key_types import Output
from ..algorithms.run.mapping import raster_content
from ..engine import MapArea, Model, RasterOutput
from ..engine.mapping.cost import mapping_seconds
from ..engine.mapping.tiles import UNCERTAIN
from ..engine.methods.bands import groups_of
from ..engine.reports import plots
from ..engine.reports.document import PLOTTING, Plot, png
from ..engine.runtime.dependencies import problem_with
from ..engine.runtime.stopwatch import Stopwatch
from ..engine.validation.cross import AUTOMATIC_REFIT_POINTS, Validation

# A report's time goes on its panels. Each map has two, with its colour bar; the validation and the method have these.
_OTHER_PANELS = 7


@dataclass
class Steps:
    """The seconds that each step will take in the run. `coarse_map` is the preview's own."""

    reading: float = 0.0
    fitting: float = 0.0
    validating: float = 0.0
    setting_up: float = 0.0
    coarse_map: float = 0.0


def run_seconds(
    steps: Steps, model: Model, area: MapArea, algorithm: Algorithm, given: Given, wanted: Collection[str]
) -> float:
    """Add up the run that writes the `wanted` outputs. It maps a small part of the area to find that step's time."""
    rasters = [
        RasterOutput("", *raster_content(Output(name), given))
        for name in wanted
        if algorithm.parameterDefinition(name).type() == "rasterDestination"
    ]
    has_sd = model.method.has_uncertainty and not model.samples.labels
    rasters = [raster for raster in rasters if has_sd or raster.content not in UNCERTAIN]
    seconds = steps.reading + steps.fitting
    if given.has(keys.VALIDATION):  # Fit variogram has none, though its preview does.
        seconds += steps.validating
    if rasters:
        # The coarse map had the standard deviation, so a map without one may well be quicker.
        least = steps.coarse_map if not has_sd or any(item.content in UNCERTAIN for item in rasters) else 0.0
        first = next(groups_of(model))
        groups = len(model.band_names("mean")) / len(first.band_names("mean"))
        seconds += steps.setting_up + max(least, groups * mapping_seconds(first, area, rasters))
    if keys.OUTPUT_REPORT in wanted:
        seconds += _panel_seconds() * (_OTHER_PANELS + 2 * len(rasters))
    return seconds


def more_refits(quick: Validation, given: Given) -> float:
    """How many times as long the run's validation takes as this `quick` one, which had fewer folds."""
    if quick.folds is None or quick.folds.count < 2:
        return 1.0
    scheme, count = given[keys.VALIDATION], len(quick.samples)
    folds = refits = count if scheme == "loo" else given[keys.FOLDS]
    if scheme == "auto" and quick.folds.scheme != "spatial":
        refits = min(folds, max(1, AUTOMATIC_REFIT_POINTS // count))
    done = len(np.unique(quick.folds.number[np.isfinite(quick.prediction.mean)]))
    more_samples = (1 - 1 / folds) / (1 - 1 / quick.folds.count)
    return float(more_samples * refits / max(done, 1))


@cache
def _panel_seconds() -> float:
    """How long this computer takes over one panel of a report."""

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        plots.scatter(axes, np.arange(100.0), np.arange(100.0))
        plots.label(axes, "Predicted", "Observed", "Trial")

    if problem_with(*PLOTTING):
        return 0.0
    with Stopwatch() as watch:
        png(Plot(draw, "", (3.5, 3.5)))
    return watch.seconds
