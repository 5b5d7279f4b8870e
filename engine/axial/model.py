"""The covariance model of a field that has an axis of depth or time."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..data.places import typical_spacing
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..kriging.covariance_model import FieldModel, Fit
from ..kriging.posterior import Corrections, Posterior
from ..kriging.stationary import Solving
from ..methods.start import Start
from ..numerics.linear import diameter_of, spread_sample
from ..numerics.neighbours import Neighbourhood
from ..runtime import Finding, plural, require, single_threaded_blas, tr
from ..trend.residuals import weighted_residuals
from ..variograms.composite import Block, fit_blocks
from ..variograms.fitting import FEWEST_POINTS
from ..variograms.model import Variogram
from ..variograms.shapes import NUGGET
from ..variograms.stability import stabilised
from ..variograms.structure import Structure

_WHOLE_UP_TO = 500
_BLOCK, _BLOCKS_OF_A_KIND = 180, 8
_FEWEST_FOR_DETAIL = 60
_IN_ONE_SYSTEM_FOR_LIMITS, _NEIGHBOURS_FOR_LIMITS = 1000, 48


class AlongAxis(FieldModel):
    """A variogram with ranges across and along an axis, around a trend whose terms are `design`."""

    def __init__(self, design: np.ndarray, given: Variogram | None) -> None:
        self._design, self.given = design, given

    def fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """By a composite REML."""
        findings: list[Finding] = []
        with single_threaded_blas:
            if self.given is None:
                return Fit(_fitted(samples, self._design, start))
            residuals = weighted_residuals(samples, self._design)[0]
            return Fit(stabilised(self.given, samples, residuals, findings), findings)

    def leave_one_out(self, samples: Samples, fit: Fit, index: np.ndarray) -> Prediction:
        """From all the others, or from the nearest."""
        around = Neighbourhood(_NEIGHBOURS_FOR_LIMITS if len(samples) > _IN_ONE_SYSTEM_FOR_LIMITS else 0)
        return Solving(around).posterior(fit.parameters, samples, self._design).leave_one_out(index)

    def condition(self, samples: Samples, fit: Fit, corrections: Corrections, start: Start) -> Posterior:
        """From all the samples."""
        return Solving().posterior(fit.parameters, samples, self._design, corrections)


def _fitted(samples: Samples, design: np.ndarray, start: Variogram | None) -> Variogram:
    """The variogram of the residuals from the trend whose terms are `design`. The samples' space has the axis."""
    places, needed = np.unique(samples.coordinates[:, :-1], axis=0), max(FEWEST_POINTS, design.shape[1] + 3)
    counts = plural(len(samples), "sample", "samples"), plural(len(places), "place", "places")
    text = tr(
        "Too few points: there are {samples} at {places}, and fitting a variogram needs at least {needed} at 3 places. "
        "Give the variogram instead."
    ).format(samples=counts[0], places=counts[1], needed=needed)
    require(len(samples) >= needed and len(places) >= 3, text)
    residuals, variance = weighted_residuals(samples, design)
    variance = variance or 1.0
    noise = np.zeros(len(samples)) if samples.errors is None else samples.errors**2 / variance
    values, sites = residuals / variance**0.5, samples.coordinates
    if len(samples) <= _WHOLE_UP_TO:
        blocks = [Block(sites, design, values, noise, True)]
    else:
        parts = _parts(sites, len(places))
        blocks = [Block(sites[part], design[part, :0], values[part], noise[part], True) for part in parts]
    guess = _guess(samples, places)
    fitted = fit_blocks(blocks, guess, start and start.scaled(1 / variance)).scaled(variance)
    # Rounded, so that the last bits of the optimiser's path do not reach the map.
    return Variogram.parse(fitted.rounded(5))


def _guess(samples: Samples, places: np.ndarray) -> Variogram:
    """A nugget, and variation within a place, between neighbours, and across the whole area."""
    axis, levels = samples.space.axis, samples.coordinates[:, -1]
    width, spacing = diameter_of(places), typical_spacing(places)
    span = float(np.ptp(np.quantile(levels, [0.02, 0.98]))) or float(np.ptp(levels)) or 1.0
    spacing = max(spacing, width / 1000)
    between = Structure(0.4, "Exp", (spacing * width / 4) ** 0.5, axis=axis, axis_range=span / 3)
    if len(samples) < _FEWEST_FOR_DETAIL:
        return Variogram((Structure(0.05, NUGGET), between)).scaled(2)
    within = Structure(0.25, "Exp", spacing / 4, axis=axis, axis_range=span / 5)
    # Whole layers lie alike, while one day's weather covers the whole area.
    across = Structure(0.25, "Mat", width / 4, 1.5, axis=axis, axis_range=span if axis == "depth" else span / 20)
    return Variogram((Structure(0.05, NUGGET), within, between, across))


def _parts(sites: np.ndarray, places: int) -> list[np.ndarray]:
    """Blocks of three kinds: whole neighbouring places, compact boxes, and slabs across the whole area."""
    ranks = np.argsort(np.argsort(sites[:, -1], kind="stable")) / len(sites)
    across = sites[:, :-1] / np.ptp(sites[:, :-1], axis=0).max()
    parts = []
    per_place = len(sites) / places
    for height in (per_place / places**0.5 / 20, per_place / places**0.5 / 2, 1e3):
        halves = _halved(np.column_stack([across, height * ranks]), np.arange(len(sites)))
        parts += [halves[index] for index in spread_sample(len(halves), _BLOCKS_OF_A_KIND)]
    return parts


def _halved(points: np.ndarray, index: np.ndarray) -> list[np.ndarray]:
    if len(index) <= _BLOCK:
        return [index]
    own = points[index]
    order = index[np.argsort(own[:, own.std(axis=0).argmax()], kind="stable")]
    middle = len(index) * (-(-len(index) // _BLOCK) // 2) // -(-len(index) // _BLOCK)
    return [*_halved(points, order[:middle]), *_halved(points, order[middle:])]
