"""Weighted least squares on the empirical variogram, with gstat's weights of pairs over distance squared."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..numerics.non_negative import non_negative_least_squares
from ..runtime import checkpoint, require, tr
from ..runtime.late import optimize
from .empirical import Bins, EmpiricalVariogram
from .family import Candidate, Family
from .model import Lags, Variogram
from .shapes import NUGGET
from .structure import Structure


def _solver(family: Family, bins: dict[float, Bins]) -> Callable[[dict[str, float]], tuple[Variogram, np.ndarray]]:
    """Sills enter linearly, so they are solved for exactly at every trial of the other parameters."""
    distance = np.concatenate([part.distance for part in bins.values()])
    angle = np.radians(np.concatenate([np.full(len(part.pairs), azimuth) for azimuth, part in bins.items()]))
    lags = Lags(distance[:, None] * np.column_stack([np.sin(angle), np.cos(angle)]))
    pairs = np.concatenate([part.pairs for part in bins.values()])
    roots = np.divide(np.sqrt(pairs), distance, out=np.zeros_like(distance), where=distance > 0)
    gamma = np.concatenate([part.gamma for part in bins.values()])
    size, floor = float(np.linalg.norm(roots * gamma)) or 1.0, 1e-9 * (float(gamma.max()) or 1.0)
    known = (family.nugget or 0.0) + (family.known_error.variance if family.known_error else 0.0)
    target = roots * (gamma - known) / size

    def solve(values: dict[str, float]) -> tuple[Variogram, np.ndarray]:
        """The best variogram with these ranges, and its weighted errors relative to the size of the data."""
        checkpoint()
        parts = family.structures(values)
        if family.nugget is None or not family.models:
            parts.insert(0, Structure(1.0, NUGGET))
        basis = np.column_stack([Variogram((part,)).semivariance_at(lags) * roots for part in parts])
        norms = np.maximum(np.linalg.norm(basis, axis=0), 1e-300)
        weights = non_negative_least_squares(basis / norms, target) / norms
        sills = weights * size if weights.any() else np.full(len(parts), floor)
        terms = [Variogram((part,)).scaled(float(sill)).terms[0] for part, sill in zip(parts, sills) if sill > 0]
        fixed = [Structure(family.nugget, NUGGET)] if family.nugget else []
        return Variogram((*fixed, *terms)), basis @ weights - target

    return solve


def weighted_error(variogram: Variogram, bins: Bins) -> float:
    """The weighted sum of squares against the all-directions bins, with the model averaged over directions."""
    azimuths = np.arange(0, 180, 15) if variogram.is_anisotropic else [0]
    model = np.mean([variogram.semivariance(bins.distance, azimuth) for azimuth in azimuths], axis=0)
    apart = bins.distance > 0
    return float(np.sum(bins.pairs[apart] * ((model - bins.gamma)[apart] / bins.distance[apart]) ** 2))


def fit_least_squares(family: Family, empirical: EmpiricalVariogram) -> Candidate:
    """The family's member nearest to the empirical bins; to the directional ones if it is anisotropic.

    The weights are those of Pebesma (2004).
    """
    linear = ("nugget", "weight", "scale")
    bounds = {name: limits for name, limits in family.bounds().items() if not name.startswith(linear)}
    needed = 2 + len(family.models)
    text = tr(
        "Least squares needs at least {needed} distance bins with pairs, and the cutoff of {cutoff:g} leaves "
        "{count}. Raise the cutoff, narrow the lag width, or fit by REML."
    ).format(needed=needed, cutoff=empirical.cutoff, count=len(empirical.bins.pairs))
    require(len(empirical.bins.pairs) >= needed, text)
    solve = _solver(family, empirical.directions if family.anisotropic else {0.0: empirical.bins})

    def errors(point: np.ndarray) -> np.ndarray:
        return solve(dict(zip(bounds, point.tolist())))[1]

    best = np.empty(0)
    if bounds:
        low, high = np.array(list(bounds.values())).T
        ranges = np.geomspace(empirical.lag_width / 2, 4 * empirical.cutoff, 24) / family.diameter
        turns = (0.3, 1.9, 3.4, 5.0) if family.anisotropic else (0.3,)
        shapes = [{"north": 0.5 * math.cos(turn), "diagonal": 0.5 * math.sin(turn)} for turn in turns]
        grid = [family.start(effective_range, 1.0, shape) for effective_range in ranges for shape in shapes]
        starts = [np.clip([values[name] for name in bounds], low + 1e-6, high - 1e-6) for values in grid]
        if "range0" in bounds and "range1" in bounds:
            first, second = list(bounds).index("range0"), list(bounds).index("range1")
            swap = [{first: second, second: first}.get(index, index) for index in range(len(bounds))]
            starts += [start[swap] for start in starts]
        starts.sort(key=lambda start: float(np.linalg.norm(errors(start))))
        fits = [
            optimize.least_squares(errors, start, bounds=(low, high), xtol=1e-10, ftol=1e-12, gtol=1e-14, max_nfev=60)
            for start in starts[:3]
        ]
        best = min(fits, key=lambda fit: fit.cost).x
    values = dict(zip(bounds, best.tolist()))
    variogram = solve(values)[0]
    error = weighted_error(variogram, empirical.bins)
    return Candidate(family, values, variogram, -len(empirical.bins.pairs) / 2 * math.log(max(error, 1e-300)), error)
