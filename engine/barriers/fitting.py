"""The range, nugget and sill of a field among barriers, by restricted maximum likelihood."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..numerics.stencil import BandedFactor
from ..runtime.errors import GeostatError, require
from ..runtime.progress import checkpoint
from ..trend.residuals import weighted_residuals
from ..variograms.model import Variogram
from ..variograms.shapes import NUGGET
from ..variograms.structure import Structure
from .field import Conditioned, Field
from .lattice import Lattice

# Of the nugget over the sill.
_RATIOS = (1e-7, 100.0)
_MOST_STEPS = 12
# A gain in log-likelihood that is not worth another trial.
_NEGLIGIBLE = 0.02


class Parameters(NamedTuple):
    """Of `nugget Nug + error Err + sill Mat(reach, nu=1)`."""

    reach: float
    sill: float
    nugget: float
    error: float = 0.0

    @classmethod
    def of(cls, variogram: Variogram) -> Parameters:
        """From a variogram of that form."""
        terms = variogram.structures
        require(
            len(terms) == 1 and (terms[0].model, terms[0].nu, terms[0].ratio, terms[0].axis) == ("Mat", 1, 1, ""),
            "Among barriers, the variogram must be a nugget and one Matérn of smoothness 1, with no anisotropy. "
            "Write it like 0.1 Nug + 1 Mat(300, nu=1), or leave it empty to have one fitted.",
        )
        return cls(terms[0].range, terms[0].sill, variogram.nugget, variogram.error)

    @property
    def variogram(self) -> Variogram:
        """The same numbers, as a variogram."""
        errors = (Structure(self.error, "Err"),) if self.error else ()
        return Variogram((Structure(self.nugget, NUGGET), *errors, Structure(self.sill, "Mat", self.reach, 1.0)))

    def noise(self, field: Field, samples: Samples) -> np.ndarray:
        """Each sample's own variance, over the sill."""
        known = np.zeros(len(samples)) if samples.errors is None else samples.errors**2
        return np.asarray(np.maximum(field.unresolved + (self.nugget + self.error + known) / self.sill, _RATIOS[0]))


def fit_parameters(
    lattice: Lattice, samples: Samples, design: np.ndarray, fixed_edge: bool, start: Parameters | None
) -> Parameters:
    """The most likely ones for these samples, whose trend terms are `design`. The search begins at any `start`."""
    basis = lattice.basis(samples.coordinates)
    is_seen = basis.weights.any(axis=1) | fixed_edge
    freedom = int(is_seen.sum()) - design.shape[1]
    variance = weighted_residuals(samples, design)[1] or float(np.mean(samples.values**2)) or 1.0
    best = start or Parameters(samples.diameter / 6, variance, variance / 10)
    samples, design, basis = samples.take(is_seen), design[is_seen], type(basis)(*(own[is_seen] for own in basis))
    found: dict[float, Parameters] = {}
    # Centred, so that a large mean loses no digits.
    values = samples.values if fixed_edge else weighted_residuals(samples, design)[0]

    def at_reach(log_reach: float) -> float:
        field = Field(lattice, math.exp(log_reach), fixed_edge)
        scaled, columns = field.scaled(basis), np.column_stack([field.trend(basis, design), values])
        near = found[min(found, key=lambda other: abs(other - log_reach))] if found else best
        # The likelihood is nearly level where the sill grows with the square of the range.
        guess, sills = near.sill * (field.reach / near.reach) ** 1.5, {}

        def evaluated(sill: float, log_ratio: float) -> tuple[float, float]:
            """The part of the loss that the determinants give, and the misfit for a sill of 1."""
            checkpoint()
            noise = Parameters(field.reach, sill, sill * math.exp(log_ratio)).noise(field, samples)
            conditioned = Conditioned(field, scaled, noise, columns, BandedFactor)
            gram = conditioned.gram
            misfit = gram[-1, -1] - gram[-1, :-1] @ np.linalg.lstsq(gram[:-1, :-1], gram[:-1, -1], rcond=None)[0]
            return (conditioned.log_determinant + np.linalg.slogdet(gram[:-1, :-1])[1]) / 2, float(misfit)

        def at_ratio(log_ratio: float) -> float:
            if samples.errors is None:
                determinants, misfit = evaluated(guess, log_ratio)
                sills[log_ratio] = max(misfit / freedom, 1e-14 * variance)
                return determinants + freedom * math.log(sills[log_ratio]) / 2

            # Known errors do not grow with the sill, so it has no closed form.
            def at_sill(log_sill: float) -> float:
                determinants, misfit = evaluated(math.exp(log_sill), log_ratio)
                return determinants + (freedom * log_sill + misfit / math.exp(log_sill)) / 2

            first, usual = math.log([guess, *sills.values()][-1]), math.log(variance)
            log_sill, loss = _lowest(at_sill, first, 0.6, usual - 14, usual + 12)
            sills[log_ratio] = math.exp(log_sill)
            return loss

        least = math.log(max(_RATIOS[0], field.unresolved / 20))
        log_ratio, loss = _lowest(
            at_ratio, math.log(max(near.nugget / guess, 1e-300)), 0.8, least, math.log(_RATIOS[1])
        )
        found[log_reach] = Parameters(field.reach, sills[log_ratio], sills[log_ratio] * math.exp(log_ratio))
        return loss

    try:
        limits = math.log(lattice.step / 2), math.log(samples.diameter)
        fitted = found[_lowest(at_reach, math.log(best.reach), 0.3 if start else 0.8, *limits)[0]]
    except np.linalg.LinAlgError:
        raise GeostatError(
            "No variogram fits these samples among the barriers. Give one, or use ordinary kriging."
        ) from None
    # Rounded, so that the last bits of the search do not reach the map.
    return Parameters(*(float(f"{value:.4g}") for value in fitted))


def _lowest(
    loss: Callable[[float], float], start: float, stride: float, low: float, high: float
) -> tuple[float, float]:
    """The lowest point and its loss: downhill until it is bracketed, then by parabolas while they gain."""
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
