"""Regularising smooth variograms that have no nugget."""

from __future__ import annotations

import numpy as np

from ..data.samples import Samples
from ..runtime import Finding, notice, tr
from ..runtime.late import spatial
from .likelihood import ExactLikelihood
from .model import Variogram

_TRACE = 1e-8
_SINGULAR = 1e-7
_NEARLY_DETERMINED = 1e-2
_IMPOSSIBLE_Z = 20.0
_MOST_POINTS = 400


def stabilised(variogram: Variogram, samples: Samples, residuals: np.ndarray, findings: list[Finding]) -> Variogram:
    """The variogram, with a nugget added if it would otherwise force wild slopes between close points.

    That is when its neighbours determine a sample to rounding error, or nearly determine it and it disagrees with them.
    The nugget is then the most likely one.
    """
    sill = variogram.signal_at_zero
    if not any(term.is_smooth for term in variogram.structures) or variogram.noise > 2 * _TRACE * sill:
        return variogram
    likelihood = _likelihood_where_closest(samples, residuals)
    bare = likelihood.evaluate(variogram, free_scale=False)
    if bare is not None:
        share = np.exp(2 * bare.log_sd) / sill
        surprise = np.abs(bare.innovations) / max(1.0, float(residuals.std()) / sill**0.5)
        if share.min() > _SINGULAR and not np.any((share < _NEARLY_DETERMINED) & (surprise > _IMPOSSIBLE_Z)):
            return variogram

    def score(candidate: Variogram) -> float:
        evaluation = likelihood.evaluate(candidate, free_scale=bool(np.var(residuals) > 4 * sill))
        return -np.inf if evaluation is None else evaluation.log_likelihood

    best = max((variogram.with_nugget(float(share * sill)) for share in np.geomspace(_TRACE, 1, 17)), key=score)
    if best.nugget <= 2 * variogram.nugget:
        return variogram
    text = tr(
        "Close points make this smooth variogram numerically singular without a nugget, so it was regularised with a "
        "nugget of {nugget:.3g}. Fit a nugget, or choose the exponential model, to avoid this."
    ).format(nugget=best.nugget)
    findings.append(notice("regularised", text))
    return best


def leans_on_trace(variogram: Variogram, samples: Samples, residuals: np.ndarray) -> bool:
    """Whether the trace of nugget that keeps a smooth fit stable is all that tells some sample from its neighbours.

    A fit with no nugget then inflates its sill, until that trace is as large as the nugget that the data needs.
    """
    evaluation = _likelihood_where_closest(samples, residuals).evaluate(variogram, free_scale=False)
    return evaluation is None or bool(np.exp(2 * evaluation.log_sd.min()) < 10 * variogram.nugget)


def _likelihood_where_closest(samples: Samples, residuals: np.ndarray) -> ExactLikelihood:
    closest = _around_closest_pairs(samples.coordinates)
    some = samples.take(closest)
    return ExactLikelihood(some.coordinates, np.ones((len(some), 1)), residuals[closest], some.errors)


def _around_closest_pairs(coordinates: np.ndarray) -> np.ndarray:
    if len(coordinates) <= _MOST_POINTS:
        return np.arange(len(coordinates))
    tree = spatial.cKDTree(coordinates, balanced_tree=False)
    tightest = np.argsort(tree.query(coordinates, 2)[0][:, 1])[:20]
    return np.unique(tree.query(coordinates[tightest], _MOST_POINTS // 20)[1])
