"""What a series' steps have in common: their variogram's shape, and their usual sill and slopes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..barriers.fitting import fit_blocks_among
from ..barriers.model import Lattices
from ..data.places import typical_spacing
from ..data.samples import Samples
from ..numerics.linear import spread_sample
from ..runtime.late import special
from ..trend.design import independent_columns
from ..trend.residuals import weighted_residuals
from ..variograms.composite import Block, fit_blocks
from ..variograms.model import Variogram
from ..variograms.shapes import NUGGET
from ..variograms.structure import Structure
from .step_equations import Prior, StepEquations

_LARGEST_BLOCK, _PAIRS_IN_ALL, _MOST_BLOCKS = 250, 900_000, 120
_SPARE_POINTS = 3
_FEWEST_FOR_DETAIL = 200
_FEWEST_TO_LEARN_FROM = 5
# Of a standardised covariate's slope, in roots of the sill, where the other steps say nothing.
_VAGUE_SLOPE = 30.0
_DEGREES = np.geomspace(1, 100, 41)


def fit_shape(
    scores: Samples,
    design: np.ndarray,
    steps: Sequence[np.ndarray],
    start: Variogram | None,
    lattices: Lattices | None,
) -> Variogram:
    """The variogram, with a sill of 1, under which the `steps` are most likely, each with its own trend and sill."""
    varied = [rows for rows in steps if len(rows) > 2 and np.ptp(scores.values[rows]) > 0]
    pairs = sum(min(len(rows), _LARGEST_BLOCK) ** 2 for rows in varied)
    count = min(_MOST_BLOCKS, max(4, len(varied) * _PAIRS_IN_ALL // max(pairs, 1)))
    chosen = telling_steps(scores.values, varied, count)
    parts = [part for seed, rows in enumerate(chosen) for part in _parts(scores.coordinates, rows, seed)]
    blocks = [block for part in parts if (block := _block(scores.take(part), design[part]))]
    if lattices:
        return fit_blocks_among(lattices.for_fitting, blocks, start, scores.diameter)
    places = np.unique(scores.coordinates[spread_sample(len(scores), 20_000)], axis=0)
    between = max(typical_spacing(places), scores.diameter / 1000) ** 0.5 * (scores.diameter / 4) ** 0.5
    terms = [Structure(0.1, NUGGET), Structure(0.6, "Exp", between)]
    if sum(len(block.values) for block in blocks) >= _FEWEST_FOR_DETAIL:
        terms.append(Structure(0.3, "Mat", scores.diameter / 5, 1.5))
    guess = Variogram(tuple(terms))
    shape = fit_blocks(blocks, guess, start, own_sills=True) if blocks else guess.scaled(1 / guess.sill)
    # Rounded, so that the last bits of the optimiser's path do not reach the map.
    return Variogram.parse(shape.rounded(4))


def telling_steps(values: np.ndarray, steps: Sequence[np.ndarray], count: int) -> list[np.ndarray]:
    """About `count` of the steps, each drawn in proportion to its variance, which is its part in the maps' error.

    Otherwise the many days of drizzle would decide how the few storms are mapped.
    """
    variances = np.array([values[rows].var() for rows in steps])
    if len(steps) <= count or not variances.any():
        return list(steps)
    marks = np.floor(np.cumsum(np.r_[0.5, variances * count / variances.sum()]))
    return [steps[index] for index in np.flatnonzero(np.diff(marks))]


def _parts(coordinates: np.ndarray, rows: np.ndarray, seed: int) -> list[np.ndarray]:
    """A large step gives a thinning of itself, for the long distances, and a neighbourhood for the short ones."""
    if len(rows) <= _LARGEST_BLOCK:
        return [rows]
    thinned = rows[spread_sample(len(rows), _LARGEST_BLOCK, seed)]
    apart = np.square(coordinates[rows] - coordinates[thinned[97 * seed % len(thinned)]]).sum(axis=1)
    return [thinned, rows[np.argsort(apart, kind="stable")[:_LARGEST_BLOCK]]]


def _block(scores: Samples, design: np.ndarray) -> Block | None:
    design = design[:, independent_columns(design)] if len(design) >= design.shape[1] + _SPARE_POINTS else design[:, :1]
    residuals, variance = weighted_residuals(scores, design)
    if variance <= 1e-20 * np.mean(scores.values**2):
        return None
    noise = 0.0 if scores.errors is None else scores.errors**2 / variance
    return Block(scores.coordinates, design, residuals / variance**0.5, noise)


def vague_prior(design: np.ndarray, steps: Sequence[np.ndarray], sill: float, degrees: float) -> Prior:
    """Before anything is known of the slopes. With infinite `degrees` it is that of plain kriging."""
    precision = np.where(np.all(design == 1, axis=0) | np.isinf(degrees), 0.0, _VAGUE_SLOPE**-2)
    within = np.array([design[steps[index]].var(axis=0) for index in spread_sample(len(steps), _MOST_BLOCKS)])
    usual = np.maximum(np.median(within, axis=0), within.mean(axis=0) / 20)
    return Prior(sill, degrees, np.zeros(design.shape[1]), precision, np.where(usual > 1e-12, usual, 1.0))


def learnt_prior(systems: Sequence[StepEquations], vague: Prior) -> Prior:
    """By the moments of the steps' own estimates, less their sampling variance (Smyth, 2004, for the sills)."""
    telling = [item for item in systems if item.freedom > 0.9 and item.misfit > 1e-9 * vague.sill]
    if not telling:
        return vague._replace(degrees=1.0)
    freedom, misfit = np.array([(item.freedom, item.misfit) for item in telling]).T
    logs = np.log(misfit / 2) - special.digamma(freedom / 2)
    excess = float(np.var(logs, ddof=1) - special.polygamma(1, freedom / 2).mean()) if len(logs) > 2 else np.inf
    degrees = float(np.interp(-excess, -special.polygamma(1, _DEGREES / 2), _DEGREES))
    prior = vague._replace(sill=float(misfit.sum() / freedom.sum()), degrees=min(degrees, float(freedom.sum())))
    full = [item for item in telling if item.freedom >= _SPARE_POINTS - 0.1]
    if len(full) < _FEWEST_TO_LEARN_FROM:
        return prior
    sills = [prior.posterior(item.misfit, item.freedom) for item in full]
    slopes = np.array([item.trend.coefficients * item.spreads / sill**0.5 for item, sill in zip(full, sills)])
    sampling = np.array([np.diagonal(item.trend.covariance) * item.spreads**2 for item in full])
    weights = 1 / (np.maximum(sampling, 1e-12) + np.median(sampling, axis=0))
    centre = np.average(slopes, axis=0, weights=weights)
    scatter = np.average((slopes - centre) ** 2, axis=0, weights=weights)
    between = np.maximum(scatter - np.average(sampling, axis=0, weights=weights), 0.2 * scatter)
    variance = between + 2 / weights.sum(axis=0)
    is_slope = vague.precision > 0
    return prior._replace(slopes=centre * is_slope, precision=is_slope / variance)
