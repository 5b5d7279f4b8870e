"""Fitting the coregionalisation by REML, which works whether or not the two variables share any places."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import diagonals, diameter_of, spread_sample
from ..runtime import single_threaded_blas
from ..runtime.late import spatial
from ..variograms.composite import Block, most_likely, restricted_loss
from ..variograms.shapes import NUGGET
from ..variograms.structure import Structure
from .coregionalisation import Coregionalisation, correlations

_MOST_PRIMARY = 250
MOST_POINTS = 600
_LEAST_NUGGET = 1e-6
_MOST_STARTS = 5


def informative_subset(points: np.ndarray, most: int = MOST_POINTS) -> np.ndarray:
    """Primary points, the secondary ones beside them, which show the correlation, and others at random."""
    if len(points) <= most:
        return np.arange(len(points))
    primary, secondary = (np.flatnonzero(points[:, -1] == kind) for kind in (0, 1))
    primary = primary[spread_sample(len(primary), max(_MOST_PRIMARY * most // MOST_POINTS, most - len(secondary)))]
    beside = np.unique(secondary[spatial.cKDTree(points[secondary, :-1]).query(points[primary, :-1])[1]])
    others = np.setdiff1d(secondary, beside)
    others = others[spread_sample(len(others), max(0, most - len(primary) - len(beside)))]
    return np.sort(np.r_[primary, beside, others])


def fit_coregionalisation(
    points: np.ndarray, samples: Samples, imputed: np.ndarray, shape: Structure, tolerance: float
) -> Coregionalisation:
    """A nugget and one structure like `shape`. Sills are fitted as Cholesky factors, so any result is valid.

    `samples` are those of both variables at the `points`, and `imputed` their values without pseudo-observations.
    """
    kept = informative_subset(points)
    places, kinds = points[kept, :-1], points[kept, -1].astype(int)
    design = np.eye(2)[kinds]
    variables = [imputed[points[:, -1] == kind] for kind in (0, 1)]
    centres, spreads = np.array([(part.mean(), part.std() or 1.0) for part in variables]).T
    noise = 0.0 if samples.errors is None else (samples.errors[kept] / spreads[kinds]) ** 2
    block = Block(places, design, (samples.values[kept] - centres[kinds]) / spreads[kinds], noise)
    nugget = Structure(1.0, NUGGET)
    same_place = correlations(nugget, places, places, tolerance)

    def structure(log_range: float) -> Structure:
        return replace(shape, sill=1.0, range=shape.range * math.exp(log_range))

    def factors(vector: np.ndarray) -> np.ndarray:
        return np.array([[[a, 0.0], [b, c]] for a, b, c in vector[:6].reshape(2, 3)])

    def deviance(vector: np.ndarray) -> tuple[float, np.ndarray]:
        bases, roots = (same_place, correlations(structure(vector[6]), places, places, 0)), factors(vector)
        sills = [(root @ root.T)[kinds][:, kinds] for root in roots]
        matrix = sills[0] * bases[0] + sills[1] * bases[1]
        diagonals(matrix)[:] += _LEAST_NUGGET + block.noise
        loss, (slope,), _ = restricted_loss([matrix], [block], has_free_sill=False)
        lower = np.tril_indices(2)
        by_factor = [(2 * design.T @ (slope * base) @ design @ root)[lower] for base, root in zip(bases, roots)]
        longer = correlations(structure(vector[6] + 1e-6), places, places, 0)
        by_range = np.sum(slope * sills[1] * (longer - bases[1])) / 1e-6
        return 2 * loss, 2 * np.r_[(*by_factor, by_range)]

    diameter = diameter_of(places)
    start = np.array([0.4, 0.0, 0.4, 0.9, 0.0, 0.9, 0.0])
    bounds = [(-30.0, 30.0)] * 6 + [(-3.0, min(1.5, max(0.0, math.log(diameter / shape.effective_range))))]
    best, lowest = start, math.inf
    with single_threaded_blas:
        # Where the variables are almost the same, the optimiser can stall far from the top; a fresh start moves on.
        for _ in range(_MOST_STARTS):
            found, least = most_likely(deviance, best, bounds, ftol=1e-11, maxiter=150)
            if least > lowest - 0.01:
                break
            best, lowest = found, least
    nuggets, signal = (root @ root.T for root in factors(best))
    units = np.outer(spreads, spreads)
    nuggets = nuggets + _LEAST_NUGGET * np.eye(2)
    return Coregionalisation({nugget: nuggets * units, structure(best[6]): signal * units})
