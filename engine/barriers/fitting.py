"""The range, nugget and sill of a field among barriers, by restricted maximum likelihood."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import diagonals
from ..numerics.stencil import BandedFactor
from ..runtime import GeostatError, checkpoint, tr
from ..trend.residuals import weighted_residuals
from ..variograms.composite import Block, restricted_loss
from ..variograms.model import Variogram
from ..variograms.shapes import NUGGET
from ..variograms.structure import Structure
from .field import LEAST_NOISE, Conditioned, LatticeField
from .lattice import Lattice

# Of the nugget over the sill.
_MOST_NOISE = 100.0
_MOST_STEPS = 12
_MOST_SITES = 700
# A gain in log-likelihood that is not worth another trial.
_NEGLIGIBLE = 0.02


def matern(range_: float, sill: float, nugget: float) -> Variogram:
    """The one kind of variogram that a lattice can have."""
    return Variogram((Structure(nugget, NUGGET), Structure(sill, "Mat", range_, 1.0)))


class _Peak(NamedTuple):
    """The most likely `sill` and `nugget` at one range, and their `loss`."""

    range: float
    sill: float
    nugget: float
    loss: float = math.inf


def fit_survey(
    lattice: Lattice, samples: Samples, design: np.ndarray, fixed_edge: bool, start: Variogram | None
) -> Variogram:
    """The most likely variogram of these samples, whose trend terms are `design`. The search begins at any `start`."""
    basis = lattice.basis(samples.coordinates)
    is_seen = basis.weights.any(axis=1) | fixed_edge
    freedom = int(is_seen.sum()) - design.shape[1]
    variance = weighted_residuals(samples, design)[1] or float(np.mean(samples.values**2)) or 1.0
    first = start or matern(samples.diameter / 6, variance, variance / 10)
    samples, design, basis = samples.take(is_seen), design[is_seen], type(basis)(*(own[is_seen] for own in basis))
    known = np.zeros(len(samples)) if samples.errors is None else samples.errors**2
    # Centred, so that a large mean loses no digits.
    values = samples.values if fixed_edge else weighted_residuals(samples, design)[0]

    def at_range(field: LatticeField, near: _Peak) -> _Peak:
        scaled, columns = field.scaled(basis), np.column_stack([field.trend(basis, design), values])
        sills: dict[float, float] = {}

        def evaluated(sill: float, log_ratio: float) -> tuple[float, float]:
            """The part of the loss that the determinants give, and the misfit for a sill of 1."""
            checkpoint()
            noise = np.maximum(field.unresolved + math.exp(log_ratio) + known / sill, LEAST_NOISE)
            conditioned = Conditioned(field, scaled, noise, columns, BandedFactor)
            gram = conditioned.gram
            misfit = gram[-1, -1] - gram[-1, :-1] @ np.linalg.lstsq(gram[:-1, :-1], gram[:-1, -1], rcond=None)[0]
            return (conditioned.log_determinant + np.linalg.slogdet(gram[:-1, :-1])[1]) / 2, float(misfit)

        def at_ratio(log_ratio: float) -> float:
            if samples.errors is None:
                determinants, misfit = evaluated(near.sill, log_ratio)
                sills[log_ratio] = max(misfit / freedom, 1e-14 * variance)
                return determinants + freedom * math.log(sills[log_ratio]) / 2

            # Known errors do not grow with the sill, so it has no closed form.
            def at_sill(log_sill: float) -> float:
                determinants, misfit = evaluated(math.exp(log_sill), log_ratio)
                return determinants + (freedom * log_sill + misfit / math.exp(log_sill)) / 2

            usual = math.log(variance)
            log_sill, loss = _lowest(at_sill, math.log([near.sill, *sills.values()][-1]), 0.6, usual - 14, usual + 12)
            sills[log_ratio] = math.exp(log_sill)
            return loss

        log_ratio, loss = _lowest_ratio(at_ratio, field, near)
        return _Peak(field.range, sills[log_ratio], sills[log_ratio] * math.exp(log_ratio), loss)

    return _over_ranges(at_range, lattice, fixed_edge, first, 0.3 if start else 0.8, samples.diameter)


def fit_blocks_among(lattice: Lattice, blocks: Sequence[Block], start: Variogram | None, diameter: float) -> Variogram:
    """The most likely shape, with a sill of 1, of `blocks` that each have a sill of their own."""
    first = start or matern(diameter / 6, 0.9, 0.1)
    if not blocks:
        return first
    while len(blocks) > 1 and len(np.unique(np.vstack([block.sites for block in blocks]), axis=0)) > _MOST_SITES:
        blocks = blocks[::2]
    sites, index = np.unique(np.vstack([block.sites for block in blocks]), axis=0, return_inverse=True)
    rows = np.split(index.ravel(), np.cumsum([len(block.sites) for block in blocks]))

    def at_range(field: LatticeField, near: _Peak) -> _Peak:
        correlation = field.correlation(sites, sites)

        def at_ratio(log_ratio: float) -> float:
            loss, total = 0.0, 1 + math.exp(log_ratio)
            for block, own in zip(blocks, rows):
                matrix = correlation[np.ix_(own, own)] / total
                diagonals(matrix)[:] = 1 + block.noise
                loss += restricted_loss([matrix], [block], has_free_sill=True)[0]
            return loss

        log_ratio, loss = _lowest_ratio(at_ratio, field, near)
        return _Peak(field.range, 1.0, math.exp(log_ratio), loss)

    found = _over_ranges(at_range, lattice, False, first, 0.3 if start else 0.8, diameter)
    return Variogram.parse(found.scaled(1 / found.sill).rounded(4))


def _over_ranges(
    at_range: Callable[[LatticeField, _Peak], _Peak],
    lattice: Lattice,
    fixed_edge: bool,
    first: Variogram,
    stride: float,
    diameter: float,
) -> Variogram:
    """A new range needs a new factor of the lattice, so the other parameters are settled at each."""
    start, found = _Peak(first.structures[0].range, first.signal_at_zero, first.nugget), dict[float, _Peak]()

    def loss(log_range: float) -> float:
        field = LatticeField(lattice, math.exp(log_range), fixed_edge)
        near = found[min(found, key=lambda other: abs(other - log_range))] if found else start
        # The likelihood is nearly level where the sill grows with the square of the range.
        found[log_range] = at_range(field, near._replace(sill=near.sill * (field.range / near.range) ** 1.5))
        return found[log_range].loss

    try:
        best = found[_lowest(loss, math.log(start.range), stride, math.log(lattice.step / 2), math.log(diameter))[0]]
    except np.linalg.LinAlgError:
        text = tr("No variogram fits these samples among the barriers. Give one, or use ordinary kriging.")
        raise GeostatError(text) from None
    # Rounded, so that the last bits of the search do not reach the map.
    return matern(*(float(f"{value:.4g}") for value in best[:3]))


def _lowest_ratio(loss: Callable[[float], float], field: LatticeField, near: _Peak) -> tuple[float, float]:
    least = math.log(max(LEAST_NOISE, field.unresolved / 20))
    return _lowest(loss, math.log(max(near.nugget / near.sill, 1e-300)), 0.8, least, math.log(_MOST_NOISE))


def _lowest(
    loss: Callable[[float], float], start: float, stride: float, low: float, high: float
) -> tuple[float, float]:
    """The lowest point and its loss: downhill until it is bracketed, then by parabolas while they gain.

    It stops on the loss, where scipy's searches stop on the argument and so take about twice as many dear steps.
    """
    start = min(max(start, low), high)
    known = {start: loss(start)}
    for _ in range(_MOST_STEPS):
        points = sorted(known)
        at = min(range(len(points)), key=lambda index: known[points[index]])
        if at == len(points) - 1 and points[at] < high:
            trial, stride = min(points[at] + stride, high), stride * 1.3
        elif at == 0 and points[at] > low:
            trial, stride = max(points[at] - stride, low), stride * 1.3
        elif 0 < at < len(points) - 1:
            around = np.array(points[at - 1 : at + 2]) - points[at]
            curve, slope, _ = np.polyfit(around, [known[point] for point in points[at - 1 : at + 2]], 2)
            if curve <= 0 or slope**2 / (4 * curve) < _NEGLIGIBLE:
                break
            trial = points[at] - slope / (2 * curve)
        else:
            break
        known[trial] = loss(trial)
    lowest = min(known, key=known.__getitem__)
    return lowest, known[lowest]
