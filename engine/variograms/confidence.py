"""Confidence limits for a fitted variogram's parameters, from the curvature of the likelihood."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..runtime import tr
from ..runtime.late import special
from .family import Candidate
from .likelihood import Likelihood
from .model import Variogram
from .shapes import SHAPES

_STEP = 2e-3
_LEVEL = 0.95


class Limits(NamedTuple):
    """A parameter's estimate and confidence limits. NaN limits mean that the data does not determine it."""

    name: str
    estimate: float
    lower: float
    upper: float


def _quantities(variogram: Variogram) -> dict[str, tuple[float, Callable[[float], float]]]:
    """Each on the scale where its error is nearest to normal, as in nlme, with the way back."""
    found: dict[str, tuple[float, Callable[[float], float]]] = {}
    for term in variogram.structures:
        if term.range:
            quantity = tr("Exponent") if term.model == "Pow" else tr("Range")
            name = f"{quantity} ({SHAPES[term.model].title})"
            found[f"{name} 2" if name in found else name] = math.log(term.range), np.exp
        if term.ratio < 1:
            found[tr("Minor / major range")] = special.logit(term.ratio), special.expit
            found[tr("Azimuth")] = term.azimuth, float
    if variogram.is_bounded:
        found[tr("Standard deviation")] = math.log(variogram.sill) / 2, np.exp
        if 0 < variogram.nugget < variogram.sill:
            found[tr("Nugget share")] = special.logit(variogram.nugget / variogram.sill), special.expit
    return found


def confidence_limits(best: Candidate, likelihood: Likelihood, restricted: bool) -> list[Limits]:
    """Wald limits at 95 percent. Parameters that ended on a bound are held there."""
    family = best.family
    free = [name for name, (low, high) in family.bounds().items() if low + 0.01 < best.parameters[name] < high - 0.01]
    scale = best.variogram.terms[-1].sill / family.variogram(best.parameters).terms[-1].sill
    steps = np.eye(len(free) + 1 if family.has_free_scale else len(free)) * _STEP

    def moved(step: np.ndarray) -> Variogram:
        values = {**best.parameters, **{name: best.parameters[name] + change for name, change in zip(free, step)}}
        return family.variogram(values).scaled(scale * math.exp(step[-1] if family.has_free_scale else 0))

    def height(step: np.ndarray) -> float:
        evaluation = likelihood.evaluate(moved(step), restricted, free_scale=False)
        return math.nan if evaluation is None else evaluation.log_likelihood

    curvature = np.empty((len(steps), len(steps)))
    for (i, a), (j, b) in itertools.combinations_with_replacement(enumerate(steps), 2):
        bend = height(a - b) + height(b - a) - height(a + b) - height(-a - b)
        curvature[i, j] = curvature[j, i] = bend / (4 * _STEP**2)
    is_peak = len(steps) > 0 and np.isfinite(curvature).all() and np.linalg.eigvalsh(curvature).min() > 0
    nearby = [_quantities(moved(step)) for step in steps]
    limits = []
    for name, (value, back) in _quantities(best.variogram).items():
        # The remainder takes an azimuth across 180 degrees, and leaves small changes alone.
        slope = np.array([math.remainder(other.get(name, (value,))[0] - value, 180) for other in nearby]) / _STEP
        error = math.sqrt(slope @ np.linalg.solve(curvature, slope)) if is_peak and slope.any() else math.nan
        margin = special.ndtri((1 + _LEVEL) / 2) * (error if error < 90 else math.nan)
        limits.append(Limits(name, float(back(value)), float(back(value - margin)), float(back(value + margin))))
    return limits
