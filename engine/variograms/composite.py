"""Fitting one variogram to many blocks of samples, by the sum of their restricted likelihoods.

The blocks are the steps of a series, or parts of a survey in depth or time. Such a composite likelihood (Varin, Reid
and Firth, 2011) costs the same however many samples there are.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..numerics.linear import diagonals, distances, symmetric_inverse
from ..runtime.late import optimize
from ..runtime.progress import checkpoint
from .model import Variogram
from .shapes import NUGGET
from .structure import Structure

# How far, in logarithms, a parameter is expected to lie from its first guess, and how far it may.
_DOUBT, _LEEWAY = 2.0, 6.0
_MOST_ROUNDS = 40


class Block:
    """Samples whose covariance is worked out whole. `design` may have no columns, and `noise` is known error variance.

    `sites` have a last column along the axis if the block `has_axis`.
    """

    def __init__(
        self, sites: np.ndarray, design: np.ndarray, values: np.ndarray, noise: np.ndarray | float, has_axis: bool
    ) -> None:
        across = sites[:, :-1] if has_axis else sites
        self.squares = [distances(across, across, exact=True) ** 2]
        if has_axis:
            self.squares.append(np.subtract.outer(sites[:, -1], sites[:, -1]) ** 2)
        self.design, self.values, self.noise = design, values, noise


class _Term(NamedTuple):
    """A structure's `covariance`. Its derivative by a log range is `slope` times the squared lags / range²."""

    covariance: np.ndarray
    slope: np.ndarray


def fit_blocks(
    blocks: Sequence[Block], guess: Variogram, start: Variogram | None = None, own_sills: bool = False
) -> Variogram:
    """The most likely variogram with the terms of `guess`: a nugget, then exponentials and Matérns of smoothness 1.5.

    The guess is a weak prior too, which settles what the data cannot tell. The search begins at `start`, if given.
    With `own_sills` each block is scaled by a factor of its own, and the result has a sill of 1.
    """
    centre = _parameters(guess)
    size = sum(len(block.values) for block in blocks)

    def loss(parameters: np.ndarray) -> tuple[float, np.ndarray]:
        total, slope = float(np.sum((parameters - centre) ** 2)) / 2 / _DOUBT**2, (parameters - centre) / _DOUBT**2
        variogram = _variogram(guess, parameters)
        for block in blocks:
            checkpoint()
            own, own_slope = _block_loss(block, variogram, own_sills)
            total, slope = total + own, slope + own_slope
        return total / size**0.5, slope / size**0.5

    first = _parameters(start) if start and len(start.terms) == len(guess.terms) else centre
    bounds = np.column_stack([centre - _LEEWAY, centre + _LEEWAY])
    options = {"maxiter": _MOST_ROUNDS, "ftol": 1e-6, "gtol": 0.3 / size**0.5 if size > 1000 else 1e-3}
    found = optimize.minimize(
        loss, np.clip(first, *bounds.T), jac=True, method="L-BFGS-B", bounds=bounds, options=options
    )
    variogram = _variogram(guess, found.x)
    return variogram.scaled(1 / variogram.sill) if own_sills else variogram


def _parameters(variogram: Variogram) -> np.ndarray:
    return np.log([value for term in variogram.terms for value in (term.sill, *_ranges(term))])


def _ranges(term: Structure) -> tuple[float, ...]:
    if term.model == NUGGET:
        return ()
    return (term.range, term.axis_range) if term.axis else (term.range,)


def _variogram(like: Variogram, parameters: np.ndarray) -> Variogram:
    values = iter(np.exp(parameters).tolist())
    terms = []
    for term in like.terms:
        names = ("sill", "range", "axis_range")[: 1 + len(_ranges(term))]
        terms.append(replace(term, **{name: next(values) for name in names}))
    return Variogram(tuple(terms))


def _term(block: Block, structure: Structure) -> _Term:
    lag = np.sqrt(sum(squares * reach**-2 for squares, reach in zip(block.squares, _ranges(structure))))
    decay = np.exp(-np.minimum(lag, 60.0))
    decay *= structure.sill
    if structure.model == "Exp":
        return _Term(decay, decay / np.maximum(lag, 1e-12))
    return _Term(decay * (1 + lag), decay)


def _block_loss(block: Block, variogram: Variogram, own_sill: bool) -> tuple[float, np.ndarray]:
    """Minus the block's restricted log-likelihood, and its slope along each of the parameters."""
    terms = [_term(block, structure) for structure in variogram.structures]
    matrix = np.asarray(sum(term.covariance for term in terms))
    diagonals(matrix)[:] += variogram.nugget + block.noise
    log_determinant = 2 * np.log(np.diagonal(np.linalg.cholesky(matrix))).sum()
    precision = symmetric_inverse(matrix)
    if block.design.shape[1]:
        carried = precision @ block.design
        gram = block.design.T @ carried
        precision -= carried @ np.linalg.solve(gram, carried.T)
        log_determinant += np.linalg.slogdet(gram)[1]
    weights = precision @ block.values
    misfit, freedom = max(float(weights @ block.values), 1e-200), len(weights) - block.design.shape[1]
    precision -= np.outer(weights, weights * (freedom / misfit if own_sill else 1.0))
    slopes = [variogram.nugget * np.trace(precision)]
    for term, structure in zip(terms, variogram.structures):
        pull = precision * term.slope
        slopes.append(np.vdot(precision, term.covariance))
        slopes += [np.vdot(pull, squares) / reach**2 for squares, reach in zip(block.squares, _ranges(structure))]
    return float(log_determinant + (freedom * np.log(misfit) if own_sill else misfit)) / 2, np.array(slopes) / 2
